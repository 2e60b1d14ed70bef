//! A competition day through the real widgets.

use std::time::Duration;

use egui::{Key, Modifiers};
use egui_kittest::kittest::Queryable;
use fanetscope::fanet::{GroundState, GroundTracking, Payload, Position};
use fanetscope::field::Edit;
use fanetscope::field::race::Race;
use fanetscope::formats::tasks::{self, Choice};
use fanetscope::geo::LatLon;
use fanetscope::model::State;
use fanetscope::model::competition::Vehicle;
use fanetscope::model::task::Role;

use crate::desk::Desk;
use crate::rig::{HOME, Rig, flying, in_europe, on_ground, pilot};

/// Pilot 3's device is not in the list.
const LIST: &str =
    "Open 2026\nNr;Name;Team;FANET\n1;Pilot 001;North;111001\n2;Pilot 002;South;111002\n3;Pilot 003;North;\n";
const TASK: &str = r#"{"taskType":"CLASSIC","version":1,"sss":{"timeGates":["10:00:00Z"]},"turnpoints":[
    {"type":"SSS","radius":400,"waypoint":{"name":"S1","lat":45.8,"lon":6.2}},
    {"radius":400,"waypoint":{"name":"G1","lat":45.82,"lon":6.2,"altSmoothed":1000}}]}"#;

fn north(degrees: f64) -> Position {
    Position { lat: HOME.lat + degrees, ..HOME }
}

fn open(desk: &mut Desk, name: &str, content: &str) {
    let path = desk.data_dir.path().join(name);
    std::fs::write(&path, content).unwrap();
    desk.app().open_files(vec![path]);
    desk.settle();
}

fn click_containing(desk: &mut Desk, text: &str) {
    desk.window.get_all_by_label_contains(text).last().unwrap().click();
    desk.settle();
}

/// Pilots 1 and 2 are in the air, and pilot 3 has not been heard.
fn desk_with_list() -> Desk {
    let mut desk = Desk::new(Rig::new(in_europe()));
    open(&mut desk, "list.csv", LIST);
    desk.click("Import 3 pilots");
    (1..=2).for_each(|number| desk.rig().hear(pilot(number), &flying(HOME)));
    desk.wait(1);
    desk
}

#[test]
fn a_day_runs_from_the_pilot_list_to_nobody_missing() {
    let mut desk = desk_with_list();
    assert!(desk.shows("2 flying"));
    desk.click("1 unaccounted");
    click_containing(&mut desk, "3 Pilot 003, Unaccounted, No device");
    desk.click("Did not fly");
    desk.click("Close this dialog");
    desk.rig().hear(pilot(1), &on_ground(GroundState::NEEDS_RIDE));
    desk.rig().hear(pilot(2), &on_ground(GroundState::WALKING));
    desk.wait(1);
    assert!(desk.shows("1 landed, not confirmed") && !desk.shows("accounted for"));

    desk.click("Retrieve");
    desk.click("Phoned-in position…");
    desk.type_into("Position", "2 N 45°48.510' E 6°14.772'");
    assert!(
        desk.shows("Read as degrees and minutes: 45.80850, 6.24620")
            && desk.shows("3.7 km E of their last position")
    );
    desk.click("Save position");
    assert!(desk.shows("All accounted for, 2 not back yet") && desk.shows("Waiting, no vehicle yet (2)"));
    assert!(desk.shows("2 need a ride") && !desk.shows("Everyone is back") && !desk.shows("Export the day…"));

    desk.click("Add vehicle…");
    desk.click("Save");
    desk.click("Assign all");
    assert!(desk.shows("6 of 8 seats free") && desk.shows("(2) 2 Pilot 002"));
    desk.click("On board: 1 Pilot 001");
    desk.click("Undo");
    assert!(desk.shows("0 in a vehicle"));
    desk.click("On board: 1 Pilot 001");
    desk.click("On board: 2 Pilot 002");
    desk.click("Van 1 is back");
    assert!(desk.shows("2 back") && desk.shows("1 Pilot 001, Back"));
    desk.click("Export the day…");
    assert!(desk.shows("Choose where to save…") && !desk.shows("not back yet"));

    let rig = std::mem::replace(&mut *desk.rig(), Rig::new(in_europe()));
    let restarted = Desk::new(rig.restart(Duration::from_secs(600)));
    assert!(
        restarted.shows("Everyone is back") && restarted.shows("2 back") && restarted.shows("1 did not fly")
    );
}

