//! One pilot on the board: where they are, for how long, and the two things to do about it.

use egui::{Align, Align2, FontId, Layout, Rect, Ui, UiBuilder, pos2, vec2};
use egui_material_icons::icons::ICON_AIRPORT_SHUTTLE;

use crate::field::retrieve::Base;
use crate::field::{Edit, Position, Row};
use crate::geo::{LatLon, compass_point};
use crate::model::competition::Declared;
use crate::model::{self, State, span_words};
use crate::ui::action::{Actions, Form};
use crate::ui::kit::line::{self, DETAIL, DoubleClickGuard};
use crate::ui::kit::style::{self, BODY, TARGET_HEIGHT};
use crate::ui::kit::widgets;
use crate::ui::panels::pilots::answer_clicks;
use crate::ui::shown::Shown;
use crate::words::{self, say};

const HEIGHT: f32 = 62.0;

/// What a distance is measured from.
#[derive(Clone, Copy)]
pub(super) enum Origin {
    Base(Base),
    Vehicle(LatLon),
    LastStop(LatLon),
}

pub(super) struct Stop<'a> {
    pub row: &'a Row,
    /// Its place in a vehicle's run.
    pub number: Option<usize>,
    pub from: Option<Origin>,
}

impl Stop<'_> {
    pub fn show(&self, ui: &mut Ui, guard: &mut DoubleClickGuard, shown: &Shown, out: &mut Actions) {
        ui.push_id(&self.row.pilot.id, |ui| self.draw(ui, guard, shown, out));
    }

    fn draw(&self, ui: &mut Ui, guard: &mut DoubleClickGuard, shown: &Shown, out: &mut Actions) {
        let (row, palette) = (self.row, shown.palette);
        let title = self.number.map_or_else(
            || row.label.clone(),
            |number| say!("retrieve-stop", number = number, pilot = row.label.as_str()),
        );
        let (status, [place, how]) = (self.status(shown), self.whereabouts(shown));
        let response = line::clickable(ui, HEIGHT, shown.is_selected(row), || {
            format!("{title}, {status}, {place}, {how}")
        });
        answer_clicks(&response, row, shown, out);

        let inner = response.rect.shrink2(vec2(line::INSET, 5.0));
        let corner = Rect::from_min_max(pos2(inner.left(), inner.bottom() - TARGET_HEIGHT), inner.max);
        let mut buttons =
            ui.new_child(UiBuilder::new().max_rect(corner).layout(Layout::right_to_left(Align::Center)));
        self.buttons(&mut buttons, guard, shown, out);
        if !ui.is_rect_visible(response.rect) {
            return;
        }
        let colour = shown.rows.get(&row.pilot.id).map_or(palette.text, |drawn| drawn.colour(palette));
        let (detail, room) = (FontId::proportional(DETAIL), buttons.min_rect().left() - inner.left() - 2.0);
        let status = line::text(
            ui,
            inner.right_top(),
            Align2::RIGHT_TOP,
            &status,
            &detail,
            colour,
            inner.width() * 0.6,
        );
        let width = status.left() - inner.left() - 8.0;
        line::text(ui, inner.left_top(), Align2::LEFT_TOP, &title, &style::bold(BODY), palette.text, width);
        line::text(
            ui,
            inner.left_top() + vec2(0.0, 19.0),
            Align2::LEFT_TOP,
            &place,
            &detail,
            palette.text,
            room,
        );
        line::text(
            ui,
            inner.left_top() + vec2(0.0, 36.0),
            Align2::LEFT_TOP,
            &how,
            &detail,
            palette.secondary,
            room,
        );
        response.on_hover_text(format!("{place}\n{how}"));
    }

    /// The heading says that someone who waits needs a ride.
    fn status(&self, shown: &Shown) -> String {
        let (row, status) = (self.row, words::pilots::status(self.row, shown.at));
        match row.said.map(|(_, since)| span_words(shown.at.since(since))) {
            Some(span) if row.is(State::NeedsRide) && row.reason.is_none() => {
                say!("retrieve-waits", span = span)
            }
            Some(span) if !row.is(State::LandedUnconfirmed) => {
                say!("retrieve-status-for", status = status, span = span)
            }
            _ => status,
        }
    }

    /// The place by name, and how far it is and how old.
    fn whereabouts(&self, shown: &Shown) -> [String; 2] {
        let Some(seen) = &self.row.position else {
            return [say!("retrieve-no-position"), say!("retrieve-ask-position")];
        };
        let place = shown.place_words(seen.position).unwrap_or_else(|| seen.position.to_string());
        let time = shown.short_clock(seen.time);
        let age = match seen.origin {
            model::Origin::Radio if !seen.is_stale(shown.at) && self.from.is_some() => None,
            model::Origin::Radio => Some(say!("retrieve-by-radio", time = time)),
            model::Origin::Operator => Some(say!("retrieve-by-phone", time = time)),
        };
        // The age comes first, since it must not be what is cut off.
        let parts: Vec<String> =
            age.into_iter().chain(self.from.map(|from| way(from, seen, shown))).collect();
        [place, parts.join(" · ")]
    }

    fn buttons(&self, ui: &mut Ui, guard: &mut DoubleClickGuard, shown: &Shown, out: &mut Actions) {
        let (row, vehicles) = (self.row, shown.day.competition().vehicles());
        let (pilot, pilots) = (row.label.as_str(), vec![row.pilot.id.clone()]);
        (ui.spacing_mut().item_spacing.x, ui.spacing_mut().button_padding.x) = (2.0, 7.0);
        let on_board = ui
            .button(say!("retrieve-on-board"))
            .accessible_name(say!("retrieve-on-board-name", pilot = pilot));
        if on_board.clicked() && guard.lets_pass(ui) {
            match row.vehicle.clone().or_else(|| Some(vehicles.first()?.name.clone())) {
                _ if shown.day.must_ask_which_vehicle(row) => {
                    out.open(Form::MarkAll { state: Declared::InVehicle, pilots })
                }
                Some(vehicle) => out.edit(Edit::Board { pilots, vehicle }),
                None => out.edit(Edit::Declare { pilots, state: Declared::InVehicle, insist: false }),
            }
        }
        if vehicles.is_empty() {
            return;
        }
        line::menu(
            &line::icon(ui, ICON_AIRPORT_SHUTTLE, &say!("retrieve-vehicle-for", pilot = pilot)),
            |ui| {
                let choices = vehicles.iter().map(|vehicle| Some(vehicle.name.clone())).chain([None]);
                for vehicle in choices.filter(|vehicle| *vehicle != row.vehicle) {
                    let words = vehicle.as_deref().map_or_else(
                        || say!("retrieve-send-none"),
                        |name| say!("retrieve-send", vehicle = name),
                    );
                    if widgets::menu_item(ui, &words).clicked() {
                        out.edit(Edit::Assign(vec![(row.pilot.id.clone(), vehicle)]));
                    }
                }
            },
        );
    }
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
