//! The day, arranged by pilot for an export.

use std::collections::{BTreeMap, BTreeSet};

use super::race::Race;
use super::{Day, Watch};
use crate::formats::export::{Entry, Outcome};
use crate::formats::igc::{Flight, LoggedFix};
use crate::model::Time;
use crate::model::roster::{Pilot, PilotId};

impl Day {
    /// An entry for each listed pilot, then one for every other device that gave a track.
    pub fn logbook(&self, at: Time, watch: &Watch) -> Vec<Entry> {
        let list = self.competition.list();
        let results: BTreeMap<PilotId, Outcome> = Race::default()
            .standings(self, at)
            .into_iter()
            .map(|placing| {
                let progress = &placing.progress;
                let outcome = Outcome {
                    rank: placing.earned_rank(),
                    distance_m: progress.distance_m,
                    start: progress.start.map(|time| self.utc(time)),
                    end_of_speed: progress.end_of_speed.map(|time| self.utc(time)),
                    in_goal: progress.goal.is_some(),
                    certain: progress.is_certain(),
                };
                (placing.pilot.id, outcome)
            })
            .collect();
        let counted = self.pilots(at).into_iter().map(|pilot| pilot.id).collect();
        let others = self.stations(at).filter(|station| {
            station.fixes.at(at).is_some()
                && list.holder(station.address).is_none()
                && list.handed_in(station.address).is_none()
        });
        let pilots =
            list.pilots().iter().cloned().chain(others.map(|station| self.pilot_with(station.address, at)));
        pilots
            .map(|pilot| Entry {
                result: results.get(&pilot.id).cloned(),
                ..self.logbook_entry(pilot, &counted, at, watch)
            })
            .collect()
    }

    fn utc(&self, time: Time) -> Time {
        time.plus_ms(self.clock_offset_ms)
    }

    fn logbook_entry(&self, pilot: Pilot, counted: &BTreeSet<PilotId>, at: Time, watch: &Watch) -> Entry {
        let chains = self.competition.list().carries(&pilot);
        let mut private = false;
        let mut tracks: Vec<Vec<LoggedFix>> = Vec::new();
        for chain in &chains {
            let mut track = Vec::new();
            for (carry, station) in
                chain.iter().filter_map(|carry| Some((carry, self.station(carry.device)?)))
            {
                let until = at.min(carry.until);
                private |= station.reports.until(until).any(|(_, report)| !report.online);
                let fixes = station.fixes.between(carry.after, until);
                track.extend(fixes.map(|fix| LoggedFix {
                    time: self.utc(fix.time),
                    position: fix.position,
                    alt_m: fix.alt_m,
                }));
            }
            tracks.push(track);
        }
        // Two devices' fixes, interleaved, would zigzag: the one that saw more of the flight stands.
        let fixes = tracks
            .into_iter()
            .max_by_key(|track| (track.iter().filter(|fix| fix.alt_m.is_some()).count(), track.len()))
            .unwrap_or_default();
        let account = self.account(pilot, at, watch);
        let is_counted = counted.contains(&account.pilot.id);
        let standing = Some(account.standing).filter(|_| is_counted || !self.is_bystander(&account, at));
        let source = standing.and_then(|standing| standing.source);
        Entry {
            flight: Flight {
                pilot: account.pilot.name,
                number: account.pilot.number,
                glider: account.pilot.glider,
                fixes,
            },
            devices: chains.concat().iter().rev().map(|carry| carry.device).collect(),
            private,
            state: standing.map_or("", |standing| standing.status.words()),
            state_from: source.map_or("", |(origin, _)| origin.words()),
            state_since: source.map(|(_, since)| self.utc(since)),
            last_seen: account.whereabouts.map(|seen| (self.utc(seen.time), seen.position)),
            result: None,
        }
    }
}
