//! One mark for several pilots, confirmed by name. It also asks which vehicle they are in.

use egui::{ScrollArea, Ui};

use super::{Dialog, decide};
use crate::field::Edit;
use crate::model::competition::Declared;
use crate::model::roster::PilotId;
use crate::ui::action::Actions;
use crate::ui::kit::line::DoubleClickGuard;
use crate::ui::kit::style::TARGET_HEIGHT;
use crate::ui::kit::widgets;
use crate::ui::shown::Shown;
use crate::words::{self, Words, say};

/// What the window and the dialog need above and below the names.
const FRAME_HEIGHT: f32 = 300.0;

pub struct MarkAll {
    state: Declared,
    /// Each with their tick.
    pilots: Vec<(PilotId, bool)>,
    /// The inner `None` is a vehicle that is not one of the competition's.
    vehicle: Option<Option<String>>,
    /// The click that opened the dialog must not also confirm it.
    guard: Option<DoubleClickGuard>,
}

impl MarkAll {
    pub fn new(state: Declared, pilots: Vec<PilotId>) -> Self {
        Self { state, pilots: pilots.into_iter().map(|id| (id, true)).collect(), vehicle: None, guard: None }
    }

    fn names(&mut self, ui: &mut Ui, shown: &Shown) {
        let height = (ui.ctx().content_rect().height() - FRAME_HEIGHT).max(120.0);
        let list = ScrollArea::vertical().id_salt("names").auto_shrink([false, true]);
        ui.spacing_mut().item_spacing.y = 0.0;
        list.max_height(height).min_scrolled_height(height).show_rows(
            ui,
            TARGET_HEIGHT,
            self.pilots.len(),
            |ui, visible| {
                for (id, ticked) in &mut self.pilots[visible] {
                    let Some(row) = shown.rows.get(id) else { continue };
                    let status = egui::RichText::new(words::pilots::status(row, shown.at))
                        .color(row.colour(shown.palette));
                    widgets::split_row(
                        ui,
                        |ui| _ = ui.label(status.size(13.0)),
                        |ui| _ = ui.checkbox(ticked, &row.label),
                    );
                }
            },
        );
    }

    fn choose_vehicle(&mut self, ui: &mut Ui, shown: &Shown) {
        ui.label(say!("mark-all-which-vehicle"));
        ui.horizontal_wrapped(|ui| {
            for vehicle in shown.day.competition().vehicles() {
                ui.radio_value(&mut self.vehicle, Some(Some(vehicle.name.clone())), &vehicle.name);
            }
            ui.radio_value(&mut self.vehicle, Some(None), say!("mark-all-other-vehicle"));
        });
    }
}

impl Dialog for MarkAll {
    fn title(&self) -> String {
        say!("mark-all-title", state = self.state.words())
    }

    fn width(&self) -> f32 {
        420.0
    }

    fn show(&mut self, ui: &mut Ui, shown: &Shown, out: &mut Actions) -> bool {
        if self.guard.is_none() {
            self.guard.insert(DoubleClickGuard::default()).lets_pass(ui);
        }
        if self.pilots.len() > 1 {
            widgets::hint(ui, say!("mark-all-hint"));
        }
        ui.scope(|ui| self.names(ui, shown));
        let mut rows = self.pilots.iter().filter_map(|(id, _)| shown.view.get(id));
        let asks = self.state == Declared::InVehicle && rows.any(|row| shown.day.must_ask_which_vehicle(row));
        if asks {
            self.choose_vehicle(ui, shown);
        }
        let pilots: Vec<PilotId> =
            self.pilots.iter().filter(|(_, ticked)| *ticked).map(|(id, _)| id.clone()).collect();
        let words = say!("mark-all-confirm", count = pilots.len(), state = self.state.words());
        let ready = !pilots.is_empty() && (!asks || self.vehicle.is_some());
        match decide(ui, widgets::main_button(&words, shown.palette), ready, &say!("mark-all-cancel")) {
            Some(true) if self.guard.as_mut().is_some_and(|guard| guard.lets_pass(ui)) => {
                out.edit(match self.vehicle.take().flatten() {
                    Some(vehicle) => Edit::Board { pilots, vehicle, insist: false },
                    None => Edit::Declare { pilots, state: self.state, insist: false },
                });
                false
            }
            decision => decision != Some(false),
        }
    }
}
