//! Whose each run is, and where its steady time lies in UTC. Both follow from the evidence alone.

use std::collections::{BTreeMap, BTreeSet};

use super::meetings::Meetings;
use crate::model::{ClockMatch, EarlierRun, EventId, Record, RunId, Stamp, StationId, Steady};

/// A restart takes less than this, so no clock was set back.
const RESTART_MS: i64 = 2000;
/// When a clock was set back between two runs, the true gap is unknown. This makes everything from
/// before look old.
const ASSUMED_GAP_MS: i64 = 10 * 60_000;

#[derive(Debug, Clone, Copy)]
struct Start {
    station: StationId,
    time: Steady,
    follows: Option<Stamp>,
    reopens: bool,
}

/// A run, its beginning, and the end of the one before.
type Restart = (RunId, Steady, Stamp);

#[derive(Debug, Clone, Default)]
pub(super) struct Clocks {
    starts: BTreeMap<RunId, Start>,
    /// The last step of each run, with its number.
    steps: BTreeMap<RunId, (i64, i64)>,
    matches: BTreeMap<(u32, EventId), Vec<ClockMatch>>,
    meetings: Meetings,
    merged: BTreeSet<RunId>,
    copied: BTreeSet<RunId>,
    /// With the beginning of the day that carried them over.
    earlier: BTreeMap<RunId, (EventId, Steady, EarlierRun)>,
    chosen_home: Option<StationId>,

    home: StationId,
    offsets_ms: BTreeMap<RunId, i64>,
}

impl Clocks {
    pub fn is_evidence(record: &Record) -> bool {
        matches!(
            record,
            Record::Run { .. }
                | Record::ClockStep { .. }
                | Record::Merged { .. }
                | Record::DayBegan { .. }
                | Record::ClockMet { .. }
        ) || matches!(record, Record::Named { identity } if identity.is_hq)
    }

    pub fn note(&mut self, id: EventId, time: Steady, record: &Record) {
        match record {
            Record::Run { station, follows, reopened } => {
                self.starts.insert(
                    id.run,
                    Start { station: *station, time, follows: *follows, reopens: reopened.is_some() },
                );
            }
            Record::ClockStep { offset_ms } => {
                let step = self.steps.entry(id.run).or_insert((id.seq, *offset_ms));
                *step = (id.seq, *offset_ms).max(*step);
            }
            Record::Merged { rank, runs, matches } => {
                self.matches.insert((*rank, id), matches.clone());
                self.merged.extend(runs);
            }
            Record::ClockMet { rank, run, offset_ms } => self.meetings.note(id, *rank, *run, *offset_ms),
            Record::Named { identity } if identity.is_hq => self.meetings.note_hq(id.run),
            Record::DayBegan { earlier, .. } => {
                for run in earlier {
                    if self.earlier.get(&run.run).is_none_or(|(known, ..)| id < *known) {
                        self.earlier.insert(run.run, (id, time, *run));
                    }
                }
            }
            _ => {}
        }
    }

    pub fn is_copied(&self, run: RunId) -> bool {
        self.copied.contains(&run)
    }

    pub fn note_copied(&mut self, run: RunId) {
        self.copied.insert(run);
    }

    pub fn choose_home(&mut self, station: StationId) {
        self.chosen_home = Some(station);
    }

    pub fn home(&self) -> StationId {
        self.home
    }

    pub fn merge_rank(&self) -> u32 {
        self.matches.last_key_value().map_or(0, |((rank, _), _)| *rank)
    }

    pub fn meeting_rank(&self) -> u32 {
        self.meetings.rank()
    }

    pub fn have_met(&self, run: RunId, other: RunId) -> bool {
        self.meetings.group(run).is_some_and(|group| self.meetings.group(other) == Some(group))
    }

    pub fn offset_ms(&self, run: RunId) -> i64 {
        self.offsets_ms.get(&run).copied().unwrap_or(0)
    }

    pub fn is_earlier(&self, run: RunId) -> bool {
        self.earlier.contains_key(&run) && !self.starts.contains_key(&run)
    }

    pub fn is_reopening(&self, run: RunId) -> bool {
        self.starts.get(&run).is_some_and(|start| start.reopens)
    }

    /// A capture names no station: it is the home's, unless it was merged into a station's day.
    pub fn station_of(&self, run: RunId) -> StationId {
        let named = self.starts.get(&run).map(|start| start.station);
        let is_foreign = self.is_copied(run)
            || self.meetings.group(run).is_some()
            || self.merged.contains(&run) && self.home != StationId::NONE;
        named.or_else(|| Some(self.earlier.get(&run)?.2.station)).unwrap_or(if is_foreign {
            StationId(run)
        } else {
            self.home
        })
    }

