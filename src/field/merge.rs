//! The one merge. It is a union: all that it adds is a record of how the other side's clocks stand.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use super::{Day, Row, View};
use crate::fanet::{Payload, kind};
use crate::model::{ClockMatch, Origin, Record, RunId, State, Time};

/// Two receivers stamp one frame this far apart with perfect clocks.
const SAME_CLOCK_WITHIN_MS: u64 = 1000;
const MOVING_KMH: f64 = 5.0;
/// A few thousand give as good a median as a million.
const MAX_SAMPLES: usize = 50_000;

/// What must go into a day before another's events do.
#[derive(Debug, Clone, PartialEq)]
pub struct Admission {
    pub record: Record,
    /// By how much their times move at most; `None` if no frame was heard by both.
    pub correction_ms: Option<i64>,
    /// Of the runs that are matched, on this day's clock.
    pub matched_end: Option<Time>,
}

/// Matches each of their runs to this day's clock, from frames that both heard. A run with none
/// moves with the measured run nearest to it.
pub fn admit(ours: &Day, theirs: &Day) -> Admission {
    let known = ours.runs();
    let is_ours = |run: &RunId| known.contains(run) && ours.is_home(*run) || theirs.is_earlier(*run);
    let clocks: BTreeSet<RunId> = theirs.runs().into_iter().filter(|run| !is_ours(run)).collect();
    let measured = measure(ours, theirs, &clocks);
    let start = |run| theirs.span_of(|other| other == run).map_or(0, |(first, _)| first.0);
    let tie = |run: &RunId| {
        let nearest =
            measured.iter().min_by_key(|tie| (tie.run != *run, start(tie.run).abs_diff(start(*run))))?;
        let apart_ms = theirs.offset_ms(*run).saturating_sub(theirs.offset_ms(nearest.run));
        Some(ClockMatch { run: *run, offset_ms: nearest.offset_ms.saturating_add(apart_ms), ..*nearest })
    };
    let correction_ms =
        measured.iter().map(|tie| correction_ms(ours, theirs, tie)).max_by_key(|ms| ms.unsigned_abs());
    let (rank, matches): (u32, Vec<ClockMatch>) = (
        ours.merge_rank().max(theirs.merge_rank()).saturating_add(1),
        clocks.iter().filter_map(tie).collect(),
    );
    let end = |tie: &ClockMatch| {
        Some(theirs.span_of(|run| run == tie.run)?.1.plus_ms(self::correction_ms(ours, theirs, tie)))
    };
    let matched_end = matches.iter().filter_map(end).max();
    Admission {
        record: Record::Merged { rank, runs: clocks.into_iter().collect(), matches },
        correction_ms,
        matched_end,
    }
}

/// A merge of nothing, which makes a shared day's file this station's. `None` if it is already.
pub fn claim(day: &Day) -> Option<Admission> {
    let merges = day.records().iter().filter_map(|noted| match *noted.record {
        Record::Merged { rank, .. } => Some((rank, noted.id)),
        _ => None,
    });
    let record =
        Record::Merged { rank: day.merge_rank().saturating_add(1), runs: Vec::new(), matches: Vec::new() };
    let is_ours = merges.max().is_some_and(|(_, id)| day.is_home(id.run));
    (!is_ours).then_some(Admission { record, correction_ms: None, matched_end: None })
}

/// It is true of one file only, so it is never shared.
pub fn is_claim(record: &Record) -> bool {
    matches!(record, Record::Merged { runs, matches, .. } if runs.is_empty() && matches.is_empty())
}

fn correction_ms(ours: &Day, theirs: &Day, tie: &ClockMatch) -> i64 {
    ours.offset_ms(tie.to_run).saturating_add(tie.offset_ms).saturating_sub(theirs.offset_ms(tie.run))
}

