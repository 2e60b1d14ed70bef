//! The stations of a team: whom only each of them hears, and whom those that are away hide.

use std::collections::BTreeMap;
use std::sync::Arc;
use std::time::Duration;

use serde::Serialize;

use super::{Reason, Row};
use crate::field::{Alarm, Day, Touch};
use crate::geo::LatLon;
use crate::model::roster::PilotId;
use crate::model::{AlarmKey, AlarmKind, Cause, DeafCause, StationId, Time};

/// A station that last heard a pilot longer ago than this does not hear them.
const HEARS_WITHIN: Duration = Duration::from_secs(10 * 60);

#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct StationRow {
    pub id: StationId,
    pub name: Arc<str>,
    pub is_hq: bool,
    /// `None` for this station, and for one whose day was only merged.
    pub touch: Option<Touch>,
    /// The pilots whose last frames no other station got.
    pub only_hears: Vec<PilotId>,
}

/// Why a teammate brings no news.
#[derive(Debug, Clone, Copy)]
struct Absence {
    since: Time,
    noticed: Time,
    /// `None` while it is out of touch.
    deaf: Option<DeafCause>,
    hides_someone: bool,
}

impl Day {
    /// Also gives those who are hidden their reason.
    pub(super) fn stations(&self, rows: &mut [Row], at: Time) -> (Vec<StationRow>, Vec<Alarm>) {
        let row = |(id, identity): (&StationId, &crate::model::team::Identity)| StationRow {
            id: *id,
            name: identity.name.as_str().into(),
            is_hq: identity.is_hq,
            touch: self.touch(*id, at),
            only_hears: Vec::new(),
        };
        let mut stations: Vec<StationRow> = self.identities().iter().map(row).collect();
        if stations.is_empty() {
            return Default::default();
        }
        let mut absences: BTreeMap<StationId, Absence> =
            self.teammates().filter_map(|station| Some((station, self.absence(station, at)?))).collect();
        let mut hidden = Vec::new();
        for row in rows.iter_mut().filter(|row| row.is_pilot()) {
            let Some((heard, device)) = row.last_heard else { continue };
            let hearers = self.hearers(device, heard);
            let is_heard = hearers.iter().any(|station| {
                absences.get(station).map_or(at, |absence| absence.since).since(heard) < HEARS_WITHIN
            });
            let alone =
                stations.iter_mut().find(|station| hearers.len() == 1 && hearers.contains(&station.id));
            alone
                .filter(|_| is_heard)
                .into_iter()
                .for_each(|station| station.only_hears.push(row.pilot.id.clone()));

            let is_at_stake = row.is_watched && !row.is_confirmed();
            let hears_nothing = |station: &StationId| {
                absences.contains_key(station) || *station == self.home() && self.is_deaf(at)
            };
            if is_at_stake
                && (is_heard || row.reason == Some(Reason::SilentInTheAir))
                && hearers.iter().all(hears_nothing)
                && hearers.iter().any(|station| absences.contains_key(station))
            {
                hidden.push(row.label.clone());
                let hiding = absences.iter_mut().filter(|(station, _)| hearers.contains(station));
                hiding.for_each(|(_, absence)| absence.hides_someone = true);
                if matches!(row.reason, None | Some(Reason::SilentInTheAir | Reason::SilentOnTheGround)) {
                    row.reason = Some(Reason::Hidden);
                }
            }
        }
        stations.sort_by(|a, b| (!a.is_hq, &a.name).cmp(&(!b.is_hq, &b.name)));
        let alarms = self.absence_alarm(&absences, hidden, at).into_iter().chain(self.teammates_calls(at));
        (stations, alarms.collect())
    }

    fn absence(&self, station: StationId, at: Time) -> Option<Absence> {
        let (since, noticed, deaf) = match self.touches(station, at).next()? {
            (noticed, Touch::Lost { since }) => (since, noticed, None),
            (_, Touch::InTouch) => {
                self.deafness_of(station, at).map(|deaf| (deaf.since, deaf.noticed, Some(deaf.cause)))?
            }
            (_, Touch::Awaited { .. } | Touch::Gone) => return None,
        };
        Some(Absence { since, noticed, deaf, hides_someone: false })
    }

    /// One for all, since a station whose own link fails loses all the others at once.
    fn absence_alarm(
        &self,
        absences: &BTreeMap<StationId, Absence>,
        hidden: Vec<String>,
        at: Time,
    ) -> Option<Alarm> {
        // A station may have no radio at all, or drive where nobody flies.
        let matters = absences.iter().filter(|(_, absence)| {
            absence.hides_someone || matches!(absence.deaf, None | Some(DeafCause::RadioDown))
        });
        let names = |is_deaf: bool| {
            let those = matters.clone().filter(|(_, absence)| absence.deaf.is_some() == is_deaf);
            those.map(|(station, _)| self.name_or_id(*station)).collect()
        };
        let since = matters.clone().map(|(_, absence)| absence.since).min()?;
        let raised = matters.clone().map(|(_, absence)| absence.noticed).max()?;
        let cause = Cause::StationsAway { lost: names(false), deaf: names(true), hidden };
        Some(Alarm { since, ..self.alarm(AlarmKey::STATION, raised, at, cause) })
    }

    /// A crew's own call reaches the team even where no other radio hears it.
    fn teammates_calls(&self, at: Time) -> Vec<Alarm> {
        let mut by_kind = BTreeMap::<AlarmKind, Vec<(Time, String, LatLon)>>::new();
        for station in self.teammates().filter(|station| self.touch(*station, at) != Some(Touch::Gone)) {
            let Some((since, beacon)) = self.station_call(station, at) else { continue };
            let Some(kind) = AlarmKind::called_by(beacon.state) else { continue };
            let mut calls = self
                .radios_of(station)
                .filter_map(|radio| self.device(radio))
                .flat_map(|radio| radio.calls());
            let is_heard = calls.any(|call| {
                call.kind == kind && call.evidence.at(at).is_some_and(|(heard, _)| *heard >= since)
            });
            if !is_heard {
                by_kind.entry(kind).or_default().push((since, self.name_or_id(station), beacon.position));
            }
        }
        let alarm = |(kind, calls): (AlarmKind, Vec<(Time, String, LatLon)>)| {
            let raised = calls.iter().map(|(since, ..)| *since).max()?;
            let callers = calls.into_iter().map(|(_, name, position)| (name, position)).collect();
            Some(self.alarm(AlarmKey { kind, device: None }, raised, at, Cause::StationsCall { callers }))
        };
        by_kind.into_iter().filter_map(alarm).collect()
    }

    fn name_or_id(&self, station: StationId) -> String {
        self.identities()
            .get(&station)
            .map_or_else(|| format!("{:04X}", station.0 as u16), |it| it.name.clone())
    }
}
