//! What the window shows of the status that each simulated radio gives.

use fanetscope::engine::Input;
use fanetscope::link::port::ReceiverEvent;
use fanetscope::model::Time;
use fanetscope::sim::air::Air;
use fanetscope::sim::device::{Device, GxAirCom, GxAirComSetup, SoftRf, SoftRfLink, SoftRfSetup};

use super::{Cable, OUTDOORS};
use crate::desk::Desk;
use crate::rig::{Rig, in_europe};

fn desk_with(device: impl Device) -> Desk {
    let status = Cable::new(device).run(15).status().clone();
    let mut rig = Rig::new(in_europe());
    rig.input(Input::Receiver(rig.receiver, ReceiverEvent::Status(status)));
    let mut desk = Desk::new(rig);
    desk.wait(15);
    desk
}

#[test]
fn a_deaf_radio_raises_the_alarm_and_the_bar_gives_the_cure() {
    let mut desk = desk_with(GxAirCom::new(GxAirComSetup::on_cable(None), Air::new(Time(0), 1)));
    assert!(desk.shows("Not receiving"));
    desk.click("Acknowledge");
    assert!(
        desk.shows("Radio cannot hear FANET") && desk.shows("Take it outdoors") && !desk.shows("Listening")
    );
}

#[test]
fn a_radio_that_cannot_send_or_carry_calls_is_not_plainly_listening() {
    let ready = SoftRfSetup::for_fanet(OUTDOORS, SoftRfLink::Cable);
    assert!(desk_with(SoftRf::new(ready, 0.0, 1)).shows("Listening, cannot send"));
    let desk = desk_with(SoftRf::new(SoftRfSetup { private: false, ..ready }, 0.0, 1));
    assert!(desk.shows("Positions only, no distress calls") && desk.shows("Switch on its \"Private\""));
    assert!(!desk.shows("Listening"));
}
