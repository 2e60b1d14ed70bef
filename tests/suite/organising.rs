//! Pairing by name, vehicles and the retrieve plan, with no window.

use std::time::Duration;

use fanetscope::fanet::{GroundState, Payload};
use fanetscope::field::race::Race;
use fanetscope::field::{Edit, Objection, Row};
use fanetscope::formats::roster;
use fanetscope::model::competition::{Change, Declared, Vehicle};
use fanetscope::model::roster::Pilot;
use fanetscope::model::{Author, DeviceId, Record};

use crate::rig::{HOME, Rig, flying, in_europe, pilot};
use crate::story::*;

fn list() -> Edit {
    let list = "No,Name,FANET\n1,Alpha One,\n2,Bravo Two,\n3,Echo Twin,\n4,Echo Twin,\n5,Fox Five,\n6,Golf Six,111066";
    Edit::Import { roster: roster::read(list.as_bytes()).unwrap().data, remove_others: false }
}

fn switch_on(rig: &mut Rig, devices: &[(u16, &str)]) {
    for (device, name) in devices {
        rig.hear(pilot(*device), &Payload::Name((*name).to_owned()));
        rig.hear(pilot(*device), &flying(HOME));
    }
}

/// Such as `1=11:1001`.
fn pairs(rig: &Rig) -> Vec<String> {
    let pilots = rig.engine.day().competition().list().pilots().iter().filter(|pilot| pilot.number != "6");
    pilots.flat_map(|pilot| pilot.devices.iter().map(|device| format!("{}={device}", pilot.number))).collect()
}

fn pairing_by_name() -> Rig {
    let mut rig = Rig::new(in_europe());
    rig.edit(list()).unwrap();
    switch_on(&mut rig, &[(1, "ONE alpha")]);
    rig.run_for(10);
    assert!(pairs(&rig).is_empty(), "nothing is paired until someone asks");
    rig.edit(Edit::PairByName(true)).unwrap();
    assert_eq!(pairs(&rig), ["1=11:1001"]);
    rig
}

#[test]
fn later_exact_names_follow_by_themselves_also_after_a_restart_and_one_undo_takes_all_back() {
    let mut rig = pairing_by_name().restart(Duration::from_secs(60));
    switch_on(&mut rig, &[(2, "2 Bravo Two")]);
    rig.run_for(5);
    assert_eq!(pairs(&rig), ["1=11:1001", "2=11:1002"]);

    let (step, _) = rig.engine.day().competition().steps().next().unwrap();
    rig.edit(Edit::Undo(step)).unwrap();
    rig.run_for(10);
    assert!(pairs(&rig).is_empty() && !rig.engine.day().competition().pairs_by_name());
}

#[test]
fn switching_it_off_keeps_what_is_paired() {
    let mut rig = pairing_by_name();
    rig.edit(Edit::PairByName(false)).unwrap();
    switch_on(&mut rig, &[(2, "Bravo Two")]);
    rig.run_for(10);
    assert_eq!(pairs(&rig), ["1=11:1001"]);
}

#[test]
fn names_that_are_ambiguous_partial_or_of_a_pilot_with_a_device_are_never_paired() {
    let mut rig = Rig::new(in_europe());
    rig.edit(list()).unwrap();
    switch_on(
        &mut rig,
        &[(2, "B. Two"), (3, "Echo Twin"), (5, "Fox Five"), (7, "Fox Five"), (6, "Golf Six")],
    );
    let choice = rig.edit(Edit::PairByName(true)).unwrap().unwrap();
    rig.run_for(10);
    assert!(pairs(&rig).is_empty());
    assert_eq!(rig.engine.day().competition().list().get(&id(6)).unwrap().devices, [pilot(0x66)]);
    assert!(
        rig.events
            .iter()
            .all(|event| event.id <= choice || event.record().is_none_or(|r| r.changes().is_empty()))
    );
}

#[test]
fn a_pairing_that_the_operator_took_away_is_not_made_again() {
    let mut rig = pairing_by_name();
    let before = rig.engine.day().competition().list().get(&id(1)).unwrap().clone();
    let after = Pilot { devices: Vec::new(), ..before.clone() };
    rig.edit(Edit::SavePilot { before: Some(before.into()), after: after.into() }).unwrap();
    let mut rig = rig.restart(Duration::from_secs(60));
    rig.run_for(10);
    rig.edit(Edit::PairByName(true)).unwrap();
    assert!(pairs(&rig).is_empty());
}

