//! Everything heard from one address.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::Arc;
use std::time::Duration;

use super::calls::{Call, Calls};
use super::track::{Fix, JumpFilter};
use crate::fanet::{
    Address, Aircraft, Device, Frame, GroundState, GroundTracking, Payload, Position, RemoteConfig, Service,
    Tracking, kind,
};
use crate::geo::LatLon;
use crate::model::{AlarmKind, Log, Signal, Time};

/// Covers a relay's delay, and two receivers. A standing pilot's beacons are 5 s apart.
const COPY_WINDOW: Duration = Duration::from_secs(2);
/// Covers a sender's retries.
const MESSAGE_COPY_WINDOW: Duration = Duration::from_secs(30);
/// For this long after a real frame, a device's traffic list adds nothing but a call for help.
const FIRST_HAND_OUTRANKS: Duration = Duration::from_secs(600);
const MAX_RECENT_FRAMES: usize = 32;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Activity {
    Flying(Aircraft),
    Ground(GroundState),
}

/// What a station says it is doing.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Report {
    pub activity: Activity,
    /// The pilot allows tracking on the internet.
    pub online: bool,
}

/// The classes of [`Activity`] that matter to a crew, from the most urgent.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, serde::Serialize)]
#[serde(rename_all = "snake_case")]
pub enum State {
    Distress,
    NeedsHelp,
    NeedsRide,
    Flying,
    Ground,
    LandedSafe,
}

impl Activity {
    pub const fn state(self) -> State {
        match self {
            Self::Flying(_) => State::Flying,
            Self::Ground(GroundState::DISTRESS | GroundState::AUTOMATIC_DISTRESS) => State::Distress,
            Self::Ground(GroundState::MEDICAL_HELP | GroundState::TECHNICAL_HELP) => State::NeedsHelp,
            Self::Ground(GroundState::NEEDS_RIDE) => State::NeedsRide,
            Self::Ground(GroundState::LANDED_WELL) => State::LandedSafe,
            Self::Ground(_) => State::Ground,
        }
    }

    pub const fn words(self) -> &'static str {
        match self {
            Self::Flying(_) => "Flying",
            Self::Ground(state) => state.name(),
        }
    }
}

/// What the shared key says of a frame.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Verdict {
    Verified,
    Unsigned,
    Wrong,
    /// There is no key, or the receiver cut the signature short.
    Unchecked,
}

impl Verdict {
    pub(super) fn of(frame: &Frame, key: Option<&[u8]>) -> Self {
        match (frame.signature, key.and_then(|key| Some(frame.signature? ^ frame.signature_for(key)))) {
            (None, _) => Self::Unsigned,
            (_, Some(0)) => Self::Verified,
            // GXAirCom prints only the low byte.
            (Some(..=0xFF), Some(difference)) if difference & 0xFF == 0 => Self::Unchecked,
            (_, Some(_)) => Self::Wrong,
            (_, None) => Self::Unchecked,
        }
    }

    pub const fn words(self) -> &'static str {
        match self {
            Self::Verified => "Signature verified",
            Self::Unsigned => "Unsigned",
            Self::Wrong => "Wrong signature",
            Self::Unchecked => "Signed, not checked",
        }
    }
}

/// Types 8 and A, merged.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub struct HardwareInfo {
    pub device: Option<Device>,
    pub icao: Option<u32>,
    pub uptime_min: Option<f64>,
    /// How strongly it hears the named station.
    pub hears: Option<(i16, Address)>,
}

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Station {
    pub address: Address,
    /// Each frame but copies. Any frame is a sign of life, even one with no position.
    pub heard: Log<Time>,
    pub fixes: Log<Fix>,
    pub reports: Log<(Time, Report)>,
    pub names: Log<(Time, Arc<str>)>,
    pub weather: Log<(Time, Service)>,
    pub hardware: Log<(Time, HardwareInfo)>,
    pub remote_config: Log<(Time, RemoteConfig)>,
    pub signals: Log<(Time, Signal)>,
    pub verdicts: Log<(Time, Verdict)>,
    pub(super) calls: Calls,
    /// When it was last heard other than through a device's traffic list.
    pub(super) last_first_hand: Option<Time>,
    filter: JumpFilter,
    /// Until when an equal frame is a copy, the frame's fingerprint, and its addressee if known.
    recent: Vec<(Time, u64, Option<Address>)>,
}

/// A device with no fix sends 0°, 0°.
pub(super) fn located(position: Position) -> Option<LatLon> {
    LatLon::checked(position.lat, position.lon).filter(|at| at.lat.abs() > 1e-4 || at.lon.abs() > 1e-4)
}

impl Station {
    pub(super) fn new(address: Address) -> Self {
        Self { address, ..Self::default() }
    }

    pub fn last_heard(&self, at: Time) -> Option<Time> {
        self.heard.at(at).copied()
    }

    /// The name that it broadcasts, safe to show.
    pub fn name(&self, at: Time) -> Option<&str> {
        self.names.value_at(at).map(|name| &**name)
    }

