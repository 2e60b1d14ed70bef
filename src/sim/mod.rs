//! A simulated competition day, radio channel and the radios that hear it.

pub mod air;
pub mod day;
pub mod device;
pub mod module;
pub mod serve;
