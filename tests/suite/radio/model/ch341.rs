//! The CH341, at the level of USB packets.

use std::collections::VecDeque;

use fanetscope::link::radio::{RadioError, Usb};

use super::bench::{Plug, World};

const CS: u8 = 1 << 0;
const SCK_AND_MOSI: u8 = 1 << 3 | 1 << 5;

pub struct Ch341 {
    plug: Plug,
    levels: u8,
    directions: u8,
    reply: VecDeque<u8>,
    reads: usize,
}

impl Ch341 {
    pub fn new(plug: Plug) -> Self {
        Self { plug, levels: 0, directions: 0, reply: VecDeque::new(), reads: 0 }
    }

    fn set_pins(&mut self, stream: &[u8], world: &mut World) {
        for &step in stream {
            match step & 0xC0 {
                0x80 => self.levels = step & 0x3F,
                0x40 => self.directions = step & 0x3F,
                _ => panic!("unknown pin step {step:02X}"),
            }
        }
        world.select(self.directions & CS != 0 && self.levels & CS == 0);
        for pin in [1, 2, 4].into_iter().filter(|pin| self.directions >> pin & 1 == 1) {
            world.drive(pin, self.levels >> pin & 1 == 1);
        }
    }
}

impl Usb for Ch341 {
    fn write(&mut self, packet: &[u8]) -> Result<(), RadioError> {
        let plug = self.plug.clone();
        let mut world = plug.transfer(packet.len())?;
        assert!(packet.len() <= 32, "a packet of {} bytes", packet.len());
        assert!(self.reply.is_empty(), "a command before the last reply was read");
        match packet {
            [0xAA, 0x61, 0x00] => {}
            [0xAB, stream @ .., 0x20] => self.set_pins(stream, &mut world),
            [0xA0] => {
                let word = (0..16).fold(0u16, |word, pin| word | u16::from(world.level(pin)) << pin);
                self.reply.extend(word.to_le_bytes().into_iter().chain([0; 4]));
            }
            [0xA8, data @ ..] if self.directions & SCK_AND_MOSI != SCK_AND_MOSI => {
                self.reply.extend(data.iter().map(|_| 0xFF))
            }
            [0xA8, data @ ..] if !data.is_empty() => {
                self.reply.extend(data.iter().map(|byte| world.shift(byte.reverse_bits()).reverse_bits()))
            }
            _ => panic!("unknown packet {packet:02X?}"),
        }
        Ok(())
    }

    fn read_packet(&mut self) -> Result<Vec<u8>, RadioError> {
        drop(self.plug.transfer(0)?);
        assert!(!self.reply.is_empty(), "a read with no reply to come");
        self.reads += 1;
        let comes_short = self.reads.is_multiple_of(7);
        let length = if comes_short { self.reply.len().div_ceil(2) } else { self.reply.len() };
        Ok(self.reply.drain(..length).collect())
    }

    fn vendor_request(&mut self, request: u8, _: u16, _: u16) -> Result<(), RadioError> {
        panic!("vendor request {request:02X} to a CH341");
    }
}
