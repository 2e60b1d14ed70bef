//! Made-up traffic and airspace. Trails start within 120 x 70 km; zones cover 800 x 800 km.

use std::fmt::Write;

use fanetscope::fanet::{Address, Aircraft, Frame, Payload, Tracking};
use fanetscope::field::Day;
use fanetscope::geo::{LatLon, LocalPlane};
use fanetscope::model::zone::AirspaceChange;
use fanetscope::model::{Event, EventId, Record, Steady, Time};
use fanetscope::runtime::demo::as_event;

pub const CENTRE: LatLon = LatLon::new(45.8, 6.2);
pub const START: Time = Time(1_783_159_200_000);
pub const INTERVAL_MS: i64 = 5000;
const ZONES: usize = 1600;
const CORNERS: usize = 64;

struct Glider {
    east_north_m: [f64; 2],
    alt_m: f64,
    heading_deg: f64,
    climbing: bool,
}

/// Gliders that circle up and glide down for ever, each reporting every 5 s.
pub struct Traffic {
    gliders: Vec<Glider>,
    random: fastrand::Rng,
    rounds: i64,
    seq: i64,
}

impl Traffic {
    pub fn new(aircraft: usize) -> Self {
        let mut random = fastrand::Rng::with_seed(1);
        let mut glider = || Glider {
            east_north_m: [(random.f64() - 0.5) * 120_000.0, (random.f64() - 0.5) * 70_000.0],
            alt_m: 1500.0 + 1000.0 * random.f64(),
            heading_deg: 360.0 * random.f64(),
            climbing: random.bool(),
        };
        Self { gliders: (0..aircraft).map(|_| glider()).collect(), random, rounds: 0, seq: 0 }
    }

    pub fn now(&self) -> Time {
        START.plus_ms(self.rounds * INTERVAL_MS)
    }

    /// One fix from everyone, and their names in the first round.
    pub fn round(&mut self) -> Vec<Event> {
        let (plane, began, count) = (LocalPlane::new(CENTRE), self.now(), self.gliders.len() as i64);
        let mut events = Vec::new();
        for (index, glider) in (0..).zip(&mut self.gliders) {
            if glider.alt_m > 2800.0 && glider.climbing || glider.alt_m < 1400.0 && !glider.climbing {
                glider.climbing ^= true;
                let [east, north] = glider.east_north_m;
                let strayed = east.abs() > 60_000.0 || north.abs() > 35_000.0;
                glider.heading_deg =
                    if strayed { (-east).atan2(-north).to_degrees() } else { 360.0 * self.random.f64() };
            }
            let climb_ms = if glider.climbing { 2.5 } else { -1.2 } + self.random.f64() - 0.5;
            glider.heading_deg += if glider.climbing { 80.0 } else { 10.0 * (self.random.f64() - 0.5) };
            let (east, north) = glider.heading_deg.to_radians().sin_cos();
            glider.east_north_m =
                [glider.east_north_m[0] + 55.0 * east, glider.east_north_m[1] + 55.0 * north];
            glider.alt_m += climb_ms * 5.0;
            let tracking = Tracking {
                position: plane.unproject(glider.east_north_m).into(),
                alt_m: glider.alt_m as u16,
                aircraft: Aircraft::Paraglider,
                speed_kmh: 40.0,
                climb_ms,
                heading_deg: glider.heading_deg,
                ..Tracking::default()
            };
            let name = (self.rounds == 0).then(|| Payload::Name(format!("Pilot {index:04}")));
            for content in name.into_iter().chain([Payload::Tracking(tracking)]) {
                let frame = Frame::broadcast(Address::new(0x11, 1 + index as u16), &content).unwrap();
                events.push(as_event(began.plus_ms(index * INTERVAL_MS / count), &frame, self.seq));
                self.seq += 1;
            }
        }
        self.rounds += 1;
        events
    }

    pub fn fly(&mut self, day: &mut Day, rounds: usize) {
        day.insert((0..rounds).flat_map(|_| self.round()));
    }
}

/// Convex, with radii of 2 to 14 km.
pub fn zones() -> Vec<Vec<LatLon>> {
    let (plane, mut random) = (LocalPlane::new(CENTRE), fastrand::Rng::with_seed(2));
    let zone = |_| {
        let ([east, north], [wide, high]) = (
            [(); 2].map(|()| (random.f64() - 0.5) * 800_000.0),
            [(); 2].map(|()| 2000.0 + 12_000.0 * random.f64()),
        );
        let corner = |index: usize| (index as f64 / CORNERS as f64 * std::f64::consts::TAU).sin_cos();
        (0..CORNERS)
            .map(corner)
            .map(|(sin, cos)| plane.unproject([east + wide * sin, north + high * cos]))
            .collect()
    };
    (0..ZONES).map(zone).collect()
}

pub fn openair() -> String {
    let mut text = String::new();
    for (index, corners) in zones().iter().enumerate() {
        let (class, floor) = [("D", "FL115"), ("C", "FL125"), ("R", "GND"), ("E", "1000M AGL")][index % 4];
        let _ = writeln!(text, "AC {class}\nAN Zone {index}\nAL {floor}\nAH FL195");
        for at in corners {
            let _ = writeln!(
                text,
                "DP {}:{:06.3}N {}:{:06.3}E",
                at.lat.trunc(),
                at.lat.fract() * 60.0,
                at.lon.trunc(),
                at.lon.fract() * 60.0
            );
        }
    }
    text
}

/// With the airspace, and trails of this many points.
pub fn day(aircraft: usize, points: usize) -> (Day, Traffic) {
    let (mut day, mut traffic) = (Day::default(), Traffic::new(aircraft));
    let zones = Record::Airspace(AirspaceChange::Imported { file: "zones.txt".to_owned(), text: openair() });
    day.insert([Event::new(EventId { run: 0, seq: -1 }, Steady(START.0), zones)]);
    traffic.fly(&mut day, points);
    (day, traffic)
}
