//! Real competition days against their official results, and their exports.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use fanetscope::model::{Record, Time};
use serde_json::Value;

use crate::support::{json, run, shared, stderr, stdout};

fn path(folder: &Path, name: &str) -> String {
    folder.join(name).to_str().unwrap().to_owned()
}

fn report(folder: &Path, task: &str, extra: &[&str]) -> Value {
    let [capture, task, roster] = ["capture.log.gz", task, "roster.csv"].map(|name| path(folder, name));
    json(&run(
        &[&["report", &capture, "--json", "--task", &task, "--roster", &roster, "--tolerance", "0.5"], extra]
            .concat(),
        "",
    ))
}

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values.get(values.len() / 2).copied().unwrap_or(0.0)
}

/// The official distances begin at the edge of the launch cylinder, hence the offset.
fn assert_agrees(folder: &Path, report: &Value, task_km: f64, offset_km: f64) {
    assert!((report["task"]["distance_km"].as_f64().unwrap() - task_km).abs() <= 0.02, "{}", report["task"]);
    let (mut false_goals, mut time_errors_s, mut distance_errors_m) = (0, Vec::new(), Vec::new());
    for official in csv::Reader::from_path(folder.join("results.csv")).unwrap().deserialize() {
        let official: BTreeMap<String, String> = official.unwrap();
        let pilot = report["pilots"]
            .as_array()
            .unwrap()
            .iter()
            .find(|pilot| pilot["number"] == official["number"])
            .unwrap();
        if official["in_goal"] == "true" {
            assert_eq!(pilot["in_goal"], true, "{pilot}");
        } else {
            assert!(pilot["in_goal"] == false || pilot["certain"] == false, "{pilot}");
            false_goals += usize::from(pilot["in_goal"] == true);
            let flown_km = pilot["distance_km"].as_f64().unwrap() - offset_km;
            distance_errors_m
                .push((flown_km - official["distance_km"].parse::<f64>().unwrap()).abs() * 1000.0);
        }
        if let Ok(time) = official["ess_utc"].parse::<Time>() {
            time_errors_s
                .push(pilot["ess_utc"].as_str().unwrap().parse::<Time>().unwrap().seconds_after(time).abs());
        }
    }
    let (time_error_s, distance_error_m) = (median(time_errors_s), median(distance_errors_m));
    println!(
        "{folder:?}: {false_goals} false goals, median errors {time_error_s} s and {distance_error_m:.0} m"
    );
    assert!(false_goals <= 2 && time_error_s <= 5.0 && distance_error_m <= 100.0);
}

#[test]
#[cfg_attr(not(reference_data), ignore = "needs ../shared")]
fn a_crowded_world_cup_day_agrees_with_the_scorer() {
    let folder = shared("comps/pwc2019-chamousset-t2");
    assert_agrees(&folder, &report(&folder, "task.xctsk", &[]), 48.639, 0.449);
}

#[test]
#[cfg_attr(not(reference_data), ignore = "needs ../shared")]
fn a_day_that_uses_one_cylinder_twice_agrees_with_the_scorer() {
    let folder = shared("comps/dalmatian2018-t3");
    assert_agrees(&folder, &report(&folder, "task.xctsk", &[]), 26.673, 0.440);
}

#[test]
#[cfg_attr(not(reference_data), ignore = "needs ../shared")]
fn a_stopped_day_agrees_with_the_scorer() {
    let folder = shared("comps/dalmatian2018-t1-stopped");
    let at_the_time = report(&folder, "task.xctsk", &["--at", "2018-05-24T12:18:00Z"]);
    assert_agrees(&folder, &at_the_time, 30.099, 0.431);
    let from_database = report(&folder, "competition.fsdb", &[]);
    assert_eq!(from_database["task"]["scored_until"], "2018-05-24T12:18:00Z");
    let distances = |report: &Value| {
        report["pilots"]
            .as_array()
            .unwrap()
            .iter()
            .map(|pilot| pilot["distance_km"].clone())
            .collect::<Vec<_>>()
    };
    assert_eq!(distances(&from_database), distances(&at_the_time));
}

