//! The window. It draws a snapshot and sends commands.

pub mod theme;
