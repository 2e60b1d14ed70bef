//! A machine with a virtual clock and one radio board, which tests can unplug and break.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use fanetscope::link::radio::{Bus, Host, RadioError, Usb, UsbDevice, Wiring};

use super::air::Signal;
use super::ch341::Ch341;
use super::ft232h::Ft232h;
use super::sx127x::Sx127x;
use super::sx1262::Sx1262;
use super::{Around, Settings, Silicon, us};

/// Every chip on every bridge, and the boards whose wiring differs from those.
pub const SOURCES: [&str; 11] = [
    "ch341:sx1272",
    "ch341:sx1276",
    "ch341:meshstick",
    "ch341:umesh",
    "ch341:pinedio",
    "ft232h:sx1272",
    "ft232h:sx1276",
    "ft232h:sx1262",
    "spidev:/dev/spidev0.0:sx1272",
    "spidev:/dev/spidev0.1:adafruit-rfm9x",
    "spidev:/dev/spidev0.0:waveshare-sx1262",
];

/// How the board is really wired, whatever the driver believes.
#[derive(Clone, Copy, Default)]
struct Pins {
    reset: Option<u8>,
    busy: Option<u8>,
    rx_enable: Option<u8>,
    chip_select: Option<u8>,
}

fn board(source: &str) -> (Box<dyn Silicon>, Pins, &'static str) {
    let sx127x = |is_sx1272, reset| {
        (Box::new(Sx127x::new(is_sx1272, us(0))) as Box<dyn Silicon>, Pins { reset, ..Pins::default() }, "")
    };
    let sx1262 =
        |has_tcxo, pins, product| (Box::new(Sx1262::new(has_tcxo, us(0))) as Box<dyn Silicon>, pins, product);
    let pins =
        |reset, busy, rx_enable| Pins { reset: Some(reset), busy: Some(busy), rx_enable, chip_select: None };
    match source {
        "ch341:sx1272" | "ch341:sx1276" => sx127x(source.ends_with('2'), Some(2)),
        "ft232h:sx1272" | "ft232h:sx1276" => sx127x(source.ends_with('2'), Some(0)),
        "spidev:/dev/spidev0.0:sx1272" => sx127x(true, None),
        "spidev:/dev/spidev0.1:adafruit-rfm9x" => sx127x(false, Some(25)),
        "ch341:meshtoad" => sx1262(true, pins(2, 4, Some(1)), "MESHTOAD"),
        "ch341:meshstick" => sx1262(true, pins(2, 4, Some(1)), "MESHSTICK 1262"),
        "ch341:sx1262" => sx1262(true, pins(2, 4, Some(1)), ""),
        "ch341:umesh" => sx1262(true, pins(1, 4, Some(2)), ""),
        "ch341:pinedio" => sx1262(false, Pins::default(), "USB UART-LPT"),
        "ft232h:sx1262" => sx1262(true, pins(0, 1, Some(2)), ""),
        "spidev:/dev/spidev0.0:waveshare-sx1262" => {
            sx1262(false, Pins { chip_select: Some(21), ..pins(18, 20, None) }, "")
        }
        _ => panic!("no model of {source}"),
    }
}

pub struct World {
    pub around: Around,
    /// The radio's own USB device, while it is plugged in.
    pub device: Option<UsbDevice>,
    /// Opening one of these fails the test.
    pub other_devices: Vec<UsbDevice>,
    pub refusal: Option<RadioError>,
    pub transfers: usize,
    pub unplug_at_transfer: Option<usize>,
    pub busy_stuck: bool,
    pub miso_stuck_at: Option<u8>,
    chip: Box<dyn Silicon>,
    pins: Pins,
    selected: Option<Vec<u8>>,
    plug_count: usize,
    identity: UsbDevice,
}

impl World {
    pub fn pass(&mut self, duration: Duration) {
        self.around.now += duration;
        self.chip.advance(&mut self.around);
    }

    pub fn settings(&self) -> Settings {
        self.chip.settings()
    }

    pub fn power_cycle(&mut self) {
        self.selected = None;
        self.chip.power_cycle(self.around.now);
    }

    pub fn unplug(&mut self) {
        self.device = None;
        self.power_cycle();
    }

    pub fn plug_in(&mut self) {
        self.plug_count += 1;
        self.device = Some(UsbDevice {
            location: format!("bus 1 device {}", self.plug_count),
            ..self.identity.clone()
        });
    }

    pub(super) fn select(&mut self, selected: bool) {
        if selected {
            self.selected.get_or_insert_default();
        } else if let Some(bytes) = self.selected.take() {
            self.chip.finish(&bytes, &mut self.around);
        }
    }

    pub(super) fn shift(&mut self, byte: u8) -> u8 {
        let so_far = self.selected.as_mut().expect("SPI traffic while chip select is high");
        so_far.push(byte);
        let answer = self.chip.shift(so_far, &mut self.around);
        self.miso_stuck_at.unwrap_or(answer)
    }

