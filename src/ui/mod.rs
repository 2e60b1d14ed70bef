//! The window. Its parts read what is [`shown`] and return [`action`]s; only `app` carries them out.
//! A module imports only from those before it here.

pub mod kit;

pub mod basemap;

pub mod shown;

pub mod action;

pub mod canvas;

mod zones;

mod menus;

mod scene;

pub mod map;

mod list;

mod card;

mod dialogs;

mod panels;

mod bars;

mod workspaces;

mod app;

pub use app::{App, Launch, Parts, open_window};
