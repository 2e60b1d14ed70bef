use proptest::prelude::*;

use super::*;
use crate::geo::LatLon;
use crate::model::Time;
use crate::model::task::{Facing, GoalShape, Role, Sector, Task, Timing, Turnpoint};
use crate::model::waypoint::Waypoint;

const LAUNCH: LatLon = LatLon::new(45.0, 6.0);
const GATE_S: i64 = 11 * 3600;

fn north(metres: f64) -> LatLon {
    LAUNCH.destination(0.0, metres)
}

fn turnpoint(position: LatLon, radius_m: f64, role: Role) -> Turnpoint {
    Turnpoint::cylinder(Waypoint::new("", position), radius_m, role)
}

/// Out of a 2 km start, to a turn whose edge is 10 km north, and back to a goal edge 4 km north.
fn out_and_back() -> Task {
    Task {
        turnpoints: vec![
            turnpoint(LAUNCH, 400.0, Role::Launch),
            turnpoint(LAUNCH, 2000.0, Role::Start),
            turnpoint(north(11_000.0), 1000.0, Role::Turn),
            turnpoint(north(3600.0), 400.0, Role::Turn),
        ],
        gates: vec!["11:00".parse().unwrap()],
        deadline: "14:00".parse().ok(),
        ..Task::default()
    }
}

fn at(seconds: i64) -> Time {
    Time((GATE_S + seconds) * 1000)
}

/// A fix in flight: seconds after the gate, metres north of the launch.
fn air(seconds: i64, north_m: f64) -> Sample {
    Sample {
        time: at(seconds),
        position: north(north_m),
        is_down: false,
        on_ground: false,
        follows_jump: false,
    }
}

fn ground(seconds: i64, north_m: f64) -> Sample {
    Sample { on_ground: true, is_down: true, ..air(seconds, north_m) }
}

fn run(course: &Course, samples: &[Sample]) -> Run {
    let mut run = Run::default();
    samples.iter().for_each(|sample| run.advance(course, *sample));
    run
}

fn fly(task: Task, samples: &[Sample]) -> Progress {
    let course = Course::new(task, 0.1).unwrap();
    run(&course, samples).at(&course, Time::END)
}

#[track_caller]
fn assert_near(actual: f64, expected: f64) {
    assert!((actual - expected).abs() < 2.0, "{actual} is not {expected}");
}

fn seconds(time: Option<Time>) -> Option<i64> {
    time.map(|time| time.seconds_after(at(0)).round() as i64)
}

#[test]
fn the_route_touches_edges_and_ends_at_a_goal_lines_middle() {
    let course = Course::new(out_and_back(), 0.1).unwrap();
    assert_near(course.distance_m(), 16_000.0);
    assert_near(course.speed_section_m(), 14_000.0);
    assert_near(course.to_goal_m(north(7000.0), 2), 9000.0);
    let line = Course::new(Task { goal: GoalShape::Line, ..out_and_back() }, 0.1).unwrap();
    assert_near(line.distance_m(), 16_400.0);
    assert_near(line.goal_line().unwrap()[0].distance_m(north(3600.0).destination(90.0, 400.0)), 0.0);
}

#[test]
fn concentric_cylinders_force_an_out_and_back() {
    let turnpoints =
        [(400.0, Role::Launch), (5000.0, Role::Start), (1000.0, Role::Turn), (3000.0, Role::Turn)];
    let task = Task {
        turnpoints: turnpoints.map(|(radius_m, role)| turnpoint(LAUNCH, radius_m, role)).to_vec(),
        ..Task::default()
    };
    assert_near(Course::new(task, 0.1).unwrap().distance_m(), 11_000.0);
}

#[test]
fn fixes_on_both_sides_of_each_edge_make_a_certain_finisher() {
    let progress = fly(
        out_and_back(),
        &[air(0, 1900.0), air(20, 2100.0), air(820, 10_100.0), air(1420, 4100.0), air(1440, 3900.0)],
    );
    assert!(progress.is_certain());
    assert_eq!(
        [progress.start, progress.clock_start, progress.goal].map(seconds),
        [Some(10), Some(0), Some(1430)]
    );
    assert_near(progress.distance_m, 16_000.0);
}

