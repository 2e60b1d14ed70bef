//! Keeps a running station's day on the disk, whatever is done to its files.
//!
//! A file that was removed, or whose medium has gone, takes writes without a word. So the files are looked
//! at around each write, and the day is written again from a [`Mirror`] once they are not what they were.

use std::path::{Path, PathBuf};
use std::time::SystemTime;

use rusqlite::config::DbConfig;

use super::appending::take_turn;
use super::mirror::Mirror;
use super::replacement::Replacement;
use super::{Error, FileId, Journal, Loss, with_suffix};
use crate::model::Event;

/// About SQLite's own habit. A write touches three pages, and one more for so many events.
const PAGES_BETWEEN_CHECKPOINTS: usize = 1000;
const PAGES_PER_WRITE: usize = 3;
const EVENTS_PER_PAGE: usize = 30;

/// The day's files were removed, replaced, cut or damaged, and it has been written again.
#[derive(Debug, PartialEq, Eq)]
pub struct Rewritten {
    /// Where the file that had the day's name is now.
    pub set_aside: Option<PathBuf>,
    /// What had gone before the copy in memory was made.
    pub lost: Option<Loss>,
}

pub struct Keeper {
    path: PathBuf,
    /// Dropped before the journal.
    mirror: Mirror,
    open: Option<Watched>,
    is_harmed: bool,
    untold: Option<Rewritten>,
}

impl Keeper {
    pub fn new(path: PathBuf) -> Self {
        Self { path, open: None, mirror: Mirror::default(), is_harmed: false, untold: None }
    }

    /// With no events it only looks after the files, and creates none for a day that has not begun.
    pub fn store(&mut self, events: &[Event]) -> Result<Option<Rewritten>, Error> {
        if !self.is_harmed {
            match self.append(events) {
                Err(Error::Damaged) => self.is_harmed = true,
                result => result?,
            }
        }
        if self.is_harmed {
            self.rewrite()?;
            self.append(events)?;
        }
        Ok(self.untold.take())
    }

    fn append(&mut self, events: &[Event]) -> Result<(), Error> {
        let open = match &mut self.open {
            Some(open) => open,
            None if self.mirror.has_begun && !self.path.exists() => return Err(Error::Damaged),
            None if events.is_empty() && !self.path.exists() => return Ok(()),
            None => {
                let opened = Watched::open(&self.path);
                if self.path.exists() && !self.mirror.has_begun {
                    self.mirror.begin_reading(&self.path)?;
                } else {
                    self.mirror.is_stale |= self.mirror.has_begun;
                }
                self.open.insert(opened?)
            }
        };
        match open.change_by_another()? {
            Change::None => {}
            Change::Commit => self.mirror.is_stale = true,
            Change::Bytes => self.mirror.check_now(&self.path)?,
        }
        self.mirror.keep_up(&self.path)?;
        if !events.is_empty() {
            open.append(events)?;
            events.iter().try_for_each(|event| self.mirror.spare.add(event))?;
        }
        Ok(())
    }

    fn rewrite(&mut self) -> Result<(), Error> {
        self.open.take().into_iter().for_each(Watched::abandon);
        let _ = self.mirror.finish_reading();
        let _turn = take_turn();
        let new = Replacement::write(&self.path, |insertion| self.mirror.spare.pour_into(insertion))?;
        let set_aside = self.path.exists().then(|| new.keep_old()).transpose()?;
        new.install()?;
        self.untold = Some(Rewritten { set_aside, lost: self.mirror.lost.take() });
        self.is_harmed = false;
        Ok(())
    }
}

/// A journal, and how its files looked after this process last wrote to them.
struct Watched {
    journal: Journal,
    marks: [Mark; 3],
    /// SQLite's count of the commits of other connections.
    data_version: i64,
    pages_since_checkpoint: usize,
}

#[derive(Clone, Copy)]
struct Mark {
    id: FileId,
    length: u64,
    modified: Option<SystemTime>,
}

enum Change {
    None,
    /// Another connection has added rows.
    Commit,
    /// A file was touched, or written over.
    Bytes,
}

impl Watched {
    fn open(path: &Path) -> Result<Self, Error> {
        let journal = Journal::open(path)?;
        // Only a checkpoint writes to the main file, so at any other time a change there is another's.
        journal.connection.execute_batch("PRAGMA wal_autocheckpoint = 0")?;
        let data_version = data_version(&journal)?;
        Ok(Self {
            marks: marks(&journal.path)?,
            journal,
            data_version,
            pages_since_checkpoint: PAGES_BETWEEN_CHECKPOINTS,
        })
    }

    /// [`Error::Damaged`] if a file is gone, is another, or has shrunk.
    fn look(&self) -> Result<[Mark; 3], Error> {
        let now = marks(&self.journal.path)?;
        let is_intact =
            now.iter().zip(&self.marks).all(|(now, was)| now.id == was.id && now.length >= was.length);
        if is_intact { Ok(now) } else { Err(Error::Damaged) }
    }

    fn change_by_another(&mut self) -> Result<Change, Error> {
        let now = self.look()?;
        let [file, wal, _] = std::mem::replace(&mut self.marks, now);
        let version = std::mem::replace(&mut self.data_version, data_version(&self.journal)?);
        Ok(
            match (
                file.modified != now[0].modified,
                wal.modified != now[1].modified,
                version != self.data_version,
            ) {
                (false, false, false) => Change::None,
                (false, _, true) => Change::Commit,
                _ => Change::Bytes,
            },
        )
    }

    fn append(&mut self, events: &[Event]) -> Result<(), Error> {
        if self.pages_since_checkpoint >= PAGES_BETWEEN_CHECKPOINTS {
            // Without room for it, the pages stay safe in the WAL.
            let _ = self.journal.connection.execute_batch("PRAGMA wal_checkpoint(PASSIVE)");
            (self.marks, self.pages_since_checkpoint) = (self.look()?, 0);
        }
        let appended = self.journal.append(events);
        let [_, wal, shared_memory] = self.look()?;
        self.marks = [self.marks[0], wal, shared_memory];
        self.pages_since_checkpoint += PAGES_PER_WRITE + events.len() / EVENTS_PER_PAGE;
        appended
    }

    /// Closes without touching the files, which may be someone else's now.
    fn abandon(self) {
        let _ = self.journal.connection.set_db_config(DbConfig::SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, true);
    }
}

fn marks(path: &Path) -> Result<[Mark; 3], Error> {
    let mark = |suffix| {
        let file = with_suffix(path, suffix).metadata().map_err(|_| Error::Damaged)?;
        Ok::<_, Error>(Mark { id: FileId::of(&file), length: file.len(), modified: file.modified().ok() })
    };
    Ok([mark("")?, mark("-wal")?, mark("-shm")?])
}

fn data_version(journal: &Journal) -> Result<i64, Error> {
    Ok(journal.connection.pragma_query_value(None, "data_version", |row| row.get(0))?)
}
