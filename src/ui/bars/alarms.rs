//! The alarm bar. It is the topmost strip, so that no menu or dialog can cover it, and it always
//! shows the present, whatever the map shows.

use egui::{Button, Color32, Frame, Label, Margin, Panel, RichText, Stroke, Ui, vec2};

use crate::engine::{Command, Listed, OwnCall, Snapshot};
use crate::model::{AlarmKey, span_words};
use crate::ui::dialogs::Dialog;
use crate::ui::shared::STALLED_AFTER;
use crate::ui::style::{self, ALARM, ALARM_TARGET_HEIGHT};
use crate::ui::widgets::{Named, split_row};
use crate::ui::{Shared, widgets};
use crate::words::Words;

const ROW_HEIGHT: f32 = ALARM_TARGET_HEIGHT + 8.0;

const BUTTON_WIDTH: f32 = 108.0;

#[derive(Clone, Copy)]
struct Colours {
    fill: Color32,
    text: Color32,
}

/// `real` is the real station while the demo is on screen.
pub fn show(ui: &mut Ui, app: &mut Shared, real: Option<&Snapshot>) {
    let (live, palette) = (app.live.clone(), app.palette);
    let danger = Colours { fill: palette.danger_fill, text: palette.on_danger };
    let caution = Colours { fill: palette.caution_fill, text: palette.on_caution };
    // Those of earlier days have a bar of their own.
    let is_shown = |listed: &&Listed| !listed.alarm.put_aside && listed.alarm.key != AlarmKey::UNCONFIRMED;
    let listed: Vec<&Listed> = live.alarms.iter().filter(is_shown).collect();
    // Each emergency gets a row where there is room; the rest are counted.
    let room = if ui.available_height() > 900.0 { 3 } else { 2 };
    let rows = listed
        .iter()
        .filter(|listed| listed.alarm.key.kind.is_emergency() || listed.wants_attention())
        .count()
        .clamp(1, room);
    Panel::top("alarms").frame(Frame::NONE).default_size(0.0).min_size(0.0).show_separator_line(false).show(
        ui,
        |ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            if app.is_stalled() {
                let detail = format!(
                    "Nothing new for {}, and it should be under {}. Restart the program",
                    span_words(app.now.since(live.now)),
                    span_words(STALLED_AFTER)
                );
                strip(ui, danger, "The station has stalled: this picture is old", &detail, |_| {});
            }
            if let Some((real, listed)) = real.and_then(|real| {
                Some((real, real.alarms.iter().find(|listed| !listed.cleared && !listed.alarm.put_aside)?))
            }) {
                let (title, detail) =
                    crate::words::alarms::alarm(&listed.alarm, &real.day, real.now, app.settings.units);
                let colours = if listed.alarm.key.kind.is_emergency() { danger } else { caution };
                strip(ui, colours, &format!("REAL, not the demo. {title}"), &detail, |ui| {
                    app.wants_demo = action(ui, colours, "Leave the demo now", true).then_some(false)
                });
            }
            own_call(ui, app, danger);
            for (index, each) in listed.iter().take(rows).enumerate() {
                let colours = match each.alarm.key.kind.is_emergency() {
                    _ if each.cleared => Colours { fill: palette.raised, text: palette.text },
                    true => danger,
                    false => caution,
                };
                let (title, detail) = words(each, app);
                strip(ui, colours, &title, &detail, |ui| {
                    actions(ui, app, each, &mut |ui, text, main| action(ui, colours, text, main));
                    // Leftmost, so that no button moves when it comes or goes.
                    if index + 1 == rows
                        && listed.len() > rows
                        && action(ui, colours, &format!("{} more…", listed.len() - rows), false)
                    {
                        app.dialog = Some(Dialog::Alarms);
                    }
                });
            }
        },
    );
}

pub fn words(listed: &Listed, app: &Shared) -> (String, String) {
    let (alarm, day) = (&listed.alarm, &app.live.day);
    let (title, detail) = crate::words::alarms::alarm(alarm, day, app.now, app.settings.units);
    let since = app.local(
        alarm.since,
        if app.local(alarm.since, "%F") == app.local(app.now, "%F") { "%H:%M" } else { "%-d %b %H:%M" },
    );
    let title = match (listed.cleared, alarm.acknowledged) {
        (true, _) => format!("Cleared. {title}"),
        (_, true) => format!("{title} (acknowledged)"),
        _ => title,
    };
    (title, format!("Since {since}. {detail}"))
}

