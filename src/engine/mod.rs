//! The station's decisions, with time passed in: the day, its alarms, and what to transmit.
//!
//! Feed [`Engine::apply`], call [`Engine::tick`] after each batch of input and by
//! [`Engine::next_deadline`], and carry out [`Engine::take_effects`]. No I/O, clock or thread.

mod airtime;
mod alarm_board;
mod beacon;
mod broadcasting;
mod command;
pub mod compose;
mod next_day;
mod outbox;
mod sending;
mod snapshot;
mod sources;

pub use alarm_board::{Listed, Sound};
pub use command::{Command, Config};
pub use outbox::OutboxStatus;
pub use snapshot::Snapshot;
pub use sources::{Source, SourceId};

use std::sync::Arc;
use std::time::Duration;

use crate::fanet::Region;
use crate::field::{Alarm, Day};
use crate::geo::{Ground, LatLon, UnknownGround};
use crate::link::port::{SourceCommand, SourceEvent};
use crate::link::spec::SourceSpec;
use crate::model::{Body, DeafCause, Event, EventId, Log, Reception, Record, Time};
use alarm_board::AlarmBoard;
use beacon::Beaconing;
use outbox::Outbox;

const TICK: Duration = Duration::from_secs(1);
const SENDING_TICK: Duration = Duration::from_millis(100);
/// A tick this late means that the computer slept.
const SLEPT_AFTER: Duration = Duration::from_secs(30);
pub const INSPECTOR_LINES: usize = 5000;

#[derive(Debug)]
pub enum Input {
    Source(SourceId, SourceEvent),
    Command(Command),
    /// Why the journal cannot be written, or `None` once it can.
    Recording(Option<String>),
}

#[derive(Debug, Clone, PartialEq)]
pub enum Effect {
    Store(Event),
    StartSource(SourceId, SourceSpec, Option<Region>),
    ToSource(SourceId, SourceCommand),
    Sound(Sound),
    /// An alarm has been raised: a title and a text for a notification.
    Notify(String, String),
}

pub struct Engine {
    day: Day,
    config: Arc<Config>,
    ground: Arc<dyn Ground + Send + Sync>,
    now: Time,
    last_tick: Time,
    next_id: EventId,
    sources: sources::Sources,
    board: AlarmBoard,
    outbox: Outbox,
    beaconing: Beaconing,
    next_broadcasts: Time,
    gps: Option<(Time, LatLon)>,
    recording_problem: Option<(Time, String)>,
    recent: Log<(Time, Reception)>,
    refusal: Option<(u64, String)>,
    /// False where the clock is a replay's, which leaps.
    runs_in_real_time: bool,
    urgent: bool,
    effects: Vec<Effect>,
}

impl Engine {
    /// Carries on with a day. `run` must differ from that of every other engine.
    pub fn new(mut day: Day, config: Config, run: i64, now: Time) -> Self {
        day.set_key(config.key.as_deref());
        let stopped = day.span().map_or(now, |(_, last)| last);
        let mut engine = Self {
            board: AlarmBoard::default(),
            day,
            config: Arc::new(config),
            ground: Arc::new(UnknownGround),
            now,
            last_tick: now,
            next_id: EventId { run, seq: 0 },
            sources: sources::Sources::default(),
            outbox: Outbox::default(),
            beaconing: Beaconing::default(),
            next_broadcasts: now,
            gps: None,
            recording_problem: None,
            recent: Log::default(),
            refusal: None,
            runs_in_real_time: true,
            urgent: true,
            effects: Vec::new(),
        };
        if engine.day.span().is_some() {
            engine.record(Record::deaf(stopped, now, DeafCause::Stopped));
        }
        engine.abandon_pending_messages("the program was stopped");
        engine.resume_pauses();
        engine.resume_airtime();
        engine
    }

    /// For a clock that does not run in real time.
    pub fn on_replay_time(self) -> Self {
        Self { runs_in_real_time: false, ..self }
    }

    pub fn day(&self) -> &Day {
        &self.day
    }

    pub fn config(&self) -> &Config {
        &self.config
    }

    /// The id that the next event will get.
    pub fn next_id(&self) -> EventId {
        self.next_id
    }

