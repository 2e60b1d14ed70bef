//! Which day a team is in, when its stations begin theirs at different times.

use fanetscope::fanet::{Frame, GroundState};
use fanetscope::journal::DayFolder;
use fanetscope::model::Time;
use fanetscope::runtime::today;

use super::network::{DAY_MS, HQ, Network};
use crate::rig::{Rig, START, in_europe, on_ground, pilot};
use crate::story::import;

const HOUR_MS: i64 = 3_600_000;

/// Each station hears the pilot of its own number, plus `first`.
fn all_hear(network: &mut Network, first: u16) {
    for (number, station) in (first..).zip(&mut network.stations) {
        let frame = Frame::broadcast(pilot(number), &on_ground(GroundState::WALKING)).unwrap();
        station.rig.air.device_sends(frame, station.rig.now);
    }
    network.run_for(5);
}

fn heard(network: &Network, station: usize) -> Vec<u16> {
    let devices = network.stations[station].day().devices(Time::END);
    devices.filter_map(|device| Some(device.id.address()?.id - pilot(0).id)).collect()
}

fn follows(network: &Network) -> Vec<usize> {
    network.stations.iter().map(|station| station.follows.len()).collect()
}

fn shared_day(clocks_ms: &[i64]) -> Network {
    let mut network = Network::new(clocks_ms, 1);
    network.stations[HQ].edit(import());
    all_hear(&mut network, 10);
    network.most_delay = 5;
    network
}

fn sleep(network: &mut Network, ms: i64) {
    network.stations.iter_mut().for_each(|station| station.rig.sleep(ms));
}

#[test]
fn all_follow_hqs_new_day_also_one_that_was_away_and_nothing_of_the_old_day_comes_along() {
    let mut network = shared_day(&[0, DAY_MS, -DAY_MS]);
    network.isolate(2);
    network.stations[HQ].begin_next_day(true);
    network.run_for(40);
    assert_eq!(follows(&network), [0, 1, 0]);
    network.restart(2);
    network.meet(2, 1);
    network.run_for(20);
    all_hear(&mut network, 20);
    network.run_until(20, Network::is_level);
    assert_eq!(follows(&network), [0, 1, 1]);
    for station in 0..3 {
        assert_eq!(heard(&network, station), [20, 21, 22]);
        assert_eq!(network.stations[station].day().competition().list().pilots().len(), 4);
    }
}

#[test]
fn a_station_that_hears_of_hqs_new_day_from_one_that_has_only_just_followed_follows_too() {
    let mut network = shared_day(&[0, -DAY_MS, DAY_MS]);
    network.most_delay = 0;
    network.cut(HQ, 2);
    network.run_for(30);
    network.cut(HQ, 1);
    network.stations[HQ].begin_next_day(true);
    network.run_for(2);
    let rig = &mut network.stations[2].rig;
    let heard_since = rig.events.len();
    rig.air.device_sends(Frame::broadcast(pilot(1), &on_ground(GroundState::WALKING)).unwrap(), rig.now);
    network.run_for(8);
    let frame =
        network.stations[2].rig.events[heard_since..].iter().find(|it| it.record().is_none()).unwrap().id;
    network.cuts.retain(|(a, b)| a + b != 1);
    network.run_for(5);
    let following = network.stations[2].follows[0];
    assert!(following.first <= frame && following.offset_ms.abs_diff(-DAY_MS) < 1000, "{following:?}");
    all_hear(&mut network, 20);
    assert_eq!(follows(&network), [0, 1, 1]);
    (0..3).for_each(|station| assert_eq!(heard(&network, station), [20, 21, 22]));
}

#[test]
fn a_new_day_sorts_after_an_old_one_that_is_renamed_to_its_date() {
    let folder = tempfile::tempdir().unwrap();
    let (days, date) = (DayFolder::in_data_dir(folder.path()), today::local_date(START));
    let misdated = days.path(&today::local_date(START.plus_ms(3 * DAY_MS)));
    let redated = today::redated_path(folder.path(), &misdated, Rig::new(in_europe()).engine.day(), START);
    assert_eq!(redated, Some(days.path(&date)));
    assert_eq!(today::next_path(folder.path(), redated.as_deref(), START), days.path(&format!("{date}-2")));
}

#[test]
fn a_competition_that_hq_drops_is_not_brought_back_by_the_others() {
    let mut network = shared_day(&[0, 0]);
    network.stations[HQ].begin_next_day(false);
    network.run_for(10);
    assert_eq!(follows(&network), [0, 1]);
    assert!(network.stations.iter().all(|station| station.day().competition().is_empty()));
}

#[test]
fn a_vans_new_day_ends_nobody_elses_and_it_stays_in_the_team() {
    let mut network = shared_day(&[0, 0, 0]);
    sleep(&mut network, 20 * HOUR_MS);
    network.run_for(20);
    network.stations[2].begin_next_day(true);
    network.run_for(10);
    all_hear(&mut network, 20);
    assert_eq!(follows(&network), [0, 0, 0]);
    (0..3).for_each(|station| assert_eq!(heard(&network, station), [10, 11, 12, 20, 21, 22]));
}

#[test]
fn without_hq_a_day_that_is_old_gives_way_to_a_new_one_unless_a_call_is_open() {
    for (slept_h, has_call, expected) in [(20, false, 1), (20, true, 0), (2, false, 0)] {
        let mut network = shared_day(&[0, 0, 0]);
        if has_call {
            let rig = &mut network.stations[1].rig;
            rig.air.device_sends(
                Frame::broadcast(pilot(1), &on_ground(GroundState::DISTRESS)).unwrap(),
                rig.now,
            );
        }
        network.run_for(3);
        network.isolate(HQ);
        sleep(&mut network, slept_h * HOUR_MS);
        network.run_for(20);
        network.stations[2].begin_next_day(true);
        network.run_for(10);
        all_hear(&mut network, 20);
        assert_eq!(follows(&network), [0, expected, 0], "{slept_h} h, call {has_call}");
        assert!(heard(&network, 1).ends_with(&[21, 22]) && heard(&network, 2).ends_with(&[21, 22]));
    }
}

#[test]
fn a_newcomer_keeps_what_it_heard_today_but_brings_no_other_day() {
    for (earlier_h, expected) in [(9, vec![5, 10, 11]), (30, vec![10, 11])] {
        let mut old = Rig::resume(Vec::new(), in_europe(), START.plus_ms(-earlier_h * HOUR_MS));
        old.hear(pilot(5), &on_ground(GroundState::WALKING));
        let van = Rig::resume(old.events, in_europe(), START.plus_ms(1));
        let mut network = Network::of(vec![Rig::new(in_europe()), van], 1);
        network.run_for(5);
        all_hear(&mut network, 10);
        assert_eq!((heard(&network, HQ), heard(&network, 1)), (expected.clone(), expected));
    }
}
