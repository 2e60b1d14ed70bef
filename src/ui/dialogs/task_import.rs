//! Takes a task from a file that holds several, or from pasted QR text.

use egui::{ScrollArea, TextEdit, Ui};

use super::{Dialog, decide, importing};
use crate::formats::tasks::{self, Offered};
use crate::formats::text::Parsed;
use crate::ui::action::Actions;
use crate::ui::kit::line::Line;
use crate::ui::kit::widgets;
use crate::ui::shown::Shown;
use crate::words::say;

pub struct TaskImport(Parsed<Vec<Offered>>);

impl TaskImport {
    pub fn new(offered: Parsed<Vec<Offered>>) -> Self {
        Self(offered)
    }
}

impl Dialog for TaskImport {
    fn title(&self) -> String {
        say!("task-choose-title")
    }

    fn width(&self) -> f32 {
        400.0
    }

    fn show(&mut self, ui: &mut Ui, shown: &Shown, out: &mut Actions) -> bool {
        importing::warning_list(ui, &self.0.warnings);
        for offered in &self.0.data {
            let name = match offered.task.name.as_str() {
                "" => say!("day-task", number = offered.number),
                name => name.to_owned(),
            };
            let facts = [
                offered.opened.map(|opened| shown.local(opened, "%Y-%m-%d")),
                Some(say!("task-choose-points", count = offered.task.turnpoints.len())),
                offered.is_cancelled.then(|| say!("task-choose-cancelled")),
            ];
            let value = facts.into_iter().flatten().collect::<Vec<_>>().join(" · ");
            let colour = shown.palette.secondary;
            if (Line { lead: None, number: "", name: &name, value: &value, colour, selected: false })
                .show(ui)
                .clicked()
            {
                importing::take_task(offered.clone(), Vec::new(), shown, out);
                return false;
            }
        }
        !ui.button(say!("task-choose-none")).clicked()
    }
}

#[derive(Default)]
pub struct PasteTask {
    text: String,
    focused: bool,
    error: Option<String>,
}

impl Dialog for PasteTask {
    fn title(&self) -> String {
        say!("task-paste-title")
    }

    fn width(&self) -> f32 {
        420.0
    }

    fn show(&mut self, ui: &mut Ui, shown: &Shown, out: &mut Actions) -> bool {
        widgets::hint(ui, say!("task-paste-hint"));
        ScrollArea::vertical().id_salt("text").max_height(160.0).show(ui, |ui| {
            let field = TextEdit::multiline(&mut self.text).hint_text(say!("task-paste-example"));
            let field = ui.add(field.desired_width(f32::INFINITY)).accessible_name(say!("task-paste-field"));
            widgets::focus_once(ui, &field, &mut self.focused);
        });
        self.error.iter().for_each(|error| _ = widgets::caution(ui, error));
        let load = widgets::main_button(&say!("task-paste-load"), shown.palette);
        let decision = decide(ui, load, !self.text.trim().is_empty(), &say!("task-paste-cancel"));
        if decision == Some(true) {
            let read = tasks::read_all(self.text.as_bytes());
            self.error = read
                .map(|offered| importing::offer_tasks(offered, shown, out))
                .err()
                .map(|why| why.to_string());
            return self.error.is_some();
        }
        decision.is_none()
    }
}
