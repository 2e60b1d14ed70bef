//! A GXAirCom on its USB cable, as its source of 2024 behaves, faults included.
//!
//! It shares its MAC with the reference module. Its own beacons and its FLARM radio are left out.

use std::collections::BTreeMap;
use std::time::Duration;

use super::{Device, nmea};
use crate::fanet::{Address, Frame, Payload, Tracking, kind};
use crate::geo::LatLon;
use crate::link::dialect::{self, Line};
use crate::model::Time;
use crate::sim::air::Air;
use crate::sim::module::frame_line;

/// The silence is its wait for the GPS chip.
const BOOT_LOG: [(i64, &str); 7] = [
    (300, "[main.cpp:1817] setup(): SDK-Version=v4.4.6"),
    (310, "[main.cpp:1818] setup(): CPU-Speed=240MHz"),
    (900, "[main.cpp:1982] setup(): Board=T_BEAM"),
    (1_400, "[main.cpp:1463] printSettings(): Fanet-Pin=0"),
    (1_500, "[main.cpp:4340] taskStandard(): GPS Baud=9600,8N1,RX=34,TX=12"),
    (5_500, "[fmac.cpp:568] begin(): sck=5,miso=19,mosi=27,ss=18,reset=23,dio0=26,gpio=-1,chip=1"),
    (6_000, "[fmac.cpp:594] begin(): LoRa Initialization OK!"),
];
const RUNS_FROM: Time = Time(6_500);
const INPUT_BYTES: usize = 511;
/// A line end that comes sooner is taken for a character of the line.
const SHORTEST_LINE: usize = 12;
const LONGEST_PAYLOAD: usize = 66;
const NEIGHBOURS: usize = 64;
const NEIGHBOUR_FOR: Duration = Duration::from_secs(240);

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct GxAirComSetup {
    /// Where its GPS finds it; `None` indoors.
    pub fix: Option<LatLon>,
    /// Ground-Station mode, with a position typed in.
    pub ground_station: bool,
    /// From the factory, output goes to Bluetooth.
    pub serial_output: bool,
    /// The GPS, FLARM and vario sentences.
    pub nmea_output: bool,
    pub fanet_output: bool,
    /// From bit 0: FANET RX, FANET TX, FLARM RX, FLARM TX.
    pub rf_mode: u8,
}

impl GxAirComSetup {
    /// As from the factory, but with its output on the cable.
    pub const fn on_cable(fix: Option<LatLon>) -> Self {
        Self {
            fix,
            ground_station: false,
            serial_output: true,
            nmea_output: true,
            fanet_output: true,
            rf_mode: 11,
        }
    }
}

pub struct GxAirCom {
    pub setup: GxAirComSetup,
    air: Air,
    now: Time,
    logged: usize,
    next_second: Time,
    /// What the host wrote while it was starting.
    unread: Vec<u8>,
    line: Vec<u8>,
    neighbours: BTreeMap<Address, (Time, Tracking)>,
    printed: String,
}

impl GxAirCom {
    pub fn new(setup: GxAirComSetup, mut air: Air) -> Self {
        // It does not announce a reset as the reference module does.
        air.advance(Time(0));
        air.take_lines();
        Self {
            setup,
            air,
            now: Time(0),
            logged: 0,
            next_second: RUNS_FROM.plus_ms(1000),
            unread: Vec::new(),
            line: Vec::new(),
            neighbours: BTreeMap::new(),
            printed: String::new(),
        }
    }

    fn log(&mut self, text: &str) {
        self.printed += &format!("[{:6}][I]{text}\r\n", self.now.0);
    }

    fn output(&mut self, text: &str) {
        if self.setup.serial_output {
            self.printed += text;
        }
    }

    fn fanet_output(&mut self, line: &str) {
        if self.setup.fanet_output {
            self.output(&format!("{line}\n"));
        }
    }

    fn fix(&self) -> Option<LatLon> {
        self.setup.fix.filter(|_| !self.setup.ground_station)
    }

    fn run_to(&mut self, now: Time) {
        self.now = now;
        while let Some((_, text)) = BOOT_LOG.get(self.logged).filter(|(at, _)| *at <= now.0) {
            self.logged += 1;
            self.log(text);
        }
        if !self.has_started() {
            return;
        }
        // Nothing is heard or sent before its first position, from which it takes its region.
        if (self.setup.ground_station || self.fix().is_some()) && !self.air.module().is_listening() {
            self.air.host_line("#DGP 1", now);
            self.air.host_line("#FNZ 6", now);
            self.air.take_lines();
            self.log("[fmac.cpp:1071] setRegion(): set Lora-Region to EU868");
        }
        std::mem::take(&mut self.unread).into_iter().for_each(|byte| self.read(byte));
        self.air.advance(now);
        self.air.take_lines().iter().for_each(|(_, line)| self.pass_on(line));
        if now >= self.next_second {
            self.next_second = now.plus_ms(1000);
            self.write_sentences();
        }
    }

