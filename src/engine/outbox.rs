//! The one queue for everything that is transmitted.

use std::collections::BTreeMap;
use std::time::Duration;

use super::airtime::{Airtime, HOUR};
use super::job::{Job, Persistence, Priority, TRIES_AT};
use super::{Effect, Engine, ReceiverId};
use crate::fanet::{AckMode, Address, CodingRate, Frame, Region, hex};
use crate::link::port::{ReceiverCommand, TxId, TxOutcome};
use crate::model::team::Errand;
use crate::model::{Delivery, NotSent, Record, StationId, Steady, Time};

/// A module queues eight frames. Half keeps a distress call from waiting behind them.
const MAX_HANDED: usize = 4;
/// A module answers within 4.1 s, unless a busy channel holds it up without a word.
pub(super) const OUTCOME_TIMEOUT: Duration = Duration::from_secs(30);
/// An ACK names no frame, so a late one would confirm the next message to that address. These
/// pauses let such ACKs arrive while nothing is waiting for one.
const PAUSE_AFTER_ACK: Duration = Duration::from_secs(5);
const PAUSE_AFTER_NO_ACK: Duration = Duration::from_secs(15);
const PAUSE_WHEN_BUSY: Duration = Duration::from_secs(1);
/// A roll call tries pilots who are not heard too, this much more slowly each time.
const UNHEARD_BACKOFF: Duration = Duration::from_secs(120);
const ACK_FRAME_BYTES: usize = 8;

/// A frame that the radio has.
#[derive(Debug)]
pub(super) struct Handed {
    pub job: Job,
    receiver: ReceiverId,
    since: Steady,
    /// Of one try.
    airtime: Duration,
    /// As it leaves, in hex.
    on_air: String,
}

#[derive(Debug, Default)]
pub(super) struct Outbox {
    pub queue: Vec<Job>,
    pub handed: BTreeMap<TxId, Handed>,
    pub airtime: Airtime,
    /// Until when nothing is sent to an address; `None` stands for broadcasts.
    paused: BTreeMap<Option<Address>, Steady>,
    next_tx: TxId,
}

#[derive(Debug, Clone, Default, PartialEq)]
pub struct OutboxStatus {
    pub queued: usize,
    pub airtime_last_hour: Duration,
    /// An estimate of the time until every queued frame has had one more attempt.
    pub time_left: Duration,
}

impl OutboxStatus {
    pub const AIRTIME_PER_HOUR: Duration = Duration::from_millis((3_600_000.0 * Region::DUTY_CYCLE) as u64);
}

impl Outbox {
    pub fn is_idle(&self) -> bool {
        self.queue.is_empty() && self.handed.is_empty()
    }
}

impl Engine {
    /// Hands the radio whatever is due and fits the duty cycle.
    pub(super) fn transmit(&mut self) {
        let now = self.now;
        self.outbox.paused.retain(|_, until| *until > now);
        let overdue = |handed: &Handed| {
            now.since(handed.since) > OUTCOME_TIMEOUT || self.receivers.get(handed.receiver).is_none()
        };
        let lost: Vec<TxId> =
            self.outbox.handed.iter().filter(|(_, handed)| overdue(handed)).map(|(tx, _)| *tx).collect();
        for tx in lost {
            self.handle_outcome(tx, TxOutcome::NotAcked);
        }
        self.time_out_errands();
        for job in self.outbox.queue.extract_if(.., |job| job.expires <= now).collect::<Vec<_>>() {
            let why = match job.persistence {
                Persistence::WhenHeard => NotSent::NotHeardInTime,
                _ if job.offer.is_none() && self.team.links.is_some() && self.can_send().is_err() => {
                    NotSent::NoSender
                }
                _ => NotSent::RadioNotFree,
            };
            self.move_message(&job, job.given_up(why));
        }
        while self.hand_over_next().is_some() {}
    }

    /// An ACK for the last run's message can still be on its way.
    pub(super) fn resume_pauses(&mut self) {
        for message in self.day.mail().own().filter(|message| message.to.is_some()) {
            let until = match message.history.last() {
                Some((time, Delivery::Acknowledged)) => self.steady_of(*time) + PAUSE_AFTER_ACK,
                Some((time, Delivery::NotAcknowledged)) => self.steady_of(*time) + PAUSE_AFTER_NO_ACK,
                _ => continue,
            };
            self.outbox
                .paused
                .entry(message.to)
                .and_modify(|known| *known = until.max(*known))
                .or_insert(until);
        }
    }

