//! The alarm for pilots inside a watched zone.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

use super::{Clearance, Probe, Sky, ZoneRef};
use crate::fanet::{Address, Aircraft};
use crate::field::{Activity, Alarm, Day, Fix, LandingHint, Station};
use crate::geo::Ground;
use crate::model::zone::ZoneId;
use crate::model::{AlarmKey, AlarmKind, Time, Units};

/// An older fix says nothing of where the pilot is; the silence alarm has taken over by then.
const FIX_COUNTS_FOR: Duration = Duration::from_mins(10);
/// Circling on the edge of a zone is one entry, which is acknowledged once.
const SAME_ENTRY_WITHIN: Duration = Duration::from_mins(2);

/// Remembers how far back each pilot's present entry was traced, so that a long stay is not traced anew each second.
#[derive(Debug, Clone, Default)]
pub(super) struct Entries(Arc<Mutex<BTreeMap<Address, Entry>>>);

#[derive(Debug, Clone, Copy)]
struct Entry {
    zone: ZoneId,
    since: Time,
    /// The newest fix known to belong to it.
    until: Time,
}

impl Probe {
    pub fn of(fix: &Fix) -> Option<Self> {
        Some(Self {
            position: fix.position,
            alt_m: fix.alt_m?.into(),
            qne_offset_m: fix.qne_offset_m.map(f64::from),
        })
    }
}

impl Day {
    pub fn sky<'a>(&'a self, at: Time, ground: &'a dyn Ground) -> Sky<'a> {
        Sky::new(&self.airspace, &self.marks(at), ground, at)
    }

    /// Each pilot in or near a watched zone with the nearest such zone, those inside first.
    pub fn near_airspace(&self, sky: &Sky, at: Time) -> Vec<(Address, Clearance)> {
        let nearest = |station: &Station| {
            let clearance = sky
                .clearances(&Probe::of(watched_fix(station, at)?)?, Clearance::NEAR_M)
                .into_iter()
                .next()?;
            (clearance.nearness_m() <= Clearance::NEAR_M).then_some((station.address, clearance))
        };
        let mut near: Vec<_> = self.stations(at).filter_map(nearest).collect();
        near.sort_by(|a, b| a.1.nearness_m().total_cmp(&b.1.nearness_m()));
        near
    }

    pub(in crate::field) fn airspace_alarms(&self, at: Time, ground: &dyn Ground) -> Vec<Alarm> {
        let sky = self.sky(at, ground);
        if !self.airspace.alarm_is_on() || sky.all().next().is_none() {
            return Vec::new();
        }
        let alarm = |station: &Station| {
            let fix = watched_fix(station, at)?;
            let entered = sky
                .entered(&Probe::of(fix)?)
                .filter(|_| station.landing_hint(at, ground) != Some(LandingHint::StillOnTheGround))?;
            let doubt =
                entered.doubt.map(|doubt| format!(". An estimate: {}", doubt.words())).unwrap_or_default();
            let detail = format!("{} ({}){doubt}", entered.zone.name, entered.zone.limits(Units::Metric));
            let since = self.airspace.entries.since(station, fix, &entered.zone, &sky);
            Some(self.alarm(AlarmKey::new(AlarmKind::Airspace, station.address), since, at, detail))
        };
        self.stations(at).filter_map(alarm).collect()
    }
}

/// Aeroplanes and helicopters get clearances, and would alarm all day.
fn watched_fix(station: &Station, at: Time) -> Option<&Fix> {
    let Activity::Flying(aircraft) = station.activity(at)? else { return None };
    station.fixes.at(at).filter(|fix| {
        at.since(fix.time) < FIX_COUNTS_FOR && !matches!(aircraft, Aircraft::Powered | Aircraft::Helicopter)
    })
}

impl Entries {
    fn since(&self, station: &Station, newest: &Fix, zone: &ZoneRef, sky: &Sky) -> Time {
        let mut entries = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let known =
            entries.get(&station.address).filter(|known| known.zone == zone.id && known.until <= newest.time);
        let mut since = newest.time;
        for fix in station.fixes.until(newest.time).rev() {
            if let Some(known) = known.filter(|known| known.until == since) {
                since = known.since;
                break;
            }
            if Probe::of(fix).is_some_and(|probe| sky.is_inside(zone, &probe))
                && since.since(fix.time) <= FIX_COUNTS_FOR
            {
                since = fix.time;
            } else if since.since(fix.time) > SAME_ENTRY_WITHIN {
                break;
            }
        }
        entries.insert(station.address, Entry { zone: zone.id, since, until: newest.time });
        since
    }
}
