//! A volume of airspace, whether imported or received.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::{Time, Units};
use crate::geo::{LatLon, Ring, circle};

#[derive(Debug, Clone, PartialEq)]
pub struct Zone {
    pub name: String,
    /// OpenAir's `AC` as written.
    pub class: String,
    /// OpenAir's `AY` as written.
    pub kind: Option<String>,
    pub category: Category,
    pub floor: Limit,
    pub ceiling: Limit,
    /// Usually one.
    pub outlines: Vec<Outline>,
    /// Station and frequency, where given.
    pub radio: String,
    /// From and until. `None` is always.
    pub active: Option<Vec<(Time, Time)>>,
}

impl Zone {
    /// The class of a zone that came as a landmark. Its kind is then the landmark's layer.
    pub const RECEIVED_CLASS: &str = "FANET";

    pub fn contains(&self, at: LatLon) -> bool {
        self.outlines.iter().any(|outline| outline.ring.contains(at))
    }

    pub fn needs_ground(&self) -> bool {
        self.floor.reference == Reference::Agl || self.ceiling.reference == Reference::Agl
    }

    pub fn is_active(&self, at: Time) -> bool {
        self.active
            .as_ref()
            .is_none_or(|spans| spans.iter().any(|(from, until)| (*from..*until).contains(&at)))
    }

    /// Such as `GND – FL 95`.
    pub fn limits(&self, units: Units) -> String {
        format!("{} – {}", self.floor.words(units), self.ceiling.words(units))
    }

    pub fn icao_class(&self) -> Option<char> {
        self.class
            .parse::<char>()
            .ok()
            .map(|letter| letter.to_ascii_uppercase())
            .filter(|letter| ('A'..='G').contains(letter))
    }

    /// Whether both are alike but for their outlines, and lie side by side.
    pub fn adjoins(&self, other: &Self) -> bool {
        const SLACK_DEG: f64 = 1e-3;
        let reaches = |a: &Outline, b: &Outline| {
            let (max, min) = (a.ring.extent().max, b.ring.extent().min);
            max.lat + SLACK_DEG >= min.lat && max.lon + SLACK_DEG >= min.lon
        };
        (&self.name, &self.class, &self.kind, &self.active)
            == (&other.name, &other.class, &other.kind, &other.active)
            && (&self.floor, &self.ceiling) == (&other.floor, &other.ceiling)
            && self.outlines.iter().any(|a| other.outlines.iter().any(|b| reaches(a, b) && reaches(b, a)))
    }
}

#[derive(Debug, Clone, PartialEq)]
pub struct Outline {
    pub ring: Ring,
    /// Centre and radius in metres, where the ring stands for a circle.
    pub circle: Option<(LatLon, f64)>,
}

impl Outline {
    pub fn polygon(points: impl IntoIterator<Item = LatLon>) -> Self {
        Self { ring: Ring::new(points), circle: None }
    }

    pub fn circle(centre: LatLon, radius_m: f64) -> Self {
        Self { ring: Ring::new(circle(centre, radius_m)), circle: Some((centre, radius_m)) }
    }
}

/// What a zone means for a pilot without a radio or a transponder, from the strictest down.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Category {
    Prohibited,
    Restricted,
    Controlled,
    Danger,
    /// Neither its class nor its type is known.
    Other,
    Equipment,
    ClassE,
    Advisory,
}

impl Category {
    pub const ALL: [Self; 8] = [
        Self::Prohibited,
        Self::Restricted,
        Self::Controlled,
        Self::Danger,
        Self::Other,
        Self::Equipment,
        Self::ClassE,
        Self::Advisory,
    ];

    /// Newer files give the type apart from the class; older ones give either in its place.
    pub fn of(class: &str, kind: Option<&str>) -> Self {
        let (class, kind) = (Self::code(class), Self::code(kind.unwrap_or_default()));
        let by_class = || match class.as_str() {
            _ if Self::is_advisory(&kind) || Self::is_advisory(&class) => Self::Advisory,
            "A" | "B" | "C" | "D" => Self::Controlled,
            "E" => Self::ClassE,
            "F" | "G" => Self::Advisory,
            _ if [&kind, &class].iter().any(|name| matches!(name.as_str(), "TMA" | "CTA" | "AWY")) => {
                Self::Controlled
            }
            _ => Self::Other,
        };
        let by_class = by_class();
        // A transponder zone of class D is still class D.
        match [&kind, &class].into_iter().filter_map(|name| Self::of_type(name)).min() {
            Some(by_type) if by_class == Self::Controlled => by_type.min(by_class),
            by_type => by_type.unwrap_or(by_class),
        }
    }

    /// The first word that says something: `Class D` is `D`.
    fn code(text: &str) -> String {
        text.to_uppercase().split_whitespace().find(|word| *word != "CLASS").unwrap_or_default().to_owned()
    }

