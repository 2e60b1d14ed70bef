//! The window. It draws a snapshot and sends commands.

pub mod basemap;
mod map_colours;
pub mod theme;
