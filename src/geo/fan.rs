//! Sectors, keyholes and lines about a centre.

use super::LatLon;

/// Metres from the centre, and degrees clockwise from the fan's axis, from -180 to 180.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Polar {
    pub radius_m: f64,
    pub angle_deg: f64,
}

impl Polar {
    /// Metres along the axis and to the right of it.
    pub fn ahead_and_right_m(self) -> [f64; 2] {
        let (sin, cos) = self.angle_deg.to_radians().sin_cos();
        [self.radius_m * cos, self.radius_m * sin]
    }
}

/// Two sectors on one axis: `inner` from the centre, and `outer` from where that one ends. Each is
/// given by a corner, so its angle is half the opening.
#[derive(Debug, Clone, PartialEq)]
pub struct Fan {
    centre: LatLon,
    axis_deg: f64,
    /// Inner and outer; a line has no area.
    area: Option<[Polar; 2]>,
    /// The outline in order. Each piece is an arc or a spoke.
    pieces: Vec<[Polar; 2]>,
}

impl Fan {
    pub fn new(centre: LatLon, axis_deg: f64, inner: Polar, outer: Polar) -> Self {
        let has_spokes = inner.angle_deg > 0.0 && inner.angle_deg < 180.0;
        let apex = has_spokes.then_some(Polar { radius_m: 0.0, ..inner });
        let right: Vec<Polar> =
            [outer, Polar { radius_m: inner.radius_m, ..outer }, inner].into_iter().chain(apex).collect();
        let left = right.iter().rev().map(|corner| Polar { angle_deg: -corner.angle_deg, ..*corner });
        let corners: Vec<Polar> = left.chain(right.iter().copied()).collect();
        let has_length = |[from, to]: &[Polar; 2]| from != to && from.radius_m.max(to.radius_m) > 0.0;
        let pieces = corners.windows(2).map(|pair| [pair[0], pair[1]]).filter(has_length).collect();
        Self { centre, axis_deg, area: Some([inner, outer]), pieces }
    }

    /// A line across the axis.
    pub fn line(centre: LatLon, axis_deg: f64, half_length_m: f64) -> Self {
        let half = |angle_deg| [half_length_m, 0.0].map(|radius_m| Polar { radius_m, angle_deg });
        let there_and_back = |[end, middle]: [Polar; 2]| [[middle, end], [end, middle]];
        let pieces = [-90.0, 90.0].into_iter().map(half).flat_map(there_and_back).collect();
        Self { centre, axis_deg, area: None, pieces }
    }

    pub fn axis_deg(&self) -> f64 {
        self.axis_deg
    }

    pub fn is_line(&self) -> bool {
        self.area.is_none()
    }

    /// At least 1.
    pub fn piece_count(&self) -> usize {
        self.pieces.len().max(1)
    }

    /// The point this share of the way round. Each piece takes an equal share, so that even steps
    /// meet every corner.
    pub fn at(&self, share: f64) -> LatLon {
        let along = share.rem_euclid(1.0) * self.pieces.len() as f64;
        let index = (along as usize).min(self.piece_count() - 1);
        let Some([from, to]) = self.pieces.get(index) else { return self.centre };
        let between = |from: f64, to: f64| from + (to - from) * (along - index as f64);
        let bearing_deg = self.axis_deg + between(from.angle_deg, to.angle_deg);
        self.centre.destination(bearing_deg, between(from.radius_m, to.radius_m))
    }

    pub fn outline(&self) -> Vec<LatLon> {
        const STEPS_PER_PIECE: usize = 32;
        let steps = self.piece_count() * STEPS_PER_PIECE;
        (0..steps).map(|step| self.at(step as f64 / steps as f64)).collect()
    }

    /// The distance from the outline, negative inside.
    pub fn outside_m(&self, point: Polar) -> f64 {
        let from_piece = |[from, to]: &[Polar; 2]| {
            let clamp = |value: f64, a: f64, b: f64| value.max(a.min(b)).min(a.max(b));
            let angle_deg = clamp(point.angle_deg, from.angle_deg, to.angle_deg);
            let [along_m, aside_m] =
                Polar { angle_deg: point.angle_deg - angle_deg, ..point }.ahead_and_right_m();
            aside_m.hypot(along_m - clamp(along_m, from.radius_m, to.radius_m))
        };
        let distance_m = self.pieces.iter().map(from_piece).reduce(f64::min).unwrap_or(point.radius_m);
        let is_inside = self.area.is_some_and(|[inner, outer]| {
            let part = if point.radius_m <= inner.radius_m { inner } else { outer };
            point.radius_m <= part.radius_m && part.angle_deg > 0.0 && point.angle_deg.abs() <= part.angle_deg
        });
        if is_inside { -distance_m } else { distance_m }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn polar(radius_m: f64, angle_deg: f64) -> Polar {
        Polar { radius_m, angle_deg }
    }

    #[test]
    fn distances_from_a_sector_a_keyhole_a_ring_sector_and_a_line() {
        let fan = |inner| Fan::new(LatLon::new(45.0, 6.0), 0.0, inner, polar(10_000.0, 45.0));
        let line = Fan::line(LatLon::new(45.0, 6.0), 0.0, 1000.0);
        let shapes = [fan(polar(0.0, 0.0)), fan(polar(500.0, 180.0)), fan(polar(2000.0, 0.0)), line];
        for (point, expected) in [
            (polar(800.0, 180.0), [800.0, 300.0, 2627.0, 800.0]),
            (polar(9900.0, 0.0), [-100.0, -100.0, -100.0, 9900.0]),
            (polar(1500.0, -90.0), [1061.0, 1000.0, 1417.0, 500.0]),
            (polar(100.0, 0.0), [-71.0, -435.0, 1900.0, 100.0]),
        ] {
            assert_eq!(shapes.each_ref().map(|shape| shape.outside_m(point).round()), expected, "{point:?}");
        }
    }
}
