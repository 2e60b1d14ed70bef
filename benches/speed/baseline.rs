//! The same scene as a competent walkers plugin would draw it. Every point is projected once; trails
//! and zones are simplified to 0.75 points once for each zoom; what lies outside the view is culled,
//! down to single segments; and at most one name is written in each cell of a grid.

use std::collections::HashSet;

use egui::{Align2, Color32, FontId, Pos2, Rect, Response, Shape, Stroke, Ui, Vec2, vec2};
use fanetscope::field::{Day, Device};
use fanetscope::geo::{LatLon, Mercator};
use fanetscope::model::Time;
use walkers::{MapMemory, Plugin, Projector, lon_lat};

use crate::scene::{self, CENTRE};

const TOLERANCE: f32 = 0.75;
const LABEL_CELL: Vec2 = vec2(160.0, 80.0);

/// In points at one zoom, from the scene's centre.
struct Path {
    points: Vec<Pos2>,
    bounds: Rect,
}

pub struct Baseline {
    trails: Vec<(String, Path)>,
    zones: Vec<Path>,
}

impl Path {
    fn new(positions: impl Iterator<Item = LatLon>, zoom: f64) -> Self {
        let (origin, scale) = (Mercator::from(CENTRE), 256.0 * zoom.exp2());
        let project =
            |at: Mercator| Pos2::new(((at.x - origin.x) * scale) as f32, ((at.y - origin.y) * scale) as f32);
        let exact: Vec<Pos2> = positions.map(Mercator::from).map(project).collect();
        let mut points = vec![exact[0]];
        simplify(&exact, &mut points);
        Self { bounds: Rect::from_points(&points), points }
    }
}

/// Douglas and Peucker's way. It adds all that it keeps but the first point.
fn simplify(points: &[Pos2], kept: &mut Vec<Pos2>) {
    let (first, last) = (points[0], points[points.len() - 1]);
    let along = last - first;
    let miss = |index: usize| {
        let offset = points[index] - first;
        (offset - along * (offset.dot(along) / along.length_sq().max(1e-9)).clamp(0.0, 1.0)).length()
    };
    let worst = (1..points.len() - 1).map(|index| (index, miss(index))).max_by(|a, b| a.1.total_cmp(&b.1));
    match worst {
        Some((index, miss)) if miss > TOLERANCE => {
            simplify(&points[..=index], kept);
            simplify(&points[index..], kept);
        }
        _ => kept.push(last),
    }
}

impl Baseline {
    /// The cache for one zoom. Making it is not timed.
    pub fn of(day: &Day, zoom: f64) -> Self {
        let trail = |device: &Device| {
            let path = Path::new(device.fixes.iter().map(|fix| fix.position), zoom);
            (day.label(device.id, Time::END).into_owned(), path)
        };
        let zones = scene::zones().into_iter().map(|corners| Path::new(corners.into_iter(), zoom));
        Self { trails: day.devices(Time::END).map(trail).collect(), zones: zones.collect() }
    }
}

impl Plugin for &Baseline {
    fn run(self: Box<Self>, ui: &mut Ui, response: &Response, projector: &Projector, _: &MapMemory) {
        let shift = projector.project(lon_lat(CENTRE.lon, CENTRE.lat));
        let (view, stroke) = (response.rect.translate(-shift), Stroke::new(1.5, Color32::BLUE));
        let on_screen = |points: &[Pos2]| points.iter().map(|at| *at + shift).collect::<Vec<_>>();
        let mut shapes = Vec::new();
        for zone in self.zones.iter().filter(|zone| zone.bounds.intersects(view)) {
            shapes.push(Shape::convex_polygon(
                on_screen(&zone.points),
                Color32::from_black_alpha(20),
                stroke,
            ));
        }
        for (_, Path { points, bounds }) in
            self.trails.iter().filter(|(_, path)| path.bounds.intersects(view))
        {
            if view.contains_rect(*bounds) {
                shapes.push(Shape::line(on_screen(points), stroke));
                continue;
            }
            let mut start = 0;
            for end in 1..=points.len() {
                if points.get(end).is_none_or(|to| !Rect::from_two_pos(points[end - 1], *to).intersects(view))
                {
                    shapes.extend(
                        (end - start > 1).then(|| Shape::line(on_screen(&points[start..end]), stroke)),
                    );
                    start = end;
                }
            }
        }
        let (painter, mut named) = (ui.painter(), HashSet::new());
        let heads = self.trails.iter().map(|(name, path)| (name, path.points[path.points.len() - 1]));
        let heads = heads.filter(|(_, head)| view.contains(*head));
        shapes.extend(heads.clone().map(|(_, head)| Shape::circle_filled(head + shift, 5.0, Color32::BLACK)));
        painter.extend(shapes);
        for (name, head) in heads {
            let cell = (head.to_vec2() / LABEL_CELL).floor();
            if named.insert((cell.x as i32, cell.y as i32)) {
                painter.text(
                    head + shift,
                    Align2::LEFT_BOTTOM,
                    name,
                    FontId::proportional(13.0),
                    Color32::BLACK,
                );
            }
        }
    }
}
