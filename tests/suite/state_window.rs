//! The window shows the view's one answer, and what is entered in any day is kept.

use std::time::Duration;

use fanetscope::fanet::GroundState;
use fanetscope::field::Edit;
use fanetscope::journal::{DayFolder, Journal};
use fanetscope::model::competition::Declared;
use fanetscope::model::{State, Time};
use fanetscope::runtime::{Options, Runtime, Settings, today, wall_time};

use fanetscope::ui::action::Action;

use crate::desk::Desk;
use crate::rig::{Rig, START, in_europe, pilot};
use crate::story::*;

pub fn race() -> Desk {
    let mut rig = Rig::new(in_europe());
    [import(), task()].into_iter().for_each(|edit| _ = rig.edit(edit).unwrap());
    Desk::new(rig)
}

#[test]
fn list_and_board_show_one_state_for_each_pilot() {
    let mut desk = race();
    desk.rig().hear(pilot(1), &gliding(3900.0, 900, 30.0));
    for state in [GroundState::NEEDS_RIDE, GroundState::WALKING] {
        desk.wait(5);
        desk.rig().hear(pilot(1), &standing(4000.0, state));
    }
    desk.rig().hear(pilot(2), &standing(0.0, GroundState::LANDED_WELL));
    desk.rig().edit(mark(4, Declared::NeedsRide)).unwrap();
    desk.wait(2);
    let count = |desk: &Desk, text| {
        egui_kittest::kittest::Queryable::query_all_by_label_contains(&desk.window, text).count()
    };
    let rows = [
        "1 Alpha One, Needs a ride, walking",
        "4 Delta Four, Needs a ride",
        "2 Bravo Two, Not launched",
        "3 Charlie Three, Unaccounted",
    ];
    assert_eq!(rows.map(|row| count(&desk, row)), [1; 4]);
    desk.click("Retrieve");
    assert_eq!(
        [rows[0], "4 Delta Four, Waiting", "2 Bravo Two", rows[3]].map(|row| count(&desk, row)),
        [1, 1, 0, 1]
    );
}

#[test]
fn a_doubtful_mark_asks_first_and_undo_goes_back_step_by_step() {
    let mut desk = race();
    desk.rig().hear(pilot(1), &gliding(3000.0, 1684, 30.0));
    desk.wait(1);
    desk.act(Action::Select(Some(id(1))));
    for (answer, state) in [("Leave it", State::Flying), ("Mark as “Back” anyway", State::Back)] {
        desk.click("Mark");
        desk.click("Back at base");
        assert!(desk.shows("was in the air at 1684 m"));
        desk.click(answer);
        assert!(desk.shown().view.get(&id(1)).unwrap().is(state));
    }
    let left = |desk: &mut Desk| {
        desk.click("Undo");
        (
            desk.shown().view.count(State::Back),
            desk.shown().day.competition().course().is_some(),
            desk.shown().view.has_list,
        )
    };
    assert_eq!([(); 3].map(|()| left(&mut desk)), [(0, true, true), (0, false, true), (0, false, false)]);
}

#[test]
fn yesterdays_unconfirmed_stay_by_name_and_a_mark_in_that_day_is_saved_and_settles_them() {
    let (folder, yesterday) = (tempfile::tempdir().unwrap(), wall_time() - Duration::from_hours(30));
    let mut story = Story::new(1, yesterday.0 - START.0);
    story.edit(0, import());
    [1, 2].into_iter().for_each(|from| story.fly(from, 0..=100));
    let path = DayFolder::in_data_dir(folder.path()).path(&today::local_date(yesterday));
    Journal::open(&path).unwrap().append(&story.events).unwrap();
    let (options, _) = Options::recorded(folder.path(), Settings::default(), Vec::new(), false).unwrap();
    let mut desk = Desk::on_station(Runtime::start(Options { alerts: false, ..options }).unwrap(), folder);
    assert!(desk.shows("were never confirmed: 1 Alpha One, 2 Bravo Two"));
    let until_left = |desk: &mut Desk, count| {
        while desk.shown().live.view.left_over.len() != count {
            std::thread::yield_now();
            desk.settle();
        }
        desk.settle();
    };
    for is_second_look in [false, true] {
        desk.act(Action::OpenFiles(vec![path.clone()]));
        assert_eq!(desk.shown().view.get(&id(1)).unwrap().is(State::Back), is_second_look);
        assert!(desk.shown().at < Time(yesterday.0 + 101_000));
        desk.act(Action::Edit(Edit::Declare { pilots: vec![id(1)], state: Declared::Back, insist: true }));
        desk.act(Action::GoLive);
        until_left(&mut desk, 1);
    }
    desk.window.run_steps(30);
    assert!(desk.shows("was never confirmed: 2 Bravo Two") && desk.shows("Unconfirmed from earlier days"));
    desk.click("Settle…");
    desk.click("2 Bravo Two is safe");
    until_left(&mut desk, 0);
    assert!(!desk.shows("never confirmed"));
}

#[test]
fn a_favourite_stays_on_its_laptop() {
    let mut desk = race();
    desk.act(Action::Select(Some(id(1))));
    desk.click("More actions");
    let events = desk.rig().events.len();
    desk.click("Favourite");
    assert_eq!(desk.shown().settings.favourites, Some(["1 Alpha One".to_owned()].into()));
    assert_eq!(desk.rig().events.len(), events);
}
