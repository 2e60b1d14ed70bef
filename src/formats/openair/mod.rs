//! OpenAir airspace. A zone with a faulty outline is skipped with a warning, and the rest loads.

mod draft;
mod reader;
mod values;

use reader::Reader;

use super::text::{self, FormatError, Parsed, Warnings};
use crate::model::zone::Zone;

/// With arcs drawn out. All of France has about 70,000.
const MAX_POINTS: usize = 4_000_000;
const MAX_ZONES: usize = 100_000;

pub fn read(bytes: &[u8]) -> Result<Parsed<Vec<Zone>>, FormatError> {
    let mut doubts = Warnings::default();
    let Parsed { data, warnings } = parse(&text::decode_and_warn(bytes, &mut doubts))?;
    Ok(Parsed { data, warnings: [doubts.finish(), warnings].concat() })
}

pub fn parse(text: &str) -> Result<Parsed<Vec<Zone>>, FormatError> {
    let mut reader = Reader::default();
    for (line, content) in (1..).zip(text.lines()) {
        reader.read_line(line, content);
        check_size(&reader, line)?;
    }
    reader.finish_zone();
    check_size(&reader, text.lines().count())?;
    let parsed = reader.warnings.with(reader.zones);
    if !parsed.data.is_empty() {
        return Ok(parsed);
    }
    Err(FormatError::new(match parsed.warnings.iter().find(|warning| warning.contains("is skipped")) {
        _ if text.trim_start().starts_with('<') => {
            "this is a saved web page or XML, not OpenAir; download the .txt file itself".to_owned()
        }
        Some(first) => format!("no zone can be read; {first}"),
        None => "this is not OpenAir airspace: no line starts with AC".to_owned(),
    }))
}

fn check_size(reader: &Reader, line: usize) -> Result<(), FormatError> {
    if reader.points() <= MAX_POINTS && reader.zones.len() <= MAX_ZONES {
        return Ok(());
    }
    let message = format!(
        "there are more than {MAX_ZONES} zones or {MAX_POINTS} points; use a file of a smaller region"
    );
    Err(FormatError::at(line, message))
}

#[cfg(test)]
mod tests;
