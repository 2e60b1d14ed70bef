//! Carries out the operator's choice that exact names are paired as they are heard.

use std::collections::BTreeSet;
use std::time::Duration;

use super::Engine;
use crate::model::competition::Change;
use crate::model::roster::PilotId;
use crate::model::{Author, DeviceId, Record, Steady};

const LOOK_EVERY: Duration = Duration::from_secs(3);

pub(super) struct Pairing {
    next_look: Steady,
    /// Records that did not take, as where another station's clock is ahead, are not written over and over.
    written: BTreeSet<(PilotId, DeviceId)>,
}

impl Pairing {
    pub fn new(now: Steady) -> Self {
        Self { next_look: now, written: BTreeSet::new() }
    }
}

impl Engine {
    pub(super) fn pair_by_name(&mut self) {
        if self.now < self.pairing.next_look || !self.day.competition().pairs_by_name() {
            return;
        }
        self.pairing.next_look = self.now + LOOK_EVERY;
        let mut pairs = self.day.exact_pairs(self.utc());
        let written = std::mem::replace(&mut self.pairing.written, pairs.iter().cloned().collect());
        pairs.retain(|pair| !written.contains(pair));
        if !pairs.is_empty() {
            self.record(Record::Edited {
                author: Author::Station,
                changes: vec![Change::PairedByName { pairs }],
            });
            self.urgent = true;
        }
    }
}
