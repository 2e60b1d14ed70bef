//! Fifty stations on one lossy channel, where hidden stations collide.

use std::collections::{BTreeMap, BTreeSet};
use std::time::Duration;

use fanetscope::fanet::{AckMode, Address, Frame, Message, Payload, Region, Tracking, kind};
use fanetscope::link::mac::{Mac, MacEvent, Reception, Rules};

const STATIONS: usize = 50;
const RANGE_KM: f64 = 14.0;
const LOSS: f64 = 0.1;
/// A signal that has only just begun cannot be sensed.
const BLIND_TIME: Duration = Duration::from_millis(4);
const HOUR: Duration = Duration::from_secs(3600);

struct Station {
    mac: Mac,
    km: [f64; 2],
    next_offer: Duration,
    wake: Duration,
    airtimes: Vec<(Duration, Duration)>,
}

struct Burst {
    sender: usize,
    start: Duration,
    end: Duration,
    frame: Frame,
    /// Who else transmitted meanwhile.
    overlapping: Vec<usize>,
}

#[derive(Default)]
struct Crowd {
    stations: Vec<Station>,
    random: fastrand::Rng,
    on_air: Vec<Burst>,
    next_id: u64,
    /// By message id: how often it was delivered.
    deliveries: BTreeMap<u64, usize>,
    /// The last message that each station heard from each other, and those that it sent an ACK after.
    last_heard: BTreeMap<(usize, Address), u64>,
    really_acked: BTreeSet<u64>,
    counts: BTreeMap<&'static str, usize>,
}

fn address(station: usize) -> Address {
    Address::new(0xFC, 1 + station as u16)
}

impl Crowd {
    fn new() -> Self {
        let mut random = fastrand::Rng::with_seed(5);
        let station = |index| {
            let mut mac = Mac::new(Rules::Station, address(index), index as u64);
            mac.set_region(Region::Eu868);
            mac.set_relaying(index % 5 == 0);
            let start = Duration::from_millis(random.u64(..60_000));
            Station {
                mac,
                km: [random.f64() * 30.0, random.f64() * 30.0],
                next_offer: start,
                wake: start,
                airtimes: Vec::new(),
            }
        };
        Self { stations: (0..STATIONS).map(station).collect(), random, ..Self::default() }
    }

    fn distance_km(&self, a: usize, b: usize) -> f64 {
        let (a, b) = (self.stations[a].km, self.stations[b].km);
        (a[0] - b[0]).hypot(a[1] - b[1])
    }

    fn count(&mut self, what: &'static str) {
        *self.counts.entry(what).or_default() += 1;
    }

    /// The first three stations offer far more than their duty cycle allows.
    fn offer(&mut self, index: usize, now: Duration) {
        let is_greedy = index < 3;
        self.next_id += 1;
        let frame = if is_greedy || self.random.u8(..4) == 0 {
            let text = Payload::Message(Message::new(format!("{:060}", self.next_id)));
            let dst =
                address((index + self.random.usize(1..if is_greedy { 12 } else { STATIONS })) % STATIONS);
            Frame {
                dst: Some(dst),
                forward: true,
                ack: AckMode::ViaRelay,
                ..Frame::broadcast(address(index), &text).unwrap()
            }
        } else {
            Frame::broadcast(address(index), &Payload::Tracking(Tracking::default())).unwrap()
        };
        let station = &mut self.stations[index];
        station.next_offer =
            now + Duration::from_millis(self.random.u64(..if is_greedy { 4000 } else { 180_000 }));
        if station.mac.send(self.next_id, frame, now).is_err() {
            self.count("refused");
        }
    }

