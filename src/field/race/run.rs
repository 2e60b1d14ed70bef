//! One pilot's way round the course, built fix by fix and readable at any earlier time.

use serde::Serialize;

use super::course::{Course, Passage, Schedule};
use super::space::Point;
use crate::geo::LatLon;
use crate::model::Time;
use crate::model::task::{Role, Timing};

/// A turnpoint is probably reached when a glider this fast could have touched it between two fixes…
const PLAUSIBLE_SPEED_MPS: f64 = 18.0;
/// …that are no further apart than this.
const MAX_GAP_MS: i64 = 300_000;
/// Over a longer gap, climbs included, no glider averages more than this…
const CROSS_COUNTRY_MPS: f64 = 12.0;
/// …and a pilot who turns up on the ground having averaged less was probably driven there.
const LEAST_GLIDE_MPS: f64 = 5.0;

/// What the race needs to know of a fix.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Sample {
    pub time: Time,
    pub position: LatLon,
    /// On the ground by the landing rule, whatever the device says.
    pub is_down: bool,
    pub on_ground: bool,
    /// The fix before was wrong, so nothing was crossed on the way from it.
    pub follows_jump: bool,
}

/// A turnpoint reached.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
pub struct Mark {
    pub time: Time,
    /// False when it was only probably reached.
    pub certain: bool,
    /// The speed that touching it would have taken: the lower, the likelier.
    #[serde(skip)]
    needed_mps: f64,
}

/// A pilot's progress at one time.
#[derive(Debug, Clone, PartialEq, Default, Serialize)]
pub struct Progress {
    /// One for each turnpoint reached, the first point included.
    pub marks: Vec<Mark>,
    pub distance_m: f64,
    /// When the pilot crossed the start cylinder.
    pub start: Option<Time>,
    /// When the pilot's clock began to run.
    pub clock_start: Option<Time>,
    pub end_of_speed: Option<Time>,
    pub goal: Option<Time>,
    pub landed: Option<Time>,
}

impl Progress {
    /// Whether no part of the result rests on a turnpoint that was only probably reached.
    pub fn is_certain(&self) -> bool {
        self.marks.iter().all(|mark| mark.certain)
    }

    /// The index of the turnpoint to touch next.
    pub fn next(&self) -> usize {
        self.marks.len()
    }

    pub fn speed_section_ms(&self) -> Option<i64> {
        Some(self.end_of_speed?.0 - self.clock_start?.0)
    }
}

#[derive(Debug, Clone, PartialEq, Default)]
struct Stage {
    marks: Vec<Mark>,
    landed: Option<Time>,
}

#[derive(Debug, Clone, Default)]
pub struct Run {
    /// The first gate, in UTC, of the day that `schedule` is for.
    date: Option<Time>,
    schedule: Schedule,
    stage: Stage,
    /// Each earlier value of `stage`, and the present one, with the time from which it held.
    stages: Vec<(Time, Stage)>,
    /// The best distance, each time that it changed.
    distances: Vec<(Time, f32)>,
    previous: Option<(Time, Point)>,
    has_moved: bool,
    /// The next turnpoint, if there was time to take it while out of radio range.
    unseen: Option<Mark>,
    /// A place, and how far the pilot can go from it without setting a new best distance.
    slack: Option<(Point, f64)>,
}

impl Run {
    /// Takes the next fix. Fixes come in order of time.
    pub fn advance(&mut self, course: &Course, sample: Sample) {
        if !self.has_started(course) {
            self.keep_date(course, sample.time);
        }
        if self.schedule.deadline.is_some_and(|deadline| sample.time > deadline) {
            return;
        }
        let point = Point::of(sample.position);
        if self.stage.landed.is_some() {
            if self.has_started(course) || !course.is_at_launch(point) {
                return;
            }
            self.begin_again(sample.time);
        }
        self.previous.take_if(|_| sample.follows_jump);
        let resting = sample.is_down;
        // The first fix on the ground is the last of the flight.
        let hop = self.previous.map(|(since, from)| Hop {
            times: [since, sample.time],
            points: [from, point],
            ends_on_ground: sample.on_ground,
        });
        if (self.has_moved || !resting) && !hop.as_ref().is_some_and(Hop::may_be_a_drive) {
            self.fly_to(course, hop, sample.time, point);
        }
        self.previous = Some((sample.time, point));
        if resting && self.has_moved {
            self.come_to_rest(course, sample.time, point);
        }
        self.has_moved = !resting;
        if self.stages.last().is_none_or(|(_, recorded)| *recorded != self.stage) {
            self.stages.push((sample.time, self.stage.clone()));
        }
    }

