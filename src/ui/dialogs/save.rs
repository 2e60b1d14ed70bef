//! Asks where to save something.

use std::path::{Path, PathBuf};

use egui::Ui;

use super::path_field::{Asked, PathField};
use super::{Dialog, decide};
use crate::model::Event;
use crate::runtime::{diagnostics, opening, output};
use crate::ui::action::{Actions, Saving, say_when_done};
use crate::ui::kit::widgets;
use crate::ui::shown::Shown;
use crate::words::say;

/// From a day's files and further events. It gives the files' warnings.
type WriteDay = fn(&[PathBuf], &[Event], &Path) -> anyhow::Result<Vec<String>>;

pub struct Save {
    field: PathField,
    saving: Option<Saving>,
}

impl Save {
    pub fn new(saving: Saving, shown: &Shown) -> Self {
        let folder = directories::UserDirs::new()
            .map(|dirs| dirs.document_dir().unwrap_or(dirs.home_dir()).to_owned())
            .unwrap_or_default();
        let path = folder.join(format!("{}-{}", shown.local(shown.at, "%Y-%m-%d"), saving.name));
        Self { field: PathField::holding(path), saving: Some(saving) }
    }

    pub fn capture(shown: &Shown, out: &mut Actions) -> Option<Self> {
        Self::of_day("capture.log.gz", |files, _, path| opening::write_capture(files, path), shown, out)
    }

    pub fn day(shown: &Shown, out: &mut Actions) -> Option<Self> {
        Self::of_day("day.fanetday", opening::write_day, shown, out)
    }

    pub fn diagnostics(shown: &Shown) -> Self {
        let (data_dir, settings, graphics) =
            (shown.data_dir.clone(), shown.settings.clone(), shown.graphics.clone());
        let write = move |path: &Path| diagnostics::save(path, &data_dir, &settings, graphics.as_deref());
        Self::new(Saving::new("diagnostics.txt", write), shown)
    }

    /// From the files of the day on screen, and the edits that they lack.
    fn of_day(name: &str, write: WriteDay, shown: &Shown, out: &mut Actions) -> Option<Self> {
        let files = shown.day_files();
        if files.is_empty() {
            out.notify(say!("save-no-recording"));
            return None;
        }
        let edits = shown.review.as_ref().map(|review| review.unsaved.clone()).unwrap_or_default();
        let saving = Saving::new(name, move |path| {
            output::protect(&files, path)?;
            write(&files, &edits, path).map(drop)
        });
        Some(Self::new(saving, shown))
    }
}

impl Dialog for Save {
    fn title(&self) -> String {
        say!("save-title")
    }

    fn width(&self) -> f32 {
        520.0
    }

    fn show(&mut self, ui: &mut Ui, shown: &Shown, out: &mut Actions) -> bool {
        let asked = self.field.show(ui, &say!("save-field"), &say!("save-field-hint"));
        let (path, entered) = (self.field.path(), matches!(asked, Asked::Enter));
        if let Asked::Browse(back) = asked {
            let name = opening::file_name(&path);
            out.spawn(say!("path-choosing"), move |_| {
                let chosen = rfd::FileDialog::new().set_file_name(name).save_file();
                Ok(Box::new(move |_, _| _ = chosen.map(|chosen| back.try_send(chosen))))
            });
        }
        let has_folder = path.parent().is_some_and(|folder| folder.is_dir() || folder == Path::new(""));
        let replaces = path.is_file();
        if replaces {
            widgets::caution(ui, &say!("save-exists"));
        } else if !has_folder {
            widgets::caution(ui, &say!("save-no-folder"));
        }
        let verb = if replaces { say!("save-replace") } else { say!("save-button") };
        let can_save = has_folder && path != Path::new("-");
        // Replacing a file takes the button.
        let decision =
            decide(ui, widgets::main_button(&verb, shown.palette), can_save, &say!("dialog-cancel"))
                .or((entered && can_save && !replaces).then_some(true));
        if let Some(saving) = self.saving.take_if(|_| decision == Some(true)) {
            out.spawn(say!("save-saving"), move |_| {
                (saving.write)(&path)?;
                Ok(say_when_done(say!("save-saved", path = path.display().to_string())))
            });
        }
        decision.is_none()
    }
}
