//! The pilot list, which is also the check list before launch.

use anyhow::Context;
use egui::{ComboBox, ScrollArea, Ui};

use super::controls::{self, ROW_HEIGHT, Row, SteadyOrder, counted};
use super::dialogs::{Dialog, PilotForm};
use super::{Desk, pilot};
use crate::field;
use crate::journal::DayFile;
use crate::model::State;
use crate::model::competition::Declared;
use crate::runtime::earlier;
use crate::ui::Shared;
use crate::ui::action::Action;
use crate::ui::rows::state_colour;
use crate::ui::widgets;
use crate::words::{self, Words};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub(super) enum Part {
    #[default]
    All,
    /// Whose tracker has not been heard.
    CheckList,
    With(State),
}

impl Part {
    fn name(self) -> String {
        match self {
            Self::All => "All pilots".to_owned(),
            Self::CheckList => "Check list: tracker not heard".to_owned(),
            Self::With(state) => state.words(),
        }
    }

    fn holds(self, listed: &field::Row, app: &Shared) -> bool {
        match self {
            Self::All => true,
            Self::CheckList => listed.tracker_is_missing(app.at),
            Self::With(state) => listed.is(state),
        }
    }
}

#[derive(Default)]
pub(super) struct Listing {
    part: Part,
    search: String,
    order: SteadyOrder,
    /// Looked up once.
    earlier_days: Option<Vec<DayFile>>,
}

impl Listing {
    pub fn show_only(&mut self, part: Part) {
        (self.part, self.search) = (part, String::new());
    }
}

pub fn show(ui: &mut Ui, desk: &mut Desk, app: &mut Shared) {
    toolbar(ui, desk, app);
    let view = app.view.clone();
    let everyone: Vec<&field::Row> = view.pilots().collect();
    if app.day.competition().list().is_empty() {
        widgets::hint(
            ui,
            "Import a pilot list (CSV, XLSX or FSDB) or drop one on the window, so that pilots who are never heard count too.",
        );
        offer_earlier_list(ui, &mut desk.roster, app);
    }
    if everyone.is_empty() {
        return;
    }
    choose_part(ui, &mut desk.roster, &everyone, app);
    controls::search_field(ui, &mut desk.roster.search, "Find a pilot");
    let Listing { part, search, .. } = &desk.roster;
    // A count in the headline is of everyone, and so is the list behind it.
    let is_shown = |listed: &&field::Row| {
        part.holds(listed, app) && (*part != Part::All || desk.crew.includes(&listed.pilot, &app.settings))
    };
    let mut rows: Vec<&field::Row> = everyone
        .iter()
        .copied()
        .filter(is_shown)
        .filter(|listed| controls::matches_search(&listed.pilot, search))
        .collect();
    rows.sort_by_key(|listed| (listed.state, listed.pilot.number.len(), &listed.pilot.number));
    if rows.is_empty() {
        let nobody = if *part == Part::CheckList && search.is_empty() {
            "Every tracker has been heard in the last 10 minutes"
        } else {
            "Nobody here"
        };
        widgets::hint(ui, nobody);
    } else if matches!(part, Part::With(State::InVehicle | State::LandedSafe))
        && ui.button(format!("Mark these {} as back", rows.len())).clicked()
    {
        pilot::declare(app, &rows, Declared::Back);
    }
    desk.roster.order.apply(ui, ui.available_rect_before_wrap(), &mut rows, |listed| &listed.pilot.id);
    ScrollArea::vertical().auto_shrink(false).show_rows(ui, ROW_HEIGHT, rows.len(), |ui, visible| {
        for listed in &rows[visible] {
            let row = Row {
                title: &pilot::title(&listed.pilot, app),
                value: &words::pilots::status(listed, app.at),
                colour: listed.state.map_or(app.palette.text, |state| state_colour(state, app.palette)),
                detail: &words::pilots::provenance(listed, app.at),
                selected: pilot::is_open(desk, &listed.pilot),
            };
            if row.show(ui).clicked() {
                pilot::open(ui, desk, &listed.pilot);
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
        if !app.day.competition().list().is_empty() && ui.button("Pair…").clicked() {
            desk.dialog = Some(Dialog::Pairing(Default::default()));
        }
    });
    if let unpaired @ 1.. = app.view.unpaired().count() {
        controls::caution(ui, format!("Heard, but paired with nobody: {}", counted(unpaired, "device")));
    }
}

fn offer_earlier_list(ui: &mut Ui, state: &mut Listing, app: &mut Shared) {
    let Some(journal) = app.console.journal().filter(|_| app.is_live()) else { return };
    let days = state.earlier_days.get_or_insert_with(|| earlier::list(&app.data_dir, Some(&journal)));
    if days.is_empty() || !ui.button("Use the last day's pilot list").clicked() {
        return;
    }
    let days = days.clone();
    app.spawn("Looking for a pilot list", move |_| {
        let (name, edits) =
            earlier::last_competition(&days).context("None of the last days has a pilot list. Import one")?;
        Ok(Box::new(move |app| {
            edits.into_iter().for_each(|edit| app.edit(edit));
            app.notify(format!("Took over the pilots of {name}"));
        }))
    });
}

fn choose_part(ui: &mut Ui, state: &mut Listing, everyone: &[&field::Row], app: &Shared) {
    let name = |part: Part| {
        format!("{} ({})", part.name(), everyone.iter().filter(|listed| part.holds(listed, app)).count())
    };
    let chooser = ComboBox::from_id_salt("roster part")
        .width(ui.available_width())
        .height(420.0)
        .selected_text(name(state.part))
        .show_ui(ui, |ui| {
            for part in [Part::All, Part::CheckList].into_iter().chain(State::ALL.map(Part::With)) {
                ui.selectable_value(&mut state.part, part, name(part));
            }
        });
    chooser.response.accessible_name("Which pilots to list");
}
