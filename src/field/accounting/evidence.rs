//! What the radio has shown of one pilot.

use std::time::Duration;

use crate::fanet::{Address, GroundState};
use crate::field::competition::Carry;
use crate::field::{Activity, Fix, Station};
use crate::model::{AlarmKind, Time};

/// Faster than anyone carries a glider.
const MOVING_KMH: f32 = 8.0;
const MOVING_CLIMB_MS: f32 = 1.0;
/// A device that says "flying" has landed when it has not moved for this long.
const STILL: Duration = Duration::from_secs(240);

/// What a pilot's devices have shown.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Evidence {
    pub last_heard: Option<(Time, Address)>,
    /// From the device that flew last: a spare that lies in a car says nothing of where they are.
    pub last_fix: Option<Fix>,
    /// Of that device: whether they still have it, when it last moved, and its last fix's time.
    fix_rank: (bool, Option<Time>, Option<Time>),
    /// The last fix that moved as an aircraft does.
    pub last_moving: Option<Time>,
    /// The last frame of a device that has not been seen to land.
    pub last_in_flight: Option<Time>,
    /// The pilot's last button press, and when it was first heard.
    pub pressed: Option<(Time, GroundState)>,
    /// When that device then said "in a vehicle", and whether it still does.
    pub ride: Option<(Time, bool)>,
    pub call: Option<(AlarmKind, Time)>,
}

impl Evidence {
    pub fn add(&mut self, station: &Station, carry: Carry, at: Time) {
        // A call is never dropped for a slip in the pairing.
        let calls = station.calls().iter().filter(|call| call.stands(at) && call.since() <= carry.until);
        self.call = calls.map(|call| (call.kind, call.since())).chain(self.call).min();
        let until = at.min(carry.until);
        let Some(heard) = station.last_heard(until).filter(|heard| *heard > carry.after) else { return };
        self.last_heard = self.last_heard.max(Some((heard, station.address)));

        let fixes = station.fixes.between(carry.after, until);
        let last_fix = fixes.clone().next_back().copied();
        let is_moving = |fix: &&Fix| fix.speed_kmh >= MOVING_KMH || fix.climb_ms.abs() >= MOVING_CLIMB_MS;
        let moving = fixes.clone().rfind(is_moving).map(|fix| fix.time);
        self.last_moving = self.last_moving.max(moving);
        let fix_rank = (at <= carry.until, moving, last_fix.map(|fix| fix.time));
        if last_fix.is_some() && fix_rank > self.fix_rank {
            (self.last_fix, self.fix_rank) = (last_fix, fix_rank);
        }

        let is_still =
            last_fix.is_some_and(|fix| moving.is_none_or(|moving| fix.time.since(moving) >= STILL));
        if matches!(station.activity(until), Some(Activity::Flying(_))) && !is_still && at <= carry.until {
            self.last_in_flight = self.last_in_flight.max(Some(heard));
        }
        if let Some(press) =
            last_press(station, carry.after, until).filter(|press| Some(*press) > self.pressed)
        {
            let in_vehicle = Activity::Ground(GroundState::VEHICLE);
            let boarded =
                station.reports.between(press.0, until).rfind(|(_, report)| report.activity == in_vehicle);
            self.ride = boarded.map(|(time, _)| (*time, station.activity(until) == Some(in_vehicle)));
            self.pressed = Some(press);
        }
    }
}

/// Devices repeat a state, and may slip "walking" in between, so a press dates from its first frame.
fn last_press(station: &Station, after: Time, until: Time) -> Option<(Time, GroundState)> {
    let is_press = |state| {
        matches!(state, GroundState::NEEDS_RIDE | GroundState::LANDED_WELL)
            || AlarmKind::called_by(state).is_some()
    };
    let mut press: Option<(Time, GroundState)> = None;
    for (time, report) in station.reports.between(after, until).rev() {
        match report.activity {
            Activity::Ground(GroundState::VEHICLE) if press.is_some() => break,
            Activity::Ground(state) if !is_press(state) => {}
            Activity::Ground(state) if press.is_none_or(|(_, later)| later == state) => {
                press = Some((*time, state))
            }
            Activity::Flying(_) if press.is_none() => {}
            _ => break,
        }
    }
    press
}
