//! FANET's medium access as a state machine with no I/O. Times are durations since any fixed start.
//!
//! The owner passes in what it hears, asks [`Mac::next_transmission`] what to send, senses the
//! channel itself, and reports back with [`Mac::transmitted`] or [`Mac::channel_busy`].

mod budget;
mod memory;
mod receive;
#[cfg(test)]
mod tests;

use std::collections::VecDeque;
use std::time::Duration;

use crate::fanet::{AckMode, Address, CodingRate, Frame, GroundState, Payload, Region};
use budget::{Allowance, Budget};
use memory::Memory;
pub use receive::Reception;

const QUEUE_FRAMES: usize = 8;
/// The pause after each try of a frame that wants an ACK. Each ends just after the full second.
const ACK_WAITS: [Duration; 3] = [ms(1001), ms(2001), ms(1001)];
/// An own frame ends by then, one way or another: a later retry could pass for a new message, and
/// its sender will have stopped waiting.
const OWN_LIFETIME: Duration = Duration::from_secs(25);
/// An ACK names no frame, so the next frame to an address waits until the last one's ACKs have died out.
const ACK_SETTLING: Duration = Duration::from_secs(5);
const CROWD_NEIGHBOURS: usize = 8;
const BACK_OFF_EXPONENTS: std::ops::RangeInclusive<u32> = 8..=12;

