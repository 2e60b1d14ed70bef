//! The map's own buttons, in one row at its top left.

use egui::{Button, Popup, PopupCloseBehavior, Rect, Ui, UiBuilder, vec2};
use egui_material_icons::icons::{ICON_ADD, ICON_FIT_SCREEN, ICON_LAYERS, ICON_REMOVE};

use super::layers;
use crate::ui::action::{Actions, Look};
use crate::ui::basemap::BaseMap;
use crate::ui::canvas::MapFrame;
use crate::ui::kit::style::TARGET_HEIGHT;
use crate::ui::kit::widgets::{self, Named};
use crate::ui::shown::Shown;
use crate::words::say;

const MARGIN: f32 = 10.0;
/// From the map's left edge.
pub const CONTROLS_WIDTH: f32 = 244.0;

pub(super) fn area(map: Rect) -> Rect {
    Rect::from_min_max(
        map.min + vec2(MARGIN, MARGIN),
        map.min + vec2(CONTROLS_WIDTH, MARGIN + TARGET_HEIGHT + 8.0),
    )
}

pub(super) fn show(ui: &mut Ui, map: &MapFrame, base_map: &BaseMap, shown: &Shown, out: &mut Actions) {
    let row = UiBuilder::new().id_salt("map-buttons").max_rect(area(map.view.rect));
    let ui = &mut ui.new_child(row.layout(egui::Layout::left_to_right(egui::Align::Center)));
    widgets::floating(shown.palette).inner_margin(3).show(ui, |ui| {
        ui.spacing_mut().item_spacing.x = 2.0;
        let name = say!("map-layers");
        let button = ui
            .add(Button::new(widgets::with_icon(ICON_LAYERS, &name)).frame_when_inactive(false))
            .named(&name);
        let pop_up = Popup::from_toggle_button_response(&button)
            .gap(8.0)
            .frame(widgets::floating(shown.palette).inner_margin(12));
        pop_up.close_behavior(PopupCloseBehavior::CloseOnClickOutside).show(|ui| {
            layers::show(ui, map.view.rect.bottom() - button.rect.bottom() - 48.0, base_map, shown, out);
        });
        let is_3d = map.perspective.is_some();
        let switch = ui.add(Button::new(say!("map-3d")).selected(is_3d).frame_when_inactive(is_3d));
        let name = say!("map-3d-name");
        if switch.named(&name).on_hover_text(name).clicked() {
            out.look(Look::In3d(!is_3d));
        }
        for (icon, name, look) in [
            (ICON_REMOVE, say!("map-zoom-out"), Look::Zoom(-1.0)),
            (ICON_ADD, say!("map-zoom-in"), Look::Zoom(1.0)),
            (ICON_FIT_SCREEN, say!("map-fit"), Look::Everyone),
        ] {
            if widgets::icon_button(ui, icon, &name).clicked() {
                out.look(look);
            }
        }
    });
}
