//! Asks before the live day is left for a new one.

use egui::Ui;

use super::{Dialog, decide};
use crate::engine::Snapshot;
use crate::field::Row;
use crate::model::State;
use crate::ui::action::{Action, Actions};
use crate::ui::kit::widgets;
use crate::ui::shown::Shown;
use crate::words::{self, say};

pub struct NewDay {
    keep_competition: bool,
}

impl Default for NewDay {
    fn default() -> Self {
        Self { keep_competition: true }
    }
}

impl Dialog for NewDay {
    fn title(&self) -> String {
        say!("new-day-title")
    }

    fn width(&self) -> f32 {
        480.0
    }

    fn show(&mut self, ui: &mut Ui, shown: &Shown, out: &mut Actions) -> bool {
        if shown.journal.is_none() {
            ui.label(say!("new-day-not-saved"));
            return true;
        }
        ui.label(if shown.has_competition() {
            say!("new-day-text-competition")
        } else {
            say!("new-day-text")
        });
        for loose_end in loose_ends(&shown.live) {
            widgets::caution(ui, &loose_end);
        }
        if !shown.live.day.competition().is_empty() {
            let keep =
                if shown.has_competition() { say!("new-day-keep-competition") } else { say!("new-day-keep") };
            ui.checkbox(&mut self.keep_competition, keep);
        }
        let start = widgets::main_button(&say!("new-day-start"), shown.palette);
        let decision = decide(ui, start, true, &say!("new-day-stay"));
        if decision == Some(true) {
            out.push(Action::NewDay { keep_competition: self.keep_competition });
        }
        decision.is_none()
    }
}

fn loose_ends(live: &Snapshot) -> impl Iterator<Item = String> {
    let named =
        |rows: Vec<&Row>| (!rows.is_empty()).then(|| words::names(rows.iter().map(|row| &row.label), 12));
    let waiting = live.view.pilots().filter(|row| row.is(State::NeedsRide));
    let has_landmarks = live.day.broadcasts().iter().any(|broadcast| broadcast.is_alive(live.now));
    [
        named(live.view.unconfirmed().collect()).map(|names| say!("new-day-unconfirmed", names = names)),
        named(waiting.collect()).map(|names| say!("new-day-waiting", names = names)),
        live.day.has_open_calls().then(|| say!("new-day-open-call")),
        (live.outbox.queued > 0).then(|| say!("new-day-queued")),
        has_landmarks.then(|| say!("new-day-landmarks")),
    ]
    .into_iter()
    .flatten()
}
