//! Outlines, fills and names that stay on the graphics card while the map is panned.

use egui::emath::TSTransform;
use egui::{Color32, Pos2, Rect, Vec2, pos2};
use walkers::{Canvas, Drawable, Drawables, Line, Mesh, Vertex};

use crate::geo::{Extent, LatLon, Mercator};
use crate::ui::canvas::{MapFrame, Viewport};

/// A plate is made anew at every half zoom level, so that sizes in points stay within a fifth.
const LEVELS_PER_ZOOM: f64 = 2.0;

/// Map points at one zoom level, counted from the middle of a region that is wider than the view.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Frame(pub Viewport);

impl Frame {
    pub fn around(view: &Viewport, views_wide: f32) -> Self {
        let region = Rect::from_center_size(Pos2::ZERO, view.rect.size() * views_wide);
        Self(Viewport::new(region, view.centre, level(view)))
    }

    pub fn onto_screen(&self, view: &Viewport) -> TSTransform {
        TSTransform {
            scaling: (view.scale / self.0.scale) as f32,
            translation: view.screen(self.0.centre).to_vec2(),
        }
    }

    pub fn serves(&self, view: &Viewport) -> bool {
        self.0.zoom == level(view) && (self.onto_screen(view) * self.0.rect).contains_rect(view.rect)
    }
}

fn level(view: &Viewport) -> f64 {
    (view.zoom * LEVELS_PER_ZOOM).round() / LEVELS_PER_ZOOM
}

/// `None` where there is nothing to draw.
pub fn drawables(fills: Mesh, lines: Vec<Line>) -> Option<Drawables> {
    let fills = (!fills.is_empty()).then_some(Drawable::Fill(fills));
    let all: Vec<_> =
        fills.into_iter().chain((!lines.is_empty()).then_some(Drawable::Lines(lines))).collect();
    (!all.is_empty()).then(|| Drawables::new(all))
}

struct Caption {
    middle: Pos2,
    angle: f32,
    text: String,
    colour: Color32,
}

/// Keeps a plate until its key changes or the view leaves it.
pub struct Retained<K>(Option<(K, Frame, Option<Drawables>, Vec<Caption>)>);

impl<K> Default for Retained<K> {
    fn default() -> Self {
        Self(None)
    }
}

impl<K: PartialEq> Retained<K> {
    /// Once it is faded, it has no words.
    pub fn draw(
        &mut self,
        canvas: &mut Canvas,
        map: &mut MapFrame,
        key: K,
        opacity: f32,
        build: impl FnOnce(&mut Plate),
    ) {
        let kept = self.0.take().filter(|(kept, frame, ..)| *kept == key && frame.serves(&map.view));
        let (_, frame, drawables, captions) = self.0.insert(kept.unwrap_or_else(|| {
            let frame = Frame::around(&map.view, 3.0);
            let mut plate = Plate::new(frame);
            build(&mut plate);
            (key, frame, drawables(plate.fills, plate.lines), plate.captions)
        }));
        let transform = frame.onto_screen(&map.view);
        if let Some(drawables) = drawables {
            canvas.add_drawables(drawables.clone().with_transform(transform).with_transparency(opacity));
        }
        for Caption { middle, angle, text, colour } in captions.iter().filter(|_| opacity == 1.0) {
            if map.view.rect.contains(transform * *middle) {
                map.labels.add_caption(transform * *middle, *angle, text, *colour);
            }
        }
    }
}

/// Roughly, without laying it out.
fn width_of(line: &str) -> f32 {
    line.chars().count() as f32 * 6.4
}

/// What is drawn once, and shown in many frames.
pub struct Plate {
    origin: Mercator,
    world_points: f64,
    region: Rect,
    fills: Mesh,
    lines: Vec<Line>,
    captions: Vec<Caption>,
}

impl Plate {
    fn new(Frame(view): Frame) -> Self {
        Self {
            origin: view.centre,
            world_points: view.scale,
            region: view.rect,
            fills: Mesh::default(),
            lines: Vec::new(),
            captions: Vec::new(),
        }
    }

    pub fn point(&self, at: LatLon) -> Pos2 {
        let at = Mercator::from(at);
        pos2(
            ((at.x - self.origin.x) * self.world_points) as f32,
            ((at.y - self.origin.y) * self.world_points) as f32,
        )
    }

    /// The extent's box, unless it lies outside the plate.
    pub fn visible(&self, extent: Extent) -> Option<Rect> {
        Some(Rect::from_two_pos(self.point(extent.min), self.point(extent.max)))
            .filter(|rect| rect.intersects(self.region))
    }

    /// A closed path without points that nobody could tell apart. Long edges bend as the alarm sees them.
    pub fn ring(&self, corners: &[LatLon]) -> Vec<Pos2> {
        const STRAIGHT_DEG: f64 = 0.05;
        let mut path: Vec<Pos2> = Vec::new();
        for (from, to) in corners.iter().zip(corners.iter().cycle().skip(1)) {
            let steps = ((to.lat - from.lat).abs().min((to.lon - from.lon).abs()) / STRAIGHT_DEG)
                .ceil()
                .clamp(1.0, 200.0);
            for share in (0..steps as u32).map(|step| f64::from(step) / steps) {
                let point = self.point(LatLon::new(
                    from.lat + (to.lat - from.lat) * share,
                    from.lon + (to.lon - from.lon) * share,
                ));
                path.extend(path.last().is_none_or(|last| last.distance_sq(point) > 4.0).then_some(point));
            }
        }
        path.extend(path.first().copied());
        path
    }

