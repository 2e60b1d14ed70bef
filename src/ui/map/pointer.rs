//! Pointing at symbols, clicking them, and the pop-ups that follow.

use egui::{CursorIcon, Id, Popup, PopupCloseBehavior, Pos2, Rect, ScrollArea, Ui, vec2};

use super::markers::{Drawn, Kind, Markers};
use super::names::label_id;
use super::piles::PILE_RADIUS;
use crate::geo::LatLon;
use crate::model::roster::PilotId;
use crate::ui::action::Actions;
use crate::ui::canvas::MapFrame;
use crate::ui::kit::{style, widgets};
use crate::ui::menus;
use crate::ui::shown::Shown;
use crate::words::say;

/// Marks closer than this cannot be told apart by a click.
const ON_TOP_OF_EACH_OTHER: f32 = 5.0;

enum Subject {
    Row(PilotId),
    Place(LatLon),
}

#[derive(Default)]
pub(super) struct Pointer {
    /// Where a pile was clicked, and who is in it.
    pile: (Pos2, Vec<PilotId>),
    right_clicked: Option<Subject>,
}

fn pile_id() -> Id {
    Id::unique("map-pile")
}

impl Pointer {
    /// Returns who is under the pointer, as an index into the rows. So is each of the vehicles' `tags`.
    pub fn handle(
        &mut self,
        map: &mut MapFrame,
        markers: &Markers,
        tags: &[(Rect, usize)],
        shown: &Shown,
        out: &mut Actions,
    ) -> Option<usize> {
        let pointer = map.response.interact_pointer_pos().or(map.response.hover_pos());
        let pointer = pointer.filter(|_| !map.response.dragged())?;
        let under = under(pointer, map, markers, tags);
        if map.response.secondary_clicked() {
            let place = map.perspective.is_none().then(|| Subject::Place(map.view.position(pointer)));
            self.right_clicked = under.first().map(|drawn| Subject::Row(drawn.row.id().clone())).or(place);
        }
        let first = under.first()?;
        if shown.ctx.output(|output| output.cursor_icon == CursorIcon::Default) {
            shown.ctx.set_cursor_icon(CursorIcon::PointingHand);
        }
        match (map.click.take(), &under[..]) {
            (Some(_), [only]) => out.select(only.row.id().clone()),
            (Some(click), _) => {
                self.pile = (click, under.iter().map(|drawn| drawn.row.id().clone()).collect());
                Popup::open_id(&shown.ctx, pile_id());
            }
            (None, _) => {}
        }
        Some(first.index)
    }

    pub fn show_pop_ups(&mut self, ui: &Ui, map: &MapFrame, shown: &Shown, out: &mut Actions) {
        if let Some(subject) = &self.right_clicked {
            map.response.context_menu(|ui| match subject {
                Subject::Row(id) => {
                    shown.rows.get(id).into_iter().for_each(|row| menus::for_row(ui, row, shown, out))
                }
                Subject::Place(position) => menus::for_place(ui, *position, shown, out),
            });
        }
        if !Popup::is_id_open(ui.ctx(), pile_id()) {
            return;
        }
        if map.response.dragged() {
            return Popup::close_id(ui.ctx(), pile_id());
        }
        let (at, members) = &self.pile;
        let list = Popup::new(pile_id(), ui.ctx().clone(), *at + vec2(10.0, 10.0), ui.layer_id());
        list.open_memory(None).close_behavior(PopupCloseBehavior::CloseOnClickOutside).show(|ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            widgets::hint(ui, say!("map-pile", count = members.len()));
            let scroll = ScrollArea::vertical().max_height(300.0).min_scrolled_height(300.0);
            scroll.show_rows(ui, style::TARGET_HEIGHT, members.len(), |ui, range| {
                for row in members[range].iter().filter_map(|id| shown.rows.get(id)) {
                    let how = row.motion(shown.settings.units).unwrap_or_else(|| row.status());
                    if widgets::menu_item(ui, &format!("{}  ·  {how}", row.label)).clicked() {
                        out.select(row.id().clone());
                        Popup::close_id(ui.ctx(), pile_id());
                    }
                }
            });
        });
    }
}

/// The one that is meant or, where that cannot be told, all who may be; the most urgent first.
fn under<'a>(pointer: Pos2, map: &MapFrame, markers: &'a Markers, tags: &[(Rect, usize)]) -> Vec<Drawn<'a>> {
    let around = |middle: Pos2, radius: f32| {
        markers.drawn().filter(move |drawn| drawn.at.distance_sq(middle) <= radius * radius)
    };
    if let Some((_, index)) = tags.iter().find(|(tag, _)| tag.contains(pointer)) {
        return markers.notable().filter(|drawn| drawn.index == *index).collect();
    }
    if let Some(placed) = map.labels.placed.iter().find(|placed| placed.rect.contains(pointer)) {
        let (anchor, radius) = (placed.label.anchor, placed.label.radius);
        let members: Vec<Drawn> =
            match around(anchor, PILE_RADIUS).find(|drawn| label_id(drawn.row) == placed.label.id) {
                Some(named) => vec![named],
                None => around(anchor, radius.min(2.0 * PILE_RADIUS))
                    .filter(|drawn| drawn.kind == Kind::Ground)
                    .collect(),
            };
        if !members.is_empty() {
            return members;
        }
    }
    let Some(nearest) = around(pointer, PILE_RADIUS)
        .min_by(|a, b| a.at.distance_sq(pointer).total_cmp(&b.at.distance_sq(pointer)))
    else {
        return Vec::new();
    };
    // On the ground a click lists the pile; and an alarm is never passed over for a neighbour.
    let is_rival = |drawn: &Drawn| {
        drawn.at.distance(nearest.at) <= ON_TOP_OF_EACH_OTHER
            || drawn.kind == Kind::Alarm
            || drawn.kind == Kind::Ground && nearest.kind == Kind::Ground
    };
    around(nearest.at, PILE_RADIUS).filter(is_rival).collect()
}
