//! Journals and settings: formats that must stay readable, damage, restarts and merges.

use std::path::Path;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

use fanetscope::engine::{Command, Config, Engine, Input, Reopened};
use fanetscope::fanet::{GroundState, Region};
use fanetscope::field::{Day, Device, View};
use fanetscope::geo::UnknownGround;
use fanetscope::journal::{DayFolder, Journal};
use fanetscope::model::broadcast::BroadcastChange;
use fanetscope::model::competition::{Change, Declared, Vehicle};
use fanetscope::model::roster::{Pilot, PilotId, Roster};
use fanetscope::model::{
    AlarmKind, Author, Beacon, Body, Delivery, Event, EventId, Pen, Record, State, StationId, Steady, Time,
};
use fanetscope::runtime::demo::as_event;
use fanetscope::runtime::lock::Lock;
use fanetscope::runtime::{Console, Options, Runtime, Settings, opening, today, wall_time};
use fanetscope::sim;
use fanetscope::words::Words;

use crate::rig::{HOME, Rig, START, flying, in_europe, on_ground, pilot};
use crate::support::{events_in, json, run_in, stderr, today_at};

const HOUR: Duration = Duration::from_secs(3600);

fn simulated(pilots: usize, minutes: u32, start: Time) -> Vec<Event> {
    let day = sim::day::Day::new(sim::day::Options { pilots, minutes, start, ..Default::default() });
    day.zip(0..).map(|((time, frame), seq)| as_event(time, &frame, seq)).collect()
}

fn store(data_dir: &Path, events: &[Event]) -> std::path::PathBuf {
    let path = DayFolder::in_data_dir(data_dir).path(&today::local_date(events[0].time.to_utc(0)));
    Journal::open(&path).unwrap().append(events).unwrap();
    path
}

/// A station's only run, which begins with the first of these events.
fn laptop(run: i64, bodies: Vec<(Steady, Body)>) -> Vec<Event> {
    let began = (bodies[0].0, Record::Run { station: StationId(run), follows: None, reopened: None }.into());
    let mut pen = Pen::new(run);
    [began].into_iter().chain(bodies).map(|(time, body)| pen.write(time, body)).collect()
}

/// The fixture is format 1 as first released. It must never be edited.
#[test]
fn a_day_in_format_1_opens_whole() {
    let data = tempfile::tempdir().unwrap();
    let path = data.path().join("old.fanetday");
    rusqlite::Connection::open(&path)
        .unwrap()
        .execute_batch(include_str!("../fixtures/day-format-1.sql"))
        .unwrap();
    let events = events_in(&path);
    let unknown: Vec<&Event> = events.iter().filter(|event| matches!(event.body, Body::Unknown(_))).collect();
    assert!(
        unknown.len() == 1
            && matches!(&unknown[0].body, Body::Unknown(json) if json.contains("from_a_later_version")),
        "{unknown:?}"
    );
    let day = Day::from_events(&events);
    let station = day.device(pilot(1)).unwrap();
    assert_eq!(station.calls()[0].closed.as_ref().unwrap().1, "Reached by phone");
    assert_eq!(station.signals().last().unwrap().1.rssi_dbm, -97);
    let deliveries: Vec<&Delivery> =
        day.mail().outgoing(Time::END).map(|message| message.delivery(Time::END)).collect();
    assert!(matches!(deliveries[..], [Delivery::Acknowledged, Delivery::NotSent(_)]));
    assert_eq!(deliveries[1].words(), "Not sent: it was cancelled");
    assert_eq!(day.beacon().unwrap().state, GroundState::VEHICLE);
}

/// The fixture is format 1 as first released. It must never be edited.
#[test]
fn settings_in_format_1_open_whole_and_keep_later_keys() {
    fn holds(all: &serde_json::Value, part: &serde_json::Value) -> bool {
        part.as_object().map_or(all == part, |keys| keys.iter().all(|(key, value)| holds(&all[key], value)))
    }
    let (data, fixture) = (tempfile::tempdir().unwrap(), include_str!("../fixtures/settings-format-1.json"));
    let path = data.path().join("settings.json");
    std::fs::write(&path, fixture).unwrap();
    let (settings, problem) = Settings::load(data.path());
    assert_eq!((problem, settings.region, settings.source_specs().len()), (None, Some(Region::Us920), 2));
    settings.save(data.path()).unwrap();
    assert!(holds(
        &serde_json::from_slice(&std::fs::read(path).unwrap()).unwrap(),
        &serde_json::from_str(fixture).unwrap()
    ));
}

