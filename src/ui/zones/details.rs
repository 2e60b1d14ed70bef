//! The selected pilot against the ground and the airspace.

use std::sync::{Arc, Weak};

use egui::{Label, RichText, Ui};

use super::side_view::side_view;
use crate::field::airspace::{Clearance, Probe, Profile};
use crate::field::{Device, Fix};
use crate::model::DeviceId;
use crate::ui::action::{Action, Actions};
use crate::ui::kit::widgets;
use crate::ui::shown::{Row, Rows, Shown};
use crate::words::{self, Words, say};

pub const RANGE_M: f64 = 10_000.0;
const MAX_LISTED: usize = 3;

/// Worked out once for each moment and pilot.
#[derive(Default)]
pub struct State {
    made_for: (Weak<Rows>, Option<DeviceId>, u64),
    clearances: Vec<Clearance>,
    profile: Option<Profile>,
}

impl State {
    fn update(&mut self, device: &Device, probe: &Probe, shown: &Shown) {
        let (rows, revision) = (Arc::downgrade(&shown.rows), shown.terrain.revision());
        if self.made_for.0.ptr_eq(&rows) && self.made_for.1 == Some(device.id) && self.made_for.2 == revision
        {
            return;
        }
        let sky = shown.sky();
        let (mut clearances, mut listed) = (Vec::new(), Vec::new());
        for clearance in sky.clearances(probe, RANGE_M) {
            if clearances.len() < MAX_LISTED && !listed.contains(&clearance.zone) {
                listed.extend(sky.pieces(&clearance.zone));
                clearances.push(clearance);
            }
        }
        let profile = Profile::new(device, shown.at, &sky);
        *self = Self { made_for: (rows, Some(device.id), revision), clearances, profile };
    }
}

pub fn show(ui: &mut Ui, state: &mut State, device: &Device, row: &Row, shown: &Shown, out: &mut Actions) {
    let Some((fix, probe)) = device.last_airborne(shown.at).and_then(|fix| Some((fix, Probe::of(fix)?)))
    else {
        return;
    };
    state.update(device, &probe, shown);
    if !row.is_flying() || row.is_stale() {
        widgets::hint(ui, say!("zones-as-at", time = shown.short_clock(fix.time)));
    }
    for clearance in &state.clearances {
        show_clearance(ui, clearance, shown, out);
    }
    if let Some(doubt) = state.clearances.iter().filter_map(|clearance| clearance.doubt).max() {
        widgets::hint(ui, say!("cause-estimate", doubt = doubt.words()));
    } else if shown.sky().all().next().is_none() {
        widgets::hint(ui, say!("zones-no-file"));
    } else if state.clearances.is_empty() {
        widgets::hint(ui, say!("zones-none-near", distance = shown.settings.units.distance(RANGE_M)));
    }
    if let Some(profile) = &state.profile {
        side_view(ui, profile, shown);
    }
}

fn show_clearance(ui: &mut Ui, clearance: &Clearance, shown: &Shown, out: &mut Actions) {
    let colour = if clearance.is_inside() { shown.palette.caution } else { shown.palette.text };
    let lines = ui.vertical(|ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        let name = RichText::new(&clearance.zone.name).size(13.0).color(shown.palette.secondary);
        ui.add(Label::new(name).truncate());
        ui.colored_label(colour, words::airspace::clearance(clearance, shown.settings.units));
    });
    if lines.response.contains_pointer() {
        out.push(Action::PointAtZone(clearance.zone.id));
    }
}

/// `None` without terrain data.
pub fn height_above_ground(fix: &Fix, shown: &Shown) -> Option<String> {
    let height =
        shown.settings.units.rough_height(fix.height_above_ground_m(&shown.terrain)?.max(0.0).into());
    Some(say!("zones-about", height = height))
}