/// An alarm's buttons, from right to left. `button` draws one and says whether it was clicked.
pub fn actions(
    ui: &mut Ui,
    app: &mut Shared,
    listed: &Listed,
    button: &mut dyn FnMut(&mut Ui, &str, bool) -> bool,
) {
    let key = listed.alarm.key;
    if key.kind.is_call() && listed.alarm.acknowledged {
        if button(ui, "Close…", false) {
            app.dialog = Some(Dialog::close_alarm(key));
        }
    } else if listed.alarm.put_aside {
        if button(ui, "Bring back", false) {
            app.send(Command::PutAside { alarm: key, minutes: Some(0) });
        }
    } else if listed.alarm.acknowledged {
        if button(ui, "Put aside…", false) {
            app.dialog = Some(Dialog::PutAside(key));
        }
    } else if button(ui, if listed.cleared { "Seen" } else { "Acknowledge" }, true) {
        app.send(Command::Acknowledge(key));
    }
    if let Some(device) = key.device {
        if let Some(address) = device.address().filter(|_| button(ui, "Reply", false)) {
            app.go_live();
            app.write_to(Some(address));
        }
        if button(ui, "Show", false) {
            app.dialog.take_if(|dialog| matches!(dialog, Dialog::Alarms));
            app.go_live();
            app.show_device(device);
        }
    } else if key == AlarmKey::RECEIVER && !listed.cleared && button(ui, "Radios…", false) {
        app.dialog = Some(Dialog::connect());
    }
}

fn own_call(ui: &mut Ui, app: &mut Shared, colours: Colours) {
    let Some((beacon, call)) = app.live.beacon.zip(app.live.own_call.clone()) else { return };
    let what = beacon.state.name().to_lowercase();
    let (title, detail) = match call {
        OwnCall::OffTheAir(why) => (
            format!("YOUR CALL IS NOT ON THE AIR: {what}"),
            format!("{}. It goes out as soon as that is fixed", why.words()),
        ),
        OwnCall::Handed(ago) => (
            format!("YOU ARE CALLING FOR HELP: {what}"),
            format!(
                "From {}. Last handed to the radio {} ago. Nobody can confirm it: phone the emergency services too",
                beacon.position,
                span_words(ago + app.now.since(app.live.now))
            ),
        ),
        OwnCall::WaitingForRadio => {
            (format!("YOUR CALL IS WAITING FOR THE RADIO: {what}"), format!("From {}", beacon.position))
        }
    };
    strip(ui, colours, &title, &detail, |ui| {
        if action(ui, colours, "Stop calling…", true) {
            app.dialog = Some(Dialog::StopCalling);
        }
    });
}

fn strip(ui: &mut Ui, colours: Colours, title: &str, detail: &str, buttons: impl FnOnce(&mut Ui)) {
    let shown = Frame::new().fill(colours.fill).inner_margin(Margin::symmetric(12, 4)).show(ui, |ui| {
        ui.spacing_mut().interact_size.y = ROW_HEIGHT - 8.0;
        split_row(ui, buttons, |ui| {
            let icon = egui_material_icons::icons::ICON_WARNING.rich_text().size(28.0).color(colours.text);
            ui.label(icon);
            ui.vertical(|ui| {
                ui.add_space(2.0);
                ui.add(
                    Label::new(RichText::new(title).font(style::bold(ALARM)).color(colours.text)).truncate(),
                );
                ui.add(Label::new(RichText::new(detail).color(colours.text)).truncate());
            });
        });
    });
    ui.painter().hline(
        shown.response.rect.x_range(),
        shown.response.rect.bottom() - 0.5,
        Stroke::new(1.0, colours.text.gamma_multiply(0.4)),
    );
}

fn action(ui: &mut Ui, colours: Colours, text: &str, main: bool) -> bool {
    let button: Button = if main {
        widgets::filled(text, colours.fill, colours.text)
    } else {
        widgets::filled(text, colours.text, colours.fill)
    };
    // One width for all, so that no button moves when another changes its word.
    let size = vec2(BUTTON_WIDTH, ALARM_TARGET_HEIGHT);
    let response = ui
        .add_sized(
            size.max(vec2(8.0 * text.chars().count() as f32, 0.0)),
            button.stroke(Stroke::new(1.5, colours.text)),
        )
        .named(text);
    if response.has_focus() {
        ui.painter().rect_stroke(
            response.rect.expand(2.0),
            8,
            Stroke::new(2.0, colours.text),
            egui::StrokeKind::Outside,
        );
    }
    response.clicked()
}