#[test]
fn damaged_settings_are_set_aside_and_what_is_readable_is_kept() {
    for damaged in [
        r#"{"region": "IN866", "units": "furlongs", "own_name": "Van"}"#,
        r#"{"region": "IN866", "own_name": "Van", "key": "hush-hush"#,
    ] {
        let data = tempfile::tempdir().unwrap();
        std::fs::write(data.path().join("settings.json"), damaged).unwrap();
        let (settings, problem) = Settings::load(data.path());
        assert_eq!((settings.region, settings.own_name.as_str()), (Some(Region::In866), "Van"));
        assert!(problem.is_some_and(|problem| problem.contains("line 1") && !problem.contains("hush")));
        assert_eq!(std::fs::read_to_string(data.path().join("settings.json.damaged-1")).unwrap(), damaged);
    }
}

#[test]
fn impossible_sizes_and_places_in_the_settings_are_put_right() {
    let data = tempfile::tempdir().unwrap();
    let json =
        r#"{"own_position": {"lat": 458, "lon": 6}, "view": {"window_size": [1e99, -5], "ui_zoom": 0}}"#;
    std::fs::write(data.path().join("settings.json"), json).unwrap();
    let settings = Settings::load(data.path()).0;
    assert_eq!(
        (settings.own_position, settings.view.window_size, settings.view.ui_zoom),
        (None, [8000.0, 400.0], 0.5)
    );
}

#[test]
fn a_damaged_day_is_set_aside_and_what_is_readable_is_recovered() {
    let events = simulated(10, 30, START);
    let overwrite = |bytes: &mut Vec<u8>| {
        let middle = bytes.len() / 2 / 4096 * 4096;
        bytes[middle..middle + 4096].fill(0xAA);
    };
    let cut = |bytes: &mut Vec<u8>| bytes.truncate(bytes.len() - 6000);
    for damage in [&overwrite as &dyn Fn(&mut Vec<u8>), &cut] {
        let data = tempfile::tempdir().unwrap();
        let path = store(data.path(), &events);
        let mut bytes = std::fs::read(&path).unwrap();
        damage(&mut bytes);
        std::fs::write(&path, &bytes).unwrap();
        let today = today_at(data.path(), START + HOUR);
        assert!(
            today.notes[0].contains("is damaged")
                && (events.len() * 8 / 10..events.len()).contains(&today.day.frames_until(Time::END)),
            "{:?}",
            today.notes
        );
        assert_eq!(std::fs::read(path.with_extension("fanetday.damaged-1")).unwrap(), bytes);
        assert_eq!(
            json(&run_in(data.path(), &["report", "--json"], ""))["frames"],
            today.day.frames_until(Time::END)
        );
    }
}

#[test]
fn a_start_waits_for_a_program_that_is_closing() {
    let data = tempfile::tempdir().unwrap();
    let (closing, path) = (Lock::take(data.path()).unwrap(), data.path().to_owned());
    let starting = std::thread::spawn(move || Lock::take(&path).is_ok());
    std::thread::sleep(Duration::from_millis(100));
    drop(closing);
    assert!(starting.join().unwrap());
}

#[test]
fn a_day_from_a_newer_version_is_refused_untouched() {
    let data = tempfile::tempdir().unwrap();
    let path = store(data.path(), &simulated(2, 1, START));
    rusqlite::Connection::open(&path).unwrap().execute_batch("PRAGMA user_version = 3").unwrap();
    let before = std::fs::read(&path).unwrap();
    for args in [&["report"][..], &["listen", "--source", "udp:127.0.0.1:0"]] {
        let output = run_in(data.path(), args, "");
        assert!(output.status.code() == Some(1) && stderr(&output).contains("newer fanetscope"));
    }
    assert_eq!(std::fs::read(&path).unwrap(), before);
}

#[test]
fn a_restart_carries_on_with_the_day_and_a_new_day_keeps_open_calls_and_no_other_station() {
    let mut rig = Rig::new(Config { own_position: Some(HOME.into()), ..in_europe() });
    rig.hear(pilot(1), &on_ground(GroundState::MEDICAL_HELP));
    rig.hear(pilot(2), &flying(HOME));
    rig.command(Command::SetBeacon(Some(GroundState::DISTRESS))).unwrap();
    let data = tempfile::tempdir().unwrap();
    let path = store(data.path(), &rig.events);
    for (later, same_file, stations) in [(5 * HOUR, true, 2), (30 * HOUR, false, 1)] {
        let today = today_at(data.path(), START + later);
        assert_eq!((today.path == path, today.day.devices(START + later).count()), (same_file, stations));
        assert_eq!(
            View::at(&today.day, START + later, &UnknownGround).alarms[0].key.kind,
            AlarmKind::Medical
        );
        assert!(today.day.beacon().unwrap().is_call());
    }
}