    pub fn set_ground(&mut self, ground: Arc<dyn Ground + Send + Sync>) {
        self.ground = ground;
    }

    /// For a merge: swaps in a day that holds every event of this one, and more.
    pub fn replace_day(&mut self, mut day: Day) {
        day.set_key(self.config.key.as_deref());
        self.day = day;
        self.urgent = true;
    }

    pub fn apply(&mut self, input: Input, time: Time) {
        self.advance(time);
        match input {
            Input::Source(id, event) => self.handle_source_event(id, event, time),
            Input::Command(command) => {
                self.urgent = true;
                if let Err(why) = self.obey(command) {
                    self.refusal = Some((self.refusal.as_ref().map_or(0, |(count, _)| *count) + 1, why));
                }
            }
            Input::Recording(problem) => {
                let since = self.recording_problem.as_ref().map_or(self.now, |(since, _)| *since);
                self.urgent |= problem.is_some() != self.recording_problem.is_some();
                self.recording_problem = problem.map(|problem| (since, problem));
            }
        }
    }

    /// Runs the timers. True if the screen should be told at once.
    pub fn tick(&mut self, now: Time) -> bool {
        self.advance(now);
        if self.runs_in_real_time {
            self.notice_stuck_sources();
        }
        self.plan_beacons();
        self.plan_broadcasts();
        self.transmit();
        let urgent = std::mem::take(&mut self.urgent);
        let raised = (urgent || self.now >= self.board.next_review) && self.review_alarms();
        urgent || raised
    }

    pub fn next_deadline(&self) -> Time {
        self.board.next_review.min(self.now + if self.outbox.is_idle() { TICK } else { SENDING_TICK })
    }

    pub fn take_effects(&mut self) -> Vec<Effect> {
        std::mem::take(&mut self.effects)
    }

    fn advance(&mut self, now: Time) {
        self.now = self.now.max(now);
        let last = std::mem::replace(&mut self.last_tick, self.now);
        if self.runs_in_real_time && self.now.since(last) > SLEPT_AFTER && self.sources.any_listening() {
            self.record(Record::deaf(last, self.now, DeafCause::Slept));
            // The alarm is raised and cleared at once, and stays listed until it is seen.
            self.review_alarms();
            self.record(Record::Listening);
            self.urgent = true;
        }
    }

    fn hear(&mut self, source: SourceId, time: Time, reception: Reception) {
        self.recent.push((self.now, reception.clone()));
        self.recent.keep_newest(INSPECTOR_LINES);
        let (_, news) = self.store(time, Body::Heard(reception));
        self.urgent |= news.new_call;
        if news.notice && self.config.chime {
            self.effects.extend(self.board.chime(self.now));
        }
        if let Some(from) = news.from {
            self.sources.note_frame(source, from, self.now);
            news.to.into_iter().for_each(|to| self.charge_ack(source, to));
        }
    }

    /// Journals a decision, and folds it into the day.
    fn record(&mut self, record: Record) -> EventId {
        self.store(self.now, record.into()).0
    }

    fn store(&mut self, time: Time, body: Body) -> (EventId, crate::field::News) {
        let event = Event { clock: None, time, id: self.next_id, body };
        self.next_id.seq += 1;
        let stored = (event.id, self.day.apply(&event));
        self.effects.push(Effect::Store(event));
        stored
    }

    /// The day's alarms, and those that only a running station can know of.
    fn standing_alarms(&self) -> Vec<Alarm> {
        use crate::model::AlarmKey;
        let mut alarms = self.day.alarms(self.now, &self.config.watch, &*self.ground);
        // The newest fault speaks, so that an old one that is known cannot mask it.
        let is_newest = |(since, _): &(Time, String)| {
            alarms.iter().all(|alarm| alarm.key != AlarmKey::RECEIVER || alarm.raised <= *since)
        };
        if let Some((since, reason)) = self.sources.trouble().filter(is_newest) {
            alarms.retain(|alarm| alarm.key != AlarmKey::RECEIVER);
            alarms.push(self.day.alarm(AlarmKey::RECEIVER, since, self.now, reason));
        }
        if let Some((since, problem)) = &self.recording_problem {
            alarms.push(self.day.alarm(AlarmKey::RECORDING, *since, self.now, problem));
        }
        alarms
    }
}
