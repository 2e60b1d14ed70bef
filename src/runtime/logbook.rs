//! Saves an export of the day's tracks and results.

use std::path::Path;

use anyhow::{Context, Result, ensure};

use super::output::write_file;
use crate::formats::export::{self, Entry, Format};

/// Writes to a file or, for IGC, into a folder (unless `path` names a file for the only track).
/// Gives a sentence on what was written.
pub fn save(path: &Path, format: Format, mut entries: Vec<Entry>, without_private: bool) -> Result<String> {
    let private = export::private_count(&entries);
    entries.iter_mut().filter(|entry| entry.private && without_private).for_each(Entry::withhold_positions);
    let files = export::igc_file_names(&entries);
    let tracks = files.len();
    ensure!(format != Format::Igc || tracks > 0, "there are no tracks to write");
    let is_file_name = path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("igc"));
    if format != Format::Igc || path == Path::new("-") || (is_file_name && tracks == 1 && !path.is_dir()) {
        write_file(path, |out| Ok(export::write(out, format, &entries)?))?;
    } else {
        std::fs::create_dir_all(path)
            .with_context(|| format!("cannot make the folder {}", path.display()))?;
        for (name, entry) in files {
            write_file(&path.join(name), |out| Ok(export::write(out, format, std::slice::from_ref(entry))?))?;
        }
    }
    let (count, what) = if format == Format::Csv { (entries.len(), "pilot") } else { (tracks, "track") };
    let written = format!("Wrote {count} {what}{} to {}", if count == 1 { "" } else { "s" }, path.display());
    Ok(match private {
        0 => written,
        _ if without_private => {
            format!("{written}. Positions are left out for {private} with online tracking off")
        }
        _ => {
            format!("{written}. Online tracking is off for {private} of them: do not publish those positions")
        }
    })
}
