//! The 3D view in the map's place, with the map's own symbols, labels and clicks.

use egui::{Role, Sense, Ui, WidgetInfo};

use super::{MapFrame, MapView, furniture};
use crate::ui::Shared;
use crate::ui::scene::{Tilt, controls};

impl MapView {
    pub(super) fn show_in_3d(&mut self, ui: &mut Ui, tilt: Tilt, app: &mut Shared) {
        let (response, painter) = ui.allocate_painter(ui.available_size(), Sense::click_and_drag());
        response.widget_info(|| WidgetInfo::labeled(Role::Image, true, "3D view"));
        let Some(perspective) = self.scene.paint(&painter, tilt, app) else {
            app.camera.tilt = None;
            return app.complain("The 3D view needs a graphics adapter, and none was found");
        };
        let rect = response.rect;
        self.labels.begin(rect);
        let click = response.interact_pointer_pos().filter(|_| response.clicked());
        let mut map = MapFrame {
            painter,
            view: app.camera.viewport(rect),
            perspective: Some(&perspective),
            response: &response,
            click,
            labels: &mut self.labels,
        };
        self.markers.handle_click(&mut map, app);
        self.markers.draw(&mut map, app);
        self.scene.add_labels(&mut map, app);
        furniture::reserve_room(&mut map);
        map.labels.keep_clear(controls::area(rect));
        map.labels.paint(&map.painter, app.palette);
        self.markers.draw_alarms(&map, app);
        furniture::show(ui, &map, app);
        controls::show(ui, rect, &self.scene, app);
        self.markers.show_pile(ui, app);
        controls::steer(&response, app);
    }
}