    /// A restart earns no fresh duty cycle. The radio's own repeats are not on record.
    pub(super) fn resume_airtime(&mut self) {
        let Some(region) = self.config.region else { return };
        for noted in self
            .day
            .records()
            .between(self.utc() - HOUR, self.utc())
            .filter(|noted| self.day.is_home(noted.id.run))
        {
            if let Record::FrameSent { frame, .. } = &*noted.record {
                let airtime = region.airtime(frame.len() / 2, CodingRate::FourEighths);
                self.outbox.airtime.note_unasked(self.steady_of(noted.time), airtime);
            }
        }
    }

    fn hand_over_next(&mut self) -> Option<()> {
        let queue = &self.outbox.queue;
        let mut due: Vec<usize> = (0..queue.len()).filter(|index| self.is_due(&queue[*index])).collect();
        due.sort_by_key(|index| (queue[*index].priority, queue[*index].attempts));
        // What the radio cannot take yet is not overtaken there.
        let mut radio_is_free = true;
        for index in due {
            let job = &self.outbox.queue[index];
            if !radio_is_free && !self.carriers().any(|member| self.has_room(member.heartbeat.station, job)) {
                continue;
            }
            for station in self.senders(job) {
                if station == self.day.home() {
                    if radio_is_free && self.hand_to_radio(index).is_some() {
                        return Some(());
                    }
                    radio_is_free = false;
                } else if self.has_room(station, &self.outbox.queue[index]) {
                    let job = self.outbox.queue.remove(index);
                    self.ask(station, job);
                    return Some(());
                }
            }
        }
        None
    }

    fn hand_to_radio(&mut self, index: usize) -> Option<()> {
        let job = &self.outbox.queue[index];
        let urgent = job.priority == Priority::Distress;
        let (receiver, address) = self.receivers.transmitter().ok()?;
        let mut frame = Frame { src: address, ..job.frame.clone() };
        // The signature covers the address, which not every radio tells.
        frame.signature = self
            .config
            .key
            .as_ref()
            .filter(|_| address != Address::NONE)
            .map(|key| frame.signature_for(key.as_bytes()));
        let airtime = self.config.region?.airtime(frame.len_on_air(), receiver.coding_rate(self.now));
        let cost = airtime * job.tries();
        if !self.outbox.airtime.allows(self.now, cost, urgent)
            || !urgent && self.outbox.handed.len() >= MAX_HANDED
        {
            return None;
        }
        self.outbox.airtime.charge(self.now, cost);
        self.outbox.next_tx += 1;
        let on_air = hex::encode(&frame.encode().unwrap_or_default());
        let handed = Handed {
            job: self.outbox.queue.remove(index),
            receiver: receiver.id,
            since: self.now,
            airtime,
            on_air,
        };
        self.outbox.handed.insert(self.outbox.next_tx, handed);
        self.effects.push(Effect::ToReceiver(receiver.id, ReceiverCommand::Send(self.outbox.next_tx, frame)));
        Some(())
    }

    fn is_due(&self, job: &Job) -> bool {
        let to = job.frame.dst;
        // One at a time to each address, which also keeps the parts of a broadcast in order.
        // Two stations that ask each other must not wait for each other.
        let elsewhere = self.errands.jobs().filter(|_| job.offer.is_none());
        let taken = (self.outbox.handed.values().map(|handed| &handed.job).chain(elsewhere))
            .any(|other| other.frame.dst == to && (to.is_some() || other.priority == job.priority));
        let last_heard = || self.last_heard(to?);
        !taken
            && !self.outbox.paused.contains_key(&to)
            && match (job.persistence, job.last_failure) {
                (Persistence::Once, _) | (Persistence::UntilAcked, None) => true,
                (Persistence::WhenHeard, None) => self.is_in_range(to),
                (_, Some(failed)) if last_heard().is_some_and(|heard| heard > failed) => true,
                (Persistence::WhenHeard, Some(_)) => false,
                (Persistence::UntilAcked, Some(failed)) => {
                    self.now.since(failed) >= UNHEARD_BACKOFF * job.attempts.min(5)
                }
            }
    }

