//! Named places, from which tasks are built.

use serde::{Deserialize, Serialize};

use crate::geo::LatLon;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Waypoint {
    pub name: String,
    /// What the briefing calls it, such as `A01`.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub code: String,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub description: String,
    pub position: LatLon,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub alt_m: Option<f64>,
}

impl Waypoint {
    pub fn new(name: impl Into<String>, position: LatLon) -> Self {
        Self { name: name.into(), code: String::new(), description: String::new(), position, alt_m: None }
    }

    /// The code, unless the name already holds it.
    pub fn distinct_code(&self) -> Option<&str> {
        Some(self.code.as_str()).filter(|code| !self.name.to_lowercase().contains(&code.to_lowercase()))
    }

    /// Such as `A01 Landing field`.
    pub fn label(&self) -> String {
        self.distinct_code().map_or_else(|| self.name.clone(), |code| format!("{code} {}", self.name))
    }
}
