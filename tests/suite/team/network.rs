//! Whole stations on simulated clocks, each with the real exchange, on a network that cuts, delays,
//! repeats and reorders.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;
use std::time::Duration;

use fanetscope::engine::{Command, Input};
use fanetscope::field::{Day, Edit, Outgoing, View, merge};
use fanetscope::geo::UnknownGround;
use fanetscope::model::team::{Identity, Links, Member, TeamInput};
use fanetscope::model::{Author, Event, EventId, Pen, Record, Steady, Time};
use fanetscope::runtime::today;
use fanetscope::team::wire::Refusal;
use fanetscope::team::{Card, Exchange, Following, Key, Lane, Output, Own, Past, Tag};

use crate::rig::{Rig, START, in_europe};

pub const HQ: usize = 0;
pub const DAY_MS: i64 = 86_400_000;
/// A dial that nobody answers fails after so many steps.
const DIAL_STEPS: u64 = 100;

pub fn key(station: usize) -> Key {
    Key([station as u8 + 1; 32])
}

fn station_of(tag: Tag) -> usize {
    usize::from(tag as u8 - 1)
}

pub struct Station {
    pub rig: Rig,
    pub exchange: Exchange,
    pub disk_works: bool,
    /// Each batch that it was given, with its lane.
    pub taken: Vec<(Lane, Vec<Event>)>,
    pub follows: Vec<Following>,
    pub refusals: Vec<Refusal>,
    pub bytes_received: usize,
    added: usize,
    stored: usize,
    starts: u32,
}

impl Station {
    pub fn now(&self) -> Steady {
        Steady(self.rig.now.0)
    }

    pub fn day(&self) -> &Day {
        self.rig.engine.day()
    }

    pub fn member(&self, station: usize) -> Member {
        let mut members = self.exchange.members(self.now()).into_iter();
        members.find(|(tag, _)| station_of(*tag) == station).unwrap().1
    }

    /// It takes no time, so that the stations' clocks stay in step.
    pub fn command(&mut self, command: Command) -> Option<EventId> {
        let now = self.now();
        self.rig.engine.obey(Author::Operator, command, now).unwrap()
    }

    pub fn edit(&mut self, edit: Edit) -> EventId {
        self.command(Command::Edit(edit)).unwrap()
    }

    fn start(index: usize, mut rig: Rig, starts: u32, past: Past) -> Self {
        tell_links(&mut rig, index, Vec::new());
        let mut station = Self {
            exchange: Exchange::new(key(index), starts, past, own(&rig)),
            rig,
            disk_works: true,
            taken: Vec::new(),
            follows: Vec::new(),
            refusals: Vec::new(),
            bytes_received: 0,
            added: 0,
            stored: 0,
            starts,
        };
        merge::claim(station.day()).into_iter().for_each(|claim| _ = station.command(Command::Admit(claim)));
        station
    }

    /// As the runtime does it, but for the frames of open calls and what is carried along.
    pub fn begin_next_day(&mut self, keep_competition: bool) {
        let (old, now) = (self.day().clone(), self.rig.engine.utc());
        let handover = old.handover(&View::at(&old, now, &UnknownGround), "yesterday", keep_competition);
        let (mut day, mut pen) = (old.emptied(), Pen::new(self.rig.now.0 ^ 1 << 50));
        let run = Record::Run { station: old.home(), follows: None, reopened: None };
        self.rig.events = handover.records;
        let opening = [run].into_iter().chain(handover.opening);
        self.rig.events.extend(opening.map(|record| pen.write(Steady::at(now, 1), record)));
        today::tie_to_run(&mut self.rig.events, self.rig.now.0, now.0 - self.rig.now.0);
        day.insert(&self.rig.events);
        self.rig.engine.take_effects();
        self.rig.engine.begin_day(day, self.rig.now.0);
        (self.added, self.stored) = (self.rig.events.len(), 0);
        self.exchange.update(own(&self.rig));
        self.rig.events.iter().for_each(|event| self.exchange.stored(event));
        self.exchange.add_unsaved_records();
    }
}

fn own(rig: &Rig) -> Own {
    Own { day: Arc::new(rig.engine.day().clone()), run: rig.engine.run(), heartbeat: rig.engine.heartbeat() }
}

