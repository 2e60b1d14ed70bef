//! The view's rows, with what drawing them takes. How anyone is, the view alone decides.

use std::sync::Arc;
use std::time::Duration;

use egui::Color32;

use super::symbols::Symbol;
use super::theme::Palette;
use crate::fanet::{Aircraft, GroundState};
use crate::field::{self, Activity, Fix, Position, Reason, Role, View};
use crate::formats::table::simplified;
use crate::geo::{LatLon, Mercator};
use crate::model::roster::PilotId;
use crate::model::{AlarmKind, DeviceId, State, Time, Units, span_words};
use crate::words;

#[derive(Debug, Clone)]
pub struct Row {
    row: Arc<field::Row>,
    at: Time,
    pub place: Option<Place>,
    /// A filter hides it. Never with an alarm.
    pub hidden: bool,
    // Copies of what the map reads of every row in every frame, so that it follows no pointer.
    pub role: Role,
    pub state: Option<State>,
    pub reason: Option<Reason>,
    pub alarm: Option<AlarmKind>,
    pub device: Option<DeviceId>,
    pub activity: Option<Activity>,
    pub fix: Option<Fix>,
    is_flying: bool,
    urgency: u8,
}

impl std::ops::Deref for Row {
    type Target = field::Row;

    fn deref(&self) -> &field::Row {
        &self.row
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Place {
    pub position: LatLon,
    pub mercator: Mercator,
    pub age: Duration,
    /// It has missed three reports.
    pub stale: bool,
    /// 1 while fresh, falling as reports are missed.
    pub freshness: f32,
}

#[derive(Debug, Default)]
pub struct Rows {
    /// In the order of the view's.
    pub all: Vec<Row>,
    view: View,
}

impl Rows {
    pub fn new(view: &View, is_chosen: impl Fn(&field::Row) -> bool) -> Self {
        let row = |row: &Arc<field::Row>| Row {
            place: row.position.as_ref().map(|seen| Place::new(seen, view.at)),
            hidden: row.alarm.is_none() && !is_chosen(row),
            at: view.at,
            role: row.role,
            state: row.state,
            reason: row.reason,
            alarm: row.alarm,
            device: row.device,
            activity: row.activity,
            fix: row.fix,
            is_flying: row.is_flying(),
            urgency: row.urgency(),
            row: row.clone(),
        };
        Self { all: view.rows.iter().map(row).collect(), view: view.clone() }
    }

    pub fn get(&self, id: &PilotId) -> Option<&Row> {
        self.all.get(self.view.index_of(id)?)
    }

    pub fn of_device(&self, device: impl Into<DeviceId>) -> Option<&Row> {
        self.get(&PilotId::of_device(device.into()))
    }

    /// Whether there is anyone to see on the map.
    pub fn has_places(&self) -> bool {
        self.all.iter().any(|row| row.place.is_some())
    }
}

impl Place {
    fn new(seen: &Position, at: Time) -> Self {
        let age = at.since(seen.time);
        let freshness = (1.25 - 0.5 * age.as_secs_f32() / seen.stale_after.as_secs_f32()).clamp(0.6, 1.0);
        Self {
            position: seen.position,
            mercator: seen.position.into(),
            age,
            stale: seen.is_stale(at),
            freshness,
        }
    }
}

pub fn state_colour(state: State, palette: &Palette) -> Color32 {
    match state {
        State::NeedsHelp => palette.danger,
        State::Unaccounted | State::LandedUnconfirmed => palette.caution,
        State::NeedsRide => palette.selection,
        State::Flying | State::NotLaunched => palette.text,
        State::LandedSafe | State::InVehicle | State::Back | State::DidNotFly => palette.safe,
    }
}

impl Row {
    pub fn id(&self) -> &PilotId {
        &self.pilot.id
    }

    pub fn is_flying(&self) -> bool {
        self.is_flying
    }

    pub fn urgency(&self) -> u8 {
        self.urgency
    }

    pub fn is_weather(&self) -> bool {
        self.role == Role::Weather
    }

    pub fn is_stale(&self) -> bool {
        self.place.is_some_and(|place| place.stale)
    }

    pub fn symbol(&self) -> Symbol {
        match (self.state, self.reason, self.activity) {
            (_, Some(Reason::Call { kind: AlarmKind::Medical }), _) => Symbol::Medical,
            (_, Some(Reason::Call { kind: AlarmKind::Technical }), _) => Symbol::Technical,
            (Some(State::NeedsHelp), ..) => Symbol::Distress,
            (Some(State::NeedsRide), ..) => Symbol::Ride,
            (Some(State::InVehicle), ..) => Symbol::Vehicle,
            (Some(State::LandedSafe | State::Back | State::DidNotFly), ..) => Symbol::Safe,
            (None, ..) if self.role == Role::Vehicle => Symbol::Vehicle,
            (None | Some(State::Flying | State::Unaccounted), _, Some(Activity::Flying(aircraft))) => {
                Symbol::Aircraft(aircraft)
            }
            // An operator's word, against a tracker that reported from the ground or not at all.
            (Some(State::Flying), ..) => Symbol::Aircraft(Aircraft::Paraglider),
            (Some(State::Unaccounted), _, None) => Symbol::Dot,
            (Some(_), ..) | (.., Some(Activity::Ground(GroundState::WALKING))) => Symbol::Walker,
            (.., Some(Activity::Ground(GroundState::VEHICLE))) => Symbol::Vehicle,
            (.., Some(Activity::Ground(GroundState::BICYCLE))) => Symbol::Bicycle,
            (.., Some(Activity::Ground(GroundState::BOAT))) => Symbol::Boat,
            _ if self.is_weather() => Symbol::Mast,
            _ => Symbol::Dot,
        }
    }

    /// For text on a panel.
    pub fn colour(&self, palette: &Palette) -> Color32 {
        match (self.alarm, self.state) {
            (Some(kind), _) if kind.is_emergency() => palette.danger,
            (Some(_), _) => palette.caution,
            (None, Some(State::NotLaunched)) => palette.secondary,
            (None, Some(state)) => state_colour(state, palette),
            (None, None) if self.is_weather() => palette.weather,
            (None, None) if self.is_flying() => palette.text,
            (None, None) => palette.secondary,
        }
    }

    /// Its state and, where the state does not say as much, its alarm.
    pub fn status(&self) -> String {
        use words::Words;
        let status = words::pilots::status(self, self.at);
        match self.alarm {
            Some(kind @ (AlarmKind::Airspace | AlarmKind::Contradicted)) => {
                format!("{status} · {}", kind.words())
            }
            _ => status,
        }
    }

    /// Altitude and climb, while they are fresh.
    pub fn motion(&self, units: Units) -> Option<String> {
        let fix = self.fix.filter(|fix| self.is_flying() && !fix.is_stale(self.at))?;
        Some(format!("{}  {}", units.height(fix.alt_m()?.into()), units.climb_number(fix.climb_ms().into())))
    }

    /// The position's age, once it is stale.
    pub fn stale_age(&self) -> Option<String> {
        self.place.filter(|place| place.stale).map(|place| span_words(place.age))
    }

    pub fn matches(&self, query: &str) -> bool {
        query.is_empty() || {
            let devices: String = self.pilot.devices.iter().map(|device| format!(" {device}")).collect();
            let plain = |text: &str| simplified(&text.replace(':', ""));
            let text = plain(&format!("{}{devices} {}", self.label, self.status()));
            plain(query).split_whitespace().all(|word| text.contains(word))
        }
    }
}
