//! Tells the others of this station's day, and decides with whom it is shared.

use std::time::Duration;

use super::{Exchange, Lane, Output};
use crate::model::team::Question;
use crate::model::{EventId, StationId, Steady};
use crate::team::days::{self, Outline, Side, Verdict, YOUNG_FOR};
use crate::team::wire::{Message, Progress, Refusal, Standing};
use crate::team::{Following, Tag};

const REVIEW_EVERY: Duration = Duration::from_secs(1);
/// A new day cannot begin while the disk is full.
const FOLLOW_AGAIN_AFTER: Duration = Duration::from_secs(30);
/// Clocks are corrected by less than this all the time, which nobody need be told.
const SAME_TIME_MS: u64 = 5000;

/// What a station knows of the day that it follows into, before anything of that day has come. A third
/// station may follow this one in that very moment.
#[derive(Clone, Copy)]
pub(super) struct Followed {
    has_hq: bool,
    began: Steady,
    offset_ms: i64,
}

impl Exchange {
    pub(super) fn review(&mut self, now: Steady) {
        if now < self.next_review {
            return;
        }
        self.next_review = now + REVIEW_EVERY;
        self.note_past();
        let standing = self.describe_day(now);
        if standing != self.standing {
            self.standing = Standing { serial: standing.serial + 1, ..standing };
        }
        for (tag, link) in self.links.iter_mut().filter(|(_, link)| link.told_serial != self.standing.serial)
        {
            // Once two stations share a day, only the next one can part them.
            let is_settled =
                self.archive.starts.keys().any(|run| link.held.contains(EventId { run: *run, seq: 0 }));
            if link.is_open() && is_settled && link.told_progress.is_some() {
                continue;
            }
            let (held, stored) = (self.archive.held.clone(), self.archive.stored.clone());
            link.told_serial = self.standing.serial;
            link.told_progress = Some(Progress { day: self.day, held: held.clone(), stored: stored.clone() });
            let whole = Box::new(Standing { held, stored, ..self.standing.clone() });
            self.out.push(Output::Send(*tag, Lane::Urgent, Message::Standing(whole).encode()));
        }
        for tag in self.links.keys().copied().collect::<Vec<_>>() {
            self.judge(tag, now);
        }
    }

    fn describe_day(&self, now: Steady) -> Standing {
        let (day, starts) = (&self.own.day, &self.archive.starts);
        let (is_hq, hq) = (self.own.heartbeat.identity.is_hq, self.members.hq());
        let offset_ms = day.offset_ms(self.own.run);
        let began = day.span().map_or(now, |(first, _)| Steady::at(first, offset_ms).min(now));
        let has_company = day.identities().keys().any(|station| *station != day.home());
        let inherited = self.inherited.filter(|_| !has_company);
        let (began, offset_ms) = inherited.map_or((began, offset_ms), |day| (day.began, day.offset_ms));
        let has_hq = is_hq
            || self.inherited.is_some_and(|day| day.has_hq)
            || hq.is_some_and(|hq| starts.values().any(|(station, _)| *station == hq.card.heartbeat.station));
        let steadied = |new: i64, old: i64| {
            if self.standing.day == self.day && new.abs_diff(old) < SAME_TIME_MS { old } else { new }
        };
        // A day that was lost or deleted is no reason for anybody else to leave it.
        let left = self.past.runs().filter(|run| self.archive.follows_a_day && !starts.contains_key(run));
        Standing {
            serial: self.standing.serial,
            day: self.day,
            run: self.own.run,
            offset_ms: steadied(offset_ms, self.standing.offset_ms),
            began: Steady(steadied(began.0, self.standing.began.0)),
            left: left.collect(),
            has_hq,
            stays: is_hq
                || has_hq && hq.is_some_and(|hq| hq.is_in_touch(now))
                || now.since(began) < YOUNG_FOR
                || day.has_open_calls(),
            competition: self.competition(),
            mixes: self.mixes,
            ..Standing::default()
        }
    }

    /// A station with none counts as having the one that is on its way, or it would join two.
    fn competition(&self) -> Outline {
        let own = Outline::of(&self.own.day);
        let is_behind = |link: &&super::Link| link.asked.is_some() || link.may_have_more || self.untaken > 0;
        let coming = self.links.values().filter(|link| link.is_open()).filter(is_behind);
        let mut coming = coming.filter_map(|link| Some(&link.standing.as_ref()?.competition));
        if own.is_empty() { coming.find(|theirs| !theirs.is_empty()).cloned().unwrap_or(own) } else { own }
    }

