//! What an operator can ask of the station.

use std::sync::Arc;
use std::time::Duration;

use super::{Effect, Engine, SourceId};
use crate::fanet::{Address, GroundState, Payload, Region};
use crate::field::Watch;
use crate::geo::LatLon;
use crate::link::port::SourceCommand;
use crate::link::radio::RadioSettings;
use crate::link::spec::SourceSpec;
use crate::model::broadcast::BroadcastChange;
use crate::model::{AlarmKey, EventId, Record, Time};

/// The settings that the engine acts on.
#[derive(Clone, Default, PartialEq)]
pub struct Config {
    pub region: Option<Region>,
    pub key: Option<String>,
    pub watch: Watch,
    /// Broadcast every few minutes, if the user wants that.
    pub own_name: Option<String>,
    /// Where the user has put the station. A GPS overrides it.
    pub own_position: Option<LatLon>,
    /// A soft sound for messages and ride requests.
    pub chime: bool,
    /// For the bare chips that are connected from now on.
    pub radio: RadioSettings,
}

/// Leaves out the key.
impl std::fmt::Debug for Config {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Config").field("region", &self.region).finish_non_exhaustive()
    }
}

#[derive(Debug, Clone, PartialEq)]
pub enum Command {
    Connect(SourceSpec),
    Disconnect(SourceId),
    Configure(Config),
    /// A decision that only needs journalling.
    Record(Record),

    Acknowledge(AlarmKey),
    /// `seen` is the time of the picture on which the operator decided.
    CloseAlarm {
        alarm: AlarmKey,
        seen: Time,
        while_repeating: bool,
        note: String,
    },
    /// Zero ends the mute.
    Mute(Duration),
    TestAlarm,

    /// With `wait`, it goes out whenever the addressee is heard, until it is acknowledged or that
    /// time is up.
    SendMessage {
        to: Option<Address>,
        text: String,
        wait: Option<Duration>,
    },
    RetryMessage(EventId),
    CancelMessage(EventId),
    StartRollCall {
        text: String,
        pilots: Vec<Address>,
    },
    StopRollCall(EventId),
    /// A frame that is no message, sent once.
    SendFrame {
        to: Option<Address>,
        content: Payload,
    },
    /// What the station says about itself until further notice.
    SetBeacon(Option<GroundState>),
    /// Starts or withdraws a landmark, which the engine repeats while it lives.
    Broadcast(BroadcastChange),
}

impl Engine {
    /// The error is a sentence for the operator.
    pub(super) fn obey(&mut self, command: Command) -> Result<(), String> {
        match command {
            Command::Connect(spec) => self.connect(spec),
            Command::Disconnect(id) => self.disconnect(id),
            Command::Configure(config) => self.configure(config),
            Command::Record(record) => {
                self.record(record);
            }
            Command::Acknowledge(alarm) => self.acknowledge(alarm),
            Command::CloseAlarm { alarm, seen, while_repeating, note } => {
                let evidence_ms = self.now.since(seen).as_millis() as i64;
                self.record(Record::AlarmClosed { alarm, evidence_ms, while_repeating, note });
                if self.day.standing_call(alarm, self.now).is_some() {
                    return Err("The call was heard again meanwhile, so its alarm stays open".to_owned());
                }
            }
            Command::Mute(span) => self.board.mute(self.now, span),
            Command::TestAlarm => {
                self.effects.push(Effect::Sound(super::Sound::Emergency));
                self.effects.push(Effect::Notify(
                    "Alarm test".to_owned(),
                    "This is how a distress call is announced".to_owned(),
                ));
            }
            Command::SendMessage { to, text, wait } => self.send_message(to, &text, wait)?,
            Command::RetryMessage(id) => self.retry_message(id)?,
            Command::CancelMessage(id) => self.cancel_messages(|message| message.id == id),
            Command::StartRollCall { text, pilots } => self.start_roll_call(&text, &pilots)?,
            Command::StopRollCall(id) => self.cancel_messages(|message| message.roll_call == Some(id)),
            Command::SendFrame { to, content } => self.send_frame(to, &content)?,
            Command::Broadcast(change) => self.change_broadcast(change)?,
            Command::SetBeacon(state) => self.set_beacon(state)?,
        }
        Ok(())
    }

    fn configure(&mut self, config: Config) {
        if let Some(region) = config.region.filter(|_| config.region != self.config.region) {
            self.effects.extend(
                self.sources
                    .iter()
                    .map(|source| Effect::ToSource(source.id, SourceCommand::SetRegion(region))),
            );
        }
        if let Some(position) =
            config.own_position.filter(|_| config.own_position != self.config.own_position)
        {
            self.gps = None;
            self.move_beacon(position);
        }
        self.day.set_key(config.key.as_deref());
        self.config = Arc::new(config);
    }
}
