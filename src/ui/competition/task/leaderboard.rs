//! Who leads, as far as radio fixes can tell.

use egui::{ScrollArea, Ui};

use super::{Desk, Shared, controls};
use crate::field::race::{Course, Placing};
use crate::ui::competition::controls::{ROW_HEIGHT, Row};
use crate::ui::competition::pilot;
use crate::ui::widgets;

pub(super) fn show(ui: &mut Ui, desk: &mut Desk, app: &mut Shared, course: &Course) {
    widgets::hint(
        ui,
        "Provisional, from radio fixes: no official score.\n? marks a turnpoint only probably reached.",
    );
    let view = app.view.clone();
    let mut rows: Vec<&Placing> =
        view.placings.iter().filter(|placing| desk.crew.includes(&placing.pilot, &app.settings)).collect();
    if rows.is_empty() {
        widgets::hint(ui, "Pilots appear here once they are listed or heard");
    }
    desk.leaderboard.apply(ui, ui.available_rect_before_wrap(), &mut rows, |placing| &placing.pilot.id);
    ScrollArea::vertical().auto_shrink(false).show_rows(ui, ROW_HEIGHT, rows.len(), |ui, visible| {
        for placing in &rows[visible] {
            let rank = placing.rank.map(|rank| format!("{} · ", ordinal(rank))).unwrap_or_default();
            let row = Row {
                title: &format!("{rank}{}", pilot::title(&placing.pilot, app)),
                value: &result(placing, app),
                colour: if placing.progress.goal.is_some() { app.palette.task } else { app.palette.text },
                detail: &situation(placing, course, app),
                selected: pilot::is_open(desk, &placing.pilot),
            };
            if row.show(ui).clicked() {
                pilot::open(ui, desk, &placing.pilot);
            }
        }
    });
}

pub fn progress_sentence(placing: &Placing, app: &Shared) -> String {
    let situation =
        app.day.competition().course().map(|course| situation(placing, course, app)).unwrap_or_default();
    let start =
        placing.progress.start.map(|start| format!(". Started {}", app.clock(start))).unwrap_or_default();
    match placing.rank {
        Some(rank) => format!("Provisional rank {rank}, {}{start}. {situation}", result(placing, app)),
        None => format!("No rank yet{start}. {situation}"),
    }
}

/// A bare rank would be taken for the pilot's number.
fn ordinal(rank: usize) -> String {
    let ending = match (rank % 100, rank % 10) {
        (11..=13, _) => "th",
        (_, 1) => "st",
        (_, 2) => "nd",
        (_, 3) => "rd",
        _ => "th",
    };
    format!("{rank}{ending}")
}

fn result(placing: &Placing, app: &Shared) -> String {
    let progress = &placing.progress;
    let value =
        match progress.speed_section_ms().filter(|_| progress.goal.is_some() || progress.landed.is_none()) {
            Some(ms) => format!("{}:{:02}:{:02}", ms / 3_600_000, ms / 60_000 % 60, ms / 1000 % 60),
            None if placing.last_fix.is_none() => "–".to_owned(),
            // In metres it would be taken for an altitude.
            None => {
                let (unit_m, unit) = app.settings.units.long_unit();
                format!("{:.1} {unit}", progress.distance_m / unit_m)
            }
        };
    if progress.is_certain() { value } else { format!("{value} ?") }
}

fn situation(placing: &Placing, course: &Course, app: &Shared) -> String {
    let (progress, task) = (&placing.progress, course.task());
    let is_stopped = app.day.competition().stop(app.at).is_some();
    let Some(fix) = placing.last_fix else {
        return if is_stopped { "Not heard before the stop" } else { "Not heard" }.to_owned();
    };
    let end_of_speed = progress.end_of_speed.map(|time| format!("Clock stopped {}", app.clock(time)));
    let to_go = placing.to_goal_m.map(|metres| app.settings.units.distance(metres)).unwrap_or_default();
    let parts = if progress.goal.is_some() {
        vec![
            Some(if progress.is_certain() { "In goal" } else { "Probably in goal" }.to_owned()),
            end_of_speed,
        ]
    } else if progress.landed.is_some() {
        vec![Some(format!("Landed {to_go} short")), end_of_speed]
    } else if is_stopped && end_of_speed.is_none() {
        vec![Some(format!("{to_go} to go at the stop"))]
    } else {
        let next = task.turnpoints.get(progress.next()).filter(|_| progress.start.is_some());
        vec![
            fix.is_stale(app.at).then(|| controls::ago(fix.time, app)),
            end_of_speed.or(Some(
                next.map_or("Not started".to_owned(), |next| format!("Next {}", next.waypoint.name)),
            )),
            Some(format!("{to_go} to go")),
            placing
                .required_glide
                .filter(|glide| *glide < 100.0)
                .map(|glide| format!("needs {glide:.1}:1 glide")),
        ]
    };
    parts.into_iter().flatten().collect::<Vec<_>>().join(" · ")
}