    fn of_type(code: &str) -> Option<Self> {
        match code {
            "P" | "GP" | "PROHIBITED" | "NOGLIDER" => Some(Self::Prohibited),
            "R" | "RESTRICTED" | "TRA" | "TSA" | "TFR" | "OFR" | "ZSM" | "PROTECTED" => {
                Some(Self::Restricted)
            }
            "Q" | "DANGER" | "ALERT" | "WARNING" | "MTA" | "MTR" => Some(Self::Danger),
            "CTR" | "ATZ" | "MATZ" => Some(Self::Controlled),
            "RMZ" | "TMZ" | "TIZ" | "TIA" => Some(Self::Equipment),
            _ => None,
        }
    }

    fn is_advisory(code: &str) -> bool {
        matches!(code, "W" | "WAVE" | "GSEC" | "ASRA" | "FIR" | "UIR" | "FIS" | "ACCSEC")
    }

    /// Whether a type has a category of its own, or is known to leave it to the class.
    pub fn knows_type(kind: &str) -> bool {
        let code = Self::code(kind);
        Self::of_type(&code).is_some()
            || Self::is_advisory(&code)
            || matches!(
                code.as_str(),
                "" | "NONE" | "UNC" | "UNCLASSIFIED" | "TMA" | "CTA" | "AWY" | "LTA" | "UTA"
            )
    }

    pub fn alarms_by_default(self) -> bool {
        self <= Self::Other
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Reference {
    Gnd,
    Agl,
    Msl,
    /// Pressure altitude.
    Fl,
    Unlimited,
    /// Such as "NOTAM". The worst is assumed.
    Unknown,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Limit {
    #[serde(rename = "ref")]
    pub reference: Reference,
    /// `None` where unlimited or unknown.
    pub m: Option<f64>,
    /// As written.
    pub text: String,
}

impl Limit {
    pub fn words(&self, units: Units) -> String {
        let metres = self.m.unwrap_or_default();
        match self.reference {
            Reference::Gnd => "GND".to_owned(),
            Reference::Agl => format!("{} AGL", units.height(metres)),
            Reference::Msl => units.height(metres),
            Reference::Fl => format!("FL {:.0}", metres / 30.48),
            Reference::Unlimited => "unlimited".to_owned(),
            Reference::Unknown if self.text.is_empty() => "?".to_owned(),
            Reference::Unknown => self.text.clone(),
        }
    }
}

/// Names a zone by its content, so that it survives a new import of the same file.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct ZoneId(pub u64);

impl ZoneId {
    /// FNV-1a. Ids are stored, so this must never change.
    pub fn of(bytes: impl IntoIterator<Item = u8>) -> Self {
        Self(
            bytes.into_iter().fold(0xCBF2_9CE4_8422_2325, |hash, byte| {
                (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01B3)
            }),
        )
    }
}

/// What an operator decided about airspace. A stored format, like [`super::Record`].
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(tag = "change", rename_all = "snake_case")]
pub enum AirspaceChange {
    /// The file's own text, so that a better reader repairs old days. It replaces a file of the same name.
    Imported {
        file: String,
        text: String,
    },
    Removed {
        file: String,
    },
    Zone {
        id: ZoneId,
        on: bool,
    },
    Alarm {
        on: bool,
    },
    CategoryAlarm {
        category: Category,
        on: bool,
    },
    Qnh {
        hpa: Option<f64>,
    },
    /// Overrules the stations and thermals for landmarks with wind sectors.
    Wind {
        wind: Option<HandWind>,
    },
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct HandWind {
    pub from_deg: f64,
    pub speed_kmh: f64,
}

/// Which zones are drawn. It has no bearing on the alarm.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct ZoneFilter {
    pub hidden_categories: BTreeSet<Category>,
    /// Letters from A to G.
    pub hidden_classes: BTreeSet<char>,
    /// Zones that begin higher are hidden.
    pub highest_floor_m: Option<f64>,
}

impl Default for ZoneFilter {
    fn default() -> Self {
        Self {
            hidden_categories: BTreeSet::new(),
            hidden_classes: BTreeSet::new(),
            highest_floor_m: Some(4000.0),
        }
    }
}

impl ZoneFilter {
    pub fn shows(&self, zone: &Zone) -> bool {
        !self.hidden_categories.contains(&zone.category)
            && zone.icao_class().is_none_or(|class| !self.hidden_classes.contains(&class))
            && self.highest_floor_m.is_none_or(|highest_m| zone.floor.m.unwrap_or_default() <= highest_m)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_stricter_of_class_and_type_decides() {
        for (class, kind, category) in [
            ("UNC", Some("P"), Category::Prohibited),
            ("r", None, Category::Restricted),
            ("CTR", None, Category::Controlled),
            ("D", Some("TMZ"), Category::Controlled),
            ("G", Some("RMZ"), Category::Equipment),
            ("E", Some("TMA"), Category::ClassE),
            ("UNC", Some("CTA"), Category::Controlled),
            ("UNC", Some("GSEC"), Category::Advisory),
            ("UNC", None, Category::Other),
            ("P", Some("RMZ"), Category::Prohibited),
            ("Class E", Some("MTA jets"), Category::Danger),
        ] {
            assert_eq!(Category::of(class, kind), category, "{class} {kind:?}");
        }
    }

    #[test]
    fn zone_ids_never_change() {
        assert_eq!(ZoneId::of(*b"a"), ZoneId(0xAF63_DC4C_8601_EC8C));
    }
}
