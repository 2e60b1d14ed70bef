//! Turns a zone's limits into heights that a GPS altitude can be compared with.

use crate::model::Doubt;
use crate::model::zone::{Limit, Reference, Zone};

/// What is known at one place for one aircraft.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub struct Air {
    /// Pressure altitude minus GPS altitude, as the aircraft reports it.
    pub qne_offset_m: Option<f64>,
    pub qnh_hpa: Option<f64>,
    pub ground_m: Option<f64>,
}

/// A GPS altitude. The ground is minus infinity, since nobody is below it.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Level {
    pub alt_m: f64,
    pub doubt: Option<Doubt>,
}

impl Air {
    pub fn floor(&self, zone: &Zone) -> Level {
        self.level(&zone.floor, f64::NEG_INFINITY)
    }

    pub fn ceiling(&self, zone: &Zone) -> Level {
        self.level(&zone.ceiling, f64::INFINITY)
    }

    fn level(&self, limit: &Limit, worst_m: f64) -> Level {
        let m = limit.m.unwrap_or_default();
        let (alt_m, doubt) = match (limit.reference, self) {
            (Reference::Gnd, _) => (f64::NEG_INFINITY, None),
            (Reference::Msl, _) => (m, None),
            (Reference::Unlimited, _) => (f64::INFINITY, None),
            (Reference::Unknown, _) => (worst_m, Some(Doubt::UnknownLimit)),
            (Reference::Agl, Self { ground_m: Some(ground_m), .. }) => {
                (ground_m + m, Some(Doubt::FromTerrain))
            }
            (Reference::Agl, _) => (m, Some(Doubt::NoTerrain)),
            (Reference::Fl, Self { qne_offset_m: Some(offset_m), .. }) => (m - offset_m, None),
            (Reference::Fl, Self { qnh_hpa: Some(qnh_hpa), .. }) => {
                (m - pressure_altitude_m(*qnh_hpa), Some(Doubt::FromQnh))
            }
            (Reference::Fl, _) => (m, Some(Doubt::StandardPressure)),
        };
        Level { alt_m, doubt }
    }
}

/// In the standard atmosphere.
fn pressure_altitude_m(hpa: f64) -> f64 {
    44_330.8 * (1.0 - (hpa / 1013.25).powf(0.190_263))
}

/// Where an aircraft is, up and down, against a zone. Each distance is positive.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Vertical {
    Below { by_m: f64 },
    Within,
    Above { by_m: f64 },
}

impl Vertical {
    /// With the doubt of those limits that decide it.
    pub fn of(zone: &Zone, alt_m: f64, air: &Air) -> (Self, Option<Doubt>) {
        let (floor, ceiling) = (air.floor(zone), air.ceiling(zone));
        if alt_m < floor.alt_m {
            (Self::Below { by_m: floor.alt_m - alt_m }, floor.doubt)
        } else if alt_m > ceiling.alt_m {
            (Self::Above { by_m: alt_m - ceiling.alt_m }, ceiling.doubt)
        } else {
            // Pressure and terrain data are off by tens of metres: a limit far away is in no doubt.
            const BEYOND_DOUBT_M: f64 = 400.0;
            let doubt = |level: Level| {
                level.doubt.filter(|doubt| {
                    *doubt >= Doubt::NoTerrain || (level.alt_m - alt_m).abs() < BEYOND_DOUBT_M
                })
            };
            (Self::Within, doubt(floor).max(doubt(ceiling)))
        }
    }

    pub fn gap_m(self) -> f64 {
        match self {
            Self::Below { by_m } | Self::Above { by_m } => by_m,
            Self::Within => 0.0,
        }
    }
}
