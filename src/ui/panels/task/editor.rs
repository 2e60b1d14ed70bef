//! Builds or edits a task. Nothing counts until it is saved.

use std::sync::Arc;

use egui::{Button, ComboBox, DragValue, Grid, Ui};

use crate::field::race::Course;
use crate::formats::table::simplified;
use crate::geo::LatLon;
use crate::geo::spelling::parse_position;
use crate::model::task::{
    DEFAULT_RADIUS_M, DEFAULT_TOLERANCE_PERCENT, GoalShape, MAX_RADIUS_M, Role, Task, TimeOfDay, Timing,
    Turnpoint,
};
use crate::model::waypoint::Waypoint;
use crate::ui::action::{Actions, Sketch};
use crate::ui::dialogs::importing::set_task;
use crate::ui::kit::style::TARGET_HEIGHT;
use crate::ui::kit::{controls, line, widgets};
use crate::ui::shown::Shown;
use crate::words::{race, say};

/// What a point's menu can ask for.
enum Rearrange {
    Swap(usize, usize),
    Remove(usize),
}

pub(super) struct Editor {
    task: Task,
    /// The draft's route, or why it has none.
    course: Result<Arc<Course>, String>,
    measured: Option<Task>,
    tolerance_percent: f64,
    /// Local times, as typed.
    launch_opens: String,
    gates: String,
    deadline: String,
    utc_offset_s: i32,
    search: String,
    /// The turnpoint that the next click on the map moves.
    moving: Option<usize>,
}

impl Editor {
    pub fn new(course: Option<&Course>, shown: &Shown) -> Self {
        let task = course.map(|course| course.task().clone()).unwrap_or_default();
        let utc_offset_s = shown.zone.to_offset(shown.at.timestamp()).seconds();
        let local = |times: &[TimeOfDay]| {
            let spell = |time: &TimeOfDay| {
                time.shifted(utc_offset_s).to_string().replace(":00Z", "").replace('Z', "")
            };
            times.iter().map(spell).collect::<Vec<_>>().join(", ")
        };
        Self {
            launch_opens: local(task.launch_opens.as_slice()),
            gates: local(&task.gates),
            deadline: local(task.deadline.as_slice()),
            course: Err(String::new()),
            measured: None,
            tolerance_percent: course.map_or(DEFAULT_TOLERANCE_PERCENT, Course::tolerance_percent),
            task,
            utc_offset_s,
            search: String::new(),
            moving: None,
        }
    }

    pub fn sketch(&self) -> Sketch {
        Sketch {
            takes_clicks: true,
            task: Some((self.task.clone(), self.course.clone().ok())),
            ..Sketch::default()
        }
    }

    /// Adds a turnpoint, or puts the one that is being moved there.
    pub fn place(&mut self, waypoint: Waypoint) {
        let points = &mut self.task.turnpoints;
        match self.moving.take().and_then(|index| points.get_mut(index)) {
            Some(point) => point.waypoint = waypoint,
            None => {
                let role = [Role::Launch, Role::Start]
                    .get(points.len())
                    .copied()
                    .filter(|role| points.iter().all(|point| point.role != *role));
                points.push(Turnpoint::cylinder(waypoint, DEFAULT_RADIUS_M, role.unwrap_or_default()));
            }
        }
    }

    pub fn free_point(&self, position: LatLon) -> Waypoint {
        Waypoint::new(format!("P{}", self.moving.unwrap_or(self.task.turnpoints.len()) + 1), position)
    }

