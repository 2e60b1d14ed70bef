//! Gives a name a new file, so that a kill at any point leaves the whole old one or the whole new one.
//!
//! A day is a file and its WAL, and no rename takes both. So the new file is written as `NAME.partial`, and
//! renamed to `NAME.new` once it is on the disk. From then on it is the day, for readers too. The old WAL
//! is removed, and last `NAME.new` becomes `NAME`.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

use rusqlite::Connection;

use super::tables::Insertion;
use super::{Error, unused_damaged_name, with_suffix};

/// A complete file that has not yet taken the name. Dropping it removes it.
pub struct Replacement {
    path: PathBuf,
    partial: PathBuf,
}

impl Replacement {
    pub fn write(path: &Path, fill: impl FnOnce(&mut Insertion) -> Result<(), Error>) -> Result<Self, Error> {
        let path = resolved(path);
        path.parent().map_or(Ok(()), fs::create_dir_all)?;
        finish(&path)?;
        let new = Self { partial: with_suffix(&path, ".partial"), path };
        remove_if_present(&new.partial)?;
        let mut connection = Connection::open(&new.partial)?;
        connection.execute_batch("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF")?;
        let mut insertion = Insertion::creating_tables(&mut connection)?;
        fill(&mut insertion)?;
        insertion.commit()?;
        connection.execute_batch("PRAGMA journal_mode = WAL")?;
        connection.close().map_err(|(_, error)| error)?;
        sync(&new.partial)?;
        Ok(new)
    }

    /// Gives the old file and its WAL a second name, under which they outlive [`Self::install`].
    pub fn keep_old(&self) -> io::Result<PathBuf> {
        let aside = unused_damaged_name(&self.path);
        for suffix in ["", "-wal"] {
            let (old, kept) = (with_suffix(&self.path, suffix), with_suffix(&aside, suffix));
            remove_if_present(&kept)?;
            // The file systems of memory sticks have no links.
            if old.exists() && fs::hard_link(&old, &kept).is_err() {
                fs::copy(&old, &kept)
                    .and_then(|_| sync(&kept))
                    .inspect_err(|_| _ = fs::remove_file(&kept))?;
            }
        }
        Ok(aside)
    }

    pub fn install(self) -> io::Result<()> {
        // Nobody would look for `NAME.new` where there is no `NAME`.
        if !self.path.exists() {
            return take_name(&self.partial, &self.path);
        }
        fs::rename(&self.partial, with_suffix(&self.path, ".new"))?;
        finish(&self.path)
    }
}

impl Drop for Replacement {
    fn drop(&mut self) {
        let _ = fs::remove_file(&self.partial);
    }
}

/// The file that holds the day of this name.
pub fn readable(path: &Path) -> PathBuf {
    Some(with_suffix(&resolved(path), ".new")).filter(|new| new.exists()).unwrap_or_else(|| path.to_owned())
}

/// Takes the last steps, also of a replacement that was cut short.
pub fn finish(path: &Path) -> io::Result<()> {
    let path = resolved(path);
    let new = with_suffix(&path, ".new");
    if new.exists() { take_name(&new, &path) } else { Ok(()) }
}

fn take_name(file: &Path, path: &Path) -> io::Result<()> {
    sync_folder(path);
    ["-wal", "-shm", "-journal"]
        .iter()
        .try_for_each(|suffix| remove_if_present(&with_suffix(path, suffix)))?;
    sync_folder(path);
    fs::rename(file, path)?;
    sync_folder(path);
    Ok(())
}

/// SQLite keeps the WAL beside the file that a link leads to.
pub fn resolved(path: &Path) -> PathBuf {
    Some(path)
        .filter(|path| path.is_symlink())
        .and_then(|link| link.canonicalize().ok())
        .unwrap_or_else(|| path.to_owned())
}

fn remove_if_present(path: &Path) -> io::Result<()> {
    fs::remove_file(path).or_else(|error| if path.exists() { Err(error) } else { Ok(()) })
}

fn sync(path: &Path) -> io::Result<()> {
    File::options().write(true).open(path)?.sync_all()
}

/// Keeps the steps in order through a power cut. Not every system can sync a folder.
fn sync_folder(file: &Path) {
    let _ = File::open(file.with_file_name(".")).and_then(|folder| folder.sync_all());
}
