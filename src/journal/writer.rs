//! The thread that writes, so that a slow or full disk never delays a distress call.

use std::thread::JoinHandle;
use std::time::{Duration, Instant};

use crossbeam_channel::{Receiver, RecvTimeoutError, Sender};

use super::{Error, Rewritten};
use crate::model::{Body, Event};

/// Frames wait this long for company. Records never wait.
const BATCH_WINDOW: Duration = Duration::from_millis(100);
/// After a failure, and when there is nothing to write.
const LOOK_AGAIN_AFTER: Duration = Duration::from_secs(1);
/// About 400 MB, and more than ten hours of a saturated channel.
const MAX_BACKLOG: usize = 2_000_000;

#[derive(Debug)]
pub enum Progress {
    /// These are on the disk. With none, all is still well.
    Stored(Vec<Event>),
    Rewritten(Rewritten),
    /// Why `waiting` events are still only in memory. They are tried again each second.
    Failed {
        reason: String,
        waiting: usize,
        dropped: usize,
    },
}

/// Where events go. It is called at least once a second, if need be with none.
pub type Store = Box<dyn FnMut(&[Event]) -> Result<Option<Rewritten>, Error> + Send>;

enum Request {
    Append(Vec<Event>),
    Flush(Sender<bool>),
}

pub struct Writer {
    requests: Option<Sender<Request>>,
    thread: Option<JoinHandle<()>>,
}

impl Writer {
    pub fn start(store: Store, report: impl Fn(Progress) + Send + 'static) -> std::io::Result<Self> {
        let (requests, inbox) = crossbeam_channel::unbounded();
        let thread = std::thread::Builder::new()
            .name("journal".into())
            .spawn(move || write_until_closed(store, &inbox, report))?;
        Ok(Self { requests: Some(requests), thread: Some(thread) })
    }

    pub fn append(&self, events: Vec<Event>) {
        if !events.is_empty() {
            self.request(Request::Append(events));
        }
    }

    /// Waits for a write of all that was appended. False if that failed, and the events go on waiting.
    pub fn flush(&self) -> bool {
        let (reply, is_stored) = crossbeam_channel::bounded(1);
        self.request(Request::Flush(reply));
        is_stored.recv().unwrap_or(false)
    }

    fn request(&self, request: Request) {
        let _ = self.requests.as_ref().map(|requests| requests.send(request));
    }
}

/// Waits for the last write.
impl Drop for Writer {
    fn drop(&mut self) {
        self.requests = None;
        let _ = self.thread.take().map(JoinHandle::join);
    }
}

fn write_until_closed(mut store: Store, inbox: &Receiver<Request>, report: impl Fn(Progress)) {
    let (mut backlog, mut dropped, mut flushes) = (Vec::new(), 0, Vec::new());
    let (mut due, mut failing, mut open) = (Instant::now(), false, true);
    while open {
        let first = inbox.recv_deadline(due);
        open = !matches!(first, Err(RecvTimeoutError::Disconnected));
        for request in first.into_iter().chain(inbox.try_iter().take(inbox.len())) {
            let events = match request {
                Request::Append(events) => events,
                Request::Flush(reply) => {
                    flushes.push(reply);
                    continue;
                }
            };
            for event in events {
                let is_frame = matches!(event.body, Body::Heard(_));
                if is_frame && backlog.len() >= MAX_BACKLOG {
                    dropped += 1;
                    continue;
                }
                if !failing {
                    due = due.min(Instant::now() + if is_frame { BATCH_WINDOW } else { Duration::ZERO });
                }
                backlog.push(event);
            }
        }
        if open && flushes.is_empty() && Instant::now() < due {
            continue;
        }
        let result = store(&backlog);
        (failing, due) = (result.is_err(), Instant::now() + LOOK_AGAIN_AFTER);
        match result {
            Ok(rewritten) => {
                rewritten.into_iter().map(Progress::Rewritten).for_each(&report);
                report(Progress::Stored(std::mem::take(&mut backlog)));
            }
            Err(error) => {
                report(Progress::Failed { reason: error.to_string(), waiting: backlog.len(), dropped })
            }
        }
        flushes.drain(..).for_each(|reply| _ = reply.send(!failing));
    }
}
