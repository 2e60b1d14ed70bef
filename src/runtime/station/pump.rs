//! The engine's thread: it feeds inputs in and carries effects out.

use std::path::PathBuf;
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

use anyhow::Context;
use crossbeam_channel::{Receiver, Sender};

use super::recorder::Recorder;
use super::threads::SourceThreads;
use super::{Message, Options, Recording, lock};
use crate::engine::{Command, Effect, Engine, Input, Snapshot};
use crate::field::Day;
use crate::journal::DayFolder;
use crate::link::port::{Clock, Health, SourceEvent};
use crate::link::radio::RadioSettings;
use crate::link::source;
use crate::model::{Event, Record, Time};
use crate::runtime::alerts::{Alerts, Audio};
use crate::runtime::{radio_address, today, wall_time};

const PUBLISH_INTERVAL: Duration = Duration::from_millis(100);
const HEARTBEAT: Duration = Duration::from_secs(1);
/// An operator's action shows once it is on the disk, unless the disk takes longer than this.
const CONFIRM_WITHIN: Duration = Duration::from_secs(1);
/// Bounds how long a flood can keep the timers from running.
const MAX_BATCH: usize = 2000;
/// Less than this is drift, or a time server's nudge.
const CLOCK_STEP_MS: u64 = 5000;

/// The time of a station whose sources are all replays.
struct ReplayTime {
    speed: f64,
    last_line: Option<(Time, Instant)>,
}

pub(super) struct Pump {
    engine: Engine,
    clock: Clock,
    replay: Option<ReplayTime>,
    sources: SourceThreads,
    data_dir: Option<PathBuf>,
    recorder: Option<Recorder>,
    alerts: Option<Alerts>,
    raised: Option<Sender<(String, String)>>,
    published: Arc<Mutex<Arc<Snapshot>>>,
    announce: Sender<()>,
    last_published: Instant,
    has_news: bool,
    is_due: bool,
    /// The last event of an operator's action that is not yet stored, and since when.
    unconfirmed: Option<(i64, Instant)>,
    awake: bool,
    /// This run's events since a merge began.
    kept_for_import: Option<Vec<Event>>,
}

impl Pump {
    pub fn new(
        options: Options,
        inbox: Sender<Message>,
        clock: Clock,
        announce: Sender<()>,
        audio: Arc<Mutex<Audio>>,
        journal: Arc<Mutex<Option<PathBuf>>>,
    ) -> std::io::Result<Self> {
        let replay = options.replay_speed().map(|speed| ReplayTime { speed, last_line: None });
        let (run, config) = (fastrand::i64(..), options.settings.engine_config());
        let (region, start) = (config.region, replay.as_ref().map_or(options.now, |_| Time::default()));
        let mut engine = Engine::new(options.day, config, run, start);
        if replay.is_some() {
            engine = engine.on_replay_time();
        }
        options.ground.into_iter().for_each(|ground| engine.set_ground(ground));
        if let Recording::Off(warning) = &options.recording {
            engine.apply(Input::Recording(warning.clone()), start);
        }
        let recorder = Recorder::start(options.recording, journal, inbox.clone(), options.stored)?;
        let mut sources = SourceThreads::new(inbox, clock.clone(), replay.is_some());
        if let mut radio @ Some(_) = options.demo {
            let id = engine.add_source(crate::runtime::demo::SOURCE_NAME, None);
            sources.start(id, region, move |port| radio.take().into_iter().for_each(|radio| radio.run(port)));
        }
        options
            .sources
            .into_iter()
            .for_each(|spec| engine.apply(Input::Command(Command::Connect(spec)), start));
        engine.tick(start);
        Ok(Self {
            published: Arc::new(Mutex::new(Arc::new(engine.snapshot()))),
            engine,
            clock,
            replay,
            sources,
            data_dir: options.data_dir,
            recorder,
            alerts: options.alerts.then(|| Alerts::start(audio)).transpose()?,
            raised: options.raised,
            announce,
            last_published: Instant::now(),
            has_news: true,
            is_due: false,
            unconfirmed: None,
            awake: false,
            kept_for_import: None,
        })
    }

