//! The folder that holds one journal for each day.

use std::path::{Path, PathBuf};
use std::time::SystemTime;

use super::with_suffix;

const EXTENSION: &str = "fanetday";

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct DayFile {
    pub path: PathBuf,
    /// The local date on which it began, such as `2019-05-27`; a second day of that date is `2019-05-27-2`.
    pub name: String,
    pub bytes: u64,
    written: SystemTime,
}

impl DayFile {
    /// A replay is kept apart from what was really heard.
    pub fn is_replay(&self) -> bool {
        self.name.ends_with("-replay")
    }
}

#[derive(Debug, Clone)]
pub struct DayFolder(PathBuf);

impl DayFolder {
    pub const EXTENSION: &str = EXTENSION;

    pub fn in_data_dir(data_dir: &Path) -> Self {
        Self(data_dir.join("days"))
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.join(format!("{name}.{EXTENSION}"))
    }

    /// For a day that begins on a date, whether or not another has.
    pub fn unused_path(&self, date: &str) -> PathBuf {
        let names = std::iter::once(date.to_owned()).chain((2..).map(|number| format!("{date}-{number}")));
        names.map(|name| self.path(&name)).find(|path| !path.exists()).unwrap_or_default()
    }

    /// The most recently written first.
    pub fn list(&self) -> Vec<DayFile> {
        let entries = std::fs::read_dir(&self.0).into_iter().flatten().flatten();
        let mut days: Vec<DayFile> = entries.filter_map(|entry| describe(entry.path())).collect();
        days.sort_by(|a, b| (b.written, &b.name).cmp(&(a.written, &a.name)));
        days
    }
}

fn describe(path: PathBuf) -> Option<DayFile> {
    if path.extension()? != EXTENSION {
        return None;
    }
    // A reader leaves an empty WAL behind, which says nothing about when the day was written.
    let wal = with_suffix(&path, "-wal").metadata().ok().filter(|wal| wal.len() > 0);
    let parts: Vec<_> = [Some(path.metadata().ok()?), wal].into_iter().flatten().collect();
    Some(DayFile {
        name: path.file_stem()?.to_string_lossy().into_owned(),
        bytes: parts.iter().map(|part| part.len()).sum(),
        written: parts.iter().filter_map(|part| part.modified().ok()).max()?,
        path,
    })
}
