//! Thermals. The disc grows with the climb, the rim runs out with age, and the arrow shows the drift.

use std::f32::consts::{FRAC_PI_2, TAU};

use egui::{Color32, Pos2, Shape, Stroke, Vec2};

use super::race_opacity;
use crate::field::HeardThermal;
use crate::geo::compass_point;
use crate::model::span_words;
use crate::ui::canvas::{Label, MapFrame, Rank};
use crate::ui::shown::Shown;
use crate::words::say;

/// Further out, a thermal is only a disc.
const DETAIL_ZOOM: f64 = 10.5;
const AGE_ZOOM: f64 = 12.0;
const MAX_LABELS: usize = 5;

#[derive(Default)]
pub(super) struct Thermals {
    /// The second for which `alive` was found.
    second: i64,
    /// The best first.
    alive: Vec<HeardThermal>,
}

/// From 1 when it is reported to 0 when it is dropped.
fn life_left(heard: &HeardThermal, shown: &Shown) -> f32 {
    1.0 - shown.at.since(heard.time).div_duration_f32(HeardThermal::LIFETIME).min(1.0)
}

impl Thermals {
    pub fn draw(&mut self, map: &mut MapFrame, shown: &Shown) {
        if !shown.settings.view.thermals || race_opacity(shown) < 1.0 {
            return;
        }
        if std::mem::replace(&mut self.second, shown.at.0 / 1000) != self.second {
            let worth = |heard: &HeardThermal| heard.thermal.climb_ms as f32 * life_left(heard, shown);
            self.alive = shown.day.thermals(shown.at);
            self.alive.sort_by(|a, b| worth(b).total_cmp(&worth(a)));
        }
        let (view, mut pointer) = (map.view, map.response.hover_pos());
        let in_view =
            self.alive.iter().filter_map(|heard| Some((heard, view.visible(heard.position, 30.0)?)));
        for (index, (heard, at)) in in_view.enumerate() {
            let (thermal, life) = (heard.thermal, life_left(heard, shown));
            let is_detailed = view.zoom >= DETAIL_ZOOM;
            let radius =
                (5.0 + 1.8 * thermal.climb_ms.clamp(0.0, 6.0) as f32) * if is_detailed { 1.0 } else { 0.6 };
            let colour = shown.palette.thermal.gamma_multiply(0.45 + 0.55 * life);
            map.painter.circle_filled(
                at,
                radius,
                colour.gamma_multiply(0.12 + 0.0012 * thermal.confidence_pct as f32),
            );
            if is_detailed {
                let rim = (0..=20u8)
                    .map(|step| at + radius * Vec2::angled(f32::from(step) / 20.0 * life * TAU - FRAC_PI_2));
                map.painter.line(rim.collect(), Stroke::new(1.5, colour));
                draw_drift(map, at, radius, heard, colour);
            }
            let is_pointed_at = pointer.take_if(|pointer| pointer.distance(at) <= radius + 2.0).is_some();
            if is_pointed_at || is_detailed && index < MAX_LABELS && shown.settings.view.labels {
                map.labels.add(label(heard, at, radius, is_pointed_at, view.zoom, shown));
            }
        }
    }
}

fn draw_drift(map: &MapFrame, at: Pos2, radius: f32, heard: &HeardThermal, colour: Color32) {
    if heard.thermal.wind_kmh >= 1.0 {
        let downwind = Vec2::angled((heard.thermal.wind_from_deg as f32 + 90.0).to_radians());
        let neck = at + downwind * (radius + 1.0 + 0.4 * heard.thermal.wind_kmh.min(40.0) as f32);
        map.painter.line_segment([at + downwind * radius, neck], Stroke::new(1.5, colour));
        let side = downwind.rot90() * 3.0;
        map.painter.add(Shape::convex_polygon(
            vec![neck + side, neck + downwind * 5.0, neck - side],
            colour,
            Stroke::NONE,
        ));
    }
}

fn label(
    heard: &HeardThermal,
    anchor: Pos2,
    radius: f32,
    is_pointed_at: bool,
    zoom: f64,
    shown: &Shown,
) -> Label {
    let (thermal, units) = (heard.thermal, shown.settings.units);
    let (climb, age) = (units.climb(thermal.climb_ms), span_words(shown.at.since(heard.time)));
    let (rank, title, detail) = if is_pointed_at {
        let detail = say!(
            "map-thermal-detail",
            height = units.height(thermal.alt_m.into()),
            from = compass_point(thermal.wind_from_deg),
            wind = units.speed(thermal.wind_kmh),
            percent = thermal.confidence_pct.round() as u32
        );
        (Rank::Pointed, say!("map-thermal", climb = climb, age = age), Some(detail))
    } else {
        (Rank::Ground, if zoom >= AGE_ZOOM { format!("{climb} · {age}") } else { climb }, None)
    };
    Label {
        id: 0xA0 << 56 | heard.time.0 as u64,
        rank,
        anchor,
        radius,
        title,
        detail,
        colour: shown.palette.thermal,
    }
}
