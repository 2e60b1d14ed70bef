//! The world's coasts, lakes, rivers and borders, from Natural Earth. They can be kilometres out.

use std::sync::LazyLock;

use super::packed::{take_count, take_step, unpack};
use crate::geo::{LatLon, Mercator};

const DEGREES_PER_STEP: f64 = 0.0036;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Land,
    Lake,
    River,
    Border,
}

pub struct Outline {
    pub kind: Kind,
    /// Mercator x and y. One that crosses 180° runs on beyond 0 or 1.
    pub points: Vec<[f32; 2]>,
    /// The corners of the box round it.
    pub bounds: [[f32; 2]; 2],
}

/// In the order of painting. The first call unpacks them: make it off the window's thread.
pub fn all() -> &'static [Outline] {
    static ALL: LazyLock<Vec<Outline>> =
        LazyLock::new(|| read(include_bytes!("../../assets/overview/outlines.bin")).unwrap_or_default());
    &ALL
}

fn read(file: &[u8]) -> Option<Vec<Outline>> {
    let content = unpack(file, b"FSOL")?;
    let (bytes, mut outlines, mut east, mut north) = (&mut content.as_slice(), Vec::new(), 0, 0);
    for kind in [Kind::Land, Kind::Lake, Kind::River, Kind::Border] {
        for _ in 0..take_count(bytes)? {
            let (mut points, mut min, mut max) = (Vec::new(), [f32::MAX; 2], [f32::MIN; 2]);
            for _ in 0..take_count(bytes)? {
                let lon = f64::from(take_step(bytes, &mut east)?) * DEGREES_PER_STEP;
                let lat = f64::from(take_step(bytes, &mut north)?) * DEGREES_PER_STEP;
                let at = Mercator::from(LatLon::new(lat, lon));
                let (x, y) = (at.x as f32, at.y as f32);
                (min, max) = ([min[0].min(x), min[1].min(y)], [max[0].max(x), max[1].max(y)]);
                points.push([x, y]);
            }
            outlines.push(Outline { kind, points, bounds: [min, max] });
        }
    }
    Some(outlines)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn nearest_m(kind: Kind, to: LatLon) -> f64 {
        let points = all().iter().filter(|outline| outline.kind == kind).flat_map(|outline| &outline.points);
        let distance_m =
            |&[x, y]: &[f32; 2]| to.rough_distance_m(Mercator { x: x.into(), y: y.into() }.into());
        points.map(distance_m).fold(f64::MAX, f64::min)
    }

    #[test]
    fn each_kind_of_line_passes_a_place_that_lies_on_one() {
        assert!(nearest_m(Kind::Land, LatLon::new(36.006, -5.61)) < 3000.0, "Tarifa");
        assert!(nearest_m(Kind::Lake, LatLon::new(46.43, 6.91)) < 8000.0, "Montreux");
        assert!(nearest_m(Kind::River, LatLon::new(45.75, 4.83)) < 8000.0, "Lyon");
        assert!(nearest_m(Kind::Border, LatLon::new(42.543, 1.734)) < 4000.0, "Pas de la Casa");
    }

    #[test]
    fn another_version_or_a_cut_file_is_not_read() {
        let mut file = include_bytes!("../../assets/overview/outlines.bin").to_vec();
        assert!(read(&file[..1000]).is_none());
        file[4] += 1;
        assert!(read(&file).is_none());
    }
}
