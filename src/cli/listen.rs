use std::collections::BTreeMap;
use std::io::{self, BufWriter, Write};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use serde_json::Value;

use super::{Common, decode, note, write_json};
use crate::engine::{Command, Snapshot, SourceId};
use crate::link::dialect::{Decoder, Line};
use crate::link::port::Health;
use crate::link::spec::SourceSpec;
use crate::model::{AlarmKey, Body, Event, Record};
use crate::runtime::{Audio, Console, Options, Runtime, Tap};
use crate::tiles::Loading;

#[derive(clap::Args)]
pub struct Args {
    /// Make no sound and show no desktop notification. Alarms are still printed
    #[arg(long)]
    silent: bool,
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
    let mut printer = Printer { key: settings.engine_config().key, ..Printer::default() };
    let (imports, terrain) =
        (common.airspace_imports()?, common.open_terrain(&settings, Loading::Background)?);
    let (options, notes) = Options::recorded(&common.data_dir()?, settings, sources)?;
    notes.into_iter().for_each(note);
    let setup = common.setup().changes(&options.day, options.now)?;
    setup.warnings.iter().for_each(note);
    let interrupted = Arc::new(AtomicBool::new(false));
    let flag = interrupted.clone();
    ctrlc::set_handler(move || flag.store(true, Ordering::Relaxed))?;
    let (tap, taps) = crossbeam_channel::unbounded();
    let runtime = Runtime::start(Options {
        alerts: !args.silent,
        tap: Some(tap),
        ground: Some(Arc::new(terrain)),
        ..options
    })?;
    setup.data.into_iter().for_each(|change| runtime.send(Command::Record(change.into())));
    imports.into_iter().for_each(|import| runtime.send(Command::Record(Record::Airspace(import))));
    let (mut states, mut audio) = (SourceStates::default(), Audio::Unknown);
    let last = loop {
        let first = taps.recv_timeout(Duration::from_millis(100));
        let snapshot = runtime.snapshot();
        states.report_changes(&snapshot);
        if let Audio::Missing(why) = Some(runtime.audio())
            .filter(|now| *now != std::mem::replace(&mut audio, now.clone()))
            .unwrap_or_default()
        {
            note(format_args!("Alarms make no sound: {why}"));
        }
        printer.clock_offset_ms = snapshot.day.clock_offset_ms;
        printer.print(first.into_iter().chain(taps.try_iter().take(taps.len())))?;
        anyhow::ensure!(runtime.is_running(), "the station has stopped unexpectedly");
        if interrupted.load(Ordering::Relaxed) || replays_ended(&snapshot) {
            break snapshot;
        }
    };
    drop(runtime);
    printer.print(taps.try_iter())?;
    let unreadable = last
        .sources
        .iter()
        .filter(|source| matches!(source.spec, Some(SourceSpec::Replay { .. })))
        .find_map(|source| source.down.as_ref());
    let unsaved =
        last.alarms.iter().find(|listed| listed.alarm.key == AlarmKey::RECORDING && !listed.cleared);
    match (unreadable, unsaved) {
        (Some((_, why)), _) => anyhow::bail!("{why}"),
        (_, Some(listed)) => anyhow::bail!("{}", listed.alarm.detail),
        _ => Ok(()),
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

#[derive(Default)]
struct Printer {
    key: Option<String>,
    clock_offset_ms: i64,
    decoders: BTreeMap<Arc<str>, Decoder>,
}

impl Printer {
    fn print(&mut self, taps: impl Iterator<Item = Tap>) -> io::Result<()> {
        let mut out = BufWriter::new(io::stdout().lock());
        for tap in taps {
            match tap {
                Tap::Alarm(title, text) => note(format_args!("ALARM {title}. {text}")),
                Tap::Stored(events) => {
                    for object in events.iter().filter_map(|event| self.describe(event)) {
                        write_json(&mut out, &object.to_string())?;
                    }
                }
            }
        }
        out.flush()
    }

    fn describe(&mut self, event: &Event) -> Option<Value> {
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

/// Says on standard error what becomes of each source.
#[derive(Default)]
pub(super) struct SourceStates(BTreeMap<SourceId, String>);

impl SourceStates {
    pub fn report_changes(&mut self, snapshot: &Snapshot) {
        for source in &snapshot.sources {
            let words = source
                .status
                .warning
                .iter()
                .fold(source.words(), |words, warning| format!("{words}. {warning}"));
            if self.0.insert(source.id, words.clone()).as_ref() != Some(&words) {
                note(format_args!("{}: {words}", source.name));
            }
        }
    }
}
