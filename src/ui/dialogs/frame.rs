//! What all dialogs have in common: their place, their title and their last row.

use egui::{
    Align2, Area, Button, Color32, Frame, Id, Order, Rect, Role, ScrollArea, Shadow, Ui, WidgetInfo, vec2,
};
use egui_material_icons::icons::{ICON_CLOSE, ICON_OPEN_IN_FULL};

use super::Dialog;
use crate::ui::action::Actions;
use crate::ui::kit::widgets;
use crate::ui::shown::{Shown, Workspace};
use crate::words::say;

const GAP: f32 = 8.0;
/// Deep enough to set a dialog off from the column, which has its colour.
const SHADOW: Shadow = Shadow { offset: [0, 4], blur: 24, spread: 0, color: Color32::from_black_alpha(90) };

/// What it covers, and whether it stays open. Its top is fixed, so that no row moves when it grows.
pub(super) fn window(
    id: Id,
    dialog: &mut dyn Dialog,
    room: Rect,
    shown: &Shown,
    out: &mut Actions,
) -> (Rect, bool) {
    let (pivot, corner) = if dialog.sketch().is_some() {
        (Align2::LEFT_TOP, room.left_top() + vec2(GAP, GAP))
    } else {
        // Where there is room, it leaves the map's buttons whole.
        let down = if room.height() > 640.0 { 60.0 } else { GAP };
        (Align2::CENTER_TOP, room.center_top() + vec2(0.0, down))
    };
    let title = dialog.title();
    let area = Area::new(id).order(Order::Middle).pivot(pivot).fixed_pos(corner).constrain_to(room);
    let drawn = area.show(&shown.ctx, |ui| {
        let frame = Frame::window(ui.style()).shadow(SHADOW);
        let margin = frame.total_margin();
        let inside = frame.show(ui, |ui| {
            ui.set_width(dialog.width().min(room.width() - margin.sum().x - 2.0 * GAP));
            let mut closed = false;
            let heading = ui.scope(|ui| {
                widgets::split_row(ui, |ui| closed = close_button(ui), |ui| widgets::title(ui, &title));
            });
            let used = margin.sum().y + heading.response.rect.height() + ui.spacing().item_spacing.y;
            let height = (room.bottom() - GAP - corner.y - used).max(40.0);
            let scroll = ScrollArea::vertical().max_height(height).min_scrolled_height(height);
            scroll.show(ui, |ui| dialog.show(ui, shown, out)).inner && !closed
        });
        inside.inner
    });
    drawn.response.widget_info(|| WidgetInfo::labeled(Role::Window, true, &title));
    (drawn.response.rect, drawn.inner)
}

/// The button that stands for a dialog, at the foot of the column, where it hides none of the map.
pub(super) fn aside(id: Id, title: &str, is_aside: &mut bool, room: Rect, shown: &Shown) -> (Rect, bool) {
    // There the foot holds the field and the buttons for writing.
    let lift = if shown.workspace == Workspace::Messages { room.height() * 0.6 } else { GAP };
    let area = Area::new(id.with("aside"))
        .order(Order::Middle)
        .pivot(Align2::LEFT_BOTTOM)
        .fixed_pos(room.left_bottom() + vec2(GAP, -lift))
        .constrain_to(room);
    let drawn = area.show(&shown.ctx, |ui| {
        let row = |ui: &mut Ui| {
            let back = say!("dialog-back-to", title = title);
            *is_aside = !widgets::button(ui, ICON_OPEN_IN_FULL, &back).clicked();
            !close_button(ui)
        };
        Frame::window(ui.style()).shadow(SHADOW).inner_margin(6).show(ui, |ui| ui.horizontal(row).inner).inner
    });
    (drawn.response.rect, drawn.inner)
}

fn close_button(ui: &mut Ui) -> bool {
    widgets::icon_button(ui, ICON_CLOSE, &say!("dialog-close")).clicked()
}

/// The last row of a dialog: `Some(true)` to go ahead, `Some(false)` to back out.
pub fn decide(ui: &mut Ui, go_ahead: Button, enabled: bool, back_out: &str) -> Option<bool> {
    ui.add_space(8.0);
    let mut decision = None;
    let buttons = |ui: &mut Ui| {
        let yes = ui.add_enabled(enabled, go_ahead).clicked().then_some(true);
        decision = ui.button(back_out).clicked().then_some(false).or(yes);
    };
    widgets::split_row(ui, buttons, |_| {});
    decision
}
