//! One box that finds pilots, coordinates and commands.

use egui::{Button, Key, Modifiers, Ui};

use crate::geo::LatLon;
use crate::geo::spelling::parse_position;
use crate::model::roster::PilotId;
use crate::ui::Shared;
use crate::ui::action::Action;
use crate::ui::widgets::{self, Named};

const MAX_RESULTS: usize = 9;

#[derive(Default)]
pub struct Search {
    query: String,
    highlighted: usize,
}

#[derive(Clone)]
enum Found {
    Place(LatLon),
    Row(PilotId),
    Action(Action),
}

pub fn show(ui: &mut Ui, state: &mut Search, app: &mut Shared) -> bool {
    let [up, down, enter] = [Key::ArrowUp, Key::ArrowDown, Key::Enter]
        .map(|key| ui.input_mut(|input| input.consume_key(Modifiers::NONE, key)));
    let field =
        widgets::field(ui, "Search for anything", "A pilot, coordinates or a command", &mut state.query);
    field.request_focus();
    let results = find(state.query.trim(), app);
    let moved = (state.highlighted + usize::from(down)).saturating_sub(usize::from(up));
    state.highlighted = if field.changed() { 0 } else { moved.min(results.len().saturating_sub(1)) };
    if results.is_empty() {
        widgets::hint(
            ui,
            "Nothing matches. Try part of a name, a number, or coordinates such as 45.81, 6.25",
        );
    }
    let mut chosen = results.get(state.highlighted).filter(|_| enter).map(|(found, ..)| found);
    for (index, (found, text, aside)) in results.iter().enumerate() {
        let button = Button::selectable(index == state.highlighted, text)
            .right_text(aside)
            .min_size([ui.available_width(), 0.0].into())
            .truncate();
        chosen = chosen.or(ui.add(button).named(text).clicked().then_some(found));
    }
    match chosen.cloned() {
        Some(Found::Place(position)) => app.show_on_map(position),
        Some(Found::Row(id)) => app.show_row(id),
        Some(Found::Action(action)) => action.run(app),
        None => {}
    }
    chosen.is_none()
}

fn find(query: &str, app: &Shared) -> Vec<(Found, String, String)> {
    let place = parse_position(query, Some(app.camera.centre())).ok().map(|reading| {
        (Found::Place(reading.position), format!("Go to {}", reading.position), String::new())
    });
    let rows = app.rows.all.iter().filter(|row| !query.is_empty() && row.matches(query));
    let mut rows: Vec<_> = rows.collect();
    let lower = query.to_lowercase();
    // A number is more likely a pilot's own than a part of somebody's address.
    rows.sort_by_cached_key(|row| {
        (!row.label.to_lowercase().contains(&lower), row.label.len(), row.urgency())
    });
    let rows = rows.into_iter().map(|row| (Found::Row(row.id().clone()), row.label.clone(), row.status()));
    let actions = Action::all().filter(|action| {
        *action != Action::SearchAnything
            && lower.split_whitespace().all(|word| action.label().to_lowercase().contains(word))
    });
    let actions: Vec<_> = actions
        .map(|action| {
            (Found::Action(action), action.label().to_owned(), action.keys(&app.ctx).unwrap_or_default())
        })
        .collect();
    place
        .into_iter()
        .chain(rows.take(MAX_RESULTS - actions.len().min(3)))
        .chain(actions)
        .take(MAX_RESULTS)
        .collect()
}
