//! Journals and settings: formats that must stay readable, damage, restarts and merges.

use std::path::Path;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

use fanetscope::engine::Command;
use fanetscope::fanet::{GroundState, Region};
use fanetscope::field::accounting::Status;
use fanetscope::field::{Day, Watch};
use fanetscope::geo::UnknownGround;
use fanetscope::journal::{DayFolder, Journal};
use fanetscope::model::broadcast::BroadcastChange;
use fanetscope::model::competition::{Change, Declared, Vehicle};
use fanetscope::model::roster::{Pilot, PilotId, Roster};
use fanetscope::model::{AlarmKind, Beacon, Body, Delivery, Event, EventId, Record, Time};
use fanetscope::runtime::archive::Archive;
use fanetscope::runtime::demo::as_event;
use fanetscope::runtime::merge::Merger;
use fanetscope::runtime::{Console, Options, Runtime, Settings, today, wall_time};
use fanetscope::sim;

use crate::rig::{HOME, Rig, START, flying, in_europe, on_ground, pilot};
use crate::support::{json, run_in, stderr};

const HOUR: Duration = Duration::from_secs(3600);

fn simulated(pilots: usize, minutes: u32, start: Time) -> Vec<Event> {
    let day = sim::day::Day::new(sim::day::Options { pilots, minutes, start, ..Default::default() });
    day.zip(0..).map(|((time, frame), seq)| as_event(time, &frame, seq)).collect()
}

fn store(data_dir: &Path, events: &[Event]) -> std::path::PathBuf {
    let path = DayFolder::in_data_dir(data_dir).path(&today::local_date(events[0].time));
    Journal::open(&path).unwrap().append(events).unwrap();
    path
}

fn record(time: Time, seq: i64, record: Record) -> Event {
    Event { clock: None, time, id: EventId { run: 77, seq }, body: record.into() }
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
    let events = Archive::open(&[path]).unwrap().into_events().unwrap();
    let unknown: Vec<&Event> = events.iter().filter(|event| matches!(event.body, Body::Unknown(_))).collect();
    assert!(
        unknown.len() == 1
            && matches!(&unknown[0].body, Body::Unknown(json) if json.contains("from_a_later_version")),
        "{unknown:?}"
    );
    let day = Day::from_events(&events);
    let station = day.station(pilot(1)).unwrap();
    assert_eq!(station.calls()[0].closed.as_ref().unwrap().1, "Reached by phone");
    assert_eq!(station.signals.last().unwrap().1.rssi_dbm, -97);
    assert_eq!(
        day.mail.outgoing(Time::END).map(|message| message.delivery(Time::END).clone()).collect::<Vec<_>>(),
        [Delivery::Acknowledged, Delivery::NotSent("it was cancelled".to_owned())]
    );
    assert_eq!(day.own_beacon.last().unwrap().1.unwrap().state, GroundState::VEHICLE);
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
        let today = today::open(data.path(), None, START + HOUR).unwrap();
        assert!(
            today.notes[0].contains("was damaged")
                && (events.len() * 8 / 10..events.len()).contains(&today.day.frames.len()),
            "{:?}",
            today.notes
        );
        assert_eq!(std::fs::read(path.with_extension("fanetday.damaged-1")).unwrap(), bytes);
        assert_eq!(json(&run_in(data.path(), &["report", "--json"], ""))["frames"], today.day.frames.len());
    }
}

#[test]
fn a_start_waits_for_a_program_that_is_closing() {
    let data = tempfile::tempdir().unwrap();
    let (closing, path) = (today::Lock::take(data.path()).unwrap(), data.path().to_owned());
    let starting = std::thread::spawn(move || today::Lock::take(&path).is_ok());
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
    let mut rig = Rig::new(in_europe());
    rig.hear(pilot(1), &on_ground(GroundState::MEDICAL_HELP));
    rig.hear(pilot(2), &flying(HOME));
    rig.command(Command::Record(Record::OwnBeacon {
        beacon: Some(Beacon { state: GroundState::DISTRESS, position: HOME.into() }),
    }));
    let data = tempfile::tempdir().unwrap();
    let path = store(data.path(), &rig.events);
    for (later, same_file, stations) in [(5 * HOUR, true, 2), (30 * HOUR, false, 1)] {
        let today = today::open(data.path(), None, START + later).unwrap();
        assert_eq!((today.path == path, today.day.stations(today.now).count()), (same_file, stations));
        assert_eq!(
            today.day.alarms(today.now, &Watch::default(), &UnknownGround)[0].key.kind,
            AlarmKind::Medical
        );
        assert!(today.day.own_beacon.last().unwrap().1.unwrap().is_call());
    }
}

