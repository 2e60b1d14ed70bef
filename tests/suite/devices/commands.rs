//! The commands, on the simulated radios and on what they print.

use std::io::{BufRead, BufReader};
use std::process::{Output, Stdio};

use fanetscope::fanet::hex;
use fanetscope::model::AlarmKind;

use crate::rig::{Rig, in_europe};
use crate::support::{json, program, run, stderr, stdout};

fn probe(radio: &str, seconds: &str) -> Output {
    let data_dir = tempfile::tempdir().unwrap();
    let mut served = program(data_dir.path())
        .args(["simulate", "--tcp", "0", "--radio", radio])
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()
        .unwrap();
    let source = BufReader::new(served.stdout.take().unwrap()).lines().next().unwrap().unwrap();
    let output = run(&["probe", "--source", &source, "--region", "EU868", "--seconds", seconds], "");
    served.kill().unwrap();
    served.wait().unwrap();
    output
}

#[test]
fn probe_follows_a_served_gxaircom_through_its_start() {
    let text = stdout(&probe("gxaircom-ground", "60"));
    assert!(["GXAirCom", "ready", "First frame"].iter().all(|part| text.contains(part)), "{text}");
}

#[test]
fn probe_fails_a_factory_softrf_with_the_cure() {
    let output = probe("softrf-factory", "10");
    assert_eq!(output.status.code(), Some(1));
    assert!(stderr(&output).contains("set \"Protocol\" to FANET"), "{}", stderr(&output));
}

/// A distress call if they were FANET, at the length of each other protocol.
fn foreign_packets() -> Vec<String> {
    let call = hex::decode("07A1B2C3112233445566E1").unwrap();
    let line = |length| {
        let mut packet = call.clone();
        packet.resize(length, 0);
        format!("$PSRFI,1562151723,{},-90", hex::encode(&packet))
    };
    [11, 20, 21, 24, 34].map(line).into()
}

#[test]
fn packets_of_other_protocols_are_no_frames_in_a_capture() {
    let capture = foreign_packets().join("\n");
    let decoded = stdout(&run(&["decode"], &capture));
    assert_eq!(decoded.lines().filter(|line| line.starts_with("{\"ignored\"")).count(), 5, "{decoded}");
    let report = json(&run(&["report", "-", "--json"], capture + "\n#FNF 11,1A2B,1,0,2,1,41\n"));
    assert_eq!(report["stations"].as_array().unwrap().len(), 1);
    assert_eq!(report["alarms"], serde_json::json!([]));
}

#[test]
fn packets_of_other_protocols_raise_nothing_live_or_from_the_stored_day() {
    let mut rig = Rig::new(in_europe());
    foreign_packets().iter().for_each(|line| rig.module_prints(line));
    assert_eq!(rig.alarms(), []);
    let mut rig = rig.restart(std::time::Duration::ZERO);
    assert_eq!(rig.alarms(), []);
    rig.module_prints("$PSRFI,1562151723,07a1b2c3112233445566e10000000000,-90");
    assert_eq!(rig.alarms()[0].0, AlarmKind::Distress);
}
