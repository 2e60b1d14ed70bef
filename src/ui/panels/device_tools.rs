//! Requests for hardware information, and remote configuration of base stations.

use egui::{DragValue, TextEdit, Ui};

use crate::engine::{Command, compose};
use crate::fanet::{HardwareRequest, LegacyHardware, Message, Payload, Position, RemoteConfig};
use crate::field::Device;
use crate::geo::spelling::parse_position;
use crate::ui::Shared;
use crate::ui::widgets::{self, Named};
use crate::words::Words;

const ANY_WIND: u8 = 0xFF;

#[derive(Clone, Copy, PartialEq, Default)]
enum Setting {
    #[default]
    Position,
    Geofence,
    Name,
    Message,
}

#[derive(Default)]
pub struct DeviceTools {
    setting: Setting,
    slot: u8,
    /// Coordinates, one a line, or the text to repeat.
    text: String,
    heights_m: [i32; 2],
    heading_deg: f64,
}

pub fn show(ui: &mut Ui, tools: &mut DeviceTools, device: &Device, app: &mut Shared) {
    let Some(address) = device.id.address() else { return };
    ui.collapsing("Device tools (experimental)", |ui| {
        let mut sent = Vec::new();
        if let Some(why) = app.cannot_send() {
            widgets::caution(ui, &why);
        }
        ui.add_enabled_ui(app.cannot_send().is_none(), |ui| {
            if ui.button("Ask for hardware info").clicked() {
                sent.push(Payload::HardwareRequest(HardwareRequest { device: true, icao: true, uptime: true, signal: true }));
                sent.push(Payload::LegacyHardware(LegacyHardware::Request));
            }
            widgets::section(ui, "Remote configuration");
            widgets::hint(ui, "For base stations. The protocol calls this unfinished. A station obeys only with its shared key, which goes in the settings.");
            sent.extend(tools.form(ui, app).map(Payload::RemoteConfig));
        });
        if !sent.is_empty() {
            app.notify("Queued. An answer, if one comes, appears in the details");
        }
        sent.into_iter().for_each(|content| app.send(Command::SendFrame { to: Some(address), content }));
        for (time, answer) in device.remote_config().until(app.at).rev().take(5) {
            widgets::hint(ui, format!("{}: {}", app.clock(*time), answer_words(answer)));
        }
    });
}

impl DeviceTools {
    fn form(&mut self, ui: &mut Ui, app: &Shared) -> Option<RemoteConfig> {
        let settings = [
            (Setting::Position, "Position"),
            (Setting::Geofence, "Geofence"),
            (Setting::Name, "Repeated name"),
            (Setting::Message, "Repeated message"),
        ];
        widgets::choice(ui, "Setting", &mut self.setting, &settings);
        let slots = match self.setting {
            Setting::Position => RemoteConfig::POSITION..=RemoteConfig::POSITION,
            Setting::Geofence => RemoteConfig::GEOFENCES,
            Setting::Name | Setting::Message => RemoteConfig::REPLIES,
        };
        self.slot = self.slot.clamp(*slots.start(), *slots.end());
        let [bottom, top] = &mut self.heights_m;
        ui.horizontal_wrapped(|ui| {
            let height = |ui: &mut Ui, value, name: &str| {
                ui.add(
                    DragValue::new(value).range(0..=5900).speed(25).prefix(format!("{name} ")).suffix(" m"),
                )
                .named(name)
            };
            if self.setting == Setting::Position {
                height(ui, bottom, "Height");
                ui.add(DragValue::new(&mut self.heading_deg).range(0..=359).prefix("Facing ").suffix("°"))
                    .named("Facing");
                return;
            }
            ui.add(DragValue::new(&mut self.slot).range(slots).prefix("Slot ")).named("Slot");
            if self.setting == Setting::Geofence {
                height(ui, bottom, "From");
                height(ui, top, "To");
            }
        });
        let hint = match self.setting {
            Setting::Position => "Coordinates",
            Setting::Geofence => "The corners' coordinates, one on each line",
            Setting::Name | Setting::Message => "What the device should broadcast",
        };
        ui.add(
            TextEdit::multiline(&mut self.text).hint_text(hint).desired_rows(2).desired_width(f32::INFINITY),
        )
        .named(hint);
        let setting = self.setting(app);
        if let Some(why) = setting.as_ref().err().filter(|_| !self.text.is_empty()) {
            widgets::caution(ui, why);
        }
        let buttons = ui.horizontal(|ui| {
            let ask = ui.button("Ask").clicked().then_some(RemoteConfig::Query(self.slot));
            let set = ui
                .add_enabled(setting.is_ok(), egui::Button::new("Set"))
                .clicked()
                .then(|| setting.ok())
                .flatten();
            let remove =
                ui.menu_button("Remove…", |ui| ui.button("Remove it from the device").clicked()).inner;
            ask.or(set).or((remove == Some(true)).then_some(RemoteConfig::Unset(self.slot)))
        });
        buttons.inner
    }

