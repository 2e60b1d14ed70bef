//! The organiser's dialogs. None is modal, and none covers the alarm bar.

mod export;
mod pairing;
mod phoned;
mod pilot_form;
mod roster_import;
mod task_import;
mod task_share;
mod task_stop;
mod vehicle_form;

use egui::{ScrollArea, Ui};

pub use export::Export;
pub use pairing::Pairing;
pub use phoned::PhonedPosition;
pub use pilot_form::PilotForm;
pub use roster_import::RosterImport;
pub use task_import::{PasteTask, TaskImport};
pub use task_share::TaskShare;
pub use task_stop::StopTask;
pub use vehicle_form::VehicleForm;

use super::pilot::Card;
use super::{Desk, controls};
use crate::ui::{Shared, dialogs, widgets};

pub(super) enum Dialog {
    Card(Card),
    Export(Export),
    Pairing(Pairing),
    PasteTask(PasteTask),
    Phoned(PhonedPosition),
    PilotForm(PilotForm),
    RosterImport(RosterImport),
    StopTask(StopTask),
    TaskImport(TaskImport),
    TaskShare(TaskShare),
    Vehicle(VehicleForm),
    /// What was imported, and what was skipped on the way.
    Warnings(String, Vec<String>),
}

impl Dialog {
    fn title_and_width(&self) -> (&str, f32) {
        match self {
            Self::Card(card) => (&card.name, 380.0),
            Self::Export(_) => ("Export the day", 420.0),
            Self::Pairing(_) => ("Pair devices with pilots", 620.0),
            Self::PasteTask(_) => ("Paste a task", 420.0),
            Self::Phoned(_) => ("Phoned-in position", 380.0),
            Self::PilotForm(_) => ("Pilot", 360.0),
            Self::RosterImport(_) => ("Import a pilot list", 760.0),
            Self::StopTask(_) => ("Stop the task", 400.0),
            Self::TaskImport(_) => ("Choose a task", 400.0),
            Self::TaskShare(_) => ("Hand out the task", 440.0),
            Self::Vehicle(_) => ("Vehicle", 360.0),
            Self::Warnings(what, _) => (what, 520.0),
        }
    }

    /// False once it is closed.
    pub fn show(&mut self, desk: &mut Desk, app: &mut Shared) -> bool {
        let (title, width) = self.title_and_width();
        let (title, room) = (title.to_owned(), app.dialog_area);
        match self {
            Self::Card(card) => {
                app.dialog_area.min.x = (card.panel_left - width - 60.0).max(room.left());
                app.dialog_area.set_width(width + 60.0);
            }
            // It goes with a click on the map, so it stands at the side.
            Self::Phoned(_) => app.dialog_area.set_width(width + 60.0),
            _ => {}
        }
        let stays = dialogs::window(app, &title, width, |ui, app| self.body(ui, desk, app));
        app.dialog_area = room;
        stays
    }

    fn body(&mut self, ui: &mut Ui, desk: &mut Desk, app: &mut Shared) -> bool {
        match self {
            Self::Card(dialog) => dialog.show(ui, desk, app),
            Self::Export(dialog) => dialog.show(ui, app),
            Self::Pairing(dialog) => dialog.show(ui, app),
            Self::PasteTask(dialog) => dialog.show(ui, desk, app),
            Self::Phoned(dialog) => dialog.show(ui, app),
            Self::PilotForm(dialog) => dialog.show(ui, app),
            Self::RosterImport(dialog) => dialog.show(ui, desk, app),
            Self::StopTask(dialog) => dialog.show(ui, app),
            Self::TaskImport(dialog) => dialog.show(ui, app),
            Self::TaskShare(dialog) => dialog.show(ui, app),
            Self::Vehicle(dialog) => dialog.show(ui, app),
            Self::Warnings(_, warnings) => {
                warning_list(ui, warnings);
                !ui.button("OK").clicked()
            }
        }
    }
}

fn warning_list(ui: &mut Ui, warnings: &[String]) {
    const MOST: usize = 200;
    ScrollArea::vertical().id_salt("warnings").max_height(110.0).show(ui, |ui| {
        warnings.iter().take(MOST).for_each(|warning| controls::caution(ui, warning));
        if warnings.len() > MOST {
            controls::caution(ui, format!("and {} more", warnings.len() - MOST));
        }
    });
}
