//! Imported airspace on the map.

use std::sync::Arc;

use egui::{Color32, Pos2, Rect};
use walkers::{Canvas, Projector};

use super::sketch::{Retained, Sketch};
use crate::field::airspace::{Airspace, ZoneFile, ZoneRef};
use crate::model::zone::{ZoneFilter, ZoneId};
use crate::model::{Time, Units};
use crate::ui::map_colours::zone_colour;
use crate::ui::theme::Palette;

const MAX_NAME_CHARS: usize = 24;

#[derive(PartialEq)]
struct Key {
    files: Vec<Arc<ZoneFile>>,
    revision: u64,
    /// Those outside their activation times.
    inactive: Vec<ZoneId>,
    look: ZoneLook,
}

#[derive(Clone, PartialEq)]
pub struct ZoneLook {
    pub filter: ZoneFilter,
    pub palette: &'static Palette,
    pub units: Units,
    pub highlighted: Option<ZoneId>,
}

#[derive(Default)]
pub struct ZoneLayer(Retained<Key>);

impl ZoneLayer {
    pub fn draw(
        &mut self,
        canvas: &mut Canvas,
        projector: &Projector,
        covered: &[Rect],
        airspace: &Airspace,
        at: Time,
        look: &ZoneLook,
    ) {
        let key = Key {
            files: airspace.files().to_vec(),
            revision: airspace.revision(),
            inactive: airspace.imported().filter(|zone| !zone.is_active(at)).map(|zone| zone.id).collect(),
            look: look.clone(),
        };
        self.0.draw(canvas, projector, covered, key, |sketch| {
            let shown = |zone: &&ZoneRef| {
                look.highlighted == Some(zone.id) || airspace.is_on(zone.id) && look.filter.shows(zone)
            };
            let mut zones: Vec<&ZoneRef> = airspace.imported().filter(shown).collect();
            // The lowest matter most to a paraglider, so their names come first.
            zones.sort_by_key(|zone| {
                (look.highlighted != Some(zone.id), zone.floor.m.unwrap_or_default() as i32, zone.category)
            });
            for zone in zones {
                sketch_zone(
                    sketch,
                    zone,
                    zone_colour(zone.category, look.palette.dark),
                    zone.is_active(at),
                    look,
                );
            }
        });
    }
}

fn sketch_zone(sketch: &mut Sketch, zone: &ZoneRef, colour: Color32, applies: bool, look: &ZoneLook) {
    let highlighted = look.highlighted == Some(zone.id);
    for outline in &zone.outlines {
        let Some(rect) = sketch.visible(outline.ring.extent()) else { continue };
        let path = sketch.ring(outline.ring.points());
        if highlighted {
            sketch.fill(&path, colour.gamma_multiply(0.2));
        }
        if applies {
            sketch.band(&path, colour.gamma_multiply(0.26));
        }
        sketch.line(
            &path,
            colour,
            if highlighted { 3.0 } else { 1.3 },
            if applies { &[] } else { &[5.0, 4.0] },
        );
        if rect.size().min_elem() > 90.0 || highlighted {
            name_zone(sketch, zone, &path, colour, look);
        }
    }
}

fn name_zone(sketch: &mut Sketch, zone: &ZoneRef, path: &[Pos2], colour: Color32, look: &ZoneLook) {
    let name = short_name(zone);
    let (limits, colours) = (zone.limits(look.units), [colour, look.palette.surface]);
    if !sketch.label_along(path, &format!("{name}  {limits}"), colours) {
        let middles = zone.outlines.iter().map(|outline| outline.ring.extent().centre());
        for middle in middles.filter(|middle| zone.contains(*middle)) {
            sketch.label(sketch.point(middle), &format!("{name}\n{limits}"), 0.0, colours);
        }
    }
}

pub fn short_name(zone: &ZoneRef) -> String {
    let cut = zone.name.char_indices().nth(MAX_NAME_CHARS);
    cut.map_or_else(|| zone.name.clone(), |(end, _)| format!("{}…", zone.name[..end].trim_end()))
}
