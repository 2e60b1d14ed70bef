//! The square grid of Web Mercator tiles.

use serde::{Deserialize, Serialize};

use crate::geo::{EQUATOR_M, LatLon, LocalPlane, Mercator};

/// A tile's place. Rows count from the north.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct TileKey {
    pub zoom: u8,
    pub x: u32,
    pub y: u32,
}

impl TileKey {
    pub const MAX_ZOOM: u8 = 26;

    pub fn containing(point: Mercator, zoom: u8) -> Self {
        let side = 1u32 << zoom;
        let index = |unit: f64| ((unit * f64::from(side)) as u32).min(side - 1);
        Self { zoom, x: index(point.x), y: index(point.y) }
    }

    /// The tile that covers this one at `zoom`; itself where `zoom` is not coarser.
    pub fn ancestor(self, zoom: u8) -> Self {
        let steps = self.zoom.saturating_sub(zoom);
        Self { zoom: self.zoom - steps, x: self.x >> steps, y: self.y >> steps }
    }

    pub fn children(self) -> [Self; 4] {
        [(0, 0), (1, 0), (0, 1), (1, 1)].map(|(east, south)| Self {
            zoom: self.zoom + 1,
            x: self.x * 2 + east,
            y: self.y * 2 + south,
        })
    }

    /// Width as a share of the world's.
    pub fn width(self) -> f64 {
        1.0 / f64::from(1u32 << self.zoom)
    }

    pub fn width_m(self) -> f64 {
        self.width() * EQUATOR_M * LatLon::from(self.point(0.5, 0.5)).lat.to_radians().cos()
    }

    /// The point at these shares of the tile's width, east and south of its north-west corner.
    pub fn point(self, east: f64, south: f64) -> Mercator {
        Mercator {
            x: (f64::from(self.x) + east) * self.width(),
            y: (f64::from(self.y) + south) * self.width(),
        }
    }

    /// The reverse of [`Self::point`].
    pub fn shares(self, point: Mercator) -> (f64, f64) {
        (point.x / self.width() - f64::from(self.x), point.y / self.width() - f64::from(self.y))
    }

    pub(super) fn row_from_south(self) -> u32 {
        ((1u32 << self.zoom) - 1).saturating_sub(self.y)
    }
}

/// A box in degrees that does not cross 180°.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Area {
    pub south: f64,
    pub west: f64,
    pub north: f64,
    pub east: f64,
}

impl Area {
    pub fn around(points: impl IntoIterator<Item = LatLon>) -> Option<Self> {
        let boxes = points.into_iter().map(|p| Self { south: p.lat, west: p.lon, north: p.lat, east: p.lon });
        boxes.reduce(|a, b| Self {
            south: a.south.min(b.south),
            west: a.west.min(b.west),
            north: a.north.max(b.north),
            east: a.east.max(b.east),
        })
    }

    pub fn contains(self, at: LatLon) -> bool {
        (self.south..=self.north).contains(&at.lat) && (self.west..=self.east).contains(&at.lon)
    }

    /// Wider by this much on every side.
    pub fn with_margin(self, metres: f64) -> Self {
        let plane = LocalPlane::new(LatLon::new(self.south.midpoint(self.north), 0.0));
        let corner = plane.unproject([metres, metres]);
        let (north, east) = (corner.lat - plane.origin().lat, corner.lon.abs());
        Self {
            south: self.south - north,
            west: self.west - east,
            north: self.north + north,
            east: self.east + east,
        }
    }

    /// Width and height.
    pub fn size_m(self) -> [f64; 2] {
        let [east, north] = LocalPlane::new(LatLon::new(self.south.midpoint(self.north), 0.0))
            .project(LatLon::new(self.north, 1.0));
        [east * (self.east - self.west), north * 2.0]
    }

    pub fn north_west(self) -> LatLon {
        LatLon { lat: self.north, lon: self.west }
    }

    pub fn south_east(self) -> LatLon {
        LatLon { lat: self.south, lon: self.east }
    }

    pub fn tiles(self, zoom: u8) -> TileRange {
        TileRange {
            first: TileKey::containing(self.north_west().into(), zoom),
            last: TileKey::containing(self.south_east().into(), zoom),
        }
    }
}

/// A rectangle of tiles at one zoom, corners included.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct TileRange {
    pub first: TileKey,
    pub last: TileKey,
}

impl TileRange {
    pub fn count(self) -> u64 {
        let span = |first: u32, last: u32| u64::from((last + 1).saturating_sub(first));
        span(self.first.x, self.last.x) * span(self.first.y, self.last.y)
    }

    pub fn keys(self) -> impl Iterator<Item = TileKey> {
        let Self { first, last } = self;
        (first.x..=last.x).flat_map(move |x| (first.y..=last.y).map(move |y| TileKey { x, y, ..first }))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_position_lies_in_its_tile_and_in_every_ancestor() {
        let summit = Mercator::from(LatLon { lat: 44.270833, lon: -71.303333 });
        let key = TileKey::containing(summit, 10);
        assert_eq!((key.x, key.y), (309, 371));
        assert_eq!(key.ancestor(7), TileKey::containing(summit, 7));
        assert!(key.ancestor(9).children().contains(&key));
    }

    #[test]
    fn the_whole_world_is_every_tile_and_no_more() {
        let world = Area { south: -90.0, west: -180.0, north: 90.0, east: 180.0 };
        assert_eq!(world.tiles(3).count(), 64);
        assert_eq!(world.tiles(3).keys().count(), 64);
    }
}
