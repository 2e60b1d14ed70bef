//! The duty cycle: an account that each frame's air time fills and that drains steadily.

use std::time::Duration;

use super::{Rules, ms};

/// How full the account may be for a frame to leave. What matters more may dig deeper, so that
/// a long roll call starves neither ACKs nor a distress call.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Allowance {
    Relay,
    Normal,
    Ack,
    Emergency,
}

impl Allowance {
    fn limit(self) -> Duration {
        ms(match self {
            Self::Relay => 900,
            Self::Normal => 1620,
            Self::Ack => 1800,
            Self::Emergency => 2000,
        })
    }
}

pub struct Budget {
    /// How much time must pass for each unit of air time.
    recovery: u32,
    empty_at: Duration,
}

impl Budget {
    pub fn new(rules: Rules) -> Self {
        // Draining at the full 1 % would put the first burst on top of an hour's 36 s. At 1/108, an
        // hour's drain, the deepest allowance and the longest frame together stay below that.
        Self { recovery: if rules == Rules::Station { 108 } else { 100 }, empty_at: Duration::ZERO }
    }

    pub fn spend(&mut self, airtime: Duration, now: Duration) {
        self.empty_at = self.empty_at.max(now) + airtime * self.recovery;
    }

    pub fn allows_from(&self, allowance: Allowance) -> Duration {
        self.empty_at.saturating_sub(allowance.limit() * self.recovery)
    }
}
