//! Chip, MAC and watchdog together, as the rest of the program sees them.

use std::time::Duration;

use fanetscope::fanet::{AckMode, Address, Frame, Message, Payload, Region, hex, kind};
use fanetscope::link::port::{Health, ReceiverEvent, ReceiverStatus, Transmit, TxOutcome};
use fanetscope::link::radio::{Host, Node, RadioSettings};

use super::model::air::{Quality, Sent, Signal};
use super::model::bench::{Bench, SOURCES};
use super::model::ms;
use super::target;

const OWN: Address = Address::new(0xFC, 0x0042);
const PILOT: Address = Address::new(0x11, 0x1A2B);
const DISTRESS: &str = "47112B1AFF2142C1D405E1";

struct Station {
    bench: Bench,
    node: Node,
    events: Vec<ReceiverEvent>,
    /// The pilot's device answers this long after the end of a frame.
    pilot_acks_after: Option<Duration>,
}

impl Station {
    fn with(source: &str, settings: RadioSettings, region: Option<Region>) -> Self {
        let bench = Bench::new(source);
        let node = Node::new(bench.host(), target(source), settings, region, 1);
        let mut station = Self { bench, node, events: Vec::new(), pilot_acks_after: None };
        station.run(ms(300));
        station
    }

    fn new(source: &str) -> Self {
        Self::with(
            source,
            RadioSettings { address: Some(OWN), ..RadioSettings::default() },
            Some(Region::Eu868),
        )
    }

    fn run(&mut self, duration: Duration) {
        let end = self.bench.now() + duration;
        while self.bench.now() < end {
            let before = self.sent().len();
            let pause = self.node.step(&mut |event| self.events.push(event));
            if let (Some(sent), Some(delay)) = (self.sent().get(before), self.pilot_acks_after) {
                let ack = Frame { kind: kind::ACK, src: PILOT, dst: Some(OWN), ..Frame::default() };
                self.bench.put(Signal::new(sent.end + delay, &ack.encode().unwrap()));
            }
            self.bench.sleep(pause);
        }
    }

    fn send(&mut self, frame: Frame) {
        self.node.send(1, frame, &mut |event| self.events.push(event));
    }

    fn sent(&self) -> Vec<Sent> {
        self.bench.world().around.air.sent.clone()
    }

    /// Whether a frame that is put on the air now is passed on.
    fn hears(&mut self, frame_hex: &str) -> bool {
        let before = self.events.len();
        self.bench.put(Signal::new(self.bench.now(), &hex::decode(frame_hex).unwrap()));
        self.run(ms(100));
        self.events[before..]
            .iter()
            .any(|event| matches!(event, ReceiverEvent::Line { text, signal: Some(_) } if text == frame_hex))
    }

    fn outcomes(&self) -> Vec<TxOutcome> {
        self.events
            .iter()
            .filter_map(
                |event| if let ReceiverEvent::Tx(_, outcome) = event { Some(outcome.clone()) } else { None },
            )
            .collect()
    }

    fn status(&self) -> &ReceiverStatus {
        self.events
            .iter()
            .rev()
            .find_map(|event| if let ReceiverEvent::Status(status) = event { Some(status) } else { None })
            .unwrap()
    }
}

fn message(src: Address, dst: Option<Address>) -> Frame {
    let frame = Frame::broadcast(src, &Payload::Message(Message::new("x".repeat(65)))).unwrap();
    Frame { dst, forward: true, ack: if dst.is_some() { AckMode::ViaRelay } else { AckMode::None }, ..frame }
}

#[test]
fn a_full_length_message_leaves_and_even_the_quickest_ack_is_heard() {
    for source in SOURCES {
        let mut station = Station::new(source);
        assert_eq!(station.status().transmit, Transmit::Ready(OWN), "{source}");
        station.pilot_acks_after = Some(ms(6));
        station.send(message(OWN, Some(PILOT)));
        station.run(ms(400));
        assert_eq!(station.outcomes(), [TxOutcome::Accepted, TxOutcome::Acked], "{source}");
        let [sent] = &station.sent()[..] else { panic!("{source}: one transmission") };
        assert_eq!((Frame::decode(&sent.bytes).unwrap(), sent.rate), (message(OWN, Some(PILOT)), 8));
    }
}

