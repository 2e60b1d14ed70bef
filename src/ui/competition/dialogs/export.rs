//! Writes the day's tracks and results.

use egui::Ui;

use super::{Shared, controls, widgets};
use crate::formats::export::Format;
use crate::runtime::logbook;

#[derive(Default)]
pub struct Export {
    format: Format,
    without_private: bool,
}

impl Export {
    pub fn show(&mut self, ui: &mut Ui, app: &mut Shared) -> bool {
        for format in Format::ALL {
            ui.radio_value(&mut self.format, format, format.label());
        }
        let private = app
            .day
            .devices(app.at)
            .filter(|device| device.reports.until(app.at).any(|(_, report)| !report.online))
            .count();
        if private > 0 {
            controls::caution(
                ui,
                format!(
                    "Online tracking is off on {}. Do not publish those positions.",
                    controls::counted(private, "device")
                ),
            );
            ui.checkbox(&mut self.without_private, "Leave those positions out");
        }
        if !widgets::primary(ui, true, "Choose where to save…").clicked() {
            return true;
        }
        let name = match self.format {
            Format::Igc => "tracks".to_owned(),
            Format::Csv => "pilots.csv".to_owned(),
            format => format!("tracks.{}", format.extension()),
        };
        let (day, view, Self { format, without_private }) =
            (app.day.clone(), app.view.clone(), std::mem::take(self));
        app.save_as(&name, move |path| {
            logbook::save(path, format, day.logbook(&view), without_private).map(drop)
        });
        false
    }
}
