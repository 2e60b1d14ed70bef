//! Conversations and the roll call, through the real widgets.

use egui::{Key, Modifiers};
use fanetscope::engine::Config;
use fanetscope::fanet::{Message, Payload};

use crate::competition_window::{click_containing, desk_with_list};
use crate::desk::Desk;
use crate::rig::{Rig, pilot};

fn messages() -> Desk {
    let mut desk = desk_with_list();
    desk.click("Messages");
    desk
}

#[test]
fn a_message_is_typed_sent_and_acknowledged() {
    let mut desk = messages();
    desk.type_into("Find someone to write to", "1");
    desk.press(Modifiers::NONE, Key::Enter);
    desk.type_into("Message text", "Land at the goal, #1");
    assert!(desk.shows("Room for 45 letters") && !desk.shows("bytes"));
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
    desk.click("Try again");
    desk.wait(20);
    assert!(!desk.shows("Not acknowledged"));
}

#[test]
fn words_meant_for_one_pilot_never_go_to_another() {
    let mut desk = messages();
    click_containing(&mut desk, "1 Pilot 001, , 11:1001");
    desk.type_into("Message text", "Only for you");
    desk.click("All conversations");
    click_containing(&mut desk, "2 Pilot 002, , 11:1002");
    assert!(desk.shows("Room for 65 letters"));
    desk.click("All conversations");
    click_containing(&mut desk, "1 Pilot 001, , 11:1001");
    assert!(desk.shows("Room for 53 letters"));
}

#[test]
fn without_a_region_the_send_button_says_why() {
    let mut desk = Desk::new(Rig::new(Config::default()));
    desk.click("Messages");
    click_containing(&mut desk, "Everyone, ");
    desk.type_into("Message text", "Hello");
    desk.click("Send to everyone");
    desk.wait(2);
    assert!(desk.shows("Choose a region before sending") && desk.rig().air.transmissions().is_empty());
}

#[test]
fn a_message_is_unread_until_its_conversation_is_opened() {
    let mut desk = messages();
    desk.rig().hear(pilot(1), &Payload::Message(Message::new("Level 3 at the ridge")));
    desk.settle();
    assert_eq!(desk.shown().day.unread()[&None], 1);
    desk.click("Everyone, 1 new, Level 3 at the ridge");
    assert!(desk.shown().day.unread().is_empty());
}

#[test]
fn a_roll_call_shows_who_has_not_confirmed() {
    let mut desk = messages();
    desk.rig().air.set_in_reach(pilot(2), false);
    click_containing(&mut desk, "Roll call, ");
    desk.click("Send to 2 pilots");
    assert!(desk.rig().air.transmissions().is_empty(), "no words are proposed while nothing is stopped");
    desk.click("Quick phrases");
    desk.click("Land now");
    desk.click("Send to 2 pilots");
    desk.wait(10);
    assert!(desk.shows("1 of 2 confirmed") && desk.shows("No answer yet"));

    desk.click("Stop trying");
    assert!(desk.shows("Nobody is being tried any more"));
    desk.rig().air.set_in_reach(pilot(2), true);
    desk.click("Try the others again");
    desk.wait(20);
    assert!(desk.shows("2 of 2 confirmed"));
}
