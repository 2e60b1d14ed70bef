//! A task made ready for measuring.

use super::route::{self, Edge, Rim};
use super::space::Point;
use crate::geo::{Fan, LatLon, Polar};
use crate::model::Time;
use crate::model::task::{GoalShape, Role, Task, TimeOfDay};

const MIN_TOLERANCE_M: f64 = 5.0;
/// Launches sprawl, and pilots wait some way from the waypoint.
const LAUNCH_AREA_M: f64 = 1000.0;
/// Without a launch window, nothing this long before the first gate belongs to the task.
const ASSUMED_WINDOW_MS: i64 = 2 * 3_600_000;

#[derive(Debug, Clone)]
pub struct Course {
    task: Task,
    tolerance_percent: f64,
    route: Vec<LatLon>,
    distance_m: f64,
    speed_section_m: f64,
    goal_line: Option<[LatLon; 2]>,
    edges: Vec<Edge>,
    targets: Vec<Target>,
}

/// What a pilot must touch at one turnpoint.
#[derive(Debug, Clone)]
pub(super) struct Target {
    centre: Point,
    radius_m: f64,
    tolerance_m: f64,
    shape: Shape,
}

#[derive(Debug, Clone)]
enum Shape {
    Cylinder,
    /// One metre in the direction of arrival. The half disc behind the line is goal.
    GoalLine(Point),
    /// With one metre along its axis, and one to the right of that.
    Fan(Fan, [Point; 2]),
}

/// How two consecutive fixes lie to a target.
#[derive(Debug, Clone, Copy)]
pub(super) struct Passage {
    /// By the scoring rules, the fixes prove that the target was touched.
    pub proven: bool,
    /// The distances of the two fixes from the edge.
    pub from_edge_m: [f64; 2],
}

/// The task's times on one date.
#[derive(Debug, Clone, PartialEq, Default)]
pub struct Schedule {
    pub launch_opens: Option<Time>,
    /// In order.
    pub gates: Vec<Time>,
    pub deadline: Option<Time>,
}

impl Course {
    /// Fails with the reason why the task cannot be flown.
    pub fn new(task: Task, tolerance_percent: f64) -> Result<Self, String> {
        if let Some(fault) = task.fault() {
            return Err(fault);
        }
        let rims = Rim::all_of(&task);
        let edges = route::tabulate(&rims);
        let route = route::shortest(&rims, &edges);
        // The speed section is measured as though the task ended with it.
        let timed = &rims[..=task.end_of_speed_index()];
        let timed_route = if timed.len() == rims.len() {
            route.clone()
        } else {
            route::shortest(timed, &route::tabulate(timed))
        };
        let mut targets: Vec<Target> = task
            .turnpoints
            .iter()
            .enumerate()
            .map(|(index, turnpoint)| Target {
                centre: Point::of(turnpoint.waypoint.position),
                radius_m: turnpoint.radius_m,
                tolerance_m: match turnpoint.sector {
                    // A sector's depth says nothing of how well its tip is measured.
                    Some(_) => MIN_TOLERANCE_M,
                    None => (turnpoint.radius_m * tolerance_percent / 100.0).max(MIN_TOLERANCE_M),
                },
                shape: task.fan(index).map_or(Shape::Cylinder, |fan| {
                    let axes =
                        [0.0, 90.0].map(|turn| one_metre(turnpoint.waypoint.position, fan.axis_deg() + turn));
                    Shape::Fan(fan, axes)
                }),
            })
            .collect();
        let mut goal_line = None;
        if let (GoalShape::Line, Some(goal), Some((centre, arrival_deg))) =
            (task.goal, targets.last_mut(), arrival(&route))
        {
            goal.shape = Shape::GoalLine(one_metre(centre, arrival_deg));
            goal_line = Some([-90.0, 90.0].map(|turn| centre.destination(arrival_deg + turn, goal.radius_m)));
        }
        Ok(Self {
            distance_m: route::length_m(&route),
            speed_section_m: route::length_m(&timed_route[task.start_index()..]),
            task,
            tolerance_percent,
            route,
            goal_line,
            edges,
            targets,
        })
    }

    pub fn task(&self) -> &Task {
        &self.task
    }

    pub fn tolerance_percent(&self) -> f64 {
        self.tolerance_percent
    }

    /// The optimised route: one point for each turnpoint.
    pub fn route(&self) -> &[LatLon] {
        &self.route
    }

    /// What a map must hold to show the task: its route and its cylinders, but for those so wide
    /// that they would dwarf it.
    pub fn outline(&self) -> Vec<LatLon> {
        let points = self.task.turnpoints.iter().filter(|point| point.radius_m <= self.distance_m / 4.0);
        let rims = points.flat_map(|point| {
            [0.0, 90.0, 180.0, 270.0]
                .map(|bearing| point.waypoint.position.destination(bearing, point.radius_m))
        });
        rims.chain(self.route.iter().copied()).collect()
    }

    pub fn distance_m(&self) -> f64 {
        self.distance_m
    }

    pub fn speed_section_m(&self) -> f64 {
        self.speed_section_m
    }