    fn try_to_send(&mut self, index: usize, now: Duration) {
        let Some(transmission) = self.stations[index].mac.next_transmission(now) else { return };
        if self
            .on_air
            .iter()
            .any(|burst| burst.start + BLIND_TIME <= now && self.distance_km(burst.sender, index) < RANGE_KM)
        {
            self.count("backed off");
            return self.stations[index].mac.channel_busy(now);
        }
        let (frame, end) = (Frame::decode(&transmission.bytes).unwrap(), now + transmission.airtime);
        self.stations[index].mac.transmitted(&transmission, end);
        self.stations[index].airtimes.push((now, transmission.airtime));
        if frame.src != address(index) {
            self.count("relayed");
        } else if frame.kind == kind::ACK {
            self.really_acked.insert(self.last_heard[&(index, frame.dst.unwrap())]);
        }
        let overlapping = self.on_air.iter().map(|burst| burst.sender).collect();
        self.on_air.iter_mut().for_each(|burst| burst.overlapping.push(index));
        self.on_air.push(Burst { sender: index, start: now, end, frame, overlapping });
    }

    fn deliver(&mut self, burst: &Burst) {
        for index in (0..STATIONS).filter(|&index| index != burst.sender) {
            let distance_km = self.distance_km(burst.sender, index);
            if distance_km >= RANGE_KM || self.random.f64() < LOSS {
                continue;
            }
            if burst.overlapping.iter().any(|&other| self.distance_km(other, index) < RANGE_KM) {
                self.count("collided");
                continue;
            }
            let reception =
                self.stations[index].mac.receive(&burst.frame, (-60.0 - 4.0 * distance_km) as i16, burst.end);
            if let (Reception::New | Reception::Copy, Ok(Payload::Message(message))) =
                (reception, burst.frame.content())
            {
                let id = message.text.parse().unwrap();
                self.last_heard.insert((index, burst.frame.src), id);
                *self.deliveries.entry(id).or_default() += usize::from(reception == Reception::New);
                self.count(if reception == Reception::New { "delivered" } else { "copies" });
            }
            self.settle(index);
        }
    }

    fn settle(&mut self, index: usize) {
        while let Some(event) = self.stations[index].mac.next_event() {
            match event {
                MacEvent::Acked { id, .. } => {
                    assert!(
                        self.really_acked.contains(&id),
                        "message {id} is called acknowledged, but no ACK was sent for it"
                    );
                    self.count("acked");
                }
                MacEvent::NotAcked { .. } => self.count("not acked"),
                MacEvent::AddressChanged(_) => panic!("station {index} took its own echo for a stranger"),
                _ => {}
            }
        }
        let station = &mut self.stations[index];
        station.wake =
            station.mac.next_deadline().map_or(station.next_offer, |at| at.min(station.next_offer));
    }

    fn run_until(&mut self, end: Duration) {
        let mut now = Duration::ZERO;
        while now < end {
            let (wake, index) =
                self.stations.iter().zip(0..).map(|(station, index)| (station.wake, index)).min().unwrap();
            if let Some((at, burst)) = self
                .on_air
                .iter()
                .zip(0..)
                .map(|(burst, index)| (burst.end, index))
                .min()
                .filter(|&(at, _)| at <= wake)
            {
                now = at;
                let burst = self.on_air.remove(burst);
                self.deliver(&burst);
                continue;
            }
            now = now.max(wake);
            if self.stations[index].next_offer <= now {
                self.offer(index, now);
            }
            self.try_to_send(index, now);
            self.settle(index);
        }
    }
}

fn busiest_hour(airtimes: &[(Duration, Duration)]) -> Duration {
    let hour_from = |first: usize| {
        airtimes[first..]
            .iter()
            .take_while(|(at, _)| *at < airtimes[first].0 + HOUR)
            .map(|(_, airtime)| *airtime)
            .sum()
    };
    (0..airtimes.len()).map(hour_from).max().unwrap()
}

#[test]
fn no_false_ack_no_double_delivery_and_no_duty_cycle_exceeded() {
    let mut crowd = Crowd::new();
    crowd.run_until(HOUR + Duration::from_secs(300));

    for trouble in ["collided", "backed off", "relayed", "copies", "refused", "acked", "not acked"] {
        assert!(crowd.counts[trouble] > 50, "the run must hold many of {trouble:?}: {:?}", crowd.counts);
    }
    assert!(crowd.deliveries.values().all(|&count| count == 1));
    let busiest = crowd.stations.iter().map(|station| busiest_hour(&station.airtimes)).max().unwrap();
    assert!((Duration::from_secs(33)..=HOUR / 100).contains(&busiest), "{busiest:?}");
}
