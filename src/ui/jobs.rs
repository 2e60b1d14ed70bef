//! Slow work on threads of its own, so that the window never stands still.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU32, Ordering};
use std::thread::JoinHandle;

use super::Shared;

/// What a job does to the window once it is done.
pub type Finish = Box<dyn FnOnce(&mut Shared) + Send>;

#[derive(Default)]
pub struct Control {
    pub cancelled: AtomicBool,
    permille: AtomicU32,
}

impl Control {
    pub fn set_progress(&self, share: f32) {
        self.permille.store((share * 1000.0) as u32, Ordering::Relaxed);
    }

    pub fn progress(&self) -> f32 {
        self.permille.load(Ordering::Relaxed) as f32 / 1000.0
    }

    pub fn is_cancelled(&self) -> bool {
        self.cancelled.load(Ordering::Relaxed)
    }
}

pub struct Job {
    pub title: String,
    pub control: Arc<Control>,
    thread: JoinHandle<anyhow::Result<Finish>>,
}

impl Shared {
    /// Shows `title` with a progress bar and a Cancel button until `work` returns. An error
    /// becomes a notice.
    pub fn spawn(
        &mut self,
        title: &str,
        work: impl FnOnce(&Control) -> anyhow::Result<Finish> + Send + 'static,
    ) {
        let control = Arc::new(Control::default());
        let theirs = control.clone();
        match std::thread::Builder::new().name("job".into()).spawn(move || work(&theirs)) {
            Ok(thread) => self.jobs.push(Job { title: title.to_owned(), control, thread }),
            Err(error) => self.complain(format!("{title} failed: {error}")),
        }
    }

    pub(super) fn finish_jobs(&mut self) {
        for job in self.jobs.extract_if(.., |job| job.thread.is_finished()).collect::<Vec<_>>() {
            match job.thread.join() {
                Ok(Ok(finish)) => finish(self),
                Ok(Err(error)) => self.complain(format!("{error:#}")),
                Err(_) => self.complain(format!("{} failed unexpectedly", job.title)),
            }
        }
        if !self.jobs.is_empty() {
            self.ctx.request_repaint_after(std::time::Duration::from_millis(100));
        }
    }
}

/// A job's end that only has something to say.
pub fn say(text: String) -> Finish {
    Box::new(move |app| app.notify(text))
}
