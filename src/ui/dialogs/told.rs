//! What a merge or an import has changed.

use egui::Ui;

use super::Dialog;
use crate::formats::text::printable;
use crate::runtime::Told;
use crate::ui::action::Actions;
use crate::ui::kit::widgets;
use crate::ui::shown::Shown;
use crate::words::say;

impl Dialog for Told {
    fn title(&self) -> String {
        say!("told-title")
    }

    fn width(&self) -> f32 {
        520.0
    }

    fn show(&mut self, ui: &mut Ui, _: &Shown, _: &mut Actions) -> bool {
        ui.label(&self.headline);
        for line in &self.details {
            widgets::hint(ui, printable(line).into_owned());
        }
        let mut read = false;
        widgets::split_row(ui, |ui| read = widgets::primary(ui, true, &say!("told-ok")).clicked(), |_| {});
        !read
    }
}
