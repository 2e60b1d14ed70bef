//! Starts and stops sharing, and turns what the network reports into the engine's input.

use std::path::PathBuf;
use std::sync::{Arc, Mutex};
use std::thread::JoinHandle;
use std::time::Duration;

use anyhow::{Context, Result, anyhow};
use crossbeam_channel::{Receiver, RecvTimeoutError, Sender, select_biased};
use tokio::sync::mpsc::{UnboundedSender, unbounded_channel};

use super::team_side::TeamNews;
use super::{Message, lock};
use crate::engine::Input;
use crate::field::in_batches;
use crate::link::port::Clock;
use crate::model::team::{Identity, Links, Member, TeamInput, TeamRequest};
use crate::model::{Event, RunId};
use crate::runtime::guard;
use crate::team::net::{self, Failure, Order, Report, Setup, Status};
use crate::team::{Code, Flags, TeamFile};
use crate::words::{Words, say, sharing};

const RETRY_AFTER: Duration = Duration::from_secs(5);

pub(super) struct Sharing {
    data_dir: PathBuf,
    flags: Flags,
    teller: Teller,
    worker: Option<Worker>,
}

struct Worker {
    /// Those of the present attempt. `None` once it is to stop.
    orders: Arc<Mutex<Option<UnboundedSender<Order>>>>,
    /// Dropping it ends the pause between two attempts.
    keep_trying: Sender<()>,
    thread: JoinHandle<()>,
}

/// Keeps the engine's picture of the links up to date.
#[derive(Clone)]
struct Teller {
    inbox: Sender<Message>,
    clock: Clock,
    links: Arc<Mutex<Option<Links>>>,
}

impl Sharing {
    pub fn new(data_dir: PathBuf, flags: Flags, inbox: Sender<Message>, clock: Clock) -> Self {
        Self { data_dir, flags, teller: Teller { inbox, clock, links: Arc::default() }, worker: None }
    }

    /// Carries on with the team in the file, if there is one. It gives what it has told the engine.
    pub fn start(&mut self) -> Option<Box<Links>> {
        let (links, code) = match TeamFile::load(&self.data_dir) {
            Ok(file) => file.and_then(|file| self.describe(&file)).unzip(),
            Err(error) => {
                let problem = sharing::unusable_file(&TeamFile::path(&self.data_dir), &error);
                let identity =
                    Identity { name: self.flags.name.clone().unwrap_or_default(), ..Identity::default() };
                (Some(Links { identity, problem: Some(problem), ..Links::default() }), None)
            }
        };
        self.teller.change(|told| match (told, links) {
            // A change of name or relays loses nobody.
            (Some(told), Some(links)) if told.code == links.code => {
                *told = Links { members: std::mem::take(&mut told.members), ..links }
            }
            (told, links) => *told = links,
        });
        if let Some(code) = code {
            let (data_dir, flags, clock) =
                (self.data_dir.clone(), self.flags.clone(), self.teller.clock.clone());
            match Worker::start(Setup { data_dir, code, flags, clock }, self.teller.clone()) {
                Ok(worker) => self.worker = Some(worker),
                Err(error) => self.teller.fail(&Failure::Other(error.to_string())),
            }
        }
        // A yes on the command line is for the team that it names.
        self.flags.mixes = false;
        lock(&self.teller.links).clone().map(Box::new)
    }

    fn describe(&self, file: &TeamFile) -> Option<(Links, Code)> {
        let team = file.team.as_ref()?;
        let given =
            self.flags.name.clone().or(Some(file.name.clone())).filter(|name| !name.trim().is_empty());
        let name = given.unwrap_or_else(|| sharing::default_name(team.is_hq, file.key().tag()));
        let remembered =
            |card: &crate::team::Card| Member { heartbeat: card.heartbeat.clone(), ..Member::default() };
        let links = Links {
            identity: Identity { name, is_hq: team.is_hq, is_visitor: self.flags.is_visitor },
            code: team.code.to_string(),
            members: team.members.iter().map(remembered).collect(),
            relays: Some(self.flags.relays.clone())
                .filter(|relays| !relays.is_empty())
                .or(file.relays.clone()),
            ..Links::default()
        };
        Some((links, team.code.clone()))
    }

    /// Waits a moment for the last events to reach the others.
    fn stop(&mut self) {
        if let Some(Worker { orders, keep_trying, thread }) = self.worker.take() {
            drop(keep_trying);
            if let Some(orders) = lock(&orders).take() {
                let _ = orders.send(Order::Stop);
            }
            let _ = thread.join();
        }
    }

    /// It blocks, and gives what to tell the user. `TakeTheirs` is the station's to do.
    pub fn obey(&mut self, request: TeamRequest) -> Result<String> {
        match request {
            TeamRequest::NewCode => {
                let code = Code::random().map_err(|error| anyhow!("{error}"))?;
                self.change(|file| file.begin(code)).map(|()| say!("sharing-began"))
            }
            TeamRequest::Join(typed) => {
                let code = Code::check(&typed).map_err(|typo| anyhow!(typo.words()))?;
                self.change(|file| file.join(code)).map(|()| say!("sharing-looking"))
            }
            TeamRequest::Leave => self.change(|file| file.team = None).map(|()| say!("sharing-left")),
            TeamRequest::Rename(name) => {
                self.flags.name = None;
                self.change(|file| name.trim().clone_into(&mut file.name)).map(|()| say!("sharing-renamed"))
            }
            TeamRequest::SetRelays(relays) => {
                if let Some(bad) = relays.iter().flatten().find(|text| net::relay_url(text).is_none()) {
                    anyhow::bail!(say!("sharing-no-relay-address", text = bad.as_str()));
                }
                self.flags.relays.clear();
                self.change(|file| file.relays = relays).map(|()| say!("sharing-relays-set"))
            }
            TeamRequest::Mix | TeamRequest::TakeTheirs => {
                let orders = self.worker.as_ref().and_then(|worker| lock(&worker.orders).clone());
                let sent = orders.and_then(|orders| orders.send(Order::Mix).ok());
                sent.map(|()| say!("sharing-mixed")).with_context(|| say!("sharing-off"))
            }
        }
    }

