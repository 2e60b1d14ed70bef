//! The day's airspace, and where aircraft are against it.

mod alarm;
mod index;
mod levels;
mod profile;
mod sky;

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

pub use index::{ZoneFile, ZoneRef};
pub use levels::{Air, Doubt, Level, Vertical};
pub use profile::{Crossing, Profile};
pub use sky::{Clearance, Probe, Sky};

use crate::formats::openair;
use crate::model::zone::{AirspaceChange, Category, HandWind, ZoneId};
use crate::model::{Log, Time};

/// Pressures at sea level that weather has ever reached.
pub const QNH_RANGE_HPA: std::ops::RangeInclusive<f64> = 870.0..=1085.0;

/// Files and switches hold for the whole day, so that a file opened later also shows in a replay.
#[derive(Debug, Clone, Default)]
pub struct Airspace {
    files: Vec<Arc<ZoneFile>>,
    zones_off: Arc<BTreeSet<ZoneId>>,
    alarm_off: bool,
    category_alarms: BTreeMap<Category, bool>,
    qnh_hpa: Log<(Time, Option<f64>)>,
    hand_wind: Option<HandWind>,
    entries: alarm::Entries,
    revision: u64,
}

impl Airspace {
    pub fn apply(&mut self, time: Time, change: &AirspaceChange) {
        self.revision += 1;
        self.entries = alarm::Entries::default();
        match change {
            AirspaceChange::Imported { file, text } => {
                let (zones, warnings) = openair::parse(text).map_or_else(
                    |error| (Vec::new(), vec![error.to_string()]),
                    |read| (read.data, read.warnings),
                );
                self.files.retain(|held| held.name != *file);
                self.files.push(Arc::new(ZoneFile::new(file.clone(), zones, warnings)));
            }
            AirspaceChange::Removed { file } => self.files.retain(|held| held.name != *file),
            AirspaceChange::Zone { id, on: true } => _ = Arc::make_mut(&mut self.zones_off).remove(id),
            AirspaceChange::Zone { id, on: false } => _ = Arc::make_mut(&mut self.zones_off).insert(*id),
            AirspaceChange::Alarm { on } => self.alarm_off = !on,
            AirspaceChange::CategoryAlarm { category, on } => _ = self.category_alarms.insert(*category, *on),
            AirspaceChange::Wind { wind } => self.hand_wind = *wind,
            AirspaceChange::Qnh { hpa } => {
                self.qnh_hpa.push((time, hpa.filter(|hpa| QNH_RANGE_HPA.contains(hpa))))
            }
        }
    }

    pub fn files(&self) -> &[Arc<ZoneFile>] {
        &self.files
    }

    pub fn imported(&self) -> impl Iterator<Item = &ZoneRef> {
        self.files.iter().flat_map(|file| &file.zones)
    }

    pub fn is_on(&self, id: ZoneId) -> bool {
        !self.zones_off.contains(&id)
    }

    pub fn alarm_is_on(&self) -> bool {
        !self.alarm_off
    }

    /// Whether entering such a zone counts, leaving aside the switch for the whole alarm.
    pub fn watches(&self, category: Category) -> bool {
        self.category_alarms.get(&category).copied().unwrap_or(category.alarms_by_default())
    }

    /// Before the first setting of the day, that setting is the best there is.
    pub fn qnh_hpa(&self, at: Time) -> Option<f64> {
        self.qnh_hpa.at(at).or(self.qnh_hpa.get(0))?.1
    }

    pub fn hand_wind(&self) -> Option<HandWind> {
        self.hand_wind
    }

    /// Changes with every decision.
    pub fn revision(&self) -> u64 {
        self.revision
    }
}
