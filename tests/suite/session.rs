//! The serial session against each kind of device, on a simulated clock.

use std::time::Duration;

use fanetscope::fanet::{Address, Frame, Message, Payload, Region};
use fanetscope::link::port::{Health, ReceiverEvent, ReceiverStatus, Transmit};
use fanetscope::link::session::{Fault, Output, Session};
use fanetscope::model::Steady;

const FRAME: &str = "#FNF 11,1A2B,1,0,7,7,FF2142C1D405E1";

struct Port {
    session: Session,
    now: Steady,
    written: Vec<(Steady, String)>,
    stored: Vec<String>,
    status: ReceiverStatus,
    faults: Vec<Fault>,
}

impl Port {
    fn new(region: Region) -> Self {
        let session = Session::new(true, Some(region), Steady(0));
        Self {
            session,
            now: Steady(0),
            written: Vec::new(),
            stored: Vec::new(),
            status: ReceiverStatus::default(),
            faults: Vec::new(),
        }
    }

    /// The device says `chatter` every second, and gives `answer` to each line.
    fn run(&mut self, seconds: u64, chatter: &[u8], mut answer: impl FnMut(&str) -> String) {
        for tick in 0..seconds * 10 {
            self.now += Duration::from_millis(100);
            if tick % 10 == 8 {
                self.session.handle_bytes(chatter, self.now);
            }
            for output in self.session.poll(self.now) {
                match output {
                    Output::Write(line) => {
                        self.session.handle_bytes(format!("{}\r\n", answer(&line)).as_bytes(), self.now);
                        self.written.push((self.now, line));
                    }
                    Output::Event(ReceiverEvent::Line { text, .. }) => self.stored.push(text),
                    Output::Event(ReceiverEvent::Status(status)) => self.status = status,
                    Output::Event(_) => {}
                    Output::Reopen(fault) => self.faults.push(fault),
                }
            }
        }
    }

    fn lines(&self) -> Vec<&str> {
        self.written.iter().map(|(_, line)| line.as_str()).collect()
    }
}

fn mute(_: &str) -> String {
    String::new()
}

fn sentence(body: &str) -> String {
    format!("${body}*{:02X}\r\n", body.bytes().fold(0, |sum, byte| sum ^ byte))
}

/// A module whose zones have these names, by index. With none it predates zones.
fn module(zones: &'static [&'static str]) -> impl FnMut(&str) -> String {
    let mut zone = 0;
    move |line| match line.split_once(' ').unwrap_or((line, "")) {
        ("#DGV", _) => "#DGV 1.06".to_owned(),
        ("#FNA", _) => "#FNA 11,003F".to_owned(),
        ("#DGP", "1") => "#DGR OK".to_owned(),
        ("#DGP", _) => "#DGP 1".to_owned(),
        ("#FNZ", "") if !zones.is_empty() => format!("#FNZ {zone},{}", zones[zone]),
        ("#FNZ", index) if !zones.is_empty() => match index.parse().unwrap() {
            index if index < zones.len() => {
                zone = index;
                "#FNR OK".to_owned()
            }
            _ => "#FNR ERR,12,incompatible type".to_owned(),
        },
        _ => "#FNR ERR,6,unknown FN command".to_owned(),
    }
}

const ZONES: &[&str] = &["US920", "AU920", "IN866", "KR923", "AS920", "IL918", "EU868"];

#[test]
fn a_module_is_listened_to_first_and_then_started() {
    let mut port = Port::new(Region::Eu868);
    port.run(3, b"", module(ZONES));
    assert!(port.written[0].0 >= Steady(1500));
    assert_eq!(port.lines(), ["#DGV", "#FNA", "#DGP", "#DGP 1", "#FNZ 6", "#FNZ"]);
    assert_eq!(
        (&port.status.health, &port.status.transmit),
        (&Health::Listening, &Transmit::Ready(Address::new(0x11, 0x3F)))
    );
}

