//! Which day a station is in: the one that it carries on with, and the step to the next.

use std::path::{Path, PathBuf};
use std::time::Duration;

use jiff::civil::Date;
use jiff::tz::TimeZone;

use super::lock::InUse;
pub use super::lock::Lock;
use crate::field::Day;
use crate::journal::{self, DayFile, DayFolder, Journal};
use crate::model::{Event, EventId, Record, Time};

/// A restart within this is the same day, whatever the date.
const SAME_DAY_WITHIN: Duration = Duration::from_secs(6 * 3600);
/// A retrieve can go on past midnight, so a day lasts this far into the next date.
const PAST_MIDNIGHT: Duration = Duration::from_secs(4 * 3600);
/// How far back a pilot list is looked for.
const DAYS_SEARCHED: usize = 14;
/// When the clock was set back while the program was stopped, the true gap is unknown. This makes
/// everything from before look old.
const ASSUMED_GAP: Duration = Duration::from_secs(10 * 60);

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error(transparent)]
    InUse(#[from] InUse),
    #[error("{0}: {1}")]
    Journal(String, journal::Error),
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

/// The date on which a day began, once the night after it is over.
pub fn outlived_date(journal: &Path, wall: Time) -> Option<Date> {
    let began = date_of(journal)?;
    began.parse().ok().filter(|_| *began < *local_date(wall - PAST_MIDNIGHT))
}

fn date_of(journal: &Path) -> Option<&str> {
    journal.file_stem()?.to_str()?.get(.."YYYY-MM-DD".len())
}

/// The recorded days other than `current`, the latest first.
pub fn earlier_days(data_dir: &Path, current: &Path) -> Vec<DayFile> {
    let days = DayFolder::in_data_dir(data_dir).list().into_iter();
    days.filter(|day| !day.is_replay() && day.path != current).take(DAYS_SEARCHED).collect()
}

/// The name and the decisions of the first of these days that has a pilot list.
pub fn first_with_pilot_list(days: Vec<DayFile>) -> Option<(String, Day)> {
    days.into_iter().find_map(|file| {
        let mut day = Day::default();
        Journal::open_to_read(&file.path).ok()?.read_records(|event| _ = day.apply(&event)).ok()?;
        (!day.competition.list().is_empty()).then_some((file.name, day))
    })
}

/// What the day after `day` begins with at `now`: the open calls, moved by `shift_ms`, and the set-up.
pub fn carried_over(
    day: &Day,
    journal: &Path,
    shift_ms: i64,
    now: Time,
    keep_pilots: bool,
) -> Result<Vec<Event>, Error> {
    let mut events = Vec::new();
    if let Some(is_of_open_call) = day.open_calls() {
        let keep = |event: Event| {
            if is_of_open_call(&event) {
                events.push(Event { time: event.time.plus_ms(shift_ms), ..event });
            }
        };
        let read = Journal::open_to_read(journal).and_then(|journal| journal.read(keep));
        read.map_err(|error| Error::Journal(journal.display().to_string(), error))?;
    }
    let competition = if keep_pilots { day.lasting_competition() } else { Vec::new() };
    let set_up = day.lasting_airspace().into_iter().chain(competition.into_iter().map(Record::from));
    let run = fastrand::i64(..);
    events.extend(set_up.zip(0..).map(|(record, seq)| Event {
        clock: None,
        time: now,
        id: EventId { run, seq },
        body: record.into(),
    }));
    Ok(events)
}

pub fn open(data_dir: &Path, key: Option<&str>, wall: Time) -> Result<Today, Error> {
    let folder = DayFolder::in_data_dir(data_dir);
    let (lock, path) = (Lock::take(data_dir)?, folder.path(&local_date(wall)));
    let mut today =
        Today { day: Day::default(), path, now: wall, unwritten: Vec::new(), notes: Vec::new(), lock };
    let by_date = today.path.clone();
    // A crash can leave a new day's file empty, before the open calls have reached it.
    for file in folder.list().into_iter().filter(|day| !day.is_replay()) {
        today.path = file.path;
        today.restore(key)?;
        if today.day.span().is_some() {
            break;
        }
    }
    let ended = today.day.span().map(|(_, last)| last.plus_ms(today.day.clock_offset_ms));
    if date_of(&today.path) != date_of(&by_date)
        && ended.is_none_or(|ended| wall.0.abs_diff(ended.0) > SAME_DAY_WITHIN.as_millis() as u64)
    {
        today.begin_next_day(by_date, key)?;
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
        self.day = Day::with_key(key);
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
                self.day = Day::with_key(key);
                salvaged.iter().for_each(|event| _ = self.day.apply(event));
                if Journal::open(&self.path).and_then(|mut journal| journal.append(&salvaged)).is_err() {
                    self.unwritten = salvaged;
                }
            }
            Err(error) => return Err(Error::Journal(name, error)),
        }
        Ok(())
    }

    /// Weeks may have passed, so the pilot list is left for the user to take over.
    fn begin_next_day(&mut self, path: PathBuf, key: Option<&str>) -> Result<(), Error> {
        let carried = carried_over(&self.day, &self.path, self.day.clock_offset_ms, self.now, false)?;
        if self.day.open_calls().is_some() {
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
