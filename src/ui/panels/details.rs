//! Everything known about the selected station.

use egui::{Button, RichText, Ui};
use egui_material_icons::icons::{ICON_CHAT, ICON_CONTENT_COPY, ICON_MY_LOCATION};

use super::{device_tools, incident, plot};
use crate::fanet::Address;
use crate::field::{Station, Verdict};
use crate::geo::compass_point;
use crate::model::span_words;
use crate::ui::competition::pilot;
use crate::ui::rows::Row;
use crate::ui::widgets::{self, Named, facts, section};
use crate::ui::{Shared, airspace};

#[derive(Default)]
pub struct Details {
    tools: device_tools::DeviceTools,
    surroundings: airspace::details::Surroundings,
}

pub fn show(ui: &mut Ui, details: &mut Details, app: &mut Shared) {
    let (day, rows) = (app.day.clone(), app.rows.clone());
    let Some((station, row)) =
        app.selected.and_then(|address| Some((day.station(address)?, rows.get(address)?)))
    else {
        return match app.selected {
            Some(address) => unheard(ui, address, app),
            None => {
                widgets::title(ui, "Details");
                widgets::hint(
                    ui,
                    "Click a pilot on the map or in the list to see their position, flight and device.",
                );
            }
        };
    };
    widgets::title(ui, &row.label);
    let heard = format!("{} · heard {} ago", row.status(), span_words(app.at.since(row.last_heard)));
    ui.label(RichText::new(heard).color(row.colour(app.palette)));
    ui.horizontal_wrapped(|ui| {
        if ui
            .add(Button::new(widgets::with_icon(ICON_MY_LOCATION, "Follow")).selected(app.following))
            .named("Follow")
            .clicked()
        {
            app.following ^= true;
        }
        if widgets::button(ui, ICON_CHAT, "Message").clicked() {
            app.write_to(Some(row.address));
        }
        if row.place.is_some() {
            app.with_desk(|desk, app| pilot::directions_button(ui, desk, app, row.address));
        }
    });
    widgets::scrolled(ui, &format!("details {}", row.address), |ui| {
        incident::show(ui, row, app);
        app.with_desk(|desk, app| pilot::section(ui, desk, app, row.address));
        airspace::details::show_landing_hint(ui, station, app);
        position(ui, row, app);
        flight(ui, station, row, app);
        airspace::details::show(ui, &mut details.surroundings, station, row, app);
        weather(ui, station, app);
        device(ui, station, app);
        device_tools::show(ui, &mut details.tools, station, app);
    });
}

fn unheard(ui: &mut Ui, address: Address, app: &mut Shared) {
    widgets::title(ui, &app.day.label(address, app.at));
    widgets::hint(ui, format!("The device {address} has not been heard by this time"));
    if widgets::button(ui, ICON_CHAT, "Message").clicked() {
        app.write_to(Some(address));
    }
    app.with_desk(|desk, app| pilot::section(ui, desk, app, address));
}

fn position(ui: &mut Ui, row: &Row, app: &mut Shared) {
    section(ui, "Position");
    let Some(place) = row.place else {
        widgets::hint(ui, "This device has sent no position. It may have no GPS fix yet.");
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
    facts(ui, "position", [("By radio at", Some(when)), ("From here", from_here)]);
}

fn flight(ui: &mut Ui, station: &Station, row: &Row, app: &Shared) {
    let (Some(fix), units) = (station.last_airborne(app.at), app.settings.units) else { return };
    let current = row.is_flying() && !row.is_stale();
    section(
        ui,
        &if current { "Flight".to_owned() } else { format!("Last in the air, at {}", app.clock(fix.time)) },
    );
    let track = format!(
        "{} towards {} ({:03.0}°)",
        units.speed(fix.speed_kmh.into()),
        compass_point(fix.heading_deg.into()),
        fix.heading_deg
    );
    facts(
        ui,
        "flight",
        [
            ("Altitude", fix.alt_m.map(|alt_m| format!("{} (GPS)", units.height(alt_m.into())))),
            ("Above ground", Some(airspace::details::height_above_ground(fix, app))),
            ("Climb", Some(units.climb(fix.climb_ms.into()))),
            ("Speed", Some(track)),
        ],
    );
    plot::show(ui, station, app);
}

fn weather(ui: &mut Ui, station: &Station, app: &Shared) {
    let (Some((time, service)), units) = (station.weather.at(app.at), app.settings.units) else { return };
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

fn device(ui: &mut Ui, station: &Station, app: &Shared) {
    let (at, address) = (app.at, station.address);
    let hardware = station.hardware.at(at);
    let device = hardware.and_then(|(_, info)| info.device);
    let signal = station.signals.at(at).map(|(time, signal)| {
        let snr = signal.snr_db.map(|snr_db| format!(", SNR {snr_db:.0} dB")).unwrap_or_default();
        format!("{} dBm{snr}, {} ago", signal.rssi_dbm, span_words(at.since(*time)))
    });
    let verdict = station
        .verdicts
        .value_at(at)
        .filter(|verdict| app.live.config.key.is_some() || **verdict != Verdict::Unsigned);
    section(ui, "Device");
    facts(
        ui,
        "device",
        [
            ("Address", Some(address.to_string())),
            ("Broadcasts as", station.name(at).map(str::to_owned)),
            ("Maker", Some(address.manufacturer_name().unwrap_or("Unknown").to_owned())),
            (
                "Model",
                device.map(|device| {
                    address
                        .device_name(device.device_type)
                        .map_or(format!("Type {}", device.device_type), str::to_owned)
                }),
            ),
            (
                "Firmware",
                device.and_then(|device| {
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
            ("Aircraft", station.aircraft(at).map(|aircraft| aircraft.name().to_owned())),
            ("Signal", signal),
            (
                "It hears",
                hardware
                    .and_then(|(_, info)| info.hears)
                    .map(|(rssi_dbm, heard)| format!("{heard} at {rssi_dbm} dBm")),
            ),
            ("Last frame", verdict.map(|verdict| verdict.words().to_owned())),
            (
                "Online tracking",
                station
                    .reports
                    .value_at(at)
                    .map(|report| if report.online { "Allowed" } else { "Not allowed" }.to_owned()),
            ),
            ("Frames", Some(station.heard.count_until(at).to_string())),
        ],
    );
}
