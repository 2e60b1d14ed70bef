//! Slow work, which runs on a thread of its own so that the window never stands still.

use std::sync::atomic::{AtomicBool, AtomicU32, Ordering};

use super::Actions;
use crate::ui::shown::Shown;

pub type Work = Box<dyn FnOnce(&Control) -> anyhow::Result<Finish> + Send>;

/// What a job asks of the window once it is done.
pub type Finish = Box<dyn FnOnce(&Shown, &mut Actions) + Send>;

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

/// A job's end that only has something to say.
pub fn say_when_done(text: String) -> Finish {
    Box::new(move |_, out| out.notify(text))
}
