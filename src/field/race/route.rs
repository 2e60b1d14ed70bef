//! The shortest route that touches the edge of each cylinder or sector in order.
//!
//! Working back from the goal, each edge gets a table of the distance still to fly from points
//! around it. That finds the best of all routes, where moving one point at a time can stick in a
//! worse one, and it leaves one scan of one table as the cost of a pilot's distance to go.

use super::space::{Point, arc_m};
use crate::geo::{Fan, LatLon};
use crate::model::task::{GoalShape, Task};

/// The spacing of table entries along an edge, within the bounds of `ENTRIES`.
const ENTRY_SPACING_M: f64 = 100.0;
const ENTRIES: std::ops::RangeInclusive<usize> = 48..=256;
const POLISH_ROUNDS: usize = 60;
const POLISHED_M: f64 = 0.2;

/// The edge of a turnpoint. Places on it are named by degrees of one way round it, which on a
/// cylinder is their bearing.
#[derive(Debug, Clone)]
pub(super) struct Rim {
    centre: LatLon,
    radius_m: f64,
    fan: Option<Fan>,
}

impl Rim {
    /// The route begins at the first point's centre, and ends at the middle of a goal line.
    pub fn all_of(task: &Task) -> Vec<Self> {
        let is_point = |index| index == 0 || (index == task.goal_index() && task.goal == GoalShape::Line);
        let rims = task.turnpoints.iter().enumerate().map(|(index, turnpoint)| Self {
            centre: turnpoint.waypoint.position,
            radius_m: if is_point(index) { 0.0 } else { turnpoint.radius_m },
            fan: task.fan(index).filter(|_| !is_point(index)),
        });
        rims.collect()
    }

    fn at(&self, round_deg: f64) -> LatLon {
        match &self.fan {
            Some(fan) => fan.at(round_deg / 360.0),
            None => self.centre.destination(round_deg, self.radius_m),
        }
    }

    fn pieces(&self) -> usize {
        self.fan.as_ref().map_or(1, Fan::piece_count)
    }

    fn entries(&self) -> usize {
        if self.radius_m == 0.0 {
            return 1;
        }
        let count = (std::f64::consts::TAU * self.radius_m / ENTRY_SPACING_M) as usize;
        // So that each corner of a sector is an entry.
        count.clamp(*ENTRIES.start(), *ENTRIES.end()).next_multiple_of(self.pieces())
    }
}

#[derive(Debug, Clone, Copy)]
struct Entry {
    point: Point,
    to_goal_m: f64,
}

/// Points at even steps round a [`Rim`].
#[derive(Debug, Clone)]
pub(super) struct Edge(Vec<Entry>);

impl Edge {
    /// The length of the shortest way to goal from `from` that touches this edge next.
    pub fn to_goal_m(&self, from: Point) -> f64 {
        self.touch(from).0
    }

    /// That length, and how far round lies the entry nearest to where it touches.
    fn touch(&self, from: Point) -> (f64, f64) {
        let count = self.0.len();
        let (mut best, mut best_m) = (0, f64::INFINITY);
        for (index, entry) in self.0.iter().enumerate() {
            let length_m = from.distance_m(entry.point) + entry.to_goal_m;
            if length_m < best_m {
                (best, best_m) = (index, length_m);
            }
        }
        if count > 1 {
            for neighbour in [(best + 1) % count, (best + count - 1) % count] {
                best_m = best_m.min(between(from, self.0[best], self.0[neighbour]));
            }
        }
        (best_m, best as f64 * 360.0 / count as f64)
    }
}

