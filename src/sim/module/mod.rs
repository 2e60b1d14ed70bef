//! A FANET module that behaves as the reference firmware does, faults included, on a simulated clock.

mod commands;

use std::collections::VecDeque;
use std::time::Duration;

use crate::fanet::{
    Address, Aircraft, CodingRate, Frame, GroundState, GroundTracking, Payload, Region, Tracking, hex,
};
use crate::link::mac::{Mac, MacEvent, Reception, Rules};
use crate::model::Time;

/// The firmware does its work on a tick.
const TICK_MS: u64 = 20;
const BEACON_INTERVAL: Duration = Duration::from_secs(5);
const POSITION_LIFETIME: Duration = Duration::from_secs(10);

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Output {
    /// To the host, without its line end.
    Line(String),
    Air {
        bytes: Vec<u8>,
        rate: CodingRate,
        airtime: Duration,
    },
}

pub struct VirtualModule {
    booted: Time,
    /// All times below count from the boot.
    now: Duration,
    mac: Mac,
    powered: bool,
    /// The `#FNC` and `#FNM` settings.
    beacon_setup: [u8; 3],
    on_ground: bool,
    position: Option<(Duration, Tracking)>,
    last_beacon: Duration,
    busy_until: Duration,
    received: Vec<(Frame, i16)>,
    outputs: VecDeque<(Time, Output)>,
}

/// The line that a module prints for a frame.
pub fn frame_line(frame: &Frame) -> String {
    format!(
        "#FNF {:X},{:X},{},{:X},{:X},{:X},{}",
        frame.src.manufacturer,
        frame.src.id,
        u8::from(frame.dst.is_none()),
        frame.signature.unwrap_or(0),
        frame.kind,
        frame.payload.len(),
        hex::encode(&frame.payload)
    )
}

impl VirtualModule {
    /// A module just after its reset: receiver off, no zone.
    pub fn new(address: Address, now: Time, seed: u64) -> Self {
        let mut module = Self {
            booted: now,
            now: Duration::ZERO,
            mac: Mac::new(Rules::Firmware, address, seed),
            powered: false,
            beacon_setup: [1, 1, 1],
            on_ground: false,
            position: None,
            last_beacon: Duration::ZERO,
            busy_until: Duration::ZERO,
            received: Vec::new(),
            outputs: VecDeque::new(),
        };
        module.print("#FNR MSG,1,initialized".into());
        module
    }

    pub fn address(&self) -> Address {
        self.mac.address()
    }

    pub fn is_listening(&self) -> bool {
        self.powered
    }

    /// A line from the host, with or without its line end.
    pub fn host_line(&mut self, line: &str, now: Time) {
        self.advance(now);
        let reply = self.answer(line.trim_end_matches(['\r', '\n']));
        self.print(reply);
    }

    pub fn air_frame(&mut self, frame: Frame, rssi_dbm: i16, now: Time) {
        self.advance(now);
        if self.powered {
            self.received.push((frame, rssi_dbm));
        }
    }

    /// Something else is on the channel for this long.
    pub fn channel_busy(&mut self, duration: Duration, now: Time) {
        self.advance(now);
        self.busy_until = self.busy_until.max(self.now + duration);
    }

    pub fn advance(&mut self, now: Time) {
        while let Some(tick) = self.next_deadline().filter(|&tick| tick <= now) {
            self.now = tick.since(self.booted);
            self.tick();
        }
        self.now = self.now.max(now.since(self.booted));
    }

    /// The next tick on which there is something to do.
    pub fn next_deadline(&self) -> Option<Time> {
        let waiting = (!self.received.is_empty()).then_some(self.now);
        let sending = [self.mac.next_deadline(), self.next_beacon()].map(|at| at.filter(|_| self.powered));
        let due = sending.into_iter().chain([waiting]).flatten().min()?;
        let due_ms = due.as_micros().div_ceil(1000).max(self.now.as_millis() + 1) as u64;
        Some(self.booted + Duration::from_millis(due_ms.next_multiple_of(TICK_MS)))
    }

    pub fn next_output(&mut self) -> Option<(Time, Output)> {
        self.outputs.pop_front()
    }

    fn tick(&mut self) {
        for (frame, rssi_dbm) in std::mem::take(&mut self.received) {
            if matches!(self.mac.receive(&frame, rssi_dbm, self.now), Reception::New | Reception::Copy) {
                self.print(frame_line(&frame));
            }
        }
        if self.powered {
            self.queue_beacon();
            self.transmit();
        }
        while let Some(event) = self.mac.next_event() {
            match event {
                MacEvent::Acked { dst, .. } => {
                    self.print(format!("#FNR ACK,{:X},{:X}", dst.manufacturer, dst.id))
                }
                MacEvent::NotAcked { dst, .. } => {
                    self.print(format!("#FNR NACK,{:X},{:X}", dst.manufacturer, dst.id))
                }
                _ => {}
            }
        }
    }

    fn transmit(&mut self) {
        let Some(transmission) = self.mac.next_transmission(self.now) else { return };
        if self.now < self.busy_until {
            return self.mac.channel_busy(self.now);
        }
        self.mac.transmitted(&transmission, self.now);
        let output =
            Output::Air { bytes: transmission.bytes, rate: transmission.rate, airtime: transmission.airtime };
        self.outputs.push_back((self.booted + self.now, output));
    }

    fn next_beacon(&self) -> Option<Duration> {
        let (fed, _) = self.position?;
        let crowding = self.mac.neighbour_count(self.now) as u32 / 10 + 1;
        Some(self.now.max(self.last_beacon + BEACON_INTERVAL * crowding))
            .filter(|&at| at < fed + POSITION_LIFETIME)
    }

    /// A module that is fed a position announces itself, and takes its zone from it.
    fn queue_beacon(&mut self) {
        let Some((_, tracking)) = self.position.filter(|_| self.next_beacon() == Some(self.now)) else {
            return;
        };
        self.last_beacon = self.now;
        if self.mac.region().is_none() {
            self.mac.set_region(Region::at(tracking.position));
        }
        if let Ok(frame) = Frame::broadcast(self.address(), &self.beacon(tracking)) {
            let forward = self.mac.neighbour_count(self.now) <= 5;
            // With a full queue this beacon is skipped, and the next one follows.
            let _ = self.mac.send(0, Frame { forward, ..frame }, self.now);
        }
    }

    fn beacon(&self, tracking: Tracking) -> Payload {
        let [aircraft, online, ground_type] = self.beacon_setup;
        let online = online != 0;
        if self.on_ground {
            Payload::Ground(GroundTracking {
                position: tracking.position,
                state: GroundState(ground_type),
                online,
            })
        } else {
            Payload::Tracking(Tracking { aircraft: Aircraft::from_bits(aircraft), online, ..tracking })
        }
    }

    fn print(&mut self, line: String) {
        self.outputs.push_back((self.booted + self.now, Output::Line(line)));
    }
}
