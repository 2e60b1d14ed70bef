//! The task, and the thermals and landing fields along it.

use fastrand::Rng;

use super::{Role, SharedGround, Turnpoint};
use crate::fanet::Position;
use crate::geo::{LatLon, LocalPlane};

/// The task below fills a day of this length, and is scaled for others.
const FULL_DAY_S: f64 = 240.0 * 60.0;
const LAUNCH_KM: [f64; 2] = [3.0, 0.0];
const GOAL_KM: [f64; 2] = [1.0, -3.5];
const TASK: [(&str, Role, [f64; 2], f64); 8] = [
    ("Launch", Role::Launch, LAUNCH_KM, 400.0),
    ("Start", Role::Start, LAUNCH_KM, 2000.0),
    ("North ridge", Role::Turn, [2.5, 11.5], 1000.0),
    ("West summit", Role::Turn, [-8.0, 1.0], 800.0),
    ("South pass", Role::Turn, [-4.0, -10.5], 1200.0),
    ("East cliff", Role::Turn, [7.0, -7.0], 600.0),
    ("Finish", Role::EndOfSpeed, GOAL_KM, 1200.0),
    ("Goal", Role::Goal, GOAL_KM, 400.0),
];
const THERMAL_SPACING_M: f64 = 3200.0;
const VALLEY_M: f64 = 460.0;
const LAUNCH_M: f64 = 1250.0;
const CLEARANCE_M: f64 = 250.0;
/// How far to either side of the straight line a glide may lead.
const CORRIDOR_M: f64 = 500.0;
/// The worst that any pilot glides.
const GLIDE_RATIO: f64 = 7.0;
pub const WIND_FROM_DEG: f64 = 310.0;
pub const WIND_KMH: f64 = 9.0;

/// Metres from the centre, and above the sea.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub struct Point {
    pub east: f64,
    pub north: f64,
    pub up: f64,
}

impl Point {
    pub fn towards(self, to: Self, share: f64) -> Self {
        let mix = |from: f64, to: f64| from + (to - from) * share;
        Self { east: mix(self.east, to.east), north: mix(self.north, to.north), up: mix(self.up, to.up) }
    }

    pub fn moved(self, bearing_deg: f64, distance_m: f64) -> Self {
        let (sin, cos) = bearing_deg.to_radians().sin_cos();
        Self { east: self.east + sin * distance_m, north: self.north + cos * distance_m, ..self }
    }

    pub fn scattered(self, radius_m: f64, random: &mut Rng) -> Self {
        self.moved(random.f64() * 360.0, random.f64().sqrt() * radius_m)
    }

    pub fn at_height(self, up: f64) -> Self {
        Self { up, ..self }
    }

    pub fn distance_m(self, to: Self) -> f64 {
        (to.east - self.east).hypot(to.north - self.north)
    }

    pub fn bearing_deg(self, to: Self) -> f64 {
        (to.east - self.east).atan2(to.north - self.north).to_degrees().rem_euclid(360.0)
    }
}

/// A place that pilots glide to and climb at.
#[derive(Debug, Clone, Copy)]
pub struct Stop {
    /// On the ground.
    pub at: Point,
    pub lift_ms: f64,
    pub top_m: f64,
    /// Where those land who find no lift here.
    pub field: Point,
}

pub struct Course {
    pub length_s: f64,
    pub gate_s: f64,
    pub turnpoints: Vec<Turnpoint>,
    pub launch: Point,
    pub goal: Point,
    /// Above everything that the course crosses.
    pub highest_ground_m: f64,
    /// Different lines round the task. Each begins at the thermal in front of the launch.
    pub lanes: Vec<Vec<Stop>>,
    scale: f64,
    plane: LocalPlane,
    ground: SharedGround,
}

impl Course {
    pub fn new(centre: LatLon, length_s: f64, pilots: usize, ground: SharedGround, random: &mut Rng) -> Self {
        let mut course = Self {
            length_s,
            gate_s: (length_s * 0.18 / 300.0).round() * 300.0,
            turnpoints: Vec::new(),
            launch: Point::default(),
            goal: Point::default(),
            highest_ground_m: 0.0,
            lanes: Vec::new(),
            scale: (length_s / FULL_DAY_S).min(3.0),
            plane: LocalPlane::new(centre),
            ground,
        };
        // On terrain, the launch moves to a hill nearby and the goal to a valley floor.
        let (launch, goal) = (course.place(LAUNCH_KM), course.place(GOAL_KM));
        let by_height = |a: &Point, b: &Point| a.up.total_cmp(&b.up);
        course.launch = course.around(launch, 800.0).max_by(by_height).unwrap_or(launch.at_height(LAUNCH_M));
        let with_surroundings = |at: Point| (course.highest_m(at, 200.0).unwrap_or(at.up), at);
        let fields = course.around(goal, 2500.0).map(with_surroundings);
        course.goal = fields.min_by(|a, b| a.0.total_cmp(&b.0)).map_or(goal, |(_, field)| field);
        course.turnpoints = Vec::from(TASK.map(|(name, role, km, radius_m)| {
            let point = course.site(km);
            Turnpoint { name, role, at: course.position(point).into(), radius_m, alt_m: point.up }
        }));
        course.lanes = (0..3 + pilots / 100).map(|_| course.lane(random)).collect();
        course.highest_ground_m =
            course.lanes.iter().flatten().map(|stop| stop.at.up).fold(LAUNCH_M, f64::max);
        course
    }