    /// The ends of the goal line, left then right for an arriving pilot.
    pub fn goal_line(&self) -> Option<[LatLon; 2]> {
        self.goal_line
    }

    /// The shortest way to goal for a pilot who has turnpoint `next` still to touch.
    pub fn to_goal_m(&self, position: LatLon, next: usize) -> f64 {
        self.point_to_goal_m(Point::of(position), next)
    }

    pub(super) fn point_to_goal_m(&self, point: Point, next: usize) -> f64 {
        self.edges.get(next.max(1)).map_or(0.0, |edge| edge.to_goal_m(point))
    }

    pub(super) fn target(&self, index: usize) -> Option<&Target> {
        self.targets.get(index)
    }

    /// Whether the first point is a place to launch from, rather than the start.
    pub(super) fn has_launch(&self) -> bool {
        self.task.turnpoints.first().is_some_and(|first| first.role != Role::Start)
    }

    /// `None` for a task with no launch.
    pub fn is_near_launch(&self, position: LatLon) -> Option<bool> {
        self.has_launch().then(|| self.is_at_launch(Point::of(position)))
    }

    pub(super) fn is_at_launch(&self, point: Point) -> bool {
        self.targets.first().is_some_and(|launch| {
            let radius_m = if matches!(launch.shape, Shape::Cylinder) { launch.radius_m } else { 0.0 };
            launch.centre.distance_m(point) <= radius_m.max(LAUNCH_AREA_M)
        })
    }

    /// Dates the task's times for the day that `time` belongs to, on a timeline that runs
    /// `clock_offset_ms` behind UTC.
    pub fn schedule(&self, time: Time) -> Schedule {
        let task = &self.task;
        let first_gate = task.gates.first().map(|gate| gate.nearest(time));
        let around_gate = |of_day: TimeOfDay| of_day.nearest(first_gate.unwrap_or(time));
        let mut gates: Vec<Time> = task.gates.iter().copied().map(around_gate).collect();
        gates.sort();
        let assumed_opening = gates.first().map(|gate| Time(gate.0 - ASSUMED_WINDOW_MS));
        let launch_opens = task.launch_opens.map(around_gate).or(assumed_opening);
        let begins = gates.first().copied().or(launch_opens).unwrap_or(time);
        Schedule { launch_opens, gates, deadline: task.deadline.map(|deadline| deadline.next_from(begins)) }
    }
}

/// The end of the route and the bearing on which it arrives there.
fn arrival(route: &[LatLon]) -> Option<(LatLon, f64)> {
    let goal = *route.last()?;
    let before = route.iter().rev().find(|point| point.distance_m(goal) > 1.0)?;
    Some((goal, goal.bearing_deg(*before) + 180.0))
}

fn one_metre(from: LatLon, bearing_deg: f64) -> Point {
    Point::of(from.destination(bearing_deg, 1.0)).minus(Point::of(from))
}

impl Target {
    pub fn passage(&self, fixes: [Point; 2]) -> Passage {
        let outside_m = fixes.map(|fix| self.centre.distance_m(fix) - self.radius_m);
        match &self.shape {
            Shape::Cylinder => self.across_edge(outside_m),
            Shape::GoalLine(forward) => self.behind_line(*forward, fixes, outside_m),
            Shape::Fan(fan, axes) => {
                let polar = fixes.map(|fix| {
                    let [ahead_m, right_m] = axes.map(|axis| fix.minus(self.centre).dot(axis));
                    Polar {
                        radius_m: self.centre.distance_m(fix),
                        angle_deg: right_m.atan2(ahead_m).to_degrees(),
                    }
                });
                let passage = self.across_edge(polar.map(|fix| fan.outside_m(fix)));
                Passage { proven: passage.proven || (fan.is_line() && self.crosses_line(polar)), ..passage }
            }
        }
    }

    fn across_edge(&self, outside_m: [f64; 2]) -> Passage {
        let [first, second] = outside_m;
        let proven = first.min(second) <= self.tolerance_m && first.max(second) >= -self.tolerance_m;
        Passage { proven, from_edge_m: outside_m.map(f64::abs) }
    }

    fn crosses_line(&self, fixes: [Polar; 2]) -> bool {
        let [[ahead_m, right_m], [then_ahead_m, then_right_m]] = fixes.map(Polar::ahead_and_right_m);
        let share = ahead_m / (ahead_m - then_ahead_m);
        (0.0..=1.0).contains(&share) && (right_m + share * (then_right_m - right_m)).abs() <= self.radius_m
    }

    fn behind_line(&self, forward: Point, fixes: [Point; 2], outside_m: [f64; 2]) -> Passage {
        let from_edge_m = [0, 1].map(|which| {
            let offset = fixes[which].minus(self.centre);
            let beyond_m = offset.dot(forward);
            if beyond_m >= 0.0 {
                return outside_m[which].max(0.0);
            }
            let aside_m = (offset.dot(offset) - beyond_m * beyond_m).max(0.0).sqrt();
            beyond_m.hypot((aside_m - self.radius_m).max(0.0))
        });
        Passage { proven: from_edge_m[1] == 0.0, from_edge_m }
    }
}
