//! Any events, in any order, any number of times, give one view, in which nothing is newer than it is.

use std::collections::BTreeMap;

use fanetscope::fanet::{GroundState, Landmark, Message, Payload, Shape, Thermal};
use fanetscope::field::race::Race;
use fanetscope::field::{Day, Edit, View, in_batches};
use fanetscope::geo::{LatLon, UnknownGround};
use fanetscope::model::competition::Declared;
use fanetscope::model::task::TimeOfDay;
use fanetscope::model::{
    AlarmKey, AlarmKind, DeafCause, Delivery, DeviceId, Event, Origin, Pen, Record, Stamp, StationId, Time,
};
use fastrand::Rng;
use proptest::prelude::*;

use crate::rig::pilot;
use crate::story::*;
use crate::support::seeded;

const END_S: i64 = 2400;
const PILOTS: u16 = 6;
const TRACKER: &str = "ICA4B0001";

/// Where everyone is at a second: no two fixes of one pilot are at one place while they fly.
fn north_m(number: u16, second: i64) -> f64 {
    second.min(600 + 300 * i64::from(number)) as f64 * (8.0 + f64::from(number))
}

fn content(number: u16, second: i64) -> Payload {
    let (landed_s, place_m) = (second - 600 - 300 * i64::from(number), north_m(number, second));
    match (landed_s, number % 3) {
        (..0, _) => gliding(place_m, 2000 - (second / 4) as u16, 36.0),
        (_, 0) => gliding(place_m, 900, 0.0),
        (100..200, 1) => standing(place_m, GroundState::DISTRESS),
        (60..400 | 700.., _) => standing(place_m, GroundState::NEEDS_RIDE),
        _ => standing(place_m, GroundState::WALKING),
    }
}

/// A position that another network passes on, with the time at which it was measured.
fn relayed(second: i64) -> String {
    let time = TimeOfDay::of(at(second)).to_string().replace([':', 'Z'], "");
    format!(
        "{TRACKER}>OGFLR,qAS,Hill:/{time}h45{:05.2}N/00610.00E'000/050/A=003000 id0D4B0001",
        second as f64 / 100.0
    )
}

fn act(story: &mut Story, second: i64, random: &mut Rng) -> Option<fanetscope::model::EventId> {
    let (number, van_name) = (random.u16(1..=4), format!("Van {}", random.u8(1..3)));
    let states = [
        Declared::Safe,
        Declared::NeedsRide,
        Declared::InVehicle,
        Declared::Back,
        Declared::DidNotFly,
        Declared::Flying,
    ];
    let alarm = AlarmKey::new(
        [AlarmKind::Distress, AlarmKind::Silent][random.usize(..2)],
        pilot([1, 4][random.usize(..2)]),
    );
    let edit = match random.u8(..13) {
        0 | 1 => insist(number, states[random.usize(..states.len())]),
        2 => Edit::Pair(vec![(id(number), pilot(random.u16(4..=PILOTS)).into())]),
        3 => van(&van_name),
        4 => Edit::Assign(vec![(id(number), Some(van_name))]),
        5 => Edit::Locate { pilot: id(number), position: north(-5000.0), approximate: false, state: None },
        6 | 7
            if let Some((step, _)) =
                story.day.competition().steps().take(3).last().filter(|(step, _)| step.seq > 3) =>
        {
            Edit::Undo(step)
        }
        8 => {
            let message = story.write(
                second,
                Record::MessageQueued { to: Some(pilot(number)), text: "Land".into(), roll_call: None },
            );
            return Some(
                story.write(second + 2, Record::MessageMoved { message, delivery: Delivery::Acknowledged }),
            );
        }
        9 => {
            return Some(story.write(
                second,
                Record::AlarmAcknowledged { alarm, evidence_ms: random.bool().then_some(90_000) },
            ));
        }
        10 => {
            return Some(story.write(
                second,
                Record::AlarmClosed {
                    alarm,
                    evidence_ms: 0,
                    while_repeating: random.bool(),
                    note: "Well".into(),
                },
            ));
        }
        11 => return Some(story.write(second, Record::Deaf { for_ms: 30_000, cause: DeafCause::RadioDown })),
        _ => Edit::Swap { pilot: id(number), old: pilot(number).into(), new: pilot(PILOTS).into() },
    };
    story.try_edit(second, edit).ok()
}

