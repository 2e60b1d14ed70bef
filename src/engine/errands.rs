//! Sending through another station, on both sides. [`Errand`] says why nothing goes out twice.
//!
//! Offers live only in memory, so a restart voids them. Every deadline is on the clock of the
//! station that keeps it.

use std::collections::BTreeMap;
use std::time::Duration;

use super::job::{Job, Priority};
use super::outbox::OUTCOME_TIMEOUT;
use super::{Engine, compose};
use crate::fanet::{Address, Message};
use crate::model::team::Errand;
use crate::model::{Delivery, Event, EventId, NotSent, Record, StationId, Steady, Time};

const ANSWER_WITHIN: Duration = Duration::from_secs(6);
/// A station that gave no answer is not asked again for this long.
const PASSED_OVER_FOR: Duration = Duration::from_secs(20);
/// Long enough to wait for airtime, and short enough for an order to be still meant.
const LEAVES_WITHIN: Duration = Duration::from_secs(30);
/// A grant that comes this late is still told that nothing was sent.
const OFFER_KEPT_FOR: Duration = Duration::from_secs(120);
const MAX_OFFERS: usize = 500;

/// A job of this station's that another has been asked to send.
#[derive(Debug)]
struct Asking {
    job: Job,
    station: StationId,
    /// The ask, and after the grant the offer.
    awaits: EventId,
    is_granted: bool,
    is_withdrawn: bool,
    until: Steady,
}

#[derive(Debug, Default)]
pub(super) struct Errands {
    asking: Vec<Asking>,
    passed_over: BTreeMap<StationId, Steady>,
    /// What this station has offered to send, and when.
    offers: BTreeMap<EventId, (Steady, Job)>,
}

impl Errands {
    pub fn jobs(&self) -> impl Iterator<Item = &Job> {
        self.asking.iter().map(|asking| &asking.job)
    }

    pub fn load(&self, station: StationId) -> usize {
        self.asking.iter().filter(|asking| asking.station == station).count()
    }

    pub fn is_passed_over(&self, station: StationId) -> bool {
        self.passed_over.contains_key(&station)
    }

    fn find(&self, awaits: EventId, is_granted: bool) -> Option<usize> {
        self.asking.iter().position(|asking| (asking.awaits, asking.is_granted) == (awaits, is_granted))
    }
}

pub(super) fn among(events: &[Event]) -> Vec<(EventId, Errand)> {
    let errand = |event: &Event| match event.record()? {
        Record::Errand(errand) => Some((event.id, errand.clone())),
        _ => None,
    };
    events.iter().filter_map(errand).collect()
}

impl Engine {
    pub(super) fn ask(&mut self, station: StationId, job: Job) {
        let text = job.message.and_then(|id| self.day.mail().message(id)).map(|message| message.text.clone());
        let is_roll_call = job.priority == Priority::RollCall;
        let ask = Errand::Asked { station, to: job.frame.dst, text: text.unwrap_or_default(), is_roll_call };
        let (awaits, until) = (self.record(Record::Errand(ask)), self.now + ANSWER_WITHIN);
        self.errands.asking.push(Asking {
            job,
            station,
            awaits,
            is_granted: false,
            is_withdrawn: false,
            until,
        });
    }

    /// `id` is that of a teammate's record, which has just come for the first time.
    pub(super) fn take_errand(&mut self, id: EventId, errand: Errand) {
        match errand {
            Errand::Asked { station, to, text, is_roll_call } if station == self.day.home() => {
                self.offer(id, to, &text, is_roll_call)
            }
            Errand::Asked { .. } => {}
            Errand::Offered { ask } => self.grant(ask, id),
            Errand::Granted { offer, message, within_ms, .. } => {
                if let Some((offered, mut job)) = self.errands.offers.remove(&offer) {
                    job.expires = offered + LEAVES_WITHIN.min(Duration::from_millis(within_ms.into()));
                    (job.message, job.offer) = (Some(message), Some(offer));
                    self.outbox.queue.push(job);
                }
            }
            Errand::Withdrawn { offer } => {
                // If it has overtaken the grant, that finds the offer long expired.
                self.errands
                    .offers
                    .entry(offer)
                    .and_modify(|(offered, _)| *offered = *offered - LEAVES_WITHIN);
                for job in
                    self.outbox.queue.extract_if(.., |job| job.offer == Some(offer)).collect::<Vec<_>>()
                {
                    self.move_message(&job, Delivery::NotSent(NotSent::Cancelled));
                }
            }
            Errand::Reported { offer, message, delivery } => match self.errands.find(offer, true) {
                Some(index) => self.take_report(index, delivery),
                None => self.take_late_report(message, delivery),
            },
        }
    }

