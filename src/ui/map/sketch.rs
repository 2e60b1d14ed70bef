//! What a page or a dialog draws on the map, and what the user does to it there.

use egui::{Align2, CursorIcon, Rect, Sense, Shape, Stroke, StrokeKind, Ui, Vec2, vec2};

use crate::geo::LatLon;
use crate::tiles::Area;
use crate::ui::action::{Action, Actions, Gesture, Sketch};
use crate::ui::canvas::{Label, MapFrame, Rank};
use crate::ui::kit::style;
use crate::ui::kit::widgets::Named;
use crate::ui::shown::Shown;
use crate::words::say;

const SNAP_RADIUS: f32 = 14.0;

pub(super) fn handle_click(map: &mut MapFrame, sketch: &Sketch, shown: &Shown, out: &mut Actions) {
    if !sketch.takes_clicks {
        return;
    }
    if map.response.hovered() && !map.response.dragged() {
        shown.ctx.set_cursor_icon(CursorIcon::Crosshair);
    }
    let Some(click) = map.click.take() else { return };
    let distance = |position: LatLon| map.view.screen(position).distance(click);
    let known = sketch.task.iter().flat_map(|(task, _)| {
        shown.day.competition().waypoints().iter().chain(task.turnpoints.iter().map(|point| &point.waypoint))
    });
    let waypoint = known
        .filter(|place| distance(place.position) <= SNAP_RADIUS)
        .min_by(|a, b| distance(a.position).total_cmp(&distance(b.position)));
    out.push(Action::OnMap(Gesture::Click { at: map.view.position(click), waypoint: waypoint.cloned() }));
}

pub(super) fn draw_areas(map: &mut MapFrame, sketch: &Sketch, shown: &Shown) {
    let (view, palette) = (map.view, shown.palette);
    let on_screen =
        |area: &Area| Rect::from_two_pos(view.screen(area.north_west()), view.screen(area.south_east()));
    for (id, (name, area)) in (0xE0 << 56..).zip(&sketch.stored_areas) {
        let (rect, colour) = (on_screen(area), palette.safe);
        map.painter.rect(rect, 0, colour.gamma_multiply(0.08), Stroke::new(2.0, colour), StrokeKind::Inside);
        let (anchor, title) = (rect.center_top(), name.clone());
        map.labels.add(Label { id, rank: Rank::Feature, anchor, radius: 0.0, title, detail: None, colour });
    }
    if let Some(area) = &sketch.proposed_area {
        map.painter.rect_stroke(on_screen(area), 0, Stroke::new(2.5, palette.selection), StrokeKind::Inside);
    }
}

/// The pin, and a handle on each point: drag it, or remove it with the right button.
pub(super) fn show_handles(ui: &Ui, map: &MapFrame, sketch: &Sketch, shown: &Shown, out: &mut Actions) {
    let (fill, edge) = (shown.palette.selection, Stroke::new(2.0, shown.palette.surface));
    if let Some(at) = sketch.pin.map(|position| map.view.screen(position)) {
        map.painter.circle(at - vec2(0.0, 19.0), 9.0, fill, edge);
        map.painter.add(Shape::convex_polygon(
            vec![at, at + vec2(-7.5, -14.0), at + vec2(7.5, -14.0)],
            fill,
            Stroke::NONE,
        ));
        map.painter.circle_filled(at - vec2(0.0, 19.0), 3.5, edge.color);
    }
    for (handle, position) in sketch.handles.iter().enumerate() {
        let Some(at) = map.view.visible(*position, 0.0) else { continue };
        let (rect, id) =
            (Rect::from_center_size(at, Vec2::splat(20.0)), ui.scope_id().with(("handle", handle)));
        let response =
            ui.interact(rect, id, Sense::click_and_drag()).named(&say!("map-handle", number = handle + 1));
        if let Some(pointer) = response.interact_pointer_pos().filter(|_| response.dragged()) {
            let to = map.view.position(map.view.rect.shrink(1.0).clamp(pointer));
            out.push(Action::OnMap(Gesture::Drag { handle, to }));
        }
        if response.on_hover_cursor(CursorIcon::Grab).secondary_clicked() {
            out.push(Action::OnMap(Gesture::Remove { handle }));
        }
        map.painter.circle(at, 9.0, fill, edge);
        map.painter.text(at, Align2::CENTER_CENTER, handle + 1, style::bold(11.0), edge.color);
    }
}
