//! All that the drivers ask of the operating system. Tests put models behind it.

use std::time::Duration;

use super::error::Result;
use super::wiring::Wiring;

pub trait Host: Send + Sync {
    /// Lists what is plugged in, without opening anything.
    fn usb_devices(&self) -> Result<Vec<UsbDevice>>;
    /// Claims the first interface, with bulk endpoints 02 and `in_endpoint`.
    fn open_usb(&self, device: &UsbDevice, in_endpoint: u8) -> Result<Box<dyn Usb>>;
    /// Opens an SPI device and the GPIO lines of `wiring`, with `outputs` at their given levels.
    fn open_spidev(&self, path: &str, wiring: &Wiring, outputs: &[(u8, bool)]) -> Result<Box<dyn Bus>>;
    /// Time on a clock that never steps.
    fn now(&self) -> Duration;
    fn sleep(&self, duration: Duration);
}

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct UsbDevice {
    pub vendor_id: u16,
    pub product_id: u16,
    pub product: String,
    pub serial: String,
    /// Where it is plugged in. Changes when it is plugged in again.
    pub location: String,
    /// The driver that Windows has bound to it.
    pub driver: Option<String>,
}

impl std::fmt::Display for UsbDevice {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(
            f,
            "USB {:04x}:{:04x} {:?}, serial {:?}, {}",
            self.vendor_id, self.product_id, self.product, self.serial, self.location
        )?;
        self.driver.iter().try_for_each(|driver| write!(f, ", driver {driver}"))
    }
}

/// An open USB device.
pub trait Usb: Send {
    fn write(&mut self, bytes: &[u8]) -> Result<()>;
    fn read_packet(&mut self) -> Result<Vec<u8>>;
    fn vendor_request(&mut self, request: u8, value: u16, index: u16) -> Result<()>;
}

/// An SPI master with a few pins beside it.
pub trait Bus: Send {
    /// Sends `bytes` within one chip-select period, and replaces them with the answer.
    fn exchange(&mut self, bytes: &mut [u8]) -> Result<()>;
    fn set_pin(&mut self, pin: u8, high: bool) -> Result<()>;
    fn pin_is_high(&mut self, pin: u8) -> Result<bool>;
}
