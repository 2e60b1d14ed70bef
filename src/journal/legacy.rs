//! What the events of format 1 mean today.
//!
//! Such a day has one steady timeline for all its runs, which each restart carried on. What it merged
//! from elsewhere it shifted onto that timeline and renamed, under the old ids.

use std::collections::BTreeMap;

use crate::model::{Body, Event, EventId, Record, RunId, Stamp, StationId, Steady};

const MERGED: &str = " (merged)";

struct Run {
    first: Steady,
    last: Steady,
    is_merged: bool,
    has_records: bool,
    has_step: bool,
    /// How the computer's clock stood against the timeline when it began.
    offset_ms: i64,
}

/// Takes all the events of a file in format 1, in the order (time, run, seq). It names each own
/// run's station and clock, in records whose negative numbers no other event has.
pub(super) fn upgrade(mut events: Vec<Event>) -> Vec<Event> {
    let (mut runs, mut offset_ms) = (BTreeMap::<RunId, Run>::new(), 0);
    for event in &mut events {
        let (first, last) = (event.time, event.time);
        let run = runs.entry(event.id.run).or_insert(Run {
            first,
            last,
            is_merged: false,
            has_records: false,
            has_step: false,
            offset_ms,
        });
        run.last = last;
        run.is_merged |= restore_name(&mut event.body);
        run.has_records |= event.record().is_some();
        if let Some(Record::ClockStep { offset_ms: step_ms }) = event.record() {
            (run.has_step, offset_ms) = (true, *step_ms);
        }
    }
    let mut own: Vec<(RunId, &Run)> = runs
        .iter()
        .filter(|(_, run)| !run.is_merged && run.has_records)
        .map(|(id, run)| (*id, run))
        .collect();
    own.sort_by_key(|(_, run)| run.first);
    let Some(station) = own.first().map(|(id, _)| StationId(*id)) else { return events };
    for event in events.iter_mut().filter(|event| runs[&event.id.run].is_merged) {
        let merger = own.iter().find(|(_, run)| run.last >= runs[&event.id.run].last).or(own.last());
        event.clock = merger.map(|(id, _)| *id);
    }
    for (id, run) in &own {
        let before = own
            .iter()
            .filter(|(_, earlier)| earlier.last < run.first)
            .max_by_key(|(_, earlier)| earlier.last);
        let follows = before.map(|(id, earlier)| Stamp { run: *id, time: earlier.last });
        let step =
            (run.offset_ms != 0 && !run.has_step).then_some(Record::ClockStep { offset_ms: run.offset_ms });
        let records = [Record::Run { station, follows, reopened: None }].into_iter().chain(step);
        events.extend(
            records.zip(-2..).map(|(record, seq)| Event::new(EventId { run: *id, seq }, run.first, record)),
        );
    }
    events
}

/// True if it had been renamed.
fn restore_name(body: &mut Body) -> bool {
    match body {
        Body::Heard(reception) if let Some(name) = reception.receiver.strip_suffix(MERGED) => {
            reception.receiver = name.into()
        }
        Body::Record(record) => match &mut **record {
            Record::ReceiverUp { receiver, .. } | Record::ReceiverDown { receiver, .. }
                if receiver.ends_with(MERGED) =>
            {
                receiver.truncate(receiver.len() - MERGED.len())
            }
            _ => return false,
        },
        _ => return false,
    }
    true
}
