//! One pilot: where they stand, what the operator can say of them, and how to get there.

use egui::{Button, RichText, Ui};
use egui_material_icons::icons::ICON_STAR;

use super::controls::{self, ago};
use super::dialogs::{Dialog, PhonedPosition, PilotForm};
use super::{Desk, qr, record, task};
use crate::fanet::Address;
use crate::field::accounting::{Account, Origin, Status, Whereabouts};
use crate::field::retrieve::{chat_line, geo_link, navigation_link};
use crate::model::competition::{Change, Declared};
use crate::model::roster::{Pilot, PilotId};
use crate::ui::Shared;
use crate::ui::widgets;

const STATES: [(Declared, &str); 6] = [
    (Declared::Safe, "Landed well"),
    (Declared::NeedsRide, "Needs a ride"),
    (Declared::InVehicle, "In a vehicle"),
    (Declared::Back, "Back"),
    (Declared::DidNotFly, "Did not fly"),
    (Declared::Flying, "Still flying"),
];

pub(super) fn title(pilot: &Pilot) -> String {
    if pilot.favourite { format!("{} {}", pilot.label(), ICON_STAR.codepoint) } else { pilot.label() }
}

pub(super) fn open(ui: &Ui, desk: &mut Desk, pilot: &Pilot) {
    open_beside(ui.max_rect().left(), desk, pilot);
}

pub fn open_beside(panel_left: f32, desk: &mut Desk, pilot: &Pilot) {
    desk.dialog = Some(Dialog::Card(Card {
        pilot: pilot.id.clone(),
        device: pilot.devices.first().copied(),
        name: pilot.label(),
        panel_left,
        web_link: false,
        code: None,
    }));
}

/// For any station that has a position, a pilot's or not.
pub fn directions_button(ui: &mut Ui, desk: &mut Desk, app: &Shared, device: Address) {
    if ui.button("Directions…").clicked() {
        open(ui, desk, &app.day.pilot_with(device, app.at));
    }
}

pub(super) fn is_open(desk: &Desk, pilot: &Pilot) -> bool {
    matches!(&desk.dialog, Some(Dialog::Card(card)) if card.pilot == pilot.id)
}

pub(super) fn declare(desk: &mut Desk, app: &mut Shared, pilots: &[&Account], state: Declared) {
    let who = match pilots {
        [only] => only.pilot.label(),
        _ => controls::counted(pilots.len(), "pilot"),
    };
    let ids = || pilots.iter().map(|account| account.pilot.id.clone());
    let what = format!("{who}: {}", Status::from(state).words().to_lowercase());
    desk.act(
        app,
        what,
        ids().map(|pilot| Change::Declared { pilot, state }),
        ids().map(|pilot| Change::DeclarationUndone { pilot }),
    );
}

/// The part of a station's details that concerns its pilot.
pub fn section(ui: &mut Ui, desk: &mut Desk, app: &mut Shared, device: Address) {
    let overview = desk.overview.clone();
    if let Some(account) =
        overview.accounts.pilots.iter().find(|account| account.pilot.devices.contains(&device))
    {
        standing(ui, desk, app, account);
        if ui.button("Pilot's card…").clicked() {
            open(ui, desk, &account.pilot);
        }
    } else if overview.unlisted.contains(&device) {
        pair_button(ui, desk, device);
    }
}

fn pair_button(ui: &mut Ui, desk: &mut Desk, device: Address) {
    if ui.button("Pair with a pilot…").clicked() {
        desk.dialog = Some(Dialog::Pairing(super::dialogs::Pairing::of(device)));
    }
}