/// HQ's clock is right. The van's is set right during the day. The hilltop's never is, and it restarts.
fn three_stations(seed: u64) -> Vec<Event> {
    let mut random = Rng::with_seed(seed);
    let mut stations = [
        Story::of_a_race(1),
        Story::new(2, random.i64(-900_000..900_000)),
        Story::new(3, random.i64(-86_400_000..86_400_000)),
    ];
    stations[1].edit(0, import());
    let (step_s, restart_s) = (random.i64(1..END_S), random.i64(300..600));
    for second in 1..END_S {
        if second == step_s {
            let offset_ms = -stations[1].ahead_ms;
            stations[1].write(second, Record::ClockStep { offset_ms });
        }
        if second == restart_s {
            let hill = &mut stations[2];
            let follows = hill.events.last().map(|last| Stamp { run: 3, time: last.time });
            (hill.pen, hill.ahead_ms) = (Pen::new(4), hill.ahead_ms + random.i64(-600_000..600_000));
            hill.write(second, Record::Run { station: StationId(3), follows, reopened: None });
        }
        let from = random.u16(1..=PILOTS);
        let chatter = match random.u8(..60) {
            0 => Some(Payload::Message(Message::new(format!("At {second}")))),
            1 => Some(Payload::Name(format!("Name {}", random.u8(..3)))),
            2 => Some(Payload::Thermal(Thermal {
                position: north(second as f64).into(),
                ..Thermal::default()
            })),
            3 => {
                let shape = Shape::Text { at: north(0.0).into(), text: "Field".into() };
                Some(Payload::Landmark(Landmark {
                    ttl_min: 10,
                    layer: [1, 15][random.usize(..2)],
                    wind_sectors: None,
                    shape,
                }))
            }
            _ => None,
        };
        for (index, station) in stations.iter_mut().enumerate() {
            // Each loses a third of the frames, and is deaf to one pilot for a long while.
            let is_heard = |number: u16, random: &mut Rng| {
                random.u8(..3) > 0 && (second / 500 + i64::from(number) + index as i64) % 4 > 0
            };
            for number in (1..=PILOTS).filter(|number| (second + i64::from(*number)) % 6 == 0) {
                if is_heard(number, &mut random) {
                    station.hear(second, number, &content(number, second));
                }
            }
            if let Some(chatter) = chatter.as_ref().filter(|_| is_heard(from, &mut random)) {
                station.hear(second, from, chatter);
            }
            if index < 2 && random.u8(..40) == 0 {
                act(station, second, &mut random);
            }
        }
        if second % 50 == 0 {
            stations[0].hear_line(second, relayed(second - random.i64(0..=second.min(600))));
        }
    }
    let [mut hq, mut van, hill] = stations;
    van.merge(END_S + 5, &hill);
    hq.merge(END_S + 10, &van);
    hq.events
}

/// In pieces of any size, some of them twice, and either quite shuffled or only delayed.
fn delivered(events: &[Event], random: &mut Rng) -> Vec<Vec<Event>> {
    let mut all: Vec<Event> = events
        .iter()
        .chain(events.iter().filter(|_| random.u8(..5) == 0).collect::<Vec<_>>())
        .cloned()
        .collect();
    match random.u8(..3) {
        0 => return in_batches(all),
        1 => random.shuffle(&mut all),
        _ => all.sort_by_cached_key(|event| event.id.seq + random.i64(..400).rem_euclid(400)),
    }
    let mut pieces = Vec::new();
    while !all.is_empty() {
        let most = [1, 10, 300][random.usize(..3)];
        pieces.push(all.drain(..random.usize(1..=most).min(all.len())).collect());
    }
    pieces
}

