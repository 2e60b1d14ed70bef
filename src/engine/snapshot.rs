//! What the window and the commands see of a running station.

use std::sync::Arc;

use super::{Config, Engine, Listed, OutboxStatus, Source};
use crate::fanet::Address;
use crate::field::Day;
use crate::geo::LatLon;
use crate::model::{AlarmKey, Beacon, Log, Reception, Time};

/// Immutable, so that a slow frame cannot stall the radio.
#[derive(Clone)]
pub struct Snapshot {
    /// When it was taken. It is also the heartbeat: a snapshot comes at least once a second.
    pub now: Time,
    pub day: Arc<Day>,
    pub config: Arc<Config>,
    /// The most urgent first.
    pub alarms: Arc<Vec<Listed>>,
    pub muted_until: Option<Time>,
    pub sources: Vec<Source>,
    /// The address that frames leave from, or why none can leave.
    pub can_send: Result<Address, String>,
    pub outbox: OutboxStatus,
    pub own_position: Option<LatLon>,
    /// The time of the GPS's last fix, if there is a GPS.
    pub gps_fix: Option<Time>,
    pub beacon: Option<Beacon>,
    /// When the radio last took the beacon.
    pub beacon_sent: Option<Time>,
    /// The last few thousand lines, for the frame inspector.
    pub recent: Log<(Time, Reception)>,
    /// How many commands have been refused, and why the last one was.
    pub refusal: Option<(u64, String)>,
}

impl Snapshot {
    /// Why the day is not being saved, while that is so.
    pub fn recording_problem(&self) -> Option<&str> {
        let standing =
            self.alarms.iter().find(|listed| listed.alarm.key == AlarmKey::RECORDING && !listed.cleared);
        standing.map(|listed| listed.alarm.detail.as_str())
    }
}

impl Engine {
    pub fn snapshot(&self) -> Snapshot {
        Snapshot {
            now: self.now,
            day: Arc::new(self.day.clone()),
            config: self.config.clone(),
            alarms: self.board.listed.clone(),
            muted_until: self.board.muted_until,
            sources: self.sources.iter().cloned().collect(),
            can_send: self.can_send(),
            outbox: self.outbox_status(),
            own_position: self.own_position(),
            gps_fix: self.gps.map(|(time, _)| time),
            beacon: self.day.beacon(),
            beacon_sent: self.beaconing.state_sent,
            recent: self.recent.clone(),
            refusal: self.refusal.clone(),
        }
    }
}
