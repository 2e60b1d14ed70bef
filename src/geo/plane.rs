use super::LatLon;
use super::position::wrap_degrees;

/// Metres east and north of an origin, at the ellipsoid's scale there. Cheap; the east-west scale
/// drifts by about 0.16 % for each 10 km north or south of an origin in the Alps.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct LocalPlane {
    origin: LatLon,
    metres_per_lat: f64,
    metres_per_lon: f64,
}

impl LocalPlane {
    pub fn new(origin: LatLon) -> Self {
        const EQUATOR_RADIUS_M: f64 = 6_378_137.0;
        const ECCENTRICITY_SQUARED: f64 = 0.006_694_379_990_14;
        let (sin, cos) = origin.lat.to_radians().sin_cos();
        let w = 1.0 - ECCENTRICITY_SQUARED * sin * sin;
        let prime_vertical_m = EQUATOR_RADIUS_M / w.sqrt();
        Self {
            origin,
            metres_per_lat: (prime_vertical_m * (1.0 - ECCENTRICITY_SQUARED) / w).to_radians(),
            metres_per_lon: (prime_vertical_m * cos).to_radians().max(1e-3),
        }
    }

    pub fn origin(&self) -> LatLon {
        self.origin
    }

    /// `[east, north]` in metres.
    pub fn project(&self, at: LatLon) -> [f64; 2] {
        [
            wrap_degrees(at.lon - self.origin.lon) * self.metres_per_lon,
            (at.lat - self.origin.lat) * self.metres_per_lat,
        ]
    }

    pub fn unproject(&self, [east_m, north_m]: [f64; 2]) -> LatLon {
        LatLon::new(
            self.origin.lat + north_m / self.metres_per_lat,
            wrap_degrees(self.origin.lon + east_m / self.metres_per_lon),
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_the_geodesic_nearby() {
        let origin = LatLon::new(45.8, 6.2);
        let plane = LocalPlane::new(origin);
        let target = origin.destination(60.0, 2000.0);
        let [east, north] = plane.project(target);
        assert!((east.hypot(north) - 2000.0).abs() < 0.5);
        assert!(plane.unproject([east, north]).distance_m(target) < 0.001);
    }
}
