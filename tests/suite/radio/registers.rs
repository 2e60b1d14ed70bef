//! The state that the drivers leave, against the state that other drivers leave.

use fanetscope::fanet::{CodingRate, Region, hex};
use fanetscope::link::radio::Host;
use serde_json::Value;

use super::model::Settings;
use super::model::air::{Quality, Signal};
use super::start;
use crate::support::shared;

fn expected() -> Value {
    serde_json::from_slice(&std::fs::read(shared("radio/expected-registers.json")).unwrap()).unwrap()
}

fn rows<'a>(value: &'a Value, key: &str) -> &'a [Value] {
    let rows = value[key].as_array().unwrap();
    assert!(!rows.is_empty());
    rows
}

fn number(row: &Value, key: &str) -> u64 {
    u64::from_str_radix(row[key].as_str().unwrap(), 16).unwrap()
}

fn sources(row: &Value) -> [String; 2] {
    ["ch341", "ft232h"].map(|bridge| format!("{bridge}:{}", row["chip"].as_str().unwrap()))
}

fn registers(settings: &Settings, first: u16, count: usize) -> u64 {
    (first..).take(count).fold(0, |word, address| word << 8 | u64::from(settings.registers[&address]))
}

fn command(settings: &Settings, opcode: u8, count: usize) -> u64 {
    settings.commands[&opcode][..count].iter().fold(0, |word, &byte| word << 8 | u64::from(byte))
}

fn assert_all(checks: &[Value], settings: &Settings, context: &str) {
    for check in checks {
        let count = check["mask"].as_str().unwrap().len() / 2;
        let found = match check.get("reg") {
            Some(_) => registers(settings, number(check, "reg") as u16, count),
            None => command(settings, number(check, "cmd") as u8, count),
        };
        let off = (found & number(check, "mask")).abs_diff(number(check, "value"));
        assert!(
            off <= check["tolerance"].as_u64().unwrap_or(0),
            "{context}: {} is {found:X}, not {}",
            check["name"],
            check["value"]
        );
    }
}

#[test]
#[cfg_attr(not(reference_data), ignore = "needs ../shared")]
fn every_setting_matches_while_listening_while_sending_and_after() {
    let expected = expected();
    let frame = hex::decode(expected["tx_frame"].as_str().unwrap()).unwrap();
    for case in rows(&expected, "cases") {
        for source in sources(case) {
            let region: Region = case["plan"].as_str().unwrap().parse().unwrap();
            let context = format!("{source} on {region}");
            let (bench, mut chip) = start(&source, region, case["power_dbm"].as_i64().unwrap() as i8);
            assert_all(rows(case, "rx"), &bench.world().settings(), &context);

            assert!(!chip.detects_activity().unwrap());
            chip.transmit(&frame, CodingRate::FourEighths).unwrap();
            chip.listen().unwrap();
            let world = bench.world();
            assert_eq!(world.around.air.sent[0].bytes, frame);
            assert_all(rows(case, "tx"), &world.around.air.sent[0].settings, &context);
            assert_all(rows(case, "rx"), &world.settings(), &context);
        }
    }
}

#[test]
#[cfg_attr(not(reference_data), ignore = "needs ../shared")]
fn frequencies_and_powers_match() {
    let expected = expected();
    for row in rows(&expected, "frequencies") {
        let settings =
            |source| start(source, row["plan"].as_str().unwrap().parse().unwrap(), 10).0.world().settings();
        assert_eq!(registers(&settings("ch341:sx1276"), 0x06, 3), number(row, "sx127x_frf"));
        assert_eq!(command(&settings("ch341:sx1262"), 0x86, 4), number(row, "sx1262_word"));
        assert_eq!(command(&settings("ch341:sx1262"), 0x98, 2), number(row, "sx1262_image"));
    }
    // No region allows the 20 dBm of the last rows, so the driver has no such setting.
    for row in rows(&expected, "power").iter().filter(|row| row["dbm"] != 20) {
        let settings =
            start(&sources(row)[0], Region::Eu868, row["dbm"].as_i64().unwrap() as i8).0.world().settings();
        assert_eq!(registers(&settings, 0x09, 1) & 0x8F, number(row, "pa_config_and_8F"));
    }
}

#[test]
#[cfg_attr(not(reference_data), ignore = "needs ../shared")]
fn signal_strength_and_dropped_frames_match() {
    let expected = expected();
    for row in rows(&expected, "receive") {
        let (bench, mut chip) = start(&sources(row)[0], Region::Eu868, 10);
        let quality = match (row["header_has_crc"] == true, row["crc_error"] == true) {
            (false, _) => Quality::NoCrc,
            (true, true) => Quality::BadCrc,
            (true, false) => Quality::Good,
        };
        let raw = |key| row.get(key).map_or(0, |_| number(row, key) as u8);
        let signal = Signal::new(bench.now(), &[0x41; 15]);
        let end = bench.put(Signal {
            quality,
            rssi_raw: raw("rssi_raw"),
            snr_raw: raw("snr_raw"),
            signal_rssi_raw: raw("signal_rssi_raw"),
            ..signal
        });
        bench.sleep(end - bench.now());
        let measured = chip
            .poll()
            .unwrap()
            .unwrap()
            .ok()
            .map(|packet| (f64::from(packet.rssi_dbm), f64::from(packet.snr_db)));
        assert_eq!(measured, row["rssi_dbm"].as_f64().zip(row["snr_db"].as_f64()), "{row}");
    }
}
