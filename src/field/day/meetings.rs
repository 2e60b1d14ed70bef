//! Puts the runs of a team on one clock, from what they measured of each other.

use std::collections::{BTreeMap, BTreeSet};

use crate::model::{EventId, RunId};

#[derive(Debug, Clone, Default)]
pub(super) struct Meetings {
    /// By rank: the other run, and what to add to its time to get that of the run that measured.
    measured: BTreeMap<(u32, EventId), (RunId, i64)>,
    hq_runs: BTreeSet<RunId>,
    /// For each run that met another: one run of its group, and what to add to get that one's time.
    placed: BTreeMap<RunId, (RunId, i64)>,
}

impl Meetings {
    pub fn note(&mut self, id: EventId, rank: u32, other: RunId, offset_ms: i64) {
        self.measured.insert((rank, id), (other, offset_ms));
    }

    pub fn note_hq(&mut self, run: RunId) {
        self.hq_runs.insert(run);
    }

    pub fn rank(&self) -> u32 {
        self.measured.last_key_value().map_or(0, |((rank, _), _)| *rank)
    }

    pub fn group(&self, run: RunId) -> Option<RunId> {
        self.placed.get(&run).map(|(group, _)| *group)
    }

    /// The newest measurements decide, and whatever would close a circle is left out.
    pub fn resolve(&mut self) {
        self.placed.clear();
        for ((_, id), (other, offset_ms)) in self.measured.iter().rev() {
            let [(ours, our_ms), (theirs, their_ms)] =
                [id.run, *other].map(|run| *self.placed.entry(run).or_insert((run, 0)));
            let shift_ms = our_ms.saturating_add(*offset_ms).saturating_sub(their_ms);
            for place in self.placed.values_mut().filter(|(group, _)| *group == theirs && theirs != ours) {
                *place = (ours, place.1.saturating_add(shift_ms));
            }
        }
    }

    /// Each group takes the clock of HQ's newest run. Without HQ it takes the latest clock, since
    /// one that has no battery is behind. `own_ms` is a run's offset by its own evidence.
    pub fn offsets_ms(
        &self,
        own_ms: impl Fn(RunId) -> i64,
        start_ms: impl Fn(RunId) -> Option<i64>,
    ) -> BTreeMap<RunId, i64> {
        let mut leaders = BTreeMap::<RunId, (Option<i64>, i64)>::new();
        for (run, (group, to_group_ms)) in &self.placed {
            let hq_start = start_ms(*run).filter(|_| self.hq_runs.contains(run));
            let claim = (
                hq_start.map(|ms| ms.saturating_add(*to_group_ms)),
                own_ms(*run).saturating_sub(*to_group_ms),
            );
            leaders.entry(*group).and_modify(|best| *best = claim.max(*best)).or_insert(claim);
        }
        let offset = |(run, (group, to_group_ms)): (&RunId, &(RunId, i64))| {
            Some((*run, to_group_ms.saturating_add(leaders.get(group)?.1)))
        };
        self.placed.iter().filter_map(offset).collect()
    }
}
