//! How a station that has only the code finds the others.
//!
//! On the local network it sees them by mDNS, under a name that follows from the code. Elsewhere it
//! knocks at a door: an endpoint whose key follows from the code, and which only swaps cards.

use std::net::SocketAddr;
use std::sync::Arc;
use std::time::Duration;

use iroh::{Endpoint, EndpointAddr, SecretKey};
use iroh_mdns_address_lookup::{DiscoveryEvent, MdnsAddressLookup};
use n0_future::StreamExt;
use tokio::sync::{mpsc, watch};
use tokio::task::JoinSet;
use tokio::time::{sleep, timeout};

use super::Happening;
use super::channel::{PATIENCE, Proven, read_message, write_message};
use super::plan::{Plan, relay_url};
use crate::fanet::hex;
use crate::team::wire::Message;
use crate::team::{Card, Code, Key};

/// More strangers than this at once are turned away.
const MAX_UNPROVEN: usize = 32;
/// The default of 0.7 s costs 200 KB a minute.
const ANNOUNCE_EVERY: Duration = Duration::from_secs(5);
const BETWEEN_KNOCKS: Duration = Duration::from_secs(2);

/// What every task of the network needs.
pub(super) struct Shared {
    pub plan: Plan,
    pub code: Code,
    pub inbox: mpsc::Sender<Happening>,
    pub known: watch::Receiver<Known>,
}

/// What the exchange knows, for those tasks.
#[derive(Clone, Default, PartialEq)]
pub(super) struct Known {
    /// This station's is the first.
    pub cards: Vec<Card>,
    pub in_touch: Vec<Key>,
    pub has_joined: bool,
    pub leads: bool,
}

impl Shared {
    pub fn member_key(&self) -> [u8; 32] {
        self.code.key("member")
    }

    pub fn door_secret(&self) -> [u8; 32] {
        self.code.key("door")
    }

    fn door_address(&self) -> EndpointAddr {
        EndpointAddr::new(SecretKey::from_bytes(&self.door_secret()).public())
    }

    /// Gives the other end's key. `host` is where that end was found.
    async fn swap_cards(&self, proven: &mut Proven, host: Option<SocketAddr>) -> Option<Key> {
        let ours = Message::Cards(self.known.borrow().cards.clone()).encode();
        write_message(&mut proven.send, &ours).await?;
        let Message::Cards(cards) = Message::decode(&read_message(&mut proven.receive).await.ok()?).ok()?
        else {
            return None;
        };
        let (key, mut addresses) = cards.first().map(|card| (card.key, card.addresses.clone()))?;
        let at_host = host.zip(addresses.first()).map(|(host, own)| SocketAddr::new(host.ip(), own.port()));
        addresses.splice(0..0, at_host);
        self.inbox.send(Happening::Cards(cards)).await.ok()?;
        self.inbox.send(Happening::Sighted(key, addresses)).await.ok().map(|()| key)
    }

    async fn knock(&self, from: &Endpoint, door: EndpointAddr, host: Option<SocketAddr>) -> Option<Key> {
        let mut proven = Proven::dial(from, door, &self.member_key()).await?;
        let key = timeout(PATIENCE, self.swap_cards(&mut proven, host)).await.ok()?;
        proven.send.finish().ok()?;
        let _ = timeout(PATIENCE, proven.send.stopped()).await;
        proven.connection.close(0u8.into(), b"");
        key
    }

    async fn wait_until(&self, is_so: impl FnMut(&Known) -> bool) {
        if self.known.clone().wait_for(is_so).await.is_err() {
            std::future::pending().await
        }
    }
}

/// Calls `welcome` for everyone who comes with the code.
pub(super) async fn admit<F: Future + Send + 'static>(
    shared: Arc<Shared>,
    endpoint: Endpoint,
    welcome: fn(Arc<Shared>, Proven) -> F,
) {
    let mut guests = JoinSet::new();
    while let Some(incoming) = endpoint.accept().await {
        while guests.try_join_next().is_some() {}
        if guests.len() >= MAX_UNPROVEN {
            incoming.refuse();
            continue;
        }
        let shared = shared.clone();
        guests.spawn(async move {
            if let Some(proven) = Proven::accept(incoming, &shared.member_key()).await {
                welcome(shared, proven).await;
            }
        });
    }
}

