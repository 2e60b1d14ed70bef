//! A day's events in SQLite. It knows nothing of what they mean.

mod days;
mod writer;

pub use days::{DayFile, DayFolder};
pub use writer::{Progress, Store, Writer};

use std::path::{Path, PathBuf};
use std::sync::Arc;

use rusqlite::{Connection, ErrorCode, OpenFlags, Row, params};

use crate::model::{Body, Event, EventId, Reception, Signal, Time};

/// `PRAGMA user_version`. A change of schema raises it and adds a migration.
const VERSION: i32 = 1;
/// `PRAGMA application_id`: "FNSC".
const APPLICATION_ID: i32 = 0x464E_5343;

/// A row is a reception (`receiver`, `line`, signal) or a record (JSON). The key is the fold's order.
const SCHEMA: &str = "CREATE TABLE events (
    time_ms INTEGER NOT NULL, run INTEGER NOT NULL, seq INTEGER NOT NULL,
    receiver TEXT, line TEXT, rssi_dbm INTEGER, snr_db REAL, record TEXT,
    PRIMARY KEY (time_ms, run, seq)) WITHOUT ROWID";
const COLUMNS: &str = "time_ms, run, seq, receiver, line, rssi_dbm, snr_db, record";

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("it was written by a newer fanetscope (format {0}). Update this one to open it")]
    Newer(i32),
    #[error("it is damaged, or no fanetscope day")]
    Damaged,
    #[error("{0}")]
    Storage(String),
}

impl From<rusqlite::Error> for Error {
    fn from(error: rusqlite::Error) -> Self {
        match error.sqlite_error_code() {
            Some(ErrorCode::DatabaseCorrupt | ErrorCode::NotADatabase) => Self::Damaged,
            Some(ErrorCode::DiskFull) => Self::Storage("the disk is full".to_owned()),
            Some(ErrorCode::ReadOnly | ErrorCode::CannotOpen) => {
                Self::Storage("the file cannot be opened or written".to_owned())
            }
            _ => Self::Storage(error.to_string()),
        }
    }
}

impl From<std::io::Error> for Error {
    fn from(error: std::io::Error) -> Self {
        Self::Storage(error.to_string())
    }
}

pub struct Journal {
    connection: Connection,
    /// False for a file that was created and never written.
    has_schema: bool,
}

impl Journal {
    /// Opens a day for appending, and creates it if need be.
    pub fn open(path: &Path) -> Result<Self, Error> {
        if let Some(folder) = path.parent() {
            std::fs::create_dir_all(folder)?;
        }
        let journal = Self::checked(Connection::open(path)?)?;
        journal.connection.execute_batch("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL")?;
        if !journal.has_schema {
            journal.connection.execute_batch(&format!(
                "BEGIN; {SCHEMA}; PRAGMA application_id = {APPLICATION_ID}; PRAGMA user_version = {VERSION}; COMMIT"
            ))?;
        }
        Ok(Self { has_schema: true, ..journal })
    }

    /// Works beside a running station, and on a medium that cannot be written.
    pub fn open_to_read(path: &Path) -> Result<Self, Error> {
        let flags = OpenFlags::SQLITE_OPEN_READ_ONLY | OpenFlags::SQLITE_OPEN_NO_MUTEX;
        let path = path.canonicalize()?;
        match Connection::open_with_flags(&path, flags).map_err(Error::from).and_then(Self::checked) {
            // Without write access SQLite cannot make its shared-memory file; an exclusive lock needs none.
            Err(Error::Storage(_)) => {
                let no_locks = if cfg!(windows) { "win32-none" } else { "unix-none" };
                let connection = Connection::open_with_flags_and_vfs(&path, flags, no_locks)?;
                connection.execute_batch("PRAGMA locking_mode = EXCLUSIVE")?;
                Self::checked(connection).or_else(|_| {
                    let escaped =
                        path.to_string_lossy().replace('%', "%25").replace('?', "%3F").replace('#', "%23");
                    Self::checked(Connection::open_with_flags(
                        format!("file:{escaped}?immutable=1"),
                        flags | OpenFlags::SQLITE_OPEN_URI,
                    )?)
                })
            }
            result => result,
        }
    }

    fn checked(connection: Connection) -> Result<Self, Error> {
        let pragma = |name| connection.pragma_query_value(None, name, |row| row.get::<_, i32>(0));
        match (pragma("application_id")?, pragma("user_version")?, pragma("schema_version")?) {
            (APPLICATION_ID, VERSION, _) => Ok(Self { connection, has_schema: true }),
            (APPLICATION_ID | 0, version, _) if version > VERSION => Err(Error::Newer(version)),
            (0, 0, 0) => Ok(Self { connection, has_schema: false }),
            _ => Err(Error::Damaged),
        }
    }