    pub fn published(&self) -> Arc<Mutex<Arc<Snapshot>>> {
        self.published.clone()
    }

    pub fn run(mut self, messages: &Receiver<Message>) {
        let mut running = true;
        while running {
            self.carry_out_effects();
            let first = messages.recv_timeout(self.time_to_wait());
            for message in first.into_iter().chain(messages.try_iter().take(MAX_BATCH)) {
                running &= self.handle(message);
            }
            self.notice_clock_step();
            let urgent = self.engine.tick(self.now(messages.is_empty()));
            let alarmed = self.carry_out_effects();
            self.unconfirmed.take_if(|(_, since)| alarmed || since.elapsed() >= CONFIRM_WITHIN);
            self.is_due |= urgent;
            if self.unconfirmed.is_none()
                && (self.is_due || self.last_published.elapsed() >= self.publish_interval())
            {
                self.publish();
            }
        }
        self.sources.stop_all();
        messages.try_iter().take(messages.len()).for_each(|message| _ = self.handle(message));
        self.carry_out_effects();
    }

    fn publish_interval(&self) -> Duration {
        if self.has_news || self.replay.is_some() { PUBLISH_INTERVAL } else { HEARTBEAT }
    }

    fn time_to_wait(&self) -> Duration {
        let publish = self
            .unconfirmed
            .map_or(self.publish_interval().saturating_sub(self.last_published.elapsed()), |_| {
                PUBLISH_INTERVAL
            });
        if self.replay.is_some() {
            publish
        } else {
            publish.min(self.engine.next_deadline().since((self.clock)()))
        }
    }

    fn now(&self, caught_up: bool) -> Time {
        let Some(replay) = &self.replay else { return (self.clock)() };
        // Between two lines the capture's time runs on, but never far: a busy computer is no silence.
        const MOST_AHEAD: Duration = Duration::from_secs(30);
        let playing = caught_up && self.awake;
        let ahead = |since: Instant| {
            Duration::try_from_secs_f64(since.elapsed().as_secs_f64() * replay.speed).unwrap_or(MOST_AHEAD)
        };
        let limit = if replay.speed <= 10.0 { Duration::MAX } else { MOST_AHEAD };
        replay.last_line.map_or(
            Time::default(),
            |(time, since)| if playing { time + ahead(since).min(limit) } else { time },
        )
    }

    /// False means stop.
    fn handle(&mut self, message: Message) -> bool {
        self.has_news = true;
        match message {
            Message::Input(_, Input::Source(_, SourceEvent::OwnAddress(address))) => {
                // If this fails, the next start draws another address; a full disk has an alarm of its own.
                let _ = self.data_dir.as_deref().map(|data_dir| radio_address::save(data_dir, address));
            }
            Message::Input(time, input) => {
                if let (Some(replay), Input::Source(_, SourceEvent::Line { .. })) = (&mut self.replay, &input)
                {
                    replay.last_line = Some((time, Instant::now()));
                }
                let (is_command, before) = (matches!(input, Input::Command(_)), self.engine.next_id());
                self.engine.apply(input, time);
                let last_seq = self.engine.next_id().seq - 1;
                if is_command && last_seq >= before.seq && self.recorder.is_some() && self.replay.is_none() {
                    self.unconfirmed =
                        Some((last_seq, self.unconfirmed.map_or_else(Instant::now, |(_, since)| since)));
                }
            }
            Message::Stored(id) => {
                _ = self.unconfirmed.take_if(|(seq, _)| id.run == self.engine.next_id().run && id.seq >= *seq)
            }
            Message::BeginImport(reply) => {
                self.carry_out_effects();
                let path = self.recorder.as_ref().and_then(Recorder::path);
                self.kept_for_import = path.as_ref().map(|_| Vec::new());
                let _ = reply.send(path.map(|path| (path, self.engine.next_id())));
            }
            Message::EndImport(merged) => {
                self.carry_out_effects();
                if let (Some(kept), Some((mut day, last_seq))) = (self.kept_for_import.take(), merged) {
                    kept.iter()
                        .filter(|event| event.id.seq > last_seq)
                        .for_each(|event| _ = day.apply(event));
                    self.engine.replace_day(*day);
                }
            }
            Message::NextDay { keep_pilots, reply } => _ = reply.send(self.begin_next_day(keep_pilots)),
            Message::Stop => return false,
        }
        true
    }

