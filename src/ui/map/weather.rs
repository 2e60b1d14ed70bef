//! Weather stations, with an arrow that flies with the wind.

use egui::{Pos2, Rect, Vec2};

use super::markers::{CLOSE_ZOOM, Kind, Markers};
use super::names::label_id;
use crate::fanet::Wind;
use crate::geo::compass_point;
use crate::ui::canvas::{Label, MapFrame, Rank};
use crate::ui::kit::symbols::{Look, Symbol};
use crate::ui::shown::Shown;
use crate::words::say;

const MAX_STATIONS: usize = 200;

pub(super) fn draw(map: &mut MapFrame, markers: &Markers, shown: &Shown) {
    let units = shown.settings.units;
    for drawn in markers.notable().filter(|drawn| drawn.row.is_weather()).take(MAX_STATIONS) {
        let (row, at) = (drawn.row, drawn.at);
        let device = row.device.and_then(|device| shown.day.device(device));
        let service = device.and_then(|device| device.weather().value_at(shown.at));
        let wind = service.and_then(|service| service.wind);
        // An old wind has no arrow, since that would pass for the present one.
        if let Some(wind) = wind.filter(|wind| wind.speed_kmh >= 1.0 && !row.is_stale()) {
            let (middle, size, turn_deg) = arrow(at, wind, map.heading_deg());
            shown.sprites.paint(
                &map.painter,
                middle,
                Look { symbol: Symbol::Arrow, size, turn_deg, ..*drawn.look },
            );
            shown.sprites.paint(&map.painter, at, *drawn.look);
            map.labels.cover(arrow_area(at, middle));
        }
        let is_pointed_at = map.response.hover_pos().is_some_and(|pointer| pointer.distance(at) <= 12.0);
        if drawn.kind != Kind::Weather
            || !(shown.settings.view.labels && map.view.zoom >= 9.0 || is_pointed_at)
        {
            continue;
        }
        let in_full = is_pointed_at || map.view.zoom >= CLOSE_ZOOM || wind.is_none();
        let wind = wind.map(|wind| {
            let (speed, gusts) =
                (format!("{:.0}", units.speed_value(wind.speed_kmh).0), units.speed(wind.gust_kmh));
            let from = compass_point(wind.from_deg);
            if in_full {
                say!("map-wind", from = from, speed = speed, gusts = gusts)
            } else {
                say!("map-wind-short", from = from, speed = speed, gusts = gusts)
            }
        });
        let temperature =
            service.and_then(|service| service.temp_c).map(|celsius| units.temperature(celsius));

        let readings = [wind, temperature.filter(|_| in_full), row.stale_age()];
        let readings = Some(readings.into_iter().flatten().collect::<Vec<_>>().join(" · "))
            .filter(|text| !text.is_empty());
        let (title, detail) =
            if in_full { (row.label.clone(), readings) } else { (readings.unwrap_or_default(), None) };
        let rank = if is_pointed_at { Rank::Pointed } else { Rank::Ground };
        map.labels.add(Label {
            id: label_id(row),
            rank,
            anchor: at,
            radius: 9.0,
            title,
            detail,
            colour: shown.palette.weather,
        });
    }
}

/// Its middle, length and turn.
fn arrow(station: Pos2, wind: Wind, heading_deg: f32) -> (Pos2, f32, f32) {
    let (turn_deg, size) =
        (wind.from_deg as f32 + 180.0 - heading_deg, 20.0 + wind.speed_kmh.min(40.0) as f32 * 0.4);
    (station + Vec2::angled((turn_deg - 90.0).to_radians()) * size * 0.5, size, turn_deg)
}

fn arrow_area(station: Pos2, middle: Pos2) -> Rect {
    Rect::from_two_pos(station, station.lerp(middle, 2.0)).expand(4.0)
}
