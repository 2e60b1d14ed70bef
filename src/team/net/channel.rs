//! One QUIC connection: the proof that both ends have the code, and a stream for each lane.
//!
//! A stream begins with its lane's number. Each message on it has its length in front, as four bytes.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

use hmac::{Hmac, KeyInit, Mac};
use iroh::endpoint::{Connection, Incoming, RecvStream, SendStream};
use iroh::{Endpoint, EndpointAddr};
use sha2::Sha256;
use tokio::sync::mpsc;
use tokio::task::JoinSet;
use tokio::time::{Instant, timeout};

use super::Happening;
use super::plan::ALPN;
use crate::team::wire::{MAX_BATCH_BYTES, Refusal};
use crate::team::{Key, Lane};

/// For a dial, and for the proofs.
pub(super) const PATIENCE: Duration = Duration::from_secs(10);
const LANES: [Lane; 3] = [Lane::Urgent, Lane::Fresh, Lane::Backlog];
/// A station that leaves this many messages unread is dropped.
const MAX_WAITING: usize = 1000;
/// Beyond this many bytes of fresh frames on their way, the link is too slow for them.
const CONGESTED_BYTES: usize = 32 << 10;

/// A connection whose other end has the code.
pub(super) struct Proven {
    pub connection: Connection,
    pub send: SendStream,
    pub receive: RecvStream,
}

/// It holds for this connection and this end alone, so it cannot be passed on or played back.
fn proof(member_key: &[u8; 32], connection: &Connection, role: &[u8]) -> Option<Hmac<Sha256>> {
    let mut material = [0; 32];
    connection.export_keying_material(&mut material, b"fanetscope member", role).ok()?;
    Some(Hmac::<Sha256>::new_from_slice(member_key).ok()?.chain_update(material))
}

impl Proven {
    pub async fn dial(from: &Endpoint, to: EndpointAddr, member_key: &[u8; 32]) -> Option<Self> {
        let steps = async {
            let connection = from.connect(to, ALPN).await.ok()?;
            let (send, receive) = connection.open_bi().await.ok()?;
            let mut this = Self { connection, send, receive };
            this.prove(member_key, b"dial").await?;
            this.check(member_key, b"accept").await.map(|()| this)
        };
        timeout(PATIENCE, steps).await.ok()?
    }

    /// It says nothing before the other end has proved itself.
    pub async fn accept(incoming: Incoming, member_key: &[u8; 32]) -> Option<Self> {
        let steps = async {
            let connection = incoming.await.ok()?;
            let (send, receive) = connection.accept_bi().await.ok()?;
            let mut this = Self { connection, send, receive };
            this.check(member_key, b"dial").await?;
            this.prove(member_key, b"accept").await.map(|()| this)
        };
        timeout(PATIENCE, steps).await.ok()?
    }

    async fn prove(&mut self, member_key: &[u8; 32], role: &[u8]) -> Option<()> {
        self.send.write_all(&proof(member_key, &self.connection, role)?.finalize().into_bytes()).await.ok()
    }

    async fn check(&mut self, member_key: &[u8; 32], role: &[u8]) -> Option<()> {
        let mut theirs = [0; 32];
        self.receive.read_exact(&mut theirs).await.ok()?;
        proof(member_key, &self.connection, role)?.verify_slice(&theirs).ok()
    }

    pub fn key(&self) -> Key {
        Key(*self.connection.remote_id().as_bytes())
    }
}

pub(super) async fn write_message(stream: &mut SendStream, message: &[u8]) -> Option<()> {
    let length = u32::try_from(message.len()).ok()?.to_be_bytes();
    stream.write_all(&[&length, message].concat()).await.ok()
}

/// The error is `None` at the end of the stream.
pub(super) async fn read_message(stream: &mut RecvStream) -> Result<Vec<u8>, Option<Refusal>> {
    let mut length = [0; 4];
    stream.read_exact(&mut length).await.or(Err(None))?;
    let length = usize::try_from(u32::from_be_bytes(length)).ok().filter(|length| *length <= MAX_BATCH_BYTES);
    let mut message = vec![0; length.ok_or(Refusal::TooLarge)?];
    stream.read_exact(&mut message).await.or(Err(None)).map(|()| message)
}

/// A link to another station. Dropping it closes it.
pub(super) struct Channel {
    pub connection: Connection,
    pub since: Instant,
    lanes: Vec<mpsc::Sender<Vec<u8>>>,
    /// Of fresh frames that the other end has not read.
    fresh_bytes: Arc<AtomicUsize>,
    writers: JoinSet<Option<()>>,
    _reader: JoinSet<()>,
}

