//! Thermals have no identity and no lifetime on the air, so both are given here.

use std::time::Duration;

use super::Day;
use crate::fanet::{Address, Thermal};
use crate::geo::LatLon;
use crate::model::{Time, Timed};

/// Reports this close together are one thermal, and the newest stands for it.
const SAME_THERMAL_M: f64 = 400.0;
const MAX_SHOWN: usize = 300;
const MAX_REPORTS_READ: usize = 3000;

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct HeardThermal {
    pub time: Time,
    pub src: Address,
    pub position: LatLon,
    pub thermal: Thermal,
}

impl HeardThermal {
    pub const LIFETIME: Duration = Duration::from_secs(15 * 60);
}

impl Timed for HeardThermal {
    fn time(&self) -> Time {
        self.time
    }
}

impl Day {
    /// Those still alive, newest first.
    pub fn thermals(&self, at: Time) -> Vec<HeardThermal> {
        let mut alive: Vec<HeardThermal> = Vec::new();
        for report in
            self.bulletins.thermals.between(at - HeardThermal::LIFETIME, at).rev().take(MAX_REPORTS_READ)
        {
            if alive.len() < MAX_SHOWN
                && alive.iter().all(|newer| newer.position.rough_distance_m(report.position) > SAME_THERMAL_M)
            {
                alive.push(*report);
            }
        }
        alive
    }
}