pub(super) async fn keep_door(shared: Arc<Shared>, door: Endpoint) {
    admit(shared, door, |shared, mut proven| async move {
        let visit = async {
            shared.swap_cards(&mut proven, None).await;
            proven.connection.closed().await
        };
        let _ = timeout(PATIENCE, visit).await;
    })
    .await;
}

/// One door on the relays is enough, and each costs data. So only the leading station keeps one.
pub(super) async fn keep_door_on_relays(shared: Arc<Shared>, is_hq: bool) {
    let home =
        |known: &Known| known.cards.first().filter(|_| known.leads)?.relay.as_deref().and_then(relay_url);
    loop {
        shared.wait_until(|known| home(known).is_some()).await;
        // Most stations lead only until their first link is up.
        if !is_hq && timeout(PATIENCE, shared.wait_until(|known| !known.leads)).await.is_ok() {
            continue;
        }
        let relay = home(&shared.known.borrow());
        if let Ok(door) = shared.plan.bind(&shared.door_secret(), 0, relay.as_slice()).await {
            tokio::select! {
                () = keep_door(shared.clone(), door.clone()) => {}
                () = shared.wait_until(|known| relay.is_none() || home(known) != relay) => {}
            }
            door.close().await;
        }
        sleep(BETWEEN_KNOCKS).await;
    }
}

/// A knock that nobody answers costs mobile data, and a hilltop may wait all night.
fn pause_after(failures: u32) -> Duration {
    BETWEEN_KNOCKS * (failures / 3 + 1).min(8).pow(2)
}

pub(super) async fn knock_on_relays(shared: Arc<Shared>, station: Endpoint) {
    let door =
        shared.plan.all_relays.iter().cloned().fold(shared.door_address(), EndpointAddr::with_relay_url);
    let is_on_relay = |known: &Known| known.cards.first().is_some_and(|card| card.relay.is_some());
    for failures in 0u32.. {
        shared.wait_until(|known| !known.has_joined && is_on_relay(known)).await;
        shared.knock(&station, door.clone(), None).await;
        sleep(pause_after(failures)).await;
    }
}

pub(super) async fn knock_at(shared: Arc<Shared>, peer: SocketAddr) {
    let (mut behind, mut failures) = (None, 0);
    loop {
        shared.wait_until(|known| behind.is_none_or(|key| !known.in_touch.contains(&key))).await;
        // All doors have one key, and an endpoint that has met one would take every other for it.
        if let Ok(knocker) = shared.plan.bind(&SecretKey::generate().to_bytes(), 0, &[]).await {
            let knock = shared.knock(&knocker, shared.door_address().with_ip_addr(peer), Some(peer));
            let answer = knock.await;
            (behind, failures) = (answer.or(behind), if answer.is_some() { 0 } else { failures + 1 });
            knocker.close().await;
        }
        // One line in the settings of every station may name this one too.
        if behind.is_some() && behind == shared.known.borrow().cards.first().map(|card| card.key) {
            return;
        }
        sleep(pause_after(failures)).await;
    }
}

/// mDNS stays deaf on a network that came up after it started, so it starts again with each change.
pub(super) async fn look_around(shared: Arc<Shared>, station: Endpoint) {
    let service = format!("fs{}", hex::encode(&shared.code.key("service")[..6]).to_lowercase());
    let addresses = |known: &Known| known.cards.first().map(|card| card.addresses.clone());
    while let Ok(lookups) = station.address_lookup() {
        let before = addresses(&shared.known.borrow());
        lookups.clear();
        let builder = MdnsAddressLookup::builder().service_name(&service).discovery_cadence(ANNOUNCE_EVERY);
        let listen = async {
            let Ok(mdns) = builder.build(station.id()) else { return sleep(PATIENCE).await };
            let mut sightings = mdns.subscribe().await;
            lookups.add(mdns);
            while let Some(sighting) = sightings.next().await {
                if let DiscoveryEvent::Discovered { endpoint_info: seen, .. } = sighting {
                    let (key, at) = (Key(*seen.endpoint_id.as_bytes()), seen.ip_addrs().copied().collect());
                    let _ = shared.inbox.send(Happening::Sighted(key, at)).await;
                }
            }
            sleep(PATIENCE).await;
        };
        tokio::select! {
            () = listen => {}
            () = shared.wait_until(|known| addresses(known) != before) => {}
        }
    }
}
