//! The pilots in or near a watched zone.

use egui::Ui;

use super::rough_distance_m;
use crate::field::airspace::Clearance;
use crate::geo::LocalPlane;
use crate::model::DeviceId;
use crate::ui::action::{Action, Actions};
use crate::ui::kit::{controls, widgets};
use crate::ui::shown::Shown;
use crate::ui::zones::short_name;
use crate::words::{self, say};

const MAX_PILOTS: usize = 30;
const MOST_NAMES: usize = 2;

#[derive(Default)]
pub struct Near {
    /// The second and the airspace revision for which they were found.
    moment: (i64, u64),
    pilots: Vec<(DeviceId, Clearance)>,
}

impl Near {
    pub fn show(&mut self, ui: &mut Ui, shown: &Shown, out: &mut Actions) {
        self.update(ui.rect_contains_pointer(ui.clip_rect()), shown);
        blind_spots(ui, shown);
        let (units, palette) = (shown.settings.units, shown.palette);
        let inside = self.pilots.iter().filter(|(_, clearance)| clearance.is_inside()).count();
        let heading = match (inside, self.pilots.len() - inside) {
            (0, 0) => say!("airspace-nobody"),
            (0, near) => say!("airspace-count-near", near = near),
            (inside, 0) => say!("airspace-count-inside", inside = inside),
            (inside, near) => say!("airspace-count-both", inside = inside, near = near),
        };
        widgets::section(ui, &heading);
        for (device, clearance) in self.pilots.iter().take(MAX_PILOTS) {
            let Some(row) = shown.rows.of_device(*device) else { continue };
            let old = row.place.filter(|place| place.stale).map(|place| widgets::ago(place.age));
            let line = controls::Row {
                title: &row.label,
                value: old.as_deref().unwrap_or_default(),
                colour: palette.caution,
                detail: &words::airspace::beside(clearance, &short_name(&clearance.zone), units),
                selected: shown.is_selected(row),
            };
            let response = line.show(ui);
            if clearance.is_inside() {
                let edge = response.rect.shrink2([0.0, 4.0].into());
                ui.painter().rect_filled(edge.with_max_x(edge.left() + 3.0), 1, palette.caution_fill);
            }
            if response.contains_pointer() {
                out.push(Action::PointAtZone(clearance.zone.id));
            }
            if response.on_hover_text(line.detail).clicked() {
                out.show_device(*device);
            }
        }
        if let count @ 1.. = self.pilots.len().saturating_sub(MAX_PILOTS) {
            widgets::hint(ui, say!("airspace-more", count = count));
        }
        let (across, up) = (units.distance(Clearance::NEAR_M), units.rough_height(Clearance::NEAR_M / 10.0));
        widgets::hint(ui, say!("airspace-near-hint", across = across, up = up));
    }

    /// Rows do not reorder under the pointer.
    fn update(&mut self, is_pointed_at: bool, shown: &Shown) {
        let moment = (shown.at.0 / 1000, shown.day.airspace().revision());
        if self.moment == moment {
            return;
        }
        let mut pilots = shown.day.near_airspace(&shown.sky(), shown.at);
        if is_pointed_at && self.moment.1 == moment.1 {
            pilots.sort_by_cached_key(|(device, _)| {
                self.pilots.iter().take(MAX_PILOTS).position(|(was, _)| was == device).unwrap_or(MAX_PILOTS)
            });
        }
        *self = Self { moment, pilots };
    }
}

/// Why an empty list may not mean that everyone is clear.
fn blind_spots(ui: &mut Ui, shown: &Shown) {
    if !shown.day.airspace().alarm_is_on() {
        widgets::caution(ui, &say!("airspace-alarm-off"));
    }
    if shown.sky().lacks_terrain_near(shown.map.centre) {
        widgets::caution(ui, &say!("airspace-no-terrain"));
    }
    let (files, plane) = (shown.day.airspace().files(), LocalPlane::new(shown.map.centre));
    let mut run_out: Vec<_> = files.iter().flat_map(|file| file.run_out(shown.at)).collect();
    run_out.sort_by_cached_key(|zone| rough_distance_m(zone, &plane));
    let zones = words::names(run_out.into_iter().map(short_name), MOST_NAMES);
    if !zones.is_empty() {
        widgets::caution(ui, &say!("airspace-run-out", zones = zones));
    }
}
