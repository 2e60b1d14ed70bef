//! The task as a QR code and as a file, for the pilots' instruments.

use egui::Ui;

use super::{Shared, controls};
use crate::formats::tasks::xctsk;
use crate::runtime::output::write_file;
use crate::ui::competition::qr;

#[derive(Default)]
pub struct TaskShare(Option<qr::Code>);

impl TaskShare {
    pub fn show(&mut self, ui: &mut Ui, app: &mut Shared) -> bool {
        let Some(course) = app.day.competition().course().cloned() else { return false };
        let text = xctsk::write_qr_text(course.task());
        ui.vertical_centered(|ui| {
            qr::Code::of(&mut self.0, text.clone()).show(ui, "QR code of the task", 400.0)
        });
        if course.task().turnpoints.iter().any(|point| point.sector.is_some()) {
            controls::caution(
                ui,
                "Only SeeYou instruments read sectors and start lines. Others make cylinders of them.",
            );
        }
        let (copy, save) = ui
            .horizontal(|ui| {
                (ui.button("Copy the code's text").clicked(), ui.button("Save as .xctsk…").clicked())
            })
            .inner;
        if copy {
            app.copy("Task", text);
        }
        if save {
            app.save_as("task.xctsk", move |path| {
                write_file(path, |out| Ok(out.write_all(xctsk::write(course.task()).as_bytes())?))
            });
        }
        !save
    }
}
