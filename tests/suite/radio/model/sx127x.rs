//! The SX1272 and SX1276.

use std::time::Duration;

use super::air::{Channel, Listening, Quality, Sent, Signal, Stage, noise_raw};
use super::{Around, Settings, Silicon, ms, us};

const SLEEP: u8 = 0;
const STANDBY: u8 = 1;
const TX: u8 = 3;
const RX: u8 = 5;
const CAD: u8 = 7;

const RESET_BOTH: [(usize, u8); 13] = [
    (0x0B, 0x2B),
    (0x0C, 0x20),
    (0x0E, 0x80),
    (0x18, 0x10),
    (0x1F, 0x64),
    (0x21, 0x08),
    (0x22, 0x01),
    (0x23, 0xFF),
    (0x31, 0xC3),
    (0x33, 0x27),
    (0x37, 0x0A),
    (0x39, 0x12),
    (0x3B, 0x1D),
];
const RESET_SX1272: [(usize, u8); 9] = [
    (0x01, 0x01),
    (0x06, 0xE4),
    (0x07, 0xC0),
    (0x09, 0x0F),
    (0x0A, 0x19),
    (0x1D, 0x08),
    (0x1E, 0x74),
    (0x42, 0x22),
    (0x5A, 0x84),
];
const RESET_SX1276: [(usize, u8); 11] = [
    (0x01, 0x09),
    (0x06, 0x6C),
    (0x07, 0x80),
    (0x09, 0x4F),
    (0x0A, 0x09),
    (0x1D, 0x72),
    (0x1E, 0x70),
    (0x36, 0x03),
    (0x3A, 0x52),
    (0x42, 0x12),
    (0x4D, 0x84),
];

pub struct Sx127x {
    is_sx1272: bool,
    registers: [u8; 128],
    /// Addresses 0D to 3F are other registers in FSK mode.
    fsk_page: [u8; 128],
    fifo: [u8; 256],
    in_reset_since: Option<Duration>,
    ready_at: Duration,
    mode_since: Duration,
    done_at: Option<Duration>,
    calibration_ends: Duration,
    calibrated_for_high_band: bool,
    rx_write_pointer: u8,
    clock: Duration,
}

impl Sx127x {
    pub fn new(is_sx1272: bool, now: Duration) -> Self {
        let mut registers = [0; 128];
        let own: &[_] = if is_sx1272 { &RESET_SX1272 } else { &RESET_SX1276 };
        RESET_BOTH.iter().chain(own).for_each(|&(address, value)| registers[address] = value);
        let mut fsk_page = [0; 128];
        // A trap: this FSK register sits where LoRa has its flags, and seems to say "received".
        fsk_page[0x12] = 0x55;
        fsk_page[0x3B] = 0x82;
        Self {
            is_sx1272,
            registers,
            fsk_page,
            fifo: [0; 256],
            in_reset_since: None,
            ready_at: now,
            mode_since: now,
            done_at: None,
            calibration_ends: now,
            calibrated_for_high_band: is_sx1272,
            rx_write_pointer: 0,
            clock: now,
        }
    }

    fn mode(&self) -> u8 {
        self.registers[0x01] & 7
    }

    fn is_lora(&self) -> bool {
        self.registers[0x01] & 0x80 != 0
    }

    fn channel(&self) -> Channel {
        let r = &self.registers;
        let step = if self.is_sx1272 { r[0x1D] >> 6 } else { (r[0x1D] >> 4) - 7 };
        Channel {
            hz: (u64::from(u32::from_be_bytes([0, r[6], r[7], r[8]])) * 32_000_000) >> 19,
            khz: 125 << step,
        }
    }

    /// SF7, explicit header, sync word F1, normal IQ.
    fn speaks_fanet(&self) -> bool {
        let r = &self.registers;
        let implicit_header = r[0x1D] & if self.is_sx1272 { 0x04 } else { 0x01 } != 0;
        self.is_lora() && r[0x1E] >> 4 == 7 && !implicit_header && r[0x39] == 0xF1 && r[0x33] & 0x41 == 0x01
    }

