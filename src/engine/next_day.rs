//! Leaves one day for the next, while the radios go on.

use std::sync::Arc;

use super::{Engine, beacon::Beaconing};
use crate::field::Day;
use crate::model::{DeafCause, Record};

impl Engine {
    /// Nothing that was to be said in this day goes out in the next.
    pub fn end_day(&mut self) {
        self.cancel_messages(|_| true);
        self.abandon_pending_messages("a new day began");
        self.outbox.flights.values_mut().for_each(|flight| flight.job.message = None);
        self.outbox.queue.clear();
    }

    /// `day` holds what was carried over. The airtime account and the pauses after ACKs stay.
    pub fn begin_day(&mut self, day: Day) {
        self.replace_day(day);
        self.beaconing = Beaconing::default();
        Arc::make_mut(&mut self.board.listed).retain(|listed| listed.alarm.key.kind.is_call());
        let listening: Vec<Record> = self.sources.iter().filter_map(super::Source::up_record).collect();
        if listening.is_empty() {
            self.record(Record::deaf(self.now, self.now, DeafCause::Stopped));
        }
        listening.into_iter().for_each(|record| _ = self.record(record));
    }
}
