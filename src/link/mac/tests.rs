//! Where a station differs from the reference module. The module's own dialogues test the rest.

use super::*;
use crate::fanet::{GroundTracking, Hardware, HardwareRequest, LegacyHardware, Message, kind};

const OWN: Address = Address::new(0xFC, 0x0042);
const PILOT: Address = Address::new(0x11, 0x1A2B);

fn station() -> Mac {
    let mut mac = Mac::new(Rules::Station, OWN, 1);
    mac.set_region(Region::Eu868);
    mac
}

fn frame(src: Address, dst: Option<Address>, content: Payload) -> Frame {
    Frame { dst, ..Frame::broadcast(src, &content).unwrap() }
}

fn text(src: Address, dst: Option<Address>, text: &str) -> Frame {
    let ack = if dst.is_some() { AckMode::ViaRelay } else { AckMode::None };
    Frame { ack, forward: true, ..frame(src, dst, Payload::Message(Message::new(text))) }
}

fn distress(src: Address) -> Frame {
    frame(
        src,
        None,
        Payload::Ground(GroundTracking { state: GroundState::DISTRESS, ..GroundTracking::default() }),
    )
}

/// Everything that leaves on a free channel between two times.
fn run(mac: &mut Mac, from_ms: u64, to_ms: u64) -> Vec<(u128, Frame)> {
    let (mut now, mut sent) = (ms(from_ms), Vec::new());
    while let Some(deadline) = mac.next_deadline().filter(|&at| at <= ms(to_ms)) {
        now = now.max(deadline);
        if let Some(transmission) = mac.next_transmission(now) {
            mac.transmitted(&transmission, now);
            sent.push((now.as_millis(), Frame::decode(&transmission.bytes).unwrap()));
        }
    }
    sent
}

fn events(mac: &mut Mac) -> Vec<MacEvent> {
    std::iter::from_fn(|| mac.next_event()).collect()
}

#[test]
fn an_ack_confirms_only_a_frame_that_has_left() {
    let (mut mac, ack) = (station(), frame(PILOT, Some(OWN), Payload::Ack));
    mac.send(7, text(OWN, Some(PILOT), "Land now"), ms(0)).unwrap();
    mac.receive(&ack, -80, ms(0));
    assert_eq!(events(&mut mac), []);
    run(&mut mac, 0, 100);
    mac.receive(&frame(PILOT, Some(Address::new(1, 1)), Payload::Ack), -80, ms(100));
    assert_eq!(events(&mut mac), [MacEvent::Sent { id: 7 }]);
    mac.receive(&ack, -80, ms(200));
    assert_eq!(events(&mut mac), [MacEvent::Acked { id: 7, dst: PILOT }]);
}

#[test]
fn the_next_message_waits_until_a_late_ack_can_no_longer_come() {
    let mut mac = station();
    mac.send(1, text(OWN, Some(PILOT), "One"), ms(0)).unwrap();
    assert_eq!(run(&mut mac, 0, 4100).iter().map(|(at, _)| *at).collect::<Vec<_>>(), [0, 1001, 3002]);
    mac.send(2, text(OWN, Some(PILOT), "Two"), ms(4100)).unwrap();
    assert_eq!(run(&mut mac, 4100, 8000), []);
    mac.receive(&frame(PILOT, Some(OWN), Payload::Ack), -80, ms(8000));
    assert_eq!(events(&mut mac), [MacEvent::Sent { id: 1 }, MacEvent::NotAcked { id: 1, dst: PILOT }]);
    assert_eq!(run(&mut mac, 8000, 8100).len(), 1);
}

#[test]
fn a_transmission_that_the_radio_never_confirmed_is_not_called_sent() {
    let mut mac = station();
    mac.send(1, text(OWN, None, "Task stopped"), ms(0)).unwrap();
    while let Some(now) = mac.next_deadline() {
        if let Some(transmission) = mac.next_transmission(now) {
            mac.transmission_failed(&transmission, now);
        }
    }
    assert_eq!(events(&mut mac), [MacEvent::NotAcked { id: 1, dst: Address::NONE }]);
}

#[test]
fn a_frame_that_cannot_leave_in_time_is_handed_back_and_never_leaves() {
    let mut mac = station();
    mac.send(1, text(OWN, None, "Land now"), ms(0)).unwrap();
    mac.channel_busy(ms(24_990));
    assert_eq!(run(&mut mac, 24_990, 60_000), []);
    assert_eq!(events(&mut mac), [MacEvent::NotSent { id: 1 }]);
}

#[test]
fn each_copy_is_acknowledged_but_only_the_first_is_new() {
    let (mut mac, message) = (station(), text(PILOT, Some(OWN), "Yes"));
    assert_eq!(mac.receive(&message, -80, ms(0)), Reception::New);
    assert!(!run(&mut mac, 0, 100)[0].1.forward);
    assert_eq!(mac.receive(&Frame { forward: false, ..message }, -80, ms(3000)), Reception::Copy);
    assert!(run(&mut mac, 3000, 3100)[0].1.forward, "the ACK goes back through the relay");
}

