//! `simulate`: a made-up competition day, printed or served as a virtual radio.

use std::io::{self, BufWriter, Write};
use std::net::{Ipv4Addr, TcpListener};
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock, mpsc};
use std::time::Instant;

use anyhow::Context;

use super::{Common, note};
use crate::fanet::{Payload, hex, kind};
use crate::formats::capture;
use crate::geo::spelling::parse_position;
use crate::geo::{LatLon, UnknownGround};
use crate::model::{Body, Time};
use crate::sim::air::Air;
use crate::sim::day::{Day, MAX_PILOTS, Options, SharedGround};
use crate::sim::device::{Device, GxAirCom, GxAirComSetup, Module, SoftRf, SoftRfLink, SoftRfSetup};
use crate::sim::earshot::{Earshot, Mount};
use crate::sim::module::frame_line;
use crate::sim::serve::{Notice, STREAM_TIMEOUT, Show, Traffic};
use crate::tiles::Loading;
use crate::words::say;

#[derive(Clone, clap::Args)]
#[command(group = clap::ArgGroup::new("served").args(["pty", "tcp"]))]
pub struct Args {
    /// How many pilots compete
    #[arg(long, value_name = "N", default_value_t = Options::default().pilots as u32, value_parser = clap::value_parser!(u32).range(..=MAX_PILOTS as i64))]
    pilots: u32,
    /// How long the day lasts
    #[arg(long, value_name = "M", default_value_t = Options::default().minutes, value_parser = clap::value_parser!(u32).range(1..=10_080))]
    minutes: u32,
    /// The same seed gives the same day
    #[arg(long, value_name = "S", default_value_t = Options::default().seed)]
    seed: u64,
    /// The middle of the task [default: beside Lake Annecy]
    #[arg(long, alias = "center", value_name = "LAT,LON", value_parser = centre, allow_hyphen_values = true)]
    centre: Option<LatLon>,
    /// Serve the day as a radio on a pseudo-terminal, and print its path
    #[arg(long)]
    pty: bool,
    /// Serve the day as a radio on this loopback port (0 takes a free one), and print the source
    #[arg(long, value_name = "PORT")]
    tcp: Option<u16>,
    /// The radio that is served. On --tcp a SoftRF behaves as over Wi-Fi
    #[arg(long, value_name = "KIND", default_value = "module", requires = "served")]
    radio: Radio,
    /// Serve this capture instead of a simulated day
    #[arg(long, value_name = "CAPTURE", requires = "served")]
    from: Option<PathBuf>,
    /// Serve the day this many times faster than it happened
    #[arg(long, value_name = "FACTOR", default_value_t = 1.0, value_parser = speed, requires = "served")]
    speed: f64,
    /// The share of frames, 0 to 1, that is lost on the air
    #[arg(long, value_name = "SHARE", default_value_t = 0.0, value_parser = loss)]
    loss: f64,
    /// Give only what is in sight of an antenna on this mast, or of one that travels with this device.
    /// Repeat it to serve one radio for each station
    #[arg(long = "station", value_name = "LAT,LON,MAST_M|MM:IIII", value_parser = mount, allow_hyphen_values = true)]
    stations: Vec<Mount>,
}

