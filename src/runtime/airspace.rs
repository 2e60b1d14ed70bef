//! Reads an airspace file into the record that puts it in a day.

use std::path::Path;

use anyhow::Context;

use crate::formats::text::Parsed;
use crate::formats::{openair, text};
use crate::model::zone::AirspaceChange;

pub struct AirspaceFile {
    pub zones: usize,
    pub change: AirspaceChange,
}

/// A file that cannot be used is refused here, before it could replace a good one.
pub fn read(path: &Path) -> anyhow::Result<Parsed<AirspaceFile>> {
    let named = || path.display().to_string();
    let mut doubts = text::Warnings::default();
    let text = text::decode_and_warn(&text::read_file(path).with_context(named)?, &mut doubts);
    let Parsed { data: zones, warnings } = openair::parse(&text).with_context(named)?;
    let file = path.file_name().unwrap_or(path.as_os_str()).to_string_lossy().into_owned();
    Ok(Parsed {
        data: AirspaceFile { zones: zones.len(), change: AirspaceChange::Imported { file, text } },
        warnings: doubts.finish().into_iter().chain(warnings).collect(),
    })
}
