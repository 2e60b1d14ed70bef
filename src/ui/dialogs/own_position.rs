//! Where this station is: from the GPS, typed, or picked on the map.

use egui::{Button, Ui};
use egui_material_icons::icons::ICON_PIN_DROP;

use crate::geo::LatLon;
use crate::geo::spelling::parse_position;
use crate::model::span_words;
use crate::ui::action::{Actions, Gesture, Look, Sketch};
use crate::ui::kit::widgets::{self, Named};
use crate::ui::shown::Shown;
use crate::words::say;

#[derive(Default)]
pub struct OwnPosition {
    typed: String,
    is_picking: bool,
    picked: Option<LatLon>,
    /// What was typed, or else the position in force.
    pin: Option<LatLon>,
}

impl OwnPosition {
    /// Whether another position is half entered.
    pub fn is_changing(&self) -> bool {
        self.is_picking || !self.typed.trim().is_empty()
    }

    pub fn sketch(&self) -> Sketch {
        Sketch { takes_clicks: self.is_picking, pin: self.pin, ..Sketch::default() }
    }

    pub fn take(&mut self, gesture: &Gesture) {
        if let Gesture::Click { at, .. } = gesture
            && std::mem::take(&mut self.is_picking)
        {
            self.picked = Some(*at);
        }
    }

    pub fn show(&mut self, ui: &mut Ui, shown: &Shown, out: &mut Actions) {
        in_force(ui, shown);
        let (name, hint) = (say!("position-field"), say!("position-field-hint"));
        let field = widgets::field(ui, &name, &hint, &mut self.typed);
        let reading = Some(self.typed.trim())
            .filter(|text| !text.is_empty())
            .map(|text| parse_position(text, Some(shown.map.centre)));
        match &reading {
            Some(Ok(reading)) => {
                widgets::hint(ui, say!("position-read-as", position = reading.position.to_string()));
                reading.caution.iter().for_each(|caution| _ = widgets::caution(ui, caution));
            }
            Some(Err(error)) => _ = widgets::caution(ui, &error.to_string()),
            None => {}
        }
        let typed = reading.and_then(Result::ok).map(|reading| reading.position);
        self.pin = typed.or(shown.live.own_position);
        ui.horizontal_wrapped(|ui| {
            let pick = say!("position-pick");
            let button = Button::new(widgets::with_icon(ICON_PIN_DROP, &pick)).selected(self.is_picking);
            if ui.add(button).named(&pick).clicked() {
                self.is_picking ^= true;
                out.look(Look::In3d(false));
            }
            if typed.is_some()
                && (widgets::primary(ui, true, &say!("position-use")).clicked()
                    || widgets::entered(ui, &field))
            {
                self.picked = typed;
            }
        });
        if self.is_picking {
            ui.colored_label(shown.palette.selection, say!("position-click"));
        }
        if let Some(position) = self.picked.take() {
            out.set(move |settings| settings.own_position = Some(position));
            *self = Self { pin: Some(position), ..Self::default() };
        }
    }
}

fn in_force(ui: &mut Ui, shown: &Shown) {
    let gps_age = shown.live.gps_fix.map(|time| shown.now.since(time));
    let Some(position) = shown.live.own_position else { return };
    let (coordinates, is_by_hand) = (position.to_string(), Some(position) == shown.settings.own_position);
    ui.label(match gps_age.filter(|_| !is_by_hand) {
        Some(age) => say!("position-from-gps", position = coordinates, ago = widgets::ago(age)),
        None => say!("position-by-hand", position = coordinates),
    });
    if let Some(place) = shown.place_words(position) {
        widgets::hint(ui, place);
    }
    if let Some(age) = gps_age.filter(|age| age.as_secs() >= 60) {
        widgets::caution(ui, &say!("position-no-fix", span = span_words(age)));
    }
}
