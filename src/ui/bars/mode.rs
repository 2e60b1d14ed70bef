//! A labelled frame round the map whenever it shows anything but the real present of a current day.

use egui::{Frame, Label, Margin, Panel, RichText, Stroke, StrokeKind, Ui};

use crate::model::span_words;
use crate::runtime::today;
use crate::ui::action::Action;
use crate::ui::{Shared, style, widgets};

pub fn show(ui: &mut Ui, app: &mut Shared, map: impl FnOnce(&mut Ui, &mut Shared)) {
    let words = match &app.review {
        Some(review) => {
            let unsaved = if review.has_unsaved_work() { "  ·  Your changes are not saved" } else { "" };
            format!("NOT LIVE  ·  {}  ·  {}{unsaved}", app.local(app.at, "%-d %b %Y, %H:%M:%S"), review.name)
        }
        None if !app.is_live() => {
            format!("NOT LIVE  ·  {}, which is {} ago", app.clock(app.at), span_words(app.now.since(app.at)))
        }
        None if app.is_demo => "DEMO  ·  A simulated day. Nothing is transmitted or saved".to_owned(),
        None => match outlived_date(app) {
            Some(date) => format!(
                "STILL THE DAY OF {}  ·  Pilots' states and results may be from then",
                date.strftime("%-d %b").to_string().to_uppercase()
            ),
            None => return map(ui, app),
        },
    };
    let fill = match (app.is_live(), app.is_demo) {
        (false, _) => app.palette.selection,
        (true, true) => app.palette.weather,
        (true, false) => app.palette.caution,
    };
    let text = app.palette.surface;
    let whole = ui.available_rect_before_wrap();
    Panel::top("mode")
        .frame(Frame::new().fill(fill).inner_margin(Margin::symmetric(10, 3)))
        .show_separator_line(false)
        .show(ui, |ui| {
            let leave = |ui: &mut Ui| {
                let mut offer = |label: &str| ui.add(widgets::filled(label, fill, text)).clicked();
                match (app.is_live(), app.is_demo) {
                    (true, true) if offer("Leave the demo") => app.wants_demo = Some(false),
                    (true, false) if offer(Action::NewDay.label()) => Action::NewDay.run(app),
                    (false, _) if offer(Action::GoLive.label()) => app.ask_to_go_live(),
                    _ => {}
                }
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

fn outlived_date(app: &Shared) -> Option<jiff::civil::Date> {
    today::outlived_date(&app.console.journal()?, &app.live.day, app.now, &app.zone)
}
