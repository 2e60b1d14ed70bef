//! The zones over a place that was clicked.

use egui::{Area, Frame, Id, Order, Stroke, Ui, vec2};
use egui_material_icons::icons::ICON_CLOSE;

use super::zone_card;
use crate::ui::map::MapFrame;
use crate::ui::{Shared, widgets};

const WIDTH: f32 = 300.0;
const MAX_LISTED: usize = 50;

/// A second click closes the list.
pub fn handle_click(map: &mut MapFrame, app: &mut Shared) {
    let Some(position) =
        map.click.map(|click| map.view.position(click)).filter(|_| app.settings.view.airspace)
    else {
        return;
    };
    let was_open = app.airspace.stack_at.take().is_some();
    app.airspace.opened = None;
    if !was_open && !app.sky().stack(position).is_empty() {
        (app.airspace.stack_at, map.click) = (Some(position), None);
    }
}

pub fn show(ui: &Ui, map: &MapFrame, app: &mut Shared) {
    let Some((position, at)) =
        app.airspace.stack_at.and_then(|position| Some((position, map.view.visible(position, 0.0)?)))
    else {
        return;
    };
    map.painter.circle(at, 5.0, app.palette.text, Stroke::new(2.0, app.palette.surface));
    let (stack, ground_m) = (app.sky().stack(position), app.sky().air_at(position, None).ground_m);
    let mut close = map.response.double_clicked() || ui.input(|input| input.key_pressed(egui::Key::Escape));
    let side = if at.x + WIDTH + 40.0 < map.view.rect.right() { 14.0 } else { -WIDTH - 34.0 };
    let area = Area::new(Id::unique("zone stack"))
        .order(Order::Middle)
        .fixed_pos(at + vec2(side, -20.0))
        .constrain_to(map.view.rect);
    area.show(ui.ctx(), |ui| {
        Frame::popup(ui.style()).show(ui, |ui| {
            ui.set_width(WIDTH);
            widgets::split_row(
                ui,
                |ui| close |= widgets::icon_button(ui, ICON_CLOSE, "Close the list of zones").clicked(),
                |ui| _ = ui.strong("Airspace here, from the top"),
            );
            let height = (map.view.rect.height() - 110.0).clamp(80.0, 380.0);
            egui::ScrollArea::vertical().max_height(height).min_scrolled_height(height).show(ui, |ui| {
                for (index, zone) in stack.iter().take(MAX_LISTED).enumerate().rev() {
                    ui.push_id(index, |ui| zone_card::show(ui, zone, Some(position), app));
                }
            });
            widgets::hint(
                ui,
                ground_m.map_or("No terrain data here".to_owned(), |ground_m| {
                    format!("Ground at about {}", app.settings.units.height(ground_m))
                }),
            );
        });
    });
    if close {
        (app.airspace.stack_at, app.airspace.opened) = (None, None);
    }
}
