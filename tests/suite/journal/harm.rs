//! What can be done to a day's files while a station writes them.

use std::fs;
use std::io::Write;

use fanetscope::journal::{DayFolder, Keeper};
use fanetscope::runtime::lock::Lock;

use super::*;
use crate::running::{CALL, Running, name_line};
use crate::support::{json, run_in, stderr};

fn cut(path: &Path, share: f64) {
    let file = fs::File::options().write(true).open(path).unwrap();
    file.set_len((file.metadata().unwrap().len() as f64 * share) as u64).unwrap();
}

fn another_day(at: &Path) {
    let (_folder, other) = folder();
    let moved = |event: Event| Event { id: EventId { run: 1, ..event.id }, ..event };
    write_format_2(&other, &day(4000).into_iter().map(moved).collect::<Vec<_>>());
    fs::copy(other, at).unwrap();
}

type Harm = fn(&Path);

const HARMS: [(&str, Harm); 10] = [
    ("file removed", |path| fs::remove_file(path).unwrap()),
    ("folder removed", |path| fs::remove_dir_all(path.parent().unwrap()).unwrap()),
    ("WAL removed", |path| fs::remove_file(with_suffix(path, "-wal")).unwrap()),
    ("file cut", |path| cut(path, 0.5)),
    ("file emptied", |path| cut(path, 0.0)),
    ("WAL cut", |path| cut(&with_suffix(path, "-wal"), 0.5)),
    ("all emptied", |path| {
        ["", "-wal", "-shm"].iter().for_each(|suffix| cut(&with_suffix(path, suffix), 0.0))
    }),
    ("file written over", another_day),
    ("file zeroed", |path| fs::write(path, vec![0; path.metadata().unwrap().len() as usize]).unwrap()),
    ("file replaced", |path| {
        another_day(&with_suffix(path, ".other"));
        fs::rename(with_suffix(path, ".other"), path).unwrap();
    }),
];

/// A touched file is read through before the next write, so the keeper then holds all of it.
fn settle(keeper: &mut Keeper, path: &Path) {
    let earlier = path.metadata().unwrap().modified().unwrap() - std::time::Duration::from_secs(60);
    fs::File::open(path).unwrap().set_modified(earlier).unwrap();
    assert_eq!(keeper.store(&[]).unwrap(), None);
}

#[test]
fn a_harmed_day_is_written_again_whole_with_or_without_a_new_event() {
    let events = day(3000);
    for ((name, harm), next) in HARMS.into_iter().flat_map(|harm| [(harm, 0), (harm, 10)]) {
        let (_folder, path) = folder();
        write_format_2(&path, &events[..2500]);
        let mut keeper = Keeper::new(path.clone());
        assert_eq!(keeper.store(&events[2500..2700]).unwrap(), None);
        settle(&mut keeper, &path);
        assert_eq!(keeper.store(&events[2700..2900]).unwrap(), None);
        harm(&path);
        let is_there = path.exists();
        let rewritten = keeper.store(&events[2900..2900 + next]).unwrap().expect(name);
        assert_eq!((rewritten.lost, rewritten.set_aside.is_some()), (None, is_there), "{name}");
        assert_whole(&path, &events[..2900 + next]);
        assert_eq!(keeper.store(&events[2900..]).unwrap(), None, "{name}");
        drop(keeper);
        assert_whole(&path, &events);
    }
}

#[test]
fn what_a_merge_has_added_is_no_harm_and_is_written_again_too() {
    let ((_folder, path), events) = (folder(), day(1000));
    let mut keeper = Keeper::new(path.clone());
    assert!(keeper.store(&[]).unwrap().is_none() && !path.exists());
    keeper.store(&events[..400]).unwrap();
    write_format_2(&path, &events[500..]);
    assert_eq!(keeper.store(&events[400..500]).unwrap(), None);
    settle(&mut keeper, &path);
    fs::remove_file(&path).unwrap();
    assert!(keeper.store(&[]).unwrap().is_some());
    assert_whole(&path, &events);
}

#[test]
fn a_day_that_cannot_be_written_again_at_once_is_not_forgotten() {
    let ((folder, path), events) = (folder(), day(1000));
    write_format_1(&path, &events[..900]);
    let earlier = read(&path).0;
    let mut keeper = Keeper::new(path.clone());
    keeper.store(&[]).unwrap();
    fs::remove_dir_all(folder.path()).unwrap();
    fs::write(folder.path(), "").unwrap();
    assert!(keeper.store(&events[900..]).is_err() && keeper.store(&events[900..]).is_err());
    fs::remove_file(folder.path()).unwrap();
    assert_eq!(keeper.store(&events[900..]).unwrap().unwrap().lost, None);
    assert_whole(&path, &[&earlier, &events[900..]].concat());
}

#[test]
fn a_lock_whose_file_has_gone_is_taken_again_unless_another_was_quicker() {
    let data = tempfile::tempdir().unwrap();
    let mut first = Lock::take(data.path()).unwrap();
    fs::remove_dir_all(data.path()).unwrap();
    let mut second = Lock::take(data.path()).unwrap();
    assert!(first.renew().is_err());
    fs::remove_dir_all(data.path()).unwrap();
    assert!(first.renew().is_ok() && second.renew().is_err());
}

#[test]
fn a_quiet_station_whose_data_directory_vanishes_raises_an_alarm_and_writes_its_day_again() {
    let data = tempfile::tempdir().unwrap();
    let (mut earlier, mut radio) = Running::on_tcp(data.path());
    radio.write_all(CALL.as_bytes()).unwrap();
    earlier.frame();
    earlier.kill();

    let (mut station, mut radio) = Running::on_tcp(data.path());
    radio.write_all(name_line(1, "Before").as_bytes()).unwrap();
    station.frame();
    fs::rename(data.path(), with_suffix(data.path(), "-gone")).unwrap();
    fs::remove_dir_all(with_suffix(data.path(), "-gone")).unwrap();
    station.await_note("written again, whole");
    let second = run_in(data.path(), &["listen", "--source", "udp:127.0.0.1:0"], "");
    assert!(stderr(&second).contains("another fanetscope"));
    station.kill();

    let report = json(&run_in(data.path(), &["report", "--json"], ""));
    assert!(report["frames"] == 2 && report["alarms"].to_string().contains("distress"), "{report}");
    assert_eq!(DayFolder::in_data_dir(data.path()).list().len(), 1);
}
