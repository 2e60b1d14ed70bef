//! What the flat map's layers and the 3D view share: the camera, colours, and labels.

mod camera;
mod colours;
mod grid;
mod labels;
mod outlines;
mod room;
mod texts;
mod tilt;
mod viewport;

use std::time::Duration;

use egui::{Painter, Pos2, Response};

pub use camera::Camera;
pub use colours::{CLIMB_RANGE_MS, Heights, climb_colour, vehicle_colour};
pub use labels::{Label, Labels, MAX_LABEL_DISTANCE, Placed, Rank};

pub use room::free_room;
pub use tilt::Tilt;
pub use viewport::Viewport;
pub(super) use viewport::shortest;

use super::shown::{Row, Shown};
use crate::model::State;

/// What each flyer draws behind them while full trails are off.
pub const TAIL: Duration = Duration::from_secs(90);

/// Where things appear in the 3D view.
pub trait Perspective {
    /// `None` out of sight.
    fn screen(&self, row: &Row) -> Option<Pos2>;

    /// How far the view is turned from north.
    fn heading_deg(&self) -> f32;

    /// Points of what it has drawn that no label should hide.
    fn marks(&self) -> &[Pos2];
}

/// What a layer draws with.
pub struct MapFrame<'a> {
    pub painter: Painter,
    pub view: Viewport,
    /// In the 3D view, where `view` is only the map that it stands for.
    pub perspective: Option<&'a dyn Perspective>,
    pub response: &'a Response,
    /// A click that nothing has used yet. Take it to use it.
    pub click: Option<Pos2>,
    /// Placed after all layers, by rank, so that none overlap.
    pub labels: &'a mut Labels,
    pub heights: Heights,
}

impl MapFrame<'_> {
    /// Where a marker is on the screen, if that is within `margin` of the map.
    pub fn spot(&self, row: &Row, margin: f32) -> Option<Pos2> {
        match self.perspective {
            Some(perspective) => {
                perspective.screen(row).filter(|at| self.view.rect.expand(margin).contains(*at))
            }
            None => self.view.visible(row.place?.mercator, margin),
        }
    }

    /// How far the view is turned from north.
    pub fn heading_deg(&self) -> f32 {
        self.perspective.map_or(0.0, |perspective| perspective.heading_deg())
    }
}

/// Whether a row has a symbol. Those who are back or on board have left the field.
pub fn is_shown(row: &Row, shown: &Shown) -> bool {
    let view = &shown.settings.view;
    let layer_on = if row.is_weather() { view.weather } else { row.is_flying() || view.ground_stations };
    layer_on && !row.hidden && !row.state.is_some_and(State::is_collected)
        || row.alarm.is_some()
        || shown.is_selected(row)
}
