use std::collections::BTreeMap;
use std::io::{self, BufWriter, Write};
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use crossbeam_channel::Receiver;
use serde_json::Value;

use super::commentary::Commentary;
use super::{Common, decode, note, write_json};
use crate::engine::{Command, Snapshot};
use crate::link::dialect::{Decoder, Line};
use crate::link::port::Health;
use crate::link::spec::SourceSpec;
use crate::model::{Body, Event, Record};
use crate::runtime::{Console, Options, Runtime, today, wall_time};
use crate::tiles::Loading;

const POLL: Duration = Duration::from_millis(100);
const NEXT_DAY_CHECK: Duration = Duration::from_secs(60);

#[derive(clap::Args)]
pub struct Args {
    /// Make no sound and show no desktop notification. Alarms are still printed
    #[arg(long)]
    silent: bool,
    /// Begin a new day each night at 04:00 local time, for a station that never stops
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
    let key = settings.engine_config().key;
    let (imports, terrain) =
        (common.airspace_imports()?, common.open_terrain(&settings, Loading::Background)?);
    let (options, notes) = Options::recorded(&common.data_dir()?, settings, sources)?;
    notes.into_iter().for_each(note);
    let setup = common.setup().changes(&options.day, options.now)?;
    setup.warnings.iter().for_each(note);
    let interrupted = Arc::new(AtomicBool::new(false));
    let flag = interrupted.clone();
    ctrlc::set_handler(move || flag.store(true, Ordering::Relaxed))?;
    let (stored, to_print) = crossbeam_channel::unbounded();
    let printer = Printer { key, clock_offset_ms: options.day.clock_offset_ms, decoders: BTreeMap::new() };
    // On a thread of its own, so that a reader that stalls holds up no alarm.
    let printer =
        std::thread::Builder::new().name("printer".into()).spawn(move || printer.print(&to_print))?;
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
        if interrupted.load(Ordering::Relaxed) || replays_ended(&snapshot) || printer.is_finished() {
            break snapshot;
        }
    };
    drop(runtime);
    commentary.print_alarms();
    // After Ctrl+C the reader gets a moment to take the rest, and no more.
    let mut patience = 10;
    while !printer.is_finished() && patience > 0 {
        std::thread::sleep(POLL);
        patience -= u32::from(interrupted.load(Ordering::Relaxed));
    }
    if let Some(Ok(printed)) = printer.is_finished().then(|| printer.join()) {
        printed?;
    }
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

struct Printer {
    key: Option<String>,
    clock_offset_ms: i64,
    decoders: BTreeMap<Arc<str>, Decoder>,
}

impl Printer {
    fn print(mut self, stored: &Receiver<Vec<Event>>) -> io::Result<()> {
        let mut out = BufWriter::new(io::stdout());
        for events in stored {
            for object in events.iter().filter_map(|event| self.describe(event)) {
                write_json(&mut out, &object.to_string())?;
            }
            out.flush()?;
        }
        Ok(())
    }

    fn describe(&mut self, event: &Event) -> Option<Value> {
        self.clock_offset_ms = event.clock_step().unwrap_or(self.clock_offset_ms);
        let Body::Heard(reception) = &event.body else { return None };
        let described =
            match self.decoders.entry(reception.receiver.clone()).or_default().read(&reception.line) {
                Line::Frame(heard) => decode::describe(&heard, self.key.as_deref()),
                Line::Damaged(why) => Err(why),
                _ => return None,
            };
        let mut object = described
            .inspect_err(|why| note(format_args!("{}: kept a damaged frame: {why}", reception.receiver)))
            .ok()?;
        decode::stamp(&mut object, event.time.plus_ms(self.clock_offset_ms));
        object.insert("receiver".to_owned(), (*reception.receiver).into());
        if let Some(signal) = reception.signal {
            object.insert("rx_rssi_dbm".to_owned(), signal.rssi_dbm.into());
            object.extend(signal.snr_db.map(|snr_db| ("rx_snr_db".to_owned(), snr_db.into())));
        }
        Some(object.into())
    }
}
