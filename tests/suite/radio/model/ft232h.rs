//! The FT232H and its MPSSE engine, at the level of USB packets.

use std::collections::VecDeque;

use fanetscope::link::radio::{RadioError, Usb};

use super::bench::{Plug, World};

/// As on a full-speed port, so that long replies span several packets.
const PACKET_BYTES: usize = 64;
const MODEM_STATUS: [u8; 2] = [0x32, 0x60];

pub struct Ft232h {
    plug: Plug,
    mpsse: bool,
    /// Loopback, adaptive clock and three-phase clock, as an earlier program may have left them.
    odd_modes: [bool; 3],
    base_clock_hz: u32,
    divisor: u32,
    spi_pins_ready: bool,
    held: Vec<u8>,
    reply: VecDeque<u8>,
    reads: usize,
}

impl Ft232h {
    pub fn new(plug: Plug) -> Self {
        let left_over = VecDeque::from([0xDE, 0xAD]);
        Self {
            plug,
            mpsse: false,
            odd_modes: [true; 3],
            base_clock_hz: 60_000_000,
            divisor: 0,
            spi_pins_ready: false,
            held: Vec::new(),
            reply: left_over,
            reads: 0,
        }
    }

    /// Runs the first command, and returns what follows it.
    fn execute<'a>(&mut self, commands: &'a [u8], world: &mut World) -> &'a [u8] {
        let (&opcode, rest) = commands.split_first().unwrap();
        match (opcode, rest) {
            (0x31, [low, high, rest @ ..]) => {
                assert!(
                    self.spi_pins_ready && self.odd_modes == [false; 3],
                    "clocking before the engine is set up for SPI"
                );
                assert!(
                    self.base_clock_hz / (2 * (1 + self.divisor)) <= 10_000_000,
                    "the clock is too fast for the chip"
                );
                let (data, rest) = rest.split_at(usize::from(u16::from_le_bytes([*low, *high])) + 1);
                self.held.extend(data.iter().map(|&byte| world.shift(byte)));
                return rest;
            }
            (0x80, [levels, directions, rest @ ..]) => {
                assert_eq!(directions & 0x04, 0, "MISO is driven");
                self.spi_pins_ready = directions & 0x0B == 0x0B && levels & 0x01 == 0;
                world.select(directions & 0x08 != 0 && levels & 0x08 == 0);
                return rest;
            }
            (0x82, [levels, directions, rest @ ..]) => {
                (0..8)
                    .filter(|pin| directions >> pin & 1 == 1)
                    .for_each(|pin| world.drive(pin, levels >> pin & 1 == 1));
                return rest;
            }
            (0x86, [low, high, rest @ ..]) => {
                self.divisor = u16::from_le_bytes([*low, *high]).into();
                return rest;
            }
            (0x83, _) => self.held.push((0..8).fold(0, |byte, pin| byte | u8::from(world.level(pin)) << pin)),
            (0x85, _) => self.odd_modes[0] = false,
            (0x97, _) => self.odd_modes[1] = false,
            (0x8D, _) => self.odd_modes[2] = false,
            (0x8B, _) => self.base_clock_hz = 12_000_000,
            (0x87, _) => self.reply.extend(self.held.drain(..)),
            (0xAA, _) => self.held.extend([0xFA, 0xAA]),
            _ => panic!("unknown or cut command {commands:02X?}"),
        }
        rest
    }
}

impl Usb for Ft232h {
    fn write(&mut self, mut commands: &[u8]) -> Result<(), RadioError> {
        let plug = self.plug.clone();
        let mut world = plug.transfer(commands.len())?;
        assert!(self.mpsse, "data written in UART mode");
        assert!(self.reply.is_empty(), "a command before the last reply was read");
        while !commands.is_empty() {
            commands = self.execute(commands, &mut world);
        }
        Ok(())
    }

    fn read_packet(&mut self) -> Result<Vec<u8>, RadioError> {
        drop(self.plug.transfer(0)?);
        assert!(!self.reply.is_empty(), "a read with no reply to come");
        self.reads += 1;
        let only_status = self.reads.is_multiple_of(5);
        let length = if only_status { 0 } else { self.reply.len().min(PACKET_BYTES - 2) };
        Ok(MODEM_STATUS.into_iter().chain(self.reply.drain(..length)).collect())
    }

    fn vendor_request(&mut self, request: u8, value: u16, index: u16) -> Result<(), RadioError> {
        drop(self.plug.transfer(0)?);
        assert_eq!(index, 1, "the FT232H has interface A only");
        match (request, value) {
            (0x00, 2) => self.reply.clear(),
            (0x00, 0 | 1) | (0x09, 1..=255) => {}
            (0x0B, 0x0000 | 0x0200) => self.mpsse = value != 0,
            _ => panic!("unknown request {request:02X} {value:04X}"),
        }
        Ok(())
    }
}
