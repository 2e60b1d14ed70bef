//! The day's airspace, and where aircraft are against it.

mod alarm;
mod index;
mod levels;
mod profile;
mod sky;

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

pub(super) use alarm::Entries;
pub use index::{ZoneFile, ZoneRef};
pub use levels::{Air, Level, Vertical};
pub use profile::{Crossing, Profile};
pub use sky::{Clearance, Probe, Sky, WayOut};

use crate::formats::openair;
use crate::model::zone::{AirspaceChange, Category, HandWind, ZoneId};
use crate::model::{EventId, Log, Time};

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
    /// Each file as it was read, by the event that brought it, so that a refold reads none twice.
    read: BTreeMap<EventId, Arc<ZoneFile>>,
    revision: u64,
}

impl Airspace {
    /// For a refold.
    pub(super) fn emptied(&self) -> Self {
        Self { read: self.read.clone(), revision: self.revision + 1, ..Self::default() }
    }

    pub(super) fn apply(&mut self, time: Time, id: EventId, change: &AirspaceChange) {
        self.revision += 1;
        match change {
            AirspaceChange::Imported { file, text } => {
                let read = self.read.entry(id).or_insert_with(|| {
                    let (zones, warnings) = openair::parse(text).map_or_else(
                        |error| (Vec::new(), vec![error.to_string()]),
                        |read| (read.data, read.warnings),
                    );
                    Arc::new(ZoneFile::new(file.clone(), zones, warnings))
                });
                let read = read.clone();
                self.remove(file);
                self.files.push(read);
            }
            AirspaceChange::Removed { file } => self.remove(file),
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

    fn remove(&mut self, name: &str) {
        for gone in self.files.extract_if(.., |held| held.name == name) {
            self.read.retain(|_, read| !Arc::ptr_eq(read, &gone));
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
