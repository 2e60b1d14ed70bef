//! Requests for hardware information, and remote configuration of base stations.

use std::ops::RangeInclusive;

use egui::{Button, DragValue, TextEdit, Ui};

use super::Dialog;
use crate::engine::{Command, compose};
use crate::fanet::{Address, HardwareRequest, LegacyHardware, Message, Payload, Position, RemoteConfig};
use crate::geo::LatLon;
use crate::geo::spelling::parse_position;
use crate::model::Units;
use crate::ui::action::Actions;
use crate::ui::kit::numbers;
use crate::ui::kit::widgets::{self, Named};
use crate::ui::shown::Shown;
use crate::words::{Words, say};

const ANY_WIND: u8 = 0xFF;
const HEIGHTS_M: RangeInclusive<f64> = 0.0..=5900.0;

#[derive(Clone, Copy, PartialEq)]
enum Setting {
    Position,
    Geofence,
    Name,
    Message,
}

pub struct DeviceTools {
    address: Address,
    label: String,
    setting: Setting,
    slot: u8,
    /// Coordinates, one a line, or the text to repeat.
    text: String,
    heights_m: [f64; 2],
    heading_deg: f64,
}

impl Dialog for DeviceTools {
    fn title(&self) -> String {
        say!("tools-title", device = self.label.as_str())
    }

    fn width(&self) -> f32 {
        440.0
    }

    fn show(&mut self, ui: &mut Ui, shown: &Shown, out: &mut Actions) -> bool {
        let (mut sent, cannot_send) = (Vec::new(), shown.cannot_send());
        cannot_send.iter().for_each(|why| _ = widgets::caution(ui, why));
        ui.add_enabled_ui(cannot_send.is_none(), |ui| {
            if ui.button(say!("tools-ask-hardware")).clicked() {
                let everything = HardwareRequest { device: true, icao: true, uptime: true, signal: true };
                sent.extend([
                    Payload::HardwareRequest(everything),
                    Payload::LegacyHardware(LegacyHardware::Request),
                ]);
                out.notify(say!("tools-hardware-queued"));
            }
            widgets::section(ui, &say!("tools-remote"));
            widgets::hint(ui, say!("tools-remote-hint"));
            if let Some(config) = self.form(ui, shown) {
                sent.push(Payload::RemoteConfig(config));
                out.notify(say!("tools-queued"));
            }
        });
        sent.into_iter().for_each(|content| out.send(Command::SendFrame { to: Some(self.address), content }));
        if let Some(device) = shown.day.device(self.address) {
            for (time, answer) in device.remote_config().until(shown.at).rev().take(5) {
                widgets::hint(
                    ui,
                    format!("{}: {}", shown.clock(*time), answer_words(answer, shown.settings.units)),
                );
            }
        }
        true
    }
}

impl DeviceTools {
    pub fn new(address: Address, shown: &Shown) -> Self {
        Self {
            address,
            label: shown.day.label(address, shown.at).into_owned(),
            setting: Setting::Position,
            slot: 0,
            text: String::new(),
            heights_m: [0.0; 2],
            heading_deg: 0.0,
        }
    }

    fn form(&mut self, ui: &mut Ui, shown: &Shown) -> Option<RemoteConfig> {
        let settings = [
            (Setting::Position, say!("tools-position")),
            (Setting::Geofence, say!("tools-geofence")),
            (Setting::Name, say!("tools-name")),
            (Setting::Message, say!("tools-message")),
        ];
        widgets::choice(ui, "setting", &say!("tools-setting"), &mut self.setting, &settings);
        ui.horizontal_wrapped(|ui| self.numbers(ui, shown.settings.units));
        let hint = match self.setting {
            Setting::Position => say!("tools-coordinates"),
            Setting::Geofence => say!("tools-corners"),
            Setting::Name | Setting::Message => say!("tools-text"),
        };
        let text = TextEdit::multiline(&mut self.text).hint_text(&hint).desired_rows(2);
        ui.add(text.desired_width(f32::INFINITY)).named(&hint);
        let setting = self.setting(shown);
        if let Some(why) = setting.as_ref().err().filter(|_| !self.text.is_empty()) {
            widgets::caution(ui, why);
        }
        let buttons = ui.horizontal(|ui| {
            let ask = ui.button(say!("tools-ask")).clicked().then_some(RemoteConfig::Query(self.slot));
            let set = ui.add_enabled(setting.is_ok(), Button::new(say!("tools-set"))).clicked();
            let confirm = |ui: &mut Ui| ui.button(say!("tools-really-remove")).clicked();
            let remove = ui.menu_button(say!("tools-remove"), confirm).inner == Some(true);
            ask.or(setting.ok().filter(|_| set)).or(remove.then_some(RemoteConfig::Unset(self.slot)))
        });
        buttons.inner
    }

