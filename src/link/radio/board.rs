//! A bus and its wiring, seen from the chip: pins by their job, and a way to wait.

use std::sync::Arc;
use std::time::Duration;

use super::error::Result;
use super::host::{Bus, Host};
use super::wiring::Wiring;

pub const fn ms(milliseconds: u64) -> Duration {
    Duration::from_millis(milliseconds)
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Antenna {
    Receive,
    Transmit,
}

pub struct Board {
    bus: Box<dyn Bus>,
    host: Arc<dyn Host>,
    pub wiring: Wiring,
}

impl Board {
    pub fn new(bus: Box<dyn Bus>, wiring: Wiring, host: Arc<dyn Host>) -> Self {
        Self { bus, host, wiring }
    }

    /// Sends `header` and then `data`, and returns what came back during `data`.
    pub fn exchange(&mut self, header: &[u8], data: &[u8]) -> Result<Vec<u8>> {
        let mut bytes = [header, data].concat();
        self.set(self.wiring.chip_select, false)?;
        self.bus.exchange(&mut bytes)?;
        self.set(self.wiring.chip_select, true)?;
        Ok(bytes.split_off(header.len()))
    }

    pub fn pulse_reset(&mut self, active_high: bool) -> Result<()> {
        // Ten times the datasheets' figures, which are too tight on some sticks.
        self.set(self.wiring.reset, active_high)?;
        self.sleep(ms(10));
        self.set(self.wiring.reset, !active_high)?;
        self.sleep(ms(50));
        Ok(())
    }

    /// False on a board that has no BUSY line.
    pub fn is_busy(&mut self) -> Result<bool> {
        self.wiring.busy.map_or(Ok(false), |pin| self.bus.pin_is_high(pin))
    }

    /// One path is cut before the other is made, so that the amplifier never feeds the receiver.
    pub fn switch_antenna(&mut self, to: Antenna) -> Result<()> {
        let (off, on) = match to {
            Antenna::Receive => (self.wiring.tx_enable, self.wiring.rx_enable),
            Antenna::Transmit => (self.wiring.rx_enable, self.wiring.tx_enable),
        };
        self.set(off, false)?;
        self.set(on, true)
    }

    pub fn now(&self) -> Duration {
        self.host.now()
    }

    pub fn sleep(&self, duration: Duration) {
        self.host.sleep(duration);
    }

    /// A wait that ends after `limit`.
    pub fn patience(&self, limit: Duration) -> Patience {
        Patience { host: Arc::clone(&self.host), deadline: self.now() + limit, expired: false }
    }

    fn set(&mut self, pin: Option<u8>, high: bool) -> Result<()> {
        pin.map_or(Ok(()), |pin| self.bus.set_pin(pin, high))
    }
}

pub struct Patience {
    host: Arc<dyn Host>,
    deadline: Duration,
    expired: bool,
}

impl Patience {
    /// Pauses before the next look, or fails with `error`. There is always one look after the
    /// deadline, so that a thread that was not scheduled for a while does not blame the chip.
    pub fn pause_or(&mut self, error: super::RadioError) -> Result<()> {
        if self.expired {
            return Err(error);
        }
        self.host.sleep(Duration::from_micros(500));
        self.expired = self.host.now() >= self.deadline;
        Ok(())
    }
}
