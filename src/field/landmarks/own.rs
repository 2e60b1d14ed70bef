//! The landmarks that this station broadcasts, and which of their frames are due.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;
use std::time::Duration;

use super::fit;
use crate::fanet::{Landmark, Payload, hex};
use crate::model::broadcast::BroadcastChange;
use crate::model::{EventId, Time};

/// Pilots come into range all day.
const REPEAT: Duration = Duration::from_mins(5);
/// With many frames the repeats slow down to one in this time, which is a third of the duty cycle at most.
const SPACING: Duration = Duration::from_secs(35);
/// Nothing confirms a deletion, so it is sent several times.
const DELETIONS: u8 = 3;
const DELETION_PAUSE: Duration = Duration::from_mins(1);
/// Lifetimes on the air are rounded up, at the end by this much at most.
const OVERSTAY: Duration = Duration::from_mins(10);

#[derive(Debug, Clone, PartialEq)]
pub struct Broadcast {
    pub id: EventId,
    pub name: String,
    pub started: Time,
    /// When its lifetime runs out.
    pub expires: Time,
    pub withdrawn: Option<Time>,
    payloads: Vec<Vec<u8>>,
}

impl Broadcast {
    pub fn is_alive(&self, at: Time) -> bool {
        at < self.ends()
    }

    pub fn landmarks(&self) -> impl Iterator<Item = Landmark> {
        self.payloads.iter().filter_map(|payload| fit::decode(payload))
    }

    fn ends(&self) -> Time {
        self.withdrawn.map_or(self.expires, |withdrawn| withdrawn.min(self.expires))
    }
}

/// What the radio last took of one body.
#[derive(Debug, Clone, Copy, PartialEq)]
struct Sent {
    time: Time,
    /// In a row.
    deletions: u8,
}

#[derive(Debug, Clone, Default)]
pub struct Broadcasts {
    all: Arc<Vec<Broadcast>>,
    sent: Arc<BTreeMap<Vec<u8>, Sent>>,
}

impl Broadcasts {
    pub(in crate::field) fn apply(&mut self, time: Time, id: EventId, change: &BroadcastChange) {
        let all = Arc::make_mut(&mut self.all);
        match change {
            BroadcastChange::Started { name, payloads, minutes } => all.push(Broadcast {
                id,
                name: name.clone(),
                started: time,
                expires: time + Duration::from_mins((*minutes).into()),
                withdrawn: None,
                payloads: payloads.iter().filter_map(|payload| hex::decode(payload)).collect(),
            }),
            BroadcastChange::Withdrawn { broadcast } => {
                if let Some(broadcast) = all.iter_mut().find(|known| known.id == *broadcast) {
                    broadcast.withdrawn.get_or_insert(time);
                }
            }
        }
    }

    pub(in crate::field) fn note_sent(&mut self, time: Time, landmark: &Landmark, payload: &[u8]) {
        let sent = Arc::make_mut(&mut self.sent)
            .entry(Landmark::body(payload).to_vec())
            .or_insert(Sent { time, deletions: 0 });
        let deletions =
            if landmark.layer == Landmark::LAYER_DELETE { sent.deletions.saturating_add(1) } else { 0 };
        *sent = Sent { time, deletions };
    }

    /// Newest first.
    pub fn iter(&self) -> impl Iterator<Item = &Broadcast> + Clone {
        self.all.iter().rev()
    }

    /// Since when the radio has taken every frame of it; `None` while one is still to leave.
    pub fn last_sent(&self, broadcast: &Broadcast) -> Option<Time> {
        let sent = |payload: &Vec<u8>| {
            Some(self.sent.get(Landmark::body(payload))?.time).filter(|time| *time >= broadcast.started)
        };
        broadcast.payloads.iter().map(sent).min()?
    }

    /// Whether a part of it that has left was not yet deleted even once.
    pub fn awaits_deletion(&self, broadcast: &Broadcast, at: Time) -> bool {
        let living: BTreeSet<&[u8]> = self.living(at).map(|(_, payload)| Landmark::body(payload)).collect();
        let mut bodies = broadcast
            .payloads
            .iter()
            .map(|payload| Landmark::body(payload))
            .filter(|body| !living.contains(body));
        at < broadcast.expires + OVERSTAY
            && bodies.any(|body| self.sent.get(body).is_some_and(|sent| sent.deletions == 0))
    }

    pub fn repeat_interval(&self, at: Time) -> Duration {
        REPEAT.max(SPACING * self.living(at).count() as u32)
    }

