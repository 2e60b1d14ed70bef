//! What moves in the 3D view: trails, drop lines and thermals.

use std::collections::HashSet;

use glam::{Vec2, Vec3};

use super::camera::View;
use super::geometry::Geometry;
use super::ground::Relief;
use crate::field::{Fix, HeardThermal};
use crate::model::Time;
use crate::runtime::TrailColour;
use crate::ui::canvas::{Heights, TAIL, climb_colour, is_shown};
use crate::ui::shown::{Row, Shown};

/// Beyond this, trails skip fixes.
const MAX_TRAIL_SEGMENTS: usize = 40_000;
const MAX_DROP_LINES: usize = 400;
const THERMAL_RADIUS_M: f32 = 130.0;

pub fn traffic(view: &View, relief: &Relief, heights: Heights, shown: &Shown) -> Geometry {
    let (mut geometry, settings) = (Geometry::new(view.world), &shown.settings.view);
    let in_range = |row: &&Row| {
        row.place
            .is_some_and(|place| view.is_in_range(view.world.place(place.mercator, 0.0), view.range_m / 2.0))
    };
    let mut rows: Vec<&Row> =
        shown.rows.all.iter().filter(|row| is_shown(row, shown)).filter(in_range).collect();
    rows.sort_by_key(|row| !shown.is_selected(row));
    // A gaggle shares one drop line, or they would be a smear.
    let mut cells = HashSet::new();
    let flying = rows.iter().filter_map(|row| Some((row, row.fix.filter(Fix::is_airborne)?)));
    for (row, fix) in flying.take(MAX_DROP_LINES) {
        let [top, foot] = [fix.alt_m().unwrap_or_default().into(), relief.height_m(fix.position)]
            .map(|alt_m| view.world.place(fix.position, alt_m));
        if cells.insert((top.truncate() / (view.range_m / 100.0)).floor().as_ivec2()) {
            let (strength, width) = if shown.is_selected(row) { (0.8, 1.5) } else { (0.25, 1.0) };
            geometry.segment(top, foot, shown.palette.text.gamma_multiply(strength), width);
        }
    }
    trails(&mut geometry, &rows, heights, shown);
    for heard in settings.thermals.then(|| shown.day.thermals(shown.at)).iter().flatten() {
        let fading = 1.0 - 0.7 * shown.at.since(heard.time).div_duration_f32(HeardThermal::LIFETIME).min(1.0);
        let [foot, top] = thermal_axis(
            heard,
            view.world.place(heard.position, heard.thermal.alt_m.into()),
            relief.height_m(heard.position) as f32,
        );
        let ring = |centre: Vec3, radius_m: f32| {
            Vec::from_iter((0..=12u8).map(|step| {
                centre
                    + (Vec2::from_angle(f32::from(step) * std::f32::consts::TAU / 12.0) * radius_m)
                        .extend(0.0)
            }))
        };
        let (colour, crown) = (shown.palette.thermal.gamma_multiply(fading), ring(top, THERMAL_RADIUS_M));
        geometry.curtain(
            &ring(foot, THERMAL_RADIUS_M / 2.0),
            &crown,
            [colour.gamma_multiply(0.06), colour.gamma_multiply(0.25)],
        );
        geometry.line(&crown, colour, 1.5);
    }
    geometry
}

/// From the ground up to the reported place. Rising air drifts, so its foot lies upwind.
fn thermal_axis(heard: &HeardThermal, reported: Vec3, ground_m: f32) -> [Vec3; 2] {
    const MAX_LEAN: f64 = 2.5;
    let (thermal, height_m) = (heard.thermal, (reported.z - ground_m).max(100.0));
    let lean = (thermal.wind_kmh / 3.6 / thermal.climb_ms.max(0.1)).min(MAX_LEAN) as f32;
    let (east, north) = (thermal.wind_from_deg as f32).to_radians().sin_cos();
    [reported + Vec3::new(east * lean, north * lean, -1.0) * height_m, reported]
}

/// A short tail for each flyer; the whole trail for the selected, or for all on request.
fn trails(geometry: &mut Geometry, rows: &[&Row], heights: Heights, shown: &Shown) {
    let (settings, palette) = (&shown.settings.view, shown.palette);
    let long =
        shown.trail_min().map_or(Time(i64::MIN), |minutes| shown.at.plus_ms(-60_000 * i64::from(minutes)));
    let tracks = rows.iter().filter_map(|row| {
        let (device, selected) = (shown.day.device(row.device?)?, shown.is_selected(row));
        let since = match (selected, settings.all_trails) {
            (true, _) => Time(i64::MIN),
            (false, true) => long,
            (false, false) if settings.trails && row.is_flying() => {
                shown.at.plus_ms(-(TAIL.as_millis() as i64))
            }
            (false, false) => return None,
        };
        Some((device, selected, device.fixes.count_until(since)..device.fixes.count_until(shown.at)))
    });
    let stride = tracks.clone().map(|track| track.2.len()).sum::<usize>().div_ceil(MAX_TRAIL_SEGMENTS).max(1);
    for (device, selected, indexes) in tracks {
        let step = if selected { 1 } else { stride };
        let mut later: Option<(&Fix, Vec3)> = None;
        for fix in indexes.rev().step_by(step).filter_map(|index| device.fixes.get(index)) {
            let point = fix.alt_m().map(|alt_m| (fix, geometry.world.place(fix.position, alt_m.into())));
            if let (Some((newer, to)), Some((_, from))) = (std::mem::replace(&mut later, point), point)
                && !newer.starts_track
            {
                let is_gap = newer.time.since(fix.time) > fix.stale_after() * step as u32;
                let colour = match settings.trail_colour {
                    _ if is_gap => palette.secondary.gamma_multiply(0.4),
                    TrailColour::Climb => climb_colour(newer.climb_ms(), palette),
                    TrailColour::Altitude => heights.colour(to.z, palette),
                };
                let (strength, width) = if selected { (1.0, 3.0) } else { (0.7, 1.5) };
                geometry.segment(from, to, colour.gamma_multiply(strength), width);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fanet::Thermal;

    #[test]
    fn a_thermal_in_a_west_wind_has_its_foot_to_the_west() {
        let thermal = Thermal {
            position: Default::default(),
            alt_m: 2000,
            confidence_pct: 100.0,
            climb_ms: 2.0,
            wind_kmh: 7.2,
            wind_from_deg: 270.0,
        };
        let heard =
            HeardThermal { time: Time(0), src: Default::default(), position: Default::default(), thermal };
        let [foot, _] = thermal_axis(&heard, Vec3::new(0.0, 0.0, 2000.0), 500.0);
        assert!(foot.distance(Vec3::new(-1500.0, 0.0, 500.0)) < 1.0, "{foot}");
    }
}
