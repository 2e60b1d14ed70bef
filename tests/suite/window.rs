//! What a user does in the window, through the real widgets.

use egui::{Key, Modifiers};
use egui_kittest::kittest::Queryable;
use fanetscope::fanet::{GroundState, Payload, Position};
use fanetscope::model::AlarmKind;
use fanetscope::model::roster::PilotId;
use fanetscope::ui::shown::Workspace;

use crate::desk::Desk;
use crate::rig::{HOME, Rig, flying, in_europe, on_ground, pilot};

pub fn desk_with_pilots() -> Desk {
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
    assert!(desk.shows("2000 m above the sea") && !desk.shows("11:1002"));
    desk.click("More");
    assert!(desk.shows("11:1002") && desk.shows("45.82000, 6.20001") && desk.shows("2000 m (GPS)"));
    desk.click("Follow");
    desk.rig().run_for(5);
    desk.rig().hear(pilot(2), &flying(Position { lat: 45.823, ..HOME }));
    desk.settle();
    assert!((desk.shown().map.centre.lat - 45.823).abs() < 1e-2 && desk.shown().map.is_following);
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
        desk.window.get_all_by_label("Message").next().unwrap().click();
        desk.settle();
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
    assert!(
        desk.shows("The station has stalled")
            && desk.shows("NOT LIVE")
            && desk.shows("Pilot 001, Last seen flying")
    );
}

/// The harness fails on any control without an accessible name, and on any missing glyph.
#[test]
fn every_panel_and_dialog_opens_with_names_in_three_scripts() {
    let mut desk = desk_with_pilots();
    desk.rig().hear(pilot(1), &Payload::Name("Žő Ωμέγα Жук".to_owned()));
    desk.settle();
    desk.click("Žő Ωμέγα Жук, Flying");
    desk.click("More");
    for workspace in Workspace::ALL {
        desk.click(&workspace.label(false));
        assert_eq!(desk.shown().workspace, workspace);
    }
    desk.click("Close the card");
    for page in ["Frames", "My station", "Airspace", "Landmarks"] {
        desk.click("Menu");
        desk.click(page);
        assert_eq!(desk.shown().page.unwrap().label(), page);
        desk.click("Back to Messages");
    }
    for (item, content) in [
        ("Connect a radio…", "Or type a port"),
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

#[test]
fn the_search_box_finds_pilots_by_their_number_and_places_and_commands() {
    let mut desk = desk_with_pilots();
    // Its address, 11:1018, holds the other's number.
    for (number, name) in [(0x18, "Pilot 003"), (3, "Pilot 018")] {
        desk.rig().hear(pilot(number), &Payload::Name(name.to_owned()));
        desk.rig().hear(pilot(number), &flying(HOME));
    }
    let search = |desk: &mut Desk, text: &str| {
        desk.press(Modifiers::COMMAND, Key::K);
        desk.type_into("Search for anything", text);
        desk.press(Modifiers::NONE, Key::Enter);
    };
    for text in ["018", "18"] {
        desk.press(Modifiers::NONE, Key::Escape);
        search(&mut desk, text);
        assert_eq!(desk.shown().selected, Some(PilotId::of_device(pilot(3).into())), "{text}");
    }
    desk.press(Modifiers::NONE, Key::Escape);
    search(&mut desk, "-33.1, -70.2");
    assert_eq!(desk.shown().map.centre.lat.round(), -33.0);
    search(&mut desk, "arinsal");
    assert!(desk.shown().map.centre.distance_m(fanetscope::geo::LatLon::new(42.572, 1.484)) < 3000.0);
    search(&mut desk, "trails");
    assert!(desk.shown().settings.view.all_trails);
    search(&mut desk, "distress");
    assert!(desk.shows("Start calling for help"));
}
