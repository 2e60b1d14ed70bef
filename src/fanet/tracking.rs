//! Type 1.
//!
//! | Byte | Field |
//! |---|---|
//! | 0-5 | position |
//! | 6-7 | 15 online, 12-14 aircraft, 0-11 altitude |
//! | 8, 9, 10 | speed, climb, heading |
//! | 11, 12 (optional) | turn rate, QNE offset |

use super::Error;
use super::wire::{self, Position, Reader, Scaled};

const TURN_DPS: Scaled = Scaled { steps_per_unit: 4.0, factor: 4.0, signed: true };
const QNE_OFFSET_M: Scaled = Scaled { steps_per_unit: 1.0, factor: 4.0, signed: true };

/// What is flying.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Default)]
#[allow(missing_docs)]
pub enum Aircraft {
    #[default]
    Other = 0,
    Paraglider = 1,
    HangGlider = 2,
    Balloon = 3,
    Glider = 4,
    Powered = 5,
    Helicopter = 6,
    Drone = 7,
}

impl Aircraft {
    /// Every type, in the order of their numbers.
    pub const ALL: [Self; 8] = [
        Self::Other,
        Self::Paraglider,
        Self::HangGlider,
        Self::Balloon,
        Self::Glider,
        Self::Powered,
        Self::Helicopter,
        Self::Drone,
    ];

    /// From the three low bits.
    pub const fn from_bits(bits: u8) -> Self {
        Self::ALL[(bits & 7) as usize]
    }

    /// The English name.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Other => "Other aircraft",
            Self::Paraglider => "Paraglider",
            Self::HangGlider => "Hang glider",
            Self::Balloon => "Balloon",
            Self::Glider => "Glider",
            Self::Powered => "Powered aircraft",
            Self::Helicopter => "Helicopter",
            Self::Drone => "Drone",
        }
    }
}

/// An aircraft's position and motion.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub struct Tracking {
    /// 0°, 0° when the device has no fix.
    pub position: Position,
    /// GPS altitude above sea level, up to 8188.
    pub alt_m: u16,
    /// What is flying.
    pub aircraft: Aircraft,
    /// The pilot allows tracking on the internet.
    pub online: bool,
    /// Over the ground, up to 317.5.
    pub speed_kmh: f64,
    /// Up is positive.
    pub climb_ms: f64,
    /// Clockwise from north.
    pub heading_deg: f64,
    /// Degrees a second, clockwise positive.
    pub turn_dps: Option<f64>,
    /// Pressure altitude minus GPS altitude. It can only be sent with a turn rate.
    pub qne_offset_m: Option<f64>,
}

impl Tracking {
    pub(super) fn read(reader: &mut Reader) -> Result<Self, Error> {
        let position = reader.position()?;
        let word = reader.word("altitude")?;
        let [speed, climb, heading] = reader.array("speed, climb and heading")?;
        Ok(Self {
            position,
            alt_m: wire::decode_altitude(word),
            aircraft: Aircraft::from_bits((word >> 12) as u8),
            online: word & 0x8000 != 0,
            speed_kmh: Scaled::SPEED_KMH.decode(speed),
            climb_ms: Scaled::CLIMB_MS.decode(climb),
            heading_deg: wire::decode_angle(heading),
            turn_dps: reader.optional_byte().map(|byte| TURN_DPS.decode(byte)),
            qne_offset_m: reader.optional_byte().map(|byte| QNE_OFFSET_M.decode(byte)),
        })
    }

    pub(super) fn write(&self, out: &mut Vec<u8>) -> Result<(), Error> {
        if self.turn_dps.is_none() && self.qne_offset_m.is_some() {
            return Err(Error::Unrepresentable("a QNE offset can only be sent with a turn rate"));
        }
        wire::put_position(out, self.position)?;
        let word =
            wire::encode_altitude(self.alt_m) | (self.aircraft as u16) << 12 | u16::from(self.online) << 15;
        out.extend(word.to_le_bytes());
        out.push(Scaled::SPEED_KMH.encode(self.speed_kmh));
        out.push(Scaled::CLIMB_MS.encode(self.climb_ms));
        out.push(wire::encode_angle(self.heading_deg));
        out.extend(self.turn_dps.map(|turn| TURN_DPS.encode(turn)));
        out.extend(self.qne_offset_m.map(|offset| QNE_OFFSET_M.encode(offset)));
        Ok(())
    }
}
