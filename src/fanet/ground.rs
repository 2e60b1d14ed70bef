//! Type 7: a position, then a byte with the state (bits 4-7) and the online flag (bit 0).

use serde::{Deserialize, Serialize};

use super::Error;
use super::wire::{self, Position, Reader};

/// What someone on the ground is doing or needs: 0 to 15. Some numbers are undefined.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Default, Serialize, Deserialize)]
pub struct GroundState(pub u8);

#[allow(missing_docs)]
impl GroundState {
    pub const OTHER: Self = Self(0);
    pub const WALKING: Self = Self(1);
    pub const VEHICLE: Self = Self(2);
    pub const BICYCLE: Self = Self(3);
    pub const BOAT: Self = Self(4);
    pub const NEEDS_RIDE: Self = Self(8);
    pub const LANDED_WELL: Self = Self(9);
    pub const TECHNICAL_HELP: Self = Self(12);
    pub const MEDICAL_HELP: Self = Self(13);
    pub const DISTRESS: Self = Self(14);
    pub const AUTOMATIC_DISTRESS: Self = Self(15);

    /// The English name.
    pub const fn name(self) -> &'static str {
        match self {
            Self::WALKING => "Walking",
            Self::VEHICLE => "In a vehicle",
            Self::BICYCLE => "On a bicycle",
            Self::BOAT => "In a boat",
            Self::NEEDS_RIDE => "Needs a ride",
            Self::LANDED_WELL => "Landed well",
            Self::TECHNICAL_HELP => "Needs technical help",
            Self::MEDICAL_HELP => "Needs medical help",
            Self::DISTRESS => "Distress call",
            Self::AUTOMATIC_DISTRESS => "Automatic distress call",
            _ => "On the ground",
        }
    }
}

/// A position and state on the ground. This is the protocol's only distress signal.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub struct GroundTracking {
    /// 0°, 0° when the device has no fix.
    pub position: Position,
    /// What the sender is doing or needs.
    pub state: GroundState,
    /// The pilot allows tracking on the internet.
    pub online: bool,
}

impl GroundTracking {
    pub(super) fn read(reader: &mut Reader) -> Result<Self, Error> {
        let position = reader.position()?;
        let byte = reader.byte("ground state")?;
        Ok(Self { position, state: GroundState(byte >> 4), online: byte & 1 != 0 })
    }

    pub(super) fn write(&self, out: &mut Vec<u8>) -> Result<(), Error> {
        if self.state.0 > 15 {
            return Err(Error::Unrepresentable("a ground state is at most 15"));
        }
        wire::put_position(out, self.position)?;
        out.push(self.state.0 << 4 | u8::from(self.online));
        Ok(())
    }
}