const fn ms(milliseconds: u64) -> Duration {
    Duration::from_millis(milliseconds)
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Rules {
    /// This program's own radio.
    Station,
    /// The reference module, faults included, for the simulator.
    Firmware,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum MacEvent {
    /// The frame has been on the air for the first time.
    Sent {
        id: u64,
    },
    Acked {
        id: u64,
        dst: Address,
    },
    /// No ACK came, or the radio never confirmed the transmission. The frame may have arrived.
    NotAcked {
        id: u64,
        dst: Address,
    },
    /// The frame was given up before any try.
    NotSent {
        id: u64,
    },
    /// Another station uses the old address.
    AddressChanged(Address),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Refusal {
    /// The queue is full, or a frame to this address still waits for its ACK.
    Busy,
    TooLong,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Transmission {
    pub bytes: Vec<u8>,
    pub rate: CodingRate,
    pub airtime: Duration,
    /// An ACK, a relay or an answer: nobody handed it in.
    pub is_automatic: bool,
    serial: u64,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Purpose {
    Own { id: u64 },
    Ack,
    Answer,
    Relay { rssi_dbm: i16 },
}

#[derive(Debug)]
struct Queued {
    serial: u64,
    frame: Frame,
    purpose: Purpose,
    allowance: Allowance,
    due: Duration,
    expires: Option<Duration>,
    tries: usize,
    has_left: bool,
}

impl Queued {
    /// The id, if this is an own frame that wants an ACK from `dst`.
    fn awaits_ack_from(&self, dst: Address) -> Option<u64> {
        match self.purpose {
            Purpose::Own { id } if self.frame.ack != AckMode::None && self.dst() == dst => Some(id),
            _ => None,
        }
    }

    fn dst(&self) -> Address {
        self.frame.dst.unwrap_or(Address::NONE)
    }

    fn is_out_of_tries(&self) -> bool {
        self.tries >= ACK_WAITS.len()
    }
}

pub struct Mac {
    rules: Rules,
    address: Address,
    region: Option<Region>,
    relays: bool,
    random: fastrand::Rng,
    queue: Vec<Queued>,
    next_serial: u64,
    quiet_until: Duration,
    back_off_exponent: u32,
    budget: Budget,
    neighbours: Memory<Address>,
    /// Fingerprints of frames that were heard, and of frames that were sent.
    heard: Memory<u64>,
    sent: Memory<u64>,
    settling: Memory<Address>,
    events: VecDeque<MacEvent>,
}

/// An address in the range for devices without a registered maker.
pub fn random_address(random: &mut fastrand::Rng) -> Address {
    Address::new(random.u8(0xFC..=0xFD), random.u16(0x0001..0xFFFF))
}

impl Mac {
    pub fn new(rules: Rules, address: Address, seed: u64) -> Self {
        Self {
            rules,
            address,
            region: None,
            relays: rules == Rules::Firmware,
            random: fastrand::Rng::with_seed(seed),
            queue: Vec::new(),
            next_serial: 0,
            quiet_until: Duration::ZERO,
            back_off_exponent: *BACK_OFF_EXPONENTS.start(),
            budget: Budget::new(rules),
            neighbours: Memory::default(),
            heard: Memory::default(),
            sent: Memory::default(),
            settling: Memory::default(),
            events: VecDeque::new(),
        }
    }

    pub fn address(&self) -> Address {
        self.address
    }

    pub fn region(&self) -> Option<Region> {
        self.region
    }

    /// Nothing leaves before this.
    pub fn set_region(&mut self, region: Region) {
        self.region = Some(region);
    }

    pub fn set_relaying(&mut self, relays: bool) {
        self.relays = relays;
    }

    pub fn neighbour_count(&self, now: Duration) -> usize {
        self.neighbours.count(now)
    }

    pub fn next_event(&mut self) -> Option<MacEvent> {
        self.events.pop_front()
    }

    /// Queues an own frame. Its events carry `id`.
    pub fn send(&mut self, id: u64, frame: Frame, now: Duration) -> Result<(), Refusal> {
        frame.encode().map_err(|_| Refusal::TooLong)?;
        let dst = frame.dst.unwrap_or(Address::NONE);
        let wants_ack = frame.ack != AckMode::None;
        let is_call = self.rules == Rules::Station && is_call_for_help(&frame);
        if is_call {
            // The newest call replaces one that could not leave, so calls always fit.
            self.give_up(|queued| queued.allowance == Allowance::Emergency);
        } else if self.queue.len() >= QUEUE_FRAMES
            || wants_ack && self.queue.iter().any(|queued| queued.awaits_ack_from(dst).is_some())
        {
            return Err(Refusal::Busy);
        }
        let due = self.settling.until(&dst).filter(|_| wants_ack).unwrap_or(now);
        let allowance = if is_call { Allowance::Emergency } else { Allowance::Normal };
        let expires = (self.rules == Rules::Station).then_some(now + OWN_LIFETIME);
        self.push(frame, Purpose::Own { id }, allowance, due, expires);
        Ok(())
    }

    /// Gives up everything that waits, because the radio is gone.
    pub fn abandon(&mut self) {
        self.give_up(|_| true);
    }

    /// The frame to send now, if the channel is free. Also ends the frames whose time is up.
    pub fn next_transmission(&mut self, now: Duration) -> Option<Transmission> {
        self.give_up(|queued| {
            queued.expires.is_some_and(|at| at <= now) || queued.is_out_of_tries() && queued.due <= now
        });
        let region = self.region?;
        let index = self.queue.iter().position(|queued| self.ready_at(queued) <= now)?;
        let rate = if self.neighbour_count(now) < CROWD_NEIGHBOURS {
            CodingRate::FourEighths
        } else {
            CodingRate::FourFifths
        };
        let queued = self.queue.get_mut(index)?;
        queued.frame.forward |= queued.frame.dst.is_some_and(|dst| !self.neighbours.holds(&dst, now));
        let bytes = queued.frame.encode().ok()?;
        Some(Transmission {
            airtime: region.airtime(bytes.len(), rate),
            bytes,
            rate,
            is_automatic: !matches!(queued.purpose, Purpose::Own { .. }),
            serial: queued.serial,
        })
    }

    /// When [`Self::next_transmission`] next has something to do.
    pub fn next_deadline(&self) -> Option<Duration> {
        let deadlines = self.queue.iter().flat_map(|queued| {
            let ready = if queued.is_out_of_tries() { queued.due } else { self.ready_at(queued) };
            [self.region.map(|_| ready), queued.expires]
        });
        deadlines.flatten().min()
    }

    pub fn channel_busy(&mut self, now: Duration) {
        self.quiet_until = now + ms(self.random.u64(64..=1 << self.back_off_exponent));
        self.back_off_exponent = (self.back_off_exponent + 1).min(*BACK_OFF_EXPONENTS.end());
    }

    pub fn transmitted(&mut self, transmission: &Transmission, now: Duration) {
        let Some(index) = self.count_try(transmission, now) else { return };
        let Some(queued) = self.queue.get_mut(index) else { return };
        if let (Purpose::Own { id }, false) = (queued.purpose, std::mem::replace(&mut queued.has_left, true))
        {
            self.events.push_back(MacEvent::Sent { id });
        }
        if queued.awaits_ack_from(queued.dst()).is_none() {
            self.queue.remove(index);
        }
    }

    /// The radio began to send and never confirmed it. That uses a try and air time, but is no "sent".
    pub fn transmission_failed(&mut self, transmission: &Transmission, now: Duration) {
        self.count_try(transmission, now);
    }

    fn count_try(&mut self, transmission: &Transmission, now: Duration) -> Option<usize> {
        let length = transmission.bytes.len();
        let charged = match self.rules {
            Rules::Station => transmission.airtime,
            // The firmware's estimate leaves out the LoRa header.
            Rules::Firmware => self.region?.airtime(length.saturating_sub(2), transmission.rate),
        };
        self.budget.spend(charged, now);
        self.quiet_until = now + ms(15 + 2 * length as u64);
        self.back_off_exponent = *BACK_OFF_EXPONENTS.start();

        let index = self.queue.iter().position(|queued| queued.serial == transmission.serial)?;
        let queued = self.queue.get_mut(index)?;
        queued.due = now + *ACK_WAITS.get(queued.tries)?;
        queued.tries += 1;
        self.sent.remember(memory::fingerprint(&queued.frame), now + OWN_LIFETIME, now);
        if self.rules == Rules::Station && queued.awaits_ack_from(queued.dst()).is_some() {
            self.settling.remember(queued.dst(), now + ACK_SETTLING, now);
        }
        Some(index)
    }

    fn ready_at(&self, queued: &Queued) -> Duration {
        queued.due.max(self.quiet_until).max(self.budget.allows_from(queued.allowance))
    }

    /// Calls for help go first, then ACKs, then the rest in their order.
    fn push(
        &mut self,
        frame: Frame,
        purpose: Purpose,
        allowance: Allowance,
        due: Duration,
        expires: Option<Duration>,
    ) {
        self.next_serial += 1;
        let index = match (allowance, purpose) {
            (Allowance::Emergency, _) => 0,
            (_, Purpose::Ack) => {
                self.queue.iter().take_while(|queued| queued.allowance == Allowance::Emergency).count()
            }
            _ => self.queue.len(),
        };
        self.queue.insert(
            index,
            Queued {
                serial: self.next_serial,
                frame,
                purpose,
                allowance,
                due,
                expires,
                tries: 0,
                has_left: false,
            },
        );
    }

    fn give_up(&mut self, is_over: impl Fn(&Queued) -> bool) {
        for queued in self.queue.extract_if(.., |queued| is_over(queued)) {
            match queued.purpose {
                Purpose::Own { id } if queued.tries > 0 => {
                    self.events.push_back(MacEvent::NotAcked { id, dst: queued.dst() })
                }
                Purpose::Own { id } => self.events.push_back(MacEvent::NotSent { id }),
                _ => {}
            }
        }
    }
}

fn is_call_for_help(frame: &Frame) -> bool {
    matches!(frame.content(), Ok(Payload::Ground(ground)) if ground.state >= GroundState::TECHNICAL_HELP)
}
