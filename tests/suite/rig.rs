//! A whole station on a simulated clock: engine, serial session, virtual module and the pilots'
//! devices, with no thread and no sleep.

use std::time::Duration;

use fanetscope::engine::{Command, Config, Effect, Engine, Input, Snapshot, Sound, SourceId};
use fanetscope::fanet::{
    Address, Aircraft, Frame, GroundState, GroundTracking, Payload, Position, Region, Tracking,
};
use fanetscope::field::Day;
use fanetscope::link::port::{SourceCommand, SourceEvent};
use fanetscope::link::session::{Output, Session};
use fanetscope::model::{AlarmKind, Event, Time};
use fanetscope::sim::air::Air;

/// 2026-07-04T10:00:00Z
pub const START: Time = Time(1_783_159_200_000);
pub const HOME: Position = Position { lat: 45.8, lon: 6.2 };
const STEP: Duration = Duration::from_millis(100);

pub fn pilot(number: u16) -> Address {
    Address::new(0x11, 0x1000 + number)
}

pub fn in_europe() -> Config {
    Config { region: Some(Region::Eu868), ..Config::default() }
}

pub fn flying(position: Position) -> Payload {
    Payload::Tracking(Tracking {
        position,
        alt_m: 2000,
        aircraft: Aircraft::Paraglider,
        speed_kmh: 30.0,
        ..Tracking::default()
    })
}

pub fn on_ground(state: GroundState) -> Payload {
    Payload::Ground(GroundTracking { position: HOME, state, online: true })
}

pub struct Rig {
    pub now: Time,
    pub engine: Engine,
    pub air: Air,
    pub source: SourceId,
    /// All that was journalled, sounded, announced and written to the module.
    pub events: Vec<Event>,
    pub sounds: Vec<(Time, Sound)>,
    pub notifications: Vec<String>,
    pub written: Vec<String>,
    session: Session,
    config: Config,
}

impl Rig {
    /// The module has started up.
    pub fn new(config: Config) -> Self {
        Self::resume(Vec::new(), config, START)
    }

    /// As after a crash: only the journal is left.
    pub fn restart(self, after: Duration) -> Self {
        Self::resume(self.events, self.config, self.now + after)
    }

    fn resume(events: Vec<Event>, config: Config, now: Time) -> Self {
        let mut engine = Engine::new(Day::from_events(&events), config.clone(), now.0, now);
        let mut rig = Self {
            now,
            source: engine.add_source("module", None),
            engine,
            air: Air::new(now, 5),
            events,
            sounds: Vec::new(),
            notifications: Vec::new(),
            written: Vec::new(),
            session: Session::new(true, config.region, now),
            config,
        };
        rig.run_for(3);
        rig
    }

    pub fn command(&mut self, command: Command) {
        self.input(Input::Command(command));
    }

    pub fn input(&mut self, input: Input) {
        self.engine.apply(input, self.now);
        self.step();
    }

    /// A device transmits, and the station has time to hear it.
    pub fn hear(&mut self, from: Address, content: &Payload) {
        self.air.device_sends(Frame::broadcast(from, content).unwrap(), self.now);
        self.step();
    }

    /// A line as if the module had printed it.
    pub fn module_prints(&mut self, line: &str) {
        self.session.handle_bytes(format!("{line}\n").as_bytes(), self.now);
        self.step();
    }

    pub fn run_for(&mut self, seconds: u64) {
        (0..seconds * 10).for_each(|_| self.step());
    }

    pub fn step(&mut self) {
        self.now += STEP;
        self.air.advance(self.now);
        for (_, line) in self.air.take_lines() {
            self.session.handle_bytes(format!("{line}\n").as_bytes(), self.now);
        }
        self.poll_session();
        self.engine.tick(self.now);
        for effect in self.engine.take_effects() {
            match effect {
                Effect::Store(event) => self.events.push(event),
                Effect::Sound(sound) => self.sounds.push((self.now, sound)),
                Effect::Notify(title, _) => self.notifications.push(title),
                Effect::ToSource(_, SourceCommand::Send(id, frame)) => self.session.send(id, &frame),
                Effect::ToSource(_, SourceCommand::SetRegion(region)) => self.session.set_region(region),
                _ => {}
            }
        }
        self.poll_session();
    }

    fn poll_session(&mut self) {
        for output in self.session.poll(self.now) {
            match output {
                Output::Write(line) => {
                    self.air.host_line(&line, self.now);
                    self.written.push(line);
                }
                Output::Event(event) => self.source_event(event),
                Output::Reopen(fault) => panic!("the session gave up: {fault:?}"),
            }
        }
    }

    pub fn source_event(&mut self, event: SourceEvent) {
        self.engine.apply(Input::Source(self.source, event), self.now);
    }

    pub fn snapshot(&self) -> Snapshot {
        self.engine.snapshot()
    }

    /// The alarms that stand, the most urgent first.
    pub fn alarms(&self) -> Vec<(AlarmKind, Option<Address>)> {
        let snapshot = self.snapshot();
        snapshot
            .alarms
            .iter()
            .filter(|listed| !listed.cleared)
            .map(|listed| (listed.alarm.key.kind, listed.alarm.key.address))
            .collect()
    }
}
