//! Sharing a day between stations. docs/team.md has the rules and the limits.
//!
//! [`Exchange`] is the whole protocol, with no I/O and no clock. `net` carries its messages over iroh.

mod archive;
mod code;
mod days;
mod exchange;
mod file;
mod holdings;
mod members;
pub(crate) mod net;
mod rows;
pub mod wire;

pub use code::{Code, Typo};
pub use days::{Following, Past};
pub use exchange::{Exchange, Lane, Output, Own};
pub use file::{FileError, Membership, TeamFile};
pub use holdings::Holdings;
pub use members::{Card, Key, Tag};
pub use net::{Flags, Reach};
