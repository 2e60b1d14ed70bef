//! Weather stations, with an arrow that flies with the wind.

use egui::{Rect, Vec2};

use super::markers::{is_shown, label_id};
use super::{Label, MapFrame, Rank};
use crate::geo::compass_point;
use crate::ui::Shared;
use crate::ui::symbols::{Look, Symbol};

pub(super) fn draw(map: &mut MapFrame, app: &Shared) {
    let units = app.settings.units;
    for row in app.rows.all.iter().filter(|row| row.is_weather() && is_shown(row, app)) {
        let Some(at) = row.place.and_then(|place| map.view.visible(place.mercator, 30.0)) else { continue };
        let Some(service) = row
            .device
            .and_then(|device| app.day.device(device))
            .and_then(|device| device.weather().value_at(app.at))
        else {
            continue;
        };
        let look = Look::of(row, app.palette);
        if let Some(wind) = service.wind.filter(|wind| wind.speed_kmh >= 1.0) {
            let (turn_deg, size) =
                (wind.from_deg as f32 + 180.0, 24.0 + wind.speed_kmh.min(40.0) as f32 * 0.4);
            let ahead = Vec2::angled((turn_deg - 90.0).to_radians()) * size * 0.5;
            app.sprites.paint(
                &map.painter,
                at + ahead,
                Look { symbol: Symbol::Arrow, size, turn_deg, ..look },
            );
        }
        app.sprites.paint(&map.painter, at, look);
        map.labels.keep_clear(Rect::from_center_size(at, Vec2::splat(look.size)));
        let wind = service.wind.map(|wind| {
            format!(
                "{} {:.0}, gusts {}",
                compass_point(wind.from_deg),
                units.speed_value(wind.speed_kmh).0,
                units.speed(wind.gust_kmh)
            )
        });
        let temperature = service.temp_c.map(|celsius| units.temperature(celsius));
        let readings: Vec<String> = [wind, temperature, row.stale_age().map(|age| format!("{age} old"))]
            .into_iter()
            .flatten()
            .collect();
        let detail = (!readings.is_empty()).then(|| readings.join(" · "));
        if app.settings.view.labels {
            map.labels.add(Label {
                id: label_id(row),
                rank: Rank::Feature,
                anchor: at,
                radius: 14.0,
                title: row.label.clone(),
                detail,
                colour: app.palette.weather,
            });
        }
    }
}
