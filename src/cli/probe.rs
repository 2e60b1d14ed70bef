//! `probe`: lists radios, or tests one step by step. Its output is meant for a bug report.

use std::io::{self, Write};
use std::sync::Arc;
use std::time::{Duration, Instant};

use super::Common;
use crate::fanet::{Address, Region};
use crate::formats::text::printable;
use crate::link::dialect::{Decoder, Line};
use crate::link::port::{Health, ReceiverEvent, ReceiverPort, ReceiverStatus, Transmit};
use crate::link::radio::probe::{Failure, Probe};
use crate::link::radio::{RadioSettings, System, Target, plugged_bridges};
use crate::link::spec::ReceiverSpec;
use crate::link::{receiver, wire};
use crate::model::Steady;
use crate::runtime::radio_address;

#[derive(clap::Args)]
pub struct Args {
    /// How long to wait for the first frame
    #[arg(long, value_name = "N", default_value_t = 30, value_parser = clap::value_parser!(u64).range(1..=86_400))]
    seconds: u64,
    /// Make a bare chip send one empty frame. Fit the antenna first
    #[arg(long)]
    transmit: bool,
}

/// The step that failed, and why.
type Outcome = Result<(), (&'static str, String)>;

pub fn run(args: Args, common: &Common) -> anyhow::Result<()> {
    say(&format!(
        "fanetscope {} on {} {}",
        env!("CARGO_PKG_VERSION"),
        std::env::consts::OS,
        std::env::consts::ARCH
    ));
    if common.sources.is_empty() {
        list();
        return Ok(());
    }
    let settings = common.settings()?;
    let (region, radio) = (
        settings.region,
        RadioSettings { address: radio_address::load(&common.data_dir()?), ..settings.radio },
    );
    let mut failures = Vec::new();
    for spec in &common.sources {
        say(&format!("Testing {spec}"));
        if let Err((step, why)) = test(spec, &args, region, &radio) {
            say(&format!("  FAILED  {step:<13} {why}"));
            failures.push(format!("{spec} failed at the step \"{step}\". {why}"));
        }
    }
    anyhow::ensure!(failures.is_empty(), "{}", failures.join(" "));
    Ok(())
}

/// A closed pipe must not cut a test short while it holds a radio.
fn say(line: &str) {
    let _ = writeln!(io::stdout(), "{}", printable(line));
}

fn passed(step: &str, findings: String) {
    say(&format!("  ok      {step:<13} {findings}"));
}

fn list() {
    let mut found = Vec::new();
    for port in wire::list_serial_ports() {
        found.push((
            format!("serial:{}", port.path),
            port.usb_name.unwrap_or_else(|| "built-in serial port".into()),
        ));
    }
    match plugged_bridges(&System::default()) {
        Ok(bridges) => found.extend(bridges.iter().map(|bridge| {
            let specs: Vec<_> = bridge.choices().iter().map(|choice| choice.spec().to_string()).collect();
            (specs.join(" or "), bridge.device.to_string())
        })),
        Err(error) => say(&error.explanation()),
    }
    found.extend(
        System::spi_devices()
            .into_iter()
            .map(|path| (format!("spidev:{path}:CHIP"), "this computer's SPI bus".into())),
    );
    if found.is_empty() {
        return say(
            "No serial port or LoRa stick was found. Plug the radio in, with a cable that carries data.",
        );
    }
    found.iter().for_each(|(spec, what)| say(&format!("  {spec:<24} {what}")));
    say("None was opened. To test one: fanetscope probe --source SPEC");
}

fn test(spec: &ReceiverSpec, args: &Args, region: Option<Region>, radio: &RadioSettings) -> Outcome {
    let listen_for = Duration::from_secs(args.seconds);
    let ReceiverSpec::Chip { bridge, chip } = spec else {
        return if args.transmit {
            Err((
                "Transmit",
                "Only a bare chip is tested so. Use \"fanetscope send\" with this source.".into(),
            ))
        } else {
            test_lines(spec, region, listen_for)
        };
    };
    let target = Target::named(bridge, chip).map_err(|error| ("Device", error.explanation()))?;
    let mut probe = Probe {
        host: Arc::new(System::default()),
        settings: radio.clone(),
        region,
        listen_for,
        transmit: args.transmit,
        passed: &mut passed,
    };
    probe.run(&target).map_err(|Failure { step, error }| (step, error.explanation()))
}

/// Runs the source as a station would, and watches it.
fn test_lines(spec: &ReceiverSpec, region: Option<Region>, listen_for: Duration) -> Outcome {
    let (keep_running, commands) = crossbeam_channel::bounded(0);
    let (sender, events) = crossbeam_channel::unbounded();
    let started = Instant::now();
    let sink = Box::new(move |_, event| drop(sender.send(event)));
    let mut port =
        ReceiverPort { clock: Arc::new(move || Steady(0) + started.elapsed()), region, commands, sink };
    std::thread::scope(|scope| {
        scope.spawn(move || receiver::run(spec, &RadioSettings::default(), &mut port));
        let outcome = watch(
            std::iter::from_fn(|| {
                events.recv_deadline(started + listen_for).ok().filter(|_| started.elapsed() < listen_for)
            }),
            listen_for,
        );
        drop(keep_running);
        outcome
    })
}

fn watch(events: impl Iterator<Item = ReceiverEvent>, listen_for: Duration) -> Outcome {
    let (mut status, mut decoder, mut first_frame) = (ReceiverStatus::default(), Decoder::default(), None);
    for event in events {
        match event {
            // A device that is known and deaf may yet get its fix, or hear its first frame.
            ReceiverEvent::Status(ReceiverStatus {
                health: Health::Down(why),
                settling: false,
                device: None,
                ..
            }) => {
                return Err(("Connection", why));
            }
            ReceiverEvent::Status(ReceiverStatus { health: Health::Finished, .. }) => break,
            ReceiverEvent::Status(new) => status = new,
            ReceiverEvent::Line { text, .. } => {
                if let Line::Frame(heard) = decoder.read(&text) {
                    first_frame.get_or_insert(format!("type {} from {}", heard.frame.kind, heard.frame.src));
                }
            }
            _ => {}
        }
        if first_frame.is_some() && status.health == Health::Listening && !status.settling {
            break;
        }
    }
    let seconds = listen_for.as_secs();
    if let (Health::Down(why), Some(device)) = (&status.health, &status.device) {
        passed("Connection", device.clone());
        return Err(("Reception", why.clone()));
    }
    if !matches!(status.health, Health::Listening | Health::GpsOnly) && first_frame.is_none() {
        return Err((
            "Connection",
            format!(
                "Nothing readable arrived in {seconds} s. Check that it is the right port and baud rate, and that the device's output is on."
            ),
        ));
    }
    describe(status);
    let nothing = || {
        (
            "First frame",
            format!(
                "No frame was heard in {seconds} s. Switch on a FANET instrument nearby. If one is sending, check the region and the antenna."
            ),
        )
    };
    first_frame.map(|frame| passed("First frame", frame)).ok_or_else(nothing)
}

fn describe(status: ReceiverStatus) {
    passed("Connection", status.device.unwrap_or_else(|| "an unknown kind of device".into()));
    match status.transmit {
        Transmit::Ready(Address::NONE) => passed("Sending", "ready".into()),
        Transmit::Ready(address) => passed("Sending", format!("ready, from {address}")),
        Transmit::No(why) => say(&format!("  note    {:<13} {why}", "Sending")),
    }
    status.warning.iter().for_each(|warning| say(&format!("  note    {:<13} {warning}", "Warning")));
}
