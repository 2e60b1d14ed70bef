//! The task and its provisional leaderboard.

mod editor;
mod leaderboard;

use egui::{CollapsingHeader, Grid, Ui};

pub(super) use editor::Editor;
pub(super) use leaderboard::progress_sentence;

use super::dialogs::{Dialog, StopTask};
use super::{Desk, controls};
use crate::field::Edit;
use crate::field::race::Course;
use crate::formats::tasks::Offered;
use crate::geo::LatLon;
use crate::model::Time;
use crate::model::task::{DEFAULT_TOLERANCE_PERCENT, Timing};
use crate::runtime::setup::task_edit;
use crate::ui::Shared;
use crate::ui::action::Action;
use crate::ui::widgets;

pub fn show(ui: &mut Ui, desk: &mut Desk, app: &mut Shared) {
    if let Some(mut editor) = desk.editor.take() {
        desk.editor = editor.show(ui, app).then_some(editor);
        return;
    }
    let course = app.day.competition().course().cloned();
    ui.horizontal_wrapped(|ui| toolbar(ui, desk, app, course.as_deref()));
    let Some(course) = course else {
        widgets::hint(
            ui,
            "Import a task (.xctsk, CUP or FSDB), paste the text of its QR code, or import waypoints and build one on the map.",
        );
        return;
    };
    summary(ui, desk, app, &course);
    ui.separator();
    leaderboard::show(ui, desk, app, &course);
}

fn toolbar(ui: &mut Ui, desk: &mut Desk, app: &mut Shared, course: Option<&Course>) {
    if ui.button("Import…").clicked() {
        Action::Open.run(app);
    }
    if ui.button("Paste…").clicked() {
        desk.dialog = Some(Dialog::PasteTask(Default::default()));
    }
    if ui.button(if course.is_some() { "Edit…" } else { "Build…" }).clicked() {
        desk.editor = Some(Editor::new(course, app));
    }
    if course.is_some() && ui.button("QR code…").clicked() {
        desk.dialog = Some(Dialog::TaskShare(Default::default()));
    }
}

pub(super) fn times(times: &[Time], app: &Shared) -> String {
    times.iter().map(|time| app.local(*time, "%H:%M")).collect::<Vec<_>>().join(", ")
}

fn summary(ui: &mut Ui, desk: &mut Desk, app: &mut Shared, course: &Course) {
    let (task, units, stop) = (course.task(), app.settings.units, app.day.competition().stop(app.at));
    let kind = if task.timing == Timing::Race { "race" } else { "against the clock" };
    controls::heading(
        ui,
        format!(
            "{} {kind}, speed section {}",
            units.distance(course.distance_m()),
            units.distance(course.speed_section_m())
        ),
    );
    let schedule = course.schedule(app.at);
    let start = if schedule.gates.is_empty() {
        "No start gate".to_owned()
    } else {
        format!("Start {}", times(&schedule.gates, app))
    };
    ui.label(format!(
        "{start}{}",
        schedule
            .deadline
            .map(|deadline| format!(", deadline {}", times(&[deadline], app)))
            .unwrap_or_default()
    ));
    if let Some(stop) = stop {
        controls::caution(
            ui,
            format!("Stopped at {}, scored to {}", app.clock(stop.announced), app.clock(stop.scored_until())),
        );
    }
    ui.horizontal_wrapped(|ui| {
        if ui.button("Show on map").clicked() {
            app.camera.fit(outline(course));
        }
        if stop.is_none() && ui.button("Stop task…").clicked() {
            desk.dialog = Some(Dialog::StopTask(StopTask::new()));
        }
        if stop.is_some() && ui.button("Resume").on_hover_text("The stop was a mistake").clicked() {
            app.edit(Edit::ResumeTask);
        }
    });
    CollapsingHeader::new(format!("Turnpoints ({})", task.turnpoints.len())).id_salt("turnpoints").show(
        ui,
        |ui| {
            Grid::new("turnpoints").min_row_height(18.0).min_col_width(56.0).show(ui, |ui| {
                for (index, point) in task.turnpoints.iter().enumerate() {
                    widgets::hint(ui, task.title_of(index));
                    ui.label(point.waypoint.label());
                    ui.label(task.shape_words(index));
                    ui.end_row();
                }
            });
            widgets::hint(ui, "ESS is the end of the speed section, where a pilot's clock stops");
        },
    );
}

/// What the map must hold to show the task: its route and its cylinders, but for those so wide
/// that they would dwarf it.
fn outline(course: &Course) -> Vec<LatLon> {
    let points = course.task().turnpoints.iter().filter(|point| point.radius_m <= course.distance_m() / 4.0);
    let rims = points.flat_map(|point| {
        [0.0, 90.0, 180.0, 270.0].map(|bearing| point.waypoint.position.destination(bearing, point.radius_m))
    });
    rims.chain(course.route().iter().copied()).collect()
}

pub(super) fn set_task(app: &mut Shared, offered: Offered, tolerance_percent: Option<f64>) {
    let current = app.day.competition().course().map(|course| course.tolerance_percent());
    if let Ok(course) = Course::new(offered.task.clone(), DEFAULT_TOLERANCE_PERCENT) {
        app.camera.fit(outline(&course));
    }
    app.edit(task_edit(
        offered,
        tolerance_percent.or(current).unwrap_or(DEFAULT_TOLERANCE_PERCENT),
        app.edit_time(),
    ));
}
