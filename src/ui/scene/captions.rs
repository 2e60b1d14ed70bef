//! The few names in the 3D view: of zones, turnpoints, landmarks and places, where no mountain hides them.

use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use egui::{Color32, Pos2};
use glam::Vec3;

use super::Projection;
use crate::geo::LatLon;
use crate::ui::canvas::{Label, Rank};

const MAX_ZONE_NAMES: usize = 4;
const MAX_LANDMARK_NAMES: usize = 4;
/// From further away, a landmark is a speck.
const LANDMARK_NAMES_WITHIN_M: f32 = 14_000.0;
const MAX_PLACE_NAMES: usize = 8;
/// Between the names of places, in points.
const PLACE_SPACING: f32 = 120.0;
/// Keeps these labels' ids apart from those of pilots.
const ID_BIT: u64 = 1 << 63;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Turnpoint,
    Zone,
    Landmark,
}

pub struct Caption {
    /// It stands at the most central of those in sight.
    pub spots: Vec<Vec3>,
    pub title: String,
    pub detail: Option<String>,
    pub colour: Color32,
    pub kind: Kind,
}

impl Projection {
    /// Where a point is on the screen, unless it is at the edge or in the haze.
    fn clear_spot(&self, point: Vec3) -> Option<Pos2> {
        let is_clear = self.view.is_in_range(point, -0.3 * self.view.range_m);
        self.view.project(point).filter(|at| is_clear && self.view.rect.shrink(40.0).contains(*at))
    }

    fn anchor_of(&self, caption: &Caption) -> Option<Pos2> {
        let is_near = |spot: &&Vec3| {
            caption.kind != Kind::Landmark || spot.distance(self.view.eye) < LANDMARK_NAMES_WITHIN_M
        };
        let mut spots = Vec::from_iter(
            caption.spots.iter().filter(is_near).filter_map(|spot| Some((*spot, self.clear_spot(*spot)?))),
        );
        let middle = spots.iter().fold(Pos2::ZERO, |sum, (_, at)| sum + at.to_vec2()) / spots.len() as f32;
        spots.sort_by_key(|(_, at)| at.distance(middle) as u32);
        spots.into_iter().find(|(spot, _)| !self.relief.hides(&self.view, *spot)).map(|(_, at)| at)
    }

    /// Of zones and landmarks, only the first few in sight.
    pub(super) fn labels(&self, captions: &[Caption]) -> Vec<Label> {
        let kinds = [
            (Kind::Turnpoint, Rank::Feature, usize::MAX),
            (Kind::Zone, Rank::Feature, MAX_ZONE_NAMES),
            (Kind::Landmark, Rank::Ground, MAX_LANDMARK_NAMES),
        ];
        let of_kind = |(kind, rank, most)| {
            let placed = move |caption: &Caption| {
                // A label stands east of its anchor, and a zone's should straddle it.
                let back = if kind == Kind::Zone { 3.5 * caption.title.chars().count() as f32 } else { 0.0 };
                let anchor = self.anchor_of(caption)? - egui::vec2(back, 0.0);
                Some(Label {
                    rank,
                    detail: caption.detail.clone(),
                    ..label(&caption.title, anchor, caption.colour)
                })
            };
            captions.iter().filter(move |caption| caption.kind == kind).filter_map(placed).take(most)
        };
        kinds.into_iter().flat_map(of_kind).collect()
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
            let has_room = |at: &Pos2| {
                labels.iter().all(|other| other.anchor.distance(*at) > PLACE_SPACING && other.title != name)
            };
            let anchor =
                self.clear_spot(point).filter(|at| has_room(at) && !self.relief.hides(&self.view, point));
            labels.extend(anchor.map(|at| label(name, at, colour)));
            if labels.len() == MAX_PLACE_NAMES {
                break;
            }
        }
        labels
    }
}

pub fn label(title: &str, anchor: Pos2, colour: Color32) -> Label {
    let id = BuildHasherDefault::<DefaultHasher>::new().hash_one(title) | ID_BIT;
    Label { id, rank: Rank::Background, anchor, radius: 0.0, title: title.to_owned(), detail: None, colour }
}
