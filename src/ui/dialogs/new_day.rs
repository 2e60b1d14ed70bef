//! Asks before the live day is left for a new one.

use egui::Ui;

use super::decide;
use crate::field::accounting::Status;
use crate::ui::{Shared, widgets};

pub fn show(ui: &mut Ui, keep_pilots: &mut bool, app: &mut Shared) -> bool {
    if app.console.journal().is_none() {
        ui.label("Only a day that is being saved can be followed by a new one.");
        return true;
    }
    ui.label(
        "The map, the task, the messages and every pilot's state start afresh. The radio goes on listening, \
         airspace stays, and this day remains under Open.",
    );
    let live = app.live.clone();
    let accounts = live.day.accounts(live.now, &app.settings.watch);
    let unconfirmed = accounts.pilots.iter().filter(|account| !account.standing.status.is_confirmed());
    let waiting = accounts.count(Status::NeedsRide);
    let counts =
        [("Not confirmed down and well", unconfirmed.count()), ("Still waiting for a ride", waiting)];
    for (words, count) in counts.into_iter().filter(|(_, count)| *count > 0) {
        widgets::caution(ui, &format!("{words}: {count}. The new day will not remember that."));
    }
    if live.day.open_calls().is_some() {
        widgets::caution(ui, "A call for help is still open. It moves to the new day.");
    }
    if live.outbox.queued > 0 {
        widgets::caution(ui, "What is still waiting to be sent is cancelled.");
    }
    if live.day.broadcasts.iter().any(|broadcast| broadcast.is_alive(live.now)) {
        widgets::caution(
            ui,
            "Your landmarks are no longer repeated, and stay on instruments until they expire. Withdraw them first.",
        );
    }
    if !live.day.lasting_competition().is_empty() {
        ui.checkbox(keep_pilots, "Keep the pilot list with its pairing, the vehicles and the waypoints");
    }
    let start = widgets::main_button("Start the new day", app.palette);
    let decision = decide(ui, start, true, "Stay in this day");
    if decision == Some(true) {
        let job = app.console.begin_next_day(*keep_pilots);
        app.spawn("Starting a new day", move |control| {
            let words = job(&control.cancelled, &|_| {})?;
            Ok(Box::new(move |app| {
                app.review = None;
                app.show_another_day();
                app.notify(words);
            }))
        });
    }
    decision.is_none()
}
