//! Decisions that are journalled beside the receptions.
//!
//! The JSON of these types is a stored format: add variants and defaulted fields, and never
//! rename or remove one.

use serde::{Deserialize, Serialize};

use super::broadcast::BroadcastChange;
use super::zone::AirspaceChange;
use super::{AlarmKey, EventId, Time};
use crate::fanet::{Address, GroundState};
use crate::geo::LatLon;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(tag = "record", rename_all = "snake_case")]
pub enum Record {
    /// `address` is the radio's own, where it has one.
    SourceUp {
        source: String,
        address: Option<Address>,
    },
    SourceDown {
        source: String,
        reason: String,
    },
    /// Nothing could be heard during the `for_ms` before this event, nor until the next frame or
    /// `Listening`.
    Deaf {
        for_ms: i64,
        cause: DeafCause,
    },
    Listening,
    /// The computer's clock was set: it now reads the day's steady time plus this.
    ClockStep {
        offset_ms: i64,
    },

    AlarmRaised {
        alarm: AlarmKey,
        detail: String,
    },
    AlarmCleared {
        alarm: AlarmKey,
    },
    AlarmAcknowledged {
        alarm: AlarmKey,
    },
    /// For `minutes`, or else for the day.
    AlarmPutAside {
        alarm: AlarmKey,
        minutes: Option<u32>,
    },
    /// The newest frame of the call that the operator knew of came `evidence_ms` before this event.
    AlarmClosed {
        alarm: AlarmKey,
        evidence_ms: i64,
        while_repeating: bool,
        note: String,
    },

    /// One frame's worth of text. The id of this event names the message from here on.
    MessageQueued {
        to: Option<Address>,
        text: String,
        roll_call: Option<EventId>,
    },
    MessageMoved {
        message: EventId,
        delivery: Delivery,
    },
    /// The operator has seen this conversation; no address is the broadcasts.
    MessagesRead {
        peer: Option<Address>,
    },
    /// The id of this event names the roll call.
    RollCallStarted {
        text: String,
    },
    /// In bare hex.
    FrameSent {
        source: String,
        frame: String,
    },
    Airspace(AirspaceChange),
    Broadcast(BroadcastChange),
    /// What this station says about itself from now on.
    OwnBeacon {
        beacon: Option<Beacon>,
    },

    Competition(Box<super::competition::Change>),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum DeafCause {
    /// The program was not running, or no radio was chosen.
    Stopped,
    RadioDown,
    Slept,
    /// Everyone went quiet at once.
    Quiet,
}

/// What is known of a message that this station sends.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Delivery {
    Queued,
    /// It goes out when the addressee is next heard.
    Waiting,
    /// The radio has it, and waits for the ACK.
    Handed,
    /// It was not acknowledged, and will be tried again.
    Retrying,
    Acknowledged,
    NotAcknowledged,
    /// The radio has it. Nothing more can be known of a broadcast.
    Broadcast,
    /// Why it never left.
    NotSent(String),
}

impl Delivery {
    pub const fn is_pending(&self) -> bool {
        matches!(self, Self::Queued | Self::Waiting | Self::Handed | Self::Retrying)
    }

    pub fn words(&self) -> String {
        match self {
            Self::Queued => "Queued",
            Self::Waiting => "Waiting until they are heard",
            Self::Handed => "Handed to the radio",
            Self::Retrying => "Not acknowledged, will retry",
            Self::Acknowledged => "Acknowledged by the device",
            Self::NotAcknowledged => "Not acknowledged",
            Self::Broadcast => "Broadcast, no confirmation possible",
            Self::NotSent(reason) => return format!("Not sent: {reason}"),
        }
        .to_owned()
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Beacon {
    pub state: GroundState,
    pub position: LatLon,
}

impl Beacon {
    pub const fn is_call(&self) -> bool {
        super::AlarmKind::called_by(self.state).is_some()
    }
}

impl Record {
    /// Times inside a record are relative to its event, so that a merge can shift them.
    pub fn deaf(since: Time, now: Time, cause: DeafCause) -> Self {
        Self::Deaf { for_ms: now.0.saturating_sub(since.0).max(0), cause }
    }
}
