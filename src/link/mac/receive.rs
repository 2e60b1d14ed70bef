//! What a frame from the air sets off: ACKs, answers, relays, a change of address.

use std::time::Duration;

use super::memory::fingerprint;
use super::{Allowance, Mac, MacEvent, Purpose, QUEUE_FRAMES, Rules, ms, random_address};
use crate::fanet::{AckMode, Device, Frame, Hardware, LegacyHardware, Payload, kind};

const NEIGHBOUR_LIFETIME: Duration = Duration::from_secs(250);
/// Long enough for a relayed copy, and shorter than any beacon interval.
const COPY_WINDOW: Duration = Duration::from_secs(2);
const MESSAGE_COPY_WINDOW: Duration = Duration::from_secs(30);
/// A late ACK could confirm the wrong frame, and a late relay is stale news.
const AUTOMATIC_LIFETIME: Duration = ms(1500);
const MAX_WAITING_ACKS: usize = 32;
const RELAY_AT_OR_BELOW_DBM: i16 = -90;
const RELAY_CANCELLED_BY_DB: i16 = 20;
const RELAY_BELOW_QUEUED_FRAMES: usize = 5;
/// Makers number their own devices, and an unregistered one has no list. Zero would be a request.
const DEVICE: Device = Device { device_type: 1, build_date: None, experimental: false };

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Reception {
    /// A broadcast or a frame for this address, heard for the first time.
    New,
    /// A retry or a relayed copy of such a frame.
    Copy,
    /// An ACK, or a frame between two others.
    Overheard,
    /// An own frame, come back through a relay.
    Echo,
}

impl Mac {
    pub fn receive(&mut self, frame: &Frame, rssi_dbm: i16, now: Duration) -> Reception {
        let fingerprint = fingerprint(frame);
        if frame.src == self.address {
            if self.rules == Rules::Firmware || self.sent.holds(&fingerprint, now) {
                return Reception::Echo;
            }
            self.change_address(now);
        }
        self.neighbours.remember(frame.src, now + NEIGHBOUR_LIFETIME, now);
        let is_copy = self.heard.holds(&fingerprint, now);
        let window = if frame.kind == kind::MESSAGE { MESSAGE_COPY_WINDOW } else { COPY_WINDOW };
        self.heard.remember(fingerprint, now + window, now);

        if self.reconsider_relay(frame, fingerprint, rssi_dbm, now) {
            // The firmware looks no further, which is how it comes to hide repeats.
            if self.rules == Rules::Firmware {
                return Reception::Overheard;
            }
        } else {
            self.consider_relay(frame, rssi_dbm, now);
        }

        if frame.dst.is_some_and(|dst| dst != self.address) {
            return Reception::Overheard;
        }
        if frame.kind == kind::ACK {
            self.take_ack(frame);
            return Reception::Overheard;
        }
        if frame.ack != AckMode::None {
            self.give_ack(frame, now);
        }
        if is_copy {
            return Reception::Copy;
        }
        self.answer_request(frame, rssi_dbm, now);
        Reception::New
    }

    /// What waits was made, and perhaps signed, for the old address, and its ACK could be the other station's.
    fn change_address(&mut self, now: Duration) {
        self.abandon();
        let old = self.address;
        while self.address == old || self.neighbours.holds(&self.address, now) {
            self.address = random_address(&mut self.random);
        }
        self.events.push_back(MacEvent::AddressChanged(self.address));
    }

    fn take_ack(&mut self, ack: &Frame) {
        // The firmware lets any ACK confirm even a frame that never left.
        let lenient = self.rules == Rules::Firmware;
        let confirmed = self.queue.iter().enumerate().find_map(|(index, queued)| {
            let id = queued.awaits_ack_from(ack.src)?;
            (lenient || queued.has_left && ack.dst.is_some()).then_some((index, id))
        });
        if let Some((index, id)) = confirmed {
            self.queue.remove(index);
            self.events.push_back(MacEvent::Acked { id, dst: ack.src });
        }
    }