    fn numbers(&mut self, ui: &mut Ui, units: Units) {
        let slots = match self.setting {
            Setting::Position => RemoteConfig::POSITION..=RemoteConfig::POSITION,
            Setting::Geofence => RemoteConfig::GEOFENCES,
            Setting::Name | Setting::Message => RemoteConfig::REPLIES,
        };
        self.slot = self.slot.clamp(*slots.start(), *slots.end());
        let height = |ui: &mut Ui, metres: &mut f64, name: String| {
            ui.label(&name);
            *metres = numbers::length(ui, &name, *metres, HEIGHTS_M, units.height_value(1.0));
        };
        let plain = |ui: &mut Ui, value: DragValue, name: String| {
            ui.label(&name);
            ui.add(value).named(&name);
        };
        let [bottom_m, top_m] = &mut self.heights_m;
        if self.setting == Setting::Position {
            height(ui, bottom_m, say!("tools-height"));
            return plain(
                ui,
                DragValue::new(&mut self.heading_deg).range(0..=359).suffix("°"),
                say!("tools-facing"),
            );
        }
        plain(ui, DragValue::new(&mut self.slot).range(slots), say!("tools-slot"));
        if self.setting == Setting::Geofence {
            height(ui, bottom_m, say!("tools-from"));
            height(ui, top_m, say!("tools-to"));
        }
    }

    fn setting(&self, shown: &Shown) -> Result<RemoteConfig, String> {
        let (subtype, [bottom_m, top_m]) = (self.slot, self.heights_m.map(|metres| metres.round() as i32));
        let read = |line: &str| {
            parse_position(line, Some(shown.map.centre))
                .map(|reading| Position::from(reading.position))
                .map_err(|error| error.to_string())
        };
        let config = match self.setting {
            Setting::Position => RemoteConfig::Position {
                position: read(&self.text)?,
                alt_m: bottom_m,
                heading_deg: self.heading_deg,
            },
            Setting::Geofence if top_m <= bottom_m => return Err(say!("tools-upside-down")),
            Setting::Geofence => {
                let corners = self.text.lines().filter(|line| !line.trim().is_empty());
                let points = corners.map(read).collect::<Result<_, _>>()?;
                RemoteConfig::Geofence { subtype, points, bottom_m, top_m }
            }
            Setting::Name | Setting::Message => {
                let [text] = <[String; 1]>::try_from(compose::parts(&self.text).map_err(|why| why.words())?)
                    .map_err(|_| say!("tools-too-long", count = Message::SAFE_TEXT_BYTES))?;
                let content = if self.setting == Setting::Name {
                    Payload::Name(text)
                } else {
                    Payload::Message(Message::new(text))
                };
                let payload = content.encode().map_err(|error| error.to_string())?;
                let kind = content.kind();
                RemoteConfig::Reply { subtype, wind_sectors: ANY_WIND, kind, forward: false, payload }
            }
        };
        Payload::RemoteConfig(config.clone()).encode().map(|_| config).map_err(|error| error.to_string())
    }
}

fn answer_words(answer: &RemoteConfig, units: Units) -> String {
    let height = |metres: &i32| units.height((*metres).into());
    match answer {
        RemoteConfig::Accepted(slot) => say!("tools-accepted", slot = *slot),
        RemoteConfig::Query(slot) => say!("tools-asked", slot = *slot),
        RemoteConfig::Position { position, alt_m, heading_deg } => say!(
            "tools-stands",
            position = LatLon::from(*position).to_string(),
            height = height(alt_m),
            heading = heading_deg.round()
        ),
        RemoteConfig::Geofence { subtype, points, bottom_m, top_m } => say!(
            "tools-is-geofence",
            slot = *subtype,
            count = points.len(),
            bottom = height(bottom_m),
            top = height(top_m)
        ),
        RemoteConfig::Reply { subtype, kind, payload, .. } => match Payload::decode(*kind, payload) {
            Ok((Payload::Name(text) | Payload::Message(Message { text, .. }), _)) => {
                say!("tools-repeats-text", slot = *subtype, text = compose::plain(&text).to_string())
            }
            _ => say!("tools-repeats-frame", slot = *subtype, kind = crate::fanet::kind::name(*kind)),
        },
        RemoteConfig::Unset(slot) => say!("tools-empty", slot = *slot),
        RemoteConfig::Unknown { subtype, .. } => say!("tools-unknown", kind = *subtype),
    }
}