    fn setting(&self, app: &Shared) -> Result<RemoteConfig, String> {
        let (subtype, [bottom_m, top_m]) = (self.slot, self.heights_m);
        let read = |line: &str| {
            parse_position(line, Some(app.camera.centre()))
                .map(|reading| Position::from(reading.position))
                .map_err(|error| error.to_string())
        };
        let config = match self.setting {
            Setting::Position => RemoteConfig::Position {
                position: read(&self.text)?,
                alt_m: bottom_m,
                heading_deg: self.heading_deg,
            },
            Setting::Geofence if top_m <= bottom_m => {
                return Err("The top must be above the bottom".to_owned());
            }
            Setting::Geofence => {
                let points = self
                    .text
                    .lines()
                    .filter(|line| !line.trim().is_empty())
                    .map(read)
                    .collect::<Result<_, _>>()?;
                RemoteConfig::Geofence { subtype, points, bottom_m, top_m }
            }
            Setting::Name | Setting::Message => {
                let [text] = <[String; 1]>::try_from(compose::parts(&self.text).map_err(|why| why.words())?)
                    .map_err(|_| "It must fit in 65 bytes")?;
                let content = if self.setting == Setting::Name {
                    Payload::Name(text)
                } else {
                    Payload::Message(Message::new(text))
                };
                let payload = content.encode().map_err(|error| error.to_string())?;
                RemoteConfig::Reply {
                    subtype,
                    wind_sectors: ANY_WIND,
                    kind: content.kind(),
                    forward: false,
                    payload,
                }
            }
        };
        Payload::RemoteConfig(config.clone()).encode().map(|_| config).map_err(|error| error.to_string())
    }
}

fn answer_words(answer: &RemoteConfig) -> String {
    match answer {
        RemoteConfig::Accepted(slot) => format!("It accepted slot {slot}"),
        RemoteConfig::Query(slot) => format!("It asked about slot {slot}"),
        RemoteConfig::Position { position, alt_m, heading_deg } => format!(
            "It stands at {}, {alt_m} m, facing {heading_deg:.0}°",
            crate::geo::LatLon::from(*position)
        ),
        RemoteConfig::Geofence { subtype, points, bottom_m, top_m } => {
            format!("Slot {subtype} is a geofence of {} corners, {bottom_m} to {top_m} m", points.len())
        }
        RemoteConfig::Reply { subtype, kind, payload, .. } => match Payload::decode(*kind, payload) {
            Ok((Payload::Name(text) | Payload::Message(Message { text, .. }), _)) => {
                format!("Slot {subtype} repeats \"{}\"", compose::plain(&text))
            }
            _ => format!("Slot {subtype} repeats a {} frame", crate::fanet::kind::name(*kind)),
        },
        RemoteConfig::Unset(slot) => format!("Slot {slot} is empty"),
        RemoteConfig::Unknown { subtype, .. } => format!("An answer of the unknown kind {subtype}"),
    }
}
