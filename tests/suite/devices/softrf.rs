use std::collections::BTreeSet;

use fanetscope::fanet::{GroundState, Region, kind};
use fanetscope::geo::LatLon;
use fanetscope::link::port::Health;
use fanetscope::link::session::Session;
use fanetscope::model::Steady;
use fanetscope::sim::device::SoftRfLink::{self, CableWithoutNmea, Tcp, Udp};
use fanetscope::sim::device::{Device, SoftRf, SoftRfSetup};

use super::{Cable, OUTDOORS, serial};
use crate::rig::{HOME, flying, on_ground, pilot};

const READY: SoftRfSetup = SoftRfSetup::for_fanet(OUTDOORS, SoftRfLink::Cable);

fn connect(setup: SoftRfSetup) -> Cable<SoftRf> {
    let session = match setup.link {
        Tcp => serial().on_network(),
        Udp => Session::new(false, Some(Region::Eu868), Steady(0)).on_network(),
        _ => serial(),
    };
    Cable::with(SoftRf::new(setup, 0.0, 1), session)
}

#[test]
fn with_any_settings_the_status_says_what_arrives() {
    for link in [SoftRfLink::Cable, CableWithoutNmea, Tcp, Udp] {
        for bits in 0..16 {
            let bit = |index: u8| bits >> index & 1 == 1;
            let fix = OUTDOORS.filter(|_| bit(0));
            let setup = SoftRfSetup { fix, on_fanet: bit(1), private: bit(2), heartbeat: bit(3), link };
            let mut cable = connect(setup);
            cable.run(40).passes_on(pilot(1), &flying(HOME));
            let hears = cable.run(2).frames.iter().any(|frame| frame.src == pilot(1));
            let hears_calls = cable.passes_on(pilot(2), &on_ground(GroundState::DISTRESS));
            let status = cable.status();
            assert_eq!(status.health == Health::Listening, hears, "{setup:?}: {status:?}");
            assert_eq!(cable.ever_listened(), hears, "{setup:?}: {:?}", cable.statuses);
            assert!(!hears || status.misses_distress_calls != hears_calls, "{setup:?}: {status:?}");
            assert!(cable.statuses.iter().all(|status| status.device.as_deref() != Some("GXAirCom")));
            let calls = cable.frames.iter().filter(|frame| frame.kind == kind::GROUND).count();
            assert_eq!(calls, usize::from(hears_calls), "{setup:?}");
        }
    }
}

#[test]
fn under_a_quiet_sky_it_is_listening_without_an_alarm_on_the_way() {
    for mut cable in [connect(READY), Cable::joining(SoftRf::new(READY, 0.0, 1), serial())] {
        let status = cable.run(120).status().clone();
        assert_eq!((status.health, status.misses_distress_calls), (Health::Listening, false));
        assert!(!cable.was_ever_down(), "{:?}", cable.statuses);
        assert!(cable.written.len() <= 2 && cable.written.iter().all(|line| line == "$PSRFC,?*47\r"));
    }
}

#[test]
fn each_kind_of_deafness_names_its_cure() {
    for (setup, cure) in [
        (SoftRfSetup { fix: None, ..READY }, "no GPS fix"),
        (SoftRfSetup::factory(None, SoftRfLink::Cable), "set \"Protocol\" to FANET"),
        (SoftRfSetup::factory(OUTDOORS, Udp), "set \"Protocol\" to FANET"),
        (SoftRfSetup { link: Tcp, ..READY }, "Switch on an instrument"),
        (SoftRfSetup { link: CableWithoutNmea, ..READY }, "NMEA output"),
    ] {
        connect(setup).run(30).assert_down(cure);
    }
}

#[test]
fn a_lost_fix_makes_it_deaf_and_a_flicker_does_not() {
    let mut cable = connect(READY);
    cable.run(15).device.setup.fix = None;
    cable.run(3).device.setup.fix = OUTDOORS;
    assert!(!cable.run(5).was_ever_down());
    cable.device.setup.fix = None;
    cable.run(7).assert_down("no GPS fix");
    cable.device.setup.fix = OUTDOORS;
    assert_eq!(cable.run(2).status().health, Health::Listening);
}

#[test]
fn a_restart_on_another_protocol_is_noticed() {
    let mut cable = connect(READY);
    assert!(cable.run(15).passes_on(pilot(1), &flying(HOME)));
    cable.restart_as(SoftRf::new(SoftRfSetup { on_fanet: false, ..READY }, 0.0, 1));
    cable.run(15).assert_down("another protocol");
}

#[test]
fn over_wifi_it_lists_the_eight_nearest_and_the_advice_is_the_cable() {
    let mut cable = connect(SoftRfSetup { link: Tcp, ..READY });
    let now = cable.run(5).device_time();
    for number in (1..=12).rev() {
        let position = LatLon::from(HOME).destination(90.0, f64::from(number) * 1000.0).into();
        let frame = fanetscope::fanet::Frame::broadcast(pilot(number), &flying(position)).unwrap();
        cable.device.hear(frame, now);
    }
    let listed: BTreeSet<_> = cable.run(2).frames.iter().map(|frame| frame.src).collect();
    assert_eq!(listed, (1..=8).map(pilot).collect());
    let warning = cable.status().warning.clone().unwrap();
    assert!(["Wi-Fi", "8 aircraft", "USB cable"].iter().all(|part| warning.contains(part)), "{warning}");
}
