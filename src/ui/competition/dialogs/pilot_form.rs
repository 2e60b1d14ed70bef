//! Adds, edits or removes a listed pilot.

use egui::{Grid, Ui};

use super::{Desk, Shared, controls};
use crate::field::competition::PilotList;
use crate::formats::roster::device;
use crate::formats::table::Cell;
use crate::model::competition::Change;
use crate::model::roster::Pilot;
use crate::ui::widgets;

#[derive(Default)]
pub struct PilotForm {
    pilot: Pilot,
    devices: String,
}

impl PilotForm {
    pub fn of(pilot: &Pilot) -> Self {
        Self {
            pilot: pilot.clone(),
            devices: pilot.devices.iter().map(ToString::to_string).collect::<Vec<_>>().join(" / "),
        }
    }

    pub fn show(&mut self, ui: &mut Ui, desk: &mut Desk, app: &mut Shared) -> bool {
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
        let checked = self.checked(day.competition.list());
        if let Err(fault) = &checked {
            controls::caution(ui, fault);
        }
        let mut change = None;
        ui.horizontal(|ui| {
            if widgets::primary(ui, checked.is_ok(), "Save").clicked() {
                change = checked.ok().map(|pilot| ("edit", Change::Pilot { pilot }));
            }
            if day.competition.list().get(&self.pilot.id).is_some()
                && ui.button("Remove from the list").clicked()
            {
                change = Some(("removal", Change::PilotRemoved { pilot: self.pilot.id.clone() }));
            }
        });
        let Some((what, change)) = change else { return true };
        desk.act(
            app,
            format!("{what} of {}", self.pilot.label()),
            [change],
            [day.competition.restore_list()],
        );
        false
    }

    fn checked(&self, list: &PilotList) -> Result<Pilot, String> {
        let mut pilot = Pilot { devices: device::read(&Cell::typed(&self.devices))?, ..self.pilot.clone() };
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
        if pilot.label().is_empty() {
            return Err("Give a number or a name".to_owned());
        }
        let is_other = |other: &&Pilot| other.id != pilot.id;
        if let Some(other) = list.with_number(&pilot.number).filter(is_other) {
            return Err(format!("{} has this number", other.label()));
        }
        if let Some(other) = pilot.devices.iter().filter_map(|device| list.holder(*device)).find(is_other) {
            return Err(format!("{} has this device: take it from them first", other.label()));
        }
        if list.get(&pilot.id).is_none() {
            pilot.id = pilot.fresh_id(|id| list.get(id).is_some());
        }
        Ok(pilot)
    }
}
