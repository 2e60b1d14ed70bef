//! Everyone, heard or not, searchable and sortable.

use std::cmp::Reverse;
use std::collections::BTreeSet;
use std::sync::{Arc, Weak};

use egui::{
    Align2, FontId, Id, Rect, Role, ScrollArea, Sense, Stroke, StrokeKind, Ui, WidgetInfo, text::LayoutJob,
    vec2,
};

use crate::geo::compass_point;
use crate::model::roster::PilotId;
use crate::model::{State, span_words};
use crate::ui::rows::{Row, Rows};
use crate::ui::symbols::Look;
use crate::ui::widgets::{self, Named};
use crate::ui::{Shared, style};

const ROW_HEIGHT: f32 = 42.0;

#[derive(Clone, Copy, PartialEq, Eq, Default)]
enum Order {
    #[default]
    Urgency,
    Name,
    Altitude,
    Climb,
    Distance,
    Silence,
}

const ORDERS: [(Order, &str); 6] = [
    (Order::Urgency, "Most urgent"),
    (Order::Name, "Name"),
    (Order::Altitude, "Highest"),
    (Order::Climb, "Best climb"),
    (Order::Distance, "Nearest"),
    (Order::Silence, "Longest unheard"),
];

#[derive(Default)]
pub struct List {
    query: String,
    order: Order,
    shown: Vec<PilotId>,
    sorted_from: Weak<Rows>,
    pointed_at: bool,
    scrolled_to: Option<PilotId>,
}

pub fn search_id() -> Id {
    Id::unique("list search")
}

pub fn show(ui: &mut Ui, list: &mut List, app: &mut Shared) {
    let search = widgets::text_edit(&mut list.query, "Search by name, number or state")
        .id(search_id())
        .desired_width(f32::INFINITY);
    let search = ui.add(search).named("Search the list");
    let (mut changed, count) = (search.changed(), list.shown.len());
    widgets::split_row(
        ui,
        |ui| changed |= widgets::choice(ui, "Sort by", &mut list.order, &ORDERS),
        |ui| {
            let all = app.rows.all.len();
            widgets::hint(
                ui,
                if count == all { format!("{all} in all") } else { format!("{count} of {all}") },
            );
        },
    );
    if app.day.evicted() > 0 {
        widgets::caution(
            ui,
            &format!(
                "A flood of addresses: {} that were heard least are only in the recording",
                app.day.evicted()
            ),
        );
    }
    if changed || !std::ptr::eq(list.sorted_from.as_ptr(), Arc::as_ptr(&app.rows)) {
        list.update(app, changed);
        if list.shown.len() != count {
            ui.ctx().request_repaint();
        }
    }
    if let Some(first) = list.shown.first().filter(|_| widgets::entered(ui, &search)) {
        app.show_row(first.clone());
    }
    if list.shown.is_empty() {
        widgets::hint(
            ui,
            if app.rows.all.is_empty() {
                "Nobody is heard yet. Pilots appear here as soon as a connected radio hears them."
            } else {
                "Nobody matches the search or the filter."
            },
        );
    }
    ui.spacing_mut().item_spacing.y = 0.0;
    let mut area = ScrollArea::vertical().auto_shrink(false);
    if std::mem::replace(&mut list.scrolled_to, app.selected.clone()) != app.selected
        && !list.pointed_at
        && let Some(index) = list.shown.iter().position(|id| Some(id) == app.selected.as_ref())
    {
        area =
            area.vertical_scroll_offset((index as f32 * ROW_HEIGHT - ui.available_height() / 2.0).max(0.0));
    }
    let rows = app.rows.clone();
    let shown = area.show_rows(ui, ROW_HEIGHT, list.shown.len(), |ui, range| {
        for row in list.shown[range].iter().filter_map(|id| rows.get(id)) {
            if show_row(ui, row, app).clicked() {
                app.show_row(row.id().clone());
                list.scrolled_to = app.selected.clone();
            }
        }
    });
    list.pointed_at = ui.rect_contains_pointer(shown.inner_rect);
}

