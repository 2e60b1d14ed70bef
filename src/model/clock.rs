//! The evidence that places each run's steady time in UTC. A stored format, like [`super::Record`].

use serde::{Deserialize, Serialize};

use super::{RunId, Steady};

/// One running fanetscope, through all its runs. It is the id of its first run.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Default, Serialize, Deserialize)]
#[serde(transparent)]
pub struct StationId(pub i64);

impl StationId {
    /// Whose day a capture is.
    pub const NONE: Self = Self(0);
}

/// A moment on one run's clock.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct Stamp {
    pub run: RunId,
    pub time: Steady,
}

/// Measured from frames that both heard: `run`'s time plus `offset_ms` is `to_run`'s.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct ClockMatch {
    pub run: RunId,
    pub to_run: RunId,
    pub offset_ms: i64,
}

/// A run of an earlier day, some of whose events were carried over.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct EarlierRun {
    pub run: RunId,
    pub station: StationId,
    /// As that day's evidence had it.
    pub offset_ms: i64,
    /// Its last event, which was before the new day began.
    pub until: Steady,
}
