//! The optimised route of a task, and each pilot's provisional progress along it.

mod board;
mod course;
mod route;
mod run;
mod space;
#[cfg(test)]
mod tests;

pub use board::{Placing, Race};
pub use course::{Course, Schedule};
pub use run::{Mark, Progress, Run, Sample};
