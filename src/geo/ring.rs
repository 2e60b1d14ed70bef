//! A closed outline whose edges are straight in latitude and longitude.

use super::position::wrap_degrees;
use super::{LatLon, LocalPlane};

/// Edges are grouped in runs of this many, and a run far from a point is skipped whole.
const RUN: usize = 16;

/// A box in degrees. Across 180°, its longitudes run on past ±180.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Extent {
    pub min: LatLon,
    pub max: LatLon,
}

impl Extent {
    fn of(points: &[LatLon]) -> Self {
        let nothing = Self { min: LatLon::new(f64::MAX, f64::MAX), max: LatLon::new(f64::MIN, f64::MIN) };
        points.iter().fold(nothing, |Self { min, max }, point| Self {
            min: LatLon::new(min.lat.min(point.lat), min.lon.min(point.lon)),
            max: LatLon::new(max.lat.max(point.lat), max.lon.max(point.lon)),
        })
    }

    pub fn centre(self) -> LatLon {
        LatLon::new(self.min.lat.midpoint(self.max.lat), self.min.lon.midpoint(self.max.lon))
    }

    /// The same place, with its longitude on this box's side of 180°.
    fn beside(self, at: LatLon) -> LatLon {
        let centre = (self.min.lon + self.max.lon) / 2.0;
        if (at.lon - centre).abs() <= 180.0 {
            at
        } else {
            LatLon::new(at.lat, centre + wrap_degrees(at.lon - centre))
        }
    }

    /// From the plane's origin; zero inside.
    pub fn distance_m(self, plane: &LocalPlane) -> f64 {
        let at = self.beside(plane.origin());
        let nearest = LatLon::new(
            at.lat.max(self.min.lat).min(self.max.lat),
            at.lon.max(self.min.lon).min(self.max.lon),
        );
        let [east, north] = plane.project(nearest);
        (east * east + north * north).sqrt()
    }
}

#[derive(Debug, Clone, PartialEq)]
pub struct Ring {
    /// The first point is repeated at the end, and longitudes never jump.
    closed: Vec<LatLon>,
    runs: Vec<Extent>,
    extent: Extent,
}

impl Ring {
    pub fn new(points: impl IntoIterator<Item = LatLon>) -> Self {
        let mut closed: Vec<LatLon> = Vec::new();
        for point in points {
            let lon = match closed.last() {
                Some(last) if (point.lon - last.lon).abs() > 180.0 => {
                    last.lon + wrap_degrees(point.lon - last.lon)
                }
                _ => point.lon,
            };
            closed.push(LatLon::new(point.lat, lon));
        }
        closed.extend(closed.first().copied());
        closed.dedup();
        let runs = (0..closed.len().saturating_sub(1))
            .step_by(RUN)
            .map(|start| Extent::of(run_at(&closed, start)))
            .collect();
        Self { extent: Extent::of(&closed), runs, closed }
    }

    /// The corners, each once.
    pub fn points(&self) -> &[LatLon] {
        self.closed.split_last().map_or(&[], |(_, points)| points)
    }

    pub fn extent(&self) -> Extent {
        self.extent
    }

    pub fn contains(&self, at: LatLon) -> bool {
        let spans = |extent: &Extent| extent.min.lat <= at.lat && at.lat <= extent.max.lat;
        let at = self.extent.beside(at);
        if !spans(&self.extent) || at.lon < self.extent.min.lon || at.lon > self.extent.max.lon {
            return false;
        }
        let crosses_to_the_east = |[a, b]: &&[LatLon; 2]| {
            (a.lat > at.lat) != (b.lat > at.lat)
                && at.lon < a.lon + (at.lat - a.lat) / (b.lat - a.lat) * (b.lon - a.lon)
        };
        let runs = self.runs.iter().enumerate().filter(|(_, run)| spans(run) && at.lon <= run.max.lon);
        let crossings = runs.map(|(index, _)| {
            run_at(&self.closed, index * RUN).array_windows().filter(crosses_to_the_east).count()
        });
        crossings.sum::<usize>() % 2 == 1
    }

