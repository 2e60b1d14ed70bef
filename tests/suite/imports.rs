//! `inspect` on the reference tasks, waypoints and pilot lists.

use std::fs;
use std::io::{Cursor, Write};
use std::path::{Path, PathBuf};

use fanetscope::formats::igc;
use fanetscope::formats::text::Parsed;
use serde_json::Value;

use crate::support::{json, run, shared, stderr, stdout};

fn inspect(file: &Path, extra: &[&str]) -> Value {
    json(&run(&[&["inspect", file.to_str().unwrap(), "--json"], extra].concat(), ""))
}

fn rows(table: &Path) -> Vec<Vec<String>> {
    let text = fs::read_to_string(table).unwrap();
    text.lines().skip(1).map(|line| line.split('\t').map(str::to_owned).collect()).collect()
}

fn length(list: &Value) -> String {
    list.as_array().unwrap().len().to_string()
}

#[test]
#[cfg_attr(not(reference_data), ignore = "needs ../shared")]
fn sample_tasks_have_their_published_distances() {
    let folder = shared("files/tasks");
    for row in rows(&folder.join("distances.tsv")) {
        for name in [row[0].clone(), row[0].replace(".xctsk", ".qr.txt")] {
            let task = inspect(&folder.join(&name), &[]);
            assert_eq!(length(&task["turnpoints"]), row[1], "{name}");
            let ratio = task["distance_km"].as_f64().unwrap() / row[6].parse::<f64>().unwrap();
            assert!((ratio - 1.0).abs() < 0.001, "{name}: {} against {}", task["distance_km"], row[6]);
        }
    }
    assert_eq!(inspect(&folder.join("bevo.qrz.txt"), &[]), inspect(&folder.join("bevo.qr.txt"), &[]));
    assert_eq!(
        inspect(&folder.join("ess_repeated.qr.png"), &[]),
        inspect(&folder.join("ess_repeated.qr.txt"), &[])
    );
    for (name, kind) in [
        ("x_alps_2021.xctsk", "task"),
        ("ess_is_goal.xctsk", "task"),
        ("ess_repeated.qr.txt", "task"),
        ("seeyou.qr.txt", "task"),
        ("burnair_wptlist.xctsk", "waypoints"),
        ("noha_route.qr.txt", "waypoints"),
        ("dami_route.xctsk", "waypoints"),
    ] {
        assert_eq!(inspect(&folder.join(name), &[])["kind"], kind, "{name}");
    }
}

#[test]
#[cfg_attr(not(reference_data), ignore = "needs ../shared")]
fn sample_waypoint_lists_load_whole() {
    let folder = shared("files/waypoints");
    for row in rows(&folder.join("counts.tsv")) {
        let list = inspect(&folder.join(&row[0]), &[]);
        assert_eq!(length(&list["waypoints"]), row[1], "{row:?}");
        let is_of_a_shape = |warning: &Value| warning.as_str().unwrap().contains("it is no waypoint");
        assert!(list["warnings"].as_array().unwrap().iter().all(is_of_a_shape), "{}", list["warnings"]);
        let first = match &row[0][..4] {
            "five" => serde_json::json!({"lat": -32.65333, "lon": -70.01167, "alt_m": 6962}),
            "friu" | "dise" => serde_json::json!({"lat": 46.25833, "lon": 12.67361, "alt_m": 950}),
            _ => continue,
        };
        assert_matches(&list["waypoints"][0], &first, &row[0]);
    }
}

#[test]
#[cfg_attr(not(reference_data), ignore = "needs ../shared")]
fn sample_pilot_lists_agree_in_every_format() {
    let folder = shared("files/rosters");
    let expected = [501, 502, 503, 504, 506, 507, 508, 510, 511, 512, 513]
        .map(|number| serde_json::json!({"number": number.to_string(), "name": format!("Pilot {number}"), "device": null}));
    for name in ["meduno_2020.csv", "meduno_2020.xlsx", "meduno_2020.fsdb"] {
        assert_matches(&inspect(&folder.join(name), &[])["pilots"], &expected.to_vec().into(), name);
    }
    assert_eq!(length(&inspect(&folder.join("template_empty.xlsx"), &[])["pilots"]), "0");
    assert_eq!(inspect(&folder.join("meduno_2020.fsdb"), &["--task-number", "2"])["name"], "Task 2");
}

