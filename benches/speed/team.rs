//! Stations that share their day over loopback, each with its real threads, journal and QUIC.

use std::io::Write;
use std::net::{SocketAddr, TcpListener, TcpStream};
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::{Duration, Instant};

use fanetscope::engine::Snapshot;
use fanetscope::fanet::{Address, GroundState};
use fanetscope::journal::DayFolder;
use fanetscope::model::team::{Member, TeamRequest};
use fanetscope::model::{AlarmKey, AlarmKind, Body, Event, Time};
use fanetscope::runtime::{Console, Options, Runtime, opening, today, wall_time};

use crate::frames::quiet_settings;
use crate::live::{FULL_CHANNEL, line};
use crate::long_day::{frames, write_day};
use crate::{ms, percentile, verdict};

const CALL_WITHIN_MS: f64 = 250.0;
/// A station counts its bytes no more often than this.
const BYTES_SHOW_WITHIN: Duration = Duration::from_secs(6);

struct Station {
    runtime: Runtime,
    radio: TcpStream,
    _data_dir: tempfile::TempDir,
}

impl Station {
    /// With these events in today's file.
    fn start(events: impl Iterator<Item = Event>, peer: Option<SocketAddr>) -> Self {
        let (data_dir, server) = (tempfile::tempdir().unwrap(), TcpListener::bind("127.0.0.1:0").unwrap());
        write_day(&DayFolder::in_data_dir(data_dir.path()).path(&today::local_date(wall_time())), events);
        let mut settings = quiet_settings();
        settings.team.peers.extend(peer);
        settings.team.listen = peer.is_none().then(|| "127.0.0.1:0".parse().unwrap());
        let radio = format!("tcp:{}", server.local_addr().unwrap()).parse().unwrap();
        let (options, _) = Options::recorded(data_dir.path(), settings, vec![radio], false).unwrap();
        let runtime = Runtime::start(Options { alerts: false, ..options }).unwrap();
        let radio = server.accept().unwrap().0;
        radio.set_nodelay(true).unwrap();
        Self { runtime, radio, _data_dir: data_dir }
    }

    fn ask(&self, request: TeamRequest) {
        self.runtime.team(request)(&AtomicBool::new(false), &|_| {}).unwrap();
    }

    #[track_caller]
    fn when(&self, holds: impl Fn(&Snapshot) -> bool) -> Arc<Snapshot> {
        let (began, mut snapshot) = (Instant::now(), self.runtime.snapshot());
        while !holds(&snapshot) {
            assert!(began.elapsed() < Duration::from_secs(120), "{:?}", snapshot.team);
            snapshot = self.runtime.next_snapshot(Duration::from_secs(1));
        }
        snapshot
    }

    /// Gives the request that joins its team, and where to knock.
    fn begin_team(&self) -> (TeamRequest, Option<SocketAddr>) {
        self.ask(TeamRequest::NewCode);
        let ready = self.when(|seen| seen.team.as_ref().is_some_and(|team| !team.links.addresses.is_empty()));
        let links = &ready.team.as_ref().unwrap().links;
        (TeamRequest::Join(links.code.clone()), Some(links.addresses[0]))
    }

    fn await_teammates(&self, count: usize) {
        self.when(|seen| seen.day.identities().len() > count);
    }

    fn frames(&self) -> usize {
        self.runtime.snapshot().day.frames_until(Time::END)
    }

    fn bytes(&self) -> u64 {
        let snapshot = self.runtime.snapshot();
        let both_ways = |member: &Member| member.bytes_sent + member.bytes_received;
        snapshot.team.iter().flat_map(|team| &team.links.members).map(both_ways).sum()
    }

    /// From this station's port to the other's snapshot.
    fn call(&self, number: usize, to: &Self) -> Duration {
        let (caller, written) = (Address::new(0x11, 1000 + number as u16), Instant::now());
        (&self.radio).write_all(&line(caller.id, GroundState::DISTRESS)).unwrap();
        to.when(|seen| {
            seen.alarms.iter().any(|it| it.alarm.key == AlarmKey::new(AlarmKind::Distress, caller))
        });
        written.elapsed()
    }
}

fn judge_calls(what: &str, mut delays: Vec<Duration>) {
    let (usual, worst) = (ms(percentile(&mut delays, 0.5)), ms(percentile(&mut delays, 1.0)));
    let (what, measured) =
        (format!("Worst of {} calls, {what}", delays.len()), format!("{worst:.0} ms; median {usual:.0} ms"));
    verdict(&what, measured, "250 ms", worst <= CALL_WITHIN_MS);
}

pub fn all() {
    std::thread::scope(|scope| {
        // It only counts bytes, so it can pass its minute meanwhile.
        scope.spawn(idling);
        calls();
        real_day();
        calls_behind_a_backlog();
        twenty_stations();
    });
}

fn hq_and_three_vans() -> (Station, [Station; 3]) {
    let hq = Station::start(std::iter::empty(), None);
    let (join, door) = hq.begin_team();
    let vans = [(); 3].map(|()| Station::start(std::iter::empty(), door));
    vans.iter().for_each(|van| van.ask(join.clone()));
    vans.iter().for_each(|van| van.await_teammates(3));
    (hq, vans)
}

