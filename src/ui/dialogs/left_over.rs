//! Pilots of earlier days who were never confirmed, and the button that settles each.

use std::time::Duration;

use egui::{Label, RichText, Ui};

use super::Dialog;
use crate::engine::Command;
use crate::field::Edit;
use crate::model::LeftOver;
use crate::ui::action::Actions;
use crate::ui::kit::line::DoubleClickGuard;
use crate::ui::kit::style;
use crate::ui::kit::widgets::{self, Named};
use crate::ui::shown::Shown;
use crate::words::{self, say};

#[derive(Default)]
pub struct NeverConfirmed {
    guard: DoubleClickGuard,
}

impl Dialog for NeverConfirmed {
    fn title(&self) -> String {
        say!("never-confirmed-title")
    }

    fn width(&self) -> f32 {
        520.0
    }

    fn show(&mut self, ui: &mut Ui, shown: &Shown, out: &mut Actions) -> bool {
        let pilots = &shown.live.view.left_over;
        widgets::hint(ui, say!("never-confirmed-hint"));
        for left in pilots {
            widgets::card(ui, None, |ui| pilot(ui, left, &mut self.guard, shown, out));
        }
        if pilots.len() > 1
            && ui.button(say!("never-confirmed-all-safe")).clicked()
            && self.guard.lets_pass(ui)
        {
            settle(pilots, out);
        }
        !pilots.is_empty()
    }
}

fn settle(pilots: &[LeftOver], out: &mut Actions) {
    let settled = pilots.iter().map(|left| (left.day.clone(), left.pilot.clone()));
    out.send(Command::Edit(Edit::Settle(settled.collect())));
}

fn pilot(ui: &mut Ui, left: &LeftOver, guard: &mut DoubleClickGuard, shown: &Shown, out: &mut Actions) {
    let title = RichText::new(format!("{}  {}", left.label, left.phone)).font(style::bold(style::BODY));
    let buttons = |ui: &mut Ui| {
        let name = say!("never-confirmed-named-safe", pilot = left.label.as_str());
        if ui.button(say!("never-confirmed-safe")).named(&name).clicked() && guard.lets_pass(ui) {
            settle(std::slice::from_ref(left), out);
        }
        if let Some((_, position)) =
            left.last_seen.filter(|_| ui.button(say!("never-confirmed-show")).clicked())
        {
            out.show_on_map(position);
        }
    };
    widgets::split_row(ui, buttons, |ui| _ = ui.add(Label::new(title).truncate()));
    widgets::hint(ui, words::days::left_over(left, &shown.zone));
    if let Some((time, _)) = shown.live.view.get(&left.pilot).and_then(|row| row.last_heard)
        && left.last_seen.is_none_or(|(seen, _)| time > seen + Duration::from_hours(1))
    {
        widgets::hint(ui, say!("never-confirmed-heard-again", time = shown.short_clock(time)));
    }
}
