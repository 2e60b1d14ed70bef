//! The session against the simulated GXAirCom and SoftRF, on a simulated clock.

mod commands;
mod gxaircom;
mod softrf;
#[cfg(feature = "gui")]
mod top_bar;

use fanetscope::fanet::{Address, Frame, Payload, Region};
use fanetscope::geo::LatLon;
use fanetscope::link::dialect::{Decoder, Line};
use fanetscope::link::port::{Health, ReceiverEvent, ReceiverStatus, TxOutcome};
use fanetscope::link::session::{Output, Session};
use fanetscope::model::{Steady, Time};
use fanetscope::sim::device::Device;

use crate::rig::HOME;

const OUTDOORS: Option<LatLon> = Some(LatLon::new(HOME.lat, HOME.lon));

struct Cable<D> {
    device: D,
    session: Session,
    now: Time,
    /// When the device was switched on.
    zero: Time,
    statuses: Vec<ReceiverStatus>,
    decoder: Decoder,
    frames: Vec<Frame>,
    outcomes: Vec<TxOutcome>,
    written: Vec<String>,
}

fn serial() -> Session {
    Session::new(true, Some(Region::Eu868), Steady(0))
}

impl<D: Device> Cable<D> {
    /// The port is opened as the device is switched on.
    fn new(device: D) -> Self {
        Self::with(device, serial())
    }

    fn with(mut device: D, session: Session) -> Self {
        device.host_connected(Time(0));
        Self {
            device,
            session,
            now: Time(0),
            zero: Time(0),
            statuses: Vec::new(),
            decoder: Decoder::default(),
            frames: Vec::new(),
            outcomes: Vec::new(),
            written: Vec::new(),
        }
    }

    /// The device has been running for a minute, so its log is long gone.
    fn joining(mut device: D, session: Session) -> Self {
        device.advance(Time(60_000));
        Self { zero: Time(-60_000), ..Self::with(device, session) }
    }

    fn restart_as(&mut self, device: D) {
        (self.device, self.zero) = (device, self.now);
    }

    fn device_time(&self) -> Time {
        Time(self.now.0 - self.zero.0)
    }

    fn run(&mut self, seconds: u32) -> &mut Self {
        for _ in 0..seconds * 20 {
            self.now = self.now.plus_ms(50);
            let device_time = self.device_time();
            self.session.handle_bytes(&self.device.advance(device_time), Steady(self.now.0));
            for output in self.session.poll(Steady(self.now.0)) {
                match output {
                    Output::Write(line) => {
                        self.device.host_wrote(format!("{line}\n").as_bytes(), device_time);
                        self.written.push(line);
                    }
                    Output::Event(event) => self.note(event),
                    Output::Reopen(fault) => panic!("{fault:?} at {}", self.now),
                }
            }
        }
        self
    }

    fn note(&mut self, event: ReceiverEvent) {
        match event {
            ReceiverEvent::Status(status) => self.statuses.push(status),
            ReceiverEvent::Tx(_, outcome) => self.outcomes.push(outcome),
            ReceiverEvent::Line { text, .. } => {
                if let Line::Frame(heard) = self.decoder.read(&text) {
                    self.frames.push(heard.frame);
                }
            }
            _ => {}
        }
    }

    /// Whether the frame reaches the host as it was sent.
    fn passes_on(&mut self, from: Address, content: &Payload) -> bool {
        let (frame, before) = (Frame::broadcast(from, content).unwrap(), self.frames.len());
        self.device.hear(frame.clone(), self.device_time());
        self.run(1).frames[before..].contains(&frame)
    }

    fn status(&self) -> &ReceiverStatus {
        self.statuses.last().unwrap()
    }

    fn ever_listened(&self) -> bool {
        self.statuses.iter().any(|status| status.health == Health::Listening)
    }

    fn was_ever_down(&self) -> bool {
        self.statuses.iter().any(|status| matches!(status.health, Health::Down(_)))
    }

    #[track_caller]
    fn assert_down(&self, cure: &str) {
        let status = self.status();
        assert!(matches!(&status.health, Health::Down(why) if why.contains(cure)), "{status:?}");
    }
}
