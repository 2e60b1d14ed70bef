//! A camera that orbits a point.

use egui::{Pos2, Rect, Vec2};
use glam::{Mat4, Vec3};

use super::world::World;
use crate::geo::LatLon;
use crate::ui::canvas::Tilt;

const FIELD_OF_VIEW_DEG: f32 = 40.0;
pub const EXAGGERATIONS: std::ops::RangeInclusive<f32> = 1.0..=4.0;
const MAX_DISTANCE_M: f32 = 400_000.0;

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Orbit {
    focus: LatLon,
    pub focus_alt_m: f32,
    pub distance_m: f32,
    tilt: Tilt,
    exaggeration: f32,
}

impl Orbit {
    /// At the focus, the view spans `height_in_view_m` from top to bottom.
    pub fn new(focus: LatLon, height_in_view_m: f32, tilt: Tilt, exaggeration: f32) -> Self {
        let distance_m = (height_in_view_m / (2.0 * (FIELD_OF_VIEW_DEG / 2.0).to_radians().tan()))
            .clamp(100.0, MAX_DISTANCE_M);
        Self {
            focus,
            focus_alt_m: 0.0,
            distance_m,
            tilt,
            exaggeration: exaggeration.clamp(*EXAGGERATIONS.start(), *EXAGGERATIONS.end()),
        }
    }

    /// How far from the focus anything is drawn.
    pub fn range_m(&self) -> f32 {
        (self.distance_m * 2.5).clamp(30_000.0, 400_000.0)
    }

    /// `ground_m` keeps the eye out of the mountains.
    pub fn view(&self, world: World, rect: Rect, ground_m: impl Fn(LatLon) -> f32) -> View {
        const LEAST_HEIGHT_M: f32 = 40.0;
        let stretch = Vec3::new(1.0, 1.0, self.exaggeration);
        let focus = world.place(self.focus, self.focus_alt_m.into()) * stretch;
        let ((east, north), (down, level)) =
            (self.tilt.heading_deg.to_radians().sin_cos(), self.tilt.pitch_deg.to_radians().sin_cos());
        let mut eye = focus - Vec3::new(east * level, north * level, -down) * self.distance_m;
        eye.z = eye.z.max((ground_m(world.position(eye)) + LEAST_HEIGHT_M) * self.exaggeration);
        let (near_m, far_m) = (self.distance_m / 60.0, self.distance_m + 1.5 * self.range_m());
        let lens = glam::camera::rh::proj::directx::perspective(
            FIELD_OF_VIEW_DEG.to_radians(),
            rect.aspect_ratio(),
            near_m,
            far_m,
        );
        let clip_from_world =
            lens * glam::camera::rh::view::look_at_mat4(eye, focus, Vec3::Z) * Mat4::from_scale(stretch);
        View {
            world,
            rect,
            clip_from_world,
            eye: eye / stretch,
            focus: focus / stretch,
            range_m: self.range_m(),
            near_m,
            exaggeration: self.exaggeration,
        }
    }
}

/// One frame's projection.
#[derive(Debug, Clone, Copy)]
pub struct View {
    pub world: World,
    pub rect: Rect,
    pub clip_from_world: Mat4,
    pub eye: Vec3,
    pub focus: Vec3,
    pub range_m: f32,
    pub near_m: f32,
    pub exaggeration: f32,
}

impl View {
    /// `None` behind the camera or beyond the range.
    pub fn screen(&self, at: LatLon, alt_m: f64) -> Option<Pos2> {
        self.project(self.world.place(at, alt_m))
    }

    pub fn project(&self, point: Vec3) -> Option<Pos2> {
        let clip = self.clip_from_world * point.extend(1.0);
        (clip.w > self.near_m && self.is_in_range(point, 0.0))
            .then(|| self.rect.center() + Vec2::new(clip.x, -clip.y) / clip.w * self.rect.size() / 2.0)
    }

    pub fn is_in_range(&self, point: Vec3, radius_m: f32) -> bool {
        (point - self.focus).truncate().length() - radius_m < self.range_m
    }

    /// False only where the box is surely out of sight.
    pub fn may_see(&self, min: Vec3, max: Vec3) -> bool {
        let corners: [_; 8] = std::array::from_fn(|bits| {
            let pick = |bit: usize, axis: usize| if bits & bit == 0 { min[axis] } else { max[axis] };
            self.clip_from_world * glam::Vec4::new(pick(1, 0), pick(2, 1), pick(4, 2), 1.0)
        });
        let sides = [(0, 1.0), (0, -1.0), (1, 1.0), (1, -1.0)];
        !sides.into_iter().any(|(axis, sign)| corners.iter().all(|corner| sign * corner[axis] > corner.w))
    }

    /// How many points on screen a metre takes at this distance from the eye.
    pub fn points_per_metre(&self, distance_m: f32) -> f32 {
        self.rect.height() / (2.0 * distance_m.max(1.0) * (FIELD_OF_VIEW_DEG / 2.0).to_radians().tan())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const RECT: Rect = Rect { min: Pos2::ZERO, max: Pos2::new(800.0, 600.0) };

    const FOCUS: LatLon = LatLon::new(45.1, 6.1);

    fn view(focus: LatLon, tilt: Tilt, ground_m: f32) -> View {
        Orbit::new(focus, 12_000.0, tilt, 1.5).view(World::new(LatLon::new(45.0, 6.0)), RECT, |_| ground_m)
    }

    #[test]
    fn looking_east_puts_north_on_the_left_and_height_up() {
        let tilt = Tilt { heading_deg: 90.0, ..Tilt::default() };
        let screen = |at, alt_m| view(FOCUS, tilt, 0.0).screen(at, alt_m);
        assert!(screen(FOCUS, 0.0).unwrap().distance(RECT.center()) < 0.1);
        assert!(screen(FOCUS.destination(0.0, 1000.0), 0.0).unwrap().x < 390.0);
        assert!(screen(FOCUS, 1000.0).unwrap().y < 290.0);
        assert_eq!(screen(FOCUS.destination(270.0, 29_000.0), 0.0), None);
        assert!((tilt.on_map(Vec2::LEFT) - Vec2::UP).length() < 1e-6);
    }

    #[test]
    fn the_eye_stays_above_the_ground() {
        assert!(view(FOCUS, Tilt { pitch_deg: 2.0, ..Tilt::default() }, 3000.0).eye.z > 3000.0);
    }
}
