//! Aircraft and people on the ground. Labels give way in a crowd, symbols never do.

use std::sync::{Arc, Weak};

use egui::{Align2, Area, Frame, Id, Order, Pos2, Rect, Stroke, Ui, Vec2, vec2};

use super::{Label, MapFrame, Rank};
use crate::geo::LatLon;
use crate::model::State;
use crate::model::roster::PilotId;
use crate::ui::rows::{Row, Rows};
use crate::ui::symbols::{Look, Sprites, Symbol};
use crate::ui::{Shared, style, widgets};

const CLICK_RADIUS: f32 = 16.0;
/// Symbols closer than this hide each other.
const PILE_SIZE: f64 = 22.0;
const LEAST_PILE: usize = 4;
const MAX_PILE_BADGES: usize = 60;
const MAX_LABEL_CANDIDATES: usize = 300;
const MAX_EDGE_ARROWS: usize = 8;
/// With more on screen, labels hold only names.
const DETAIL_UP_TO: usize = 200;

#[derive(Default)]
pub(super) struct Markers {
    /// Indexes into these rows, the most urgent first.
    order: (Weak<Rows>, Vec<usize>),
    /// Where a pile was clicked, and who is in it.
    open_pile: Option<(Pos2, Vec<PilotId>)>,
}

pub fn is_shown(row: &Row, app: &Shared) -> bool {
    let view = &app.settings.view;
    let layer_on = if row.is_weather() { view.weather } else { row.is_flying() || view.ground_stations };
    row.alarm.is_some() || app.is_selected(row) || layer_on && !row.hidden
}

/// The top byte is left to other layers' labels.
pub(super) fn label_id(row: &Row) -> u64 {
    egui::util::hash(row.id()) >> 8
}

impl Markers {
    pub fn handle_click(&mut self, map: &mut MapFrame, app: &mut Shared) {
        if map.response.dragged() {
            self.open_pile = None;
        }
        let Some(click) = map.click else { return };
        let distance = |row: &Row| {
            Some(map.spot(row, CLICK_RADIUS)?.distance(click)).filter(|distance| *distance <= CLICK_RADIUS)
        };
        let mut near: Vec<_> = app
            .rows
            .all
            .iter()
            .filter(|row| is_shown(row, app))
            .filter_map(|row| Some((row.urgency(), distance(row)?, row.id().clone())))
            .collect();
        near.sort_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
        self.open_pile = None;
        match &near[..] {
            [] => return,
            [(.., only)] => app.select(only.clone()),
            _ => self.open_pile = Some((click, near.iter().map(|(.., id)| id.clone()).collect())),
        }
        map.click = None;
    }

    pub fn draw(&mut self, map: &mut MapFrame, app: &Shared) {
        let rows = &app.rows;
        if !std::ptr::eq(self.order.0.as_ptr(), Arc::as_ptr(rows)) {
            let mut order: Vec<usize> = (0..rows.all.len()).collect();
            order.sort_by_cached_key(|index| (rows.all[*index].urgency(), rows.all[*index].is_stale()));
            self.order = (Arc::downgrade(rows), order);
        }
        let on_screen = self
            .order
            .1
            .iter()
            .map(|index| &rows.all[*index])
            .filter(|row| !row.is_weather() && is_shown(row, app));
        let on_screen: Vec<(&Row, Pos2)> =
            on_screen.filter_map(|row| Some((row, map.spot(row, 20.0)?))).collect();
        let shrink = if map.view.zoom < 9.0 { 0.75 } else { 1.0 };
        let mut mesh = app.sprites.mesh();
        mesh.reserve_vertices(on_screen.len() * 8);
        mesh.reserve_triangles(on_screen.len() * 4);
        for (row, at) in on_screen.iter().rev() {
            let look = look_of(row, map, app);
            let is_ringed = row.alarm.is_some() || app.is_selected(row);
            let size = if is_ringed { look.size } else { look.size * shrink };
            Sprites::add(&mut mesh, *at, Look { size, ..look });
            let room = if is_ringed { size + 6.0 } else { size * 0.7 };
            map.labels.keep_clear(Rect::from_center_size(*at, Vec2::splat(room)));
        }
        map.painter.add(mesh);
        draw_pile_counts(map, app, &on_screen);
        let selected = on_screen.iter().skip(MAX_LABEL_CANDIDATES).find(|(row, _)| app.is_selected(row));
        for (row, at) in on_screen.iter().take(MAX_LABEL_CANDIDATES).chain(selected) {
            let label = label(row, *at, app, on_screen.len() <= DETAIL_UP_TO && map.view.zoom >= 9.0);
            if app.settings.view.labels || label.rank <= Rank::Selected {
                map.labels.add(label);
            }
        }
        if let Some(at) = app
            .live
            .own_position
            .filter(|_| app.review.is_none() && map.perspective.is_none())
            .and_then(|own| map.view.visible(own, 0.0))
        {
            map.painter.circle(at, 8.0, app.palette.surface, Stroke::new(2.5, app.palette.selection));
            map.painter.circle_filled(at, 3.5, app.palette.selection);
            let title = "This station".to_owned();
            map.labels.add(Label {
                id: u64::MAX,
                rank: Rank::NeedsRide,
                anchor: at,
                radius: 9.0,
                title,
                detail: None,
                colour: app.palette.selection,
            });
        }
    }

