//! When the station could hear. Silence counts only in that time.

use std::time::Duration;

use crate::model::{DeafCause, Time};

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct Deafness {
    pub since: Time,
    /// When it became known, which can be long after it began.
    pub noticed: Time,
    until: Time,
    pub cause: DeafCause,
}

/// With no record at all, as in a capture, the station listened throughout.
#[derive(Debug, Clone, Default, PartialEq)]
pub(super) struct Listening {
    deaf: Vec<Deafness>,
}

impl Listening {
    pub fn go_deaf(&mut self, since: Time, noticed: Time, cause: DeafCause) {
        self.resume(noticed);
        let since = self.deaf.last().map_or(since, |earlier| since.max(earlier.until));
        self.deaf.push(Deafness { since, noticed, until: Time::END, cause });
    }

    pub fn resume(&mut self, time: Time) {
        if let Some(last) = self.deaf.last_mut() {
            last.until = last.until.min(time.max(last.since));
        }
    }

    pub fn deaf_at(&self, at: Time) -> Option<&Deafness> {
        self.known_at(at).last().filter(|deafness| deafness.until > at)
    }

    pub fn listened(&self, from: Time, to: Time) -> Duration {
        let overlapping = self.known_at(to).iter().rev().take_while(|deafness| deafness.until > from);
        overlapping.fold(to.since(from), |listened, deafness| {
            listened.saturating_sub(deafness.until.min(to).since(deafness.since.max(from)))
        })
    }

    fn known_at(&self, at: Time) -> &[Deafness] {
        &self.deaf[..self.deaf.partition_point(|deafness| deafness.noticed <= at)]
    }
}
