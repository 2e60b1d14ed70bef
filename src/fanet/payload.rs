use super::wire::{Reader, put_string};
use super::{
    Error, GroundTracking, Hardware, HardwareRequest, Landmark, LegacyHardware, Message, RemoteConfig,
    Service, Thermal, Tracking,
};

/// The numbers of the payload types.
pub mod kind {
    /// Acknowledgement.
    pub const ACK: u8 = 0;
    /// An aircraft's position.
    pub const TRACKING: u8 = 1;
    /// The name of a pilot or station.
    pub const NAME: u8 = 2;
    /// A text message.
    pub const MESSAGE: u8 = 3;
    /// A weather station or gateway.
    pub const SERVICE: u8 = 4;
    /// A shape or text on the map.
    pub const LANDMARK: u8 = 5;
    /// Remote configuration of a base station.
    pub const REMOTE_CONFIG: u8 = 6;
    /// A position and state on the ground, distress included.
    pub const GROUND: u8 = 7;
    /// Hardware information, old form.
    pub const LEGACY_HARDWARE: u8 = 8;
    /// A thermal.
    pub const THERMAL: u8 = 9;
    /// Hardware information.
    pub const HARDWARE: u8 = 10;

    /// A word for the type.
    pub const fn name(kind: u8) -> &'static str {
        match kind {
            ACK => "ack",
            TRACKING => "tracking",
            NAME => "name",
            MESSAGE => "message",
            SERVICE => "service",
            LANDMARK => "landmark",
            REMOTE_CONFIG => "remote_config",
            GROUND => "ground",
            LEGACY_HARDWARE | HARDWARE => "hardware",
            THERMAL => "thermal",
            _ => "unknown",
        }
    }
}

/// What a frame says.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Payload {
    /// Type 0. It does not say which frame it confirms.
    Ack,
    /// Type 1.
    Tracking(Tracking),
    /// Type 2.
    Name(String),
    /// Type 3.
    Message(Message),
    /// Type 4.
    Service(Service),
    /// Type 5.
    Landmark(Landmark),
    /// Type 6.
    RemoteConfig(RemoteConfig),
    /// Type 7.
    Ground(GroundTracking),
    /// Type 8.
    LegacyHardware(LegacyHardware),
    /// Type 9.
    Thermal(Thermal),
    /// Type A.
    Hardware(Hardware),
    /// Type A, asking for one.
    HardwareRequest(HardwareRequest),
    /// A type that this version does not know.
    Unknown {
        /// The type's number.
        kind: u8,
        /// The payload.
        bytes: Vec<u8>,
    },
}

impl Payload {
    /// Reads a payload of the given type, and returns the bytes after its last known field too.
    /// Those are no error: the protocol grows that way.
    pub fn decode(kind: u8, bytes: &[u8]) -> Result<(Self, &[u8]), Error> {
        let reader = &mut Reader(bytes);
        let content = match kind {
            kind::ACK => Self::Ack,
            kind::TRACKING => Self::Tracking(Tracking::read(reader)?),
            kind::NAME => Self::Name(reader.string()),
            kind::MESSAGE => Self::Message(Message::read(reader)?),
            kind::SERVICE => Self::Service(Service::read(reader)?),
            kind::LANDMARK => Self::Landmark(Landmark::read(reader)?),
            kind::REMOTE_CONFIG => Self::RemoteConfig(RemoteConfig::read(reader)?),
            kind::GROUND => Self::Ground(GroundTracking::read(reader)?),
            kind::LEGACY_HARDWARE => Self::LegacyHardware(LegacyHardware::read(reader)?),
            kind::THERMAL => Self::Thermal(Thermal::read(reader)?),
            kind::HARDWARE => match reader.byte("flags")? {
                flags if HardwareRequest::is_request(flags) => {
                    Self::HardwareRequest(HardwareRequest::from_flags(flags))
                }
                flags => Self::Hardware(Hardware::read(flags, reader)?),
            },
            kind => Self::Unknown { kind, bytes: reader.rest().to_vec() },
        };
        Ok((content, reader.rest()))
    }

    /// The payload's bytes. Values are rounded to the protocol's steps and clamped to its ranges.
    pub fn encode(&self) -> Result<Vec<u8>, Error> {
        let mut bytes = Vec::with_capacity(16);
        let out = &mut bytes;
        match self {
            Self::Ack => {}
            Self::Tracking(tracking) => tracking.write(out)?,
            Self::Name(name) => put_string(out, name)?,
            Self::Message(message) => message.write(out)?,
            Self::Service(service) => service.write(out)?,
            Self::Landmark(landmark) => landmark.write(out)?,
            Self::RemoteConfig(config) => config.write(out)?,
            Self::Ground(ground) => ground.write(out)?,
            Self::LegacyHardware(hardware) => hardware.write(out),
            Self::Thermal(thermal) => thermal.write(out)?,
            Self::Hardware(hardware) => hardware.write(out),
            Self::HardwareRequest(request) => out.push(request.flags()),
            Self::Unknown { bytes, .. } => out.extend(bytes),
        }
        Ok(bytes)
    }

    /// The type's number.
    pub const fn kind(&self) -> u8 {
        match self {
            Self::Ack => kind::ACK,
            Self::Tracking(_) => kind::TRACKING,
            Self::Name(_) => kind::NAME,
            Self::Message(_) => kind::MESSAGE,
            Self::Service(_) => kind::SERVICE,
            Self::Landmark(_) => kind::LANDMARK,
            Self::RemoteConfig(_) => kind::REMOTE_CONFIG,
            Self::Ground(_) => kind::GROUND,
            Self::LegacyHardware(_) => kind::LEGACY_HARDWARE,
            Self::Thermal(_) => kind::THERMAL,
            Self::Hardware(_) | Self::HardwareRequest(_) => kind::HARDWARE,
            Self::Unknown { kind, .. } => *kind,
        }
    }
}
