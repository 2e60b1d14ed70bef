//! One pilot on the board: where they are, for how long, and the two things to do about it.

use egui::{Align, FontId, Layout, Ui, UiBuilder, vec2};
use egui_material_icons::icons::ICON_AIRPORT_SHUTTLE;

use super::Drawing;
use crate::field::retrieve::Base;
use crate::field::{Edit, Position, Row};
use crate::geo::{LatLon, compass_point};
use crate::model::competition::Declared;
use crate::model::{self, State, span_words};
use crate::ui::action::Form;
use crate::ui::kit::line::{self, DETAIL};
use crate::ui::kit::style::{self, BODY, TARGET_HEIGHT};
use crate::ui::kit::widgets;
use crate::ui::panels::pilots::answer_clicks;
use crate::ui::shown::Shown;
use crate::words::{self, say};

const HEIGHT: f32 = 72.0;
/// A click this soon after a row has moved was meant for the one that stood there.
const REACTION_S: f64 = 0.6;

/// What a distance is measured from.
#[derive(Clone, Copy)]
pub(super) enum Origin {
    Base(Base),
    Vehicle(LatLon),
    LastStop(LatLon),
}

impl Drawing<'_> {
    /// `number` is its place in a vehicle's run.
    pub(super) fn stop(&mut self, ui: &mut Ui, row: &Row, number: Option<usize>, from: Option<Origin>) {
        let (shown, palette, pilot) = (self.shown, self.shown.palette, row.label.as_str());
        let title = number
            .map_or_else(|| pilot.to_owned(), |number| say!("retrieve-stop", number = number, pilot = pilot));
        let (status, [place, when]) = (status(row, shown), whereabouts(row, shown));
        let way =
            from.zip(row.position.as_ref()).map(|(from, seen)| way(from, seen, shown)).unwrap_or_default();
        let name = || format!("{title}, {status}, {place}, {when}, {way}");
        let response = line::clickable(ui, HEIGHT, shown.is_selected(row), name);
        answer_clicks(&response, row, shown, self.out);

        let inner = response.rect.shrink2(vec2(line::INSET, 2.0));
        let first = inner.with_max_y(inner.top() + TARGET_HEIGHT);
        let corner = UiBuilder::new()
            .id_salt(&row.pilot.id)
            .max_rect(first)
            .layout(Layout::right_to_left(Align::Center));
        let (is_steady, mut buttons) = (self.is_steady(ui, row, inner.top()), ui.new_child(corner));
        self.buttons(&mut buttons, row, is_steady);
        if !ui.is_rect_visible(response.rect) {
            return;
        }
        let colour = shown.rows.get(&row.pilot.id).map_or(palette.text, |drawn| drawn.colour(palette));
        let (first, detail) = (first.with_max_x(buttons.min_rect().left()), FontId::proportional(DETAIL));
        line::pair(ui, first, (&title, &style::bold(BODY), palette.text), ("", colour));
        let below = |by: f32| inner.with_max_y(inner.top() + 18.0).translate(vec2(0.0, by));
        line::pair(ui, below(28.0), (&place, &detail, palette.text), (&when, palette.secondary));
        line::pair(ui, below(46.0), (&way, &detail, palette.secondary), (&status, colour));
    }

    fn is_steady(&mut self, ui: &Ui, row: &Row, top: f32) -> bool {
        let (now, place) = (ui.input(|input| input.time), top - self.top);
        let since = match self.places_before.get(&row.pilot.id) {
            Some((before, since)) if (before - place).abs() < 2.0 => *since,
            None if self.places_before.is_empty() => f64::MIN,
            _ => now,
        };
        self.board.places.insert(row.pilot.id.clone(), (place, since));
        now - since > REACTION_S
    }

    fn buttons(&mut self, ui: &mut Ui, row: &Row, is_steady: bool) {
        let (day, pilot) = (&self.shown.day, row.label.as_str());
        let (vehicles, pilots) = (day.competition().vehicles(), vec![row.pilot.id.clone()]);
        (ui.spacing_mut().item_spacing.x, ui.spacing_mut().button_padding.x) = (2.0, 6.0);
        let on_board = ui.button(say!("retrieve-on-board"));
        let on_board = on_board.accessible_name(say!("retrieve-on-board-name", pilot = pilot));
        if on_board.clicked() && is_steady && self.board.guard.lets_pass(ui) {
            match row.vehicle.clone().or_else(|| Some(vehicles.first()?.name.clone())) {
                _ if day.must_ask_which_vehicle(row) => {
                    self.out.open(Form::MarkAll { state: Declared::InVehicle, pilots })
                }
                Some(vehicle) => self.out.edit(Edit::Board { pilots, vehicle, insist: false }),
                None => self.out.edit(Edit::Declare { pilots, state: Declared::InVehicle, insist: false }),
            }
        }
        if vehicles.is_empty() {
            return;
        }
        let button =
            widgets::icon_button(ui, ICON_AIRPORT_SHUTTLE, &say!("retrieve-vehicle-for", pilot = pilot));
        line::menu(&button, |ui| {
            let choices = vehicles.iter().map(|vehicle| Some(vehicle.name.clone())).chain([None]);
            for vehicle in choices.filter(|vehicle| *vehicle != row.vehicle) {
                let words = match &vehicle {
                    Some(name) => say!("retrieve-send", vehicle = name.as_str()),
                    None => say!("retrieve-send-none"),
                };
                if widgets::menu_item(ui, &words).clicked() {
                    self.out.edit(Edit::Assign(vec![(row.pilot.id.clone(), vehicle)]));
                }
            }
        });
    }
}

fn status(row: &Row, shown: &Shown) -> String {
    let status = words::pilots::status(row, shown.at);
    match row.said.map(|(_, since)| span_words(shown.at.since(since))) {
        Some(span) if row.is(State::NeedsRide) && row.reason.is_none() => say!("retrieve-waits", span = span),
        Some(span) if !row.is(State::LandedUnconfirmed) => {
            say!("retrieve-status-for", status = status, span = span)
        }
        _ => status,
    }
}

/// The place by name, and when they were there.
fn whereabouts(row: &Row, shown: &Shown) -> [String; 2] {
    let Some(seen) = &row.position else { return [say!("retrieve-no-position"), String::new()] };
    let time = shown.short_clock(seen.time);
    let when = match seen.origin {
        model::Origin::Radio => say!("retrieve-by-radio", time = time),
        model::Origin::Operator => say!("retrieve-by-phone", time = time),
    };
    [shown.place_words(seen.position).unwrap_or_else(|| seen.position.to_string()), when]
}

fn way(from: Origin, seen: &Position, shown: &Shown) -> String {
    let (Origin::Base(Base { position, .. }) | Origin::Vehicle(position) | Origin::LastStop(position)) = from;
    let distance = shown.settings.units.distance(position.distance_m(seen.position));
    let direction = compass_point(position.bearing_deg(seen.position));
    match from {
        Origin::Base(Base { is_here: true, .. }) => {
            say!("retrieve-from-here", distance = distance, direction = direction)
        }
        Origin::Base(_) => say!("retrieve-from-goal", distance = distance, direction = direction),
        Origin::Vehicle(_) => say!("retrieve-from-vehicle", distance = distance, direction = direction),
        Origin::LastStop(_) => say!("retrieve-from-stop", distance = distance, direction = direction),
    }
}
