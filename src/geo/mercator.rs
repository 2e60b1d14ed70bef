use std::f64::consts::{PI, TAU};

use super::LatLon;

/// The width of the projected world.
pub const EQUATOR_M: f64 = 40_075_016.7;

/// Web Mercator with the world as the unit square: `x` runs east from 180° W, `y` south from 85° N.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub struct Mercator {
    pub x: f64,
    pub y: f64,
}

impl From<LatLon> for Mercator {
    fn from(at: LatLon) -> Self {
        let lat = at.lat.clamp(-85.051_128, 85.051_128).to_radians();
        Self { x: at.lon / 360.0 + 0.5, y: 0.5 - lat.sin().atanh() / TAU }
    }
}

impl From<Mercator> for LatLon {
    fn from(at: Mercator) -> Self {
        Self::new((PI - at.y * TAU).sinh().atan().to_degrees(), (at.x - 0.5) * 360.0)
    }
}
