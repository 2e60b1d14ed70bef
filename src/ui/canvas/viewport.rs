//! From the world to the screen and back.

use egui::{Pos2, Rect, pos2};

use crate::geo::{EQUATOR_M, LatLon, Mercator};

const TILE_POINTS: f64 = 256.0;

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Viewport {
    pub rect: Rect,
    pub centre: Mercator,
    pub zoom: f64,
    /// The world's width in points.
    pub scale: f64,
}

impl Viewport {
    pub fn new(rect: Rect, centre: Mercator, zoom: f64) -> Self {
        Self { rect, centre, zoom, scale: scale_at(zoom) }
    }

    /// Takes the short way round, so a day that straddles 180° stays in one piece.
    #[inline]
    pub fn screen(&self, at: impl Into<Mercator>) -> Pos2 {
        let (at, middle) = (at.into(), self.rect.center());
        pos2(
            middle.x + (shortest(at.x - self.centre.x) * self.scale) as f32,
            middle.y + ((at.y - self.centre.y) * self.scale) as f32,
        )
    }

    pub fn position(&self, at: Pos2) -> LatLon {
        let offset = at - self.rect.center();
        let (x, y) = (
            self.centre.x + f64::from(offset.x) / self.scale,
            self.centre.y + f64::from(offset.y) / self.scale,
        );
        Mercator { x: x.rem_euclid(1.0), y }.into()
    }

    pub fn pixels_per_metre(&self, at: LatLon) -> f32 {
        (self.scale / (EQUATOR_M * at.lat.to_radians().cos().max(0.01))) as f32
    }

    /// Where it is on the screen, if that is within `margin` of the map.
    pub fn visible(&self, at: impl Into<Mercator>, margin: f32) -> Option<Pos2> {
        Some(self.screen(at)).filter(|screen| self.rect.expand(margin).contains(*screen))
    }
}

pub(super) fn scale_at(zoom: f64) -> f64 {
    TILE_POINTS * zoom.exp2()
}

/// A difference in Mercator x, the short way round the world.
#[inline]
pub fn shortest(dx: f64) -> f64 {
    if dx.abs() > 0.5 { dx - dx.round() } else { dx }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_far_side_of_the_antimeridian_is_next_door() {
        let view = Viewport::new(
            Rect::from_min_max(Pos2::ZERO, pos2(800.0, 600.0)),
            LatLon::new(-17.0, 179.99).into(),
            12.0,
        );
        let across = LatLon::new(-17.01, -179.99);
        let screen = view.visible(across, 0.0).unwrap();
        assert!(screen.x > 400.0 && screen.y > 300.0);
        assert!(view.position(screen).distance_m(across) < 1.0);
    }
}
