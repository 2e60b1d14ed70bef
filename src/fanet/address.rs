use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::{Error, hex};

/// A device's address, written `MM:IIII` in hex.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Default)]
pub struct Address {
    /// Who made the device.
    pub manufacturer: u8,
    /// The maker's number for it.
    pub id: u16,
}

impl Address {
    /// `00:0000`. Serial lines use it for "everyone" and for "no address".
    pub const NONE: Self = Self::new(0, 0);

    /// Joins the two parts.
    pub const fn new(manufacturer: u8, id: u16) -> Self {
        Self { manufacturer, id }
    }

    /// Whether the protocol keeps this address from being a device's.
    pub const fn is_reserved(self) -> bool {
        matches!(self.manufacturer, 0x00 | 0xFE | 0xFF) || matches!(self.id, 0x0000 | 0xFFFF)
    }

    pub(super) const fn to_bytes(self) -> [u8; 3] {
        let [low, high] = self.id.to_le_bytes();
        [self.manufacturer, low, high]
    }
}

impl fmt::Display for Address {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:02X}:{:04X}", self.manufacturer, self.id)
    }
}

impl fmt::Debug for Address {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// Takes `11:1A2B`, `11-1a2b`, `11,1A2B`, `111A2B`, `0x111A2B` and `FNT111A2B`. Five digits are
/// an address that has lost its leading zero.
impl FromStr for Address {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let upper = text.trim().to_ascii_uppercase();
        let digits = ["0X", "FNT", "FLR"]
            .iter()
            .find_map(|prefix| upper.strip_prefix(prefix))
            .unwrap_or(&upper)
            .trim();
        let parts = digits
            .split_once([':', '-', ',', ' '])
            .or_else(|| matches!(digits.len(), 5 | 6).then(|| digits.split_at_checked(digits.len() - 4))?);
        parts
            .and_then(|(maker, id)| Some(Self::new(hex::number(maker.trim())?, hex::number(id.trim())?)))
            .ok_or_else(|| Error::Address(text.to_owned()))
    }
}

impl Serialize for Address {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl<'de> Deserialize<'de> for Address {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer)?.parse().map_err(serde::de::Error::custom)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_the_usual_spellings() {
        for text in ["07:0CE3", "7:ce3", "07-0CE3", "070ce3", "70CE3", "0x070CE3", " FNT070CE3 "] {
            assert_eq!(text.parse(), Ok(Address::new(7, 0x0CE3)), "{text}");
        }
        for text in ["", "1A2B", "111:1A2B", "11:+A2B", "1.10E+06", "ééé"] {
            assert!(text.parse::<Address>().is_err(), "{text}");
        }
    }
}
