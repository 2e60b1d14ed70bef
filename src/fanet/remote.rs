//! Type 6: a subtype byte, then that subtype's fields. The specification calls it unfinished.

use std::ops::RangeInclusive;

use super::wire::{self, Position, Reader, flag};
use super::{Error, landmark};

/// A setting for a base station, a question about one, or the answer.
#[derive(Debug, Clone, PartialEq)]
#[allow(missing_docs)]
pub enum RemoteConfig {
    /// The station took the setting of this subtype.
    Accepted(u8),
    /// Asks for the setting of this subtype.
    Query(u8),
    /// Where the station stands and which way it faces.
    Position { position: Position, alt_m: i32, heading_deg: f64 },
    /// An area across whose edge the station relays. `subtype` is one of [`Self::GEOFENCES`].
    Geofence { subtype: u8, points: Vec<Position>, bottom_m: i32, top_m: i32 },
    /// A frame that the station repeats. `subtype` is one of [`Self::REPLIES`].
    Reply { subtype: u8, wind_sectors: u8, kind: u8, forward: bool, payload: Vec<u8> },
    /// Removes the setting of this subtype or, in an answer, says that it is unset.
    Unset(u8),
    /// A reserved or undefined subtype.
    Unknown { subtype: u8, body: Vec<u8> },
}

impl RemoteConfig {
    /// The subtype of the station's position.
    pub const POSITION: u8 = 2;
    /// The subtypes of the geofences.
    pub const GEOFENCES: RangeInclusive<u8> = 4..=8;
    /// The subtypes of the repeated frames.
    pub const REPLIES: RangeInclusive<u8> = 9..=33;

    /// The payload's first byte.
    pub fn subtype(&self) -> u8 {
        match self {
            Self::Accepted(_) => 0,
            Self::Query(_) => 1,
            Self::Position { .. } => Self::POSITION,
            Self::Geofence { subtype, .. }
            | Self::Reply { subtype, .. }
            | Self::Unset(subtype)
            | Self::Unknown { subtype, .. } => *subtype,
        }
    }

    pub(super) fn read(reader: &mut Reader) -> Result<Self, Error> {
        let subtype = reader.byte("subtype")?;
        Ok(match subtype {
            0 => Self::Accepted(reader.byte("accepted subtype")?),
            1 => Self::Query(reader.byte("wanted subtype")?),
            _ if reader.0.is_empty() => Self::Unset(subtype),
            Self::POSITION => Self::Position {
                position: reader.position()?,
                alt_m: wire::decode_level(reader.byte("height")?),
                heading_deg: wire::decode_angle(reader.byte("heading")?),
            },
            _ if Self::GEOFENCES.contains(&subtype) => {
                let (bottom_m, top_m, points) = landmark::read_volume(reader)?;
                Self::Geofence { subtype, points, bottom_m, top_m }
            }
            _ if Self::REPLIES.contains(&subtype) => {
                let [wind_sectors, header] = reader.array("repeated frame's type")?;
                Self::Reply {
                    subtype,
                    wind_sectors,
                    kind: header & 0x3F,
                    forward: header & 0x40 != 0,
                    payload: reader.rest().to_vec(),
                }
            }
            _ => Self::Unknown { subtype, body: reader.rest().to_vec() },
        })
    }

    pub(super) fn write(&self, out: &mut Vec<u8>) -> Result<(), Error> {
        out.push(self.subtype());
        match self {
            Self::Accepted(subtype) | Self::Query(subtype) => out.push(*subtype),
            Self::Position { position, alt_m, heading_deg } => {
                wire::put_position(out, *position)?;
                out.extend([wire::encode_level(*alt_m), wire::encode_angle(*heading_deg)]);
            }
            Self::Geofence { points, bottom_m, top_m, .. } => {
                landmark::write_volume(out, *bottom_m, *top_m, points)?
            }
            Self::Reply { wind_sectors, kind, forward, payload, .. } => {
                out.extend([*wind_sectors, kind & 0x3F | flag(*forward, 0x40)]);
                out.extend(payload);
            }
            Self::Unset(_) => {}
            Self::Unknown { body, .. } => out.extend(body),
        }
        Ok(())
    }
}