#[test]
fn zones_go_by_name_and_old_firmware_sends_only_in_europe() {
    for (zones, region, can_send) in [
        (&["US920", "EU868"][..], Region::Eu868, true),
        (&["EU868"], Region::In866, false),
        (&[], Region::Eu868, true),
        (&[], Region::Us920, false),
    ] {
        let mut port = Port::new(region);
        port.run(8, b"", module(zones));
        assert_eq!(port.status.health == Health::Listening, can_send, "on another band it hears nobody");
        port.run(1, format!("{FRAME}\n").as_bytes(), module(zones));
        assert_eq!(port.status.health, Health::Listening);
        assert_eq!(
            (matches!(port.status.transmit, Transmit::Ready(_)), port.status.warning.is_none()),
            (can_send, can_send),
            "{zones:?} {region}"
        );
    }
}

#[test]
fn a_device_that_speaks_nmea_is_never_probed_and_its_limits_are_named() {
    let traffic = sentence("PFLAA,0,100,100,10,2,11C002,90,,10,0,7");
    for (chatter, warning) in [
        (sentence("PFLAU,0,1,1,1,0,,0,,") + &traffic, "no distress calls"),
        (
            sentence("FNNGB,11,1A2B,Pilot 017,1,46.5,8.2,1840,1.2,34.5,270"),
            "cannot be relied on for distress",
        ),
        ("$PSRFI,1562151723,47112b1aff2142c1d405e1aabbccddee,-97\n".to_owned(), "no names or messages"),
    ] {
        let mut port = Port::new(Region::Eu868);
        port.run(60, chatter.as_bytes(), mute);
        assert!(
            port.lines().iter().all(|line| line.starts_with("$PSRFC,?"))
                && port.stored.len() == 60
                && port.status.warning.as_ref().unwrap().contains(warning)
        );
        assert_eq!(port.status.transmit, Transmit::No("This source only receives".to_owned()));
    }
}

#[test]
fn an_early_gxaircom_gets_frames_to_send_and_nothing_else() {
    let mut port = Port::new(Region::Eu868);
    // Such firmware broadcasts any line that it does not know.
    let status = sentence("PFLAU,0,1,1,1,0,0,0,0,0") + &sentence("LK8EX1,999999,0,0,99,999,");
    let chatter = format!("{status}[I][fmac.cpp:594] begin(): LoRa Initialization OK!\n{FRAME}\n");
    port.run(20, chatter.as_bytes(), mute);
    port.session.send(1, &Frame::broadcast(Address::NONE, &Payload::Message(Message::new("Hi"))).unwrap());
    port.run(20, chatter.as_bytes(), |_| "#FNR OK".to_owned());
    assert_eq!((port.lines(), port.status.warning.clone()), (vec!["#FNT 3,0,0,0,0,3,004869"], None));
}

#[test]
fn a_gps_is_no_radio() {
    let mut port = Port::new(Region::Eu868);
    port.run(5, sentence("GPGGA,100014.00,4548.510,N,00614.772,E,1,08,1.0,900.0,M,,M,,").as_bytes(), mute);
    assert!(port.status.health == Health::GpsOnly && port.written.is_empty() && port.stored.is_empty());
}

#[test]
fn noise_and_split_and_overlong_lines_lose_no_frame() {
    let mut port = Port::new(Region::Eu868);
    let (head, tail) = FRAME.split_at(20);
    for bytes in [
        b"\xFF\xFE\0CCC",
        head.as_bytes(),
        tail.as_bytes(),
        b"\r\n",
        &[b'x'; 50_000],
        FRAME.as_bytes(),
        b"\n47112B1AFF2142C1D405E1\n",
        head.as_bytes(),
        FRAME.as_bytes(),
        b"\n",
    ] {
        port.session.handle_bytes(bytes, port.now);
    }
    port.run(1, b"", mute);
    assert_eq!(port.stored, [FRAME; 3], "bare hex on a port can be the tail of a split line");
}

