//! Reads one receiver's lines in order, since `$PFLAA` needs the GPS sentences before it.

use super::{Fidelity, GpsFix, Heard, Line, RelativeTraffic};
use crate::fanet::{Frame, Payload};

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Decoder {
    own: Option<GpsFix>,
}

impl Decoder {
    /// As [`parse`](super::parse), with relative traffic turned into frames where it can be.
    pub fn read(&mut self, line: &str) -> Line {
        let line = super::parse(line);
        match line {
            Line::Gps(fix) => {
                let known_alt_m = self.own.and_then(|own| own.alt_m);
                self.own = fix.map(|fix| GpsFix { alt_m: fix.alt_m.or(known_alt_m), ..fix });
                line
            }
            Line::Relative(traffic) => self.place(&traffic).map_or(line, Line::Frame),
            _ => line,
        }
    }

    fn place(&self, traffic: &RelativeTraffic) -> Option<Heard> {
        let tracking = traffic.placed(self.own?)?;
        let frame = Frame::broadcast(traffic.address, &Payload::Tracking(tracking)).ok()?;
        Some(Heard::new(frame, Fidelity::SecondHand))
    }
}
