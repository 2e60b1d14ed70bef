//! Tasks, waypoints and pilot lists that are opened or dropped.

use std::path::Path;

use super::Desk;
use super::controls::counted;
use super::dialogs::{Dialog, RosterImport, TaskImport};
use crate::field::Edit;
use crate::formats::recognise::{self, Kind};
use crate::formats::roster::Sheet;
use crate::formats::text::{self, FormatError};
use crate::formats::{tasks, waypoints};
use crate::model::Author;
use crate::runtime::setup::Setup;
use crate::ui::Shared;
use crate::ui::files::file_name;

impl Desk {
    /// Imports a file, or shows its preview. On an error nothing changes.
    pub fn open_file(&mut self, path: &Path, app: &mut Shared) {
        if let Err(error) = text::read_file(path).and_then(|bytes| self.import(&bytes, app)) {
            app.complain(format!("{}: {error}", file_name(path)));
        }
    }

    /// Applies `--task`, `--roster` and `--tolerance`.
    pub fn set_up(setup: &Setup, app: &mut Shared) {
        match setup.edits(&app.day, app.edit_time()) {
            Ok(parsed) => {
                for edit in parsed.data {
                    if let Edit::Task { task: Some(task), .. } = &edit
                        && !app.rows.has_places()
                    {
                        app.camera.fit(task.turnpoints.iter().map(|point| point.waypoint.position));
                    }
                    app.edit_as(Author::CommandLine, edit);
                }
                if !parsed.warnings.is_empty() {
                    app.desk.queue(Dialog::Warnings("Imported with warnings".to_owned(), parsed.warnings));
                }
            }
            Err(error) => app.complain(format!("{error:#}")),
        }
    }

    pub(super) fn import(&mut self, bytes: &[u8], app: &mut Shared) -> Result<(), FormatError> {
        match recognise::kind(bytes) {
            Ok(Kind::Waypoints) => self.import_waypoints(bytes, app)?,
            Ok(Kind::Task) => {
                let offered = tasks::read_all(bytes)?;
                if tasks::come_with_waypoints(bytes) {
                    self.import_waypoints(bytes, app)?;
                }
                TaskImport::offer(offered, self, app);
            }
            Ok(Kind::Competition) => {
                self.queue(Dialog::RosterImport(RosterImport::new(Sheet::read(bytes)?)));
                match tasks::read_all(bytes) {
                    Ok(tasks) => self.queue(Dialog::TaskImport(TaskImport::new(tasks))),
                    Err(fault) if fault.message == tasks::NO_TASK => {}
                    Err(fault) => self.report(app, "No task loaded".to_owned(), vec![fault.to_string()]),
                }
            }
            Ok(Kind::Roster) => self.queue(Dialog::RosterImport(RosterImport::new(Sheet::read(bytes)?))),
            _ => return Err(recognise::mismatch(bytes, "a task, a waypoint list or a pilot list")),
        }
        Ok(())
    }

    /// Several files can be dropped at once, and each waits for its turn.
    pub(super) fn queue(&mut self, dialog: Dialog) {
        self.dialog.take_if(|open| matches!(open, Dialog::Card(_)));
        self.queued.push_back(dialog);
    }

    fn import_waypoints(&mut self, bytes: &[u8], app: &mut Shared) -> Result<(), FormatError> {
        let parsed = waypoints::read(bytes)?;
        let what = format!("{} loaded", counted(parsed.data.len(), "waypoint"));
        if app.day.competition().course().is_none() {
            app.camera.fit(parsed.data.iter().map(|place| place.position));
        }
        app.edit(Edit::Waypoints(parsed.data));
        self.report(app, what, parsed.warnings);
        Ok(())
    }

    /// Says what was imported; what was skipped or guessed stays up until it has been read.
    pub(super) fn report(&mut self, app: &mut Shared, what: String, warnings: Vec<String>) {
        if warnings.is_empty() { app.notify(what) } else { self.queue(Dialog::Warnings(what, warnings)) }
    }
}
