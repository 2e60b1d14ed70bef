//! Builds or edits a task. Nothing counts until it is saved.

use std::sync::Arc;

use egui::{Button, ComboBox, DragValue, Grid, ScrollArea, Ui};
use egui_material_icons::icons::{ICON_ARROW_UPWARD, ICON_CLOSE, ICON_OPEN_WITH};

use super::{Shared, controls, set_task};
use crate::field::Edit;
use crate::field::race::Course;
use crate::formats::table::simplified;
use crate::geo::LatLon;
use crate::geo::spelling::parse_position;
use crate::model::task::{
    DEFAULT_RADIUS_M, DEFAULT_TOLERANCE_PERCENT, GoalShape, MAX_RADIUS_M, Role, Task, TimeOfDay, Timing,
    Turnpoint,
};
use crate::model::waypoint::Waypoint;
use crate::ui::widgets;

pub struct Editor {
    pub task: Task,
    /// The draft's route, or why it has none.
    pub course: Result<Arc<Course>, String>,
    measured: Task,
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
    pub fn new(course: Option<&Course>, app: &Shared) -> Self {
        let task = course.map(|course| course.task().clone()).unwrap_or_default();
        let utc_offset_s = app.zone.to_offset(app.at.timestamp()).seconds();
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
            course: Err("Click the launch on the map, then each turnpoint in order".to_owned()),
            measured: Task::default(),
            tolerance_percent: course.map_or(DEFAULT_TOLERANCE_PERCENT, Course::tolerance_percent),
            task,
            utc_offset_s,
            search: String::new(),
            moving: None,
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
        let name = format!("P{}", self.moving.unwrap_or(self.task.turnpoints.len()) + 1);
        Waypoint::new(name, position)
    }

