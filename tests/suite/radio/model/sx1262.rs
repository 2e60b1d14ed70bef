//! The SX1262.

use std::time::Duration;

use super::air::{Channel, Listening, Quality, Sent, Signal, Stage, noise_raw};
use super::{Around, Settings, Silicon, ms, us};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Mode {
    Standby,
    Rx,
    Tx,
    Cad,
}

pub struct Sx1262 {
    has_tcxo: bool,
    settings: Settings,
    buffer: [u8; 256],
    mode: Mode,
    mode_since: Duration,
    done_at: Option<Duration>,
    busy_until: Duration,
    in_reset_since: Option<Duration>,
    flags: u16,
    errors: u16,
    image_calibrated: bool,
    oscillator_runs: bool,
    rx_write_pointer: u8,
    position: [u8; 2],
    quality: [u8; 3],
    clock: Duration,
}

/// The number of arguments, or None where data of any length follows.
fn argument_count(opcode: u8) -> Option<usize> {
    Some(match opcode {
        0x0D | 0x0E | 0x1D | 0x1E => return None,
        0xC5 => 0,
        0x80 | 0x89 | 0x8A | 0x93 | 0x96 | 0x9D | 0xC0 => 1,
        0x02 | 0x07 | 0x15 | 0x8E | 0x8F | 0x98 => 2,
        0x12 | 0x13 | 0x17 | 0x82 | 0x83 => 3,
        0x14 | 0x86 | 0x8B | 0x95 | 0x97 => 4,
        0x8C => 6,
        0x88 => 7,
        0x08 => 8,
        _ => panic!("unknown opcode {opcode:02X}"),
    })
}

impl Sx1262 {
    pub fn new(has_tcxo: bool, now: Duration) -> Self {
        let mut settings = Settings::default();
        settings.registers.extend([
            (0x0736, 0x0D),
            (0x0740, 0x14),
            (0x0741, 0x24),
            (0x0889, 0x01),
            (0x08AC, 0x94),
            (0x08D8, 0xC8),
            (0x08E7, 0x18),
        ]);
        settings.registers.extend((0x0320..).zip(*b"SX1261 V2D 2D02"));
        Self {
            has_tcxo,
            settings,
            buffer: [0; 256],
            mode: Mode::Standby,
            mode_since: now,
            done_at: None,
            busy_until: now,
            in_reset_since: None,
            flags: 0,
            errors: if has_tcxo { 0x0020 } else { 0 },
            image_calibrated: false,
            oscillator_runs: false,
            rx_write_pointer: 0,
            position: [0; 2],
            quality: [0; 3],
            clock: now,
        }
    }

    fn register(&self, address: u16) -> u8 {
        self.settings.registers.get(&address).copied().unwrap_or(0)
    }

    fn arguments(&self, opcode: u8) -> &[u8] {
        self.settings.commands.get(&opcode).unwrap_or_else(|| panic!("command {opcode:02X} must come first"))
    }

    fn channel(&self) -> Channel {
        let word = u32::from_be_bytes(self.arguments(0x86).try_into().unwrap());
        Channel { hz: (u64::from(word) * 32_000_000) >> 25, khz: 125 << (self.arguments(0x8B)[1] - 4) }
    }

    /// SF7, explicit header, normal IQ with its erratum, sync word F1.
    fn speaks_fanet(&self) -> bool {
        matches!((self.arguments(0x8B), self.arguments(0x8C)), ([7, _, _, 0], [0, 8, 0, _, 1, 0]))
            && self.register(0x0736) & 0x04 != 0
            && [self.register(0x0740), self.register(0x0741)] == [0xF4, 0x14]
    }

    fn raise(&mut self, flags: u16) {
        let mask = self.arguments(0x08);
        self.flags |= flags & u16::from_be_bytes([mask[0], mask[1]]);
    }

