//! A device's believable positions.

use std::num::{NonZeroI16, NonZeroU16};
use std::time::Duration;

use serde::Serialize;

use crate::fanet::{Aircraft, Tracking};
use crate::geo::LatLon;
use crate::model::{Log, Time, Timed};

/// A poor fix in a valley is off by this much, and is still the best there is.
const SCATTER_M: f64 = 500.0;
/// Beacons are at least 5 s apart. Closer ones were buffered somewhere, so their times say little.
const BURST: Duration = Duration::from_secs(2);
const BURST_SCATTER_M: f64 = 3000.0;
/// This many fixes in a row that agree with each other overrule the track.
const FIXES_TO_OVERRULE: u8 = 3;
/// What the reference firmware reaches in a crowd, assumed until a device's own rate is known.
const ASSUMED_INTERVAL_S: u8 = 35;
const QNE_ZERO_M: i16 = 10_000;

#[derive(Debug, Clone, Copy, PartialEq, Default, Serialize)]
pub struct Fix {
    pub time: Time,
    pub position: LatLon,
    /// One more than the altitude, which leaves a value free for "none" within two bytes.
    #[serde(rename = "alt_m", serialize_with = "as_metres")]
    pub(in crate::field) raised_alt: Option<NonZeroU16>,
    /// A ground frame has no altitude, and no motion either: those fields are then zero.
    pub speed_kmh: f32,
    pub(in crate::field) climb_cms: i16,
    pub heading_deg: u16,
    /// Counted from [`QNE_ZERO_M`], which leaves a value free for "none" within two bytes.
    #[serde(skip)]
    pub(in crate::field) qne_offset: Option<NonZeroI16>,
    pub rssi_dbm: Option<NonZeroI16>,
    /// The device's usual time between fixes, as known at this one.
    pub interval_s: u8,
    /// No line joins this fix to the one before, which was wrong or belongs to another flight.
    pub starts_track: bool,
}

fn metres(raised_alt: Option<NonZeroU16>) -> Option<f32> {
    raised_alt.map(|raised| f32::from(raised.get() - 1))
}

fn as_metres<S: serde::Serializer>(raised_alt: &Option<NonZeroU16>, to: S) -> Result<S::Ok, S::Error> {
    metres(*raised_alt).serialize(to)
}

impl Timed for Fix {
    fn time(&self) -> Time {
        self.time
    }
}

impl Fix {
    pub(super) fn at_rest(time: Time, rssi_dbm: Option<NonZeroI16>) -> Self {
        Self { time, rssi_dbm, ..Self::default() }
    }

    pub(super) fn moving_as(self, tracking: &Tracking) -> Self {
        Self {
            speed_kmh: tracking.speed_kmh as f32,
            heading_deg: tracking.heading_deg.round() as u16 % 360,
            qne_offset: tracking
                .qne_offset_m
                .and_then(|m| NonZeroI16::new((m as i16).saturating_add(QNE_ZERO_M))),
            ..self.aloft(tracking.alt_m, tracking.climb_ms)
        }
    }

    pub(in crate::field) fn aloft(self, alt_m: u16, climb_ms: f64) -> Self {
        Self {
            raised_alt: NonZeroU16::new(alt_m.saturating_add(1)),
            climb_cms: (climb_ms * 100.0).round() as i16,
            ..self
        }
    }

    pub fn alt_m(&self) -> Option<f32> {
        metres(self.raised_alt)
    }

    pub fn climb_ms(&self) -> f32 {
        f32::from(self.climb_cms) / 100.0
    }

    /// Pressure altitude minus GPS altitude.
    pub fn qne_offset_m(&self) -> Option<i16> {
        self.qne_offset.map(|offset| offset.get().saturating_sub(QNE_ZERO_M))
    }

    pub fn is_airborne(&self) -> bool {
        self.alt_m().is_some()
    }

    pub fn interval(&self) -> Duration {
        Duration::from_secs(self.interval_s.into())
    }

    /// After three missed reports a fix no longer shows where the device is.
    pub fn stale_after(&self) -> Duration {
        (self.interval() * 7 / 2).max(Duration::from_secs(20))
    }

    pub fn is_stale(&self, at: Time) -> bool {
        at.since(self.time) > self.stale_after()
    }
}

/// Keeps impossible jumps out of a track, without letting one wrong fix lock the good ones out.
#[derive(Debug, Clone, Default, PartialEq)]
pub(super) struct JumpFilter {
    /// The last rejected fix, and how many in a row have agreed on it.
    doubted: Option<(Time, LatLon, u8)>,
}

impl JumpFilter {
    /// Adds the fix if it can be believed.
    pub fn offer(&mut self, track: &mut Log<Fix>, mut fix: Fix, aircraft: Option<Aircraft>) -> bool {
        let top_speed_ms = match aircraft {
            Some(Aircraft::Other | Aircraft::Glider | Aircraft::Powered | Aircraft::Helicopter) => 200.0,
            _ => 70.0,
        };
        let reachable = |time: Time, from: LatLon, scatter_m: f64| {
            from.rough_distance_m(fix.position) <= scatter_m + top_speed_ms * fix.time.seconds_after(time)
        };
        fix.starts_track = match track.last() {
            None => true,
            Some(last)
                if reachable(
                    last.time,
                    last.position,
                    if fix.time.since(last.time) < BURST { BURST_SCATTER_M } else { SCATTER_M },
                ) =>
            {
                false
            }
            Some(last) => {
                let agreeing = self
                    .doubted
                    .filter(|(time, at, _)| reachable(*time, *at, BURST_SCATTER_M))
                    .map_or(1, |(.., count)| count + 1);
                // A lone fix has no more right than the next one.
                if agreeing < FIXES_TO_OVERRULE - u8::from(last.starts_track) {
                    self.doubted = Some((fix.time, fix.position, agreeing));
                    return false;
                }
                true
            }
        };
        self.doubted = None;
        fix.interval_s = usual_interval_s(track, fix.time);
        track.push(fix);
        true
    }
}

/// The median of the last gaps, so that one hole in reception does not stretch it.
fn usual_interval_s(track: &Log<Fix>, now: Time) -> u8 {
    const LONGEST_S: u64 = 180;
    let (mut gaps, mut count, mut later) = ([0; 5], 0, now);
    for (gap, fix) in gaps.iter_mut().zip(track.iter().rev()) {
        *gap = later.since(fix.time).as_secs().clamp(1, LONGEST_S) as u8;
        (later, count) = (fix.time, count + 1);
    }
    if count < 3 {
        return ASSUMED_INTERVAL_S;
    }
    gaps[..count].sort_unstable();
    gaps[(count - 1) / 2]
}
