//! Carries the exchange's messages over iroh, on one thread. It decides nothing about the day.

mod channel;
mod door;
mod node;
mod plan;
mod status;

pub use plan::{Flags, Reach, relay_url};

use std::net::SocketAddr;
use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use tokio::sync::{mpsc, watch};
use tokio::task::JoinSet;

use self::channel::Proven;
use self::door::{Known, Shared};
use self::node::Node;
use self::plan::Plan;
use super::wire::Refusal;
use super::{Card, Code, Exchange, Following, Key, Lane, Own, Tag, TeamFile};
use crate::link::port::Clock;
use crate::model::team::{Member, Question, Relay};
use crate::model::{Event, RunId};

/// For the last words, and again for saying goodbye.
const CLOSES_WITHIN: Duration = Duration::from_secs(1);

/// What the station tells the network.
pub enum Order {
    /// The first order, and the first of each new day. With the day's file.
    Day(Own, PathBuf),
    Update(Own),
    Added(Vec<Event>),
    Stored(Vec<Event>),
    Taken(usize),
    Mix,
    Stop,
}

/// What the network tells the station.
pub enum Report {
    /// For the day of this station's `run`.
    Events {
        run: RunId,
        lane: Lane,
        events: Vec<Event>,
    },
    Clock {
        run: RunId,
        ahead_ms: i64,
        error: Duration,
    },
    Follow(Following),
    Status(Box<Status>),
}

#[derive(Clone, Default, PartialEq)]
pub struct Status {
    /// Where others can knock.
    pub door: Option<SocketAddr>,
    pub members: Vec<Member>,
    pub relay: Relay,
    pub question: Option<Question>,
    /// The name of a station with another competition.
    pub kept_apart: Option<String>,
    /// The name of the station whose message was last refused, for a few minutes.
    pub refused: Option<(String, Refusal)>,
}

pub enum Failure {
    Listen(SocketAddr, String),
    Other(String),
}

pub struct Setup {
    pub data_dir: PathBuf,
    pub code: Code,
    pub flags: Flags,
    pub clock: Clock,
}

/// What the network's tasks tell its loop. `id` names a connection.
enum Happening {
    Proven(Box<Proven>),
    DialFailed(Tag),
    Message { tag: Tag, id: usize, lane: Lane, bytes: Vec<u8> },
    Ended { tag: Tag, id: usize, refusal: Option<Refusal> },
    Cards(Vec<Card>),
    Sighted(Key, Vec<SocketAddr>),
}

/// Shares until it is told to stop. Only one may run in a data directory, and nothing else change its team file.
pub fn run(
    setup: &Setup,
    mut file: TeamFile,
    mut orders: mpsc::UnboundedReceiver<Order>,
    report: &dyn Fn(Report),
) -> Result<(), Failure> {
    let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build();
    let runtime = runtime.map_err(|error| Failure::Other(error.to_string()))?;
    let outcome = runtime.block_on(async {
        let (own, path) = loop {
            match orders.recv().await {
                Some(Order::Day(own, path)) => break (own, path),
                None | Some(Order::Stop) => return Ok(()),
                Some(_) => {}
            }
        };
        let zone = jiff::tz::TimeZone::system();
        let plan = Plan::new(&setup.flags, file.relays.as_deref(), zone.iana_name().unwrap_or_default());
        let (inbox, happenings) = mpsc::channel(16);
        let (known, watcher) = watch::channel(Known::default());
        let shared = Arc::new(Shared { plan, code: setup.code.clone(), inbox, known: watcher });
        let plan = &shared.plan;
        let door = match plan.listen {
            Some(at) => Some(
                plan.bind(&shared.door_secret(), at.port(), &[])
                    .await
                    .map_err(|why| Failure::Listen(at, why))?,
            ),
            None => None,
        };
        let station = match plan.bind(&file.secret.0, file.port, &plan.relays).await {
            Ok(station) => station,
            Err(_) => plan.bind(&file.secret.0, 0, &plan.relays).await.map_err(Failure::Other)?,
        };
        (file.starts, file.port) =
            (file.starts.saturating_add(1), plan.socket_of(&station).map_or(0, |at| at.port()));
        let is_hq = own.heartbeat.identity.is_hq;
        let exchange = Exchange::new(file.key(), file.starts, file.past.clone(), own.clone());
        let mut node = Node::new(setup, file, exchange, shared.clone(), station.clone(), known, report);
        node.status.door = door.as_ref().and_then(|door| plan.socket_of(door));
        node.obey(Order::Day(own, path));
        if setup.flags.mixes {
            node.obey(Order::Mix);
        }
        node.look();

        let mut tasks = JoinSet::new();
        tasks.spawn(door::admit(shared.clone(), station.clone(), |shared, proven| async move {
            let _ = shared.inbox.send(Happening::Proven(Box::new(proven))).await;
        }));
        door.iter().for_each(|door| _ = tasks.spawn(door::keep_door(shared.clone(), door.clone())));
        setup.flags.peers.iter().for_each(|peer| _ = tasks.spawn(door::knock_at(shared.clone(), *peer)));
        if !plan.is_local {
            tasks.spawn(door::look_around(shared.clone(), station.clone()));
        }
        if !plan.relays.is_empty() {
            tasks.spawn(door::knock_on_relays(shared.clone(), station.clone()));
            tasks.spawn(door::keep_door_on_relays(shared.clone(), is_hq));
        }
        node.run(orders, happenings).await;
        tasks.shutdown().await;
        let close = async {
            station.close().await;
            if let Some(door) = door {
                door.close().await;
            }
        };
        let _ = tokio::time::timeout(CLOSES_WITHIN, close).await;
        Ok(())
    });
    // A name look-up that hangs must not hold up the exit.
    runtime.shutdown_background();
    outcome
}
