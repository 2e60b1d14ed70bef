//! Heartbeats, the news of stations behind others, and readings of the clocks.

use std::collections::BTreeMap;
use std::ops::Range;
use std::time::Duration;

use super::link::{Link, Reading};
use super::{Exchange, Lane, Output};
use crate::model::team::{Member, Path};
use crate::model::{RunId, Steady};
use crate::team::members::{Entry, MAX_MEMBERS, Members, Pulse};
use crate::team::wire::{Beat, Message, News, Refusal};
use crate::team::{Holdings, Tag};

const BEAT_EVERY: Duration = Duration::from_secs(10);
/// However much news there is.
const BETWEEN_BEATS: Duration = Duration::from_millis(250);
const SILENT_AFTER: Duration = Duration::from_secs(25);
/// Two crystals part by less than one part in this, so an old reading can still beat a slow new one.
const DRIFT: u32 = 10_000;

impl Exchange {
    pub(super) fn beat(&mut self, now: Steady) {
        let silent = self.links.iter().filter(|(_, link)| now.since(link.last_heard) > SILENT_AFTER);
        for tag in silent.map(|(tag, _)| *tag).collect::<Vec<_>>() {
            self.close(tag, None, now);
        }
        let linked: Vec<Tag> = self.links.keys().copied().collect();
        for (tag, link) in &mut self.links {
            let pause = if link.has_news { BETWEEN_BEATS } else { BEAT_EVERY };
            let owes_echo = link.their_beat.is_some() && !link.has_echoed;
            if !owes_echo && link.last_beat.is_some_and(|last| now.since(last) < pause) {
                continue;
            }
            self.pulse.1 = self.pulse.1.saturating_add(1);
            let beat = Beat {
                sent: now,
                echo: link.their_beat.map(|(sent, came)| (sent, millis(now.since(came)))),
                links: linked.clone(),
                news: news_for(*tag, link, &self.members, self.pulse, now),
            };
            (link.last_beat, link.has_news, link.has_echoed) = (Some(now), false, beat.echo.is_some());
            self.out.push(Output::Send(*tag, Lane::Urgent, Message::Beat(beat).encode()));
        }
    }

    pub(super) fn hear_beat(&mut self, from: Tag, beat: Beat, now: Steady) -> Result<(), Refusal> {
        if beat.news.len().max(beat.links.len()) > MAX_MEMBERS + 1 {
            return Err(Refusal::TooLarge);
        }
        let Some(link) = self.links.get_mut(&from) else { return Ok(()) };
        if link.their_beat.is_none_or(|(last, _)| last <= beat.sent) {
            // It has lost a link, and now needs news of that station from here.
            link.has_news |= link.their_links.iter().any(|tag| !beat.links.contains(tag));
            (link.their_beat, link.their_links) = (Some((beat.sent, now)), beat.links);
        }
        if let Some((sent, held_ms)) = beat.echo.filter(|(sent, _)| (link.since..=now).contains(sent)) {
            let error = now.since(sent).saturating_sub(Duration::from_millis(held_ms.into())) / 2;
            let reading = Reading { ahead_ms: (beat.sent + error).0.saturating_sub(now.0), error, at: now };
            if link.clock.is_none_or(|best| error <= best.error + now.since(best.at) / DRIFT) {
                link.clock = Some(reading);
            }
        }
        // A beat that was held up on its way is that much older.
        let sent = link.clock.map_or(now, |clock| Steady::at(beat.sent.to_utc(0), clock.ahead_ms).min(now));
        let mut is_news = false;
        for mut news in beat.news {
            news.age_ms = news.age_ms.map(|age_ms| age_ms.saturating_add(millis(now.since(sent))));
            is_news |= self.members.hear(from, news, now);
        }
        self.links.iter_mut().for_each(|(tag, link)| link.has_news |= is_news && *tag != from);
        self.judge(from, now);
        Ok(())
    }

    /// Every other station. A link counts as direct, and has used no bytes: the network knows better.
    pub fn members(&self, now: Steady) -> Vec<(Tag, Member)> {
        let member = |entry: &Entry| {
            let via = entry.via.and_then(|via| self.members.entries.get(&via)).filter(|_| !entry.is_linked);
            let path = via.map_or(Path::Direct, |via| Path::Through(via.card.heartbeat.station));
            // Of those behind others only HQ says what it has. For the rest, the first step counts.
            let lacking = self.archive.held.without(&entry.stored);
            let lacking = match via.filter(|_| !entry.card.heartbeat.identity.is_hq) {
                Some(via) => lacking.without(&via.stored),
                None => lacking,
            };
            Member {
                heartbeat: entry.card.heartbeat.clone(),
                last_contact: entry.last_contact,
                path: entry.is_in_touch(now).then_some(path),
                to_send: lacking.count(),
                holds: self.of_own_runs(&entry.stored),
                ..Member::default()
            }
        };
        self.members.known().map(|entry| (entry.card.key.tag(), member(entry))).collect()
    }

    fn of_own_runs(&self, holdings: &Holdings) -> BTreeMap<RunId, Vec<Range<i64>>> {
        let mut runs = BTreeMap::<RunId, Vec<Range<i64>>>::new();
        for (run, range) in holdings.ranges().filter(|(run, _)| self.own.day.is_home(*run)) {
            runs.entry(run).or_default().push(range);
        }
        runs
    }
}

fn news_for(to: Tag, link: &mut Link, members: &Members, pulse: Pulse, now: Steady) -> Vec<News> {
    let nothing = Holdings::default();
    let others = members.known().filter(|entry| {
        let tag = entry.card.key.tag();
        tag != to && entry.via != Some(to) && !link.their_links.contains(&tag)
    });
    let others = others.map(|entry| {
        let stored = if entry.card.heartbeat.identity.is_hq { &entry.stored } else { &nothing };
        (&entry.card, entry.pulse, entry.last_contact, stored)
    });
    let mut all = Vec::new();
    for (card, pulse, contact, stored) in
        [(&members.own, pulse, Some(now), &nothing)].into_iter().chain(others)
    {
        let told = link.told.entry(card.key.tag()).or_default();
        let news = News {
            tag: card.key.tag(),
            pulse,
            age_ms: contact.map(|contact| millis(now.since(contact))),
            card: Some(card).filter(|card| told.card.as_ref() != Some(*card)).cloned(),
            stored: stored.without(&told.stored),
        };
        if pulse > told.pulse || news.card.is_some() || !news.stored.is_empty() {
            told.stored.absorb(&news.stored);
            (told.pulse, told.card) = (pulse, Some(card.clone()));
            all.push(news);
        }
    }
    all
}

fn millis(span: Duration) -> u32 {
    span.as_millis().try_into().unwrap_or(u32::MAX)
}
