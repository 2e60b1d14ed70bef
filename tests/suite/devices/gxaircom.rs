use fanetscope::fanet::{AckMode, Address, Frame, GroundState, Message, Payload, Region};
use fanetscope::link::port::{Health, Transmit, TxOutcome};
use fanetscope::link::session::Session;
use fanetscope::model::{Steady, Time};
use fanetscope::sim::air::Air;
use fanetscope::sim::device::{Device, GxAirCom, GxAirComSetup};

use super::{Cable, OUTDOORS, serial};
use crate::rig::{HOME, flying, on_ground, pilot};

const READY: GxAirComSetup = GxAirComSetup::on_cable(OUTDOORS);
const INDOORS: GxAirComSetup = GxAirComSetup::on_cable(None);
const GROUND: GxAirComSetup = GxAirComSetup { ground_station: true, ..INDOORS };

fn device(setup: GxAirComSetup) -> GxAirCom {
    let mut air = Air::new(Time(0), 1);
    air.add_device(pilot(1));
    GxAirCom::new(setup, air)
}

/// Plugged in while the program waits, and found running.
fn both_ways(setup: GxAirComSetup) -> [Cable<GxAirCom>; 2] {
    [Cable::new(device(setup)), Cable::joining(device(setup), serial())]
}

fn send_hi(cable: &mut Cable<GxAirCom>) {
    let frame = Frame::broadcast(Address::NONE, &Payload::Message(Message::new("Hi"))).unwrap();
    cable.session.send(1, &Frame { dst: Some(pilot(1)), ack: AckMode::ViaRelay, forward: true, ..frame });
    cable.run(6);
}

fn texts_received(cable: &mut Cable<GxAirCom>) -> usize {
    cable.device.air().unwrap().texts_received(pilot(1)).len()
}

#[test]
fn with_any_settings_it_is_listening_exactly_if_a_distress_call_arrives() {
    for bits in 0..64 {
        let bit = |index: u8| bits >> index & 1 == 1;
        let setup = GxAirComSetup {
            fix: OUTDOORS.filter(|_| bit(0)),
            ground_station: bit(1),
            serial_output: bit(2),
            nmea_output: bit(3),
            fanet_output: bit(4),
            rf_mode: 10 | u8::from(bit(5)),
        };
        for mut cable in both_ways(setup) {
            let said = cable.run(45).status().health.clone();
            let hears = cable.passes_on(pilot(1), &on_ground(GroundState::DISTRESS));
            // In the air mode without sentences, only a frame can show that it has a fix.
            let can_tell = setup.nmea_output || setup.ground_station;
            assert_eq!(said == Health::Listening, hears && can_tell, "{setup:?}: {said:?}");
            assert_eq!(cable.ever_listened(), hears, "{setup:?}: {:?}", cable.statuses);
            assert_eq!(cable.was_ever_down(), !(hears && can_tell), "{setup:?}: {:?}", cable.statuses);
            assert_eq!(cable.status().device.as_deref(), Some("GXAirCom"), "{setup:?}");
        }
    }
}

#[test]
fn each_kind_of_deafness_names_its_cure() {
    for (setup, cure) in [
        (INDOORS, "no GPS fix"),
        (GxAirComSetup { serial_output: false, ..READY }, "set \"output\" to serial"),
        (GxAirComSetup { fanet_output: false, ..GROUND }, "output FANET"),
        (GxAirComSetup { rf_mode: 10, ..READY }, "FANET RX"),
    ] {
        for mut cable in both_ways(setup) {
            cable.run(30).assert_down(cure);
        }
    }
}

#[test]
fn no_message_waits_in_it_for_a_fix_and_a_lost_fix_is_no_fault() {
    let mut cable = Cable::new(device(INDOORS));
    send_hi(cable.run(15));
    cable.device.setup.fix = OUTDOORS;
    assert_eq!(cable.run(10).status().health, Health::Listening);
    assert_eq!((cable.outcomes.clone(), texts_received(&mut cable)), (vec![TxOutcome::Busy], 0));

    cable.device.setup.fix = None;
    assert!(cable.run(60).passes_on(pilot(1), &flying(HOME)));
    assert_eq!(cable.status().health, Health::Listening);
    cable.restart_as(device(INDOORS));
    cable.run(15).assert_down("no GPS fix");
}

#[test]
fn the_first_message_arrives_although_the_port_was_probed() {
    for setup in [READY, GROUND, GxAirComSetup { nmea_output: false, ..GROUND }] {
        // The port is opened at each second of its start, and after it.
        for second in 0..9 {
            let mut gxaircom = device(setup);
            gxaircom.advance(Time(second * 1000));
            let mut cable = Cable { zero: Time(-second * 1000), ..Cable::new(gxaircom) };
            send_hi(cable.run(15));
            assert_eq!(
                cable.outcomes,
                [TxOutcome::Accepted, TxOutcome::Acked],
                "{second}: {:?}",
                cable.written
            );
            assert_eq!(texts_received(&mut cable), 1);
        }
    }
}

#[test]
fn a_probe_does_spoil_the_next_line() {
    let mut gxaircom = device(GROUND);
    gxaircom.host_wrote(b"#DGV\n#FNT 3,0,0,1,0,3,004869\n", Time(10_000));
    let printed = String::from_utf8(gxaircom.advance(Time(11_000))).unwrap();
    assert!(printed.contains("unknown message=#DGV\n#FNT") && !printed.contains("#FNR"), "{printed}");
}

#[test]
fn it_is_not_trusted_to_send_with_its_transmitter_off_and_flarm_gaps_are_named() {
    let mut cable = Cable::new(device(GxAirComSetup { rf_mode: 5, ..READY }));
    let status = cable.run(15).status();
    assert!(matches!(&status.transmit, Transmit::No(why) if why.contains("FANET TX")), "{status:?}");
    assert!(status.warning.as_ref().unwrap().contains("FLARM") && status.health == Health::Listening);
}

#[test]
fn over_udp_a_ground_station_proves_itself_by_a_frame_until_it_may_have_restarted() {
    let mut cable =
        Cable::joining(device(GROUND), Session::new(false, Some(Region::Eu868), Steady(0)).on_network());
    cable.run(10).assert_down("Switch on an instrument");
    assert!(cable.passes_on(pilot(1), &flying(HOME)));
    assert_eq!(cable.run(100).status().health, Health::Listening);

    cable.now = cable.now.plus_ms(10_000);
    cable.device.setup = INDOORS;
    cable.run(10).assert_down("no GPS fix");
    assert!(cable.written.is_empty());
}
