//! The airspace page.

mod near;
mod rules;
mod zones;

use egui::Ui;

use crate::field::airspace::ZoneRef;
use crate::geo::LocalPlane;
use crate::ui::action::{Actions, Form};
use crate::ui::kit::numbers::Unsettled;
use crate::ui::kit::widgets;
use crate::ui::shown::Shown;
use crate::words::say;

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug, Default)]
enum Part {
    #[default]
    Near,
    Zones,
    Rules,
}

#[derive(Default)]
pub struct Airspace {
    part: Part,
    near: near::Near,
    zones: zones::Zones,
    qnh_hpa: Unsettled,
}

impl Airspace {
    pub fn show(&mut self, ui: &mut Ui, shown: &Shown, out: &mut Actions) {
        if shown.sky().all().next().is_none() && shown.day.airspace().files().is_empty() {
            widgets::hint(ui, say!("airspace-empty"));
            if widgets::primary(ui, true, &say!("airspace-open")).clicked() {
                out.open(Form::Open);
            }
            return;
        }
        let parts = [
            (Part::Near, say!("airspace-near")),
            (Part::Zones, say!("airspace-zones")),
            (Part::Rules, say!("airspace-rules")),
        ];
        widgets::segments(ui, &mut self.part, &parts);
        ui.push_id(self.part, |ui| {
            widgets::scrolled(ui, "airspace", |ui| match self.part {
                Part::Near => self.near.show(ui, shown, out),
                Part::Zones => self.zones.show(ui, shown, out),
                Part::Rules => rules::show(ui, &mut self.qnh_hpa, shown, out),
            });
        });
    }
}

/// From the plane's origin, for putting the nearest zones first.
fn rough_distance_m(zone: &ZoneRef, plane: &LocalPlane) -> Option<u32> {
    zone.outlines.iter().map(|outline| outline.ring.extent().distance_m(plane) as u32).min()
}
