//! Many alarms at once, a flood, and a fault in the program itself.

use std::io::Write;
use std::net::TcpListener;
use std::sync::Arc;
use std::time::Duration;

use fanetscope::engine::Snapshot;
use fanetscope::fanet::{Address, Frame, GroundState};
use fanetscope::field::Day;
use fanetscope::geo::{Ground, LatLon};
use fanetscope::journal::{self, DayFolder, Journal};
use fanetscope::model::{AlarmKind, Cause, Time};
use fanetscope::runtime::demo::as_event;
use fanetscope::runtime::{Options, Runtime, Settings, today};

use crate::rig::pilot;
use crate::running::Running;
use crate::story::*;

#[test]
fn listen_prints_every_alarm_of_many_raised_together_and_again_after_a_restart() {
    let folder = tempfile::tempdir().unwrap();
    for is_restart in [false, true] {
        let (mut station, mut radio) = Running::on_tcp(folder.path());
        let calls: String =
            (1..=8).map(|from| line(from, &standing(0.0, GroundState::DISTRESS)) + "\n").collect();
        radio.write_all(if is_restart { b"" } else { calls.as_bytes() }).unwrap();
        (1..=8).for_each(|from| _ = station.await_note(&format!("ALARM Distress call: {}", pilot(from))));
        (0..if is_restart { 0 } else { 8 }).for_each(|_| _ = station.frame());
    }
}

#[test]
fn a_flood_that_repeats_itself_does_not_push_out_a_pilot_who_was_there_before() {
    let mut story = Story::new(1, 0);
    story.fly(1, 0..=20);
    let made_up = (0..25_000u32).flat_map(|index| (0..3).map(move |copy| (index, copy))).zip(0..).map(
        |((index, copy), seq)| {
            let content = standing(f64::from(copy) * 10.0, GroundState::WALKING);
            as_event(
                at(30).plus_ms(seq * 10),
                &Frame::broadcast(Address::new(0x40, index as u16), &content).unwrap(),
                seq,
            )
        },
    );
    story.day.insert(made_up);
    assert!(story.day.evicted() > 0);
    assert_eq!(story.alarms(780), [AlarmKind::Silent]);
}

/// Stands in for any bug that one event sets off.
struct Treacherous;

impl Ground for Treacherous {
    fn height_m(&self, position: LatLon) -> Option<f32> {
        assert!(position.lat < north(9000.0).lat, "a bug");
        None
    }
}

fn until(runtime: &Runtime, is_reached: impl Fn(&Snapshot) -> bool) -> Arc<Snapshot> {
    (0..60)
        .map(|_| runtime.next_snapshot(Duration::from_secs(1)))
        .find(|snapshot| is_reached(snapshot))
        .unwrap()
}

fn fault(snapshot: &Snapshot) -> Option<&Cause> {
    snapshot
        .alarms
        .iter()
        .find(|listed| listed.alarm.key.kind == AlarmKind::Fault)
        .map(|listed| &listed.alarm.cause)
}

#[test]
fn a_panic_in_the_engine_is_shown_loses_no_frame_and_hides_no_later_call_also_after_a_restart() {
    let folder = tempfile::tempdir().unwrap();
    for round in 0..2 {
        let server = TcpListener::bind("127.0.0.1:0").unwrap();
        let source = format!("tcp:{}", server.local_addr().unwrap()).parse().unwrap();
        let ground = Arc::new(Treacherous);
        let (options, _) =
            Options::recorded(folder.path(), Settings::default(), vec![source], false).unwrap();
        let runtime = Runtime::start(Options { alerts: false, ground: Some(ground), ..options }).unwrap();
        let mut radio = server.accept().unwrap().0;
        if round == 0 {
            writeln!(radio, "{}", line(5, &gliding(10_000.0, 1500, 0.0))).unwrap();
        }
        let failed = until(&runtime, |snapshot| fault(snapshot).is_some());
        assert!(
            matches!(fault(&failed), Some(Cause::Fault { message, skipped: 1, devices }) if message == "a bug" && devices[0] == pilot(5)),
            "{:?}",
            fault(&failed)
        );
        writeln!(radio, "{}", line(1 + round, &standing(0.0, GroundState::DISTRESS))).unwrap();
        until(&runtime, |snapshot| {
            snapshot.view.alarms.iter().filter(|alarm| alarm.key.kind.is_call()).count()
                == usize::from(round) + 1
        });
    }
    let mut events = Vec::new();
    journal::read(&DayFolder::in_data_dir(folder.path()).list()[0].path, |event| events.push(event)).unwrap();
    assert_eq!(Day::from_events(&events).frames_until(Time::END), 3);
}

#[test]
fn a_day_that_makes_the_fold_panic_opens_without_the_events_that_do() {
    let (folder, mut story) = (tempfile::tempdir().unwrap(), Story::new(1, 0));
    story.fly(1, 0..=800);
    story.hear(400, 5, &gliding(10_000.0, 1500, 0.0));
    story.hear(500, 2, &standing(0.0, GroundState::DISTRESS));
    Journal::open(&DayFolder::in_data_dir(folder.path()).path(&today::local_date(at(0))))
        .unwrap()
        .append(&story.events)
        .unwrap();
    let start = today::Start {
        data_dir: folder.path(),
        blank: Day::default(),
        wall: at(900),
        ground: &Treacherous,
        never_stops: false,
    };
    let today = today::open(start).unwrap();
    assert!(matches!(today.fault, Some(Cause::Fault { skipped: 1, .. })) && today.day.has_open_calls());
    assert_eq!(today.day.frames_until(Time::END), 42);
}
