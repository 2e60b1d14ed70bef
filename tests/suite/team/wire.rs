//! What a member can send: good, malformed, oversized, or of a later version.

use fanetscope::fanet::GroundState;
use fanetscope::model::{Body, Event, EventId, Reception, Signal, Steady};
use fanetscope::team::Lane;
use fanetscope::team::wire::{
    self, Batch, MAX_BATCH_BYTES, MAX_EVENTS, MAX_JSON_BYTES, Message, Refusal, Row,
};

use super::network::{HQ, Network, key};
use crate::rig::{START, on_ground, pilot};
use crate::story::{import, line};
use crate::support::rounds;

fn frame(seq: i64) -> Event {
    let (line, signal) =
        (line(1, &on_ground(GroundState::WALKING)), Signal { rssi_dbm: -97, snr_db: Some(-3.25) });
    Event::new(
        EventId { run: -5, seq },
        Steady(START.0),
        Reception { receiver: "Räd".into(), line, signal: Some(signal) },
    )
}

fn batch(rows: Vec<Row>) -> Vec<u8> {
    Message::Batch(Batch { days: (1, 1), answers: 0, rows }).encode()
}

fn linked() -> Network {
    let mut network = Network::new(&[0, 0], 1);
    network.stations[HQ].edit(import());
    network.stations[1].rig.hear(pilot(2), &on_ground(GroundState::DISTRESS));
    network.run_for(2);
    network
}

fn say(network: &mut Network, bytes: &[u8]) {
    let hq = &mut network.stations[HQ];
    hq.exchange.receive(key(1).tag(), Lane::Urgent, bytes, hq.now());
    network.step();
}

#[test]
fn every_kind_of_event_comes_through_unchanged() {
    let mut events = linked().stations.remove(HQ).rig.events;
    events.push(Event { clock: Some(i64::MIN), ..frame(0) });
    events.push(Event::new(
        EventId { run: i64::MAX, seq: 1 << 40 },
        Steady(-1),
        Body::Unknown("[ 1 ]".into()),
    ));
    let bytes = batch(events.iter().map(|event| Row::of(event).unwrap()).collect());
    let Ok(Message::Batch(read)) = Message::decode(&bytes) else { panic!("no batch") };
    assert_eq!(read.rows.iter().map(|row| row.event().unwrap()).collect::<Vec<_>>(), events);
}

