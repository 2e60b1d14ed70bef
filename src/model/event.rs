//! A day is a log of these events.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Record, Signal, Steady};

/// One stretch of a station's work: from a start of the program, or of a day, to its end.
/// It is random; for a capture, it is a hash of the content.
pub type RunId = i64;

/// Unique across stations, so that a merge is a union.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Default, Serialize, Deserialize)]
pub struct EventId {
    pub run: RunId,
    pub seq: i64,
}

/// It is never rewritten, whoever passes it on.
#[derive(Debug, Clone, PartialEq)]
pub struct Event {
    pub id: EventId,
    pub time: Steady,
    /// The run on whose clock `time` is, if not its own. Only copies from format 1 have one.
    pub clock: Option<RunId>,
    pub body: Body,
}

impl Event {
    pub fn new(id: EventId, time: Steady, body: impl Into<Body>) -> Self {
        Self { id, time, clock: None, body: body.into() }
    }

    pub fn record(&self) -> Option<&Record> {
        if let Body::Record(record) = &self.body { Some(record) } else { None }
    }
}

/// Numbers the events of one run.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Pen {
    pub next: EventId,
}

impl Pen {
    pub fn new(run: RunId) -> Self {
        Self { next: EventId { run, seq: 0 } }
    }

    pub fn run(&self) -> RunId {
        self.next.run
    }

    pub fn write(&mut self, time: Steady, body: impl Into<Body>) -> Event {
        let event = Event::new(self.next, time, body);
        self.next.seq += 1;
        event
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

impl From<Reception> for Body {
    fn from(reception: Reception) -> Self {
        Self::Heard(reception)
    }
}

/// What a receiver gave, undecoded, so that a better decoder repairs old days.
#[derive(Debug, Clone, PartialEq)]
pub struct Reception {
    pub receiver: Arc<str>,
    /// A module's line, or a whole frame in bare hex.
    pub line: String,
    pub signal: Option<Signal>,
}
