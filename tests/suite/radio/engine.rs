//! From the modelled air to the day's state and back.

use fanetscope::engine::{Command, Config, Effect, Engine, Input, ReceiverId};
use fanetscope::fanet::{Address, Frame, GroundState, Region, hex, kind};
use fanetscope::field::Day;
use fanetscope::geo::LatLon;
use fanetscope::link::port::{ReceiverCommand, ReceiverEvent};
use fanetscope::link::radio::{Host, Node, RadioSettings};
use fanetscope::model::{AlarmKind, Author, Delivery, Steady, Time};

use super::model::air::Signal;
use super::model::bench::{Bench, SOURCES};
use super::model::ms;
use super::target;

const PILOT: Address = Address::new(0x11, 0x1A2B);

struct Desk {
    bench: Bench,
    node: Node,
    engine: Engine,
    source: ReceiverId,
    /// What the pilot's device has received. It acknowledges what is addressed to it.
    on_air: Vec<Frame>,
}

impl Desk {
    fn new(source: &str) -> Self {
        let bench = Bench::new(source);
        let config = Config {
            region: Some(Region::Eu868),
            own_position: Some(LatLon::new(46.0, 8.0)),
            ..Config::default()
        };
        let node = Node::new(bench.host(), target(source), RadioSettings::default(), config.region, 1);
        let mut engine = Engine::new(Day::default(), config, 1, Steady(0));
        let source = engine.add_receiver(source, source.parse().ok());
        let mut desk = Self { bench, node, engine, source, on_air: Vec::new() };
        desk.run(400);
        desk
    }

    fn now(&self) -> Steady {
        Steady(0) + self.bench.now()
    }

    fn command(&mut self, command: Command) {
        self.engine.obey(Author::Operator, command, self.now()).unwrap();
    }

    fn run(&mut self, duration_ms: u64) {
        let end = self.now() + ms(duration_ms);
        while self.now() < end {
            let mut events: Vec<ReceiverEvent> = Vec::new();
            self.engine.tick(self.now());
            for effect in self.engine.take_effects() {
                if let Effect::ToReceiver(_, ReceiverCommand::Send(id, frame)) = effect {
                    self.node.send(id, frame, &mut |event| events.push(event));
                }
            }
            let pause = self.node.step(&mut |event| events.push(event));
            for event in events {
                self.engine.apply(Input::Receiver(self.source, event), self.now());
            }
            self.answer();
            self.bench.sleep(pause);
        }
    }

    fn answer(&mut self) {
        let Some(sent) = self.bench.world().around.air.sent.pop() else { return };
        let frame = Frame::decode(&sent.bytes).unwrap();
        if frame.dst == Some(PILOT) {
            let ack = Frame { kind: kind::ACK, src: PILOT, dst: Some(frame.src), ..Frame::default() };
            self.bench.put(Signal::new(sent.end + ms(15), &ack.encode().unwrap()));
        }
        self.on_air.push(frame);
    }

    fn deliveries(&self) -> Vec<Delivery> {
        self.engine
            .day()
            .mail()
            .outgoing(Time::END)
            .map(|message| message.delivery(Time::END).clone())
            .collect()
    }
}

#[test]
fn a_distress_call_raises_its_alarm_and_the_answer_is_acknowledged() {
    for source in SOURCES {
        let mut desk = Desk::new(source);
        desk.bench.put(Signal::new(desk.bench.now(), &hex::decode("47112B1AFF2142C1D405E1").unwrap()));
        desk.run(100);
        let snapshot = desk.engine.snapshot();
        assert_eq!(snapshot.day.device(PILOT).unwrap().signals().len(), 1, "{source}");
        assert!(
            snapshot.alarms.iter().any(|listed| listed.alarm.key.kind == AlarmKind::Distress),
            "{source}"
        );

        desk.command(Command::SendMessage { to: Some(PILOT), text: "x".repeat(65), wait: None });
        desk.run(400);
        assert_eq!(desk.deliveries(), [Delivery::Acknowledged], "{source}");
        assert_eq!(desk.on_air.iter().map(|frame| frame.payload.len()).collect::<Vec<_>>(), [66], "{source}");
    }
}

#[test]
fn a_roll_call_and_the_stations_own_distress_call_leave_through_a_chip() {
    let (mut desk, absent) = (Desk::new("ch341:meshstick"), Address::new(0x11, 0x1A2C));
    desk.command(Command::StartRollCall { text: "Task stopped".into(), pilots: vec![PILOT, absent] });
    desk.command(Command::SetBeacon(Some(GroundState::DISTRESS)));
    desk.run(6000);
    assert_eq!(desk.deliveries(), [Delivery::Broadcast, Delivery::Acknowledged, Delivery::Retrying]);
    assert_eq!(desk.on_air[0].kind, kind::GROUND);
    assert_eq!(desk.on_air.iter().filter(|frame| frame.dst == Some(absent)).count(), 3);
}