impl Channel {
    pub fn open(proven: Proven, inbox: mpsc::Sender<Happening>) -> Self {
        let (tag, connection, fresh_bytes) =
            (proven.key().tag(), proven.connection, Arc::<AtomicUsize>::default());
        let (mut writers, mut reader) = (JoinSet::new(), JoinSet::new());
        let mut start_writer = |lane: Lane| {
            let (sender, messages) = mpsc::channel(MAX_WAITING);
            writers.spawn(write_lane(connection.clone(), lane, messages, fresh_bytes.clone()));
            sender
        };
        let lanes = LANES.map(&mut start_writer).into();
        let (theirs, id) = (connection.clone(), connection.stable_id());
        reader.spawn(async move {
            let mut readers = JoinSet::new();
            while let Ok(stream) = theirs.accept_uni().await {
                while readers.try_join_next().is_some() {}
                let inbox = inbox.clone();
                readers.spawn(async move {
                    if let Err(Some(refusal)) = read_lane(stream, tag, id, &inbox).await {
                        let _ = inbox.send(Happening::Ended { tag, id, refusal: Some(refusal) }).await;
                    }
                });
            }
            // Its last words come before its end.
            readers.join_all().await;
            let _ = inbox.send(Happening::Ended { tag, id, refusal: None }).await;
        });
        Self { connection, since: Instant::now(), lanes, fresh_bytes, writers, _reader: reader }
    }

    /// False if the other end does not read.
    pub fn send(&self, lane: Lane, message: Vec<u8>) -> bool {
        if lane == Lane::Fresh {
            self.fresh_bytes.fetch_add(message.len(), Ordering::Relaxed);
        }
        self.lanes.get(lane as usize).is_some_and(|lane| lane.try_send(message).is_ok())
    }

    pub fn is_congested(&self) -> bool {
        self.fresh_bytes.load(Ordering::Relaxed) > CONGESTED_BYTES
    }

    pub fn is_relayed(&self) -> bool {
        self.connection.paths().iter().any(|path| path.is_selected() && path.is_relay())
    }

    /// Sent and received, with QUIC's own.
    pub fn bytes(&self) -> (u64, u64) {
        let stats = self.connection.stats();
        (stats.udp_tx.bytes, stats.udp_rx.bytes)
    }

    /// Waits until the other end has all that was sent.
    pub async fn finish(mut self) {
        self.lanes.clear();
        while self.writers.join_next().await.is_some() {}
    }
}

impl Drop for Channel {
    fn drop(&mut self) {
        self.connection.close(0u8.into(), b"");
    }
}

async fn write_lane(
    connection: Connection,
    lane: Lane,
    mut messages: mpsc::Receiver<Vec<u8>>,
    fresh_bytes: Arc<AtomicUsize>,
) -> Option<()> {
    let mut stream = connection.open_uni().await.ok()?;
    stream.set_priority(-(lane as i32)).ok()?;
    stream.write_all(&[lane as u8]).await.ok()?;
    while let Some(message) = messages.recv().await {
        write_message(&mut stream, &message).await?;
        if lane == Lane::Fresh {
            fresh_bytes.fetch_sub(message.len(), Ordering::Relaxed);
        }
    }
    stream.finish().ok()?;
    stream.stopped().await.ok().map(drop)
}

async fn read_lane(
    mut stream: RecvStream,
    tag: crate::team::Tag,
    id: usize,
    inbox: &mpsc::Sender<Happening>,
) -> Result<(), Option<Refusal>> {
    let mut number = [0];
    stream.read_exact(&mut number).await.or(Err(None))?;
    let lane = *LANES.get(usize::from(number[0])).ok_or(Refusal::Malformed)?;
    loop {
        let bytes = read_message(&mut stream).await?;
        inbox.send(Happening::Message { tag, id, lane, bytes }).await.or(Err(None))?;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::team::Flags;
    use crate::team::net::plan::Plan;

    /// On loopback. Each end has its own idea of the member key.
    async fn meet(keys: [u8; 2]) -> ([Endpoint; 2], Option<Proven>, Option<Proven>) {
        let plan = Plan::new(&Flags::default(), None, "");
        let (a, b) = (plan.bind(&[1; 32], 0, &[]).await.unwrap(), plan.bind(&[2; 32], 0, &[]).await.unwrap());
        let (address, keys) =
            (EndpointAddr::new(b.id()).with_ip_addr(plan.socket_of(&b).unwrap()), keys.map(|it| [it; 32]));
        let accept = async { Proven::accept(b.accept().await.unwrap(), &keys[1]).await };
        let (dialled, accepted) = tokio::join!(Proven::dial(&a, address, &keys[0]), accept);
        ([a, b], dialled, accepted)
    }

    #[tokio::test]
    async fn knowing_a_stations_key_and_address_is_not_enough() {
        let (_endpoints, dialled, accepted) = meet([1, 2]).await;
        assert!(dialled.is_none() && accepted.is_none());
    }

    #[tokio::test]
    async fn a_length_past_the_limit_is_refused_before_its_bytes_come() {
        let (_endpoints, dialled, accepted) = meet([1, 1]).await;
        let (dialled, (inbox, mut happenings)) = (dialled.unwrap(), mpsc::channel(1));
        let _channel = Channel::open(accepted.unwrap(), inbox);
        let mut stream = dialled.connection.open_uni().await.unwrap();
        stream.write_all(&[Lane::Backlog as u8]).await.unwrap();
        write_message(&mut stream, b"fine").await.unwrap();
        stream.write_all(&(MAX_BATCH_BYTES as u32 + 1).to_be_bytes()).await.unwrap();
        let first = happenings.recv().await;
        assert!(
            matches!(first, Some(Happening::Message { lane: Lane::Backlog, bytes, .. }) if bytes == b"fine")
        );
        assert!(matches!(
            happenings.recv().await,
            Some(Happening::Ended { refusal: Some(Refusal::TooLarge), .. })
        ));
    }
}
