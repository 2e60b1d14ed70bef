//! The pilot list: who is on it, and with which device.

mod launch_check;

use anyhow::Context;
use egui::{ComboBox, ScrollArea, Ui};

pub use launch_check::LaunchCheck;

use crate::field::Row;
use crate::journal::DayFile;
use crate::model::State;
use crate::model::competition::Declared;
use crate::runtime::earlier;
use crate::ui::action::{Actions, Form};
use crate::ui::kit::controls::{self, SteadyOrder};
use crate::ui::kit::line::{self, Line};
use crate::ui::kit::widgets::{self, Named};
use crate::ui::menus;
use crate::ui::shown::Shown;
use crate::words::{self, Words, say};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
enum Part {
    #[default]
    All,
    WithoutDevice,
    With(State),
}

impl Part {
    fn name(self, count: usize) -> String {
        let part = match self {
            Self::All => say!("pilots-all"),
            Self::WithoutDevice => say!("reason-no-device"),
            Self::With(state) => state.words(),
        };
        say!("pilots-part", part = part, count = count)
    }

    fn holds(self, row: &Row) -> bool {
        match self {
            Self::All => true,
            Self::WithoutDevice => row.pilot.devices.is_empty(),
            Self::With(state) => row.is(state),
        }
    }
}

#[derive(Default)]
pub struct Pilots {
    part: Part,
    search: String,
    order: SteadyOrder,
    /// Looked up once.
    earlier_days: Option<Vec<DayFile>>,
}

impl Pilots {
    pub fn show(&mut self, ui: &mut Ui, shown: &Shown, out: &mut Actions) {
        if shown.day.competition().list().is_empty() {
            return self.offer_a_list(ui, shown, out);
        }
        let name = say!("pilots-find");
        widgets::split_row(
            ui,
            |ui| more(ui, out),
            |ui| _ = widgets::field(ui, &name, &name, &mut self.search),
        );
        let mut rows: Vec<&Row> = shown
            .view
            .pilots()
            .filter(|row| self.part.holds(row) && controls::matches_search(&row.pilot, &self.search))
            .collect();
        rows.sort_by_key(|row| (row.pilot.plain_number().len(), row.pilot.plain_number(), &row.pilot.name));
        let part = self.part;
        widgets::split_row(ui, |ui| next_step(ui, part, &rows, shown, out), |ui| self.choose_part(ui, shown));
        if rows.is_empty() {
            widgets::hint(ui, say!("pilots-nobody"));
        }
        self.order.apply(ui, ui.available_rect_before_wrap(), &mut rows, |row| &row.pilot.id);
        ui.spacing_mut().item_spacing.y = 0.0;
        ScrollArea::vertical().id_salt("pilots").auto_shrink(false).show_rows(
            ui,
            line::HEIGHT,
            rows.len(),
            |ui, visible| {
                for row in &rows[visible] {
                    let (value, colour) = match (row.reason, shown.rows.get(&row.pilot.id)) {
                        (Some(reason), _) if row.said.is_none() => (reason.words(), shown.palette.secondary),
                        (_, Some(drawn)) => {
                            (words::pilots::status(row, shown.at), drawn.colour(shown.palette))
                        }
                        (_, None) => continue,
                    };
                    let response = pilot_line(row, &value, colour, shown).show(ui);
                    answer_clicks(&response, row, shown, out);
                }
            },
        );
    }

    fn offer_a_list(&mut self, ui: &mut Ui, shown: &Shown, out: &mut Actions) {
        widgets::hint(ui, say!("pilots-empty"));
        ui.horizontal_wrapped(|ui| {
            if widgets::primary(ui, true, &say!("pilots-import")).clicked() {
                out.open(Form::Open);
            }
            if ui.button(say!("pilots-add")).clicked() {
                out.open(Form::Pilot(None));
            }
        });
        let Some(journal) = shown.journal.as_deref().filter(|_| shown.is_live()) else { return };
        let days = self.earlier_days.get_or_insert_with(|| earlier::list(&shown.data_dir, Some(journal)));
        if days.is_empty() || !ui.button(say!("pilots-use-earlier")).clicked() {
            return;
        }
        let days = days.clone();
        out.spawn(say!("pilots-looking"), move |_| {
            let (name, edits) =
                earlier::last_competition(&days).with_context(|| say!("pilots-no-earlier"))?;
            Ok(Box::new(move |_, out| {
                edits.into_iter().for_each(|edit| out.edit(edit));
                out.notify(say!("pilots-earlier-used", day = name));
            }))
        });
    }

    fn choose_part(&mut self, ui: &mut Ui, shown: &Shown) {
        let count = |part: Part| shown.view.pilots().filter(|row| part.holds(row)).count();
        let chooser =
            ComboBox::from_id_salt("pilots_part").width(ui.available_width()).height(420.0).truncate();
        let chooser = chooser.selected_text(self.part.name(count(self.part))).show_ui(ui, |ui| {
            for part in [Part::All, Part::WithoutDevice].into_iter().chain(State::ALL.map(Part::With)) {
                if let count @ 1.. = count(part) {
                    ui.selectable_value(&mut self.part, part, part.name(count));
                }
            }
        });
        chooser.response.named(&say!("pilots-which"));
    }
}

fn more(ui: &mut Ui, out: &mut Actions) {
    line::more(ui, &say!("pilots-more"), |ui| {
        for (words, form) in [
            (say!("pilots-add"), Form::Pilot(None)),
            (say!("pilots-import"), Form::Open),
            (say!("pilots-pair-devices"), Form::Pairing),
        ] {
            if widgets::menu_item(ui, &words).clicked() {
                out.open(form);
            }
        }
    });
}

fn next_step(ui: &mut Ui, part: Part, rows: &[&Row], shown: &Shown, out: &mut Actions) {
    if matches!(part, Part::With(State::InVehicle | State::LandedSafe)) && !rows.is_empty() {
        if ui.button(say!("pilots-all-back")).clicked() {
            mark_as_back(rows, out);
        }
    } else if shown.view.pilots().any(|row| row.last_heard.is_none())
        && ui.button(say!("pilots-pair")).clicked()
    {
        out.open(Form::Pairing);
    }
}

/// Only ever after a confirmation with the names, those who have not said that they are well first.
pub(super) fn mark_as_back(rows: &[&Row], out: &mut Actions) {
    let mut rows = rows.to_vec();
    rows.sort_by_key(|row| row.state);
    out.open(Form::MarkAll {
        state: Declared::Back,
        pilots: rows.iter().map(|row| row.pilot.id.clone()).collect(),
    });
}

pub(super) fn pilot_line<'a>(row: &'a Row, value: &'a str, colour: egui::Color32, shown: &Shown) -> Line<'a> {
    Line {
        lead: None,
        number: &row.pilot.number,
        name: &row.pilot.name,
        value,
        colour,
        selected: shown.is_selected(row),
    }
}

/// As in the list: a click opens the card, a double click shows the place, and a right click offers the rest.
pub(super) fn answer_clicks(response: &egui::Response, row: &Row, shown: &Shown, out: &mut Actions) {
    if response.double_clicked() {
        out.show_row(row.pilot.id.clone());
    } else if response.clicked() {
        out.select(row.pilot.id.clone());
    }
    response.context_menu(|ui| {
        shown.rows.get(&row.pilot.id).into_iter().for_each(|row| menus::for_row(ui, row, shown, out));
    });
}
