//! Running stations on loopback, driven as the window drives them.

use std::io::Write;
use std::net::{SocketAddr, TcpListener, TcpStream};
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::{Duration, Instant};

use fanetscope::engine::{Command, Snapshot};
use fanetscope::fanet::GroundState;
use fanetscope::field::Edit;
use fanetscope::formats::roster;
use fanetscope::model::team::{Links, TeamRequest};
use fanetscope::model::{Author, Time};
use fanetscope::runtime::{Console, Options, Runtime, Settings};
use fanetscope::team::{Code, Flags, TeamFile};

use crate::rig::{on_ground, pilot};
use crate::story::{import, line};
use crate::support::events_in;

struct Station {
    runtime: Runtime,
    radio: TcpStream,
}

impl Station {
    fn start(data_dir: &Path, peer: Option<SocketAddr>) -> Self {
        let server = TcpListener::bind("127.0.0.1:0").unwrap();
        let mut settings = Settings::default();
        let listen = Some("127.0.0.1:0".parse().unwrap());
        settings.team = Flags { listen, peers: peer.into_iter().collect(), ..Flags::default() };
        let radio = format!("tcp:{}", server.local_addr().unwrap()).parse().unwrap();
        let (options, _) = Options::recorded(data_dir, settings, vec![radio], false).unwrap();
        Self {
            runtime: Runtime::start(Options { alerts: false, ..options }).unwrap(),
            radio: server.accept().unwrap().0,
        }
    }

    fn ask(&self, request: TeamRequest) -> anyhow::Result<()> {
        self.runtime.team(request)(&AtomicBool::new(false), &|_| {}).map(drop)
    }

    fn edit(&self, edit: Edit) -> fanetscope::model::EventId {
        self.runtime.send(Author::Operator, Command::Edit(edit)).recv().unwrap().unwrap().unwrap()
    }

    #[track_caller]
    fn when(&self, holds: impl Fn(&Snapshot) -> bool) -> Arc<Snapshot> {
        let began = Instant::now();
        loop {
            let snapshot = self.runtime.next_snapshot(Duration::from_millis(100));
            if holds(&snapshot) {
                return snapshot;
            }
            assert!(began.elapsed() < Duration::from_secs(60), "{:?}", snapshot.team);
        }
    }

    #[track_caller]
    fn links(&self, holds: impl Fn(&Links) -> bool) -> Arc<Links> {
        self.when(|seen| seen.team.as_ref().is_some_and(|team| holds(&team.links)))
            .team
            .clone()
            .unwrap()
            .links
    }

    /// Gives the code, and where to knock.
    fn begin_team(&self) -> (String, SocketAddr) {
        let old = self.runtime.snapshot().team.as_ref().map(|team| team.links.code.clone());
        self.ask(TeamRequest::NewCode).unwrap();
        let links = self.links(|links| !links.addresses.is_empty() && Some(&links.code) != old.as_ref());
        (links.code.clone(), links.addresses[0])
    }

    fn hear(&mut self, number: u16) {
        writeln!(self.radio, "{}", line(number, &on_ground(GroundState::WALKING))).unwrap();
        self.await_pilot(number);
    }

    #[track_caller]
    fn await_pilot(&self, number: u16) -> Arc<Snapshot> {
        self.when(|seen| seen.day.device(pilot(number)).is_some())
    }

    fn heard(&self) -> Vec<u16> {
        let day = self.runtime.snapshot().day.clone();
        day.devices(Time::END).filter_map(|device| Some(device.id.address()?.id - pilot(0).id)).collect()
    }
}

fn folders<const N: usize>() -> [tempfile::TempDir; N] {
    [(); N].map(|()| tempfile::tempdir().unwrap())
}

#[test]
fn a_team_lasts_through_restarts_and_new_days_and_each_file_stays_its_stations() {
    let [at_hq, in_van] = folders();
    let mut hq = Station::start(at_hq.path(), None);
    assert!(hq.runtime.snapshot().team.is_none() && !TeamFile::path(at_hq.path()).exists());
    hq.edit(import());
    hq.hear(1);
    let (code, door) = hq.begin_team();
    let mut van = Station::start(in_van.path(), Some(door));
    van.hear(2);
    assert!(van.ask(TeamRequest::Join(code[1..].to_owned())).is_err());
    van.ask(TeamRequest::Join(code.to_lowercase())).unwrap();
    van.ask(TeamRequest::Rename("Van 1".into())).unwrap();
    hq.await_pilot(2);
    hq.links(|links| links.members.iter().any(|member| member.heartbeat.identity.name == "Van 1"));
    let (home, mark) = (van.await_pilot(1).day.home(), van.edit(crate::story::van("Blue")));
    van.when(|seen| seen.team.as_ref().unwrap().hq_has(mark) == Some(true));
    assert!(events_in(&hq.runtime.journal().unwrap()).iter().any(|event| event.id == mark));

    // It knows the way without a door, and hears a pilot before it learns of the new day.
    let hq_home = hq.runtime.snapshot().day.home();
    drop(van);
    hq.runtime.begin_next_day(true)(&AtomicBool::new(false), &|_| {}).unwrap();
    hq.hear(3);
    drop(hq);
    let mut van = Station::start(in_van.path(), None);
    assert_eq!((van.runtime.snapshot().day.home(), van.heard()), (home, vec![1, 2]));
    van.hear(4);
    let hq = Station::start(at_hq.path(), None);
    assert_eq!(hq.await_pilot(4).day.home(), hq_home);
    let today = van.await_pilot(3);
    assert_eq!((hq.heard(), van.heard()), (vec![3, 4], vec![3, 4]));
    assert_eq!((today.day.home(), today.day.competition().list().pilots().len()), (home, 4));
    let row = hq.when(|seen| seen.view.row_of(pilot(4)).is_some()).view.row_of(pilot(4)).unwrap().clone();
    assert_eq!(row.position.unwrap().station.as_deref(), Some("Van 1"));

    van.ask(TeamRequest::Leave).unwrap();
    van.when(|seen| seen.team.is_none());
    drop(van);
    let van = Station::start(in_van.path(), None);
    let seen = van.runtime.snapshot();
    assert!(seen.team.is_none() && seen.day.home() == home && van.heard() == [3, 4]);
}