    pub(super) fn drive(&mut self, pin: u8, high: bool) {
        let pin = Some(pin);
        assert_ne!(pin, self.pins.busy, "the bridge drives the chip's BUSY output");
        if pin == self.pins.reset {
            self.chip.set_reset_line(high, self.around.now);
        } else if pin == self.pins.rx_enable {
            self.around.rx_enable = Some(high);
        } else if pin == self.pins.chip_select {
            self.select(!high);
        }
    }

    pub(super) fn level(&self, pin: u8) -> bool {
        Some(pin) == self.pins.busy && (self.busy_stuck || self.chip.busy(self.around.now))
    }
}

#[derive(Clone)]
pub struct Bench(Arc<Mutex<World>>);

impl Bench {
    pub fn new(source: &str) -> Self {
        let (chip, pins, product) = board(source);
        let (vendor_id, product_id) = match source.split(':').next() {
            Some("ch341") => (0x1A86, 0x5512),
            Some("ft232h") => (0x0403, 0x6014),
            _ => (0, 0),
        };
        let mut world = World {
            around: Around::default(),
            device: None,
            other_devices: Vec::new(),
            refusal: None,
            transfers: 0,
            unplug_at_transfer: None,
            busy_stuck: false,
            miso_stuck_at: None,
            chip,
            pins,
            selected: None,
            plug_count: 0,
            identity: UsbDevice { vendor_id, product_id, product: product.into(), ..UsbDevice::default() },
        };
        world.plug_in();
        Self(Arc::new(Mutex::new(world)))
    }

    pub fn world(&self) -> MutexGuard<'_, World> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn host(&self) -> Arc<dyn Host> {
        Arc::new(self.clone())
    }

    /// Puts a signal on the air, and returns when it will end.
    pub fn put(&self, signal: Signal) -> Duration {
        let end = signal.end();
        self.world().around.air.signals.push(signal);
        end
    }

    fn plug(&self) -> Result<Plug, RadioError> {
        let world = self.world();
        world.refusal.clone().map_or(Ok(Plug { bench: self.clone(), plug_count: world.plug_count }), Err)
    }
}

/// An open handle. It dies with the unplugging, and stays dead.
#[derive(Clone)]
pub(super) struct Plug {
    bench: Bench,
    plug_count: usize,
}

impl Plug {
    pub fn transfer(&self, bytes: usize) -> Result<MutexGuard<'_, World>, RadioError> {
        let mut world = self.bench.world();
        world.transfers += 1;
        if world.unplug_at_transfer == Some(world.transfers) {
            world.unplug();
        }
        if world.device.is_none() || world.plug_count != self.plug_count || std::thread::panicking() {
            return Err(RadioError::Unplugged);
        }
        world.pass(us(125 + 6 * bytes as u64));
        Ok(world)
    }
}

/// The kernel's SPI and GPIO devices.
struct Spidev {
    plug: Plug,
    outputs: Vec<u8>,
    input: Option<u8>,
}

impl Bus for Spidev {
    fn exchange(&mut self, bytes: &mut [u8]) -> Result<(), RadioError> {
        let mut world = self.plug.transfer(bytes.len())?;
        let controller_selects = world.pins.chip_select.is_none();
        if controller_selects {
            world.select(true);
        }
        bytes.iter_mut().for_each(|byte| *byte = world.shift(*byte));
        if controller_selects {
            world.select(false);
        }
        Ok(())
    }

    fn set_pin(&mut self, pin: u8, high: bool) -> Result<(), RadioError> {
        assert!(self.outputs.contains(&pin), "GPIO {pin} was not requested as an output");
        self.plug.transfer(0).map(|mut world| world.drive(pin, high))
    }

    fn pin_is_high(&mut self, pin: u8) -> Result<bool, RadioError> {
        assert_eq!(self.input, Some(pin), "GPIO {pin} was not requested as an input");
        self.plug.transfer(0).map(|world| world.level(pin))
    }
}

impl Host for Bench {
    fn usb_devices(&self) -> Result<Vec<UsbDevice>, RadioError> {
        let world = self.world();
        Ok(world.other_devices.iter().chain(&world.device).cloned().collect())
    }

    fn open_usb(&self, device: &UsbDevice, in_endpoint: u8) -> Result<Box<dyn Usb>, RadioError> {
        assert_eq!(Some(device), self.world().device.as_ref(), "opened a device that is not the radio");
        match (device.vendor_id, in_endpoint) {
            (0x1A86, 0x82) => Ok(Box::new(Ch341::new(self.plug()?))),
            (0x0403, 0x81) => Ok(Box::new(Ft232h::new(self.plug()?))),
            _ => panic!("no endpoint {in_endpoint:02X}"),
        }
    }

    fn open_spidev(
        &self,
        _: &str,
        wiring: &Wiring,
        outputs: &[(u8, bool)],
    ) -> Result<Box<dyn Bus>, RadioError> {
        let mut bus = Spidev {
            plug: self.plug()?,
            outputs: outputs.iter().map(|&(pin, _)| pin).collect(),
            input: wiring.busy,
        };
        outputs.iter().try_for_each(|&(pin, high)| bus.set_pin(pin, high))?;
        Ok(Box::new(bus))
    }

    fn now(&self) -> Duration {
        self.world().around.now
    }

    fn sleep(&self, duration: Duration) {
        self.world().pass(duration);
    }
}
