//! Translucent faces and lines of a fixed width on screen, ready for the graphics card.

use bytemuck::{Pod, Zeroable};
use egui::Color32;
use glam::Vec3;

use super::world::World;
use crate::geo::LatLon;

#[repr(C)]
#[derive(Debug, Clone, Copy, Pod, Zeroable)]
pub struct FaceVertex {
    position: [f32; 3],
    colour: [u8; 4],
}

#[repr(C)]
#[derive(Debug, Clone, Copy, Pod, Zeroable)]
pub struct Segment {
    from: [f32; 3],
    to: [f32; 3],
    colour: [u8; 4],
    width: f32,
}

pub struct Geometry {
    pub world: World,
    pub faces: Vec<FaceVertex>,
    pub segments: Vec<Segment>,
}

/// A floor or a ceiling.
pub struct Surface<'a> {
    pub alt_m: &'a dyn Fn(LatLon) -> f64,
    /// It rises and falls with the terrain.
    pub uneven: bool,
    /// Not where it is the ground itself, or the top of what is drawn.
    pub has_lid: bool,
}

impl Geometry {
    pub fn new(world: World) -> Self {
        Self { world, faces: Vec::new(), segments: Vec::new() }
    }

    pub fn segment(&mut self, from: Vec3, to: Vec3, colour: Color32, width: f32) {
        self.segments.push(Segment { from: from.into(), to: to.into(), colour: colour.to_array(), width });
    }

    pub fn line(&mut self, points: &[Vec3], colour: Color32, width: f32) {
        for [from, to] in points.array_windows() {
            self.segment(*from, *to, colour, width);
        }
    }

    fn face(&mut self, corners: [(Vec3, Color32); 3]) {
        self.faces.extend(
            corners.map(|(position, colour)| FaceVertex {
                position: position.into(),
                colour: colour.to_array(),
            }),
        );
    }

    /// Between two paths of equal length, with a colour for each.
    pub fn wall(&mut self, lower: &[Vec3], upper: &[Vec3], [below, above]: [Color32; 2]) {
        for (low, high) in lower.array_windows::<2>().zip(upper.array_windows::<2>()) {
            // Walls that face different ways differ a little, so that corners show.
            let light = 0.8 + 0.2 * (low[1] - low[0]).truncate().normalize_or_zero().x.abs();
            let (below, above) = (below.gamma_multiply(light), above.gamma_multiply(light));
            self.face([(low[0], below), (low[1], below), (high[1], above)]);
            self.face([(low[0], below), (high[1], above), (high[0], above)]);
        }
    }

    /// A prism over an outline. Where the floor lies above the ceiling, it has no height.
    pub fn volume(
        &mut self,
        corners: &[LatLon],
        floor: &Surface,
        ceiling: &Surface,
        colour: Color32,
        opacity: f32,
    ) {
        let world = self.world;
        let closed: Vec<Vec3> =
            corners.iter().chain(corners.first()).map(|corner| world.place(*corner, 0.0)).collect();
        let outline = if floor.uneven || ceiling.uneven { in_short_steps(&closed) } else { closed.clone() };
        let lift =
            |surface: &Surface, point: Vec3| point.with_z((surface.alt_m)(world.position(point)) as f32);
        let lower: Vec<Vec3> = outline.iter().map(|point| lift(floor, *point)).collect();
        let upper: Vec<Vec3> = lower.iter().map(|point| lift(ceiling, *point).max(*point)).collect();
        let wall = colour.gamma_multiply(opacity);
        self.wall(&lower, &upper, [wall, if ceiling.has_lid { wall } else { Color32::TRANSPARENT }]);
        self.line(&lower, colour, 1.6);
        if ceiling.has_lid {
            self.line(&upper, colour, 1.6);
        }
        for (index, [before, corner, after]) in (1..).zip(outline.array_windows()) {
            if (*corner - *before).normalize_or_zero().dot((*after - *corner).normalize_or_zero()) < 0.8 {
                self.segment(lower[index], upper[index], colour.gamma_multiply(0.5), 1.0);
            }
        }
        let mut triangles = Vec::<u32>::new();
        earcut::Earcut::new().earcut(closed.iter().map(|point| [point.x, point.y]), &[], &mut triangles);
        for surface in [floor, ceiling].into_iter().filter(|surface| surface.has_lid) {
            let colour = colour.gamma_multiply(opacity * 0.4);
            for corners in triangles.as_chunks::<3>().0 {
                self.lid(
                    corners.map(|index| closed[index as usize]),
                    if surface.uneven { 8 } else { 0 },
                    &|point| (lift(surface, point), colour),
                );
            }
        }
    }

    /// Halves the longest side, up to `cuts` deep, so that the lid can follow the terrain.
    fn lid(&mut self, mut corners: [Vec3; 3], cuts: u8, lift: &dyn Fn(Vec3) -> (Vec3, Color32)) {
        let side = |corners: &[Vec3; 3], first: usize| corners[first].distance(corners[(first + 1) % 3]);
        let longest = (0..3).max_by(|a, b| side(&corners, *a).total_cmp(&side(&corners, *b))).unwrap_or(0);
        corners.rotate_left(longest);
        let [a, b, c] = corners;
        if cuts == 0 || a.distance(b) < 2.0 * STEP_M {
            return self.face(corners.map(lift));
        }
        self.lid([a, a.midpoint(b), c], cuts - 1, lift);
        self.lid([a.midpoint(b), b, c], cuts - 1, lift);
    }

    /// A line that lies on the terrain.
    pub fn draped(
        &mut self,
        points: &[LatLon],
        ground_m: &dyn Fn(LatLon) -> f64,
        colour: Color32,
        width: f32,
    ) {
        let world = self.world;
        let flat: Vec<Vec3> = points.iter().map(|point| world.place(*point, 0.0)).collect();
        let lifted: Vec<Vec3> = in_short_steps(&flat)
            .into_iter()
            .map(|point| point.with_z(ground_m(world.position(point)) as f32))
            .collect();
        self.line(&lifted, colour, width);
    }
}

/// How closely lines and lids follow the terrain.
const STEP_M: f32 = 200.0;

fn in_short_steps(path: &[Vec3]) -> Vec<Vec3> {
    const MAX_STEPS_OF_AN_EDGE: u16 = 120;
    let steps = path.array_windows().flat_map(|[from, to]| {
        let count = ((from.distance(*to) / STEP_M).ceil() as u16).clamp(1, MAX_STEPS_OF_AN_EDGE);
        (0..count).map(move |step| from.lerp(*to, f32::from(step) / f32::from(count)))
    });
    steps.chain(path.last().copied()).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_volume_keeps_between_its_floor_and_a_ceiling_that_follows_the_ground() {
        let centre = LatLon::new(45.0, 6.0);
        let corners = [0.0, 120.0, 240.0].map(|bearing_deg| centre.destination(bearing_deg, 3000.0));
        let over_a_hill = |at: LatLon| 2000.0 - at.rough_distance_m(centre) / 4.0;
        let mut geometry = Geometry::new(World::new(centre));
        let (floor, ceiling) = (
            Surface { alt_m: &|_| 900.0, uneven: false, has_lid: true },
            Surface { alt_m: &over_a_hill, uneven: true, has_lid: true },
        );
        geometry.volume(&corners, &floor, &ceiling, Color32::BLUE, 0.2);
        let heights = || geometry.faces.iter().map(|vertex| vertex.position[2]);
        assert_eq!(heights().fold(f32::MAX, f32::min), 900.0);
        assert!((1940.0..=2000.0).contains(&heights().fold(0.0, f32::max)));
    }
}
