//! The map: one file for each layer, all on one viewport.

mod camera;
mod coverage;
mod furniture;
mod graticule;
mod in_3d;
mod labels;
mod markers;
mod overlay;
mod thermals;
mod trails;
mod viewport;
mod weather;

pub use camera::Camera;
pub use coverage::coverage_controls;
pub use labels::{Label, Labels, Rank};
pub use markers::is_shown;
pub use trails::{ALTITUDE_RANGE_M, CLIMB_RANGE_MS};
pub use viewport::Viewport;

use egui::{Context, Painter, Pos2, Response, Ui};
use walkers::Map;

use super::rows::Row;
use super::scene::{Perspective, Scene};
use super::widgets::Named;
use super::{Shared, airspace, competition, landmarks, offline};
use crate::field::coverage::Coverage;

/// What a layer draws with.
pub struct MapFrame<'a> {
    pub painter: Painter,
    pub view: Viewport,
    /// In the 3D view, where `view` is only the map that it stands for.
    pub perspective: Option<&'a Perspective>,
    pub response: &'a Response,
    /// A click that nothing has used yet. Take it to use it.
    pub click: Option<Pos2>,
    /// Placed after all layers, by rank, so that none overlap.
    pub labels: &'a mut Labels,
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
        self.perspective.map_or(0.0, |perspective| perspective.heading_deg)
    }
}

pub struct MapView {
    overlay: overlay::Overlay,
    scene: Scene,
    trails: trails::Trails,
    markers: markers::Markers,
    thermals: thermals::Thermals,
    coverage: Coverage,
    labels: Labels,
}

impl MapView {
    pub fn new(ctx: &Context) -> Self {
        Self {
            overlay: overlay::Overlay::default(),
            scene: Scene::default(),
            trails: trails::Trails::new(ctx),
            markers: markers::Markers::default(),
            thermals: thermals::Thermals::default(),
            coverage: Coverage::default(),
            labels: Labels::default(),
        }
    }

    pub fn show(&mut self, ui: &mut Ui, app: &mut Shared) {
        let rect = ui.available_rect_before_wrap();
        let followed = app.selected_row().filter(|_| app.following).and_then(|row| row.place);
        app.camera.settle(rect, &app.rows, followed.map(|place| place.position));
        if let Some(tilt) = app.camera.tilt {
            return self.show_in_3d(ui, tilt, app);
        }
        let (overlay, is_drawing) =
            (self.overlay.layer(&self.labels.placed, app), app.open_editor().is_some());
        ui.painter().rect_filled(rect, 0, app.palette.map_ground);
        let centre = app.camera.centre();
        let map = Map::new(None, &mut app.camera.memory, walkers::lon_lat(0.0, 0.0))
            .zoom_with_ctrl(false)
            .double_click_to_zoom(!is_drawing);
        let response =
            ui.add(map.with_layer(app.base_map.layer(), 1.0).with_layer(overlay, 1.0)).named("Map");
        app.camera.stop_at_zoom_limit(centre);
        if response.dragged() || response.changed() {
            app.camera.note_moved_by_hand();
            app.following &= !response.dragged();
        }
        let view = app.camera.viewport(rect);
        self.labels.begin(rect);
        let click = response.interact_pointer_pos().filter(|_| response.clicked());
        let mut map = MapFrame {
            painter: ui.painter_at(rect),
            view,
            perspective: None,
            response: &response,
            click,
            labels: &mut self.labels,
        };

        // Who gets a click, from first to last.
        if let Some(pick) = app.pick.take_if(|_| map.click.is_some()) {
            map.click.take().into_iter().for_each(|click| (pick.take)(app, view.position(click)));
        }
        app.with_desk(|desk, app| competition::layer::handle_click(&mut map, desk, app));
        landmarks::editor::handle_click(&mut map, app);
        self.markers.handle_click(&mut map, app);
        airspace::stack::handle_click(&mut map, app);

        // From bottom to top.
        if !app.base_map.drew_tiles() {
            graticule::draw(&mut map, app);
        }
        offline::draw(&mut map, app);
        coverage::draw(&mut self.coverage, &mut map, app);
        self.thermals.draw(&mut map, app);
        self.trails.draw(&mut map, app);
        app.with_desk(|desk, app| competition::layer::draw(&mut map, desk, app));
        weather::draw(&mut map, app);
        self.markers.draw(&mut map, app);
        landmarks::add_labels(&mut map, app);
        furniture::reserve_room(&mut map);
        map.labels.paint(&map.painter, app.palette);
        self.markers.draw_alarms(&map, app);
        landmarks::editor::show_handles(ui, &map, app);
        furniture::show(ui, &map, app);
        airspace::stack::show(ui, &map, app);
        self.markers.show_pile(ui, app);
    }
}
