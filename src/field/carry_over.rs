//! What one day hands to the next.

use std::collections::{BTreeMap, BTreeSet};

use super::Day;
use crate::link::dialect::{self, Line};
use crate::model::competition::Change;
use crate::model::zone::AirspaceChange;
use crate::model::{AlarmKey, Body, Event, Record, Time};

impl Day {
    /// Picks the events behind the calls for help that are still open, the station's own too.
    /// Only an operator ends a call, so these move to the next day. `None` if there are none.
    pub fn open_calls(&self) -> Option<impl Fn(&Event) -> bool + use<>> {
        let calling: BTreeSet<_> = self.unclosed().filter_map(|key| key.address).collect();
        let own_call = self.is_calling();
        (own_call || !calling.is_empty()).then_some(move |event: &Event| match &event.body {
            Body::Heard(heard) => {
                matches!(dialect::parse(&heard.line), Line::Frame(heard) if calling.contains(&heard.frame.src))
            }
            Body::Record(record) => match &**record {
                Record::AlarmAcknowledged { alarm } | Record::AlarmClosed { alarm, .. } => {
                    alarm.address.is_some_and(|address| calling.contains(&address))
                }
                Record::OwnBeacon { .. } => own_call,
                _ => false,
            },
            Body::Unknown(_) => false,
        })
    }

    /// Whether every call that is open in `earlier` is open here.
    pub fn holds_calls_of(&self, earlier: &Self) -> bool {
        let open: BTreeSet<AlarmKey> = self.unclosed().collect();
        earlier.unclosed().all(|key| open.contains(&key)) && (self.is_calling() || !earlier.is_calling())
    }

    fn unclosed(&self) -> impl Iterator<Item = AlarmKey> {
        self.stations(Time::END).flat_map(|station| {
            let open = station.calls().iter().filter(|call| call.closed.is_none());
            open.map(|call| AlarmKey::new(call.kind, station.address))
        })
    }

    fn is_calling(&self) -> bool {
        self.beacon().is_some_and(|beacon| beacon.is_call())
    }

    /// The airspace files and alarm switches. Single zones that are off, the QNH and the wind are
    /// true of one day only.
    pub fn lasting_airspace(&self) -> Vec<Record> {
        let (mut files, mut categories, mut alarm) = (BTreeMap::new(), BTreeMap::new(), None);
        for (_, record) in self.diary.iter() {
            let Record::Airspace(change) = &**record else { continue };
            match change {
                AirspaceChange::Imported { file, .. } => _ = files.insert(file, change),
                AirspaceChange::Removed { file } => _ = files.remove(file),
                AirspaceChange::CategoryAlarm { category, .. } => _ = categories.insert(category, change),
                AirspaceChange::Alarm { .. } => alarm = Some(change),
                AirspaceChange::Zone { .. } | AirspaceChange::Qnh { .. } | AirspaceChange::Wind { .. } => {}
            }
        }
        let lasting = files.into_values().chain(categories.into_values()).chain(alarm);
        lasting.cloned().map(Record::Airspace).collect()
    }

    /// The pilots with their devices, the vehicles and the waypoints; nothing that was said of them.
    pub fn lasting_competition(&self) -> Vec<Change> {
        let list = (!self.competition.list().is_empty()).then(|| self.competition.restore_list());
        let waypoints = self.competition.waypoints();
        let waypoints = (!waypoints.is_empty()).then(|| Change::Waypoints { waypoints: waypoints.to_vec() });
        let vehicles = self.competition.vehicles().iter().cloned().map(|mut vehicle| {
            vehicle.position = None;
            Change::Vehicle { vehicle }
        });
        list.into_iter().chain(waypoints).chain(vehicles).collect()
    }
}
