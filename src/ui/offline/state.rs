//! What the offline page remembers and does, apart from its widgets.

use std::thread::JoinHandle;

use crate::tiles::prepare::{Estimate, Outcome, Plan, Preparation, Progress};
use crate::tiles::{Area, Bulk, Library, MapChoice, MapSettings, StoredArea, TerrainChoice, TileError};

/// Each with the zoom of a picture map; a vector map holds the same detail one zoom earlier.
pub const DETAILS: [(u8, &str); 3] = [(12, "Main roads"), (14, "All roads"), (15, "With paths")];

pub struct Offline {
    /// It takes the place of the layers in their tab.
    pub is_open: bool,
    pub whole_task: bool,
    pub zoom: u8,
    /// Instead of a map whose terms forbid it.
    pub use_offline_map: bool,
    /// The servers for which the user has vouched.
    pub confirmed: Option<(MapChoice, TerrainChoice)>,
    /// The area that a download would cover, to be outlined on the map.
    pub proposed: Option<Area>,
    /// What the map last showed.
    pub map_view: Option<Area>,
    pub removing: Option<i64>,
    /// The offline map's address as it is being typed.
    pub typed_address: Option<String>,
    /// How the last download ended, or why it could not start.
    pub message: Option<Result<String, String>>,
    running: Option<(Plan, Preparation)>,
    areas: Option<Vec<StoredArea>>,
    estimate: Option<(Plan, Estimate)>,
    estimating: Option<JoinHandle<(Plan, Estimate)>>,
}

impl Default for Offline {
    fn default() -> Self {
        Self {
            is_open: false,
            whole_task: true,
            zoom: 15,
            use_offline_map: false,
            confirmed: None,
            proposed: None,
            map_view: None,
            removing: None,
            typed_address: None,
            message: None,
            running: None,
            areas: None,
            estimate: None,
            estimating: None,
        }
    }
}

/// Why the map in use may not be downloaded.
pub fn prohibition(map: &MapChoice) -> Option<&'static str> {
    match map.server().ok()??.bulk() {
        Bulk::Forbidden(reason) => Some(reason),
        _ => None,
    }
}

impl Offline {
    pub fn plan(&self, name: String, area: Area, settings: &MapSettings) -> Plan {
        let map = if self.use_offline_map && prohibition(&settings.map).is_some() {
            MapChoice::Protomaps
        } else {
            settings.map.clone()
        };
        let terms_confirmed = self.confirmed == Some((map.clone(), settings.terrain.clone()));
        Plan {
            name,
            area,
            max_zoom: self.zoom - u8::from(map == MapChoice::Protomaps),
            map,
            terrain: settings.terrain.clone(),
            terms_confirmed,
            offline_address: settings.offline_address.clone(),
        }
    }

    /// Counting stored tiles takes a moment, so it is done on a thread; `None` meanwhile.
    pub fn estimate(&mut self, plan: &Plan, library: &Library) -> Option<Estimate> {
        if let Some(done) = self.estimating.take_if(|thread| thread.is_finished()) {
            self.estimate = done.join().ok();
        }
        let known =
            self.estimate.as_ref().filter(|(estimated, _)| estimated == plan).map(|(_, estimate)| *estimate);
        if known.is_none() && self.estimating.is_none() {
            let (plan, library) = (plan.clone(), library.clone());
            let count = move || (plan.clone(), plan.estimate(&library).unwrap_or_default());
            self.estimating = std::thread::Builder::new().name("area estimate".into()).spawn(count).ok();
        }
        known
    }

    pub fn areas(&mut self, library: &Library) -> &[StoredArea] {
        self.areas.get_or_insert_with(|| library.store().areas().unwrap_or_default())
    }

    pub fn start(&mut self, plan: Plan, library: &Library) {
        self.message = None;
        match Preparation::start(&plan, library) {
            Ok(preparation) => self.running = Some((plan, preparation)),
            Err(refusal) => self.message = Some(Err(refusal.to_string())),
        }
        self.areas = None;
    }

    pub fn progress(&self) -> Option<Progress> {
        self.running.as_ref().map(|(_, preparation)| preparation.progress())
    }

    pub fn cancel(&self) {
        self.running.iter().for_each(|(_, preparation)| preparation.cancel());
    }

    pub fn remove(&mut self, id: i64, library: &Library) {
        self.message = library
            .store()
            .forget_area(id)
            .err()
            .map(|error| Err(format!("The area cannot be removed: {error}")));
        (self.areas, self.removing) = (None, None);
    }

    /// Once when a download has ended: what to tell the user.
    pub fn take_outcome(&mut self) -> Option<String> {
        let progress = self.progress()?;
        let message = match progress.outcome? {
            Outcome::Complete if progress.missing > 0 => Ok(format!(
                "Ready for offline use. The server lacks {} of the {} tiles, so coarser ones stand in.",
                progress.missing, progress.tiles
            )),
            Outcome::Complete => Ok("Ready for offline use".to_owned()),
            Outcome::Cancelled => Err("The download was cancelled. It can be resumed.".to_owned()),
            Outcome::Failed(error) => {
                let may_have_moved =
                    self.running.as_ref().is_some_and(|(plan, _)| plan.map == MapChoice::Protomaps)
                        && !matches!(error, TileError::Store(_));
                let advice = if may_have_moved {
                    " If the map has moved, change its address on this page."
                } else {
                    ""
                };
                Err(format!("The download stopped: {error}. Resume it when that is put right.{advice}"))
            }
        };
        (self.running, self.areas, self.estimate, self.message) = (None, None, None, Some(message.clone()));
        Some(message.unwrap_or_else(|failure| failure))
    }
}
