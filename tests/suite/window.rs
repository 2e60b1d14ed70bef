//! What a user does in the window, through the real widgets.

use egui::{Key, Modifiers};
use egui_kittest::kittest::Queryable;
use fanetscope::engine::Config;
use fanetscope::fanet::{GroundState, Message, Payload, Position, kind};
use fanetscope::model::AlarmKind;
use fanetscope::model::roster::PilotId;
use fanetscope::sim::air::MODULE_ADDRESS;

use crate::desk::Desk;
use crate::rig::{HOME, Rig, flying, in_europe, on_ground, pilot};

fn desk_with_pilots() -> Desk {
    let mut rig = Rig::new(in_europe());
    for number in 1..=2 {
        rig.hear(pilot(number), &Payload::Name(format!("Pilot {number:03}")));
        rig.hear(pilot(number), &flying(Position { lat: HOME.lat + 0.01 * f64::from(number), ..HOME }));
    }
    Desk::new(rig)
}

#[test]
fn a_pilot_is_found_by_name_and_shows_their_details() {
    let mut desk = desk_with_pilots();
    assert!(desk.shows("Listening · last heard") && desk.shows("No sound"));
    desk.type_into("Search the list", "pilot 002");
    assert!(!desk.shows("Pilot 001, Flying"));
    desk.click("Pilot 002, Flying");
    assert!(desk.shows("11:1002") && desk.shows("45.82000, 6.20001") && desk.shows("2000 m (GPS)"));
    desk.click("Follow");
    desk.rig().run_for(5);
    desk.rig().hear(pilot(2), &flying(Position { lat: 45.823, ..HOME }));
    desk.settle();
    assert!((desk.app().camera.centre().lat - 45.823).abs() < 1e-4);
}

#[test]
fn a_message_is_typed_sent_and_acknowledged() {
    let mut desk = desk_with_pilots();
    desk.click("Pilot 001, Flying");
    desk.click("Message");
    desk.type_into("Message text", "Land at the goal, #1");
    assert!(desk.shows("20 of 65 bytes"));
    desk.click("Send");
    desk.wait(2);
    assert!(desk.shows("Acknowledged by the device"));
    assert_eq!(desk.rig().air.texts_received(pilot(1))[0].1, "Land at the goal, #1");

    desk.rig().air.set_in_reach(pilot(1), false);
    desk.type_into("Message text", "Second");
    desk.press(Modifiers::NONE, Key::Enter);
    desk.wait(12);
    assert!(desk.shows("Not acknowledged"));
    desk.rig().air.set_in_reach(pilot(1), true);
    desk.click("Retry");
    desk.wait(20);
    assert!(!desk.shows("Not acknowledged"));
}

#[test]
fn without_a_region_the_send_button_says_why() {
    let mut desk = Desk::new(Rig::new(Config::default()));
    desk.click("Messages");
    desk.type_into("Message text", "Hello");
    desk.click("Send to everyone");
    desk.wait(2);
    assert!(desk.shows("Choose a region before sending") && desk.rig().air.transmissions().is_empty());
}

#[test]
fn a_message_is_unread_until_its_conversation_is_opened() {
    let mut desk = desk_with_pilots();
    desk.rig().hear(pilot(1), &Payload::Message(Message::new("Level 3 at the ridge")));
    desk.settle();
    assert_eq!(desk.app().day.unread()[&None], 1);
    desk.click("Messages");
    assert!(desk.shows("Level 3 at the ridge") && desk.app().day.unread().is_empty());
}

#[test]
fn an_alarm_is_raised_acknowledged_and_closed() {
    let mut desk = desk_with_pilots();
    desk.type_into("Search the list", "nobody");
    desk.rig().hear(pilot(1), &on_ground(GroundState::DISTRESS));
    desk.settle();
    assert!(desk.shows("Distress call: Pilot 001"));
    desk.click("Show");
    assert!(desk.shows("To read to the rescue service") && desk.shows("In degrees and minutes"));
    desk.click("Acknowledge");
    assert!(desk.shows("Distress call: Pilot 001 (acknowledged)"));

    for _ in 0..2 {
        desk.click("Reply");
        assert!(desk.window.get_by_label("Message text").is_focused());
        desk.click("Show");
    }

    desk.click("Close…");
    desk.type_into("How it ended", "Reached by phone");
    desk.click("Close alarm");
    assert_eq!(
        desk.rig().alarms(),
        [(AlarmKind::Distress, Some(pilot(1)))],
        "the device still calls, which takes a second confirmation"
    );
    desk.click("I know that the device is still calling");
    desk.click("Close alarm");
    assert!(desk.rig().alarms().is_empty() && desk.shows("Reached by phone"));
}

