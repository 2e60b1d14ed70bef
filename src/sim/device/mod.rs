//! The radios that a host can be connected to, each as a stream of bytes on a simulated clock.

mod gxaircom;
mod nmea;
mod softrf;

pub use gxaircom::{GxAirCom, GxAirComSetup};
pub use softrf::{SoftRf, SoftRfLink, SoftRfSetup};

use super::air::Air;
use crate::fanet::Frame;
use crate::formats::lines::LineSplitter;
use crate::link::dialect::{self, Line};
use crate::model::Time;

/// It is switched on at time zero.
pub trait Device {
    fn host_wrote(&mut self, bytes: &[u8], now: Time);
    /// A frame ends on the air now.
    fn hear(&mut self, frame: Frame, now: Time);
    /// Runs up to `now`, and gives what it has printed since the last call.
    fn advance(&mut self, now: Time) -> Vec<u8>;
    /// Whether its start-up is over. It may be deaf all the same.
    fn has_started(&self) -> bool;
    /// The channel that it sends on, unless it only receives.
    fn air(&mut self) -> Option<&mut Air>;

    /// Another host has connected.
    fn host_connected(&mut self, _now: Time) {}

    /// Plays a line that another radio printed.
    fn replay(&mut self, line: &str, now: Time) {
        if let Line::Frame(heard) = dialect::parse(line) {
            self.hear(heard.frame, now);
        }
    }
}

/// The reference module.
pub struct Module {
    air: Air,
    splitter: LineSplitter,
    replayed: Vec<String>,
}

impl Module {
    pub fn new(air: Air) -> Self {
        Self { air, splitter: LineSplitter::default(), replayed: Vec::new() }
    }
}

impl Device for Module {
    fn host_wrote(&mut self, bytes: &[u8], now: Time) {
        self.splitter.feed(bytes, |line| self.air.host_line(&line.text, now));
    }

    fn hear(&mut self, frame: Frame, now: Time) {
        self.air.device_sends(frame, now);
    }

    fn advance(&mut self, now: Time) -> Vec<u8> {
        self.air.advance(now);
        let lines = self.replayed.drain(..).chain(self.air.take_lines().into_iter().map(|(_, line)| line));
        lines.flat_map(|line| (line + "\n").into_bytes()).collect()
    }

    fn has_started(&self) -> bool {
        self.air.module().is_listening()
    }

    fn air(&mut self) -> Option<&mut Air> {
        Some(&mut self.air)
    }

    fn host_connected(&mut self, _: Time) {
        self.splitter.finish();
    }

    /// The line is printed as it is, but bare hex goes over the air, since no module prints that.
    fn replay(&mut self, line: &str, now: Time) {
        match dialect::parse(line) {
            Line::Frame(heard) if dialect::is_bare_hex(line) => return self.hear(heard.frame, now),
            _ if !self.has_started() => return,
            Line::Frame(heard) => self.air.add_device(heard.frame.src),
            _ => {}
        }
        self.replayed.push(line.to_owned());
    }
}
