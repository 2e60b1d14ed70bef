//! Radios: serial dialects as state machines, and a thread for each source.

pub mod dialect;
pub mod mac;
pub mod port;
pub mod radio;
mod recognition;
pub mod recording;
mod replay;
mod request;
pub mod session;
pub mod source;
pub mod spec;
pub mod wire;
