//! The organiser's side of a day: who is listed, what the task is, and what was phoned in.
//!
//! The set-up (list, pairing, task, vehicles) holds for the whole day in its latest form, so a
//! device paired at noon brings its morning's track. What was said about a pilot holds from when
//! it was said.

mod list;
mod notes;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;
use std::sync::Arc;

pub use list::{Carry, PilotList};
pub use notes::{Declaration, Location};

use self::notes::Notes;
use super::race::Course;
use crate::fanet::Address;
use crate::model::Time;
use crate::model::competition::{Change, Vehicle};
use crate::model::roster::{Pilot, PilotId, Roster};
use crate::model::task::TaskStop;
use crate::model::waypoint::Waypoint;

/// Cheap to clone.
#[derive(Debug, Clone, Default)]
pub struct Competition {
    list: Arc<PilotList>,
    waypoints: Arc<[Waypoint]>,
    course: Option<Arc<Course>>,
    stop: Option<TaskStop>,
    notes: Arc<BTreeMap<PilotId, Notes>>,
    vehicles: Arc<Vec<Vehicle>>,
    revision: u64,
}

impl Competition {
    pub fn apply(&mut self, time: Time, change: &Change) {
        self.revision += 1;
        match change {
            Change::Roster { roster, replace: true } => self.list_mut().replace(roster),
            Change::Roster { roster, replace: false } => self.list_mut().merge(roster),
            Change::Pilot { pilot } => self.list_mut().put(pilot.clone()),
            Change::PilotRemoved { pilot } => self.list_mut().remove(pilot),
            Change::Paired { pairs } => {
                pairs.iter().for_each(|(pilot, device)| self.list_mut().pair(pilot, *device))
            }
            Change::Unpaired { pilot, device } => self.list_mut().unpair(pilot, *device),
            Change::Swapped { pilot, old, new, ago_ms } => {
                self.list_mut().swap(pilot, *old, *new, before(time, *ago_ms))
            }
            Change::Waypoints { waypoints } => self.waypoints = waypoints.as_slice().into(),
            Change::Task { task: None, .. } => (self.course, self.stop) = (None, None),
            Change::Task { task: Some(task), tolerance_percent } => {
                if let Ok(course) = Course::new(task.clone(), *tolerance_percent) {
                    self.course = Some(Arc::new(course));
                }
            }
            Change::TaskStopped { ago_ms, score_back_min } => {
                self.stop =
                    Some(TaskStop { announced: before(time, *ago_ms), score_back_min: *score_back_min });
            }
            Change::TaskResumed => self.stop = None,
            Change::Declared { pilot, state } => self.notes_mut(pilot).declare(time, *state),
            Change::Located { pilot, position, approximate } => {
                self.notes_mut(pilot)
                    .locations
                    .add(time, Location { time, position: *position, approximate: *approximate });
            }
            Change::DeclarationUndone { pilot } => self.undo(pilot, time, |notes| &mut notes.declarations),
            Change::LocationUndone { pilot } => self.undo(pilot, time, |notes| &mut notes.locations),
            Change::Vehicle { vehicle } => {
                let vehicles = Arc::make_mut(&mut self.vehicles);
                match vehicles.iter_mut().find(|known| known.name == vehicle.name) {
                    Some(known) => *known = vehicle.clone(),
                    None => vehicles.push(vehicle.clone()),
                }
            }
            Change::VehicleRemoved { name } => {
                Arc::make_mut(&mut self.vehicles).retain(|vehicle| vehicle.name != *name)
            }
            Change::Assigned { pilots } => {
                pilots
                    .iter()
                    .for_each(|(pilot, vehicle)| self.notes_mut(pilot).vehicles.add(time, vehicle.clone()));
            }
        }
    }

    fn list_mut(&mut self) -> &mut PilotList {
        Arc::make_mut(&mut self.list)
    }

    fn notes_mut(&mut self, pilot: &PilotId) -> &mut Notes {
        Arc::make_mut(&mut self.notes).entry(pilot.clone()).or_default()
    }

    fn undo<T>(
        &mut self,
        pilot: &PilotId,
        time: Time,
        history: impl Fn(&mut Notes) -> &mut notes::History<T>,
    ) {
        let ids: Vec<PilotId> =
            self.list.get(pilot).map_or_else(|| vec![pilot.clone()], |pilot| aliases(pilot).collect());
        let newest = ids.iter().max_by_key(|id| history(self.notes_mut(id)).at(time).map(|(noted, _)| noted));
        if let Some(id) = newest {
            history(self.notes_mut(id)).undo(time);
        }
    }

    /// Grows with every change.
    pub fn revision(&self) -> u64 {
        self.revision
    }

    pub fn list(&self) -> &PilotList {
        &self.list
    }

    /// What puts the list back as it is now.
    pub fn restore_list(&self) -> Change {
        Change::Roster { roster: Roster { pilots: self.list.pilots().to_vec() }, replace: true }
    }

    pub fn waypoints(&self) -> &[Waypoint] {
        &self.waypoints
    }

    pub fn course(&self) -> Option<&Arc<Course>> {
        self.course.as_ref()
    }

    /// The stop, once it has been announced.
    pub fn stop(&self, at: Time) -> Option<TaskStop> {
        self.stop.filter(|stop| stop.announced <= at)
    }

    pub fn vehicles(&self) -> &[Vehicle] {
        &self.vehicles
    }

    pub fn vehicle_with(&self, device: Address) -> Option<&Vehicle> {
        self.vehicles.iter().find(|vehicle| vehicle.device == Some(device))
    }

    /// Whether the device is, or was, a listed pilot's or a vehicle's.
    pub fn knows(&self, device: Address) -> bool {
        self.list.holder(device).is_some()
            || self.list.handed_in(device).is_some()
            || self.vehicle_with(device).is_some()
    }

    fn newest<T>(
        &self,
        pilot: &Pilot,
        at: Time,
        history: impl Fn(&Notes) -> &notes::History<T>,
    ) -> Option<&T> {
        if self.notes.is_empty() {
            return None;
        }
        let entries = aliases(pilot).filter_map(|id| history(self.notes.get(&id)?).at(at));
        entries.max_by_key(|(noted, _)| *noted).map(|(_, value)| value)
    }

    pub fn declaration(&self, pilot: &Pilot, at: Time) -> Option<Declaration> {
        self.newest(pilot, at, |notes| &notes.declarations).copied()
    }

    pub fn location(&self, pilot: &Pilot, at: Time) -> Option<Location> {
        self.newest(pilot, at, |notes| &notes.locations).copied()
    }

    /// The vehicle that is sent for the pilot, or carries them.
    pub fn vehicle_for(&self, pilot: &Pilot, at: Time) -> Option<&Vehicle> {
        let name = self.newest(pilot, at, |notes| &notes.vehicles)?.as_ref()?;
        self.vehicles.iter().find(|vehicle| vehicle.name == *name)
    }
}

fn before(time: Time, ago_ms: i64) -> Time {
    Time(time.0.saturating_sub(ago_ms))
}

/// What was noted of a device before it was paired holds for its pilot.
fn aliases(pilot: &Pilot) -> impl Iterator<Item = PilotId> {
    std::iter::once(pilot.id.clone()).chain(pilot.devices.iter().copied().map(PilotId::of_device))
}
