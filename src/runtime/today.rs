//! Finds the day that a starting station carries on with.

use std::collections::BTreeSet;
use std::fs::{File, TryLockError};
use std::path::{Path, PathBuf};
use std::time::Duration;

use jiff::tz::TimeZone;

use crate::field::Day;
use crate::journal::{self, DayFolder, Journal};
use crate::link::dialect::{self, Line};
use crate::model::{Body, Event, Record, Time};

/// A restart within this is the same day, whatever the date.
const SAME_DAY_WITHIN: Duration = Duration::from_secs(6 * 3600);
/// When the clock was set back while the program was stopped, the true gap is unknown. This makes
/// everything from before look old.
const ASSUMED_GAP: Duration = Duration::from_secs(10 * 60);

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("another fanetscope is already recording in {0}. Close it, or give this one its own --data-dir")]
    InUse(String),
    #[error("{0}: {1}")]
    Journal(String, journal::Error),
}

/// Held for as long as this process records in a data directory.
pub struct Lock(#[allow(dead_code, reason = "closing the file releases the lock")] Option<File>);

impl Lock {
    /// A directory that cannot be written cannot be corrupted either; the journal reports it.
    pub fn take(data_dir: &Path) -> Result<Self, Error> {
        let file = std::fs::create_dir_all(data_dir).and_then(|()| File::create(data_dir.join("lock"))).ok();
        match file.as_ref().map(File::try_lock) {
            Some(Err(TryLockError::WouldBlock)) => Err(Error::InUse(data_dir.display().to_string())),
            _ => Ok(Self(file)),
        }
    }
}

pub struct Today {
    pub day: Day,
    pub path: PathBuf,
    /// On the day's steady timeline.
    pub now: Time,
    /// In `day` already, and not yet in the file.
    pub unwritten: Vec<Event>,
    /// What the user should be told.
    pub notes: Vec<String>,
    pub lock: Lock,
}

pub fn local_date(time: Time) -> String {
    time.timestamp().to_zoned_datetime(TimeZone::system()).date().to_string()
}

pub fn open(data_dir: &Path, key: Option<&str>, wall: Time) -> Result<Today, Error> {
    let folder = DayFolder::in_data_dir(data_dir);
    let (lock, path) = (Lock::take(data_dir)?, folder.path(&local_date(wall)));
    let mut today =
        Today { day: Day::default(), path, now: wall, unwritten: Vec::new(), notes: Vec::new(), lock };
    if let Some(latest) = folder.list().into_iter().find(|day| !day.is_replay()) {
        let by_date = std::mem::replace(&mut today.path, latest.path);
        today.restore(key)?;
        let ended = today.day.span().map(|(_, last)| last.plus_ms(today.day.clock_offset_ms));
        if today.path != by_date
            && ended.is_none_or(|ended| wall.0.abs_diff(ended.0) > SAME_DAY_WITHIN.as_millis() as u64)
        {
            today.begin_next_day(by_date, key)?;
        }
    }
    today.now = wall.plus_ms(-today.day.clock_offset_ms);
    if let Some((_, last)) = today.day.span().filter(|(_, last)| *last >= today.now) {
        today.now =
            if last.since(today.now) > Duration::from_secs(2) { last + ASSUMED_GAP } else { last.plus_ms(1) };
    }
    Ok(today)
}

impl Today {
    fn restore(&mut self, key: Option<&str>) -> Result<(), Error> {
        let empty = || {
            let mut day = Day::default();
            day.set_key(key);
            day
        };
        self.day = empty();
        if !self.path.exists() {
            return Ok(());
        }
        let name = self.path.display().to_string();
        match Journal::open_to_read(&self.path)
            .and_then(|journal| journal.read(|event| _ = self.day.apply(&event)))
        {
            Ok(()) => {}
            Err(journal::Error::Damaged) => {
                let aside = journal::set_aside(&self.path)
                    .map_err(|error| Error::Journal(format!("{name} is damaged"), error.into()))?;
                let salvaged = journal::salvage(&aside);
                self.notes.push(format!(
                    "{name} was damaged. It is kept as {}, and {} events were recovered",
                    aside.display(),
                    salvaged.len()
                ));
                self.day = empty();
                salvaged.iter().for_each(|event| _ = self.day.apply(event));
                if Journal::open(&self.path).and_then(|mut journal| journal.append(&salvaged)).is_err() {
                    self.unwritten = salvaged;
                }
            }
            Err(error) => return Err(Error::Journal(name, error)),
        }
        Ok(())
    }

    /// Only an operator ends a call for help, so open ones move to the new day, the station's own too.
    fn begin_next_day(&mut self, path: PathBuf, key: Option<&str>) -> Result<(), Error> {
        let calling = self
            .day
            .stations(Time::END)
            .filter(|station| station.calls().iter().any(|call| call.closed.is_none()));
        let calling: BTreeSet<_> = calling.map(|station| station.address).collect();
        let own_call = self
            .day
            .own_beacon
            .last()
            .is_some_and(|(_, beacon)| beacon.is_some_and(|beacon| beacon.is_call()));
        let is_unfinished = |event: &Event| match &event.body {
            Body::Heard(heard) => {
                matches!(dialect::parse(&heard.line), Line::Frame(heard) if calling.contains(&heard.frame.src))
            }
            Body::Record(record) => match &**record {
                Record::AlarmAcknowledged { alarm } | Record::AlarmClosed { alarm, .. } => {
                    alarm.address.is_some_and(|address| calling.contains(&address))
                }
                Record::OwnBeacon { .. } => own_call,
                _ => false,
            },
            Body::Unknown(_) => false,
        };
        let mut carried = Vec::new();
        if own_call || !calling.is_empty() {
            let offset_ms = self.day.clock_offset_ms;
            let keep = |event: Event| {
                carried.extend(
                    is_unfinished(&event).then(|| Event { time: event.time.plus_ms(offset_ms), ..event }),
                )
            };
            let read = Journal::open_to_read(&self.path).and_then(|journal| journal.read(keep));
            read.map_err(|error| Error::Journal(self.path.display().to_string(), error))?;
            self.notes
                .push("A call for help from an earlier day was never closed, and still stands".to_owned());
        }
        self.path = path;
        self.restore(key)?;
        carried.iter().for_each(|event| _ = self.day.apply(event));
        self.unwritten.extend(carried);
        Ok(())
    }
}
