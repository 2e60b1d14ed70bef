//! The first screen: region, the ports found, and what to do without a radio.

use egui::{Label, RichText, Ui};
use egui_material_icons::icons::{ICON_FOLDER_OPEN, ICON_PLAY_ARROW};

use super::sticks::Sticks;
use crate::engine::Command;
use crate::fanet::Region;
use crate::link::port::Health;
use crate::link::spec::ReceiverSpec;
use crate::link::wire::{FoundPort, list_serial_ports};
use crate::model::span_words;
use crate::ui::Shared;
use crate::ui::action::Action;
use crate::ui::widgets::{self, Named};
use crate::words::Words;

const RESCAN_S: f64 = 1.5;

#[derive(Default)]
pub struct Connect {
    ports: Vec<FoundPort>,
    sticks: Sticks,
    scanned: Option<f64>,
    typed: String,
    /// The radio just chosen. The dialog closes by itself once that works.
    awaited: Option<ReceiverSpec>,
}

pub fn show(ui: &mut Ui, state: &mut Connect, app: &mut Shared) -> bool {
    if app.is_demo {
        ui.label("The demo has a simulated radio of its own.");
        app.wants_demo = widgets::primary(ui, true, "Leave the demo and connect").clicked().then_some(false);
        return true;
    }
    if app.console.journal().is_none()
        && app
            .live
            .receivers
            .iter()
            .any(|receiver| matches!(receiver.spec, Some(ReceiverSpec::Replay { .. })))
    {
        ui.label("This window runs on a replay's time. To connect a radio, start fanetscope again without the replay.");
        return true;
    }
    let time = ui.input(|input| input.time);
    if state.scanned.is_none_or(|scanned| time - scanned > RESCAN_S) {
        (state.ports, state.scanned) = (list_serial_ports(), Some(time));
        state.sticks.scan();
    }
    region(ui, app);
    connected(ui, app);
    widgets::section(ui, "Ports found");
    state.found_ports(ui, app);
    state.typed_source(ui, app);
    ui.separator();
    ui.horizontal(|ui| {
        if widgets::button(ui, ICON_FOLDER_OPEN, "Open a capture…").clicked() {
            Action::Open.run(app);
        }
        if widgets::button(ui, ICON_PLAY_ARROW, Action::Demo.label()).clicked() {
            Action::Demo.run(app);
        }
    });
    let works = app
        .live
        .receivers
        .iter()
        .any(|receiver| receiver.spec == state.awaited && receiver.status.health == Health::Listening);
    !(state.awaited.is_some() && works && app.settings.region.is_some())
}

fn region(ui: &mut Ui, app: &mut Shared) {
    widgets::section(ui, "Region");
    let names: Vec<String> =
        Region::ALL.iter().map(|region| format!("{region} · {}", region.area())).collect();
    let unset = app.settings.region.is_none().then_some((None, "Choose where you are"));
    let options: Vec<_> = unset
        .into_iter()
        .chain(Region::ALL.iter().zip(&names).map(|(region, name)| (Some(*region), name.as_str())))
        .collect();
    let here = Region::at(app.live.own_position.unwrap_or_else(|| app.camera.centre()).into());
    ui.horizontal(|ui| {
        ui.spacing_mut().combo_width = 300.0;
        widgets::choice(ui, "Region", &mut app.settings.region, &options);
        if app.settings.region.is_none() && ui.button(format!("Use {here} (suggested)")).clicked() {
            app.settings.region = Some(here);
        }
    });
    widgets::hint(ui, "It sets the frequency. Nothing is transmitted until you choose one.");
}

