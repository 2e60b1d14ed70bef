//! A simulated competition day, radio channel and the radios that hear it.

pub mod air;
pub mod day;
pub mod device;
pub mod earshot;
pub mod module;
pub mod serve;
pub mod teammate;
