//! The engine's side of sharing: what goes to the network from its thread, and from the journal's.

use std::path::PathBuf;
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use crossbeam_channel::Sender;
use tokio::sync::mpsc::UnboundedSender;

use super::lock;
use crate::engine::{Command, Engine, Snapshot};
use crate::field::{Edit, merge};
use crate::model::{Author, Event, RunId, Steady};
use crate::team::net::Order;
use crate::team::{Following, Own};

/// A pilot list that has not come by then could not be read.
const PILOTS_COME_WITHIN: Duration = Duration::from_secs(10);

pub(super) enum TeamNews {
    /// The network has started, and waits to be told of the day.
    Listening(UnboundedSender<Order>),
    /// For the day of this run. `_done` is dropped once they are in it.
    Events {
        run: RunId,
        events: Vec<Event>,
        _done: Sender<()>,
    },
    Follow(Following),
}

/// Open once the network has been told of the present day. What passes while it is shut is in the
/// day's file by the time that the network reads it, or is reported as stored afterwards.
#[derive(Clone, Default)]
pub(super) struct Tap(Arc<Mutex<Option<UnboundedSender<Order>>>>);

impl Tap {
    pub fn pass(&self, order: fn(Vec<Event>) -> Order, events: &[Event]) {
        if let Some(orders) =
            lock(&self.0).as_ref().filter(|orders| !events.is_empty() && !orders.is_closed())
        {
            let _ = orders.send(order(events.to_vec()));
        }
    }

    pub fn shut(&self) {
        *lock(&self.0) = None;
    }
}

pub(super) struct TeamSide {
    pub tap: Tap,
    orders: Option<UnboundedSender<Order>>,
    awaits_pilots_until: Option<Instant>,
}

impl TeamSide {
    pub fn new(awaits_pilots: bool) -> Self {
        let awaits_pilots_until = awaits_pilots.then(|| Instant::now() + PILOTS_COME_WITHIN);
        Self { tap: Tap::default(), orders: None, awaits_pilots_until }
    }

    pub fn is_sharing(&self) -> bool {
        self.orders.as_ref().is_some_and(|orders| !orders.is_closed())
    }

    pub fn listen(&mut self, orders: UnboundedSender<Order>) {
        self.tap.shut();
        self.orders = Some(orders);
    }

    pub fn notice(&mut self, command: &Command) {
        self.awaits_pilots_until.take_if(|_| matches!(command, Command::Edit(Edit::Import { .. })));
    }

    pub fn publish(&mut self, snapshot: &Snapshot, path: impl FnOnce() -> Option<PathBuf>) {
        self.awaits_pilots_until.take_if(|until| *until <= Instant::now());
        let (Some(orders), Some(team), None) = (&self.orders, &snapshot.team, self.awaits_pilots_until)
        else {
            return;
        };
        let own = Own { day: snapshot.day.clone(), run: snapshot.run, heartbeat: team.own.clone() };
        let mut tap = lock(&self.tap.0);
        let order =
            if tap.is_some() { Some(Order::Update(own)) } else { path().map(|path| Order::Day(own, path)) };
        if order.is_some_and(|order| orders.send(order).is_ok()) {
            tap.get_or_insert_with(|| orders.clone());
        }
    }
}

/// Among other stations' events, the day's file must still say whose it is.
pub(super) fn claim_day(engine: &mut Engine, now: Steady) {
    if let Some(claim) = merge::claim(engine.day()) {
        let _ = engine.obey(Author::CommandLine, Command::Admit(claim), now);
    }
}
