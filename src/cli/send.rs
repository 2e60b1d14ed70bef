use std::io::{self, Write};
use std::time::{Duration, Instant};

use anyhow::{anyhow, bail, ensure};

use super::commentary::Commentary;
use super::{Common, note};
use crate::engine::{Command, Snapshot, compose};
use crate::fanet::Address;
use crate::model::{Author, Delivery, Time};
use crate::runtime::{Console, Options, Runtime};
use crate::words::Words;

const RADIO_READY_WITHIN: Duration = Duration::from_secs(15);
const POLL: Duration = Duration::from_millis(100);
/// Lets the radio send a broadcast before its port is closed.
const LINGER: Duration = Duration::from_millis(500);

#[derive(clap::Args)]
pub struct Args {
    /// The addressee. Without one, the message is a broadcast
    #[arg(long, value_name = "MM:IIII", value_parser = addressee)]
    to: Option<Address>,
    /// Wait up to this long for the addressee to be heard, and try again whenever they are
    #[arg(long, value_name = "MINUTES", requires = "to", value_parser = clap::value_parser!(u64).range(1..=1440))]
    wait: Option<u64>,
    /// Over 65 bytes, it is sent in numbered parts
    text: String,
}

fn addressee(text: &str) -> Result<Address, String> {
    let address = text.parse().map_err(|error: crate::fanet::Error| error.to_string())?;
    compose::check_addressee(address).map(|()| address).map_err(|why| why.words())
}

pub fn run(args: Args, common: &Common) -> anyhow::Result<()> {
    let parts = compose::parts(&args.text).unwrap_or_else(|why| super::wrong_usage(&why.words())).len();
    let mut settings = common.settings()?;
    settings.broadcast_name = false;
    let receivers = common.radios(&settings);
    ensure!(
        settings.region.is_some(),
        "nothing is transmitted until a region is set: add one, such as --region EU868"
    );
    let (options, notes) = Options::recorded(&common.data_dir()?, settings, receivers, false)?;
    notes.into_iter().for_each(note);
    // While this command holds the radio, nothing else can raise an alarm.
    let mut commentary = Commentary::new();
    let runtime =
        Runtime::start(Options { alerts: args.wait.is_some(), raised: commentary.sender(), ..options })?;
    let earlier = wait_for_radio(&runtime, &mut commentary)?.day.mail().own().count();
    let reply = runtime.send(
        Author::CommandLine,
        Command::SendMessage { to: args.to, text: args.text, wait: args.wait.map(Duration::from_mins) },
    );
    let results = loop {
        let snapshot = runtime.next_snapshot(POLL);
        commentary.update(&runtime, &snapshot);
        if let Ok(Err(why)) = reply.try_recv() {
            bail!(why.words());
        }
        ensure!(runtime.is_running(), "the station has stopped unexpectedly");
        let sent = snapshot.day.mail().own().skip(earlier);
        let results: Vec<Delivery> = sent.map(|message| message.delivery(Time::END).clone()).collect();
        if results.len() == parts && !results.iter().any(Delivery::is_pending) {
            break results;
        }
        if let Some((_, why)) = snapshot
            .receivers
            .iter()
            .find_map(|receiver| receiver.down.as_ref())
            .filter(|_| snapshot.can_send.is_err() && args.wait.is_none())
        {
            bail!("the radio was lost, so nothing is confirmed. {}", why.words());
        }
    };
    if args.to.is_none() {
        std::thread::sleep(LINGER);
    }
    drop(runtime);
    commentary.print_alarms();
    let succeeded =
        results.iter().all(|result| matches!(result, Delivery::Acknowledged | Delivery::Broadcast));
    for (index, result) in results.iter().enumerate() {
        let part = if parts > 1 { format!("Part {}/{parts}: ", index + 1) } else { String::new() };
        // A closed pipe must not turn a failed delivery into exit status 0.
        let _ = writeln!(io::stdout(), "{part}{}", crate::formats::text::printable(&result.words()));
    }
    ensure!(
        succeeded,
        "the message was not {}",
        if args.to.is_some() { "acknowledged; it may or may not have arrived" } else { "sent" }
    );
    Ok(())
}

fn wait_for_radio(
    runtime: &Runtime,
    commentary: &mut Commentary,
) -> anyhow::Result<std::sync::Arc<Snapshot>> {
    let started = Instant::now();
    loop {
        let snapshot = runtime.next_snapshot(POLL);
        commentary.update(runtime, &snapshot);
        let Err(why) = &snapshot.can_send else { return Ok(snapshot) };
        let settled = snapshot.receivers.iter().all(|receiver| !receiver.status.settling);
        // A device's first sentence need not be the one that shows that it can send.
        if started.elapsed() > if settled { RADIO_READY_WITHIN / 5 } else { RADIO_READY_WITHIN } {
            return Err(anyhow!(
                "nothing was sent. {}",
                snapshot
                    .receivers
                    .iter()
                    .find_map(|receiver| receiver.down.as_ref())
                    .map_or_else(|| why.words(), |(_, why)| why.words())
            ));
        }
    }
}
