//! A ten-hour day of 1.5 million frames, with a pilot list, a task, airspace and terrain.

use std::io::{BufWriter, Write};
use std::path::Path;
use std::process::{Command, Stdio};
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::{Duration, Instant};

use fanetscope::fanet::{Address, Frame, GroundState, hex};
use fanetscope::field::Day;
use fanetscope::formats::tasks::xctsk;
use fanetscope::geo::{LatLon, UnknownGround};
use fanetscope::journal::{DayFolder, Journal};
use fanetscope::model::competition::Change;
use fanetscope::model::roster::{Pilot, PilotId, Roster};
use fanetscope::model::task::{Role, Task, TimeOfDay, Turnpoint};
use fanetscope::model::waypoint::Waypoint;
use fanetscope::model::zone::AirspaceChange;
use fanetscope::model::{AlarmKind, Author, Body, Event, EventId, Pen, Record, Steady, Time};
use fanetscope::runtime::{Console, Options, Runtime, today, wall_time};
use fanetscope::sim::module::frame_line;
use fanetscope::tiles::{Library, Loading, Network, Terrain, TerrainChoice};

use crate::data::{SATURATING_AIRCRAFT, TEN_HOURS_OF_ROUNDS, child, peak_megabytes};
use crate::frames::quiet_settings;
use crate::scene::{self, CENTRE, START, Traffic};
use crate::{cpu_time, live, ms, percentile, verdict};

const TEN_HOURS: Duration = Duration::from_hours(10);
const HOUR: Duration = Duration::from_hours(1);

/// As a module prints them, from `start` on.
pub fn frames(start: Time) -> impl Iterator<Item = Event> {
    let mut traffic = Traffic::new(SATURATING_AIRCRAFT);
    (0..TEN_HOURS_OF_ROUNDS).flat_map(move |_| traffic.round()).map(move |mut event| {
        if let Body::Heard(reception) = &mut event.body {
            reception.line = frame_line(&Frame::decode(&hex::decode(&reception.line).unwrap()).unwrap());
        }
        Event { time: event.time.plus_ms(start.0 - START.0), ..event }
    })
}

fn roster() -> Roster {
    let pilot = |number: u16| Pilot {
        id: PilotId(number.to_string()),
        number: number.to_string(),
        name: format!("Pilot {number:04}"),
        devices: vec![Address::new(0x11, number).into()],
        ..Pilot::default()
    };
    Roster { pilots: (1..=SATURATING_AIRCRAFT as u16).map(pilot).collect() }
}

fn task(start: Time) -> Task {
    let legs = [
        (0.0, 0.0, Role::Launch),
        (90.0, 5.0, Role::Start),
        (45.0, 30.0, Role::Turn),
        (200.0, 25.0, Role::EndOfSpeed),
        (210.0, 27.0, Role::Turn),
    ];
    let point = |(bearing_deg, km, role): (f64, f64, Role)| {
        Turnpoint::cylinder(
            Waypoint::new(format!("P{km}"), CENTRE.destination(bearing_deg, km * 1000.0)),
            2000.0,
            role,
        )
    };
    Task { turnpoints: legs.map(point).into(), gates: vec![TimeOfDay::of(start + HOUR)], ..Task::default() }
}

fn set_up(start: Time) -> Vec<Event> {
    let edit = |change| Record::Edited { author: Author::Operator, changes: vec![change] };
    let records = [
        edit(Change::Roster { roster: roster(), replace: false }),
        edit(Change::Task { task: Some(task(start)), tolerance_percent: 0.1 }),
        Record::Airspace(AirspaceChange::Imported { file: "zones.txt".to_owned(), text: scene::openair() }),
    ];
    let mut pen = Pen::new(1);
    records.map(|record| pen.write(Steady(start.0), record)).into()
}

