//! The state of a day, kept by station and indexed by time.
//!
//! A [`Day`] is the fold of its events. Every query takes a time, and answers as the fold of the
//! events up to that time would. No I/O and no clock.

pub mod accounting;
pub mod airspace;
mod alarms;
mod calls;
mod carry_over;
pub mod competition;
pub mod coverage;
mod day;
mod landing;
pub mod landmarks;
mod listening;
mod logbook;
mod mail;
pub mod pairing;
pub mod race;
mod rescue;
pub mod retrieve;
mod station;
mod thermals;
mod track;
mod wind;

pub use alarms::{Alarm, SilenceWatch, Watch};
pub use calls::Call;
pub use day::{Day, News};
pub use landing::LandingHint;
pub use mail::{Incoming, Mail, Outgoing, RollCall};
pub use rescue::Helper;
pub use station::{Activity, HardwareInfo, Report, State, Station, Verdict};
pub use thermals::HeardThermal;
pub use track::Fix;
pub use wind::{Wind, WindOrigin, Winds};
