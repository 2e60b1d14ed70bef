//! The day's state by station and time.

pub mod race;
