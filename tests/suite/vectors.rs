//! The codec and the dialects against rows worked out from the specifications, with no reference data.

use fanetscope::fanet::{Address, Frame, hex};
use fanetscope::formats::{frame_from_json, frame_json};
use fanetscope::link::dialect::{self, Decoder, Line, Reply, module};
use serde_json::{Value, json};

use crate::codec::matches;

/// 10° north, 1° west.
const PLACE: &str = "DC380EF549FF";

fn bytes(text: &str) -> Vec<u8> {
    hex::decode(&text.replace('@', PLACE).replace(' ', "")).unwrap()
}

fn sentence(body: &str) -> String {
    format!("${body}*{:02X}", body.bytes().fold(0, |sum, byte| sum ^ byte))
}

#[track_caller]
fn assert_holds(frame: &Frame, expected: &Value, row: &str) -> frame_json::Object {
    let got = frame_json::describe(frame, true, None).unwrap();
    for (key, expected) in expected.as_object().unwrap() {
        assert!(matches(key, expected, got.get(key).unwrap_or(&Value::Null)), "{key} of {row}: {got:?}");
    }
    got
}

/// `@` stands for [`PLACE`]. Each row is in the form that an encoder chooses.
fn rows() -> Vec<(&'static str, Value)> {
    let line = [[10.0, -1.0], [10.25, -0.75]];
    let area = [[10.0, -1.0], [10.25, -0.75], [10.0, -0.75]];
    vec![
        ("80 060201 20 113412", json!({"type": 0, "src": "06:0102", "dst": "11:1234", "ack": 0})),
        (
            "C3 060201 B8 113412 78563412 00 4869",
            json!({"forward": true, "ack": 2, "geo_forwarded": true, "signature": "12345678", "text": "Hi"}),
        ),
        (
            "01 060201 @ E893 50 19 40",
            json!({"lat": 10, "lon": -1, "alt_m": 1000, "aircraft": 1, "online": true, "speed_kmh": 40,
                "climb_ms": 2.5, "heading_deg": 90, "turn_dps": null, "dst": null, "forward": false}),
        ),
        (
            "01 060201 @ E84B D0 EC 80 78 E7",
            json!({"alt_m": 4000, "aircraft": 4, "online": false, "speed_kmh": 200, "climb_ms": -10,
                "heading_deg": 180, "turn_dps": -2, "qne_offset_m": -100}),
        ),
        ("02 060201 5A6FC3AB", json!({"name": "Zoë"})),
        (
            "04 060201 FA @ F6 C0 32 A8 96 A816 0F",
            json!({"gateway": true, "lat": 10, "temp_c": -5, "wind_deg": 270, "wind_kmh": 10, "gust_kmh": 40,
                "humidity_pct": 60, "pressure_hpa": 1010, "battery_pct": 100}),
        ),
        ("04 060201 04", json!({"remote_config": true, "gateway": false, "lat": null})),
        ("05 060201 00 00 @ 4C5A", json!({"subtype": 0, "ttl_min": 10, "text": "LZ"})),
        (
            "05 060201 91 12 05 @ 0020 00A0",
            json!({"subtype": 1, "ttl_min": 120, "layer": 2, "wind_sectors": 5, "points": line}),
        ),
        ("05 060201 26 03 @ 94", json!({"subtype": 6, "ttl_min": 30, "layer": 3, "radii_m": [8000]})),
        ("05 060201 07 01 @ BB 0020 00A0 E3", json!({"points": line, "alts_m": [1000, 2000]})),
        (
            "05 060201 08 02 93 0B @ 0020 00A0 0000 00A0",
            json!({"bottom_m": 0, "top_m": 3000, "points": area}),
        ),
        ("05 060201 09 02 @ 14 BB E3", json!({"radii_m": [1000], "bottom_m": 1000, "top_m": 2000})),
        ("06 060201 02 @ BB 40", json!({"subtype": 2, "lon": -1, "alt_m": 1000, "heading_deg": 90})),
        ("07 060201 @ 81", json!({"ground_type": 8, "online": true, "lat": 10, "lon": -1})),
        ("07 060201 @ F0", json!({"ground_type": 15, "online": false})),
        ("08 060201 01 6F8A", json!({"device_type": 1, "build_date": "2024-03-15", "experimental": true})),
        (
            "09 060201 @ DC75 1E 28 20",
            json!({"alt_m": 1500, "confidence_pct": 100, "climb_ms": 3, "wind_kmh": 20, "wind_deg": 45}),
        ),
        (
            "0A 060201 78 01 6F0A 56344B 7800 D8 113412",
            json!({"build_date": "2024-03-15", "experimental": false, "icao": "4B3456", "uptime_min": 120,
                "rssi_dbm": -90, "rssi_of": "11:1234"}),
        ),
    ]
}

#[test]
fn each_type_decodes_to_its_values_and_encodes_from_them() {
    for (row, expected) in rows() {
        let frame = Frame::decode(&bytes(row)).unwrap();
        assert_eq!(frame.encode().unwrap(), bytes(row), "{row}");
        let mut fields = assert_holds(&frame, &expected, row);
        fields.remove("payload");
        let rebuilt = frame_from_json::build(&fields).unwrap();
        // A short position can move by one step, which is 3 m.
        if row.contains("00A0") {
            assert_eq!(rebuilt.payload.len(), frame.payload.len(), "{row}");
        } else {
            assert_eq!(rebuilt, frame, "{row}");
        }
    }
}

