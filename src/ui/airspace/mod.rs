//! Airspace on the map, in its tab and in a pilot's details.

pub mod details;
mod layer;
pub mod panel;
mod side_view;
pub mod sketch;
pub mod stack;
mod zone_card;

use std::path::PathBuf;

pub use layer::{ZoneLayer, ZoneLook, short_name};

use super::Shared;
use super::files::file_name;
use crate::field::Edit;
use crate::field::airspace::{Sky, ZoneRef};
use crate::geo::LatLon;
use crate::model::zone::{AirspaceChange, ZoneId};

/// What the map and the tab share.
#[derive(Default)]
pub struct AirspaceView {
    /// The place whose zones are listed on the map.
    stack_at: Option<LatLon>,
    /// The zone under the pointer in a list, and in which frame.
    pointed_at: Option<(ZoneId, u64)>,
    /// The zone whose card is open.
    opened: Option<ZoneId>,
}

impl Shared {
    pub fn sky(&self) -> Sky<'_> {
        Sky::new(self.day.airspace(), &*self.marks, self.base_map.terrain(), self.at)
    }

    pub fn zone_look(&self) -> ZoneLook {
        let pointed_at =
            self.airspace.pointed_at.filter(|(_, frame)| self.ctx.cumulative_frame_nr() <= frame + 1);
        ZoneLook {
            filter: self.settings.view.zone_filter.clone(),
            palette: self.palette,
            units: self.settings.units,
            highlighted: pointed_at.map(|(id, _)| id).or(self.airspace.opened),
        }
    }

    fn change_airspace(&mut self, change: AirspaceChange) {
        self.edit(Edit::Airspace(change));
    }

    fn show_zone(&mut self, zone: &ZoneRef) {
        let extents = zone.outlines.iter().map(|outline| outline.ring.extent());
        self.camera.fit(extents.flat_map(|extent| [extent.min, extent.max]));
        self.following = false;
    }

    pub fn import_airspace(&mut self, path: PathBuf) {
        let name = file_name(&path);
        self.spawn(&format!("Reading {name}"), move |control| {
            let read = crate::runtime::airspace::read(&path)?;
            anyhow::ensure!(!control.is_cancelled(), "{name} was not opened");
            Ok(Box::new(move |app| {
                app.change_airspace(read.data.change);
                app.settings.view.airspace = true;
                match read.warnings.len() {
                    0 => app.notify(format!("{name}: {} zones", read.data.zones)),
                    count => app.complain(format!(
                        "{name}: {} zones. Warnings: {count}, listed under Airspace, Zones",
                        read.data.zones
                    )),
                }
            }))
        });
    }
}
