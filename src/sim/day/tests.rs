use std::collections::{BTreeMap, BTreeSet};

use super::*;
use crate::fanet::{GroundState, Tracking, kind};

fn day(pilots: usize, minutes: u32) -> Day {
    Day::new(Options { pilots, minutes, ..Options::default() })
}

fn fixes(day: Day) -> BTreeMap<Address, Vec<(Time, Tracking)>> {
    let mut tracks: BTreeMap<_, Vec<_>> =
        day.pilots().iter().map(|pilot| (pilot.address, Vec::new())).collect();
    for (time, frame) in day {
        if let (Some(track), Ok(Payload::Tracking(fix))) = (tracks.get_mut(&frame.src), frame.content()) {
            track.push((time, fix));
        }
    }
    tracks
}

#[test]
fn the_seed_decides_the_day() {
    let frames =
        |seed| Day::new(Options { pilots: 5, minutes: 2, seed, ..Options::default() }).collect::<Vec<_>>();
    assert_eq!(frames(1), frames(1));
    assert_ne!(frames(1), frames(2));
}

#[test]
fn a_short_day_and_a_long_one_hold_some_of_everything_in_time_order() {
    for minutes in [3, 100] {
        let day = day(30, minutes);
        let (end, (victim, distress_from), mid_task) = (day.end(), day.distress().unwrap(), day.mid_task());
        let frames: Vec<_> = day.collect();
        assert!(frames.is_sorted_by_key(|(time, _)| *time));
        assert!(frames.iter().all(|(time, _)| (Options::default().start..end).contains(time)));
        let kinds: BTreeSet<_> = frames.iter().map(|(_, frame)| frame.kind).collect();
        assert_eq!(Vec::from_iter(kinds), [1, 2, 3, 4, 5, 7, 8, 9, 10]);

        let (mut shapes, mut calls) = (BTreeSet::new(), Vec::new());
        for (time, frame) in &frames {
            match frame.content().unwrap() {
                Payload::Landmark(landmark) => _ = shapes.insert(landmark.shape.subtype()),
                Payload::Ground(ground) if ground.state == GroundState::DISTRESS => {
                    calls.push((*time, frame.src))
                }
                _ => {}
            }
        }
        assert_eq!(shapes.len(), 10);
        assert!(distress_from > mid_task && calls[0].0.since(distress_from) < Duration::from_secs(6));
        assert!(calls.iter().all(|&(time, src)| src == victim && time >= distress_from));
    }
}

#[test]
fn pilots_fly_at_believable_speeds_and_most_complete_the_task() {
    let day = day(20, 240);
    let (turnpoints, gate) = (day.turnpoints().to_vec(), day.start_gate());
    let tracks = fixes(day);
    let mut in_goal = 0;
    for track in tracks.values() {
        for [(before, a), (after, b)] in track.array_windows() {
            let seconds = after.seconds_after(*before);
            assert!(LatLon::from(a.position).rough_distance_m(b.position.into()) / seconds < 20.0);
            assert!(f64::from(a.alt_m.abs_diff(b.alt_m)) / seconds < 9.0);
        }
        let inside = |fix: &Tracking, turnpoint: &Turnpoint| {
            turnpoint.at.rough_distance_m(fix.position.into()) < turnpoint.radius_m
        };
        assert!(
            track.iter().all(|(time, fix)| *time > gate || inside(fix, &turnpoints[1])),
            "an early start"
        );
        let mut onward = track.iter();
        in_goal +=
            usize::from(turnpoints.iter().all(|turnpoint| onward.any(|(_, fix)| inside(fix, turnpoint))));
    }
    assert_eq!(in_goal, 14, "all but five who land out and one accident");
}

/// Ridges 4 km apart and up to 2000 m high, with gullies in their flanks.
struct Mountains;

impl Ground for Mountains {
    fn height_m(&self, at: LatLon) -> Option<f32> {
        let wave = |degrees: f64, length_deg: f64| (degrees / length_deg * std::f64::consts::TAU).sin();
        Some(
            (2000.0
                + 600.0 * wave(at.lon, 0.07)
                + 400.0 * wave(at.lat, 0.04)
                + 30.0 * wave(at.lat + at.lon, 0.006)) as f32,
        )
    }
}

#[test]
fn over_mountains_nobody_flies_underground_and_flights_begin_and_end_on_the_ground() {
    let above_m = |fix: &Tracking| f32::from(fix.alt_m) - Mountains.height_m(fix.position.into()).unwrap();
    for seed in 1..4 {
        let day =
            Day::over(Options { pilots: 8, minutes: 300, seed, ..Options::default() }, Arc::new(Mountains));
        let (launch, goal) = (&day.turnpoints()[0], &day.turnpoints()[7]);
        assert!(launch.alt_m > goal.alt_m + 500.0, "{launch:?} {goal:?}");
        let (mut flying, mut on_ground) = (BTreeMap::new(), BTreeSet::new());
        let (mut launches, mut landings) = (0, 0);
        for (_, frame) in day {
            match frame.content().unwrap() {
                Payload::Tracking(fix) => {
                    assert!(above_m(&fix) >= 0.0, "{fix:?}");
                    if on_ground.remove(&frame.src) {
                        // It reports every 20 s until then, and the slope falls away.
                        assert!(above_m(&fix) < 220.0, "{fix:?}");
                        launches += 1;
                    }
                    flying.insert(frame.src, fix);
                }
                Payload::Ground(_) => {
                    on_ground.insert(frame.src);
                    if let Some(last) = flying.remove(&frame.src) {
                        assert!(above_m(&last) < 60.0, "{last:?}");
                        landings += 1;
                    }
                }
                _ => {}
            }
        }
        assert!(launches == 8 && landings >= 3, "{launches} {landings}");
    }
}

#[test]
fn a_fixed_interval_gives_an_exact_number_of_beacons() {
    let day = Day::new(Options {
        pilots: 1000,
        minutes: 1,
        beacon_interval: Some(Duration::from_secs(10)),
        ..Options::default()
    });
    let pilots: BTreeSet<_> = day.pilots().iter().map(|pilot| pilot.address).collect();
    let beacons = day.filter(|(_, frame)| {
        pilots.contains(&frame.src) && matches!(frame.kind, kind::TRACKING | kind::GROUND)
    });
    assert_eq!(beacons.count(), 6000);
}

#[test]
fn a_day_without_pilots_or_minutes_is_no_fault() {
    assert!(day(0, 1).count() > 0);
    assert_eq!(day(5, 0).count(), 0);
}
