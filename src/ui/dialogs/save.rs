//! Asks where to save something. It works where the system has no file dialog too.

use std::path::{Path, PathBuf};

use egui::Ui;

use super::open::{path_row, typed_path};
use super::{Dialog, decide};
use crate::model::Event;
use crate::ui::files::file_name;
use crate::ui::jobs::say;
use crate::ui::{Shared, widgets};

type Write = Box<dyn FnOnce(&Path) -> anyhow::Result<()> + Send>;
/// From a day's files and further events. It gives the files' warnings.
type WriteDay = fn(&[PathBuf], &[Event], &Path) -> anyhow::Result<Vec<String>>;

pub struct Save {
    path: String,
    focused: bool,
    write: Option<Write>,
}

impl Shared {
    /// Proposes `name` with the day's date in front, and runs `write` on a thread.
    pub fn save_as(&mut self, name: &str, write: impl FnOnce(&Path) -> anyhow::Result<()> + Send + 'static) {
        let folder = directories::UserDirs::new()
            .map(|dirs| dirs.document_dir().unwrap_or(dirs.home_dir()).to_owned())
            .unwrap_or_default();
        let path = folder.join(format!("{}-{name}", self.local(self.at, "%Y-%m-%d")));
        self.dialog = Some(Dialog::Save(Save {
            path: path.display().to_string(),
            focused: false,
            write: Some(Box::new(write)),
        }));
    }

    /// As [`Self::save_as`], from the files of the day on screen and the edits that they lack.
    pub fn save_day(&mut self, name: &str, write: WriteDay) {
        let files = self.day_files();
        if files.is_empty() {
            return self.notify("There is no recording of this day to save");
        }
        let edits = self.review.as_ref().map(|review| review.unsaved.clone()).unwrap_or_default();
        self.save_as(name, move |path| {
            crate::runtime::output::protect(&files, path)?;
            write(&files, &edits, path).map(drop)
        });
    }
}

pub fn show(ui: &mut Ui, state: &mut Save, app: &mut Shared) -> bool {
    let (browse, entered) =
        path_row(ui, "File to save", "The file's path", &mut state.path, &mut state.focused);
    let path = typed_path(&state.path);
    if browse {
        let name = file_name(&path);
        app.spawn("Choosing a file", move |_| {
            let chosen = rfd::FileDialog::new().set_file_name(name).save_file();
            Ok(Box::new(move |app| {
                if let (Some(Dialog::Save(state)), Some(chosen)) = (&mut app.dialog, chosen) {
                    state.path = chosen.display().to_string();
                }
            }))
        });
    }
    let has_folder = path.parent().is_some_and(|folder| folder.is_dir() || folder == Path::new(""));
    if path.is_file() {
        widgets::caution(ui, "A file of this name exists, and will be replaced");
    } else if !has_folder {
        widgets::caution(ui, "There is no such folder");
    }
    let button = widgets::main_button(if path.is_file() { "Replace file" } else { "Save file" }, app.palette);
    let can_save = has_folder && path != Path::new("-");
    // Replacing a file takes the button.
    let decision =
        decide(ui, button, can_save, "Cancel").or((entered && can_save && !path.is_file()).then_some(true));
    state.focused &= !entered;
    if let Some(write) = state.write.take_if(|_| decision == Some(true)) {
        app.spawn("Saving", move |_| write(&path).map(|()| say(format!("Saved {}", path.display()))));
    }
    decision.is_none()
}
