//! Opens the day that `report` and `export` work on.

use std::path::PathBuf;

use super::{Common, note};
use crate::field::Day;
use crate::model::Time;
use crate::runtime::archive::Archive;
use crate::runtime::{Settings, wall_time};

pub fn open(files: &[PathBuf], common: &Common) -> anyhow::Result<Archive> {
    let archive = Archive::open_or_latest(files, &common.data_dir()?)?;
    archive.warnings.iter().for_each(note);
    Ok(archive)
}

pub fn fold(archive: &Archive, settings: &Settings, common: &Common) -> anyhow::Result<Day> {
    let mut day = Day::with_key(settings.engine_config().key.as_deref());
    // The list comes first as well, so that a flood of addresses evicts none of its pilots.
    common.setup().roster_change()?.data.iter().for_each(|change| day.competition.apply(Time(0), change));
    let mut day = archive.fold(day)?;
    let end = day.span().map_or_else(wall_time, |(_, last)| last);
    let setup = common.setup().changes(&day, end)?;
    setup.warnings.iter().for_each(note);
    setup.data.iter().for_each(|change| day.competition.apply(end, change));
    Ok(day)
}
