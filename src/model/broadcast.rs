//! This station's own landmarks.

use serde::{Deserialize, Serialize};

use super::EventId;

/// A stored format, like [`super::Record`].
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(tag = "change", rename_all = "snake_case")]
pub enum BroadcastChange {
    /// The id of this event names the broadcast. Payloads are in hex, since only the very same bytes can delete them.
    Started {
        name: String,
        payloads: Vec<String>,
        minutes: u16,
    },
    Withdrawn {
        broadcast: EventId,
    },
}
