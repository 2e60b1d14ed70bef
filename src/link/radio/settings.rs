use serde::{Deserialize, Serialize};

use super::chip::ChipKind;
use super::wiring::Wiring;
use crate::fanet::{Address, Region};

/// What the user can set for a bare chip.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct RadioSettings {
    /// Drawn at random at the first use, and again when another station is heard with it.
    #[serde(skip)]
    pub address: Option<Address>,
    /// Pass on weak frames for others.
    pub relay: bool,
    pub antenna_gain_db: u8,
    /// For a source that names a chip and no board.
    pub pin_map: Option<Wiring>,
}

impl Default for RadioSettings {
    fn default() -> Self {
        Self { address: None, relay: false, antenna_gain_db: 3, pin_map: None }
    }
}

impl RadioSettings {
    /// The chip's power that keeps the radiated power within the region's limit. `None` if even
    /// its lowest is too much.
    pub fn power_dbm(&self, region: Region, chip: ChipKind, wiring: &Wiring) -> Option<i8> {
        let allowed = region
            .max_power_dbm()
            .saturating_sub_unsigned(self.antenna_gain_db)
            .saturating_sub_unsigned(wiring.amplifier_db);
        let possible = chip.power_range_dbm();
        (allowed >= *possible.start()).then_some(allowed.min(*possible.end()))
    }
}
