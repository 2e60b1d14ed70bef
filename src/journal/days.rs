//! The folder that holds one journal for each day.

use std::path::{Path, PathBuf};

use jiff::civil::Date;

use super::with_suffix;

const EXTENSION: &str = "fanetday";

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct DayFile {
    pub path: PathBuf,
    /// The local date on which it began, such as `2019-05-27`; a second day of that date is `2019-05-27-2`.
    pub name: String,
    pub bytes: u64,
}

impl DayFile {
    /// A replay is kept apart from what was really heard.
    pub fn is_replay(&self) -> bool {
        self.name.ends_with("-replay")
    }

    /// Copying a file changes its time, so only the name counts. One with no date is older than all others,
    /// and a replay older than the first day of its date.
    fn age_order(&self) -> (Option<Date>, u64, &str) {
        let (date, rest) = self.name.split_at_checked("YYYY-MM-DD".len()).unwrap_or_default();
        let number = if rest.is_empty() {
            Some(1)
        } else {
            rest.strip_prefix('-').and_then(|number| number.parse().ok())
        };
        (date.parse().ok(), number.unwrap_or(0), &self.name)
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
        self.unused_path_after(date, 0)
    }

    /// The same, with room for so many days of that date before it.
    pub fn unused_path_after(&self, date: &str, room: u64) -> PathBuf {
        // A gap that a deleted day has left would sort before the days after it.
        let days = self.list();
        let last = days.iter().filter(|day| day.name.starts_with(date)).map(|day| day.age_order().1).max();
        match last.unwrap_or(0).saturating_add(room) {
            0 => self.path(date),
            last => self.path(&format!("{date}-{}", u128::from(last) + 1)),
        }
    }

    /// The latest first, by the date and number in the name.
    pub fn list(&self) -> Vec<DayFile> {
        let entries = std::fs::read_dir(&self.0).into_iter().flatten().flatten();
        let mut days: Vec<DayFile> = entries.filter_map(|entry| describe(entry.path())).collect();
        days.sort_by(|a, b| b.age_order().cmp(&a.age_order()));
        days
    }
}

fn describe(path: PathBuf) -> Option<DayFile> {
    if path.extension()? != EXTENSION {
        return None;
    }
    let wal_bytes = with_suffix(&path, "-wal").metadata().map_or(0, |wal| wal.len());
    Some(DayFile {
        name: path.file_stem()?.to_string_lossy().into_owned(),
        bytes: path.metadata().ok()?.len() + wal_bytes,
        path,
    })
}
