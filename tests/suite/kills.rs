//! SIGKILL at random moments, under load.

use std::collections::BTreeSet;
use std::path::Path;
use std::time::Duration;

use serde_json::Value;

use crate::running::{Running, flood};
use crate::station::kill_while_acting;
use crate::support::{rounds, run_in, stderr, stdout};

/// A day that grew through all the rounds would make each start slower than the last.
const KILLS_PER_DAY: usize = 20;

/// Gives the payloads of the frames that it had printed.
fn kill_listen(data_dir: &Path, round: usize, random: &mut fastrand::Rng) -> Vec<String> {
    let mut station = Running::listen(data_dir, &[&flood(round)]);
    // Every fourth kill falls while the day is being opened.
    let (first, within_ms) = if round % 4 == 3 { (None, 60) } else { (Some(station.line()), 400) };
    let pause = Duration::from_millis(random.u64(..within_ms));
    let Running { child, out, .. } = &mut station;
    // A full pipe would keep the newest frames from being printed, and those are the ones at risk.
    let rest: Vec<String> = std::thread::scope(|scope| {
        let reader = scope.spawn(|| out.map_while(Result::ok).collect());
        std::thread::sleep(pause);
        child.kill().unwrap();
        reader.join().unwrap()
    });
    // The kill can cut the last line.
    let frames = first.into_iter().chain(rest).filter_map(|line| serde_json::from_str::<Value>(&line).ok());
    frames.map(|frame| frame["payload"].as_str().unwrap().to_owned()).collect()
}

/// Gives the number of frames that were printed.
fn kill_while_printing(kills: usize) -> usize {
    let (mut random, rounds) = (fastrand::Rng::with_seed(9), (0..kills).collect::<Vec<_>>());
    let one_day = |rounds: &[usize]| {
        let data = tempfile::tempdir().unwrap();
        let printed: Vec<String> =
            rounds.iter().flat_map(|round| kill_listen(data.path(), *round, &mut random)).collect();
        let export = run_in(data.path(), &["export", "--format", "capture", "--out", "-"], "");
        assert_eq!(stderr(&export), "", "rounds {rounds:?}");
        let capture = stdout(&export);
        let stored: BTreeSet<&str> = capture.lines().filter_map(|line| line.rsplit(',').next()).collect();
        assert_eq!(
            printed.iter().find(|payload| !stored.contains(payload.as_str())),
            None,
            "rounds {rounds:?}"
        );
        let mut files =
            std::fs::read_dir(data.path().join("days")).unwrap().map(|entry| entry.unwrap().file_name());
        assert_eq!(files.find(|name| name.to_string_lossy().contains("damaged")), None, "rounds {rounds:?}");
        printed.len()
    };
    rounds.chunks(KILLS_PER_DAY).map(one_day).sum()
}

#[test]
fn every_frame_that_was_printed_survives_a_kill() {
    assert!(kill_while_printing(4) >= 3);
}

#[test]
#[ignore = "takes minutes; ROUNDS sets the number of kills"]
fn a_thousand_kills_lose_nothing_that_was_printed_or_confirmed() {
    let kills = rounds(1000);
    let while_acting = kills / 4;
    let frames = kill_while_printing(kills - while_acting);
    let days = (0..while_acting).step_by(KILLS_PER_DAY).map(|done| KILLS_PER_DAY.min(while_acting - done));
    let actions: usize = days.map(kill_while_acting).sum();
    println!("{kills} kills: {frames} frames printed and {actions} actions confirmed, all stored");
}
