//! Opens a day for appending, and writes days anew: migrated, repaired or copied.

use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use rusqlite::{Connection, MAIN_DB, OpenFlags};

use super::format::Layout;
use super::handle::Handle;
use super::reading::{Source, Wanted};
use super::replacement::{self, Replacement};
use super::tables::Insertion;
use super::{Error, Reading, read};
use crate::model::Event;

pub struct Journal {
    pub(super) connection: Connection,
    pub(super) path: PathBuf,
    /// Closed after the connection.
    pub(super) _handle: Handle,
}

impl Journal {
    /// Creates the day if need be, and migrates one in format 1. It checks a day in the present format
    /// only at its head: [`read`] finds damage, and [`repair`] cures it.
    pub fn open(path: &Path) -> Result<Self, Error> {
        make_ready(path)?;
        let handle = Handle::open(path)?;
        let flags = OpenFlags::SQLITE_OPEN_READ_WRITE | OpenFlags::SQLITE_OPEN_NO_MUTEX;
        let connection = Connection::open_with_flags(path, flags)?;
        if connection.is_readonly(MAIN_DB)? {
            return Err(Error::unwritable());
        }
        connection.execute_batch("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL")?;
        Ok(Self { connection, path: replacement::resolved(path), _handle: handle })
    }

    /// All or nothing. An event whose run, seq and clock are there already is skipped.
    pub fn append(&mut self, events: &[Event]) -> Result<(), Error> {
        let mut insertion = Insertion::begin(&mut self.connection)?;
        events.iter().try_for_each(|event| insertion.add_event(event))?;
        insertion.commit()
    }
}

/// Sets a damaged day aside, and writes all that can be read of it under its name. Gives the name under
/// which the damaged one is kept. No journal may be open on it.
pub fn repair(path: &Path) -> Result<PathBuf, Error> {
    let _turn = take_turn();
    let new = Replacement::write(path, |insertion| match fill_from(path, insertion) {
        Ok(_) | Err(Error::Damaged) => Ok(()),
        Err(error) => Err(error),
    })?;
    let aside = new.keep_old()?;
    new.install()?;
    Ok(aside)
}

/// Writes one self-contained file in the present format. A plain copy would lack what is in the WAL.
pub fn copy(from: &Path, to: &Path) -> Result<Reading, Error> {
    let mut reading = Reading { events: 0, lost: None };
    Replacement::write(to, |insertion| fill_from(from, insertion).map(|read| reading = read))?.install()?;
    Ok(reading)
}

/// Two threads must not create or replace one day at once. The data directory's lock keeps processes apart.
pub(super) fn take_turn() -> MutexGuard<'static, ()> {
    static TURN: Mutex<()> = Mutex::new(());
    TURN.lock().unwrap_or_else(PoisonError::into_inner)
}

fn make_ready(path: &Path) -> Result<(), Error> {
    let _turn = take_turn();
    replacement::finish(path)?;
    let old = match path.exists().then(|| Source::open(path)).transpose()? {
        Some(source) if source.pages.is_empty() => None,
        Some(Source { has_sound_head: false, .. }) => return Err(Error::Damaged),
        Some(Source { layout: Layout::Format2 { .. }, .. }) => return Ok(()),
        old => old,
    };
    let new = Replacement::write(path, |insertion| {
        let Some(old) = old else { return Ok(()) };
        let reading = fill(insertion, |each| old.read(Wanted::Everything, each))?;
        reading.lost.map_or(Ok(()), |_| Err(Error::Damaged))
    })?;
    Ok(new.install()?)
}

fn fill_from(path: &Path, insertion: &mut Insertion) -> Result<Reading, Error> {
    fill(insertion, |each| read(path, each))
}

fn fill(
    insertion: &mut Insertion,
    read: impl FnOnce(&mut dyn FnMut(Event)) -> Result<Reading, Error>,
) -> Result<Reading, Error> {
    let mut added = Ok(());
    let reading = read(&mut |event| {
        if added.is_ok() {
            added = insertion.add_event(&event);
        }
    });
    added.and(reading)
}
