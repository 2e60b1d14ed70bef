//! Merges another laptop's day into the running one, while reception goes on.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use crossbeam_channel::Sender;

use super::Message;
use crate::engine::Snapshot;
use crate::field::Day;
use crate::journal::Journal;
use crate::link::port::Clock;
use crate::model::{Event, EventId, span_words};
use crate::runtime::archive::Archive;
use crate::runtime::merge::{Merged, Merger};

/// Short transactions let the station's own writes through in between.
const EVENTS_PER_WRITE: usize = 5000;
const OTHER_DAY_BEFORE: Duration = Duration::from_secs(24 * 3600);

pub(super) struct Import {
    pub files: Vec<PathBuf>,
    pub inbox: Sender<Message>,
    pub clock: Clock,
    pub snapshot: Arc<Snapshot>,
}

impl Import {
    pub fn run(self, cancel: &AtomicBool, progress: &dyn Fn(f32)) -> Result<String> {
        let (reply, begun) = crossbeam_channel::bounded(1);
        let _ = self.inbox.send(Message::BeginImport(reply));
        let (path, kept_from) =
            begun.recv()?.context("Nothing can be merged while the day is not being recorded")?;
        let result = self.merge(&path, kept_from, cancel, progress);
        let (day, result) = match result {
            Ok((day, last_seq, words)) => (Some((Box::new(day), last_seq)), Ok(words)),
            Err(error) => (None, Err(error)),
        };
        let _ = self.inbox.send(Message::EndImport(day));
        result
    }

    fn merge(
        &self,
        path: &Path,
        kept_from: EventId,
        cancel: &AtomicBool,
        progress: &dyn Fn(f32),
    ) -> Result<(Day, i64, String)> {
        let mut merger = Merger::new(Archive::open(&self.files)?.into_events()?);
        progress(0.2);
        ensure!(!cancel.load(Ordering::Relaxed), "The import was cancelled");
        let mut journal = Journal::open(path)?;
        journal.read(|event| merger.compare(&event))?;
        let Merged { new_events, offset_ms } = merger.finish();
        self.check_times(&new_events)?;
        let mut written = 0;
        for batch in new_events.chunks(EVENTS_PER_WRITE).take_while(|_| !cancel.load(Ordering::Relaxed)) {
            journal.append(batch)?;
            written += batch.len();
            progress(0.3 + 0.6 * written as f32 / new_events.len() as f32);
        }
        let (day, last_seq) = self.refold(&journal, kept_from)?;
        let words = match offset_ms {
            _ if written < new_events.len() => {
                format!("The import was cancelled after {written} events. Import the file again for the rest")
            }
            _ if written == 0 => "This day already holds everything in that file".to_owned(),
            None => format!(
                "Merged {written} events. No frame was heard by both sides, so their clock could not be checked"
            ),
            Some(0) => format!("Merged {written} events"),
            Some(ms) => format!(
                "Merged {written} events, and corrected their clock by {}",
                span_words(Duration::from_millis(ms.unsigned_abs()))
            ),
        };
        Ok((day, last_seq, words))
    }

    /// Events from the future would make everything heard until then look older than they.
    fn check_times(&self, events: &[Event]) -> Result<()> {
        let now = (self.clock)();
        let began = self.snapshot.day.span().map_or(now, |(first, _)| first);
        match events.last() {
            Some(last) if last.time > now => bail!(
                "That day ends {} from now, so one of the clocks is wrong. Open it instead of merging it",
                span_words(last.time.since(now))
            ),
            Some(last) if began.since(last.time) > OTHER_DAY_BEFORE => {
                bail!("That file is from another day. Open it instead of merging it")
            }
            _ => Ok(()),
        }
    }

    /// The whole day, once the station's own events from before the merge have reached the file.
    fn refold(&self, journal: &Journal, kept_from: EventId) -> Result<(Day, i64)> {
        for _ in 0..5 {
            let (mut day, mut last_seq) = (Day::with_key(self.snapshot.config.key.as_deref()), -1);
            journal.read(|event| {
                last_seq = if event.id.run == kept_from.run { last_seq.max(event.id.seq) } else { last_seq };
                day.apply(&event);
            })?;
            if last_seq + 1 >= kept_from.seq {
                return Ok((day, last_seq));
            }
            std::thread::sleep(Duration::from_millis(300));
        }
        bail!("The day is not being saved just now. The merged events show after a restart")
    }
}
