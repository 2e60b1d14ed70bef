//! Takes a position that came by phone, and shows how it was read before it is saved.

use egui::{RichText, TextEdit, Ui};

use super::{Shared, controls};
use crate::field::{Edit, Row, View};
use crate::geo::spelling::{Reading, parse_position};
use crate::geo::{LatLon, compass_point};
use crate::model::competition::Declared;
use crate::model::roster::{Pilot, PilotId};
use crate::ui::competition::retrieve::base;
use crate::ui::widgets;

/// Further than this from the last fix deserves a second look.
const SURPRISING_M: f64 = 15_000.0;

pub struct PhonedPosition {
    pilot: Option<PilotId>,
    /// The operator has turned down the pilot whose number the text gives.
    ignores_number: bool,
    focused: bool,
    search: String,
    text: String,
    /// A place that was only described, and clicked on the map.
    clicked: Option<LatLon>,
    state: Option<Declared>,
    /// What would be saved, for the map to show.
    pub preview: Option<LatLon>,
}

impl Default for PhonedPosition {
    fn default() -> Self {
        Self {
            pilot: None,
            ignores_number: false,
            focused: false,
            search: String::new(),
            text: String::new(),
            clicked: None,
            state: Some(Declared::NeedsRide),
            preview: None,
        }
    }
}

impl PhonedPosition {
    pub fn of(pilot: &Pilot) -> Self {
        Self { pilot: Some(pilot.id.clone()), ..Self::default() }
    }

    pub fn click(&mut self, position: LatLon) {
        self.clicked = Some(position);
    }

    pub fn show(&mut self, ui: &mut Ui, app: &mut Shared) -> bool {
        let view = app.view.clone();
        let field = TextEdit::multiline(&mut self.text)
            .hint_text("Paste coordinates, UTM, a plus code or a map link")
            .desired_rows(2)
            .desired_width(f32::INFINITY);
        let field = ui.add(field).accessible_name("Position");
        widgets::focus_once(ui, &field, &mut self.focused);
        if field.changed() {
            self.clicked = None;
        }
        let base = base(app).map(|(position, _)| position);
        let signed = parse_position(&self.text, base).ok().and_then(|reading| reading.pilot_number);
        let signer = signed
            .as_ref()
            .and_then(|number| app.day.competition().list().with_number(number))
            .map(|pilot| pilot.id.clone());
        let row = self
            .pilot
            .as_ref()
            .or(signer.as_ref().filter(|_| !self.ignores_number))
            .and_then(|id| view.get(id));
        let near = row.and_then(|row| row.position.as_ref()).map(|seen| seen.position).or(base);
        self.preview = match (self.clicked, parse_position(&self.text, near)) {
            (Some(clicked), _) => {
                ui.label(format!("Near {clicked}, clicked on the map"));
                Some(clicked)
            }
            (None, Ok(reading)) => Some(self.explain(ui, &reading)),
            (None, Err(error)) => {
                if self.text.trim().is_empty() {
                    _ = widgets::hint(ui, "Or click the place on the map")
                } else {
                    controls::caution(ui, error.to_string())
                }
                None
            }
        };
        ui.separator();
        match row {
            Some(row) => self.chosen_pilot(ui, row, app),
            None => self.choose_pilot(ui, &view),
        }
        if let Some(number) =
            signed.filter(|_| row.map(|row| &row.pilot.id) != signer.as_ref() || signer.is_none())
        {
            controls::caution(
                ui,
                format!("The text begins with the number {number}: check whose position it is"),
            );
        }
        ui.horizontal_wrapped(|ui| {
            ui.radio_value(&mut self.state, Some(Declared::NeedsRide), "Needs a ride");
            ui.radio_value(&mut self.state, Some(Declared::Safe), "Safe, no ride");
            ui.radio_value(&mut self.state, None, "Position only");
        });
        let ready = row.zip(self.preview);
        let saved = widgets::primary(ui, ready.is_some(), "Save position").clicked();
        if let Some((row, position)) = ready.filter(|_| saved) {
            app.edit(Edit::Locate {
                pilot: row.pilot.id.clone(),
                position,
                approximate: self.clicked.is_some(),
                state: self.state,
            });
            app.show_on_map(position);
        }
        !saved
    }

    fn explain(&mut self, ui: &mut Ui, reading: &Reading) -> LatLon {
        ui.label(format!("Read as {}: {}", reading.spelling, reading.position));
        reading.caution.iter().for_each(|caution| controls::caution(ui, caution));
        if let Some(other) = reading.alternative {
            controls::caution(ui, format!("With {}, it would be much nearer", other.slip));
            if ui.button(format!("Use {}", other.position)).clicked() {
                self.text =
                    format!("{} {}", reading.pilot_number.as_deref().unwrap_or_default(), other.position)
                        .trim()
                        .to_owned();
            }
        }
        reading.position
    }

    fn chosen_pilot(&mut self, ui: &mut Ui, row: &Row, app: &Shared) {
        ui.horizontal(|ui| {
            ui.label(RichText::new(row.pilot.label()).strong());
            if ui.button("Someone else").clicked() {
                (self.pilot, self.ignores_number) = (None, true);
            }
        });
        if let Some((seen, position)) = row.position.as_ref().zip(self.preview) {
            let (distance_m, direction) =
                (seen.position.distance_m(position), compass_point(seen.position.bearing_deg(position)));
            let text = format!(
                "{} {direction} of their last position, {}",
                app.settings.units.distance(distance_m),
                controls::ago(seen.time, app)
            );
            if distance_m > SURPRISING_M { controls::caution(ui, text) } else { _ = ui.label(text) }
        }
    }

    fn choose_pilot(&mut self, ui: &mut Ui, view: &View) {
        const OFFERED: usize = 4;
        controls::search_field(ui, &mut self.search, "Whose? Number or name");
        let mut matching: Vec<&Row> =
            view.pilots().filter(|row| controls::matches_search(&row.pilot, &self.search)).collect();
        matching.sort_by_key(|row| (row.pilot.plain_number() != self.search.trim(), row.state));
        if matching.is_empty() {
            widgets::hint(ui, "Nobody matches. Add the pilot in the Roster tab first.");
        }
        ui.horizontal_wrapped(|ui| {
            for row in matching.into_iter().take(OFFERED) {
                if ui.button(row.pilot.label()).clicked() {
                    self.pilot = Some(row.pilot.id.clone());
                }
            }
        });
    }
}
