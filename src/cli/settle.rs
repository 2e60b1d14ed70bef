//! Closes a call, or settles a pilot of an earlier day, at a station that has no window.

use anyhow::{bail, ensure};

use super::{Common, note};
use crate::engine::Command;
use crate::field::Edit;
use crate::model::{Author, DeviceId};
use crate::runtime::{Console, Options, Runtime};
use crate::words::Words;

#[derive(clap::Args)]
pub struct Args {
    /// A device such as 11:1A2B, or a pilot's number or name, as `report` shows them
    who: String,
    /// How it ended, for the day's record and the incident report
    #[arg(long, value_name = "TEXT")]
    note: String,
}

pub fn run(args: Args, common: &Common) -> anyhow::Result<()> {
    let (options, remarks) = Options::recorded(&common.data_dir()?, common.settings()?, Vec::new(), true)?;
    remarks.into_iter().for_each(note);
    let runtime = Runtime::start(Options { alerts: false, ..options })?;
    let (station, who) = (runtime.snapshot(), args.who.trim().to_lowercase());
    let is_meant = |device: Option<DeviceId>, label: &str| {
        let (label, number) = (label.to_lowercase(), who.trim_start_matches('0'));
        let by_part = label.split_once(' ').is_some_and(|(first, name)| {
            first.bytes().all(|byte| byte.is_ascii_digit())
                && (first.trim_start_matches('0') == number || name == who)
        });
        device.is_some() && device == who.parse().ok() || label == who || by_part
    };
    let calls = station.view.alarms.iter().filter(|alarm| {
        alarm.key.kind.is_call()
            && alarm
                .key
                .device
                .is_some_and(|device| is_meant(Some(device), &station.day.label(device, station.now)))
    });
    let close = |alarm| Command::CloseAlarm {
        alarm,
        seen: station.now,
        while_repeating: false,
        note: args.note.clone(),
    };
    let mut commands: Vec<(String, Command)> =
        calls.map(|alarm| (format!("Closed: {}", alarm.key.kind.words()), close(alarm.key))).collect();
    for left in station.view.left_over.iter().filter(|left| is_meant(left.device, &left.label)) {
        let settle = Edit::Settle(vec![(left.day.clone(), left.pilot.clone())]);
        commands.push((format!("Settled: {}, of {}", left.label, left.day), Command::Edit(settle)));
    }
    ensure!(
        !commands.is_empty(),
        "{} has no open call, and is not unconfirmed from an earlier day",
        args.who
    );
    for (done, command) in commands {
        match runtime.send(Author::CommandLine, command).recv()? {
            Ok(_) => note(done),
            Err(why) => bail!(why.words()),
        }
    }
    ensure!(runtime.snapshot().recording_problem().is_none(), "the day could not be saved");
    Ok(())
}
