//! The dialogs' frame, and the station's own dialogs, through the real widgets.

use egui::{Key, Modifiers, Rect, Role};
use egui_kittest::kittest::Queryable;
use fanetscope::engine::Config;
use fanetscope::fanet::{GroundState, Payload, kind};
use fanetscope::field::Edit;
use fanetscope::link::port::{Health, ReceiverEvent, ReceiverStatus};
use fanetscope::model::competition::{Declared, Vehicle};
use fanetscope::model::roster::PilotId;
use fanetscope::sim::air::MODULE_ADDRESS;
use fanetscope::ui::action::{Action, Form};
use fanetscope::ui::shown::Page;

use crate::desk::Desk;
use crate::rig::{HOME, Rig, flying, in_europe, on_ground, pilot};

fn desk_with_pilot(config: Config) -> Desk {
    let mut rig = Rig::new(config);
    rig.hear(pilot(1), &Payload::Name("Pilot 001".into()));
    rig.hear(pilot(1), &flying(HOME));
    Desk::new(rig)
}

fn dialog(desk: &Desk, title: &str) -> Option<Rect> {
    desk.window.query_by_role_and_label(Role::Window, title).map(|node| node.rect())
}

fn sent(desk: &Desk, kind: u8) -> usize {
    let rig = desk.rig();
    rig.air
        .transmissions()
        .iter()
        .filter(|sent| sent.frame.src == MODULE_ADDRESS && sent.frame.kind == kind)
        .count()
}

#[test]
fn a_dialog_steps_aside_for_a_casualty_and_comes_back_with_what_was_typed() {
    let mut desk = desk_with_pilot(in_europe());
    desk.act(Action::Open(Form::Connect));
    desk.type_into("Source", "half typed");
    desk.rig().hear(pilot(1), &on_ground(GroundState::DISTRESS));
    desk.settle();
    assert!(desk.window.get_by_label("Source").is_focused(), "an alarm does not steal typing");

    desk.click("Show");
    let back = "Back to “Connect a radio”";
    let casualty = desk.on_map(HOME.into());
    assert!(dialog(&desk, "Connect a radio").is_none());
    assert!(!desk.window.get_by_label(back).rect().expand(40.0).contains(casualty));
    desk.press(Modifiers::NONE, Key::Escape);
    desk.act(Action::Open(Form::Settings));
    desk.click("Close this dialog");
    desk.click(back);
    assert_eq!(desk.window.get_by_label("Source").value().as_deref(), Some("half typed"));
}

#[test]
fn escape_closes_a_drop_down_then_its_dialog_then_the_selection() {
    for (form, title, drop_down, option) in [
        (Form::Connect, "Connect a radio", "Region", "The Americas"),
        (Form::DeviceTools(pilot(1)), "Device tools for Pilot 001", "Setting", "Repeated name"),
    ] {
        let mut desk = desk_with_pilot(in_europe());
        desk.act(Action::Select(Some(PilotId::of_device(pilot(1).into()))));
        desk.act(Action::Open(form));
        desk.click(drop_down);
        for expected in [[true; 3], [false, true, true], [false, false, true], [false; 3]] {
            let open = [desk.shows(option), dialog(&desk, title).is_some(), desk.shown().selected.is_some()];
            assert_eq!(open, expected, "{title}");
            desk.press(Modifiers::NONE, Key::Escape);
        }
    }
}

#[test]
fn at_150_percent_each_dialog_stays_between_the_strip_and_the_windows_edges() {
    let mut desk = desk_with_pilot(Config::default());
    desk.shown().ctx.set_zoom_factor(1.5);
    desk.window.set_size([910.0, 512.0].into());
    desk.settle();
    for (form, title) in [
        (Form::Connect, "Connect a radio"),
        (Form::Settings, "Settings"),
        (Form::Help, "Keys and symbols"),
        (Form::CallForHelp(GroundState::DISTRESS), "Call for help"),
        (Form::DeviceTools(pilot(1)), "Device tools for Pilot 001"),
    ] {
        desk.act(Action::Open(form));
        let (rect, window) = (dialog(&desk, title).unwrap(), desk.shown().ctx.content_rect());
        assert!(window.with_min_y(88.0).contains_rect(rect), "{title}: {rect} in {window}");
    }
}

#[test]
fn an_own_distress_call_needs_a_position_and_a_confirmation() {
    let mut desk = desk_with_pilot(in_europe());
    desk.act(Action::Page(Some(Page::Station)));
    desk.click("Distress call…");
    desk.act(Action::Page(None));
    desk.click("Start calling for help");
    desk.wait(1);
    assert!(desk.shows("The call needs a position") && sent(&desk, kind::GROUND) == 0);
    desk.type_into("Coordinates of this station", "45,8085 6,2462");
    desk.click("Use this position");
    desk.click("Start calling for help");
    desk.wait(25);
    assert!(desk.shown().live.own_call.is_some() && sent(&desk, kind::GROUND) == 3);
    desk.click("Stop calling…");
    desk.click("Stop the call");
    desk.wait(25);
    assert!(desk.shown().live.own_call.is_none() && sent(&desk, kind::GROUND) == 3);
}

