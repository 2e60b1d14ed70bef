//! The only place that reads the computer's clocks for the day.

use std::sync::Arc;
use std::time::Duration;

use crate::link::port::Clock;
use crate::model::{Steady, Time};

pub fn wall_time() -> Time {
    jiff::Timestamp::now().into()
}

/// Counts real time, sleep included, and never jumps when the computer's clock is set.
#[derive(Debug, Clone, Copy)]
pub struct SteadyClock {
    anchor: Steady,
    anchored: Duration,
}

impl SteadyClock {
    pub fn starting_at(anchor: Steady) -> Self {
        Self { anchor, anchored: uptime() }
    }

    pub fn now(&self) -> Steady {
        self.anchor + uptime().saturating_sub(self.anchored)
    }

    pub fn shared(self) -> Clock {
        Arc::new(move || self.now())
    }
}

/// `Instant` stands still during sleep on Linux and macOS.
#[cfg(unix)]
fn uptime() -> Duration {
    #[cfg(target_os = "linux")]
    const COUNTS_SLEEP: rustix::time::ClockId = rustix::time::ClockId::Boottime;
    #[cfg(not(target_os = "linux"))]
    const COUNTS_SLEEP: rustix::time::ClockId = rustix::time::ClockId::Monotonic;
    rustix::time::clock_gettime(COUNTS_SLEEP).try_into().unwrap_or_default()
}

#[cfg(not(unix))]
fn uptime() -> Duration {
    static START: std::sync::LazyLock<std::time::Instant> = std::sync::LazyLock::new(std::time::Instant::now);
    START.elapsed()
}
