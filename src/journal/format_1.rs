//! Reads format 1. It has no checksums, so damage shows only where a row makes no sense.

use std::ops::Range;

use serde::de::IgnoredAny;

use super::raw::{Broken, Pages, Value, Values};
use super::row::{Receivers, Row};
use super::{Loss, legacy};
use crate::model::{Body, Event, EventId};

pub const EVENTS: &str = "CREATE TABLE events (
    time_ms INTEGER NOT NULL, run INTEGER NOT NULL, seq INTEGER NOT NULL,
    receiver TEXT, line TEXT, rssi_dbm INTEGER, snr_db REAL, record TEXT,
    PRIMARY KEY (time_ms, run, seq)) WITHOUT ROWID";

const YEAR_MS: i64 = 365 * 24 * 3_600_000;
/// From a clock that was never set, to about 2100.
const CREDIBLE_MS: Range<i64> = -YEAR_MS..130 * YEAR_MS;

/// The upgraded events. `root` is the table's, if it is known.
pub fn read(pages: &Pages, root: Option<u32>, has_sound_head: bool) -> (Vec<Event>, Option<Loss>) {
    let (mut events, rows) = match root.map(|root| walk(pages, root)) {
        Some(Ok((events, rows))) => (events, Some(rows)),
        _ => (scan(pages), None),
    };
    drop_absurd_times(&mut events);
    let lost = match rows.map(|rows| rows - events.len()) {
        Some(0) if has_sound_head => None,
        // Where the WAL is damaged, the tree can be whole and yet old.
        Some(0) | None => Some(Loss::Unknown),
        Some(rows) => Some(Loss::Rows(rows)),
    };
    (legacy::upgrade(events), lost)
}

/// The good rows, and how many there were in all.
fn walk(pages: &Pages, root: u32) -> Result<(Vec<Event>, usize), Broken> {
    let (mut events, mut rows, mut receivers) = (Vec::new(), 0, Receivers::default());
    pages.walk(root, |payload| {
        rows += 1;
        events.extend(parse(payload, &mut receivers));
        Ok(())
    })?;
    drop_misplaced(&mut events);
    Ok((events, rows))
}

fn scan(pages: &Pages) -> Vec<Event> {
    let (mut events, mut scraps, mut receivers) = (Vec::new(), Vec::new(), Receivers::default());
    pages.scan(|payloads, are_listed| {
        let mut found: Vec<Event> =
            payloads.iter().filter_map(|payload| parse(payload, &mut receivers)).collect();
        if are_listed {
            drop_misplaced(&mut found);
            events.append(&mut found);
        } else {
            found.retain(
                |event| !matches!(&event.body, Body::Heard(heard) if heard.line.contains(char::is_control)),
            );
            scraps.append(&mut found);
        }
    });
    // The sort is stable, so a listed row beats a scrap of itself.
    events.append(&mut scraps);
    events.sort_by_key(old_key);
    events.dedup_by_key(|event| old_key(event));
    events
}

fn parse(payload: &[u8], receivers: &mut Receivers) -> Option<Event> {
    use Value::{Integer, Null, Text};
    let values = Values::parse(payload)?;
    let [Integer(time_ms), Integer(run), Integer(seq), ref content @ ..] = *values.columns() else {
        return None;
    };
    let content = match *content {
        [receiver @ Text(_), line, rssi_dbm, snr_db, Null] => [receiver, line, rssi_dbm, snr_db],
        [Null, Null, Null, Null, record] => [Null, record, Null, Null],
        _ => return None,
    };
    let event = Row::from_columns(EventId { run, seq }, None, time_ms, content)?.into_event(receivers);
    let is_broken =
        matches!(&event.body, Body::Unknown(json) if serde_json::from_str::<IgnoredAny>(json).is_err());
    (!is_broken).then_some(event)
}

fn old_key(event: &Event) -> (i64, EventId) {
    (event.time.0, event.id)
}

/// The rows were stored in order, so one that is out of it has a damaged key.
fn drop_misplaced(events: &mut Vec<Event>) {
    let keys: Vec<_> = events.iter().map(old_key).collect();
    let (mut last, mut index) = (None, 0);
    events.retain(|_| {
        let (key, following) = (Some(&keys[index]), &keys[index + 1..]);
        index += 1;
        // If this is above the next alone, it is the next that has fallen.
        let has_risen = following.first().is_some_and(|next| Some(next) > last)
            && following.iter().take(2).all(|later| Some(later) < key);
        let is_in_place = key > last && !has_risen;
        last = if is_in_place { key } else { last };
        is_in_place
    });
}

/// A whole day on a wrong clock is no damage.
fn drop_absurd_times(events: &mut Vec<Event>) {
    let Some(middle) = events.get(events.len() / 2).map(|event| event.time.0) else { return };
    events.retain(|event| {
        CREDIBLE_MS.contains(&event.time.0) || event.time.0.abs_diff(middle) < YEAR_MS.unsigned_abs()
    });
}
