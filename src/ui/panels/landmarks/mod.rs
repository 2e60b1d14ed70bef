//! The landmarks page: this station's broadcasts, those on the air, and the editor.

mod editor;
mod form;
mod lists;
mod wind;

use egui::Ui;

use crate::field::landmarks::draft::Draft;
use crate::model::EventId;
use crate::ui::action::{Actions, Gesture, Look, Sketch};
use crate::ui::kit::numbers::Unsettled;
use crate::ui::kit::widgets;
use crate::ui::shown::{Page, Shown};
use crate::words::say;
use editor::Editor;

#[derive(Default)]
pub struct Landmarks {
    editor: Option<Editor>,
    /// The broadcast whose withdrawal is being confirmed.
    withdrawing: Option<EventId>,
    wind_speed: Unsettled,
}

impl Landmarks {
    pub fn show(&mut self, ui: &mut Ui, shown: &Shown, out: &mut Actions) {
        if let Some(editor) = &mut self.editor {
            if !form::show(ui, editor, shown, out) {
                self.editor = None;
            }
            return;
        }
        if widgets::primary(ui, true, &say!("landmarks-draw")).clicked() {
            self.draw(Draft::default(), None, out);
        }
        widgets::scrolled(ui, "landmarks", |ui| {
            let winds = shown.day.winds(shown.at);
            lists::own(ui, &mut self.withdrawing, shown, out);
            lists::heard(ui, &winds, shown, out);
            wind::show(ui, &winds, &mut self.wind_speed, shown, out);
        });
    }

    pub fn draw(&mut self, draft: Draft, replaces: Option<EventId>, out: &mut Actions) {
        match &self.editor {
            Some(editor) if !editor.draft.points.is_empty() => out.complain(say!("landmarks-finish-first")),
            _ => self.editor = Some(Editor::new(draft, replaces)),
        }
        out.look(Look::In3d(false));
        out.page(Page::Landmarks);
    }

    pub fn sketch(&mut self) -> Sketch {
        self.editor.as_mut().map(Editor::sketch).unwrap_or_default()
    }

    pub fn take(&mut self, gesture: &Gesture, shown: &Shown) {
        if let Some(editor) = &mut self.editor {
            editor.take(gesture, &shown.terrain);
        }
    }
}
