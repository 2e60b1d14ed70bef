//! The strips around the map.

pub mod alarms;
pub mod left_over;
pub mod mode;
pub mod status;
pub mod timeline;
