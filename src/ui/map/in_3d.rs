//! The 3D view in the map's place, with the map's own symbols, labels and clicks.

use egui::{Rect, Role, Sense, Ui, WidgetInfo};

use super::MapView;
use crate::ui::action::Actions;
use crate::ui::basemap::BaseMap;
use crate::ui::canvas::Tilt;
use crate::ui::scene::controls;
use crate::ui::shown::Shown;
use crate::words::say;

impl MapView {
    pub(super) fn show_in_3d(
        &mut self,
        ui: &mut Ui,
        tilt: Tilt,
        base_map: &mut BaseMap,
        covered: &[Rect],
        shown: &Shown,
        out: &mut Actions,
    ) {
        let (response, painter) = ui.allocate_painter(ui.available_size(), Sense::click_and_drag());
        response.widget_info(|| WidgetInfo::labeled(Role::Image, true, say!("scene-name")));
        let Some((projection, labels)) =
            self.scene.paint(&painter, (&self.camera, tilt), self.heights, base_map, shown)
        else {
            self.camera.tilt = None;
            return out.complain(say!("scene-no-adapter"));
        };
        let covered = [covered, &[self.scene.controls_rect]].concat();
        self.show_over_3d(ui, &response, &projection, base_map, &covered, labels, shown, out);
        self.scene.controls_rect =
            controls::show(ui, response.rect, &self.scene, &mut self.camera, shown, out);
        controls::steer(&response, &mut self.camera);
    }
}
