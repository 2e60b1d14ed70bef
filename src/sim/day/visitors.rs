//! Who is heard besides the competitors: retrieve vans, other aircraft and weather stations.

use std::f64::consts::TAU;

use super::course::{Course, Point, WIND_FROM_DEG, WIND_KMH};
use super::flight::tracking;
use crate::fanet::{Aircraft, GroundState, GroundTracking, Payload, Service, Wind};

pub enum Visitor {
    /// Drives from the goal field to this place and back, all day.
    Van(Point),
    /// Flies a wavy loop.
    Aircraft {
        aircraft: Aircraft,
        centre: Point,
        radius_m: f64,
        speed_ms: f64,
    },
    Weather(Point),
}

pub fn all(course: &Course) -> Vec<(&'static str, Visitor)> {
    let flying = |aircraft, km, above_m: f64, radius_m: f64, speed_ms| {
        let below_m = course.highest_m(course.place(km), 1.2 * radius_m).unwrap_or_default();
        let centre = course.place(km).at_height(course.highest_ground_m.max(below_m) + above_m);
        Visitor::Aircraft { aircraft, centre, radius_m, speed_ms }
    };
    vec![
        ("Retrieve 1", Visitor::Van(course.place([1.5, 8.0]))),
        ("Retrieve 2", Visitor::Van(course.place([-6.0, 2.5]))),
        ("Retrieve 3", Visitor::Van(course.place([-3.0, -9.0]))),
        ("Sailplane", flying(Aircraft::Glider, [9.0, 6.0], 1500.0, 2200.0, 27.0)),
        ("Helicopter", flying(Aircraft::Helicopter, [-9.0, -6.0], 500.0, 1200.0, 30.0)),
        ("Balloon", flying(Aircraft::Balloon, [-6.0, 9.5], 900.0, 2500.0, 1.2)),
        ("Launch wind", Visitor::Weather(course.launch.moved(80.0, 250.0))),
        ("Goal wind", Visitor::Weather(course.goal.moved(200.0, 600.0))),
        ("Summit wind", Visitor::Weather(course.on_ground(course.place([-8.5, 0.0]), 1700.0))),
    ]
}

impl Visitor {
    pub fn manufacturer(&self) -> u8 {
        match self {
            Self::Van(_) => 0x08,
            Self::Aircraft { .. } => 0x07,
            Self::Weather(_) => 0x06,
        }
    }

    pub fn interval_s(&self) -> f64 {
        match self {
            Self::Van(_) => 20.0,
            Self::Aircraft { .. } => 5.0,
            Self::Weather(_) => 40.0,
        }
    }

    pub fn report(&self, now_s: f64, course: &Course) -> Payload {
        match *self {
            Self::Van(far_end) => {
                let round_trip_s = course.goal.distance_m(far_end) / 4.0;
                let share = 0.5 - 0.5 * (TAU * now_s / round_trip_s).cos();
                let bends = course
                    .goal
                    .towards(far_end, share)
                    .moved(course.goal.bearing_deg(far_end) + 90.0, 300.0 * (2.0 * TAU * share).sin());
                Payload::Ground(GroundTracking {
                    position: course.position(bends),
                    state: GroundState::VEHICLE,
                    online: true,
                })
            }
            Self::Aircraft { aircraft, centre, radius_m, speed_ms } => {
                let point = |at_s: f64| {
                    let angle = at_s * speed_ms / radius_m;
                    let planned = centre
                        .moved(angle.to_degrees(), radius_m * (1.0 + 0.2 * (2.0 * angle).sin()))
                        .at_height(centre.up + 120.0 * (1.5 * angle).sin());
                    course.clear_of_ground(planned, 50.0)
                };
                Payload::Tracking(tracking(aircraft, point(now_s), point(now_s + 1.0), course))
            }
            Self::Weather(at) => Payload::Service(weather(at, now_s, course)),
        }
    }
}

/// The day warms up and the wind freshens.
fn weather(at: Point, now_s: f64, course: &Course) -> Service {
    let progress = now_s / course.length_s;
    let gustiness = (now_s / 170.0 + at.east).sin();
    let speed_kmh = WIND_KMH + at.up / 400.0 + 6.0 * progress + 2.5 * gustiness;
    Service {
        position: Some(course.position(at)),
        temp_c: Some(27.0 + 3.0 * progress - 0.008 * at.up),
        wind: Some(Wind { from_deg: WIND_FROM_DEG + 20.0 * gustiness, speed_kmh, gust_kmh: speed_kmh * 1.5 }),
        humidity_pct: Some(52.0 - 10.0 * progress),
        pressure_hpa: Some(1018.0 - 1.5 * progress),
        battery_pct: Some(87.0),
        ..Service::default()
    }
}
