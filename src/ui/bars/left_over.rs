//! Names the pilots of earlier days who were never confirmed. Only settling them takes it away.

use egui::{Frame, Label, Margin, Panel, RichText, Ui};

use crate::engine::Command;
use crate::model::AlarmKey;
use crate::ui::dialogs::Dialog;
use crate::ui::{Shared, style, widgets};
use crate::words;

const MOST_NAMES: usize = 8;

pub fn show(ui: &mut Ui, app: &mut Shared) {
    let (left_over, palette) = (&app.live.view.left_over, app.palette);
    if left_over.is_empty() {
        return;
    }
    let heading = words::days::left_over_heading(left_over, app.now, &app.zone);
    let text = format!("{heading}: {}", words::names(left_over.iter().map(|left| &left.label), MOST_NAMES));
    let sounds =
        app.live.alarms.iter().any(|each| each.alarm.key == AlarmKey::UNCONFIRMED && each.wants_attention());
    let button = |text: &'static str| widgets::filled(text, palette.caution_fill, palette.on_caution);
    let frame = Frame::new().fill(palette.caution_fill).inner_margin(Margin::symmetric(12, 3));
    Panel::top("left over").frame(frame).show_separator_line(false).show(ui, |ui| {
        widgets::split_row(
            ui,
            |ui| {
                if ui.add(button("Settle…")).clicked() {
                    app.dialog = Some(Dialog::LeftOver);
                }
                if sounds && ui.add(button("Acknowledge")).clicked() {
                    app.send(Command::Acknowledge(AlarmKey::UNCONFIRMED));
                }
            },
            |ui| {
                _ = ui.add(
                    Label::new(RichText::new(text).font(style::bold(style::BODY)).color(palette.on_caution))
                        .truncate(),
                )
            },
        );
    });
}
