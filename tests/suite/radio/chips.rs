//! The chip drivers and bridges, one packet at a time.

use std::time::Duration;

use fanetscope::fanet::{CodingRate, Region};
use fanetscope::link::radio::{Chip, Damage, Host, RadioError, UsbDevice, Wiring, find};

use super::model::air::{Channel, Quality, Signal};
use super::model::bench::{Bench, SOURCES};
use super::model::{ms, us};
use super::{start, target};

fn bytes(length: usize) -> Vec<u8> {
    (0..length).map(|index| (index * 37 + length) as u8).collect()
}

fn poll_until(bench: &Bench, chip: &mut dyn Chip, end: Duration) -> Vec<Result<Vec<u8>, Damage>> {
    let mut heard = Vec::new();
    while bench.now() < end {
        bench.sleep(ms(3));
        heard.extend(chip.poll().unwrap().map(|heard| heard.map(|packet| packet.bytes)));
    }
    heard
}

#[test]
fn every_length_goes_out_and_comes_in() {
    for source in ["ch341:sx1272", "ch341:meshstick", "ft232h:sx1276", "ft232h:sx1262"] {
        let (bench, mut chip) = start(source, Region::Eu868, 11);
        for length in 1..=255 {
            assert!(!chip.detects_activity().unwrap());
            chip.transmit(&bytes(length), CodingRate::FourFifths).unwrap();
            chip.listen().unwrap();
            assert_eq!(bench.world().around.air.sent.pop().unwrap().bytes, bytes(length), "{source}");
            // Two, so that the second starts in mid-buffer and wraps. The long ones follow a short transmission.
            for incoming in [bytes(256 - length), bytes(200)] {
                let end = bench.put(Signal::new(bench.now(), &incoming));
                bench.sleep(end - bench.now());
                assert_eq!(chip.poll().unwrap().unwrap().unwrap().bytes, incoming, "{source}");
            }
            bench.world().around.air.signals.clear();
        }
    }
}

#[test]
fn every_region_is_heard_on_its_own_channel_only() {
    for source in SOURCES {
        for &region in Region::ALL {
            let (bench, mut chip) = start(source, region, 11);
            let channel = Channel { hz: region.frequency_hz().into(), khz: region.bandwidth_khz().into() };
            let beside = Channel { hz: channel.hz + 200_000, ..channel };
            let end = bench.put(Signal { channel: beside, ..Signal::new(bench.now(), &bytes(9)) });
            let end = bench.put(Signal { channel, ..Signal::new(end, &bytes(15)) });
            assert_eq!(
                poll_until(&bench, chip.as_mut(), end + ms(10)),
                [Ok(bytes(15))],
                "{source} on {region}"
            );
        }
    }
}

#[test]
fn damaged_packets_are_named_and_spoil_none_that_follow() {
    for source in SOURCES {
        let (bench, mut chip) = start(source, Region::Eu868, 11);
        let mut end = bench.now();
        for quality in [
            Quality::BadCrc,
            Quality::Good,
            Quality::NoCrc,
            Quality::Good,
            Quality::BadHeader,
            Quality::FalsePreamble,
            Quality::Good,
        ] {
            end = bench.put(Signal { quality, ..Signal::new(end + us(100), &bytes(15)) });
        }
        let good = || Ok(bytes(15));
        let expected = [Err(Damage::BadCrc), good(), Err(Damage::NoCrc), good(), good()];
        assert_eq!(poll_until(&bench, chip.as_mut(), end + ms(10)), expected, "{source}");
    }
}

#[test]
fn a_late_poll_never_gives_a_mixture_or_a_repeat_of_two_packets() {
    for source in ["ch341:sx1276", "ch341:meshstick", "ft232h:sx1272", "ch341:pinedio"] {
        let mut overruns = 0;
        for early_us in (0..6000).step_by(100) {
            let (bench, mut chip) = start(source, Region::Eu868, 11);
            let end = bench.put(Signal::new(bench.now(), &bytes(250)));
            let end = bench.put(Signal::new(end, &bytes(40)));
            bench.sleep(end - us(early_us) - bench.now());
            let mut heard =
                Vec::from_iter(chip.poll().unwrap().map(|heard| heard.map(|packet| packet.bytes)));
            heard.extend(poll_until(&bench, chip.as_mut(), end + ms(20)));
            overruns += heard.iter().filter(|heard| heard.is_err()).count();
            let packets: Vec<_> = heard.into_iter().flatten().collect();
            assert!(
                [bytes(250), bytes(40)].ends_with(&packets),
                "{source}, {early_us} µs early: {packets:?}"
            );
        }
        assert!(overruns > 0, "{source} was never caught in the act");
    }
}

