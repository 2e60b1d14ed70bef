//! A simulated competition day, radio channel and FANET module.

pub mod air;
pub mod day;
pub mod module;
pub mod serve;
