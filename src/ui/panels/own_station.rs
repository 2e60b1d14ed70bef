//! This station's name, position and state, and its own calls for help.

use egui::Ui;

use super::messages::radio_note;
use crate::engine::Command;
use crate::fanet::GroundState;
use crate::ui::action::{Actions, Form};
use crate::ui::dialogs::own_position::OwnPosition;
use crate::ui::kit::style::ALARM_TARGET_HEIGHT;
use crate::ui::kit::widgets;
use crate::ui::shown::Shown;
use crate::words::{Words, say};

#[derive(Default)]
pub struct OwnStation {
    pub position: OwnPosition,
}

impl OwnStation {
    pub fn show(&mut self, ui: &mut Ui, shown: &Shown, out: &mut Actions) {
        widgets::scrolled(ui, "own-station", |ui| {
            calls(ui, shown, out);
            widgets::section(ui, &say!("station-position"));
            if shown.live.own_position.is_none() {
                widgets::hint(ui, say!("position-unset"));
            }
            self.position.show(ui, shown, out);
            widgets::section(ui, &say!("station-name"));
            out.with_settings(shown, |settings, _| {
                let (name, example) = (say!("station-name-field"), say!("station-name-example"));
                widgets::field(ui, &name, &example, &mut settings.own_name);
                ui.checkbox(&mut settings.broadcast_name, say!("station-broadcast-name"));
            });
            widgets::section(ui, &say!("station-shown-as"));
            beacon(ui, shown, out);
            ui.add_space(8.0);
            radio_note(ui, shown, out);
        });
    }
}

fn calls(ui: &mut Ui, shown: &Shown, out: &mut Actions) {
    let distress =
        widgets::filled(&say!("station-distress"), shown.palette.on_danger, shown.palette.danger_fill);
    if ui.add_sized([ui.available_width(), ALARM_TARGET_HEIGHT], distress).clicked() {
        out.open(Form::CallForHelp(GroundState::DISTRESS));
    }
    let lesser = [
        (GroundState::MEDICAL_HELP, say!("station-medical")),
        (GroundState::TECHNICAL_HELP, say!("station-technical")),
    ];
    ui.columns(2, |columns| {
        for (ui, (state, text)) in columns.iter_mut().zip(lesser) {
            if ui.vertical_centered_justified(|ui| ui.button(text)).inner.clicked() {
                out.open(Form::CallForHelp(state));
            }
        }
    });
}

fn beacon(ui: &mut Ui, shown: &Shown, out: &mut Actions) {
    if shown.live.beacon.is_some_and(|beacon| beacon.is_call()) {
        widgets::hint(ui, say!("station-calling"));
        if ui.button(say!("station-stop-calling")).clicked() {
            out.open(Form::StopCalling);
        }
        return;
    }
    let states =
        [GroundState::WALKING, GroundState::VEHICLE, GroundState::NEEDS_RIDE, GroundState::LANDED_WELL];
    let mut options = vec![(None, say!("station-hidden"))];
    options.extend(states.map(|state| (Some(state), state.words())));
    let (name, mut state) = (say!("station-state"), shown.live.beacon.map(|beacon| beacon.state));
    let usable = shown.live.own_position.is_some() || state.is_some();
    if ui.add_enabled_ui(usable, |ui| widgets::choice(ui, "beacon", &name, &mut state, &options)).inner {
        out.send(Command::SetBeacon(state));
    }
    let note = match (shown.live.beacon, shown.live.beacon_sent) {
        _ if !usable => say!("station-needs-position"),
        (Some(_), Some(sent)) => say!("station-sent", time = shown.clock(sent)),
        (Some(_), None) => say!("station-not-sent"),
        (None, _) => return,
    };
    widgets::hint(ui, note);
}