#[test]
fn odd_frames_are_read_and_short_ones_refused() {
    for (row, expected) in [
        ("02 060201 5A6FEB", json!({"name": "Zoë"})),
        ("02 060201 41 00 42", json!({"name": "A"})),
        ("07 060201 @ EE 99", json!({"ground_type": 14, "trailing": "99"})),
        ("3F 060201 AB", json!({"type": 63, "payload": "AB"})),
    ] {
        assert_holds(&Frame::decode(&bytes(row)).unwrap(), &expected, row);
    }
    for row in ["01 0602", "81 060201", "80 060201 20 1134", "80 060201 10 785634"] {
        assert!(Frame::decode(&bytes(row)).is_err(), "{row}");
    }
    for row in [
        "01 060201 @ E893 50 19",
        "03 060201",
        "04 060201 40 @",
        "07 060201 @",
        "09 060201 @",
        "0A 060201 40",
    ] {
        assert!(Frame::decode(&bytes(row)).unwrap().content().is_err(), "{row}");
    }
}

#[test]
fn each_dialect_gives_its_frame() {
    let mut decoder = Decoder::default();
    decoder.read(&sentence("GNGGA,120000.00,1000.000,N,00100.000,W,1,08,1.0,900.0,M,,M,,"));
    for (line, expected) in [
        (
            format!("#FNF 6,102,1,0,7,7,{PLACE}E1"),
            json!({"src": "06:0102", "ground_type": 14, "signature": null}),
        ),
        ("#FNF 6,102,1,AB12,2,0,".into(), json!({"name": "", "signature": "0000AB12"})),
        ("#FNF 6,102,0,0,3,2,0041,11,1234,1".into(), json!({"dst": "11:1234", "ack": 1, "text": "A"})),
        (format!("$PSRFI,1,01060201{PLACE}e89350194077,-97"), json!({"alt_m": 1000, "turn_dps": null})),
        (
            sentence("FNNGB,6,102,A,2,10.0,-1.0,1000,-1.5,40,90"),
            json!({"aircraft": 2, "lon": -1, "climb_ms": -1.5, "speed_kmh": 40, "heading_deg": 90}),
        ),
        (
            sentence("PFLAA,0,0,0,-100,2,060102,180,,5,,6"),
            json!({"src": "06:0102", "lat": 10, "lon": -1, "alt_m": 800, "aircraft": 2, "speed_kmh": 18}),
        ),
    ] {
        let Line::Frame(heard) = decoder.read(&line) else { panic!("{line}") };
        assert_holds(&heard.frame, &expected, &line);
    }
    decoder.read(&sentence("GNRMC,120001.00,V,,,,,,,010126,,,N"));
    let unplaced = decoder.read(&sentence("PFLAA,0,0,0,-100,2,060102,180,,5,,6"));
    assert!(matches!(unplaced, Line::Relative(_)), "a lost fix places nobody");
}

#[test]
fn a_damaged_line_is_never_a_frame() {
    for line in [
        "#FNF 6,102,1,0,2,2,41",
        "#FNF 6,102,1,0,2,1,4",
        "#FNF 6,102,1,0,2,1",
        "#FNF 6,10200,1,0,2,1,41",
        "#FNF 6,102,2,0,2,1,41",
        "#FNF 6,102,1,0,40,1,41",
        "$PSRFI,1,07060201DC380EF549FFE100000000,-97",
        "$PFLAA,0,0,0,-100,2,060102,180,,5,,6",
        &sentence("FNNGB,6,102,A,9,10.0,-1.0,1000,0,0,0"),
        &sentence("FNNGB,6,102,A,1,91.0,-1.0,1000,0,0,0"),
    ] {
        assert!(matches!(dialect::parse(line), Line::Damaged(_)), "{line}");
    }
}

#[test]
fn replies_are_read_and_commands_written() {
    let pilot = Address::new(6, 0x102);
    for (line, reply) in [
        ("#FNR ACK,6,102", Reply::Ack(pilot)),
        ("#FNR NACK,6,102", Reply::Nack(pilot)),
        ("#FNR ERR,14,tx buffer full", Reply::Error(14, "tx buffer full".into())),
        ("#FNR MSG,13,power down", Reply::Notice(13)),
        ("#FNA 06,0102", Reply::Address(pilot)),
        ("#FNZ 6,EU868", Reply::Zone("EU868".into())),
        ("#DGP 0", Reply::Powered(false)),
    ] {
        assert_eq!(dialect::parse(line), Line::Reply(reply));
    }
    let signed = Frame::decode(&bytes("C3 060201 B0 113412 78563412 00 0A23")).unwrap();
    assert_eq!(module::send_command(&signed).unwrap(), "#FNT 3,11,1234,1,1,3,000A23,12345678");
    let of_length = |length| Frame { kind: 3, payload: vec![0; length], ..Frame::default() };
    assert!(
        module::send_command(&of_length(116)).is_some() && module::send_command(&of_length(117)).is_none()
    );
}
