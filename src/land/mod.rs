//! What follows from maps and terrain.

pub mod sight;
