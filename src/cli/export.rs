use std::path::PathBuf;

use super::{Common, day};
use crate::fanet::Address;
use crate::model::Time;
use crate::runtime::output::write_file;

#[derive(clap::Args)]
pub struct Args {
    #[arg(long, value_enum, ignore_case = true)]
    format: Format,
    /// Where to write; - is standard output. A capture named *.gz is compressed
    #[arg(long, value_name = "PATH")]
    out: PathBuf,
    /// For an incident report: whom it is about. By default, everyone who called for help
    #[arg(long, value_name = "MM:IIII")]
    about: Option<Address>,
    /// Captures or day files. With none, the latest day in the data directory
    #[arg(value_name = "CAPTURE")]
    files: Vec<PathBuf>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// Every line as the radio gave it, with its time
    Capture,
    /// The whole day in one file, for another laptop
    Day,
    /// Timeline, positions and messages, for a rescue service
    Incident,
}

pub fn run(args: Args, common: &Common) -> anyhow::Result<()> {
    let archive = day::open(&args.files, common)?;
    match args.format {
        Format::Capture => write_file(&args.out, |out| archive.write_capture(out)),
        Format::Day => archive.write_day(&args.out),
        Format::Incident => {
            let day = day::fold(&archive, &common.settings()?)?;
            let at = day.span().map_or(Time::END, |(_, last)| last);
            let concerned = day.stations(at).filter(|station| {
                args.about.map_or(!station.calls().is_empty(), |about| about == station.address)
            });
            let reports: Vec<String> = concerned
                .map(|station| day.incident_report(station.address, at, &jiff::tz::TimeZone::system()))
                .collect();
            anyhow::ensure!(
                !reports.is_empty(),
                "{}",
                args.about.map_or(
                    "nobody called for help: name a device with --about".to_owned(),
                    |about| format!("{about} was not heard")
                )
            );
            write_file(&args.out, |out| Ok(out.write_all(reports.join("\n\n").as_bytes())?))
        }
    }
}
