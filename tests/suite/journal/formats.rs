use std::io::Read;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::time::{Duration, SystemTime};

use fanetscope::journal::DayFolder;

use super::*;
use crate::support::shared;

fn schema(path: &Path) -> Vec<String> {
    let connection = Connection::open(path).unwrap();
    let mut statement = connection.prepare("SELECT sql FROM sqlite_schema ORDER BY name").unwrap();
    statement
        .query_map([], |row| row.get::<_, String>(0))
        .unwrap()
        .map(|sql| sql.unwrap().replace('\r', ""))
        .collect()
}

/// The fixture is format 2 as first released, with checksums from another XXH3. It must never be edited.
#[test]
fn a_day_in_format_2_opens_whole_and_is_what_is_written_today() {
    let (folder, path) = folder();
    Connection::open(&path).unwrap().execute_batch(include_str!("../../fixtures/day-format-2.sql")).unwrap();
    let mut events = Vec::new();
    assert_eq!(journal::read(&path, |event| events.push(event)).unwrap().lost, None);
    let keys: Vec<_> = events.iter().map(|event| (event.id.run, event.id.seq, event.clock)).collect();
    assert_eq!(
        keys,
        [(5, 0, None), (5, 3, None), (-7, 0, Some(5)), (-7, 0, None), (5, 1, None), (5, 2, None)]
    );
    assert_eq!(events[0].body, Record::RollCallStarted { text: "Land now".to_owned() }.into());
    assert!(matches!(&events[1].body, Body::Unknown(json) if json.contains("from_a_later_version")));
    let signal = Some(Signal { rssi_dbm: -97, snr_db: Some(6.5) });
    let heard =
        Reception { receiver: "ch341:sx1262".into(), line: "47110110FF2142C1D405E1".to_owned(), signal };
    assert_eq!((events[5].time, &events[5].body), (Steady(1_783_159_206_000), &Body::Heard(heard)));
    assert_eq!(journal::events(&path, &[events[2].id]).unwrap(), events[2..4]);

    let fresh = folder.path().join("fresh");
    write_format_2(&fresh, &events);
    assert_eq!((schema(&fresh), read(&fresh)), (schema(&path), read(&path)));
}

#[test]
fn records_come_first_and_each_event_once_however_it_was_appended() {
    let ((_folder, path), events) = (folder(), day(3000));
    let mut shuffled = [&events[..], &events[..700]].concat();
    fastrand::Rng::with_seed(1).shuffle(&mut shuffled);
    let mut journal = Journal::open(&path).unwrap();
    shuffled.chunks(450).for_each(|batch| journal.append(batch).unwrap());
    let (mut all, mut records) = (Vec::new(), Vec::new());
    assert_eq!(journal::read(&path, |event| all.push(event)).unwrap().lost, None);
    assert_eq!(journal::read_records(&path, |event| records.push(event)).unwrap().events, 6);
    assert!(all == in_reading_order(&events) && records == all[..6]);
    let ids: Vec<EventId> = events.iter().map(|event| event.id).chain([EventId::default()]).collect();
    assert!(journal::events(&path, &ids).unwrap() == all);
}

#[test]
fn odd_values_are_not_taken_for_damage() {
    let (_folder, path) = folder();
    let snrs = [-0.0, 0.0, 1.0, f32::NAN, f32::INFINITY, f32::MAX, f32::MIN_POSITIVE, 1e15, -0.1];
    let numbers = [i64::MIN, -129, -1, 0, 1, 128, 1 << 23, 1 << 47, i64::MAX];
    let event = |(snr_db, number): (f32, i64)| Event {
        time: Steady(number),
        clock: Some(number),
        id: EventId { run: number, seq: number },
        body: Body::Heard(Reception {
            receiver: "".into(),
            line: "12\0é".repeat(number.rem_euclid(1000) as usize),
            signal: Some(Signal { rssi_dbm: number as i16, snr_db: Some(snr_db) }),
        }),
    };
    let mut events: Vec<Event> = snrs.into_iter().zip(numbers).map(event).collect();
    write_format_2(&path, &events);
    for event in &mut events {
        if let Body::Heard(Reception { signal: Some(signal), .. }) = &mut event.body {
            signal.snr_db.take_if(|snr_db| !snr_db.is_finite());
        }
    }
    assert_whole(&path, &events);
}