#[test]
fn a_new_code_shuts_out_a_lost_laptop_and_the_others_keep_their_day() {
    let [at_hq, in_van, lost_one] = folders();
    let mut hq = Station::start(at_hq.path(), None);
    let (code, door) = hq.begin_team();
    let [mut van, mut lost] = [&in_van, &lost_one].map(|folder| Station::start(folder.path(), Some(door)));
    [&van, &lost].iter().for_each(|station| station.ask(TeamRequest::Join(code.clone())).unwrap());
    lost.hear(1);
    [&hq, &van].iter().for_each(|station| drop(station.await_pilot(1)));
    let (code, door) = hq.begin_team();
    van.ask(TeamRequest::Join(code)).unwrap();
    drop(van);
    van = Station::start(in_van.path(), Some(door));
    hq.hear(2);
    lost.hear(3);
    van.await_pilot(2);
    // It still has their addresses, and keeps dialling them.
    std::thread::sleep(Duration::from_secs(4));
    assert_eq!([hq.heard(), van.heard(), lost.heard()], [[1, 2], [1, 2], [1, 3]]);
    lost.links(|links| !links.members.is_empty() && links.members.iter().all(|member| member.path.is_none()));
    assert_eq!(hq.links(|_| true).members.len(), 1);
}

#[test]
fn a_station_with_another_competition_is_asked_and_can_take_the_teams() {
    let [at_hq, in_van] = folders();
    let hq = Station::start(at_hq.path(), None);
    hq.edit(import());
    let (code, door) = hq.begin_team();
    let van = Station::start(in_van.path(), Some(door));
    van.edit(Edit::Import {
        roster: roster::read(b"No,Name\n8,Zoe Twelve").unwrap().data,
        remove_others: false,
    });
    van.ask(TeamRequest::Join(code)).unwrap();
    van.links(|links| links.question.is_some());
    hq.links(|links| links.warning.is_some());
    let before = van.runtime.journal().unwrap();
    van.ask(TeamRequest::TakeTheirs).unwrap();
    van.when(|seen| seen.day.competition().list().pilots().len() == 4);
    hq.links(|links| links.warning.is_none() && links.members[0].to_send == 0);
    assert_eq!(hq.runtime.snapshot().day.competition().list().pilots().len(), 4);
    assert!(format!("{:?}", events_in(&before)).contains("Zoe Twelve"));
}

#[test]
fn a_team_file_is_private_keeps_later_keys_and_is_never_lost_to_damage_or_a_newer_version() {
    let [folder] = folders();
    let (path, code) = (TeamFile::path(folder.path()), Code::random().unwrap());
    let fixture = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/team-format-1.json");
    std::fs::copy(fixture, &path).unwrap();
    let file = TeamFile::change(folder.path(), |_| {}).unwrap();
    let team = file.team.unwrap();
    assert_eq!((&*file.name, team.code.to_string()), ("Van 1", "7K2MQ8-X94TB2-HD3VW9-6PZ8R2".to_owned()));
    assert_eq!(team.members[0].heartbeat.identity.name, "HQ");
    assert!(std::fs::read_to_string(&path).unwrap().contains("of_a_later_version"));
    #[cfg(unix)]
    assert_eq!(
        std::os::unix::fs::PermissionsExt::mode(&path.metadata().unwrap().permissions()) & 0o777,
        0o600
    );

    for (text, is_replaced) in [(r#"{"version": 2}"#, false), (r#"{"version": 1, "secr"#, true)] {
        std::fs::write(&path, text).unwrap();
        let station = Station::start(folder.path(), None);
        assert!(station.links(|_| true).problem.as_ref().unwrap().starts_with("Nothing is shared"));
        assert_eq!(station.ask(TeamRequest::Join(code.to_string())).is_ok(), is_replaced);
        let kept = if is_replaced { folder.path().join("team.json.damaged-1") } else { path.clone() };
        assert_eq!(std::fs::read_to_string(kept).unwrap(), text);
    }
}
