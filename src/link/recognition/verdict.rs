//! Whether a recognised device can hear FANET, and what the user will miss with it.

use std::time::Duration;

use super::{Run, Signs};
use crate::model::Steady;

/// Steady for each of a device's sentences, and the answer to a question, to have come.
const SETTLES_WITHIN: Duration = Duration::from_secs(3);
/// From the first line of the log to the first sentence. Most of it goes on finding the GPS.
const STARTS_WITHIN: Duration = Duration::from_secs(20);
/// A fix that is back within this is not worth an alarm.
const FIX_LASTS: Duration = Duration::from_secs(5);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Hearing {
    NotKnownYet,
    Yes,
    OnlyGps,
    No(Deafness),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Deafness {
    GxAirComOutputElsewhere,
    GxAirComFramesOff,
    GxAirComReceiverOff,
    GxAirComNoFix,
    GxAirComUnproven,
    SoftRfOutputElsewhere,
    OtherProtocol,
    NoFix,
    NoOwnPosition,
    Unproven,
}

impl Deafness {
    pub const fn advice(self) -> &'static str {
        match self {
            Self::GxAirComOutputElsewhere => {
                "The GXAirCom is on, but sends no data to this cable. In its settings, set \"output\" to serial"
            }
            Self::GxAirComFramesOff => {
                "The GXAirCom does not pass on what it hears. In its settings, switch on \"output FANET\""
            }
            Self::GxAirComReceiverOff => {
                "The GXAirCom does not listen for FANET. In its settings, switch on \"FANET RX\""
            }
            Self::GxAirComNoFix => {
                "The GXAirCom has no GPS fix, and hears nothing until it has one. Take it outdoors, or set its mode to Ground-Station and type in its position"
            }
            Self::GxAirComUnproven => {
                "The GXAirCom has not shown that it can hear. It needs a GPS fix, or Ground-Station mode with its position typed in. Switch on an instrument nearby to test it"
            }
            Self::SoftRfOutputElsewhere => {
                "The SoftRF is on, but sends no data to this cable. In its settings, set \"NMEA output\" to Serial or USB"
            }
            Self::OtherProtocol => {
                "The SoftRF is set to another protocol, so it hears no FANET. In its settings, set \"Protocol\" to FANET"
            }
            Self::NoFix => "The receiver has no GPS fix, and passes nothing on without one. Take it outdoors",
            Self::NoOwnPosition => {
                "The receiver gives aircraft relative to itself, but not where it is. In its settings, switch on the GPS (GNSS) sentences"
            }
            Self::Unproven => {
                "The receiver has not shown that it can hear FANET. If it is a SoftRF, set its \"Protocol\" to FANET. Switch on an instrument nearby to test it"
            }
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Limit {
    SharesTimeWithFlarm,
    GxAirComTrafficOnly,
    NoText,
    UnreliableCalls,
    SoftRfPrivateOff,
    SoftRfOnNetwork,
    PositionsOnly,
}

impl Limit {
    pub const fn misses_distress_calls(self) -> bool {
        !matches!(self, Self::SharesTimeWithFlarm | Self::NoText)
    }

    pub const fn advice(self) -> &'static str {
        match self {
            Self::SharesTimeWithFlarm => {
                "The GXAirCom also listens for FLARM, and misses FANET frames meanwhile. Switch off its FLARM reception"
            }
            Self::GxAirComTrafficOnly => {
                "The GXAirCom has sent only its traffic list, which carries no distress calls. In its settings, switch on \"output FANET\""
            }
            Self::NoText => "This source carries positions and distress calls, but no names or messages",
            Self::UnreliableCalls => {
                "This source cannot be relied on for distress calls, and carries no messages"
            }
            Self::SoftRfPrivateOff => {
                "This SoftRF gives no distress calls or landed pilots, and 8 aircraft at most. Switch on its \"Private\" NMEA sentences, and use its USB cable"
            }
            Self::SoftRfOnNetwork => {
                "Over Wi-Fi a SoftRF gives no distress calls or landed pilots, and 8 aircraft at most. Use its USB cable, and switch on its \"Private\" NMEA sentences"
            }
            Self::PositionsOnly => {
                "This source gives positions only: it carries no distress calls or messages"
            }
        }
    }
}

impl Signs {
    /// `None` while nothing that is known has come.
    pub fn hearing(&self, now: Steady) -> Option<Hearing> {
        let verdict = match () {
            () if !self.any() => return None,
            () if self.is_gxaircom() => self.run.gxaircom_deafness(now),
            () if self.kinds.module_frames || self.kinds.neighbour_list => None,
            () if self.kinds.softrf || self.kinds.flarm => {
                let cannot_place = self.run.sends_traffic && !self.run.sends_gps && !self.kinds.raw_frames;
                self.run.receiver_deafness(now).or(cannot_place.then_some(Deafness::NoOwnPosition))
            }
            () if self.kinds.nmea => return Some(self.once_settled(Hearing::OnlyGps, now)),
            // Replies to nobody's question prove no receiver.
            () => return None,
        };
        let awaits_settings = self.is_gxaircom() && self.run.radio.is_none() && !self.kinds.module_frames;
        Some(match verdict {
            Some(deafness) => self.once_settled(Hearing::No(deafness), now),
            None if awaits_settings => self.once_settled(Hearing::Yes, now),
            None => Hearing::Yes,
        })
    }

    fn once_settled(&self, verdict: Hearing, now: Steady) -> Hearing {
        let is_within = |since: Option<Steady>, span| since.is_some_and(|since| now.since(since) < span);
        let is_starting = self.run.first_line.is_none() && is_within(self.logged, STARTS_WITHIN);
        if is_starting || is_within(self.run.first_line, SETTLES_WITHIN) {
            Hearing::NotKnownYet
        } else {
            verdict
        }
    }

    pub fn limit(&self, on_network: bool) -> Option<Limit> {
        let (kinds, run) = (&self.kinds, &self.run);
        if self.is_gxaircom() {
            let only_list = run.sends_traffic && !kinds.module_frames && run.prints_frames.is_none();
            let shares = run.radio.is_some_and(|radio| radio.hears_flarm);
            return only_list
                .then_some(Limit::GxAirComTrafficOnly)
                .or(shares.then_some(Limit::SharesTimeWithFlarm));
        }
        // SoftRF prints packets on its cable only. Traffic without them shows a Bluetooth port.
        let expects_packets = run.prints_packets && !on_network && !run.sends_traffic;
        match () {
            () if kinds.module_frames => None,
            () if kinds.raw_frames || expects_packets => Some(Limit::NoText),
            () if kinds.neighbour_list => Some(Limit::UnreliableCalls),
            () if kinds.softrf && on_network => Some(Limit::SoftRfOnNetwork),
            () if kinds.softrf => Some(Limit::SoftRfPrivateOff),
            () => kinds.flarm.then_some(Limit::PositionsOnly),
        }
    }
}

impl Run {
    /// Whether this happened, and the device cannot have been restarted since.
    fn still_holds(&self, time: Option<Steady>, now: Steady) -> bool {
        time.is_some_and(|time| {
            self.resumed.is_none_or(|resumed| time >= resumed || now.since(resumed) < SETTLES_WITHIN)
        })
    }

    /// Its first position starts the receiver, which then stays on. A ground station reports no fix.
    fn gxaircom_deafness(&self, now: Steady) -> Option<Deafness> {
        let has_started = self.is_ground_station == Some(true)
            || self.still_holds(self.last_fix.max(self.heard_fanet), now);
        let needs_fix = self.sends_gps || self.sends_status && self.is_ground_station == Some(false);
        match () {
            () if self.first_line.is_none() => Some(Deafness::GxAirComOutputElsewhere),
            () if self.radio.is_some_and(|radio| !radio.hears_fanet) => Some(Deafness::GxAirComReceiverOff),
            () if self.prints_frames == Some(false) => Some(Deafness::GxAirComFramesOff),
            () if has_started => None,
            () if needs_fix => Some(Deafness::GxAirComNoFix),
            () => Some(Deafness::GxAirComUnproven),
        }
    }

    /// SoftRF, like any receiver that gives traffic relative to itself, needs a fix all the time.
    fn receiver_deafness(&self, now: Steady) -> Option<Deafness> {
        let heard = |time, verdict| self.still_holds(time, now).then_some(verdict);
        let on_fanet = self
            .heartbeat_on_fanet
            .or(heard(self.heard_fanet, true))
            .or(self.set_to_fanet)
            .or(heard(self.heard_other, false));
        let reports_fix = self.sends_gps || self.sends_status;
        // Measured to its last line, since silence is another fault.
        let has_fix = self.last_fix.zip(self.last_line).is_some_and(|(fix, line)| {
            line.since(fix) < FIX_LASTS || self.resumed.is_some_and(|resumed| line.since(resumed) < FIX_LASTS)
        });
        match on_fanet {
            Some(false) => Some(Deafness::OtherProtocol),
            _ if reports_fix && !has_fix => Some(Deafness::NoFix),
            _ if !reports_fix && self.heard_fanet.is_none() => Some(Deafness::SoftRfOutputElsewhere),
            None => Some(Deafness::Unproven),
            Some(true) => None,
        }
    }
}
