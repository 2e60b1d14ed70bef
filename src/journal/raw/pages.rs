//! A database's pages at one moment: those of its file, with the WAL's on top.

use std::borrow::Cow;
use std::path::Path;

use rusqlite::{Connection, OpenFlags};

use super::u16_at;
use super::wal::Wal;
use crate::journal::handle::Handle;
use crate::journal::with_suffix;

/// What every day is written with.
const USUAL_PAGE_SIZE: usize = 4096;

pub struct Pages {
    /// Its read transaction keeps a running station from moving newer pages into the file.
    _pin: Option<Connection>,
    file: Handle,
    file_length: u64,
    wal: Wal,
    pub(super) size: usize,
}

impl Pages {
    pub fn open(path: &Path) -> std::io::Result<Self> {
        let path = path.canonicalize()?;
        let (file, wal_path) = (Handle::open(&path)?, with_suffix(&path, "-wal"));
        // SQLite would make a WAL where there is none, and delete one beside an empty file.
        let pin = (wal_path.exists() && file.length()? > 1).then(|| pin(&path).ok()).flatten();
        let size = match u16_at(&file.read_at(0, 18)?, 16) {
            Some(1) => 65536,
            Some(size) if size >= 512 && size.is_power_of_two() => size,
            _ => USUAL_PAGE_SIZE,
        };
        Ok(Self { _pin: pin, wal: Wal::read(&wal_path, size)?, file_length: file.length()?, file, size })
    }

    pub fn is_empty(&self) -> bool {
        self.file_length == 0 && self.wal.every_page().next().is_none()
    }

    pub fn count(&self) -> u32 {
        self.wal.page_count.unwrap_or_else(|| self.count_in_file())
    }

    /// False if it ends within a page, or its WAL is damaged.
    pub(super) fn is_sound(&self) -> bool {
        let ends_well = self.wal.page_count.is_some() || self.file_length.is_multiple_of(self.size as u64);
        self.file_length > 1 && ends_well && self.wal.broken_at.is_none()
    }

    /// Counted from 1. It is short or empty where the file is cut or cannot be read.
    pub(super) fn get(&self, number: u32) -> Cow<'_, [u8]> {
        self.wal.page(number).map_or_else(|| self.in_file(number).into(), Cow::Borrowed)
    }

    /// Every version of every page.
    pub(super) fn every_page(&self) -> impl Iterator<Item = Cow<'_, [u8]>> {
        let in_file = (1..=self.count_in_file()).map(|number| self.in_file(number).into());
        in_file.chain(self.wal.every_page().map(Cow::Borrowed))
    }

    pub(super) fn stored_count(&self) -> usize {
        self.count_in_file() as usize + self.wal.every_page().count()
    }

    fn count_in_file(&self) -> u32 {
        self.file_length.div_ceil(self.size as u64).try_into().unwrap_or(u32::MAX)
    }

    fn in_file(&self, number: u32) -> Vec<u8> {
        let offset = number.checked_sub(1).map(|index| u64::from(index) * self.size as u64);
        offset.and_then(|offset| self.file.read_at(offset, self.size).ok()).unwrap_or_default()
    }
}

fn pin(path: &Path) -> rusqlite::Result<Connection> {
    let connection = Connection::open_with_flags(path, OpenFlags::SQLITE_OPEN_READ_ONLY)?;
    connection.execute_batch("BEGIN")?;
    connection.query_row("SELECT count(*) FROM sqlite_schema", [], |_| Ok(()))?;
    Ok(connection)
}