    /// Frames wait in the inbox meanwhile, so each lands in one of the two days.
    fn begin_next_day(&mut self, keep_pilots: bool) -> anyhow::Result<()> {
        const UNSAVED: &str = "This day is not being saved, so no new one can follow it";
        anyhow::ensure!(self.kept_for_import.is_none(), "Wait until the merge has finished");
        let data_dir = self.data_dir.clone().context(UNSAVED)?;
        self.carry_out_effects();
        let recorder = self.recorder.as_mut().context(UNSAVED)?;
        recorder.flush()?;
        let old = recorder.path().context(UNSAVED)?;
        let carried = today::carried_over(self.engine.day(), &old, 0, (self.clock)(), keep_pilots)?;
        let mut day = Day::with_key(self.engine.config().key.as_deref());
        carried.iter().for_each(|event| _ = day.apply(event));
        anyhow::ensure!(
            day.holds_calls_of(self.engine.day()),
            "An open call for help is missing from this day's file, so it cannot be carried over. Close it first"
        );
        self.engine.end_day();
        self.carry_out_effects();
        let path = DayFolder::in_data_dir(&data_dir).unused_path(&today::local_date(wall_time()));
        self.recorder.as_mut().context(UNSAVED)?.move_to(path, &carried)?;
        self.engine.begin_day(day);
        self.notice_clock_step();
        self.engine.tick((self.clock)());
        self.publish();
        Ok(())
    }

    fn notice_clock_step(&mut self) {
        let now = (self.clock)();
        let offset_ms = wall_time().0 - now.0;
        if self.replay.is_none() && offset_ms.abs_diff(self.engine.day().clock_offset_ms) > CLOCK_STEP_MS {
            self.engine.apply(Input::Command(Command::Record(Record::ClockStep { offset_ms })), now);
        }
    }

    /// True if an alarm was announced.
    fn carry_out_effects(&mut self) -> bool {
        let (mut events, mut alarmed) = (Vec::new(), false);
        for effect in self.engine.take_effects() {
            match effect {
                Effect::Store(event) => events.push(event),
                Effect::StartSource(id, spec, region) => {
                    let address = self.data_dir.as_deref().and_then(radio_address::load);
                    let radio = RadioSettings { address, ..self.engine.config().radio.clone() };
                    self.sources.start(id, region, move |port| source::run(&spec, &radio, port))
                }
                Effect::ToSource(id, command) => self.sources.send(id, command),
                Effect::Sound(sound) => self.alerts.iter().for_each(|alerts| alerts.sound(sound)),
                Effect::Notify(title, text) => {
                    alarmed = true;
                    self.alerts.iter().for_each(|alerts| alerts.notify(title.clone(), text.clone()));
                    let _ = self.raised.as_ref().map(|raised| raised.send((title, text)));
                }
            }
        }

        self.kept_for_import.iter_mut().for_each(|kept| kept.extend_from_slice(&events));
        if let Some(recorder) = &self.recorder {
            recorder.append(events);
        }
        alarmed
    }

    fn publish(&mut self) {
        let snapshot = Arc::new(self.engine.snapshot());
        let awake = snapshot.sources.iter().any(|source| source.status.health != Health::Finished);
        if std::mem::replace(&mut self.awake, awake) != awake {
            self.alerts.iter().for_each(|alerts| alerts.keep_awake(awake));
        }
        // The old one is freed outside the lock.
        let _old = std::mem::replace(&mut *lock(&self.published), snapshot);
        let _ = self.announce.try_send(());
        (self.last_published, self.has_news, self.is_due) = (Instant::now(), false, false);
    }
}
