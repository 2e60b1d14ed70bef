//! The pilots who must be accounted for.

use serde::{Deserialize, Serialize};

use crate::fanet::Address;

pub const MAX_PILOTS: usize = 20_000;

/// Names a pilot through edits, device swaps and a second import of the list.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash, Default, Serialize, Deserialize)]
#[serde(transparent)]
pub struct PilotId(pub String);

impl PilotId {
    /// For someone who is heard but not listed.
    pub fn of_device(device: Address) -> Self {
        Self(format!("@{device}"))
    }
}

#[derive(Debug, Clone, PartialEq, Eq, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Pilot {
    pub id: PilotId,
    /// The competition number, as written; may be empty.
    pub number: String,
    pub name: String,
    pub devices: Vec<Address>,
    pub phone: String,
    pub glider: String,
    pub colours: String,
    pub nation: String,
    /// A team, club or crew.
    pub group: String,
    pub favourite: bool,
}

impl Pilot {
    /// Number and name, as pilots are called on the radio.
    pub fn label(&self) -> String {
        format!("{} {}", self.number, self.name).trim().to_owned()
    }

    /// The number without its padding, by which `007` and `7` are the same pilot.
    pub fn plain_number(&self) -> &str {
        match self.number.trim_start_matches('0') {
            "" if !self.number.is_empty() => "0",
            plain => plain,
        }
    }

    /// The id that this pilot has in any import of the list, unless `is_taken`.
    pub fn fresh_id(&self, is_taken: impl Fn(&PilotId) -> bool) -> PilotId {
        let stem = if self.number.is_empty() { self.name.as_str() } else { self.plain_number() };
        let mut id = PilotId(stem.to_owned());
        let mut copy = 1;
        while is_taken(&id) {
            copy += 1;
            id = PilotId(format!("{stem}#{copy}"));
        }
        id
    }
}

#[derive(Debug, Clone, PartialEq, Eq, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Roster {
    pub pilots: Vec<Pilot>,
}