/// The shortest way to goal through the chord from `a` to `b`, along which the table is linear.
fn between(from: Point, a: Entry, b: Entry) -> f64 {
    let (chord, offset) = (b.point.minus(a.point), from.minus(a.point));
    let chord_m = chord.dot(chord).sqrt();
    let slope = (b.to_goal_m - a.to_goal_m) / chord_m;
    if slope.is_nan() || slope.abs() >= 1.0 {
        return f64::INFINITY;
    }
    let foot_m = offset.dot(chord) / chord_m;
    let aside_squared = (offset.dot(offset) - foot_m * foot_m).max(0.0);
    let along_m = (foot_m - slope * (aside_squared / (1.0 - slope * slope)).sqrt()).clamp(0.0, chord_m);
    arc_m(aside_squared + (along_m - foot_m).powi(2)) + a.to_goal_m + slope * along_m
}

/// One table for each rim.
pub(super) fn tabulate(rims: &[Rim]) -> Vec<Edge> {
    let mut edges: Vec<Edge> = Vec::with_capacity(rims.len());
    for rim in rims.iter().rev() {
        let count = rim.entries();
        let entries = (0..count).map(|index| {
            let point = Point::of(rim.at(index as f64 * 360.0 / count as f64));
            Entry { point, to_goal_m: edges.last().map_or(0.0, |next| next.to_goal_m(point)) }
        });
        edges.push(Edge(entries.collect()));
    }
    edges.reverse();
    edges
}

/// The point at which the shortest route touches each rim.
pub(super) fn shortest(rims: &[Rim], edges: &[Edge]) -> Vec<LatLon> {
    let mut rounds = Vec::with_capacity(rims.len());
    let mut previous = None;
    for (rim, edge) in rims.iter().zip(edges) {
        let round_deg = previous.map_or(0.0, |from| edge.touch(from).1);
        previous = Some(Point::of(rim.at(round_deg)));
        rounds.push(round_deg);
    }
    let widest_m = rims.iter().map(|rim| rim.radius_m * rim.pieces() as f64).fold(0.0, f64::max);
    let mut step_deg: f64 = 2.0;
    for _ in 0..POLISH_ROUNDS {
        if step_deg.to_radians() * widest_m < POLISHED_M {
            break;
        }
        if polish(rims, &mut rounds, step_deg) < POLISHED_M {
            step_deg /= 2.0;
        }
    }
    rims.iter().zip(rounds).map(|(rim, round_deg)| rim.at(round_deg)).collect()
}

/// Moves all points together to the best of the places a few steps around each; returns the gain.
fn polish(rims: &[Rim], rounds: &mut [f64], step_deg: f64) -> f64 {
    const STEPS: [f64; 5] = [0.0, -1.0, 1.0, -3.0, 3.0];
    #[derive(Clone, Copy)]
    struct Choice {
        point: Point,
        length_m: f64,
        previous: usize,
    }
    let shortest_of =
        |lengths: &mut dyn Iterator<Item = f64>| lengths.enumerate().min_by(|a, b| a.1.total_cmp(&b.1));
    let mut rows: Vec<[Choice; STEPS.len()]> = Vec::with_capacity(rims.len());
    for (rim, round_deg) in rims.iter().zip(&*rounds) {
        rows.push(STEPS.map(|steps| {
            let point = Point::of(rim.at(round_deg + steps * step_deg));
            let mut lengths = rows
                .last()
                .into_iter()
                .flatten()
                .map(|before| before.length_m + before.point.distance_m(point));
            let (previous, length_m) = shortest_of(&mut lengths).unwrap_or((0, 0.0));
            Choice { point, length_m, previous }
        }));
    }
    let before_m: f64 = rows.windows(2).map(|pair| pair[0][0].point.distance_m(pair[1][0].point)).sum();
    let (mut chosen, after_m) =
        shortest_of(&mut rows.last().into_iter().flatten().map(|end| end.length_m)).unwrap_or((0, 0.0));
    for (row, round_deg) in rows.iter().zip(rounds).rev() {
        *round_deg += STEPS[chosen] * step_deg;
        chosen = row[chosen].previous;
    }
    before_m - after_m
}

pub(super) fn length_m(route: &[LatLon]) -> f64 {
    route.windows(2).map(|leg| leg[0].distance_m(leg[1])).sum()
}
