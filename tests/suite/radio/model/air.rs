//! The channel between a chip model and the test.

use std::time::Duration;

use super::{Settings, us};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Channel {
    pub hz: u64,
    pub khz: u64,
}

impl Channel {
    pub const EU868: Self = Self { hz: 868_200_000, khz: 250 };

    /// A chip's frequency step is up to 61 Hz.
    pub fn matches(self, other: Self) -> bool {
        self.khz == other.khz && self.hz.abs_diff(other.hz) < 100
    }

    pub fn symbols(self, count: f64) -> Duration {
        us((count * 128_000.0) as u64 / self.khz)
    }

    /// At SF7 and the coding rate 4/`rate`.
    pub fn airtime(self, bytes: usize, rate: u8) -> Duration {
        self.symbols(20.25 + f64::from(rate) * (8 * bytes + 16).div_ceil(28) as f64)
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Quality {
    Good,
    BadCrc,
    NoCrc,
    BadHeader,
    /// Noise that looks like a preamble, and nothing after it.
    FalsePreamble,
}

#[derive(Debug, Clone)]
pub struct Signal {
    pub start: Duration,
    pub channel: Channel,
    pub bytes: Vec<u8>,
    pub quality: Quality,
    /// As the chip's registers give them.
    pub rssi_raw: u8,
    pub snr_raw: u8,
    pub signal_rssi_raw: u8,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Stage {
    Preamble,
    Header,
    End,
}

impl Signal {
    pub fn new(start: Duration, bytes: &[u8]) -> Self {
        Self {
            start,
            channel: Channel::EU868,
            bytes: bytes.into(),
            quality: Quality::Good,
            rssi_raw: 0x3C,
            snr_raw: 0x20,
            signal_rssi_raw: 0xA2,
        }
    }

    pub fn end(&self) -> Duration {
        self.start
            + match self.quality {
                Quality::FalsePreamble => self.channel.symbols(7.0),
                Quality::BadHeader => self.channel.symbols(20.25),
                _ => self.channel.airtime(self.bytes.len(), 5),
            }
    }

    fn stages(&self) -> impl Iterator<Item = (Duration, Stage)> {
        let count = match self.quality {
            Quality::FalsePreamble => 1,
            Quality::BadHeader => 2,
            _ => 3,
        };
        let after = |symbols| self.start + self.channel.symbols(symbols);
        [(after(6.0), Stage::Preamble), (after(20.25), Stage::Header), (self.end(), Stage::End)]
            .into_iter()
            .take(count)
    }
}

#[derive(Debug, Clone)]
pub struct Sent {
    pub start: Duration,
    pub end: Duration,
    pub channel: Channel,
    pub bytes: Vec<u8>,
    pub rate: u8,
    pub power_dbm: i8,
    /// The chip's settings at the moment it began.
    pub settings: Settings,
}

#[derive(Default)]
pub struct Air {
    pub signals: Vec<Signal>,
    pub sent: Vec<Sent>,
    last_detection: Option<Duration>,
}

/// A receiver that is tuned and running.
#[derive(Clone, Copy)]
pub struct Listening {
    pub channel: Channel,
    pub since: Duration,
}

impl Air {
    /// A receiver locks on only if it catches most of the preamble.
    fn caught(&self, by: Listening) -> impl Iterator<Item = &Signal> {
        self.signals.iter().filter(move |signal| {
            signal.channel.matches(by.channel) && by.since <= signal.start + by.channel.symbols(2.0)
        })
    }

    /// What a receiver notices after `from` and up to `to`, in order.
    pub fn stages(&self, by: Listening, from: Duration, to: Duration) -> Vec<(Stage, Signal)> {
        let near = self.caught(by).filter(|signal| signal.start <= to && signal.end() > from);
        let all = near.flat_map(|signal| signal.stages().map(move |(at, stage)| (at, stage, signal)));
        let mut due: Vec<_> = all.filter(|&(at, ..)| from < at && at <= to).collect();
        due.sort_by_key(|&(at, ..)| at);
        due.into_iter().map(|(_, stage, signal)| (stage, signal.clone())).collect()
    }

    pub fn is_locked(&self, by: Listening, now: Duration) -> bool {
        self.caught(by).any(|signal| signal.start + by.channel.symbols(6.0) <= now && now < signal.end())
    }

    pub fn detect_activity(&mut self, channel: Channel, now: Duration) -> bool {
        let active = self.signals.iter().any(|signal| {
            signal.quality != Quality::FalsePreamble
                && signal.channel.matches(channel)
                && (signal.start..signal.end()).contains(&now)
        });
        self.last_detection = (!active).then_some(now);
        active
    }

    pub fn transmit(&mut self, sent: Sent) {
        let listened = self.last_detection.take().is_some_and(|at| sent.start - at < us(30_000));
        assert!(listened, "transmitted without finding the channel free just before");
        self.sent.push(sent);
    }
}

/// A noise reading that wanders, as that of a running receiver does.
pub fn noise_raw(base: u8, now: Duration) -> u8 {
    base + (now.as_micros() / 700 % 5) as u8
}
