//! Runs slow work on threads, and takes what comes of it.

use std::sync::Arc;
use std::thread::JoinHandle;

use super::App;
use crate::ui::action::{Actions, Control, Work};
use crate::ui::bars::notices::Busy;
use crate::words::say;

/// What a job does to the window once it is done.
pub(super) type Then = Box<dyn FnOnce(&mut App) + Send>;

pub(super) struct Job {
    title: String,
    control: Arc<Control>,
    thread: JoinHandle<anyhow::Result<Then>>,
}

impl App {
    pub fn is_busy(&self) -> bool {
        !self.jobs.is_empty()
    }

    pub(super) fn busy(&self) -> Vec<Busy> {
        self.jobs.iter().map(|job| Busy { title: job.title.clone(), control: job.control.clone() }).collect()
    }

    pub(super) fn spawn(
        &mut self,
        title: String,
        work: impl FnOnce(&Control) -> anyhow::Result<Then> + Send + 'static,
    ) {
        let control = Arc::new(Control::default());
        let theirs = control.clone();
        match std::thread::Builder::new().name("job".into()).spawn(move || work(&theirs)) {
            Ok(thread) => self.jobs.push(Job { title, control, thread }),
            Err(error) => self.complain(&say!("app-job-failed", job = title, why = error.to_string())),
        }
    }

    pub(super) fn spawn_for_part(&mut self, title: String, work: Work) {
        self.spawn(title, |control| {
            let finish = work(control)?;
            Ok(Box::new(|app| {
                let mut out = Actions::default();
                finish(&app.shown, &mut out);
                app.carry_out(out);
            }))
        });
    }

    pub(super) fn finish_jobs(&mut self) {
        for job in self.jobs.extract_if(.., |job| job.thread.is_finished()).collect::<Vec<_>>() {
            match job.thread.join() {
                Ok(Ok(then)) => then(self),
                Ok(Err(error)) => self.complain(&format!("{error:#}")),
                Err(_) => self.complain(&say!("app-job-broke", job = job.title)),
            }
        }
        if self.is_busy() {
            self.shown.ctx.request_repaint_after(std::time::Duration::from_millis(100));
        }
    }
}