fn measure(ours: &Day, theirs: &Day, clocks: &BTreeSet<RunId>) -> Vec<ClockMatch> {
    let step = theirs.frames_until(Time::END) / MAX_SAMPLES + 1;
    let is_moving = |bytes: &[u8]| matches!(Payload::decode(kind::TRACKING, bytes), Ok((Payload::Tracking(tracking), _)) if tracking.speed_kmh > MOVING_KMH);
    let mut differences_ms = BTreeMap::<RunId, BTreeMap<RunId, Vec<i64>>>::new();
    for (their_device, our_device) in
        theirs.devices(Time::END).filter_map(|device| Some((device, ours.device(device.id)?)))
    {
        let samples =
            their_device.moments(theirs.lanes()).filter(|(_, lane, _)| clocks.contains(&lane.clock));
        let mut by_bytes = HashMap::<&[u8], Vec<_>>::new();
        for (bytes, lane, time) in samples.step_by(step).filter(|(bytes, ..)| is_moving(bytes)) {
            by_bytes.entry(bytes).or_default().push((lane.clock, time));
        }
        for (bytes, lane, our_time) in
            our_device.moments(ours.lanes()).filter(|(_, lane, _)| !clocks.contains(&lane.clock))
        {
            for (run, their_time) in by_bytes.remove(bytes).unwrap_or_default() {
                differences_ms
                    .entry(run)
                    .or_default()
                    .entry(lane.clock)
                    .or_default()
                    .push(our_time.0.saturating_sub(their_time.0));
            }
        }
    }
    let median = |(run, by_run): (RunId, BTreeMap<RunId, Vec<i64>>)| {
        let (to_run, mut differences_ms) =
            by_run.into_iter().max_by_key(|(_, differences)| differences.len())?;
        differences_ms.sort_unstable();
        let tie = ClockMatch { run, to_run, offset_ms: differences_ms[differences_ms.len() / 2] };
        let jitter_ms =
            Some(correction_ms(ours, theirs, &tie)).filter(|ms| ms.unsigned_abs() < SAME_CLOCK_WITHIN_MS);
        Some(ClockMatch { offset_ms: tie.offset_ms.saturating_sub(jitter_ms.unwrap_or(0)), ..tie })
    };
    differences_ms.into_iter().filter_map(median).collect()
}

/// What a merge has meant for the pilots.
#[derive(Debug, Clone, PartialEq, Default)]
pub struct Outcome {
    /// How many were heard for the first time, or more recently.
    pub with_news: usize,
    /// Those whose state or vehicle is another now.
    pub changed: Vec<Row>,
    /// Those of whom the two sides' operators had said different things: here, there, and what stands.
    pub conflicts: Vec<[Row; 3]>,
}

impl Outcome {
    pub fn between(ours: &View, theirs: &View, merged: &View) -> Self {
        let mut outcome = Self::default();
        let summary = |row: &Row| (row.state, row.vehicle.clone().filter(|_| !row.is(State::Back)));
        let is_marked = |row: &Row| row.said.is_some_and(|(origin, _)| origin == Origin::Operator);
        for row in merged.rows.iter().filter(|row| row.is_pilot()) {
            let before = ours.get(&row.pilot.id);
            outcome.with_news += usize::from(before.and_then(|before| before.last_heard) < row.last_heard);
            let is_conflict = |(here, there): &(&Row, &Row)| {
                here.vehicle.is_some() && there.vehicle.is_some() && here.vehicle != there.vehicle
                    || is_marked(here)
                        && is_marked(there)
                        && here.state != there.state
                        && here.said != there.said
                        && [here, there].iter().any(|row| row.is(State::DidNotFly) || row.is(State::Flying))
                    || is_marked(here)
                        && here.state.is_some_and(State::is_collected)
                        && is_marked(row)
                        && row.is(State::NeedsRide)
            };
            match before.zip(theirs.get(&row.pilot.id)).filter(is_conflict) {
                Some((here, there)) => outcome.conflicts.push([here.clone(), there.clone(), (**row).clone()]),
                None if before.is_some_and(|before| summary(before) != summary(row)) => {
                    outcome.changed.push((**row).clone())
                }
                None => {}
            }
        }
        outcome
    }
}
