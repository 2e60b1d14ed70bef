//! Above all else: rings round the selection and the alarms, and pointers to alarms that are out of sight.

use std::sync::Arc;
use std::time::Duration;

use egui::{
    Color32, CursorIcon, Galley, Pos2, Rect, Role, Sense, Shape, Stroke, StrokeKind, Ui, Vec2, WidgetInfo,
    vec2,
};

use super::markers::{Kind, Markers, turned};
use super::names::short_name;
use crate::model::roster::PilotId;
use crate::ui::action::Actions;
use crate::ui::canvas::{MapFrame, free_room};
use crate::ui::kit::style;
use crate::ui::kit::symbols::Look;
use crate::ui::kit::theme::Palette;
use crate::ui::shown::{Row, Shown};
use crate::words::say;

const MAX_RINGS: usize = 300;
const MAX_POINTERS: usize = 8;
const PADDING: Vec2 = vec2(8.0, 5.0);
const ARROW_LENGTH: f32 = 13.0;

pub(super) fn fill(row: &Row, palette: &Palette) -> Color32 {
    if row.alarm.is_some_and(|kind| kind.is_emergency()) { palette.danger_fill } else { palette.caution_fill }
}

pub(super) fn ring_radius(look: &Look) -> f32 {
    look.size / 2.0 + 4.0
}

pub(super) fn draw_rings(map: &MapFrame, markers: &Markers, shown: &Shown) {
    let palette = shown.palette;
    let ringed = markers.drawn().take_while(|drawn| matches!(drawn.kind, Kind::Alarm | Kind::Selected));
    for drawn in ringed.take(MAX_RINGS).collect::<Vec<_>>().into_iter().rev() {
        let (row, at, radius) = (drawn.row, drawn.at, ring_radius(drawn.look));
        if drawn.kind == Kind::Alarm {
            let (fill, blinks) = (fill(row, palette), row.wants_attention && shown.is_live());
            if blinks {
                shown
                    .ctx
                    .request_repaint_after(Duration::from_millis(520 - shown.now.0.rem_euclid(500) as u64));
            }
            if blinks && shown.now.0.rem_euclid(1000) < 500 {
                map.painter.circle_filled(at, radius + 10.0, fill.gamma_multiply(0.35));
            }
            map.painter.circle(at, radius, palette.surface.gamma_multiply(0.7), Stroke::new(3.0, fill));
        }
        if shown.is_selected(row) {
            let radius = radius + if drawn.kind == Kind::Alarm { 3.0 } else { 0.0 };
            let inside = if drawn.kind == Kind::Alarm {
                Color32::TRANSPARENT
            } else {
                palette.surface.gamma_multiply(0.85)
            };
            map.painter.circle(at, radius - 1.0, inside, Stroke::new(4.0, palette.surface));
            map.painter.circle_stroke(at, radius, Stroke::new(2.0, palette.text));
        }
        shown.sprites.paint(&map.painter, at, turned(*drawn.look, map.heading_deg()));
    }
}

/// Who has an alarm out there and how far it is, with an arrow.
pub(super) struct EdgePointer {
    id: PilotId,
    name: String,
    words: Arc<Galley>,
    rect: Rect,
    towards: Vec2,
    fill: Color32,
}

pub(super) fn place_pointers(
    map: &mut MapFrame,
    markers: &Markers,
    covered: &[Rect],
    shown: &Shown,
) -> Vec<EdgePointer> {
    let mut pointers: Vec<EdgePointer> = Vec::new();
    let (area, palette) = (map.view.rect, shown.palette);
    let is_seen =
        |row: &Row| map.spot(row, 0.0).is_some_and(|at| !covered.iter().any(|rect| rect.contains(at)));
    for row in markers.alarmed().take(MAX_RINGS).filter(|row| !is_seen(row)).take(MAX_POINTERS) {
        let Some(place) = row.place else { continue };
        let middle = free_room(area, covered).center();
        let turn = egui::emath::Rot2::from_angle(-map.heading_deg().to_radians());
        let target = map
            .spot(row, 0.0)
            .unwrap_or(area.center() + turn * (map.view.screen(place.mercator) - area.center()));
        let distance =
            shown.settings.units.distance(map.view.position(area.center()).distance_m(place.position));
        let fill = fill(row, palette);
        let ink = if fill == palette.danger_fill { palette.on_danger } else { palette.on_caution };
        let words =
            map.painter.layout_no_wrap(format!("{} · {distance}", short_name(row)), style::bold(13.0), ink);
        let taken = Vec::from_iter(covered.iter().copied().chain(pointers.iter().map(|other| other.rect)));
        let rect = last_free_on_the_way(middle, target, words.size() + 2.0 * PADDING, area, &taken);
        let (name, towards) = (
            say!("map-alarm-out-of-sight", pilot = row.label.as_str(), distance = distance),
            (target - middle).normalized(),
        );
        pointers.push(EdgePointer { id: row.id().clone(), name, words, rect, towards, fill });
    }
    pointers.iter().for_each(|pointer| map.labels.cover(pointer.rect.expand(ARROW_LENGTH)));
    pointers
}