    fn receive(&mut self, stage: Stage, signal: &Signal) {
        let unreadable =
            signal.quality == Quality::BadHeader || signal.bytes.len() > self.arguments(0x8C)[3].into();
        match stage {
            Stage::Preamble => self.raise(0x0004),
            Stage::Header if unreadable => self.raise(0x0020),
            Stage::Header => {
                self.settings
                    .registers
                    .insert(0x076B, if signal.quality == Quality::NoCrc { 0 } else { 0x10 });
                self.raise(0x0010);
            }
            Stage::End if unreadable => {}
            Stage::End => {
                self.position = [signal.bytes.len() as u8, self.rx_write_pointer];
                for &byte in &signal.bytes {
                    self.buffer[usize::from(self.rx_write_pointer)] = byte;
                    self.rx_write_pointer = self.rx_write_pointer.wrapping_add(1);
                }
                self.quality = [signal.rssi_raw, signal.snr_raw, signal.signal_rssi_raw];
                self.raise(if signal.quality == Quality::BadCrc { 0x0042 } else { 0x0002 });
            }
        }
    }

    /// Leaves standby, and returns how long that takes.
    fn enter(&mut self, mode: Mode, around: &mut Around) -> Duration {
        let band = if self.channel().hz < 900_000_000 { [0xD7, 0xDB] } else { [0xE1, 0xE9] };
        assert!(self.image_calibrated && self.arguments(0x98) == band, "no image calibration for this band");
        assert_eq!(self.arguments(0x9D), [1], "the antenna switch is not driven");
        assert_ne!(around.rx_enable, Some(mode == Mode::Tx), "RXEN is at the wrong level for {mode:?}");
        let delay = if self.has_tcxo && !self.oscillator_runs { us(5200) } else { us(200) };
        self.mode = mode;
        self.mode_since = around.now + delay;
        match mode {
            Mode::Rx => self.rx_write_pointer = self.arguments(0x8F)[1],
            Mode::Cad => {
                self.done_at =
                    Some(self.mode_since + self.channel().symbols(f64::from(1 << self.arguments(0x88)[0])))
            }
            _ => self.transmit(around),
        }
        delay
    }

    fn transmit(&mut self, around: &mut Around) {
        let (channel, start) = (self.channel(), self.mode_since);
        assert!(self.speaks_fanet(), "sent with settings that no FANET device receives");
        assert_eq!(self.register(0x0889) & 0x04 == 0, channel.khz == 500, "erratum 15.1 is not applied");
        let base = self.arguments(0x8F)[0];
        let bytes: Vec<_> = (0..self.arguments(0x8C)[3])
            .map(|index| self.buffer[usize::from(base.wrapping_add(index))])
            .collect();
        let (rate, power_dbm) = (self.arguments(0x8B)[2] + 4, self.arguments(0x8E)[0] as i8);
        let end = start + channel.airtime(bytes.len(), rate);
        if !around.transmitter_hangs {
            self.done_at = Some(end);
            around.air.transmit(Sent {
                start,
                end,
                channel,
                bytes,
                rate,
                power_dbm,
                settings: self.settings(),
            });
        }
    }

    /// Carries out a command, and returns how long BUSY stays high.
    fn execute(&mut self, opcode: u8, arguments: &[u8], around: &mut Around) -> Duration {
        assert!(
            self.mode == Mode::Standby || matches!(opcode, 0x02 | 0x80),
            "command {opcode:02X} in mode {:?}",
            self.mode
        );
        match (opcode, arguments) {
            (0x02, &[high, low]) => self.flags &= !u16::from_be_bytes([high, low]),
            (0x07, _) => self.errors = 0,
            (0x0D, [high, low, data @ ..]) => self
                .settings
                .registers
                .extend((u16::from_be_bytes([*high, *low])..).zip(data.iter().copied())),
            (0x0E, [offset, data @ ..]) => {
                (usize::from(*offset)..).zip(data).for_each(|(at, &byte)| self.buffer[at % 256] = byte)
            }
            (0x80, _) => {
                (self.mode, self.done_at, self.oscillator_runs) = (Mode::Standby, None, arguments == [1])
            }
            (0x82, _) => return self.enter(Mode::Rx, around),
            (0x83, _) => return self.enter(Mode::Tx, around),
            (0xC5, _) => return self.enter(Mode::Cad, around),
            (0x89 | 0x98, _) => {
                if self.has_tcxo != self.settings.commands.contains_key(&0x97) {
                    self.errors |= 0x0020;
                }
                // A full calibration undoes that of the image.
                self.image_calibrated = opcode == 0x98;
                return us(3500) + if self.has_tcxo { ms(5) } else { ms(0) };
            }
            (0x8B, _) => {
                assert_eq!(self.arguments(0x8A), [1]);
                self.settings.registers.insert(0x0889, if arguments[1] == 6 { 0x05 } else { 0x01 });
            }
            (0x8C, _) => {
                assert_eq!(self.arguments(0x8B)[0], 7);
                self.settings.registers.insert(0x0736, 0x09);
            }
            (0x95, _) => _ = self.settings.registers.insert(0x08E7, 0x38),
            _ => {}
        }
        us(450)
    }
}

