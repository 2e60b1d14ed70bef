//! Keeps a [`Spare`] equal to a day's file. The file is read on a thread, so that no write waits for that.

use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread::JoinHandle;
use std::time::Instant;

use super::reading::{Source, Wanted};
use super::spare::Spare;
use super::{Error, Loss};

/// The next reading waits this many times as long as the last one took, so that they never take over.
const REST_FACTOR: u32 = 3;

#[derive(Default)]
pub struct Mirror {
    /// During a reading, only what was added since it began.
    pub spare: Spare,
    /// What the first reading could not get.
    pub lost: Option<Loss>,
    pub has_begun: bool,
    /// Someone else has written to the file.
    pub is_stale: bool,
    reading: Option<Pass>,
    rests_until: Option<Instant>,
    is_closing: Arc<AtomicBool>,
}

/// One reading of the whole file.
struct Pass {
    /// What the file must hold. The first reading has nothing to go by.
    before: Option<Spare>,
    thread: JoinHandle<(Spare, Option<Loss>, Instant)>,
}

impl Mirror {
    pub fn begin_reading(&mut self, path: &Path) -> Result<(), Error> {
        let source = match Source::open(path) {
            // It was the day a moment ago, so another file has taken its place.
            Err(Error::Newer(_)) if self.has_begun => return Err(Error::Damaged),
            source => source?,
        };
        let is_closing = self.is_closing.clone();
        let thread = std::thread::Builder::new().name("journal copy".into()).spawn(move || {
            let (began, mut spare, mut is_whole) = (Instant::now(), Spare::default(), true);
            let reading = source.read(Wanted::Everything, |event| {
                is_whole &= !is_closing.load(Ordering::Relaxed) && spare.add(&event).is_ok();
            });
            let lost = reading.ok().filter(|_| is_whole).map_or(Some(Loss::Unknown), |reading| reading.lost);
            (spare, lost, Instant::now() + began.elapsed() * REST_FACTOR)
        })?;
        let before = self.has_begun.then(|| std::mem::take(&mut self.spare));
        (self.reading, self.has_begun, self.is_stale) = (Some(Pass { before, thread }), true, false);
        Ok(())
    }

    /// [`Error::Damaged`] once a reading has shown that the file is no longer the whole day.
    pub fn keep_up(&mut self, path: &Path) -> Result<(), Error> {
        if self.reading.as_ref().is_some_and(|pass| pass.thread.is_finished()) {
            self.finish_reading()?;
        }
        let has_rested = self.rests_until.is_none_or(|end| Instant::now() >= end);
        if self.is_stale && self.reading.is_none() && has_rested { self.begin_reading(path) } else { Ok(()) }
    }

    /// Reads the file, and waits for the verdict.
    pub fn check_now(&mut self, path: &Path) -> Result<(), Error> {
        self.finish_reading()?;
        self.begin_reading(path)?;
        self.finish_reading()
    }

    /// Waits for the reading. [`Error::Damaged`] if the file was not the whole day.
    pub fn finish_reading(&mut self) -> Result<(), Error> {
        let Some(Pass { before, thread }) = self.reading.take() else { return Ok(()) };
        let (read, lost, rests_until) =
            thread.join().unwrap_or_else(|_| (Spare::default(), Some(Loss::Unknown), Instant::now()));
        self.rests_until = Some(rests_until);
        let is_whole = lost.is_none() && before.as_ref().is_none_or(|before| read.reaches(before));
        if before.is_none() {
            self.lost = lost.filter(|lost| *lost != Loss::Rows(0));
        }
        let earlier = before.filter(|_| !is_whole).unwrap_or(read);
        let since = std::mem::replace(&mut self.spare, earlier);
        self.spare.absorb(since);
        if is_whole { Ok(()) } else { Err(Error::Damaged) }
    }
}

/// A reader that outlived the journal would keep it from folding its WAL into the file.
impl Drop for Mirror {
    fn drop(&mut self) {
        self.is_closing.store(true, Ordering::Relaxed);
        let _ = self.finish_reading();
    }
}
