//! A virtual module and the pilots' devices around it, joined by a lossy channel, on a simulated
//! clock. It records what really happened, for comparing with what the host believes.

use std::collections::{BTreeMap, VecDeque};
use std::time::Duration;

use super::module::{Output, VirtualModule};
use crate::fanet::{AckMode, Address, CodingRate, Frame, Payload, Region, kind};
use crate::model::Time;

pub const MODULE_ADDRESS: Address = Address::new(0x11, 0x0042);
/// Strong enough that the module relays nothing.
const RSSI_DBM: i16 = -75;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Transmission {
    pub time: Time,
    pub frame: Frame,
    pub airtime: Duration,
}

#[derive(Default)]
struct Device {
    out_of_reach: bool,
    texts: Vec<(Time, String)>,
}

pub struct Air {
    module: VirtualModule,
    devices: BTreeMap<Address, Device>,
    loss: f64,
    random: fastrand::Rng,
    /// Frames on their way to the module, in order of arrival.
    arriving: VecDeque<(Time, Frame)>,
    lines: Vec<(Time, String)>,
    transmissions: Vec<Transmission>,
}

impl Air {
    pub fn new(now: Time, seed: u64) -> Self {
        Self {
            module: VirtualModule::new(MODULE_ADDRESS, now, seed),
            devices: BTreeMap::new(),
            loss: 0.0,
            random: fastrand::Rng::with_seed(seed),
            arriving: VecDeque::new(),
            lines: Vec::new(),
            transmissions: Vec::new(),
        }
    }

    /// The chance, 0 to 1, that one receiver misses one frame.
    pub fn set_loss(&mut self, loss: f64) {
        self.loss = loss;
    }

    pub fn add_device(&mut self, address: Address) {
        self.devices.entry(address).or_default();
    }

    /// A device that is out of reach hears nothing and is not heard.
    pub fn set_in_reach(&mut self, address: Address, in_reach: bool) {
        self.devices.entry(address).or_default().out_of_reach = !in_reach;
    }

    pub fn module(&self) -> &VirtualModule {
        &self.module
    }

    /// The module loses its power, its zone and its queue.
    pub fn reset_module(&mut self, now: Time) {
        self.advance(now);
        self.module = VirtualModule::new(MODULE_ADDRESS, now, self.random.u64(..));
        self.collect_outputs();
    }

    pub fn host_line(&mut self, line: &str, now: Time) {
        self.advance(now);
        self.module.host_line(line, now);
        self.collect_outputs();
    }

    /// A device's frame ends on the air now. From then on that device acknowledges. Such frames
    /// are the caller's own, so [`Self::transmissions`] does not keep them.
    pub fn device_sends(&mut self, frame: Frame, now: Time) {
        self.advance(now);
        if !self.devices.entry(frame.src).or_default().out_of_reach && self.random.f64() >= self.loss {
            self.module.air_frame(frame, RSSI_DBM, now);
        }
    }

    pub fn advance(&mut self, now: Time) {
        while let Some(at) = self.next_deadline().filter(|&at| at <= now) {
            self.module.advance(at);
            if let Some((_, frame)) = self.arriving.pop_front_if(|(arrival, _)| *arrival <= at) {
                self.module.air_frame(frame, RSSI_DBM, at);
            }
            self.collect_outputs();
        }
        self.module.advance(now);
        self.collect_outputs();
    }

    pub fn next_deadline(&self) -> Option<Time> {
        self.module.next_deadline().into_iter().chain(self.arriving.front().map(|(at, _)| *at)).min()
    }

    /// What the module has printed since the last call, without line ends.
    pub fn take_lines(&mut self) -> Vec<(Time, String)> {
        std::mem::take(&mut self.lines)
    }

    /// Every message that reached the device, each retry included.
    pub fn texts_received(&self, device: Address) -> &[(Time, String)] {
        self.devices.get(&device).map_or(&[], |device| &device.texts)
    }

    /// Everything that the module sent, and the devices' ACKs.
    pub fn transmissions(&self) -> &[Transmission] {
        &self.transmissions
    }

    fn collect_outputs(&mut self) {
        while let Some((time, output)) = self.module.next_output() {
            match output {
                Output::Line(line) => self.lines.push((time, line)),
                Output::Air { bytes, airtime, .. } => {
                    if let Ok(frame) = Frame::decode(&bytes) {
                        self.transmissions.push(Transmission { time, frame: frame.clone(), airtime });
                        self.reach_devices(&frame, time + airtime);
                    }
                }
            }
        }
    }

    fn reach_devices(&mut self, frame: &Frame, end: Time) {
        let addressed = frame.dst.map_or(Address::NONE..=Address::new(0xFF, 0xFFFF), |dst| dst..=dst);
        let mut reached = Vec::new();
        for (&address, device) in self.devices.range_mut(addressed) {
            if !device.out_of_reach && self.random.f64() >= self.loss {
                if let Ok(Payload::Message(message)) = frame.content() {
                    device.texts.push((end, message.text));
                }
                reached.push(address);
            }
        }
        if frame.ack != AckMode::None {
            reached.into_iter().for_each(|address| self.acknowledge(address, frame.src, end));
        }
    }

    fn acknowledge(&mut self, src: Address, dst: Address, heard: Time) {
        let frame = Frame { kind: kind::ACK, src, dst: Some(dst), ..Frame::default() };
        let time = heard.plus_ms(self.random.i64(10..60));
        let airtime = Region::Eu868.airtime(frame.len_on_air(), CodingRate::FourFifths);
        if self.random.f64() >= self.loss {
            let index = self.arriving.partition_point(|(arrival, _)| *arrival <= time + airtime);
            self.arriving.insert(index, (time + airtime, frame.clone()));
        }
        self.transmissions.push(Transmission { time, frame, airtime });
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn ready_air(loss: f64) -> Air {
        let mut air = Air::new(Time(0), 3);
        air.set_loss(loss);
        air.host_line("#DGP 1", Time(0));
        air.host_line("#FNZ 6", Time(0));
        air
    }

    #[test]
    fn an_ack_means_that_the_text_arrived_and_a_nack_proves_nothing() {
        let mut air = ready_air(0.5);
        let mut seen = std::collections::BTreeSet::new();
        for id in 0x100..0x140 {
            let (pilot, now) = (Address::new(0x11, id), Time(i64::from(id) * 20_000));
            air.add_device(pilot);
            air.host_line(&format!("#FNT 3,11,{id:X},1,1,3,004869"), now);
            air.advance(now.plus_ms(5000));
            let acked = air.take_lines().iter().any(|(_, line)| *line == format!("#FNR ACK,11,{id:X}"));
            seen.insert((acked, air.texts_received(pilot).iter().any(|(_, text)| text == "Hi")));
        }
        assert_eq!(Vec::from_iter(seen), [(false, false), (false, true), (true, true)]);
    }

    #[test]
    fn a_broadcast_reaches_only_those_in_reach() {
        let mut air = ready_air(0.0);
        let [near, far] = [Address::new(1, 1), Address::new(1, 2)];
        air.add_device(near);
        air.set_in_reach(far, false);
        air.host_line("#FNT 3,0,0,1,0,3,004869", Time(100));
        air.advance(Time(1000));
        assert_eq!([near, far].map(|pilot| air.texts_received(pilot).len()), [1, 0]);
        assert_eq!(
            air.transmissions().iter().map(|sent| sent.airtime.as_micros()).collect::<Vec<_>>(),
            [22_656]
        );
    }
}
