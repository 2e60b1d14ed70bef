//! Before launch: whose tracker is not heard, with one click each to pair one or to strike the pilot off.

use egui::Ui;

use super::{answer_clicks, pilot_line};
use crate::field::{Edit, Row};
use crate::model::competition::Declared;
use crate::model::roster::PilotId;
use crate::ui::action::{Actions, Form};
use crate::ui::dialogs::pairing;
use crate::ui::kit::{controls, widgets};
use crate::ui::shown::Shown;
use crate::words::{self, say};

/// More would be no check that anyone goes through.
const MOST_NAMED: usize = 300;

#[derive(Default)]
pub struct LaunchCheck {
    /// Under the pointer these stay, settled or not, so that no click lands on the next pilot.
    named: Vec<PilotId>,
    is_pointed_at: bool,
}

fn is_open(row: &Row, shown: &Shown) -> bool {
    !row.has_flown && row.tracker_is_missing(shown.at)
}

impl LaunchCheck {
    pub fn show(&mut self, ui: &mut Ui, shown: &Shown, out: &mut Actions) {
        if !shown.view.has_list {
            return;
        }
        let open: Vec<&Row> = shown.view.pilots().filter(|row| is_open(row, shown)).collect();
        if !self.is_pointed_at {
            self.named = open.iter().take(MOST_NAMED).map(|row| row.pilot.id.clone()).collect();
        }
        ui.horizontal(|ui| {
            controls::heading(ui, say!("launch-check-title"));
            widgets::hint(ui, say!("launch-check-count", count = open.len()));
        });
        let lacks_device = |row: &Row| row.pilot.devices.is_empty() && !row.is_confirmed();
        let mut kept = self.named.iter().filter_map(|id| shown.view.get(id));
        if shown.view.pilots().any(lacks_device) || kept.any(|row| row.pilot.devices.is_empty()) {
            ui.horizontal(|ui| pairing::by_name_control(ui, shown, out));
        }
        let rows = ui.scope(|ui| {
            ui.spacing_mut().item_spacing = egui::vec2(2.0, 1.0);
            for row in self.named.iter().filter_map(|id| shown.view.get(id)) {
                ui.push_id(&row.pilot.id, |ui| show_row(ui, row, shown, out));
            }
        });
        self.is_pointed_at = ui.rect_contains_pointer(rows.response.rect);
        if open.len() > MOST_NAMED {
            widgets::hint(ui, say!("launch-check-more", count = open.len() - MOST_NAMED));
        }
    }
}

fn show_row(ui: &mut Ui, row: &Row, shown: &Shown, out: &mut Actions) {
    let (id, pilot, is_open) = (&row.pilot.id, row.label.as_str(), is_open(row, shown));
    let (value, colour) = match row.last_heard {
        _ if row.is_confirmed() => (words::pilots::status(row, shown.at), shown.palette.safe),
        _ if !is_open => (say!("launch-check-heard"), shown.palette.safe),
        Some((time, _)) => (shown.short_clock(time), shown.palette.caution),
        // The heading says that they are not heard, and the name needs the room.
        None => (String::new(), shown.palette.secondary),
    };
    let mut response = None;
    let buttons = |ui: &mut Ui| {
        if !is_open {
            return;
        }
        let absent = say!("launch-check-absent-name", pilot = pilot);
        ui.spacing_mut().button_padding.x = 4.0;
        if widgets::quiet_button(ui, &say!("launch-check-absent"))
            .accessible_name(&absent)
            .on_hover_text(&absent)
            .clicked()
        {
            out.edit(Edit::Declare { pilots: vec![id.clone()], state: Declared::DidNotFly, insist: false });
        }
        let (pair, button) = if row.pilot.devices.is_empty() {
            (say!("launch-check-pair", pilot = pilot), say!("pilots-pair"))
        } else {
            (say!("launch-check-swap-name", pilot = pilot), say!("launch-check-swap"))
        };
        if widgets::quiet_button(ui, &button).accessible_name(&pair).on_hover_text(&pair).clicked() {
            out.open(Form::PairPilot(id.clone()));
        }
    };
    widgets::split_row(ui, buttons, |ui| response = Some(pilot_line(row, &value, colour, shown).show(ui)));
    if let Some(response) = response {
        let response = response.on_hover_ui(|ui| {
            _ = ui.label(match row.last_heard {
                Some((time, _)) => say!("launch-check-last", time = shown.short_clock(time)),
                None => words::pilots::provenance(row, shown.at),
            })
        });
        answer_clicks(&response, row, shown, out);
    }
}
