//! The command line: one file for each command.

mod inspect;

use std::io;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::Parser;

use crate::fanet::Region;
use crate::formats::text::printable;
use crate::link::spec::SourceSpec;

/// A map and ground station for FANET, the radio network of paraglider and hang-glider pilots.
///
/// With no command it opens the window.
#[derive(Parser)]
#[command(name = "fanetscope", version, max_term_width = 100)]
struct Cli {
    #[command(subcommand)]
    command: Option<Command>,
    #[command(flatten)]
    common: Common,
}

#[derive(clap::Subcommand)]
enum Command {
    /// Show what an import reads from a task, waypoint, airspace or pilot file
    Inspect(inspect::Args),
}

/// Flags that go with every command.
#[derive(clap::Args)]
#[command(next_help_heading = "Common options")]
pub struct Common {
    /// A radio: serial:PATH[@BAUD], tcp:HOST:PORT, udp:[ADDRESS:]PORT, ch341:CHIP, ft232h:CHIP,
    /// spidev:PATH:CHIP or replay:FILE[@SPEED]. May be repeated
    #[arg(long = "source", value_name = "SPEC", global = true)]
    pub sources: Vec<SourceSpec>,
    /// Where settings, days and caches go
    #[arg(long, value_name = "DIR", global = true)]
    pub data_dir: Option<PathBuf>,
    /// The frequency plan, such as EU868 or US920. Nothing is transmitted until one is set
    #[arg(long, value_name = "NAME", global = true)]
    pub region: Option<Region>,
    /// Make no web request. Network radios still work
    #[arg(long, global = true)]
    pub offline: bool,
}

pub fn run() -> ExitCode {
    let cli = Cli::parse();
    match dispatch(cli) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) if is_closed_pipe(&error) => ExitCode::SUCCESS,
        Err(error) => {
            note(format_args!("fanetscope: {error:#}"));
            ExitCode::FAILURE
        }
    }
}

fn dispatch(cli: Cli) -> anyhow::Result<()> {
    match cli.command {
        Some(Command::Inspect(args)) => inspect::run(args, &cli.common),
        None => anyhow::bail!("name a command: see --help"),
    }
}

fn is_closed_pipe(error: &anyhow::Error) -> bool {
    error.downcast_ref::<io::Error>().is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe)
}

/// Progress or a warning, on standard error. Unlike `eprintln!`, it survives a closed pipe.
fn note(text: impl std::fmt::Display) {
    use io::Write;
    let _ = writeln!(io::stderr(), "{}", printable(&text.to_string()));
}
