//! The number formats that payloads share. Integers are little-endian.
//!
//! Encoders round to the nearest step, use a scale bit only when the plain form overflows,
//! and clamp after rounding.

use serde::{Deserialize, Serialize};

use super::{Address, Error};

const STEPS_PER_LAT: f64 = 93206.0;
const STEPS_PER_LON: f64 = 46603.0;
const SHORT_STEPS: f64 = 32767.0;

/// A WGS84 position in degrees, as the frame gives it.
#[derive(Debug, Clone, Copy, PartialEq, Default, Serialize, Deserialize)]
pub struct Position {
    /// North is positive.
    pub lat: f64,
    /// East is positive.
    pub lon: f64,
}

/// A byte whose top bit multiplies the other seven.
#[derive(Clone, Copy)]
pub(super) struct Scaled {
    pub steps_per_unit: f64,
    pub factor: f64,
    pub signed: bool,
}

impl Scaled {
    pub const SPEED_KMH: Self = Self { steps_per_unit: 2.0, factor: 5.0, signed: false };
    pub const CLIMB_MS: Self = Self { steps_per_unit: 10.0, factor: 5.0, signed: true };

    pub fn decode(self, byte: u8) -> f64 {
        let steps = if self.signed { f64::from((byte << 1) as i8 >> 1) } else { f64::from(byte & 0x7F) };
        let factor = if byte & 0x80 == 0 { 1.0 } else { self.factor };
        steps * factor / self.steps_per_unit
    }

    pub fn encode(self, value: f64) -> u8 {
        let (low, high) = if self.signed { (-64.0, 63.0) } else { (0.0, 127.0) };
        let steps = (value * self.steps_per_unit).max(low * self.factor);
        if (low..=high).contains(&steps.round()) {
            steps.round() as i8 as u8 & 0x7F
        } else {
            (steps / self.factor).round().clamp(low, high) as i8 as u8 | 0x80
        }
    }
}

pub(super) fn decode_angle(byte: u8) -> f64 {
    f64::from(byte) * 360.0 / 256.0
}

pub(super) fn encode_angle(degrees: f64) -> u8 {
    (degrees.rem_euclid(360.0) * 256.0 / 360.0).round() as u16 as u8
}

/// Bits 0-10 are metres; bit 11 multiplies them by four.
pub(super) fn decode_altitude(word: u16) -> u16 {
    (word & 0x7FF) * if word & 0x800 == 0 { 1 } else { 4 }
}

pub(super) fn encode_altitude(alt_m: u16) -> u16 {
    if alt_m <= 0x7FF { alt_m } else { (alt_m.saturating_add(2) / 4).min(0x7FF) | 0x800 }
}

/// A height in steps of 25 m, from -475 m to 5900 m.
pub(super) fn decode_level(byte: u8) -> i32 {
    (i32::from(byte as i8) + 109) * 25
}

pub(super) fn encode_level(alt_m: i32) -> u8 {
    ((f64::from(alt_m) / 25.0).round() - 109.0) as i8 as u8
}

/// Ends at the first NUL. UTF-8 where it is valid, else Latin-1.
pub(super) fn decode_string(bytes: &[u8]) -> String {
    let bytes = bytes.split(|byte| *byte == 0).next().unwrap_or_default();
    match std::str::from_utf8(bytes) {
        Ok(text) => text.to_owned(),
        Err(_) => bytes.iter().copied().map(char::from).collect(),
    }
}

/// A short coordinate is known modulo two degrees; the candidate nearest to `near` is meant.
fn decode_short(word: u16, near: f64) -> f64 {
    let base = f64::from((word << 1) as i16 >> 1) / SHORT_STEPS + f64::from(word >> 15);
    base + ((near - base) / 2.0).round() * 2.0
}

fn encode_short(degrees: f64) -> u16 {
    let whole = degrees.round();
    // The small push keeps a decoded value on its own step when it is cut towards zero.
    let steps = (degrees - whole) * SHORT_STEPS;
    let steps = (steps + 0.01f64.copysign(steps)).clamp(-16383.0, 16383.0) as i16;
    (steps as u16 & 0x7FFF) | (whole as i64 as u16 & 1) << 15
}

fn wrap_longitude(lon: f64) -> f64 {
    if lon.abs() > 180.0 { (lon + 180.0).rem_euclid(360.0) - 180.0 } else { lon }
}

/// Takes fields off the front of a payload; each names itself for the error.
#[derive(Clone)]
pub(super) struct Reader<'a>(pub &'a [u8]);

impl<'a> Reader<'a> {
    pub fn array<const N: usize>(&mut self, field: &'static str) -> Result<[u8; N], Error> {
        let (head, rest) = self.0.split_first_chunk().ok_or(Error::Truncated(field))?;
        self.0 = rest;
        Ok(*head)
    }

