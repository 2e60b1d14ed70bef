//! Things that are remembered for a while.

use std::collections::BTreeMap;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::time::Duration;

use crate::fanet::Frame;

/// Equal for a frame and its retries and relayed copies, which differ only in their flags.
pub fn fingerprint(frame: &Frame) -> u64 {
    let mut hasher = DefaultHasher::new();
    (frame.src, frame.dst, frame.kind, &frame.payload).hash(&mut hasher);
    hasher.finish()
}

/// Its size is bounded by what the channel can carry within one lifetime.
#[derive(Default)]
pub struct Memory<K> {
    until: BTreeMap<K, Duration>,
    next_sweep: Duration,
}

impl<K: Ord> Memory<K> {
    pub fn remember(&mut self, key: K, until: Duration, now: Duration) {
        if now >= self.next_sweep {
            self.until.retain(|_, until| now < *until);
            self.next_sweep = now + Duration::from_secs(10);
        }
        self.until.insert(key, until);
    }

    /// May lie in the past.
    pub fn until(&self, key: &K) -> Option<Duration> {
        self.until.get(key).copied()
    }

    pub fn holds(&self, key: &K, now: Duration) -> bool {
        self.until(key).is_some_and(|until| now < until)
    }

    pub fn count(&self, now: Duration) -> usize {
        self.until.values().filter(|&&until| now < until).count()
    }
}
