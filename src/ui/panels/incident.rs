//! What to do about a pilot with an alarm: the words for a rescue service, and who is near.

use egui::{Label, RichText, Ui};
use egui_material_icons::icons::{ICON_CONTENT_COPY, ICON_DESCRIPTION};

use crate::geo::compass_point;
use crate::model::{AlarmKind, span_words};
use crate::runtime::output::write_file;
use crate::ui::dialogs::Dialog;
use crate::ui::rows::Row;
use crate::ui::{Shared, widgets};

const HELPERS: usize = 4;

pub fn show(ui: &mut Ui, row: &Row, app: &mut Shared) {
    let day = app.day.clone();
    let calls = day.station(row.address).map_or(&[][..], |station| station.calls());
    if row.alarm.is_some_and(|kind| kind.is_call() || kind == AlarmKind::Silent) {
        widgets::card(ui, Some(row.colour(app.palette)), |ui| standing(ui, row, app));
    } else if calls.iter().any(|call| call.since() <= app.at) {
        for (call, (closed, note)) in calls
            .iter()
            .filter_map(|call| Some((call, call.closed.as_ref().filter(|(closed, _)| *closed <= app.at)?)))
        {
            widgets::hint(
                ui,
                format!(
                    "{} at {}, closed at {}: {note}",
                    call.kind.title(),
                    app.clock(call.since()),
                    app.clock(*closed)
                ),
            );
        }
        report_button(ui, row, app);
    }
}

fn standing(ui: &mut Ui, row: &Row, app: &mut Shared) {
    ui.label(RichText::new("To read to the rescue service").font(crate::ui::style::bold(14.0)));
    let text = app.day.rescue_text(row.address, app.at, &app.zone);
    ui.add(Label::new(RichText::new(&text).size(13.0)).selectable(true).wrap());
    ui.horizontal_wrapped(|ui| {
        if widgets::button(ui, ICON_CONTENT_COPY, "Copy text").clicked() {
            app.copy("Rescue text", text);
        }
        report_button(ui, row, app);
    });
    widgets::section(ui, "Nearest, and their way there");
    let helpers = app.day.nearest_helpers(row.address, app.at, HELPERS);
    if helpers.is_empty() {
        widgets::hint(ui, "Nobody else has sent a position in the last 10 minutes");
    }
    for helper in helpers {
        let way = format!(
            "{} {} ({:03.0}°)",
            app.settings.units.distance(helper.distance_m),
            compass_point(helper.bearing_deg),
            helper.bearing_deg
        );
        let about =
            format!("{way}\n{}, {} ago", helper.activity.words(), span_words(app.at.since(helper.fix_time)));
        let (name, mut write) = (app.day.label(helper.address, app.at).into_owned(), false);
        widgets::split_row(
            ui,
            |ui| _ = ui.label(RichText::new(about).small()),
            |ui| write = ui.add(egui::Button::new(name).truncate()).on_hover_text("Write to them").clicked(),
        );
        if write {
            app.write_to(Some(helper.address));
        }
    }
    let own_calls =
        app.alarms.iter().filter(|alarm| alarm.key.address == Some(row.address) && alarm.key.kind.is_call());
    for key in own_calls.map(|alarm| alarm.key).collect::<Vec<_>>() {
        if app.is_live() && ui.button(format!("Close the alarm \"{}\"…", key.kind.title())).clicked() {
            app.dialog = Some(Dialog::close_alarm(key));
        }
    }
}

fn report_button(ui: &mut Ui, row: &Row, app: &mut Shared) {
    if widgets::button(ui, ICON_DESCRIPTION, "Incident report…").clicked() {
        let report = app.day.incident_report(row.address, app.at, &app.zone);
        let name = format!("incident-{}.txt", row.address.to_string().replace(':', ""));
        app.save_as(&name, move |path| write_file(path, |out| Ok(out.write_all(report.as_bytes())?)));
    }
}
