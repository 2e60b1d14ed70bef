use std::io::{self, Write};
use std::path::PathBuf;

use anyhow::Context;

use super::{Common, note};
use crate::fanet::hex;
use crate::formats::capture::CaptureReader;
use crate::formats::frame_from_json;
use crate::formats::frame_json::Object;
use crate::formats::text::Parsed;

#[derive(clap::Args)]
pub struct Args {
    /// One JSON object a line, as `decode` prints them
    #[arg(default_value = "-")]
    file: PathBuf,
}

pub fn run(args: Args, common: &Common) -> anyhow::Result<()> {
    let name = || args.file.display().to_string();
    let (mut out, mut failed) = (io::stdout().lock(), 0);
    for line in CaptureReader::open(&args.file).with_context(name)?.without_size_limit() {
        let line = line.with_context(name)?;
        match line.text.and_then(|json| encode(&json, common.key.as_deref())) {
            Ok(Some(Parsed { data: frame, warnings })) => {
                for warning in warnings {
                    note(format_args!("warning: {}: line {}: {warning}", name(), line.number));
                }
                writeln!(out, "{frame}")?
            }
            Ok(None) => {}
            Err(why) => {
                failed += 1;
                note(format_args!("{}: line {}: {why}", name(), line.number));
            }
        }
    }
    anyhow::ensure!(failed == 0, "{failed} of the lines could not be encoded");
    Ok(())
}

/// `None` for a line that `decode` found to be no frame.
fn encode(json: &str, key: Option<&str>) -> Result<Option<Parsed<String>>, String> {
    let object: Object = serde_json::from_str(json)
        .map_err(|error| format!("this is no JSON object (column {})", error.column()))?;
    if object.contains_key("ignored") {
        return Ok(None);
    }
    if let Some(why) = object.get("error") {
        return Err(format!("decode could not read this frame: {why}"));
    }
    let Parsed { data: mut frame, warnings } = frame_from_json::build_and_warn(&object)?;
    frame.signature = key.map(|key| frame.signature_for(key.as_bytes())).or(frame.signature);
    let bytes = frame.encode().map_err(|error| error.to_string())?;
    Ok(Some(Parsed { data: hex::encode(&bytes), warnings }))
}