    pub(super) fn note_past(&mut self) {
        let hq = self.members.hq().map(|hq| hq.card.heartbeat.station);
        let first_run = |wanted: StationId| {
            let runs = self.archive.starts.iter().filter(|(_, (station, _))| *station == wanted);
            runs.min_by_key(|(_, (_, time))| *time).map(|(run, _)| *run)
        };
        for run in [Some(self.own.day.home()), hq].into_iter().flatten().filter_map(first_run) {
            self.past.note(run);
        }
    }

    pub(super) fn hear_standing(
        &mut self,
        from: Tag,
        mut standing: Standing,
        now: Steady,
    ) -> Result<(), Refusal> {
        let (held, stored) = (std::mem::take(&mut standing.held), std::mem::take(&mut standing.stored));
        self.hear_progress(from, &Progress { day: standing.day, held, stored })?;
        if let Some(link) = self.links.get_mut(&from).filter(|link| link.their_day == standing.day)
            && link.standing.as_ref().is_none_or(|known| known.serial < standing.serial)
        {
            link.standing = Some(standing);
        }
        self.judge(from, now);
        Ok(())
    }

    pub(super) fn judge(&mut self, tag: Tag, now: Steady) {
        let Some(link) = self.links.get(&tag).filter(|link| link.told_progress.is_some()) else { return };
        let (Some(standing), Some(clock)) = (&link.standing, link.clock) else { return };
        let (run, began) = (standing.run, Steady(standing.began.0.saturating_sub(clock.ahead_ms)));
        let theirs = Side { standing, held: &link.held, began };
        let verdict = if self.archive.starts.keys().any(|run| theirs.holds_start(*run)) {
            Verdict::Same
        } else {
            let standing = Standing { competition: self.competition(), ..self.standing.clone() };
            days::judge(
                &Side { standing: &standing, held: &self.archive.held, began: standing.began },
                &theirs,
            )
        };
        if let Verdict::WeFollow { keep_competition } = verdict
            && self.followed.is_none_or(|(last, _)| now.since(last) >= FOLLOW_AGAIN_AFTER)
        {
            let (own_ms, their_ms) =
                (self.own.day.offset_ms(self.own.run), standing.offset_ms.saturating_add(clock.ahead_ms));
            let first = EventId { run: self.own.run, seq: self.archive.first_since(self.own.run, began) };
            // A clock that nobody has set is behind.
            let offset_ms = if standing.has_hq { their_ms } else { their_ms.max(own_ms) };
            self.followed = Some((now, Followed { has_hq: standing.has_hq, began, offset_ms }));
            self.out.push(Output::Follow(Following { keep_competition, first, offset_ms }));
        }
        let Some(link) = self.links.get_mut(&tag) else { return };
        if link.verdict.replace(verdict) != Some(verdict) {
            (link.asked, link.may_have_more) = (None, true);
        }
        if link.is_open() && link.clock_given.replace((run, clock.at)) != Some((run, clock.at)) {
            self.out.push(Output::Clock { run, ahead_ms: clock.ahead_ms, error: clock.error });
        }
    }

    /// What the operator must answer before a station with another competition is let in. It is asked
    /// of the newcomer, and not of those who share HQ's day.
    pub fn question(&self) -> Option<Question> {
        self.links.iter().find_map(|(tag, link)| {
            let theirs =
                link.standing.as_ref().filter(|_| link.verdict == Some(Verdict::OtherCompetition))?;
            let station = self.members.entries.get(tag)?.card.heartbeat.identity.name.clone();
            (theirs.has_hq || !self.standing.has_hq).then_some(Question {
                station,
                our_pilots: self.standing.competition.pilots.len(),
                their_pilots: theirs.competition.pilots.len(),
            })
        })
    }

    /// The name of a station that is in touch, and gets nothing because it has another competition.
    pub fn kept_apart(&self) -> Option<&str> {
        let (tag, _) = self.links.iter().find(|(_, link)| link.verdict == Some(Verdict::OtherCompetition))?;
        Some(&self.members.entries.get(tag)?.card.heartbeat.identity.name)
    }
}
