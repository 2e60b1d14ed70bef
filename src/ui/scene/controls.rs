//! Moving about in the 3D view.

use egui::{
    Align, Frame, Key, Layout, Modifiers, PointerButton, Rect, Response, Slider, Ui, UiBuilder, Vec2, vec2,
};

use super::Scene;
use super::camera::EXAGGERATIONS;
use crate::geo::compass_point;
use crate::ui::Shared;
use crate::ui::widgets::{self, Named};

const ORBIT_STEP: f32 = 40.0;
const POINTS_PER_ZOOM: f32 = 200.0;

pub fn steer(response: &Response, app: &mut Shared) {
    let (shift, scroll, pinch) =
        app.ctx.input(|input| (input.modifiers.shift, input.smooth_scroll_delta.y, input.zoom_delta()));
    let Some(tilt) = &mut app.camera.tilt else { return };
    if response.dragged_by(PointerButton::Primary) && !shift {
        tilt.orbit(response.drag_delta());
    } else if response.dragged() {
        let along_ground = vec2(1.0, 1.0 / tilt.pitch_deg.to_radians().sin().max(0.35));
        app.following = false;
        app.camera.pan(-response.drag_delta() * along_ground);
    }
    if response.hovered() && (scroll != 0.0 || pinch != 1.0) {
        app.camera.zoom_by((scroll / POINTS_PER_ZOOM + pinch.log2()).into());
    }
}

/// Before the plain arrows, which pan.
pub fn handle_keys(app: &mut Shared) {
    let Some(tilt) = &mut app.camera.tilt else { return };
    for (key, direction) in [
        (Key::ArrowLeft, Vec2::LEFT),
        (Key::ArrowRight, Vec2::RIGHT),
        (Key::ArrowUp, Vec2::DOWN),
        (Key::ArrowDown, Vec2::UP),
    ] {
        if app.ctx.input_mut(|input| input.consume_key(Modifiers::SHIFT, key)) {
            tilt.orbit(direction * ORBIT_STEP);
        }
    }
}

pub fn area(map: Rect) -> Rect {
    Rect::from_min_max(map.left_bottom() + vec2(8.0, -104.0), map.left_bottom() + vec2(304.0, -8.0))
}

pub fn show(ui: &mut Ui, map: Rect, scene: &Scene, app: &mut Shared) {
    let ui = &mut ui.new_child(UiBuilder::new().max_rect(area(map)).layout(Layout::bottom_up(Align::Min)));
    Frame::new().fill(app.palette.surface.gamma_multiply(0.9)).corner_radius(6).inner_margin(6).show(
        ui,
        |ui| {
            ui.spacing_mut().item_spacing.y = 2.0;
            widgets::hint(ui, "Drag to orbit, right-drag to pan");
            ui.horizontal(|ui| {
                let exaggeration = &mut app.settings.view.exaggeration;
                ui.label(format!("Heights ×{exaggeration:.1}"));
                ui.spacing_mut().slider_width = 60.0;
                widgets::slider(
                    ui,
                    "Vertical exaggeration",
                    Slider::new(exaggeration, EXAGGERATIONS).step_by(0.5),
                );
                if let Some(tilt) = &mut app.camera.tilt
                    && ui
                        .button(format!("Facing {}", compass_point(tilt.heading_deg.into())))
                        .named("Look north")
                        .on_hover_text("Click to look north")
                        .clicked()
                {
                    tilt.heading_deg = 0.0;
                }
            });
            if !scene.has_terrain {
                widgets::hint(ui, "No terrain data here: flat, at sea level");
            }
        },
    );
}
