//! What to do about a pilot with an alarm: the words for a rescue service, and who is near.

use egui::{Label, RichText, Ui};
use egui_material_icons::icons::{ICON_CONTENT_COPY, ICON_DESCRIPTION};

use crate::field::{Day, Device};
use crate::geo::compass_point;
use crate::model::AlarmKind;
use crate::runtime::output::write_file;
use crate::ui::action::{Actions, Form, Saving};
use crate::ui::kit::{controls, widgets};
use crate::ui::shown::{Row, Shown};
use crate::words::{self, Words, rescue, say};

const HELPERS: usize = 4;

/// Whether someone may have to go and find them.
pub fn stands(row: &Row) -> bool {
    row.alarm.is_some_and(|kind| kind.is_call() || kind == AlarmKind::Silent)
}

pub fn show(ui: &mut Ui, row: &Row, shown: &Shown, out: &mut Actions) {
    if stands(row) {
        widgets::card(ui, Some(row.colour(shown.palette)), |ui| rescue_text(ui, row, shown, out));
        helpers(ui, row, shown, out);
        return closings(ui, row, shown, out);
    }
    let calls = device_of(row, &shown.day).map_or(&[][..], |device| device.calls());
    for call in calls {
        let Some((closed, note)) = call.closed.as_ref().filter(|(closed, _)| *closed <= shown.at) else {
            continue;
        };
        let (time, closed) = (shown.short_clock(call.since()), shown.short_clock(*closed));
        widgets::hint(
            ui,
            say!(
                "card-closed-call",
                alarm = call.kind.words(),
                time = time,
                closed = closed,
                note = note.to_string()
            ),
        );
        if let Some(station) = call.closed_in.and_then(|run| shown.day.writer(run)) {
            widgets::hint(ui, say!("team-closed-by", station = &*station));
        }
    }
    if calls.iter().any(|call| call.since() <= shown.at) {
        report_button(ui, row, shown, out);
    }
}

fn rescue_text(ui: &mut Ui, row: &Row, shown: &Shown, out: &mut Actions) {
    controls::heading(ui, say!("card-read-aloud"));
    let text = rescue::text(
        row,
        device_of(row, &shown.day),
        &shown.places,
        shown.at,
        &shown.zone,
        shown.settings.units,
    );
    // Figures that are read aloud must not break across lines.
    let line =
        |line: &str| if line.ends_with('\'') { line.replacen(": ", ":\n", 1) } else { line.to_owned() };
    let lines = text.lines().map(line).collect::<Vec<_>>().join("\n");
    ui.add(Label::new(RichText::new(lines).size(13.0).line_height(Some(17.0))).selectable(true).wrap());
    ui.horizontal_wrapped(|ui| {
        if widgets::button(ui, ICON_CONTENT_COPY, &say!("card-copy-text")).clicked() {
            out.copy(shown, text);
        }
        report_button(ui, row, shown, out);
    });
}

fn helpers(ui: &mut Ui, row: &Row, shown: &Shown, out: &mut Actions) {
    let Some(place) = row.place else { return };
    widgets::section(ui, &say!("card-nearest"));
    let helpers = shown.view.nearest_helpers(row, HELPERS);
    if helpers.is_empty() {
        widgets::hint(ui, say!("card-nobody-near"));
    }
    ui.scope(|ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        for (helper, seen) in helpers {
            let bearing_deg = seen.position.bearing_deg(place.position);
            let detail = say!(
                "card-helper",
                state = words::pilots::status(helper, shown.at),
                ago = widgets::ago(shown.at.since(seen.time)),
                point = compass_point(bearing_deg),
                degrees = format!("{bearing_deg:03.0}")
            );
            let distance = shown.settings.units.distance(seen.position.distance_m(place.position));
            let line = controls::Row {
                title: &helper.label,
                value: &distance,
                colour: shown.palette.text,
                detail: &detail,
                selected: false,
            };
            let is_clicked = line.show(ui).on_hover_text(say!("card-write-to-them")).clicked();
            if let Some(address) = helper.address().filter(|_| is_clicked) {
                out.write_to(Some(address));
            }
        }
    });
}

fn closings(ui: &mut Ui, row: &Row, shown: &Shown, out: &mut Actions) {
    let view = &shown.view;
    let is_theirs = |device| view.row_of(device).is_some_and(|theirs| theirs.pilot.id == *row.id());
    let calls = view
        .alarms
        .iter()
        .map(|alarm| alarm.key)
        .filter(|key| key.kind.is_call() && key.device.is_some_and(is_theirs));
    for key in calls.filter(|_| shown.is_live()) {
        if ui.button(say!("card-close-alarm", alarm = key.kind.words())).clicked() {
            out.open(Form::CloseAlarm(key));
        }
    }
}

fn report_button(ui: &mut Ui, row: &Row, shown: &Shown, out: &mut Actions) {
    let Some(device) = device_of(row, &shown.day) else { return };
    if widgets::button(ui, ICON_DESCRIPTION, &say!("card-report")).clicked() {
        let report = rescue::incident_report(
            &shown.day,
            row,
            device,
            &shown.places,
            shown.at,
            &shown.zone,
            shown.settings.units,
        );
        let name = format!("incident-{}.txt", device.id.to_string().replace(':', ""));
        out.open(Form::Save(Saving::new(&name, move |path| {
            write_file(path, |file| Ok(file.write_all(report.as_bytes())?))
        })));
    }
}

/// The one that has called, or else the one whose track is the pilot's.
fn device_of<'a>(row: &Row, day: &'a Day) -> Option<&'a Device> {
    let devices = row.pilot.devices.iter().chain(&row.device).filter_map(|device| day.device(*device));
    devices.max_by_key(|device| device.calls().last().map(|call| (call.closed.is_none(), call.since())))
}
