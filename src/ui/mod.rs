//! The window. It draws a snapshot and sends commands.

mod action;
mod airspace;
mod app;
mod bars;
pub mod basemap;
mod commands;
mod competition;
mod diagnostics;
mod dialogs;
mod files;
mod jobs;
mod landmarks;
mod launch;
pub mod map;
pub mod map_colours;
mod offline;
mod panels;
mod review;
mod rows;
mod scene;
mod shared;
mod stations;
mod style;
mod symbols;
pub mod theme;
mod widgets;

pub use app::App;
pub use launch::{Launch, open_window};
pub use shared::Shared;
