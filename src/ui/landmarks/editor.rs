//! Drawing a landmark on the map.

use egui::{Align2, CursorIcon, Rect, Sense, Stroke, Ui, Vec2};

use crate::engine::Command;
use crate::fanet::Landmark;
use crate::field::airspace::ZoneRef;
use crate::field::landmarks::draft::Draft;
use crate::field::landmarks::fit::{self, Fitted};
use crate::geo::{Ground, LatLon};
use crate::model::EventId;
use crate::model::broadcast::BroadcastChange;
use crate::ui::map::MapFrame;
use crate::ui::panels::Tab;
use crate::ui::widgets::Named;
use crate::ui::{Shared, style};

/// An imported outline has too many points to move one by one.
pub(super) const MAX_HANDLES: usize = 120;

pub struct Editor {
    pub draft: Draft,
    /// The broadcast that this one is an edit of.
    pub replaces: Option<EventId>,
    pub confirming_discard: bool,
    /// A draft, and what fitting made of it.
    fitted: (Draft, Result<Fitted, String>),
}

impl Editor {
    pub fn new(draft: Draft, replaces: Option<EventId>) -> Self {
        Self { fitted: (draft.clone(), draft.fit()), draft, replaces, confirming_discard: false }
    }

    pub fn fitted(&mut self) -> &Result<Fitted, String> {
        if self.fitted.0 != self.draft {
            self.fitted = (self.draft.clone(), self.draft.fit());
        }
        &self.fitted.1
    }

    /// What instruments will get, each piece with its label; while nothing can be sent, what has been drawn.
    pub(super) fn preview(&self) -> Vec<(Landmark, Option<String>)> {
        let (draft, fitted) = &self.fitted;
        let pieces = fitted.as_ref().map_or_else(
            |_| vec![draft.landmark()],
            |fitted| fitted.landmarks().take(fitted.pieces).collect(),
        );
        let mut label = Some(draft.label.trim().to_owned()).filter(|label| !label.is_empty());
        pieces.into_iter().map(|piece| (piece, label.take())).collect()
    }
}

impl Shared {
    /// The editor takes the map's clicks only while it is in sight.
    pub fn open_editor(&self) -> Option<&Editor> {
        self.editor.as_ref().filter(|_| self.settings.view.side_open && self.tab == Tab::Landmarks)
    }

    pub fn edit_landmark(&mut self, draft: Draft, replaces: Option<EventId>) {
        match &self.editor {
            Some(editor) if !editor.draft.points.is_empty() => {
                self.complain("Finish or cancel the landmark that you are drawing first")
            }
            _ => self.editor = Some(Editor::new(draft, replaces)),
        }
        self.camera.tilt = None;
        self.open_tab(Tab::Landmarks);
    }

    /// Of several outlines, the one `over` a place.
    pub fn edit_zone_as_landmark(&mut self, zone: &ZoneRef, over: Option<LatLon>) {
        const LABEL_BYTES: usize = 40;
        let clicked =
            zone.outlines.iter().find(|outline| over.is_some_and(|position| outline.ring.contains(position)));
        let Some(outline) = clicked.or(zone.outlines.first()) else { return };
        if zone.outlines.len() > 1 {
            self.complain(
                "This zone has several outlines, and one is taken. Click each on the map to send the others.",
            );
        }
        self.camera.fit(outline.ring.points().iter().copied());
        let shape =
            fit::shape_of_zone(zone, outline, self.day.airspace().qnh_hpa(self.at), self.base_map.terrain());
        let layer = if self.day.airspace().watches(zone.category) {
            Landmark::LAYER_KEEP_OUT
        } else {
            Landmark::LAYER_WARNING
        };
        self.edit_landmark(
            Draft::of(&shape, &zone.name[..zone.name.floor_char_boundary(LABEL_BYTES)], layer),
            None,
        );
    }

    pub(super) fn add_draft_point(&mut self, at: LatLon) {
        if let Some(editor) = &mut self.editor {
            editor.draft.add_point(at, self.base_map.terrain().height_m(at));
            self.ctx.request_repaint();
        }
    }

    pub(super) fn broadcast_draft(&mut self) {
        let Some(mut editor) = self.editor.take() else { return };
        let Ok(fitted) = editor.fitted().clone() else { return };
        self.send(Command::Broadcast(editor.draft.broadcast(&fitted)));
        if let Some(broadcast) = editor.replaces {
            self.send(Command::Broadcast(BroadcastChange::Withdrawn { broadcast }));
        }
        self.settings.view.landmarks = true;
    }
}

/// Adds a point for a click on the map.
pub fn handle_click(map: &mut MapFrame, app: &mut Shared) {
    if app.open_editor().is_none() {
        return;
    }
    if map.response.hovered() && !map.response.dragged() {
        app.ctx.set_cursor_icon(CursorIcon::Crosshair);
    }
    if let Some(click) = map.click.take() {
        app.add_draft_point(map.view.position(click));
    }
}

/// A handle on each point: drag it, or remove it with the right button.
pub fn show_handles(ui: &Ui, map: &MapFrame, app: &mut Shared) {
    let is_open = app.open_editor().is_some();
    let Some(points) = app
        .editor
        .as_mut()
        .map(|editor| &mut editor.draft.points)
        .filter(|points| is_open && points.len() <= MAX_HANDLES)
    else {
        return;
    };
    let mut number = 0;
    points.retain_mut(|point| {
        number += 1;
        let Some(at) = map.view.visible(point.at, 0.0) else { return true };
        let handle = ui.interact(
            Rect::from_center_size(at, Vec2::splat(20.0)),
            ui.scope_id().with(("landmark point", number)),
            Sense::click_and_drag(),
        );
        let handle = handle.named(&format!("Point {number}")).on_hover_cursor(CursorIcon::Grab);
        if let Some(pointer) = handle.interact_pointer_pos().filter(|_| handle.dragged()) {
            point.at = map.view.position(map.view.rect.shrink(1.0).clamp(pointer));
        }
        map.painter.circle(at, 9.0, app.palette.selection, Stroke::new(2.0, app.palette.surface));
        map.painter.text(at, Align2::CENTER_CENTER, number, style::bold(11.0), app.palette.surface);
        !handle.secondary_clicked()
    });
}
