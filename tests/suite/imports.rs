//! `inspect` on the reference tasks, waypoints and pilot lists.

use std::fs;
use std::path::Path;

use fanetscope::formats::igc;
use serde_json::Value;

use crate::support::{json, run, shared, stderr};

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
        assert_eq!(
            (length(&list["waypoints"]), length(&list["warnings"])),
            (row[1].clone(), "0".into()),
            "{row:?}"
        );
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
        let fixes = igc::read(&fs::read(folder.join(&row[0])).unwrap()).unwrap().data.fixes;
        let clock = |index: usize| fixes[index].time.timestamp().strftime("%H%M%S").to_string();
        assert_eq!([fixes.len().to_string(), clock(0), clock(fixes.len() - 1)], row[1..]);
    }
}

#[test]
#[cfg_attr(not(reference_data), ignore = "needs ../shared")]
fn reported_faults_of_other_tools_do_not_occur() {
    let folder = shared("cases");
    let cases: Vec<Value> = serde_json::from_slice(&fs::read(folder.join("cases.json")).unwrap()).unwrap();
    for case in &cases {
        if let Some(kind @ ("task" | "waypoints" | "roster")) = case["kind"].as_str() {
            let name = case["file"].as_str().unwrap();
            assert_matches(&inspect(&folder.join(name), &["--as", kind]), &case["expect"], name);
            assert_eq!(inspect(&folder.join(name), &[])["kind"], kind, "{name}");
        }
    }
}

fn assert_matches(actual: &Value, expected: &Value, at: &str) {
    match expected {
        Value::Object(fields) => {
            fields.iter().for_each(|(key, value)| assert_matches(&actual[key], value, &format!("{at}.{key}")))
        }
        Value::Array(items) => {
            assert_eq!(length(actual), length(expected), "{at}");
            items.iter().enumerate().for_each(|(index, item)| assert_matches(&actual[index], item, at));
        }
        Value::Number(number) => {
            let allowed = if at.ends_with("_m") { 1.0 } else { 0.0001 };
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
