//! The task and its provisional leaderboard.

mod editor;
mod leaderboard;

use egui::{Grid, RichText, Ui};

use self::editor::Editor;
use crate::field::Edit;
use crate::field::race::Course;
use crate::model::task::Timing;
use crate::ui::action::{Actions, Form, Gesture, Sketch};
use crate::ui::kit::controls::{self, SteadyOrder};
use crate::ui::kit::{line, widgets};
use crate::ui::shown::{Page, Shown};
use crate::words::{self, say};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Tab {
    Details,
    Leaderboard,
}

#[derive(Default)]
pub struct TaskPage {
    editor: Option<Editor>,
    /// Until one is chosen: the details before the race, and the leaderboard in it.
    tab: Option<Tab>,
    order: SteadyOrder,
}

impl TaskPage {
    pub fn sketch(&mut self, _: &Shown) -> Sketch {
        self.editor.as_ref().map(Editor::sketch).unwrap_or_default()
    }

    pub fn take(&mut self, gesture: Gesture, _: &Shown) {
        if let (Some(editor), Gesture::Click { at, waypoint }) = (&mut self.editor, gesture) {
            editor.place(waypoint.unwrap_or_else(|| editor.free_point(at)));
        }
    }

    pub fn show(&mut self, ui: &mut Ui, shown: &Shown, out: &mut Actions) {
        if let Some(editor) = &mut self.editor {
            if !editor.show(ui, shown, out) {
                self.editor = None;
            }
            return;
        }
        let Some(course) = shown.day.competition().course() else { return self.offer_a_task(ui, shown, out) };
        self.summary(ui, course, shown, out);
        let is_on = shown.view.placings.first().is_some_and(|first| first.rank.is_some());
        let before = self.tab.unwrap_or(if is_on { Tab::Leaderboard } else { Tab::Details });
        let mut tab = before;
        widgets::segments(
            ui,
            &mut tab,
            &[(Tab::Details, say!("task-details")), (Tab::Leaderboard, say!("task-leaderboard"))],
        );
        self.tab = if tab == before { self.tab } else { Some(tab) };
        match tab {
            Tab::Details => widgets::scrolled(ui, "points", |ui| details(ui, course, shown)),
            Tab::Leaderboard => leaderboard::show(ui, &mut self.order, course, shown, out),
        }
    }

    fn offer_a_task(&mut self, ui: &mut Ui, shown: &Shown, out: &mut Actions) {
        widgets::hint(ui, say!("task-empty"));
        if widgets::primary(ui, true, &say!("task-import")).clicked() {
            out.open(Form::Open);
        }
        if ui.button(say!("task-paste")).clicked() {
            out.open(Form::PasteTask);
        }
        if ui.button(say!("task-build")).clicked() {
            self.editor = Some(Editor::new(None, shown));
        }
    }

    fn summary(&mut self, ui: &mut Ui, course: &Course, shown: &Shown, out: &mut Actions) {
        let (task, units, stop) =
            (course.task(), shown.settings.units, shown.day.competition().stop(shown.at));
        let distance = units.distance(course.distance_m());
        let headline = match task.timing {
            Timing::Race => say!("task-race", distance = distance),
            Timing::Elapsed => say!("task-elapsed", distance = distance),
        };
        widgets::split_row(ui, |ui| self.more(ui, course, shown, out), |ui| controls::heading(ui, headline));
        if let Some(warning) = words::race::time_warning(task, shown.at, &shown.zone) {
            widgets::caution(ui, &warning);
        }
        if let Some(stop) = stop {
            let (time, scored) = (shown.short_clock(stop.announced), shown.short_clock(stop.scored_until()));
            widgets::caution(ui, &say!("task-stopped-at", time = time, scored = scored));
        }
        ui.horizontal(|ui| {
            if ui.button(say!("task-share")).clicked() {
                out.open(Form::ShareTask);
            }
            if stop.is_none() && ui.button(say!("task-stop")).clicked() {
                out.open(Form::StopTask);
            }
            if stop.is_some()
                && ui.button(say!("task-resume")).on_hover_text(say!("task-resume-hint")).clicked()
            {
                out.edit(Edit::ResumeTask);
                // Its "land now" may still be going out.
                let call = shown.day.mail().latest_roll_call(shown.at);
                if call.zip(stop).is_some_and(|(call, stop)| call.time >= stop.announced) {
                    out.page(Page::RollCall);
                }
            }
        });
        ui.add_space(4.0);
    }

    fn more(&mut self, ui: &mut Ui, course: &Course, shown: &Shown, out: &mut Actions) {
        line::more(ui, &say!("task-more"), |ui| {
            if widgets::menu_item(ui, &say!("task-show")).clicked() {
                out.fit(course.outline());
            }
            if widgets::menu_item(ui, &say!("task-import-another")).clicked() {
                out.open(Form::Open);
            }
            if widgets::menu_item(ui, &say!("task-paste")).clicked() {
                out.open(Form::PasteTask);
            }
            if widgets::menu_item(ui, &say!("task-remove")).clicked() {
                out.edit(Edit::Task {
                    task: None,
                    tolerance_percent: course.tolerance_percent(),
                    stop: None,
                });
            }
        });
        if widgets::quiet_button(ui, &say!("task-edit")).clicked() {
            self.editor = Some(Editor::new(Some(course), shown));
        }
    }
}

fn details(ui: &mut Ui, course: &Course, shown: &Shown) {
    let (task, units) = (course.task(), shown.settings.units);
    let schedule = course.schedule(shown.at);
    let gates = schedule.gates.iter().map(|gate| shown.short_clock(*gate)).collect::<Vec<_>>().join(", ");
    let opens = schedule.launch_opens.filter(|_| task.launch_opens.is_some());
    widgets::facts(
        ui,
        "task",
        [
            (say!("task-speed-section"), Some(units.distance(course.speed_section_m()))),
            (say!("task-launch-opens"), opens.map(|time| shown.short_clock(time))),
            (say!("race-point-start"), Some(if gates.is_empty() { say!("task-no-gate") } else { gates })),
            (say!("task-deadline"), schedule.deadline.map(|time| shown.short_clock(time))),
        ],
    );
    ui.separator();
    Grid::new("points")
        .min_row_height(18.0)
        .min_col_width(84.0)
        .max_col_width(100.0)
        .spacing([10.0, 5.0])
        .show(ui, |ui| {
            for (index, point) in task.turnpoints.iter().enumerate() {
                ui.label(RichText::new(words::race::title(task, index)).color(shown.palette.secondary));
                ui.label(point.waypoint.label());
                ui.label(words::race::shape(task, index, units));
                ui.end_row();
            }
        });
    if task.end_of_speed_index() != task.goal_index() {
        widgets::hint(ui, say!("task-ess-hint"));
    }
}
