//! What the exchange knows of one link. It all ends with the link.

use std::collections::BTreeMap;
use std::time::Duration;

use crate::model::{RunId, Steady};
use crate::team::days::Verdict;
use crate::team::members::Pulse;
use crate::team::wire::{DayNumber, Progress, Refusal, Standing, Want};
use crate::team::{Card, Holdings, Tag};

/// How the other station's clock stands, from one beat there and back.
#[derive(Clone, Copy)]
pub(super) struct Reading {
    pub ahead_ms: i64,
    pub error: Duration,
    pub at: Steady,
}

/// What has been said of a third station on this link.
#[derive(Default)]
pub(super) struct Told {
    pub pulse: Pulse,
    pub card: Option<Card>,
    pub stored: Holdings,
}

#[derive(Default)]
pub(super) struct Link {
    pub since: Steady,
    pub last_heard: Steady,
    pub is_congested: bool,

    pub last_beat: Option<Steady>,
    pub has_news: bool,
    /// Its last beat, and when that came.
    pub their_beat: Option<(Steady, Steady)>,
    /// It cannot read this station's clock until a beat of its own has come back.
    pub has_echoed: bool,
    pub their_links: Vec<Tag>,
    pub told: BTreeMap<Tag, Told>,
    pub clock: Option<Reading>,
    /// The run and the time of the last reading that the day was given.
    pub clock_given: Option<(RunId, Steady)>,

    pub their_day: DayNumber,
    /// Without its holdings.
    pub standing: Option<Standing>,
    pub held: Holdings,
    pub verdict: Option<Verdict>,
    pub told_serial: u64,
    /// All that it has been told in this day.
    pub told_progress: Option<Progress>,
    pub last_progress: Steady,

    pub may_have_more: bool,
    /// The want that it has yet to answer, and since when.
    pub asked: Option<(Want, Steady)>,
    pub wants_made: u32,
    pub rests_until: Option<Steady>,
    /// Its own want, which this station has yet to answer.
    pub wanted: Option<Want>,
    pub wants_heard: u32,
}

impl Link {
    pub fn new(now: Steady) -> Self {
        Self { since: now, last_heard: now, ..Self::default() }
    }

    pub fn is_open(&self) -> bool {
        self.verdict == Some(Verdict::Same)
    }

    /// This station has begun a new day.
    pub fn begin_anew(&mut self) {
        (self.verdict, self.asked, self.told_progress, self.clock_given) = (None, None, None, None);
    }

    /// False if it speaks of a day that it has left.
    pub fn note_held(&mut self, day: DayNumber, held: &Holdings) -> Result<bool, Refusal> {
        if day > self.their_day {
            (self.their_day, self.standing, self.held) = (day, None, Holdings::default());
            (self.verdict, self.asked) = (None, None);
        }
        if day == self.their_day {
            self.held.absorb(held);
            self.may_have_more = true;
        }
        if self.held.is_too_ragged() { Err(Refusal::TooLarge) } else { Ok(day == self.their_day) }
    }
}
