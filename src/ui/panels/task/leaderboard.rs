//! Who leads, as far as radio fixes can tell.

use egui::{ScrollArea, Ui};

use crate::field::Row;
use crate::field::race::{Course, Placing};
use crate::model::span_words;
use crate::ui::action::Actions;
use crate::ui::kit::controls::SteadyOrder;
use crate::ui::kit::line::{self, Line};
use crate::ui::kit::widgets;
use crate::ui::panels::pilots::{answer_clicks, pilot_line};
use crate::ui::shown::Shown;
use crate::words::{race, say};

pub(super) fn show(ui: &mut Ui, order: &mut SteadyOrder, course: &Course, shown: &Shown, out: &mut Actions) {
    let rows =
        shown.view.placings.iter().filter_map(|placing| Some((placing, shown.view.get(&placing.pilot.id)?)));
    let mut rows: Vec<(&Placing, &Row)> =
        rows.filter(|(_, row)| shown.crew.shows(row, &shown.settings)).collect();
    widgets::hint(ui, if rows.is_empty() { say!("task-nobody") } else { say!("task-provisional") });
    order.apply(ui, ui.available_rect_before_wrap(), &mut rows, |(placing, _)| &placing.pilot.id);
    ui.spacing_mut().item_spacing.y = 0.0;
    ScrollArea::vertical().id_salt("leaderboard").auto_shrink(false).show_rows(
        ui,
        line::HEIGHT,
        rows.len(),
        |ui, visible| {
            for (placing, row) in &rows[visible] {
                let (rank, value) =
                    (placing.rank.map(race::ordinal).unwrap_or_default(), progress(placing, shown));
                let colour = match placing.progress.goal {
                    Some(_) => shown.palette.task,
                    None if placing.progress.landed.is_some() || placing.rank.is_none() => {
                        shown.palette.secondary
                    }
                    None => shown.palette.text,
                };
                let line = Line { lead: Some(&rank), ..pilot_line(row, &value, colour, shown) };
                let response = line.show(ui).on_hover_ui(|ui| {
                    ui.label(race::progress_sentence(placing, course, shown.settings.units, &shown.zone));
                });
                answer_clicks(&response, row, shown, out);
            }
        },
    );
}

/// What is still to go holds only for as long as the fix does.
fn progress(placing: &Placing, shown: &Shown) -> String {
    let (progress, units) = (&placing.progress, shown.settings.units);
    let is_racing = progress.end_of_speed.is_none() && progress.landed.is_none() && !placing.is_frozen;
    match (placing.last_fix, race::short_progress(placing, units)) {
        (None, _) => say!("race-not-heard"),
        (_, None) => say!("race-not-started"),
        (Some(fix), Some(_)) if is_racing && fix.is_stale(shown.at) => {
            let result = race::result(placing, units).unwrap_or_default();
            say!("task-as-of", result = result, age = span_words(shown.at.since(fix.time)))
        }
        (_, Some(text)) => text,
    }
}
