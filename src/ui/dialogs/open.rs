//! Opens a file or an earlier day, or merges another laptop's day into today.

use std::path::PathBuf;
use std::sync::{Arc, OnceLock};

use egui::Ui;
use egui_material_icons::icons::ICON_FOLDER_OPEN;

use super::Dialog;
use crate::formats::recognise::Kind;
use crate::journal::DayFile;
use crate::runtime::earlier;
use crate::ui::Shared;
use crate::ui::widgets::{self, Named};

pub struct Open {
    path: String,
    days: Vec<DayFile>,
    /// By the day's name, once they have been read.
    summaries: Arc<OnceLock<Vec<(String, String)>>>,
    focused: bool,
    /// The last path looked at, and whether it holds a day.
    checked: (PathBuf, bool),
}

impl Open {
    pub fn new(app: &Shared) -> Self {
        let days = earlier::list(&app.data_dir, app.console.journal().as_deref());
        let (summaries, files, today, ctx) =
            (Arc::new(OnceLock::new()), days.clone(), app.live.day.clone(), app.ctx.clone());
        let wanted = Arc::downgrade(&summaries);
        // Without a thread, the days are listed by their sizes.
        let _ = std::thread::Builder::new().name("earlier days".into()).spawn(move || {
            let lines = earlier::summaries(&files, &today, || wanted.strong_count() > 0);
            let _ = wanted.upgrade().map(|summaries| summaries.set(lines));
            ctx.request_repaint();
        });
        Self { path: String::new(), days, summaries, focused: false, checked: Default::default() }
    }
}

/// File managers put quotes round a copied path, and people type `~`.
pub fn typed_path(text: &str) -> PathBuf {
    let text = text.trim().trim_matches(['"', '\'']);
    text.strip_prefix("~/")
        .and_then(|rest| Some(std::env::home_dir()?.join(rest)))
        .unwrap_or_else(|| text.into())
}

/// A field for a path beside a Browse button. Says whether that was clicked, and whether Enter was pressed.
pub fn path_row(ui: &mut Ui, name: &str, hint: &str, path: &mut String, focused: &mut bool) -> (bool, bool) {
    let (mut browse, mut entered) = (false, false);
    widgets::split_row(
        ui,
        |ui| browse = widgets::button(ui, ICON_FOLDER_OPEN, "Browse…").clicked(),
        |ui| {
            let field = widgets::field(ui, name, hint, path);
            widgets::focus_once(ui, &field, focused);
            entered = widgets::entered(ui, &field);
        },
    );
    (browse, entered)
}

pub fn show(ui: &mut Ui, state: &mut Open, app: &mut Shared) -> bool {
    widgets::hint(
        ui,
        "A capture, day, track, task, pilot list, airspace or map. You can also drop files on the window.",
    );
    let (browse, mut open) =
        path_row(ui, "File to open", "Type or paste a file's path", &mut state.path, &mut state.focused);
    if browse {
        app.spawn("Choosing a file", |_| {
            let chosen = rfd::FileDialog::new().pick_files().unwrap_or_default();
            Ok(Box::new(move |app| match (&mut app.dialog, &chosen[..]) {
                (Some(Dialog::Open(state)), [one]) => state.path = one.display().to_string(),
                (_, []) => app.notify(
                    "No file was chosen. If no dialog appeared, type the path or drop the file on the window",
                ),
                _ => app.open_files(chosen),
            }))
        });
    }
    let (path, mut merge) = (typed_path(&state.path), false);
    let exists = path.is_file();
    if open && !exists {
        state.focused = false;
    }
    if state.checked.0 != path {
        let is_day = exists && matches!(crate::ui::files::kind_of(&path), Ok(Kind::Capture | Kind::Journal));
        state.checked = (path.clone(), is_day);
    }
    if !exists && !state.path.trim().is_empty() {
        widgets::hint(ui, "There is no file of that name");
    }
    ui.horizontal(|ui| {
        open = widgets::primary(ui, exists, "Open file").clicked() || open && exists;
        merge = state.checked.1
            && app.console.journal().is_some()
            && ui
                .button("Merge into today")
                .on_hover_text(
                    "Adds what another laptop heard to today's record, for good. Nothing is doubled.",
                )
                .clicked();
    });
    if merge {
        app.go_live();
        app.merge_files(vec![path]);
    } else if open {
        app.open_files(vec![path]);
    }
    widgets::section(ui, "Earlier days");
    if state.days.is_empty() {
        widgets::hint(ui, "Each day that a radio is connected is kept, and appears here");
    }
    for day in &state.days {
        let summary = state.summaries.get().and_then(|all| all.iter().find(|(name, _)| *name == day.name));
        let about =
            summary.map_or_else(|| format!("{:.1} MB", day.bytes as f64 / 1e6), |(_, line)| line.clone());
        let button = egui::Button::new(&day.name)
            .right_text(&about)
            .truncate()
            .min_size([ui.available_width(), 0.0].into());
        if ui.add(button).named(&format!("{}, {about}", day.name)).clicked() {
            app.open_day(vec![day.path.clone()], |_| {});
            open = true;
        }
    }
    !(open || merge)
}
