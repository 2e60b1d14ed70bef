use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

use super::commentary::Commentary;
use super::printer::{Describer, Habits, Printer};
use super::{Common, interrupt, note, notes};
use crate::engine::{Command, Snapshot};
use crate::link::port::Health;
use crate::link::spec::SourceSpec;
use crate::model::Record;
use crate::runtime::{Console, Options, Runtime, today, wall_time};
use crate::tiles::Loading;

const POLL: Duration = Duration::from_millis(100);
const NEXT_DAY_CHECK: Duration = Duration::from_secs(60);

#[derive(clap::Args)]
pub struct Args {
    /// Make no sound and show no desktop notification. Alarms are still printed
    #[arg(long)]
    silent: bool,
    /// Begin a new day each night at 04:00 local time, for a station that never stops. A closed pipe does not end it
    #[arg(long)]
    daily: bool,
}

pub fn run(args: Args, common: &Common) -> anyhow::Result<()> {
    let settings = common.settings()?;
    let sources = common.radios(&settings);
    for spec in &sources {
        if let SourceSpec::Replay { path, .. } = spec {
            anyhow::ensure!(
                path.exists() || path.as_os_str() == "-",
                "{}: there is no such file",
                path.display()
            );
        }
    }
    notes::move_to_background()?;
    let habits = Habits {
        outlives_reader: args.daily,
        keeps_every_line: sources.iter().all(|spec| matches!(spec, SourceSpec::Replay { .. })),
    };
    let key = settings.engine_config().key;
    let (imports, terrain) =
        (common.airspace_imports()?, common.open_terrain(&settings, Loading::Background)?);
    let (options, remarks) = Options::recorded(&common.data_dir()?, settings, sources)?;
    remarks.into_iter().for_each(note);
    let setup = common.setup().changes(&options.day, options.now)?;
    setup.warnings.iter().for_each(note);
    interrupt::catch()?;
    let (stored, to_print) = crossbeam_channel::unbounded();
    let printer = Printer::start(Describer::new(key, options.day.clock_offset_ms), to_print, habits)?;
    let mut commentary = Commentary::new();
    let runtime = Runtime::start(Options {
        alerts: !args.silent,
        stored: Some(stored),
        raised: commentary.sender(),
        ground: Some(Arc::new(terrain)),
        ..options
    })?;
    if args.daily {
        leave_outlived_day(&runtime);
        if common.roster.is_none() {
            take_over_pilot_list(&runtime, &common.data_dir()?);
        }
    }
    setup.data.into_iter().for_each(|change| runtime.send(Command::Record(change.into())));
    imports.into_iter().for_each(|import| runtime.send(Command::Record(Record::Airspace(import))));
    let mut next_look = runtime.now() + NEXT_DAY_CHECK;
    let last = loop {
        let snapshot = runtime.next_snapshot(POLL);
        if args.daily && snapshot.now >= next_look {
            next_look = snapshot.now + NEXT_DAY_CHECK;
            leave_outlived_day(&runtime);
        }
        commentary.update(&runtime, &snapshot);
        anyhow::ensure!(runtime.is_running(), "the station has stopped unexpectedly");
        if interrupt::has_come() || replays_ended(&snapshot) || printer.ends_the_station() {
            break snapshot;
        }
    };
    drop(runtime);
    commentary.print_alarms();
    printer.finish()?;
    let unreadable = last
        .sources
        .iter()
        .filter(|source| matches!(source.spec, Some(SourceSpec::Replay { .. })))
        .find_map(|source| source.down.as_ref());
    match (unreadable, last.recording_problem()) {
        (Some((_, why)), _) => anyhow::bail!("{why}"),
        (_, Some(why)) => anyhow::bail!("{why}"),
        _ => Ok(()),
    }
}

fn leave_outlived_day(runtime: &Runtime) {
    if runtime.journal().is_some_and(|path| today::outlived_date(&path, wall_time()).is_some()) {
        let outcome = runtime.begin_next_day(true)(&AtomicBool::new(false), &|_| {});
        note(outcome.unwrap_or_else(|error| format!("No new day was begun: {error:#}")));
    }
}

/// For a station that was off when the day changed.
fn take_over_pilot_list(runtime: &Runtime, data_dir: &Path) {
    if let Some(journal) = runtime.journal().filter(|_| runtime.snapshot().day.competition.list().is_empty())
        && let Some((name, day)) = today::first_with_pilot_list(today::earlier_days(data_dir, &journal))
    {
        day.lasting_competition().into_iter().for_each(|change| runtime.send(Command::Record(change.into())));
        note(format_args!("Took over the pilot list of {name}"));
    }
}

fn replays_ended(snapshot: &Snapshot) -> bool {
    snapshot.sources.iter().all(|source| {
        matches!(
            (&source.spec, &source.status.health),
            (Some(SourceSpec::Replay { .. }), Health::Finished | Health::Down(_))
        )
    })
}
