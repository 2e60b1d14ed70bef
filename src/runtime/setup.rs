//! The task and the pilot list that the command line names.

use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Context, Result};

use crate::field::Day;
use crate::formats::roster;
use crate::formats::tasks::{self, Choice, Offered};
use crate::formats::text::{self, FormatError, Parsed};
use crate::model::Time;
use crate::model::competition::Change;
use crate::model::task::DEFAULT_TOLERANCE_PERCENT;

/// A stop from longer ago belongs to the day on which the task was first flown.
const STOP_APPLIES_WITHIN: Duration = Duration::from_secs(18 * 3600);

#[derive(Debug, Clone, Default)]
pub struct Setup {
    pub task: Option<PathBuf>,
    pub roster: Option<PathBuf>,
    pub tolerance_percent: Option<f64>,
}

impl Setup {
    /// What to record at `now`. Warnings have the file's name in front.
    pub fn changes(&self, day: &Day, now: Time) -> Result<Parsed<Vec<Change>>> {
        let mut all = self.roster_change()?;
        let current = day.competition.course();
        let tolerance_percent = self
            .tolerance_percent
            .or(current.map(|course| course.tolerance_percent()))
            .unwrap_or(DEFAULT_TOLERANCE_PERCENT);
        if let Some(path) = &self.task {
            let utc = now.plus_ms(day.clock_offset_ms);
            let offered = read(path, &mut all.warnings, |bytes| tasks::read(bytes, Choice::Near(utc)))?;
            all.data.extend(task_changes(offered, tolerance_percent, utc));
        } else if let Some(course) = current.filter(|_| self.tolerance_percent.is_some()) {
            all.data.push(Change::Task { task: Some(course.task().clone()), tolerance_percent });
        }
        Ok(all)
    }

    pub fn roster_change(&self) -> Result<Parsed<Vec<Change>>> {
        let mut warnings = Vec::new();
        let roster =
            self.roster.as_deref().map(|path| read(path, &mut warnings, roster::read)).transpose()?;
        Ok(Parsed {
            data: Vec::from_iter(roster.map(|roster| Change::Roster { roster, replace: false })),
            warnings,
        })
    }
}

/// Sets an imported task, and its stop if it was stopped on this day.
pub fn task_changes(offered: Offered, tolerance_percent: f64, utc: Time) -> Vec<Change> {
    let stop = offered
        .stop
        .filter(|stop| utc.since(stop.announced).max(stop.announced.since(utc)) < STOP_APPLIES_WITHIN);
    let stop = stop.map(|stop| Change::TaskStopped {
        ago_ms: utc.0 - stop.announced.0,
        score_back_min: stop.score_back_min,
    });
    std::iter::once(Change::Task { task: Some(offered.task), tolerance_percent }).chain(stop).collect()
}

fn read<T>(
    path: &Path,
    warnings: &mut Vec<String>,
    parse: impl FnOnce(&[u8]) -> Result<Parsed<T>, FormatError>,
) -> Result<T> {
    let parsed =
        text::read_file(path).and_then(|bytes| parse(&bytes)).with_context(|| path.display().to_string())?;
    warnings.extend(parsed.warnings.iter().map(|warning| format!("{}: {warning}", path.display())));
    Ok(parsed.data)
}
