//! Which alarms stand at a given time.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::accounting::is_glider;
use super::{Activity, Call, Day, Fix, Station};
use crate::geo::Ground;
use crate::model::{AlarmKey, AlarmKind, DeafCause, Time, span_words};

/// With no frame at all for this long while several pilots fly, the fault is likely the receiver's.
const ALL_QUIET_AFTER: Duration = Duration::from_secs(120);
/// With fewer, a dead receiver cannot be told from pilots in trouble, so each gets an alarm.
const LEAST_FLYING_FOR_ALL_QUIET: usize = 3;

/// Who is watched for silence when there is no roster.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum SilenceWatch {
    /// Paragliders and hang gliders.
    #[default]
    Pilots,
    AllAircraft,
    Nobody,
}

/// The user's thresholds.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Watch {
    pub silence: SilenceWatch,
    /// The limit is this, or four of the station's own intervals if that is longer.
    pub silence_min: u32,
}

impl Default for Watch {
    fn default() -> Self {
        Self { silence: SilenceWatch::Pilots, silence_min: 5 }
    }
}

impl Watch {
    pub(super) fn silence_limit(&self, last_fix: Option<&Fix>) -> Duration {
        let own_limit = last_fix.map_or(Duration::ZERO, |fix| fix.interval() * 4);
        own_limit.max(Duration::from_secs(u64::from(self.silence_min) * 60))
    }
}

#[derive(Debug, Clone, PartialEq)]
pub struct Alarm {
    pub key: AlarmKey,
    pub since: Time,
    /// When it last called for attention. An acknowledgement from before that does not count.
    pub raised: Time,
    pub acknowledged: bool,
    /// A caution that the operator has put aside for now.
    pub put_aside: bool,
    /// A few words on the cause; may be empty.
    pub detail: String,
}

impl Day {
    /// The alarms that stand, the most urgent kind first and then the oldest.
    pub fn alarms(&self, at: Time, watch: &Watch, ground: &dyn Ground) -> Vec<Alarm> {
        let deafness = self.listening.deaf_at(at).filter(|deafness| deafness.cause != DeafCause::Stopped);
        let quiet_since = self.all_quiet_since(at, watch);
        let receiver = deafness
            .map(|deafness| (deafness.since, deafness.noticed, deafness.cause))
            .or(quiet_since.map(|since| (since, since + ALL_QUIET_AFTER, DeafCause::Quiet)));
        let mut alarms = Vec::from_iter(receiver.map(|(since, raised, cause)| Alarm {
            since,
            ..self.alarm(AlarmKey::RECEIVER, raised, at, deaf_words(cause))
        }));
        for station in self.stations.values() {
            alarms.extend(
                station
                    .calls()
                    .iter()
                    .filter(|call| call.stands(at))
                    .map(|call| self.call_alarm(station, call, at)),
            );
            if let Some((since, limit)) = self.silence(station, at, watch)
                && self.listening.listened(since, quiet_since.unwrap_or(at)) > limit
            {
                let key = AlarmKey::new(AlarmKind::Silent, station.address);
                alarms.push(self.alarm(
                    key,
                    since,
                    at,
                    format!("Last seen flying, then nothing for over {}", span_words(limit)),
                ));
            }
        }
        alarms.extend(self.airspace_alarms(at, ground));
        alarms.sort_by_key(|alarm| (alarm.key.kind, alarm.since, alarm.key.address));
        alarms
    }

    /// An alarm with what the operator has done about it since it began.
    pub fn alarm(&self, key: AlarmKey, since: Time, at: Time, detail: impl Into<String>) -> Alarm {
        let handling = self.handling.get(&key);
        Alarm {
            key,
            since,
            raised: since,
            acknowledged: handling
                .and_then(|handling| handling.acknowledged.at(at))
                .is_some_and(|time| *time >= since),
            put_aside: !key.kind.is_emergency()
                && handling
                    .and_then(|handling| handling.aside_until.at(at))
                    // One key stands for every fault of the station, so a new one ends the putting aside.
                    .is_some_and(|(put, until)| *until > at && (key.address.is_some() || *put >= since)),
            detail: detail.into(),
        }
    }

    /// The time of the last frame, if everyone has gone quiet at once since then.
    pub fn all_quiet_since(&self, at: Time, watch: &Watch) -> Option<Time> {
        let last = *self.frames.at(at)?;
        if self.listening.listened(last, at) < ALL_QUIET_AFTER {
            return None;
        }
        let was_in_touch = |station: &&Station| {
            self.silence(station, last, watch).is_some_and(|(since, _)| last.since(since) < ALL_QUIET_AFTER)
        };
        self.stations(at).filter(was_in_touch).nth(LEAST_FLYING_FOR_ALL_QUIET - 1).map(|_| last)
    }

    /// Whether the device is still sending the state that raised this call.
    pub fn is_repeating(&self, key: AlarmKey, at: Time) -> bool {
        // Long enough for the slowest beacon rate and a few losses.
        const REPEATING_WITHIN: Duration = Duration::from_secs(300);
        key.address.and_then(|address| self.station(address)).is_some_and(|station| {
            matches!(station.activity(at), Some(Activity::Ground(state)) if AlarmKind::called_by(state) == Some(key.kind))
                && station.last_heard(at).is_some_and(|heard| at.since(heard) < REPEATING_WITHIN)
        })
    }

    pub fn standing_call(&self, key: AlarmKey, at: Time) -> Option<&Call> {
        self.station(key.address?)?.calls().iter().find(|call| call.kind == key.kind && call.stands(at))
    }

    fn call_alarm(&self, station: &Station, call: &Call, at: Time) -> Alarm {
        let raised = call.raised.at(at).copied().unwrap_or_default();
        let detail = if call.automatic { "Raised by the instrument" } else { "" };
        Alarm {
            since: call.since(),
            ..self.alarm(AlarmKey::new(call.kind, station.address), raised, at, detail)
        }
    }

    /// For a watched station that was last seen flying: when it was last heard, and its limit.
    fn silence(&self, station: &Station, at: Time, watch: &Watch) -> Option<(Time, Duration)> {
        let Activity::Flying(aircraft) = station.activity(at)? else { return None };
        let list = self.competition.list();
        let watched = match watch.silence {
            // A list that nobody is paired with yet must not end the watch.
            _ if list.has_devices() => list.holder_at(station.address, at).is_some(),
            SilenceWatch::Pilots => is_glider(aircraft),
            SilenceWatch::AllAircraft => true,
            SilenceWatch::Nobody => false,
        };
        let limit = watch.silence_limit(station.fixes.at(at));
        (watched && !self.is_excused(station, at)).then_some((station.last_heard(at)?, limit))
    }
}

const fn deaf_words(cause: DeafCause) -> &'static str {
    match cause {
        DeafCause::Stopped => "No radio is connected",
        DeafCause::RadioDown => "The radio is down",
        DeafCause::Slept => "The computer was asleep and heard nothing",
        DeafCause::Quiet => {
            "Everyone went quiet at once. Check the antenna and the radio, or move to higher ground"
        }
    }
}
