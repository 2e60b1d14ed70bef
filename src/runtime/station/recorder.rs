//! The station's way to the journal: which file is written, and how that is going.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex};

use anyhow::{Context, Result};
use crossbeam_channel::Sender;
use sha1::{Digest, Sha1};

use super::{Message, Recording, lock};
use crate::engine::Input;
use crate::journal::{DayFolder, Journal, Progress, Store, Writer};
use crate::model::{Body, Event, EventId, Time};
use crate::runtime::today::{Lock, local_date};

pub(super) struct Recorder {
    writer: Writer,
    reporter: Reporter,
    /// The live day's file; a replay has none.
    path: Arc<Mutex<Option<PathBuf>>>,
    /// Released after the writer has finished.
    _lock: Lock,
}

impl Recorder {
    /// `None` if recording is off.
    pub fn start(
        recording: Recording,
        path: Arc<Mutex<Option<PathBuf>>>,
        inbox: Sender<Message>,
        stored: Option<Sender<Vec<Event>>>,
    ) -> std::io::Result<Option<Self>> {
        let (store, unwritten, held) = match recording {
            Recording::Day(file, unwritten, held) => {
                *lock(&path) = Some(file.clone());
                (Writer::file_store(file), unwritten, held)
            }
            Recording::Replay(folder, held) => (replay_store(folder), Vec::new(), held),
            Recording::Off(_) => return Ok(None),
        };
        let reporter = Reporter { inbox, stored, failing: Arc::default() };
        let writer = reporter.start_writer(store)?;
        writer.append(unwritten);
        Ok(Some(Self { writer, reporter, path, _lock: held }))
    }

    pub fn append(&self, events: Vec<Event>) {
        self.writer.append(events);
    }

    pub fn path(&self) -> Option<PathBuf> {
        lock(&self.path).clone()
    }

    /// Waits until the file holds all that was appended. What cannot be written goes on waiting.
    pub fn flush(&mut self) -> Result<()> {
        let path = self.path().context("This station has no day of its own")?;
        let unsaved = self.replace_writer(path)?.finish();
        let is_saved = unsaved.is_empty();
        self.writer.append(unsaved);
        anyhow::ensure!(is_saved, "This day is not saved yet. Make room on the disk first");
        Ok(())
    }

    /// Goes on in a new file that begins with `first`, or else in the old one.
    pub fn move_to(&mut self, path: PathBuf, first: &[Event]) -> Result<()> {
        self.flush()?;
        Journal::open(&path)
            .and_then(|mut journal| journal.append(first))
            .with_context(|| format!("{} cannot be written", path.display()))?;
        self.replace_writer(path.clone())?;
        *lock(&self.path) = Some(path);
        Ok(())
    }

    fn replace_writer(&mut self, path: PathBuf) -> std::io::Result<Writer> {
        let writer = self.reporter.start_writer(Writer::file_store(path))?;
        Ok(std::mem::replace(&mut self.writer, writer))
    }
}

#[derive(Clone)]
struct Reporter {
    inbox: Sender<Message>,
    stored: Option<Sender<Vec<Event>>>,
    failing: Arc<AtomicBool>,
}

impl Reporter {
    fn start_writer(&self, store: Store) -> std::io::Result<Writer> {
        let reporter = self.clone();
        Writer::start(store, move |progress| reporter.report(progress))
    }

    fn report(&self, progress: Progress) {
        let problem = match progress {
            Progress::Stored(events) => {
                if let Some(record) = events.iter().rfind(|event| matches!(event.body, Body::Record(_))) {
                    let _ = self.inbox.send(Message::Stored(record.id));
                }
                let _ = self.stored.as_ref().map(|stored| stored.send(events));
                None
            }
            Progress::Failed { reason, waiting, dropped } => {
                let lost =
                    if dropped > 0 { format!(", and {dropped} frames are lost") } else { String::new() };
                Some(format!(
                    "The day cannot be saved: {reason}. Fix that and keep this program open: what is unsaved waits in memory ({waiting} so far{lost})"
                ))
            }
        };
        if self.failing.swap(problem.is_some(), Ordering::Relaxed) || problem.is_some() {
            let _ = self.inbox.send(Message::Input(Time::default(), Input::Recording(problem)));
        }
    }
}

/// A frame's identity is its place in its capture, so replaying twice stores nothing twice.
fn replay_store(folder: DayFolder) -> Store {
    let mut file: Option<Store> = None;
    let mut counts = BTreeMap::<Arc<str>, EventId>::new();
    Box::new(move |events| {
        let mut next = counts.clone();
        let numbered = events.iter().filter_map(|event| {
            let Body::Heard(reception) = &event.body else { return None };
            let id = next.entry(reception.receiver.clone()).or_insert_with(|| {
                let digest = Sha1::digest(&reception.line);
                EventId { run: i64::from_le_bytes(std::array::from_fn(|index| digest[index])), seq: 0 }
            });
            id.seq += 1;
            Some(Event { id: *id, ..event.clone() })
        });
        let frames: Vec<Event> = numbered.collect();
        let Some(first) = frames.first() else { return Ok(()) };
        file.get_or_insert_with(|| {
            Writer::file_store(folder.path(&format!("{}-replay", local_date(first.time))))
        })(&frames)?;
        counts = next;
        Ok(())
    })
}
