//! Radios: serial dialects as state machines, and a thread for each source.

pub mod mac;
pub mod port;
pub mod radio;
pub mod spec;
