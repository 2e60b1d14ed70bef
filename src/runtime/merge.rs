//! Brings another laptop's events onto this day's timeline.

use std::collections::{HashMap, HashSet};

use crate::fanet::{Address, Payload};
use crate::link::dialect::{self, Line};
use crate::model::{Body, Event, EventId, Record, Time};

/// Two receivers stamp one frame this far apart with perfect clocks.
const SAME_CLOCK_WITHIN_MS: i64 = 1000;
const MERGED: &str = " (merged)";

/// Fed with this day's events, it works out what the other side adds.
pub struct Merger {
    theirs: Vec<Event>,
    /// Their frames that identify a moment, and when they heard them.
    moments: HashMap<(Address, Vec<u8>), Time>,
    their_ids: HashSet<EventId>,
    differences_ms: Vec<i64>,
}

pub struct Merged {
    /// In the fold's order.
    pub new_events: Vec<Event>,
    /// What was added to their times; `None` if no frame was heard by both.
    pub offset_ms: Option<i64>,
}

impl Merger {
    pub fn new(theirs: Vec<Event>) -> Self {
        // A few thousand give as good a median as a million.
        let step = theirs.len() / 50_000 + 1;
        let moments =
            theirs.iter().step_by(step).filter_map(|event| Some((moment(event)?, event.time))).collect();
        Self {
            their_ids: theirs.iter().map(|event| event.id).collect(),
            theirs,
            moments,
            differences_ms: Vec::new(),
        }
    }

    pub fn compare(&mut self, ours: &Event) {
        self.their_ids.remove(&ours.id);
        if let Some(their_time) = moment(ours).and_then(|moment| self.moments.remove(&moment)) {
            self.differences_ms.push(ours.time.0.saturating_sub(their_time.0));
        }
    }

    pub fn finish(mut self) -> Merged {
        self.differences_ms.sort_unstable();
        let median = self.differences_ms.get(self.differences_ms.len() / 2);
        let offset_ms = median.map(|median| if median.abs() < SAME_CLOCK_WITHIN_MS { 0 } else { *median });
        let new = self.theirs.into_iter().filter(|event| self.their_ids.remove(&event.id));
        let shifted = new.filter_map(|event| {
            Some(Event {
                clock: None,
                time: event.time.plus_ms(offset_ms.unwrap_or(0)),
                id: event.id,
                body: adopt(event.body)?,
            })
        });
        Merged { new_events: shifted.collect(), offset_ms }
    }
}

/// A moving aircraft never sends the same bytes twice.
fn moment(event: &Event) -> Option<(Address, Vec<u8>)> {
    let Body::Heard(reception) = &event.body else { return None };
    let Line::Frame(heard) = dialect::parse(&reception.line) else { return None };
    let moving = matches!(heard.frame.content(), Ok(Payload::Tracking(tracking)) if tracking.speed_kmh > 5.0);
    moving.then(|| (heard.frame.src, heard.frame.payload.into_iter().take(11).collect()))
}

/// What describes the other station itself must not act on this one: what it transmits least of all.
fn adopt(mut body: Body) -> Option<Body> {
    let rename =
        |name: &str| if name.ends_with(MERGED) { name.to_owned() } else { format!("{name}{MERGED}") };
    match &mut body {
        Body::Heard(reception) => reception.receiver = rename(&reception.receiver).into(),
        Body::Record(record) => match &mut **record {
            Record::OwnBeacon { .. }
            | Record::Broadcast(_)
            | Record::ClockStep { .. }
            | Record::Deaf { .. }
            | Record::Listening => {
                return None;
            }
            Record::AlarmAcknowledged { alarm } | Record::AlarmPutAside { alarm, .. }
                if alarm.address.is_none() =>
            {
                return None;
            }
            Record::SourceUp { source, .. } | Record::SourceDown { source, .. } => *source = rename(source),
            _ => {}
        },
        Body::Unknown(_) => {}
    }
    Some(body)
}
