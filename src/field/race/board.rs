//! Every pilot's run, kept up with the day, and the provisional order.

use std::cmp::Ordering;
use std::collections::BTreeMap;
use std::sync::Arc;

use serde::Serialize;

use super::{Course, Progress, Run, Sample};
use crate::field::competition::Carry;
use crate::field::{Day, Device, Fix, View};
use crate::model::Time;
use crate::model::roster::{Pilot, PilotId};

/// A row of the leaderboard.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Placing {
    pub pilot: Pilot,
    /// From 1, once the pilot has started or is out of the race, and has got anywhere.
    ///. Equal results share a rank.
    pub rank: Option<usize>,
    pub progress: Progress,
    /// From the last fix that counts.
    pub to_goal_m: Option<f64>,
    /// The glide ratio that would reach goal from the last fix, for a pilot in the air above it.
    pub required_glide: Option<f64>,
    pub last_fix: Option<Fix>,
    /// The task was stopped, and this is how they stood then.
    #[serde(skip)]
    pub is_frozen: bool,
}

/// Less is a GPS's wander.
const SOME_WAY_M: f64 = 10.0;

/// A cache over a [`Day`]: each fix is measured once, however often the standings are asked for.
#[derive(Debug, Default)]
pub struct Race {
    course: Option<Arc<Course>>,
    /// One for each device that a pilot carries at the same time. The better one counts, so a spare
    /// left in the car does not end the flight.
    followers: BTreeMap<PilotId, Vec<Follower>>,
}

#[derive(Debug, Default)]
struct Follower {
    carries: Vec<Carry>,
    /// For each carry: how many of the device's fixes have been seen, and of which revision of it.
    seen: Vec<(usize, u32)>,
    run: Run,
}

impl Follower {
    fn catch_up(&mut self, day: &Day, course: &Course, carries: Vec<Carry>) {
        let is_intact = |(carry, (count, revision)): (&Carry, &(usize, u32))| {
            *count == 0
                || day
                    .device(carry.device)
                    .is_some_and(|device| device.revision() == *revision && device.fixes.len() >= *count)
        };
        // Fixes of an earlier carry cannot be added after those of a later one.
        let is_in_order = || {
            self.carries.iter().zip(&self.seen).rev().skip_while(|(_, seen)| seen.0 == 0).skip(1).all(
                |(carry, seen)| {
                    day.device(carry.device)
                        .is_none_or(|device| device.fixes.count_until(carry.until) <= seen.0)
                },
            )
        };
        if carries != self.carries || !self.carries.iter().zip(&self.seen).all(is_intact) || !is_in_order() {
            *self = Self { seen: vec![(0, 0); carries.len()], carries, run: Run::default() };
        }
        for (carry, seen) in self.carries.iter().zip(&mut self.seen) {
            let Some(device) = day.device(carry.device) else { continue };
            let fixes = &device.fixes;
            for fix in fixes
                .range(seen.0..fixes.len())
                .filter(|fix| carry.after < fix.time && fix.time <= carry.until)
            {
                self.run.advance(course, sample(device, fix));
            }
            *seen = (fixes.len(), device.revision());
        }
    }

    fn fix_at(&self, day: &Day, at: Time) -> Option<Fix> {
        let carry = self.carries.iter().rfind(|carry| carry.after < at)?;
        day.device(carry.device)?.fixes.at(at).filter(|fix| fix.time > carry.after).copied()
    }
}

fn sample(device: &Device, fix: &Fix) -> Sample {
    Sample {
        time: fix.time,
        position: fix.position,
        is_down: device.ends_a_race(fix),
        on_ground: !fix.is_airborne(),
        follows_jump: fix.starts_track,
    }
}

impl Race {
    /// The view's pilots in provisional order; none without a task.
    pub(in crate::field) fn standings(&mut self, day: &Day, view: &View) -> Vec<Placing> {
        let Some(course) = day.competition().course() else { return Vec::new() };
        if !self.course.as_ref().is_some_and(|known| Arc::ptr_eq(known, course)) {
            *self = Self { course: Some(course.clone()), followers: BTreeMap::new() };
        }
        let mut placings: Vec<Placing> =
            view.pilots().map(|row| self.placing(day, course, row.pilot.clone(), view.at)).collect();
        placings.sort_by(|a, b| compare(&a.progress, &b.progress));
        // Whoever waits for the start has no rank, or the nearest to it would lead.
        let is_on = placings.iter().any(|placing| placing.progress.start.is_some())
            || placings.iter().all(|placing| placing.last_fix.is_none() || placing.progress.landed.is_some());
        for index in 0..placings.len() {
            let (before, placing) = (placings[..index].last(), &placings[index]);
            let tied = before
                .filter(|before| compare(&before.progress, &placing.progress).is_eq())
                .and_then(|before| before.rank);
            let Placing { progress, last_fix, is_frozen, .. } = placing;
            let is_out = is_on && progress.landed.is_some() || *is_frozen;
            let has_earned = (progress.start.is_some() || is_out)
                && last_fix.is_some()
                && progress.distance_m >= SOME_WAY_M;
            placings[index].rank = has_earned.then_some(tied.unwrap_or(index + 1));
        }
        placings
    }

    fn placing(&mut self, day: &Day, course: &Course, pilot: Pilot, at: Time) -> Placing {
        let chains = day.competition().list().carries(&pilot);
        let followers = self.followers.entry(pilot.id.clone()).or_default();
        followers.resize_with(chains.len(), Follower::default);
        followers
            .iter_mut()
            .zip(chains)
            .for_each(|(follower, carries)| follower.catch_up(day, course, carries));

        let scored_until = day.competition().stop(at).map_or(at, |stop| stop.scored_until());
        let results = followers.iter().map(|follower| {
            let at_stop = follower.run.at(course, scored_until);
            // Whoever had finished the speed section may still fly to goal.
            let (progress, until) = if at_stop.end_of_speed.is_some() {
                (follower.run.at(course, at), at)
            } else {
                (at_stop, scored_until)
            };
            let last_fix = follower.fix_at(day, progress.landed.unwrap_or(until));
            (progress, last_fix)
        });
        let (progress, last_fix) = results.min_by(|a, b| compare(&a.0, &b.0)).unwrap_or_default();

        let to_goal_m = last_fix
            .filter(|_| progress.goal.is_none())
            .map(|fix| course.to_goal_m(fix.position, progress.next()));
        let goal_alt_m = course.task().turnpoints.last().and_then(|goal| goal.waypoint.alt_m);
        let alt_m =
            last_fix.filter(|_| progress.landed.is_none() && scored_until == at).and_then(|fix| fix.alt_m());
        let above_goal_m = alt_m
            .zip(goal_alt_m)
            .map(|(alt_m, goal_m)| f64::from(alt_m) - goal_m)
            .filter(|height| *height > 0.0);
        let required_glide = to_goal_m.zip(above_goal_m).map(|(distance, height)| distance / height);
        let is_frozen = day.competition().stop(at).is_some() && progress.end_of_speed.is_none();
        Placing { pilot, rank: None, progress, to_goal_m, required_glide, last_fix, is_frozen }
    }
}

/// Finishers by time, with those past ESS and still flying among them; then everyone by distance.
fn compare(a: &Progress, b: &Progress) -> Ordering {
    let key = |progress: &Progress| {
        let may_finish = progress.goal.is_some() || progress.landed.is_none();
        let seconds = progress.speed_section_ms().filter(|_| may_finish).map_or(i64::MAX, |ms| ms / 1000);
        (seconds, -progress.distance_m.round() as i64)
    };
    key(a).cmp(&key(b))
}
