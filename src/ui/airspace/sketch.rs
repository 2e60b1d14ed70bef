//! Outlines, fills and names that stay on the graphics card while the map is panned.

use egui::emath::TSTransform;
use egui::{Color32, Pos2, Rect, Vec2, pos2};
use walkers::{Canvas, Drawable, Drawables, Line, Mesh, Projector, Text, Vertex};

use crate::geo::{Extent, LatLon, Mercator};

/// A sketch is made anew at every half zoom level, so that sizes in points stay within a fifth.
const LEVELS_PER_ZOOM: f64 = 2.0;
const MAX_LABELS_IN_VIEW: usize = 60;
const LABEL_SIZE: f32 = 12.5;

/// Keeps a sketch until its key changes or the view leaves it.
pub struct Retained<K>(Option<(K, Frame, Option<Drawables>, Vec<Text>)>);

impl<K> Default for Retained<K> {
    fn default() -> Self {
        Self(None)
    }
}

/// Map points at one zoom level, counted from the middle of a region three views wide.
#[derive(Clone, Copy)]
struct Frame {
    zoom: f64,
    origin: LatLon,
    region: Rect,
}

impl Frame {
    fn around(projector: &Projector) -> Self {
        let view = projector.clip_rect();
        let centre = projector.unproject(view.center().to_vec2());
        Self {
            zoom: (projector.zoom() * LEVELS_PER_ZOOM).round() / LEVELS_PER_ZOOM,
            origin: LatLon::new(centre.y(), centre.x()),
            region: Rect::from_center_size(Pos2::ZERO, view.size() * 3.0),
        }
    }

    fn onto_screen(&self, projector: &Projector) -> TSTransform {
        let translation = projector.project(walkers::lat_lon(self.origin.lat, self.origin.lon));
        TSTransform { scaling: (projector.zoom() - self.zoom).exp2() as f32, translation }
    }
}

impl<K: PartialEq> Retained<K> {
    /// Names that would lie under the `covered` parts of the screen are left out.
    pub fn draw(
        &mut self,
        canvas: &mut Canvas,
        projector: &Projector,
        covered: &[Rect],
        key: K,
        build: impl FnOnce(&mut Sketch),
    ) {
        let wanted = Frame::around(projector);
        let covers = |frame: &Frame| {
            frame.zoom == wanted.zoom
                && (frame.onto_screen(projector) * frame.region).contains_rect(projector.clip_rect())
        };
        let kept = self.0.take().filter(|(kept, frame, ..)| *kept == key && covers(frame));
        let (_, frame, drawables, labels) = self.0.insert(kept.unwrap_or_else(|| {
            let mut sketch = Sketch::new(wanted);
            build(&mut sketch);
            let fills = (!sketch.fills.is_empty()).then_some(Drawable::Fill(sketch.fills));
            let drawables: Vec<_> = fills
                .into_iter()
                .chain((!sketch.lines.is_empty()).then_some(Drawable::Lines(sketch.lines)))
                .collect();
            (key, wanted, (!drawables.is_empty()).then(|| Drawables::new(drawables)), sketch.labels)
        }));
        let transform = frame.onto_screen(projector);
        if let Some(drawables) = drawables {
            canvas.add_drawables(drawables.clone().with_transform(transform));
        }
        let in_view =
            labels.iter().filter(|label| projector.clip_rect().contains(transform * label.position));
        for label in in_view
            .take(MAX_LABELS_IN_VIEW)
            .filter(|label| !is_under(label, transform * label.position, covered))
        {
            canvas.add_text(
                walkers::ZOrder::default().combine(usize::MAX),
                Text { position: transform * label.position, ..label.clone() },
            );
        }
    }
}

fn is_under(label: &Text, middle: Pos2, covered: &[Rect]) -> bool {
    let length = label.text.lines().map(width_of).fold(0.0, f32::max);
    let (along, margin) =
        (Vec2::angled(label.angle) * length / 8.0, LABEL_SIZE / 2.0 * label.text.lines().count() as f32);
    (-4..=4i8)
        .any(|step| covered.iter().any(|rect| rect.expand(margin).contains(middle + along * f32::from(step))))
}

/// Roughly, without laying it out.
fn width_of(line: &str) -> f32 {
    line.chars().count() as f32 * LABEL_SIZE * 0.52
}

pub struct Sketch {
    origin: Mercator,
    world_points: f64,
    region: Rect,
    fills: Mesh,
    lines: Vec<Line>,
    labels: Vec<Text>,
}

impl Sketch {
    fn new(frame: Frame) -> Self {
        Self {
            origin: frame.origin.into(),
            world_points: 256.0 * frame.zoom.exp2(),
            region: frame.region,
            fills: Mesh::default(),
            lines: Vec::new(),
            labels: Vec::new(),
        }
    }

    pub fn point(&self, at: LatLon) -> Pos2 {
        let at = Mercator::from(at);
        pos2(
            ((at.x - self.origin.x) * self.world_points) as f32,
            ((at.y - self.origin.y) * self.world_points) as f32,
        )
    }

    /// The extent's box, unless it lies outside the sketch.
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
        let width = (Rect::from_points(corners).size().min_elem() / 4.0).min(9.0) * inward_sign(closed);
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
    pub fn label(&mut self, at: Pos2, text: &str, angle: f32, [colour, halo]: [Color32; 2]) {
        if self.region.contains(at) {
            self.labels.push(
                Text::new(at, text.to_owned(), LABEL_SIZE, colour, angle)
                    .with_halo(halo, 1.5)
                    .with_padding(3.0),
            );
        }
    }

    /// Repeats a label just inside a closed path, wherever that runs straight enough. False if it never does.
    pub fn label_along(&mut self, closed: &[Pos2], text: &str, colours: [Color32; 2]) -> bool {
        const STEP: f32 = 20.0;
        const STEPS_BETWEEN: usize = 45;
        let marks = self.even_steps(closed, STEP);
        let span = (width_of(text) / STEP).ceil() as usize + 1;
        let (inward, before) = (inward_sign(closed), self.labels.len());
        let mut start = 1;
        while let (Some(from), Some(to)) = (marks.get(start), marks.get(start + span)) {
            let chord = *to - *from;
            if (chord.length() / (span as f32 * STEP) - 1.0).abs() < 0.012 {
                let upright = if chord.x < 0.0 { -chord } else { chord };
                self.label(
                    from.lerp(*to, 0.5) + chord.normalized().rot90() * inward * 13.0,
                    text,
                    upright.angle(),
                    colours,
                );
                start += STEPS_BETWEEN;
            }
            start += 1;
        }
        self.labels.len() > before
    }

    /// Points at even distances along those parts of a path that lie in the sketch.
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
            let mut sketch =
                Sketch::new(Frame { zoom: 10.0, origin: LatLon::default(), region: square.expand(100.0) });
            sketch.band(&path, Color32::BLUE);
            assert!(sketch.label_along(&path, "TMA 1", [Color32::BLUE; 2]));
            assert!(sketch.fills.vertices.iter().all(|vertex| square.contains(vertex.position)));
            assert!(sketch.labels.iter().all(|label| square.shrink(10.0).contains(label.position)));
            path.reverse();
        }
    }
}
