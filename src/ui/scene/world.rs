//! The scene's coordinates: metres east, north and up from a point on a flat Mercator map.

use glam::Vec3;

use crate::geo::{EQUATOR_M, LatLon, Mercator};

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct World {
    origin: Mercator,
    metres_per_unit: f64,
}

impl World {
    pub fn new(origin: LatLon) -> Self {
        Self {
            origin: origin.into(),
            metres_per_unit: EQUATOR_M * origin.lat.clamp(-85.0, 85.0).to_radians().cos(),
        }
    }

    /// Heights are not yet exaggerated.
    pub fn place(&self, at: impl Into<Mercator>, alt_m: f64) -> Vec3 {
        let at = at.into();
        let (east, north) = (at.x - self.origin.x, self.origin.y - at.y);
        Vec3::new((east * self.metres_per_unit) as f32, (north * self.metres_per_unit) as f32, alt_m as f32)
    }

    pub fn position(&self, point: Vec3) -> LatLon {
        let (east, north) =
            (f64::from(point.x) / self.metres_per_unit, f64::from(point.y) / self.metres_per_unit);
        Mercator { x: (self.origin.x + east).clamp(0.0, 1.0), y: (self.origin.y - north).clamp(0.0, 1.0) }
            .into()
    }

    /// Of a length given as a share of the world's width.
    pub fn metres(&self, share: f64) -> f32 {
        (share * self.metres_per_unit) as f32
    }
}
