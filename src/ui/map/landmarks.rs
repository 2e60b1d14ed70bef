//! The ten landmark shapes on the map.

use std::sync::Arc;

use egui::{Color32, Pos2, Rect, Vec2, vec2};
use walkers::Canvas;

use super::retained::{Plate, Retained};
use crate::fanet::{Landmark, Position, Shape};
use crate::geo::{LatLon, Ring};
use crate::model::Units;
use crate::ui::action::Sketch;
use crate::ui::canvas::{Label, MapFrame, Rank, Viewport};
use crate::ui::kit::map_colours::layer_colour;
use crate::ui::kit::theme::Palette;
use crate::ui::shown::Shown;
use crate::words::say;

const LINE_WIDTH: f32 = 2.0;

#[derive(Clone, PartialEq)]
struct Item {
    landmark: Arc<Landmark>,
    label: Option<String>,
    highlighted: bool,
}

#[derive(Default)]
pub(super) struct Landmarks {
    items: Vec<Item>,
    plate: Retained<(Vec<Item>, &'static Palette, Units)>,
}

impl Landmarks {
    pub fn draw(&mut self, canvas: &mut Canvas, map: &mut MapFrame, sketch: &Sketch, shown: &Shown) {
        let (palette, units) = (shown.palette, shown.settings.units);
        let drawn = sketch.landmarks.iter().cloned();
        let drawn =
            drawn.map(|(landmark, label)| Item { landmark: Arc::new(landmark), label, highlighted: true });
        let heard = shown.visible_marks().map(|mark| Item {
            landmark: mark.landmark.clone(),
            label: mark.label.clone(),
            highlighted: mark.zone.as_ref().is_some_and(|zone| Some(zone.id) == shown.highlighted_zone()),
        });
        self.items = drawn.chain(heard).collect();
        self.plate.draw(canvas, map, (self.items.clone(), palette, units), 1.0, |plate| {
            for item in &self.items {
                let colour = layer_colour(item.landmark.layer, palette);
                Pen { plate, item, colour, halo: palette.surface, units }.draw();
            }
        });
    }

    /// Names and heights, which give way to the pilots' labels.
    pub fn add_labels(&self, map: &mut MapFrame, shown: &Shown) {
        const LEAST_SIZE: f32 = 24.0;
        const MAX_LABELS: usize = 40;
        let view = map.view;
        let label = |(id, item): (u64, &Item)| {
            let (shape, colour) = (&item.landmark.shape, layer_colour(item.landmark.layer, shown.palette));
            let (anchor, size, radius) = label_place(shape, &view)?;
            let mut lines = item.label.clone().into_iter().chain(height_words(shape, shown.settings.units));
            let is_legible = (size >= LEAST_SIZE || shape.subtype() == 0) && shown.settings.view.labels;
            let rank = if item.highlighted { Rank::Feature } else { Rank::Ground };
            let label =
                Label { id, rank, anchor, radius, title: lines.next()?, detail: lines.next(), colour };
            ((is_legible || item.highlighted) && view.rect.contains(anchor)).then_some(label)
        };
        (1 << 41..)
            .zip(&self.items)
            .filter_map(label)
            .take(MAX_LABELS)
            .for_each(|label| map.labels.add(label));
    }
}

/// The anchor, the shape's size, and how far from the anchor the label keeps: beside a small shape, in a large one.
fn label_place(shape: &Shape, view: &Viewport) -> Option<(Pos2, f32, f32)> {
    const ROOMY: f32 = 140.0;
    let points: Vec<Pos2> =
        shape.points().into_iter().map(|point| view.screen(LatLon::from(point))).collect();
    let bounds = match shape {
        Shape::Circles { circles, .. } | Shape::Cylinders { circles, .. } => {
            let &(centre, radius_m) = circles.first()?;
            Rect::from_pos(*points.first()?).expand(radius_m as f32 * view.pixels_per_metre(centre.into()))
        }
        Shape::Area { .. } | Shape::Area3d { .. } => Rect::from_points(&points),
        _ => {
            return Some((
                points.first()?.lerp(*points.get(1).or(points.first())?, 0.5),
                Rect::from_points(&points).size().max_elem(),
                6.0,
            ));
        }
    };
    let size = bounds.size().max_elem();
    if size < 40.0 {
        return Some((bounds.center(), size, size / 2.0));
    }
    if size < ROOMY {
        let east = points.iter().copied().find(|corner| corner.x == bounds.right());
        return Some((east.unwrap_or(bounds.right_center()), size, 0.0));
    }
    // A name over open ground would put the zone where it is not.
    let middle = bounds.intersect(view.rect).center();
    let anchor = match shape {
        Shape::Area { .. } | Shape::Area3d { .. } => {
            let ring = Ring::new(shape.points().into_iter().map(LatLon::from));
            let corner = || points.iter().copied().find(|corner| view.rect.contains(*corner));
            ring.contains(view.position(middle)).then_some(middle).or_else(corner)
        }
        _ => (middle.distance(bounds.center()) < size / 2.0).then_some(middle),
    };
    Some((anchor?, size, 0.0))
}

fn height_words(shape: &Shape, units: Units) -> Option<String> {
    let (&Shape::Area3d { bottom_m, top_m, .. } | &Shape::Cylinders { bottom_m, top_m, .. }) = shape else {
        return None;
    };
    let floor = if bottom_m == 0 { say!("map-ground-level") } else { units.height(bottom_m.into()) };
    let ceiling = units.height(top_m.into());
    Some(if shape.is_uncertain() {
        say!("map-limits-uncertain", floor = floor, ceiling = ceiling)
    } else {
        say!("map-limits", floor = floor, ceiling = ceiling)
    })
}

struct Pen<'a> {
    plate: &'a mut Plate,
    item: &'a Item,
    colour: Color32,
    halo: Color32,
    units: Units,
}

