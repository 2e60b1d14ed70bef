//! SeeYou's way to describe a turnpoint's shape, which CUP files and its QR codes share.

use crate::model::task::{Facing, Sector};

/// `R1`, `A1`, `R2`, `A2` and `Line`. Angles are half the opening.
pub(super) struct Described {
    pub radius_m: f64,
    pub angle_deg: Option<f64>,
    pub second_radius_m: Option<f64>,
    pub second_angle_deg: Option<f64>,
    pub is_line: bool,
    pub facing: Facing,
}

/// `A12` points back from the sector, towards the course.
pub(super) fn facing_of(a12_deg: f64) -> Facing {
    Facing::Bearing((a12_deg + 180.0).rem_euclid(360.0))
}

pub(super) fn a12_of(axis_deg: f64) -> f64 {
    ((axis_deg + 180.0).rem_euclid(360.0) * 10.0).round() / 10.0
}

impl Described {
    /// The radius, and the sector unless it is a cylinder.
    pub fn shape(self) -> (f64, Option<Sector>) {
        if self.is_line {
            return (self.radius_m, Some(Sector::line(self.facing)));
        }
        // Planners write 0 for an angle or a radius that they do not use.
        let mut outer = (self.radius_m, self.angle_deg.filter(|angle| *angle != 0.0).unwrap_or(180.0));
        let mut inner = (self.second_radius_m.unwrap_or(0.0), self.second_angle_deg.unwrap_or(0.0));
        if inner.0 >= outer.0 {
            (inner, outer) = if inner.1 == 0.0 { ((0.0, 0.0), outer) } else { (outer, inner) };
        }
        let sector = Sector {
            facing: self.facing,
            half_angle_deg: outer.1,
            inner_radius_m: inner.0,
            inner_half_angle_deg: inner.1.min(180.0),
            is_line: false,
        };
        (outer.0, (outer.1 < 180.0).then_some(sector))
    }
}