impl List {
    fn update(&mut self, app: &Shared, asked: bool) {
        self.sorted_from = Arc::downgrade(&app.rows);
        let mut rows: Vec<&Row> =
            app.rows.all.iter().filter(|row| !row.hidden && row.matches(self.query.trim())).collect();
        let from = app.live.own_position.unwrap_or_else(|| app.camera.centre());
        let flying = |row: &Row| row.fix.filter(|_| row.is_flying() && !row.is_stale());
        rows.sort_by(|a, b| by_name(&a.label, &b.label));
        match self.order {
            Order::Name => {}
            // Before the launch most are unheard, and must not bury those who ask for something.
            // Nor may those who are safe bury them in the evening.
            Order::Urgency => rows.sort_by_key(|row| {
                let is_unheard = row.said.is_none() && row.place.is_none();
                let is_settled =
                    row.alarm.is_none() && row.state.is_none_or(|state| state >= State::LandedSafe);
                (is_settled, is_unheard, row.urgency())
            }),
            Order::Altitude => rows.sort_by_key(|row| {
                Reverse(flying(row).and_then(|fix| fix.alt_m()).map(|alt_m| alt_m as i32))
            }),
            Order::Climb => {
                rows.sort_by_key(|row| Reverse(flying(row).map(|fix| (fix.climb_ms() * 10.0) as i32)))
            }
            Order::Distance => rows.sort_by_cached_key(|row| {
                row.place.map_or(u32::MAX, |place| from.rough_distance_m(place.position) as u32)
            }),
            Order::Silence => rows.sort_by_key(|row| row.last_heard),
        }
        if asked || !self.pointed_at {
            // Ten times a second, so the strings are used again.
            self.shown.resize_with(rows.len(), PilotId::default);
            self.shown.iter_mut().zip(rows).for_each(|(shown, row)| shown.0.clone_from(&row.id().0));
            return;
        }
        let sorted = rows.iter().map(|row| row.id().clone());
        // Rows do not move under the pointer; newcomers join at the end.
        let mut newcomers: BTreeSet<PilotId> = sorted.clone().collect();
        self.shown.retain(|id| newcomers.remove(id));
        self.shown.extend(sorted.filter(|id| newcomers.contains(id)));
    }
}

/// Ignores case, and puts number 9 before number 10.
pub fn by_name(a: &str, b: &str) -> std::cmp::Ordering {
    let digits = |text: &str| {
        Some(text.bytes().take_while(u8::is_ascii_digit).count())
            .filter(|count| *count > 0)
            .unwrap_or(usize::MAX)
    };
    digits(a).cmp(&digits(b)).then_with(|| {
        a.bytes().map(|byte| byte.to_ascii_lowercase()).cmp(b.bytes().map(|byte| byte.to_ascii_lowercase()))
    })
}

fn show_row(ui: &mut Ui, row: &Row, app: &Shared) -> egui::Response {
    let (palette, units, selected) = (app.palette, app.settings.units, app.is_selected(row));
    let (_, rect) = ui.allocate_space(vec2(ui.available_width(), ROW_HEIGHT));
    let response = ui.interact(rect, Id::unique(("row", row.id())), Sense::click());
    response.widget_info(|| {
        WidgetInfo::selected(Role::Button, true, selected, format!("{}, {}", row.label, row.status()))
    });
    let painter = ui.painter();
    if selected || response.hovered() || response.has_focus() {
        let stroke = if response.has_focus() { Stroke::new(2.0, palette.selection) } else { Stroke::NONE };
        painter.rect(
            rect,
            6,
            if selected { palette.selection_fill } else { palette.raised },
            stroke,
            StrokeKind::Inside,
        );
    }
    let look = Look::of(row, palette);
    app.sprites.paint(
        painter,
        rect.left_center() + vec2(18.0, 0.0),
        Look { size: look.size.min(26.0), ..look },
    );
    let inner = Rect::from_min_max(rect.min + vec2(38.0, 4.0), rect.max - vec2(12.0, 5.0));
    let small = FontId::proportional(style::SMALL);
    let age = row.last_heard.map(|(time, _)| app.at.since(time));
    let right_top = row.motion(units).or_else(|| {
        let (own, place) = (app.live.own_position.filter(|_| app.review.is_none())?, row.place?);
        Some(format!(
            "{} {}",
            units.distance(own.distance_m(place.position)),
            compass_point(own.bearing_deg(place.position))
        ))
    });
    let right_bottom = match (row.place, age) {
        (Some(place), _) if row.position.as_ref().is_some_and(|seen| seen.via.is_none()) => {
            format!("by phone, {} ago", span_words(place.age))
        }
        (Some(place), Some(age)) if place.stale && place.age > age * 2 => {
            format!("position {} old", span_words(place.age))
        }
        (_, Some(age)) => format!("{} ago", span_words(age)),
        (_, None) => "not heard".to_owned(),
    };
    let age_colour = if row.is_stale() && row.is_flying() { palette.caution } else { palette.secondary };
    let top = painter.text(
        inner.right_top() + vec2(0.0, 1.0),
        Align2::RIGHT_TOP,
        right_top.unwrap_or_default(),
        FontId::proportional(13.0),
        palette.text,
    );
    let bottom =
        painter.text(inner.right_bottom(), Align2::RIGHT_BOTTOM, right_bottom, small.clone(), age_colour);
    let status_colour =
        if row.is_flying() && row.alarm.is_none() { palette.secondary } else { row.colour(palette) };
    for (text, font, colour, beside) in [
        (&row.label[..], FontId::proportional(style::BODY), palette.text, top),
        (&row.status()[..], small, status_colour, bottom),
    ] {
        let mut job = LayoutJob::simple_singleline(text.to_owned(), font, colour);
        job.wrap = egui::text::TextWrapping::truncate_at_width((beside.left() - inner.left() - 6.0).round());
        let galley = painter.layout_job(job);
        painter.galley(egui::pos2(inner.left(), beside.center().y - galley.size().y / 2.0), galley, colour);
    }
    response
}
