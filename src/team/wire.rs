//! What stations say to each other: a version byte, a kind byte, and the deflated rest.
//!
//! All but batches are JSON. A kind or a key that is unknown is passed over, so add those freely; any
//! other change raises [`VERSION`]. Each message stands alone: they may come late, twice or out of order.

use std::io::{Read, Write};

use flate2::Compression;
use flate2::read::DeflateDecoder;
use flate2::write::DeflateEncoder;
use serde::{Deserialize, Serialize};

pub use super::days::Standing;
pub use super::members::News;
pub use super::rows::Row;
use super::{Card, Holdings, Tag, rows};
use crate::model::Steady;

pub const VERSION: u8 = 1;
/// In one batch.
pub const MAX_EVENTS: usize = 2000;
/// As JSON. Only an airspace file comes near it.
pub const MAX_RECORD_BYTES: usize = 32 << 20;
/// Both as it is sent, and unpacked.
pub const MAX_BATCH_BYTES: usize = MAX_RECORD_BYTES + (1 << 20);
/// Of any other message, unpacked.
pub const MAX_JSON_BYTES: usize = 4 << 20;

/// Setting up the packer costs more than all else about a short message, and would save some tens of bytes.
const MIN_PACKED_BYTES: u16 = 300;
/// In deflate, with the length and its complement behind it.
const LAST_STORED_BLOCK: u8 = 1;

const BEAT: u8 = 1;
const STANDING: u8 = 2;
const PROGRESS: u8 = 3;
const WANT: u8 = 4;
const BATCH: u8 = 5;
const CARDS: u8 = 6;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Refusal {
    Malformed,
    TooLarge,
    /// A version that this one cannot read.
    Newer,
}

#[derive(Debug, Clone, PartialEq)]
pub enum Message {
    Beat(Beat),
    Standing(Box<Standing>),
    Progress(Progress),
    Want(Want),
    Batch(Batch),
    /// What is said at a door: the speaker's own card, and then the others that it knows.
    Cards(Vec<Card>),
    Unknown,
}

/// A sign of life, a reading of the clock, and news of the stations.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Beat {
    pub sent: Steady,
    /// The `sent` of the last beat that came, and how many milliseconds ago it came.
    pub echo: Option<(Steady, u32)>,
    /// Those that the sender has a link to, and needs no news of.
    pub links: Vec<Tag>,
    pub news: Vec<News>,
}

/// How many days a station has begun since it started sharing. What was meant for another day is dropped.
pub type DayNumber = u32;

/// What the sender has gained since it last said.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Progress {
    pub day: DayNumber,
    /// It can give these.
    pub held: Holdings,
    /// These are on its disk.
    pub stored: Holdings,
}

/// It is answered by one batch, with what matters most.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Want {
    /// The sender's, and the receiver's.
    pub days: (DayNumber, DayNumber),
    pub number: u32,
    pub events: Holdings,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Batch {
    /// The sender's, and the receiver's.
    pub days: (DayNumber, DayNumber),
    /// The number of a want, or 0.
    pub answers: u32,
    pub rows: Vec<Row>,
}

impl Message {
    pub fn encode(&self) -> Vec<u8> {
        let (kind, content) = match self {
            Self::Beat(beat) => (BEAT, serde_json::to_vec(beat)),
            Self::Standing(standing) => (STANDING, serde_json::to_vec(standing)),
            Self::Progress(progress) => (PROGRESS, serde_json::to_vec(progress)),
            Self::Want(want) => (WANT, serde_json::to_vec(want)),
            Self::Cards(cards) => (CARDS, serde_json::to_vec(cards)),
            Self::Unknown => (0, Ok(Vec::new())),
            Self::Batch(batch) => {
                let mut content = Vec::new();
                for number in [batch.days.0, batch.days.1, batch.answers] {
                    rows::put(&mut content, number.into());
                }
                rows::write(&mut content, &batch.rows);
                (BATCH, Ok(content))
            }
        };
        pack(kind, &content.unwrap_or_default())
    }

    pub fn decode(bytes: &[u8]) -> Result<Self, Refusal> {
        let (kind, packed) = match bytes {
            [VERSION, kind @ BEAT..=CARDS, packed @ ..] => (*kind, packed),
            [VERSION, _, ..] => return Ok(Self::Unknown),
            [version, ..] if *version > VERSION => return Err(Refusal::Newer),
            _ => return Err(Refusal::Malformed),
        };
        let content = unpack(packed, if kind == BATCH { MAX_BATCH_BYTES } else { MAX_JSON_BYTES })?;
        match kind {
            BEAT => serde_json::from_slice(&content).map(Self::Beat),
            STANDING => serde_json::from_slice(&content).map(Self::Standing),
            PROGRESS => serde_json::from_slice(&content).map(Self::Progress),
            WANT => serde_json::from_slice(&content).map(Self::Want),
            CARDS => serde_json::from_slice(&content).map(Self::Cards),
            _ => return read_batch(&content).map(Self::Batch),
        }
        .map_err(|_| Refusal::Malformed)
    }
}

fn read_batch(mut content: &[u8]) -> Result<Batch, Refusal> {
    let mut next =
        || rows::number(&mut content).and_then(|n| u32::try_from(n).ok()).ok_or(Refusal::Malformed);
    let (days, answers) = ((next()?, next()?), next()?);
    Ok(Batch { days, answers, rows: rows::read(content)? })
}

pub fn pack(kind: u8, content: &[u8]) -> Vec<u8> {
    if let Ok(length @ ..MIN_PACKED_BYTES) = u16::try_from(content.len()) {
        return [
            &[VERSION, kind, LAST_STORED_BLOCK][..],
            &length.to_le_bytes(),
            &(!length).to_le_bytes(),
            content,
        ]
        .concat();
    }
    // Packing an airspace file well would hold up everything else for seconds.
    let effort = if content.len() > 1 << 20 { Compression::fast() } else { Compression::default() };
    let mut packer = DeflateEncoder::new(vec![VERSION, kind], effort);
    packer.write_all(content).and_then(|()| packer.finish()).unwrap_or_default()
}

pub fn unpack(packed: &[u8], limit: usize) -> Result<Vec<u8>, Refusal> {
    let mut content = Vec::new();
    DeflateDecoder::new(packed)
        .take(limit as u64 + 1)
        .read_to_end(&mut content)
        .or(Err(Refusal::Malformed))?;
    if content.len() > limit { Err(Refusal::TooLarge) } else { Ok(content) }
}