    /// False once it is closed.
    pub fn show(&mut self, ui: &mut Ui, app: &mut Shared) -> bool {
        let times_fault = self.read_times().err();
        if self.task != self.measured {
            self.measured = self.task.clone();
            self.course = Course::new(self.task.clone(), self.tolerance_percent)
                .map(Arc::new)
                .map_err(|fault| format!("Not ready: {fault}"));
        }
        match (&self.course, &times_fault) {
            (Err(fault), _) | (_, Some(fault)) => controls::caution(ui, fault),
            (Ok(course), None) => controls::heading(
                ui,
                format!("Optimised route {}", app.settings.units.distance(course.distance_m())),
            ),
        }
        let stays = ui.horizontal(|ui| self.finish(ui, app, times_fault.is_none())).inner;
        ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
            self.turnpoints(ui);
            self.finder(ui, app);
            ui.separator();
            self.rules(ui);
        });
        stays
    }

    fn finish(&mut self, ui: &mut Ui, app: &mut Shared, times_are_good: bool) -> bool {
        if widgets::primary(ui, self.course.is_ok() && times_are_good, "Save task").clicked() {
            set_task(app, self.task.clone().into(), Some(self.tolerance_percent));
            return false;
        }
        let cancelled = ui.button("Discard changes").clicked();
        if app.day.competition().course().is_some()
            && ui.button("No task").on_hover_text("Removes the task. Undo brings it back.").clicked()
        {
            app.edit(Edit::Task { task: None, tolerance_percent: self.tolerance_percent, stop: None });
            return false;
        }
        !cancelled
    }

    fn read_times(&mut self) -> Result<(), String> {
        let read = |text: &str| -> Result<Vec<TimeOfDay>, String> {
            let times = text.split([',', ';', ' ']).filter(|time| !time.is_empty());
            let to_utc =
                |time: &str| if time.contains(['Z', 'z', '+', '-']) { 0 } else { -self.utc_offset_s };
            times
                .map(|time| Ok(time.replace(['.', 'h'], ":").parse::<TimeOfDay>()?.shifted(to_utc(time))))
                .collect()
        };
        self.task.gates = read(&self.gates)?;
        self.task.launch_opens = read(&self.launch_opens)?.first().copied();
        self.task.deadline = read(&self.deadline)?.first().copied();
        Ok(())
    }

    fn turnpoints(&mut self, ui: &mut Ui) {
        let words = |index| (self.task.title_of(index), self.task.shape_words(index));
        let titles: Vec<(String, String)> = (0..self.task.turnpoints.len()).map(words).collect();
        let (mut raise, mut remove) = (None, None);
        for (index, (point, (title, shape))) in self.task.turnpoints.iter_mut().zip(titles).enumerate() {
            let named = |what: &str| format!("{what} point {}", index + 1);
            ui.horizontal(|ui| {
                ui.spacing_mut().item_spacing.x = 3.0;
                ui.spacing_mut().button_padding.x = 4.0;
                let role = ComboBox::from_id_salt(index).width(72.0).selected_text(title).show_ui(ui, |ui| {
                    for (role, name) in [
                        (Role::Launch, "Launch"),
                        (Role::Start, "Start"),
                        (Role::Turn, "Turn or goal"),
                        (Role::EndOfSpeed, "End of speed section"),
                    ] {
                        ui.selectable_value(&mut point.role, role, name);
                    }
                });
                role.response.accessible_name(named("Role of"));
                ui.add(widgets::text_edit(&mut point.waypoint.name, "").char_limit(40).desired_width(62.0))
                    .accessible_name(named("Name of"));
                let radius = DragValue::new(&mut point.radius_m)
                    .range(0.0..=MAX_RADIUS_M)
                    .speed(20.0)
                    .max_decimals(0)
                    .suffix(" m");
                ui.add_sized([70.0, ui.spacing().interact_size.y], radius)
                    .accessible_name(named("Radius of"));
                let mut icon = |icon: &str, selected: bool, name: String| {
                    ui.add(Button::new(icon).selected(selected))
                        .accessible_name(&name)
                        .on_hover_text(name)
                        .clicked()
                };
                if icon(ICON_OPEN_WITH.codepoint, self.moving == Some(index), named("Move")) {
                    self.moving = (self.moving != Some(index)).then_some(index);
                }
                raise = icon(ICON_ARROW_UPWARD.codepoint, false, named("Bring forward"))
                    .then_some(index)
                    .or(raise);
                remove = icon(ICON_CLOSE.codepoint, false, named("Remove")).then_some(index).or(remove);
            });
            if point.sector.is_some() {
                ui.horizontal(|ui| {
                    widgets::hint(ui, shape);
                    if ui
                        .small_button("Make it a cylinder")
                        .accessible_name(named("Make a cylinder of"))
                        .clicked()
                    {
                        point.sector = None;
                    }
                });
            }
        }
        if let Some(index) = raise.filter(|index| *index > 0) {
            self.task.turnpoints.swap(index - 1, index);
        }
        if let Some(index) = remove {
            self.task.turnpoints.remove(index);
        }
        self.moving.take_if(|_| raise.or(remove).is_some());
    }

    fn finder(&mut self, ui: &mut Ui, app: &Shared) {
        const OFFERED: usize = 6;
        widgets::hint(
            ui,
            if self.moving.is_some() {
                "Click its new place on the map, or find it"
            } else {
                "Click the map to add a point, or find one"
            },
        );
        controls::search_field(ui, &mut self.search, "Waypoint or coordinates");
        let wanted = simplified(&self.search);
        let known = app.day.competition().waypoints().iter();
        let named = known.filter(|place| {
            !wanted.is_empty()
                && simplified(&format!("{} {}", place.label(), place.description)).contains(&wanted)
        });
        let near = self.task.turnpoints.last().map(|last| last.waypoint.position);
        let typed = parse_position(&self.search, near).ok().map(|reading| Waypoint {
            description: reading.position.to_string(),
            ..self.free_point(reading.position)
        });
        for place in typed.into_iter().chain(named.take(OFFERED).cloned()).collect::<Vec<_>>() {
            if ui
                .add(Button::new(format!("{} {}", place.label(), place.description).trim()).truncate())
                .clicked()
            {
                self.place(place);
                self.search.clear();
            }
        }
    }

    fn rules(&mut self, ui: &mut Ui) {
        ui.horizontal(|ui| {
            ui.radio_value(&mut self.task.timing, Timing::Race, "Race");
            ui.radio_value(&mut self.task.timing, Timing::Elapsed, "Against the clock");
        });
        ui.horizontal(|ui| {
            ui.radio_value(&mut self.task.goal, GoalShape::Cylinder, "Goal cylinder");
            ui.radio_value(&mut self.task.goal, GoalShape::Line, "Goal line")
                .on_hover_text("The radius is half its length");
        });
        ui.checkbox(&mut self.task.start_by_entering, "Tell instruments to start by entering");
        Grid::new("times").num_columns(2).show(ui, |ui| {
            controls::text_row(ui, "Launch opens", &mut self.launch_opens, "Local time, such as 12:00");
            controls::text_row(ui, "Start gates", &mut self.gates, "Such as 13:00, 13:15");
            controls::text_row(ui, "Deadline", &mut self.deadline, "Such as 18:00");
            let label = ui.label("Tolerance");
            ui.add(DragValue::new(&mut self.tolerance_percent).range(0.0..=10.0).speed(0.01).suffix(" %"))
                .labelled_by(label.id);
            ui.end_row();
        });
    }
}