    pub fn line(&mut self, points: &[Pos2], colour: Color32, width: f32, dashes: &[f32]) {
        if points.array_windows().any(|[from, to]| from != to) {
            self.lines.push(Line {
                points: points.to_vec(),
                width,
                color: colour,
                dasharray: dashes.to_vec(),
            });
        }
    }

    pub fn fill(&mut self, path: &[Pos2], colour: Color32) {
        let mut indices = Vec::new();
        earcut::Earcut::new().earcut(path.iter().map(|point| [point.x, point.y]), &[], &mut indices);
        self.fills.append(&Mesh {
            vertices: path.iter().map(|&position| Vertex { position, color: colour }).collect(),
            indices,
        });
    }

    pub fn dot(&mut self, centre: Pos2, radius: f32, colour: Color32) {
        self.fill(
            &Vec::from_iter(
                (0..12u8).map(|step| {
                    centre + radius * Vec2::angled(f32::from(step) * std::f32::consts::TAU / 12.0)
                }),
            ),
            colour,
        );
    }

    /// A band along the inside of a closed path, which shows on which side of a line the zone lies.
    pub fn band(&mut self, closed: &[Pos2], colour: Color32) {
        let Some((_, corners)) = closed.split_last().filter(|(_, corners)| corners.len() >= 3) else {
            return;
        };
        let width = (Rect::from_points(corners).size().min_elem() / 4.0).min(7.0) * inward_sign(closed);
        let (first, count) = (self.fills.vertices.len() as u32, corners.len());
        for (index, &position) in corners.iter().enumerate() {
            let (arriving, leaving) =
                (position - corners[(index + count - 1) % count], corners[(index + 1) % count] - position);
            let middle = (arriving.normalized() + leaving.normalized()) / 2.0;
            let inner = position + middle.rot90() / middle.length_sq().max(0.25) * width;
            self.fills.vertices.extend([
                Vertex { position, color: colour },
                Vertex { position: inner, color: colour.gamma_multiply(0.25) },
            ]);
            let (this, next) = (first + 2 * index as u32, first + 2 * ((index + 1) % count) as u32);
            self.fills.indices.extend([this, this + 1, next, next, this + 1, next + 1]);
        }
    }

    /// Earlier labels win where two collide.
    pub fn label(&mut self, middle: Pos2, text: &str, angle: f32, colour: Color32) {
        if self.region.contains(middle) {
            self.captions.push(Caption { middle, angle, text: text.to_owned(), colour });
        }
    }

    /// Repeats a label just inside a closed path, wherever that runs straight enough. False if it never does.
    pub fn label_along(&mut self, closed: &[Pos2], text: &str, colour: Color32) -> bool {
        const STEP: f32 = 20.0;
        const STEPS_BETWEEN: usize = 45;
        let marks = self.even_steps(closed, STEP);
        let span = (width_of(text) / STEP).ceil() as usize + 1;
        let (inward, before) = (inward_sign(closed), self.captions.len());
        let mut start = 1;
        while let (Some(from), Some(to)) = (marks.get(start), marks.get(start + span)) {
            let chord = *to - *from;
            if (chord.length() / (span as f32 * STEP) - 1.0).abs() < 0.012 {
                let upright = if chord.x < 0.0 { -chord } else { chord };
                self.label(
                    from.lerp(*to, 0.5) + chord.normalized().rot90() * inward * 13.0,
                    text,
                    upright.angle(),
                    colour,
                );
                start += STEPS_BETWEEN;
            }
            start += 1;
        }
        self.captions.len() > before
    }

    /// Points at even distances along those parts of a path that lie in the plate.
    fn even_steps(&self, path: &[Pos2], step: f32) -> Vec<Pos2> {
        let (mut marks, mut next) = (Vec::new(), 0.0);
        for [from, to] in path.array_windows() {
            let (length, direction) = (from.distance(*to), (*to - *from).normalized());
            let (nearest, reach) = (-from.to_vec2().dot(direction), self.region.size().length() / 2.0);
            next += ((nearest - reach - next) / step).floor().max(0.0) * step;
            while next < length.min(nearest + reach) {
                marks.extend(Some(*from + direction * next).filter(|mark| self.region.contains(*mark)));
                next += step;
            }
            next = (next - length).rem_euclid(step);
        }
        marks
    }
}

/// Multiplies a direction's `rot90` so that it points into the closed path.
fn inward_sign(closed: &[Pos2]) -> f32 {
    let twice_area: f64 = closed
        .array_windows()
        .map(|[a, b]| f64::from(a.x) * f64::from(b.y) - f64::from(b.x) * f64::from(a.y))
        .sum();
    -twice_area.signum() as f32
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn band_and_labels_lie_inside_whichever_way_round_the_outline_runs() {
        let square = Rect::from_center_size(Pos2::ZERO, Vec2::splat(400.0));
        let mut path = vec![
            square.left_top(),
            square.right_top(),
            square.right_bottom(),
            square.left_bottom(),
            square.left_top(),
        ];
        for _ in 0..2 {
            let mut plate = Plate::new(Frame(Viewport::new(square.expand(100.0), Mercator::default(), 10.0)));
            plate.band(&path, Color32::BLUE);
            assert!(plate.label_along(&path, "TMA 1", Color32::BLUE));
            assert!(plate.fills.vertices.iter().all(|vertex| square.contains(vertex.position)));
            assert!(plate.captions.iter().all(|label| square.shrink(10.0).contains(label.middle)));
            path.reverse();
        }
    }
}
