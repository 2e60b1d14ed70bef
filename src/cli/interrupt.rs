//! Ctrl+C and SIGTERM, for a command that has to close in order.

use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

const POLL: Duration = Duration::from_millis(10);
/// A second in all.
const POLLS_AFTER_INTERRUPT: u32 = 100;

static HAS_COME: AtomicBool = AtomicBool::new(false);

pub fn catch() -> Result<(), ctrlc::Error> {
    ctrlc::set_handler(|| HAS_COME.store(true, Ordering::Relaxed))
}

pub fn has_come() -> bool {
    HAS_COME.load(Ordering::Relaxed)
}

/// After an interrupt a reader gets a moment to take the rest, and no more.
pub fn wait_until(is_done: impl Fn() -> bool) {
    let mut patience = POLLS_AFTER_INTERRUPT;
    while !is_done() && patience > 0 {
        std::thread::sleep(POLL);
        patience -= u32::from(has_come());
    }
}