fn connected(ui: &mut Ui, app: &mut Shared) {
    let live = app.live.clone();
    if !live.receivers.is_empty() {
        widgets::section(ui, "In use");
    }
    for receiver in &live.receivers {
        widgets::card(ui, receiver.down.as_ref().map(|_| app.palette.caution_fill), |ui| {
            let mut disconnect = false;
            widgets::split_row(
                ui,
                |ui| disconnect = ui.button("Disconnect").clicked(),
                |ui| _ = ui.add(Label::new(&*receiver.name).truncate()),
            );
            if disconnect {
                app.send(Command::Disconnect(receiver.id));
                app.settings.remember_sources(
                    live.receivers
                        .iter()
                        .filter(|other| other.id != receiver.id)
                        .filter_map(|other| other.spec.as_ref()),
                );
            }
            let heard = receiver
                .last_frame
                .map(|time| format!(". Last frame {} ago", span_words(app.now.since(app.live.utc(time)))))
                .unwrap_or_default();
            let colour = if receiver.down.is_some() { app.palette.caution } else { app.palette.secondary };
            ui.add(
                Label::new(RichText::new(receiver.words() + &heard).size(13.0).color(colour))
                    .selectable(true)
                    .wrap(),
            );
            receiver.status.warning.iter().for_each(|warning| _ = widgets::caution(ui, warning));
            if receiver.status.damaged_frames > 0 {
                widgets::hint(ui, format!("{} damaged frames dropped", receiver.status.damaged_frames));
            }
        });
    }
}

fn is_unused(spec: &ReceiverSpec, app: &Shared) -> bool {
    app.live.receivers.iter().all(|receiver| receiver.spec.as_ref() != Some(spec))
}

impl Connect {
    fn found_ports(&mut self, ui: &mut Ui, app: &mut Shared) {
        let (usb, built_in): (Vec<FoundPort>, Vec<FoundPort>) =
            self.ports.iter().cloned().partition(|port| port.usb_name.is_some());
        if usb.is_empty() && self.sticks.is_empty() {
            widgets::hint(ui, "No USB radio is plugged in. Plug one in, and it appears here.");
        }
        if let Some(spec) = self.sticks.show(ui, |spec| is_unused(spec, app)) {
            self.connect(spec, app);
        }
        let mut offer = |ui: &mut Ui, port: &FoundPort| {
            let name =
                port.usb_name.as_ref().map_or(port.path.clone(), |name| format!("{name} ({})", port.path));
            self.offer(ui, &name, ReceiverSpec::Serial { path: port.path.clone(), baud: None }, app);
        };
        usb.iter().for_each(|port| offer(ui, port));
        if !built_in.is_empty() {
            ui.collapsing(format!("Other ports ({})", built_in.len()), |ui| {
                built_in.iter().for_each(|port| offer(ui, port))
            });
        }
    }

    /// A row with a Connect button. Nothing is opened until that is pressed.
    fn offer(&mut self, ui: &mut Ui, name: &str, spec: ReceiverSpec, app: &mut Shared) {
        let unused = is_unused(&spec, app);
        let mut chosen = false;
        let button = |ui: &mut Ui| {
            chosen = widgets::primary(ui, unused, "Connect").named(&format!("Connect {name}")).clicked()
        };
        widgets::split_row(ui, button, |ui| _ = ui.add(Label::new(name).truncate()));
        if chosen {
            self.connect(spec, app);
        }
    }

    fn typed_source(&mut self, ui: &mut Ui, app: &mut Shared) {
        widgets::section(ui, "Or type a port or a network radio");
        let spec = self.typed.parse().and_then(|spec| match spec {
            ReceiverSpec::Replay { .. } => {
                Err("A replay would mix with today's record. Open the capture instead".to_owned())
            }
            radio => Ok(radio),
        });
        let (mut clicked, mut entered) = (false, false);
        widgets::split_row(
            ui,
            |ui| clicked = ui.add_enabled(spec.is_ok(), egui::Button::new("Connect")).clicked(),
            |ui| {
                let field = widgets::field(
                    ui,
                    "Source",
                    "COM3, /dev/ttyUSB0, tcp:192.168.4.1:2000 or udp:10110",
                    &mut self.typed,
                );
                entered = widgets::entered(ui, &field);
            },
        );
        match spec {
            Ok(spec) if clicked || entered => {
                self.typed.clear();
                self.connect(spec, app);
            }
            Err(why) if !self.typed.is_empty() => _ = widgets::hint(ui, why),
            _ => {}
        }
    }

    fn connect(&mut self, spec: ReceiverSpec, app: &mut Shared) {
        let live = app.live.clone();
        app.settings.remember_sources(
            live.receivers
                .iter()
                .filter_map(|receiver| receiver.spec.as_ref())
                .filter(|known| **known != spec)
                .chain([&spec]),
        );
        app.send(Command::Connect(spec.clone()));
        app.go_live();
        self.awaited = Some(spec);
    }
}