    /// The payloads to send now, deletions first. A repeat carries what is left of the lifetime.
    pub fn due(&self, now: Time) -> Vec<Vec<u8>> {
        let interval = self.repeat_interval(now);
        // An edited landmark may share bytes with the one that it replaces; the newest rules them.
        let mut seen = BTreeSet::new();
        let mut repeats = Vec::new();
        for (broadcast, payload) in
            self.living(now).filter(|(_, payload)| seen.insert(Landmark::body(payload)))
        {
            let is_fresh = |sent: &Sent| {
                sent.deletions == 0 && sent.time >= broadcast.started && now.since(sent.time) < interval
            };
            if !self.sent.get(Landmark::body(payload)).is_some_and(is_fresh) {
                let left_min = broadcast.expires.since(now).as_secs().div_ceil(60) as u16;
                repeats.extend(with_head(payload, |landmark| {
                    landmark.ttl_min = left_min.next_multiple_of(if left_min > 80 { 60 } else { 10 })
                }));
            }
        }
        let ended =
            self.iter().filter(|broadcast| !broadcast.is_alive(now) && now < broadcast.expires + OVERSTAY);
        let deletions = ended.flat_map(|broadcast| &broadcast.payloads).filter(|payload| {
            let is_due = |sent: &Sent| {
                sent.deletions == 0 || sent.deletions < DELETIONS && now.since(sent.time) >= DELETION_PAUSE
            };
            seen.insert(Landmark::body(payload)) && self.sent.get(Landmark::body(payload)).is_some_and(is_due)
        });
        deletions
            .filter_map(|payload| with_head(payload, |landmark| landmark.layer = Landmark::LAYER_DELETE))
            .chain(repeats)
            .collect()
    }

    fn living(&self, at: Time) -> impl Iterator<Item = (&Broadcast, &Vec<u8>)> {
        let alive = self.iter().filter(move |broadcast| broadcast.is_alive(at));
        alive.flat_map(|broadcast| broadcast.payloads.iter().map(move |payload| (broadcast, payload)))
    }
}

/// Changes the leading bytes and keeps the body's, which encoding afresh might alter by a step.
fn with_head(payload: &[u8], change: impl FnOnce(&mut Landmark)) -> Option<Vec<u8>> {
    let mut landmark = fit::decode(payload)?;
    change(&mut landmark);
    let mut changed = Payload::Landmark(landmark).encode().ok()?;
    changed.truncate(changed.len() - Landmark::body(&changed).len());
    changed.extend(Landmark::body(payload));
    Some(changed)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fanet::{Position, Shape};

    fn minute(minutes: i64) -> Time {
        Time(minutes * 60_000)
    }

    fn start(broadcasts: &mut Broadcasts, at_min: i64, texts: &[&str], minutes: u16) -> EventId {
        let payload = |text: &&str| {
            let shape = Shape::Text { at: Position { lat: 45.8, lon: 6.2 }, text: (*text).into() };
            hex::encode(
                &Payload::Landmark(Landmark { ttl_min: minutes, layer: 1, wind_sectors: None, shape })
                    .encode()
                    .unwrap(),
            )
        };
        let id = EventId { run: 1, seq: at_min };
        broadcasts.apply(
            minute(at_min),
            id,
            &BroadcastChange::Started {
                name: String::new(),
                payloads: texts.iter().map(payload).collect(),
                minutes,
            },
        );
        id
    }

    /// Sends whatever is due each minute, and lists it as "minute text lifetime" or "minute text deleted".
    fn run(broadcasts: &mut Broadcasts, minutes: std::ops::Range<i64>) -> Vec<String> {
        let mut log = Vec::new();
        for now in minutes {
            for payload in broadcasts.due(minute(now)) {
                let landmark = fit::decode(&payload).unwrap();
                broadcasts.note_sent(minute(now), &landmark, &payload);
                let Shape::Text { text, .. } = &landmark.shape else { unreachable!() };
                log.push(format!(
                    "{now} {text} {}",
                    if landmark.layer == 15 { "deleted".into() } else { landmark.ttl_min.to_string() }
                ));
            }
        }
        log
    }

    #[test]
    fn repeats_count_the_lifetime_down_and_end_with_deletions() {
        let mut broadcasts = Broadcasts::default();
        start(&mut broadcasts, 0, &["A"], 20);
        assert_eq!(
            run(&mut broadcasts, 0..60),
            ["0 A 20", "5 A 20", "10 A 10", "15 A 10", "20 A deleted", "21 A deleted", "22 A deleted"]
        );
    }

    #[test]
    fn withdrawing_spares_what_a_replacement_shares() {
        let mut broadcasts = Broadcasts::default();
        let old = start(&mut broadcasts, 0, &["A", "B"], 120);
        run(&mut broadcasts, 0..1);
        broadcasts.apply(minute(1), EventId::default(), &BroadcastChange::Withdrawn { broadcast: old });
        start(&mut broadcasts, 1, &["B", "C"], 60);
        assert_eq!(
            run(&mut broadcasts, 1..5),
            ["1 A deleted", "1 B 60", "1 C 60", "2 A deleted", "3 A deleted"]
        );
    }

    #[test]
    fn many_frames_repeat_more_slowly() {
        let (mut broadcasts, texts) =
            (Broadcasts::default(), Vec::from_iter((0..36).map(|number| number.to_string())));
        start(&mut broadcasts, 0, &Vec::from_iter(texts.iter().map(String::as_str)), 480);
        assert_eq!(run(&mut broadcasts, 0..42).len(), 2 * 36);
    }
}