#[test]
#[cfg_attr(not(reference_data), ignore = "needs ../shared")]
fn sample_tracks_load_whole() {
    let folder = shared("files/igc");
    for row in rows(&folder.join("counts.tsv")) {
        let Parsed { data: igc::Flight { fixes, .. }, warnings } =
            igc::read(&fs::read(folder.join(&row[0])).unwrap()).unwrap();
        // One of them has a fix whose time goes back.
        assert!(warnings.iter().all(|warning| warning.ends_with("does not fit between those around it")));
        let clock = |index: usize| fixes[index].time.timestamp().strftime("%H%M%S").to_string();
        assert_eq!([(fixes.len() + warnings.len()).to_string(), clock(0), clock(fixes.len() - 1)], row[1..]);
    }
}

#[test]
#[cfg_attr(not(reference_data), ignore = "needs ../shared")]
fn reported_faults_of_other_tools_do_not_occur() {
    for (file, case) in cases() {
        let (name, expected) = (case["name"].as_str().unwrap(), &case["expect"]);
        match case["kind"].as_str().unwrap() {
            kind @ ("task" | "waypoints" | "roster") => {
                assert_matches(&inspect(&file, &["--as", kind]), expected, name);
                let told = if file.extension().unwrap() == "fsdb" { "roster" } else { kind };
                assert_eq!(inspect(&file, &[])["kind"], told, "{name}");
            }
            // The tests of `report` take those of the first folder.
            "capture" if file.starts_with(shared("cases2")) => {
                assert_matches(&json(&run(&["report", file.to_str().unwrap(), "--json"], "")), expected, name)
            }
            _ => {}
        }
    }
}

/// Each reported fault, with its input.
pub fn cases() -> impl Iterator<Item = (PathBuf, Value)> {
    ["cases", "cases2"].map(shared).into_iter().flat_map(|folder| {
        let cases: Vec<Value> =
            serde_json::from_slice(&fs::read(folder.join("cases.json")).unwrap()).unwrap();
        cases.into_iter().map(move |case| (folder.join(case["file"].as_str().unwrap()), case))
    })
}

pub fn assert_matches(actual: &Value, expected: &Value, at: &str) {
    match expected {
        Value::Object(fields) => {
            fields.iter().for_each(|(key, value)| assert_matches(&actual[key], value, &format!("{at}.{key}")))
        }
        Value::Array(items) => {
            assert_eq!(length(actual), length(expected), "{at}");
            items.iter().enumerate().for_each(|(index, item)| assert_matches(&actual[index], item, at));
        }
        Value::Number(number) => {
            let allowed = match at {
                _ if at.ends_with("_m") => 1.0,
                _ if at.ends_with("_km") => number.as_f64().unwrap() / 1000.0,
                _ => 0.0001,
            };
            assert!(
                (actual.as_f64().unwrap() - number.as_f64().unwrap()).abs() <= allowed,
                "{at}: {actual} against {number}"
            );
        }
        _ => assert_eq!(actual, expected, "{at}"),
    }
}

#[test]
fn a_file_of_the_wrong_kind_is_named_for_what_it_is() {
    let output = run(&["inspect", "-", "--as", "roster"], "AC R\nAN Zone\nDC 2\n");
    assert_eq!(output.status.code(), Some(1));
    assert!(stderr(&output).contains("this is an airspace file, not a pilot list"), "{}", stderr(&output));
}

fn zipped(name: &str, content: &[u8]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    archive.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
    archive.write_all(content).unwrap();
    archive.finish().unwrap().into_inner()
}