fn standing(ui: &mut Ui, desk: &mut Desk, app: &mut Shared, account: &Account) {
    let status = account.standing.status;
    ui.horizontal_wrapped(|ui| {
        ui.label(RichText::new(status.words()).strong().color(controls::status_colour(status, app.palette)));
        widgets::hint(ui, controls::provenance(account, app));
    });
    if let Some(placing) = desk
        .overview
        .placings
        .iter()
        .find(|placing| placing.pilot.id == account.pilot.id && placing.last_fix.is_some())
    {
        ui.label(task::progress_sentence(placing, app));
    }
    let said =
        account.standing.source.is_some_and(|(origin, _)| origin == Origin::Operator).then_some(status);
    for states in STATES.chunks(3) {
        ui.columns(states.len(), |columns| {
            for (ui, (state, words)) in columns.iter_mut().zip(states) {
                ui.spacing_mut().button_padding.x = 4.0;
                let button = Button::new(*words).selected(said == Some((*state).into()));
                if ui.vertical_centered_justified(|ui| ui.add(button)).inner.clicked() {
                    declare(desk, app, &[account], *state);
                }
            }
        });
    }
}

pub(super) struct Card {
    pub pilot: PilotId,
    device: Option<Address>,
    pub name: String,
    /// The edge of the panel that it was opened from, and stands beside.
    pub panel_left: f32,
    web_link: bool,
    code: Option<qr::Code>,
}

impl Card {
    pub fn show(&mut self, ui: &mut Ui, desk: &mut Desk, app: &mut Shared) -> bool {
        let overview = desk.overview.clone();
        let Some(account) = overview.account(&self.pilot) else {
            return self.show_station(ui, app).unwrap_or(false);
        };
        let pilot = &account.pilot;
        let devices: Vec<String> = pilot.devices.iter().map(ToString::to_string).collect();
        let facts = [&pilot.phone, &pilot.glider, &pilot.colours, &pilot.nation, &pilot.group]
            .into_iter()
            .chain(&devices);
        let facts: Vec<&str> = facts.map(String::as_str).filter(|fact| !fact.is_empty()).collect();
        if !facts.is_empty() {
            ui.label(facts.join(" · "));
        }
        let stays = self.directions(ui, app, account, account.standing.status.words());
        ui.separator();
        standing(ui, desk, app, account);
        ui.separator();
        if overview.accounts.get(&self.pilot).is_some() {
            ui.horizontal_wrapped(|ui| more_actions(ui, desk, app, pilot));
        } else if let Some(device) = self.device {
            pair_button(ui, desk, device);
        }
        stays
    }

    /// A vehicle, another aircraft or a weather station has a place, but no state to set.
    fn show_station(&mut self, ui: &mut Ui, app: &mut Shared) -> Option<bool> {
        let (day, rows, device) = (app.day.clone(), app.rows.clone(), self.device?);
        let (time, position) = day.station(device)?.position(app.at)?;
        let account = Account {
            whereabouts: Some(Whereabouts { position, time, origin: Origin::Radio, approximate: false }),
            ..day.account(day.pilot_with(device, app.at), app.at, &app.settings.watch)
        };
        let state = rows.get(device)?.status();
        Some(self.directions(ui, app, &account, state))
    }

    /// False when the card must make way for the map.
    fn directions(&mut self, ui: &mut Ui, app: &mut Shared, account: &Account, state: &str) -> bool {
        let Some(seen) = account.whereabouts else {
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
                    app.copy("Line", chat_line(account, state, |time| app.clock(time)));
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
    if app.day.competition.list().get(&pilot.id).is_none() {
        return;
    }
    if ui.button("Edit…").clicked() {
        desk.dialog = Some(Dialog::PilotForm(PilotForm::of(pilot)));
    }
    if ui.button("Device…").on_hover_text("Pair, swap or add a device").clicked() {
        desk.dialog = Some(Dialog::Pairing(super::dialogs::Pairing::for_pilot(pilot)));
    }
    let mut favourite = pilot.favourite;
    if ui.checkbox(&mut favourite, "Favourite").changed() {
        record(app, [Change::Pilot { pilot: Pilot { favourite, ..pilot.clone() } }]);
    }
}
