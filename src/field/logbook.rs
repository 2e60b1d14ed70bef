//! The day, arranged by pilot for an export.

use super::{Day, Role, Row, View};
use crate::formats::export::{Entry, Outcome};
use crate::formats::igc::{Flight, LoggedFix};

impl Day {
    /// An entry for each listed pilot, then one for every other device that gave a track.
    pub fn logbook(&self, view: &View) -> Vec<Entry> {
        let rows = view.rows.iter().filter(|row| row.role == Role::Listed || row.fix.is_some());
        rows.map(|row| self.logbook_entry(row, view)).collect()
    }

    fn logbook_entry(&self, row: &Row, view: &View) -> Entry {
        let chains = self.competition().list().carries(&row.pilot);
        let mut private = false;
        let mut tracks: Vec<Vec<LoggedFix>> = Vec::new();
        for chain in &chains {
            let mut track = Vec::new();
            for (carry, device) in chain.iter().filter_map(|carry| Some((carry, self.device(carry.device)?)))
            {
                let until = view.at.min(carry.until);
                private |= device.reports.until(until).any(|(_, report)| !report.online);
                let fixes = device.fixes.between(carry.after, until);
                track.extend(fixes.map(|fix| LoggedFix {
                    time: fix.time,
                    position: fix.position,
                    alt_m: fix.alt_m(),
                }));
            }
            tracks.push(track);
        }
        // Two devices' fixes, interleaved, would zigzag: the one that saw more of the flight stands.
        let fixes = tracks
            .into_iter()
            .max_by_key(|track| (track.iter().filter(|fix| fix.alt_m.is_some()).count(), track.len()))
            .unwrap_or_default();
        let pilot = row.pilot.clone();
        let result = view.placing(&pilot.id).map(|placing| Outcome {
            rank: placing.rank,
            distance_m: placing.progress.distance_m,
            start: placing.progress.start,
            end_of_speed: placing.progress.end_of_speed,
            in_goal: placing.progress.goal.is_some(),
            certain: placing.progress.is_certain(),
        });
        Entry {
            flight: Flight { pilot: pilot.name, number: pilot.number, glider: pilot.glider, fixes },
            devices: chains.concat().iter().rev().map(|carry| carry.device).collect(),
            private,
            state: row.state,
            said: row.said,
            last_seen: row.position.as_ref().map(|seen| (seen.time, seen.position)),
            result,
        }
    }
}
