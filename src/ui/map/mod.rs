//! The map: one file for each layer, all on one viewport.

mod camera;
mod furniture;
mod graticule;
mod labels;
mod stations;
mod thermals;
mod trails;
mod viewport;
mod weather;

pub use camera::Camera;
pub use labels::{Label, Labels, Rank};
pub use trails::{ALTITUDE_RANGE_M, CLIMB_RANGE_MS};
pub use viewport::Viewport;

use egui::{Context, Painter, Pos2, Response, Ui};
use walkers::Map;

use super::widgets::Named;
use super::{Shared, competition};

/// What a layer draws with.
pub struct MapFrame<'a> {
    pub painter: Painter,
    pub view: Viewport,
    pub response: &'a Response,
    /// A click that nothing has used yet. Take it to use it.
    pub click: Option<Pos2>,
    /// Placed after all layers, by rank, so that none overlap.
    pub labels: &'a mut Labels,
}

pub struct MapView {
    trails: trails::Trails,
    stations: stations::Stations,
    thermals: thermals::Thermals,
    labels: Labels,
}

impl MapView {
    pub fn new(ctx: &Context) -> Self {
        Self {
            trails: trails::Trails::new(ctx),
            stations: stations::Stations::default(),
            thermals: thermals::Thermals::default(),
            labels: Labels::default(),
        }
    }

    pub fn show(&mut self, ui: &mut Ui, app: &mut Shared) {
        let rect = ui.available_rect_before_wrap();
        let followed =
            app.selected.filter(|_| app.following).and_then(|address| app.rows.get(address)?.place);
        app.camera.settle(rect, &app.rows, followed.map(|place| place.position));
        ui.painter().rect_filled(rect, 0, app.palette.map_ground);
        let map = Map::new(None, &mut app.camera.memory, walkers::lon_lat(0.0, 0.0))
            .zoom_with_ctrl(false)
            .double_click_to_zoom(true);
        let response = ui.add(map.with_layer(app.base_map.layer(), 1.0)).named("Map");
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
            response: &response,
            click,
            labels: &mut self.labels,
        };

        // Who gets a click, from first to last.
        if let Some(pick) = app.pick.take_if(|_| map.click.is_some()) {
            map.click.take().into_iter().for_each(|click| (pick.take)(app, view.position(click)));
        }
        app.with_desk(|desk, app| competition::layer::handle_click(&mut map, desk, app));
        self.stations.handle_click(&mut map, app);

        // From bottom to top.
        if !app.base_map.drew_tiles() {
            graticule::draw(&mut map, app);
        }
        self.thermals.draw(&mut map, app);
        self.trails.draw(&mut map, app);
        app.with_desk(|desk, app| competition::layer::draw(&mut map, desk, app));
        weather::draw(&mut map, app);
        self.stations.draw(&mut map, app);
        furniture::reserve_room(&mut map);
        map.labels.paint(&map.painter, app.palette);
        self.stations.draw_alarms(&map, app);
        furniture::show(ui, &map, app);
        self.stations.show_pile(ui, app);
    }
}
