//! Strict models of the chips and bridges, from their documented behaviour. They keep their own
//! constants and share none with the drivers. Whatever real silicon would get wrong in silence panics.

pub mod air;
pub mod bench;
mod ch341;
mod ft232h;
mod sx1262;
mod sx127x;

use std::collections::BTreeMap;
use std::time::Duration;

use air::Air;

pub const fn us(microseconds: u64) -> Duration {
    Duration::from_micros(microseconds)
}

pub const fn ms(milliseconds: u64) -> Duration {
    Duration::from_millis(milliseconds)
}

/// Registers by address, and the latest arguments of each command.
#[derive(Debug, Clone, Default)]
pub struct Settings {
    pub registers: BTreeMap<u16, u8>,
    pub commands: BTreeMap<u8, Vec<u8>>,
}

/// What a chip sees of its surroundings.
#[derive(Default)]
pub struct Around {
    pub now: Duration,
    pub air: Air,
    /// The level of the board's RXEN line, where it has one.
    pub rx_enable: Option<bool>,
    pub transmitter_hangs: bool,
}

trait Silicon: Send {
    /// Catches up with the clock.
    fn advance(&mut self, around: &mut Around);
    fn set_reset_line(&mut self, high: bool, now: Duration);
    /// A dip of the supply: back to the reset state.
    fn power_cycle(&mut self, now: Duration);
    fn busy(&self, now: Duration) -> bool;
    /// The byte that the chip shifts out while the last of `so_far` comes in.
    fn shift(&mut self, so_far: &[u8], around: &mut Around) -> u8;
    /// Chip select rises after `bytes`.
    fn finish(&mut self, bytes: &[u8], around: &mut Around);
    fn settings(&self) -> Settings;
}
