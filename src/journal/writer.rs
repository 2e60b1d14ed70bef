//! The thread that writes, so that a slow or full disk never delays a distress call.

use std::path::PathBuf;
use std::thread::JoinHandle;
use std::time::{Duration, Instant};

use crossbeam_channel::{Receiver, RecvTimeoutError, Sender};

use super::{Error, Journal};
use crate::model::{Body, Event};

/// Frames wait this long for company. Records never wait.
const BATCH_WINDOW: Duration = Duration::from_millis(100);
const RETRY_AFTER: Duration = Duration::from_secs(1);
/// About 400 MB, and more than ten hours of a saturated channel.
const MAX_BACKLOG: usize = 2_000_000;

#[derive(Debug)]
pub enum Progress {
    /// These are on the disk.
    Stored(Vec<Event>),
    /// Why `waiting` events are still only in memory. They are tried again each second.
    Failed { reason: String, waiting: usize, dropped: usize },
}

/// Where events go.
pub type Store = Box<dyn FnMut(&[Event]) -> Result<(), Error> + Send>;

pub struct Writer {
    events: Option<Sender<Vec<Event>>>,
    thread: Option<JoinHandle<Vec<Event>>>,
}

impl Writer {
    /// A store on a file, which is opened anew after each failure.
    pub fn file_store(path: PathBuf) -> Store {
        let mut open: Option<Journal> = None;
        Box::new(move |events| {
            // A file that was deleted, or whose medium has gone, would take writes without a word.
            let mut journal =
                open.take().filter(|_| path.exists()).map_or_else(|| Journal::open(&path), Ok)?;
            journal.append(events)?;
            open = Some(journal);
            Ok(())
        })
    }

    pub fn start(store: Store, report: impl Fn(Progress) + Send + 'static) -> std::io::Result<Self> {
        let (events, inbox) = crossbeam_channel::unbounded();
        let thread = std::thread::Builder::new()
            .name("journal".into())
            .spawn(move || write_until_closed(store, &inbox, report))?;
        Ok(Self { events: Some(events), thread: Some(thread) })
    }

    pub fn append(&self, events: Vec<Event>) {
        if let Some(sender) = self.events.as_ref().filter(|_| !events.is_empty()) {
            let _ = sender.send(events);
        }
    }

    /// Waits for the last write, and gives back what could not be written.
    pub fn finish(&mut self) -> Vec<Event> {
        self.events = None;
        self.thread.take().and_then(|thread| thread.join().ok()).unwrap_or_default()
    }
}

impl Drop for Writer {
    fn drop(&mut self) {
        self.finish();
    }
}

fn write_until_closed(
    mut store: Store,
    inbox: &Receiver<Vec<Event>>,
    report: impl Fn(Progress),
) -> Vec<Event> {
    let (mut backlog, mut dropped) = (Vec::new(), 0);
    let (mut due, mut failing, mut open): (Option<Instant>, bool, bool) = (None, false, true);
    while open {
        let first =
            due.map_or_else(|| inbox.recv().map_err(RecvTimeoutError::from), |due| inbox.recv_deadline(due));
        open = first != Err(RecvTimeoutError::Disconnected);
        for event in first.into_iter().chain(inbox.try_iter().take(inbox.len())).flatten() {
            let is_frame = matches!(event.body, Body::Heard(_));
            if is_frame && backlog.len() >= MAX_BACKLOG {
                dropped += 1;
                continue;
            }
            due = if is_frame || failing {
                due.or_else(|| Some(Instant::now() + BATCH_WINDOW))
            } else {
                Some(Instant::now())
            };
            backlog.push(event);
        }
        if backlog.is_empty() || open && due.is_some_and(|due| Instant::now() < due) {
            continue;
        }
        let result = store(&backlog);
        failing = result.is_err();
        due = failing.then(|| Instant::now() + RETRY_AFTER);
        report(match result {
            Ok(()) => Progress::Stored(std::mem::take(&mut backlog)),
            Err(error) => Progress::Failed { reason: error.to_string(), waiting: backlog.len(), dropped },
        });
    }
    backlog
}
