//! Which station's radio a message should leave from.

use std::cmp::Reverse;
use std::time::Duration;

use super::job::{Job, Priority};
use super::{Engine, Refusal};
use crate::fanet::Address;
use crate::model::team::Member;
use crate::model::{StationId, Steady, Time};

/// Heard this recently, an addressee is taken to be in range.
const IN_RANGE_FOR: Duration = Duration::from_secs(120);
/// Whoever missed no more than this of a pilot's last frames still hears them.
const STILL_HEARS_WITHIN: Duration = Duration::from_secs(20);
/// Two stations' stamps on one frame differ by less.
const SAME_FRAME: Duration = Duration::from_secs(2);
/// Three tries of the longest message.
const ENOUGH_AIRTIME_MS: u32 = 350;
/// So few of a roll call wait at one station that whoever has airtime first gets the next.
const MAX_ROLL_CALL_ERRANDS: usize = 2;
const MAX_ERRANDS: usize = 4;

impl Engine {
    /// Why no message can be sent now, by this station or through another.
    pub(super) fn can_message(&self) -> Result<(), Refusal> {
        match self.can_send() {
            Ok(_) => Ok(()),
            Err(_) if self.transmitting_members().next().is_some() => Ok(()),
            Err(Refusal::NoRadio) if self.team.links.is_some() => Err(Refusal::NoSender),
            Err(why) => Err(why),
        }
    }

    fn transmitting_members(&self) -> impl Iterator<Item = &Member> {
        self.members().filter(|member| member.heartbeat.can_send && member.is_in_touch(self.now))
    }

    /// The teammates that can be asked to send.
    pub(super) fn carriers(&self) -> impl Iterator<Item = &Member> {
        self.transmitting_members().filter(|member| !self.errands.is_passed_over(member.heartbeat.station))
    }

    pub(super) fn has_room(&self, carrier: StationId, job: &Job) -> bool {
        let most = if job.priority == Priority::RollCall { MAX_ROLL_CALL_ERRANDS } else { MAX_ERRANDS };
        self.errands.load(carrier) < most
    }

    /// The stations that may send a job, the best first. If some hear the addressee, it waits for one of those.
    pub(super) fn senders(&self, job: &Job) -> Vec<StationId> {
        let home = self.day.home();
        if !job.is_own_message() || self.carriers().next().is_none() {
            return vec![home];
        }
        let own = self.can_send().is_ok().then_some((home, u32::MAX));
        let others = self.carriers().map(|it| (it.heartbeat.station, it.heartbeat.airtime_left_ms));
        let mut senders: Vec<(StationId, u32)> = own.into_iter().chain(others).collect();
        let hearings = job.frame.dst.map_or_else(Vec::new, |to| self.last_hearings(to));
        let heard = |station| hearings.iter().find(|(_, by)| *by == station).map(|(time, _)| *time);
        let newest = hearings.first().map(|(time, _)| *time);
        if newest.is_some_and(|newest| self.utc().since(newest) < IN_RANGE_FOR) {
            senders.retain(|(station, _)| heard(*station).is_some());
        }
        senders.sort_by_key(|(station, airtime_ms)| {
            let got_last_frame =
                newest.zip(heard(*station)).is_some_and(|(newest, it)| newest.since(it) < SAME_FRAME);
            (
                Some(*station) == job.failed_at,
                *airtime_ms < ENOUGH_AIRTIME_MS,
                !got_last_frame,
                *station != home,
                self.errands.load(*station),
                Reverse(*airtime_ms),
            )
        });
        senders.into_iter().map(|(station, _)| station).collect()
    }

    /// A device's last frames at the stations that can send, the latest first.
    fn last_hearings(&self, address: Address) -> Vec<(Time, StationId)> {
        let mut hearings = self.hearings_of_senders(address).peekable();
        let Some(&(newest, _)) = hearings.peek() else { return Vec::new() };
        hearings.take_while(|(time, _)| newest.since(*time) < STILL_HEARS_WITHIN).collect()
    }

    fn hearings_of_senders(&self, address: Address) -> impl Iterator<Item = (Time, StationId)> {
        let own = self.can_send().is_ok().then(|| self.day.home());
        let senders: Vec<StationId> =
            self.carriers().map(|member| member.heartbeat.station).chain(own).collect();
        self.day.hearings(address.into(), self.utc()).filter(move |(_, station)| senders.contains(station))
    }

    pub(super) fn is_in_range(&self, address: Option<Address>) -> bool {
        let heard = address.and_then(|address| self.last_heard(address));
        heard.is_some_and(|heard| self.now.since(heard) < IN_RANGE_FOR)
    }

    /// In a team, what a station that cannot send hears is no reason to try.
    pub(super) fn last_heard(&self, address: Address) -> Option<Steady> {
        let heard = match self.team.links {
            Some(_) => self.hearings_of_senders(address).next()?.0,
            None => self.day.device(address)?.last_heard(self.utc())?,
        };
        Some(self.steady_of(heard))
    }
}
