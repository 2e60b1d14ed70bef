use super::*;
use crate::fanet::Address;
use crate::model::roster::Roster;

const FIRST: DeviceId = DeviceId::Fanet(Address::new(0x11, 1));
const SPARE: DeviceId = DeviceId::Fanet(Address::new(0x11, 9));

fn pilot(number: &str, devices: &[DeviceId]) -> Pilot {
    Pilot { id: id(number), number: number.to_owned(), devices: devices.to_vec(), ..Pilot::default() }
}

fn id(number: &str) -> PilotId {
    PilotId(number.to_owned())
}

fn import(pilots: &[Pilot]) -> Change {
    Change::Roster { roster: Roster { pilots: pilots.to_vec() }, replace: false }
}

/// The changes come a second apart, from time 0.
fn after(changes: &[Change]) -> Competition {
    let mut competition = Competition::default();
    (0..).zip(changes).for_each(|(second, change)| {
        competition.apply(change, Context { time: Time(second * 1000), ..Context::default() })
    });
    competition
}

fn devices(competition: &Competition) -> Vec<Vec<DeviceId>> {
    competition.list().pilots().iter().map(|pilot| pilot.devices.clone()).collect()
}

#[test]
fn pairing_takes_a_device_from_whoever_had_it() {
    let competition = after(&[
        import(&[pilot("1", &[FIRST]), pilot("2", &[SPARE])]),
        Change::Paired { pairs: vec![(id("2"), FIRST)] },
    ]);
    assert_eq!(devices(&competition), [vec![], vec![SPARE, FIRST]]);
}

#[test]
fn a_second_import_keeps_the_days_work() {
    let list = [pilot("1", &[FIRST]), pilot("2", &[])];
    let morning = [
        import(&list),
        Change::Paired { pairs: vec![(id("2"), FIRST)] },
        Change::Pilot { pilot: pilot("3", &[SPARE]) },
    ];
    let expected = [vec![], vec![FIRST], vec![SPARE]];
    assert_eq!(devices(&after(&[&morning[..], &[import(&list)]].concat())), expected);
    assert_eq!(devices(&after(&[&morning[..], &[import(&[pilot("2", &[])])]].concat())), expected);
}

#[test]
fn a_swapped_device_counts_for_each_pilot_while_they_had_it() {
    let swapped = [
        import(&[pilot("1", &[FIRST]), pilot("2", &[])]),
        Change::Swapped { pilot: id("1"), old: FIRST, new: SPARE, ago_ms: 500 },
    ];
    let competition = after(&[&swapped[..], &[Change::Paired { pairs: vec![(id("2"), FIRST)] }]].concat());
    let list = competition.list();
    let since = |device| Carry { after: Time(500), ..Carry::all_day(device) };
    assert_eq!(
        list.carries(&list.pilots()[0]),
        [[Carry { until: Time(500), ..Carry::all_day(FIRST) }, since(SPARE)]]
    );
    assert_eq!(list.carries(&list.pilots()[1]), [[since(FIRST)]]);
    assert_eq!([400, 600].map(|ms| list.holder_at(FIRST, Time(ms)).unwrap().number.as_str()), ["1", "2"]);
    let undone = after(&[&swapped[..], &[Change::Unpaired { pilot: id("1"), device: SPARE }]].concat());
    assert_eq!(undone.list().carries(&undone.list().pilots()[0]), [[Carry::all_day(FIRST)]]);
}

#[test]
fn an_undone_declaration_still_shows_in_a_replay() {
    let declare = |pilot, state| Change::Declared { pilot, state, vehicle: None };
    let competition = after(&[
        declare(PilotId::of_device(FIRST), Declared::NeedsRide),
        import(&[pilot("1", &[FIRST])]),
        declare(id("1"), Declared::Back),
        Change::DeclarationUndone { pilot: id("1") },
        Change::DeclarationUndone { pilot: id("1") },
    ]);
    let state = |second: i64| {
        competition.declaration(&pilot("1", &[FIRST]), Time(second * 1000)).map(|said| said.state)
    };
    assert_eq!(
        [1, 2, 3, 4].map(state),
        [Some(Declared::NeedsRide), Some(Declared::Back), Some(Declared::NeedsRide), None]
    );
}

#[test]
fn stored_changes_keep_their_meaning() {
    let stored = [
        r#"{"record":"competition","change":"roster","roster":{"pilots":[{"id":"7","number":"7","devices":["11:0001"]}]},"replace":false}"#,
        r#"{"record":"competition","change":"task","tolerance_percent":0.1,"task":{"gates":["11:00:00Z"],"goal":"line","turnpoints":[
            {"waypoint":{"name":"A","position":{"lat":45,"lon":6}},"radius_m":400,"role":"start"},
            {"waypoint":{"name":"B","position":{"lat":46,"lon":6}},"radius_m":400,"role":"end_of_speed"}]}}"#,
        r#"{"record":"competition","change":"task_stopped","ago_ms":0,"score_back_min":5}"#,
        r#"{"record":"competition","change":"declared","pilot":"7","state":"in_vehicle"}"#,
        r#"{"record":"competition","change":"located","pilot":"7","position":{"lat":45.5,"lon":6},"approximate":true}"#,
        r#"{"record":"competition","change":"vehicle","vehicle":{"name":"Van","seats":8}}"#,
        r#"{"record":"competition","change":"assigned","pilots":[["7","Van"]]}"#,
    ];
    let competition = after(&stored.map(|json| match serde_json::from_str(json).unwrap() {
        Record::Competition(change) => *change,
        other => panic!("{other:?}"),
    }));
    let pilot = competition.list().holder(FIRST).unwrap();
    assert_eq!((competition.course().unwrap().distance_m() / 1000.0).round(), 111.0);
    assert_eq!(competition.stop(Time::END).unwrap().announced, Time(2000));
    assert_eq!(competition.declaration(pilot, Time::END).unwrap().state, Declared::InVehicle);
    assert_eq!(competition.location(pilot, Time::END).unwrap().position.lat, 45.5);
    assert_eq!(competition.vehicle_sent(pilot, Time::END).unwrap().seats, 8);
}
