//! Opens whatever is named, chosen or dropped, by its content.

use std::collections::VecDeque;
use std::path::PathBuf;

use super::App;
use crate::engine::INSPECTOR_LINES;
use crate::field::Edit;
use crate::formats::recognise::Kind;
use crate::model::{Author, Body, Event, Log};
use crate::runtime::Told;
use crate::runtime::opening::{Opened, file_name, kind_of};
use crate::runtime::setup::Setup;
use crate::tiles::{MapChoice, Source, TerrainChoice};
use crate::ui::action::{Action, Actions, Form, Look};
use crate::ui::dialogs::importing;
use crate::ui::shown::Review;
use crate::ui::zones;
use crate::words::say;

impl App {
    /// Days open first, so that a task or an airspace named with one applies to it.
    pub(super) fn open_files_then(
        &mut self,
        paths: Vec<PathBuf>,
        then: impl FnOnce(&mut Self) + Send + 'static,
    ) {
        let (mut days, mut others) = (Vec::new(), Vec::new());
        for path in paths {
            match kind_of(&path) {
                Ok(Kind::Capture | Kind::Journal | Kind::Igc) => days.push(path),
                Ok(kind) => others.push((std::path::absolute(&path).unwrap_or(path), kind)),
                Err(error) => self.complain(&format!("{}: {error}", file_name(&path))),
            }
        }
        let import_others = move |app: &mut Self| {
            then(app);
            others.into_iter().for_each(|(path, kind)| app.import(path, kind));
        };
        if days.is_empty() { import_others(self) } else { self.open_day(days, import_others) }
    }

    /// Applies `--task`, `--roster` and `--tolerance`.
    pub(super) fn set_up(&mut self, setup: &Setup) {
        self.refresh();
        let parsed = match setup.edits(&self.shown.day, self.shown.edit_time()) {
            Ok(parsed) => parsed,
            Err(error) => return self.complain(&format!("{error:#}")),
        };
        for edit in parsed.data {
            if let Edit::Task { task: Some(task), .. } = &edit
                && !self.shown.rows.has_places()
            {
                self.act(Action::Look(Look::Fit(
                    task.turnpoints.iter().map(|point| point.waypoint.position).collect(),
                )));
            }
            self.edit(Author::CommandLine, edit);
        }
        if !parsed.warnings.is_empty() {
            self.act(Action::Queue(Form::Told(Told {
                headline: say!("app-imported-with-warnings"),
                details: parsed.warnings,
            })));
        }
    }

    fn import(&mut self, path: PathBuf, kind: Kind) {
        self.refresh();
        let mut out = Actions::default();
        match kind {
            Kind::Task | Kind::Waypoints | Kind::Roster | Kind::Competition => {
                importing::open_file(&path, &self.shown, &mut out)
            }
            // A file that cannot be used leaves the map as it is.
            Kind::Map => match Source::local(&path) {
                Ok(_) => self.shown.settings.maps.choose(MapChoice::File(path)),
                Err(error) => out.complain(error.to_string()),
            },
            Kind::Airspace => zones::import(path, &mut out),
            Kind::Terrain => self.shown.settings.maps.terrain = TerrainChoice::Path(path),
            _ => out.complain(say!("app-cannot-open", file = file_name(&path))),
        }
        self.carry_out(out);
    }

    fn open_day(&mut self, paths: Vec<PathBuf>, then: impl FnOnce(&mut Self) + Send + 'static) {
        let name = match &paths[..] {
            [one] => file_name(one),
            many => say!("app-files", count = many.len()),
        };
        let is_today = |path: &PathBuf| {
            self.console.journal().is_some_and(|today| today.canonicalize().ok() == path.canonicalize().ok())
        };
        if matches!(&paths[..], [one] if is_today(one)) {
            self.go_live();
            return then(self);
        }
        let blank = self.shown.settings.blank_day();
        self.spawn(say!("app-opening", file = name.as_str()), move |control| {
            let (mut last, mut count) = (VecDeque::<Event>::new(), 0.0f32);
            let Opened { day, warnings } = Opened::open(&paths, blank, |event| {
                last.push_back(event.clone());
                last.drain(..last.len().saturating_sub(INSPECTOR_LINES));
                // The length is not known ahead, so the bar slows as it fills.
                count += 1.0;
                control.set_progress(1.0 - 1.0 / (1.0 + count / 200_000.0));
            })?;
            if control.is_cancelled() {
                return Ok(Box::new(move |app| app.act(Action::Notify(say!("app-not-opened", file = name)))));
            }
            anyhow::ensure!(day.span().is_some(), say!("app-no-frames", file = name));
            let mut recent = Log::default();
            last.make_contiguous().sort_by_key(|event| day.time_of(event));
            for event in last {
                if let (time, Body::Heard(reception)) = (day.time_of(&event), event.body) {
                    recent.push((time, reception));
                }
            }
            Ok(Box::new(move |app| {
                app.shown.review = Some(Review::new(day, name, paths, recent));
                app.show_another_day();
                if let Some(first) = warnings.first() {
                    app.complain(&say!(
                        "app-opened-with-warnings",
                        first = first.as_str(),
                        more = warnings.len() - 1
                    ));
                }
                then(app);
            }))
        });
    }

    pub(super) fn merge(&mut self, paths: Vec<PathBuf>) {
        let import = self.console.import(paths);
        self.spawn(say!("app-merging"), move |control| {
            let told = import(&control.cancelled, &|share| control.set_progress(share))?;
            Ok(Box::new(|app| app.tell(told)))
        });
    }

    pub(super) fn begin_next_day(&mut self, keep_competition: bool) {
        let begin = self.console.begin_next_day(keep_competition);
        self.spawn(say!("app-new-day"), move |control| {
            let told = begin(&control.cancelled, &|share| control.set_progress(share))?;
            Ok(Box::new(|app| {
                app.shown.review = None;
                app.show_another_day();
                app.tell(told);
            }))
        });
    }

    /// Details stay up until they have been read.
    fn tell(&mut self, told: Told) {
        self.act(if told.details.is_empty() {
            Action::Notify(told.headline)
        } else {
            Action::Open(Form::Told(told))
        });
    }
}
