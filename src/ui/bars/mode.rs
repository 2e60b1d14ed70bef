//! A labelled frame round the map whenever it shows anything but the real present.

use egui::{Frame, Label, Margin, Panel, RichText, Stroke, StrokeKind, Ui};

use crate::model::span_words;
use crate::ui::action::Action;
use crate::ui::{Shared, style, widgets};

pub fn show(ui: &mut Ui, app: &mut Shared, map: impl FnOnce(&mut Ui, &mut Shared)) {
    let words = match &app.review {
        Some(review) => {
            format!("NOT LIVE  ·  {}  ·  {}", app.local(app.at, "%-d %b %Y, %H:%M:%S"), review.name)
        }
        None if !app.is_live() => {
            format!("NOT LIVE  ·  {}, which is {} ago", app.clock(app.at), span_words(app.now.since(app.at)))
        }
        None if app.is_demo => "DEMO  ·  A simulated day. Nothing is transmitted or saved".to_owned(),
        None => return map(ui, app),
    };
    let (fill, text) =
        (if app.is_live() { app.palette.weather } else { app.palette.selection }, app.palette.surface);
    let whole = ui.available_rect_before_wrap();
    Panel::top("mode")
        .frame(Frame::new().fill(fill).inner_margin(Margin::symmetric(10, 3)))
        .show_separator_line(false)
        .show(ui, |ui| {
            let leave = |ui: &mut Ui| match app.is_live() {
                true => {
                    app.wants_demo = ui
                        .add(widgets::filled("Leave the demo", fill, text))
                        .clicked()
                        .then_some(false)
                        .or(app.wants_demo)
                }
                false if ui.add(widgets::filled(Action::GoLive.label(), fill, text)).clicked() => {
                    app.go_live()
                }
                false => {}
            };
            widgets::split_row(ui, leave, |ui| {
                _ = ui.add(
                    Label::new(RichText::new(words).font(style::bold(style::BODY)).color(text)).truncate(),
                )
            });
        });
    map(ui, app);
    ui.painter().rect_stroke(whole, 0, Stroke::new(3.0, fill), StrokeKind::Inside);
}
