//! Takes a task from a file that holds several, or from pasted QR text.

use egui::{ScrollArea, TextEdit, Ui};

use super::{Desk, Dialog, Shared, controls, warning_list};
use crate::formats::tasks::{self, Offered};
use crate::formats::text::Parsed;
use crate::ui::competition::task::set_task;
use crate::ui::widgets;

pub struct TaskImport(Parsed<Vec<Offered>>);

impl TaskImport {
    pub fn new(offered: Parsed<Vec<Offered>>) -> Self {
        Self(offered)
    }

    /// A lone task is taken at once.
    pub fn offer(mut offered: Parsed<Vec<Offered>>, desk: &mut Desk, app: &mut Shared) {
        if offered.data.len() > 1 {
            desk.queue(Dialog::TaskImport(Self(offered)));
        } else if let Some(only) = offered.data.pop() {
            let what = format!("Task of {} points loaded", only.task.turnpoints.len());
            set_task(app, only, None);
            desk.report(app, what, offered.warnings);
        }
    }

    pub fn show(&mut self, ui: &mut Ui, app: &mut Shared) -> bool {
        warning_list(ui, &self.0.warnings);
        for offered in &self.0.data {
            let name = Some(offered.task.name.clone())
                .filter(|name| !name.is_empty())
                .unwrap_or(format!("Task {}", offered.number));
            let date = offered
                .opened
                .map(|opened| format!(", {}", app.local(opened, "%Y-%m-%d")))
                .unwrap_or_default();
            let state = if offered.is_cancelled { ", cancelled" } else { "" };
            if ui.button(format!("{name}{date}, {} points{state}", offered.task.turnpoints.len())).clicked() {
                set_task(app, offered.clone(), None);
                return false;
            }
        }
        !ui.button("None of these").clicked()
    }
}

#[derive(Default)]
pub struct PasteTask {
    text: String,
    error: Option<String>,
}

impl PasteTask {
    pub fn show(&mut self, ui: &mut Ui, desk: &mut Desk, app: &mut Shared) -> bool {
        widgets::hint(ui, "Scan the task's QR code with a phone and paste its text");
        ScrollArea::vertical().id_salt("text").max_height(160.0).show(ui, |ui| {
            ui.add(TextEdit::multiline(&mut self.text).hint_text("XCTSK:…").desired_width(f32::INFINITY))
                .accessible_name("Task text");
        });
        if widgets::primary(ui, !self.text.trim().is_empty(), "Load task").clicked() {
            self.error = tasks::read_all(self.text.as_bytes())
                .map(|offered| TaskImport::offer(offered, desk, app))
                .err()
                .map(|error| error.to_string());
            return self.error.is_some();
        }
        self.error.iter().for_each(|error| controls::caution(ui, error));
        true
    }
}
