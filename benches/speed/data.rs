//! Decoding, reporting and floods.

use std::hint::black_box;
use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use fanetscope::fanet::{Address, Frame, GroundState, GroundTracking, Landmark, Payload, Shape};
use fanetscope::field::Day;
use fanetscope::geo::LatLon;
use fanetscope::land::Places;
use fanetscope::model::Time;
use fanetscope::runtime::demo::{Demo, as_event};
use fanetscope::sim;
use fanetscope::tiles::Loading;

use crate::scene::{self, CENTRE, START};
use crate::{cpu_time, percentile, verdict};

/// With ten hours of reports every 5 s, this makes 1.5 million frames.
pub const SATURATING_AIRCRAFT: usize = 209;
pub const TEN_HOURS_OF_ROUNDS: usize = 7200;

pub fn decode() {
    let frames: Vec<Vec<u8>> =
        sim::day::Day::new(sim::day::Options::default()).map(|(_, frame)| frame.encode().unwrap()).collect();
    let pass = || {
        frames.iter().for_each(|bytes| {
            drop(black_box(Frame::decode(black_box(bytes)).and_then(|frame| frame.content())))
        })
    };
    let mut costs: Vec<Duration> = (0..50).map(|_| cpu_time(pass)).collect();
    let rate = frames.len() as f64 / percentile(&mut costs, 0.5).as_secs_f64();
    verdict(
        "Header and payload of a simulated day",
        format!("{:.1} million frames a second", rate / 1e6),
        "10 million",
        rate >= 1e7,
    );
}

/// What the window's thread asks of the built-in overview, once that is unpacked.
pub fn places() {
    let places = Places::new(Loading::Wait);
    places.search("warm up", CENTRE, 1);
    let each_row =
        |row| drop(black_box(places.nearest(CENTRE.destination(f64::from(row), 200.0 * f64::from(row)))));
    for (what, cost, target_ms) in [
        ("The nearest place to 150 new positions", cpu_time(|| (0..150).for_each(each_row)), 4.0),
        (
            "A search for two common letters",
            cpu_time(|| drop(black_box(places.search("sa", CENTRE, 8)))),
            16.0,
        ),
    ] {
        let cost_ms = crate::ms(cost);
        verdict(what, format!("{cost_ms:.1} ms"), &format!("{target_ms} ms"), cost_ms <= target_ms);
    }
}

/// The real program, from its start to its exit, on a race of 130 pilots.
pub fn report() {
    let folder = tempfile::tempdir().unwrap();
    let file = |name: &str, content: &[u8]| std::fs::write(folder.path().join(name), content).unwrap();
    let options = |seconds| sim::day::Options {
        pilots: 130,
        beacon_interval: Some(Duration::from_secs_f64(seconds)),
        ..Default::default()
    };
    let demo = Demo::new(
        options(600.0),
        std::sync::Arc::new(fanetscope::geo::UnknownGround),
        sim::day::Day::new(options(600.0)).mid_task(),
    );
    file(
        "task.xctsk",
        fanetscope::formats::tasks::xctsk::write(demo.day.competition().course().unwrap().task()).as_bytes(),
    );
    file("zones.txt", scene::openair().as_bytes());
    let [(few, short), (many, long)] = [25.0, 2.5].map(|seconds| {
        let (mut capture, mut frames) = (Vec::new(), 0);
        for (time, frame) in sim::day::Day::new(options(seconds)) {
            writeln!(capture, "{} {}", time.with_millis(), sim::module::frame_line(&frame)).unwrap();
            frames += 1;
        }
        file("day.cap", &capture);
        let mut command = Command::new(env!("CARGO_BIN_EXE_fanetscope"));
        command.current_dir(folder.path()).stdout(Stdio::null());
        command.args(
            "report day.cap --json --task task.xctsk --airspace zones.txt --offline --data-dir .".split(' '),
        );
        let mut run = || {
            let started = Instant::now();
            assert!(command.status().unwrap().success());
            started.elapsed()
        };
        (f64::from(frames), percentile(&mut [(); 3].map(|()| run()), 0.5).as_secs_f64())
    });
    verdict(
        &format!("{many} frames, a task and 1,600 zones"),
        format!("{long:.2} s: {:.0} frames a second", many / long),
        "300,000",
        many / long >= 3e5,
    );
    let growth = long / short * 10.0 / (many / few);
    verdict(
        &format!("Against {few} frames, scaled to ten times"),
        format!("{growth:.1}x the time"),
        "12x",
        growth <= 12.0,
    );
}

pub fn flood() {
    ["addresses", "landmarks", "calls"].into_iter().for_each(|kind| child(&["child-flood", kind]));
}

/// Memory is measured in a process of its own.
pub fn child(args: &[&str]) {
    assert!(Command::new(std::env::current_exe().unwrap()).args(args).status().unwrap().success());
}

pub fn run_as_child(args: &[String]) -> bool {
    match &args.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["child-reopen", data_dir] => crate::long_day::measure_reopening(Path::new(data_dir)),
        ["child-report", folder] => crate::long_day::measure_report(Path::new(folder)),
        ["child-flood", kind] => measure_flood(kind),
        _ => return false,
    }
    true
}

fn measure_flood(kind: &str) {
    let mut day = Day::default();
    for index in 0..100_000u32 {
        let position = LatLon::new(CENTRE.lat + f64::from(index) * 2e-5, CENTRE.lon).into();
        let content = match kind {
            "landmarks" => Payload::Landmark(Landmark {
                ttl_min: 480,
                layer: 0,
                wind_sectors: None,
                shape: Shape::Text { at: position, text: "x".to_owned() },
            }),
            _ => Payload::Ground(GroundTracking {
                position,
                state: if kind == "calls" { GroundState::DISTRESS } else { GroundState::WALKING },
                online: true,
            }),
        };
        let frame =
            Frame::broadcast(Address::new(0x40 + (index >> 16) as u8, index as u16), &content).unwrap();
        day.insert([as_event(START.plus_ms(i64::from(index) * 20), &frame, index.into())]);
    }
    let peak = peak_megabytes().map_or("unknown".to_owned(), |megabytes| format!("{megabytes:.0} MB"));
    println!(
        "  {:<46} peak {peak}, {} devices kept",
        format!("100,000 made-up {kind}"),
        day.devices(Time::END).count()
    );
}

/// Only Linux tells.
pub fn peak_megabytes() -> Option<f64> {
    peak_megabytes_of("self")
}

pub fn peak_megabytes_of(process: &str) -> Option<f64> {
    let status = std::fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    let kibibytes: f64 = status
        .lines()
        .find_map(|line| line.strip_prefix("VmHWM:"))?
        .trim()
        .trim_end_matches(" kB")
        .parse()
        .ok()?;
    Some(kibibytes * 1024.0 / 1e6)
}
