//! Moving about in the 3D view.

use egui::{Key, Margin, Modifiers, PointerButton, Rect, Response, Slider, Ui, UiBuilder, Vec2, vec2};

use super::Scene;
use super::camera::EXAGGERATIONS;
use crate::geo::compass_point;
use crate::ui::action::Actions;
use crate::ui::canvas::{Camera, Tilt};
use crate::ui::kit::widgets::{self, Named};
use crate::ui::shown::Shown;
use crate::words::say;

const ORBIT_STEP: f32 = 40.0;
const POINTS_PER_ZOOM: f32 = 200.0;
/// Under the map's own buttons.
const CORNER: Vec2 = vec2(12.0, 62.0);

pub fn steer(response: &Response, camera: &mut Camera) {
    let (shift, scroll, pinch) =
        response.ctx.input(|input| (input.modifiers.shift, input.smooth_scroll_delta.y, input.zoom_delta()));
    let Some(tilt) = &mut camera.tilt else { return };
    if response.dragged_by(PointerButton::Primary) && !shift {
        tilt.orbit(response.drag_delta());
    } else if response.dragged() {
        let along_ground = vec2(1.0, 1.0 / tilt.pitch_deg.to_radians().sin().max(0.35));
        camera.pan(-response.drag_delta() * along_ground);
    }
    if response.hovered() && (scroll != 0.0 || pinch != 1.0) {
        camera.zoom_by((scroll / POINTS_PER_ZOOM + pinch.log2()).into());
    }
}

/// Before the plain arrows, which pan.
pub fn handle_keys(camera: &mut Camera, shown: &Shown) {
    let Some(tilt) = &mut camera.tilt else { return };
    for (key, direction) in [
        (Key::ArrowLeft, Vec2::LEFT),
        (Key::ArrowRight, Vec2::RIGHT),
        (Key::ArrowUp, Vec2::DOWN),
        (Key::ArrowDown, Vec2::UP),
    ] {
        if shown.ctx.input_mut(|input| input.consume_key(Modifiers::SHIFT, key)) {
            tilt.orbit(direction * ORBIT_STEP);
        }
    }
}

/// States the exaggeration and the heading. Gives what it covers.
pub fn show(
    ui: &mut Ui,
    map: Rect,
    scene: &Scene,
    camera: &mut Camera,
    shown: &Shown,
    out: &mut Actions,
) -> Rect {
    let ui = &mut ui.new_child(UiBuilder::new().max_rect(Rect::from_min_max(map.min + CORNER, map.max)));
    let panel = widgets::floating(shown.palette).inner_margin(Margin::symmetric(10, 4)).show(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 0.0;
        ui.horizontal(|ui| {
            let mut factor =
                shown.settings.view.exaggeration.clamp(*EXAGGERATIONS.start(), *EXAGGERATIONS.end());
            let before = factor;
            ui.label(say!("scene-heights", factor = format!("{factor:.1}")));
            ui.spacing_mut().slider_width = 60.0;
            widgets::slider(
                ui,
                &say!("scene-exaggeration"),
                Slider::new(&mut factor, EXAGGERATIONS).step_by(0.5),
            );
            if factor != before {
                out.set(move |settings| settings.view.exaggeration = factor);
            }
            if let Some(tilt) = &mut camera.tilt {
                let facing = say!("scene-facing", direction = compass_point(tilt.heading_deg.into()));
                let name = say!("scene-look-north");
                if widgets::quiet_button(ui, &facing).named(&name).on_hover_text(&name).clicked() {
                    tilt.heading_deg = 0.0;
                }
            }
        });
        // Whoever has turned the view has found out how.
        if camera.tilt == Some(Tilt::default()) {
            widgets::hint(ui, say!("scene-how"));
        }
        if !scene.has_terrain {
            widgets::hint(ui, say!("scene-no-terrain"));
        }
    });
    panel.response.rect
}