    /// From the plane's origin to the nearest edge, from inside or outside.
    pub fn edge_distance_m(&self, plane: &LocalPlane) -> f64 {
        let mut nearest_m = f64::INFINITY;
        for (index, run) in self.runs.iter().enumerate() {
            if run.distance_m(plane) < nearest_m {
                for [a, b] in run_at(&self.closed, index * RUN).array_windows() {
                    nearest_m =
                        nearest_m.min(distance_to_segment([0.0, 0.0], plane.project(*a), plane.project(*b)));
                }
            }
        }
        nearest_m
    }

    /// The point that [`Self::edge_distance_m`] measures to.
    pub fn nearest_on_edge(&self, plane: &LocalPlane) -> Option<LatLon> {
        let ways = self
            .closed
            .array_windows()
            .map(|[a, b]| from_segment([0.0, 0.0], plane.project(*a), plane.project(*b)));
        let [east, north] = ways.min_by(|a, b| a[0].hypot(a[1]).total_cmp(&b[0].hypot(b[1])))?;
        Some(plane.unproject([-east, -north]))
    }
}

fn run_at(closed: &[LatLon], start: usize) -> &[LatLon] {
    &closed[start..closed.len().min(start + RUN + 1)]
}

pub fn distance_to_segment(point: [f64; 2], a: [f64; 2], b: [f64; 2]) -> f64 {
    let [east, north] = from_segment(point, a, b);
    (east * east + north * north).sqrt()
}

/// The shortest way from a segment to a point.
fn from_segment(point: [f64; 2], a: [f64; 2], b: [f64; 2]) -> [f64; 2] {
    let (along, from_a) = ([b[0] - a[0], b[1] - a[1]], [point[0] - a[0], point[1] - a[1]]);
    let length_squared = (along[0] * along[0] + along[1] * along[1]).max(f64::MIN_POSITIVE);
    let share = ((from_a[0] * along[0] + from_a[1] * along[1]) / length_squared).clamp(0.0, 1.0);
    [from_a[0] - share * along[0], from_a[1] - share * along[1]]
}

/// Points along an arc, both ends included, within about two metres of it up to a radius of 50 km.
/// The radius changes evenly between its two values; a negative sweep is anticlockwise.
pub fn arc(
    centre: LatLon,
    [first_m, last_m]: [f64; 2],
    start_deg: f64,
    sweep_deg: f64,
) -> impl Iterator<Item = LatLon> {
    const TOLERANCE_M: f64 = 2.0;
    let step_deg = (8.0 * TOLERANCE_M / first_m.max(last_m).max(1.0)).sqrt().to_degrees().clamp(1.0, 10.0);
    let steps = (sweep_deg.abs() / step_deg).ceil().max(1.0) as u32;
    (0..=steps).map(move |step| {
        let share = f64::from(step) / f64::from(steps);
        centre.destination(start_deg + sweep_deg * share, first_m + (last_m - first_m) * share)
    })
}

/// Without the closing point.
pub fn circle(centre: LatLon, radius_m: f64) -> impl Iterator<Item = LatLon> {
    arc(centre, [radius_m; 2], 0.0, 360.0).skip(1)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_circle_holds_what_is_within_its_radius_also_across_180_degrees() {
        for centre in [LatLon::new(45.8, 6.2), LatLon::new(-17.0, 179.99)] {
            let ring = Ring::new(circle(centre, 5000.0));
            for bearing_deg in (0..360).step_by(7).map(f64::from) {
                assert!(ring.contains(centre.destination(bearing_deg, 4995.0)));
                assert!(!ring.contains(centre.destination(bearing_deg, 5005.0)));
                let distance_m =
                    ring.edge_distance_m(&LocalPlane::new(centre.destination(bearing_deg, 6000.0)));
                assert!((distance_m - 1000.0).abs() < 3.0, "{distance_m}");
            }
        }
    }

    #[test]
    fn a_notch_is_outside_and_an_empty_ring_holds_nothing() {
        let notched = Ring::new(
            [(0.0, 0.0), (2.0, 0.0), (1.0, 1.0), (2.0, 2.0), (0.0, 2.0)]
                .map(|(lat, lon)| LatLon::new(lat, lon)),
        );
        assert!(notched.contains(LatLon::new(1.0, 0.5)));
        assert!(!notched.contains(LatLon::new(1.5, 1.0)));
        assert!(!Ring::new([]).contains(LatLon::default()));
    }
}
