//! The plain way to draw a map: project every point, and draw a polyline for each trail, on every
//! frame.

use egui::{Align2, Color32, FontId, Pos2, Response, Shape, Stroke, Ui};
use fanetscope::field::Day;
use fanetscope::geo::LatLon;
use fanetscope::model::Time;
use walkers::{MapMemory, Plugin, Position, Projector, lon_lat};

pub struct Baseline {
    trails: Vec<(String, Vec<Position>)>,
    zones: Vec<Vec<Position>>,
}

impl Baseline {
    pub fn of(day: &Day) -> Self {
        let position = |at: LatLon| lon_lat(at.lon, at.lat);
        let trail = |station: &fanetscope::field::Device| {
            (
                day.label(station.id, Time::END).into_owned(),
                station.fixes.iter().map(|fix| position(fix.position)).collect(),
            )
        };
        let zones =
            crate::scene::zones().into_iter().map(|corners| corners.into_iter().map(position).collect());
        Self { trails: day.devices(Time::END).map(trail).collect(), zones: zones.collect() }
    }
}

impl Plugin for &Baseline {
    fn run(self: Box<Self>, ui: &mut Ui, _: &Response, projector: &Projector, _: &MapMemory) {
        let project = |points: &[Position]| -> Vec<Pos2> {
            points.iter().map(|at| projector.project(*at).to_pos2()).collect()
        };
        let (painter, stroke) = (ui.painter(), Stroke::new(1.5, Color32::BLUE));
        for zone in &self.zones {
            painter.add(Shape::convex_polygon(project(zone), Color32::from_black_alpha(20), stroke));
        }
        for (name, trail) in &self.trails {
            let points = project(trail);
            let head = points[points.len() - 1];
            painter.add(Shape::line(points, stroke));
            painter.circle_filled(head, 5.0, Color32::BLACK);
            painter.text(head, Align2::LEFT_BOTTOM, name, FontId::proportional(13.0), Color32::BLACK);
        }
    }
}
