//! Landmarks on the map, in their tab and in the editor.

pub mod editor;
mod form;
mod layer;
pub mod panel;

use std::sync::Arc;

pub use layer::{LandmarkLayer, Shown, add_labels};

use super::Shared;
use crate::field::landmarks::Mark;

impl Shared {
    /// Those that the filters let through. Volumes are zones too, and obey the zones' switches.
    pub fn shown_marks(&self) -> impl Iterator<Item = &Mark> {
        let view = &self.settings.view;
        self.marks.iter().filter(move |mark| {
            view.landmarks
                && !mark.is_label
                && mark
                    .zone
                    .as_ref()
                    .is_none_or(|zone| self.day.airspace().is_on(zone.id) && view.zone_filter.shows(zone))
        })
    }

    /// With the one being drawn.
    pub fn landmarks_to_draw(&self) -> Vec<Shown> {
        let highlighted = self.zone_look().highlighted;
        let heard = self.shown_marks().map(|mark| Shown {
            landmark: mark.landmark.clone(),
            label: mark.label.clone(),
            highlighted: mark.zone.as_ref().is_some_and(|zone| Some(zone.id) == highlighted),
        });
        let drawn = self.open_editor().into_iter().flat_map(|editor| editor.preview());
        drawn
            .map(|(landmark, label)| Shown { landmark: Arc::new(landmark), label, highlighted: true })
            .chain(heard)
            .collect()
    }
}