    pub fn byte(&mut self, field: &'static str) -> Result<u8, Error> {
        self.array(field).map(|[byte]| byte)
    }

    pub fn word(&mut self, field: &'static str) -> Result<u16, Error> {
        self.array(field).map(u16::from_le_bytes)
    }

    pub fn optional_byte(&mut self) -> Option<u8> {
        self.0.split_off_first().copied()
    }

    /// Reads a field that a flag announces.
    pub fn when<T>(
        &mut self,
        present: bool,
        read: impl FnOnce(&mut Self) -> Result<T, Error>,
    ) -> Result<Option<T>, Error> {
        present.then(|| read(self)).transpose()
    }

    pub fn address(&mut self, field: &'static str) -> Result<Address, Error> {
        let [manufacturer, low, high] = self.array(field)?;
        Ok(Address::new(manufacturer, u16::from_le_bytes([low, high])))
    }

    pub fn position(&mut self) -> Result<Position, Error> {
        let [a, b, c, d, e, f] = self.array("position")?;
        let signed = |low, middle, high| f64::from(i32::from_le_bytes([0, low, middle, high]) >> 8);
        Ok(Position { lat: signed(a, b, c) / STEPS_PER_LAT, lon: signed(d, e, f) / STEPS_PER_LON })
    }

    /// A shape's first point is a full position, and each later one a short position.
    pub fn point(&mut self, previous: Option<Position>) -> Result<Position, Error> {
        let Some(previous) = previous else { return self.position() };
        let lat = decode_short(self.word("last point")?, previous.lat);
        let lon = decode_short(self.word("last point")?, previous.lon);
        Ok(Position { lat, lon: wrap_longitude(lon) })
    }

    pub fn rest(&mut self) -> &'a [u8] {
        std::mem::take(&mut self.0)
    }

    pub fn string(&mut self) -> String {
        decode_string(self.rest())
    }
}

pub(super) fn put_position(out: &mut Vec<u8>, position: Position) -> Result<(), Error> {
    // The 24 bits reach a hair past the pole and the antimeridian, and such frames must re-encode.
    if !(position.lat.abs() < 90.001 && position.lon.abs() < 180.002) {
        return Err(Error::Unrepresentable("a position lies outside ±90° of latitude or ±180° of longitude"));
    }
    for steps in [position.lat * STEPS_PER_LAT, position.lon * STEPS_PER_LON] {
        let steps = (steps.round() as i32).clamp(-0x80_0000, 0x7F_FFFF);
        out.extend(&steps.to_le_bytes()[..3]);
    }
    Ok(())
}

pub(super) fn put_point(out: &mut Vec<u8>, point: Position, previous: Option<Position>) -> Result<(), Error> {
    let Some(previous) = previous else { return put_position(out, point) };
    if !((point.lat - previous.lat).abs() < 1.0 && wrap_longitude(point.lon - previous.lon).abs() < 1.0) {
        return Err(Error::Unrepresentable(
            "consecutive points must lie less than one degree apart: add points between them",
        ));
    }
    out.extend(encode_short(point.lat).to_le_bytes());
    out.extend(encode_short(point.lon).to_le_bytes());
    Ok(())
}

pub(super) fn put_string(out: &mut Vec<u8>, text: &str) -> Result<(), Error> {
    if text.contains('\0') {
        return Err(Error::Unrepresentable("text cannot hold a NUL character"));
    }
    out.extend(text.as_bytes());
    Ok(())
}

/// Sets `bit` when `set` holds.
pub(super) fn flag(set: bool, bit: u8) -> u8 {
    if set { bit } else { 0 }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn limits_clamp_after_rounding() {
        assert_eq!(decode_altitude(encode_altitude(8190)), 8188);
        assert_eq!(decode_altitude(encode_altitude(u16::MAX)), 8188);
        let climb = Scaled::CLIMB_MS;
        assert_eq!(climb.decode(climb.encode(6.36)), 6.5);
        assert_eq!(climb.decode(climb.encode(99.0)), 31.5);
        assert_eq!(climb.decode(climb.encode(-99.0)), -32.0);
        assert_eq!(Scaled::SPEED_KMH.encode(-3.0), 0);
        assert_eq!(encode_angle(359.9), 0);
        assert_eq!(decode_level(encode_level(9000)), 5900);
    }

    #[test]
    fn short_coordinates_carry_the_parity_of_the_nearest_degree() {
        for (degrees, word) in [(46.49, 0x3EB7), (46.51, 0xC149), (8.01, 0x0147), (-33.25, 0xE001)] {
            assert_eq!(encode_short(degrees), word);
            assert!((decode_short(word, degrees + 0.9) - degrees).abs() < 4e-5);
            assert_eq!(encode_short(decode_short(word, degrees)), word);
        }
    }
}