#[test]
fn a_message_that_nobody_answers_is_tried_three_times() {
    let mut station = Station::new("ch341:meshstick");
    station.send(message(OWN, Some(PILOT)));
    station.run(ms(5000));
    assert_eq!(
        (station.outcomes(), station.sent().len()),
        (vec![TxOutcome::Accepted, TxOutcome::NotAcked], 3)
    );
}

#[test]
fn a_message_for_the_station_is_acknowledged() {
    for source in SOURCES {
        let mut station = Station::new(source);
        assert!(station.hears(&hex::encode(&message(PILOT, Some(OWN)).encode().unwrap())), "{source}");
        station.run(ms(100));
        assert_eq!(hex::encode(&station.sent()[0].bytes), "80FC420020112B1A", "{source}");
        assert!(station.events.iter().any(|event| matches!(event, ReceiverEvent::Airtime(_))));
    }
}

#[test]
fn repeats_and_nonsense_are_passed_on_and_damage_is_counted() {
    let mut station = Station::new("ft232h:sx1276");
    assert!(station.hears(DISTRESS) && station.hears(DISTRESS) && station.hears("FF"));
    for quality in [Quality::BadCrc, Quality::NoCrc] {
        station.bench.put(Signal { quality, ..Signal::new(station.bench.now(), &[1; 15]) });
        station.run(ms(50));
    }
    assert_eq!(station.status().damaged_frames, 2);
}

#[test]
fn it_waits_for_a_busy_channel_without_losing_the_packet_on_it() {
    for source in SOURCES {
        let mut station = Station::new(source);
        // The receiver has missed the preamble of the first, so only activity detection can find it.
        let end = station.bench.put(Signal::new(station.bench.now() - ms(150), &[3; 255]));
        let end = station.bench.put(Signal::new(end, &[2; 255]));
        station.send(message(OWN, None));
        station.run(ms(1500));
        assert!(station.sent()[0].start > end, "{source}");
        assert!(
            station
                .events
                .iter()
                .any(|event| matches!(event, ReceiverEvent::Line { text, .. } if text.starts_with("0202"))),
            "{source}"
        );
    }
}

#[test]
fn power_stays_within_the_region_with_antenna_and_amplifier() {
    for (source, region, antenna_gain_db, expected_dbm) in [
        ("ch341:sx1276", Region::Eu868, 3, Some(11)),
        ("ch341:meshstick", Region::Us920, 3, Some(12)),
        ("ch341:meshtoad", Region::Eu868, 3, Some(1)),
        ("ch341:umesh", Region::Eu868, 3, Some(-1)),
        ("ch341:sx1262", Region::Eu868, 3, Some(-1)),
        ("ch341:sx1276", Region::Eu868, 13, None),
    ] {
        let mut station = Station::with(
            source,
            RadioSettings { address: Some(OWN), antenna_gain_db, ..RadioSettings::default() },
            Some(region),
        );
        station.send(message(OWN, None));
        station.hears(&hex::encode(&message(PILOT, Some(OWN)).encode().unwrap()));
        station.run(ms(500));
        assert_eq!(station.sent().first().map(|sent| sent.power_dbm), expected_dbm, "{source}");
        assert_eq!(station.status().warning.is_some(), source == "ch341:sx1262");
    }
}

#[test]
fn without_a_region_it_only_listens_and_a_later_region_retunes_it() {
    let mut station = Station::with(
        "ch341:meshstick",
        RadioSettings { address: Some(OWN), ..RadioSettings::default() },
        None,
    );
    assert!(station.hears(&hex::encode(&message(PILOT, Some(OWN)).encode().unwrap())));
    station.send(message(OWN, None));
    station.run(ms(2000));
    assert!(matches!(station.outcomes()[..], [TxOutcome::Refused(_)]) && station.sent().is_empty());

    station.node.set_region(Region::Us920);
    station.send(message(OWN, None));
    station.run(ms(500));
    let channels: Vec<_> =
        station.sent().iter().map(|sent| ((sent.channel.hz + 500) / 1000, sent.channel.khz)).collect();
    assert_eq!(channels, [(920_800, 500)]);
}

