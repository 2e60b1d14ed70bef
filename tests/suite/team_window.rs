//! A team, through the real widgets.

use std::time::{Duration, Instant};

use egui::{Key, Modifiers};
use fanetscope::engine::{Command, Input};
use fanetscope::fanet::GroundState;
use fanetscope::field::Edit;
use fanetscope::model::competition::Declared;
use fanetscope::model::roster::PilotId;
use fanetscope::model::team::{Heartbeat, Identity, Links, Member, Path, Question, TeamInput};
use fanetscope::model::{AlarmKind, Delivery, StationId, Steady, Time};
use fanetscope::runtime::demo::Demo;
use fanetscope::runtime::{Console, Options, Runtime, Settings};
use fanetscope::team::Flags;
use fanetscope::ui::action::{Action, Form};
use fanetscope::ui::shown::Page;

use crate::competition_window::{click_containing, retype};
use crate::desk::Desk;
use crate::rig::{Rig, in_europe, on_ground, pilot};

/// On loopback, with no radio.
fn station(peer: Option<std::net::SocketAddr>) -> Desk {
    let (data_dir, mut settings) = (tempfile::tempdir().unwrap(), Settings::default());
    settings.team =
        Flags { listen: "127.0.0.1:0".parse().ok(), peers: Vec::from_iter(peer), ..Flags::default() };
    let (options, _) = Options::recorded(data_dir.path(), settings, Vec::new(), false).unwrap();
    let mut desk = Desk::on_station(Runtime::start(Options { alerts: false, ..options }).unwrap(), data_dir);
    desk.click("Menu");
    desk.click("Share with the team");
    desk
}

#[track_caller]
fn await_words(desk: &mut Desk, words: &str) {
    let began = Instant::now();
    while !desk.shows(words) {
        assert!(began.elapsed() < Duration::from_secs(60), "it never showed {words:?}");
        std::thread::sleep(Duration::from_millis(100));
        desk.settle();
    }
}

fn links(desk: &Desk) -> Links {
    (*desk.shown().live.team.as_ref().unwrap().links).clone()
}

/// The desk is a van's, and HQ has just spoken.
fn hear_from_hq(desk: &mut Desk, change: impl FnOnce(&mut Links)) {
    let identity = |name: &str| Identity { name: name.to_owned(), is_hq: name == "HQ", is_visitor: false };
    let heartbeat = Heartbeat { station: StationId(7), identity: identity("HQ"), ..Heartbeat::default() };
    let last_contact = Some(Steady(desk.rig().now.0));
    let hq = Member { heartbeat, last_contact, path: Some(Path::Relayed), to_send: 3, ..Member::default() };
    let mut links =
        Links { identity: identity("Van"), code: "CODE".into(), members: vec![hq], ..Links::default() };
    change(&mut links);
    desk.rig().input(Input::Team(TeamInput::Links(Some(Box::new(links)))));
    desk.settle();
}

#[test]
fn hq_shares_and_a_van_joins_by_typing_the_code_and_leaves() {
    let mut hq = station(None);
    hq.click("Share with the team");
    await_words(&mut hq, "Others can join at");
    let Links { code, addresses, .. } = links(&hq);
    assert!(hq.shows(&code[..6]) && hq.shows("The team's code as a QR code"));

    let mut van = station(Some(addresses[0]));
    van.type_into("Station name", "Van 1");
    van.type_into("Team code", &format!("{}{}", &code[..5], if &code[5..6] == "7" { "8" } else { "7" }));
    assert!(van.shows("There is a mistake in group 1"));
    retype(&mut van, "Team code", &code.to_lowercase().replace('-', " "));
    van.press(Modifiers::NONE, Key::Enter);
    await_words(&mut van, "In touch");
    await_words(&mut hq, "Van 1");
    assert!(!van.shows(&code[..6]) && van.shows("This station is Van 1"));

    van.click("More about the team");
    van.click("Leave the team…");
    van.click("Leave the team");
    await_words(&mut van, "Team code");
}

#[test]
fn with_sharing_off_nothing_speaks_of_a_team() {
    let mut desk = Desk::new(Rig::new(in_europe()));
    desk.act(Action::Open(Form::Settings));
    click_containing(&mut desk, "Listening");
    assert!(
        desk.shows("Recording")
            && ["eam", "HQ", "Relays", "Sounds here"].iter().all(|word| !desk.shows(word))
    );
}

