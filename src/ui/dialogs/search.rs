//! One box that finds pilots, commands, coordinates and places.

use egui::{Button, Key, Modifiers, RichText, Ui};

use super::Dialog;
use crate::geo::spelling::parse_position;
use crate::geo::{LatLon, compass_point};
use crate::land::Place;
use crate::model::roster::PilotId;
use crate::ui::action::{Action, Actions, NamedAction};
use crate::ui::kit::widgets::{self, Named};
use crate::ui::shown::Shown;
use crate::words::say;

const MAX_RESULTS: usize = 9;
/// Of each kind, where there are others to show too.
const FEW: usize = 3;

#[derive(Default)]
pub struct Search {
    query: String,
    highlighted: usize,
    /// Finding these reads every name, so they are kept while the query stays.
    places: Vec<Place>,
    places_are_partial: bool,
}

enum Found {
    Position(LatLon),
    Row(PilotId),
    Action(NamedAction),
}

impl Dialog for Search {
    fn title(&self) -> String {
        say!("search-title")
    }

    fn width(&self) -> f32 {
        480.0
    }

    fn show(&mut self, ui: &mut Ui, shown: &Shown, out: &mut Actions) -> bool {
        let [up, down, enter] = [Key::ArrowUp, Key::ArrowDown, Key::Enter]
            .map(|key| ui.input_mut(|input| input.consume_key(Modifiers::NONE, key)));
        let field = widgets::field(ui, &say!("search-field"), &say!("search-hint"), &mut self.query);
        field.request_focus();
        if field.changed() || self.places_are_partial && !shown.places.is_loading() {
            let query = self.query.trim();
            let is_a_name = query.chars().filter(|letter| letter.is_alphabetic()).count() >= 2;
            self.places = if is_a_name {
                shown.places.search(query, shown.map.centre, MAX_RESULTS)
            } else {
                Vec::new()
            };
            self.places_are_partial = shown.places.is_loading();
        }
        if self.places_are_partial {
            ui.ctx().request_repaint_after_secs(0.1);
        }
        let results = self.find(shown);
        let moved = (self.highlighted + usize::from(down)).saturating_sub(usize::from(up));
        self.highlighted = if field.changed() { 0 } else { moved.min(results.len().saturating_sub(1)) };
        if results.is_empty() && !self.places_are_partial {
            widgets::hint(ui, say!("search-nothing"));
        }
        let mut chosen = results.get(self.highlighted).filter(|_| enter).map(|(found, ..)| found);
        ui.spacing_mut().item_spacing.y = 0.0;
        for (index, (found, text, aside)) in results.iter().enumerate() {
            let button = Button::selectable(index == self.highlighted, text)
                .right_text(RichText::new(aside).color(shown.palette.secondary))
                .min_size([ui.available_width(), 0.0].into())
                .truncate();
            chosen = chosen.or(ui.add(button).named(text).clicked().then_some(found));
        }
        match chosen {
            Some(Found::Position(position)) => {
                out.show_on_map(*position);
                out.push(Action::Pin(Some(*position)));
            }
            Some(Found::Row(id)) => out.show_row(id.clone()),
            Some(Found::Action(action)) => action.run(shown, out),
            None => {}
        }
        chosen.is_none()
    }
}

impl Search {
    /// Each with its words, and what stands beside them.
    fn find(&self, shown: &Shown) -> Vec<(Found, String, String)> {
        let (query, centre) = (self.query.trim(), shown.map.centre);
        let position = parse_position(query, Some(centre)).ok().map(|reading| {
            let (words, aside) = (
                say!("search-go-to", position = reading.position.to_string()),
                shown.place_words(reading.position),
            );
            (Found::Position(reading.position), words, aside.unwrap_or_default())
        });
        let rows = shown.rows.all.iter().filter(|_| !query.is_empty());
        let mut rows: Vec<_> = rows.filter_map(|row| Some((row.likeness(query)?, row))).collect();
        rows.sort_by_key(|(likeness, row)| (*likeness, row.label.len(), row.urgency()));
        let rows =
            rows.into_iter().map(|(_, row)| (Found::Row(row.id().clone()), row.label.clone(), row.status()));
        let lower = query.to_lowercase();
        let is_wanted = |action: &NamedAction| {
            let label = action.label().to_lowercase();
            *action != NamedAction::SearchAnything
                && action.applies(shown)
                && lower.split_whitespace().all(|word| label.contains(word))
        };
        let keys = |action: NamedAction| action.keys(&shown.ctx).unwrap_or_default();
        let actions: Vec<_> = NamedAction::all()
            .filter(is_wanted)
            .map(|action| (Found::Action(action), action.label(), keys(action)))
            .collect();
        let places = self.places.iter().map(|place| {
            let distance = shown.settings.units.distance(centre.distance_m(place.position));
            let aside = say!(
                "search-place",
                distance = distance,
                point = compass_point(centre.bearing_deg(place.position))
            );
            (Found::Position(place.position), place.name.clone(), aside)
        });
        let (few_actions, few_places) = (actions.len().min(FEW), self.places.len().min(FEW));
        let first = position.into_iter().chain(rows).take(MAX_RESULTS - few_actions - few_places);
        first.chain(actions).take(MAX_RESULTS - few_places).chain(places).take(MAX_RESULTS).collect()
    }
}
