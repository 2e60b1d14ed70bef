//! Starting and stopping this station's own call for help. Both are deliberate.

use egui::{RichText, Ui};

use super::decide;
use crate::engine::Command;
use crate::fanet::GroundState;
use crate::ui::panels::own_station::position_editor;
use crate::ui::{Shared, style, widgets};
use crate::words::Words;

pub fn confirm(ui: &mut Ui, state: GroundState, typed: &mut String, app: &mut Shared) -> bool {
    ui.label(RichText::new(state.name()).font(style::bold(style::BODY)).color(app.palette.danger));
    ui.label("Every FANET device in range is told that you need help, every 10 seconds, until you stop it. Phone the emergency services too, if you can.");
    widgets::section(
        ui,
        if app.live.own_position.is_some() {
            "The position that will be sent"
        } else {
            "Where are you? The call needs a position"
        },
    );
    position_editor(ui, typed, app);
    if let Err(why) = &app.live.can_send {
        widgets::caution(ui, &format!("{}. The call goes out only once that is fixed.", why.words()));
    }
    let button = widgets::filled("Start calling for help", app.palette.on_danger, app.palette.danger_fill)
        .min_size([0.0, style::ALARM_TARGET_HEIGHT].into());
    let decision = decide(ui, button, app.live.own_position.is_some() && typed.trim().is_empty(), "Cancel");
    if decision == Some(true) {
        app.send(Command::SetBeacon(Some(state)));
    }
    decision.is_none()
}

pub fn stop(ui: &mut Ui, app: &mut Shared) -> bool {
    ui.label("The protocol cannot take a call back. Those who heard it may still be looking for you, so tell them with a message.");
    let decision = decide(ui, widgets::main_button("Stop the call", app.palette), true, "Keep calling");
    if decision == Some(true) {
        app.send(Command::SetBeacon(None));
    }
    decision.is_none()
}