fn idling() {
    let (_hq, vans) = hq_and_three_vans();
    std::thread::sleep(BYTES_SHOW_WITHIN * 2);
    let before = vans.each_ref().map(Station::bytes);
    std::thread::sleep(Duration::from_secs(60));
    let most = vans.iter().zip(before).map(|(van, before)| van.bytes() - before).max().unwrap() / 1000;
    verdict(
        "An idle van, of four stations, with no relay",
        format!("{most} KB a minute"),
        "100 KB",
        most < 100,
    );
}

fn calls() {
    let (hq, vans) = hq_and_three_vans();
    let call = |number| {
        std::thread::sleep(Duration::from_millis(70));
        vans[0].call(number, &hq)
    };
    judge_calls("van to HQ", (0..50).map(call).collect());
}

fn calls_behind_a_backlog() {
    const BACKLOG: usize = 300_000;
    let hq = Station::start(std::iter::empty(), None);
    let (join, door) = hq.begin_team();
    let van = Station::start(frames(wall_time() - Duration::from_hours(2)).take(BACKLOG), door);
    van.ask(join);
    hq.await_teammates(1);
    let (began, mut delays) = (Instant::now(), Vec::new());
    while hq.frames() < BACKLOG {
        delays.push(van.call(delays.len(), &hq));
        std::thread::sleep(Duration::from_millis(50));
    }
    println!("  {BACKLOG} frames of backlog came in {:.1} s", began.elapsed().as_secs_f64());
    judge_calls("behind that", delays);
}

fn real_day() {
    let capture =
        Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/comps/pwc2019-chamousset-t2/capture.log.gz");
    let mut events = Vec::new();
    if opening::read(&capture, |event| events.push(event)).is_err() {
        return println!("  The Chamousset day needs ../shared");
    }
    let shift_ms = wall_time().0 - events.iter().map(|event| event.time.0).max().unwrap();
    let hq =
        Station::start(events.into_iter().map(|it| Event { time: it.time.plus_ms(shift_ms), ..it }), None);
    let (join, door) = hq.begin_team();
    let (van, frames) = (Station::start(std::iter::empty(), door), hq.frames());
    let began = Instant::now();
    van.ask(join);
    van.when(|seen| seen.day.frames_until(Time::END) == frames);
    let seconds = began.elapsed().as_secs_f64();
    std::thread::sleep(BYTES_SHOW_WITHIN);
    let megabytes = van.bytes() as f64 / 1e6;
    verdict(
        &format!("Joining the Chamousset day, {frames} frames"),
        format!("{seconds:.1} s, {megabytes:.2} MB"),
        "3 s, 1 MB",
        seconds <= 3.0 && megabytes <= 1.0,
    );
}

/// Each hears the whole channel, so each stores twenty copies of it.
fn twenty_stations() {
    const STATIONS: usize = 20;
    const FRAMES: usize = 1300;
    let mut stations = vec![Station::start(std::iter::empty(), None)];
    let (join, door) = stations[0].begin_team();
    for _ in 1..STATIONS {
        stations.push(Station::start(std::iter::empty(), door));
        stations.last().unwrap().ask(join.clone());
    }
    stations.iter().for_each(|station| station.await_teammates(STATIONS - 1));
    let (began, mut delays) = (Instant::now(), Vec::new());
    std::thread::scope(|scope| {
        let channel = scope.spawn(|| {
            for (index, event) in (0..).zip(frames(wall_time()).take(FRAMES)) {
                let Body::Heard(heard) = event.body else { continue };
                std::thread::sleep((began + FULL_CHANNEL * index).saturating_duration_since(Instant::now()));
                let line = heard.line + "\n";
                stations.iter().for_each(|station| (&station.radio).write_all(line.as_bytes()).unwrap());
            }
        });
        while !channel.is_finished() {
            std::thread::sleep(Duration::from_secs(1));
            let number = delays.len();
            delays.push(stations[1 + number % 19].call(number, &stations[1 + (number + 7) % 19]));
        }
    });
    let (seconds, all) = (began.elapsed().as_secs_f64(), FRAMES * STATIONS + delays.len());
    stations.iter().for_each(|station| drop(station.when(|seen| seen.day.frames_until(Time::END) == all)));
    let behind = began.elapsed().as_secs_f64() - FULL_CHANNEL.as_secs_f64() * FRAMES as f64;
    std::thread::sleep(BYTES_SHOW_WITHIN);
    let mut bytes: Vec<u64> = stations.iter().map(Station::bytes).collect();
    bytes.sort_unstable();
    let rate = bytes[STATIONS / 2] as f64 / 1e6 * 60.0 / seconds;
    verdict(
        &format!("20 stations on a full channel, {all} frames"),
        format!("all level {behind:.1} s later; {rate:.1} MB a minute"),
        "5 s",
        behind <= 5.0,
    );
    judge_calls("van to van among those", delays);
}
