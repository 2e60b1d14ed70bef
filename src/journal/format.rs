//! Which format a file has, and the tables of the present one.

use xxhash_rust::xxh3::xxh3_64;

use super::raw::{Head, Pages, Value, Values};
use super::{Error, format_1};

/// `PRAGMA user_version`. A change of schema raises it and adds a migration.
pub const VERSION: i32 = 2;
/// `PRAGMA application_id`: "FNSC".
pub const APPLICATION_ID: i32 = 0x464E_5343;

pub const TALLY: &str = "CREATE TABLE tally (
    id INTEGER PRIMARY KEY, records INTEGER NOT NULL, receptions INTEGER NOT NULL,
    checksum INTEGER NOT NULL) WITHOUT ROWID";
/// A key cannot be NULL, so `clock` is '' where there is none.
pub const RECORDS: &str = "CREATE TABLE records (
    run INTEGER NOT NULL, seq INTEGER NOT NULL, clock NOT NULL, time_ms INTEGER NOT NULL,
    record TEXT NOT NULL, checksum INTEGER NOT NULL,
    PRIMARY KEY (run, seq, clock)) WITHOUT ROWID";
pub const RECEPTIONS: &str = "CREATE TABLE receptions (
    run INTEGER NOT NULL, seq INTEGER NOT NULL, clock NOT NULL, time_ms INTEGER NOT NULL,
    receiver TEXT NOT NULL, line TEXT NOT NULL, rssi_dbm INTEGER, snr_db REAL, checksum INTEGER NOT NULL,
    PRIMARY KEY (run, seq, clock)) WITHOUT ROWID";

/// The tables' root pages, as far as the first page tells.
#[derive(Clone, Copy)]
pub enum Layout {
    /// Created by format 1, and never written.
    Blank,
    Format1 {
        events: u32,
    },
    Format2 {
        tally: u32,
        records: u32,
        receptions: u32,
    },
    Unknown,
}

impl Layout {
    /// The flag is false if the header is damaged.
    pub fn of(pages: &Pages) -> Result<(Self, bool), Error> {
        let head = Head::of(pages);
        let (layout, version) =
            match [TALLY, RECORDS, RECEPTIONS, format_1::EVENTS].map(|table| head.root(table)) {
                [Some(tally), Some(records), Some(receptions), _] => {
                    (Self::Format2 { tally, records, receptions }, Some(VERSION))
                }
                [.., Some(events)] => (Self::Format1 { events }, Some(1)),
                _ => (Self::Unknown, None),
            };
        let claimed = head.user_version;
        // The very next version is taken at its word, although it too is one bit away.
        let is_flipped =
            claimed > VERSION + 1 && version.is_some_and(|version| (version ^ claimed).count_ones() == 1);
        match head.application_id {
            APPLICATION_ID if claimed > VERSION && !is_flipped => Err(Error::Newer(claimed)),
            0 if claimed == 0 && head.is_blank => Ok((Self::Blank, true)),
            id => Ok((layout, head.is_sound && id == APPLICATION_ID && version == Some(claimed))),
        }
    }
}

/// How many rows a file should hold. It changes in the same transaction as they do.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Tally {
    pub records: i64,
    pub receptions: i64,
}

impl Tally {
    pub fn read(pages: &Pages, root: u32) -> Option<Self> {
        let mut tally = None;
        let walked = pages.walk(root, |payload| {
            tally = Self::parse(payload);
            Ok(())
        });
        walked.ok().and(tally)
    }

    pub fn parse(payload: &[u8]) -> Option<Self> {
        use Value::Integer;
        let values = Values::parse(payload)?;
        let [Integer(0), Integer(records), Integer(receptions), Integer(checksum)] = *values.columns() else {
            return None;
        };
        Some(Self { records, receptions }).filter(|tally| i64::from(tally.checksum()) == checksum)
    }

    pub fn checksum(self) -> i32 {
        xxh3_64([self.records, self.receptions].map(i64::to_le_bytes).as_flattened()) as i32
    }
}
