//! The virtual module against dialogues that were recorded from the reference firmware.

use std::time::Duration;

use fanetscope::fanet::{Address, Frame, hex};
use fanetscope::model::Time;
use fanetscope::sim::module::{Output, VirtualModule};
use serde_json::Value;

use crate::support::shared;

/// Where a frame leaves after a random delay, the times between which it must.
fn random_departure(dialogue: &str) -> Option<std::ops::RangeInclusive<i64>> {
    match dialogue {
        "module_relays_weak_frames" => Some(320..=540),
        "busy_channel" => Some(1700..=5820),
        _ => None,
    }
}

fn play(name: &str, events: &[Value], end: Time) -> Vec<(i64, String)> {
    let address = if name == "no_address" { Address::NONE } else { Address::new(0x11, 0x0042) };
    let mut module = VirtualModule::new(address, Time(0), 1);
    for event in events {
        let now = Time(event["t_ms"].as_i64().unwrap());
        if let Some(line) = event["host"].as_str() {
            module.host_line(line, now);
        } else if let Some(frame) = event["air_rx"].as_str() {
            let frame = Frame::decode(&hex::decode(frame).unwrap()).unwrap();
            module.air_frame(frame, event["rssi_dbm"].as_i64().unwrap() as i16, now);
        } else if let Some(busy_ms) = event["busy_ms"].as_u64() {
            module.channel_busy(Duration::from_millis(busy_ms), now);
        }
    }
    module.advance(end);
    let outputs = std::iter::from_fn(|| module.next_output());
    let described = outputs.map(|(time, output)| match output {
        Output::Line(line) => (time.0, line),
        Output::Air { bytes, rate, .. } => {
            (time.0, format!("air {} at 4/{}", hex::encode(&bytes), rate as u8))
        }
    });
    described.collect()
}

fn recorded(event: &Value) -> Option<(i64, String)> {
    let on_air = event["air_tx"].as_str().map(|frame| format!("air {frame} at 4/{}", event["cr"]));
    Some((event["t_ms"].as_i64()?, on_air.or(event["module"].as_str().map(str::to_owned))?))
}

#[test]
#[cfg_attr(not(reference_data), ignore = "needs ../shared")]
fn every_recorded_dialogue_is_repeated_to_the_millisecond() {
    let path = shared("protocol/vectors/module_sessions.jsonl");
    let dialogues = std::fs::read_to_string(path).unwrap();
    assert_eq!(dialogues.lines().count(), 30);
    for row in dialogues.lines() {
        let row: Value = serde_json::from_str(row).unwrap();
        let (name, events) = (row["name"].as_str().unwrap(), row["events"].as_array().unwrap());
        let played = play(name, events, Time(row["end_ms"].as_i64().unwrap()));
        let mut expected: Vec<_> = events.iter().filter_map(recorded).collect();
        for ((expected_at, text), (played_at, _)) in expected.iter_mut().zip(&played) {
            if text.starts_with("air")
                && random_departure(name).is_some_and(|range| range.contains(played_at))
            {
                *expected_at = *played_at;
            }
        }
        assert_eq!(played, expected, "{name}");
    }
}

#[test]
fn broken_commands_get_exactly_one_reply() {
    let mut module = VirtualModule::new(Address::new(0x11, 0x0042), Time(0), 1);
    module.next_output();
    let command = "#FNT 3,11,1A2B,1,1,3,004869,5A702A89";
    let cut = (0..command.len()).map(|length| &command[..length]);
    for line in cut.chain(["#FNZ é", "#FNé", "#FNC 9,9", "#FNS nan,inf,-1,0,0,0", "#FNT 1FF,0,0,0,0,0,"]) {
        module.host_line(line, Time(0));
        assert_eq!(std::iter::from_fn(|| module.next_output()).count(), 1, "{line}");
    }
}
