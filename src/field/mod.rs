//! The day's state by station and time.

pub mod airspace;
pub mod landmarks;
pub mod race;