    /// The progress that the fixes up to `time` show.
    pub fn at(&self, course: &Course, time: Time) -> Progress {
        let Some(stage) = latest(&self.stages, time) else {
            return Progress::default();
        };
        let task = course.task();
        let reached = |index: usize| stage.marks.get(index).map(|mark| mark.time);
        let (start, goal) = (reached(task.start_index()), reached(task.goal_index()));
        let best_m = latest(&self.distances, time).map_or(0.0, |distance_m| f64::from(*distance_m));
        Progress {
            marks: stage.marks.clone(),
            distance_m: if goal.is_some() { course.distance_m() } else { best_m },
            start,
            clock_start: start.map(|start| self.clock_start(course, start)),
            end_of_speed: reached(task.end_of_speed_index()),
            goal,
            landed: stage.landed,
        }
    }

    fn has_started(&self, course: &Course) -> bool {
        self.stage.marks.len() > course.task().start_index()
    }

    /// Task times have no date, so they follow the fixes until the pilot starts.
    fn keep_date(&mut self, course: &Course, time: Time) {
        let first_gate = course.task().gates.first().map(|gate| gate.nearest(time));
        if self.stages.is_empty() || first_gate != self.date {
            self.schedule = course.schedule(time);
            self.date = first_gate;
            self.begin_again(time);
        }
    }

    fn begin_again(&mut self, time: Time) {
        self.stage.marks.clear();
        self.stage.landed = None;
        (self.previous, self.slack, self.unseen, self.has_moved) = (None, None, None, false);
        if self.best_m() > 0.0 {
            self.distances.push((time, 0.0));
        }
    }

    /// Waiting on launch, or anywhere on the way up to it, is no landing.
    fn come_to_rest(&mut self, course: &Course, time: Time, point: Point) {
        let too_early = self.schedule.launch_opens.is_some_and(|opens| time < opens);
        if self.has_started(course) || (course.has_launch() && !too_early && !course.is_at_launch(point)) {
            self.stage.landed = Some(time);
        } else {
            self.begin_again(time);
            self.previous = Some((time, point));
        }
    }

    fn fly_to(&mut self, course: &Course, hop: Option<Hop>, time: Time, point: Point) {
        let reached_before = self.stage.marks.len();
        if reached_before == 0 && course.has_launch() && self.may_leave_launch(course, time, point) {
            self.stage.marks.push(Mark { time, certain: true, needed_mps: 0.0 });
        }
        if let Some(hop) = &hop {
            self.revise_marks(course, hop);
            self.add_marks(course, hop);
        }
        if self.stage.marks.len() != reached_before {
            (self.slack, self.unseen) = (None, None);
        }
        if let Some(hop) = hop.filter(|hop| hop.is_long() && self.unseen.is_none()) {
            self.unseen = self
                .passage(course, &hop, self.stage.marks.len())
                .map(|(mark, _)| mark)
                .filter(|mark| mark.needed_mps <= CROSS_COUNTRY_MPS);
        }
        self.measure(course, time, point);
    }

    /// A turnpoint out of radio range counts, as probable, once the pilot takes the one after it.
    fn add_marks(&mut self, course: &Course, hop: &Hop) {
        let next = self.stage.marks.len();
        if let Some(unseen) = self.unseen.filter(|_| {
            self.mark_for(course, hop, next).is_none() && self.mark_for(course, hop, next + 1).is_some()
        }) {
            self.stage.marks.push(unseen);
        }
        while let Some(mark) = self.mark_for(course, hop, self.stage.marks.len()) {
            self.stage.marks.push(mark);
        }
    }

    /// The launch needs no proof: a pilot may first be heard far from it. Where it is also the
    /// start, the pilot must have left it after the gate.
    fn may_leave_launch(&self, course: &Course, time: Time, point: Point) -> bool {
        let task = course.task();
        let is_start = task.turnpoints.iter().all(|turnpoint| turnpoint.role != Role::Start);
        !is_start
            || (self.schedule.gates.first().is_none_or(|gate| time >= *gate) && !course.is_at_launch(point))
    }

