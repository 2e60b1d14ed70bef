//! Frequency plans and time on the air.

use std::fmt;
use std::str::FromStr;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::{Error, Position};

/// How much error correction a LoRa packet carries.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum CodingRate {
    /// 4/5, for a crowd.
    FourFifths = 5,
    /// 4/8, with fewer than eight neighbours.
    FourEighths = 8,
}

/// A frequency plan. The plans are the protocol's, and no statement of local law.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "UPPERCASE")]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum Region {
    Eu868,
    Us920,
    Au920,
    In866,
    Kr923,
    As920,
    Il918,
}

impl Region {
    /// Every plan.
    pub const ALL: &[Self] =
        &[Self::Eu868, Self::Us920, Self::Au920, Self::In866, Self::Kr923, Self::As920, Self::Il918];

    /// The share of time for which a station may transmit, in every plan.
    pub const DUTY_CYCLE: f64 = 0.01;

    /// The plan that devices at this position use.
    pub fn at(position: Position) -> Self {
        [
            (Self::Us920, -90.0..=90.0, -169.0..=-30.0),
            (Self::Au920, -48.0..=-10.0, 110.0..=179.0),
            (Self::In866, 5.0..=40.0, 69.0..=89.0),
            (Self::Kr923, 34.0..=39.0, 124.0..=130.0),
            (Self::As920, 21.0..=47.0, 89.0..=146.0),
            (Self::Il918, 29.0..=34.0, 34.0..=36.0),
        ]
        .into_iter()
        .find(|(_, lat, lon)| lat.contains(&position.lat) && lon.contains(&position.lon))
        .map_or(Self::Eu868, |(region, ..)| region)
    }

    /// Such as `EU868`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Eu868 => "EU868",
            Self::Us920 => "US920",
            Self::Au920 => "AU920",
            Self::In866 => "IN866",
            Self::Kr923 => "KR923",
            Self::As920 => "AS920",
            Self::Il918 => "IL918",
        }
    }

    /// Where the plan is used, in English.
    pub const fn area(self) -> &'static str {
        match self {
            Self::Eu868 => "Europe, Africa and elsewhere",
            Self::Us920 => "The Americas",
            Self::Au920 => "Australia and New Zealand",
            Self::In866 => "India and Nepal",
            Self::Kr923 => "South Korea",
            Self::As920 => "China, Japan and Taiwan",
            Self::Il918 => "Israel",
        }
    }

    /// The centre frequency.
    pub const fn frequency_hz(self) -> u32 {
        match self {
            Self::Eu868 => 868_200_000,
            Self::Us920 | Self::Au920 => 920_800_000,
            Self::In866 => 866_200_000,
            Self::Kr923 | Self::As920 => 923_200_000,
            Self::Il918 => 918_500_000,
        }
    }

    /// The channel's width.
    pub const fn bandwidth_khz(self) -> u32 {
        match self {
            Self::Us920 | Self::Au920 => 500,
            Self::Eu868 | Self::In866 => 250,
            Self::Kr923 | Self::As920 | Self::Il918 => 125,
        }
    }

    /// The highest radiated power.
    pub const fn max_power_dbm(self) -> i8 {
        match self {
            Self::Eu868 | Self::In866 => 14,
            _ => 15,
        }
    }

    /// How long a frame of this many bytes is on the air, preamble and LoRa header included.
    pub fn airtime(self, frame_bytes: usize, rate: CodingRate) -> Duration {
        let quarter_symbols = 81 + 4 * rate as u64 * (8 * frame_bytes as u64 + 16).div_ceil(28);
        Duration::from_micros(quarter_symbols * 32_000 / u64::from(self.bandwidth_khz()))
    }
}

impl fmt::Display for Region {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

impl FromStr for Region {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let named = Self::ALL.iter().find(|region| region.name().eq_ignore_ascii_case(text.trim()));
        named.copied().ok_or_else(|| Error::Region(text.to_owned()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn airtime_counts_the_lora_header() {
        assert_eq!(Region::Eu868.airtime(15, CodingRate::FourFifths).as_micros(), 23_168);
        assert_eq!(Region::Eu868.airtime(254, CodingRate::FourEighths).as_micros(), 313_472);
        assert_eq!(Region::Us920.airtime(15, CodingRate::FourFifths).as_micros(), 11_584);
    }

    #[test]
    fn the_first_matching_box_wins() {
        let at = |lat, lon| Region::at(Position { lat, lon });
        assert_eq!(
            [at(37.5, 127.0), at(35.7, 139.7), at(46.0, 8.0), at(-33.0, -70.0)],
            [Region::Kr923, Region::As920, Region::Eu868, Region::Us920]
        );
    }
}
