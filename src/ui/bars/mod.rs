//! What is on screen in every workspace.

mod count;
pub mod health;
pub mod mode;
mod news;
pub mod notices;
pub mod strip;
pub mod timeline;
pub mod top;
