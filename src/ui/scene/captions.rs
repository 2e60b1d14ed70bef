//! The few names in the 3D view: of zones, turnpoints, landmarks and places, where no mountain hides them.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use egui::Color32;
use glam::Vec3;

use super::Projection;
use crate::geo::LatLon;
use crate::ui::canvas::{Label, Rank};

const MAX_ZONE_NAMES: usize = 4;
const MAX_PLACE_NAMES: usize = 12;
/// Between the names of places, in points.
const PLACE_SPACING: f32 = 90.0;
/// Keeps these labels' ids apart from those of pilots.
const ID_BIT: u64 = 1 << 63;

pub struct Caption {
    /// It stands at the one in sight that is nearest to the focus.
    pub spots: Vec<Vec3>,
    pub title: String,
    pub detail: Option<String>,
    pub colour: Color32,
    pub rank: Rank,
}

impl Projection {
    /// Where a point is on the screen, if it is well in sight.
    fn sight_of(&self, point: Vec3) -> Option<egui::Pos2> {
        let is_clear = self.view.is_in_range(point, -0.25 * self.view.range_m);
        let at =
            self.view.project(point).filter(|at| is_clear && self.view.rect.shrink(40.0).contains(*at))?;
        (!self.relief.hides(&self.view, point)).then_some(at)
    }

    /// Of the captions in the background, only the first few in sight.
    pub(super) fn labels(&self, captions: &[Caption]) -> Vec<Label> {
        let (mut labels, mut in_background) = (Vec::new(), 0);
        for caption in captions {
            if caption.rank == Rank::Background && in_background == MAX_ZONE_NAMES {
                continue;
            }
            let mut spots = caption.spots.clone();
            spots.sort_by_key(|spot| spot.distance(self.view.focus) as u32);
            if let Some(anchor) = spots.into_iter().find_map(|spot| self.sight_of(spot)) {
                in_background += usize::from(caption.rank == Rank::Background);
                let detail = caption.detail.clone();
                labels.push(Label {
                    rank: caption.rank,
                    detail,
                    ..label(&caption.title, anchor, caption.colour)
                });
            }
        }
        labels
    }

    /// `places` has the most important first.
    pub(super) fn place_labels<'a>(
        &self,
        places: impl Iterator<Item = (&'a str, LatLon)>,
        colour: Color32,
    ) -> Vec<Label> {
        let mut labels: Vec<Label> = Vec::new();
        for (name, position) in places {
            let point = self.view.world.place(position, self.relief.height_m(position));
            let has_room = self.view.project(point).is_some_and(|at| {
                labels.iter().all(|other| other.anchor.distance(at) > PLACE_SPACING && other.title != name)
            });
            labels.extend(has_room.then(|| self.sight_of(point)).flatten().map(|at| label(name, at, colour)));
            if labels.len() == MAX_PLACE_NAMES {
                break;
            }
        }
        labels
    }
}

pub fn label(title: &str, anchor: egui::Pos2, colour: Color32) -> Label {
    let id = BuildHasherDefault::<DefaultHasher>::new().hash_one(title) | ID_BIT;
    Label { id, rank: Rank::Background, anchor, radius: 0.0, title: title.to_owned(), detail: None, colour }
}
