//! Opens the day that `report` and `export` work on.

use std::path::PathBuf;

use super::{Common, note};
use crate::field::Day;
use crate::runtime::Settings;
use crate::runtime::archive::Archive;

pub fn open(files: &[PathBuf], common: &Common) -> anyhow::Result<Archive> {
    let archive = Archive::open_or_latest(files, &common.data_dir()?)?;
    archive.warnings.iter().for_each(note);
    Ok(archive)
}

pub fn fold(archive: &Archive, settings: &Settings) -> anyhow::Result<Day> {
    let mut day = Day::default();
    day.set_key(settings.engine_config().key.as_deref());
    archive.fold(day)
}
