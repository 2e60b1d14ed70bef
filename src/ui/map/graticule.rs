//! Lines of latitude and longitude, for when there are no tiles.

use egui::{Align2, FontId, Stroke, pos2};

use super::MapFrame;
use crate::geo::LatLon;
use crate::ui::Shared;

const LEAST_SPACING: f64 = 110.0;
const STEPS_DEG: [f64; 16] =
    [0.0005, 0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1.0, 2.0, 5.0, 10.0, 20.0, 45.0];

pub(super) fn draw(map: &mut MapFrame, app: &Shared) {
    let (view, rect) = (map.view, map.view.rect);
    let points_per_degree = view.scale / 360.0;
    let step = STEPS_DEG.into_iter().find(|step| step * points_per_degree >= LEAST_SPACING).unwrap_or(45.0);
    let (centre, stroke) = (LatLon::from(view.centre), Stroke::new(1.0, app.palette.map_grid));
    let name = |degrees: f64, sides: [char; 2]| {
        format!(
            "{:.*}° {}",
            (-step.log10().floor()).max(0.0) as usize,
            degrees.abs(),
            sides[usize::from(degrees < 0.0)]
        )
    };
    let write = |at, align, text| {
        map.painter.text(at, align, text, FontId::proportional(11.0), app.palette.secondary)
    };
    let multiples = |from: f64, to: f64| {
        ((from / step).ceil() as i64..=(to / step).floor() as i64).map(|index| index as f64 * step)
    };
    let half_width_deg = (f64::from(rect.width()) / 2.0 / points_per_degree).min(180.0);
    let mut written = Vec::new();
    for lon in multiples(centre.lon - half_width_deg, centre.lon + half_width_deg) {
        let x = view.screen(LatLon::new(centre.lat, lon)).x;
        map.painter.vline(x, rect.y_range(), stroke);
        written.push(write(
            pos2(x + 3.0, rect.top() + 2.0),
            Align2::LEFT_TOP,
            name((lon + 180.0).rem_euclid(360.0) - 180.0, ['E', 'W']),
        ));
    }
    for lat in multiples(view.position(rect.center_bottom()).lat, view.position(rect.center_top()).lat) {
        let y = view.screen(LatLon::new(lat, centre.lon)).y;
        map.painter.hline(rect.x_range(), y, stroke);
        if y > rect.top() + 32.0 && y < rect.bottom() - 60.0 {
            written.push(write(pos2(rect.left() + 3.0, y - 1.0), Align2::LEFT_BOTTOM, name(lat, ['N', 'S'])));
        }
    }
    written.into_iter().for_each(|rect| map.labels.keep_clear(rect));
}
