//! A file or an earlier day, shown in place of today, and the edits made to it.

use std::path::PathBuf;
use std::sync::Arc;

use crate::engine::Reopened;
use crate::field::{Day, Edit, Objection};
use crate::geo::Ground;
use crate::journal::{self, Journal};
use crate::model::{Author, Event, Log, Reception, Time};
use crate::runtime::{opening, wall_time};

pub struct Review {
    pub day: Arc<Day>,
    pub name: String,
    pub files: Vec<PathBuf>,
    /// Its last lines, for the frame inspector.
    pub recent: Log<(Time, Reception)>,
    /// As the setting of that name, which is for the live day.
    pub trail_min: Option<u32>,
    /// Edits that the files lack.
    pub unsaved: Vec<Event>,
    /// A capture, or several files together, can take no edits.
    pub day_file: Option<PathBuf>,
    has_operator_edits: bool,
    reopened: Reopened,
}

impl Review {
    pub fn new(day: Day, name: String, files: Vec<PathBuf>, recent: Log<(Time, Reception)>) -> Self {
        let day_file = files.first().filter(|file| files.len() == 1 && opening::is_day_file(file)).cloned();
        let reopened = Reopened::new(fastrand::i64(..), wall_time());
        Self {
            day: Arc::new(day),
            name,
            files,
            recent,
            trail_min: None,
            unsaved: Vec::new(),
            day_file,
            has_operator_edits: false,
            reopened,
        }
    }

    pub fn edit_time(&self) -> Time {
        self.reopened.time(&self.day)
    }

    pub fn edit(&mut self, edit: Edit, author: Author, ground: &dyn Ground) -> Result<(), Objection> {
        self.unsaved.extend(self.reopened.edit(Arc::make_mut(&mut self.day), edit, author, ground)?);
        self.has_operator_edits |= author == Author::Operator;
        Ok(())
    }

    /// Whether the operator has entered something that leaving this day would lose.
    pub fn has_unsaved_work(&self) -> bool {
        self.has_operator_edits && !self.unsaved.is_empty()
    }

    /// Merely looking at a day with `--task` leaves its file alone.
    pub fn save(&mut self) -> Result<(), journal::Error> {
        if let Some(file) = self.day_file.as_ref().filter(|_| self.has_unsaved_work()) {
            Journal::open(file)?.append(&self.unsaved)?;
            self.unsaved.clear();
        }
        Ok(())
    }
}
