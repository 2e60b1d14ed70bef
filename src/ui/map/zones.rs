//! Imported airspace on the map.

use std::sync::Arc;

use egui::{Color32, Pos2};
use walkers::Canvas;

use super::race_opacity;
use super::retained::{Plate, Retained};
use crate::field::airspace::{ZoneFile, ZoneRef};
use crate::model::Units;
use crate::model::zone::{ZoneFilter, ZoneId};
use crate::ui::canvas::MapFrame;
use crate::ui::kit::map_colours::zone_colour;
use crate::ui::kit::theme::Palette;
use crate::ui::shown::Shown;
use crate::ui::zones::short_name;

/// A zone that is narrower than this on the screen has no room for its name.
const NAMED_FROM: f32 = 130.0;

#[derive(PartialEq)]
struct Key {
    files: Vec<Arc<ZoneFile>>,
    revision: u64,
    /// Those outside their activation times.
    inactive: Vec<ZoneId>,
    look: ZoneLook,
}

#[derive(Clone, PartialEq)]
struct ZoneLook {
    filter: ZoneFilter,
    palette: &'static Palette,
    units: Units,
    highlighted: Option<ZoneId>,
}

#[derive(Default)]
pub(super) struct Zones {
    plate: Retained<Key>,
    /// With the second and the revision for which they were found.
    inactive: ((i64, u64), Vec<ZoneId>),
}

impl Zones {
    pub fn draw(&mut self, canvas: &mut Canvas, map: &mut MapFrame, shown: &Shown) {
        if !shown.settings.view.airspace {
            return;
        }
        let (airspace, at) = (shown.day.airspace(), shown.at);
        let moment = (at.0 / 1000, airspace.revision());
        if self.inactive.0 != moment {
            self.inactive = (
                moment,
                airspace.imported().filter(|zone| !zone.is_active(at)).map(|zone| zone.id).collect(),
            );
        }
        let look = ZoneLook {
            filter: shown.settings.view.zone_filter.clone(),
            palette: shown.palette,
            units: shown.settings.units,
            highlighted: shown.highlighted_zone(),
        };
        let key = Key {
            files: airspace.files().to_vec(),
            revision: airspace.revision(),
            inactive: self.inactive.1.clone(),
            look: look.clone(),
        };
        self.plate.draw(canvas, map, key, race_opacity(shown), |plate| {
            let is_drawn = |zone: &&ZoneRef| {
                look.highlighted == Some(zone.id) || airspace.is_on(zone.id) && look.filter.shows(zone)
            };
            let mut zones: Vec<&ZoneRef> = airspace.imported().filter(is_drawn).collect();
            // The lowest matter most to a paraglider, so their names come first.
            zones.sort_by_key(|zone| {
                (look.highlighted != Some(zone.id), zone.floor.m.unwrap_or_default() as i32, zone.category)
            });
            for zone in zones {
                draw_zone(
                    plate,
                    zone,
                    zone_colour(zone.category, look.palette.dark),
                    zone.is_active(at),
                    &look,
                );
            }
        });
    }
}

fn draw_zone(plate: &mut Plate, zone: &ZoneRef, colour: Color32, applies: bool, look: &ZoneLook) {
    let highlighted = look.highlighted == Some(zone.id);
    for outline in &zone.outlines {
        let Some(rect) = plate.visible(outline.ring.extent()) else { continue };
        let path = plate.ring(outline.ring.points());
        if highlighted {
            plate.fill(&path, colour.gamma_multiply(0.2));
        }
        if applies {
            plate.band(&path, colour.gamma_multiply(0.22));
        }
        plate.line(
            &path,
            colour,
            if highlighted {
                3.0
            } else if look.palette.stark {
                1.6
            } else {
                1.1
            },
            if applies { &[] } else { &[5.0, 4.0] },
        );
        if rect.size().min_elem() > NAMED_FROM || highlighted {
            name_zone(plate, zone, &path, colour, look);
        }
    }
}

fn name_zone(plate: &mut Plate, zone: &ZoneRef, path: &[Pos2], colour: Color32, look: &ZoneLook) {
    let text = format!("{}  {}", short_name(zone), zone.limits(look.units));
    if !plate.label_along(path, &text, colour) {
        let middles = zone.outlines.iter().map(|outline| outline.ring.extent().centre());
        for middle in middles.filter(|middle| zone.contains(*middle)) {
            plate.label(plate.point(middle), &text, 0.0, colour);
        }
    }
}
