//! The fold of a day's events.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use super::airspace::Airspace;
use super::competition::Competition;
use super::landmarks::{Broadcasts, Landmarks};
use super::listening::Listening;
use super::station::located;
use super::{HardwareInfo, HeardThermal, Incoming, Mail, Station, Verdict};
use crate::fanet::{Address, LegacyHardware, Payload};
use crate::link::dialect::{Decoder, Fidelity, Heard, Line};
use crate::model::{AlarmKey, AlarmKind, Beacon, Body, Event, EventId, Log, Reception, Record, Signal, Time};

/// Beyond this the stations that were heard least are forgotten; the journal still has them.
const MAX_STATIONS: usize = 20_000;
const MAX_ALARMED: usize = 5000;
const MAX_MESSAGES: usize = 20_000;
const MAX_THERMAL_REPORTS: usize = 200_000;

/// What an event brought, for those who act on it.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct News {
    /// The sender of a well-formed frame.
    pub from: Option<Address>,
    /// Its addressee.
    pub to: Option<Address>,
    pub new_call: bool,
    /// A message or a request for a ride.
    pub notice: bool,
}

#[derive(Debug, Clone, Default, PartialEq)]
pub(super) struct Handling {
    pub acknowledged: Log<Time>,
    pub aside_until: Log<(Time, Time)>,
}

#[derive(Debug, Clone, Default, PartialEq)]
struct Receiver {
    decoder: Decoder,
    address: Option<Address>,
}

/// A clone shares nearly everything, so a snapshot is cheap.
#[derive(Clone, Default)]
pub struct Day {
    pub(super) stations: BTreeMap<Address, Arc<Station>>,
    /// Every well-formed frame, copies included.
    pub frames: Log<Time>,
    pub mail: Mail,
    pub competition: Competition,
    pub airspace: Airspace,
    pub landmarks: Landmarks,
    /// The landmarks that this station sends.
    pub broadcasts: Broadcasts,
    /// What this station says about itself.
    pub own_beacon: Log<(Time, Option<Beacon>)>,
    /// Alarms, operator actions and sources, for timelines and reports.
    pub diary: Log<(Time, Arc<Record>)>,
    /// Add it to the day's times to get those of the computer's clock.
    pub clock_offset_ms: i64,
    /// Stations forgotten to keep memory bounded.
    pub evicted: usize,
    pub(super) thermals: Log<HeardThermal>,
    pub(super) listening: Listening,
    pub(super) handling: Arc<BTreeMap<AlarmKey, Handling>>,
    span: Option<(Time, Time)>,
    receivers: BTreeMap<Arc<str>, Receiver>,
    evict_above: usize,
    /// The first few thousand cautions that stand. Calls for help are in their stations.
    alarmed: Arc<BTreeSet<(Address, AlarmKind)>>,
    key: Option<Arc<[u8]>>,
}

