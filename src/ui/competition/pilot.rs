//! One pilot: where they stand, what the operator can say of them, and how to get there.

use egui::{Button, RichText, Ui};
use egui_material_icons::icons::ICON_STAR;

use super::controls::{self, ago};
use super::dialogs::{Dialog, PhonedPosition, PilotForm};
use super::{Desk, is_favourite, qr, task};
use crate::field::retrieve::{geo_link, navigation_link};
use crate::field::{Edit, Role, Row};
use crate::model::competition::Declared;
use crate::model::roster::{Pilot, PilotId};
use crate::model::{DeviceId, Origin};
use crate::ui::Shared;
use crate::ui::rows::state_colour;
use crate::ui::widgets;
use crate::words;

const STATES: [(Declared, &str); 6] = [
    (Declared::Safe, "Landed well"),
    (Declared::NeedsRide, "Needs a ride"),
    (Declared::InVehicle, "In a vehicle"),
    (Declared::Back, "Back"),
    (Declared::DidNotFly, "Did not fly"),
    (Declared::Flying, "Still flying"),
];

pub(super) fn title(pilot: &Pilot, app: &Shared) -> String {
    if is_favourite(pilot, &app.settings) {
        format!("{} {}", pilot.label(), ICON_STAR.codepoint)
    } else {
        pilot.label()
    }
}

pub fn open(ui: &Ui, desk: &mut Desk, pilot: &Pilot) {
    open_beside(ui.max_rect().left(), desk, pilot);
}

pub fn open_beside(panel_left: f32, desk: &mut Desk, pilot: &Pilot) {
    desk.dialog = Some(Dialog::Card(Card {
        pilot: pilot.id.clone(),
        name: pilot.label(),
        panel_left,
        web_link: false,
        code: None,
    }));
}

pub(super) fn is_open(desk: &Desk, pilot: &Pilot) -> bool {
    matches!(&desk.dialog, Some(Dialog::Card(card)) if card.pilot == pilot.id)
}

pub(super) fn declare(app: &mut Shared, rows: &[&Row], state: Declared) {
    app.edit(Edit::Declare {
        pilots: rows.iter().map(|row| row.pilot.id.clone()).collect(),
        state,
        insist: false,
    });
}

/// The part of a row's details that concerns a pilot.
pub fn section(ui: &mut Ui, desk: &mut Desk, app: &mut Shared, row: &Row) {
    if row.is_pilot() {
        // The heading of the details has the state.
        widgets::hint(ui, words::pilots::provenance(row, app.at));
        marks(ui, app, row);
        if ui.button("Pilot's card…").clicked() {
            open(ui, desk, &row.pilot);
        }
    }
    pair_button(ui, desk, app, row);
}

fn pair_button(ui: &mut Ui, desk: &mut Desk, app: &Shared, row: &Row) {
    let unpaired: Option<DeviceId> =
        row.device.filter(|_| app.view.has_list && matches!(row.role, Role::Unlisted | Role::Bystander));
    if let Some(device) = unpaired.filter(|_| ui.button("Pair with a pilot…").clicked()) {
        desk.dialog = Some(Dialog::Pairing(super::dialogs::Pairing::of(device)));
    }
}

fn standing(ui: &mut Ui, app: &mut Shared, row: &Row) {
    let colour = row.state.map_or(app.palette.secondary, |state| state_colour(state, app.palette));
    ui.horizontal_wrapped(|ui| {
        ui.label(RichText::new(words::pilots::status(row, app.at)).strong().color(colour));
        widgets::hint(ui, words::pilots::provenance(row, app.at));
    });
    marks(ui, app, row);
}

/// The race comes last: its text grows, and must not move a button from under the pointer.
fn marks(ui: &mut Ui, app: &mut Shared, row: &Row) {
    let said = row.state.filter(|_| row.said.is_some_and(|(origin, _)| origin == Origin::Operator));
    for states in STATES.chunks(3) {
        ui.columns(states.len(), |columns| {
            for (ui, (state, words)) in columns.iter_mut().zip(states) {
                ui.spacing_mut().button_padding.x = 4.0;
                let button = Button::new(*words).selected(said == Some((*state).into()));
                if ui.vertical_centered_justified(|ui| ui.add(button)).inner.clicked() {
                    declare(app, &[row], *state);
                }
            }
        });
    }
    if let Some(placing) = app.view.placing(&row.pilot.id).filter(|placing| placing.last_fix.is_some()) {
        ui.label(task::progress_sentence(placing, app));
    }
}

