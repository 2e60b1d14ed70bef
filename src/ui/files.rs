//! Opens whatever is named, chosen or dropped, by its content.

use std::path::{Path, PathBuf};

use super::Shared;
use super::dialogs::Dialog;
use super::jobs::say;
use super::review::Review;
use crate::engine::INSPECTOR_LINES;
use crate::formats::recognise::{self, Kind};
use crate::formats::text::FormatError;
use crate::model::{Body, Event, Log};
use crate::runtime::opening::{self, Opened};
use crate::tiles::{MapChoice, Source, TerrainChoice};

pub fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or(path.as_os_str()).to_string_lossy().into_owned()
}

/// Merely opening a day that is being recorded would, on Unix, end SQLite's locks on it.
pub fn kind_of(path: &Path) -> Result<Kind, FormatError> {
    if opening::is_day_file(path) { Ok(Kind::Journal) } else { recognise::kind_of_file(path) }
}

impl Shared {
    pub fn open_files(&mut self, paths: Vec<PathBuf>) {
        self.open_files_then(paths, |_| {});
    }

    /// Days open first, so that a task or an airspace named with one applies to it.
    pub fn open_files_then(&mut self, paths: Vec<PathBuf>, then: impl FnOnce(&mut Self) + Send + 'static) {
        let (mut days, mut others) = (Vec::new(), Vec::new());
        for path in paths {
            match kind_of(&path) {
                Ok(Kind::Capture | Kind::Journal | Kind::Igc) => days.push(path),
                Ok(kind) => others.push((std::path::absolute(&path).unwrap_or(path), kind)),
                Err(error) => self.complain(format!("{}: {error}", file_name(&path))),
            }
        }
        let import_others = move |app: &mut Self| {
            then(app);
            others.into_iter().for_each(|(path, kind)| app.import(path, kind));
        };
        if days.is_empty() { import_others(self) } else { self.open_day(days, import_others) }
    }

    fn import(&mut self, path: PathBuf, kind: Kind) {
        match kind {
            Kind::Task | Kind::Waypoints | Kind::Roster | Kind::Competition => {
                self.with_desk(|desk, app| desk.open_file(&path, app))
            }
            Kind::Map => self.open_map(path),
            Kind::Airspace => self.import_airspace(path),
            Kind::Terrain => self.settings.maps.terrain = TerrainChoice::Path(path),
            _ => self.complain(format!("{} cannot be opened here", file_name(&path))),
        }
    }

    /// A file that cannot be used leaves the map as it is. One of another place is shown, unless pilots are.
    fn open_map(&mut self, path: PathBuf) {
        let elsewhere = match Source::local(&path) {
            Ok(source) => source.info().bounds.filter(|area| !area.contains(self.camera.centre())),
            Err(error) => return self.complain(error.to_string()),
        };
        self.settings.maps.choose(MapChoice::File(path));
        if let Some(area) = elsewhere.filter(|_| !self.rows.has_places()) {
            self.camera.fit([area.north_west(), area.south_east()]);
        }
    }

    pub fn open_day(&mut self, paths: Vec<PathBuf>, then: impl FnOnce(&mut Self) + Send + 'static) {
        let name = match &paths[..] {
            [one] => file_name(one),
            many => format!("{} files", many.len()),
        };
        let is_today = |path: &PathBuf| {
            self.console.journal().is_some_and(|today| today.canonicalize().ok() == path.canonicalize().ok())
        };
        if matches!(&paths[..], [one] if is_today(one)) {
            self.go_live();
            return then(self);
        }
        let blank = self.settings.blank_day();
        self.spawn(&format!("Opening {name}"), move |control| {
            let (mut last, mut count) = (std::collections::VecDeque::<Event>::new(), 0.0f32);
            let Opened { day, warnings } = Opened::open(&paths, blank, |event| {
                last.push_back(event.clone());
                last.drain(..last.len().saturating_sub(INSPECTOR_LINES));
                // The length is not known ahead, so the bar slows as it fills.
                count += 1.0;
                control.set_progress(1.0 - 1.0 / (1.0 + count / 200_000.0));
            })?;
            if control.is_cancelled() {
                return Ok(say(format!("{name} was not opened")));
            }
            anyhow::ensure!(day.span().is_some(), "{name} holds no frames");
            let mut recent = Log::default();
            last.make_contiguous().sort_by_key(|event| day.time_of(event));
            for event in last {
                if let (time, Body::Heard(reception)) = (day.time_of(&event), event.body) {
                    recent.push((time, reception));
                }
            }
            Ok(Box::new(move |app| {
                app.review(Review::new(day, name, paths, recent));
                if let Some(first) = warnings.first() {
                    let more = if warnings.len() > 1 {
                        format!(" (and {} more)", warnings.len() - 1)
                    } else {
                        String::new()
                    };
                    app.complain(format!("Opened with warnings. {first}{more}"));
                }
                then(app);
            }))
        });
    }

    pub fn merge_files(&mut self, paths: Vec<PathBuf>) {
        let import = self.console.import(paths);
        self.spawn("Merging", move |control| {
            let told = import(&control.cancelled, &|share| control.set_progress(share))?;
            Ok(if told.details.is_empty() {
                say(told.headline)
            } else {
                Box::new(|app| app.dialog = Some(Dialog::Merged(told)))
            })
        });
    }

    /// The files behind the day on screen. The demo has none.
    pub fn day_files(&self) -> Vec<PathBuf> {
        self.review.as_ref().map_or_else(
            || self.console.journal().filter(|path| path.exists()).into_iter().collect(),
            |review| review.files.clone(),
        )
    }
}