    /// Better evidence replaces a probable mark, and a later start an earlier one.
    fn revise_marks(&mut self, course: &Course, hop: &Hop) {
        let count = self.stage.marks.len();
        let doubtful = self.stage.marks.iter().rev().take_while(|mark| !mark.certain).count();
        let start = course.task().start_index();
        let may_restart = count == start + 1;
        for index in count - doubtful.max(usize::from(may_restart))..count {
            let old = self.stage.marks[index];
            let is_recent = hop.times[1].0 - old.time.0 <= MAX_GAP_MS;
            let Some(new) = self.mark_for(course, hop, index) else { continue };
            let replaces = if old.certain {
                new.certain && self.clock_start(course, new.time) > self.clock_start(course, old.time)
            } else if new.certain {
                is_recent || index + 1 == count
            } else {
                is_recent && new.needed_mps < old.needed_mps
            };
            if replaces {
                self.stage.marks[index] = new;
                for later in &mut self.stage.marks[index + 1..] {
                    later.time = later.time.max(new.time);
                }
            }
        }
    }

    /// The mark that a hop earns at turnpoint `index`, given the marks before it.
    fn mark_for(&self, course: &Course, hop: &Hop, index: usize) -> Option<Mark> {
        let (mark, proven) = self.passage(course, hop, index)?;
        (proven || (mark.needed_mps <= PLAUSIBLE_SPEED_MPS && !hop.is_long())).then_some(mark)
    }

    /// The mark if the hop did touch the turnpoint, and whether its fixes prove that.
    fn passage(&self, course: &Course, hop: &Hop, index: usize) -> Option<(Mark, bool)> {
        let Passage { proven, from_edge_m: [first_m, second_m] } = course.target(index)?.passage(hop.points);
        let gap_ms = hop.times[1].0 - hop.times[0].0;
        let needed_mps = (first_m + second_m) / (gap_ms.max(1) as f64 / 1000.0);
        let share = if first_m > 0.0 { first_m / (first_m + second_m) } else { 0.0 };
        let time = Time(hop.times[0].0 + (gap_ms as f64 * share) as i64);
        let gate = self.schedule.gates.first().filter(|_| index == course.task().start_index());
        let before = index.checked_sub(1).and_then(|before| self.stage.marks.get(before));
        let earliest = gate.copied().max(before.map(|mark| mark.time)).unwrap_or(time);
        // Leaving the launch is dated by the same fix, so it sets no bound within this hop.
        let in_order = time >= earliest || (index == 1 && gate.is_none_or(|gate| time >= *gate));
        let mark = Mark {
            time: time.max(earliest),
            certain: proven && in_order && !(hop.is_long() && hop.ends_on_ground),
            needed_mps,
        };
        (earliest <= hop.times[1]).then_some((mark, proven))
    }

    fn clock_start(&self, course: &Course, start: Time) -> Time {
        match course.task().timing {
            Timing::Race => {
                self.schedule.gates.iter().rfind(|gate| **gate <= start).copied().unwrap_or(start)
            }
            Timing::Elapsed => start,
        }
    }

    fn best_m(&self) -> f64 {
        self.distances.last().map_or(0.0, |(_, distance_m)| f64::from(*distance_m))
    }

    fn measure(&mut self, course: &Course, time: Time, point: Point) {
        let next = self.stage.marks.len();
        if next > course.task().goal_index()
            || self.slack.is_some_and(|(from, slack_m)| from.distance_m(point) <= slack_m)
        {
            return;
        }
        let flown_m = course.distance_m() - course.point_to_goal_m(point, next);
        let best_m = self.best_m();
        if flown_m > best_m {
            self.distances.push((time, flown_m as f32));
        }
        self.slack = Some((point, (best_m - flown_m).max(0.0)));
    }
}

/// Two consecutive fixes.
struct Hop {
    times: [Time; 2],
    points: [Point; 2],
    ends_on_ground: bool,
}

impl Hop {
    fn is_long(&self) -> bool {
        self.times[1].0 - self.times[0].0 > MAX_GAP_MS
    }

    /// A landing far away is seldom heard; the van's arrival at goal is.
    fn may_be_a_drive(&self) -> bool {
        let seconds = self.times[1].seconds_after(self.times[0]);
        self.ends_on_ground
            && self.is_long()
            && self.points[0].distance_m(self.points[1]) < LEAST_GLIDE_MPS * seconds
    }
}

fn latest<T>(history: &[(Time, T)], time: Time) -> Option<&T> {
    history[..history.partition_point(|(from, _)| *from <= time)].last().map(|(_, value)| value)
}
