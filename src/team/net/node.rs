//! The network's loop: it feeds the exchange, and carries out what that says.

use std::collections::BTreeMap;
use std::sync::Arc;
use std::time::Duration;

use iroh::Endpoint;
use iroh::endpoint::Side;
use tokio::sync::{mpsc, watch};
use tokio::task::JoinSet;
use tokio::time::{Instant, MissedTickBehavior, timeout};

use super::channel::{Channel, Proven};
use super::door::{Known, Shared};
use super::status::Gauges;
use super::{CLOSES_WITHIN, Happening, Order, Report, Setup, Status};
use crate::journal;
use crate::model::RunId;
use crate::team::wire::Refusal;
use crate::team::{Exchange, Output, Tag, TeamFile};

/// Two connections that come this close together are two stations that dialled each other.
const AT_ONCE: Duration = Duration::from_secs(2);

pub(super) struct Node<'a> {
    pub setup: &'a Setup,
    pub file: TeamFile,
    pub exchange: Exchange,
    pub shared: Arc<Shared>,
    pub station: Endpoint,
    pub known: watch::Sender<Known>,
    pub report: &'a dyn Fn(Report),
    pub channels: BTreeMap<Tag, Channel>,
    pub status: Status,
    pub gauges: Gauges,
    run: RunId,
    dials: JoinSet<()>,
}

impl<'a> Node<'a> {
    pub fn new(
        setup: &'a Setup,
        file: TeamFile,
        mut exchange: Exchange,
        shared: Arc<Shared>,
        station: Endpoint,
        known: watch::Sender<Known>,
        report: &'a dyn Fn(Report),
    ) -> Self {
        for card in file.team.iter().flat_map(|team| &team.members) {
            exchange.remember(card.clone(), (setup.clock)());
        }
        let (channels, status, gauges, dials) = Default::default();
        Self {
            setup,
            file,
            exchange,
            shared,
            station,
            known,
            report,
            channels,
            status,
            gauges,
            run: 0,
            dials,
        }
    }

    pub async fn run(
        mut self,
        mut orders: mpsc::UnboundedReceiver<Order>,
        mut happenings: mpsc::Receiver<Happening>,
    ) {
        let mut ticks = tokio::time::interval(Exchange::TICK);
        ticks.set_missed_tick_behavior(MissedTickBehavior::Delay);
        loop {
            tokio::select! {
                order = orders.recv() => {
                    let more = (0..orders.len()).map_while(|_| orders.try_recv().ok());
                    if !order.is_some_and(|first| [first].into_iter().chain(more).all(|order| self.obey(order))) {
                        break;
                    }
                }
                Some(happening) = happenings.recv() => self.handle(happening),
                _ = ticks.tick() => self.look(),
            }
            let outputs = self.exchange.tick((self.setup.clock)());
            self.carry_out(outputs);
            self.dial();
        }
        let last_words = self.exchange.last_words((self.setup.clock)());
        self.carry_out(last_words);
        self.save();
        drop(happenings);
        let mut closing = JoinSet::new();
        self.channels.into_values().for_each(|channel| _ = closing.spawn(channel.finish()));
        let _ = timeout(CLOSES_WITHIN, closing.join_all()).await;
    }

    /// False means stop.
    pub fn obey(&mut self, order: Order) -> bool {
        match order {
            Order::Day(own, path) => {
                self.run = own.run;
                self.exchange.update(own);
                // A file that is not there yet has nothing, and damage raises an alarm of its own.
                let _ = journal::read(&path, |event| self.exchange.stored(&event));
                self.exchange.add_unsaved_records();
            }
            Order::Update(own) if own.run == self.run => self.exchange.update(own),
            Order::Update(_) => {}
            Order::Added(events) => self.exchange.added(&events),
            Order::Stored(events) => events.iter().for_each(|event| self.exchange.stored(event)),
            Order::Taken(events) => self.exchange.taken(events),
            Order::Mix => self.exchange.mix(),
            Order::Stop => return false,
        }
        true
    }

    fn handle(&mut self, happening: Happening) {
        let now = (self.setup.clock)();
        let is_current =
            |tag, id| self.channels.get(&tag).is_some_and(|link| link.connection.stable_id() == id);
        match happening {
            Happening::Proven(proven) => self.open(*proven),
            Happening::DialFailed(tag) => self.exchange.dial_failed(tag, now),
            Happening::Message { tag, id, lane, bytes } if is_current(tag, id) => {
                self.exchange.receive(tag, lane, &bytes, now)
            }
            Happening::Ended { tag, id, refusal } if is_current(tag, id) => self.close(tag, refusal),
            Happening::Message { .. } | Happening::Ended { .. } => {}
            Happening::Cards(cards) => cards
                .into_iter()
                .take(usize::from(u8::MAX))
                .for_each(|card| self.exchange.remember(card, now)),
            Happening::Sighted(key, addresses) => self.exchange.sight(key, &addresses, now),
        }
    }

    /// The newer connection stands. Of two made at once, both ends keep the one that the lower key dialled.
    fn open(&mut self, proven: Proven) {
        let (key, side) = (proven.key(), proven.connection.side());
        let keeps = if self.station.id().as_bytes() < &key.0 { Side::Client } else { Side::Server };
        let is_beaten =
            |old: &Channel| old.since.elapsed() < AT_ONCE && old.connection.side() == keeps && side != keeps;
        if self.channels.get(&key.tag()).is_some_and(is_beaten) {
            return proven.connection.close(0u8.into(), b"");
        }
        if let Some(old) = self.channels.insert(key.tag(), Channel::open(proven, self.shared.inbox.clone())) {
            self.gauges.count(key.tag(), &old);
        }
        self.exchange.link_up(key, (self.setup.clock)());
    }

    fn close(&mut self, tag: Tag, refusal: Option<Refusal>) {
        self.exchange.link_down(tag, (self.setup.clock)());
        self.channels.remove(&tag).iter().for_each(|channel| self.gauges.count(tag, channel));
        if let Some(refusal) = refusal {
            log::warn!("A message of another station was refused: {refusal:?}");
            self.gauges.refused = Some((tag, refusal, Instant::now()));
        }
    }

    fn carry_out(&mut self, outputs: Vec<Output>) {
        let run = self.run;
        for output in outputs {
            match output {
                Output::Send(tag, lane, message) => {
                    if self.channels.get(&tag).is_some_and(|channel| !channel.send(lane, message)) {
                        self.close(tag, None);
                    }
                }
                Output::Take(lane, events) => (self.report)(Report::Events { run, lane, events }),
                Output::Clock { run, ahead_ms, error } => {
                    (self.report)(Report::Clock { run, ahead_ms, error })
                }
                Output::Follow(following) => (self.report)(Report::Follow(following)),
                Output::Close(tag, refusal) => self.close(tag, refusal),
            }
        }
    }

    fn dial(&mut self) {
        while self.dials.try_join_next().is_some() {}
        if let Some(card) = self.exchange.next_dial((self.setup.clock)()) {
            let (shared, station) = (self.shared.clone(), self.station.clone());
            self.dials.spawn(async move {
                let proven = match shared.plan.address_of(&card) {
                    Some(address) => Proven::dial(&station, address, &shared.member_key()).await,
                    None => None,
                };
                let failed = Happening::DialFailed(card.key.tag());
                let _ = shared.inbox.send(proven.map(Box::new).map_or(failed, Happening::Proven)).await;
            });
        }
    }
}
