//! The FANET radio protocol: bytes to frames and back. No I/O and no clock.
//!
//! A [`Frame`] holds the header and the payload's bytes, so nothing that was on the air is
//! lost. [`Frame::content`] reads the payload.
//!
//! ```
//! use fanetscope::fanet::{Frame, GroundState, Payload};
//!
//! let bytes = [0x47, 0x11, 0x2B, 0x1A, 0xFF, 0x21, 0x42, 0xC1, 0xD4, 0x05, 0xE1];
//! let frame = Frame::decode(&bytes)?;
//! assert_eq!(frame.src.to_string(), "11:1A2B");
//! let Payload::Ground(ground) = frame.content()? else { panic!("a ground frame") };
//! assert_eq!(ground.state, GroundState::DISTRESS);
//! assert_eq!(frame.encode()?, bytes);
//! # Ok::<(), fanetscope::fanet::Error>(())
//! ```

#![warn(missing_docs)]

mod address;
mod error;
mod frame;
mod ground;
mod hardware;
#[doc(hidden)]
pub mod hex;
mod landmark;
mod makers;
mod payload;
mod region;
mod remote;
mod service;
mod text;
mod thermal;
mod tracking;
mod wire;

pub use address::Address;
pub use error::Error;
pub use frame::{AckMode, Frame};
pub use ground::{GroundState, GroundTracking};
pub use hardware::{BuildDate, Device, Hardware, HardwareRequest, LegacyHardware};
pub use landmark::{Landmark, Shape};
pub use payload::{Payload, kind};
pub use region::{CodingRate, Region};
pub use remote::RemoteConfig;
pub use service::{Service, Wind};
pub use text::Message;
pub use thermal::Thermal;
pub use tracking::{Aircraft, Tracking};
pub use wire::Position;
