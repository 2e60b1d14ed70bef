//! Pilots of earlier days who were never confirmed, and the button that settles each.

use egui::{Label, RichText, Ui};

use crate::engine::Command;
use crate::field::Edit;
use crate::model::LeftOver;
use crate::ui::widgets::{self, Named};
use crate::ui::{Shared, style};
use crate::words;

pub fn show(ui: &mut Ui, app: &mut Shared) -> bool {
    let live = app.live.clone();
    let settle = |app: &Shared, pilots: &[LeftOver]| {
        app.send(Command::Edit(Edit::Settle(
            pilots.iter().map(|left| (left.day.clone(), left.pilot.clone())).collect(),
        )));
    };
    widgets::hint(ui, "They flew, and nobody recorded that they were down and well. Reach each of them.");
    for left in &live.view.left_over {
        widgets::card(ui, None, |ui| {
            let title = format!("{}  {}", left.label, left.phone);
            widgets::split_row(
                ui,
                |ui| {
                    if ui.button("Is safe").named(&format!("{} is safe", left.label)).clicked() {
                        settle(app, std::slice::from_ref(left));
                    }
                    if let Some((_, position)) = left.last_seen.filter(|_| ui.button("Show").clicked()) {
                        app.show_on_map(position);
                    }
                },
                |ui| _ = ui.add(Label::new(RichText::new(title).font(style::bold(style::BODY))).truncate()),
            );
            widgets::hint(ui, words::days::left_over(left, &app.zone));
            if let Some((time, _)) =
                live.view.get(&left.pilot).and_then(|row| row.last_heard).filter(|(time, _)| {
                    left.last_seen.is_none_or(|(seen, _)| *time > seen + std::time::Duration::from_hours(1))
                })
            {
                widgets::hint(ui, format!("Their device was heard again at {}", app.local(time, "%H:%M")));
            }
        });
    }
    if live.view.left_over.len() > 1 && ui.button("All of them are safe").clicked() {
        settle(app, &live.view.left_over);
    }
    !live.view.left_over.is_empty()
}