    /// Above the labels: the selection, and everyone with an alarm, on the map or off its edge.
    pub fn draw_alarms(&self, map: &MapFrame, app: &Shared) {
        let palette = app.palette;
        if let Some((row, at)) = app.selected_row().and_then(|row| Some((row, map.spot(row, 20.0)?))) {
            let radius = row.symbol().size() / 2.0 + 6.0;
            map.painter.circle_stroke(at, radius, Stroke::new(5.0, palette.surface));
            map.painter.circle_stroke(at, radius, Stroke::new(2.5, palette.selection));
            app.sprites.paint(&map.painter, at, look_of(row, map, app));
        }
        let alarmed = self
            .order
            .1
            .iter()
            .filter_map(|index| app.rows.all.get(*index))
            .take_while(|row| row.alarm.is_some());
        let alarmed: Vec<&Row> = alarmed.take(MAX_LABEL_CANDIDATES).collect();
        for (index, row) in alarmed.iter().enumerate().rev() {
            let Some(place) = row.place else { continue };
            let fill = if row.alarm.is_some_and(|kind| kind.is_emergency()) {
                palette.danger_fill
            } else {
                palette.caution_fill
            };
            let Some(at) = map.spot(row, 0.0) else {
                if index < MAX_EDGE_ARROWS {
                    draw_edge_arrow(map, app, row, place.position);
                }
                continue;
            };
            let blinks = row.wants_attention && app.is_live();
            if blinks {
                app.ctx.request_repaint_after(std::time::Duration::from_millis(
                    500 - app.now.0.rem_euclid(500) as u64 + 20,
                ));
            }
            let lit = blinks && app.now.0.rem_euclid(1000) < 500;
            let radius = row.symbol().size() / 2.0 + if lit { 14.0 } else { 5.0 };
            map.painter.circle(at, radius, fill.gamma_multiply(0.3), Stroke::new(2.0, fill));
            app.sprites.paint(&map.painter, at, look_of(row, map, app));
        }
    }

    pub fn show_pile(&mut self, ui: &Ui, app: &mut Shared) {
        let Some((at, members)) = &self.open_pile else { return };
        let mut chosen = None;
        let area = Area::new(Id::unique("pile"))
            .order(Order::Foreground)
            .fixed_pos(*at + vec2(14.0, 0.0))
            .constrain_to(app.dialog_area);
        let shown = area.show(ui.ctx(), |ui| {
            Frame::popup(ui.style()).show(ui, |ui| {
                widgets::hint(ui, format!("{} here", members.len()));
                egui::ScrollArea::vertical().max_height(300.0).min_scrolled_height(300.0).show_rows(
                    ui,
                    style::TARGET_HEIGHT,
                    members.len(),
                    |ui, range| {
                        for row in members[range].iter().filter_map(|id| app.rows.get(id)) {
                            let text = format!(
                                "{}  ·  {}",
                                row.label,
                                row.motion(app.settings.units).unwrap_or_else(|| row.status())
                            );
                            chosen = chosen.take().or(ui
                                .add(
                                    egui::Button::new(text)
                                        .frame_when_inactive(false)
                                        .wrap_mode(egui::TextWrapMode::Extend),
                                )
                                .clicked()
                                .then(|| row.id().clone()));
                        }
                    },
                );
            });
        });
        let pressed_elsewhere = ui
            .input(|input| input.pointer.primary_pressed() && !input.pointer.primary_released())
            && !shown.response.contains_pointer();
        if chosen.is_some() || pressed_elsewhere || ui.input(|input| input.key_pressed(egui::Key::Escape)) {
            self.open_pile = None;
        }
        chosen.into_iter().for_each(|id| app.select(id));
    }
}

/// A symbol that shows a heading turns with the view.
fn look_of(row: &Row, map: &MapFrame, app: &Shared) -> Look {
    let look = Look::of(row, app.palette);
    if look.symbol.turns() { Look { turn_deg: look.turn_deg - map.heading_deg(), ..look } } else { look }
}

