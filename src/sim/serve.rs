//! Plays a day, in real time, as a virtual radio on a byte stream.

use std::io::{self, ErrorKind, Read, Write};
use std::iter::Peekable;
use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};

use super::air::{MODULE_ADDRESS, Transmission};
use super::device::Device;
use super::earshot::Earshot;
use crate::fanet::Frame;
use crate::link::dialect::{self, Line};
use crate::model::Time;

/// How long a stream's reads and writes should wait at most.
pub const STREAM_TIMEOUT: Duration = Duration::from_millis(10);
/// The day waits for a slow host beyond this, so that no frame is lost at a high speed.
const BACKLOG_BYTES: usize = 2048;
/// A radio that talks unasked goes on while nobody reads.
const MAX_UNREAD_BYTES: usize = 1 << 20;

pub enum Traffic {
    Frame(Frame),
    /// A capture's line.
    Line(String),
}

pub enum Notice {
    Started,
    Sent(Transmission),
    Finished,
}

/// The radio with its day. Its clock is passed in, and starts at zero.
pub struct Show {
    device: Box<dyn Device>,
    traffic: Peekable<Box<dyn Iterator<Item = (Time, Traffic)>>>,
    speed: f64,
    earshot: Option<Earshot>,
    /// When the first of the day's radios had started.
    began: Arc<OnceLock<Time>>,
    /// That, and the day's own time then, once this radio has started too.
    started: Option<(Time, Time)>,
    finished: bool,
    to_host: Vec<u8>,
    transmissions_noticed: usize,
}

impl Show {
    /// `speed` hurries the day, but not the radio's own timers.
    pub fn new(
        device: Box<dyn Device>,
        traffic: Box<dyn Iterator<Item = (Time, Traffic)>>,
        speed: f64,
    ) -> Self {
        Self {
            device,
            traffic: traffic.peekable(),
            speed,
            earshot: None,
            began: Arc::default(),
            started: None,
            finished: false,
            to_host: Vec::new(),
            transmissions_noticed: 0,
        }
    }

    /// As one of several stations, whose shows share `began` and the zero of their clocks.
    pub fn heard_by(self, earshot: Earshot, began: Arc<OnceLock<Time>>) -> Self {
        Self { earshot: Some(earshot), began, ..self }
    }

    /// Whoever is not heard does not answer either.
    fn is_heard(&mut self, traffic: &Traffic) -> bool {
        let Some(earshot) = &mut self.earshot else { return true };
        let (src, is_heard) = match traffic {
            Traffic::Frame(frame) => (frame.src, earshot.hears(frame)),
            Traffic::Line(text) => match dialect::parse(text) {
                Line::Frame(heard) => (heard.frame.src, earshot.hears(&heard.frame)),
                _ => return false,
            },
        };
        self.device.air().into_iter().for_each(|air| air.set_in_reach(src, is_heard));
        is_heard
    }

    fn skip_until(&mut self, now: Time) {
        while let Some(traffic) = self.next_due(now) {
            self.is_heard(&traffic);
        }
    }

    fn advance(&mut self, now: Time, notice: &mut dyn FnMut(Notice)) {
        if self.to_host.len() > MAX_UNREAD_BYTES {
            self.to_host.clear();
        }
        self.to_host.extend(self.device.advance(now));
        if self.started.is_none() && self.device.has_started() {
            let began = *self.began.get_or_init(|| now);
            self.started = Some((began, self.traffic.peek().map(|(time, _)| *time).unwrap_or_default()));
            if began < now {
                self.skip_until(now);
            }
            notice(Notice::Started);
        }
        // A frame's line comes with the module's next tick, so count frames as well as bytes.
        for _ in 0..BACKLOG_BYTES {
            let Some(traffic) = (self.to_host.len() < BACKLOG_BYTES).then(|| self.next_due(now)).flatten()
            else {
                break;
            };
            match traffic {
                _ if !self.is_heard(&traffic) => continue,
                Traffic::Frame(frame) => self.device.hear(frame, now),
                Traffic::Line(text) => self.device.replay(&text, now),
            }
            self.to_host.extend(self.device.advance(now));
        }
        if self.started.is_some()
            && self.traffic.peek().is_none()
            && !std::mem::replace(&mut self.finished, true)
        {
            notice(Notice::Finished);
        }
        let Some(air) = self.device.air() else { return };
        let new = air.transmissions().iter().skip(self.transmissions_noticed);
        new.filter(|sent| sent.frame.src == MODULE_ADDRESS)
            .for_each(|sent| notice(Notice::Sent(sent.clone())));
        self.transmissions_noticed = air.transmissions().len();
    }

