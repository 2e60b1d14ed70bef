//! Asks before the live day is left for a new one.

use egui::Ui;

use super::decide;
use crate::field::Row;
use crate::model::State;
use crate::ui::{Shared, widgets};
use crate::words;

pub fn show(ui: &mut Ui, keep_competition: &mut bool, app: &mut Shared) -> bool {
    if app.console.journal().is_none() {
        ui.label("Only a day that is being saved can be followed by a new one.");
        return true;
    }
    ui.label(
        "The map, the task, the messages and every pilot's state start afresh. The radio goes on listening, \
         airspace stays, and this day remains under Open.",
    );
    let live = app.live.clone();
    let named =
        |rows: Vec<&Row>| (!rows.is_empty()).then(|| words::names(rows.iter().map(|row| &row.label), 12));
    if let Some(names) = named(live.view.unconfirmed().collect()) {
        widgets::caution(
            ui,
            &format!("Never confirmed down and well: {names}. They stay on screen until you settle them."),
        );
    }
    if let Some(names) = named(live.view.pilots().filter(|row| row.is(State::NeedsRide)).collect()) {
        widgets::caution(
            ui,
            &format!("Still waiting for a ride: {names}. The new day will not remember that."),
        );
    }
    if live.day.has_open_calls() {
        widgets::caution(ui, "A call for help is still open. It moves to the new day.");
    }
    if live.outbox.queued > 0 {
        widgets::caution(ui, "What is still waiting to be sent is cancelled.");
    }
    if live.day.broadcasts().iter().any(|broadcast| broadcast.is_alive(live.now)) {
        widgets::caution(
            ui,
            "Your landmarks are no longer repeated, and stay on instruments until they expire. Withdraw them first.",
        );
    }
    if !live.day.competition().is_empty() {
        ui.checkbox(
            keep_competition,
            "The competition goes on: keep pilots, pairing, vehicles and waypoints",
        );
    }
    let start = widgets::main_button("Start the new day", app.palette);
    let decision = decide(ui, start, true, "Stay in this day");
    if decision == Some(true) {
        let job = app.console.begin_next_day(*keep_competition);
        app.spawn("Starting a new day", move |control| {
            let told = job(&control.cancelled, &|_| {})?;
            Ok(Box::new(move |app| {
                app.review = None;
                app.show_another_day();
                app.notify(told.headline);
            }))
        });
    }
    decision.is_none()
}