#[test]
fn a_clock_that_is_set_by_hours_changes_the_times_shown_and_no_age() {
    for offset_ms in [-3 * 3_600_000, 3 * 3_600_000] {
        let mut rig = Rig::new(in_europe());
        rig.hear(pilot(1), &flying(HOME));
        let heard = rig.engine.day().device(pilot(1)).unwrap().last_heard(rig.now).unwrap();
        rig.input(Input::Clock(rig.now.plus_ms(offset_ms)));
        rig.run_for(10);
        assert!(rig.alarms().is_empty());
        let data = tempfile::tempdir().unwrap();
        store(data.path(), &rig.events);
        assert_eq!(
            json(&run_in(data.path(), &["report", "--json"], ""))["stations"][0]["last_heard"],
            heard.plus_ms(offset_ms).to_string()
        );
        let restart = |wall: Time| {
            let engine = Engine::new(today_at(data.path(), wall).day, in_europe(), 2, Steady(wall.0));
            (*engine.day().device(pilot(1)).unwrap().fixes.last().unwrap(), engine.utc())
        };
        let (fix, now) = restart(rig.now.plus_ms(offset_ms));
        assert_eq!(now.since(fix.time), rig.now.since(heard));

        // Set back once more, while the program was stopped.
        let (fix, now) = restart(rig.now.plus_ms(offset_ms) - 2 * HOUR);
        assert!(fix.is_stale(now));
    }
}

/// The running station notices by itself that its time and the computer's differ.
#[test]
fn a_running_station_records_a_step_of_the_clock() {
    let options = Options::unrecorded(Settings::default(), Vec::new(), None);
    let runtime = Runtime::start(Options { now: options.now - 3 * HOUR, alerts: false, ..options }).unwrap();
    let offset_ms = (0..100)
        .map(|_| runtime.next_snapshot(Duration::from_millis(200)).offset_ms)
        .find(|offset_ms| *offset_ms != 0);
    assert_eq!(offset_ms.map(|offset_ms| (offset_ms as f64 / 3.6e6).round()), Some(3.0));
}

/// Each laptop misses a different third of the frames.
fn two_laptops(events: &[Event], second_is_ahead_ms: i64) -> [Vec<Event>; 2] {
    [(1, 0), (2, second_is_ahead_ms)].map(|(run, ahead_ms)| {
        let heard = events.iter().filter(|event| event.id.seq % 3 != run);
        laptop(run, heard.map(|event| (event.time.plus_ms(ahead_ms), event.body.clone())).collect())
    })
}

/// The union, and by how much their clock was corrected. `run` is that of the merge itself.
fn merged(run: i64, ours: &[Event], theirs: &[Event]) -> (Vec<Event>, Option<i64>) {
    let mut day = Day::from_events(ours);
    let (admission, evidence) = Reopened::new(run, START).admit(&mut day, &Day::from_events(theirs));
    ([ours, &evidence, theirs].concat(), admission.correction_ms)
}

/// All that the day knows of each device.
fn devices(day: &Day) -> Vec<String> {
    let known = |device: &Device| {
        format!(
            "{:?}",
            (
                (
                    device.id,
                    device.name(Time::END),
                    device.frames_until(Time::END),
                    device.last_heard(Time::END)
                ),
                Vec::from_iter(device.fixes.iter()),
                Vec::from_iter(device.reports.iter()),
                Vec::from_iter(device.weather().iter()),
                Vec::from_iter(device.hardware().iter()),
                device.calls(),
            )
        )
    };
    day.devices(Time::END).map(known).collect()
}

fn stations(events: &[Event]) -> Vec<String> {
    devices(&Day::from_events(events))
}

