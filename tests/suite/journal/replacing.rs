//! Migration and repair, and each state in which a kill can leave them.

use std::fs;

use super::*;

/// Half of it is in the WAL alone.
fn killed_in_format_1(path: &Path, events: &[Event]) {
    let (_folder, live) = folder();
    let (connection, (first, second)) = (create_format_1(&live), events.split_at(events.len() / 2));
    append_format_1(&connection, first);
    connection.execute_batch("PRAGMA wal_checkpoint(TRUNCATE)").unwrap();
    append_format_1(&connection, second);
    copy_with_wal(&live, path);
}

fn killed_and_damaged(path: &Path, events: &[Event]) {
    let ((_folder, live), (first, second)) = (folder(), events.split_at(events.len() / 2));
    write_format_2(&live, first);
    let mut journal = Journal::open(&live).unwrap();
    journal.append(second).unwrap();
    copy_with_wal(&live, path);
    let mut bytes = fs::read(path).unwrap();
    let middle = bytes.len() / PAGE * 3 / 4 * PAGE;
    bytes[middle..][..PAGE].fill(0);
    fs::write(path, bytes).unwrap();
}

/// Takes the first steps of a replacement by hand.
fn interrupt(path: &Path, steps: usize) {
    let (_folder, finished) = folder();
    journal::copy(path, &finished).unwrap();
    let (new, named) = (fs::read(finished).unwrap(), |suffix| with_suffix(path, suffix));
    let all: [&dyn Fn() -> std::io::Result<()>; STEPS] = [
        &|| fs::write(named(".partial"), &new[..new.len() / 2]),
        &|| fs::write(named(".partial"), &new),
        &|| fs::rename(named(".partial"), named(".new")),
        &|| fs::remove_file(named("-wal")),
        &|| fs::remove_file(named("-shm")),
        &|| fs::rename(named(".new"), path),
    ];
    all[..steps].iter().for_each(|step| step().unwrap());
}

const STEPS: usize = 6;

fn version(path: &Path) -> i32 {
    Connection::open(path).unwrap().pragma_query_value(None, "user_version", |row| row.get(0)).unwrap()
}

#[test]
fn a_migration_loses_nothing_wherever_it_is_killed() {
    for steps in 0..=STEPS {
        let (folder, path) = folder();
        killed_in_format_1(&path, &day(1000));
        let (mut events, lost) = read(&path);
        assert!(events.len() >= 1000 && lost.is_none());
        interrupt(&path, steps);
        assert!(read(&path) == (events.clone(), None), "after {steps} steps");
        events.push(Event { id: EventId::default(), ..events[0].clone() });
        write_format_2(&path, &events[events.len() - 1..]);
        assert_eq!((version(&path), names_in(folder.path()).len()), (2, 1), "after {steps} steps");
        assert_whole(&path, &events);
    }
}

#[test]
fn the_pinned_day_in_format_1_migrates_whole() {
    let (_folder, path) = folder();
    Connection::open(&path).unwrap().execute_batch(include_str!("../../fixtures/day-format-1.sql")).unwrap();
    let (events, lost) = read(&path);
    assert!(events.len() >= 22 && lost.is_none());
    drop(Journal::open(&path).unwrap());
    assert_eq!(version(&path), 2);
    assert_whole(&path, &events);
}

#[test]
fn a_migration_that_cannot_be_written_or_would_drop_rows_leaves_the_old_file() {
    let ((folder, path), obstacle) = (folder(), ".partial");
    write_format_1(&path, &day(300));
    let mut bytes = fs::read(&path).unwrap();
    fs::create_dir(with_suffix(&path, obstacle)).unwrap();
    assert!(
        matches!(Journal::open(&path), Err(journal::Error::Storage(_))) && fs::read(&path).unwrap() == bytes
    );
    fs::remove_dir(with_suffix(&path, obstacle)).unwrap();
    bytes.pop();
    fs::write(&path, &bytes).unwrap();
    assert!(
        matches!(Journal::open(&path), Err(journal::Error::Damaged)) && fs::read(&path).unwrap() == bytes
    );
    assert_eq!(names_in(folder.path()).len(), 1);
}

#[test]
fn a_repair_keeps_the_damaged_file_with_its_wal() {
    let (_folder, path) = folder();
    killed_and_damaged(&path, &day(1000));
    let (before, bytes) = (read(&path), fs::read(&path).unwrap());
    assert!(before.0.len() >= 950 && before.1 == Some(Loss::Rows(1000 - before.0.len())));
    let aside = journal::repair(&path).unwrap();
    assert!(
        aside == with_suffix(&path, ".damaged-1")
            && fs::read(&aside).unwrap() == bytes
            && read(&aside) == before
    );
    assert_whole(&path, &before.0);
}

#[test]
fn a_repair_loses_nothing_wherever_it_is_killed() {
    for steps in 0..=STEPS {
        let (_folder, path) = folder();
        killed_and_damaged(&path, &day(1000));
        let events = read(&path).0;
        interrupt(&path, steps);
        let (found, lost) = read(&path);
        assert!(found == events && lost.is_some() == (steps < 3), "after {steps} steps");
        if lost.is_some() {
            journal::repair(&path).unwrap();
        }
        drop(Journal::open(&path).unwrap());
        assert_whole(&path, &events);
    }
}
