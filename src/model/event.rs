//! A day is a log of these events.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Record, Signal, Time};

/// Unique across laptops, so that a merge is a union.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Default, Serialize, Deserialize)]
pub struct EventId {
    /// Random for each run of the program; for an imported file, a hash of its content.
    pub run: i64,
    pub seq: i64,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Event {
    pub time: Time,
    /// The run on whose clock `time` is, if not its own. Only copies from format 1 have one.
    pub clock: Option<i64>,
    pub id: EventId,
    pub body: Body,
}

impl Event {
    /// Events are folded in this order.
    pub fn order(&self) -> (Time, EventId) {
        (self.time, self.id)
    }

    /// The clock's new offset, if that is what this records.
    pub fn clock_step(&self) -> Option<i64> {
        let Body::Record(record) = &self.body else { return None };
        if let Record::ClockStep { offset_ms } = **record { Some(offset_ms) } else { None }
    }
}

#[derive(Debug, Clone, PartialEq)]
pub enum Body {
    Heard(Reception),
    Record(Box<Record>),
    /// The JSON of a record that a later version wrote. It is kept, and means nothing here.
    Unknown(String),
}

impl From<Record> for Body {
    fn from(record: Record) -> Self {
        Self::Record(Box::new(record))
    }
}

/// What a radio gave, undecoded, so that a better decoder repairs old days.
#[derive(Debug, Clone, PartialEq)]
pub struct Reception {
    pub receiver: Arc<str>,
    /// A module's line, or a whole frame in bare hex.
    pub line: String,
    pub signal: Option<Signal>,
}