impl Silicon for Sx1262 {
    fn advance(&mut self, around: &mut Around) {
        if self.mode == Mode::Rx && self.speaks_fanet() {
            let by = Listening { channel: self.channel(), since: self.mode_since };
            for (stage, signal) in around.air.stages(by, self.clock, around.now) {
                self.receive(stage, &signal);
            }
        }
        if let Some(at) = self.done_at.take_if(|at| *at <= around.now) {
            let flags = match self.mode {
                Mode::Tx => 0x0001,
                _ if around.air.detect_activity(self.channel(), at) => 0x0180,
                _ => 0x0080,
            };
            self.raise(flags);
            self.oscillator_runs = self.mode == Mode::Tx
                && self.settings.commands.get(&0x93).is_some_and(|mode| *mode == [0x30]);
            self.mode = Mode::Standby;
        }
        self.clock = around.now;
    }

    fn set_reset_line(&mut self, high: bool, now: Duration) {
        if !high {
            self.in_reset_since.get_or_insert(now);
        } else if let Some(since) = self.in_reset_since {
            assert!(now - since >= us(100), "the reset pulse was too short");
            self.power_cycle(now);
            self.busy_until = now + us(3500);
        }
    }

    fn power_cycle(&mut self, now: Duration) {
        *self = Self::new(self.has_tcxo, now);
    }

    fn busy(&self, now: Duration) -> bool {
        self.in_reset_since.is_some() || now < self.busy_until
    }

    fn shift(&mut self, so_far: &[u8], around: &mut Around) -> u8 {
        if self.in_reset_since.is_some() {
            return 0;
        }
        assert!(!self.busy(around.now), "command {:02X} while BUSY is high", so_far[0]);
        let index = so_far.len() - 1;
        let status = match self.mode {
            Mode::Standby => 0x22,
            Mode::Rx | Mode::Cad => 0x52,
            Mode::Tx => 0x62,
        };
        match so_far[0] {
            0x12 if index >= 2 => self.flags.to_be_bytes()[index - 2],
            0x13 if index >= 2 => self.position[index - 2],
            0x14 if index >= 2 => self.quality[index - 2],
            0x15 if index >= 2 && self.mode == Mode::Rx => noise_raw(228, around.now),
            0x17 if index >= 2 => self.errors.to_be_bytes()[index - 2],
            0x1D if index >= 4 => {
                self.register(u16::from_be_bytes([so_far[1], so_far[2]]) + index as u16 - 4)
            }
            0x1E if index >= 3 => self.buffer[(usize::from(so_far[1]) + index - 3) % 256],
            _ => status,
        }
    }

    fn finish(&mut self, bytes: &[u8], around: &mut Around) {
        let ([opcode, arguments @ ..], None) = (bytes, self.in_reset_since) else { return };
        assert!(
            argument_count(*opcode).is_none_or(|count| count == arguments.len()),
            "wrong length: {bytes:02X?}"
        );
        if !matches!(opcode, 0x12..=0x1E | 0xC0) {
            self.settings.commands.insert(*opcode, arguments.into());
            self.busy_until = around.now + self.execute(*opcode, arguments, around);
        }
    }

    fn settings(&self) -> Settings {
        self.settings.clone()
    }
}