#[test]
fn a_packet_under_way_is_sensed_and_a_false_preamble_is_forgotten() {
    for source in SOURCES {
        let (bench, mut chip) = start(source, Region::Eu868, 11);
        let end = bench.put(Signal::new(bench.now(), &bytes(100)));
        poll_until(&bench, chip.as_mut(), end - ms(20));
        assert!(chip.is_receiving().unwrap(), "{source}");
        assert_eq!(poll_until(&bench, chip.as_mut(), end + ms(5)), [Ok(bytes(100))]);
        assert!(!chip.is_receiving().unwrap(), "{source}");

        let end = bench.put(Signal { quality: Quality::FalsePreamble, ..Signal::new(bench.now(), &[]) });
        poll_until(&bench, chip.as_mut(), end + ms(25));
        assert!(!chip.is_receiving().unwrap(), "{source}");
    }
}

#[test]
fn a_board_without_a_reset_line_starts_from_wherever_it_was_left() {
    for source in ["ch341:pinedio", "spidev:/dev/spidev0.0:sx1272"] {
        let (bench, listening) = start(source, Region::Us920, 11);
        drop(listening);
        let mut chip = find(&bench, &target(source), None, None).unwrap().open(&bench.host()).unwrap();
        chip.reset().unwrap();
        chip.start(Region::Eu868, 11).unwrap();
        let end = bench.put(Signal::new(bench.now(), &bytes(15)));
        assert_eq!(poll_until(&bench, chip.as_mut(), end + ms(10)), [Ok(bytes(15))], "{source}");
    }
}

fn programmer() -> UsbDevice {
    UsbDevice {
        vendor_id: 0x1A86,
        product_id: 0x5512,
        product: "USB UART-LPT".into(),
        location: "elsewhere".into(),
        ..UsbDevice::default()
    }
}

#[test]
fn a_flash_programmer_is_never_taken_for_the_stick() {
    let bench = Bench::new("ch341:meshtoad");
    bench.world().other_devices.push(programmer());
    let found = find(&bench, &target("ch341:sx1262"), None, None).unwrap();
    assert_eq!((found.target.title(), found.wiring.amplifier_db), ("Meshtoad", 10));

    bench.world().unplug();
    assert!(matches!(
        find(&bench, &target("ch341:sx1262"), None, found.device.as_ref()),
        Err(RadioError::NotPluggedIn(_))
    ));
    assert!(matches!(find(&bench, &target("ch341:meshtoad"), None, None), Err(RadioError::NotPluggedIn(_))));

    let bench = Bench::new("ch341:pinedio");
    bench.world().other_devices.push(programmer());
    assert_eq!(find(&bench, &target("ch341:pinedio"), None, None).unwrap_err(), RadioError::Ambiguous(2));
}

#[test]
fn a_stick_with_an_amplifier_cannot_be_run_under_another_name_or_pin_map() {
    let bench = Bench::new("ch341:meshtoad");
    assert!(find(&bench, &target("ch341:meshstick"), None, None).is_err());
    assert_eq!(
        find(&bench, &target("ch341:sx1262"), Some(&Wiring::default()), None).unwrap().wiring.amplifier_db,
        10
    );
}

#[test]
#[should_panic(expected = "drives the chip's BUSY")]
fn the_models_catch_a_wrong_pin_map() {
    let (bench, wrong) = (Bench::new("ch341:sx1262"), Wiring { reset: Some(4), ..Wiring::default() });
    let _ = find(&bench, &target("ch341:sx1262"), Some(&wrong), None).unwrap().open(&bench.host());
}
