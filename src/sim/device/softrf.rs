//! A SoftRF 1.9 as its source behaves. Its own beacons are left out.

use std::time::Duration;

use super::{Device, nmea};
use crate::fanet::{Address, Frame, Payload, Tracking, hex};
use crate::formats::lines::LineSplitter;
use crate::geo::LatLon;
use crate::model::Time;
use crate::sim::air::Air;

const BOOT_LOG: [(i64, &str); 6] = [
    (500, "\r\nSoftRF-ESP32 FW.REV: 1.9.2 DEV.ID: 5a42c0"),
    (510, "\r\nReset reason: 0\r\nFree heap size: 201144"),
    (600, "EEPROM version: 97"),
    (900, "SX1276 RFIC is detected."),
    (4_000, "INFO: GNSS module FW version: 7.03"),
    (6_000, "HTTP server has started at port: 80"),
];
const RUNS_FROM: Time = Time(8_000);
const GREETING_MS: i64 = 2_000;
const FANET_BYTES: usize = 16;
const OGN_BYTES: usize = 20;
const TRACKED: usize = 8;
const TRACKED_FOR: Duration = Duration::from_secs(10);
const LISTED_FOR: Duration = Duration::from_secs(5);
const RANGE_M: f64 = 75_500.0;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SoftRfLink {
    Cable,
    /// Its cable, while the sentences go elsewhere.
    CableWithoutNmea,
    Tcp,
    Udp,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct SoftRfSetup {
    /// Where its GPS finds it; `None` indoors.
    pub fix: Option<LatLon>,
    /// Otherwise it is on the OGN trackers' protocol, and hears one of those each second.
    pub on_fanet: bool,
    pub private: bool,
    /// Most ESP32 boards are built without `$PSRFH`.
    pub heartbeat: bool,
    pub link: SoftRfLink,
}

impl SoftRfSetup {
    pub const fn factory(fix: Option<LatLon>, link: SoftRfLink) -> Self {
        Self { fix, on_fanet: false, private: false, heartbeat: false, link }
    }

    pub const fn for_fanet(fix: Option<LatLon>, link: SoftRfLink) -> Self {
        Self { on_fanet: true, private: true, ..Self::factory(fix, link) }
    }
}

struct Tracked {
    address: Address,
    heard: Time,
    aircraft: Tracking,
    offset_m: [f64; 3],
}

impl Tracked {
    fn distance_m(&self) -> f64 {
        self.offset_m[0].hypot(self.offset_m[1])
    }
}

pub struct SoftRf {
    pub setup: SoftRfSetup,
    loss: f64,
    random: fastrand::Rng,
    now: Time,
    logged: usize,
    next_second: Time,
    /// A TCP client gets nothing until then.
    greets_at: Option<Time>,
    splitter: LineSplitter,
    /// It is never cleared, so a short frame is followed by leftovers.
    buffer: [u8; FANET_BYTES],
    tracked: Vec<Tracked>,
    printed: String,
}

impl SoftRf {
    pub fn new(setup: SoftRfSetup, loss: f64, seed: u64) -> Self {
        Self {
            setup,
            loss,
            random: fastrand::Rng::with_seed(seed),
            now: Time(0),
            logged: 0,
            next_second: Time(0),
            greets_at: None,
            splitter: LineSplitter::default(),
            buffer: [0; FANET_BYTES],
            tracked: Vec::new(),
            printed: String::new(),
        }
    }

    fn print_on_cable(&mut self, text: &str) {
        if matches!(self.setup.link, SoftRfLink::Cable | SoftRfLink::CableWithoutNmea) {
            self.printed += text;
        }
    }

    fn print_packet(&mut self, bytes: &[u8]) {
        if self.setup.private {
            let digits = hex::encode(bytes).to_lowercase();
            self.print_on_cable(&format!("$PSRFI,{},{digits},-87\r\n", self.now.0 / 1000));
        }
    }

    const fn protocol(&self) -> (u8, &'static str) {
        if self.setup.on_fanet { (5, "FAN") } else { (1, "OGN") }
    }

    /// With a full list, a nearer aircraft takes the place of the farthest.
    fn track(&mut self, address: Address, aircraft: Tracking, from: LatLon) {
        let now = self.now;
        self.tracked.retain(|known| known.address != address && now.since(known.heard) <= TRACKED_FOR);
        self.tracked.push(Tracked {
            address,
            heard: now,
            aircraft,
            offset_m: nmea::offset_m(from, &aircraft),
        });
        self.tracked.sort_by(|a, b| a.distance_m().total_cmp(&b.distance_m()));
        self.tracked.truncate(TRACKED);
    }

    /// Its packets begin with the address, which here reads as FANET's ground tracking.
    fn hear_ogn_tracker(&mut self, from: LatLon) {
        let mut packet = [0; OGN_BYTES];
        self.random.fill(&mut packet);
        packet[..3].copy_from_slice(&[0x07, 0xA1, 0xB2]);
        self.print_packet(&packet);
        let position = from.destination(45.0, 3000.0).into();
        self.track(
            Address::new(0xB2, 0xA107),
            Tracking { position, alt_m: 1500, ..Tracking::default() },
            from,
        );
    }

    fn sentences(&self) -> String {
        let (fix, (protocol, prefix)) = (self.setup.fix, self.protocol());
        let mut text = nmea::gps(fix, self.now);
        let is_listed = |entry: &&Tracked| {
            fix.is_some() && self.now.since(entry.heard) <= LISTED_FOR && entry.distance_m() < RANGE_M
        };
        let listed: Vec<_> = self.tracked.iter().filter(is_listed).collect();
        let id = |entry: &Tracked| format!("{:02X}{:04X}", entry.address.manufacturer, entry.address.id);
        for entry in &listed {
            // The bearing is cut to whole degrees.
            let [east, north, up] = entry.offset_m;
            let (sin, cos) = east.atan2(north).to_degrees().rem_euclid(360.0).trunc().to_radians().sin_cos();
            let offset_m = [entry.distance_m() * sin, entry.distance_m() * cos, up];
            text += &nmea::traffic(&format!("{0}!{prefix}_{0}", id(entry)), offset_m, &entry.aircraft);
        }
        text += &nmea::sentence(&match (listed.first(), fix) {
            (Some(nearest), _) => {
                let (up, distance) = (nearest.offset_m[2], nearest.distance_m());
                format!("PFLAU,{},1,2,1,0,0,2,{up:.0},{distance:.0},{}", listed.len(), id(nearest))
            }
            (None, Some(_)) => "PFLAU,0,1,2,1,0,,0,,,".to_owned(),
            (None, None) => "PFLAU,0,0,0,1,0,,0,,,".to_owned(),
        });
        if self.setup.heartbeat {
            text += &nmea::sentence(&format!("PSRFH,5A42C0,{protocol},0,0,410"));
        }
        text + &nmea::sentence("LK8EX1,999999,450,0,21,4.1")
    }
}

impl Device for SoftRf {
    fn host_wrote(&mut self, bytes: &[u8], _: Time) {
        let mut asked = false;
        self.splitter.feed(bytes, |line| asked |= line.text.ends_with("$PSRFC,?*47"));
        if asked && self.has_started() {
            let ((protocol, _), private) = (self.protocol(), u8::from(self.setup.private));
            let output = if self.setup.link == SoftRfLink::Cable { 1 } else { 5 };
            let settings = format!("PSRFC,1,0,{protocol},1,1,1,0,2,2,1,{private},1,1,{output},0,0,0,0,0");
            self.print_on_cable(&nmea::sentence(&settings));
        }
    }

    fn hear(&mut self, frame: Frame, now: Time) {
        self.now = now;
        let received = self.has_started() && self.setup.on_fanet && self.random.f64() >= self.loss;
        let (Some(from), Ok(bytes)) = (self.setup.fix.filter(|_| received), frame.encode()) else { return };
        self.buffer.iter_mut().zip(&bytes).for_each(|(slot, byte)| *slot = *byte);
        self.print_packet(&{ self.buffer });
        let has_plain_header = bytes[0] & 0x80 == 0;
        if let (Ok(Payload::Tracking(aircraft)), true) = (frame.content(), has_plain_header) {
            self.track(frame.src, aircraft, from);
        }
    }

    fn advance(&mut self, now: Time) -> Vec<u8> {
        self.now = now;
        while let Some((_, text)) = BOOT_LOG.get(self.logged).filter(|(at, _)| *at <= now.0) {
            self.logged += 1;
            self.print_on_cable(&format!("{text}\r\n"));
        }
        if self.greets_at.take_if(|at| now >= *at).is_some() {
            self.printed += "AOK";
        }
        if self.has_started() && now >= self.next_second {
            self.next_second = now.plus_ms(1000);
            if let Some(from) = self.setup.fix.filter(|_| !self.setup.on_fanet) {
                self.hear_ogn_tracker(from);
            }
            if self.setup.link != SoftRfLink::CableWithoutNmea && self.greets_at.is_none() {
                self.printed += &self.sentences();
            }
        }
        std::mem::take(&mut self.printed).into_bytes()
    }

    /// Nobody can reach it over Wi-Fi while it starts.
    fn has_started(&self) -> bool {
        self.now >= RUNS_FROM || matches!(self.setup.link, SoftRfLink::Tcp | SoftRfLink::Udp)
    }

    fn air(&mut self) -> Option<&mut Air> {
        None
    }

    fn host_connected(&mut self, now: Time) {
        if self.setup.link == SoftRfLink::Tcp {
            self.printed += "PASS?";
            self.greets_at = Some(now.plus_ms(GREETING_MS));
        }
    }
}
