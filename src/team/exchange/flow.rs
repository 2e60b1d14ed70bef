//! Moves the events: pushes the new ones, and asks for and gives the rest.

use std::time::Duration;

use super::{Exchange, Lane, Output};
use crate::field::merge;
use crate::model::{Event, Steady};
use crate::team::wire::{Batch, Message, Progress, Refusal, Row, Want};
use crate::team::{Holdings, Tag};

/// Frames wait this long for company: each packet costs as much as four of them.
const BETWEEN_PUSHES: Duration = Duration::from_millis(200);
const BETWEEN_REPORTS: Duration = Duration::from_secs(1);
/// Then what was asked of one station may be asked of another.
const SLOW_AFTER: Duration = Duration::from_secs(10);
/// A link loses nothing without ending, so this is only a last resort.
const ASK_AGAIN_AFTER: Duration = Duration::from_secs(300);
/// After an answer that brought nothing.
const REST: Duration = Duration::from_secs(2);
/// No more is asked for while the day has so many events to take.
const MAX_UNTAKEN: usize = 3000;
/// A station that pushes more than the day can take is asked for the rest later.
const MAX_PUSHED: usize = 100_000;

impl Exchange {
    pub(super) fn push(&mut self, now: Steady) {
        let urgent = std::mem::take(&mut self.urgent);
        let mut fresh = Holdings::default();
        if !self.fresh.is_empty() && now.since(self.last_push) >= BETWEEN_PUSHES {
            (fresh, self.last_push) = (std::mem::take(&mut self.fresh), now);
        }
        let frames = self.archive.in_order(&fresh);
        // Nearly all links get the same bytes, and HQ has a link to everyone.
        let mut packed: [Option<(Batch, Vec<u8>)>; 2] = [None, None];
        for (tag, link) in self.links.iter().filter(|(_, link)| link.is_open()) {
            let calls = self.archive.urgent(&urgent.without(&link.held), None);
            let frames = if link.is_congested { Vec::new() } else { frames.clone() };
            for (lane, rows) in [(Lane::Urgent, calls), (Lane::Fresh, frames)] {
                if rows.is_empty() {
                    continue;
                }
                let (batch, last) = (
                    Batch { days: (self.day, link.their_day), answers: 0, rows },
                    &mut packed[lane as usize],
                );
                last.take_if(|(known, _)| *known != batch);
                let (_, bytes) = last.get_or_insert_with(|| (batch.clone(), Message::Batch(batch).encode()));
                self.out.push(Output::Send(*tag, lane, bytes.clone()));
            }
        }
    }

    pub(super) fn report_progress(&mut self, now: Steady) {
        for (tag, link) in &mut self.links {
            let is_due = now.since(link.last_progress) >= BETWEEN_REPORTS;
            let Some(told) = link.told_progress.as_mut().filter(|_| is_due) else { continue };
            // What is about to be pushed must not be asked for as well.
            let held = self.archive.held.without(&told.held).without(&self.fresh);
            let stored = self.archive.stored.without(&told.stored);
            if !held.is_empty() || !stored.is_empty() {
                told.held.absorb(&held);
                told.stored.absorb(&stored);
                link.last_progress = now;
                let progress = Progress { day: self.day, held, stored };
                // A frame that is pushed comes before the word of it.
                self.out.push(Output::Send(*tag, Lane::Fresh, Message::Progress(progress).encode()));
            }
        }
    }

    pub(super) fn hear_progress(&mut self, from: Tag, progress: &Progress) -> Result<(), Refusal> {
        let (Some(link), Some(entry)) = (self.links.get_mut(&from), self.members.entries.get_mut(&from))
        else {
            return Ok(());
        };
        if link.note_held(progress.day, &progress.held)? && !entry.stored.is_too_ragged() {
            entry.stored.absorb(&progress.stored);
        }
        if entry.card.heartbeat.identity.is_hq {
            // Those behind this station wait to hear that HQ has what they did.
            let is_awaited = progress.stored.ranges().any(|(run, range)| {
                let mut newest = range.rev().take(64);
                newest.any(|seq| self.archive.is_urgent(crate::model::EventId { run, seq }))
            });
            for (tag, link) in &mut self.links {
                link.has_news |= is_awaited && *tag != from && !link.their_links.contains(&from);
            }
        }
        Ok(())
    }