#[test]
fn units_are_chosen_apart_and_reach_the_rescue_text() {
    let mut desk = desk_with_pilot(in_europe());
    desk.act(Action::Open(Form::Settings));
    desk.click("Feet");
    desk.click("Knots");
    let units = desk.shown().settings.units;
    assert_eq!(
        [units.height(305.0), units.speed(37.0), units.distance(5000.0)],
        ["1001 ft", "20 kt", "5.0 km"]
    );
    desk.click("Close this dialog");
    desk.rig().hear(pilot(1), &on_ground(GroundState::DISTRESS));
    desk.settle();
    desk.click("Show");
    assert!(desk.shows("6562 ft above sea level") && desk.shows(" kt towards"));
}

#[test]
fn an_alarm_that_has_ended_does_not_read_as_if_it_stood() {
    let mut desk = desk_with_pilot(in_europe());
    let working = desk.shown().live.receivers[0].status.clone();
    desk.rig().receiver_event(ReceiverEvent::Status(ReceiverStatus::new(Health::Down("Unplugged".into()))));
    desk.wait(15);
    assert!(desk.shows("Not receiving"));
    desk.rig().receiver_event(ReceiverEvent::Status(working));
    desk.wait(15);
    desk.act(Action::Open(Form::Alarms));
    assert!(desk.shows("The radio is listening again") && !desk.shows("Not receiving"));
}

#[test]
fn an_old_fix_is_given_by_the_clock_and_a_few_pilots_by_name() {
    let mut desk = desk_with_pilot(in_europe());
    let ids = [1, 2].map(|number| PilotId::of_device(pilot(number).into()));
    desk.wait(106 * 60 + 5);
    desk.act(Action::Select(Some(ids[0].clone())));
    let seen = desk.shown().short_clock(desk.shown().selected_row().unwrap().fix.unwrap().time);
    assert!(desk.shows(&format!("Position from {seen}, 1 h 46 min ago")) && !desk.shows("46 old"));

    desk.rig().hear(pilot(2), &Payload::Name("Pilot 002".into()));
    desk.rig().hear(pilot(2), &flying(HOME));
    desk.act(Action::Edit(Edit::Declare { pilots: ids.into(), state: Declared::Back, insist: true }));
    desk.click("Menu");
    assert!(desk.shows("Pilot 001, Pilot 002: Back"));
}

#[test]
fn a_boarding_that_is_insisted_on_keeps_its_vehicle() {
    let mut desk = desk_with_pilot(in_europe());
    let after = Vehicle { name: "Van 3".into(), seats: 8, ..Vehicle::default() };
    desk.act(Action::Edit(Edit::SaveVehicle { before: None, after }));
    let pilots = vec![PilotId::of_device(pilot(1).into())];
    desk.act(Action::Edit(Edit::Board { pilots: pilots.clone(), vehicle: "Van 3".into(), insist: false }));
    desk.click("Mark as “In a vehicle” anyway");
    desk.act(Action::Select(pilots.first().cloned()));
    assert!(desk.shows("On board Van 3"));
}

#[test]
fn a_double_click_in_the_list_of_alarms_answers_only_one() {
    let mut desk = desk_with_pilot(in_europe());
    for number in 1..=2 {
        desk.rig().hear(pilot(number), &on_ground(GroundState::DISTRESS));
    }
    desk.act(Action::Open(Form::Alarms));
    let list = desk.window.get_by_role_and_label(Role::Window, "All alarms").rect();
    let buttons = desk.window.get_all_by_label("Acknowledge").map(|button| button.rect().center());
    let pos = buttons.filter(|pos| list.contains(*pos)).min_by_key(|pos| pos.y as u32).unwrap();
    desk.window.hover_at(pos);
    desk.window.step();
    for pressed in [true, false, true, false] {
        let (button, modifiers) = (egui::PointerButton::Primary, Modifiers::NONE);
        desk.window.event(egui::Event::PointerButton { pos, button, pressed, modifiers });
        desk.window.step();
    }
    desk.settle();
    assert_eq!(desk.shown().live.alarms.iter().filter(|listed| listed.alarm.acknowledged).count(), 1);
    assert!(dialog(&desk, "All alarms").is_some());
}

#[test]
fn device_tools_send_a_request_and_refuse_a_text_that_is_too_long() {
    let mut desk = desk_with_pilot(in_europe());
    desk.act(Action::Open(Form::DeviceTools(pilot(1))));
    desk.click("Setting");
    desk.click("Repeated name");
    desk.type_into("What the device should broadcast", &"x".repeat(70));
    desk.click("Set");
    desk.wait(3);
    assert!(desk.shows("about 65 letters fit") && sent(&desk, kind::REMOTE_CONFIG) == 0);
    desk.click("Ask");
    desk.wait(3);
    assert!(sent(&desk, kind::REMOTE_CONFIG) > 0);
}
