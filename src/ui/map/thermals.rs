//! Thermals: larger when stronger, more solid when more certain, fainter with age.

use egui::{Stroke, Vec2};

use super::{Label, MapFrame, Rank};
use crate::field::HeardThermal;
use crate::geo::compass_point;
use crate::model::span_words;
use crate::ui::Shared;
use crate::ui::symbols::{Look, Symbol};

#[derive(Default)]
pub(super) struct Thermals {
    /// The second for which `alive` was found.
    second: i64,
    alive: Vec<HeardThermal>,
}

impl Thermals {
    pub fn draw(&mut self, map: &mut MapFrame, app: &Shared) {
        if !app.settings.view.thermals {
            return;
        }
        if std::mem::replace(&mut self.second, app.at.0 / 1000) != self.second {
            self.alive = app.day.thermals(app.at);
        }
        let (units, palette) = (app.settings.units, app.palette);
        for heard in &self.alive {
            let (Some(at), thermal) = (map.view.visible(heard.position, 30.0), heard.thermal) else {
                continue;
            };
            let age = app.at.since(heard.time);
            let colour = palette
                .thermal
                .gamma_multiply(1.0 - 0.8 * age.div_duration_f32(HeardThermal::LIFETIME).min(1.0));
            let radius = (7.0 + 2.2 * thermal.climb_ms.clamp(0.0, 6.0) as f32)
                * if map.view.zoom < 10.0 { 0.5 } else { 1.0 };
            map.painter.circle(
                at,
                radius,
                colour.gamma_multiply(0.08 + 0.003 * thermal.confidence_pct as f32),
                Stroke::new(1.5, colour),
            );
            let pointed_at = map.response.hover_pos().is_some_and(|pointer| pointer.distance(at) <= radius);
            if map.view.zoom < 10.0 && !pointed_at {
                continue;
            }
            if thermal.wind_kmh >= 1.0 {
                let turn_deg = thermal.wind_from_deg as f32 + 180.0;
                let arrow = Look {
                    size: 14.0,
                    turn_deg,
                    halo: egui::Color32::TRANSPARENT,
                    ..Look::new(Symbol::Arrow, colour, palette)
                };
                app.sprites.paint(
                    &map.painter,
                    at + Vec2::angled((turn_deg - 90.0).to_radians()) * (radius + 6.0),
                    arrow,
                );
            }
            let detail = (map.view.zoom >= 12.5 || pointed_at).then(|| {
                let wind =
                    format!("{} {}", compass_point(thermal.wind_from_deg), units.speed(thermal.wind_kmh));
                format!(
                    "{} · wind {wind}\n{:.0} % sure · {} ago",
                    units.height(thermal.alt_m.into()),
                    thermal.confidence_pct,
                    span_words(age)
                )
            });
            let rank = if pointed_at { Rank::Selected } else { Rank::Feature };
            if app.settings.view.labels || pointed_at {
                map.labels.add(Label {
                    id: heard.time.0 as u64,
                    rank,
                    anchor: at,
                    radius,
                    title: format!("Thermal {}", units.climb(thermal.climb_ms)),
                    detail,
                    colour: palette.thermal,
                });
            }
        }
    }
}
