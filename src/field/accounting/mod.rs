//! Where each pilot stands, and who says so. Neither silence nor walking counts as safe.

mod evidence;
#[cfg(test)]
mod tests;

use std::time::Duration;

use self::evidence::Evidence;
use super::competition::Declaration;
use super::{Day, Station, Watch};
use crate::fanet::{Address, Aircraft, GroundState};
use crate::geo::LatLon;
use crate::model::competition::Declared;
use crate::model::roster::{Pilot, PilotId};
use crate::model::{AlarmKind, Time};

/// Someone on the ground who has not said that they are well goes missing after this silence.
const GROUND_SILENCE: Duration = Duration::from_secs(30 * 60);
/// How long the operator's word that a pilot is flying holds.
const SIGHTING_HOLDS: Duration = Duration::from_secs(15 * 60);
/// A pilot may report down a moment before the instrument notices.
const DECLARATION_GRACE: Duration = Duration::from_secs(120);

/// From the most urgent.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, serde::Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Status {
    NeedsHelp,
    Unaccounted,
    LandedUnconfirmed,
    NeedsRide,
    Flying,
    NotLaunched,
    LandedSafe,
    InVehicle,
    Back,
    DidNotFly,
}

impl Status {
    pub const ALL: [Self; 10] = [
        Self::NeedsHelp,
        Self::Unaccounted,
        Self::LandedUnconfirmed,
        Self::NeedsRide,
        Self::Flying,
        Self::NotLaunched,
        Self::LandedSafe,
        Self::InVehicle,
        Self::Back,
        Self::DidNotFly,
    ];

    pub const fn words(self) -> &'static str {
        match self {
            Self::NeedsHelp => "Needs help",
            Self::Unaccounted => "Unaccounted",
            Self::LandedUnconfirmed => "Landed, not confirmed",
            Self::NeedsRide => "Needs a ride",
            Self::Flying => "Flying",
            Self::NotLaunched => "Not launched",
            Self::LandedSafe => "Landed well",
            Self::InVehicle => "In a vehicle",
            Self::Back => "Back",
            Self::DidNotFly => "Did not fly",
        }
    }

    /// Nobody needs to go to where they last were.
    pub const fn is_collected(self) -> bool {
        matches!(self, Self::InVehicle | Self::Back | Self::DidNotFly)
    }

    /// The pilot, or someone who has spoken to them, has said that they are down and well.
    pub const fn is_confirmed(self) -> bool {
        matches!(self, Self::NeedsRide | Self::LandedSafe | Self::InVehicle | Self::Back | Self::DidNotFly)
    }
}