/// Rolling hills under all the traffic.
fn write_terrain(folder: &Path) {
    std::fs::create_dir_all(folder).unwrap();
    let heights: Vec<u8> = (0..1201 * 1201)
        .flat_map(|index: i32| {
            (400 + (index % 1201 * 7 + index / 1201 * 3) % 700).to_be_bytes()[2..].to_vec()
        })
        .collect();
    let LatLon { lat, lon } = CENTRE;
    for (lat, lon) in
        (-1..=1).flat_map(|north| (-1..=1).map(move |east| (lat as i32 + north, lon as i32 + east)))
    {
        std::fs::write(folder.join(format!("N{lat:02}E{lon:03}.hgt")), &heights).unwrap();
    }
}

pub fn write_day(path: &Path, events: impl Iterator<Item = Event>) {
    let (mut journal, mut events) = (Journal::open(path).unwrap(), events.peekable());
    while events.peek().is_some() {
        journal.append(&events.by_ref().take(50_000).collect::<Vec<_>>()).unwrap();
    }
}

/// Each goes into a day whose snapshot is still held, as in a running station.
pub fn late_events() {
    let end = START + TEN_HOURS;
    let is_late = |event: &Event| {
        event.id.seq % 97 == 0
            && event.time.to_utc(0).since(end - HOUR).as_secs() < 400
            && event.time.to_utc(0) > end - HOUR
    };
    let (mut day, mut late) = (Day::from_events(&set_up(START)), Vec::new());
    day.insert(frames(START).filter_map(|event| {
        if is_late(&event) {
            late.push(event);
            None
        } else {
            Some(event)
        }
    }));
    let mark = |second: u64, seq| {
        let changes = vec![Change::Declared {
            pilot: PilotId(format!("{}", seq % 200 + 1)),
            state: fanetscope::model::competition::Declared::Safe,
            vehicle: None,
        }];
        Event::new(
            EventId { run: 2, seq },
            Steady((end - Duration::from_secs(second)).0),
            Record::Edited { author: Author::Operator, changes },
        )
    };
    day.insert((0..300).map(|seq| mark(300 - seq as u64, seq)));
    for (what, events) in [
        ("A frame an hour late", late),
        ("A mark an hour late, among 300", (300..350).map(|seq| mark(3600, seq)).collect()),
    ] {
        let mut costs: Vec<Duration> = (events.iter())
            .map(|event| {
                let _snapshot = day.clone();
                cpu_time(|| _ = day.insert([event]))
            })
            .collect();
        let (usual, worst) = (ms(percentile(&mut costs, 0.5)), ms(percentile(&mut costs, 0.99)));
        verdict(
            what,
            format!("{usual:.2} ms; 99 %: {worst:.2} ms, in {} frames", day.frames_until(Time::END)),
            "1 ms",
            worst < 1.0,
        );
    }
}

/// The real station merges a file of 100,000 frames from all over its day, while calls come in by radio.
pub fn call_behind_a_backlog() {
    let (folder, start) = (tempfile::tempdir().unwrap(), wall_time() - TEN_HOURS);
    let (van, terrain) = (folder.path().join("van.fanetday"), folder.path().join("terrain"));
    let is_vans = |event: &Event| event.id.seq % 15 == 7;
    write_day(
        &van,
        frames(start).filter(is_vans).map(|event| Event { id: EventId { run: 9, ..event.id }, ..event }),
    );
    let today = DayFolder::in_data_dir(folder.path()).path(&today::local_date(wall_time()));
    write_day(&today, set_up(start).into_iter().chain(frames(start).filter(|event| !is_vans(event))));
    write_terrain(&terrain);
    let ground = Terrain::new(&Library::new(folder.path(), Network::Offline), Loading::Background);
    ground.choose(&TerrainChoice::Path(terrain)).unwrap();
    let (spec, connect) = live::radio();
    let (options, _) = Options::recorded(folder.path(), quiet_settings(), vec![spec], false).unwrap();
    let runtime =
        Runtime::start(Options { alerts: false, ground: Some(Arc::new(ground)), ..options }).unwrap();
    let mut radio = connect();
    std::thread::sleep(Duration::from_secs(4));
    let (before, merge, began) =
        (runtime.snapshot().day.frames_until(Time::END), runtime.import(vec![van]), Instant::now());
    let merging = std::thread::spawn(move || merge(&AtomicBool::new(false), &|_| {}).unwrap());
    let mut delays = Vec::new();
    while !merging.is_finished() {
        std::thread::sleep(Duration::from_millis(10));
        let (caller, written) = (Address::new(0x11, 1000 + delays.len() as u16), Instant::now());
        radio.write_all(&live::line(caller.id, GroundState::DISTRESS)).unwrap();
        let is_shown = |listed: &fanetscope::engine::Listed| {
            listed.alarm.key == fanetscope::model::AlarmKey::new(AlarmKind::Distress, caller)
        };
        while !runtime.next_snapshot(Duration::from_secs(1)).alarms.iter().any(is_shown) {}
        delays.push(written.elapsed());
    }
    let (seconds, merged) = (
        began.elapsed().as_secs_f64(),
        runtime.next_snapshot(Duration::from_secs(1)).day.frames_until(Time::END) - before - delays.len(),
    );
    let (usual, worst) = (ms(percentile(&mut delays, 0.5)), ms(percentile(&mut delays, 1.0)));
    println!("  {merged} late frames went in within {seconds:.1} s");
    verdict(
        &format!("The worst of {} distress calls meanwhile", delays.len()),
        format!("{worst:.1} ms; median {usual:.1} ms"),
        "20 ms",
        worst <= 20.0,
    );
}

