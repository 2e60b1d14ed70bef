//! What the engine knows of its radios.

use std::collections::BTreeMap;
use std::sync::Arc;
use std::time::Duration;

use super::{Effect, Engine};
use crate::fanet::{Address, CodingRate};
use crate::link::port::{Health, SourceCommand, SourceEvent, SourceStatus, Transmit};
use crate::link::spec::SourceSpec;
use crate::model::{DeafCause, Reception, Record, Time};

/// A radio forgets a neighbour after 250 s; a little less errs towards the longer airtime.
const NEIGHBOUR_FOR: Duration = Duration::from_secs(240);
/// Every device that works has started, or said something, by then.
const STARTS_WITHIN: Duration = Duration::from_secs(30);
const CROWD: usize = 8;

pub type SourceId = u32;

#[derive(Debug, Clone, PartialEq)]
pub struct Source {
    pub id: SourceId,
    /// `None` for the demo's.
    pub spec: Option<SourceSpec>,
    pub name: Arc<str>,
    pub status: SourceStatus,
    pub last_frame: Option<Time>,
    /// Since when and why it is not working. It stays while the source tries again.
    pub down: Option<(Time, String)>,
    /// When it was added, or its health last changed.
    changed: Time,
    /// The most recently heard, up to a crowd.
    neighbours: BTreeMap<Address, Time>,
}

impl Source {
    /// Its state, for the user.
    pub fn words(&self) -> String {
        match (&self.down, &self.status.health, &self.status.device) {
            (Some((_, reason)), ..) | (_, Health::Down(reason), _) => reason.clone(),
            (_, Health::Connecting, _) => "Waiting for the radio".to_owned(),
            (_, Health::Listening, Some(device)) => format!("Listening with {device}"),
            (_, Health::Listening, None) => "Listening".to_owned(),
            (_, Health::GpsOnly, _) => {
                "A GPS: it gives this station's position and hears no pilots".to_owned()
            }
            (_, Health::Finished, _) => "The replay has ended".to_owned(),
        }
    }

    /// What the day records of it while it listens.
    pub(super) fn up_record(&self) -> Option<Record> {
        let address = match self.status.transmit {
            Transmit::Ready(address) => Some(address).filter(|address| *address != Address::NONE),
            Transmit::No(_) => None,
        };
        (self.status.health == Health::Listening)
            .then(|| Record::SourceUp { source: self.name.to_string(), address })
    }

    /// The rate at which its radio transmits now.
    pub(super) fn coding_rate(&self, now: Time) -> CodingRate {
        let recent = self.neighbours.values().filter(|heard| now.since(**heard) < NEIGHBOUR_FOR);
        if recent.count() >= CROWD { CodingRate::FourFifths } else { CodingRate::FourEighths }
    }
}

#[derive(Debug, Default)]
pub(super) struct Sources {
    list: Vec<Source>,
    next_id: SourceId,
}

impl Sources {
    pub fn iter(&self) -> impl Iterator<Item = &Source> {
        self.list.iter()
    }

    pub fn get(&self, id: SourceId) -> Option<&Source> {
        self.iter().find(|source| source.id == id)
    }

    fn get_mut(&mut self, id: SourceId) -> Option<&mut Source> {
        self.list.iter_mut().find(|source| source.id == id)
    }

    pub fn any_listening(&self) -> bool {
        self.iter().any(|source| source.status.health == Health::Listening)
    }

    /// The source that went down last.
    pub fn trouble(&self) -> Option<(Time, String)> {
        self.iter().filter_map(|source| source.down.clone()).max()
    }

    /// The radio that sends, and its address; or why there is none.
    pub fn transmitter(&self) -> Result<(&Source, Address), String> {
        let mut reason = None;
        for source in self.iter() {
            match &source.status.transmit {
                Transmit::Ready(address) => return Ok((source, *address)),
                Transmit::No(why) => reason = reason.or(Some(why)),
            }
        }
        Err(reason.cloned().unwrap_or_else(|| "No radio is connected".to_owned()))
    }

    pub fn note_frame(&mut self, id: SourceId, from: Address, now: Time) {
        let Some(source) = self.get_mut(id) else { return };
        source.last_frame = Some(now);
        source.neighbours.insert(from, now);
        if source.neighbours.len() > CROWD
            && let Some((&oldest, _)) = source.neighbours.iter().min_by_key(|(_, heard)| **heard)
        {
            source.neighbours.remove(&oldest);
        }
    }
}

