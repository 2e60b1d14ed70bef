//! What the station says about itself, over and over.

use std::time::Duration;

use super::job::{Job, Priority};
use super::{Engine, Refusal, compose};
use crate::fanet::{GroundState, GroundTracking, Message, Payload, kind};
use crate::geo::LatLon;
use crate::model::{Beacon, Record, Steady};

/// About a quarter of the duty cycle, which leaves room for messages.
const CALL_INTERVAL: Duration = Duration::from_secs(10);
const STATE_INTERVAL: Duration = Duration::from_secs(30);
const NAME_INTERVAL: Duration = Duration::from_secs(240);
const GPS_FRESH_FOR: Duration = Duration::from_secs(60);
/// The journal follows a moving beacon in such steps, for a restart without a GPS fix.
const JOURNALLED_MOVE_M: f64 = 100.0;

/// Three beacons.
const OFF_AIR_AFTER: Duration = Duration::from_secs(35);

/// How this station's own call for help is doing.
#[derive(Debug, Clone, PartialEq)]
pub enum OwnCall {
    OffTheAir(Refusal),
    WaitingForRadio,
    /// The radio last took it this long ago. Nobody can confirm more.
    Handed(Duration),
}

#[derive(Debug, Default)]
pub(super) struct Beaconing {
    /// When the radio last took the present state.
    pub state_sent: Option<Steady>,
    next_state: Steady,
    next_name: Steady,
}

impl Beaconing {
    pub fn note_sent(&mut self, job: &Job, now: Steady) {
        if job.frame.kind == kind::GROUND {
            self.state_sent = Some(now);
        }
    }
}

impl Engine {
    /// A fresh GPS fix; else where the user put the station.
    pub(super) fn own_position(&self) -> Option<LatLon> {
        let fresh = self.gps.filter(|(time, _)| self.now.since(*time) < GPS_FRESH_FOR);
        fresh.map(|(_, position)| position).or(self.config.own_position)
    }

    pub(super) fn own_call(&self) -> Option<OwnCall> {
        let handed =
            self.beaconing.state_sent.map(|sent| self.now.since(sent)).filter(|ago| *ago < OFF_AIR_AFTER);
        self.day.beacon().filter(Beacon::is_call).map(|_| match self.can_send() {
            Err(why) => OwnCall::OffTheAir(why),
            Ok(_) => handed.map_or(OwnCall::WaitingForRadio, OwnCall::Handed),
        })
    }

    /// A call for help is taken even while no radio works: it leaves as soon as one does.
    pub(super) fn set_beacon(&mut self, state: Option<GroundState>) -> Result<(), Refusal> {
        let beacon = match state {
            Some(state) => Some(Beacon { state, position: self.own_position().ok_or(Refusal::NoPosition)? }),
            None => None,
        };
        self.record(Record::OwnBeacon { beacon });
        self.outbox.queue.retain(|job| job.frame.kind != kind::GROUND);
        self.beaconing = Beaconing::default();
        Ok(())
    }

    pub(super) fn plan_beacons(&mut self) {
        if self.can_send().is_err() {
            return;
        }
        if let Some(mut beacon) = self.day.beacon().filter(|_| self.now >= self.beaconing.next_state) {
            // A GPS that has lost its fix was still closer to the truth than a typed position.
            if let Some((_, position)) = self.gps {
                if beacon.position.rough_distance_m(position) > JOURNALLED_MOVE_M {
                    self.move_beacon(position);
                }
                beacon.position = position;
            }
            let (priority, interval) = if beacon.is_call() {
                (Priority::Distress, CALL_INTERVAL)
            } else {
                (Priority::Beacon, STATE_INTERVAL)
            };
            self.beaconing.next_state = self.now + interval;
            let ground = GroundTracking {
                position: beacon.position.into(),
                state: beacon.state,
                online: beacon.is_call(),
            };
            self.queue_beacon(&Payload::Ground(ground), priority, interval);
        }
        if let Some(name) = self.config.own_name.as_deref().filter(|_| self.now >= self.beaconing.next_name) {
            let name = compose::plain(name);
            let name = name[..name.floor_char_boundary(Message::SAFE_TEXT_BYTES)].to_owned();
            self.beaconing.next_name = self.now + NAME_INTERVAL;
            self.queue_beacon(&Payload::Name(name), Priority::Beacon, NAME_INTERVAL);
        }
    }

    pub(super) fn move_beacon(&mut self, position: LatLon) {
        if let Some(beacon) = self.day.beacon() {
            self.record(Record::OwnBeacon { beacon: Some(Beacon { position, ..beacon }) });
        }
    }

    /// It expires when the next one is due, so beacons never pile up.
    fn queue_beacon(&mut self, content: &Payload, priority: Priority, interval: Duration) {
        self.outbox.queue.extend(Job::new(None, content, priority, self.now + interval));
    }
}