#[test]
fn a_cupx_file_gives_its_waypoints_and_tasks_whatever_its_pictures() {
    let points =
        b"Top,A01,,4548.510N,00614.772E\nField,B02,,4558.510N,00614.772E\n--Related Tasks--\nT,Top,B02";
    let mut random = fastrand::Rng::with_seed(1);
    let picture: Vec<u8> = std::iter::repeat_with(|| random.u8(..)).take(5000).collect();
    let file = [zipped("pics/top.jpg", &picture), zipped("POINTS.CUP", points)].concat();
    assert_eq!(json(&run(&["inspect", "-", "--json"], &file))["turnpoints"][1]["name"], "Field");
    assert_eq!(
        json(&run(&["inspect", "-", "--json", "--as", "waypoints"], &file))["waypoints"][0]["code"],
        "A01"
    );
}

#[test]
fn a_file_that_is_nothing_else_is_no_pilot_list() {
    for (file, cause) in [
        (zipped("word/document.xml", b"<w/>"), "a ZIP archive or a text document"),
        (b"1;Bread;2\n2;Milk;1\n3;Tea;4".to_vec(), "neither a pilot list nor a waypoint list"),
    ] {
        let output = run(&["inspect", "-"], file);
        assert!(!output.status.success() && stderr(&output).contains(cause), "{}", stderr(&output));
    }
}

#[test]
fn mac_and_dos_text_read_the_same_in_every_reader() {
    for (command, file) in [
        ("inspect", "No,Name\n1,@"),
        ("inspect", "@,,,4548.510N,00614.772E"),
        ("inspect", "AC R\nAN @\nAL GND\nAH FL65\nV X=45 N 6 E\nDC 1"),
        ("inspect", r#"{"turnpoints":[{"name":"@","lat":45,"lon":6},{"name":"B","lat":46,"lon":6}]}"#),
        ("decode", "HFDTE020825\nHFPLTPILOT:@\nB1305004518000N00553400EA0137001400"),
    ] {
        let (before, after) = file.split_once('@').unwrap();
        for name in [b"Z\x9Frich Vall\x8Ee", b"Z\x81rich Vall\x82e"] {
            let output = run(&[command, "-"], [before.as_bytes(), name, after.as_bytes()].concat());
            assert!(stdout(&output).contains("Zürich Vallée"), "{}", stdout(&output));
            assert!(stderr(&output).contains("the file was read as"), "{file}");
        }
    }
}

#[test]
fn encode_refuses_what_a_frame_cannot_carry() {
    let encode = |keys: &str| run(&["encode"], format!(r#"{{"src":"11:0042","lat":45.8,"lon":6.2,{keys}}}"#));
    for (keys, cause) in [
        (r#""type":1,"alt_m":9000"#, r#""alt_m" of 9000: it would say 8188"#),
        (r#""type":1,"alt_m":-20"#, r#""alt_m" of -20"#),
        (r#""type":1,"alt_m":900,"speed_kmh":400"#, "speed_kmh"),
        (r#""type":1,"alt_m":900,"climb_ms":-40"#, "climb_ms"),
        (r#""type":1,"alt_m":900,"temp_c":5"#, "temp_c"),
        (r#""type":4,"temp_c":70"#, "temp_c"),
        (r#""type":4,"pressure_hpa":300"#, "pressure_hpa"),
        (r#""type":4,"battery_pct":150"#, "battery_pct"),
        (r#""type":9,"alt_m":900,"confidence_pct":200"#, "confidence_pct"),
        (r#""type":6,"subtype":2,"alt_m":7000"#, "alt_m"),
    ] {
        let output = encode(keys);
        assert!(!output.status.success() && output.stdout.is_empty(), "{keys}");
        assert!(
            stderr(&output).contains("line 1: ") && stderr(&output).contains(cause),
            "{}",
            stderr(&output)
        );
    }
    let rounded = encode(r#""type":1,"alt_m":3001.4,"speed_kmh":101,"heading_deg":359.9,"climb":2"#);
    assert!(!stdout(&rounded).is_empty() && stderr(&rounded).contains("\"climb\" means nothing"));
}