    /// All or nothing. An event that is there already is skipped.
    pub fn append(&mut self, events: &[Event]) -> Result<(), Error> {
        let transaction = self.connection.transaction()?;
        let mut insert = transaction
            .prepare_cached(&format!("INSERT OR IGNORE INTO events ({COLUMNS}) VALUES (?,?,?,?,?,?,?,?)"))?;
        for event in events {
            let (reception, record) = match &event.body {
                Body::Heard(reception) => (Some(reception), None),
                Body::Record(record) => (
                    None,
                    Some(serde_json::to_string(record).map_err(|error| Error::Storage(error.to_string()))?),
                ),
                Body::Unknown(json) => (None, Some(json.clone())),
            };
            let signal = reception.and_then(|reception| reception.signal);
            insert.execute(params![
                event.time.0,
                event.id.run,
                event.id.seq,
                reception.map(|reception| &*reception.receiver),
                reception.map(|reception| &reception.line),
                signal.map(|signal| signal.rssi_dbm),
                signal.and_then(|signal| signal.snr_db),
                record,
            ])?;
        }
        drop(insert);
        Ok(transaction.commit()?)
    }

    /// Every event in the fold's order, without holding them in memory.
    pub fn read(&self, each: impl FnMut(Event)) -> Result<(), Error> {
        self.select("ORDER BY time_ms, run, seq", each)
    }

    /// As [`Self::read`], without the receptions.
    pub fn read_records(&self, each: impl FnMut(Event)) -> Result<(), Error> {
        self.select("WHERE line IS NULL ORDER BY time_ms, run, seq", each)
    }

    /// As [`Self::read`], from the newest event back.
    fn read_backwards(&self, each: impl FnMut(Event)) -> Result<(), Error> {
        self.select("ORDER BY time_ms DESC, run DESC, seq DESC", each)
    }

    /// Writes one self-contained file. A plain copy would lack what is still in the WAL.
    pub fn hand_over(&self, to: &Path) -> Result<(), Error> {
        self.connection.execute("VACUUM INTO ?", [std::path::absolute(to)?.to_string_lossy()])?;
        Ok(())
    }

    fn select(&self, clause: &str, mut each: impl FnMut(Event)) -> Result<(), Error> {
        if !self.has_schema {
            return Ok(());
        }
        let mut statement = self.connection.prepare(&format!("SELECT {COLUMNS} FROM events {clause}"))?;
        let mut rows = statement.query([])?;
        let mut receiver: Arc<str> = Arc::default();
        while let Some(row) = rows.next()? {
            each(event(row, &mut receiver).map_err(|_| Error::Damaged)?);
        }
        Ok(())
    }
}

/// `receiver` is the previous row's, which nearly every row shares.
fn event(row: &Row, receiver: &mut Arc<str>) -> rusqlite::Result<Event> {
    let body = match row.get::<_, Option<String>>(4)? {
        Some(line) => {
            let name = row.get_ref(3)?.as_str()?;
            if name != &**receiver {
                *receiver = name.into();
            }
            let signal = match row.get(5)? {
                Some(rssi_dbm) => Some(Signal { rssi_dbm, snr_db: row.get(6)? }),
                None => None,
            };
            Body::Heard(Reception { receiver: receiver.clone(), line, signal })
        }
        None => {
            let json: String = row.get(7)?;
            serde_json::from_str(&json).map_or(Body::Unknown(json), Body::Record)
        }
    };
    Ok(Event {
        clock: None,
        time: Time(row.get(0)?),
        id: EventId { run: row.get(1)?, seq: row.get(2)? },
        body,
    })
}

/// What can still be read of a damaged day: from its start up to the damage, and from its end back.
pub fn salvage(path: &Path) -> Vec<Event> {
    let mut events = Vec::new();
    let flags = OpenFlags::SQLITE_OPEN_READ_ONLY;
    if let Ok(connection) = Connection::open_with_flags(path, flags) {
        // This makes SQLite read a file that is shorter than its header says.
        let _ = connection.execute_batch("PRAGMA writable_schema = ON");
        let journal = Journal { connection, has_schema: true };
        if journal.read(|event| events.push(event)).is_err() {
            let _ = journal.read_backwards(|event| events.push(event));
        }
    }
    events.sort_by_key(Event::order);
    events.dedup_by_key(|event| event.order());
    events
}

/// Renames a damaged file, with its WAL, to a name that is free.
pub fn set_aside(path: &Path) -> std::io::Result<PathBuf> {
    let mut names = (1..).map(|number| with_suffix(path, &format!(".damaged-{number}")));
    let aside = names.find(|name| !name.exists()).unwrap_or_default();
    std::fs::rename(path, &aside)?;
    for suffix in ["-wal", "-shm"] {
        let _ = std::fs::rename(with_suffix(path, suffix), with_suffix(&aside, suffix));
    }
    Ok(aside)
}

pub fn with_suffix(path: &Path, suffix: &str) -> PathBuf {
    let mut name = path.as_os_str().to_owned();
    name.push(suffix);
    name.into()
}

/// Whether a file starts as SQLite files do.
pub fn is_database(path: &Path) -> bool {
    use std::io::Read;
    let mut head = [0; 16];
    // Reading from a pipe would take the bytes away.
    path.is_file()
        && std::fs::File::open(path).and_then(|mut file| file.read_exact(&mut head)).is_ok()
        && &head == b"SQLite format 3\0"
}
