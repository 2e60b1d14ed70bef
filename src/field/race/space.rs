//! Distances through Earth-centred coordinates.
//!
//! A chord plus a small correction is within a metre of the geodesic at the size of a task,
//! anywhere on Earth, and costs one square root.

use crate::geo::LatLon;

const EQUATOR_RADIUS_M: f64 = 6_378_137.0;
const ECCENTRICITY_SQUARED: f64 = 6.694_379_990_14e-3;
const MEAN_RADIUS_M: f64 = 6_371_000.0;

/// A point on the WGS84 ellipsoid, or the difference of two, in metres.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct Point([f64; 3]);

impl Point {
    pub fn of(position: LatLon) -> Self {
        let (sin_lat, cos_lat) = position.lat.to_radians().sin_cos();
        let (sin_lon, cos_lon) = position.lon.to_radians().sin_cos();
        let normal_m = EQUATOR_RADIUS_M / (1.0 - ECCENTRICITY_SQUARED * sin_lat * sin_lat).sqrt();
        Self([
            normal_m * cos_lat * cos_lon,
            normal_m * cos_lat * sin_lon,
            normal_m * (1.0 - ECCENTRICITY_SQUARED) * sin_lat,
        ])
    }

    pub fn minus(self, other: Self) -> Self {
        Self([self.0[0] - other.0[0], self.0[1] - other.0[1], self.0[2] - other.0[2]])
    }

    pub fn dot(self, other: Self) -> f64 {
        self.0[0] * other.0[0] + self.0[1] * other.0[1] + self.0[2] * other.0[2]
    }

    pub fn distance_m(self, other: Self) -> f64 {
        let chord = self.minus(other);
        arc_m(chord.dot(chord))
    }
}

/// The length of the arc over a chord, from the chord's square.
pub(super) fn arc_m(chord_squared: f64) -> f64 {
    const BULGE: f64 = 1.0 / (24.0 * MEAN_RADIUS_M * MEAN_RADIUS_M);
    chord_squared.sqrt() * (1.0 + chord_squared * BULGE)
}