#[test]
fn a_graze_between_fixes_counts_but_is_not_certain() {
    let turning_at = |north_m| {
        fly(out_and_back(), &[air(0, 1900.0), air(20, 2100.0), air(800, north_m), air(835, north_m)])
    };
    let grazed = turning_at(9800.0);
    assert_eq!((grazed.next(), grazed.is_certain()), (3, false));
    let short = turning_at(9600.0);
    assert_eq!((short.next(), short.is_certain()), (2, true));
    assert_near(short.distance_m, 9600.0);
}

#[test]
fn a_later_crossing_confirms_a_probable_one() {
    let course = Course::new(out_and_back(), 0.1).unwrap();
    let run = run(
        &course,
        &[air(0, 1900.0), air(20, 2100.0), air(800, 9600.0), air(835, 9900.0), air(855, 10_100.0)],
    );
    assert!(!run.at(&course, at(840)).is_certain());
    let confirmed = run.at(&course, at(855));
    assert_eq!((confirmed.is_certain(), seconds(Some(confirmed.marks[2].time))), (true, Some(845)));
}

#[test]
fn a_start_counts_from_the_gate_and_may_be_taken_again() {
    assert_eq!(fly(out_and_back(), &[air(-100, 1900.0), air(-80, 2100.0), air(10, 5000.0)]).start, None);
    let twice = [air(0, 1900.0), air(20, 2100.0), air(900, 2100.0), air(920, 1900.0)];
    let clock = |task| seconds(fly(task, &twice).clock_start);
    assert_eq!(clock(out_and_back()), Some(0));
    assert_eq!(
        clock(Task {
            gates: ["11:00", "11:15"].map(|gate| gate.parse().unwrap()).to_vec(),
            ..out_and_back()
        }),
        Some(900)
    );
    assert_eq!(clock(Task { timing: Timing::Elapsed, ..out_and_back() }), Some(910));
}

#[test]
fn a_ride_in_the_van_earns_nothing() {
    let parked = |seconds| Sample { is_down: true, ..air(seconds, 6000.0) };
    for landing in [vec![ground(500, 6000.0)], vec![air(500, 6000.0), parked(740)]] {
        let samples =
            [vec![air(0, 1900.0), air(20, 2100.0)], landing, vec![air(2000, 10_100.0), air(3000, 3900.0)]]
                .concat();
        let progress = fly(out_and_back(), &samples);
        assert!(progress.landed.is_some());
        assert_near(progress.distance_m, 6000.0);
    }
}

#[test]
fn arriving_in_goal_after_an_unheard_landing_is_no_finish() {
    let next_heard_at = |seconds| {
        fly(
            out_and_back(),
            &[air(0, 1900.0), air(20, 2100.0), air(820, 10_100.0), air(900, 9300.0), ground(seconds, 3600.0)],
        )
    };
    assert_eq!(next_heard_at(4000).goal, None);
    assert_near(next_heard_at(4000).distance_m, 10_700.0);
    assert!(next_heard_at(1500).goal.is_some() && !next_heard_at(1500).is_certain());
}

#[test]
fn a_turnpoint_out_of_radio_range_counts_once_the_next_is_taken() {
    let unheard_for = |gap: i64, last_m| {
        let samples = [
            air(0, 1900.0),
            air(20, 2100.0),
            air(400, 6000.0),
            air(400 + gap, 6000.0),
            air(610 + gap, last_m),
        ];
        fly(out_and_back(), &samples)
    };
    assert!(unheard_for(900, 3900.0).goal.is_some() && !unheard_for(900, 3900.0).is_certain());
    assert_eq!((unheard_for(900, 7000.0).next(), unheard_for(500, 3900.0).next()), (2, 2));
}

#[test]
fn the_drive_up_and_waiting_on_launch_are_no_flight() {
    let samples = [
        air(-9000, 1800.0),
        ground(-8000, 1500.0),
        air(-3000, 1200.0),
        ground(-2000, 0.0),
        air(0, 300.0),
        air(60, 700.0),
    ];
    let progress = fly(out_and_back(), &samples);
    assert_eq!(progress.landed, None);
    assert_near(progress.distance_m, 700.0);
}

#[test]
fn fixes_after_the_deadline_do_not_count() {
    let progress = fly(
        out_and_back(),
        &[air(0, 1900.0), air(20, 2100.0), air(3 * 3600, 5000.0), air(3 * 3600 + 60, 5600.0)],
    );
    assert_near(progress.distance_m, 5000.0);
}