    /// False once it is closed.
    pub fn show(&mut self, ui: &mut Ui, shown: &Shown, out: &mut Actions) -> bool {
        let times_fault = self.read_times().err();
        if self.measured.as_ref() != Some(&self.task) {
            self.measured = Some(self.task.clone());
            self.course = Course::new(self.task.clone(), self.tolerance_percent).map(Arc::new);
        }
        let (mut save, mut discard) = (false, false);
        let buttons = |ui: &mut Ui| {
            save = widgets::primary(ui, self.course.is_ok() && times_fault.is_none(), &say!("task-save"))
                .clicked();
            discard = widgets::quiet_button(ui, &say!("task-discard")).clicked();
        };
        widgets::split_row(ui, buttons, |ui| {
            if let Ok(course) = &self.course {
                controls::heading(ui, shown.settings.units.distance(course.distance_m()));
            }
        });
        // Beside the button, since the field at fault may be scrolled out of sight.
        let route_fault = self.course.as_ref().err().filter(|_| self.task.turnpoints.len() > 1);
        let fault = route_fault.map(|why| say!("objection-bad-task", why = why.as_str())).or(times_fault);
        if let Some(warning) = fault.or_else(|| race::time_warning(&self.task, shown.at, &shown.zone)) {
            widgets::caution(ui, &warning);
        }
        widgets::scrolled(ui, "editor", |ui| {
            self.turnpoints(ui, shown);
            self.finder(ui, shown);
            self.rules(ui);
        });
        if save {
            set_task(self.task.clone().into(), self.tolerance_percent, shown, out);
        }
        !save && !discard
    }

    fn read_times(&mut self) -> Result<(), String> {
        let read = |text: &str| -> Result<Vec<TimeOfDay>, String> {
            let times = text.split([',', ';', ' ']).filter(|time| !time.is_empty());
            times.map(|time| TimeOfDay::typed(time, self.utc_offset_s)).collect()
        };
        self.task.gates = read(&self.gates)?;
        self.task.launch_opens = read(&self.launch_opens)?.first().copied();
        self.task.deadline = read(&self.deadline)?.first().copied();
        Ok(())
    }

    fn turnpoints(&mut self, ui: &mut Ui, shown: &Shown) {
        let mut rearrange = None;
        for index in 0..self.task.turnpoints.len() {
            ui.horizontal(|ui| {
                (ui.spacing_mut().item_spacing.x, ui.spacing_mut().button_padding.x) = (3.0, 5.0);
                self.fields(ui, index, shown);
                line::more(ui, &say!("task-point-more", number = index + 1), |ui| {
                    rearrange = self.menu(ui, index)
                });
            });
            if self.task.turnpoints[index].sector.is_some() {
                widgets::hint(ui, race::shape(&self.task, index, shown.settings.units));
            }
        }
        match rearrange {
            Some(Rearrange::Swap(one, other)) => self.task.turnpoints.swap(one, other),
            Some(Rearrange::Remove(index)) => _ = self.task.turnpoints.remove(index),
            None => return,
        }
        self.moving = None;
    }

    fn fields(&mut self, ui: &mut Ui, index: usize, shown: &Shown) {
        let (title, number) = (race::title(&self.task, index), index + 1);
        let point = &mut self.task.turnpoints[index];
        let role = ComboBox::from_id_salt(index).width(82.0).selected_text(title).show_ui(ui, |ui| {
            for (role, name) in [
                (Role::Launch, say!("race-point-launch")),
                (Role::Start, say!("race-point-start")),
                (Role::Turn, say!("task-role-turn")),
                (Role::EndOfSpeed, say!("task-role-ess")),
            ] {
                ui.selectable_value(&mut point.role, role, name);
            }
        });
        role.response.accessible_name(say!("task-point-role", number = number));
        ui.add_sized([90.0, TARGET_HEIGHT], widgets::text_edit(&mut point.waypoint.name, "").char_limit(40))
            .accessible_name(say!("task-point-name", number = number));
        let (unit_m, unit, decimals) = race::radius_unit(shown.settings.units);
        let mut radius = point.radius_m / unit_m;
        let field = DragValue::new(&mut radius).range(0.0..=MAX_RADIUS_M / unit_m).speed(20.0 / unit_m);
        let field =
            ui.add_sized([76.0, TARGET_HEIGHT], field.fixed_decimals(decimals).suffix(format!(" {unit}")));
        // Merely looking at it in another unit must not round it.
        let is_another = format!("{radius:.decimals$}") != format!("{:.decimals$}", point.radius_m / unit_m);
        if field.accessible_name(say!("task-point-radius", number = number)).changed() && is_another {
            point.radius_m = (radius * unit_m).round();
        }
    }