    fn read(&mut self, byte: u8) {
        if self.line.len() >= INPUT_BYTES || matches!(byte, b'$' | b'!') {
            self.line.clear();
        }
        self.line.push(byte);
        if byte == b'\n' && self.line.len() >= SHORTEST_LINE {
            let line = std::mem::take(&mut self.line);
            self.obey(&String::from_utf8_lossy(&line));
        }
    }

    fn obey(&mut self, line: &str) {
        let GxAirComSetup { ground_station, nmea_output, fanet_output, rf_mode, .. } = self.setup;
        let [mode, nmea, fanet] = [ground_station, nmea_output, fanet_output].map(u8::from);
        match line {
            _ if line.starts_with("#FNT") && rf_mode & 2 == 0 => self.fanet_output("#FNR OK"),
            _ if line.starts_with("#FNT") => self.air.host_line(line, self.now),
            _ if line.starts_with("#SYC MODE?") => self.output(&format!("#SYC MODE={mode}\r\n")),
            _ if line.starts_with("#SYC RFMODE?") => self.output(&format!("#SYC RFMODE={rf_mode}\r\n")),
            _ if line.starts_with("$PGXCF,?") => {
                self.output(&nmea::sentence(&format!(
                    "PGXCF,1,0,{mode},{nmea},{fanet},{nmea},{nmea},0,1,2,110042,"
                )));
            }
            _ if line.starts_with("#SYC") || line.starts_with("$G") => {}
            _ => self.log(&format!("[main.cpp:3852] checkReceivedLine(): unknown message={line}")),
        }
    }

    /// Turns the reference module's line into its own.
    fn pass_on(&mut self, line: &str) {
        let Line::Frame(heard) = dialect::parse(line) else {
            return self.fanet_output(if line.starts_with("#FNR MSG,13") { "#FNR OK" } else { line });
        };
        let frame = heard.frame;
        if let Ok(Payload::Tracking(tracking)) = frame.content()
            && (self.neighbours.len() < NEIGHBOURS || self.neighbours.contains_key(&frame.src))
        {
            self.neighbours.insert(frame.src, (self.now, tracking));
        }
        if (kind::TRACKING..=0x0A).contains(&frame.kind) && frame.payload.len() <= LONGEST_PAYLOAD {
            let signature = frame.signature.map(|signature| signature & 0xFF);
            self.fanet_output(&frame_line(&Frame { signature, ..frame }));
        }
    }

    fn write_sentences(&mut self) {
        let (now, fix) = (self.now, self.fix());
        self.neighbours.retain(|_, (heard, _)| now.since(*heard) < NEIGHBOUR_FOR);
        if !self.setup.nmea_output {
            return;
        }
        let mut text = if self.setup.ground_station { String::new() } else { nmea::gps(fix, now) };
        let listed: Vec<_> =
            fix.iter().flat_map(|at| self.neighbours.iter().map(move |entry| (at, entry))).collect();
        for (at, (address, (_, aircraft))) in &listed {
            let id = format!("{:02X}{:04X}", address.manufacturer, address.id);
            text += &nmea::traffic(&id, nmea::offset_m(**at, aircraft), aircraft);
        }
        text += &nmea::sentence(&format!("PFLAU,{},1,{},1,0,0,0,0,0", listed.len(), u8::from(fix.is_some())));
        text += &nmea::sentence("LK8EX1,999999,99999,9999,99,1087,");
        self.output(&text);
    }
}

impl Device for GxAirCom {
    fn host_wrote(&mut self, bytes: &[u8], now: Time) {
        self.unread.extend(bytes);
        self.run_to(now);
    }

    fn hear(&mut self, frame: Frame, now: Time) {
        if self.setup.rf_mode & 1 != 0 {
            self.air.device_sends(frame, now);
        }
    }

    fn advance(&mut self, now: Time) -> Vec<u8> {
        self.run_to(now);
        std::mem::take(&mut self.printed).into_bytes()
    }

    fn has_started(&self) -> bool {
        self.now >= RUNS_FROM
    }

    fn air(&mut self) -> Option<&mut Air> {
        Some(&mut self.air)
    }
}
