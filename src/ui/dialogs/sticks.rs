//! LoRa sticks and boards on the connect screen. One that does not name itself might be any USB
//! tool, so it cannot be connected until the user has said what it is.

use egui::{Label, Ui};

use super::connect::connect_button;
use crate::link::radio::{BridgeKind, Plugged, System, Target, plugged_bridges};
use crate::link::spec::ReceiverSpec;
use crate::ui::kit::widgets;
use crate::words::say;

#[derive(Default)]
pub(super) struct Sticks {
    offers: Vec<Offer>,
}

struct Offer {
    name: String,
    choices: Vec<Target>,
    chosen: Option<Target>,
}

impl Offer {
    fn of_usb(plugged: &Plugged) -> Self {
        let choices = plugged.choices();
        let chosen = choices.first().filter(|_| plugged.profile.is_some()).cloned();
        let name = chosen
            .as_ref()
            .map_or_else(|| say!("sticks-bridge", chip = plugged.bridge.name()), Target::description);
        Self { name, choices, chosen }
    }

    fn of_spi(path: &str) -> Self {
        Self {
            name: path.to_owned(),
            choices: Target::choices(BridgeKind::Spidev, path).collect(),
            chosen: None,
        }
    }
}

impl Sticks {
    pub fn scan(&mut self) {
        // The serial ports are still offered if USB cannot be listed, and `probe` says why.
        let bridges = plugged_bridges(&System::default()).unwrap_or_default();
        self.update(
            bridges
                .iter()
                .map(Offer::of_usb)
                .chain(System::spi_devices().iter().map(|path| Offer::of_spi(path)))
                .collect(),
        );
    }

    /// Keeps the user's choices for as long as the same things are plugged in.
    fn update(&mut self, offers: Vec<Offer>) {
        if !offers.iter().map(|offer| &offer.name).eq(self.offers.iter().map(|offer| &offer.name)) {
            self.offers = offers;
        }
    }

    pub fn is_empty(&self) -> bool {
        self.offers.is_empty()
    }

    /// The source to connect, when a button is pressed.
    pub fn show(&mut self, ui: &mut Ui, is_unused: impl Fn(&ReceiverSpec) -> bool) -> Option<ReceiverSpec> {
        let mut connect = None;
        for (index, Offer { name, choices, chosen }) in self.offers.iter_mut().enumerate() {
            let spec = chosen.as_ref().map(Target::spec).filter(&is_unused);
            let controls = |ui: &mut Ui| {
                if connect_button(ui, spec.is_some(), name) {
                    connect = spec;
                }
                if choices.len() > 1 {
                    let unset = chosen.is_none().then(|| (None, say!("sticks-which")));
                    let options: Vec<_> = unset
                        .into_iter()
                        .chain(choices.iter().map(|choice| (Some(choice.clone()), choice.title().to_owned())))
                        .collect();
                    ui.spacing_mut().combo_width = 190.0;
                    widgets::choice(
                        ui,
                        "stick",
                        &say!("sticks-radio-on", bridge = name.as_str()),
                        chosen,
                        &options,
                    );
                }
            };
            ui.push_id(index, |ui| {
                widgets::split_row(ui, controls, |ui| _ = ui.add(Label::new(&*name).truncate()))
            });
        }
        if self.offers.iter().any(|offer| offer.chosen.is_none()) {
            widgets::hint(ui, say!("sticks-unknown"));
        }
        connect
    }
}

#[cfg(test)]
mod tests {
    use egui_kittest::Harness;
    use egui_kittest::kittest::Queryable;

    use super::*;
    use crate::link::radio::UsbDevice;

    fn offers() -> Vec<Offer> {
        let device = |product: &str| UsbDevice {
            vendor_id: 0x1A86,
            product_id: 0x5512,
            product: product.into(),
            ..UsbDevice::default()
        };
        ["MESHTOAD", "USB UART-LPT"]
            .map(|product| Offer::of_usb(&Plugged::of(&device(product)).unwrap()))
            .into()
    }

    #[test]
    fn a_named_stick_takes_one_click_and_a_nameless_one_needs_a_choice() {
        let show = |ui: &mut Ui, (sticks, connected): &mut (Sticks, Vec<String>)| {
            // Fonts that are installed in one pass can be used in the next.
            if ui.ctx().cumulative_pass_nr() == 0 {
                return crate::ui::kit::style::install_fonts(ui.ctx());
            }
            sticks.update(offers());
            connected.extend(sticks.show(ui, |_| true).map(|spec| spec.to_string()));
        };
        let mut harness = Harness::new_ui_state(show, (Sticks::default(), Vec::new()));
        let nameless = "Connect CH341 USB bridge";
        for label in [
            nameless,
            "Connect Meshtoad (SX1262 on CH341)",
            "Radio on CH341 USB bridge",
            "PineDio USB",
            nameless,
        ] {
            harness.get_by_label(label).click();
            harness.run();
        }
        assert_eq!(harness.state().1, ["ch341:meshtoad", "ch341:pinedio"]);
    }
}
