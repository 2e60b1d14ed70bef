//! A running station: the engine on its thread, with sources, journal and alerts around it.

mod importing;
mod pump;
mod recorder;
mod threads;

use std::path::PathBuf;
use std::sync::atomic::AtomicBool;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread::JoinHandle;
use std::time::Duration;

use crossbeam_channel::{Receiver, Sender};

use super::alerts::Audio;
use super::demo::{Demo, DemoRadio};
use super::today::{self, Lock, Today};
use super::{Settings, SteadyClock, wall_time};
use crate::engine::{Command, Input, Snapshot};
use crate::field::Day;
use crate::geo::Ground;
use crate::journal::DayFolder;
use crate::link::port::Clock;
use crate::link::spec::SourceSpec;
use crate::model::{Event, Time};

/// What the window needs of a station. Tests put a bare engine behind it.
pub trait Console {
    fn snapshot(&self) -> Arc<Snapshot>;
    /// Read from the clock, not from the snapshot, so that a frozen station shows.
    fn now(&self) -> Time;
    fn send(&self, command: Command);
    fn audio(&self) -> Audio;
    /// The file that the day is written to.
    fn journal(&self) -> Option<PathBuf>;
    /// Merges files into the day.
    fn import(&self, files: Vec<PathBuf>) -> StationJob;
    /// Ends the day and begins another, without a gap in reception.
    fn begin_next_day(&self, keep_pilots: bool) -> StationJob;
}

/// It blocks, so a window runs it on a thread. It takes a flag that cancels it, reports the share
/// done, and ends with a sentence.
pub type StationJob = Box<dyn FnOnce(&AtomicBool, &dyn Fn(f32)) -> anyhow::Result<String> + Send>;

pub enum Recording {
    /// The file, and events that the day holds already and the file does not.
    Day(PathBuf, Vec<Event>, Lock),
    /// Only frames are kept, in a day of their own named after the capture's date.
    Replay(DayFolder, Lock),
    /// With the reason, if the user should be warned.
    Off(Option<String>),
}

pub struct Options {
    pub day: Day,
    pub now: Time,
    pub recording: Recording,
    pub settings: Settings,
    /// Where the next day and a bare chip's address are kept.
    pub data_dir: Option<PathBuf>,
    pub sources: Vec<SourceSpec>,
    pub demo: Option<DemoRadio>,
    pub ground: Option<Arc<dyn Ground + Send + Sync>>,
    /// Sound, notifications and keeping the computer awake.
    pub alerts: bool,
    /// Gets the events once they are on the disk.
    pub stored: Option<Sender<Vec<Event>>>,
    /// Gets each alarm's title and text as it is raised.
    pub raised: Option<Sender<(String, String)>>,
}

impl Options {
    /// An empty day that is not recorded.
    pub fn unrecorded(settings: Settings, sources: Vec<SourceSpec>, warning: Option<String>) -> Self {
        let recording = Recording::Off(warning);
        Self {
            day: Day::default(),
            now: wall_time(),
            recording,
            settings,
            sources,
            data_dir: None,
            demo: None,
            ground: None,
            alerts: true,
            stored: None,
            raised: None,
        }
    }

    /// Carries on with today, unless every source is a replay. The notes are for the user.
    pub fn recorded(
        data_dir: &std::path::Path,
        settings: Settings,
        sources: Vec<SourceSpec>,
    ) -> Result<(Self, Vec<String>), today::Error> {
        let base = Self { data_dir: Some(data_dir.to_owned()), ..Self::unrecorded(settings, sources, None) };
        if base.replay_speed().is_some() {
            return Ok((
                Self {
                    recording: Recording::Replay(DayFolder::in_data_dir(data_dir), Lock::take(data_dir)?),
                    ..base
                },
                Vec::new(),
            ));
        }
        let Today { day, path, now, unwritten, notes, lock } =
            today::open(data_dir, base.settings.engine_config().key.as_deref(), base.now)?;
        let has_replay = base.sources.iter().any(|spec| matches!(spec, SourceSpec::Replay { .. }));
        let warning = has_replay.then(|| {
            "A replay runs beside a radio, so its frames are shown and recorded as if they were heard now"
                .to_owned()
        });
        Ok((
            Self { day, now, recording: Recording::Day(path, unwritten, lock), ..base },
            notes.into_iter().chain(warning).collect(),
        ))
    }

