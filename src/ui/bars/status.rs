//! The status bar: is the radio alive, is the day being recorded, can an alarm be heard?

use std::time::Duration;

use egui::{Button, Color32, RichText, Ui};
use egui_material_icons::MaterialIcon;
use egui_material_icons::icons::*;

use crate::engine::{Command, Receiver, Snapshot};
use crate::link::port::{Health, Transmit};
use crate::link::spec::ReceiverSpec;
use crate::model::{Time, span_words};
use crate::runtime::Audio;
use crate::ui::Shared;
use crate::ui::action::Action;
use crate::ui::competition;
use crate::ui::dialogs::Dialog;
use crate::ui::theme::Palette;
use crate::ui::widgets::{self, Named, with_icon};
use crate::words::Words;

const MUTE: Duration = Duration::from_secs(10 * 60);

pub fn show(ui: &mut Ui, app: &mut Shared) {
    ui.horizontal(|ui| {
        menu(ui, app);
        let (icon, colour, words) = radio_state(&app.live, app.now, app.palette);
        if chip(ui, icon, colour, &words).on_hover_text(radio_hint(&app.live)).clicked() {
            Action::Connect.run(app);
        }
        recording(ui, app);
        ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), |ui| {
            if widgets::icon_button(ui, ICON_SEARCH, Action::SearchAnything.label()).clicked() {
                Action::SearchAnything.run(app);
            }
            sound(ui, app);
            let aside = app.live.alarms.iter().filter(|listed| listed.alarm.put_aside).count();
            if aside > 0
                && chip(ui, ICON_SNOOZE, app.palette.caution, &format!("{aside} put aside")).clicked()
            {
                app.dialog = Some(Dialog::Alarms);
            }
            app.with_desk(|desk, app| competition::headline::tools(ui, desk, app));
        });
    });
    app.with_desk(|desk, app| competition::headline::show(ui, desk, app));
    for receiver in app.live.receivers.iter() {
        let trouble = receiver.down.as_ref().map(|(_, why)| why.words());
        if let Some(words) = trouble.or(receiver.status.warning.clone()) {
            let which =
                if app.live.receivers.len() > 1 { format!("{}: ", receiver.name) } else { String::new() };
            widgets::caution(ui, &format!("{which}{words}"));
        }
    }
}

fn chip(ui: &mut Ui, icon: MaterialIcon, colour: Color32, text: &str) -> egui::Response {
    ui.add(Button::new(RichText::new(with_icon(icon, text)).color(colour))).named(text)
}

fn menu(ui: &mut Ui, app: &mut Shared) {
    let menu = ui.menu_button(with_icon(ICON_MENU, "Menu"), |ui| {
        for (index, group) in Action::MENU.iter().enumerate() {
            if index > 0 {
                ui.separator();
            }
            for action in *group {
                if ui
                    .add(Button::new(action.label()).shortcut_text(action.keys(ui.ctx()).unwrap_or_default()))
                    .named(action.label())
                    .clicked()
                {
                    action.run(app);
                }
            }
        }
    });
    menu.response.named("Menu");
}

