//! What to do about a pilot with an alarm: the words for a rescue service, and who is near.

use egui::{Label, RichText, Ui};
use egui_material_icons::icons::{ICON_CONTENT_COPY, ICON_DESCRIPTION};

use crate::field::{Day, Device};
use crate::geo::compass_point;
use crate::model::{AlarmKind, span_words};
use crate::runtime::output::write_file;
use crate::ui::dialogs::Dialog;
use crate::ui::rows::Row;
use crate::ui::{Shared, widgets};
use crate::words::{self, Words, rescue};

const HELPERS: usize = 4;

pub fn show(ui: &mut Ui, row: &Row, app: &mut Shared) {
    let day = app.day.clone();
    let calls = device_of(row, &day).map_or(&[][..], |device| device.calls());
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
                    call.kind.words(),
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
    let text = rescue::text(row, device_of(row, &app.day), app.at, &app.zone);
    ui.add(Label::new(RichText::new(&text).size(13.0)).selectable(true).wrap());
    ui.horizontal_wrapped(|ui| {
        if widgets::button(ui, ICON_CONTENT_COPY, "Copy text").clicked() {
            app.copy("Rescue text", text);
        }
        report_button(ui, row, app);
    });
    widgets::section(ui, "Nearest, and their way there");
    let view = app.view.clone();
    let helpers = view.nearest_helpers(row, HELPERS);
    if helpers.is_empty() {
        widgets::hint(ui, "Nobody else has sent a position in the last 10 minutes");
    }
    for ((helper, seen), place) in helpers.into_iter().zip(row.place.into_iter().cycle()) {
        let (distance_m, bearing_deg) =
            (seen.position.distance_m(place.position), seen.position.bearing_deg(place.position));
        let way = format!(
            "{} {} ({bearing_deg:03.0}°)",
            app.settings.units.distance(distance_m),
            compass_point(bearing_deg)
        );
        let about = format!(
            "{way}\n{}, {} ago",
            words::pilots::status(helper, app.at),
            span_words(app.at.since(seen.time))
        );
        let (name, mut write) = (helper.label.clone(), false);
        widgets::split_row(
            ui,
            |ui| _ = ui.label(RichText::new(about).small()),
            |ui| write = ui.add(egui::Button::new(name).truncate()).on_hover_text("Write to them").clicked(),
        );
        if let Some(address) = helper.address().filter(|_| write) {
            app.write_to(Some(address));
        }
    }
    let own_calls = view.alarms.iter().filter(|alarm| {
        alarm.key.kind.is_call() && alarm.key.device.and_then(|device| view.row_of(device)) == Some(&**row)
    });
    for key in own_calls.map(|alarm| alarm.key).collect::<Vec<_>>() {
        if app.is_live() && ui.button(format!("Close the alarm \"{}\"…", key.kind.words())).clicked() {
            app.dialog = Some(Dialog::close_alarm(key));
        }
    }
}

fn report_button(ui: &mut Ui, row: &Row, app: &mut Shared) {
    let day = app.day.clone();
    if let Some(device) =
        device_of(row, &day).filter(|_| widgets::button(ui, ICON_DESCRIPTION, "Incident report…").clicked())
    {
        let report = rescue::incident_report(&day, row, device, app.at, &app.zone);
        let name = format!("incident-{}.txt", device.id.to_string().replace(':', ""));
        app.save_as(&name, move |path| write_file(path, |out| Ok(out.write_all(report.as_bytes())?)));
    }
}

/// The one that has called, or else the one whose track is the pilot's.
fn device_of<'a>(row: &Row, day: &'a Day) -> Option<&'a Device> {
    let devices = row.pilot.devices.iter().chain(&row.device).filter_map(|device| day.device(*device));
    devices.max_by_key(|device| device.calls().last().map(|call| (call.closed.is_none(), call.since())))
}
