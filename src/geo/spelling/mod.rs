//! Positions as people dictate, text and paste them.
//!
//! What was typed is never corrected unasked: a likely slip comes back as an [`Alternative`]
//! for the operator to choose.

mod angles;
mod grids;
mod links;
#[cfg(test)]
mod tests;

use super::LatLon;

/// Room for a long map link inside a chat message.
const MAX_BYTES: usize = 2000;

/// A reading this close to the reference position is not questioned.
const BELIEVABLE_M: f64 = 5000.0;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Spelling {
    Degrees,
    Minutes,
    Seconds,
    Utm,
    UtmWithoutZone,
    Mgrs,
    PlusCode,
    Link,
}

impl std::fmt::Display for Spelling {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(match self {
            Self::Degrees => "decimal degrees",
            Self::Minutes => "degrees and minutes",
            Self::Seconds => "degrees, minutes and seconds",
            Self::Utm => "UTM",
            Self::UtmWithoutZone => "UTM in the local zone",
            Self::Mgrs => "MGRS",
            Self::PlusCode => "a plus code",
            Self::Link => "a map link",
        })
    }
}

/// A position, and how the text was understood.
#[derive(Debug, Clone, PartialEq)]
pub struct Reading {
    pub position: LatLon,
    pub spelling: Spelling,
    /// A number before the position, by which pilots sign a report.
    pub pilot_number: Option<String>,
    /// Something assumed, which the operator should see before saving.
    pub caution: Option<String>,
    /// Another reading, much nearer to the reference position.
    pub alternative: Option<Alternative>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Alternative {
    pub position: LatLon,
    /// The slip that would explain it, such as "latitude and longitude swapped".
    pub slip: &'static str,
}

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum PositionError {
    #[error("Type or paste a position, such as 45.8085, 6.2462")]
    Empty,
    #[error("This is too long for a position: paste only the coordinates or the link")]
    TooLong,
    #[error("A short link needs the internet: ask for the coordinates, or open it on a phone")]
    ShortLink,
    #[error("This link holds no coordinates: ask for a dropped pin")]
    LinkWithoutPosition,
    #[error("what3words needs the internet: ask for the coordinates")]
    ThreeWords,
    #[error("{0} needs a known place nearby: load a task, or ask for latitude and longitude")]
    NeedsReference(&'static str),
    #[error("O is east in German but west in French and Spanish: write E or W")]
    AmbiguousO,
    #[error("This is no place on Earth: {0}")]
    OutOfRange(&'static str),
    #[error("Whole degrees are too coarse to find anyone: ask for the decimals")]
    TooCoarse,
    #[error("No coordinates found. For a place that is only described, click it on the map")]
    Unrecognised,
}

impl Reading {
    fn new(position: LatLon, spelling: Spelling) -> Self {
        Self { position, spelling, pilot_number: None, caution: None, alternative: None }
    }

    fn with_caution(self, caution: impl Into<String>) -> Self {
        Self { caution: Some(caution.into()), ..self }
    }
}

/// Reads a position in any usual spelling. `near` is where the sender is expected to be: it
/// completes spellings that leave the region out, and reveals likely slips.
pub fn parse_position(text: &str, near: Option<LatLon>) -> Result<Reading, PositionError> {
    let text = text.trim();
    if text.is_empty() {
        return Err(PositionError::Empty);
    }
    if text.len() > MAX_BYTES {
        return Err(PositionError::TooLong);
    }
    links::read(text, near).unwrap_or_else(|| read_plain(text, near))
}

fn read_plain(text: &str, near: Option<LatLon>) -> Result<Reading, PositionError> {
    grids::read(text, near).unwrap_or_else(|| angles::read(text, near))
}

fn nearest(candidates: impl IntoIterator<Item = LatLon>, near: LatLon) -> Option<LatLon> {
    candidates.into_iter().min_by(|a, b| a.distance_m(near).total_cmp(&b.distance_m(near)))
}