fn tell_links(rig: &mut Rig, index: usize, members: Vec<Member>) {
    let identity = Identity { name: format!("S{index}"), is_hq: index == HQ, is_visitor: false };
    let links = Box::new(Links { identity, members, ..Links::default() });
    rig.engine.apply(Input::Team(TeamInput::Links(Some(links))), Steady(rig.now.0));
}

struct Packet {
    due: u64,
    from: usize,
    to: usize,
    lane: Lane,
    bytes: Vec<u8>,
}

pub struct Network {
    pub stations: Vec<Station>,
    /// Pairs that cannot reach each other. Their messages wait, until the link gives up.
    pub cuts: BTreeSet<(usize, usize)>,
    /// In steps of a tenth of a second. With any delay, one message in five also comes twice.
    pub most_delay: u64,
    pub random: fastrand::Rng,
    /// Every message that was sent.
    pub said: Vec<Vec<u8>>,
    step: u64,
    under_way: Vec<Packet>,
    failing_dials: BTreeMap<(usize, usize), u64>,
}

impl Network {
    /// Stations whose clocks are wrong by so much. Each has HQ's card, as from a door.
    pub fn new(clocks_ms: &[i64], seed: u64) -> Self {
        let rig = |(index, ms): (usize, &i64)| {
            Rig::resume(Vec::new(), in_europe(), START.plus_ms(ms + index as i64))
        };
        Self::of(clocks_ms.iter().enumerate().map(rig).collect(), seed)
    }

    pub fn of(rigs: Vec<Rig>, seed: u64) -> Self {
        let start = |(index, rig)| Station::start(index, rig, 1, Past::default());
        let mut stations: Vec<Station> = rigs.into_iter().enumerate().map(start).collect();
        let card = Card { heartbeat: stations[HQ].rig.engine.heartbeat(), ..Card::of(key(HQ)) };
        stations.iter_mut().for_each(|station| station.exchange.remember(card.clone(), station.now()));
        Self {
            stations,
            cuts: BTreeSet::new(),
            most_delay: 0,
            random: fastrand::Rng::with_seed(seed),
            said: Vec::new(),
            step: 0,
            under_way: Vec::new(),
            failing_dials: BTreeMap::new(),
        }
    }

    pub fn cut(&mut self, a: usize, b: usize) {
        self.cuts.extend([(a, b), (b, a)]);
    }

    pub fn isolate(&mut self, station: usize) {
        (0..self.stations.len()).for_each(|other| self.cut(station, other));
    }

    /// They come onto one network, and see each other.
    pub fn meet(&mut self, a: usize, b: usize) {
        self.cuts.retain(|pair| *pair != (a, b) && *pair != (b, a));
        let now = self.stations[a].now();
        self.stations[a].exchange.sight(key(b), &[], now);
    }

    /// As after `kill -9`: what was not on the disk is gone, and only the file says whose day it is.
    pub fn restart(&mut self, index: usize) {
        let old = &mut self.stations[index];
        let (cards, events) = (old.exchange.cards(), old.rig.events[..old.stored].to_vec());
        // Its module takes three seconds to start, which pass for this clock alone.
        let rig = Rig::resume(events, in_europe(), old.rig.now.plus_ms(1));
        let mut new = Station::start(index, rig, old.starts + 1, old.exchange.past().clone());
        assert_eq!(new.day().home(), old.day().home());
        new.rig.handed = std::mem::take(&mut old.rig.handed);
        cards.into_iter().for_each(|card| new.exchange.remember(card, new.now()));
        *old = new;
        self.under_way.retain(|packet| packet.to != index);
        let others = self.stations.iter_mut().enumerate().filter(|(other, _)| *other != index);
        others.for_each(|(_, other)| other.rig.run_for(3));
    }

    pub fn run_for(&mut self, seconds: u64) {
        (0..seconds * 10).for_each(|_| self.step());
    }

    /// Gives the steps that it took.
    pub fn run_until(&mut self, most_s: u64, is_reached: impl Fn(&Self) -> bool) -> u64 {
        let began = self.step;
        while !is_reached(self) {
            assert!(self.step - began < most_s * 10, "not within {most_s} s");
            self.step();
        }
        self.step - began
    }

