//! The full list of alarms; closing a call; putting a caution aside.

use egui::{Label, RichText, Ui};

use super::{Dialog, decide};
use crate::engine::Command;
use crate::model::AlarmKey;
use crate::ui::action::Actions;
use crate::ui::kit::line::DoubleClickGuard;
use crate::ui::kit::{controls, style, widgets};
use crate::ui::menus::alarm::{self, AlarmButton};
use crate::ui::shown::Shown;
use crate::words::{self, say};

const MAX_LISTED: usize = 200;

#[derive(Default)]
pub struct All {
    guard: DoubleClickGuard,
}

impl Dialog for All {
    fn title(&self) -> String {
        say!("alarms-title")
    }

    fn width(&self) -> f32 {
        680.0
    }

    fn show(&mut self, ui: &mut Ui, shown: &Shown, out: &mut Actions) -> bool {
        let (alarms, palette, mut leads_away) = (&shown.live.alarms, shown.palette, false);
        let cautions = || {
            let alarms = alarms.iter().map(|listed| &listed.alarm);
            alarms.filter(|alarm| !alarm.key.kind.is_call() && !alarm.acknowledged && !alarm.put_aside)
        };
        if cautions().count() > 1
            && ui.button(say!("alarms-acknowledge-cautions")).clicked()
            && self.guard.lets_pass(ui)
        {
            cautions().for_each(|alarm| out.send(Command::Acknowledge(alarm.key)));
        }
        for listed in alarms.iter().take(MAX_LISTED) {
            let edge =
                if listed.alarm.key.kind.is_emergency() { palette.danger } else { palette.caution_fill };
            let (title, detail) = alarm::words(listed, shown);
            widgets::card(ui, (!listed.cleared).then_some(edge), |ui| {
                let buttons = |ui: &mut Ui| {
                    for button in alarm::buttons(listed) {
                        if ui.button(button.label()).clicked() && self.guard.lets_pass(ui) {
                            button.press(listed, out);
                            leads_away |= matches!(button, AlarmButton::Show | AlarmButton::Message);
                        }
                    }
                };
                let title = Label::new(RichText::new(title).font(style::bold(style::BODY)));
                widgets::split_row(ui, buttons, |ui| _ = ui.add(title.truncate()));
                widgets::hint(ui, detail);
            });
        }
        if let count @ 1.. = alarms.len().saturating_sub(MAX_LISTED) {
            widgets::caution(ui, &say!("alarms-more", count = count));
        }
        !alarms.is_empty() && !leads_away
    }
}

pub struct Close {
    key: AlarmKey,
    note: String,
    knows_it_repeats: bool,
    focused: bool,
}

impl Close {
    pub fn new(key: AlarmKey) -> Self {
        Self { key, note: String::new(), knows_it_repeats: false, focused: false }
    }
}

impl Dialog for Close {
    fn title(&self) -> String {
        say!("close-alarm-title")
    }

    fn width(&self) -> f32 {
        440.0
    }

    fn show(&mut self, ui: &mut Ui, shown: &Shown, out: &mut Actions) -> bool {
        let live = &shown.live;
        let Some(listed) = live.alarms.iter().find(|listed| listed.alarm.key == self.key) else {
            return false;
        };
        controls::heading(
            ui,
            words::alarms::alarm(&listed.alarm, &live.day, live.now, shown.settings.units).0,
        );
        widgets::hint(ui, say!("close-alarm-hint"));
        let (name, example) = (say!("close-alarm-note"), say!("close-alarm-example"));
        let note = widgets::field(ui, &name, &example, &mut self.note);
        widgets::focus_once(ui, &note, &mut self.focused);
        let repeating = live.day.is_repeating(self.key, live.now);
        if repeating {
            widgets::caution(ui, &say!("close-alarm-repeats"));
            ui.checkbox(&mut self.knows_it_repeats, say!("close-alarm-knows"));
        }
        let ready = !self.note.trim().is_empty() && (self.knows_it_repeats || !repeating);
        let close = widgets::main_button(&say!("close-alarm-button"), shown.palette);
        let decision = decide(ui, close, ready, &say!("close-alarm-keep"));
        if decision == Some(true) {
            out.send(Command::CloseAlarm {
                alarm: self.key,
                seen: live.now,
                while_repeating: repeating,
                note: self.note.trim().to_owned(),
            });
        }
        decision.is_none()
    }
}

pub struct PutAside(pub AlarmKey);

impl Dialog for PutAside {
    fn title(&self) -> String {
        say!("put-aside-title")
    }

    fn width(&self) -> f32 {
        400.0
    }

    fn show(&mut self, ui: &mut Ui, _: &Shown, out: &mut Actions) -> bool {
        ui.label(say!("put-aside-text"));
        let choices = [
            (Some(15), say!("put-aside-quarter")),
            (Some(60), say!("put-aside-hour")),
            (None, say!("put-aside-day")),
        ];
        let mut stays = true;
        ui.horizontal(|ui| {
            for (minutes, text) in choices {
                if ui.button(text).clicked() {
                    out.send(Command::PutAside { alarm: self.0, minutes });
                    stays = false;
                }
            }
        });
        stays
    }
}
