//! Opens the day that `report` and `export` work on.

use std::path::PathBuf;

use super::{Common, note};
use crate::engine::Reopened;
use crate::field::race::Race;
use crate::field::{Day, Edit, View};
use crate::geo::Ground;
use crate::model::{Author, Time};
use crate::runtime::opening::{self, Opened};
use crate::runtime::{Settings, wall_time};
use crate::words::Words;

/// With what the flags add to it, and seen at `at` or else at its last event. No file is changed.
pub fn view(
    files: &[PathBuf],
    at: Option<Time>,
    settings: &Settings,
    ground: &dyn Ground,
    common: &Common,
) -> anyhow::Result<(Day, View)> {
    let (files, setup) = (opening::or_latest(files, &common.data_dir()?)?, common.setup());
    let Opened { mut day, warnings } =
        Opened::open(&files, settings.blank_day().expecting(setup.devices()?), |_| {})?;
    warnings.iter().for_each(note);
    let end = day.span().map_or_else(wall_time, |(_, last)| last);
    let edits = setup.edits(&day, end)?;
    edits.warnings.iter().for_each(note);
    let mut reopened = Reopened::new(fastrand::i64(..), end);
    for edit in edits.data.into_iter().chain(common.airspace_imports()?.into_iter().map(Edit::Airspace)) {
        reopened
            .edit(&mut day, edit, Author::CommandLine, ground)
            .map_err(|objection| anyhow::anyhow!(objection.words()))?;
    }
    let view = View::at(&day, at.unwrap_or(end), ground).with_placings(&day, &mut Race::default());
    Ok((day, view))
}
