//! `decode` and `encode` against the reference vectors, and the codec's properties.

use std::collections::BTreeMap;

use fanetscope::fanet::{Frame, Payload, hex};
use fanetscope::formats::{frame_from_json, frame_json};
use fanetscope::link::dialect::{self, Decoder};
use proptest::prelude::*;
use serde_json::{Value, json};

use crate::support::{run, seeded, shared, stderr, stdout};

fn objects(text: &str) -> Vec<Value> {
    text.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

pub fn matches(key: &str, expected: &Value, got: &Value) -> bool {
    let tolerance = match key {
        "lat" | "lon" => 0.00001,
        "points" => 0.00002,
        "heading_deg" | "wind_deg" => 0.06,
        "battery_pct" | "confidence_pct" => 0.51,
        _ => 0.01,
    };
    match (expected, got) {
        _ if key == "error" => got.is_string(),
        (Value::Number(a), Value::Number(b)) => {
            (a.as_f64().unwrap() - b.as_f64().unwrap()).abs() <= tolerance
        }
        (Value::Array(a), Value::Array(b)) => {
            a.len() == b.len() && a.iter().zip(b).all(|(a, b)| matches(key, a, b))
        }
        _ => expected == got,
    }
}

fn check(rows: &[&Value], decoded: &[Value]) {
    assert_eq!(rows.len(), decoded.len());
    for (row, got) in rows.iter().zip(decoded) {
        assert_eq!(row["expect"].get("error").is_some(), got.get("error").is_some(), "{row}\n{got}");
        for (key, expected) in row["expect"].as_object().unwrap() {
            assert!(matches(key, expected, &got[key]), "{key}\n{row}\n{got}");
        }
    }
}

fn lines(values: impl IntoIterator<Item = impl ToString>) -> String {
    values.into_iter().map(|value| value.to_string() + "\n").collect()
}

/// Reads the reference vectors.
#[test]
#[cfg_attr(not(reference_data), ignore = "needs ../shared")]
fn every_reference_row_decodes_and_survives_encoding() {
    let folder = shared("protocol/vectors");
    let files = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let files =
        files.filter(|path| path.extension().unwrap() == "jsonl" && !path.ends_with("module_sessions.jsonl"));
    let rows: Vec<Value> = files.flat_map(|path| objects(&std::fs::read_to_string(path).unwrap())).collect();
    assert!(rows.len() > 3000);
    let mut by_key: BTreeMap<Option<&str>, Vec<&Value>> = BTreeMap::new();
    rows.iter().for_each(|row| by_key.entry(row["key"].as_str()).or_default().push(row));
    for (key, rows) in by_key {
        let args: Vec<&str> =
            ["decode"].into_iter().chain(key.into_iter().flat_map(|key| ["--key", key])).collect();
        let decode = |input: &str| objects(&stdout(&run(&args, input)));
        let decoded = decode(&lines(rows.iter().map(|row| row["line"].as_str().unwrap())));
        check(&rows, &decoded);

        let (rows, mut decoded): (Vec<&Value>, Vec<Value>) =
            rows.into_iter().zip(decoded).filter(|(_, got)| got.get("error").is_none()).unzip();
        let again = decode(&stdout(&run(&["encode"], lines(&decoded))));
        assert!(again.iter().zip(&decoded).all(|(a, b)| a["payload"] == b["payload"]));
        // From the fields alone, values must survive although bytes need not.
        if key.is_none() {
            for object in decoded.iter_mut().filter(|object| object["type_name"] != "unknown") {
                object.as_object_mut().unwrap().remove("payload");
            }
            check(&rows, &decode(&stdout(&run(&["encode"], lines(&decoded)))));
        }
    }
}

#[test]
fn encode_follows_edits_and_signs() {
    let mut message = objects(&stdout(&run(&["decode"], "03114200004E6F"))).remove(0);
    message["text"] = json!("Hi");
    assert_eq!(
        stdout(&run(&["encode", "--key", "secret"], message.to_string())),
        "8311420010892A705A004869\n"
    );
}

#[test]
fn a_bad_line_is_named_and_the_rest_goes_on() {
    let decoded =
        objects(&stdout(&run(&["decode"], "#FNR OK\n\nnonsense\n2019-07-03T11:02:03.120Z 021142004142\n")));
    assert_eq!(decoded[0], json!({"ignored": "#FNR OK"}));
    assert_eq!(decoded[1]["line"], 3);
    assert_eq!(
        (&decoded[2]["time"], &decoded[2]["name"]),
        (&json!("2019-07-03T11:02:03.120Z"), &json!("AB"))
    );

    let output = run(
        &["encode"],
        "{\"type\":1,\"src\":\"11:0042\"}\n{\"type\":2,\"src\":\"11:0042\",\"name\":\"AB\"}",
    );
    assert_eq!((output.status.code(), &output.stdout[..]), (Some(1), &b"021142004142\n"[..]));
    assert!(stderr(&output).contains("line 1: the key \"lat\" is missing"));
}

#[test]
fn receive_only_sentences_become_frames() {
    let sentence = |body: &str| format!("${body}*{:02X}", body.bytes().fold(0, |sum, byte| sum ^ byte));
    let input = [
        "$PSRFI,1562151723,47112b1aff2142c1d405e1aabbccddee,-97".to_owned(),
        "$PSRFI,1562151723,02112b1a50696c6f7420303137aabbcc,-97".to_owned(),
        sentence("FNNGB,11,1A2B,One, #FNF two,24,46.50000,8.20000,-1000,0,0,0"),
        sentence("GPGGA,100014.00,3330.000,S,07015.000,W,1,08,1.0,900.0,M,,M,,"),
        sentence("PFLAA,0,1109,0,250,2,11C002!FAN_11C002,90,,10,-1.0,7"),
        "$FNNGB,11,1A2B,Pilot 017,1,46.50000,8.20000,1840,1.2,34.5,270*00".to_owned(),
    ];
    let got = objects(&stdout(&run(&["decode"], lines(input))));
    assert_eq!(
        [&got[0]["ground_type"], &got[0]["rx_rssi_dbm"], &got[0]["trailing"]],
        [&json!(14), &json!(-97), &Value::Null]
    );
    assert!(got[1]["ignored"].is_string(), "the end of a name cannot be trusted");
    assert_eq!([&got[2]["name"], &got[2]["ground_type"]], [&json!("One, #FNF two"), &json!(14)]);
    for (key, value) in
        [("lat", -33.49), ("lon", -70.25), ("alt_m", 1150.0), ("aircraft", 1.0), ("speed_kmh", 36.0)]
    {
        assert!((got[4][key].as_f64().unwrap() - value).abs() < 1e-4, "{key} in {}", got[4]);
    }
    assert!(got[5]["error"].as_str().unwrap().contains("checksum"));
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn any_bytes_that_decode_come_back(kind in 0u8..12, flags in 0u8..4, rest in proptest::collection::vec(any::<u8>(), 0..48)) {
        let Ok(frame) = Frame::decode(&[vec![kind | flags << 6], rest].concat()) else { return Ok(()) };
        prop_assert_eq!(&Frame::decode(&frame.encode().unwrap()).unwrap(), &frame);
        let Ok(content) = frame.content() else { return Ok(()) };
        let described = frame_json::describe(&frame, true, None).unwrap();
        prop_assert_eq!(&frame_from_json::build(&described).unwrap(), &frame);
        // Values survive, although bytes need not. A short position can move by one step.
        if let Ok(bytes) = content.encode() {
            let once = Payload::decode(kind, &bytes).unwrap().0;
            if !matches!(content, Payload::Landmark(_) | Payload::RemoteConfig(_)) {
                prop_assert_eq!(&once, &content, "{}", hex::encode(&frame.payload));
            }
            prop_assert_eq!(once.kind(), kind);
        }
    }

    #[test]
    fn no_bytes_and_no_line_panic(bytes in proptest::collection::vec(any::<u8>(), 0..300), tail in "[0-9A-F,*.é#$ -]{0,60}", start in 0usize..7) {
        let decoded = Frame::decode(&bytes);
        prop_assert!(decoded.is_err() || (4..=255).contains(&bytes.len()));
        let _ = decoded.map(|frame| frame.content());
        let line = format!("{}{tail}", ["#FNF ", "#FNR ", "$PSRFI,", "$FNNGB,", "$PFLAA,", "#", ""][start]);
        let part = dialect::meaningful_part(&line);
        prop_assert!(line.contains(part));
        Decoder::default().read(part);
    }
}
