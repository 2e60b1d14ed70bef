//! The retrieve vehicles, and which is whose.

use std::sync::Arc;

use super::{Competition, Context};
use crate::model::competition::{Vehicle, VehicleField};
use crate::model::roster::Pilot;
use crate::model::{DeviceId, Time};

impl Competition {
    pub(super) fn edit_vehicle(&mut self, name: &str, field: VehicleField, context: Context) {
        let vehicles = Arc::make_mut(&mut self.vehicles);
        let index = vehicles.iter().position(|known| known.name == name).unwrap_or_else(|| {
            vehicles.push(Vehicle { name: name.to_owned(), ..Vehicle::default() });
            vehicles.len() - 1
        });
        match field {
            VehicleField::Seats(seats) => vehicles[index].seats = seats,
            VehicleField::Device(device) => vehicles[index].device = device,
            VehicleField::Position(position)
                if !context.is_earlier && vehicles[index].position != position =>
            {
                vehicles[index].position = position;
                self.vehicles_placed.insert(name.to_owned(), context.time);
            }
            VehicleField::Position(_) => {}
        }
    }

    pub(super) fn rename_vehicle(&mut self, name: &str, to: &str) {
        let vehicles = Arc::make_mut(&mut self.vehicles).iter_mut().map(|vehicle| &mut vehicle.name);
        let names = vehicles.chain(self.vehicles_renamed.values_mut());
        names.filter(|known| *known == name).for_each(|known| to.clone_into(known));
        self.vehicles_renamed.insert(name.to_owned(), to.to_owned());
        let placed = self.vehicles_placed.remove(name);
        self.vehicles_placed.extend(placed.map(|time| (to.to_owned(), time)));
        Arc::make_mut(&mut self.notes).values_mut().for_each(|notes| notes.rename_vehicle(name, to));
    }

    pub(super) fn current_name(&self, vehicle: &Option<String>) -> Option<String> {
        let name = vehicle.as_ref()?;
        Some(self.vehicles_renamed.get(name).filter(|_| self.vehicle(name).is_none()).unwrap_or(name).clone())
    }

    pub fn vehicles(&self) -> &[Vehicle] {
        &self.vehicles
    }

    pub fn vehicle_with(&self, device: DeviceId) -> Option<&Vehicle> {
        self.vehicles.iter().find(|vehicle| vehicle.device == Some(device))
    }

    pub fn vehicle(&self, name: &str) -> Option<&Vehicle> {
        self.vehicles.iter().find(|vehicle| vehicle.name == name)
    }

    /// When its position was typed in.
    pub(in crate::field) fn vehicle_placed(&self, vehicle: &Vehicle) -> Option<Time> {
        self.vehicles_placed.get(&vehicle.name).copied()
    }

    pub(in crate::field) fn vehicle_sent(&self, pilot: &Pilot, at: Time) -> Option<&Vehicle> {
        self.vehicle(self.newest(pilot, at, |notes| &notes.vehicles)?.as_ref()?)
    }

    /// What was seen beats what was planned: no later assignment changes it.
    pub(in crate::field) fn vehicle_boarded(&self, pilot: &Pilot, at: Time) -> Option<&Vehicle> {
        self.vehicle(self.newest(pilot, at, |notes| &notes.boarded)?.as_ref()?)
    }
}