    pub fn step(&mut self) {
        self.step += 1;
        let is_due =
            |packet: &mut Packet| packet.due <= self.step && !self.cuts.contains(&(packet.from, packet.to));
        for Packet { from, to, lane, bytes, .. } in self.under_way.extract_if(.., is_due).collect::<Vec<_>>()
        {
            let station = &mut self.stations[to];
            station.bytes_received += bytes.len();
            station.exchange.receive(key(from).tag(), lane, &bytes, station.now());
        }
        for index in 0..self.stations.len() {
            self.turn(index);
        }
        (0..self.stations.len()).for_each(|index| self.dial(index));
    }

    fn turn(&mut self, index: usize) {
        let station = &mut self.stations[index];
        let now = station.now();
        let mut outputs = station.exchange.tick(now);
        for output in outputs.extract_if(.., |output| !matches!(output, Output::Send(..))) {
            match output {
                Output::Take(lane, events) => {
                    station.exchange.taken(events.len());
                    station.taken.push((lane, events.clone()));
                    station.rig.engine.apply(Input::Events(events), now);
                }
                Output::Clock { run, ahead_ms, error } => {
                    let reading = TeamInput::Clock { run, time: now.plus_ms(ahead_ms), error };
                    station.rig.engine.apply(Input::Team(reading), now);
                }
                Output::Follow(following) => {
                    station.follows.push(following);
                    station.begin_next_day(following.keep_competition);
                }
                Output::Close(_, refusal) => station.refusals.extend(refusal),
                Output::Send(..) => {}
            }
        }
        if self.step.is_multiple_of(5) {
            let members = station.exchange.members(now).into_iter().map(|(_, member)| member).collect();
            tell_links(&mut station.rig, index, members);
        }
        station.rig.step();
        let has_news = station.added < station.rig.events.len() || self.step.is_multiple_of(10);
        // The disk is a step behind.
        if station.disk_works {
            station.rig.events[station.stored..station.added]
                .iter()
                .for_each(|it| station.exchange.stored(it));
            station.stored = station.added;
        }
        station.exchange.added(&station.rig.events[station.added..]);
        station.added = station.rig.events.len();
        if has_news {
            station.exchange.update(own(&station.rig));
        }
        for output in outputs {
            let Output::Send(tag, lane, bytes) = output else { continue };
            for _ in 0..1 + usize::from(self.most_delay > 0 && self.random.u8(..5) == 0) {
                let due = self.step + 1 + self.random.u64(..=self.most_delay);
                self.under_way.push(Packet {
                    due,
                    from: index,
                    to: station_of(tag),
                    lane,
                    bytes: bytes.clone(),
                });
            }
            self.said.push(bytes);
        }
    }

    fn dial(&mut self, from: usize) {
        let now = self.stations[from].now();
        for ((_, to), _) in self.failing_dials.extract_if(.., |(a, _), end| *a == from && *end <= self.step) {
            self.stations[from].exchange.dial_failed(key(to).tag(), now);
        }
        let Some(to) = self.stations[from].exchange.next_dial(now).map(|card| station_of(card.key.tag()))
        else {
            return;
        };
        if self.cuts.contains(&(from, to)) {
            self.failing_dials.insert((from, to), self.step + DIAL_STEPS);
            return;
        }
        self.under_way.retain(|packet| ![(from, to), (to, from)].contains(&(packet.from, packet.to)));
        for (here, there) in [(from, to), (to, from)] {
            let now = self.stations[here].now();
            self.stations[here].exchange.link_up(key(there), now);
        }
    }

    /// Whether every station holds all that any has for the others.
    pub fn is_level(&self) -> bool {
        let events = self.stations.iter().flat_map(|station| &station.rig.events);
        let mut shared = events.filter(|event| !event.record().is_some_and(merge::is_claim));
        shared.all(|event| self.stations.iter().all(|station| station.day().holds(event.id)))
    }

    /// Pilots, their alarms and every message's fate.
    pub fn assert_same_views(&self) {
        let at: Time = self.stations[HQ].rig.engine.utc() - Duration::from_secs(2);
        let picture = |station: &Station| {
            let view = View::at(station.day(), at, &UnknownGround);
            let alarms = Vec::from_iter(view.alarms.iter().filter(|alarm| alarm.key.kind.is_call()).cloned());
            let mail = station.day().mail().outgoing(at).map(|it| Outgoing { is_own: false, ..it.clone() });
            (view.rows, alarms, Vec::from_iter(mail))
        };
        self.stations.iter().for_each(|station| assert_eq!(picture(station), picture(&self.stations[HQ])));
    }
}
