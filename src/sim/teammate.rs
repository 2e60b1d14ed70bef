//! Another station of a made-up team: a real engine, with a radio that reaches whom it hears.

use std::time::Duration;

use super::earshot::Earshot;
use crate::engine::{Config, Effect, Engine, Input, ReceiverId};
use crate::fanet::{AckMode, Address, Frame, Region, hex};
use crate::field::Day;
use crate::link::port::{Health, ReceiverCommand, ReceiverEvent, ReceiverStatus, Transmit, TxOutcome};
use crate::model::team::{Heartbeat, Identity, Links, TeamInput};
use crate::model::{Event, RunId, SilenceWatch, StationId, Steady, Watch};

pub struct Teammate {
    engine: Engine,
    earshot: Earshot,
    radio: ReceiverId,
}

impl Teammate {
    pub fn new(
        station: StationId,
        name: &str,
        radio: (&str, Address),
        earshot: Earshot,
        now: Steady,
    ) -> Self {
        let mut day = Day::default();
        day.set_home(station);
        // It knows only what it hears itself, so it cannot judge a silence.
        let watch = Watch { silence: SilenceWatch::Nobody, ..Watch::default() };
        let config = Config { region: Some(Region::Eu868), watch, ..Config::default() };
        let mut engine = Engine::new(day, config, station.0, now);
        let identity = Identity { name: name.to_owned(), ..Identity::default() };
        engine.apply(
            Input::Team(TeamInput::Links(Some(Box::new(Links { identity, ..Links::default() })))),
            now,
        );
        let status =
            ReceiverStatus { transmit: Transmit::Ready(radio.1), ..ReceiverStatus::new(Health::Listening) };
        let mut teammate = Self { radio: engine.add_receiver(radio.0, None), engine, earshot };
        teammate.radio_says(ReceiverEvent::Status(status), now);
        teammate
    }

    pub fn run(&self) -> RunId {
        self.engine.run()
    }

    pub fn heartbeat(&self) -> Heartbeat {
        Heartbeat { position: self.earshot.position(), ..self.engine.heartbeat() }
    }

    /// Takes what was on the air and what the team has recorded, and gives what it has recorded itself.
    pub fn turn(&mut self, frames: &[Frame], events: &[Event], now: Steady) -> Vec<Event> {
        for frame in frames {
            if self.earshot.hears(frame) {
                let text = hex::encode(&frame.encode().unwrap_or_default());
                self.radio_says(ReceiverEvent::Line { text, signal: None }, now);
            }
        }
        self.engine.apply(Input::Events(events.to_vec()), now);
        self.engine.tick(now);
        let mut written = Vec::new();
        for effect in self.engine.take_effects() {
            match effect {
                Effect::Store(event) if event.id.run == self.run() => written.push(event),
                Effect::ToReceiver(_, ReceiverCommand::Send(tx, frame)) => {
                    self.radio_says(ReceiverEvent::Tx(tx, TxOutcome::Accepted), now);
                    if let Some(to) = frame.dst.filter(|_| frame.ack != AckMode::None) {
                        let outcome =
                            if self.earshot.reaches(to) { TxOutcome::Acked } else { TxOutcome::NotAcked };
                        self.radio_says(ReceiverEvent::Tx(tx, outcome), now + Duration::from_millis(1));
                    }
                }
                _ => {}
            }
        }
        written
    }

    fn radio_says(&mut self, event: ReceiverEvent, now: Steady) {
        self.engine.apply(Input::Receiver(self.radio, event), now);
    }
}
