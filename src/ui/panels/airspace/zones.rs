//! The airspace files, and their zones.

use std::sync::Arc;

use egui::{CollapsingHeader, Label, Ui};
use egui_material_icons::icons::ICON_DELETE;

use super::rough_distance_m;
use crate::field::Edit;
use crate::field::airspace::{ZoneFile, ZoneRef};
use crate::geo::LocalPlane;
use crate::model::zone::AirspaceChange;
use crate::ui::action::{Actions, Form};
use crate::ui::kit::widgets;
use crate::ui::shown::Shown;
use crate::ui::zones::zone_card;
use crate::words::say;

const MAX_ZONES: usize = 40;
const MAX_WARNINGS: usize = 200;

#[derive(Default)]
pub struct Zones {
    search: String,
    /// The file whose removal is being confirmed.
    removing: Option<String>,
}

impl Zones {
    pub fn show(&mut self, ui: &mut Ui, shown: &Shown, out: &mut Actions) {
        for file in shown.day.airspace().files() {
            ui.push_id(Arc::as_ptr(file), |ui| self.file(ui, file, out));
        }
        if ui.link(say!("airspace-open")).clicked() {
            out.open(Form::Open);
        }
        ui.add_space(4.0);
        widgets::field(ui, &say!("airspace-search"), &say!("airspace-search-hint"), &mut self.search);
        let (wanted, sky, plane) =
            (self.search.trim().to_lowercase(), shown.sky(), LocalPlane::new(shown.map.centre));
        let mut found: Vec<&ZoneRef> = sky
            .all()
            .filter(|zone| wanted.is_empty() || zone.name.to_lowercase().contains(&wanted))
            .collect();
        found.sort_by_cached_key(|zone| {
            (rough_distance_m(zone, &plane), zone.floor.m.unwrap_or_default() as i32)
        });
        if found.is_empty() {
            widgets::hint(ui, say!("airspace-none-found"));
        }
        let nearest = found.iter().take(MAX_ZONES).copied().cloned().collect();
        let off = found.into_iter().filter(|zone| !shown.day.airspace().is_on(zone.id));
        let lists: [(String, Vec<ZoneRef>); 2] = [
            (say!("airspace-nearest"), nearest),
            (say!("airspace-switched-off"), off.take(MAX_ZONES).cloned().collect()),
        ];
        for (index, (heading, zones)) in lists.iter().enumerate().filter(|(_, (_, zones))| !zones.is_empty())
        {
            widgets::section(ui, heading);
            ui.push_id(index, |ui| zone_card::list(ui, zones, None, shown, out));
        }
    }

    fn file(&mut self, ui: &mut Ui, file: &ZoneFile, out: &mut Actions) {
        let name = file.name.as_str();
        let buttons = |ui: &mut Ui| {
            if self.removing.as_deref() != Some(name) {
                if widgets::icon_button(ui, ICON_DELETE, &say!("airspace-remove-file", file = name)).clicked()
                {
                    self.removing = Some(name.to_owned());
                }
            } else if ui.button(say!("airspace-keep")).clicked() {
                self.removing = None;
            } else if ui.button(say!("airspace-remove")).clicked() {
                self.removing = None;
                out.edit(Edit::Airspace(AirspaceChange::Removed { file: name.to_owned() }));
            }
        };
        let title = say!("zones-read", file = name, count = file.zones.len());
        widgets::split_row(ui, buttons, |ui| _ = ui.add(Label::new(title).truncate()));
        if !file.warnings.is_empty() {
            let title = say!("airspace-warnings", count = file.warnings.len());
            CollapsingHeader::new(title).id_salt("warnings").show(ui, |ui| {
                file.warnings.iter().take(MAX_WARNINGS).for_each(|warning| _ = widgets::hint(ui, warning));
            });
        }
    }
}