    /// Works out what the evidence means.
    pub fn resolve(&mut self) {
        let merger = self.matches.keys().rev().find_map(|(_, id)| self.starts.get(&id.run));
        let only = || self.starts.values().map(|start| start.station).min();
        self.home = self.chosen_home.or(merger.map(|start| start.station)).or_else(only).unwrap_or_default();
        self.offsets_ms = self.steps.iter().map(|(run, (_, offset_ms))| (*run, *offset_ms)).collect();
        let restarts = self.restarts();
        self.keep_restarts_in_order(&restarts);
        self.follow_the_team(&restarts);
        let ties = self.ties();
        self.follow(&ties);
        for (run, (began, time, earlier)) in &self.earlier {
            if !self.starts.contains_key(run) {
                let latest_ms = time.to_utc(self.offset_ms(began.run)).0.saturating_sub(earlier.until.0);
                self.offsets_ms.insert(*run, earlier.offset_ms.min(latest_ms));
            }
        }
    }

    /// Each station's, in their order.
    fn restarts(&self) -> Vec<Restart> {
        let mut links: Vec<Restart> = (self.starts.iter().filter(|(_, start)| !start.reopens))
            .filter_map(|(run, start)| Some((*run, start.time, start.follows?)))
            .collect();
        let before = |run: &RunId| Some(self.starts.get(run)?.follows?.run);
        links.sort_by_cached_key(|(run, ..)| {
            std::iter::successors(Some(*run), before).take(self.starts.len()).count()
        });
        links
    }

    /// The newest run keeps its clock. An earlier one moves only if it cannot otherwise have ended
    /// before the next began, and a run with a wrong clock between two right ones is the one to move.
    fn keep_restarts_in_order(&mut self, links: &[Restart]) {
        let followed: BTreeSet<RunId> = links.iter().map(|(.., last)| last.run).collect();
        let shortfall_ms = |clocks: &Self, (run, began, last): Restart| match last
            .time
            .to_utc(clocks.offset_ms(last.run))
            .0
            .saturating_sub(began.to_utc(clocks.offset_ms(run)).0)
        {
            ..0 => 0,
            overlap_ms @ 0..=RESTART_MS => overlap_ms + 1,
            overlap_ms => overlap_ms.saturating_add(ASSUMED_GAP_MS),
        };
        for link in links.iter().filter(|(run, ..)| followed.contains(run)) {
            self.offsets_ms.insert(link.0, self.offset_ms(link.0).saturating_add(shortfall_ms(self, *link)));
        }
        for link @ (.., last) in links.iter().rev() {
            self.offsets_ms
                .insert(last.run, self.offset_ms(last.run).saturating_sub(shortfall_ms(self, *link)));
        }
    }

    /// A run that met nobody is corrected as its neighbour was. A later one is never set back, since
    /// its clock may have been put right meanwhile, and what came before must not look new.
    fn follow_the_team(&mut self, restarts: &[Restart]) {
        self.meetings.resolve();
        let start_ms = |run| Some(self.starts.get(&run)?.time.0);
        let met = self.meetings.offsets_ms(|run| self.offset_ms(run), start_ms);
        let mut corrections_ms: BTreeMap<RunId, i64> =
            met.into_iter().map(|(run, ms)| (run, ms.saturating_sub(self.offset_ms(run)))).collect();
        for (run, _, last) in restarts {
            if let Some(ms) = corrections_ms.get(&last.run).copied() {
                corrections_ms.entry(*run).or_insert(ms.max(0));
            }
        }
        for (run, began, last) in restarts.iter().rev() {
            let Some(ms) = corrections_ms.get(run).copied() else { continue };
            let earlier_ms = corrections_ms.entry(last.run).or_insert(ms);
            // It must have ended before the next began, or all that it heard lies hidden in the future.
            if self.meetings.group(last.run).is_none() {
                let began = began.to_utc(self.offset_ms(*run)).plus_ms(ms);
                let ended = last.time.to_utc(self.offset_ms(last.run)).plus_ms(1);
                *earlier_ms = began.0.saturating_sub(ended.0).min(*earlier_ms);
            }
        }
        for (run, ms) in corrections_ms {
            self.offsets_ms.insert(run, self.offset_ms(run).saturating_add(ms));
        }
    }

    /// For each run that takes its time from another: that one. The latest merge decides, and
    /// whatever would close a circle is left out.
    fn ties(&self) -> BTreeMap<RunId, ClockMatch> {
        let reopenings = self.starts.iter().filter(|(_, start)| start.reopens);
        let reopenings = reopenings.filter_map(|(run, start)| {
            Some(ClockMatch { run: *run, to_run: start.follows?.run, offset_ms: 0 })
        });
        let mut ties = BTreeMap::<RunId, ClockMatch>::new();
        for tie in reopenings.chain(self.matches.values().rev().flatten().copied()) {
            let mut upwards = std::iter::successors(Some(tie.to_run), |run| Some(ties.get(run)?.to_run));
            if self.meetings.group(tie.run).is_none() && !upwards.any(|run| run == tie.run) {
                ties.entry(tie.run).or_insert(tie);
            }
        }
        ties
    }

    fn follow(&mut self, ties: &BTreeMap<RunId, ClockMatch>) {
        for tie in ties.values() {
            let upwards = std::iter::successors(Some(tie), |tie| ties.get(&tie.to_run));
            let (root, sum_ms) = upwards
                .fold((tie.run, 0i64), |(_, sum_ms), tie| (tie.to_run, sum_ms.saturating_add(tie.offset_ms)));
            self.offsets_ms.insert(tie.run, self.offset_ms(root).saturating_add(sum_ms));
        }
    }
}