#[test]
fn a_whole_frame_that_lost_its_line_end_counts() {
    let mut port = Port::new(Region::Eu868);
    port.run(1, format!("{FRAME}{FRAME}#FNR OK\n{FRAME}$GPGGA,1\n").as_bytes(), mute);
    assert_eq!(port.stored, [FRAME; 3]);
}

#[test]
fn a_wrong_baud_rate_and_a_port_that_goes_mute_are_noticed() {
    let mut garbled = Port::new(Region::Eu868);
    garbled.run(6, b"\xF8\x80\x78\xFE", mute);
    assert!(garbled.faults == [Fault::Garbled] && garbled.written.is_empty());

    let mut port = Port::new(Region::Eu868);
    port.run(120, b"", module(ZONES));
    assert!(port.faults.is_empty(), "a quiet sky is no fault");
    port.run(20, b"", mute);
    assert_eq!(port.faults.first(), Some(&Fault::Mute));

    let mut dead = Port::new(Region::Eu868);
    dead.run(15, b"", mute);
    assert!(matches!(&dead.status.health, Health::Down(why) if why.contains("nothing on it answers")));
}

#[test]
fn readable_text_is_no_wrong_baud_rate() {
    let mut port = Port::new(Region::Eu868);
    port.run(40, b"Waiting for the network\r\n", mute);
    assert_eq!(port.faults, []);
    assert!(matches!(&port.status.health, Health::Down(why) if why.contains("gives no FANET data")));

    // An ESP32's boot loader talks at 115200, and then SoftRF at 38400.
    let mut port = Port::new(Region::Eu868);
    port.run(1, b"rst:0x1 (POWERON_RESET),boot:0x13\r\n", mute);
    port.run(5, b"x\x80x\x1E\0", mute);
    assert_eq!(port.faults, [Fault::Garbled]);
}

#[test]
fn a_network_feed_that_stalls_is_opened_again_and_a_quiet_cable_is_not() {
    for line in [FRAME, "$PSRFI,1562151723,47112b1aff2142c1d405e1aabbccddee,-97"] {
        for on_network in [false, true] {
            let mut port = Port::new(Region::Eu868);
            if on_network {
                port.session = port.session.on_network();
            }
            port.run(10, format!("{line}\n").as_bytes(), mute);
            port.run(55, b"", mute);
            assert_eq!((&port.status.health, port.faults.len()), (&Health::Listening, 0));
            port.run(10, b"", mute);
            assert_eq!(port.faults.first(), on_network.then_some(&Fault::Mute), "{line}");
        }
    }
}

#[test]
fn the_softrf_fork_hears_fanet_as_its_second_protocol() {
    let status = sentence("PFLAU,0,1,2,1,0,,0,,,");
    for (heartbeat, hears) in [
        ("PSRFH,5A42C0,7,5,90000,410,81000,3,4,0,0", true),
        ("PSRFH,5A42C0,7,0,90000,410,81000,3,4,0,0", false),
        ("PSRFH,5A42C0,1,5,5,410", false),
    ] {
        let mut port = Port::new(Region::Eu868);
        port.run(5, (sentence(heartbeat) + &status).as_bytes(), mute);
        assert_eq!(port.status.health == Health::Listening, hears, "{heartbeat}");
    }
}

#[test]
fn traffic_that_cannot_be_placed_is_not_listening() {
    let mut port = Port::new(Region::Eu868);
    let chatter = sentence("PFLAU,1,1,2,1,0,,0,,") + &sentence("PFLAA,0,100,100,10,2,11C002,90,,10,0,7");
    port.run(5, chatter.as_bytes(), mute);
    assert!(matches!(&port.status.health, Health::Down(why) if why.contains("GNSS")), "{:?}", port.status);
}

#[test]
fn a_name_from_the_air_cannot_pass_for_a_log() {
    let mut port = Port::new(Region::Eu868);
    let call = sentence("FNNGB,11,1A2B,[fmac.cpp: unknown message=,24,46.5,8.2,-1000,0,0,0");
    port.run(1, call.as_bytes(), mute);
    assert_eq!((port.stored.len(), port.status.device.as_deref()), (1, Some("Flight instrument")));
}