    pub fn activity(&self, at: Time) -> Option<Activity> {
        self.reports.value_at(at).map(|report| report.activity)
    }

    /// What it last flew as.
    pub fn aircraft(&self, at: Time) -> Option<Aircraft> {
        self.reports.until(at).rev().find_map(|(_, report)| match report.activity {
            Activity::Flying(aircraft) => Some(aircraft),
            Activity::Ground(_) => None,
        })
    }

    /// Its last believable position and when it was there; a weather station has one too.
    pub fn position(&self, at: Time) -> Option<(Time, LatLon)> {
        let fixed =
            || self.weather.at(at).and_then(|(time, service)| Some((*time, located(service.position?)?)));
        self.fixes.at(at).map(|fix| (fix.time, fix.position)).or_else(fixed)
    }

    /// The last fix that has an altitude.
    pub fn last_airborne(&self, at: Time) -> Option<&Fix> {
        self.fixes.until(at).rev().find(|fix| fix.is_airborne())
    }

    /// Every call of the day, closed ones too.
    pub fn calls(&self) -> &[Call] {
        &self.calls.all
    }

    /// Whether the frame is a relay's, a retry's or a second receiver's copy of one just heard.
    pub(super) fn is_copy(&mut self, time: Time, frame: &Frame) -> bool {
        // Some receivers cut off the optional bytes of a position report.
        let length =
            if frame.kind == kind::TRACKING { frame.payload.len().min(11) } else { frame.payload.len() };
        let mut hasher = DefaultHasher::new();
        (frame.kind, frame.dst.is_some(), &frame.payload[..length]).hash(&mut hasher);
        let fingerprint = hasher.finish();
        let to = frame.dst.filter(|dst| *dst != Address::NONE);
        self.recent.retain(|(until, ..)| time <= *until);
        if self
            .recent
            .iter()
            .any(|(_, recent, was_to)| *recent == fingerprint && was_to.zip(to).is_none_or(|(a, b)| a == b))
        {
            return true;
        }
        if self.recent.len() == MAX_RECENT_FRAMES {
            self.recent.remove(0);
        }
        self.recent.push((
            time + if frame.kind == kind::MESSAGE { MESSAGE_COPY_WINDOW } else { COPY_WINDOW },
            fingerprint,
            to,
        ));
        false
    }

    /// Whether an entry of a device's traffic list is news. Such lists repeat what is old.
    pub(super) fn learns_from_hearsay(&self, time: Time, content: &Payload) -> bool {
        let outranked = self.last_first_hand.is_some_and(|last| time.since(last) < FIRST_HAND_OUTRANKS);
        match content {
            Payload::Ground(ground) if AlarmKind::called_by(ground.state).is_some() => true,
            Payload::Tracking(tracking) if tracking.speed_kmh > 0.0 => {
                !outranked && self.fixes.last().is_none_or(|last| last.position != tracking.position.into())
            }
            _ => !outranked,
        }
    }

    pub(super) fn hear_tracking(&mut self, time: Time, tracking: &Tracking, rssi_dbm: Option<i16>) {
        self.reports
            .set(time, Report { activity: Activity::Flying(tracking.aircraft), online: tracking.online });
        self.calls.hear(time, None, None);
        let Some(position) = located(tracking.position) else { return };
        let fix = Fix {
            time,
            position,
            alt_m: Some(tracking.alt_m.into()),
            speed_kmh: tracking.speed_kmh as f32,
            climb_ms: tracking.climb_ms as f32,
            heading_deg: tracking.heading_deg as f32,
            qne_offset_m: tracking.qne_offset_m.map(|offset| offset as i16),
            rssi_dbm,
            ..Fix::default()
        };
        self.filter.offer(&mut self.fixes, fix, Some(tracking.aircraft));
    }

    /// True if it raises an alarm. The state counts even where the position does not.
    pub(super) fn hear_ground(&mut self, time: Time, ground: &GroundTracking, rssi_dbm: Option<i16>) -> bool {
        self.reports.set(time, Report { activity: Activity::Ground(ground.state), online: ground.online });
        let position = located(ground.position);
        if let Some(position) = position {
            self.filter.offer(&mut self.fixes, Fix { time, position, rssi_dbm, ..Fix::default() }, None);
        }
        self.calls.hear(time, Some(ground.state), position)
    }

    pub(super) fn hear_name(&mut self, time: Time, name: &str) {
        let name = crate::formats::text::printable(name);
        if !name.trim().is_empty() && self.name(time) != Some(name.trim()) {
            self.names.push((time, name.trim().into()));
        }
    }

    pub(super) fn hear_hardware(&mut self, time: Time, new: HardwareInfo) {
        let old = self.hardware.value_at(time).copied().unwrap_or_default();
        self.hardware.push((
            time,
            HardwareInfo { device: new.device.or(old.device), icao: new.icao.or(old.icao), ..new },
        ));
    }
}
