//! Turns points into meshes. A flight is a ribbon; gaps are dashed and ground travel is dotted, so
//! that neither can pass for a road.

use egui::{Color32, Pos2, Rect, Vec2};
use walkers::{Line, Mesh, Vertex};

use super::track::{Join, Point};

pub(super) const DOTS: [f32; 2] = [2.5, 6.0];
pub(super) const DASHES: [f32; 2] = [5.0, 4.0];

/// How one trail is drawn.
#[derive(Clone, Copy)]
pub(super) struct Ink<'a> {
    /// By [`Point::climb`] or [`Point::altitude`].
    pub ramp: &'a [Color32; 256],
    pub by_climb: bool,
    pub width: f32,
    /// A tail fades to nothing over this time before its last point.
    pub fade_ms: Option<f32>,
    /// Of the way on the ground. With none, only the flight is drawn.
    pub ground: Option<Color32>,
    pub gap: Color32,
}

pub(super) struct Pen {
    pub ribbons: Mesh,
    pub lines: Vec<Line>,
    /// How many points have been drawn.
    pub count: usize,
    region: Rect,
    scale: f32,
    run: Vec<(Pos2, Color32)>,
}

impl Pen {
    pub fn new(region: Rect, scale: f32) -> Self {
        Self { ribbons: Mesh::default(), lines: Vec::new(), count: 0, region, scale, run: Vec::new() }
    }

    pub fn stroke<'p>(&mut self, origin: Pos2, points: impl Iterator<Item = &'p Point> + Clone, ink: Ink) {
        let end_ms = ink.fade_ms.and_then(|_| points.clone().last()).map_or(0, |last| last.time.0);
        let (mut previous, mut join) = (None, Join::None);
        for point in points {
            let mut colour = ink.ramp[usize::from(if ink.by_climb { point.climb } else { point.altitude })];
            if let Some(fade_ms) = ink.fade_ms {
                colour = colour.gamma_multiply((1.0 - (end_ms - point.time.0) as f32 / fade_ms).max(0.0));
            }
            let to = (origin + point.offset * self.scale, colour);
            let Some(from) = previous.replace(to).filter(|from| from.0 != to.0) else { continue };
            let next = if Rect::from_two_pos(from.0, to.0).intersects(self.region) {
                point.join
            } else {
                Join::None
            };
            if next != join {
                self.finish(std::mem::replace(&mut join, next), ink);
                self.run.push(from);
            }
            if join != Join::None {
                self.run.push(to);
            }
        }
        self.finish(join, ink);
    }

    fn finish(&mut self, join: Join, ink: Ink) {
        let broken = |color: Color32, width: f32, pattern: [f32; 2]| Line {
            points: self.run.iter().map(|(at, _)| *at).collect(),
            width,
            color,
            dasharray: pattern.to_vec(),
        };
        match (join, ink.ground) {
            _ if self.run.len() < 2 => {}
            (Join::Flight, _) => self.ribbon(ink.width),
            (Join::Gap, Some(_)) => self.lines.push(broken(ink.gap, 1.3, DASHES)),
            (Join::Ground, Some(colour)) => self.lines.push(broken(colour, DOTS[0], DOTS)),
            _ => {}
        }
        self.count += self.run.len();
        self.run.clear();
    }

    /// The card does not smooth a mesh's edges, so the ribbon fades out over its last point of width.
    fn ribbon(&mut self, width: f32) {
        let (inner, outer) = ((width - 1.0) / 2.0, (width + 1.0) / 2.0);
        // A thin one has no solid middle worth the vertices.
        let profile: &[(f32, bool)] = if width < 1.6 {
            &[(-width, false), (0.0, true), (width, false)]
        } else {
            &[(-outer, false), (-inner, true), (inner, true), (outer, false)]
        };
        let (across, mut arriving) = (profile.len() as u32, None);
        for (index, &(at, colour)) in self.run.iter().enumerate() {
            let leaving = self.run.get(index + 1).map(|(next, _)| (*next - at).normalized());
            let [before, after] =
                [arriving.or(leaving), leaving.or(arriving)].map(|way| way.unwrap_or(Vec2::X));
            let middle = (before + after) / 2.0;
            let (side, first) =
                (middle.rot90() / middle.length_sq().max(0.5), self.ribbons.vertices.len() as u32);
            self.ribbons.vertices.extend(profile.iter().map(|&(offset, is_solid)| Vertex {
                position: at + side * offset,
                color: if is_solid { colour } else { Color32::TRANSPARENT },
            }));
            if arriving.is_some() {
                for this in first..first + across - 1 {
                    let last = this - across;
                    self.ribbons.indices.extend([last, last + 1, this, this, last + 1, this + 1]);
                }
            }
            arriving = leaving;
        }
    }
}

#[cfg(test)]
mod tests {
    use egui::vec2;

    use super::*;
    use crate::model::Time;

    fn drawn(joins: &[Join], ground: Option<Color32>) -> Pen {
        let point = |(step, join): (u8, &Join)| Point {
            time: Time(step.into()),
            offset: vec2(10.0 * f32::from(step), 0.0),
            climb: 0,
            altitude: 0,
            join: *join,
        };
        let points: Vec<Point> = (0..).zip(joins).map(point).collect();
        let mut pen = Pen::new(Rect::from_center_size(Pos2::ZERO, Vec2::splat(150.0)), 1.0);
        let ramp = &[Color32::BLUE; 256];
        let ink = Ink { ramp, by_climb: false, width: 1.2, fade_ms: None, ground, gap: Color32::GRAY };
        pen.stroke(Pos2::ZERO, points.iter(), ink);
        pen
    }

    #[test]
    fn a_van_leaves_dots_in_its_own_colour_and_no_line_that_could_be_a_road() {
        let pen = drawn(&[Join::None, Join::Ground, Join::Ground], Some(Color32::GREEN));
        assert!(pen.ribbons.is_empty());
        let [line] = &pen.lines[..] else { panic!("{:?}", pen.lines) };
        assert_eq!((line.points.len(), line.color, &line.dasharray[..]), (3, Color32::GREEN, &DOTS[..]));
    }

    #[test]
    fn a_gap_is_grey_and_dashed_and_nothing_is_drawn_far_outside_the_region() {
        let joins = [&[Join::None, Join::Flight, Join::Gap][..], &[Join::Flight; 100]].concat();
        let pen = drawn(&joins, Some(Color32::GREEN));
        let [gap] = &pen.lines[..] else { panic!("{:?}", pen.lines) };
        assert_eq!((gap.points[0].x, gap.points[1].x, gap.color), (10.0, 20.0, Color32::GRAY));
        assert_eq!(gap.dasharray, DASHES);
        let reach = pen.ribbons.vertices.iter().map(|vertex| vertex.position.x).fold(0.0, f32::max);
        assert_eq!(reach, 80.0);
    }
}