    fn offer(&mut self, ask: EventId, to: Option<Address>, text: &str, is_roll_call: bool) {
        let is_sound = (1..=Message::SAFE_TEXT_BYTES).contains(&text.len())
            && to.is_none_or(|to| compose::check_addressee(to).is_ok());
        let is_able =
            self.team.links.is_some() && self.can_send().is_ok() && self.errands.offers.len() < MAX_OFFERS;
        if let Some(mut job) = Job::message(to, text, self.now).ok().filter(|_| is_sound && is_able) {
            if is_roll_call {
                job.priority = Priority::RollCall;
            }
            let offer = self.record(Record::Errand(Errand::Offered { ask }));
            self.errands.offers.insert(offer, (self.now, job));
        }
    }

    fn grant(&mut self, ask: EventId, offer: EventId) {
        let now = self.now;
        let Some(asking) = self.errands.find(ask, false).map(|index| &mut self.errands.asking[index]) else {
            return;
        };
        let within = asking.job.expires.since(now).min(LEAVES_WITHIN);
        let Some(message) = asking.job.message.filter(|_| !within.is_zero()) else { return };
        (asking.awaits, asking.is_granted, asking.until) =
            (offer, true, now + within + OUTCOME_TIMEOUT + ANSWER_WITHIN);
        let grant =
            Errand::Granted { offer, message, station: asking.station, within_ms: within.as_millis() as u32 };
        self.record(Record::Errand(grant));
    }

    fn take_report(&mut self, index: usize, delivery: Delivery) {
        if delivery.is_pending() {
            let job = self.errands.asking[index].job.clone();
            return self.move_message(&job, Delivery::Handed);
        }
        let Asking { mut job, station, is_withdrawn, .. } = self.errands.asking.remove(index);
        match delivery {
            Delivery::NotAcknowledged => self.fail_attempt(job, station),
            Delivery::NotSent(NotSent::RadioNotFree | NotSent::Cancelled) if is_withdrawn => {
                self.move_message(&job, job.given_up(NotSent::Cancelled))
            }
            Delivery::NotSent(NotSent::RadioNotFree | NotSent::Cancelled) => {
                job.failed_at = Some(station);
                self.move_message(&job, if job.attempts > 0 { Delivery::Retrying } else { Delivery::Queued });
                self.outbox.queue.insert(0, job);
            }
            Delivery::NotSent(why) => self.move_message(&job, job.given_up(why)),
            done => self.move_message(&job, done),
        }
    }

    /// After a cut or a restart, word may still come that a message which was given up has arrived.
    fn take_late_report(&mut self, message: EventId, delivery: Delivery) {
        let known = self.day.mail().message(message).filter(|known| known.is_own);
        if delivery.is_done() && known.is_some_and(|known| !known.delivery(Time::END).is_done()) {
            self.cancel_messages(|known| known.id == message);
            self.record(Record::MessageMoved { message, delivery });
        }
    }

    /// What was not granted ends here. What was is called back, if it has not left yet.
    pub(super) fn withdraw_errands(&mut self, is_chosen: impl Fn(&Job) -> bool) {
        let ungranted =
            self.errands.asking.extract_if(.., |asking| !asking.is_granted && is_chosen(&asking.job));
        self.outbox.queue.extend(ungranted.map(|asking| asking.job));
        let mut offers = Vec::new();
        for asking in self.errands.asking.iter_mut().filter(|it| !it.is_withdrawn && is_chosen(&it.job)) {
            asking.is_withdrawn = true;
            asking.job.end_after_this_attempt(self.now);
            offers.push(asking.awaits);
        }
        offers.into_iter().for_each(|offer| _ = self.record(Record::Errand(Errand::Withdrawn { offer })));
    }

    pub(super) fn time_out_errands(&mut self) {
        let now = self.now;
        self.errands.passed_over.retain(|_, until| *until > now);
        self.errands.offers.retain(|_, (offered, _)| now.since(*offered) < OFFER_KEPT_FOR);
        for asking in self.errands.asking.extract_if(.., |asking| asking.until <= now).collect::<Vec<_>>() {
            self.errands.passed_over.insert(asking.station, now + PASSED_OVER_FOR);
            if asking.is_granted {
                // It may have gone out, so only an operator sends it again.
                self.move_message(&asking.job, Delivery::NotAcknowledged);
            } else {
                self.outbox.queue.insert(0, asking.job);
            }
        }
    }
}