#[test]
fn a_clock_that_is_set_by_hours_changes_the_times_shown_and_no_age() {
    for offset_ms in [-3 * 3_600_000, 3 * 3_600_000] {
        let mut rig = Rig::new(in_europe());
        rig.hear(pilot(1), &flying(HOME));
        let heard = rig.engine.day().station(pilot(1)).unwrap().last_heard(rig.now).unwrap();
        rig.command(Command::Record(Record::ClockStep { offset_ms }));
        rig.run_for(10);
        assert!(rig.alarms().is_empty());
        let data = tempfile::tempdir().unwrap();
        store(data.path(), &rig.events);
        assert_eq!(
            json(&run_in(data.path(), &["report", "--json"], ""))["stations"][0]["last_heard"],
            heard.plus_ms(offset_ms).to_string()
        );
        assert_eq!(today::open(data.path(), None, rig.now.plus_ms(offset_ms)).unwrap().now, rig.now);

        // Set back once more, while the program was stopped.
        let today = today::open(data.path(), None, rig.now.plus_ms(offset_ms) - 2 * HOUR).unwrap();
        assert!(today.day.station(pilot(1)).unwrap().fixes.last().unwrap().is_stale(today.now));
    }
}

/// The running station notices by itself that its time and the computer's differ.
#[test]
fn a_running_station_records_a_step_of_the_clock() {
    let options = Options::unrecorded(Settings::default(), Vec::new(), None);
    let runtime = Runtime::start(Options { now: options.now - 3 * HOUR, alerts: false, ..options }).unwrap();
    let offset_ms = (0..100)
        .map(|_| runtime.next_snapshot(Duration::from_millis(200)).day.clock_offset_ms)
        .find(|offset_ms| *offset_ms != 0);
    assert_eq!(offset_ms.map(|offset_ms| (offset_ms as f64 / 3.6e6).round()), Some(3.0));
}

/// Each laptop misses a different third of the frames.
fn two_laptops(events: &[Event], second_is_ahead_ms: i64) -> [Vec<Event>; 2] {
    [(1, 0), (2, second_is_ahead_ms)].map(|(run, ahead_ms)| {
        let heard = events.iter().filter(|event| event.id.seq % 3 != run);
        heard
            .map(|event| Event {
                clock: None,
                time: event.time.plus_ms(ahead_ms),
                id: EventId { run, ..event.id },
                body: event.body.clone(),
            })
            .collect()
    })
}

fn merged(ours: &[Event], theirs: &[Event]) -> (Vec<Event>, Option<i64>) {
    let mut merger = Merger::new(theirs.to_vec());
    ours.iter().for_each(|event| merger.compare(event));
    let merged = merger.finish();
    let mut all = [ours, &merged.new_events].concat();
    all.sort_by_key(Event::order);
    (all, merged.offset_ms)
}

fn stations(events: &[Event]) -> Vec<fanetscope::field::Station> {
    Day::from_events(events).stations(Time::END).cloned().collect()
}

