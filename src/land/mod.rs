//! What follows from map and terrain data.

#[cfg(feature = "gui")]
pub mod outlines;
mod packed;
mod places;
pub mod sight;

pub use places::{Nearby, Place, Places};
