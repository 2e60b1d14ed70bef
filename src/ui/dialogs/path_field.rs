//! A field for a path, beside a Browse button. It works where the system has no file dialog too.

use std::path::PathBuf;
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};

use egui::Ui;
use egui_material_icons::icons::ICON_FOLDER_OPEN;

use crate::ui::kit::widgets;
use crate::words::say;

#[derive(Default)]
pub(super) struct PathField {
    text: String,
    focused: bool,
    browsed: Option<Receiver<PathBuf>>,
}

pub(super) enum Asked {
    Nothing,
    Enter,
    /// With the way back to the field.
    Browse(SyncSender<PathBuf>),
}

impl PathField {
    pub fn holding(path: PathBuf) -> Self {
        Self { text: path.display().to_string(), ..Self::default() }
    }

    pub fn is_empty(&self) -> bool {
        self.text.trim().is_empty()
    }

    /// File managers put quotes round a copied path, and people type `~`.
    pub fn path(&self) -> PathBuf {
        let text = self.text.trim().trim_matches(['"', '\'']);
        text.strip_prefix("~/")
            .and_then(|rest| Some(std::env::home_dir()?.join(rest)))
            .unwrap_or_else(|| text.into())
    }

    pub fn show(&mut self, ui: &mut Ui, name: &str, hint: &str) -> Asked {
        if let Some(path) = self.browsed.as_ref().and_then(|browsed| browsed.try_recv().ok()) {
            *self = Self::holding(path);
        }
        let (mut browse, mut entered) = (false, false);
        widgets::split_row(
            ui,
            |ui| browse = widgets::button(ui, ICON_FOLDER_OPEN, &say!("path-browse")).clicked(),
            |ui| {
                let field = widgets::field(ui, name, hint, &mut self.text);
                widgets::focus_once(ui, &field, &mut self.focused);
                entered = widgets::entered(ui, &field);
            },
        );
        // A path that was refused can be put right at once.
        self.focused &= !entered;
        if browse {
            let (back, browsed) = sync_channel(1);
            self.browsed = Some(browsed);
            return Asked::Browse(back);
        }
        if entered { Asked::Enter } else { Asked::Nothing }
    }
}