impl Engine {
    /// Registers a source whose thread the caller runs.
    pub fn add_source(&mut self, name: &str, spec: Option<SourceSpec>) -> SourceId {
        let id = self.sources.next_id;
        self.sources.next_id += 1;
        let status = SourceStatus::default();
        self.sources.list.push(Source {
            id,
            spec,
            name: name.into(),
            status,
            last_frame: None,
            down: None,
            changed: self.now,
            neighbours: BTreeMap::new(),
        });
        id
    }

    pub(super) fn connect(&mut self, spec: SourceSpec) {
        if self.sources.iter().all(|source| source.spec.as_ref() != Some(&spec)) {
            let id = self.add_source(&spec.to_string(), Some(spec.clone()));
            self.effects.push(Effect::StartSource(id, spec, self.config.region));
        }
    }

    pub(super) fn disconnect(&mut self, id: SourceId) {
        let Some(index) = self.sources.list.iter().position(|source| source.id == id) else { return };
        let source = self.sources.list.remove(index);
        self.effects.push(Effect::ToSource(id, SourceCommand::Stop));
        self.record(Record::SourceDown {
            source: source.name.to_string(),
            reason: "Disconnected by the operator".to_owned(),
        });
        if !self.sources.any_listening() {
            self.record(Record::deaf(self.now, self.now, DeafCause::Stopped));
        }
    }

    pub(super) fn handle_source_event(&mut self, id: SourceId, event: SourceEvent, time: Time) {
        match event {
            SourceEvent::Line { text, signal } => {
                // A source that was just disconnected may still deliver, and no frame is lost.
                let receiver =
                    self.sources.get(id).map_or_else(|| "disconnected".into(), |source| source.name.clone());
                self.hear(id, time, Reception { receiver, line: text, signal });
            }
            SourceEvent::Status(status) => self.update_status(id, status),
            SourceEvent::Tx(tx, outcome) => self.handle_outcome(tx, outcome),
            SourceEvent::Airtime(airtime) => self.outbox.airtime.note_unasked(self.now, airtime),
            SourceEvent::Gps(position) => self.gps = Some((self.now, position)),
            SourceEvent::OwnAddress(_) => {}
        }
    }

    /// A source that never gets past connecting is as deaf as one that says that it is down.
    pub(super) fn notice_stuck_sources(&mut self) {
        let is_stuck = |source: &&Source| {
            source.status.health == Health::Connecting
                && source.down.is_none()
                && self.now.since(source.changed) > STARTS_WITHIN
        };
        for id in self.sources.iter().filter(is_stuck).map(|source| source.id).collect::<Vec<_>>() {
            let advice = "The radio does not start, or nothing readable comes from it. Check its power, its cable and the baud rate";
            self.update_status(id, SourceStatus::new(Health::Down(advice.to_owned())));
        }
    }

    fn update_status(&mut self, id: SourceId, status: SourceStatus) {
        let (now, was_listening) = (self.now, self.sources.any_listening());
        let Some(source) = self.sources.get_mut(id) else { return };
        let (name, old) = (source.name.to_string(), std::mem::replace(&mut source.status, status.clone()));
        let changed = (&old.health, &old.transmit) != (&status.health, &status.transmit);
        if old.health != status.health {
            source.changed = now;
        }
        let record = match status.health {
            Health::Down(reason) => {
                source.neighbours.clear();
                let earlier = source.down.take();
                source.down = Some((earlier.as_ref().map_or(now, |(since, _)| *since), reason.clone()));
                earlier.is_none().then_some(Record::SourceDown { source: name, reason })
            }
            Health::Connecting => {
                source.neighbours.clear();
                None
            }
            Health::Listening | Health::GpsOnly | Health::Finished => {
                source.down = None;
                source.up_record().filter(|_| changed)
            }
        };
        self.urgent |= changed;
        let went_down = matches!(record, Some(Record::SourceDown { .. }));
        let ended = self.sources.iter().all(|source| source.status.health == Health::Finished);
        if let Some(record) = record {
            self.record(record);
        }
        match (was_listening, self.sources.any_listening()) {
            (false, true) if self.day.is_deaf(now) => self.record(Record::Listening),
            (_, false) if went_down => self.record(Record::deaf(now, now, DeafCause::RadioDown)),
            (true, false) if !ended => self.record(Record::deaf(now, now, DeafCause::Stopped)),
            _ => return,
        };
    }
}