impl From<Declared> for Status {
    fn from(state: Declared) -> Self {
        match state {
            Declared::Flying => Self::Flying,
            Declared::Safe => Self::LandedSafe,
            Declared::NeedsRide => Self::NeedsRide,
            Declared::InVehicle => Self::InVehicle,
            Declared::Back => Self::Back,
            Declared::DidNotFly => Self::DidNotFly,
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Origin {
    Radio,
    Operator,
}

impl Origin {
    pub const fn words(self) -> &'static str {
        match self {
            Self::Radio => "radio",
            Self::Operator => "operator",
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Standing {
    pub status: Status,
    /// Who says so, and since when; nobody, for a pilot who was never heard.
    pub source: Option<(Origin, Time)>,
    /// A few words on why; may be empty.
    pub reason: &'static str,
}

/// The newest position, from the radio or by phone.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Whereabouts {
    pub position: LatLon,
    pub time: Time,
    pub origin: Origin,
    pub approximate: bool,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Account {
    pub pilot: Pilot,
    pub standing: Standing,
    pub whereabouts: Option<Whereabouts>,
    /// The pilot's most recently heard device, and when.
    pub last_heard: Option<(Time, Address)>,
}

/// Everyone who must be accounted for, at one time.
#[derive(Debug, Clone, PartialEq, Default)]
pub struct Accounts {
    pub pilots: Vec<Account>,
}

impl Accounts {
    pub fn count(&self, status: Status) -> usize {
        self.pilots.iter().filter(|account| account.standing.status == status).count()
    }

    pub fn all_confirmed(&self) -> bool {
        !self.pilots.is_empty() && self.pilots.iter().all(|account| account.standing.status.is_confirmed())
    }

    /// How many flew, or may have, and are not back yet.
    pub fn still_out(&self) -> usize {
        self.pilots.len() - self.count(Status::Back) - self.count(Status::DidNotFly)
    }

    pub fn get(&self, id: &PilotId) -> Option<&Account> {
        self.pilots.iter().find(|account| account.pilot.id == *id)
    }
}

impl Day {
    /// The listed pilots or, with no list, everyone heard who may be one.
    pub fn pilots(&self, at: Time) -> Vec<Pilot> {
        match self.competition.list().pilots() {
            [] => self.unlisted(at).map(|station| self.pilot_with(station.address, at)).collect(),
            listed => listed.to_vec(),
        }
    }

    /// Paragliders, hang gliders and people on the ground whose devices are nobody's on the list.
    pub fn unlisted(&self, at: Time) -> impl Iterator<Item = &Station> {
        self.stations(at).filter(move |station| {
            let device = station.address;
            let may_be_pilot = station.aircraft(at).is_none_or(is_glider);
            station.activity(at).is_some()
                && may_be_pilot
                && !self.competition.knows(device)
                && !self.is_own(device)
        })
    }

    /// The listed pilot who has a device, or else one made from what it broadcasts.
    pub fn pilot_with(&self, device: Address, at: Time) -> Pilot {
        self.competition.list().holder_at(device, at).cloned().unwrap_or_else(|| Pilot {
            id: PilotId::of_device(device),
            name: self.label(device, at).into_owned(),
            devices: vec![device],
            ..Pilot::default()
        })
    }

    pub fn accounts(&self, at: Time, watch: &Watch) -> Accounts {
        Accounts { pilots: self.pilots(at).into_iter().map(|pilot| self.account(pilot, at, watch)).collect() }
    }

    /// Those who are heard beside the pilot list; nobody, when there is no list.
    pub fn unpaired_accounts(&self, at: Time, watch: &Watch) -> Accounts {
        if self.competition.list().is_empty() {
            return Accounts::default();
        }
        let pilots = self.unlisted(at).map(|station| self.pilot_with(station.address, at));
        Accounts { pilots: pilots.map(|pilot| self.account(pilot, at, watch)).collect() }
    }

    pub fn account(&self, pilot: Pilot, at: Time, watch: &Watch) -> Account {
        let evidence = self.evidence(&pilot, at);
        let heard = evidence.last_fix.map(|fix| Whereabouts {
            position: fix.position,
            time: fix.time,
            origin: Origin::Radio,
            approximate: false,
        });
        let phoned = self.competition.location(&pilot, at).map(|location| Whereabouts {
            position: location.position,
            time: location.time,
            origin: Origin::Operator,
            approximate: location.approximate,
        });
        let from_air = self.standing_from_air(&pilot, &evidence, at, watch);
        let standing = match self.competition.declaration(&pilot, at) {
            Some(said) if evidence.call.is_none() => weigh(said, from_air, &evidence, at),
            _ => from_air,
        };
        Account {
            standing,
            whereabouts: heard.into_iter().chain(phoned).max_by_key(|seen| seen.time),
            last_heard: evidence.last_heard,
            pilot,
        }
    }

    /// For an unlisted device: it was never heard flying a glider and has pressed no button, as
    /// with a crew's van or a balloon. "Landed" would say too much of it.
    pub(super) fn is_bystander(&self, account: &Account, at: Time) -> bool {
        let flew_glider = account.pilot.devices.iter().any(|device| {
            self.station(*device).and_then(|station| station.aircraft(at)).is_some_and(is_glider)
        });
        let evidence = self.evidence(&account.pilot, at);
        !flew_glider
            && evidence.pressed.is_none()
            && evidence.call.is_none()
            && self.competition.declaration(&account.pilot, at).is_none()
    }

    /// Whether the device's silence means nothing: it was handed in, its pilot is known to be
    /// down, or their other device has been heard since.
    pub(super) fn is_excused(&self, station: &Station, at: Time) -> bool {
        let (competition, device) = (&self.competition, station.address);
        if competition.revision() == 0 {
            return false;
        }
        let heard = station.last_heard(at);
        let is_handed_in = competition.list().holder_at(device, at).is_none()
            && competition.list().handed_in(device) >= heard;
        if is_handed_in || competition.vehicle_with(device).is_some() {
            return true;
        }
        let pilot = self.pilot_with(device, at);
        if pilot.devices.len() < 2 && competition.declaration(&pilot, at).is_none() {
            return false;
        }
        let account = self.account(pilot, at, &Watch::default());
        let is_covered = account.standing.status == Status::Flying
            && account.last_heard.is_some_and(|(_, newest)| newest != device);
        account.standing.status.is_confirmed() || is_covered
    }

    fn evidence(&self, pilot: &Pilot, at: Time) -> Evidence {
        let mut evidence = Evidence::default();
        for carry in
            self.competition.list().carries(pilot).concat().into_iter().filter(|carry| carry.after < at)
        {
            if let Some(station) = self.station(carry.device) {
                evidence.add(station, carry, at);
            }
        }
        evidence
    }

    fn standing_from_air(&self, pilot: &Pilot, evidence: &Evidence, at: Time, watch: &Watch) -> Standing {
        let by_radio =
            |status, since, reason| Standing { status, source: Some((Origin::Radio, since)), reason };
        if let Some((kind, since)) = evidence.call {
            return by_radio(Status::NeedsHelp, since, kind.title());
        }
        let Some((heard, _)) = evidence.last_heard else {
            let reason = if pilot.devices.is_empty() { "No device" } else { "Never heard" };
            return Standing { status: Status::Unaccounted, source: None, reason };
        };
        let pressed = evidence.pressed.filter(|(time, _)| Some(*time) > evidence.last_moving);
        if let Some(last) = evidence.last_in_flight.filter(|_| pressed.is_none()) {
            return if at.since(last) > watch.silence_limit(evidence.last_fix.as_ref()) {
                by_radio(Status::Unaccounted, last, "Silent since last heard in the air")
            } else {
                by_radio(Status::Flying, last, "")
            };
        }
        let on_launch = self.is_on_launch(evidence, at);
        match pressed {
            // Some devices say "in a vehicle" by themselves, so it counts only after the pilot's own word.
            Some((_, GroundState::NEEDS_RIDE | GroundState::LANDED_WELL))
                if on_launch != Some(true)
                    && let Some((boarded, is_riding)) = evidence.ride =>
            {
                if is_riding {
                    by_radio(Status::InVehicle, boarded, "")
                } else {
                    by_radio(Status::LandedSafe, boarded, "Has had a ride")
                }
            }
            Some((time, GroundState::NEEDS_RIDE)) => by_radio(Status::NeedsRide, time, ""),
            // Before the flight, this is a test or yesterday's state.
            Some((time, GroundState::LANDED_WELL)) if on_launch != Some(true) => {
                by_radio(Status::LandedSafe, time, "")
            }
            _ if at.since(heard) > GROUND_SILENCE => {
                by_radio(Status::Unaccounted, heard, "Silent since last heard on the ground")
            }
            Some((time, state)) if AlarmKind::called_by(state).is_some() => {
                by_radio(Status::LandedUnconfirmed, time, "Called for help earlier")
            }
            _ if on_launch.unwrap_or(evidence.last_moving.is_none()) => {
                by_radio(Status::NotLaunched, heard, "")
            }
            _ => by_radio(Status::LandedUnconfirmed, evidence.last_moving.unwrap_or(heard), ""),
        }
    }

    /// Whether a pilot on the ground has yet to fly the task; `None` where the task cannot tell.
    fn is_on_launch(&self, evidence: &Evidence, at: Time) -> Option<bool> {
        let (course, fix) = self.competition.course().zip(evidence.last_fix)?;
        let opens = course.schedule(at, self.clock_offset_ms).launch_opens;
        // Movement before the window is the drive up.
        let has_flown = evidence.last_moving.is_some_and(|moving| opens.is_none_or(|opens| moving >= opens));
        Some(!has_flown && course.is_near_launch(fix.position)?)
    }
}

pub const fn is_glider(aircraft: Aircraft) -> bool {
    matches!(aircraft, Aircraft::Paraglider | Aircraft::HangGlider)
}

/// The operator's word holds until the air brings something new that contradicts it.
fn weigh(said: Declaration, from_air: Standing, evidence: &Evidence, at: Time) -> Standing {
    let by_operator =
        |status, reason| Standing { status, source: Some((Origin::Operator, said.time)), reason };
    let is_newer = from_air.source.is_some_and(|(_, since)| since > said.time);
    let moved_since = evidence.last_moving.is_some_and(|moving| moving > said.time + DECLARATION_GRACE);
    match said.state {
        Declared::Flying if is_newer => from_air,
        Declared::Flying if at.since(said.time) > SIGHTING_HOLDS => {
            by_operator(Status::Unaccounted, "No news since reported flying")
        }
        _ if is_newer && from_air.status == Status::NeedsRide && said.state != Declared::NeedsRide => {
            from_air
        }
        // A tracker in a van says "flying" too.
        Declared::InVehicle => by_operator(Status::InVehicle, ""),
        state if moved_since && said.repeated => by_operator(state.into(), "The device has moved since"),
        _ if moved_since && from_air.reason.is_empty() => {
            Standing { reason: "Has moved since being marked as down", ..from_air }
        }
        _ if moved_since => from_air,
        state => by_operator(state.into(), ""),
    }
}
