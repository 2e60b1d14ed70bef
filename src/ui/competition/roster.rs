//! The pilot list, which is also the check list before launch.

use std::time::Duration;

use anyhow::Context;
use egui::{ComboBox, ScrollArea, Ui};

use super::controls::{self, ROW_HEIGHT, Row, SteadyOrder, counted};
use super::dialogs::{Dialog, PilotForm};
use super::{Desk, pilot};
use crate::field::accounting::{Account, Status};
use crate::journal::DayFile;
use crate::model::competition::Declared;
use crate::runtime::today;
use crate::ui::Shared;
use crate::ui::action::Action;
use crate::ui::widgets;

/// A tracker that is on is heard far more often than this.
const HEARD_LATELY: Duration = Duration::from_secs(10 * 60);

#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub(super) enum Part {
    #[default]
    All,
    /// Whose tracker has not been heard.
    CheckList,
    With(Status),
}

impl Part {
    fn name(self) -> &'static str {
        match self {
            Self::All => "All pilots",
            Self::CheckList => "Check list: tracker not heard",
            Self::With(status) => status.words(),
        }
    }

    fn holds(self, account: &Account, app: &Shared) -> bool {
        match self {
            Self::All => true,
            Self::CheckList => {
                !account.standing.status.is_confirmed()
                    && account.last_heard.is_none_or(|(time, _)| app.at.since(time) > HEARD_LATELY)
            }
            Self::With(status) => account.standing.status == status,
        }
    }
}

#[derive(Default)]
pub(super) struct State {
    part: Part,
    search: String,
    order: SteadyOrder,
    /// Looked up once.
    earlier_days: Option<Vec<DayFile>>,
}

impl State {
    pub fn show_only(&mut self, part: Part) {
        (self.part, self.search) = (part, String::new());
    }
}

pub fn show(ui: &mut Ui, desk: &mut Desk, app: &mut Shared) {
    toolbar(ui, desk, app);
    let overview = desk.overview.clone();
    let everyone = &overview.accounts.pilots;
    if app.day.competition.list().is_empty() {
        widgets::hint(
            ui,
            "Import a pilot list (CSV, XLSX or FSDB) or drop one on the window, so that pilots who are never heard count too.",
        );
        offer_earlier_list(ui, &mut desk.roster, app);
    }
    if everyone.is_empty() {
        return;
    }
    choose_part(ui, &mut desk.roster, everyone, app);
    controls::search_field(ui, &mut desk.roster.search, "Find a pilot");
    let State { part, search, .. } = &desk.roster;
    // A count in the headline is of everyone, and so is the list behind it.
    let is_shown = |account: &&Account| {
        part.holds(account, app) && (*part != Part::All || desk.crew.includes(&account.pilot))
    };
    let mut rows: Vec<&Account> = everyone
        .iter()
        .filter(is_shown)
        .filter(|account| controls::matches_search(&account.pilot, search))
        .collect();
    rows.sort_by_key(|account| (account.standing.status, account.pilot.number.len(), &account.pilot.number));
    if rows.is_empty() {
        let nobody = if *part == Part::CheckList && search.is_empty() {
            "Every tracker has been heard in the last 10 minutes"
        } else {
            "Nobody here"
        };
        widgets::hint(ui, nobody);
    } else if matches!(part, Part::With(Status::InVehicle | Status::LandedSafe))
        && ui.button(format!("Mark these {} as back", rows.len())).clicked()
    {
        pilot::declare(desk, app, &rows, Declared::Back);
    }
    desk.roster.order.apply(ui, ui.available_rect_before_wrap(), &mut rows, |account| &account.pilot.id);
    ScrollArea::vertical().auto_shrink(false).show_rows(ui, ROW_HEIGHT, rows.len(), |ui, visible| {
        for account in &rows[visible] {
            let status = account.standing.status;
            let row = Row {
                title: &pilot::title(&account.pilot),
                value: status.words(),
                colour: controls::status_colour(status, app.palette),
                detail: &controls::provenance(account, app),
                selected: pilot::is_open(desk, &account.pilot),
            };
            if row.show(ui).clicked() {
                pilot::open(ui, desk, &account.pilot);
            }
        }
    });
}

fn toolbar(ui: &mut Ui, desk: &mut Desk, app: &mut Shared) {
    ui.horizontal_wrapped(|ui| {
        if ui.button("Import…").clicked() {
            Action::Open.run(app);
        }
        if ui.button("Add pilot…").clicked() {
            desk.dialog = Some(Dialog::PilotForm(PilotForm::default()));
        }
        if !app.day.competition.list().is_empty() && ui.button("Pair…").clicked() {
            desk.dialog = Some(Dialog::Pairing(Default::default()));
        }
    });
    if !desk.overview.unlisted.is_empty() {
        controls::caution(
            ui,
            format!("Heard, but paired with nobody: {}", counted(desk.overview.unlisted.len(), "device")),
        );
    }
}

fn offer_earlier_list(ui: &mut Ui, state: &mut State, app: &mut Shared) {
    let Some(journal) = app.console.journal().filter(|_| app.is_live()) else { return };
    let days = state.earlier_days.get_or_insert_with(|| today::earlier_days(&app.data_dir, &journal));
    if days.is_empty() || !ui.button("Use the last day's pilot list").clicked() {
        return;
    }
    let days = days.clone();
    app.spawn("Looking for a pilot list", move |_| {
        let (name, day) = today::first_with_pilot_list(days)
            .context("None of the last days has a pilot list. Import one")?;
        Ok(Box::new(move |app| {
            let what =
                format!("Took over {} from {name}", counted(day.competition.list().pilots().len(), "pilot"));
            let undo = app.day.competition.restore_list();
            app.with_desk(|desk, app| desk.act(app, what, day.lasting_competition(), [undo]));
        }))
    });
}

fn choose_part(ui: &mut Ui, state: &mut State, everyone: &[Account], app: &Shared) {
    let name = |part: Part| {
        format!("{} ({})", part.name(), everyone.iter().filter(|account| part.holds(account, app)).count())
    };
    let chooser = ComboBox::from_id_salt("roster part")
        .width(ui.available_width())
        .height(420.0)
        .selected_text(name(state.part))
        .show_ui(ui, |ui| {
            for part in [Part::All, Part::CheckList].into_iter().chain(Status::ALL.map(Part::With)) {
                ui.selectable_value(&mut state.part, part, name(part));
            }
        });
    chooser.response.accessible_name("Which pilots to list");
}
