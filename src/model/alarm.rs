use serde::{Deserialize, Serialize};

use crate::fanet::{Address, GroundState};

/// From the most urgent to the least.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum AlarmKind {
    Distress,
    Medical,
    Technical,
    Receiver,
    Recording,
    Silent,
    Airspace,
}

impl AlarmKind {
    /// The alarm that a ground state calls for.
    pub const fn called_by(state: GroundState) -> Option<Self> {
        match state {
            GroundState::DISTRESS | GroundState::AUTOMATIC_DISTRESS => Some(Self::Distress),
            GroundState::MEDICAL_HELP => Some(Self::Medical),
            GroundState::TECHNICAL_HELP => Some(Self::Technical),
            _ => None,
        }
    }

    /// Sounds until it is acknowledged, and cannot be put aside.
    pub const fn is_emergency(self) -> bool {
        matches!(self, Self::Distress | Self::Medical)
    }

    /// A pilot asked for help. Only an operator ends such an alarm.
    pub const fn is_call(self) -> bool {
        matches!(self, Self::Distress | Self::Medical | Self::Technical)
    }

    pub const fn title(self) -> &'static str {
        match self {
            Self::Distress => "Distress call",
            Self::Medical => "Medical help needed",
            Self::Technical => "Technical help needed",
            Self::Receiver => "Not receiving",
            Self::Recording => "Not recording",
            Self::Silent => "Pilot silent",
            Self::Airspace => "In airspace",
        }
    }
}

/// Names an alarm. Those about the station itself have no address.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct AlarmKey {
    pub kind: AlarmKind,
    pub address: Option<Address>,
}

impl AlarmKey {
    pub const RECEIVER: Self = Self { kind: AlarmKind::Receiver, address: None };
    pub const RECORDING: Self = Self { kind: AlarmKind::Recording, address: None };

    pub const fn new(kind: AlarmKind, address: Address) -> Self {
        Self { kind, address: Some(address) }
    }
}