    fn give_ack(&mut self, frame: &Frame, now: Duration) {
        if self.queue.iter().filter(|queued| queued.purpose == Purpose::Ack).count() >= MAX_WAITING_ACKS {
            return;
        }
        let came_through_relay = frame.ack == AckMode::ViaRelay && !frame.forward;
        let ack = Frame {
            kind: kind::ACK,
            src: self.address,
            dst: Some(frame.src),
            forward: came_through_relay,
            ..Frame::default()
        };
        let allowance = if self.rules == Rules::Station { Allowance::Ack } else { Allowance::Normal };
        self.push(ack, Purpose::Ack, allowance, now, self.automatic_expiry(now));
    }

    fn answer_request(&mut self, request: &Frame, rssi_dbm: i16, now: Duration) {
        if self.rules == Rules::Firmware || request.dst.is_none() || self.queue.len() >= QUEUE_FRAMES {
            return;
        }
        let uptime_min = u16::try_from(now.as_secs() / 60).unwrap_or(u16::MAX);
        let answer = match request.content() {
            Ok(Payload::HardwareRequest(wanted)) => Payload::Hardware(Hardware {
                device: wanted.device.then_some(DEVICE),
                icao: None,
                uptime_min: wanted.uptime.then_some(uptime_min),
                signal: wanted.signal.then_some((rssi_dbm, request.src)),
            }),
            Ok(Payload::LegacyHardware(LegacyHardware::Request)) => {
                Payload::LegacyHardware(LegacyHardware::Info {
                    device: DEVICE,
                    uptime_min: Some(uptime_min.into()),
                })
            }
            _ => return,
        };
        if let Ok(frame) = Frame::broadcast(self.address, &answer) {
            let frame = Frame { dst: Some(request.src), ..frame };
            self.push(frame, Purpose::Answer, Allowance::Normal, now, Some(now + MESSAGE_COPY_WINDOW));
        }
    }

    fn consider_relay(&mut self, frame: &Frame, rssi_dbm: i16, now: Duration) {
        let worth_it = self.relays
            && frame.forward
            && rssi_dbm <= RELAY_AT_OR_BELOW_DBM
            && frame.dst.is_none_or(|dst| self.neighbours.holds(&dst, now))
            && self.queue.len() < RELAY_BELOW_QUEUED_FRAMES
            && self.budget.allows_from(Allowance::Relay) <= now;
        if worth_it {
            let due = self.relay_time(now);
            let copy = Frame { forward: false, ..frame.clone() };
            self.push(copy, Purpose::Relay { rssi_dbm }, Allowance::Normal, due, self.automatic_expiry(now));
        }
    }

    /// If this frame already waits to be relayed, cancels or delays that and returns true.
    fn reconsider_relay(&mut self, frame: &Frame, heard: u64, rssi_dbm: i16, now: Duration) -> bool {
        let waiting = self.queue.iter().enumerate().find_map(|(index, queued)| match queued.purpose {
            Purpose::Relay { rssi_dbm }
                if queued.frame.src == frame.src && fingerprint(&queued.frame) == heard =>
            {
                Some((index, rssi_dbm))
            }
            _ => None,
        });
        let Some((index, first_rssi_dbm)) = waiting else { return false };
        let due = self.relay_time(now);
        if rssi_dbm > first_rssi_dbm + RELAY_CANCELLED_BY_DB {
            self.queue.remove(index);
        } else if let Some(queued) = self.queue.get_mut(index) {
            queued.due = due;
        }
        true
    }

    fn relay_time(&mut self, now: Duration) -> Duration {
        now + ms(self.random.u64(100..=300))
    }

    fn automatic_expiry(&self, now: Duration) -> Option<Duration> {
        (self.rules == Rules::Station).then_some(now + AUTOMATIC_LIFETIME)
    }
}