/// As near to `target` as a box and its arrow can stand in the open.
fn last_free_on_the_way(middle: Pos2, target: Pos2, size: Vec2, area: Rect, taken: &[Rect]) -> Rect {
    const STEP: f32 = 6.0;
    let (towards, reach) =
        ((target - middle).normalized(), middle.distance(target).min(area.size().length()));
    let places = (0..=(reach / STEP) as u16).rev().map(|step| middle + towards * (f32::from(step) * STEP));
    let is_free = |rect: &Rect| {
        let with_arrow = rect.union(Rect::from_points(&arrow(*rect, towards))).expand(6.0);
        area.contains_rect(with_arrow) && !taken.iter().any(|other| other.intersects(with_arrow))
    };
    places
        .map(|at| Rect::from_center_size(at, size))
        .find(is_free)
        .unwrap_or(Rect::from_center_size(middle, size))
}

/// A triangle that begins where the box ends.
fn arrow(rect: Rect, towards: Vec2) -> [Pos2; 3] {
    let side = towards.rot90() * 7.0;
    let clear = rect.size() / 2.0 + side.abs() + Vec2::splat(2.0);
    let foot = rect.center() + towards * (clear.x / towards.x.abs()).min(clear.y / towards.y.abs());
    [foot + side, foot + towards * ARROW_LENGTH, foot - side]
}

pub(super) fn show_pointers(
    ui: &Ui,
    map: &MapFrame,
    pointers: Vec<EdgePointer>,
    shown: &Shown,
    out: &mut Actions,
) {
    let edge = Stroke::new(1.0, shown.palette.surface);
    for EdgePointer { id, name, words, rect, towards, fill } in pointers.into_iter().rev() {
        let response =
            ui.interact(rect.expand(4.0), ui.scope_id().with(("alarm-pointer", &id)), Sense::click());
        response.widget_info(|| WidgetInfo::labeled(Role::Button, true, &name));
        map.painter.add(Shape::convex_polygon(arrow(rect, towards).to_vec(), fill, edge));
        let edge = if response.has_focus() { Stroke::new(2.0, shown.palette.selection) } else { edge };
        map.painter.rect(rect, 5, fill, edge, StrokeKind::Outside);
        map.painter.galley(rect.min + PADDING, words, fill);
        if response.on_hover_cursor(CursorIcon::PointingHand).clicked() {
            out.show_row(id);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_pointer_stands_in_the_open_and_its_arrow_never_crosses_its_words() {
        let area = Rect::from_min_size(Pos2::ZERO, vec2(1000.0, 660.0));
        let card = Rect::from_min_size(Pos2::new(690.0, 10.0), vec2(300.0, 380.0));
        let middle = free_room(area, &[card]).center();
        for degrees in (0..360u16).step_by(3) {
            let towards = Vec2::angled(f32::from(degrees).to_radians());
            let rect =
                last_free_on_the_way(middle, middle + towards * 5000.0, vec2(110.0, 25.0), area, &[card]);
            let [left, tip, right] = arrow(rect, towards);
            assert!(rect.center().distance(middle) > 200.0 && !rect.intersects(card), "{degrees}");
            for point in [left, tip, right, left.lerp(right, 0.5)] {
                assert!(!rect.contains(point) && area.contains(point) && !card.contains(point), "{degrees}");
            }
        }
    }
}
