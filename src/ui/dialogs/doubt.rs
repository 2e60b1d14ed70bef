//! Asks before a mark that the air speaks against, and shows the evidence.

use egui::{Button, Ui};

use super::{Dialog, decide};
use crate::field::{Edit, Row};
use crate::model::competition::Declared;
use crate::ui::action::Actions;
use crate::ui::kit::widgets;
use crate::ui::shown::Shown;
use crate::words::{self, Words, say};

pub struct Doubt {
    pub state: Declared,
    /// The mark, insisted on.
    pub mark: Edit,
    /// Those whom the air speaks against.
    pub rows: Vec<Row>,
}

impl Dialog for Doubt {
    fn title(&self) -> String {
        say!("doubted-title")
    }

    fn width(&self) -> f32 {
        460.0
    }

    fn show(&mut self, ui: &mut Ui, shown: &Shown, out: &mut Actions) -> bool {
        let (day, at) =
            (shown.review.as_ref().map_or(&shown.live.day, |review| &review.day), shown.edit_time());
        for row in &self.rows {
            widgets::caution(ui, &words::pilots::evidence(row, day, at, &shown.zone, shown.settings.units));
        }
        ui.label(say!("doubted-text"));
        let insist = Button::new(say!("doubted-insist", mark = self.state.words()));
        let decision = decide(ui, insist, true, &say!("doubted-leave"));
        if decision == Some(true) {
            out.edit(self.mark.clone());
        }
        decision.is_none()
    }
}
