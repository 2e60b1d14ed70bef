//! Everything known about the selected row.

use egui::{Button, RichText, Ui};
use egui_material_icons::icons::{ICON_CHAT, ICON_CONTENT_COPY, ICON_MY_LOCATION};

use super::{device_tools, incident, plot};
use crate::field::{Device, Verdict};
use crate::geo::compass_point;
use crate::model::{Origin, span_words};
use crate::ui::competition::pilot;
use crate::ui::rows::Row;
use crate::ui::widgets::{self, Named, facts, section};
use crate::ui::{Shared, airspace};
use crate::words::Words;

#[derive(Default)]
pub struct Details {
    tools: device_tools::DeviceTools,
    surroundings: airspace::details::Surroundings,
}

pub fn show(ui: &mut Ui, details: &mut Details, app: &mut Shared) {
    let (day, rows) = (app.day.clone(), app.rows.clone());
    let Some(row) = app.selected.as_ref().and_then(|id| rows.get(id)) else {
        widgets::title(ui, "Details");
        let hint = match app.selected {
            Some(_) => "They had not been heard by this time.",
            None => "Click a pilot on the map or in the list to see their position, flight and device.",
        };
        widgets::hint(ui, hint);
        return;
    };
    widgets::title(ui, &row.label);
    let heard = row
        .last_heard
        .map_or("not heard".to_owned(), |(time, _)| format!("heard {} ago", span_words(app.at.since(time))));
    let heard = format!("{} · {heard}", row.status());
    ui.label(RichText::new(heard).color(row.colour(app.palette)));
    ui.horizontal_wrapped(|ui| {
        if ui
            .add(Button::new(widgets::with_icon(ICON_MY_LOCATION, "Follow")).selected(app.following))
            .named("Follow")
            .clicked()
        {
            app.following ^= true;
        }
        if let Some(address) = row.address().filter(|_| widgets::button(ui, ICON_CHAT, "Message").clicked()) {
            app.write_to(Some(address));
        }
        if row.place.is_some() && ui.button("Directions…").clicked() {
            pilot::open(ui, &mut app.desk, &row.pilot);
        }
    });
    widgets::scrolled(ui, &format!("details {}", row.id().0), |ui| {
        incident::show(ui, row, app);
        app.with_desk(|desk, app| pilot::section(ui, desk, app, row));
        position(ui, row, app);
        let Some(device) = row.device.and_then(|device| day.device(device)) else { return };
        flight(ui, device, row, app);
        airspace::details::show(ui, &mut details.surroundings, device, row, app);
        weather(ui, device, app);
        hardware_facts(ui, device, app);
        device_tools::show(ui, &mut details.tools, device, app);
    });
}

fn position(ui: &mut Ui, row: &Row, app: &mut Shared) {
    section(ui, "Position");
    let Some(place) = row.place else {
        widgets::hint(
            ui,
            if row.last_heard.is_some() {
                "This device has sent no position. It may have no GPS fix yet."
            } else {
                "None is known."
            },
        );
        return;
    };
    let mut copy = false;
    widgets::split_row(
        ui,
        |ui| copy = widgets::button(ui, ICON_CONTENT_COPY, "Copy").named("Copy coordinates").clicked(),
        |ui| _ = ui.label(place.position.to_string()),
    );
    if copy {
        app.copy("Coordinates", place.position.to_string());
    }
    let when = format!("{}, {} ago", app.clock(app.at - place.age), span_words(place.age));
    let when = if place.stale {
        RichText::new(format!("{when} (old)")).color(app.palette.caution)
    } else {
        RichText::new(when)
    };
    let from_here = app.live.own_position.filter(|_| app.review.is_none()).map(|own| {
        let bearing = own.bearing_deg(place.position);
        RichText::new(format!(
            "{} {} ({bearing:03.0}°)",
            app.settings.units.distance(own.distance_m(place.position)),
            compass_point(bearing)
        ))
    });
    let is_phoned = row.position.as_ref().is_some_and(|seen| seen.origin == Origin::Operator);
    let trace = row
        .trace
        .as_ref()
        .map(|seen| RichText::new(format!("{} at {}", seen.position, app.clock(seen.time))));
    facts(
        ui,
        "position",
        [
            (if is_phoned { "Phoned in at" } else { "By radio at" }, Some(when)),
            ("From here", from_here),
            ("Last by radio", trace),
        ],
    );
}

