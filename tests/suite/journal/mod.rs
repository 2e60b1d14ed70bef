//! Day files: both formats, damage, replacement, and harm under a running station.

mod damage;
mod formats;
#[cfg(unix)]
mod harm;
mod replacing;

use std::path::{Path, PathBuf};

use fanetscope::journal::{self, Journal, Loss, with_suffix};
use fanetscope::model::{Body, Event, EventId, Reception, Record, Signal, Steady};
use rusqlite::{Connection, params};
use tempfile::TempDir;

const PAGE: usize = 4096;

/// Two runs, one after the other, with a few records, one of which takes several pages.
fn day(count: i64) -> Vec<Event> {
    let mut random = fastrand::Rng::with_seed(3);
    let event = |index: i64| {
        let body = match index % 500 {
            7 => Record::RollCallStarted { text: "Land now. ".repeat(if index == 7 { 1500 } else { 1 }) }
                .into(),
            _ => Body::Heard(Reception {
                receiver: ["serial:/dev/ttyUSB0", "ch341:sx1262"][index as usize % 2].into(),
                line: format!("#FNF 11,{:X},1,0,1,B,{:022X}", random.u8(..), random.u128(..1 << 88)),
                signal: (index % 2 == 1).then(|| Signal {
                    rssi_dbm: random.i16(-130..0),
                    snr_db: Some(f32::from(random.i8(..)) / 4.0),
                }),
            }),
        };
        let run = if index < count / 2 { 0x1234_5678_9ABC_DEF0 } else { -0x1234_5678_9ABC_DEF0 };
        Event {
            time: Steady(1_783_159_200_000 + index * 40),
            clock: None,
            id: EventId { run, seq: index },
            body,
        }
    };
    (0..count).map(event).collect()
}

fn in_reading_order(events: &[Event]) -> Vec<Event> {
    let mut events = events.to_vec();
    events.sort_by_key(|event| (matches!(event.body, Body::Heard(_)), event.id));
    events
}

fn folder() -> (TempDir, PathBuf) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("2026-07-04.fanetday");
    (folder, path)
}

fn write_format_2(path: &Path, events: &[Event]) {
    Journal::open(path).unwrap().append(events).unwrap();
}

fn write_format_1(path: &Path, events: &[Event]) {
    append_format_1(&create_format_1(path), events);
}

fn create_format_1(path: &Path) -> Connection {
    let schema = include_str!("../../fixtures/day-format-1.sql").split("INSERT").next().unwrap();
    let connection = Connection::open(path).unwrap();
    connection.execute_batch(&format!("PRAGMA journal_mode = WAL; {schema}")).unwrap();
    connection
}

fn append_format_1(connection: &Connection, events: &[Event]) {
    let transaction = connection.unchecked_transaction().unwrap();
    for Event { time, id, body, .. } in events {
        let (heard, record) = match body {
            Body::Heard(heard) => (Some(heard), None),
            Body::Record(record) => (None, serde_json::to_string(record).ok()),
            Body::Unknown(json) => (None, Some(json.clone())),
        };
        let (receiver, line) = heard.map(|heard| (&*heard.receiver, &heard.line)).unzip();
        let (rssi, snr) =
            heard.and_then(|heard| heard.signal).map(|signal| (signal.rssi_dbm, signal.snr_db)).unzip();
        let mut insert = transaction.prepare_cached("INSERT INTO events VALUES (?,?,?,?,?,?,?,?)").unwrap();
        insert.execute(params![time.0, id.run, id.seq, receiver, line, rssi, snr.flatten(), record]).unwrap();
    }
    transaction.commit().unwrap();
}

/// What a kill would leave of a day that is open.
fn copy_with_wal(from: &Path, to: &Path) {
    for suffix in ["", "-wal"] {
        std::fs::copy(with_suffix(from, suffix), with_suffix(to, suffix)).unwrap();
    }
}

/// Each event once, in the order of reading.
fn read(path: &Path) -> (Vec<Event>, Option<Loss>) {
    let mut events = Vec::new();
    let reading = journal::read(path, |event| events.push(event)).unwrap();
    let mut events = in_reading_order(&events);
    events.dedup();
    assert_eq!(reading.events, events.len());
    (events, reading.lost)
}

/// As [`read`], without the records that name the runs of format 1, which are no rows of the file.
fn read_rows(path: &Path) -> (Vec<Event>, Option<Loss>) {
    let (mut events, lost) = read(path);
    events.retain(|event| !matches!(event.record(), Some(Record::Run { .. })));
    (events, lost)
}

/// By this program's reading, and by SQLite's own check.
#[track_caller]
fn assert_whole(path: &Path, events: &[Event]) {
    let (found, lost) = read(path);
    assert_eq!((found.len(), lost), (events.len(), None));
    assert!(found == in_reading_order(events));
    let connection = Connection::open_with_flags(path, rusqlite::OpenFlags::SQLITE_OPEN_READ_ONLY).unwrap();
    assert_eq!(
        connection.query_row("PRAGMA integrity_check", [], |row| row.get::<_, String>(0)).unwrap(),
        "ok"
    );
}

fn names_in(folder: &Path) -> Vec<String> {
    let entries = std::fs::read_dir(folder).unwrap();
    let mut names: Vec<String> =
        entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
    names.sort();
    names
}
