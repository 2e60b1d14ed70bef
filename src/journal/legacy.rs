//! What the events of format 1 mean today.

use crate::model::Event;

/// Takes all the events of a file in format 1, in the order (time, run, seq).
pub(super) fn upgrade(events: Vec<Event>) -> Vec<Event> {
    events
}
