//! Every station as it appears at the moment shown. Worked out once for each new moment, and
//! shared by the map, the list and the panels.

use std::collections::BTreeMap;
use std::time::Duration;

use egui::Color32;

use super::symbols::Symbol;
use super::theme::Palette;
use crate::fanet::{Address, GroundState};
use crate::field::accounting::Status;
use crate::field::{Activity, Alarm, Day, Fix, State, Station};
use crate::geo::{Ground, LatLon, Mercator};
use crate::model::{AlarmKind, Time, Units, span_words};

/// Weather stations report every 40 s.
const WEATHER_STALE_AFTER: Duration = Duration::from_secs(180);

#[derive(Debug, Clone)]
pub struct Row {
    pub address: Address,
    pub label: String,
    pub activity: Option<Activity>,
    pub is_weather: bool,
    pub last_heard: Time,
    pub fix: Option<Fix>,
    pub place: Option<Place>,
    /// Its most urgent standing alarm.
    pub alarm: Option<AlarmKind>,
    pub unacknowledged: bool,
    /// What the operator knows better than the device does.
    pub declared: Option<Status>,
    /// Inferred from its track, against what it reports.
    pub probably_landed: bool,
    /// A filter hides it. Never with an alarm.
    pub hidden: bool,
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
    /// In order of address.
    pub all: Vec<Row>,
}

impl Rows {
    pub fn build<'a>(day: &Day, at: Time, alarms: impl Iterator<Item = &'a Alarm>) -> Self {
        let mut by_address: BTreeMap<Address, (AlarmKind, bool)> = BTreeMap::new();
        for alarm in alarms.filter(|alarm| !alarm.put_aside) {
            let Some(address) = alarm.key.address else { continue };
            let entry = by_address.entry(address).or_insert((alarm.key.kind, false));
            *entry = (entry.0.min(alarm.key.kind), entry.1 || !alarm.acknowledged);
        }
        let row = |station: &Station| {
            let (alarm, fix) = (by_address.get(&station.address), station.fixes.at(at).copied());
            Row {
                address: station.address,
                label: day.label(station.address, at).into_owned(),
                activity: station.activity(at),
                is_weather: fix.is_none() && station.weather.at(at).is_some(),
                last_heard: station.last_heard(at).unwrap_or(at),
                fix,
                place: station
                    .position(at)
                    .map(|(time, position)| Place::new(position, at.since(time), fix.as_ref())),
                alarm: alarm.map(|(kind, _)| *kind),
                unacknowledged: alarm.is_some_and(|(_, unacknowledged)| *unacknowledged),
                declared: None,
                probably_landed: false,
                hidden: false,
            }
        };
        Self { all: day.stations(at).map(row).collect() }
    }

    pub fn with_landings(mut self, day: &Day, at: Time, ground: &dyn Ground) -> Self {
        for row in self.all.iter_mut().filter(|row| row.is_flying()) {
            row.probably_landed =
                day.station(row.address).is_some_and(|station| station.landing_hint(at, ground).is_some());
        }
        self
    }

    pub fn get(&self, address: Address) -> Option<&Row> {
        self.all.get(self.all.binary_search_by_key(&address, |row| row.address).ok()?)
    }
}

impl Place {
    fn new(position: LatLon, age: Duration, fix: Option<&Fix>) -> Self {
        let limit = fix.map_or(WEATHER_STALE_AFTER, Fix::stale_after);
        let freshness = (1.25 - 0.5 * age.as_secs_f32() / limit.as_secs_f32()).clamp(0.6, 1.0);
        Self { position, mercator: position.into(), age, stale: age > limit, freshness }
    }
}

impl Row {
    pub fn state(&self) -> Option<State> {
        match self.declared {
            Some(Status::NeedsRide) => Some(State::NeedsRide),
            Some(_) => Some(State::LandedSafe),
            None => self.activity.map(Activity::state),
        }
    }

    pub fn is_flying(&self) -> bool {
        self.state() == Some(State::Flying)
    }