    fn next_due(&mut self, now: Time) -> Option<Traffic> {
        let (started, day_start) = self.started?;
        let played_s = now.seconds_after(started) * self.speed;
        self.traffic
            .next_if(|(time, _)| time.seconds_after(day_start) <= played_s)
            .map(|(_, traffic)| traffic)
    }

    /// Serves one host until it hangs up. What happened while none was connected is not shown to it.
    pub fn serve(
        &mut self,
        stream: &mut (impl Read + Write),
        zero: Instant,
        notice: &mut dyn FnMut(Notice),
    ) -> io::Error {
        let now = || Time(0) + zero.elapsed();
        if self.started.is_some() {
            self.skip_until(now());
            self.to_host.clear();
        }
        self.device.host_connected(now());
        let mut buffer = [0; 1024];
        loop {
            self.advance(now(), notice);
            match write_pending(stream, &mut self.to_host).and_then(|()| stream.read(&mut buffer)) {
                Ok(0) => return ErrorKind::UnexpectedEof.into(),
                Ok(count) => self.device.host_wrote(&buffer[..count], now()),
                Err(error) if is_timeout(&error) => {}
                Err(error) => return error,
            }
        }
    }
}

fn is_timeout(error: &io::Error) -> bool {
    matches!(error.kind(), ErrorKind::TimedOut | ErrorKind::WouldBlock | ErrorKind::Interrupted)
}

/// Writes as much as the host takes without a long wait.
fn write_pending(stream: &mut impl Write, pending: &mut Vec<u8>) -> io::Result<()> {
    while let Some(chunk) = pending.chunks(1024).next() {
        match stream.write(chunk) {
            Ok(0) => return Err(ErrorKind::WriteZero.into()),
            Ok(count) => drop(pending.drain(..count)),
            Err(error) if is_timeout(&error) => break,
            Err(error) => return Err(error),
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sim::air::Air;
    use crate::sim::device::Module;

    fn printed(show: &mut Show, now_ms: i64) -> String {
        show.advance(Time(now_ms), &mut |_| {});
        show.advance(Time(now_ms + 100), &mut |_| {});
        String::from_utf8(std::mem::take(&mut show.to_host)).unwrap()
    }

    #[test]
    fn the_day_starts_with_the_receiver_and_keeps_its_pace() {
        let capture = [(500_000, "0211011A50"), (520_000, "#FNF 11,1A02,1,0,2,1,51")];
        let traffic = capture.map(|(time, line)| (Time(time), Traffic::Line(line.into())));
        let module = Module::new(Air::new(Time(0), 1));
        let mut show = Show::new(Box::new(module), Box::new(traffic.into_iter()), 10.0);
        assert_eq!(printed(&mut show, 60_000), "#FNR MSG,1,initialized\n");
        show.device.host_wrote(b"#DGP 1\r\n#FN", Time(61_000));
        assert_eq!(printed(&mut show, 61_000), "#DGR OK\n#FNF 11,1A01,1,0,2,1,50\n");
        assert_eq!(printed(&mut show, 62_800), "");
        assert_eq!(printed(&mut show, 63_000), "#FNF 11,1A02,1,0,2,1,51\n");

        show.device.host_wrote(b"Z 6\n#FNT 3,11,1A02,1,1,3,004869\n", Time(64_000));
        show.advance(Time(65_000), &mut |_| {});
        assert_eq!(printed(&mut show, 65_000), "#FNR OK\n#FNR OK\n#FNR ACK,11,1A02\n");
    }
}
