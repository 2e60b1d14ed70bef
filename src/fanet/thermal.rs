//! Type 9.
//!
//! | Byte | Field |
//! |---|---|
//! | 0-5 | position |
//! | 6-7 | 12-14 confidence, 0-11 altitude |
//! | 8, 9, 10 | climb, wind speed, wind direction |

use super::Error;
use super::wire::{self, Position, Reader, Scaled};

/// A thermal that an instrument has found. It has no identity and no lifetime.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub struct Thermal {
    /// Of the thermal, not of the sender.
    pub position: Position,
    /// Above sea level.
    pub alt_m: u16,
    /// In eight steps.
    pub confidence_pct: f64,
    /// Of the air.
    pub climb_ms: f64,
    /// At the thermal's altitude.
    pub wind_kmh: f64,
    /// Where the wind comes from.
    pub wind_from_deg: f64,
}

impl Thermal {
    pub(super) fn read(reader: &mut Reader) -> Result<Self, Error> {
        let position = reader.position()?;
        let word = reader.word("altitude")?;
        let [climb, wind, from] = reader.array("climb and wind")?;
        Ok(Self {
            position,
            alt_m: wire::decode_altitude(word),
            confidence_pct: f64::from(word >> 12 & 7) * 100.0 / 7.0,
            climb_ms: Scaled::CLIMB_MS.decode(climb),
            wind_kmh: Scaled::SPEED_KMH.decode(wind),
            wind_from_deg: wire::decode_angle(from),
        })
    }

    pub(super) fn write(&self, out: &mut Vec<u8>) -> Result<(), Error> {
        wire::put_position(out, self.position)?;
        let confidence = ((self.confidence_pct * 0.07).round() as u16).min(7);
        out.extend((wire::encode_altitude(self.alt_m) | confidence << 12).to_le_bytes());
        out.push(Scaled::CLIMB_MS.encode(self.climb_ms));
        out.push(Scaled::SPEED_KMH.encode(self.wind_kmh));
        out.push(wire::encode_angle(self.wind_from_deg));
        Ok(())
    }
}