    pub(super) fn ask(&mut self, now: Steady) {
        let mut elsewhere = Holdings::default();
        for link in self.links.values_mut() {
            link.may_have_more |=
                link.asked.take_if(|(_, since)| now.since(*since) > ASK_AGAIN_AFTER).is_some();
            let recent = link.asked.iter().filter(|(_, since)| now.since(*since) < SLOW_AFTER);
            recent.for_each(|(want, _)| elsewhere.absorb(&want.events));
        }
        // Nobody else can have an event of this run that this station lacks.
        let mut never = Holdings::default();
        never.add_range(self.own.run, 0..i64::MAX);
        for (tag, link) in self.links.iter_mut().filter(|_| self.untaken < MAX_UNTAKEN) {
            let rests = link.rests_until.is_some_and(|until| now < until);
            if !link.is_open() || !link.may_have_more || link.asked.is_some() || rests {
                continue;
            }
            let lacking = link.held.without(&self.archive.held).without(&never);
            let events = lacking.without(&elsewhere);
            link.may_have_more = !lacking.is_empty();
            if !events.is_empty() {
                elsewhere.absorb(&events);
                link.wants_made += 1;
                let want = Want { days: (self.day, link.their_day), number: link.wants_made, events };
                self.out.push(Output::Send(*tag, Lane::Urgent, Message::Want(want.clone()).encode()));
                link.asked = Some((want, now));
            }
        }
    }

    pub(super) fn hear_want(&mut self, from: Tag, want: Want) {
        if let Some(link) = self.links.get_mut(&from).filter(|link| want.number > link.wants_heard) {
            (link.wants_heard, link.wanted) = (want.number, Some(want));
        }
    }

    pub(super) fn answer(&mut self) {
        for (tag, link) in self.links.iter_mut().filter(|(_, link)| link.is_open()) {
            let Some(want) = link.wanted.take_if(|want| want.days == (link.their_day, self.day)) else {
                continue;
            };
            let (rows, is_urgent) = self.archive.next(&want.events, &self.own.day);
            let batch = Batch { days: (self.day, link.their_day), answers: want.number, rows };
            let lane = if is_urgent { Lane::Urgent } else { Lane::Backlog };
            self.out.push(Output::Send(*tag, lane, Message::Batch(batch).encode()));
        }
    }

    /// One bad row refuses them all.
    pub(super) fn hear_batch(
        &mut self,
        from: Tag,
        lane: Lane,
        batch: Batch,
        now: Steady,
    ) -> Result<(), Refusal> {
        let Some(link) = self.links.get_mut(&from) else { return Ok(()) };
        // What is pushed must wait for the answer that says whose it is, and can be asked for then.
        let is_known =
            link.standing.as_ref().is_some_and(|theirs| self.archive.starts.contains_key(&theirs.run));
        let is_welcome = batch.answers != 0 || is_known && self.untaken < MAX_PUSHED;
        if !link.is_open() || batch.days != (link.their_day, self.day) || !is_welcome {
            return Ok(());
        }
        batch.rows.iter().for_each(|row| link.held.add(row.id));
        let is_new = |row: &Row| !self.archive.held.contains(row.id) && row.id.run != self.own.run;
        let read = |row: Row| {
            let event = row.event().filter(|event| !event.record().is_some_and(merge::is_claim));
            event.map(|event| (row, event)).ok_or(Refusal::Malformed)
        };
        let rows = batch.rows.into_iter().filter(is_new).map(read).collect::<Result<Vec<_>, _>>()?;
        if link.held.is_too_ragged() {
            return Err(Refusal::TooLarge);
        }
        if link.asked.take_if(|(want, _)| want.number == batch.answers).is_some() && rows.is_empty() {
            link.rests_until = Some(now + REST);
        }
        let mut events = Vec::<Event>::with_capacity(rows.len());
        for (row, event) in rows {
            self.archive.add(row, &event);
            events.push(event);
        }
        if !events.is_empty() {
            self.untaken += events.len();
            self.out.push(Output::Take(lane, events));
        }
        Ok(())
    }
}