pub fn reopen() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path();
    write_day(
        &DayFolder::in_data_dir(path).path(&today::local_date(START)),
        set_up(START).into_iter().chain(frames(START)),
    );
    child(&["child-reopen", path.to_str().unwrap()]);
    let mut capture = BufWriter::new(std::fs::File::create(path.join("day.cap")).unwrap());
    for event in frames(START) {
        let Body::Heard(reception) = event.body else { continue };
        writeln!(capture, "{} {}", event.time.to_utc(0).with_millis(), reception.line).unwrap();
    }
    drop(capture);
    let rows = roster()
        .pilots
        .into_iter()
        .map(|pilot| format!("{},{},{}\n", pilot.number, pilot.name, pilot.devices[0]));
    std::fs::write(path.join("pilots.csv"), format!("Number,Name,FANET\n{}", rows.collect::<String>()))
        .unwrap();
    std::fs::write(path.join("task.xctsk"), xctsk::write(&task(START))).unwrap();
    std::fs::write(path.join("zones.txt"), scene::openair()).unwrap();
    child(&["child-report", path.to_str().unwrap()]);
}

pub fn measure_reopening(data_dir: &Path) {
    let started = Instant::now();
    let start = today::Start {
        data_dir,
        blank: Day::default(),
        wall: START + TEN_HOURS,
        ground: &UnknownGround,
        never_stops: false,
    };
    let day = today::open(start).unwrap().day;
    let seconds = started.elapsed().as_secs_f64();
    verdict(
        &format!("A day of {} frames", day.frames_until(Time::END)),
        format!("{seconds:.2} s"),
        "1 s",
        seconds <= 1.0,
    );
    if let Some(megabytes) = peak_megabytes() {
        verdict(
            "Peak memory, without the window",
            format!("{megabytes:.0} MB"),
            "250 MB",
            megabytes <= 250.0,
        );
    }
}

/// The real program's high-water mark, read while its output waits for a reader.
pub fn measure_report(folder: &Path) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_fanetscope"));
    command.args("report day.cap --json --roster pilots.csv --task task.xctsk --airspace zones.txt --offline --data-dir .".split(' '));
    let (started, mut report) =
        (Instant::now(), command.current_dir(folder).stdout(Stdio::piped()).spawn().unwrap());
    let mut out = report.stdout.take().unwrap();
    std::io::Read::read_exact(&mut out, &mut [0]).unwrap();
    let (seconds, peak) =
        (started.elapsed().as_secs_f64(), crate::data::peak_megabytes_of(&report.id().to_string()));
    std::io::copy(&mut out, &mut std::io::sink()).unwrap();
    assert!(report.wait().unwrap().success());
    if let Some(megabytes) = peak {
        verdict(
            "`report` on it as a capture",
            format!("{megabytes:.0} MB, {seconds:.1} s"),
            "150 MB",
            megabytes <= 150.0,
        );
    }
}
