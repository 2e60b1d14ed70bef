//! Each fault stops the probe at its own step.

use std::time::Duration;

use fanetscope::fanet::Region;
use fanetscope::link::radio::probe::{Failure, Probe};
use fanetscope::link::radio::{RadioError, RadioSettings, Wiring};

use super::model::air::Signal;
use super::model::bench::{Bench, SOURCES};
use super::model::ms;
use super::target;

fn probe(
    bench: &Bench,
    source: &str,
    pin_map: Option<Wiring>,
    transmit: bool,
) -> Result<Vec<String>, Failure> {
    let mut lines = Vec::new();
    let mut probe = Probe {
        host: bench.host(),
        settings: RadioSettings { pin_map, ..RadioSettings::default() },
        region: Some(Region::Eu868),
        listen_for: Duration::from_secs(2),
        transmit,
        passed: &mut |step, findings| lines.push(format!("{step}: {findings}")),
    };
    probe.run(&target(source)).map(|()| lines)
}

#[test]
fn a_sound_radio_passes_every_step_and_sends_only_when_asked() {
    for (source, transmit) in SOURCES.into_iter().flat_map(|source| [(source, false), (source, true)]) {
        let bench = Bench::new(source);
        bench.put(Signal::new(ms(1500), &[0x02, 0x11, 0x2B, 0x1A, b'P']));
        let lines = probe(&bench, source, None, transmit).unwrap();
        assert!(lines.last().unwrap().starts_with("First frame: type 2 from 11:1A2B"), "{source}: {lines:?}");
        assert_eq!(bench.world().around.air.sent.len(), usize::from(transmit));
    }
}

#[test]
fn each_fault_names_its_step() {
    let failure = |source, named, pin_map, spoil: &dyn Fn(&Bench)| {
        let bench = Bench::new(source);
        spoil(&bench);
        let Failure { step, error } = probe(&bench, named, pin_map, false).unwrap_err();
        (step, error)
    };
    let stick = "ch341:meshstick";
    let denied = RadioError::Denied("it".into());
    assert_eq!(
        failure(stick, stick, None, &|bench| bench.world().unplug()),
        ("Device", RadioError::NotPluggedIn("MeshStick".into()))
    );
    assert_eq!(
        failure(stick, stick, None, &|bench| bench.world().device.as_mut().unwrap().product_id = 0x5523),
        ("Device", RadioError::WrongMode)
    );
    assert_eq!(
        failure(stick, stick, None, &|bench| bench.world().refusal = Some(denied.clone())),
        ("Bridge", denied.clone())
    );
    assert_eq!(
        failure(stick, stick, None, &|bench| bench.world().busy_stuck = true),
        ("Reset", RadioError::BusyStuck)
    );
    assert_eq!(
        failure(stick, stick, None, &|bench| bench.world().miso_stuck_at = Some(0xFF)),
        ("Chip version", RadioError::NoChip(0xFF))
    );
    assert_eq!(
        failure("ch341:sx1276", "ch341:sx1272", None, &|_| {}),
        ("Chip version", RadioError::NoChip(0x00))
    );
    assert_eq!(
        failure("ch341:sx1276", "ch341:sx1276", None, &|bench| bench.world().miso_stuck_at = Some(0x12)),
        ("Read-back", RadioError::ReadBack(0))
    );
    let crystal = Wiring { reset: Some(2), busy: Some(4), dio2_switch: true, ..Wiring::default() };
    assert_eq!(
        failure("ch341:sx1262", "ch341:sx1262", Some(crystal), &|_| {}),
        ("Settings", RadioError::Oscillator)
    );
    assert_eq!(
        failure(stick, stick, None, &|_| {}),
        ("First frame", RadioError::NothingHeard { seconds: 2, damaged: 0 })
    );
}
