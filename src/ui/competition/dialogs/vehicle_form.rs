//! Adds, edits or removes a retrieve vehicle.

use egui::{DragValue, Grid, Ui};

use super::{Desk, Shared, controls};
use crate::formats::roster::device;
use crate::formats::table::Cell;
use crate::geo::spelling::parse_position;
use crate::model::competition::{Change, Vehicle};
use crate::ui::competition::retrieve::base;
use crate::ui::widgets;

pub struct VehicleForm {
    before: Option<Vehicle>,
    name: String,
    seats: u32,
    device: String,
    position: String,
}

impl VehicleForm {
    pub fn numbered(number: usize) -> Self {
        Self {
            before: None,
            name: format!("Van {number}"),
            seats: 8,
            device: String::new(),
            position: String::new(),
        }
    }

    pub fn of(vehicle: &Vehicle) -> Self {
        Self {
            before: Some(vehicle.clone()),
            name: vehicle.name.clone(),
            seats: vehicle.seats,
            device: vehicle.device.map(|device| device.to_string()).unwrap_or_default(),
            position: vehicle.position.map(|position| position.to_string()).unwrap_or_default(),
        }
    }

    pub fn show(&mut self, ui: &mut Ui, desk: &mut Desk, app: &mut Shared) -> bool {
        Grid::new("vehicle").num_columns(2).show(ui, |ui| {
            // Pilots are assigned to the name.
            if self.before.is_none() {
                controls::text_row(ui, "Name", &mut self.name, "");
            }
            let label = ui.label("Passenger seats");
            ui.add(DragValue::new(&mut self.seats).range(1..=99).speed(0.1)).labelled_by(label.id);
            ui.end_row();
            controls::text_row(ui, "Tracker", &mut self.device, "Its FANET address, if any");
            controls::text_row(ui, "Last position", &mut self.position, "If not here or at goal");
        });
        let checked = self.checked(app);
        if let Err(fault) = &checked {
            controls::caution(ui, fault);
        }
        let mut change = None;
        ui.horizontal(|ui| {
            if widgets::primary(ui, checked.is_ok(), "Save").clicked() {
                change = checked.ok().map(|vehicle| Change::Vehicle { vehicle });
            }
            if self.before.is_some() && ui.button("Remove").clicked() {
                change = Some(Change::VehicleRemoved { name: self.name.clone() });
            }
        });
        let Some(change) = change else { return true };
        let undo = self
            .before
            .take()
            .map_or(Change::VehicleRemoved { name: self.name.trim().to_owned() }, |vehicle| {
                Change::Vehicle { vehicle }
            });
        desk.act(app, format!("change to {}", self.name), [change], [undo]);
        false
    }

    fn checked(&self, app: &Shared) -> Result<Vehicle, String> {
        let (name, competition) = (self.name.trim().to_owned(), &app.day.competition);
        if name.is_empty()
            || (self.before.is_none() && competition.vehicles().iter().any(|vehicle| vehicle.name == name))
        {
            return Err("Give it a name of its own".to_owned());
        }
        let device = device::read(&Cell::typed(&self.device))?.first().copied();
        if let Some(pilot) = device.and_then(|device| competition.list().holder(device)) {
            return Err(format!("{} has this device", pilot.label()));
        }
        let typed = Some(self.position.trim()).filter(|text| !text.is_empty());
        let reading = typed
            .map(|text| parse_position(text, base(app).map(|(near, _)| near)))
            .transpose()
            .map_err(|error| error.to_string())?;
        Ok(Vehicle { name, seats: self.seats, device, position: reading.map(|reading| reading.position) })
    }
}