/// "The radio is down" is told apart from "nobody is heard".
fn radio_state(live: &Snapshot, now: Time, palette: &Palette) -> (MaterialIcon, Color32, String) {
    let count =
        |health: Health| live.receivers.iter().filter(|receiver| receiver.status.health == health).count();
    let (listening, down) =
        (count(Health::Listening), live.receivers.iter().filter(|receiver| receiver.down.is_some()).count());
    let last = live.receivers.iter().filter_map(|receiver| Some(live.utc(receiver.last_frame?))).max();
    // Padded with a figure space, so that the bar does not twitch as the seconds count.
    let heard = last.map_or("nothing heard yet".to_owned(), |last| {
        format!("last heard {:\u{2007}>4} ago", span_words(now.since(last)))
    });
    match (listening, down) {
        _ if live.receivers.is_empty() => {
            (ICON_SENSORS_OFF, palette.caution, "No radio: connect one…".to_owned())
        }
        (0, 1..) if live.receivers.iter().all(|receiver| receiver.status.device.is_some()) => {
            (ICON_SENSORS_OFF, palette.danger, "Radio cannot hear FANET".to_owned())
        }
        (0, 1..) => (ICON_SENSORS_OFF, palette.danger, format!("Radio down · {heard}")),
        (_, 1..) => (
            ICON_SENSORS,
            palette.caution,
            format!("{down} of {} radios down · {heard}", live.receivers.len()),
        ),
        (1.., _) if hearing(live).all(|receiver| receiver.status.misses_distress_calls) => {
            (ICON_SENSORS, palette.caution, format!("Positions only, no distress calls · {heard}"))
        }
        (1.., _) if why_cannot_send(live).is_some() => {
            (ICON_SENSORS, palette.text, format!("Listening, cannot send · {heard}"))
        }
        (1.., _) => (ICON_SENSORS, palette.safe, format!("Listening · {heard}")),
        _ if count(Health::Connecting) > 0 => {
            (ICON_SENSORS, palette.caution, "Waiting for the radio".to_owned())
        }
        _ if count(Health::Finished) > 0 => {
            (ICON_SENSORS_OFF, palette.secondary, "The replay has ended".to_owned())
        }
        _ => (ICON_SENSORS_OFF, palette.caution, "Only a GPS: connect a radio…".to_owned()),
    }
}

fn hearing(live: &Snapshot) -> impl Iterator<Item = &Receiver> {
    live.receivers.iter().filter(|receiver| receiver.status.health == Health::Listening)
}

/// `None` also while a radio is starting, and for a replay, which nobody expects to send.
fn why_cannot_send(live: &Snapshot) -> Option<&str> {
    let reasons = hearing(live).map(|receiver| match (&receiver.status.transmit, &receiver.spec) {
        (Transmit::Ready(_), _) | (_, Some(ReceiverSpec::Replay { .. })) => None,
        (Transmit::No(why), _) => (!receiver.status.settling).then_some(why.as_str()),
    });
    reasons.collect::<Option<Vec<_>>>()?.first().copied()
}

fn radio_hint(live: &Snapshot) -> String {
    why_cannot_send(live)
        .map_or_else(|| "Radios and region".to_owned(), |why| format!("{why}. Click for radios and region"))
}

fn recording(ui: &mut Ui, app: &Shared) {
    let (icon, colour, text) = match app.console.journal() {
        _ if app.live.recording_problem().is_some() => (ICON_ERROR, app.palette.danger, "Not recording"),
        Some(_) if !app.live.receivers.is_empty() => (ICON_SAVE, app.palette.secondary, "Recording"),
        _ => return,
    };
    let path = app.console.journal().map(|path| path.display().to_string()).unwrap_or_default();
    ui.label(RichText::new(with_icon(icon, text)).color(colour)).on_hover_text(path);
}

fn sound(ui: &mut Ui, app: &mut Shared) {
    let (audio, muted) = (app.console.audio(), app.live.muted_until);
    let (icon, colour, text) = match (&audio, muted) {
        (Audio::Missing(_), _) => (ICON_VOLUME_OFF, app.palette.caution, "No sound".to_owned()),
        (_, Some(until)) => {
            (ICON_VOLUME_OFF, app.palette.caution, format!("Muted for {}", span_words(until.since(app.now))))
        }
        _ => (ICON_VOLUME_UP, app.palette.text, "Sound".to_owned()),
    };
    let menu = ui.menu_button(RichText::new(with_icon(icon, &text)).color(colour), |ui| {
        ui.set_width(230.0);
        if let Audio::Missing(why) = &audio {
            widgets::caution(ui, &format!("Alarms cannot be heard: {why}"));
        }
        if ui.button(Action::TestAlarm.label()).clicked() {
            Action::TestAlarm.run(app);
        }
        if ui.button(if muted.is_some() { "Sound back on" } else { "Mute for 10 minutes" }).clicked() {
            app.send(Command::Mute(muted.map_or(MUTE, |_| Duration::ZERO)));
        }
        widgets::hint(ui, "A new emergency ends the mute");
    });
    menu.response.named(&text);
}
