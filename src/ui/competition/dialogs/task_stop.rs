//! Stops the task, then offers the roll call.

use egui::{DragValue, Grid, Ui};

use super::{Shared, widgets};
use crate::field::Edit;
use crate::model::task::TaskStop;
use crate::ui::dialogs::decide;
use crate::ui::panels::Tab;

pub struct StopTask {
    score_back_min: u32,
    announced_min_ago: u32,
    is_stopped: bool,
}

impl StopTask {
    pub fn new() -> Self {
        Self { score_back_min: 5, announced_min_ago: 0, is_stopped: false }
    }

    pub fn show(&mut self, ui: &mut Ui, app: &mut Shared) -> bool {
        let main_button = |text| widgets::main_button(text, app.palette);
        if self.is_stopped {
            ui.label("The task is stopped, but the pilots have not been told. A roll call sends the news and shows whose device has confirmed it.");
            let decision = decide(ui, main_button("Call the roll…"), true, "Not now");
            if decision == Some(true) {
                app.open_tab(Tab::RollCall);
            }
            return decision.is_none();
        }
        ui.label(
            "Progress freezes, except for pilots who have finished the speed section. Nothing is sent yet.",
        );
        Grid::new("stop").show(ui, |ui| {
            for (label, minutes, unit) in [
                ("Announced", &mut self.announced_min_ago, " min ago"),
                ("Score-back time", &mut self.score_back_min, " min"),
            ] {
                let label = ui.label(label);
                ui.add(DragValue::new(minutes).range(0..=600).speed(0.1).suffix(unit)).labelled_by(label.id);
                ui.end_row();
            }
        });
        widgets::hint(
            ui,
            "Score-back: the last minutes before the announcement do not count, so that nobody gains by flying on.",
        );
        let decision = decide(ui, main_button("Stop the task now"), true, "Cancel");
        if decision == Some(true) {
            let announced = if app.review.is_some() { app.at } else { app.now };
            let announced = announced.plus_ms(-i64::from(self.announced_min_ago) * 60_000);
            app.edit(Edit::StopTask(TaskStop { announced, score_back_min: self.score_back_min }));
            self.is_stopped = true;
        }
        decision != Some(false)
    }
}