/// All that any reader can see at a moment.
fn everything(day: &Day, at: Time, race: &mut Race) -> String {
    let view = View::at(day, at, &UnknownGround).with_placings(day, race);
    let tracks: Vec<_> = day
        .devices(at)
        .map(|device| (device.id, device.name(at), device.calls(), Vec::from_iter(device.fixes.until(at))))
        .collect();
    let marks: Vec<_> = day.landmarks().alive(at).into_iter().map(|mark| (mark.src, mark.heard)).collect();
    let mail = (Vec::from_iter(day.incoming().until(at)), Vec::from_iter(day.mail().outgoing(at)));
    let steps = Vec::from_iter(day.competition().steps().map(|(step, _)| step));
    let rest = (day.frames_until(at), day.span(), day.home(), day.thermals(at), marks, mail, steps, tracks);
    format!("{}\n{rest:?}", serde_json::to_string(&view).unwrap())
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn any_shuffle_split_delay_or_repeat_gives_the_same_view(seed: u64) {
        let (events, mut random) = (three_stations(seed), Rng::with_seed(seed));
        let (whole, mut day, mut race) = (Day::from_events(&events), Day::default(), Race::default());
        for piece in delivered(&events, &mut random) {
            day.insert(piece);
            // A reader's cache sees the day grow, and must not remember what a late event has changed.
            if random.u8(..20) == 0 {
                View::at(&day, at(END_S), &UnknownGround).with_placings(&day, &mut race);
            }
        }
        for moment in (0..8).map(|_| at(random.i64(0..END_S))).chain([at(END_S + 1000)]) {
            let (expected, got) = (everything(&whole, moment, &mut Race::default()), everything(&day, moment, &mut race));
            let same = expected.bytes().zip(got.bytes()).take_while(|(a, b)| a == b).count().saturating_sub(200);
            prop_assert!(expected == got, "at {moment}:\n{:.400}\n{:.400}", &expected[same..], &got[same..]);
        }
    }

    #[test]
    fn no_position_ever_looks_newer_than_it_is(seed: u64) {
        let (events, mut random) = (three_stations(seed), Rng::with_seed(seed));
        // The clock evidence goes first, as in every merge. The frames come as they like.
        let (records, frames): (Vec<Event>, Vec<Event>) = events.into_iter().partition(|event| event.record().is_some());
        let (mut day, mut checked) = (Day::from_events(&records), BTreeMap::<DeviceId, usize>::new());
        for piece in delivered(&frames, &mut random) {
            day.insert(piece);
            let view = View::at(&day, at(random.i64(0..END_S + 600)), &UnknownGround);
            for (row, seen) in view.rows.iter().filter_map(|row| Some((row, row.trace.as_ref().or(row.position.as_ref())?))) {
                let (Some(device), Origin::Radio) = (row.device, seen.origin) else { continue };
                // Where they truly were at the time that the view gives: a later time would be further north.
                let second = seen.time.since(at(0)).as_secs() as i64;
                let true_place = device.address().map_or(LatLon::new(45.0 + second as f64 / 6000.0, 0.0), |address| north(north_m(address.id - 0x1000, second)));
                prop_assert!(true_place.lat - seen.position.lat < 2e-5, "{device} at {}", seen.time);
                prop_assert!(seen.time <= view.at);
                *checked.entry(device).or_default() += 1;
            }
        }
        prop_assert!(checked.contains_key(&TRACKER.parse().unwrap()) && checked.len() > 3);
    }
}

#[test]
fn the_generated_day_holds_what_the_properties_are_about() {
    let day = Day::from_events(&three_stations(1));
    let kinds: String =
        day.records().iter().map(|noted| serde_json::to_string(&*noted.record).unwrap()).collect();
    for kind in ["paired", "declared", "retracted", "message_moved", "alarm_closed", "clock_step", "merged"] {
        assert!(kinds.contains(&format!("\"{kind}\"")), "{kind}");
    }
    assert!(day.devices(Time::END).any(|device| !device.calls().is_empty() && device.fixes.len() > 256));
    assert!(!day.incoming().is_empty() && day.home() == StationId(1));
}

#[test]
fn a_late_fix_fills_its_gap_and_neither_looks_fresh_nor_moves_anyone_back() {
    let mut story = Story::new(1, 0);
    story.hear_line(1000, relayed(990));
    story.hear_line(1010, relayed(400));
    // Its clock is ahead, and it cannot be from after it came.
    story.hear_line(1020, relayed(1100));
    let tracker: DeviceId = TRACKER.parse().unwrap();
    let times: Vec<Time> = story.day.device(tracker).unwrap().fixes.iter().map(|fix| fix.time).collect();
    assert_eq!(times, [400, 990, 1020].map(at));
    let row = story.view(1015).row_of(tracker).unwrap().clone();
    assert_eq!((row.position.unwrap().time, row.last_heard), (at(990), Some((at(990), tracker))));
}

#[test]
fn relative_traffic_is_placed_once_the_receivers_own_position_comes() {
    let sentence = |body: &str| format!("${body}*{:02X}", body.bytes().fold(0, |sum, byte| sum ^ byte));
    let mut story = Story::new(1, 0);
    story.hear_line(1, sentence("GPGGA,100000,4548.000,N,00612.000,E,1,08,1.0,500.0,M,,M,,"));
    story.hear_line(2, sentence("PFLAA,0,1000,0,300,2,111001,90,,10,1.0,7"));
    let mut day = Day::default();
    story.events.iter().rev().for_each(|event| _ = day.insert([event]));
    assert_eq!(day.device(pilot(1)).unwrap().fixes.last().unwrap().alt_m(), Some(800.0));
}