    pub fn demo(settings: Settings, demo: Demo, now: Time) -> Self {
        Self { day: demo.day, now, demo: Some(demo.radio), ..Self::unrecorded(settings, Vec::new(), None) }
    }

    /// Where every source is a replay, the station runs on the captures' own time.
    fn replay_speed(&self) -> Option<f64> {
        let speed = |spec: &SourceSpec| match spec {
            SourceSpec::Replay { speed, .. } => Some(*speed),
            _ => None,
        };
        self.sources.iter().map(speed).reduce(|a, b| Some(a?.min(b?)))?
    }
}

enum Message {
    Input(Time, Input),
    /// The newest record that is on the disk.
    Stored(crate::model::EventId),
    /// Start keeping events for a merge, and say into which file and from which event on.
    BeginImport(Sender<Option<(PathBuf, crate::model::EventId)>>),
    /// The merged day, which holds this run's events up to the given one; or `None` to give up.
    EndImport(Option<(Box<Day>, i64)>),
    NextDay {
        keep_pilots: bool,
        reply: Sender<anyhow::Result<()>>,
    },
    Stop,
}

pub struct Runtime {
    inbox: Sender<Message>,
    clock: Clock,
    published: Arc<Mutex<Arc<Snapshot>>>,
    news: Receiver<()>,
    audio: Arc<Mutex<Audio>>,
    journal: Arc<Mutex<Option<PathBuf>>>,
    on_replay_time: bool,
    thread: Option<JoinHandle<()>>,
}

impl Runtime {
    pub fn start(options: Options) -> std::io::Result<Self> {
        let (inbox, messages) = crossbeam_channel::unbounded();
        let (announce, news) = crossbeam_channel::bounded(1);
        let clock = SteadyClock::starting_at(options.now).shared();
        let journal = Arc::default();
        let (audio, on_replay_time) = (Arc::default(), options.replay_speed().is_some());
        let pump = pump::Pump::new(
            options,
            inbox.clone(),
            clock.clone(),
            announce,
            Arc::clone(&audio),
            Arc::clone(&journal),
        )?;
        let published = pump.published();
        let thread = std::thread::Builder::new().name("engine".into()).spawn(move || pump.run(&messages))?;
        Ok(Self { inbox, clock, published, news, audio, journal, on_replay_time, thread: Some(thread) })
    }

    /// Calls `wake` after each new snapshot, from a thread of its own: waking a window can block.
    pub fn on_news(&self, wake: impl Fn() + Send + 'static) -> std::io::Result<()> {
        let news = self.news.clone();
        std::thread::Builder::new()
            .name("waker".into())
            .spawn(move || news.iter().for_each(|()| wake()))
            .map(drop)
    }

    /// The next snapshot, or the present one if none comes in time.
    pub fn next_snapshot(&self, wait: Duration) -> Arc<Snapshot> {
        let _ = self.news.recv_timeout(wait);
        self.snapshot()
    }

    pub fn is_running(&self) -> bool {
        self.thread.as_ref().is_some_and(|thread| !thread.is_finished())
    }
}

impl Console for Runtime {
    fn snapshot(&self) -> Arc<Snapshot> {
        lock(&self.published).clone()
    }

    fn now(&self) -> Time {
        if self.on_replay_time { self.snapshot().now } else { (self.clock)() }
    }

    fn send(&self, command: Command) {
        let _ = self.inbox.send(Message::Input(self.now(), Input::Command(command)));
    }

    fn audio(&self) -> Audio {
        lock(&self.audio).clone()
    }

    fn journal(&self) -> Option<PathBuf> {
        lock(&self.journal).clone()
    }

    fn import(&self, files: Vec<PathBuf>) -> StationJob {
        let import = importing::Import {
            files,
            inbox: self.inbox.clone(),
            clock: self.clock.clone(),
            snapshot: self.snapshot(),
        };
        Box::new(move |cancel, progress| import.run(cancel, progress))
    }

    fn begin_next_day(&self, keep_pilots: bool) -> StationJob {
        let inbox = self.inbox.clone();
        Box::new(move |_, _| {
            let (reply, done) = crossbeam_channel::bounded(1);
            let _ = inbox.send(Message::NextDay { keep_pilots, reply });
            done.recv()?.map(|()| "A new day has begun".to_owned())
        })
    }
}

/// Waits until everything is on the disk.
impl Drop for Runtime {
    fn drop(&mut self) {
        let _ = self.inbox.send(Message::Stop);
        let _ = self.thread.take().map(JoinHandle::join);
    }
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
