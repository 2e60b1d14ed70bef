//! Types 8 and A: what a device is and how long it has run.

use std::fmt;

use super::wire::{Reader, flag};
use super::{Address, Error};

const REQUEST: u8 = 0x80;
const DEVICE: u8 = 0x40;
const ICAO: u8 = 0x20;
const UPTIME: u8 = 0x10;
const SIGNAL: u8 = 0x08;
const EXTENSION: u8 = 0x01;
const FIRST_YEAR: u16 = 2019;

/// The day on which a firmware was built.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct BuildDate {
    year: u16,
    month: u8,
    day: u8,
}

impl BuildDate {
    /// `None` unless the day exists and lies in the years that a frame can name, 2019 to 2082.
    pub fn new(year: u16, month: u8, day: u8) -> Option<Self> {
        let days = match month {
            2 if year.is_multiple_of(4) => 29,
            2 => 28,
            4 | 6 | 9 | 11 => 30,
            1..=12 => 31,
            _ => return None,
        };
        ((FIRST_YEAR..FIRST_YEAR + 64).contains(&year) && (1..=days).contains(&day)).then_some(Self {
            year,
            month,
            day,
        })
    }
}

/// `YYYY-MM-DD`.
impl fmt::Display for BuildDate {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}-{:02}-{:02}", self.year, self.month, self.day)
    }
}

/// A device's model and firmware.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub struct Device {
    /// The maker's number for the model; see [`Address::device_name`].
    pub device_type: u8,
    /// `None` where the frame names an impossible date.
    pub build_date: Option<BuildDate>,
    /// A development build.
    pub experimental: bool,
}

impl Device {
    fn read(reader: &mut Reader) -> Result<Self, Error> {
        let device_type = reader.byte("device type")?;
        let word = reader.word("build date")?;
        let build_date =
            BuildDate::new(FIRST_YEAR + (word >> 9 & 0x3F), (word >> 5 & 0xF) as u8, (word & 0x1F) as u8);
        Ok(Self { device_type, build_date, experimental: word & 0x8000 != 0 })
    }

    fn write(&self, out: &mut Vec<u8>) {
        let date = self.build_date.map_or(0, |date| {
            (date.year - FIRST_YEAR) << 9 | u16::from(date.month) << 5 | u16::from(date.day)
        });
        out.push(self.device_type);
        out.extend((date | u16::from(self.experimental) << 15).to_le_bytes());
    }
}

/// Type 8, which is deprecated and still heard.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum LegacyHardware {
    /// Asks the addressee for its information.
    Request,
    /// The sender's information.
    Info {
        /// Model and firmware.
        device: Device,
        /// In steps of half a minute. A maker's custom, not a rule of the protocol.
        uptime_min: Option<f64>,
    },
}

impl LegacyHardware {
    pub(super) fn read(reader: &mut Reader) -> Result<Self, Error> {
        if reader.0 == [0] {
            reader.rest();
            return Ok(Self::Request);
        }
        let device = Device::read(reader)?;
        let uptime_min = reader.word("uptime").ok().map(|word| f64::from(word >> 4) / 2.0);
        Ok(Self::Info { device, uptime_min })
    }

    pub(super) fn write(&self, out: &mut Vec<u8>) {
        let Self::Info { device, uptime_min } = self else { return out.push(0) };
        device.write(out);
        if let Some(minutes) = uptime_min {
            out.extend((((minutes * 2.0).round() as u16).min(0xFFF) << 4).to_le_bytes());
        }
    }
}

/// Type A.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub struct Hardware {
    /// Model and firmware.
    pub device: Option<Device>,
    /// A 24-bit ICAO address.
    pub icao: Option<u32>,
    /// Since the device was switched on.
    pub uptime_min: Option<u16>,
    /// How strongly, in dBm, the sender hears the named station.
    pub signal: Option<(i16, Address)>,
}

impl Hardware {
    pub(super) fn read(flags: u8, reader: &mut Reader) -> Result<Self, Error> {
        let has = |bit: u8| flags & bit != 0;
        reader.when(has(EXTENSION), |r| r.byte("extension byte"))?;
        Ok(Self {
            device: reader.when(has(DEVICE), Device::read)?,
            icao: reader
                .when(has(ICAO), |r| r.array("ICAO address"))?
                .map(|[a, b, c]| u32::from_le_bytes([a, b, c, 0])),
            uptime_min: reader.when(has(UPTIME), |r| r.word("uptime"))?,
            signal: reader.when(has(SIGNAL), |r| {
                Ok((i16::from(r.byte("signal strength")? as i8) - 50, r.address("heard address")?))
            })?,
        })
    }

    pub(super) fn write(&self, out: &mut Vec<u8>) {
        out.push(
            flag(self.device.is_some(), DEVICE)
                | flag(self.icao.is_some(), ICAO)
                | flag(self.uptime_min.is_some(), UPTIME)
                | flag(self.signal.is_some(), SIGNAL),
        );
        if let Some(device) = self.device {
            device.write(out);
        }
        out.extend(self.icao.into_iter().flat_map(|icao| icao.to_le_bytes().into_iter().take(3)));
        out.extend(self.uptime_min.into_iter().flat_map(u16::to_le_bytes));
        if let Some((rssi_dbm, heard)) = self.signal {
            out.push(rssi_dbm.saturating_add(50).clamp(-128, 127) as u8);
            out.extend(heard.to_bytes());
        }
    }
}

/// Asks the addressee for the flagged parts of a [`Hardware`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
#[allow(missing_docs)]
pub struct HardwareRequest {
    pub device: bool,
    pub icao: bool,
    pub uptime: bool,
    pub signal: bool,
}

impl HardwareRequest {
    pub(super) const fn is_request(flags: u8) -> bool {
        flags & REQUEST != 0
    }

    pub(super) const fn from_flags(flags: u8) -> Self {
        Self {
            device: flags & DEVICE != 0,
            icao: flags & ICAO != 0,
            uptime: flags & UPTIME != 0,
            signal: flags & SIGNAL != 0,
        }
    }

    pub(super) fn flags(self) -> u8 {
        REQUEST
            | flag(self.device, DEVICE)
            | flag(self.icao, ICAO)
            | flag(self.uptime, UPTIME)
            | flag(self.signal, SIGNAL)
    }
}