impl Pen<'_> {
    fn draw(&mut self) {
        let shape = &self.item.landmark.shape;
        let paths = self.paths(shape);
        for path in &paths {
            match shape {
                Shape::Text { .. } | Shape::Unknown { .. } => self.dots(path),
                Shape::Line(_) => self.stroke(path),
                Shape::Arrow(_) => self.arrow(path),
                Shape::Line3d(points) => self.cable(path, points),
                Shape::Area { filled, .. } | Shape::Circles { filled, .. } => self.area(path, *filled),
                &Shape::Area3d { bottom_m, .. } | &Shape::Cylinders { bottom_m, .. } => {
                    self.plate.band(path, self.colour.gamma_multiply(0.3));
                    self.area(path, bottom_m == 0);
                }
            }
        }
    }

    fn paths(&self, shape: &Shape) -> Vec<Vec<Pos2>> {
        let circle = |&(centre, radius_m): &(Position, u32)| {
            let centre = LatLon::from(centre);
            let [north, south] = [0.0, 180.0]
                .map(|bearing_deg| self.plate.point(centre.destination(bearing_deg, radius_m.into())));
            let (middle, radius) = (north.lerp(south, 0.5), (north.distance(south) / 2.0).max(2.0));
            let steps = (radius.sqrt() * 6.0).clamp(12.0, 240.0) as u16;
            (0..=steps)
                .map(|step| {
                    middle
                        + radius
                            * Vec2::angled(f32::from(step % steps) / f32::from(steps) * std::f32::consts::TAU)
                })
                .collect()
        };
        let points = || shape.points().into_iter().map(LatLon::from);
        match shape {
            Shape::Circles { circles, .. } | Shape::Cylinders { circles, .. } => {
                circles.iter().map(circle).collect()
            }
            Shape::Area { .. } | Shape::Area3d { .. } => vec![self.plate.ring(Ring::new(points()).points())],
            _ => vec![points().map(|at| self.plate.point(at)).collect()],
        }
    }

    /// Each layer has a pattern as well as a colour.
    fn stroke(&mut self, path: &[Pos2]) {
        let dashes: &[f32] = match self.item.landmark.layer {
            Landmark::LAYER_WARNING => &[10.0, 4.0],
            Landmark::LAYER_NO_WARNING => &[2.5, 4.0],
            Landmark::LAYER_TOUCH_DOWN => &[14.0, 3.0, 3.0, 3.0],
            _ => &[],
        };
        let width = match self.item.landmark.layer {
            _ if self.item.highlighted => LINE_WIDTH * 1.8,
            Landmark::LAYER_INFO => LINE_WIDTH * 0.8,
            _ => LINE_WIDTH,
        };
        self.plate.line(path, self.halo.gamma_multiply(0.8), width + 2.0, &[]);
        self.plate.line(path, self.colour, width, dashes);
    }

    fn area(&mut self, path: &[Pos2], filled: bool) {
        if filled {
            self.plate.fill(path, self.colour.gamma_multiply(0.2));
        }
        self.stroke(path);
    }

    fn arrow(&mut self, path: &[Pos2]) {
        self.stroke(path);
        if let [.., from, tip] = path {
            let back = (*from - *tip).normalized() * 13.0;
            self.plate.line(
                &[*tip + back + back.rot90() * 0.55, *tip, *tip + back - back.rot90() * 0.55],
                self.colour,
                LINE_WIDTH,
                &[],
            );
        }
    }

    fn cable(&mut self, path: &[Pos2], points: &[(Position, i32)]) {
        self.dots(path);
        self.stroke(path);
        if Rect::from_points(path).size().max_elem() > 45.0 {
            for (at, (_, alt_m)) in path.iter().zip(points) {
                self.plate.label(
                    *at + vec2(0.0, 16.0),
                    &self.units.height((*alt_m).into()),
                    0.0,
                    self.colour,
                );
            }
        }
    }

    fn dots(&mut self, points: &[Pos2]) {
        for point in points {
            self.plate.dot(*point, 6.0, self.halo);
            self.plate.dot(*point, 4.5, self.colour);
        }
    }
}