#[test]
fn a_mark_and_a_message_say_whether_hq_has_them() {
    let mut desk = Desk::new(Rig::new(in_europe()));
    hear_from_hq(&mut desk, |_| {});
    desk.rig().hear(pilot(1), &on_ground(GroundState::NEEDS_RIDE));
    let id = PilotId::of_device(pilot(1).into());
    desk.act(Action::Edit(Edit::Declare {
        pilots: vec![id.clone()],
        state: Declared::InVehicle,
        insist: false,
    }));
    desk.act(Action::Select(Some(id)));
    assert!(desk.shows("Not at HQ yet") && desk.shows("Marked by Van") && !desk.shows("HQ has it"));
    let (run, stored) = (desk.shown().live.run, 0..desk.rig().events.len() as i64);
    hear_from_hq(&mut desk, |links| _ = links.members[0].holds.insert(run, vec![stored]));
    assert!(desk.shows("HQ has it") && !desk.shows("Not at HQ yet"));

    desk.act(Action::Send(Command::SendMessage { to: Some(pilot(1)), text: "Hello".into(), wait: None }));
    desk.act(Action::WriteTo(Some(pilot(1))));
    desk.wait(2);
    assert!(desk.shows("From the radio of Van") && desk.shows("Not at HQ yet"));
}

#[test]
fn a_lost_station_leads_from_its_alarm_to_its_last_contact_and_can_be_quiet() {
    let mut desk = Desk::new(Rig::new(in_europe()));
    hear_from_hq(&mut desk, |_| {});
    click_containing(&mut desk, "1 other station");
    assert!(desk.shows("In touch by a relay") && desk.shows("3 events still to send"));
    desk.press(Modifiers::NONE, Key::Escape);
    desk.wait(125);
    assert!(desk.shows("1 station lost"));
    desk.click("Stations");
    assert!(desk.shown().page == Some(Page::Team) && desk.shows("Out of touch for 2 min"));
    desk.act(Action::Open(Form::Settings));
    desk.click("Pilot silent");
    assert_eq!(desk.rig().engine.config().quiet, [AlarmKind::Silent].into());
}

#[test]
fn two_competitions_are_asked_about_until_that_is_settled() {
    let mut desk = Desk::new(Rig::new(in_europe()));
    let question = Question { station: "HQ".into(), our_pilots: 12, their_pilots: 80 };
    hear_from_hq(&mut desk, |links| links.question = Some(question));
    assert!(desk.shows("80 pilots there, 12 here") && desk.shows("Mix the two"));
    hear_from_hq(&mut desk, |_| {});
    assert!(!desk.shows("Mix the two"));
}

#[test]
fn the_demo_has_a_hilltop_that_sends_to_those_whom_only_it_hears() {
    let (options, now) = (
        fanetscope::sim::day::Options { pilots: 12, ..Default::default() },
        fanetscope::runtime::wall_time(),
    );
    let demo = Demo::new(options, std::sync::Arc::new(fanetscope::geo::UnknownGround), now);
    let mut settings = Settings::default();
    settings.region = in_europe().region;
    let station = Runtime::start(Options { alerts: false, ..Options::demo(settings, demo, now) }).unwrap();
    let began = Instant::now();
    let next = || {
        assert!(began.elapsed() < Duration::from_secs(60));
        station.next_snapshot(Duration::from_millis(100))
    };
    let to = loop {
        let view = &next().view;
        let hilltop = view.stations.iter().find(|station| &*station.name == "Hilltop");
        let mut rows = hilltop.iter().flat_map(|it| &it.only_hears).filter_map(|id| view.get(id));
        if let Some(row) = rows.find(|row| row.last_heard.is_some_and(|(time, _)| time > now)) {
            break row.address();
        }
    };
    let command = Command::SendMessage { to, text: "Hello".into(), wait: None };
    station.send(fanetscope::model::Author::Operator, command).recv().unwrap().unwrap();
    let day = std::iter::repeat_with(|| next().day.clone())
        .find(|day| day.mail().own().all(|message| *message.delivery(Time::END) == Delivery::Acknowledged))
        .unwrap();
    let carrier = day.mail().own().next().unwrap().carrier.unwrap();
    assert_eq!(day.station_name(carrier).as_deref(), Some("Hilltop"));
}