#[test]
fn an_own_distress_call_needs_a_position_and_a_confirmation() {
    let mut desk = desk_with_pilots();
    let calls = |desk: &Desk| {
        desk.rig()
            .air
            .transmissions()
            .iter()
            .filter(|sent| sent.frame.src == MODULE_ADDRESS && sent.frame.kind == kind::GROUND)
            .count()
    };
    desk.click("My station");
    desk.click("Distress call…");
    desk.click("Details");
    desk.click("Start calling for help");
    desk.wait(1);
    assert!(desk.shows("The call needs a position") && calls(&desk) == 0);
    desk.type_into("Coordinates of this station", "45,8085 6,2462");
    desk.click("Use this position");
    desk.click("Start calling for help");
    desk.wait(25);
    assert!(desk.shows("YOU ARE CALLING FOR HELP") && calls(&desk) == 3);
    desk.click("Stop calling…");
    desk.click("Stop the call");
    desk.wait(25);
    assert!(!desk.shows("YOU ARE CALLING FOR HELP") && calls(&desk) == 3);
}

#[test]
fn a_roll_call_shows_who_has_not_confirmed() {
    let mut desk = desk_with_pilots();
    desk.rig().air.set_in_reach(pilot(2), false);
    desk.click("Roll call");
    desk.click("Send to 2 pilots");
    assert!(desk.rig().air.transmissions().is_empty(), "no words are proposed while nothing is stopped");
    desk.click("Quick phrases");
    desk.click("Land now");
    desk.click("Send to 2 pilots");
    desk.wait(10);
    assert!(desk.shows("1 of 2 confirmed, 1 not") && desk.shows("Not acknowledged, will retry"));

    desk.click("Stop trying");
    assert!(desk.shows("Nobody is being tried any more"));
    desk.rig().air.set_in_reach(pilot(2), true);
    desk.click("Try the others again");
    desk.wait(20);
    assert!(desk.shows("2 of 2 confirmed"));
}

#[test]
fn the_past_is_marked_and_live_alarms_show_over_it() {
    let mut desk = desk_with_pilots();
    desk.wait(60);
    desk.window.get_by_label("Timeline").click();
    desk.settle();
    desk.rig().hear(pilot(2), &on_ground(GroundState::MEDICAL_HELP));
    desk.settle();
    assert!(
        desk.shows("NOT LIVE")
            && desk.shows("Medical help needed: Pilot 002")
            && desk.shows("Pilot 002, Flying")
    );
    desk.click("Back to live");
    assert!(!desk.shows("NOT LIVE") && desk.shows("Pilot 002, Medical help needed"));
}

#[test]
fn a_stalled_station_does_not_pass_for_a_quiet_sky() {
    let mut desk = desk_with_pilots();
    desk.freeze_station();
    desk.wait(200);
    assert!(desk.shows("The station has stalled") && desk.shows("Pilot 001, Last seen flying"));
}

#[test]
fn the_search_box_finds_pilots_places_and_commands() {
    let mut desk = desk_with_pilots();
    let mut search = |text: &str| {
        desk.press(Modifiers::COMMAND, Key::K);
        desk.type_into("Search for anything", text);
        desk.press(Modifiers::NONE, Key::Enter);
        (desk.app().selected.clone(), desk.app().camera.centre().lat.round(), desk.app().settings.view.trails)
    };
    let found = Some(PilotId::of_device(pilot(2).into()));
    assert_eq!(search("002"), (found.clone(), 46.0, true));
    assert_eq!(search("-33.1, -70.2"), (found.clone(), -33.0, true));
    assert_eq!(search("trails"), (found.clone(), -33.0, false));
}

/// The harness fails on any control without an accessible name, and on any missing glyph.
#[test]
fn every_panel_and_dialog_opens_with_names_in_three_scripts() {
    let mut desk = desk_with_pilots();
    desk.rig().hear(pilot(1), &Payload::Name("Žő Ωμέγα Жук".to_owned()));
    desk.settle();
    desk.click("Žő Ωμέγα Жук, Flying");
    for (tab, content) in
        [("Layers", "Colour by climb"), ("Frames", "of the last"), ("My station", "Pick on the map")]
    {
        desk.click(tab);
        assert!(desk.shows(content), "{tab}");
    }
    for (item, content) in [
        ("Connect a radio…", "Ports found"),
        ("Open a file or an earlier day…", "Earlier days"),
        ("Settings…", "Shared key"),
        ("Keys and symbols", "Hollow"),
    ] {
        desk.click("Menu");
        desk.click(item);
        assert!(desk.shows(content), "{item}");
        desk.click("Close this dialog");
    }
    desk.press(Modifiers::NONE, Key::D);
    desk.window.run_steps(12);
    assert!(
        std::fs::read_to_string(desk.data_dir.path().join("settings.json")).unwrap().contains("\"dark\"")
    );
}