    fn menu(&mut self, ui: &mut Ui, index: usize) -> Option<Rearrange> {
        let mut chosen =
            |words: String, is_possible: bool| is_possible && widgets::menu_item(ui, &words).clicked();
        if chosen(say!("task-point-move"), true) {
            self.moving = Some(index);
        }
        let sector = &mut self.task.turnpoints[index].sector;
        if chosen(say!("task-point-cylinder"), sector.is_some()) {
            *sector = None;
        }
        let earlier =
            chosen(say!("task-point-earlier"), index > 0).then(|| Rearrange::Swap(index - 1, index));
        let later = chosen(say!("task-point-later"), index < self.task.goal_index())
            .then_some(Rearrange::Swap(index, index + 1));
        chosen(say!("task-point-remove"), true).then_some(Rearrange::Remove(index)).or(earlier).or(later)
    }

    fn finder(&mut self, ui: &mut Ui, shown: &Shown) {
        const OFFERED: usize = 6;
        match self.moving {
            Some(index) => {
                let hint = say!("task-moving", point = race::title(&self.task, index));
                let keep = |ui: &mut Ui| {
                    _ = self.moving.take_if(|_| ui.button(say!("task-moving-cancel")).clicked())
                };
                widgets::split_row(ui, keep, |ui| _ = widgets::hint(ui, hint));
            }
            None if self.task.turnpoints.is_empty() => _ = widgets::hint(ui, say!("task-first-point")),
            None => _ = widgets::hint(ui, say!("task-next-point")),
        }
        let name = say!("task-find");
        let field = widgets::field(ui, &name, &name, &mut self.search);
        let (wanted, entered) = (simplified(&self.search), widgets::entered(ui, &field));
        let named = shown.day.competition().waypoints().iter().filter(|place| {
            !wanted.is_empty()
                && simplified(&format!("{} {}", place.label(), place.description)).contains(&wanted)
        });
        let near = self.task.turnpoints.last().map(|last| last.waypoint.position);
        let typed = parse_position(&self.search, near).ok().map(|reading| Waypoint {
            description: reading.position.to_string(),
            ..self.free_point(reading.position)
        });
        for (index, place) in typed.into_iter().chain(named.take(OFFERED).cloned()).enumerate() {
            let button = Button::new(format!("{} {}", place.label(), place.description).trim().to_owned());
            if ui.add(button.truncate()).clicked() || entered && index == 0 {
                self.place(place);
                self.search.clear();
                field.request_focus();
            }
        }
    }

    fn rules(&mut self, ui: &mut Ui) {
        widgets::section(ui, &say!("task-times"));
        Grid::new("times").num_columns(2).show(ui, |ui| {
            for (label, text, hint) in [
                (say!("task-launch-opens"), &mut self.launch_opens, say!("task-launch-opens-hint")),
                (say!("task-gates"), &mut self.gates, say!("task-gates-hint")),
                (say!("task-deadline"), &mut self.deadline, say!("task-deadline-hint")),
            ] {
                let label = ui.label(label);
                ui.add(widgets::text_edit(text, &hint).char_limit(200).desired_width(170.0))
                    .labelled_by(label.id);
                ui.end_row();
            }
        });
        widgets::section(ui, &say!("task-rules"));
        let timings =
            [(Timing::Race, say!("task-timing-race")), (Timing::Elapsed, say!("task-timing-elapsed"))];
        widgets::segments(ui, &mut self.task.timing, &timings);
        let goals =
            [(GoalShape::Cylinder, say!("task-goal-cylinder")), (GoalShape::Line, say!("task-goal-line"))];
        widgets::segments(ui, &mut self.task.goal, &goals);
        if self.task.goal == GoalShape::Line {
            widgets::hint(ui, say!("task-goal-line-hint"));
        }
        ui.checkbox(&mut self.task.start_by_entering, say!("task-start-by-entering"));
        ui.horizontal(|ui| {
            let label = ui.label(say!("task-tolerance"));
            ui.add(DragValue::new(&mut self.tolerance_percent).range(0.0..=10.0).speed(0.01).suffix(" %"))
                .labelled_by(label.id);
        });
    }
}
