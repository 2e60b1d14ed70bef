//! The keyboard. Plain keys rest while a text field has the focus.

use egui::{Context, Key, Popup};

use super::App;
use crate::ui::action::{Action, Actions, NamedAction};
use crate::ui::shown::{Crew, Page};

/// egui has acted on Esc before a frame begins, so this is how the last frame ended.
#[derive(Default)]
pub(super) struct Keys {
    had_popup: bool,
    was_typing: bool,
}

impl Keys {
    pub fn remember(&mut self, ctx: &Context) {
        *self = Self {
            had_popup: ctx.any_popup_open() || Popup::is_any_open(ctx),
            was_typing: ctx.text_edit_focused(),
        };
    }
}

impl App {
    pub(super) fn handle_keys(&mut self) {
        let (ctx, mut out) = (self.shown.ctx.clone(), Actions::default());
        if ctx.input(|input| input.events.is_empty()) {
            return;
        }
        let typing = ctx.text_edit_focused();
        for action in NamedAction::all() {
            let Some(shortcut) = action.shortcut().filter(|shortcut| !typing || shortcut.modifiers.any())
            else {
                continue;
            };
            if ctx.input_mut(|input| input.consume_shortcut(&shortcut)) {
                // The key's character must not land in a field that the action opens.
                ctx.input_mut(|input| input.events.retain(|event| !matches!(event, egui::Event::Text(_))));
                action.run(&self.shown, &mut out);
            }
        }
        if ctx.input(|input| input.key_pressed(Key::Escape)) {
            self.escape(&mut out);
        }
        if ctx.memory(|memory| memory.focused().is_none()) {
            self.parts.map.handle_keys(&self.shown);
        }
        self.carry_out(out);
    }

    /// Closes the topmost thing, and only that.
    fn escape(&mut self, out: &mut Actions) {
        let shown = &self.shown;
        if self.keys.had_popup || self.parts.dialogs.close() || self.keys.was_typing {
            return;
        }
        if self.pin.is_some() {
            out.push(Action::Pin(None));
        } else if shown.selected.is_some() {
            out.push(Action::Select(None));
        } else if shown.page.is_some_and(|page| !matches!(page, Page::Landmarks | Page::Task)) {
            // Those two may hold a drawing.
            out.push(Action::Page(None));
        } else if !self.parts.column.list.clear_search() {
            out.push(Action::ShowCrew(Crew::Everyone));
        }
    }
}
