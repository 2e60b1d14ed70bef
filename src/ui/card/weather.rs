//! A weather station's last hour: the wind as a line, its gusts as a band above it, and arrows for its direction.

use std::time::Duration;

use egui::{Align2, FontId, Mesh, Pos2, Rect, Role, Sense, Stroke, Ui, WidgetInfo, pos2, vec2};

use crate::fanet::Wind;
use crate::field::Device;
use crate::model::Time;
use crate::ui::kit::symbols::{Look, Symbol};
use crate::ui::shown::Shown;
use crate::words::say;

const SPAN: Duration = Duration::from_secs(3600);
/// No line is drawn across a longer silence.
const GAP: Duration = Duration::from_secs(10 * 60);
const ARROWS: i64 = 10;

pub fn show(ui: &mut Ui, device: &Device, shown: &Shown) {
    let (start, units, palette) = (shown.at - SPAN, shown.settings.units, shown.palette);
    let readings = device.weather().between(start, shown.at);
    let winds: Vec<(Time, Wind)> =
        readings.filter_map(|(time, service)| Some((*time, service.wind?))).collect();
    let gust_kmh = |wind: &Wind| wind.gust_kmh.max(wind.speed_kmh);
    let Some(strongest_kmh) = winds.iter().map(|(_, wind)| gust_kmh(wind)).reduce(f64::max) else { return };
    let name = say!("weather-graph", gust = units.speed(strongest_kmh));
    let (rect, response) = ui.allocate_exact_size(vec2(ui.available_width(), 128.0), Sense::hover());
    response.widget_info(|| WidgetInfo::labeled(Role::Image, true, &name));
    let plot = Rect::from_min_max(rect.min + vec2(24.0, 24.0), rect.max - vec2(4.0, 36.0));
    let top = round_top(units.speed_value(strongest_kmh).0);
    let point = |time: Time, kmh: f64| {
        plot.lerp_inside([
            time.since(start).div_duration_f32(SPAN),
            1.0 - (units.speed_value(kmh).0 / top) as f32,
        ])
    };
    let painter = ui.painter();
    let write = |at: Pos2, align, text: String| {
        painter.text(at, align, text, FontId::proportional(11.5), palette.secondary)
    };
    write(rect.min, Align2::LEFT_TOP, name);
    for share in [0.0, 0.5, 1.0] {
        let y = plot.bottom() - plot.height() * share;
        painter.hline(plot.x_range(), y, Stroke::new(1.0, palette.rule));
        write(pos2(plot.left() - 5.0, y), Align2::RIGHT_CENTER, format!("{:.0}", top * f64::from(share)));
    }
    write(pos2(plot.left(), rect.bottom()), Align2::LEFT_BOTTOM, shown.short_clock(start));
    write(pos2(plot.right(), rect.bottom()), Align2::RIGHT_BOTTOM, shown.short_clock(shown.at));

    for stretch in winds.chunk_by(|a, b| b.0.since(a.0) <= GAP) {
        let (mut band, tint) = (Mesh::default(), palette.weather.gamma_multiply(0.2));
        let [means, gusts]: [Vec<Pos2>; 2] = [false, true].map(|is_gust| {
            stretch
                .iter()
                .map(|(time, wind)| point(*time, if is_gust { gust_kmh(wind) } else { wind.speed_kmh }))
                .collect()
        });
        for (index, (mean, gust)) in (0..).zip(means.iter().zip(&gusts)) {
            band.colored_vertex(*mean, tint);
            band.colored_vertex(*gust, tint);
            if index > 0 {
                band.add_triangle(2 * index - 2, 2 * index - 1, 2 * index);
                band.add_triangle(2 * index - 1, 2 * index, 2 * index + 1);
            }
        }
        painter.add(band);
        means.last().into_iter().for_each(|last| _ = painter.circle_filled(*last, 2.5, palette.weather));
        painter.line(gusts, Stroke::new(1.0, palette.weather.gamma_multiply(0.6)));
        painter.line(means, Stroke::new(2.0, palette.weather));
    }
    let slot = |time: Time| (time.0 - start.0 - 1) * ARROWS / SPAN.as_millis() as i64;
    for (time, wind) in winds.chunk_by(|a, b| slot(a.0) == slot(b.0)).filter_map(<[_]>::last) {
        if wind.speed_kmh >= 1.0 {
            let x = plot.left() + plot.width() * (slot(*time) as f32 + 0.5) / ARROWS as f32;
            let arrow = Look::new(Symbol::Arrow, palette.weather, palette);
            let arrow = Look { size: 14.0, turn_deg: wind.from_deg as f32 + 180.0, ..arrow };
            shown.sprites.paint(painter, pos2(x, plot.bottom() + 12.0), arrow);
        }
    }
}

/// The top of the scale, whose half is a whole number too.
fn round_top(strongest: f64) -> f64 {
    let step = if strongest > 10.0 { 10.0 } else { 2.0 };
    ((strongest / step).ceil() * step).max(4.0)
}