#[test]
fn only_the_half_disc_behind_a_goal_line_is_certain() {
    let ending_at = |north_m| {
        let samples =
            [air(0, 1900.0), air(20, 2100.0), air(820, 10_100.0), air(1400, 3900.0), ground(1435, north_m)];
        fly(Task { goal: GoalShape::Line, ..out_and_back() }, &samples)
    };
    assert!(ending_at(3550.0).goal.is_some() && ending_at(3550.0).is_certain());
    assert!(!ending_at(3610.0).is_certain());
}

/// The turn, 11 km north, as a quarter circle that is 10 km deep and opens to the north.
fn with_sector(inner_radius_m: f64, inner_half_angle_deg: f64) -> Task {
    let mut task = out_and_back();
    task.turnpoints[2].radius_m = 10_000.0;
    task.turnpoints[2].sector =
        Some(Sector { half_angle_deg: 45.0, inner_radius_m, inner_half_angle_deg, ..Sector::default() });
    task
}

#[test]
fn a_sector_is_measured_to_its_tip_and_a_keyhole_to_its_cylinder() {
    for (task, turn_m) in [(with_sector(0.0, 0.0), 11_000.0), (with_sector(500.0, 180.0), 10_500.0)] {
        let course = Course::new(task, 0.1).unwrap();
        assert_near(course.distance_m(), 2.0 * turn_m - 4000.0);
        assert_near(course.to_goal_m(north(7000.0), 2), 2.0 * turn_m - 11_000.0);
    }
    let mut facing_back = with_sector(0.0, 0.0);
    facing_back.turnpoints[2].radius_m = 3000.0;
    facing_back.turnpoints[2].sector.as_mut().unwrap().facing = Facing::Bearing(180.0);
    assert_near(Course::new(facing_back, 0.1).unwrap().distance_m(), 12_000.0);
}

#[test]
fn a_sector_is_reached_only_by_rounding_the_point() {
    let turning_at = |task, north_m| {
        let progress =
            fly(task, &[air(0, 1900.0), air(20, 2100.0), air(900, north_m - 100.0), air(910, north_m)]);
        (progress.next(), progress.is_certain())
    };
    assert_eq!(turning_at(with_sector(0.0, 0.0), 10_550.0), (2, true));
    assert_eq!(turning_at(with_sector(0.0, 0.0), 11_050.0), (3, true));
    assert_eq!(turning_at(with_sector(500.0, 180.0), 10_550.0), (3, true));
}

#[test]
fn a_start_line_is_crossed_between_its_ends() {
    let mut task = out_and_back();
    task.turnpoints[1] = Turnpoint {
        sector: Some(Sector::line(Facing::AwayFromNext)),
        ..turnpoint(north(2000.0), 1000.0, Role::Start)
    };
    assert_near(Course::new(task.clone(), 0.1).unwrap().speed_section_m(), 14_000.0);
    let start = |east_m| {
        let aside = |sample: Sample| Sample { position: sample.position.destination(90.0, east_m), ..sample };
        seconds(fly(task.clone(), &[air(0, 900.0), air(100, 1900.0), air(120, 2100.0)].map(aside)).start)
    };
    assert_eq!([start(0.0), start(900.0), start(2000.0)], [Some(110), Some(110), None]);
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: proptest::test_runner::RngSeed::Fixed(1), cases: 24, failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn looking_back_equals_having_stopped_then(steps in prop::collection::vec((5i64..90, -600.0..900.0f64), 2..80), cut in 1usize..80) {
        let course = Course::new(out_and_back(), 0.1).unwrap();
        let walk = steps.iter().scan((-200, 0.0), |(time, north_m), (gap, step)| {
            (*time, *north_m) = (*time + gap, (*north_m + step).rem_euclid(11_000.0));
            Some(air(*time, *north_m))
        });
        let samples: Vec<Sample> = walk.collect();
        let earlier = &samples[..cut.min(samples.len())];
        let then = run(&course, &samples).at(&course, earlier[earlier.len() - 1].time);
        prop_assert_eq!(then, run(&course, earlier).at(&course, Time::END));
    }
}
