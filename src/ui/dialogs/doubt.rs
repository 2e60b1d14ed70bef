//! Asks before a mark that the air speaks against, and shows the evidence.

use egui::Ui;

use super::decide;
use crate::field::{Edit, Row};
use crate::model::competition::Declared;
use crate::model::roster::PilotId;
use crate::ui::{Shared, widgets};
use crate::words::{self, Words};

pub struct Doubt {
    pub state: Declared,
    pub pilots: Vec<PilotId>,
    /// Those of them whom the air speaks against.
    pub rows: Vec<Row>,
}

pub fn show(ui: &mut Ui, doubt: &Doubt, app: &mut Shared) -> bool {
    let (day, at) = (app.review.as_ref().map_or(&app.live.day, |review| &review.day), app.edit_time());
    for row in &doubt.rows {
        widgets::caution(ui, &words::pilots::evidence(row, day, at, &app.zone, app.settings.units));
    }
    ui.label("This mark ends the watch on them. Set it only if someone has seen them or spoken to them.");
    let insist = egui::Button::new(format!("Mark as “{}” anyway", doubt.state.words()));
    let decision = decide(ui, insist, true, "Leave it");
    if decision == Some(true) {
        app.edit(Edit::Declare { pilots: doubt.pilots.clone(), state: doubt.state, insist: true });
    }
    decision.is_none()
}