    fn change(&mut self, change: impl FnOnce(&mut TeamFile)) -> Result<()> {
        self.stop();
        let changed = TeamFile::change(&self.data_dir, change);
        self.start();
        let unsaved = |error| anyhow!(sharing::unsaved_file(&TeamFile::path(&self.data_dir), &error));
        changed.map(drop).map_err(unsaved)
    }
}

impl Drop for Sharing {
    fn drop(&mut self) {
        self.stop();
    }
}

impl Worker {
    fn start(setup: Setup, teller: Teller) -> std::io::Result<Self> {
        let (keep_trying, stop) = crossbeam_channel::bounded::<()>(0);
        let orders = Arc::new(Mutex::new(Some(unbounded_channel().0)));
        let current = orders.clone();
        let thread = std::thread::Builder::new().name("team".into()).spawn(move || {
            while let Err(failure) = guard::attempt(|| share(&setup, &teller, &current))
                .unwrap_or_else(|panic| Err(Failure::Other(panic)))
            {
                teller.fail(&failure);
                if stop.recv_timeout(RETRY_AFTER) != Err(RecvTimeoutError::Timeout) {
                    return;
                }
            }
        })?;
        Ok(Self { orders, keep_trying, thread })
    }
}

/// One attempt, which lasts until it is stopped or fails.
fn share(
    setup: &Setup,
    teller: &Teller,
    current: &Mutex<Option<UnboundedSender<Order>>>,
) -> Result<(), Failure> {
    let (orders, taken) = unbounded_channel();
    if lock(current).as_mut().map(|current| *current = orders.clone()).is_none() {
        return Ok(());
    }
    let file = TeamFile::load(&setup.data_dir).map_err(|error| Failure::Other(error.to_string()))?;
    let file = file.ok_or_else(|| Failure::Other(say!("sharing-file-gone")))?;
    let [(urgent, first), (fresh, second), (backlog, third)] =
        [(); 3].map(|()| crossbeam_channel::unbounded());
    let (inbox, receipts) = (teller.inbox.clone(), orders.clone());
    let feeder = std::thread::Builder::new().name("team feed".into());
    feeder
        .spawn(move || feed(&[first, second, third], &inbox, &receipts))
        .map_err(|e| Failure::Other(e.to_string()))?;
    let _ = teller.inbox.send(Message::Team(TeamNews::Listening(orders)));
    net::run(setup, file, taken, &|report| match report {
        Report::Events { run, lane, events } => {
            let lane = [&urgent, &fresh, &backlog][lane as usize];
            in_batches(events).into_iter().for_each(|batch| _ = lane.send((run, batch)));
        }
        Report::Clock { run, ahead_ms, error } => {
            let now = (teller.clock)();
            let reading = TeamInput::Clock { run, time: now.plus_ms(ahead_ms), error };
            let _ = teller.inbox.send(Message::Input(now, Input::Team(reading)));
        }
        Report::Follow(following) => _ = teller.inbox.send(Message::Team(TeamNews::Follow(following))),
        Report::Status(status) => teller.show(*status),
    })
}

/// One short batch at a time, the most urgent first, so that no backlog is ever in an alarm's way.
fn feed(
    lanes: &[Receiver<(RunId, Vec<Event>)>; 3],
    inbox: &Sender<Message>,
    orders: &UnboundedSender<Order>,
) {
    loop {
        let next = select_biased! {
            recv(lanes[0]) -> batch => batch,
            recv(lanes[1]) -> batch => batch,
            recv(lanes[2]) -> batch => batch,
        };
        let Ok((run, events)) = next else { return };
        let (count, (done, taken)) = (events.len(), crossbeam_channel::bounded(0));
        let _ = inbox.send(Message::Team(TeamNews::Events { run, events, _done: done }));
        let _: Result<(), _> = taken.recv();
        let _ = orders.send(Order::Taken(count));
    }
}

impl Teller {
    fn change(&self, change: impl FnOnce(&mut Option<Links>)) {
        let mut links = lock(&self.links);
        let was_on = links.is_some();
        change(&mut links);
        if was_on || links.is_some() {
            let input = Input::Team(TeamInput::Links(links.clone().map(Box::new)));
            let _ = self.inbox.send(Message::Input((self.clock)(), input));
        }
    }

    fn fail(&self, failure: &Failure) {
        log::warn!("Sharing has failed, and starts again");
        self.change(|links| links.iter_mut().for_each(|links| links.problem = Some(failure.words())));
    }

    fn show(&self, mut status: Status) {
        self.change(|links| {
            let Some(links) = links else { return };
            for member in status.members.iter_mut().filter(|member| member.last_contact.is_none()) {
                let before =
                    links.members.iter().find(|was| was.heartbeat.station == member.heartbeat.station);
                member.last_contact = before.and_then(|was| was.last_contact);
            }
            (links.problem, links.warning) = (None, sharing::warning(&status));
            (links.members, links.relay, links.question) = (status.members, status.relay, status.question);
            links.addresses = status.door.into_iter().collect();
        });
    }
}
