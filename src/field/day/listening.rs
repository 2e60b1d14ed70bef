//! When each station could hear.

use std::collections::BTreeSet;
use std::ops::Range;
use std::time::Duration;

use super::Day;
use crate::model::{DeafCause, StationId, Time};

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Deafness {
    pub since: Time,
    /// When it became known, which can be long after it began.
    pub noticed: Time,
    until: Time,
    pub cause: DeafCause,
}

/// As the records have them. With none at all, as in a capture, the station listened throughout.
#[derive(Debug, Clone, Default)]
pub(super) struct Deafnesses(Vec<Deafness>);

impl Deafnesses {
    pub fn begin(&mut self, since: Time, noticed: Time, cause: DeafCause) {
        self.end(noticed);
        self.0.push(Deafness { since, noticed, until: Time::END, cause });
    }

    pub fn end(&mut self, time: Time) {
        if let Some(last) = self.0.last_mut() {
            last.until = last.until.min(time);
        }
    }
}

impl Day {
    pub(in crate::field) fn last_frame(&self, station: StationId, at: Time) -> Option<Time> {
        self.lanes.iter().filter(|lane| lane.station == station).filter_map(|lane| lane.last_frame(at)).max()
    }

    /// Those known at `to` that reach past `from`, the latest first. Any frame shows that the station heard.
    fn deafnesses(&self, station: StationId, from: Time, to: Time) -> impl Iterator<Item = Deafness> {
        let all = self.decisions.stations.deafnesses.get(&station).map_or(&[][..], |all| &all.0);
        let known = all[..all.partition_point(|deafness| deafness.noticed <= to)].iter().rev();
        known.take_while(move |deafness| deafness.until > from).map(move |deafness| {
            let lanes = self.lanes.iter().filter(|lane| lane.station == station);
            let next_frame = lanes.filter_map(|lane| lane.frame_after(deafness.noticed)).min();
            Deafness {
                since: self
                    .last_frame(station, deafness.noticed)
                    .map_or(deafness.since, |last| last.max(deafness.since)),
                until: next_frame.map_or(deafness.until, |next| next.min(deafness.until)),
                ..*deafness
            }
        })
    }

    /// Why this station hears nothing, if so.
    pub(in crate::field) fn deafness(&self, at: Time) -> Option<Deafness> {
        self.deafnesses(self.home(), at, at).next().filter(|deafness| deafness.until > at)
    }

    pub fn is_deaf(&self, at: Time) -> bool {
        self.deafness(at).is_some()
    }

    /// Another station is known only from its first event to its last.
    fn in_touch(&self, station: StationId) -> Range<Time> {
        if station == self.home() {
            return Time::DAWN..Time::END;
        }
        let span = self.span_of(|run| self.station_of(run) == station && !self.is_earlier(run));
        span.map_or(Time::DAWN..Time::DAWN, |(first, last)| first..last)
    }

    fn listening(&self, station: StationId, within: Range<Time>) -> Vec<Range<Time>> {
        let in_touch = self.in_touch(station);
        let (from, mut to) = (within.start.max(in_touch.start), within.end.min(in_touch.end));
        let mut spans = Vec::new();
        for deafness in self.deafnesses(station, from, within.end) {
            spans.push(deafness.until.max(from)..to);
            to = to.min(deafness.since);
        }
        spans.push(from..to);
        spans
    }

    /// How long one of `hearers` was listening. Once all of them are out of touch, this station
    /// stands in: a van's day that was merged must not end the watch on those whom only it heard.
    pub(in crate::field) fn listened(&self, hearers: &BTreeSet<StationId>, from: Time, to: Time) -> Duration {
        let gone = hearers.iter().map(|station| self.in_touch(*station).end).max().unwrap_or(Time::DAWN);
        let mut spans: Vec<Range<Time>> =
            hearers.iter().flat_map(|station| self.listening(*station, from..to)).collect();
        if gone < to {
            spans.extend(self.listening(self.home(), from.max(gone)..to));
        }
        spans.sort_by_key(|span| span.start);
        let add = |(total, reached): (Duration, Time), span: &Range<Time>| {
            (total + span.end.since(span.start.max(reached)), reached.max(span.end))
        };
        spans.iter().filter(|span| !span.is_empty()).fold((Duration::ZERO, from), add).0
    }
}