    pub(super) fn handle_outcome(&mut self, tx: TxId, outcome: TxOutcome) {
        let Some(handed) = self.outbox.handed.remove(&tx) else { return };
        let (now, to, wants_ack) = (self.now, handed.job.frame.dst, handed.job.frame.ack != AckMode::None);
        let elapsed = now.since(handed.since);
        match outcome {
            TxOutcome::Accepted => self.handle_acceptance(tx, handed),
            TxOutcome::Busy => {
                self.outbox.airtime.refund(now, handed.airtime * handed.job.tries());
                self.outbox.paused.insert(to, now + PAUSE_WHEN_BUSY);
                self.outbox.queue.insert(0, handed.job);
            }
            TxOutcome::Refused(reason) => {
                self.move_message(&handed.job, handed.job.given_up(NotSent::Other(reason)))
            }
            TxOutcome::Acked => {
                let unused = TRIES_AT.iter().filter(|at| **at > elapsed).count() as u32;
                self.outbox.airtime.refund(now, handed.airtime * unused);
                self.outbox.paused.insert(to, now + PAUSE_AFTER_ACK);
                self.move_message(&handed.job, Delivery::Acknowledged);
            }
            TxOutcome::NotAcked if !wants_ack => {
                self.move_message(&handed.job, handed.job.given_up(NotSent::RadioDidNotConfirm))
            }
            TxOutcome::NotAcked => self.fail_attempt(handed.job, self.day.home()),
        }
    }

    /// It went out from `station`, and no ACK came.
    pub(super) fn fail_attempt(&mut self, job: Job, station: StationId) {
        self.outbox.paused.insert(job.frame.dst, self.now + PAUSE_AFTER_NO_ACK);
        let job =
            Job { attempts: job.attempts + 1, last_failure: Some(self.now), failed_at: Some(station), ..job };
        if job.persistence == Persistence::Once {
            return self.move_message(&job, Delivery::NotAcknowledged);
        }
        self.move_message(&job, Delivery::Retrying);
        self.outbox.queue.push(job);
    }

    fn handle_acceptance(&mut self, tx: TxId, handed: Handed) {
        let receiver =
            self.receivers.get(handed.receiver).map(|receiver| receiver.name.to_string()).unwrap_or_default();
        self.record(Record::FrameSent { receiver, frame: handed.on_air.clone() });
        if handed.job.frame.ack == AckMode::None {
            self.beaconing.note_sent(&handed.job, self.now);
            self.move_message(&handed.job, Delivery::Broadcast);
        } else {
            self.move_message(&handed.job, Delivery::Handed);
            self.outbox.handed.insert(tx, handed);
        }
    }

    pub(super) fn move_message(&mut self, job: &Job, delivery: Delivery) {
        let Some(message) = job.message else { return };
        // A late report may have settled it while it was being tried again.
        let is_settled = self.day.mail().message(message).is_some_and(|it| it.delivery(Time::END).is_done());
        self.urgent = true;
        match job.offer {
            Some(offer) => _ = self.record(Record::Errand(Errand::Reported { offer, message, delivery })),
            None if is_settled => {}
            None => _ = self.record(Record::MessageMoved { message, delivery }),
        }
    }

    /// A module acknowledges by itself and does not say so. A bare chip reports its own airtime.
    pub(super) fn charge_ack(&mut self, receiver: ReceiverId, to: Address) {
        let is_module =
            |spec: &Option<_>| !matches!(spec, Some(crate::link::spec::ReceiverSpec::Chip { .. }));
        if let (Some(region), Ok((sender, own))) = (self.config.region, self.receivers.transmitter())
            && sender.id == receiver
            && (to == own || to == Address::NONE)
            && is_module(&sender.spec)
        {
            self.outbox
                .airtime
                .note_unasked(self.now, region.airtime(ACK_FRAME_BYTES, sender.coding_rate(self.now)));
        }
    }

    pub(super) fn outbox_status(&self) -> OutboxStatus {
        // An ACK for the first try is the best case, and three tries the worst.
        const TRIES_EXPECTED: f64 = 2.0;
        let rate = self
            .receivers
            .transmitter()
            .map_or(CodingRate::FourEighths, |(receiver, _)| receiver.coding_rate(self.now));
        let airtime = |job: &Job| {
            self.config.region.map_or(Duration::ZERO, |region| region.airtime(job.frame.len_on_air(), rate))
        };
        let cost: Duration = self
            .outbox
            .queue
            .iter()
            .map(|job| airtime(job).mul_f64(TRIES_EXPECTED.min(job.tries().into())))
            .sum();
        let queued = self.outbox.queue.len() + self.outbox.handed.len() + self.errands.jobs().count();
        let cost = cost / (self.carriers().count() as u32 + u32::from(self.can_send().is_ok())).max(1);
        let turns = Duration::from_secs(2) * queued.div_ceil(MAX_HANDED) as u32;
        OutboxStatus {
            queued,
            airtime_last_hour: self.outbox.airtime.used_last_hour(self.now),
            time_left: self.outbox.airtime.time_to_send(self.now, cost).max(turns),
        }
    }
}
