//! The full list of alarms; closing a call; putting a caution aside.

use egui::{Label, RichText, Ui};

use super::decide;
use crate::engine::Command;
use crate::model::AlarmKey;
use crate::ui::bars::alarms::{actions, words};
use crate::ui::{Shared, style, widgets};

const MAX_LISTED: usize = 200;

pub fn list(ui: &mut Ui, app: &mut Shared) -> bool {
    let live = app.live.clone();
    let cautions = || {
        live.alarms.iter().filter(|listed| {
            !listed.alarm.key.kind.is_call() && !listed.alarm.acknowledged && !listed.alarm.put_aside
        })
    };
    if cautions().count() > 1 && ui.button("Acknowledge all but the calls for help").clicked() {
        cautions().for_each(|listed| app.send(Command::Acknowledge(listed.alarm.key)));
    }
    for listed in live.alarms.iter().take(MAX_LISTED) {
        let edge =
            if listed.alarm.key.kind.is_emergency() { app.palette.danger } else { app.palette.caution_fill };
        let (title, detail) = words(listed, app);
        widgets::card(ui, (!listed.cleared).then_some(edge), |ui| {
            let buttons =
                |ui: &mut Ui| actions(ui, app, listed, &mut |ui, text, _| ui.button(text).clicked());
            widgets::split_row(ui, buttons, |ui| {
                _ = ui.add(Label::new(RichText::new(title).font(style::bold(style::BODY))).truncate())
            });
            widgets::hint(ui, detail);
        });
    }
    if live.alarms.len() > MAX_LISTED {
        widgets::caution(
            ui,
            &format!("{} more follow as these are dealt with", live.alarms.len() - MAX_LISTED),
        );
    }
    !live.alarms.is_empty()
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

pub fn close(ui: &mut Ui, state: &mut Close, app: &mut Shared) -> bool {
    let live = app.live.clone();
    let Some(listed) = live.alarms.iter().find(|listed| listed.alarm.key == state.key) else { return false };
    ui.label(
        RichText::new(crate::words::alarms::alarm(&listed.alarm, &live.day, live.now, app.settings.units).0)
            .font(style::bold(style::BODY)),
    );
    widgets::hint(ui, "Say how it ended. The note goes into the day's record and the incident report.");
    let note = widgets::field(ui, "How it ended", "Such as: reached by phone, not hurt", &mut state.note);
    widgets::focus_once(ui, &note, &mut state.focused);
    let repeating = live.day.is_repeating(state.key, live.now);
    if repeating {
        widgets::caution(
            ui,
            "The device is still sending this call. If you close it, the alarm stays off until the device sends something else.",
        );
        ui.checkbox(&mut state.knows_it_repeats, "I know that the device is still calling");
    }
    let ready = !state.note.trim().is_empty() && (state.knows_it_repeats || !repeating);
    let decision = decide(ui, widgets::main_button("Close alarm", app.palette), ready, "Keep it open");
    if decision == Some(true) {
        app.send(Command::CloseAlarm {
            alarm: state.key,
            seen: live.now,
            while_repeating: repeating,
            note: state.note.trim().to_owned(),
        });
    }
    decision.is_none()
}

pub fn put_aside(ui: &mut Ui, key: AlarmKey, app: &mut Shared) -> bool {
    ui.label(
        "It leaves the bar and makes no sound. The status bar counts it, and brings it back with a click.",
    );
    let buttons = ui.horizontal(|ui| {
        let choices = [(Some(15), "For 15 minutes"), (Some(60), "For an hour"), (None, "For the day")];
        choices
            .into_iter()
            .fold(None, |chosen, (minutes, text)| ui.button(text).clicked().then_some(minutes).or(chosen))
    });
    buttons.inner.inspect(|minutes| app.send(Command::PutAside { alarm: key, minutes: *minutes })).is_none()
}
