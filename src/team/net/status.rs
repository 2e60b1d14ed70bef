//! A few times a second: how the links stand, for the exchange, the station and the team file.

use std::collections::BTreeMap;
use std::net::SocketAddr;
use std::time::Duration;

use iroh::Watcher;
use tokio::time::Instant;

use super::channel::Channel;
use super::door::Known;
use super::node::Node;
use super::{Report, Status};
use crate::model::team::{Member, Path, Relay};
use crate::team::Tag;
use crate::team::wire::Refusal;

const RELAY_ANSWERS_WITHIN: Duration = Duration::from_secs(15);
const REFUSAL_SHOWS_FOR: Duration = Duration::from_secs(300);
/// Bytes flow all the time, and each report wakes the window.
const COUNT_EVERY: Duration = Duration::from_secs(5);

#[derive(Default)]
pub(super) struct Gauges {
    /// Sent and received on links that have ended.
    spent: BTreeMap<Tag, (u64, u64)>,
    /// With those that stand, and when they were read.
    shown: BTreeMap<Tag, (u64, u64)>,
    counted: Option<Instant>,
    relay_lost: Option<Instant>,
    pub refused: Option<(Tag, Refusal, Instant)>,
}

impl Gauges {
    pub fn count(&mut self, tag: Tag, ended: &Channel) {
        add(&mut self.spent, tag, ended);
    }
}

fn add(totals: &mut BTreeMap<Tag, (u64, u64)>, tag: Tag, channel: &Channel) {
    let (total, (sent, received)) = (totals.entry(tag).or_default(), channel.bytes());
    *total = (total.0 + sent, total.1 + received);
}

impl Node<'_> {
    pub fn look(&mut self) {
        let (now, relay) = ((self.setup.clock)(), self.relay());
        let own_port = self.file.port;
        let mut addresses: Vec<SocketAddr> = self.station.addr().ip_addrs().copied().collect();
        // A door takes the station's port from the first.
        addresses.sort_by_key(|address| address.port() != own_port);
        let home = if let Relay::Connected(url) = &relay { Some(url.clone()) } else { None };
        self.exchange.set_addresses(addresses, home, now);
        self.channels.iter().for_each(|(tag, link)| self.exchange.set_congested(*tag, link.is_congested()));

        let known = Known {
            cards: self.exchange.cards(),
            in_touch: self.exchange.in_touch(now),
            has_joined: self.exchange.has_joined(),
            leads: self.exchange.leads(now),
        };
        let is_first = self.known.borrow().cards.is_empty();
        if *self.known.borrow() != known {
            self.known.send_replace(known);
        }
        if self.has_news_for_file() || is_first {
            self.save();
        }

        let members = self.members();
        self.gauges.refused.take_if(|(.., when)| when.elapsed() > REFUSAL_SHOWS_FOR);
        let name = |wanted: Tag| {
            let member = members.iter().find(|(tag, _)| *tag == wanted);
            member.map(|(_, member)| member.heartbeat.identity.name.clone()).unwrap_or_default()
        };
        let status = Status {
            door: self.status.door,
            relay,
            question: self.exchange.question(),
            kept_apart: self.exchange.kept_apart().map(str::to_owned),
            refused: self.gauges.refused.map(|(tag, refusal, _)| (name(tag), refusal)),
            members: members.into_iter().map(|(_, member)| member).collect(),
        };
        if status != self.status || is_first {
            self.status = status.clone();
            (self.report)(Report::Status(Box::new(status)));
        }
    }

    fn members(&mut self) -> Vec<(Tag, Member)> {
        let gauges = &mut self.gauges;
        if gauges.counted.is_none_or(|last| last.elapsed() >= COUNT_EVERY) {
            (gauges.shown, gauges.counted) = (gauges.spent.clone(), Some(Instant::now()));
            self.channels.iter().for_each(|(tag, channel)| add(&mut gauges.shown, *tag, channel));
        }
        let mut members = self.exchange.members((self.setup.clock)());
        for (tag, member) in &mut members {
            (member.bytes_sent, member.bytes_received) = gauges.shown.get(tag).copied().unwrap_or_default();
            if self.channels.get(tag).is_some_and(Channel::is_relayed) {
                member.path = Some(Path::Relayed);
            }
        }
        members
    }

    fn relay(&mut self) -> Relay {
        if self.shared.plan.relays.is_empty() {
            return Relay::Off;
        }
        if let Some(home) = self.station.home_relay_status().get().iter().find(|relay| relay.is_connected()) {
            self.gauges.relay_lost = None;
            return Relay::Connected(home.url().to_string());
        }
        // A certificate that a wrong clock refuses gives no error.
        let lost = self.gauges.relay_lost.get_or_insert_with(Instant::now);
        if lost.elapsed() < RELAY_ANSWERS_WITHIN { Relay::Connecting } else { Relay::Unreachable }
    }

    fn has_news_for_file(&self) -> bool {
        self.file.past != *self.exchange.past()
            || self.file.team.as_ref().is_some_and(|team| team.members != self.known.borrow().cards[1..])
    }

    /// If this fails, the next start knows fewer addresses. A full disk has an alarm of its own.
    pub fn save(&mut self) {
        self.file.past = self.exchange.past().clone();
        if let Some(team) = &mut self.file.team {
            team.members = self.exchange.cards().split_off(1);
        }
        if let Err(error) = self.file.save(&self.setup.data_dir) {
            log::warn!("The team file cannot be saved: {}", error.kind());
        }
    }
}
