//! The task as a QR code and as a file, for the pilots' instruments.

use egui::Ui;

use super::Dialog;
use crate::formats::tasks::xctsk;
use crate::runtime::output::write_file;
use crate::ui::action::{Actions, Form, Saving};
use crate::ui::kit::{qr, widgets};
use crate::ui::shown::Shown;
use crate::words::say;

/// What the window and the dialog need above and below the code.
const FRAME_HEIGHT: f32 = 250.0;

#[derive(Default)]
pub struct TaskShare(Option<qr::Code>);

impl Dialog for TaskShare {
    fn title(&self) -> String {
        say!("task-share-title")
    }

    fn width(&self) -> f32 {
        420.0
    }

    fn show(&mut self, ui: &mut Ui, shown: &Shown, out: &mut Actions) -> bool {
        let Some(course) = shown.day.competition().course().cloned() else { return false };
        let text = xctsk::write_qr_text(course.task());
        let size = (ui.ctx().content_rect().height() - FRAME_HEIGHT).clamp(200.0, 400.0);
        ui.vertical_centered(|ui| {
            qr::Code::of(&mut self.0, text.clone()).show(ui, &say!("task-share-code"), size)
        });
        if course.task().turnpoints.iter().any(|point| point.sector.is_some()) {
            widgets::caution(ui, &say!("task-share-sectors"));
        }
        let buttons = |ui: &mut Ui| {
            (ui.button(say!("task-share-copy")).clicked(), ui.button(say!("task-share-save")).clicked())
        };
        let (copy, save) = ui.horizontal(buttons).inner;
        if copy {
            out.copy(shown, text);
        }
        if save {
            out.open(Form::Save(Saving::new("task.xctsk", move |path| {
                write_file(path, |file| Ok(file.write_all(xctsk::write(course.task()).as_bytes())?))
            })));
        }
        !save
    }
}