#[test]
fn someone_who_is_not_on_the_list_is_fetched_too() {
    let mut desk = desk_with_list();
    desk.rig().hear(pilot(9), &on_ground(GroundState::NEEDS_RIDE));
    desk.wait(1);
    desk.click("Retrieve");
    assert!(desk.shows("Heard, not on the pilot list (1)") && desk.shows("Waiting, no vehicle yet (0)"));
    click_containing(&mut desk, "Directions to ");
    assert!(desk.shows("QR code for navigation") && desk.shows("Scan the code"));
    desk.click("Close this dialog");
    click_containing(&mut desk, "On board: ");
    assert!(!desk.shows("not on the pilot list"));
}

#[test]
fn details_give_directions_to_an_unpaired_caller_and_to_a_vehicle() {
    let mut desk = desk_with_list();
    let vehicle = Vehicle { name: "Van".to_owned(), device: Some(pilot(8).into()), ..Vehicle::default() };
    desk.rig().edit(Edit::SaveVehicle { before: None, after: vehicle }).unwrap();
    for (device, state) in [(pilot(8), GroundState::VEHICLE), (pilot(9), GroundState::DISTRESS)] {
        desk.rig().hear(device, &on_ground(state));
        desk.wait(1);
        desk.app().show_device(device.into());
        desk.settle();
        desk.click("Directions…");
        assert!(desk.shows("QR code for navigation") && desk.shows("Copy line for a chat"));
        desk.click("Close this dialog");
    }
}

#[test]
fn a_double_click_boards_one_pilot_and_the_counters_stay_put() {
    let mut desk = desk_with_list();
    let last_counter = |desk: &Desk| desk.window.get_by_label("0 did not fly").rect();
    let before = last_counter(&desk);
    desk.rig().hear(pilot(1), &on_ground(GroundState::NEEDS_RIDE));
    desk.rig().hear(pilot(2), &on_ground(GroundState::LANDED_WELL));
    desk.wait(1);
    desk.click("Retrieve");
    assert!(desk.shows("1 landed well") && last_counter(&desk) == before);
    for name in ["On board: 1 Pilot 001", "On board: 2 Pilot 002"] {
        desk.window.get_by_label(name).click_accesskit();
        desk.window.step();
    }
    desk.settle();
    assert!(desk.shows("1 in a vehicle") && desk.shows("1 landed well"));
}

#[test]
fn a_column_is_reassigned_in_the_preview() {
    let mut desk = Desk::new(Rig::new(in_europe()));
    open(&mut desk, "list.csv", "id,name,Live\n1,Pilot 001,111001\n2,Pilot 002,1.10E+06");
    assert!(desk.shows("2 pilots, 0 with a device"));
    desk.click("Column 3");
    desk.click("FANET address");
    assert!(
        desk.shows("2 pilots, 1 with a device")
            && desk.shows("turned the address into the number or date 1.10E+06")
    );
}

#[test]
fn devices_are_paired_by_name_in_one_step_and_by_hand_in_two_clicks() {
    let mut rig = Rig::new(in_europe());
    for (number, name) in [(1, "pilot 001"), (2, "Pilot 2"), (3, "Vario")] {
        rig.hear(pilot(number), &Payload::Name(name.to_owned()));
        rig.hear(pilot(number), &flying(HOME));
    }
    let mut desk = Desk::new(rig);
    open(&mut desk, "list.csv", "id,name\n1,Pilot 001\n2,Pilot 002\n3,Pilot 003");
    desk.click("Import 3 pilots");
    assert!(desk.shows("3 unaccounted"));
    desk.click("Pair the 2 ticked");
    click_containing(&mut desk, "Vario, 11:1003");
    click_containing(&mut desk, "3 Pilot 003, , Needs a device");
    assert!(desk.shows("0 unaccounted") && desk.shows("3 flying"));

    desk.wait(2);
    desk.rig().hear(pilot(9), &flying(north(0.001)));
    desk.wait(1);
    click_containing(&mut desk, "No name, 11:1009");
    click_containing(&mut desk, "1 Pilot 001, 11:1001");
    desk.click("Instead of 11:1001");
    assert_eq!(desk.app().day.competition().list().pilots()[0].devices, [pilot(9)]);
    assert!(desk.shows("3 flying"));
}

#[test]
fn the_check_list_names_whose_tracker_is_not_heard() {
    let mut desk = desk_with_list();
    desk.click("Roster");
    desk.click("Which pilots to list");
    desk.click("Check list: tracker not heard (1)");
    assert!(desk.shows("3 Pilot 003, Unaccounted") && !desk.shows("1 Pilot 001, Flying, By radio"));
}

#[test]
fn a_group_filters_the_list_but_never_a_call_for_help() {
    let mut desk = desk_with_list();
    desk.click("Whom to show");
    desk.click("Only North");
    assert!(
        desk.shows("1 Pilot 001, Flying") && !desk.shows("2 Pilot 002, Flying") && desk.shows("2 flying")
    );
    desk.rig().hear(pilot(2), &on_ground(GroundState::DISTRESS));
    desk.settle();
    assert!(desk.shows("2 Pilot 002, Distress call") && desk.shows("1 needs help"));
}

