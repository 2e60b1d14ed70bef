//! This station's name, position and state, and its own calls for help.

use egui::Ui;
use egui_material_icons::icons::ICON_PIN_DROP;

use super::messages::radio_note;
use crate::engine::Command;
use crate::fanet::GroundState;
use crate::geo::spelling::parse_position;
use crate::model::span_words;
use crate::ui::dialogs::Dialog;
use crate::ui::shared::Pick;
use crate::ui::{Shared, widgets};

#[derive(Default)]
pub struct OwnStation {
    typed_position: String,
}

pub fn show(ui: &mut Ui, state: &mut OwnStation, app: &mut Shared) {
    widgets::title(ui, "My station");
    widgets::scrolled(ui, "own station", |ui| {
        widgets::section(ui, "Call for help");
        let danger = widgets::filled("Distress call…", app.palette.on_danger, app.palette.danger_fill);
        let mut call = ui
            .add_sized([ui.available_width(), crate::ui::style::ALARM_TARGET_HEIGHT], danger)
            .clicked()
            .then_some(GroundState::DISTRESS);
        ui.horizontal_wrapped(|ui| {
            for (state, text) in [
                (GroundState::MEDICAL_HELP, "Medical help…"),
                (GroundState::TECHNICAL_HELP, "Technical help…"),
            ] {
                call = call.or(ui.button(text).clicked().then_some(state));
            }
        });
        if let Some(state) = call {
            app.dialog = Some(Dialog::CallForHelp(state, String::new()));
        }
        widgets::section(ui, "Position");
        position_editor(ui, &mut state.typed_position, app);
        widgets::section(ui, "Name");
        widgets::field(ui, "Station name", "Such as Retrieve 1", &mut app.settings.own_name);
        ui.checkbox(&mut app.settings.broadcast_name, "Broadcast the name every 4 minutes");
        widgets::section(ui, "Show this station to pilots as");
        beacon(ui, app);
        ui.add_space(8.0);
        radio_note(ui, app);
    });
}

pub fn position_editor(ui: &mut Ui, typed: &mut String, app: &mut Shared) {
    let gps_age = app.live.gps_fix.map(|time| app.now.since(time));
    match (app.live.own_position, gps_age) {
        (Some(position), Some(age)) if Some(position) != app.settings.own_position => {
            _ = ui.label(format!("{position}, from the GPS {} ago", span_words(age)))
        }
        (Some(position), _) => _ = ui.label(format!("{position}, set by hand")),
        (None, _) => {
            _ = widgets::hint(
                ui,
                "Not set. With a position, every pilot gets a distance and a bearing from here.",
            )
        }
    }
    if let Some(age) = gps_age.filter(|age| age.as_secs() >= 60) {
        widgets::caution(ui, &format!("The GPS has had no fix for {}", span_words(age)));
    }
    let field = widgets::field(ui, "Coordinates of this station", "Type or paste coordinates", typed);
    let reading = Some(typed.trim())
        .filter(|text| !text.is_empty())
        .map(|text| parse_position(text, Some(app.camera.centre())));
    match &reading {
        Some(Ok(reading)) => {
            widgets::hint(ui, format!("Read as {}", reading.position));
            reading.caution.iter().for_each(|caution| _ = widgets::caution(ui, caution));
        }
        Some(Err(error)) => _ = widgets::caution(ui, &error.to_string()),
        None => {}
    }
    ui.horizontal_wrapped(|ui| {
        if let Some(Ok(reading)) = reading
            && (widgets::primary(ui, true, "Use this position").clicked() || widgets::entered(ui, &field))
        {
            app.settings.own_position = Some(reading.position);
            typed.clear();
        }
        if widgets::button(ui, ICON_PIN_DROP, "Pick on the map").clicked() {
            app.pick = Some(Pick {
                prompt: "Click where this station is",
                take: |app, position| app.settings.own_position = Some(position),
            });
        }
    });
}

fn beacon(ui: &mut Ui, app: &mut Shared) {
    if app.live.beacon.is_some_and(|beacon| beacon.is_call()) {
        widgets::hint(ui, "This station is calling for help. Stop that in the bar at the top.");
        return;
    }
    let states =
        [GroundState::WALKING, GroundState::VEHICLE, GroundState::NEEDS_RIDE, GroundState::LANDED_WELL];
    let options: Vec<_> = [(None, "Nothing (hidden)")]
        .into_iter()
        .chain(states.map(|state| (Some(state), state.name())))
        .collect();
    let mut state = app.live.beacon.map(|beacon| beacon.state);
    let usable = app.live.own_position.is_some() || state.is_some();
    if ui.add_enabled_ui(usable, |ui| widgets::choice(ui, "Broadcast state", &mut state, &options)).inner {
        app.send(Command::SetBeacon(state));
    }
    match (app.live.beacon, app.live.beacon_sent) {
        _ if !usable => _ = widgets::hint(ui, "Set a position first"),
        (Some(_), Some(sent)) => {
            _ = widgets::hint(ui, format!("Last handed to the radio {} ago", span_words(app.now.since(sent))))
        }
        (Some(_), None) => _ = widgets::hint(ui, "Not sent yet"),
        (None, _) => {}
    }
}
