//! The duty-cycle account.
//!
//! A module keeps such an account too, and silently holds frames once 1620 ms are on it. Staying
//! below that keeps the waiting on this side, where a distress call can overtake.

use std::collections::VecDeque;
use std::time::Duration;

use crate::fanet::Region;
use crate::model::Steady;

pub(super) const HOUR: Duration = Duration::from_secs(3600);
const URGENT_LIMIT: Duration = Duration::from_millis(1600);
/// Leaves room for a few distress frames.
const ROUTINE_LIMIT: Duration = Duration::from_millis(1400);
/// Under the duty cycle, so that an hour's drain plus one full burst is within it; and no faster
/// than a bare chip's own account drains.
pub(super) const DRAIN_RATE: f64 = Region::DUTY_CYCLE - 2.7 / 3600.0;

#[derive(Debug, Default)]
pub(super) struct Airtime {
    balance: Duration,
    as_of: Steady,
    last_hour: VecDeque<(Steady, f64)>,
}

impl Airtime {
    pub fn allows(&self, now: Steady, cost: Duration, urgent: bool) -> bool {
        self.balance(now) + cost <= if urgent { URGENT_LIMIT } else { ROUTINE_LIMIT }
    }

    /// What routine frames may take at once.
    pub fn left(&self, now: Steady) -> Duration {
        ROUTINE_LIMIT.saturating_sub(self.balance(now))
    }

    pub fn charge(&mut self, now: Steady, cost: Duration) {
        self.book(now, cost.as_secs_f64());
    }

    /// What the radio sent by itself, within its own duty cycle. Others can provoke that at will,
    /// so it never takes the room of a distress call.
    pub fn note_unasked(&mut self, now: Steady, cost: Duration) {
        let most = self.balance(now).max(ROUTINE_LIMIT);
        self.charge(now, cost);
        self.balance = self.balance.min(most);
    }

    /// Gives back what was set aside for tries that were not needed.
    pub fn refund(&mut self, now: Steady, unused: Duration) {
        self.book(now, -unused.as_secs_f64());
    }

    pub fn used_last_hour(&self, now: Steady) -> Duration {
        let seconds: f64 = self
            .last_hour
            .iter()
            .filter(|(time, _)| now.since(*time) < HOUR)
            .map(|(_, seconds)| seconds)
            .sum();
        Duration::from_secs_f64(seconds.max(0.0))
    }

    /// How long until this much more has been sent.
    pub fn time_to_send(&self, now: Steady, cost: Duration) -> Duration {
        (self.balance(now) + cost).saturating_sub(ROUTINE_LIMIT).div_f64(DRAIN_RATE)
    }

    fn balance(&self, now: Steady) -> Duration {
        self.balance.saturating_sub(now.since(self.as_of).mul_f64(DRAIN_RATE))
    }

    fn book(&mut self, now: Steady, seconds: f64) {
        self.balance = Duration::from_secs_f64((self.balance(now).as_secs_f64() + seconds).max(0.0));
        self.as_of = now;
        self.last_hour.push_back((now, seconds));
        while self.last_hour.pop_front_if(|(time, _)| now.since(*time) >= HOUR).is_some() {}
    }
}