/// Other releases read these bytes.
#[test]
fn version_1_stays_as_it_is() {
    let heard = Reception {
        receiver: "r".into(),
        line: "AB".into(),
        signal: Some(Signal { rssi_dbm: -2, snr_db: None }),
    };
    let bytes = batch(vec![Row::of(&Event::new(EventId { run: -1, seq: 64 }, Steady(3), heard)).unwrap()]);
    assert_eq!(bytes[..2], [1, 5]);
    assert_eq!(
        wire::unpack(&bytes[2..], 99).unwrap(),
        *b"\x02\x02\x00\x02\x01\x80\x01\x06\x0E\x05\xFE\xFF\x02rAB"
    );
    let want = wire::pack(4, br#"{"days":[1,2],"number":3,"events":[[7,[2,3,5,1]]],"later":true}"#);
    let Ok(Message::Want(want)) = Message::decode(&want) else { panic!("no want") };
    assert_eq!(
        (want.days, want.number, Vec::from_iter(want.events.ranges())),
        ((1, 2), 3, vec![(7, 2..5), (7, 10..11)])
    );
}

#[test]
fn a_bad_message_is_refused_whole_and_the_station_is_back_afterwards() {
    let row = |seq| Row::of(&frame(seq)).unwrap();
    let with_body = |body: &[u8]| batch(vec![row(0), Row { body: body.into(), ..row(1) }]);
    let good = batch(vec![row(0)]);
    let ragged = format!(r#"{{"day":1,"held":[[1,[{}]]]}}"#, ["1"; 400_002].join(","));
    for (bytes, expected) in [
        (Vec::new(), Refusal::Malformed),
        (good[..good.len() - 9].to_vec(), Refusal::Malformed),
        (with_body(b"\x00{\"record\":"), Refusal::Malformed),
        (with_body(b"\x01\x02\xFF\xFF"), Refusal::Malformed),
        (with_body(b"\x80"), Refusal::Malformed),
        (
            with_body(&[b"\0", &br#"{"record":"merged","rank":9,"runs":[],"matches":[]}"#[..]].concat()),
            Refusal::Malformed,
        ),
        (wire::pack(3, ragged.as_bytes()), Refusal::Malformed),
        (with_body(&[1; 70_000]), Refusal::TooLarge),
        (batch(vec![row(0), Row { time: Steady(i64::MAX), ..row(1) }]), Refusal::TooLarge),
        (batch((0..=MAX_EVENTS as i64).map(row).collect()), Refusal::TooLarge),
        (wire::pack(5, &vec![0; MAX_BATCH_BYTES + 1]), Refusal::TooLarge),
        (wire::pack(1, &vec![b' '; MAX_JSON_BYTES + 1]), Refusal::TooLarge),
        ([&[wire::VERSION + 1], &good[1..]].concat(), Refusal::Newer),
    ] {
        let mut network = linked();
        say(&mut network, &bytes);
        assert_eq!(network.stations[HQ].refusals, [expected], "{:?}", &bytes[..bytes.len().min(40)]);
        assert!(!network.stations[HQ].day().holds(frame(0).id));
        network.run_for(3);
        say(&mut network, &good);
        assert!(network.stations[HQ].day().holds(frame(0).id));
    }
}

#[test]
fn a_later_versions_kind_of_message_is_passed_over() {
    let mut network = linked();
    say(&mut network, &wire::pack(77, b"whatever"));
    assert!(network.stations[HQ].refusals.is_empty() && network.stations[HQ].member(1).path.is_some());
}

#[test]
fn nobody_can_write_in_a_stations_own_run() {
    let mut network = linked();
    let id = EventId { run: network.stations[HQ].rig.engine.run(), seq: 500 };
    say(&mut network, &batch(vec![Row { id, ..Row::of(&frame(0)).unwrap() }]));
    assert!(!network.stations[HQ].day().holds(id));
}

fn mutate(content: &mut Vec<u8>, random: &mut fastrand::Rng) {
    const EXTREMES: [&str; 5] = ["9223372036854775807", "-9223372036854775808", "4294967295", "0", "null"];
    let at = random.usize(..content.len());
    let digits = content[at..].iter().take_while(|byte| byte.is_ascii_digit()).count();
    let start =
        at - content[..at].iter().rev().take_while(|byte| byte.is_ascii_digit() || **byte == b'-').count();
    match random.u8(..6) {
        _ if digits > 0 && random.bool() => {
            drop(content.splice(start..at + digits, random.choice(EXTREMES).unwrap().bytes()))
        }
        0 => content.truncate(at + 1),
        1 => content.insert(at, random.u8(..)),
        _ => content[at] ^= 1 << random.u8(..8),
    }
}

#[test]
fn no_mutation_of_real_messages_stops_a_station_from_raising_its_own_alarms() {
    let (mut random, mut refused, mut passed) = (fastrand::Rng::with_seed(3), 0, 0);
    for _ in 0..rounds(8) {
        let mut network = linked();
        let said = network.said.clone();
        for _ in 0..60 {
            let original = random.choice(&said).unwrap();
            let mut content = wire::unpack(&original[2..], MAX_BATCH_BYTES).unwrap();
            mutate(&mut content, &mut random);
            say(&mut network, &wire::pack(original[1], &content));
            let hq = &mut network.stations[HQ];
            if hq.refusals.pop().is_some() {
                refused += 1;
                network.meet(HQ, 1);
                network.run_for(1);
            } else {
                passed += 1;
            }
        }
        let rig = &mut network.stations[HQ].rig;
        rig.hear(pilot(3), &on_ground(GroundState::DISTRESS));
        assert!(rig.alarms().iter().any(|(_, who)| *who == Some(pilot(3))));
    }
    assert!(refused > 50 && passed > 50, "{refused} refused, {passed} passed");
}
