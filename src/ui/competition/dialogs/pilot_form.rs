//! Adds, edits or removes a listed pilot.

use egui::{Grid, Ui};

use super::{Shared, controls};
use crate::field::{Day, Edit};
use crate::formats::roster::device;
use crate::formats::table::Cell;
use crate::model::roster::Pilot;
use crate::ui::widgets;
use crate::words::Words;

#[derive(Default)]
pub struct PilotForm {
    before: Option<Box<Pilot>>,
    pilot: Pilot,
    devices: String,
}

impl PilotForm {
    pub fn of(pilot: &Pilot) -> Self {
        Self {
            before: Some(pilot.clone().into()),
            pilot: pilot.clone(),
            devices: pilot.devices.iter().map(ToString::to_string).collect::<Vec<_>>().join(" / "),
        }
    }

    pub fn show(&mut self, ui: &mut Ui, app: &mut Shared) -> bool {
        let pilot = &mut self.pilot;
        Grid::new("pilot").num_columns(2).show(ui, |ui| {
            for (label, text, hint) in [
                ("Number", &mut pilot.number, ""),
                ("Name", &mut pilot.name, ""),
                ("Devices", &mut self.devices, "11:1A2B / 07:0CE3"),
                ("Phone", &mut pilot.phone, ""),
                ("Glider", &mut pilot.glider, ""),
                ("Colours", &mut pilot.colours, ""),
                ("Nation", &mut pilot.nation, ""),
                ("Group", &mut pilot.group, "A team or a crew"),
            ] {
                controls::text_row(ui, label, text, hint);
            }
        });
        let day = app.day.clone();
        let checked = self.checked(&day);
        if let Err(fault) = &checked {
            controls::caution(ui, fault);
        }
        let mut edit = None;
        ui.horizontal(|ui| {
            if widgets::primary(ui, checked.is_ok(), "Save").clicked() {
                edit = checked
                    .ok()
                    .map(|after| Edit::SavePilot { before: self.before.clone(), after: after.into() });
            }
            if day.competition().list().get(&self.pilot.id).is_some()
                && ui.button("Remove from the list").clicked()
            {
                edit = Some(Edit::RemovePilot(self.pilot.id.clone()));
            }
        });
        let Some(edit) = edit else { return true };
        app.edit(edit);
        false
    }

    fn checked(&self, day: &Day) -> Result<Pilot, String> {
        let mut pilot = Pilot { devices: device::typed(&self.devices)?, ..self.pilot.clone() };
        for text in [
            &mut pilot.number,
            &mut pilot.name,
            &mut pilot.phone,
            &mut pilot.glider,
            &mut pilot.colours,
            &mut pilot.nation,
            &mut pilot.group,
        ] {
            *text = Cell::typed(text).text;
        }
        day.check_pilot(&pilot).map_err(|objection| objection.words())?;
        Ok(pilot)
    }
}