#[test]
fn a_day_is_read_whole_beside_a_station_that_writes_it() {
    let ((_folder, path), events) = (folder(), day(6000));
    let (stored, done) = (AtomicUsize::new(0), AtomicBool::new(false));
    let mut journal = Journal::open(&path).unwrap();
    std::thread::scope(|scope| {
        scope.spawn(|| {
            // So many commits that the WAL is folded in and begun again several times.
            for batch in events.chunks(6) {
                journal.append(batch).unwrap();
                stored.fetch_add(batch.len(), Ordering::SeqCst);
            }
            done.store(true, Ordering::SeqCst);
        });
        while !done.load(Ordering::SeqCst) {
            let at_least = stored.load(Ordering::SeqCst);
            let reading = journal::read(&path, drop).unwrap();
            assert!(reading.lost.is_none() && reading.events >= at_least, "{reading:?} of {at_least}");
        }
    });
    assert_whole(&path, &events);
}

#[test]
fn reading_changes_and_creates_nothing() {
    // Each of the two runs of format 1 is given a record that names its station.
    for (write, records) in [(write_format_1 as fn(&Path, &[Event]), 4), (write_format_2, 2)] {
        let ((folder, path), events) = (folder(), day(600));
        write(&path, &events);
        let before = std::fs::read(&path).unwrap();
        assert!(read_rows(&path) == (in_reading_order(&events), None));
        assert_eq!(journal::read_records(&path, drop).unwrap().events, records);
        assert_eq!(journal::events(&path, &[events[9].id]).unwrap(), events[9..10]);
        assert!(names_in(folder.path()).len() == 1 && std::fs::read(&path).unwrap() == before);
    }
}

#[test]
fn a_copy_holds_what_is_still_in_the_wal_and_is_one_file() {
    let ((_here, from), (there, to), events) = (folder(), folder(), day(600));
    let mut journal = Journal::open(&from).unwrap();
    journal.append(&events).unwrap();
    assert_eq!(journal::copy(&from, &to).unwrap().events, events.len());
    assert_eq!(names_in(there.path()).len(), 1);
    assert_whole(&to, &events);
}

#[test]
#[cfg_attr(not(reference_data), ignore = "needs ../shared")]
fn the_days_of_the_first_release_open_whole_before_and_after_migration() {
    for (name, rows) in [("hq", 12_220), ("van", 12_129)] {
        let ((_folder, path), mut bytes) = (folder(), Vec::new());
        let packed = std::fs::File::open(shared(&format!("released-834b88a/{name}.fanetday.gz"))).unwrap();
        flate2::read::GzDecoder::new(packed).read_to_end(&mut bytes).unwrap();
        std::fs::write(&path, bytes).unwrap();
        let (events, lost) = read(&path);
        assert!(lost.is_none() && events.len() >= rows, "{lost:?}, {}", events.len());
        assert!(!events.iter().any(|event| matches!(event.body, Body::Unknown(_))));
        drop(Journal::open(&path).unwrap());
        assert_whole(&path, &events);
    }
}

#[test]
fn days_are_ordered_by_their_names_and_never_by_file_time() {
    let data = tempfile::tempdir().unwrap();
    let folder = DayFolder::in_data_dir(data.path());
    std::fs::create_dir(data.path().join("days")).unwrap();
    let names = [
        "2026-07-10",
        "2026-07-09-10",
        "2026-07-09-9",
        "2026-07-09",
        "2026-07-09-replay",
        "2026-07-08",
        "van",
    ];
    for (name, hours) in names.into_iter().zip(1..) {
        let file = std::fs::File::create(folder.path(name)).unwrap();
        file.set_modified(SystemTime::UNIX_EPOCH + Duration::from_hours(500_000 + hours)).unwrap();
    }
    assert_eq!(folder.list().into_iter().map(|day| day.name).collect::<Vec<_>>(), names);
    assert_eq!(folder.unused_path("2026-07-09"), folder.path("2026-07-09-11"));
    assert_eq!(folder.unused_path("2026-07-11"), folder.path("2026-07-11"));
}