    fn listening(&self) -> Option<Listening> {
        (self.mode() == RX && self.speaks_fanet())
            .then(|| Listening { channel: self.channel(), since: self.mode_since })
    }

    fn raise(&mut self, flags: u8) {
        self.registers[0x12] |= flags & !self.registers[0x11];
    }

    fn receive(&mut self, stage: Stage, signal: &Signal) {
        if signal.quality == Quality::BadHeader || signal.bytes.len() > self.registers[0x23].into() {
            return;
        }
        match stage {
            Stage::Preamble => {}
            Stage::Header => {
                self.registers[0x1C] = if signal.quality == Quality::NoCrc { 0 } else { 0x40 };
                self.raise(0x10);
            }
            Stage::End => {
                self.registers[0x10] = self.rx_write_pointer;
                for &byte in &signal.bytes {
                    self.fifo[usize::from(self.rx_write_pointer)] = byte;
                    self.rx_write_pointer = self.rx_write_pointer.wrapping_add(1);
                }
                self.registers[0x13] = signal.bytes.len() as u8;
                self.registers[0x19] = signal.snr_raw;
                self.registers[0x1A] = signal.rssi_raw;
                self.raise(if signal.quality == Quality::BadCrc { 0x60 } else { 0x40 });
            }
        }
    }

    fn set_mode(&mut self, value: u8, around: &mut Around) {
        let may_change_modem = self.mode() == SLEEP && value & 7 == SLEEP;
        let modem = if may_change_modem { value } else { self.registers[0x01] } & 0x80;
        assert!(value & 7 == SLEEP || value & 0x80 == modem, "the LoRa bit changes only in sleep");
        assert!(around.now >= self.calibration_ends, "mode changed during the image calibration");
        assert!(
            matches!(value & 7, SLEEP | STANDBY) || self.mode() == STANDBY,
            "RX, TX and CAD start from standby"
        );
        self.registers[0x01] = modem | value & 0x7F;
        self.mode_since = around.now;
        self.done_at = None;
        match self.mode() {
            SLEEP => self.fifo = [0; 256],
            STANDBY => {}
            TX => self.transmit(around),
            RX => {
                assert!(
                    self.calibrated_for_high_band,
                    "receiving without an image calibration for this band"
                );
                self.rx_write_pointer = self.registers[0x0F];
            }
            CAD => self.done_at = Some(around.now + self.channel().symbols(2.0)),
            other => panic!("mode {other} has no use here"),
        }
    }

    fn transmit(&mut self, around: &mut Around) {
        let r = &self.registers;
        let (has_crc, rate) = if self.is_sx1272 {
            (r[0x1D] & 0x02, r[0x1D] >> 3 & 7)
        } else {
            (r[0x1E] & 0x04, r[0x1D] >> 1 & 7)
        };
        assert!(self.speaks_fanet() && has_crc != 0, "sent with settings that no FANET device receives");
        assert!(r[0x09] & 0x80 != 0, "sent on RFO, which is not connected");
        let bytes: Vec<_> =
            (0..r[0x22]).map(|index| self.fifo[usize::from(r[0x0E].wrapping_add(index))]).collect();
        let (channel, rate) = (self.channel(), rate + 4);
        let end = around.now + us(100) + channel.airtime(bytes.len(), rate);
        let power_dbm = (r[0x09] & 0x0F) as i8 + 2;
        if !around.transmitter_hangs {
            self.done_at = Some(end);
            around.air.transmit(Sent {
                start: around.now,
                end,
                channel,
                bytes,
                rate,
                power_dbm,
                settings: self.settings(),
            });
        }
    }

    fn next_fifo_byte(&mut self) -> &mut u8 {
        assert!(self.is_lora() && self.mode() != SLEEP, "the FIFO is out of reach in sleep and in FSK mode");
        let pointer = self.registers[0x0D];
        self.registers[0x0D] = pointer.wrapping_add(1);
        &mut self.fifo[usize::from(pointer)]
    }

