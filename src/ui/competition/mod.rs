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

use std::collections::{BTreeMap, VecDeque};
use std::sync::Arc;

use self::dialogs::Dialog;
use super::Shared;
use super::rows::Rows;
use crate::engine::Command;
use crate::fanet::Address;
use crate::field::Day;
use crate::field::accounting::{Account, Accounts, Origin, Status};
use crate::field::race::{Placing, Race};
use crate::model::Time;
use crate::model::competition::Change;
use crate::model::roster::{Pilot, PilotId};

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
    fn includes(&self, pilot: &Pilot) -> bool {
        match self {
            Self::Everyone | Self::Listed => true,
            Self::Favourites => pilot.favourite,
            Self::Group(group) => pilot.group == *group,
        }
    }
}

/// What is worked out for the moment shown, at most once a second.
#[derive(Default)]
struct Overview {
    accounts: Accounts,
    placings: Vec<Placing>,
    /// Devices that may be pilots', and are not on the list.
    unlisted: Vec<Address>,
    /// Where the people with those devices stand.
    unpaired: Accounts,
}

impl Overview {
    fn account(&self, id: &PilotId) -> Option<&Account> {
        self.accounts.get(id).or_else(|| self.unpaired.get(id))
    }
}

/// The organiser's state of the window.
#[derive(Default)]
pub struct Desk {
    overview: Arc<Overview>,
    /// The second, the revision and the number of alarms that `overview` is for.
    computed_for: Option<(i64, u64, usize)>,
    race: Race,
    crew: Crew,
    dialog: Option<Dialog>,
    queued: VecDeque<Dialog>,
    /// What was last done, and what would take it back.
    last_action: Option<(String, Vec<Change>)>,
    /// When the retrieve board last lost a row to a click, in the window's seconds.
    board_shifted: Option<f64>,
    roster: roster::State,
    editor: Option<task::Editor>,
    leaderboard: controls::SteadyOrder,
    shapes: layer::Shapes,
}

impl Desk {
    /// Follows the day and the moment shown, and adds to the rows what the organiser knows.
    pub fn refresh(&mut self, app: &Shared, rows: &mut Rows) {
        let key = Some((app.at.0.div_euclid(1000), app.day.competition.revision(), app.alarms.len()));
        if std::mem::replace(&mut self.computed_for, key) != key {
            self.recompute(app);
        }
        let is_declared = |account: &&Account| {
            account.standing.status.is_confirmed()
                && account.standing.source.is_some_and(|(origin, _)| origin == Origin::Operator)
        };
        let declared = self.overview.accounts.pilots.iter().filter(is_declared);
        let declared: BTreeMap<Address, Status> = declared
            .flat_map(|account| account.pilot.devices.iter().map(|device| (*device, account.standing.status)))
            .collect();
        for row in &mut rows.all {
            row.declared = declared.get(&row.address).copied();
            row.hidden = row.alarm.is_none() && !row.is_weather && !self.shows(&app.day, row.address);
        }
    }

    pub fn accounts(&self) -> &Accounts {
        &self.overview.accounts
    }

    fn recompute(&mut self, app: &Shared) {
        let (day, at) = (&app.day, app.at);
        let list = day.competition.list();
        let unpaired = day.unpaired_accounts(at, &app.settings.watch);
        self.overview = Arc::new(Overview {
            accounts: day.accounts(at, &app.settings.watch),
            placings: self.race.standings(day, at),
            unlisted: unpaired.pilots.iter().flat_map(|account| account.pilot.devices.clone()).collect(),
            unpaired,
        });
        if list.is_empty()
            || matches!(&self.crew, Crew::Group(group) if !list.groups().contains(group.as_str()))
        {
            self.crew = Crew::Everyone;
        }
    }

    fn shows(&self, day: &Day, device: Address) -> bool {
        self.crew == Crew::Everyone
            || day.competition.list().holder(device).is_some_and(|pilot| self.crew.includes(pilot))
            || day.competition.vehicle_with(device).is_some()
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

    /// Records changes, and offers to take them back.
    fn act(
        &mut self,
        app: &mut Shared,
        what: impl Into<String>,
        changes: impl IntoIterator<Item = Change>,
        undo: impl IntoIterator<Item = Change>,
    ) {
        record(app, changes);
        self.last_action = Some((what.into(), undo.into_iter().collect()));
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

/// The time that a change made now will have: in an opened file, the moment shown.
fn change_time(app: &Shared) -> Time {
    if app.review.is_some() { app.at } else { app.now }
}

/// An opened file only changes in memory.
fn record(app: &mut Shared, changes: impl IntoIterator<Item = Change>) {
    let time = change_time(app);
    for change in changes {
        match &mut app.review {
            Some(review) => Arc::make_mut(&mut review.day).competition.apply(time, &change),
            None => app.send(Command::Record(change.into())),
        }
    }
    app.rebuild_rows();
}
