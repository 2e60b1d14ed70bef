//! Airspace and landmarks. They lie in the map widget itself, which keeps their meshes on the graphics card.

use egui::Rect;
use walkers::{Canvas, Layer, Projector};

use crate::ui::Shared;
use crate::ui::airspace::ZoneLayer;
use crate::ui::landmarks::LandmarkLayer;

#[derive(Default)]
pub(super) struct Overlay {
    zones: ZoneLayer,
    landmarks: LandmarkLayer,
}

impl Overlay {
    /// `labels` is where the last frame's labels lay.
    pub fn layer<'a>(&'a mut self, labels: &'a [Rect], app: &Shared) -> impl Layer + use<'a> {
        let (day, at, look, landmarks) = (app.day.clone(), app.at, app.zone_look(), app.landmarks_to_draw());
        let with_zones = app.settings.view.airspace;
        Drawing(move |canvas: &mut Canvas, projector: &Projector| {
            if with_zones {
                self.zones.draw(canvas, projector, labels, day.airspace(), at, &look);
            }
            self.landmarks.draw(canvas, projector, labels, &landmarks, look.palette, look.units);
        })
    }
}

struct Drawing<F>(F);

impl<F: FnMut(&mut Canvas, &Projector)> Layer for Drawing<F> {
    fn draw(&mut self, canvas: &mut Canvas, projector: &Projector) {
        (self.0)(canvas, projector);
    }
}
