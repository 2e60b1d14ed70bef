//! Messages, roll calls and single frames: from an operator's wish to jobs in the outbox.

use std::collections::BTreeSet;
use std::time::Duration;

use super::outbox::{Job, Persistence, Priority};
use super::{Engine, compose};
use crate::fanet::{AckMode, Address, Message, Payload};
use crate::field::{Activity, Outgoing};
use crate::link::dialect::module::MAX_PAYLOAD_BYTES;
use crate::model::{Delivery, EventId, Record, Time};

/// After this, an order such as "land now" may no longer be meant.
const QUEUED_AT_MOST: Duration = Duration::from_secs(10 * 60);
const ROLL_CALL_LASTS: Duration = Duration::from_secs(2 * 3600);
const SIGNATURE_BYTES: usize = 4;

impl Engine {
    /// Why nothing can be sent now, as a sentence.
    pub(super) fn can_send(&self) -> Result<Address, String> {
        let (_, address) = self.sources.transmitter()?;
        self.config.region.map(|_| address).ok_or_else(|| "Choose a region before sending".to_owned())
    }

    pub(super) fn send_message(
        &mut self,
        to: Option<Address>,
        text: &str,
        wait: Option<Duration>,
    ) -> Result<(), String> {
        to.map(compose::check_addressee).transpose()?;
        let parts = compose::parts(text)?;
        self.can_send()?;
        let wait = wait.filter(|_| to.is_some());
        let persistence = wait.map_or(Persistence::Once, |_| Persistence::WhenHeard);
        for text in parts {
            self.queue_message(to, text, None, persistence, self.now + wait.unwrap_or(QUEUED_AT_MOST))?;
        }
        Ok(())
    }

    pub(super) fn start_roll_call(&mut self, text: &str, pilots: &[Address]) -> Result<(), String> {
        let Ok([text]) = <[String; 1]>::try_from(compose::parts(text)?) else {
            return Err(format!(
                "A roll call must fit in one message of {} bytes. Shorten it",
                Message::SAFE_TEXT_BYTES
            ));
        };
        pilots.iter().copied().try_for_each(compose::check_addressee)?;
        if pilots.is_empty() {
            return Err("Choose at least one pilot for the roll call".to_owned());
        }
        self.can_send()?;
        // Two orders that contradict each other must not both be on their way.
        self.cancel_messages(|message| message.roll_call.is_some());
        let id = self.record(Record::RollCallStarted { text: text.clone() });
        self.queue_message(None, text.clone(), Some(id), Persistence::Once, self.now + QUEUED_AT_MOST)?;
        let mut pilots = Vec::from_iter(BTreeSet::from_iter(pilots.iter().copied()));
        // The duty cycle makes the last one wait for minutes, so it must not be someone in the air.
        let is_down = |pilot: Address| {
            matches!(
                self.day.station(pilot).and_then(|station| station.activity(self.now)),
                Some(Activity::Ground(_))
            )
        };
        pilots.sort_by_key(|pilot| (!self.is_in_range(Some(*pilot)), is_down(*pilot)));
        for pilot in pilots {
            self.queue_message(
                Some(pilot),
                text.clone(),
                Some(id),
                Persistence::UntilAcked,
                self.now + ROLL_CALL_LASTS,
            )?;
        }
        Ok(())
    }

    pub(super) fn retry_message(&mut self, id: EventId) -> Result<(), String> {
        self.can_send()?;
        let failed = |message: &&Outgoing| {
            matches!(message.delivery(Time::END), Delivery::NotAcknowledged | Delivery::NotSent(_))
        };
        let Some(message) = self.day.mail.message(id).filter(failed) else { return Ok(()) };
        let mut job = message_job(id, message.to, &message.text, self.now + QUEUED_AT_MOST)?;
        if message.roll_call.is_some() && message.to.is_some() {
            (job.priority, job.persistence, job.expires) =
                (Priority::RollCall, Persistence::UntilAcked, self.now + ROLL_CALL_LASTS);
        }
        self.move_message(&job, Delivery::Queued);
        self.outbox.queue.push(job);
        Ok(())
    }

    /// A frame that the radio already has cannot be withdrawn; it is only not tried again.
    pub(super) fn cancel_messages(&mut self, chosen: impl Fn(&Outgoing) -> bool) {
        let ids: BTreeSet<EventId> = self
            .day
            .mail
            .outgoing(Time::END)
            .filter(|message| chosen(message))
            .map(|message| message.id)
            .collect();
        let is_chosen = |job: &Job| job.message.is_some_and(|id| ids.contains(&id));
        for flight in self.outbox.flights.values_mut().filter(|flight| is_chosen(&flight.job)) {
            flight.job.persistence = Persistence::Once;
            flight.job.expires = self.now;
        }
        for job in self.outbox.queue.extract_if(.., |job| is_chosen(job)).collect::<Vec<_>>() {
            self.move_message(&job, job.given_up("it was cancelled"));
        }
    }

    pub(super) fn send_frame(&mut self, to: Option<Address>, content: &Payload) -> Result<(), String> {
        to.map(compose::check_addressee).transpose()?;
        self.can_send()?;
        let job = Job::new(to, content, Priority::Message, self.now + QUEUED_AT_MOST)?;
        let room = MAX_PAYLOAD_BYTES - self.config.key.as_ref().map_or(0, |_| SIGNATURE_BYTES);
        if job.frame.payload.len() > room {
            return Err(format!("This takes {} bytes, and a frame holds {room}", job.frame.payload.len()));
        }
        self.outbox.queue.push(job);
        Ok(())
    }

    /// Nothing is sent twice or by accident: what a crash interrupted is left to the operator.
    pub(super) fn abandon_pending_messages(&mut self, why: &str) {
        let pending =
            self.day.mail.outgoing(Time::END).filter(|message| message.delivery(Time::END).is_pending());
        for (message, to) in pending.map(|message| (message.id, message.to)).collect::<Vec<_>>() {
            let delivery = to.map_or(Delivery::NotSent(why.to_owned()), |_| Delivery::NotAcknowledged);
            self.record(Record::MessageMoved { message, delivery });
        }
    }

    fn queue_message(
        &mut self,
        to: Option<Address>,
        text: String,
        roll_call: Option<EventId>,
        persistence: Persistence,
        expires: Time,
    ) -> Result<(), String> {
        let id = self.record(Record::MessageQueued { to, text: text.clone(), roll_call });
        let mut job = message_job(id, to, &text, expires)?;
        job.persistence = persistence;
        if roll_call.is_some() && to.is_some() {
            job.priority = Priority::RollCall;
        }
        if persistence == Persistence::WhenHeard && !self.is_in_range(to) {
            self.move_message(&job, Delivery::Waiting);
        }
        self.outbox.queue.push(job);
        Ok(())
    }
}

fn message_job(id: EventId, to: Option<Address>, text: &str, expires: Time) -> Result<Job, String> {
    let priority = to.map_or(Priority::Broadcast, |_| Priority::Message);
    let mut job = Job::new(to, &Payload::Message(Message::new(text)), priority, expires)?;
    job.message = Some(id);
    job.frame.ack = to.map_or(AckMode::None, |_| AckMode::ViaRelay);
    Ok(job)
}