#[test]
fn the_leaderboard_marks_doubt_and_a_stop_offers_the_roll_call() {
    let mut desk = desk_with_list();
    open(&mut desk, "task.xctsk", TASK);
    desk.click("Task");
    assert!(desk.shows("3 Pilot 003, –, Not heard") && !desk.shows("1st"));
    for degrees in [0.005, 0.01, 0.015] {
        desk.wait(40);
        desk.rig().hear(pilot(1), &flying(north(degrees)));
        desk.rig().hear(pilot(2), &flying(north(degrees / 3.0)));
    }
    desk.wait(35);
    desk.rig().hear(
        pilot(1),
        &Payload::Ground(GroundTracking {
            position: north(0.016),
            state: GroundState::WALKING,
            online: true,
        }),
    );
    desk.wait(1);
    assert!(
        desk.shows("no official score")
            && desk.shows("?, Probably in goal")
            && desk.shows("Next G1 · 1.3 km to go · needs 1.3:1 glide")
    );
    assert!(desk.shows("1st · 1 Pilot 001") && desk.shows("2nd · 2 Pilot 002") && !desk.shows("3rd"));

    desk.click("Stop task…");
    desk.click("Stop the task now");
    desk.click("Call the roll…");
    assert!(desk.shows("with no device, who cannot be called: 1"));
    click_containing(&mut desk, "Send to 1 pilot");
    desk.wait(10);
    assert!(desk.rig().air.texts_received(pilot(2)).iter().any(|(_, text)| text.contains("TASK STOPPED")));
}

#[test]
fn a_bad_file_names_its_fault_and_the_task_stays() {
    let mut desk = Desk::new(Rig::new(in_europe()));
    open(&mut desk, "task.xctsk", TASK);
    open(&mut desk, "cut.xctsk", &TASK[..120]);
    desk.click("Task");
    assert!(desk.shows("cut.xctsk: the task is cut short") && desk.shows("1.8 km race"));
}

#[test]
fn a_cup_file_that_is_refused_leaves_the_waypoints_alone() {
    const HEADER: &str = "name,code,country,lat,lon,elev";
    let mut desk = Desk::new(Rig::new(in_europe()));
    open(&mut desk, "points.cup", &format!("{HEADER}\nD01,,,4548.000N,00612.000E,900m"));
    let broken = format!("{HEADER}\nB02,,,4554.000N,00612.000E,\n-----Related Tasks-----\nT,B02,Nowhere,B02");
    open(&mut desk, "broken.cup", &broken);
    assert!(desk.shows("broken.cup: the file holds no usable task"));
    let day = desk.app().day.clone();
    assert_eq!(day.competition().waypoints().iter().map(|place| &place.name).collect::<Vec<_>>(), ["D01"]);
}

#[test]
fn a_task_is_built_from_waypoints_and_saved_for_instruments() {
    let mut desk = Desk::new(Rig::new(in_europe()));
    desk.app().zone = jiff::tz::TimeZone::fixed(jiff::tz::offset(2));
    open(
        &mut desk,
        "points.cup",
        "name,code,country,lat,lon,elev\nD01,,,4548.000N,00612.000E,900m\nB02,,,4554.000N,00612.000E,",
    );
    desk.click("Task");
    desk.click("Build…");
    for name in ["D01", "B02"] {
        desk.type_into("Waypoint or coordinates", &name.to_lowercase());
        desk.click(name);
    }
    desk.click("Map");
    desk.type_into("Start gates", "13:00, 13.15");
    desk.click("Save task");
    desk.click("QR code…");
    assert!(desk.shows("QR code of the task"));
    desk.click("Save as .xctsk…");
    let path = desk.data_dir.path().join("task.xctsk");
    save_to(&mut desk, path.to_str().unwrap());
    let task = tasks::read(&std::fs::read(path).unwrap(), Choice::Newest).unwrap().data.task;
    assert_eq!(
        task.turnpoints.iter().map(|point| point.role).collect::<Vec<_>>(),
        [Role::Launch, Role::Start, Role::Turn]
    );
    assert!(task.turnpoints[2].waypoint.position.distance_m(LatLon::new(45.85, 6.2)) < 100.0);
    assert_eq!(task.gates.iter().map(ToString::to_string).collect::<Vec<_>>(), ["11:00:00Z", "11:15:00Z"]);
}

fn save_to(desk: &mut Desk, path: &str) {
    desk.click("File to save");
    desk.press(Modifiers::COMMAND, Key::A);
    desk.type_into("File to save", path);
    desk.click("Save file");
}

