//! Plays a day, in real time, as a virtual module on a byte stream.

use std::io::{self, ErrorKind, Read, Write};
use std::iter::Peekable;
use std::time::{Duration, Instant};

use super::air::{Air, MODULE_ADDRESS, Transmission};
use crate::fanet::Frame;
use crate::formats::lines::LineSplitter;
use crate::link::dialect::{self, Line};
use crate::model::Time;

/// How long a stream's reads and writes should wait at most.
pub const STREAM_TIMEOUT: Duration = Duration::from_millis(10);
/// The day waits for a slow host beyond this, so that no frame is lost at a high speed.
const BACKLOG_BYTES: usize = 2048;

pub enum Traffic {
    Frame(Frame),
    /// Printed as it is.
    Line(String),
}

impl Traffic {
    /// A capture's line. Bare hex goes through the module, since no module prints that.
    pub fn from_line(text: String) -> Self {
        match dialect::parse(&text) {
            Line::Frame(heard) if dialect::is_bare_hex(&text) => Self::Frame(heard.frame),
            _ => Self::Line(text),
        }
    }
}

pub enum Notice {
    Started,
    Sent(Transmission),
    Finished,
}

/// The module with its day. Its clock is passed in, and starts at zero.
pub struct Show {
    air: Air,
    traffic: Peekable<Box<dyn Iterator<Item = (Time, Traffic)>>>,
    speed: f64,
    /// When the host first switched the receiver on, and the day's own time then.
    started: Option<(Time, Time)>,
    finished: bool,
    splitter: LineSplitter,
    to_host: Vec<u8>,
    transmissions_noticed: usize,
}

impl Show {
    /// `speed` hurries the day, but not the module's own timers. `loss` hits the host's frames, their
    /// ACKs and the day's frames alike, but not lines that are printed as they are.
    pub fn new(traffic: Box<dyn Iterator<Item = (Time, Traffic)>>, speed: f64, loss: f64, seed: u64) -> Self {
        let mut air = Air::new(Time(0), seed);
        air.set_loss(loss);
        Self {
            air,
            traffic: traffic.peekable(),
            speed,
            started: None,
            finished: false,
            splitter: LineSplitter::default(),
            to_host: Vec::new(),
            transmissions_noticed: 0,
        }
    }

    /// Devices that acknowledge even before they have been heard.
    pub fn air(&mut self) -> &mut Air {
        &mut self.air
    }

    fn host_wrote(&mut self, bytes: &[u8], now: Time) {
        self.splitter.feed(bytes, |line| self.air.host_line(&line.text, now));
    }

    fn advance(&mut self, now: Time, notice: &mut dyn FnMut(Notice)) {
        self.air.advance(now);
        self.collect_lines();
        if self.started.is_none() && self.air.module().is_listening() {
            self.started = Some((now, self.traffic.peek().map(|(time, _)| *time).unwrap_or_default()));
            notice(Notice::Started);
        }
        // A frame's line comes with the module's next tick, so count frames as well as bytes.
        for _ in 0..BACKLOG_BYTES {
            let Some(traffic) = (self.to_host.len() < BACKLOG_BYTES).then(|| self.next_due(now)).flatten()
            else {
                break;
            };
            self.play(traffic, now);
        }
        if self.started.is_some()
            && self.traffic.peek().is_none()
            && !std::mem::replace(&mut self.finished, true)
        {
            notice(Notice::Finished);
        }
        let new = self.air.transmissions().iter().skip(self.transmissions_noticed);
        new.filter(|sent| sent.frame.src == MODULE_ADDRESS)
            .for_each(|sent| notice(Notice::Sent(sent.clone())));
        self.transmissions_noticed = self.air.transmissions().len();
    }

    fn next_due(&mut self, now: Time) -> Option<Traffic> {
        let (started, day_start) = self.started?;
        let played_s = now.seconds_after(started) * self.speed;
        self.traffic
            .next_if(|(time, _)| time.seconds_after(day_start) <= played_s)
            .map(|(_, traffic)| traffic)
    }

    fn play(&mut self, traffic: Traffic, now: Time) {
        match traffic {
            Traffic::Frame(frame) => self.air.device_sends(frame, now),
            Traffic::Line(text) if self.air.module().is_listening() => {
                if let Line::Frame(heard) = dialect::parse(&text) {
                    self.air.add_device(heard.frame.src);
                }
                self.print(&text);
            }
            Traffic::Line(_) => {}
        }
    }

    fn collect_lines(&mut self) {
        self.air.take_lines().iter().for_each(|(_, line)| self.print(line));
    }

    fn print(&mut self, line: &str) {
        self.to_host.extend(line.bytes().chain([b'\n']));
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
            let connected = now();
            while self.next_due(connected).is_some() {}
            self.to_host.clear();
            self.splitter.finish();
        }
        let mut buffer = [0; 1024];
        loop {
            self.advance(now(), notice);
            match write_pending(stream, &mut self.to_host).and_then(|()| stream.read(&mut buffer)) {
                Ok(0) => return ErrorKind::UnexpectedEof.into(),
                Ok(count) => self.host_wrote(&buffer[..count], now()),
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

    fn printed(show: &mut Show, now_ms: i64) -> String {
        show.advance(Time(now_ms), &mut |_| {});
        show.advance(Time(now_ms + 100), &mut |_| {});
        String::from_utf8(std::mem::take(&mut show.to_host)).unwrap()
    }

    #[test]
    fn the_day_starts_with_the_receiver_and_keeps_its_pace() {
        let capture = [(500_000, "0211011A50"), (520_000, "#FNF 11,1A02,1,0,2,1,51")];
        let traffic = capture.map(|(time, line)| (Time(time), Traffic::from_line(line.into())));
        let mut show = Show::new(Box::new(traffic.into_iter()), 10.0, 0.0, 1);
        assert_eq!(printed(&mut show, 60_000), "#FNR MSG,1,initialized\n");
        show.host_wrote(b"#DGP 1\r\n#FN", Time(61_000));
        assert_eq!(printed(&mut show, 61_000), "#DGR OK\n#FNF 11,1A01,1,0,2,1,50\n");
        assert_eq!(printed(&mut show, 62_800), "");
        assert_eq!(printed(&mut show, 63_000), "#FNF 11,1A02,1,0,2,1,51\n");

        show.host_wrote(b"Z 6\n#FNT 3,11,1A02,1,1,3,004869\n", Time(64_000));
        show.advance(Time(65_000), &mut |_| {});
        assert_eq!(printed(&mut show, 65_000), "#FNR OK\n#FNR OK\n#FNR ACK,11,1A02\n");
    }
}
