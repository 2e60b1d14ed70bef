//! What an organiser or a retrieve crew decides during a day.
//!
//! The JSON of these types is a stored format: add variants and defaulted fields, and never
//! rename or remove one.

use serde::{Deserialize, Serialize};

use super::Record;
use super::roster::{Pilot, PilotId, Roster};
use super::task::Task;
use super::waypoint::Waypoint;
use crate::fanet::Address;
use crate::geo::LatLon;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(tag = "change", rename_all = "snake_case")]
pub enum Change {
    /// An imported list. Unless it is to `replace` the old one, it adds to it and updates it.
    Roster {
        roster: Roster,
        replace: bool,
    },
    /// Adds a pilot, or replaces the one with this id.
    Pilot {
        pilot: Pilot,
    },
    PilotRemoved {
        pilot: PilotId,
    },
    /// Each device has been this pilot's all day, and nobody else's.
    Paired {
        pairs: Vec<(PilotId, Address)>,
    },
    /// The device was never this pilot's.
    Unpaired {
        pilot: PilotId,
        device: Address,
    },
    /// The pilot exchanged one device for another, `ago_ms` before this event.
    Swapped {
        pilot: PilotId,
        old: Address,
        new: Address,
        ago_ms: i64,
    },

    Waypoints {
        waypoints: Vec<Waypoint>,
    },
    Task {
        task: Option<Task>,
        tolerance_percent: f64,
    },
    /// The stop was announced `ago_ms` before this event.
    TaskStopped {
        ago_ms: i64,
        score_back_min: u32,
    },
    TaskResumed,

    /// What the operator knows of a pilot.
    Declared {
        pilot: PilotId,
        state: Declared,
    },
    /// Takes back the pilot's last declared state.
    DeclarationUndone {
        pilot: PilotId,
    },
    /// A position that came by phone; `approximate` when it was only described.
    Located {
        pilot: PilotId,
        position: LatLon,
        approximate: bool,
    },
    /// Takes back the pilot's last phoned-in position.
    LocationUndone {
        pilot: PilotId,
    },

    /// Adds a vehicle, or replaces the one with this name.
    Vehicle {
        vehicle: Vehicle,
    },
    VehicleRemoved {
        name: String,
    },
    /// Which vehicle is sent for each pilot.
    Assigned {
        pilots: Vec<(PilotId, Option<String>)>,
    },
}

impl From<Change> for Record {
    fn from(change: Change) -> Self {
        Self::Competition(Box::new(change))
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Declared {
    /// Seen or heard on the voice radio, still in the air.
    Flying,
    /// Down and well.
    Safe,
    NeedsRide,
    InVehicle,
    Back,
    DidNotFly,
}

#[derive(Debug, Clone, PartialEq, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Vehicle {
    pub name: String,
    /// For passengers.
    pub seats: u32,
    /// A tracker that rides in it.
    pub device: Option<Address>,
    /// Where its driver last said it was.
    pub position: Option<LatLon>,
}
