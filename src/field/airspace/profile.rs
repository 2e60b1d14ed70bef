//! A vertical cut along a pilot's recent track and straight on from there.

use std::time::Duration;

use super::{Sky, ZoneRef};
use crate::field::{Device, Fix};
use crate::geo::LatLon;
use crate::model::Time;

const BEHIND_M: f64 = 6000.0;
const AHEAD_M: f64 = 10_000.0;
const STEP_M: f64 = 100.0;
/// The course is taken over this time, which evens out circling.
const COURSE_OVER: Duration = Duration::from_secs(90);
const MAX_FIXES: usize = 1000;

/// Distances are metres from the pilot, negative behind.
#[derive(Debug, Clone, PartialEq)]
pub struct Profile {
    pub course_deg: f64,
    /// Distance and altitude.
    pub track: Vec<[f64; 2]>,
    /// Distance and the terrain's height, where that is known.
    pub ground: Vec<(f64, Option<f64>)>,
    pub zones: Vec<Crossing>,
}

/// One unbroken stretch under or over a zone.
#[derive(Debug, Clone, PartialEq)]
pub struct Crossing {
    pub zone: ZoneRef,
    /// Distance, floor and ceiling. The last two may be infinite.
    pub limits: Vec<[f64; 3]>,
}

impl Profile {
    /// `None` until the device has been heard in the air.
    pub fn new(device: &Device, at: Time, sky: &Sky) -> Option<Self> {
        let last = device.last_airborne(at)?;
        let behind = flown(device, last);
        let earlier =
            behind.iter().map(|(_, fix)| *fix).rfind(|fix| last.time.since(fix.time) >= COURSE_OVER);
        let course_deg = match earlier.map(|fix| fix.position) {
            Some(from) if from.rough_distance_m(last.position) > 3.0 * STEP_M => {
                from.bearing_deg(last.position)
            }
            _ => last.heading_deg.into(),
        };
        let track =
            behind.iter().filter_map(|(distance_m, fix)| Some([*distance_m, fix.alt_m()?.into()])).collect();
        let mut profile = Self { course_deg, track, ground: Vec::new(), zones: Vec::new() };
        let start_m = behind.first().map_or(0.0, |first| first.0).max(-BEHIND_M);
        for distance_m in
            ((start_m / STEP_M) as i32..=(AHEAD_M / STEP_M) as i32).map(|step| f64::from(step) * STEP_M)
        {
            let position = position_behind(&behind, distance_m)
                .unwrap_or_else(|| last.position.destination(course_deg, distance_m));
            profile.sample(distance_m, position, last.qne_offset_m().map(f64::from), sky);
        }
        Some(profile)
    }

    fn sample(&mut self, distance_m: f64, position: LatLon, qne_offset_m: Option<f64>, sky: &Sky) {
        let air = sky.air_at(position, qne_offset_m);
        self.ground.push((distance_m, air.ground_m));
        for zone in sky.stack(position).into_iter().filter(|zone| sky.applies(zone)) {
            let limits = [distance_m, air.floor(&zone).alt_m, air.ceiling(&zone).alt_m];
            let goes_on = |crossing: &&mut Crossing| {
                crossing.zone == zone
                    && crossing.limits.last().is_some_and(|last| distance_m - last[0] <= STEP_M)
            };
            match self.zones.iter_mut().find(goes_on) {
                Some(crossing) => crossing.limits.push(limits),
                None => self.zones.push(Crossing { zone, limits: vec![limits] }),
            }
        }
    }
}

/// The fixes up to the last with their distances along the track, oldest first.
fn flown<'a>(device: &'a Device, last: &'a Fix) -> Vec<(f64, &'a Fix)> {
    let mut flown: Vec<(f64, &Fix)> = Vec::new();
    for fix in device.fixes.until(last.time).rev().take(MAX_FIXES) {
        let distance_m = flown
            .last()
            .map_or(0.0, |(later_m, later)| later_m - later.position.rough_distance_m(fix.position));
        flown.push((distance_m, fix));
        if distance_m < -BEHIND_M || fix.starts_track {
            break;
        }
    }
    flown.reverse();
    flown
}

fn position_behind(flown: &[(f64, &Fix)], distance_m: f64) -> Option<LatLon> {
    let [(from_m, from), (to_m, to)] = flown.array_windows().find(|[_, (to_m, _)]| *to_m > distance_m)?;
    let share = ((distance_m - from_m) / (to_m - from_m)).clamp(0.0, 1.0);
    let (from, to) = (from.position, to.position);
    Some(LatLon::new(from.lat + (to.lat - from.lat) * share, from.lon + (to.lon - from.lon) * share))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::field::airspace::Airspace;
    use crate::geo::UnknownGround;
    use crate::model::zone::AirspaceChange;

    #[test]
    fn a_zone_on_the_course_lies_ahead_at_its_distance() {
        let (mut airspace, mut device) =
            (Airspace::default(), Device::new(crate::fanet::Address::NONE.into()));
        airspace.apply(
            Time(0),
            Default::default(),
            &AirspaceChange::Imported {
                file: String::new(),
                text: "AC D\nAL 1500m\nAH 2500m\nV X=45 N 6 E\nDC 1".into(),
            },
        );
        for step in 0..=20 {
            let position = LatLon::new(45.0, 6.0).destination(180.0, 7000.0 - f64::from(step) * 100.0);
            device.fixes.push(Fix {
                time: Time(i64::from(step) * 10_000),
                position,
                heading_deg: 200,
                ..Fix::default().aloft(2000, 0.0)
            });
        }
        let profile =
            Profile::new(&device, Time::END, &Sky::new(&airspace, [], &UnknownGround, Time(0))).unwrap();
        assert!((profile.track[0][0] + 2000.0).abs() < 20.0);
        let [crossing] = &profile.zones[..] else { panic!("{:?}", profile.zones) };
        assert_eq!(
            (crossing.limits[0], crossing.limits[crossing.limits.len() - 1][0]),
            ([3200.0, 1500.0, 2500.0], 6800.0)
        );
    }
}