pub(super) struct Card {
    pub pilot: PilotId,
    pub name: String,
    /// The edge of the panel that it was opened from, and stands beside.
    pub panel_left: f32,
    web_link: bool,
    code: Option<qr::Code>,
}

impl Card {
    pub fn show(&mut self, ui: &mut Ui, desk: &mut Desk, app: &mut Shared) -> bool {
        let view = app.view.clone();
        let Some(row) = view.get(&self.pilot) else { return false };
        let pilot = &row.pilot;
        let devices: Vec<String> = pilot.devices.iter().map(ToString::to_string).collect();
        let facts = [&pilot.phone, &pilot.glider, &pilot.colours, &pilot.nation, &pilot.group]
            .into_iter()
            .chain(&devices);
        let facts: Vec<&str> = facts.map(String::as_str).filter(|fact| !fact.is_empty()).collect();
        if !facts.is_empty() {
            ui.label(facts.join(" · "));
        }
        let stays = self.directions(ui, app, row);
        // A vehicle, another aircraft or a weather station has a place, but no state to set.
        if row.is_pilot() || row.role == Role::Bystander {
            ui.separator();
            standing(ui, app, row);
            ui.separator();
            ui.horizontal_wrapped(|ui| {
                more_actions(ui, desk, app, pilot);
                pair_button(ui, desk, app, row);
            });
        }
        stays
    }

    /// False when the card must make way for the map.
    fn directions(&mut self, ui: &mut Ui, app: &mut Shared, row: &Row) -> bool {
        let Some(seen) = &row.position else {
            widgets::hint(ui, "No position yet. Enter one when the pilot phones in.");
            return true;
        };
        let mut stays = true;
        ui.label("Scan the code with a phone's camera for directions");
        ui.horizontal_top(|ui| {
            let link = if self.web_link { navigation_link(seen.position) } else { geo_link(seen.position) };
            qr::Code::of(&mut self.code, link).show(ui, "QR code for navigation", 168.0);
            ui.vertical(|ui| {
                controls::heading(
                    ui,
                    format!("{}{}", if seen.approximate { "Near " } else { "" }, seen.position),
                );
                let how = if seen.origin == Origin::Radio { "By radio" } else { "Phoned in" };
                widgets::hint(ui, format!("{how}, {}", ago(seen.time, app)));
                ui.checkbox(&mut self.web_link, "Code for Google Maps").on_hover_text(
                    "For an iPhone. The plain code opens any map app on Android, offline too.",
                );
                if ui.button("Show on map").clicked() {
                    app.show_on_map(seen.position);
                    stays = false;
                }
                if ui.button("Copy link").clicked() {
                    app.copy("Link", navigation_link(seen.position));
                }
                if ui.button("Copy line for a chat").clicked() {
                    app.copy("Line", words::pilots::chat_line(row, app.at, &app.zone));
                }
            });
        });
        stays
    }
}

fn more_actions(ui: &mut Ui, desk: &mut Desk, app: &mut Shared, pilot: &Pilot) {
    if ui.button("Phoned in…").clicked() {
        desk.dialog = Some(Dialog::Phoned(PhonedPosition::of(pilot)));
    }
    if app.day.competition().list().get(&pilot.id).is_none() {
        return;
    }
    if ui.button("Edit…").clicked() {
        desk.dialog = Some(Dialog::PilotForm(PilotForm::of(pilot)));
    }
    if ui.button("Device…").on_hover_text("Pair, swap or add a device").clicked() {
        desk.dialog = Some(Dialog::Pairing(super::dialogs::Pairing::for_pilot(pilot)));
    }
    let mut favourite = is_favourite(pilot, &app.settings);
    if ui.checkbox(&mut favourite, "Favourite").on_hover_text("On this laptop only").changed() {
        let favourites = app.settings.favourites.get_or_insert_default();
        _ = if favourite { favourites.insert(pilot.label()) } else { favourites.remove(&pilot.label()) };
        app.rebuild_rows();
    }
    let mut withdrawn = pilot.withdrawn;
    if ui.checkbox(&mut withdrawn, "Withdrawn").on_hover_text("They fly no more tasks").changed() {
        app.edit(Edit::SavePilot {
            before: Some(pilot.clone().into()),
            after: Pilot { withdrawn, ..pilot.clone() }.into(),
        });
    }
}