impl Day {
    pub fn from_events<'a>(events: impl IntoIterator<Item = &'a Event>) -> Self {
        let mut day = Self::default();
        for event in events {
            day.apply(event);
        }
        day
    }

    /// An empty day whose frames are checked against a shared key.
    pub fn with_key(key: Option<&str>) -> Self {
        let mut day = Self::default();
        day.set_key(key);
        day
    }

    /// The shared key that frames are checked against from now on.
    pub fn set_key(&mut self, key: Option<&str>) {
        self.key = key.map(|key| key.as_bytes().into());
    }

    /// The times of the first and the last event.
    pub fn span(&self) -> Option<(Time, Time)> {
        self.span
    }

    pub fn station(&self, address: Address) -> Option<&Station> {
        self.stations.get(&address).map(|station| &**station)
    }

    /// Those heard by this time, in order of address.
    pub fn stations(&self, at: Time) -> impl Iterator<Item = &Station> {
        self.stations
            .values()
            .map(|station| &**station)
            .filter(move |station| station.heard.get(0).is_some_and(|first| *first <= at))
    }

    /// What to call a station on screen: its listed pilot, or its own name, or else its address.
    pub fn label(&self, address: Address, at: Time) -> Cow<'_, str> {
        if let Some(pilot) = self.competition.list().holder_at(address, at) {
            return pilot.label().into();
        }
        if let Some(vehicle) = self.competition.vehicle_with(address) {
            return vehicle.name.as_str().into();
        }
        self.station(address)
            .and_then(|station| station.name(at))
            .map_or_else(|| address.to_string().into(), Cow::from)
    }

    /// What this station says about itself at the day's end.
    pub fn beacon(&self) -> Option<Beacon> {
        self.own_beacon.last()?.1
    }

    pub fn is_deaf(&self, at: Time) -> bool {
        self.listening.deaf_at(at).is_some()
    }

    /// Whether the address is one of this station's own radios.
    pub fn is_own(&self, address: Address) -> bool {
        self.receivers.values().any(|receiver| receiver.address == Some(address))
    }

    pub fn apply(&mut self, event: &Event) -> News {
        let (first, last) = self.span.unwrap_or((event.time, event.time));
        self.span = Some((first.min(event.time), last.max(event.time)));
        match &event.body {
            Body::Heard(reception) => return self.receive(event.time, reception).unwrap_or_default(),
            Body::Record(record) => self.note(
                event.time.max(self.diary.last().map_or(event.time, |last| last.0)),
                event.id,
                record,
            ),
            Body::Unknown(_) => {}
        }
        News::default()
    }

    fn receive(&mut self, time: Time, reception: &Reception) -> Option<News> {
        if !self.receivers.contains_key(&reception.receiver) {
            self.receivers.insert(reception.receiver.clone(), Receiver::default());
        }
        let receiver = self.receivers.get_mut(&reception.receiver)?;
        let Line::Frame(mut heard) = receiver.decoder.read(&reception.line) else { return None };
        let content = heard.frame.content().ok()?;
        if heard.frame.dst == Some(Address::NONE) {
            heard.frame.dst = receiver.address.or(heard.frame.dst);
        }
        // Two sources' threads can deliver a moment out of order.
        let time = time.max(self.frames.last().copied().unwrap_or(time));
        self.frames.push(time);
        self.listening.resume(time);
        if matches!(content, Payload::Unknown { .. }) {
            return None;
        }
        let signal = reception.signal.or(heard.rssi_dbm.map(|rssi_dbm| Signal { rssi_dbm, snr_db: None }));
        let news = self.hear(time, &heard, content, signal);
        if self.stations.len() > self.evict_above.max(MAX_STATIONS) {
            self.evict(time);
        }
        Some(news)
    }

    fn hear(&mut self, time: Time, heard: &Heard, content: Payload, signal: Option<Signal>) -> News {
        let frame = &heard.frame;
        let mut news = News { from: Some(frame.src), to: frame.dst, ..News::default() };
        let station = Arc::make_mut(
            self.stations.entry(frame.src).or_insert_with(|| Arc::new(Station::new(frame.src))),
        );
        if let Some(name) = &heard.name {
            station.hear_name(time, name);
        }
        if heard.fidelity != Fidelity::SecondHand {
            station.last_first_hand = Some(time);
        } else if !station.learns_from_hearsay(time, &content) {
            return news;
        }
        if station.is_copy(time, frame) {
            return news;
        }
        station.heard.push(time);
        let verdict = Verdict::of(frame, self.key.as_deref());
        station.verdicts.set(time, verdict);
        if let Some(signal) = signal {
            station.signals.push((time, signal));
        }
        let rssi_dbm = signal.map(|signal| signal.rssi_dbm);
        match content {
            Payload::Tracking(tracking) => station.hear_tracking(time, &tracking, rssi_dbm),
            Payload::Ground(ground) => {
                let reports = station.reports.len();
                news.new_call = station.hear_ground(time, &ground, rssi_dbm);
                news.notice =
                    ground.state == crate::fanet::GroundState::NEEDS_RIDE && station.reports.len() > reports;
            }
            Payload::Name(name) => station.hear_name(time, &name),
            Payload::Service(service) => station.weather.push((time, service)),
            Payload::RemoteConfig(config) => station.remote_config.push((time, config)),
            Payload::LegacyHardware(LegacyHardware::Info { device, uptime_min }) => {
                station.hear_hardware(
                    time,
                    HardwareInfo { device: Some(device), uptime_min, ..HardwareInfo::default() },
                );
            }
            Payload::Hardware(info) => {
                let uptime_min = info.uptime_min.map(f64::from);
                station.hear_hardware(
                    time,
                    HardwareInfo { device: info.device, icao: info.icao, uptime_min, hears: info.signal },
                );
            }
            Payload::Message(message) => {
                self.mail.incoming.push(Incoming {
                    time,
                    src: frame.src,
                    dst: frame.dst,
                    text: message.text.into(),
                    verdict,
                });
                self.mail.incoming.keep_newest(MAX_MESSAGES);
                news.notice = true;
            }
            Payload::Landmark(landmark) => self.landmarks.hear(time, frame.src, &landmark, &frame.payload),
            Payload::Thermal(thermal) => {
                if let Some(position) = located(thermal.position) {
                    self.thermals.push(HeardThermal { time, src: frame.src, position, thermal });
                    self.thermals.keep_newest(MAX_THERMAL_REPORTS);
                }
            }
            _ => {}
        }
        news
    }

    fn note(&mut self, time: Time, id: EventId, record: &Record) {
        self.diary.push((time, Arc::new(record.clone())));
        self.mail.apply(time, id, record);
        match record {
            Record::SourceUp { source, address } => {
                self.receivers.entry(source.as_str().into()).or_default().address = *address
            }
            Record::Deaf { for_ms, cause } => {
                // Another laptop's frames, merged in, show that the day was being heard.
                let since = time.plus_ms(for_ms.saturating_neg());
                self.listening.go_deaf(
                    self.frames.last().map_or(since, |frame| since.max(*frame)),
                    time,
                    *cause,
                );
            }
            Record::Competition(change) => self.competition.apply(time, change),
            Record::Listening => self.listening.resume(time),
            Record::ClockStep { offset_ms } => self.clock_offset_ms = *offset_ms,
            Record::AlarmRaised { alarm: AlarmKey { kind, address: Some(address) }, .. }
                if !kind.is_call() && self.alarmed.len() < MAX_ALARMED =>
            {
                Arc::make_mut(&mut self.alarmed).insert((*address, *kind));
            }
            Record::AlarmCleared { alarm: AlarmKey { kind, address: Some(address) } } => {
                Arc::make_mut(&mut self.alarmed).remove(&(*address, *kind));
            }
            Record::AlarmAcknowledged { alarm } => self.handling_of(*alarm).acknowledged.push(time),
            Record::AlarmPutAside { alarm, minutes } => {
                let until = minutes.map_or(Time::END, |minutes| time.plus_ms(i64::from(minutes) * 60_000));
                self.handling_of(*alarm).aside_until.push((time, until));
            }
            Record::AlarmClosed { alarm, evidence_ms, while_repeating, note } => {
                if let Some(station) = alarm.address.and_then(|address| self.stations.get_mut(&address)) {
                    let evidence = time.plus_ms(evidence_ms.saturating_neg());
                    Arc::make_mut(station).calls.close(time, alarm.kind, evidence, *while_repeating, note);
                }
            }
            Record::Airspace(change) => self.airspace.apply(time, change),
            Record::Broadcast(change) => self.broadcasts.apply(time, id, change),
            Record::FrameSent { frame, .. } => _ = self.note_sent_landmark(time, frame),
            Record::OwnBeacon { beacon } => self.own_beacon.push((time, *beacon)),
            _ => {}
        }
    }

    fn handling_of(&mut self, alarm: AlarmKey) -> &mut Handling {
        Arc::make_mut(&mut self.handling).entry(alarm).or_default()
    }

    /// Whether a flood of made-up addresses must leave this station alone.
    fn is_pinned(&self, station: &Station) -> bool {
        let has_caution = [AlarmKind::Silent, AlarmKind::Airspace]
            .iter()
            .any(|kind| self.alarmed.contains(&(station.address, *kind)));
        has_caution || station.calls.any_open() || self.competition.knows(station.address)
    }

    /// Made-up addresses are heard once or twice, and real stations all day.
    fn evict(&mut self, at: Time) {
        let unpinned = self.stations.values().filter(|station| !self.is_pinned(station));
        let mut candidates: Vec<_> =
            unpinned.map(|station| (station.heard.len(), station.last_heard(at), station.address)).collect();
        candidates.sort_unstable();
        for (.., address) in &candidates[..candidates.len().saturating_sub(MAX_STATIONS * 3 / 4)] {
            self.stations.remove(address);
            self.evicted += 1;
        }
        self.evict_above = self.stations.len() + MAX_STATIONS / 4;
    }
}
