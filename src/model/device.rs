//! Names what is heard.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::fanet::{self, Address, hex};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum DeviceId {
    /// Written `11:1A2B`.
    Fanet(Address),
    /// Another network's three capitals and its number there, written `ICA4B1234`.
    Other([u8; 3], u32),
}

impl DeviceId {
    /// Only such a device can be sent anything.
    pub const fn address(self) -> Option<Address> {
        if let Self::Fanet(address) = self { Some(address) } else { None }
    }
}

impl From<Address> for DeviceId {
    fn from(address: Address) -> Self {
        Self::Fanet(address)
    }
}

impl PartialEq<Address> for DeviceId {
    fn eq(&self, address: &Address) -> bool {
        self.address() == Some(*address)
    }
}

impl fmt::Display for DeviceId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Fanet(address) => address.fmt(f),
            Self::Other(network, number) => write!(f, "{}{number:06X}", String::from_utf8_lossy(network)),
        }
    }
}

impl fmt::Debug for DeviceId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl FromStr for DeviceId {
    type Err = fanet::Error;

    fn from_str(text: &str) -> Result<Self, fanet::Error> {
        let other = || {
            let (network, number) =
                text.trim().split_at_checked(3).filter(|(_, number)| number.len() >= 6)?;
            let network = <[u8; 3]>::try_from(network.to_ascii_uppercase().as_bytes()).ok()?;
            network.iter().all(u8::is_ascii_uppercase).then_some(Self::Other(network, hex::number(number)?))
        };
        text.parse().map(Self::Fanet).or_else(|error| other().ok_or(error))
    }
}

impl Serialize for DeviceId {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl<'de> Deserialize<'de> for DeviceId {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        String::deserialize(deserializer)?.parse().map_err(serde::de::Error::custom)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_kind_reads_back_as_it_is_written() {
        for text in ["11:1A2B", "ICA4B1234", "NAV0042AF"] {
            assert_eq!(text.parse::<DeviceId>().unwrap().to_string(), text);
        }
        assert_eq!("FNT111A2B".parse::<DeviceId>().unwrap(), Address::new(0x11, 0x1A2B));
        assert!(["", "ICA", "IC14B1234", "ÖÖ4B1234"].iter().all(|text| text.parse::<DeviceId>().is_err()));
    }
}