    /// A place that keeps its position relative to the task, whatever the task's size.
    pub fn place(&self, [east_km, north_km]: [f64; 2]) -> Point {
        Point { east: east_km * 1000.0 * self.scale, north: north_km * 1000.0 * self.scale, up: VALLEY_M }
    }

    pub fn position(&self, point: Point) -> Position {
        self.plane.unproject([point.east, point.north]).into()
    }

    /// `None` without terrain.
    pub fn ground_m(&self, point: Point) -> Option<f64> {
        self.ground.height_m(self.position(point).into()).map(f64::from)
    }

    pub fn on_ground(&self, point: Point, otherwise_m: f64) -> Point {
        point.at_height(self.ground_m(point).unwrap_or(otherwise_m))
    }

    /// Raised where the terrain would come closer than this.
    pub fn clear_of_ground(&self, point: Point, by_m: f64) -> Point {
        self.ground_m(point).map_or(point, |ground_m| point.at_height(point.up.max(ground_m + by_m)))
    }

    pub fn highest_m(&self, middle: Point, radius_m: f64) -> Option<f64> {
        self.around(middle, radius_m).map(|point| point.up).max_by(f64::total_cmp)
    }

    /// Points of the terrain, spread over a circle. None without terrain.
    fn around(&self, middle: Point, radius_m: f64) -> impl Iterator<Item = Point> {
        const GOLDEN_ANGLE_DEG: f64 = 137.508;
        let count = (radius_m / 20.0).ceil();
        (0..count as u32).map(f64::from).filter_map(move |index| {
            let point = middle.moved(index * GOLDEN_ANGLE_DEG, radius_m * (index / count).sqrt());
            Some(point.at_height(self.ground_m(point)?))
        })
    }

    /// Of a turnpoint.
    fn site(&self, km: [f64; 2]) -> Point {
        match km {
            LAUNCH_KM => self.launch,
            GOAL_KM => self.goal,
            _ => self.on_ground(self.place(km), LAUNCH_M),
        }
    }

    fn lane(&self, random: &mut Rng) -> Vec<Stop> {
        let mut from = self.launch.scattered(700.0, random);
        let mut places = vec![from];
        let turns = TASK.iter().filter(|(_, role, ..)| matches!(role, Role::Turn | Role::Goal));
        for &(_, role, km, radius_m) in turns {
            let to = self.site(km).scattered(radius_m * 0.5, random);
            let hops = (from.distance_m(to) / THERMAL_SPACING_M).ceil();
            places.extend(
                (1..hops as u32).map(|hop| from.towards(to, f64::from(hop) / hops).scattered(1000.0, random)),
            );
            places.extend((role == Role::Turn).then_some(to));
            from = to;
        }
        let onward = places.iter().skip(1).chain([&self.goal]);
        places.iter().zip(onward).map(|(&at, &next)| self.stop(at, next, random)).collect()
    }

    fn stop(&self, at: Point, next: Point, random: &mut Rng) -> Stop {
        let on_ground = |point| self.on_ground(point, VALLEY_M);
        let at = on_ground(at);
        let needed_m = (0..=16).map(|step| at.towards(next, f64::from(step) / 16.0)).map(|below| {
            self.highest_m(below, CORRIDOR_M).unwrap_or(VALLEY_M)
                + CLEARANCE_M
                + at.distance_m(below) / GLIDE_RATIO
        });
        let fields = (0..8).map(|_| on_ground(at.scattered(1200.0, random)));
        Stop {
            at,
            field: fields.min_by(|a, b| a.up.total_cmp(&b.up)).unwrap_or(at),
            lift_ms: 1.4 + random.f64() * 1.9,
            top_m: needed_m.fold(2150.0 + random.f64() * 450.0, f64::max),
        }
    }
}
