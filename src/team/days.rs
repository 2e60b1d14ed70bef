//! Whether two stations are in the same day, and which gives way if they are not.
//!
//! A shared day is named by the runs that began in it: two stations that hold the start of one run are
//! in one day. No date and no clock decides it.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::Holdings;
use super::wire::DayNumber;
use crate::field::Day;
use crate::geo::LatLon;
use crate::model::roster::{Pilot, PilotId, Roster};
use crate::model::{EventId, RunId, Steady};

/// Two days that have nothing in common are different ones if they began this far apart.
const OTHER_DAY_AFTER: Duration = Duration::from_hours(18);
/// Until then only HQ can end a day for others.
pub(super) const YOUNG_FOR: Duration = Duration::from_hours(12);
const OTHER_PLACE_M: f64 = 300_000.0;
const MAX_PILOTS: usize = 2000;
const MAX_NAME_CHARS: usize = 100;
const MAX_PAST: usize = 8;

/// A run or two of each recent day, the newest last, by which to know a station that is still in one.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Past(Vec<RunId>);

impl Past {
    pub(super) fn note(&mut self, run: RunId) {
        if !self.0.contains(&run) {
            self.0.push(run);
            self.0.drain(..self.0.len().saturating_sub(MAX_PAST));
        }
    }

    pub(super) fn runs(&self) -> impl Iterator<Item = RunId> {
        self.0.iter().copied()
    }
}

/// What a station says of its day, at first and after each change.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Standing {
    /// The higher is the later.
    pub serial: u64,
    pub day: DayNumber,
    pub run: RunId,
    /// What turns that run's time into UTC.
    pub offset_ms: i64,
    pub began: Steady,
    /// Runs of the days that it has left.
    pub left: Vec<RunId>,
    /// It is HQ, or has shared this day with HQ.
    pub has_hq: bool,
    /// Only HQ's next day takes it out of this one.
    pub stays: bool,
    pub competition: Outline,
    /// Its operator has agreed to mix two competitions.
    pub mixes: bool,
    pub held: Holdings,
    pub stored: Holdings,
}

/// Enough to tell two competitions apart.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Outline {
    pub pilots: Vec<(PilotId, String)>,
    /// Where the task begins.
    pub place: Option<LatLon>,
}

impl Outline {
    pub(super) fn of(day: &Day) -> Self {
        let competition = day.competition();
        let short = |text: &str| text.chars().take(MAX_NAME_CHARS).collect::<String>();
        let pilots = competition.list().pilots().iter().take(MAX_PILOTS);
        let first = competition.course().and_then(|course| course.task().turnpoints.first());
        Self {
            pilots: pilots.map(|pilot| (PilotId(short(&pilot.id.0)), short(&pilot.name))).collect(),
            place: first.map(|turnpoint| turnpoint.waypoint.position),
        }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.pilots.is_empty() && self.place.is_none()
    }

    fn roster(&self) -> Roster {
        let pilot =
            |(id, name): &(PilotId, String)| Pilot { id: id.clone(), name: name.clone(), ..Pilot::default() };
        Roster { pilots: self.pilots.iter().take(MAX_PILOTS).map(pilot).collect() }
    }

    fn is_unlike(&self, other: &Self) -> bool {
        self.roster().is_unlike(&other.roster())
            || self.place.zip(other.place).is_some_and(|(a, b)| a.distance_m(b) > OTHER_PLACE_M)
    }
}

/// The team has begun a new day, and this station is to begin one too.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Following {
    pub keep_competition: bool,
    /// This run's events from here on belong to the new day.
    pub first: EventId,
    /// What turns this run's time into the team's.
    pub offset_ms: i64,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Verdict {
    Same,
    WeFollow { keep_competition: bool },
    TheyFollow,
    OtherCompetition,
}

/// One side of the comparison.
pub(super) struct Side<'a> {
    pub standing: &'a Standing,
    pub held: &'a Holdings,
    /// On one clock for both.
    pub began: Steady,
}

impl Side<'_> {
    pub fn holds_start(&self, run: RunId) -> bool {
        self.held.contains(EventId { run, seq: 0 })
    }

    fn is_left_behind_by(&self, other: &Self) -> bool {
        other.standing.left.iter().any(|run| self.holds_start(*run))
    }

    fn gives_way_to(&self, other: &Self) -> bool {
        let is_older = !other.is_left_behind_by(self)
            && (self.is_left_behind_by(other) || other.began.since(self.began) > OTHER_DAY_AFTER);
        is_older && (other.standing.has_hq || !self.standing.stays)
    }
}

/// For two stations that hold no start in common. Both come to the same verdict. Where the older day
/// does not give way, the two become one, so that no station is left deaf to the others.
pub(super) fn judge(ours: &Side, theirs: &Side) -> Verdict {
    let (our_list, their_list) = (&ours.standing.competition, &theirs.standing.competition);
    let is_unlike = our_list.is_unlike(their_list);
    let (were_together, we_give_way) = (ours.is_left_behind_by(theirs), ours.gives_way_to(theirs));
    let they_give_way = theirs.gives_way_to(ours);
    let is_team_change = we_give_way && were_together || they_give_way && theirs.is_left_behind_by(ours);
    if is_unlike && !is_team_change && !ours.standing.mixes && !theirs.standing.mixes {
        Verdict::OtherCompetition
    } else if we_give_way {
        let was_dropped = is_unlike || their_list.pilots.is_empty() && !our_list.pilots.is_empty();
        Verdict::WeFollow { keep_competition: !(were_together && was_dropped) }
    } else if they_give_way {
        Verdict::TheyFollow
    } else {
        Verdict::Same
    }
}
