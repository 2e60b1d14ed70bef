//! Theme, symbols and widgets. Nothing here knows of a day.

pub(super) mod controls;
pub(super) mod line;
pub mod map_colours;
pub(super) mod numbers;
pub(super) mod qr;
pub(super) mod style;
pub mod symbols;
pub mod theme;
pub(super) mod widgets;