#[test]
fn a_merge_gives_the_whole_day_in_either_order_and_only_once() {
    let events = simulated(6, 20, START);
    let [a, b] = two_laptops(&events, 0);
    let (ab, ba) = (merged(3, &a, &b).0, merged(4, &b, &a).0);
    assert!(stations(&ab) == stations(&ba) && stations(&ab) == stations(&events));
    let again = merged(5, &ab, &ba).0;
    let frames = |events: &[Event]| Day::from_events(events).frames_until(Time::END);
    assert!(stations(&again) == stations(&ab) && frames(&again) == frames(&ab));

    let [a, mut b] = two_laptops(&events, 437_000);
    let last = b.last().unwrap();
    let (time, mut pen) = (last.time, Pen { next: EventId { seq: last.id.seq + 1, ..last.id } });
    let beacon = Some(Beacon { state: GroundState::DISTRESS, position: HOME.into() });
    b.push(pen.write(time, Record::OwnBeacon { beacon }));
    let landmark = BroadcastChange::Started {
        name: "Cable".to_owned(),
        payloads: vec!["21015B1E4286AE0549C14701".to_owned()],
        minutes: 60,
    };
    b.push(pen.write(time, Record::Broadcast(landmark)));
    let (all, offset_ms) = merged(3, &a, &b);
    assert_eq!(Day::from_events(&all).broadcasts().iter().count(), 0, "nor its landmarks");
    assert!(offset_ms == Some(-437_000) && stations(&all) == stations(&events));
    assert!(
        Day::from_events(&all).beacon().is_none(),
        "the other laptop's beacon must not go out from this one"
    );
}

#[test]
fn two_retrieve_boards_merge_to_the_same_accounting_in_either_order() {
    let id = |number: u8| PilotId(number.to_string());
    let listed = |number| Pilot { id: id(number), name: format!("Pilot 00{number}"), ..Pilot::default() };
    let list = Change::Roster { roster: Roster { pilots: (1..=4).map(listed).collect() }, replace: true };
    let said = |number, state| Change::Declared { pilot: id(number), state, vehicle: None };
    let van = Change::Vehicle { vehicle: Vehicle { name: "Van".to_owned(), seats: 8, ..Vehicle::default() } };
    let sent = Change::Assigned { pilots: vec![(id(3), Some("Van".to_owned()))] };
    let board = |run, changes: Vec<(i64, Change)>| {
        let edited = |(minute, change): (i64, Change)| {
            let record = Record::Edited { author: Author::Operator, changes: vec![change] };
            (Steady(START.0).plus_ms(minute * 60_000), record.into())
        };
        laptop(run, changes.into_iter().map(edited).collect())
    };
    let a = board(
        1,
        vec![
            (0, list.clone()),
            (1, said(1, Declared::Back)),
            (2, said(2, Declared::NeedsRide)),
            (9, said(3, Declared::NeedsRide)),
        ],
    );
    // The second laptop gets the list only after the first has marked pilots.
    let b = board(
        2,
        vec![(3, list), (4, said(2, Declared::InVehicle)), (5, said(3, Declared::Safe)), (6, van), (7, sent)],
    );
    let end = START.plus_ms(600_000);
    let [ab, ba] = [merged(3, &a, &b), merged(4, &b, &a)].map(|(events, _)| {
        let view = View::at(&Day::from_events(&events), end, &UnknownGround);
        assert_eq!(view.get(&id(3)).unwrap().vehicle.as_deref(), Some("Van"));
        view
    });
    assert_eq!(ab, ba);
    let states: Vec<State> = ab.pilots().map(|row| row.state.unwrap()).collect();
    assert_eq!(states, [State::Back, State::InVehicle, State::NeedsRide, State::Unaccounted]);
}

#[test]
fn a_running_station_merges_a_handed_over_day_and_can_be_told_not_to() {
    let events = simulated(4, 10, wall_time() - HOUR);
    let [ours, theirs] = two_laptops(&events, 90_000);
    let (data, other) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
    store(data.path(), &ours);
    let handed = other.path().join("van.fanetday");
    opening::write_day(&[store(other.path(), &theirs)], &[], &handed).unwrap();
    let (options, _) = Options::recorded(data.path(), Settings::default(), Vec::new(), false).unwrap();
    let runtime = Runtime::start(Options { alerts: false, ..options }).unwrap();
    let import = |cancelled| runtime.import(vec![handed.clone()])(&AtomicBool::new(cancelled), &|_| {});
    let frames = || runtime.snapshot().day.frames_until(Time::END);
    let before = frames();
    assert!(import(true).unwrap().headline.contains("cancelled") && frames() == before);
    let told = import(false).unwrap();
    assert!(format!("{told:?}").contains("clock was corrected by 1 min"), "{told:?}");
    let whole = stations(&events);
    assert!((0..100).any(|_| devices(&runtime.next_snapshot(Duration::from_millis(200)).day) == whole));
    assert!(import(false).unwrap().headline.contains("already holds"));
}
