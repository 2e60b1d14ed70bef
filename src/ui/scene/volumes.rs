//! An airspace as a volume: floor, walls and ceiling.

use egui::Color32;
use glam::Vec3;

use super::captions::{Caption, Kind};
use super::geometry::{Geometry, Prism, Surface};
use super::ground::Relief;
use crate::field::airspace::{Air, ZoneRef};
use crate::geo::LatLon;
use crate::model::Units;
use crate::model::zone::{Limit, Reference};

use crate::ui::zones::short_name;

/// No paraglider gets higher, and taller walls would hide the sky.
const TOP_M: f64 = 6000.0;
const MAX_OUTLINES: usize = 20;
const MAX_FACE_VERTICES: usize = 1_500_000;
const SPOTS_FOR_A_NAME: usize = 32;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Stress {
    /// Only the edge of its floor, and no name.
    Outline,
    /// Beside a strong one.
    Weak,
    Normal,
    Strong,
}

pub struct Volumes<'a> {
    pub relief: &'a Relief,
    pub qnh_hpa: Option<f64>,
    pub units: Units,
    /// As high as pilots may get here.
    pub within_reach_m: f64,
}

impl Volumes<'_> {
    pub fn add(
        &self,
        geometry: &mut Geometry,
        zone: &ZoneRef,
        colour: Color32,
        stress: Stress,
    ) -> Option<Caption> {
        let ground_m = |at| self.relief.height_m(at);
        let is_uneven =
            |limit: &Limit| matches!(limit.reference, Reference::Gnd | Reference::Agl | Reference::Unknown);
        let air = |at, limit| Air {
            qne_offset_m: None,
            qnh_hpa: self.qnh_hpa,
            ground_m: Some(if is_uneven(limit) { ground_m(at) } else { 0.0 }),
        };
        let top_m = TOP_M.max(self.within_reach_m);
        let floor_m = |at| {
            let air = air(at, &zone.floor);
            air.floor(zone).alt_m.max(air.ground_m.unwrap_or_default()).min(top_m)
        };
        let ceiling_m = |at| air(at, &zone.ceiling).ceiling(zone).alt_m.min(top_m);
        let floor = Surface {
            alt_m: &floor_m,
            uneven: is_uneven(&zone.floor),
            has_lid: !matches!(zone.floor.reference, Reference::Gnd | Reference::Unknown),
        };
        let ceiling = Surface {
            alt_m: &ceiling_m,
            uneven: zone.ceiling.reference == Reference::Agl,
            has_lid: zone.ceiling.m.is_some_and(|m| m < top_m),
        };
        let (strength, edge_width) = match stress {
            Stress::Outline => (0.4, 1.0),
            Stress::Weak => (0.55, 1.3),
            Stress::Normal => (0.85, 1.6),
            Stress::Strong => (1.0, 2.2),
        };
        let mut edges: Vec<Vec3> = Vec::new();
        for corners in zone.outlines.iter().take(MAX_OUTLINES).map(|outline| outline.ring.points()) {
            let colour = colour.gamma_multiply(strength);
            if stress == Stress::Outline || geometry.faces.len() > MAX_FACE_VERTICES {
                let closed: Vec<LatLon> = corners.iter().chain(corners.first()).copied().collect();
                geometry.draped(&closed, &floor_m, colour, edge_width);
            } else {
                let prism = Prism { corners, floor: &floor, ceiling: &ceiling, ground_m: &ground_m };
                let [lower, upper] = geometry.volume(&prism, colour, edge_width);
                let walls = lower.iter().zip(&upper).filter(|(low, high)| high.z > low.z);
                edges.extend(
                    walls.map(|(low, high)| if ceiling.has_lid { *high } else { low.lerp(*high, 0.3) }),
                );
            }
        }
        let step = edges.len().div_ceil(SPOTS_FOR_A_NAME);
        let middle = edges.iter().sum::<Vec3>() / edges.len() as f32;
        // On the ceiling, a name stands clear of the pilots and cannot mean a neighbour.
        let is_over_it = |spot: &Vec3| ceiling.has_lid && zone.contains(geometry.world.position(*spot));
        let and_inward = |spot: Vec3| {
            [0.6, 1.0].map(|share| spot.lerp(middle, share)).into_iter().filter(is_over_it).chain([spot])
        };
        (step > 0).then(|| Caption {
            spots: edges.iter().copied().step_by(step).flat_map(and_inward).collect(),
            title: short_name(zone),
            detail: Some(zone.limits(self.units)),
            colour,
            kind: Kind::Zone,
        })
    }
}