#[test]
#[cfg_attr(not(reference_data), ignore = "needs ../shared")]
fn a_loggers_track_opens_as_a_day_and_gives_the_official_time() {
    let folder = shared("comps/dalmatian2018-t3");
    let report = json(&run(
        &["report", &path(&folder, "igc/098.igc"), "--json", "--task", &path(&folder, "task.xctsk")],
        "",
    ));
    let pilot = &report["pilots"][0];
    assert!(pilot["in_goal"] == true && pilot["certain"] == true, "{pilot}");
    let ess: Time = pilot["ess_utc"].as_str().unwrap().parse().unwrap();
    assert!(ess.seconds_after("2018-05-27T12:06:59Z".parse().unwrap()).abs() <= 2.0, "{ess}");
}

/// Two pilots; the second has online tracking off and a formula for a name.
const CAPTURE: &str = "2019-07-03T11:00:00Z #FNF 11,1,1,0,1,B,9ACD40A555049097400234
2019-07-03T11:00:01Z #FNF 11,2,1,0,1,B,9ACD40A555049017400234
2019-07-03T11:00:02Z #FNF 11,2,1,0,2,4,3D312B31
";

#[test]
fn exports_say_when_they_hold_a_private_track_and_can_leave_it_out() {
    let export = |extra: &[&str]| run(&[&["export", "-", "--out", "-", "--format"], extra].concat(), CAPTURE);
    let whole = export(&["geojson"]);
    assert!(stderr(&whole).contains("Online tracking is off for 1"), "{}", stderr(&whole));
    assert_eq!(json(&whole)["features"].as_array().unwrap().len(), 2);
    assert_eq!(json(&export(&["geojson", "--without-private"]))["features"].as_array().unwrap().len(), 1);
    assert!(stdout(&export(&["csv"])).contains(",'=1+1,11:0002,off,Flying,radio,"));
}

#[test]
fn exported_igc_files_open_again() {
    let folder = tempfile::tempdir().unwrap();
    stdout(&run(&["export", "-", "--format", "igc", "--out", &path(folder.path(), "tracks")], CAPTURE));
    let files: Vec<String> = fs::read_dir(folder.path().join("tracks"))
        .unwrap()
        .map(|file| path(&file.unwrap().path(), "").trim_end_matches(['/', '\\']).to_owned())
        .collect();
    let again = json(&run(&["report", "--json", &files[0], &files[1]], ""));
    let original = json(&run(&["report", "--json", "-"], CAPTURE));
    assert_eq!(again["stations"].as_array().unwrap().len(), 2);
    assert_eq!(again["stations"][0]["alt_m"], original["stations"][0]["alt_m"]);
}

#[test]
fn a_bad_task_file_is_named_with_its_fault() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("one.xctsk"), r#"XCTSK:{"t":[{"z":"nlScyvuH{Jg^","n":"A"}]}"#).unwrap();
    let output = run(&["report", "-", "--task", &path(folder.path(), "one.xctsk")], CAPTURE);
    assert_eq!(output.status.code(), Some(1));
    assert!(stderr(&output).contains("one.xctsk: a task needs at least two points"), "{}", stderr(&output));
}

#[test]
fn records_of_every_format_keep_every_field() {
    fn holds(written: &Value, stored: &Value) -> bool {
        match stored {
            Value::Object(fields) => fields.iter().all(|(key, value)| holds(&written[key], value)),
            Value::Array(items) => items.iter().enumerate().all(|(index, item)| holds(&written[index], item)),
            _ => written == stored,
        }
    }
    let stored = [
        include_str!("../fixtures/competition-records-1.jsonl"),
        include_str!("../fixtures/records-2.jsonl"),
    ];
    for line in stored.into_iter().flat_map(str::lines) {
        let record: Record = serde_json::from_str(line).expect(line);
        assert!(
            holds(&serde_json::to_value(record).unwrap(), &serde_json::from_str(line).unwrap()),
            "{line}"
        );
    }
}
