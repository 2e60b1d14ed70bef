//! Which events a day holds, so that a repeat changes nothing.

use std::collections::BTreeMap;
use std::sync::Arc;

use crate::model::{EventId, RunId, Steady};

/// One bit for each of 4,096 numbers.
type Block = [u64; 64];

/// The first and the last event of a run, on one clock.
#[derive(Debug, Clone, Copy)]
pub(super) struct Span {
    pub run: RunId,
    pub clock: RunId,
    pub first: Steady,
    pub last: Steady,
}

#[derive(Debug, Clone, Default)]
pub(super) struct Seen {
    blocks: BTreeMap<(RunId, i64), Arc<Block>>,
    spans: BTreeMap<(RunId, RunId), Span>,
}

fn place(id: EventId) -> ((RunId, i64), usize, u64) {
    ((id.run, id.seq >> 12), (id.seq >> 6 & 63) as usize, 1 << (id.seq & 63))
}

impl Seen {
    pub fn holds(&self, id: EventId) -> bool {
        let (block, word, bit) = place(id);
        self.blocks.get(&block).is_some_and(|block| block[word] & bit != 0)
    }

    /// False if it was there already.
    pub fn add(&mut self, id: EventId) -> bool {
        let (block, word, bit) = place(id);
        let block = self.blocks.entry(block).or_insert_with(|| Arc::new([0; 64]));
        let is_new = block[word] & bit == 0;
        if is_new {
            Arc::make_mut(block)[word] |= bit;
        }
        is_new
    }

    pub fn widen(&mut self, run: RunId, clock: RunId, time: Steady) {
        let span = self.spans.entry((run, clock)).or_insert(Span { run, clock, first: time, last: time });
        (span.first, span.last) = (span.first.min(time), span.last.max(time));
    }

    pub fn spans(&self) -> impl Iterator<Item = &Span> {
        self.spans.values()
    }
}