#[test]
fn an_export_warns_of_private_tracks_and_can_leave_them_out() {
    let mut desk = desk_with_list();
    desk.click("Menu");
    desk.click("Export tracks and results…");
    assert!(desk.shows("Online tracking is off on 2 devices"));
    desk.click("Leave those positions out");
    desk.click("Choose where to save…");
    let path = desk.data_dir.path().join("day.csv");
    save_to(&mut desk, path.to_str().unwrap());
    let table = std::fs::read_to_string(path).unwrap();
    assert!(table.contains("1,Pilot 001,11:1001,off,Flying") && !table.contains("45.8"), "{table}");
}

#[test]
fn a_pilots_card_gives_a_code_and_a_line_for_a_chat() {
    let mut desk = desk_with_list();
    desk.click("1 Pilot 001, Flying");
    desk.click("Directions…");
    assert!(desk.shows("QR code for navigation"));
    desk.window.get_by_label("Copy line for a chat").click();
    desk.window.step();
    let commands = format!("{:?}", desk.window.output().platform_output.commands);
    assert!(
        commands.contains("1 Pilot 001: Flying, at 45.80000, 6.20001 (radio, ")
            && commands.contains("destination=45.80000,6.20001"),
        "{commands}"
    );
}

#[test]
fn a_late_entry_is_added_and_watched_as_a_favourite() {
    let mut desk = desk_with_list();
    desk.click("Roster");
    desk.click("Add pilot…");
    desk.type_into("Name", "Late entry");
    desk.type_into("Devices", "111001");
    assert!(desk.shows("1 Pilot 001 has the device 11:1001"));
    desk.press(Modifiers::NONE, Key::Backspace);
    desk.type_into("Devices", "4");
    desk.click("Save");
    desk.rig().hear(pilot(4), &flying(HOME));
    desk.wait(1);
    click_containing(&mut desk, "Late entry, Flying, By radio");
    desk.click("Favourite");
    desk.click("Whom to show");
    desk.click("Only favourites");
    assert!(desk.shows("4 pilots") && desk.shows("Late entry, Flying") && !desk.shows("1 Pilot 001, Flying"));
}

#[test]
fn a_task_is_pasted_as_qr_text() {
    let mut desk = Desk::new(Rig::new(in_europe()));
    let task = tasks::read(TASK.as_bytes(), Choice::Newest).unwrap().data.task;
    desk.click("Task");
    desk.click("Paste…");
    desk.type_into("Task text", &tasks::xctsk::write_qr_text(&task));
    desk.click("Load task");
    assert!(desk.shows("1.8 km race"));
}

#[test]
fn a_listed_pilot_who_was_never_heard_can_be_found_marked_and_written_to() {
    let mut desk = Desk::new(Rig::new(in_europe()));
    open(&mut desk, "list.csv", LIST);
    desk.click("Import 3 pilots");
    desk.press(Modifiers::COMMAND, Key::K);
    desk.type_into("Search for anything", "pilot 003");
    desk.press(Modifiers::NONE, Key::Enter);
    desk.click("Did not fly");
    desk.wait(1);
    assert!(desk.shows("1 did not fly"));

    desk.click("Messages");
    desk.click("Conversation");
    desk.click("2 Pilot 002");
    assert_eq!(desk.app().conversation, Some(pilot(2)));
    let listed = desk.app().view.row_of(pilot(2)).unwrap().pilot.id.clone();
    desk.app().select(listed);
    desk.settle();
    assert!(
        desk.shows("Unaccounted · not heard") && desk.shows("Never heard") && desk.shows("Pilot's card…")
    );
}

#[test]
fn a_van_is_not_said_to_have_landed_and_an_unheard_pilot_has_no_rank() {
    let mut desk = desk_with_list();
    open(&mut desk, "task.xctsk", &TASK.replace("SSS", "TAKEOFF"));
    let away = |state| Payload::Ground(GroundTracking { position: north(0.1), state, online: true });
    desk.rig().hear(pilot(8), &away(GroundState::VEHICLE));
    desk.rig().hear(pilot(9), &flying(north(0.1)));
    desk.rig().hear(pilot(9), &away(GroundState::WALKING));
    desk.wait(1);
    desk.click("Retrieve");
    assert!(desk.shows("Heard, not on the pilot list (1)") && desk.shows("On board: 11:1009"));
    let live = desk.rig().snapshot();
    let logbook = live.day.logbook(&live.view.with_placings(&live.day, &mut Race::default()));
    let states: Vec<Option<State>> = logbook.iter().map(|entry| entry.state).collect();
    assert_eq!(
        states,
        [
            Some(State::Flying),
            Some(State::Flying),
            Some(State::Unaccounted),
            None,
            Some(State::LandedUnconfirmed)
        ]
    );
    assert_eq!(logbook[2].result.as_ref().unwrap().rank, None);
}
