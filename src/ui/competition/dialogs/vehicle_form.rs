//! Adds, edits or removes a retrieve vehicle.

use egui::{DragValue, Grid, Ui};

use super::{Shared, controls};
use crate::field::Edit;
use crate::formats::roster::device;
use crate::geo::spelling::parse_position;
use crate::model::competition::Vehicle;
use crate::ui::competition::retrieve::base;
use crate::ui::widgets;
use crate::words::Words;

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

    pub fn show(&mut self, ui: &mut Ui, app: &mut Shared) -> bool {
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
        let mut edit = None;
        ui.horizontal(|ui| {
            if widgets::primary(ui, checked.is_ok(), "Save").clicked() {
                edit = checked.ok().map(|after| Edit::SaveVehicle { before: self.before.clone(), after });
            }
            if self.before.is_some() && ui.button("Remove").clicked() {
                edit = Some(Edit::RemoveVehicle(self.name.clone()));
            }
        });
        let Some(edit) = edit else { return true };
        app.edit(edit);
        false
    }

    fn checked(&self, app: &Shared) -> Result<Vehicle, String> {
        let device = device::typed(&self.device)?.first().copied();
        let typed = Some(self.position.trim()).filter(|text| !text.is_empty());
        let reading = typed
            .map(|text| parse_position(text, base(app).map(|(near, _)| near)))
            .transpose()
            .map_err(|error| error.to_string())?;
        // A position that was only shown must not come back rounded, as if it were new.
        let shown = self
            .before
            .as_ref()
            .and_then(|before| before.position)
            .filter(|shown| Some(&shown.to_string()[..]) == typed);
        let position = shown.or(reading.map(|reading| reading.position));
        let vehicle = Vehicle { name: self.name.trim().to_owned(), seats: self.seats, device, position };
        app.day
            .check_vehicle(&vehicle, self.before.is_none())
            .map(|()| vehicle)
            .map_err(|objection| objection.words())
    }
}
