//! Works out what is on a port from what it says unasked.

use super::dialect::{Fidelity, Line, Talker};

#[derive(Debug, Default, Clone, Copy)]
pub(super) struct Signs {
    module_frames: bool,
    raw_frames: bool,
    neighbour_list: bool,
    flarm: bool,
    gxaircom: bool,
    softrf: bool,
    nmea: bool,
    replies: bool,
}

impl Signs {
    pub fn note(&mut self, line: &Line) {
        let sign = match line {
            Line::Frame(heard) => match heard.fidelity {
                Fidelity::NoFlags => &mut self.module_frames,
                Fidelity::Whole => &mut self.raw_frames,
                Fidelity::SecondHand => &mut self.neighbour_list,
            },
            Line::Relative(_) | Line::Other(Talker::Flarm) => &mut self.flarm,
            Line::Other(Talker::GxAirCom) => &mut self.gxaircom,
            Line::Other(Talker::SoftRf) => &mut self.softrf,
            Line::Gps(_) | Line::Other(Talker::Nmea) => &mut self.nmea,
            Line::Reply(_) | Line::Other(Talker::ModuleUnit) => &mut self.replies,
            Line::Damaged(_) | Line::Noise => return,
        };
        *sign = true;
    }

    /// Any well-formed line has come, so the baud rate is right.
    pub fn any(&self) -> bool {
        self.module_frames || self.replies || self.speaks_nmea()
    }

    /// No FANET module does. Such a device must not be probed: some broadcast what they are sent.
    pub fn speaks_nmea(&self) -> bool {
        self.raw_frames || self.neighbour_list || self.flarm || self.gxaircom || self.softrf || self.nmea
    }

    /// Others speak only when they hear something, so their silence proves nothing.
    pub fn sends_every_second(&self) -> bool {
        self.nmea || self.gxaircom
    }

    pub fn is_only_gps(&self) -> bool {
        self.nmea && self.device().is_none()
    }

    /// It takes `#FNT` with no start-up.
    pub fn is_gxaircom(&self) -> bool {
        !self.is_softrf() && (self.gxaircom || self.module_frames && self.speaks_nmea())
    }

    fn is_softrf(&self) -> bool {
        self.softrf || self.raw_frames
    }

    pub fn device(&self) -> Option<&'static str> {
        [
            (self.is_softrf(), "SoftRF"),
            (self.is_gxaircom(), "GXAirCom"),
            (self.neighbour_list, "Flight instrument"),
            (self.flarm, "FLARM-style receiver"),
            (self.module_frames, "FANET receiver"),
        ]
        .into_iter()
        .find_map(|(matches, name)| matches.then_some(name))
    }

    /// What the user will miss with this device.
    pub fn warning(&self) -> Option<&'static str> {
        if self.module_frames {
            None
        } else if self.raw_frames {
            Some("This source carries positions and distress calls, but no names or messages")
        } else if self.neighbour_list {
            Some("This source cannot be relied on for distress calls, and carries no messages")
        } else if self.is_softrf() {
            Some("This source carries no distress calls until its private NMEA sentences are switched on")
        } else if self.flarm {
            Some("This source gives positions only: it carries no distress calls or messages")
        } else {
            None
        }
    }
}