fn label(row: &Row, anchor: Pos2, app: &Shared, detailed: bool) -> Label {
    let rank = match row.state {
        _ if row.alarm.is_some() => Rank::Alarm,
        _ if app.is_selected(row) => Rank::Selected,
        Some(State::NeedsRide | State::NeedsHelp | State::Unaccounted) => Rank::NeedsRide,
        _ if row.is_flying() => Rank::Flying,
        _ => Rank::Ground,
    };
    let (title, detail) = match (rank, row.stale_age()) {
        (Rank::Alarm, age) => {
            (row.label.clone(), Some(age.map_or(row.status(), |age| format!("{} · {age} old", row.status()))))
        }
        (_, Some(age)) => (format!("{} · {age}", row.label), None),
        (_, None) => (
            row.label.clone(),
            (detailed || rank == Rank::Selected).then(|| row.motion(app.settings.units)).flatten(),
        ),
    };
    let colour = if rank == Rank::Selected { app.palette.selection } else { row.colour(app.palette) };
    let radius = row.symbol().size() / 2.0 + if rank <= Rank::Selected { 5.0 } else { -1.0 };
    Label { id: label_id(row), rank, anchor, radius, title, detail, colour }
}

/// The cells are fixed to the world, so counts do not change while panning.
fn draw_pile_counts(map: &mut MapFrame, app: &Shared, on_screen: &[(&Row, Pos2)]) {
    let per_cell = map.view.scale / PILE_SIZE;
    let cell = |row: &Row| {
        row.place.map_or(0, |place| {
            ((place.mercator.x * per_cell) as u64) << 32 | (place.mercator.y * per_cell) as u64
        })
    };
    let mut cells: Vec<(u64, Pos2)> =
        on_screen.iter().filter(|(row, _)| row.alarm.is_none()).map(|(row, at)| (cell(row), *at)).collect();
    cells.sort_unstable_by_key(|(cell, _)| *cell);
    let mut piles: Vec<(usize, Pos2)> = Vec::new();
    let mut groups: Vec<_> = cells.chunk_by(|a, b| a.0 == b.0).filter(|group| group.len() > 1).collect();
    groups.sort_by_key(|group| std::cmp::Reverse(group.len()));
    for group in groups.into_iter().take(4 * MAX_PILE_BADGES) {
        let centre =
            (group.iter().fold(Vec2::ZERO, |sum, (_, at)| sum + at.to_vec2()) / group.len() as f32).to_pos2();
        // One pile can lie across the edge of a cell.
        match piles.iter_mut().find(|(_, other)| other.distance(centre) < PILE_SIZE as f32 * 1.2) {
            Some((count, _)) => *count += group.len(),
            None => piles.push((group.len(), centre)),
        }
    }
    for (count, centre) in piles.into_iter().filter(|(count, _)| *count >= LEAST_PILE).take(MAX_PILE_BADGES) {
        let galley = map.painter.layout_no_wrap(count.to_string(), style::bold(11.0), app.palette.surface);
        let badge =
            Rect::from_center_size(centre + vec2(14.0, -14.0), vec2(galley.size().x.max(8.0) + 8.0, 16.0));
        let outline = Stroke::new(1.0, app.palette.surface);
        let pill =
            egui::epaint::RectShape::new(badge, 8, app.palette.secondary, outline, egui::StrokeKind::Outside);
        let count = egui::Shape::galley(badge.center() - galley.size() / 2.0, galley, app.palette.surface);
        map.labels.add_badge(badge, [pill.into(), count]);
    }
}

fn draw_edge_arrow(map: &MapFrame, app: &Shared, row: &Row, position: LatLon) {
    let (inner, palette) = (map.view.rect.shrink(64.0), app.palette);
    let towards =
        Vec2::angled((map.view.screen(position) - inner.center()).angle() - map.heading_deg().to_radians());
    let at = inner.center()
        + towards * (inner.width() / 2.0 / towards.x.abs()).min(inner.height() / 2.0 / towards.y.abs());
    let colour = row.colour(palette);
    let arrow = Look {
        size: 34.0,
        turn_deg: towards.angle().to_degrees() + 90.0,
        ..Look::new(Symbol::Arrow, colour, palette)
    };
    app.sprites.paint(&map.painter, at + towards * 20.0, arrow);
    app.sprites.paint(&map.painter, at, Look { size: 26.0, ..Look::of(row, palette) });
    let distance = app.settings.units.distance(app.camera.centre().distance_m(position));
    let galley = map.painter.layout_no_wrap(distance, style::bold(style::SMALL), colour);
    let rect = Align2::CENTER_CENTER
        .anchor_size(at + vec2(0.0, if towards.y > 0.3 { -25.0 } else { 25.0 }), galley.size());
    map.painter.rect_filled(rect.expand2(vec2(4.0, 1.0)), 3, palette.surface);
    map.painter.galley(rect.min, galley, colour);
}
