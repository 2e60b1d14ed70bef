//! The serial session against a base station, which answers here as its firmware's source does.

use fanetscope::fanet::{Address, Region};
use fanetscope::link::port::{Health, ReceiverEvent, ReceiverStatus, Transmit};
use fanetscope::link::session::{Output, Session};
use fanetscope::model::{Steady, Time};

struct Bench {
    session: Session,
    now: Time,
    status: ReceiverStatus,
    prints_frames: bool,
    supply_is_weak: bool,
    on_supply: bool,
}

impl Bench {
    fn started() -> Self {
        Self::started_on_supply(false)
    }

    fn started_on_supply(on_supply: bool) -> Self {
        let session = Session::new(true, Some(Region::Eu868), Steady(0));
        let mut bench = Self {
            session,
            now: Time(0),
            status: ReceiverStatus::default(),
            prints_frames: false,
            supply_is_weak: false,
            on_supply,
        };
        bench.run(5);
        bench
    }

    fn answer(&mut self, command: &str) -> &'static str {
        self.prints_frames |= command == "#FNP 1";
        self.on_supply &= command != "#DGP 1";
        match command {
            "#DGV" => "#DGV 202301010000\n",
            "#FNA" => "#FNA 01,0203\n",
            "#DGP 1" => "#DGR OK\n",
            "#DGP" if self.on_supply => "#DGP 2\n",
            "#DGP" if self.supply_is_weak => "#DGP 0\n",
            "#DGP" => "#DGP 1\n",
            "#FNP 1" => "#FNR OK\n",
            "#FNZ 6" => "#FNR ERR,6,unknown FN command\n",
            _ => panic!("unexpected command {command}"),
        }
    }

    fn run(&mut self, seconds: u32) {
        for _ in 0..seconds * 10 {
            self.now = self.now.plus_ms(100);
            for output in self.session.poll(Steady(self.now.0)) {
                match output {
                    Output::Write(command) => {
                        let reply = self.answer(&command);
                        self.session.handle_bytes(reply.as_bytes(), Steady(self.now.0));
                    }
                    Output::Event(ReceiverEvent::Status(status)) => self.status = status,
                    other => panic!("unexpected {other:?}"),
                }
            }
        }
    }
}

#[test]
fn it_is_told_to_print_frames_and_again_after_its_daily_reset() {
    let mut bench = Bench::started();
    assert!(bench.prints_frames);
    assert_eq!(
        (&bench.status.health, &bench.status.transmit),
        (&Health::Listening, &Transmit::Ready(Address::new(1, 0x0203)))
    );
    bench.prints_frames = false;
    bench.session.handle_bytes(b"#FNR MSG,1,initialized\n", Steady(bench.now.0));
    bench.run(2);
    assert!(bench.prints_frames);
}

#[test]
fn a_receiver_that_sleeps_to_save_power_is_not_passed_off_as_a_quiet_sky() {
    let mut bench = Bench::started();
    bench.supply_is_weak = true;
    bench.run(11);
    assert!(matches!(&bench.status.health, Health::Down(why) if why.contains("frames are missed")));
    bench.supply_is_weak = false;
    bench.run(11);
    assert_eq!(bench.status.health, Health::Listening);
}

#[test]
fn its_supply_mode_is_left_on() {
    let mut bench = Bench::started_on_supply(true);
    bench.supply_is_weak = true;
    bench.run(60);
    assert!(bench.on_supply && bench.prints_frames);
    assert_eq!(bench.status.health, Health::Listening);
}