    fn read(&mut self, address: usize, around: &Around) -> u8 {
        match address {
            0x00 => *self.next_fifo_byte(),
            0x3B if !self.is_lora() && around.now < self.calibration_ends => self.fsk_page[address] | 0x20,
            0x0D..=0x3F if !self.is_lora() => self.fsk_page[address],
            0x18 if self.listening().is_some_and(|by| around.air.is_locked(by, around.now)) => 0x07,
            0x1B if self.mode() == RX => noise_raw(if self.is_sx1272 { 22 } else { 40 }, around.now),
            _ => self.registers[address],
        }
    }

    fn write(&mut self, address: usize, value: u8, around: &mut Around) {
        match address {
            0x01 => self.set_mode(value, around),
            0x3B if !self.is_lora() && value & 0x40 != 0 => {
                assert_eq!(self.mode(), STANDBY, "image calibration outside standby");
                self.calibration_ends = around.now + ms(10);
                self.calibrated_for_high_band = self.registers[0x06] >= 0xD7;
            }
            0x0D..=0x3F if !self.is_lora() => panic!("LoRa register {address:02X} written in FSK mode"),
            0x12 => self.registers[0x12] &= !value,
            0x0D => self.registers[0x0D] = value,
            0x00 => {
                assert_eq!(self.mode(), STANDBY, "FIFO written outside standby");
                *self.next_fifo_byte() = value;
            }
            0x10 | 0x13..=0x1C | 0x42 => panic!("register {address:02X} is read-only"),
            0x26 | 0x4D if self.is_sx1272 => panic!("the SX1272 has no register {address:02X}"),
            0x5A if !self.is_sx1272 => panic!("the SX1276 has no register 5A"),
            _ => {
                assert!(
                    matches!(self.mode(), SLEEP | STANDBY),
                    "register {address:02X} written in mode {}",
                    self.mode()
                );
                self.registers[address] = value;
            }
        }
    }
}

impl Silicon for Sx127x {
    fn advance(&mut self, around: &mut Around) {
        if let Some(by) = self.listening() {
            for (stage, signal) in around.air.stages(by, self.clock, around.now) {
                self.receive(stage, &signal);
            }
        }
        if let Some(at) = self.done_at.take_if(|at| *at <= around.now) {
            let flags = match self.mode() {
                TX => 0x08,
                _ => 0x04 | u8::from(around.air.detect_activity(self.channel(), at)),
            };
            self.raise(flags);
            self.registers[0x01] = self.registers[0x01] & !7 | STANDBY;
        }
        self.clock = around.now;
    }

    fn set_reset_line(&mut self, high: bool, now: Duration) {
        if high == self.is_sx1272 {
            self.in_reset_since.get_or_insert(now);
        } else if let Some(since) = self.in_reset_since {
            assert!(now - since >= us(100), "the reset pulse was too short");
            self.power_cycle(now);
            self.ready_at = now + ms(5);
        }
    }

    fn power_cycle(&mut self, now: Duration) {
        *self = Self::new(self.is_sx1272, now);
    }

    fn busy(&self, _: Duration) -> bool {
        false
    }

    fn shift(&mut self, so_far: &[u8], around: &mut Around) -> u8 {
        if self.in_reset_since.is_some() {
            return 0;
        }
        assert!(around.now >= self.ready_at, "accessed within 5 ms of a reset");
        let [first, .., value] = *so_far else { return 0 };
        let start = usize::from(first & 0x7F);
        let address = if start == 0 { 0 } else { start + so_far.len() - 2 };
        if first & 0x80 == 0 {
            return self.read(address, around);
        }
        self.write(address, value, around);
        0
    }

    fn finish(&mut self, bytes: &[u8], _: &mut Around) {
        assert_ne!(bytes.len(), 1, "an address without data");
    }

    fn settings(&self) -> Settings {
        Settings { registers: (0..).zip(self.registers).collect(), ..Settings::default() }
    }
}