#[test]
fn a_standing_distress_call_is_new_each_time() {
    let mut mac = station();
    assert!((0..5).all(|beacon| mac.receive(&distress(PILOT), -100, ms(beacon * 5000)) == Reception::New));
}

#[test]
fn nothing_leaves_without_a_region_and_old_acks_stay_unsent() {
    let mut mac = Mac::new(Rules::Station, OWN, 1);
    mac.receive(&text(PILOT, Some(OWN), "Yes"), -80, ms(0));
    assert_eq!(run(&mut mac, 0, 10_000), []);
    mac.set_region(Region::Eu868);
    assert_eq!(run(&mut mac, 10_000, 20_000), []);
}

#[test]
fn relaying_is_off_until_asked_for() {
    let (mut mac, weak) = (station(), text(PILOT, None, "Rain"));
    mac.receive(&weak, -100, ms(0));
    assert_eq!(run(&mut mac, 0, 1000), []);
    mac.set_relaying(true);
    mac.receive(&weak, -100, ms(1000));
    let [(at, relayed)] = &run(&mut mac, 1000, 2000)[..] else { panic!("one relay") };
    assert!((1100..=1300).contains(at));
    assert_eq!(*relayed, Frame { forward: false, ..weak });
}

#[test]
fn its_own_echo_keeps_the_address_and_a_stranger_with_it_changes_it() {
    let (mut mac, own) = (station(), text(OWN, None, "Hello"));
    mac.send(1, own.clone(), ms(0)).unwrap();
    run(&mut mac, 0, 100);
    assert_eq!(mac.receive(&Frame { forward: false, ..own }, -80, ms(300)), Reception::Echo);
    assert_eq!(mac.address(), OWN);

    assert_eq!(mac.receive(&distress(OWN), -80, ms(400)), Reception::New);
    let address = mac.address();
    assert!(address != OWN && matches!(address.manufacturer, 0xFC | 0xFD) && !address.is_reserved());
    assert_eq!(events(&mut mac).last(), Some(&MacEvent::AddressChanged(address)));
}

#[test]
fn hardware_requests_of_both_forms_are_answered() {
    let mut mac = station();
    let request = HardwareRequest { uptime: true, signal: true, ..HardwareRequest::default() };
    mac.receive(&frame(PILOT, Some(OWN), Payload::HardwareRequest(request)), -97, ms(180_000));
    mac.receive(&frame(PILOT, Some(OWN), Payload::LegacyHardware(LegacyHardware::Request)), -97, ms(180_000));
    let [(_, new), (_, old)] = &run(&mut mac, 180_000, 181_000)[..] else { panic!("two answers") };
    let expected = Hardware { uptime_min: Some(3), signal: Some((-97, PILOT)), ..Hardware::default() };
    assert_eq!((new.dst, new.content().unwrap()), (Some(PILOT), Payload::Hardware(expected)));
    assert!(matches!(
        old.content(),
        Ok(Payload::LegacyHardware(LegacyHardware::Info { uptime_min: Some(3.0), .. }))
    ));
}

#[test]
fn a_distress_call_and_an_ack_pass_a_queue_that_the_duty_cycle_holds() {
    let mut mac = station();
    for second in 0..60 {
        while mac.send(0, text(OWN, None, &"x".repeat(65)), ms(second * 1000)).is_ok() {}
        run(&mut mac, second * 1000, second * 1000 + 999);
    }
    mac.receive(&text(PILOT, Some(OWN), "Yes"), -80, ms(60_000));
    mac.send(1, distress(OWN), ms(60_000)).unwrap();
    let kinds: Vec<_> = run(&mut mac, 60_000, 60_500).iter().map(|(_, frame)| frame.kind).collect();
    assert_eq!(kinds, [kind::GROUND, kind::ACK]);
}

#[test]
fn no_hour_holds_more_than_36_s_even_with_the_longest_frames() {
    let mut mac = station();
    mac.set_region(Region::As920);
    let mut sent = Vec::new();
    for second in 0..3600 {
        while mac.send(0, text(OWN, None, &"x".repeat(250)), ms(second * 1000)).is_ok() {}
        if second > 3500 {
            mac.send(1, distress(OWN), ms(second * 1000)).unwrap();
        }
        sent.extend(run(&mut mac, second * 1000, second * 1000 + 999));
    }
    let airtime: Duration = sent
        .iter()
        .map(|(_, frame)| Region::As920.airtime(frame.len_on_air(), CodingRate::FourEighths))
        .sum();
    assert!((ms(34_000)..=ms(36_000)).contains(&airtime), "{airtime:?}");
}

#[test]
fn the_back_off_grows_while_the_channel_stays_busy() {
    let mut mac = station();
    mac.send(1, text(OWN, None, "Hi"), ms(0)).unwrap();
    let waits: Vec<_> = (0..40)
        .map(|_| {
            mac.channel_busy(ms(0));
            mac.next_deadline().unwrap()
        })
        .collect();
    assert!(waits[0] <= ms(256) && waits.iter().any(|&wait| wait > ms(2048)));
    assert!(waits.iter().all(|wait| (ms(64)..=ms(4096)).contains(wait)));
}
