//! The MAC header.
//!
//! | Part | Present | Content |
//! |---|---|---|
//! | Byte 0 | always | 7 extended header, 6 forward, 0-5 type |
//! | Source | always | address |
//! | Extended header | bit 7 | 6-7 ACK mode, 5 unicast, 4 signed, 3 geo-forwarded |
//! | Destination | unicast | address |
//! | Signature | signed | u32 |

use sha1::{Digest, Sha1};

use super::wire::{Reader, flag};
use super::{Address, Error, Payload};

/// Whether the sender wants an acknowledgement.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
pub enum AckMode {
    /// It wants none.
    #[default]
    None = 0,
    /// It wants one.
    Wanted = 1,
    /// It wants one, through a relay if the frame came through one.
    ViaRelay = 2,
    /// The protocol gives this value no meaning.
    Reserved = 3,
}

impl AckMode {
    /// From the two low bits.
    pub const fn from_bits(bits: u8) -> Self {
        match bits & 3 {
            0 => Self::None,
            1 => Self::Wanted,
            2 => Self::ViaRelay,
            _ => Self::Reserved,
        }
    }
}

/// One radio packet: the header's fields and the payload's bytes.
#[derive(Debug, Clone, PartialEq, Eq, Hash, Default)]
pub struct Frame {
    /// The payload's type, 0 to 63; see [`kind`](super::kind).
    pub kind: u8,
    /// The sender.
    pub src: Address,
    /// The addressee, or `None` for a broadcast. [`Address::NONE`] stands for an addressee that a
    /// serial line did not name.
    pub dst: Option<Address>,
    /// The sender wants one relay.
    pub forward: bool,
    /// Whether the sender wants an acknowledgement.
    pub ack: AckMode,
    /// A base station has relayed the frame across a geofence.
    pub geo_forwarded: bool,
    /// See [`Frame::signature_for`].
    pub signature: Option<u32>,
    /// Everything after the header, including bytes that this version does not understand.
    pub payload: Vec<u8>,
}

impl Frame {
    /// The most that one LoRa packet holds.
    pub const MAX_BYTES: usize = 255;

    /// An unsigned broadcast with no flags set.
    pub fn broadcast(src: Address, content: &Payload) -> Result<Self, Error> {
        Ok(Self { kind: content.kind(), src, payload: content.encode()?, ..Self::default() })
    }

    /// Reads the header. The payload is not looked at.
    pub fn decode(bytes: &[u8]) -> Result<Self, Error> {
        if bytes.len() > Self::MAX_BYTES {
            return Err(Error::TooLong(bytes.len()));
        }
        let mut reader = Reader(bytes);
        let first = reader.byte("type")?;
        let src = reader.address("source address")?;
        let extended = reader.when(first & 0x80 != 0, |r| r.byte("extended header"))?.unwrap_or(0);
        Ok(Self {
            kind: first & 0x3F,
            src,
            dst: reader.when(extended & 0x20 != 0, |r| r.address("destination address"))?,
            forward: first & 0x40 != 0,
            ack: AckMode::from_bits(extended >> 6),
            geo_forwarded: extended & 0x08 != 0,
            signature: reader.when(extended & 0x10 != 0, |r| r.array("signature"))?.map(u32::from_le_bytes),
            payload: reader.rest().to_vec(),
        })
    }

    /// The bytes for the air.
    pub fn encode(&self) -> Result<Vec<u8>, Error> {
        if self.kind > 0x3F {
            return Err(Error::Unrepresentable("a frame's type is at most 63"));
        }
        let extended = self.extended_header();
        let mut bytes = Vec::with_capacity(self.len_on_air());
        bytes.push(self.kind | flag(self.forward, 0x40) | flag(extended != 0, 0x80));
        bytes.extend(self.src.to_bytes());
        bytes.extend((extended != 0).then_some(extended));
        bytes.extend(self.dst.into_iter().flat_map(Address::to_bytes));
        bytes.extend(self.signature.into_iter().flat_map(u32::to_le_bytes));
        bytes.extend(&self.payload);
        if bytes.len() > Self::MAX_BYTES {
            return Err(Error::TooLong(bytes.len()));
        }
        Ok(bytes)
    }

    /// How many bytes [`Frame::encode`] gives.
    pub fn len_on_air(&self) -> usize {
        4 + usize::from(self.extended_header() != 0)
            + self.dst.map_or(0, |_| 3)
            + self.signature.map_or(0, |_| 4)
            + self.payload.len()
    }

    /// Reads the payload.
    pub fn content(&self) -> Result<Payload, Error> {
        Payload::decode(self.kind, &self.payload).map(|(content, _)| content)
    }

    /// The signature that a holder of `key` gives this frame: the first four bytes of SHA-1 over
    /// type, source, payload and key. Destination and flags are not covered.
    pub fn signature_for(&self, key: &[u8]) -> u32 {
        let digest = Sha1::new()
            .chain_update([self.kind & 0x3F])
            .chain_update(self.src.to_bytes())
            .chain_update(&self.payload)
            .chain_update(key)
            .finalize();
        u32::from_le_bytes([digest[0], digest[1], digest[2], digest[3]])
    }

    /// Whether the frame was signed with `key`; `None` if it is unsigned.
    pub fn verify(&self, key: &[u8]) -> Option<bool> {
        self.signature.map(|signature| signature == self.signature_for(key))
    }

    fn extended_header(&self) -> u8 {
        (self.ack as u8) << 6
            | flag(self.dst.is_some(), 0x20)
            | flag(self.signature.is_some(), 0x10)
            | flag(self.geo_forwarded, 0x08)
    }
}