#[test]
fn an_operators_pairing_beats_another_stations_later_one_by_name() {
    let (mut here, device) = (Story::new(1, 0), DeviceId::from(pilot(9)));
    [list(), Edit::PairByName(true)].into_iter().for_each(|edit| _ = here.edit(0, edit));
    let mut there = Story::new(2, 0);
    there.merge(1, &here);
    here.edit(10, Edit::Pair(vec![(id(2), device)]));
    let changes = vec![Change::PairedByName { pairs: vec![(id(1), device)] }];
    there.write(20, Record::Edited { author: Author::Station, changes });
    assert_eq!(there.day.competition().list().holder(device).unwrap().id, id(1));
    here.merge(30, &there);
    assert_eq!(here.day.competition().list().holder(device).unwrap().id, id(2));
}

#[test]
fn a_renamed_vehicle_keeps_its_passengers_also_those_that_another_station_gave_it() {
    let mut here = Story::of_a_race(1);
    [van("Van 1"), van("Van 2")].into_iter().for_each(|edit| _ = here.edit(0, edit));
    here.edit(1, Edit::Board { pilots: vec![id(1)], vehicle: "Van 1".into(), insist: false });
    let mut there = Story::new(2, 0);
    there.merge(2, &here);
    let before = here.day.competition().vehicle("Van 1").cloned();
    let rename = |name: &str| Edit::SaveVehicle {
        before: before.clone(),
        after: Vehicle { name: name.into(), ..before.clone().unwrap() },
    };
    assert_eq!(here.try_edit(3, rename("Van 2")), Err(Objection::VehicleNameTaken));
    here.edit(3, rename("Red bus"));
    there.edit(4, Edit::Assign(vec![(id(2), Some("Van 1".into()))]));
    here.merge(5, &there);
    here.edit(6, van("Van 1"));
    assert_eq!([1, 2].map(|number| here.row(7, number).vehicle.unwrap()), ["Red bus", "Red bus"]);
    assert_eq!(here.day.competition().vehicle("Red bus").unwrap().seats, 8);
}

fn numbers(rows: &[&Row]) -> Vec<String> {
    rows.iter().map(|row| row.pilot.number.clone()).collect()
}

#[test]
fn nobody_who_is_out_is_missing_from_the_plan() {
    let mut story = Story::of_a_race(1);
    story.edit(0, van("Van 1"));
    story.fly(1, 0..=200);
    story.edit(300, mark(2, Declared::InVehicle));
    let view = story.view(2000);
    let plan = story.day.retrieve_plan(&view, None);
    assert_eq!([numbers(&plan.missing), numbers(&plan.riding)], [vec!["1", "3", "4"], vec!["2"]]);
}

#[test]
fn only_those_who_are_down_at_goal_are_offered_as_back() {
    let mut story = Story::of_a_race(1);
    (1..=3).for_each(|from| story.fly(from, 0..=1900));
    story.hear(1990, 1, &standing(19_900.0, GroundState::WALKING));
    story.hear(1990, 2, &standing(19_900.0, GroundState::NEEDS_RIDE));
    story.hear(1990, 3, &gliding(19_900.0, 1200, 30.0));
    assert_eq!(numbers(&story.day.landed_at_goal(&story.view(2000))), ["1", "2"]);
    // The third has gone silent in the air over goal.
    assert_eq!(numbers(&story.day.landed_at_goal(&story.view(5000))), ["1", "2"]);
    story.hear(5010, 1, &standing(19_900.0, GroundState::TECHNICAL_HELP));
    story.hear(5010, 2, &standing(17_000.0, GroundState::NEEDS_RIDE));
    assert!(story.day.landed_at_goal(&story.view(5020)).is_empty());
}

#[test]
fn nobody_has_a_rank_while_they_wait_for_the_start() {
    let mut story = Story::of_a_race(1);
    story.fly(1, 0..=200);
    let leader =
        |second| story.view(second).with_placings(&story.day, &mut Race::default()).placings[0].clone();
    assert!(leader(40).progress.distance_m > 100.0);
    assert_eq!([leader(40).rank, leader(200).rank], [None, Some(1)]);
}