fn flight(ui: &mut Ui, device: &Device, row: &Row, app: &Shared) {
    let (Some(fix), units) = (device.last_airborne(app.at), app.settings.units) else { return };
    let current = row.is_flying() && !row.is_stale();
    section(
        ui,
        &if current { "Flight".to_owned() } else { format!("Last in the air, at {}", app.clock(fix.time)) },
    );
    let track = format!(
        "{} towards {} ({:03}°)",
        units.speed(fix.speed_kmh.into()),
        compass_point(fix.heading_deg.into()),
        fix.heading_deg
    );
    facts(
        ui,
        "flight",
        [
            ("Altitude", fix.alt_m().map(|alt_m| format!("{} (GPS)", units.height(alt_m.into())))),
            ("Above ground", Some(airspace::details::height_above_ground(fix, app))),
            ("Climb", Some(units.climb(fix.climb_ms().into()))),
            ("Speed", Some(track)),
        ],
    );
    plot::show(ui, device, app);
}

fn weather(ui: &mut Ui, device: &Device, app: &Shared) {
    let (Some((time, service)), units) = (device.weather().at(app.at), app.settings.units) else { return };
    section(ui, &format!("Weather, {} ago", span_words(app.at.since(*time))));
    facts(
        ui,
        "weather",
        [
            (
                "Wind",
                service.wind.map(|wind| {
                    format!(
                        "{} from {} ({:03.0}°)",
                        units.speed(wind.speed_kmh),
                        compass_point(wind.from_deg),
                        wind.from_deg
                    )
                }),
            ),
            ("Gusts", service.wind.map(|wind| units.speed(wind.gust_kmh))),
            ("Temperature", service.temp_c.map(|celsius| units.temperature(celsius))),
            ("Humidity", service.humidity_pct.map(|percent| format!("{percent:.0} %"))),
            ("Pressure", service.pressure_hpa.map(|hpa| format!("{hpa:.1} hPa"))),
            ("Battery", service.battery_pct.map(|percent| format!("{percent:.0} %"))),
            ("Internet", service.gateway.then(|| "It is a gateway".to_owned())),
        ],
    );
}

fn hardware_facts(ui: &mut Ui, device: &Device, app: &Shared) {
    let (at, address) = (app.at, device.id.address());
    let hardware = device.hardware().at(at);
    let model = hardware.and_then(|(_, info)| info.device);
    let signal = device.signals().at(at).map(|(time, signal)| {
        let snr = signal.snr_db.map(|snr_db| format!(", SNR {snr_db:.0} dB")).unwrap_or_default();
        format!("{} dBm{snr}, {} ago", signal.rssi_dbm, span_words(at.since(*time)))
    });
    let verdict = Some(device.verdict(at))
        .filter(|verdict| app.live.config.key.is_some() || *verdict != Verdict::Unsigned);
    section(ui, "Device");
    facts(
        ui,
        "device",
        [
            ("Address", Some(device.id.to_string())),
            ("Broadcasts as", device.name(at).map(str::to_owned)),
            ("Maker", address.map(|address| address.manufacturer_name().unwrap_or("Unknown").to_owned())),
            (
                "Model",
                model.map(|device| {
                    address
                        .and_then(|address| address.device_name(device.device_type))
                        .map_or(format!("Type {}", device.device_type), str::to_owned)
                }),
            ),
            (
                "Firmware",
                model.and_then(|device| {
                    Some(format!(
                        "{}{}",
                        device.build_date?,
                        if device.experimental { " (test build)" } else { "" }
                    ))
                }),
            ),
            (
                "Switched on",
                hardware.and_then(|(time, info)| {
                    Some(app.local(time.plus_ms(-(info.uptime_min? * 60_000.0) as i64), "%-d %b, %H:%M"))
                }),
            ),
            ("ICAO", hardware.and_then(|(_, info)| info.icao).map(|icao| format!("{icao:06X}"))),
            ("Aircraft", device.aircraft(at).map(|aircraft| aircraft.name().to_owned())),
            ("Signal", signal),
            (
                "It hears",
                hardware
                    .and_then(|(_, info)| info.hears)
                    .map(|(rssi_dbm, heard)| format!("{heard} at {rssi_dbm} dBm")),
            ),
            ("Last frame", verdict.map(|verdict| verdict.words())),
            (
                "Online tracking",
                device
                    .reports
                    .value_at(at)
                    .map(|report| if report.online { "Allowed" } else { "Not allowed" }.to_owned()),
            ),
            ("Frames", Some(device.frames_until(at).to_string())),
        ],
    );
}