    pub fn is_stale(&self) -> bool {
        self.place.is_some_and(|place| place.stale)
    }

    /// Lower is more urgent.
    pub fn urgency(&self) -> u8 {
        match (self.alarm, self.state()) {
            (Some(kind), _) => kind as u8,
            (None, Some(state)) => 10 + state as u8,
            (None, None) => 20 + u8::from(!self.is_weather),
        }
    }

    /// A call for help keeps its symbol until it is closed, whatever the device says later.
    pub fn symbol(&self) -> Symbol {
        match (self.alarm, self.activity) {
            (Some(AlarmKind::Distress), _) => Symbol::Distress,
            (Some(AlarmKind::Medical), _) => Symbol::Medical,
            (Some(AlarmKind::Technical), _) => Symbol::Technical,
            _ if self.declared == Some(Status::NeedsRide) => Symbol::Ride,
            _ if self.declared == Some(Status::InVehicle) => Symbol::Vehicle,
            _ if self.declared.is_some() => Symbol::Safe,
            (_, Some(Activity::Flying(aircraft))) => Symbol::Aircraft(aircraft),
            (_, Some(Activity::Ground(state))) => match state {
                GroundState::DISTRESS | GroundState::AUTOMATIC_DISTRESS => Symbol::Distress,
                GroundState::MEDICAL_HELP => Symbol::Medical,
                GroundState::TECHNICAL_HELP => Symbol::Technical,
                GroundState::NEEDS_RIDE => Symbol::Ride,
                GroundState::LANDED_WELL => Symbol::Safe,
                GroundState::WALKING => Symbol::Walker,
                GroundState::VEHICLE => Symbol::Vehicle,
                GroundState::BICYCLE => Symbol::Bicycle,
                GroundState::BOAT => Symbol::Boat,
                _ => Symbol::Dot,
            },
            (_, None) if self.is_weather => Symbol::Mast,
            (_, None) => Symbol::Dot,
        }
    }

    /// For text on a panel.
    pub fn colour(&self, palette: &Palette) -> Color32 {
        match (self.alarm, self.symbol()) {
            (_, Symbol::Distress | Symbol::Medical) => palette.danger,
            (Some(_), _) | (_, Symbol::Technical) => palette.caution,
            (_, Symbol::Ride) => palette.selection,
            (_, Symbol::Safe) => palette.safe,
            (_, Symbol::Mast) => palette.weather,
            (_, Symbol::Aircraft(_)) => palette.text,
            _ => palette.secondary,
        }
    }

    /// What matters most about it, in a few words.
    pub fn status(&self) -> &'static str {
        match (self.alarm, self.activity) {
            (Some(kind), _) => kind.title(),
            _ if let Some(status) = self.declared => status.words(),
            _ if self.probably_landed => "Probably landed?",
            (_, Some(Activity::Flying(_))) if self.is_stale() => "Last seen flying",
            (_, Some(activity)) => activity.words(),
            _ if self.is_weather => "Weather station",
            _ => "No position yet",
        }
    }

    /// Altitude and climb, while they are fresh.
    pub fn motion(&self, units: Units) -> Option<String> {
        let fix = self.fix.filter(|_| self.is_flying() && !self.is_stale())?;
        Some(format!("{}  {}", units.height(fix.alt_m?.into()), units.climb_number(fix.climb_ms.into())))
    }

    /// The position's age, once it is stale.
    pub fn stale_age(&self) -> Option<String> {
        self.place.filter(|place| place.stale).map(|place| span_words(place.age))
    }

    pub fn matches(&self, query: &str) -> bool {
        let plain = |text: &str| -> String {
            use unicode_normalization::UnicodeNormalization;
            text.nfd()
                .filter(|c| *c != ':' && !unicode_normalization::char::is_combining_mark(*c))
                .flat_map(char::to_lowercase)
                .collect()
        };
        query.is_empty() || {
            let text = plain(&format!("{} {} {}", self.label, self.address, self.status()));
            plain(query).split_whitespace().all(|word| text.contains(word))
        }
    }
}
