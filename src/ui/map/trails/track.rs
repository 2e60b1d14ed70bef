//! One device's fixes, each projected once, and a thinned copy whose points lie a few screen points
//! apart. Both are indexed by time, so scrubbing needs no new ones.

use std::ops::Range;

use egui::{Rect, Vec2, vec2};

use crate::field::{Device, Fix};
use crate::geo::Mercator;
use crate::model::Time;
use crate::ui::canvas::{CLIMB_RANGE_MS, shortest};

/// Of [`Point::altitude`].
pub(super) const ALTITUDE_STEP_M: f32 = 25.0;

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Join {
    Flight,
    Ground,
    /// Reports are missing before this point.
    Gap,
    /// No line leads here.
    None,
}

#[derive(Clone, Copy)]
pub(super) struct Point {
    pub time: Time,
    /// Mercator, from the trail's origin.
    pub offset: Vec2,
    /// Its place on the climb ramp.
    pub climb: u8,
    pub altitude: u8,
    pub join: Join,
}

#[derive(Default)]
pub(super) struct Track {
    pub origin: Mercator,
    pub bounds: Option<Rect>,
    points: Vec<Point>,
    thinned: Vec<Point>,
    /// How many of `points` have been through thinning, and at what spacing.
    thinned_up_to: usize,
    pub spacing: f32,
    revision: u32,
    /// Which bake holds it, and how many of its points.
    pub baked: (u32, usize),
}

impl Track {
    /// Takes in what is new. A late fix that has gone in between, or another day, starts it afresh.
    pub fn follow(&mut self, device: &Device) {
        let fixes = &device.fixes;
        let is_other =
            |last: &Point| fixes.get(self.points.len() - 1).is_none_or(|fix| fix.time != last.time);
        if self.revision != device.revision() || self.points.last().is_some_and(is_other) {
            *self = Self { revision: device.revision(), ..Self::default() };
        }
        for index in self.points.len()..fixes.len() {
            let Some(fix) = fixes.get(index) else { break };
            let at = Mercator::from(fix.position);
            if index == 0 {
                self.origin = at;
            }
            let before =
                index.checked_sub(1).and_then(|index| fixes.get(index)).filter(|_| !fix.starts_track);
            let share = |value: f32, [low, high]: [f32; 2]| ((value - low) / (high - low) * 255.0) as u8;
            let point = Point {
                time: fix.time,
                offset: vec2(shortest(at.x - self.origin.x) as f32, (at.y - self.origin.y) as f32),
                climb: share(fix.climb_ms(), [-CLIMB_RANGE_MS, CLIMB_RANGE_MS]),
                altitude: share(
                    fix.alt_m().or(before.and_then(|before| before.alt_m())).unwrap_or(0.0),
                    [0.0, 255.0 * ALTITUDE_STEP_M],
                ),
                join: before.map_or(Join::None, |before| join(before, fix)),
            };
            self.bounds.get_or_insert(Rect::NOTHING).extend_with(point.offset.to_pos2());
            self.points.push(point);
        }
    }

    pub fn last_time(&self) -> Option<Time> {
        self.points.last().map(|last| last.time)
    }

    pub fn thin(&mut self, spacing: f32, budget: &mut usize) {
        if spacing != self.spacing && (*budget > 0 || self.thinned.is_empty()) {
            (self.spacing, self.thinned_up_to) = (spacing, 0);
            *budget = budget.saturating_sub(self.points.len());
            self.thinned.clear();
        }
        // The newest point waits, since the one after it decides whether it ends a stretch.
        for [point, next] in self.points[self.thinned_up_to..].array_windows() {
            let far = self
                .thinned
                .last()
                .is_none_or(|last| (point.offset - last.offset).length_sq() >= self.spacing * self.spacing);
            if far || point.join != next.join || point.join == Join::None {
                self.thinned.push(*point);
            }
        }
        self.thinned_up_to = self.points.len().saturating_sub(1);
    }

    /// How many of the points are from before or at a time.
    pub fn count_until(&self, at: Time) -> usize {
        match self.points.last() {
            Some(last) if last.time <= at => self.points.len(),
            _ => self.points.partition_point(|point| point.time <= at),
        }
    }

    /// The thinned points from `since`, and then the exact last of the first `count`.
    pub fn thinned_until(&self, since: Time, count: usize) -> impl Iterator<Item = &Point> + Clone {
        let head = self.points[..count].last().filter(|head| head.time >= since);
        let end = head.map_or(0, |head| self.thinned.partition_point(|point| point.time < head.time));
        let start = self.thinned[..end].partition_point(|point| point.time < since);
        self.thinned[start..end].iter().chain(head)
    }

    pub fn exact(&self, indexes: Range<usize>) -> &[Point] {
        &self.points[indexes]
    }
}

fn join(before: &Fix, fix: &Fix) -> Join {
    const NEW_FLIGHT_AFTER_S: f64 = 1800.0;
    let gap = fix.time.since(before.time);
    match (before.is_airborne(), fix.is_airborne()) {
        _ if gap.as_secs_f64() > NEW_FLIGHT_AFTER_S => Join::None,
        _ if gap > before.stale_after() * 3 / 2 => Join::Gap,
        (false, false) => Join::Ground,
        _ => Join::Flight,
    }
}
