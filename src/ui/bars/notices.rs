//! What the window has to say of the user's own doings. The strip shows the newest.

use std::sync::Arc;

use crate::formats::text::printable;
use crate::model::EventId;
use crate::ui::action::Control;

/// For this long a notice goes before messages and answered cautions.
const FRESH_S: f64 = 6.0;
const MOST: usize = 8;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// It goes away by itself.
    Done,
    /// As `Done`, of an edit that can be taken back.
    Undoable(EventId),
    /// It stays until it is dismissed.
    Failed,
}

pub struct Notice {
    pub text: String,
    pub kind: Kind,
    /// In egui's time.
    since: f64,
}

impl Notice {
    pub fn is_fresh(&self, time: f64) -> bool {
        time - self.since < FRESH_S
    }
}

/// A job that is under way.
pub struct Busy {
    pub title: String,
    pub control: Arc<Control>,
}

#[derive(Default)]
pub struct Notices(Vec<Notice>);

impl Notices {
    pub fn add(&mut self, text: &str, kind: Kind, time: f64) {
        let text = printable(text).into_owned();
        self.0.retain(|notice| notice.text != text && notice.kind == Kind::Failed);
        self.0.push(Notice { text, kind, since: time });
        self.0.drain(..self.0.len().saturating_sub(MOST));
    }

    /// The newest first; a fresh failure goes before any good news.
    pub fn standing(&mut self, time: f64) -> Vec<&Notice> {
        self.0.retain(|notice| notice.kind == Kind::Failed || notice.is_fresh(time));
        let mut standing: Vec<&Notice> = self.0.iter().rev().collect();
        standing.sort_by_key(|notice| (!notice.is_fresh(time), notice.kind != Kind::Failed));
        standing
    }

    pub fn dismiss(&mut self, text: &str) {
        self.0.retain(|notice| notice.text != text);
    }
}
