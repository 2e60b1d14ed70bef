//! Running a competition day: the headline, the roster, the task and the retrieve board.

mod controls;
mod dialogs;
mod files;
pub mod headline;
pub mod layer;
pub mod pilot;
mod qr;
pub mod retrieve;
pub mod roster;
pub mod task;

use std::collections::VecDeque;
use std::sync::Arc;

use self::dialogs::Dialog;
use super::Shared;
use crate::field::race::{Placing, Race};
use crate::field::{Day, Role, Row, View};
use crate::model::roster::Pilot;
use crate::runtime::Settings;

/// Whose symbols and rows are shown. Alarms and the headline ignore it.
#[derive(Debug, Clone, PartialEq, Eq, Default)]
enum Crew {
    #[default]
    Everyone,
    Listed,
    Favourites,
    Group(String),
}

impl Crew {
    fn includes(&self, pilot: &Pilot, settings: &Settings) -> bool {
        match self {
            Self::Everyone | Self::Listed => true,
            Self::Favourites => is_favourite(pilot, settings),
            Self::Group(group) => pilot.group == *group,
        }
    }
}

fn is_favourite(pilot: &Pilot, settings: &Settings) -> bool {
    settings
        .favourites
        .as_ref()
        .is_some_and(|favourites| !favourites.is_empty() && favourites.contains(&pilot.label()))
}

/// The organiser's state of the window.
#[derive(Default)]
pub struct Desk {
    placings: Arc<[Placing]>,
    /// The second and the revision that `placings` are for.
    placed_for: Option<(i64, u64)>,
    race: Race,
    crew: Crew,
    dialog: Option<Dialog>,
    queued: VecDeque<Dialog>,
    /// When the retrieve board last lost a row to a click, in the window's seconds.
    board_shifted: Option<f64>,
    roster: roster::Listing,
    editor: Option<task::Editor>,
    leaderboard: controls::SteadyOrder,
    shapes: layer::Shapes,
}

impl Desk {
    /// Adds the placings to a new view. They are worked out at most once a second.
    pub fn follow(&mut self, day: &Day, mut view: View) -> View {
        let (key, list) =
            (Some((view.at.0.div_euclid(1000), day.competition().revision())), day.competition().list());
        if std::mem::replace(&mut self.placed_for, key) != key {
            self.placings = view.clone().with_placings(day, &mut self.race).placings;
        }
        if list.is_empty()
            || matches!(&self.crew, Crew::Group(group) if !list.groups().contains(group.as_str()))
        {
            self.crew = Crew::Everyone;
        }
        view.placings = self.placings.clone();
        view
    }

    pub fn shows(&self, row: &Row, settings: &Settings) -> bool {
        match row.role {
            Role::Listed => self.crew.includes(&row.pilot, settings),
            Role::Vehicle | Role::Weather => true,
            _ => self.crew == Crew::Everyone,
        }
    }

    /// The window's other dialogs go first.
    pub fn show_dialog(&mut self, app: &mut Shared) {
        if app.dialog.is_none()
            && let Some(mut dialog) = self.dialog.take().or_else(|| self.queued.pop_front())
            && dialog.show(self, app)
        {
            self.dialog.get_or_insert(dialog);
        }
    }

    /// False if none was open.
    pub fn close_dialog(&mut self) -> bool {
        self.dialog.take().is_some()
    }

    pub fn open_export(&mut self) {
        self.dialog = Some(Dialog::Export(Default::default()));
    }
}

impl Shared {
    /// Lends the desk beside the rest of the window's state.
    pub fn with_desk<R>(&mut self, work: impl FnOnce(&mut Desk, &mut Self) -> R) -> R {
        let mut desk = std::mem::take(&mut self.desk);
        let result = work(&mut desk, self);
        self.desk = desk;
        result
    }
}