fn mount(text: &str) -> Result<Mount, String> {
    let fixed = || super::sight::mast(text).map(|(position, mast_m)| Mount::Fixed(position, mast_m));
    text.parse().map(Mount::With).or_else(|_| fixed())
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Radio {
    /// A FANET module
    Module,
    /// A GXAirCom with a GPS fix and its output on the cable
    Gxaircom,
    /// The same in Ground-Station mode, which needs no fix
    GxaircomGround,
    /// A GXAirCom without a fix
    GxaircomIndoors,
    /// A GXAirCom whose output still goes to Bluetooth
    GxaircomFactory,
    /// A SoftRF with a GPS fix, set to FANET and private sentences
    Softrf,
    /// The same without a fix
    SoftrfIndoors,
    /// A SoftRF that is still on the OGN trackers' protocol
    SoftrfFactory,
}

fn centre(text: &str) -> Result<LatLon, String> {
    let at = parse_position(text, None).map_err(|error| error.to_string())?.position;
    if at.lat.abs() <= 80.0 {
        Ok(at)
    } else {
        Err("the centre must lie between 80° south and 80° north".into())
    }
}

fn speed(text: &str) -> Result<f64, String> {
    text.parse()
        .ok()
        .filter(|speed: &f64| *speed > 0.0 && speed.is_finite())
        .ok_or_else(|| "give a number above zero, such as 10".into())
}

fn loss(text: &str) -> Result<f64, String> {
    text.parse()
        .ok()
        .filter(|loss| (0.0..=1.0).contains(loss))
        .ok_or_else(|| "give a share from 0 to 1: 0.3 loses 30 %".into())
}

pub fn run(args: Args, common: &Common) -> anyhow::Result<()> {
    // Only by the flag, so that a seed gives the same day on every computer.
    let ground: SharedGround = match common.terrain {
        Some(_) => Arc::new(common.open_terrain(&common.settings()?, Loading::Wait)?),
        None => Arc::new(UnknownGround),
    };
    let mut earshots = Vec::new();
    for mount in &args.stations {
        if let Mount::Fixed(position, _) = mount
            && ground.height_m(*position).is_none()
        {
            note(say!("simulate-no-terrain", position = position.to_string()));
        }
        earshots.push(Some(Earshot::new(*mount, ground.clone())));
    }
    earshots.resize_with(earshots.len().max(1), || None);
    match (args.pty, args.tcp) {
        (false, None) if earshots.len() > 1 => super::wrong_usage(&say!("simulate-one-station")),
        (false, None) => print(&args, &ground, earshots.pop().flatten()),
        (_, Some(1..)) if earshots.len() > 1 => super::wrong_usage(&say!("simulate-one-port")),
        _ => serve(&args, &ground, earshots),
    }
}

/// What the radios of one day share.
#[derive(Clone, Default)]
struct Stage {
    zero: Arc<OnceLock<Instant>>,
    began: Arc<OnceLock<Time>>,
}

/// A thread for each radio, until one fails. Their sources are printed in the order of the stations.
fn serve(args: &Args, ground: &SharedGround, earshots: Vec<Option<Earshot>>) -> anyhow::Result<()> {
    let (stage, (failed, failure)) = (Stage::default(), mpsc::channel());
    for earshot in earshots {
        let (args, ground, stage, failed) = (args.clone(), ground.clone(), stage.clone(), failed.clone());
        let (is_up, up) = mpsc::channel();
        std::thread::Builder::new().name("radio".into()).spawn(move || {
            let announce = |source: &str| announce(source, args.radio).map(|()| _ = is_up.send(()));
            let _ = failed.send(serve_one(&args, &ground, earshot, &stage, &announce));
        })?;
        if up.recv().is_err() {
            break;
        }
    }
    drop(failed);
    failure.recv()?
}

type Announce<'a> = &'a dyn Fn(&str) -> io::Result<()>;

fn serve_one(
    args: &Args,
    ground: &SharedGround,
    earshot: Option<Earshot>,
    stage: &Stage,
    announce: Announce,
) -> anyhow::Result<()> {
    let mut show = match &args.from {
        Some(path) => capture_show(path, args)?,
        None => simulated_show(args, ground),
    };
    if let Some(earshot) = earshot {
        show = show.heard_by(earshot, stage.began.clone());
    }
    match args.tcp {
        Some(port) => serve_tcp(show, port, stage, announce),
        None => serve_pty(show, stage, announce),
    }
}

fn day(args: &Args, ground: &SharedGround) -> Day {
    let usual = Options::default();
    Day::over(
        Options {
            pilots: args.pilots as usize,
            minutes: args.minutes,
            seed: args.seed,
            centre: args.centre.unwrap_or(usual.centre),
            ..usual
        },
        ground.clone(),
    )
}

fn print(args: &Args, ground: &SharedGround, mut earshot: Option<Earshot>) -> anyhow::Result<()> {
    let mut out = BufWriter::new(io::stdout().lock());
    let mut random = fastrand::Rng::with_seed(args.seed);
    let heard = day(args, ground).filter(|(_, frame)| earshot.as_mut().is_none_or(|it| it.hears(frame)));
    for (time, frame) in heard.filter(|_| random.f64() >= args.loss) {
        capture::write_line(&mut out, time, &frame_line(&frame))?;
    }
    Ok(out.flush()?)
}

fn device(args: &Args) -> Box<dyn Device> {
    let mut air = Air::new(Time(0), args.seed);
    air.set_loss(args.loss);
    let fix = Some(args.centre.unwrap_or(Options::default().centre));
    let link = if args.pty { SoftRfLink::Cable } else { SoftRfLink::Tcp };
    let softrf = |setup| Box::new(SoftRf::new(setup, args.loss, args.seed));
    let outdoors = GxAirComSetup::on_cable(fix);
    match args.radio {
        Radio::Module => Box::new(Module::new(air)),
        Radio::Gxaircom => Box::new(GxAirCom::new(outdoors, air)),
        Radio::GxaircomGround => {
            Box::new(GxAirCom::new(GxAirComSetup { ground_station: true, ..outdoors }, air))
        }
        Radio::GxaircomIndoors => Box::new(GxAirCom::new(GxAirComSetup::on_cable(None), air)),
        Radio::GxaircomFactory => {
            Box::new(GxAirCom::new(GxAirComSetup { serial_output: false, ..outdoors }, air))
        }
        Radio::Softrf => softrf(SoftRfSetup::for_fanet(fix, link)),
        Radio::SoftrfIndoors => softrf(SoftRfSetup::for_fanet(None, link)),
        Radio::SoftrfFactory => softrf(SoftRfSetup::factory(fix, link)),
    }
}

fn simulated_show(args: &Args, ground: &SharedGround) -> Show {
    let (day, mut device) = (day(args, ground), device(args));
    if let Some(air) = device.air() {
        // With no line of sight to mind, they acknowledge even before they have been heard.
        day.pilots().iter().for_each(|pilot| air.set_in_reach(pilot.address, args.stations.is_empty()));
    }
    Show::new(device, Box::new(day.map(|(time, frame)| (time, Traffic::Frame(frame)))), args.speed)
}

fn capture_show(path: &Path, args: &Args) -> anyhow::Result<Show> {
    let parsed = crate::link::capture::read(path).with_context(|| path.display().to_string())?;
    parsed.warnings.iter().for_each(|warning| note(format_args!("{}: {warning}", path.display())));
    let mut events: Vec<_> = parsed.data.into_events().collect();
    events.sort_by_key(|event| event.time);
    let traffic = events.into_iter().filter_map(|event| match event.body {
        Body::Heard(reception) => Some((event.time.to_utc(0), Traffic::Line(reception.line))),
        _ => None,
    });
    Ok(Show::new(device(args), Box::new(traffic), args.speed))
}

/// Scripts read this line to learn where to connect.
fn announce(source: &str, radio: Radio) -> io::Result<()> {
    writeln!(io::stdout(), "{source}")?;
    note(format_args!("Connect with: fanetscope --source {source}"));
    let start =
        if radio == Radio::Module { "the receiver is switched on (#DGP 1)" } else { "the radio has started" };
    note(format_args!("The day begins when {start}. Ctrl+C ends it."));
    Ok(())
}

fn tell(notice: Notice) {
    match notice {
        Notice::Started => note("The radio is on, and the day has begun."),
        Notice::Finished => note("The day is over. The radio still answers."),
        Notice::Sent(sent) => {
            let to = sent.frame.dst.map_or_else(|| "everyone".into(), |dst| dst.to_string());
            let content = match sent.frame.content() {
                Ok(Payload::Message(message)) => format!("{:?}", message.text),
                _ => hex::encode(&sent.frame.payload),
            };
            note(format_args!("on the air: {} to {to} {content}", kind::name(sent.frame.kind)));
        }
    }
}

fn serve_tcp(mut show: Show, port: u16, stage: &Stage, announce: Announce) -> anyhow::Result<()> {
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port))
        .with_context(|| format!("cannot listen on port {port}: choose another, or 0 for a free one"))?;
    announce(&format!("tcp:{}", listener.local_addr()?))?;
    loop {
        let (mut stream, _) = listener.accept()?;
        stream.set_nodelay(true)?;
        stream.set_read_timeout(Some(STREAM_TIMEOUT))?;
        stream.set_write_timeout(Some(STREAM_TIMEOUT))?;
        // The radio starts with its first host, who then sees its log.
        show.serve(&mut stream, *stage.zero.get_or_init(Instant::now), &mut tell);
        note("The host has disconnected.");
    }
}

#[cfg(unix)]
fn serve_pty(mut show: Show, stage: &Stage, announce: Announce) -> anyhow::Result<()> {
    use serialport::SerialPort;

    // The far end stays open here too, so that hosts can come and go.
    let (mut near, far) = serialport::TTYPort::pair().context("cannot open a pseudo-terminal")?;
    near.set_timeout(STREAM_TIMEOUT)?;
    announce(&far.name().context("the pseudo-terminal has no name")?)?;
    let error = show.serve(&mut near, *stage.zero.get_or_init(Instant::now), &mut tell);
    anyhow::bail!("the pseudo-terminal failed: {error}")
}

#[cfg(not(unix))]
fn serve_pty(_: Show, _: &Stage, _: Announce) -> anyhow::Result<()> {
    anyhow::bail!("this system has no pseudo-terminals: use --tcp PORT")
}
