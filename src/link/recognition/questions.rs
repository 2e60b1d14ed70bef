//! Asks GXAirCom and SoftRF for the settings that their sentences do not show. No question changes any.

use std::time::Duration;

use super::Signs;
use crate::model::Steady;

const ASK_EVERY: Duration = Duration::from_secs(10);
const TRIES: u32 = 3;

// Both need CR LF. A `$` also clears GXAirCom's input of any probe that was too short to count as a line.
const GXAIRCOM: [&str; 3] = ["$PGXCF,?*59\r", "#SYC MODE?\r", "#SYC RFMODE?\r"];
const SOFTRF: [&str; 1] = ["$PSRFC,?*47\r"];

#[derive(Debug, Default)]
pub(super) struct Asked {
    last: Option<Steady>,
    tries: u32,
    answered: bool,
}

impl Asked {
    pub fn note_answer(&mut self) {
        self.answered = true;
    }

    pub fn is_answered(&self) -> bool {
        self.answered
    }

    pub fn try_again(&mut self) {
        if !self.answered {
            *self = Self::default();
        }
    }
}

impl Signs {
    /// The lines to write now. `was_probed` says whether the device has been sent a module's commands.
    pub fn questions(&mut self, was_probed: bool, now: Steady) -> &'static [&'static str] {
        let is_past = |time: Option<Steady>| time.is_none_or(|time| now.since(time) >= ASK_EVERY);
        // A device that answers and is otherwise quiet is asked again, as a heartbeat.
        let wanted = if self.asked.answered { is_past(self.run.last_line) } else { self.asked.tries < TRIES };
        let kinds = &self.kinds;
        let questions: &[&str] = match () {
            () if !wanted || !is_past(self.asked.last) => return &[],
            () if kinds.softrf || kinds.like_softrf => &SOFTRF,
            () if kinds.like_recent_gxaircom && !kinds.neighbour_list => &GXAIRCOM,
            () if self.is_gxaircom() && was_probed && self.asked.tries == 0 => &GXAIRCOM[..1],
            () => return &[],
        };
        self.asked.last = Some(now);
        self.asked.tries = self.asked.tries.saturating_add(1);
        questions
    }
}
