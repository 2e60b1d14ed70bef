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
    /// One of the kinds below; then, on a zone's wall, the metres along it and the share of its height.
    pattern: [f32; 3],
}

const PLAIN: f32 = 0.0;
const WALL: f32 = 1.0;
/// A wall that goes on above what is drawn.
const OPEN_WALL: f32 = 2.0;
const LID: f32 = 3.0;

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

/// The space over an outline.
pub struct Prism<'a> {
    pub corners: &'a [LatLon],
    pub floor: &'a Surface<'a>,
    pub ceiling: &'a Surface<'a>,
    pub ground_m: &'a dyn Fn(LatLon) -> f64,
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

    pub fn triangle(&mut self, corners: [(Vec3, Color32); 3]) {
        self.faces.extend(corners.map(|(position, colour)| vertex(position, colour, [PLAIN, 0.0, 0.0])));
    }

    /// Between two paths of equal length, with a colour for each.
    pub fn curtain(&mut self, lower: &[Vec3], upper: &[Vec3], [below, above]: [Color32; 2]) {
        for (low, high) in lower.array_windows::<2>().zip(upper.array_windows::<2>()) {
            self.triangle([(low[0], below), (low[1], below), (high[1], above)]);
            self.triangle([(low[0], below), (high[1], above), (high[0], above)]);
        }
    }

    /// Ribbed walls, gridded lids and firm edges. Where a mountain rises into it, the lower edge lies on the
    /// mountain. Gives that edge and the upper one.
    pub fn volume(&mut self, prism: &Prism, colour: Color32, edge_width: f32) -> [Vec<Vec3>; 2] {
        let (world, Prism { floor, ceiling, .. }) = (self.world, prism);
        let closed =
            Vec::from_iter(prism.corners.iter().chain(prism.corners.first()).map(|at| world.place(*at, 0.0)));
        let outline = in_short_steps(&closed);
        let lift =
            |alt_m: &dyn Fn(LatLon) -> f64, point: Vec3| point.with_z(alt_m(world.position(point)) as f32);
        let ground: Vec<Vec3> = outline.iter().map(|point| lift(prism.ground_m, *point)).collect();
        let lower: Vec<Vec3> = ground.iter().map(|point| lift(floor.alt_m, *point).max(*point)).collect();
        let upper: Vec<Vec3> = lower.iter().map(|point| lift(ceiling.alt_m, *point).max(*point)).collect();

        let (kind, mut along_m) = (if ceiling.has_lid { WALL } else { OPEN_WALL }, 0.0);
        for (low, high) in lower.array_windows::<2>().zip(upper.array_windows::<2>()) {
            let ends_m = [along_m, along_m + (low[1] - low[0]).truncate().length()];
            along_m = ends_m[1];
            if high[0].z > low[0].z || high[1].z > low[1].z {
                let corner = |(end, up): (usize, u8)| {
                    vertex([low, high][usize::from(up)][end], colour, [kind, ends_m[end], up.into()])
                };
                self.faces.extend([(0, 0), (1, 0), (1, 1), (0, 0), (1, 1), (0, 1)].map(corner));
                self.segment(low[0], low[1], colour, edge_width);
                if ceiling.has_lid {
                    self.segment(high[0], high[1], colour, edge_width);
                }
            }
        }
        let (last, mut last_post) = (outline.len().saturating_sub(1), Vec3::INFINITY);
        for index in 0..last {
            let [before, corner, after] = [(index + last - 1) % last, index, index + 1].map(|at| outline[at]);
            let is_sharp =
                (corner - before).normalize_or_zero().dot((after - corner).normalize_or_zero()) < 0.85;
            if is_sharp && corner.distance(last_post) > LEAST_BETWEEN_POSTS_M {
                last_post = corner;
                let top = if ceiling.has_lid { upper[index] } else { lower[index].midpoint(upper[index]) };
                self.segment(lower[index], top, colour, edge_width * 0.7);
                // A leg shows what a floating volume stands over.
                self.segment(ground[index], lower[index], colour.gamma_multiply(0.3), 1.0);
            }
        }

        let mut triangles = Vec::<u32>::new();
        earcut::Earcut::new().earcut(closed.iter().map(|point| [point.x, point.y]), &[], &mut triangles);
        for surface in [floor, ceiling].into_iter().filter(|surface| surface.has_lid) {
            for corners in triangles.as_chunks::<3>().0 {
                let lifted = |point| vertex(lift(surface.alt_m, point), colour, [LID, 0.0, 0.0]);
                self.lid(
                    corners.map(|index| closed[index as usize]),
                    if surface.uneven { 8 } else { 0 },
                    &lifted,
                );
            }
        }
        [lower, upper]
    }

    /// Halves the longest side, up to `cuts` deep, so that the lid can follow the terrain.
    fn lid(&mut self, mut corners: [Vec3; 3], cuts: u8, lift: &dyn Fn(Vec3) -> FaceVertex) {
        let side = |corners: &[Vec3; 3], first: usize| corners[first].distance(corners[(first + 1) % 3]);
        let longest = (0..3).max_by(|a, b| side(&corners, *a).total_cmp(&side(&corners, *b))).unwrap_or(0);
        corners.rotate_left(longest);
        let [a, b, c] = corners;
        if cuts == 0 || a.distance(b) < 2.0 * STEP_M {
            return self.faces.extend(corners.map(lift));
        }
        self.lid([a, a.midpoint(b), c], cuts - 1, lift);
        self.lid([a.midpoint(b), b, c], cuts - 1, lift);
    }

    /// A path as it lies on the terrain.
    pub fn on_ground(&self, points: &[LatLon], ground_m: &dyn Fn(LatLon) -> f64) -> Vec<Vec3> {
        let flat: Vec<Vec3> = points.iter().map(|point| self.world.place(*point, 0.0)).collect();
        let lift = |point: Vec3| point.with_z(ground_m(self.world.position(point)) as f32);
        in_short_steps(&flat).into_iter().map(lift).collect()
    }

    pub fn draped(
        &mut self,
        points: &[LatLon],
        ground_m: &dyn Fn(LatLon) -> f64,
        colour: Color32,
        width: f32,
    ) {
        self.line(&self.on_ground(points, ground_m), colour, width);
    }
}

fn vertex(position: Vec3, colour: Color32, pattern: [f32; 3]) -> FaceVertex {
    FaceVertex { position: position.into(), colour: colour.to_array(), pattern }
}

/// A ragged outline would otherwise be all posts.
const LEAST_BETWEEN_POSTS_M: f32 = 1200.0;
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
        let ground_m = |at: LatLon| if at.lat > 45.02 { 1100.0 } else { 500.0 };
        let prism = Prism { corners: &corners, floor: &floor, ceiling: &ceiling, ground_m: &ground_m };
        let [lower, _] = geometry.volume(&prism, Color32::BLUE, 2.0);
        assert_eq!((lower[0].z, lower[lower.len() / 2].z), (1100.0, 900.0), "the edge climbs a mountain");
        let heights = || geometry.faces.iter().map(|vertex| vertex.position[2]);
        assert_eq!(heights().fold(f32::MAX, f32::min), 900.0);
        assert!((1940.0..=2000.0).contains(&heights().fold(0.0, f32::max)));
    }
}