#[test]
fn it_draws_an_address_once_and_again_when_another_station_has_it() {
    let addresses = |station: &Station| -> Vec<_> {
        station
            .events
            .iter()
            .filter_map(
                |event| if let ReceiverEvent::OwnAddress(address) = event { Some(*address) } else { None },
            )
            .collect()
    };
    assert_eq!(addresses(&Station::new("ch341:sx1276")), []);
    let mut station = Station::with("ch341:sx1276", RadioSettings::default(), Some(Region::Eu868));
    let first = addresses(&station)[0];
    assert!(station.hears(&hex::encode(&message(first, None).encode().unwrap())));
    let [_, second] = addresses(&station)[..] else { panic!("a second address") };
    assert!(second != first && station.status().transmit == Transmit::Ready(second));
}

#[test]
fn a_chip_that_lost_its_settings_listens_again_within_two_seconds() {
    for source in SOURCES {
        let mut station = Station::new(source);
        station.bench.world().power_cycle();
        station.run(ms(1500));
        assert!(
            !station.events.iter().any(|event| matches!(event, ReceiverEvent::Line { .. })),
            "{source} invented a frame"
        );
        assert!(station.hears(DISTRESS), "{source}");
    }
}

#[test]
fn long_silence_restarts_the_chip_once() {
    let mut station = Station::new("spidev:/dev/spidev0.1:adafruit-rfm9x");
    let mut restarts = 0;
    while station.bench.now() < Duration::from_secs(600) {
        restarts += usize::from(station.node.step(&mut |_| {}).is_zero());
        station.bench.sleep(ms(500));
    }
    assert_eq!(restarts, 1);
}

#[test]
fn a_transmitter_that_hangs_is_restarted_and_nothing_is_called_sent() {
    for source in ["ch341:sx1272", "ft232h:sx1262"] {
        let mut station = Station::new(source);
        station.bench.world().around.transmitter_hangs = true;
        station.send(message(OWN, None));
        station.run(ms(6000));
        assert_eq!(station.outcomes(), [TxOutcome::NotAcked], "{source}");
        assert!(station.status().warning.as_ref().unwrap().contains("keeps failing"));
        assert!(station.hears(DISTRESS));
    }
}

#[test]
fn a_dead_line_is_reported_and_mends_when_it_does() {
    for (source, level) in [
        ("ch341:sx1276", Some(0x00)),
        ("ch341:sx1276", Some(0xFF)),
        ("ch341:meshstick", Some(0x00)),
        ("ch341:meshstick", Some(0xFF)),
        ("ch341:meshstick", None),
    ] {
        let mut station = Station::new(source);
        station.bench.world().miso_stuck_at = level;
        station.bench.world().busy_stuck = level.is_none();
        station.run(ms(2500));
        assert!(matches!(station.status().health, Health::Down(_)), "{source} {level:?}");
        assert!(!station.events.iter().any(|event| matches!(event, ReceiverEvent::Line { .. })));
        station.bench.world().miso_stuck_at = None;
        station.bench.world().busy_stuck = false;
        station.run(ms(300));
        assert!(
            station.hears(DISTRESS) && station.status().health == Health::Listening,
            "{source} {level:?}"
        );
    }
}

#[test]
fn unplugging_at_any_transfer_ends_the_message_and_replugging_recovers() {
    for source in ["ch341:meshstick", "ft232h:sx1276"] {
        let scenario = |unplug_at_transfer| {
            let bench = Bench::new(source);
            bench.world().unplug_at_transfer = unplug_at_transfer;
            let settings = RadioSettings { address: Some(OWN), ..RadioSettings::default() };
            let node = Node::new(bench.host(), target(source), settings, Some(Region::Eu868), 1);
            let mut station = Station { bench, node, events: Vec::new(), pilot_acks_after: Some(ms(6)) };
            station.run(ms(1));
            station.send(message(OWN, Some(PILOT)));
            station.run(ms(190));
            station
        };
        let transfers = scenario(None).bench.world().transfers;
        assert_eq!(scenario(None).outcomes().last(), Some(&TxOutcome::Acked));
        for transfer in 1..=transfers {
            let mut station = scenario(Some(transfer));
            station.run(ms(20));
            assert!(matches!(station.status().health, Health::Down(_)), "{source} at {transfer}");
            let outcomes = station.outcomes();
            assert_eq!(
                outcomes.iter().filter(|outcome| **outcome != TxOutcome::Accepted).count(),
                1,
                "{source} at {transfer}: {outcomes:?}"
            );
            assert!(!outcomes.contains(&TxOutcome::Accepted) || station.sent().len() == 1);
            station.bench.world().plug_in();
            station.run(ms(1));
            assert!(station.hears(DISTRESS), "{source} at {transfer}");
        }
    }
}
