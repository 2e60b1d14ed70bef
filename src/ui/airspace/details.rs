//! The selected pilot against the ground and the airspace.

use std::sync::{Arc, Weak};

use egui::{RichText, Ui};

use super::side_view::side_view;
use crate::field::airspace::{Clearance, Probe, Profile};
use crate::field::{Device, Fix};
use crate::model::DeviceId;
use crate::ui::rows::{Row, Rows};
use crate::ui::{Shared, widgets};
use crate::words::Words;

const RANGE_M: f64 = 10_000.0;
const MAX_LISTED: usize = 3;

/// Worked out once for each moment and pilot.
#[derive(Default)]
pub struct Surroundings {
    made_for: (Weak<Rows>, Option<DeviceId>, u64),
    clearances: Vec<Clearance>,
    profile: Option<Profile>,
}

impl Surroundings {
    fn update(&mut self, device: &Device, probe: &Probe, app: &Shared) {
        let (rows, revision) = (Arc::downgrade(&app.rows), app.base_map.terrain().revision());
        if !(self.made_for.0.ptr_eq(&rows)
            && self.made_for.1 == Some(device.id)
            && self.made_for.2 == revision)
        {
            let sky = app.sky();
            *self = Self {
                made_for: (rows, Some(device.id), revision),
                clearances: sky.clearances(probe, RANGE_M),
                profile: Profile::new(device, app.at, &sky),
            };
        }
    }
}

pub fn show(ui: &mut Ui, state: &mut Surroundings, device: &Device, row: &Row, app: &mut Shared) {
    let Some((fix, probe)) = device.last_airborne(app.at).and_then(|fix| Some((fix, Probe::of(fix)?))) else {
        return;
    };
    state.update(device, &probe, app);
    let units = app.settings.units;
    let current = row.is_flying() && !row.is_stale();
    widgets::section(
        ui,
        &if current {
            "Airspace and terrain".to_owned()
        } else {
            format!("Airspace and terrain at {}", app.clock(fix.time))
        },
    );
    for clearance in state.clearances.iter().take(MAX_LISTED) {
        show_clearance(ui, &clearance.zone.name, clearance, app);
    }
    if let Some(doubt) =
        state.clearances.iter().take(MAX_LISTED).filter_map(|clearance| clearance.doubt).max()
    {
        widgets::hint(ui, format!("Estimate: {}", doubt.words()));
    } else if state.clearances.is_empty() {
        let has_zones = app.sky().all().next().is_some();
        widgets::hint(
            ui,
            if has_zones {
                format!("No watched airspace within {}", units.distance(RANGE_M))
            } else {
                "Open an airspace file to see clearances".to_owned()
            },
        );
    }
    if let Some(profile) = &state.profile {
        side_view(ui, profile, &app.zone_look());
    }
}

pub(super) fn show_clearance(ui: &mut Ui, title: &str, clearance: &Clearance, app: &mut Shared) {
    let colour = if clearance.is_inside() { app.palette.caution } else { app.palette.text };
    let lines = ui.vertical(|ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        ui.add(egui::Label::new(RichText::new(title).size(13.0).color(app.palette.secondary)).truncate());
        ui.label(RichText::new(clearance.words(app.settings.units)).color(colour));
    });
    if lines.response.contains_pointer() {
        app.airspace.pointed_at = Some((clearance.zone.id, ui.cumulative_frame_nr()));
    }
}

pub fn height_above_ground(fix: &Fix, app: &Shared) -> String {
    match fix.height_above_ground_m(app.base_map.terrain()) {
        Some(height_m) => format!(
            "About {}",
            app.settings.units.height((f64::from(height_m.max(0.0)) / 10.0).round() * 10.0)
        ),
        None => "Unknown: no terrain data".to_owned(),
    }
}
