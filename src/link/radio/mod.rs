//! A bare LoRa chip as a receiver: with the MAC in software, the laptop itself is a FANET station.
//!
//! From the bottom up: [`Host`] is the operating system, `bridge` turns USB into SPI and pins,
//! `chip` drives the radio, and [`Node`] joins that to the MAC and watches over it.

mod board;
mod bridge;
mod chip;
mod error;
mod find;
mod host;
mod node;
pub mod probe;
mod settings;
mod system;
mod target;
mod wiring;

use std::sync::Arc;
use std::time::Duration;

pub use chip::{Chip, ChipKind, Damage, Packet};
pub use error::RadioError;
pub use find::{Plugged, find, plugged_bridges};
pub use host::{Bus, Host, Usb, UsbDevice};
pub use node::Node;
pub use settings::RadioSettings;
pub use system::System;
pub use target::{BridgeKind, Target};
pub use wiring::Wiring;

use super::port::{Health, ReceiverCommand, ReceiverEvent, ReceiverPort, ReceiverStatus};
use super::spec::BridgeSpec;

/// Windows rounds a wait on a channel up to its timer's tick, in which two frames can arrive. A sleep is exact.
const TIMER_TICK: Duration = Duration::from_millis(16);

/// The body of the receiver's thread. Runs until it is told to stop.
pub fn run(
    bridge: &BridgeSpec,
    name: &str,
    settings: RadioSettings,
    host: Arc<dyn Host>,
    port: &mut ReceiverPort,
) {
    let target = match Target::named(bridge, name) {
        Ok(target) => target,
        Err(error) => {
            return port.emit(ReceiverEvent::Status(ReceiverStatus::new(Health::Down(error.explanation()))));
        }
    };
    let mut node = Node::new(host, target, settings, port.region, fastrand::u64(..));
    loop {
        let pause = node.step(&mut |event| port.emit(event));
        let exact = pause < TIMER_TICK;
        match port.command_within(if exact { Duration::ZERO } else { pause }) {
            Some(ReceiverCommand::Send(id, frame)) => node.send(id, frame, &mut |event| port.emit(event)),
            Some(ReceiverCommand::SetRegion(region)) => node.set_region(region),
            Some(ReceiverCommand::Stop) => return node.close(&mut |event| port.emit(event)),
            None if exact => std::thread::sleep(pause),
            None => {}
        }
    }
}
