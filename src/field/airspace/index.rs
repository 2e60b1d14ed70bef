//! The zones of one file, and a grid for finding those at a place.

use std::collections::BTreeMap;
use std::sync::Arc;

use crate::geo::{Extent, LatLon};
use crate::model::Time;
use crate::model::zone::{Zone, ZoneId};

const CELLS_PER_DEGREE: f64 = 4.0;
/// A zone over more cells than this is tried everywhere instead.
const MAX_CELLS: i32 = 400;

/// A zone with its id. Cheap to clone.
#[derive(Debug, Clone)]
pub struct ZoneRef {
    pub id: ZoneId,
    pub zone: Arc<Zone>,
}

impl std::ops::Deref for ZoneRef {
    type Target = Zone;

    fn deref(&self) -> &Zone {
        &self.zone
    }
}

impl PartialEq for ZoneRef {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

#[derive(Debug, Default)]
pub struct ZoneFile {
    pub name: String,
    pub zones: Vec<ZoneRef>,
    pub warnings: Vec<String>,
    cells: BTreeMap<(i32, i32), Vec<u32>>,
    everywhere: Vec<u32>,
}

/// Two imports of one file differ, so that what was made from the first is made anew.
impl PartialEq for ZoneFile {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl ZoneFile {
    pub fn new(name: String, zones: Vec<Zone>, warnings: Vec<String>) -> Self {
        let mut file = Self { name, warnings, ..Self::default() };
        for (index, zone) in (0..).zip(zones) {
            match zone
                .outlines
                .iter()
                .map(|outline| cells_under(outline.ring.extent()))
                .collect::<Option<Vec<_>>>()
            {
                None => file.everywhere.push(index),
                Some(cells) => {
                    for cell in cells.into_iter().flatten() {
                        let listed = file.cells.entry(cell).or_default();
                        listed.extend((listed.last() != Some(&index)).then_some(index));
                    }
                }
            }
            file.zones.push(ZoneRef { id: id_of(&zone), zone: Arc::new(zone) });
        }
        file
    }

    /// The zones whose activation times are all past. They raise no alarm, though a newer file might have them active.
    pub fn run_out(&self, at: Time) -> impl Iterator<Item = &ZoneRef> {
        let last_end = |zone: &ZoneRef| zone.active.iter().flatten().map(|(_, until)| *until).max();
        self.zones.iter().filter(move |zone| last_end(zone).is_some_and(|last| last <= at))
    }

    /// All zones that reach into the box from a south-west to a north-east corner, and some that do not.
    pub fn candidates_between(&self, [min, max]: [LatLon; 2]) -> impl Iterator<Item = &ZoneRef> {
        let mut indexes: Vec<u32> = match cells_under(Extent { min, max }).filter(|_| min.lon <= max.lon) {
            Some(cells) => cells
                .filter_map(|cell| self.cells.get(&cell))
                .flatten()
                .chain(&self.everywhere)
                .copied()
                .collect(),
            None => (0..self.zones.len() as u32).collect(),
        };
        indexes.sort_unstable();
        indexes.dedup();
        indexes.into_iter().filter_map(|index| self.zones.get(index as usize))
    }

    /// All zones that contain the point, and some that do not.
    pub fn candidates(&self, at: LatLon) -> impl Iterator<Item = &ZoneRef> {
        let listed = self.cells.get(&cell_of(at)).into_iter().flatten().chain(&self.everywhere);
        listed.filter_map(|index| self.zones.get(*index as usize))
    }
}

fn cell_of(at: LatLon) -> (i32, i32) {
    ((at.lat * CELLS_PER_DEGREE).floor() as i32, (at.lon * CELLS_PER_DEGREE).floor() as i32)
}

/// `None` for a very large extent, or one across 180°.
fn cells_under(extent: Extent) -> Option<impl Iterator<Item = (i32, i32)>> {
    let ((south, west), (north, east)) = (cell_of(extent.min), cell_of(extent.max));
    let fits = extent.min.lon > -180.0
        && extent.max.lon < 180.0
        && (north - south + 1) * (east - west + 1) <= MAX_CELLS;
    fits.then(|| (south..=north).flat_map(move |row| (west..=east).map(move |column| (row, column))))
}

/// From what the file says, not from points that this program computes.
fn id_of(zone: &Zone) -> ZoneId {
    let first = zone.outlines.first();
    let anchor = first
        .and_then(|outline| outline.circle.map(|circle| circle.0).or(outline.ring.points().first().copied()));
    let LatLon { lat, lon } = anchor.unwrap_or_default();
    ZoneId::of(
        format!("{}|{}|{}|{}|{lat:.4}|{lon:.4}", zone.name, zone.class, zone.floor.text, zone.ceiling.text)
            .into_bytes(),
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_zone_runs_out_with_its_last_activation_time() {
        let file = |times: &str| {
            let zones =
                crate::formats::openair::parse(&format!("AC R\nAL GND\nAH UNL\n{times}\nV X=45 N 6 E\nDC 1"))
                    .unwrap()
                    .data;
            ZoneFile::new(String::new(), zones, Vec::new())
        };
        let june: Time = "2026-06-01T00:00:00Z".parse().unwrap();
        let counts = ["AA NONE/2026-04-12T24:00Z", "AA NONE/2026-07-12T24:00Z", "AA NONE", ""]
            .map(|times| file(times).run_out(june).count());
        assert_eq!(counts, [1, 0, 0, 0]);
    }
}
