//! Captures and earlier days, opened for reading.

use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use super::output;
use crate::field::Day;
use crate::formats::capture;
use crate::journal::{self, DayFolder, Journal};
use crate::link::recording;
use crate::model::{Body, Event};

/// The union of some files' events, on the computer clock's final timeline.
pub struct Archive {
    content: Content,
    /// With the file's name in front.
    pub warnings: Vec<String>,
}

enum Content {
    /// One journal is read as it is needed, since a long day is large.
    Journal {
        journal: Journal,
        path: PathBuf,
        clock_offset_ms: i64,
    },
    Events(Vec<Event>),
}

impl Archive {
    /// The files, or with none the latest day in the data directory.
    pub fn open_or_latest(files: &[PathBuf], data_dir: &Path) -> Result<Self> {
        if !files.is_empty() {
            return Self::open(files);
        }
        let latest = DayFolder::in_data_dir(data_dir).list().into_iter().next();
        Self::open(&[latest
            .with_context(|| {
                format!("no day has been recorded in {} yet: name a capture", data_dir.display())
            })?
            .path])
    }

    pub fn open(files: &[PathBuf]) -> Result<Self> {
        if let [file] = files {
            return Self::open_one(file).with_context(|| file.display().to_string());
        }
        let (mut events, mut warnings) = (Vec::new(), Vec::new());
        for file in files {
            let mut part = Self::open(std::slice::from_ref(file))?;
            warnings.append(&mut part.warnings);
            events.extend(part.into_events()?);
        }
        events.sort_by_key(Event::order);
        events.dedup_by_key(|event| event.order());
        Ok(Self { content: Content::Events(events), warnings })
    }

    fn open_one(path: &Path) -> Result<Self> {
        let named = |warning: String| format!("{}: {warning}", path.display());
        if !journal::is_database(path)
            && path.extension().is_none_or(|extension| extension != DayFolder::EXTENSION)
        {
            let parsed = recording::read(path)?;
            return Ok(Self {
                content: Content::Events(parsed.data),
                warnings: parsed.warnings.into_iter().map(named).collect(),
            });
        }
        let mut clock_offset_ms = 0;
        let opened = Journal::open_to_read(path).and_then(|journal| {
            journal.read_records(|event| clock_offset_ms = event.clock_step().unwrap_or(clock_offset_ms))?;
            Ok(journal)
        });
        match opened {
            Ok(journal) => Ok(Self {
                content: Content::Journal { journal, path: path.to_owned(), clock_offset_ms },
                warnings: Vec::new(),
            }),
            Err(journal::Error::Damaged) => {
                let events = Some(journal::salvage(path))
                    .filter(|events| !events.is_empty())
                    .ok_or(journal::Error::Damaged)?;
                Ok(Self {
                    warnings: vec![named(format!("it is damaged; {} events could be read", events.len()))],
                    content: Content::Events(events),
                })
            }
            Err(error) => Err(error.into()),
        }
    }

    /// In the fold's order.
    pub fn for_each(&self, mut each: impl FnMut(&Event)) -> Result<()> {
        match &self.content {
            Content::Events(events) => events.iter().for_each(each),
            Content::Journal { journal, path, clock_offset_ms } => journal
                .read(|event| {
                    if event.clock_step().is_none() {
                        each(&Event { time: event.time.plus_ms(*clock_offset_ms), ..event });
                    }
                })
                .with_context(|| path.display().to_string())?,
        }
        Ok(())
    }

    pub fn into_events(self) -> Result<Vec<Event>> {
        if let Content::Events(events) = self.content {
            return Ok(events);
        }
        let mut events = Vec::new();
        self.for_each(|event| events.push(event.clone()))?;
        Ok(events)
    }

    pub fn write_capture(&self, mut out: &mut dyn Write) -> Result<()> {
        let mut written = Ok(());
        self.for_each(|event| {
            if let (Body::Heard(reception), Ok(())) = (&event.body, &written) {
                written = capture::write_line(&mut out, event.time, &reception.line);
            }
        })?;
        Ok(written?)
    }

    /// One self-contained day file, for another laptop.
    pub fn write_day(&self, to: &Path) -> Result<()> {
        anyhow::ensure!(to != Path::new("-"), "a day file needs a name: it cannot go to standard output");
        output::replace(to, |partial| match &self.content {
            Content::Journal { journal, .. } => Ok(journal.hand_over(partial)?),
            Content::Events(events) => Ok(Journal::open(partial)?.append(events)?),
        })
    }

    /// Folds the events into `day`.
    pub fn fold(&self, mut day: Day) -> Result<Day> {
        self.for_each(|event| _ = day.apply(event))?;
        Ok(day)
    }
}