#[test]
fn a_merge_gives_the_whole_day_in_either_order_and_only_once() {
    let events = simulated(6, 20, START);
    let [a, b] = two_laptops(&events, 0);
    let (ab, ba) = (merged(&a, &b).0, merged(&b, &a).0);
    assert!(stations(&ab) == stations(&ba) && stations(&ab) == stations(&events));
    assert_eq!(merged(&ab, &ba).0, ab);

    let [a, mut b] = two_laptops(&events, 437_000);
    b.push(record(
        START,
        0,
        Record::OwnBeacon { beacon: Some(Beacon { state: GroundState::DISTRESS, position: HOME.into() }) },
    ));
    let landmark = BroadcastChange::Started {
        name: "Cable".to_owned(),
        payloads: vec!["21015B1E4286AE0549C14701".to_owned()],
        minutes: 60,
    };
    b.push(record(START, 1, Record::Broadcast(landmark)));
    let (all, offset_ms) = merged(&a, &b);
    assert_eq!(Day::from_events(&all).broadcasts.iter().count(), 0, "nor its landmarks");
    assert!(offset_ms == Some(-437_000) && stations(&all) == stations(&events));
    assert!(
        Day::from_events(&all).own_beacon.is_empty(),
        "the other laptop's beacon must not go out from this one"
    );
}

#[test]
fn two_retrieve_boards_merge_to_the_same_accounting_in_either_order() {
    let id = |number: u8| PilotId(number.to_string());
    let listed = |number| Pilot { id: id(number), name: format!("Pilot 00{number}"), ..Pilot::default() };
    let list = Change::Roster { roster: Roster { pilots: (1..=4).map(listed).collect() }, replace: true };
    let said = |number, state| Change::Declared { pilot: id(number), state };
    let van = Change::Vehicle { vehicle: Vehicle { name: "Van".to_owned(), seats: 8, ..Vehicle::default() } };
    let sent = Change::Assigned { pilots: vec![(id(3), Some("Van".to_owned()))] };
    let laptop = |run, changes: Vec<(i64, Change)>| -> Vec<Event> {
        let event = |(minute, change): (i64, Change)| Event {
            clock: None,
            time: START.plus_ms(minute * 60_000),
            id: EventId { run, seq: minute },
            body: Record::from(change).into(),
        };
        changes.into_iter().map(event).collect()
    };
    let a = laptop(
        1,
        vec![
            (0, list.clone()),
            (1, said(1, Declared::Back)),
            (2, said(2, Declared::NeedsRide)),
            (9, said(3, Declared::NeedsRide)),
        ],
    );
    // The second laptop gets the list only after the first has marked pilots.
    let b = laptop(
        2,
        vec![(3, list), (4, said(2, Declared::InVehicle)), (5, said(3, Declared::Safe)), (6, van), (7, sent)],
    );
    let end = START.plus_ms(600_000);
    let [ab, ba] = [merged(&a, &b), merged(&b, &a)].map(|(events, _)| {
        let day = Day::from_events(&events);
        assert_eq!(day.competition.vehicle_for(&listed(3), end).unwrap().name, "Van");
        day.accounts(end, &Watch::default())
    });
    assert_eq!(ab, ba);
    let states: Vec<Status> = ab.pilots.iter().map(|account| account.standing.status).collect();
    assert_eq!(states, [Status::Back, Status::InVehicle, Status::NeedsRide, Status::Unaccounted]);
}

#[test]
fn a_running_station_merges_a_handed_over_day_and_can_be_told_not_to() {
    let events = simulated(4, 10, wall_time() - HOUR);
    let [ours, theirs] = two_laptops(&events, 90_000);
    let (data, other) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
    store(data.path(), &ours);
    let handed = other.path().join("van.fanetday");
    Archive::open(&[store(other.path(), &theirs)]).unwrap().write_day(&handed).unwrap();
    let (options, _) = Options::recorded(data.path(), Settings::default(), Vec::new()).unwrap();
    let runtime = Runtime::start(Options { alerts: false, ..options }).unwrap();
    let import = |cancelled| runtime.import(vec![handed.clone()])(&AtomicBool::new(cancelled), &|_| {});
    assert!(import(true).unwrap_err().to_string().contains("cancelled"));
    assert!(import(false).unwrap().contains("corrected their clock by 1 min"));
    assert!(import(false).unwrap().contains("already holds"));
    let whole = stations(&events);
    assert!(
        (0..100).any(|_| runtime
            .next_snapshot(Duration::from_millis(200))
            .day
            .stations(Time::END)
            .eq(&whole))
    );
}
