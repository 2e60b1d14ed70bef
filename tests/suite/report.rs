//! `report` and `export --format capture` on captures.

use serde_json::{Value, json};

use crate::support::{json, run, shared, stderr, stdout};

fn assert_has(got: &Value, expected: &Value, case: &Value) {
    for (key, value) in expected.as_object().unwrap() {
        let near = value.as_f64().zip(got[key].as_f64()).is_some_and(|(a, b)| (a - b).abs() <= 0.0001);
        assert!(near || got[key] == *value, "{}: {key} of {got} is not {value}", case["name"]);
    }
}

/// Reads the reference cases.
#[test]
#[cfg_attr(not(reference_data), ignore = "needs ../shared")]
fn captures_from_public_bug_reports_give_the_right_state() {
    let folder = shared("cases");
    let cases: Vec<Value> =
        serde_json::from_slice(&std::fs::read(folder.join("cases.json")).unwrap()).unwrap();
    let captures: Vec<&Value> = cases.iter().filter(|case| case["kind"] == "capture").collect();
    assert!(captures.len() >= 5);
    for case in captures {
        let report = json(&run(
            &["report", "--json", folder.join(case["file"].as_str().unwrap()).to_str().unwrap()],
            "",
        ));
        for (list, expected) in case["expect"].as_object().unwrap() {
            let [mut got, mut expected] =
                [&report[list], expected].map(|list| list.as_array().unwrap().clone());
            for items in [&mut got, &mut expected] {
                items.sort_by_key(|item| item["address"].to_string());
            }
            assert_eq!(got.len(), expected.len(), "{}: {list} are {got:?}", case["name"]);
            got.iter().zip(&expected).for_each(|(got, expected)| assert_has(got, expected, case));
        }
    }
}

/// Reads the reference competition.
#[test]
#[cfg_attr(not(reference_data), ignore = "needs ../shared")]
fn a_world_cup_day_has_all_its_pilots_by_name() {
    let capture = shared("comps/pwc2019-chamousset-t2/capture.log.gz");
    let report = json(&run(&["report", "--json", capture.to_str().unwrap()], ""));
    let stations = report["stations"].as_array().unwrap();
    assert_eq!((report["frames"].as_u64(), stations.len()), (Some(31_854), 126));
    assert!(
        stations.iter().all(|station| station["name"].is_string() && station["fixes"].as_u64() > Some(10))
    );
}

const CAPTURE: &str = "\
2024-06-14T10:00:00.000Z #FNF 11,1A2B,1,0,1,B,FF2142C1D405589A4574C0
2024-06-14T10:00:00.200Z 01112B1AFF2142C1D405589A4574C0
2024-06-14T10:00:03.000Z #FNF 11,1A2B,1,0,2,6,1B5B324A4142
2024-06-14T10:00:05.000Z #FNF 11,1A2B,1,0,7,7,000000000000E1
2024-06-14T10:00:06.000Z #FNF 11,1A2C,1,0,25,1,00
";

#[test]
fn copies_count_once_and_a_call_without_a_fix_keeps_the_last_position() {
    let report = json(&run(&["report", "--json", "-"], CAPTURE));
    assert_eq!((&report["frames"], report["stations"].as_array().unwrap().len()), (&json!(5), 1));
    assert_has(
        &report["stations"][0],
        &json!({"state": "distress", "lat": 46.5, "lon": 8.2, "fixes": 1}),
        &Value::Null,
    );
    assert_has(
        &report["alarms"][0],
        &json!({"kind": "distress", "since": "2024-06-14T10:00:05Z", "acknowledged": false}),
        &Value::Null,
    );

    let earlier = json(&run(&["report", "--json", "--at", "2024-06-14T12:00:01+02:00", "-"], CAPTURE));
    assert_has(&earlier, &json!({"frames": 2, "alarms": []}), &Value::Null);
    assert_has(
        &earlier["stations"][0],
        &json!({"state": "flying", "name": null, "alt_m": 2400}),
        &Value::Null,
    );
}

#[test]
fn a_name_from_the_air_cannot_steer_the_terminal() {
    let text = stdout(&run(&["report", "-"], CAPTURE));
    assert!(text.contains("Distress call: [2JAB") && !text.contains('\x1b'), "{text}");
}

#[test]
fn exports_open_again_unchanged() {
    let folder = tempfile::tempdir().unwrap();
    for (format, name) in [("capture", "day.log.gz"), ("day", "day.fanetday")] {
        let path = folder.path().join(name);
        stdout(&run(&["export", "--format", format, "--out", path.to_str().unwrap(), "-"], CAPTURE));
        assert_eq!(
            stdout(&run(&["export", "--format", "capture", "--out", "-", path.to_str().unwrap()], "")),
            CAPTURE
        );
    }
}

#[test]
fn what_is_no_capture_is_refused_with_the_reason() {
    for (args, input, reason) in [
        (&["report", "-"][..], "<html>\n", "not a capture"),
        (&["report", "missing.cap"], "", "missing.cap: there is no such file"),
        (&["report"], "", "no day has been recorded"),
    ] {
        let output = run(args, input);
        assert!(output.status.code() == Some(1) && stderr(&output).contains(reason), "{}", stderr(&output));
    }
}

#[test]
fn an_export_never_replaces_a_file_that_it_is_made_from() {
    let folder = tempfile::tempdir().unwrap();
    let files =
        [("day.cap", "2026-07-04T10:00:00Z #FNF 11,1,1,0,2,1,41\n"), ("pilots.csv", "No,Name\n1,A\n")];
    let [capture, list] = files.map(|(name, content)| {
        std::fs::write(folder.path().join(name), content).unwrap();
        folder.path().join(name).display().to_string()
    });
    for (name, content) in files {
        let out = folder.path().join(".").join(name);
        let output = run(
            &["export", "--format", "csv", "--roster", &list, &capture, "--out", out.to_str().unwrap()],
            "",
        );
        assert!(output.status.code() == Some(1) && stderr(&output).contains("choose another name"));
        assert_eq!(std::fs::read_to_string(out).unwrap(), content);
    }
}

#[test]
fn a_mistyped_date_in_a_capture_is_named() {
    let lines = ["2026", "2062", "2026"].map(|year| format!("{year}-07-04T10:00:00Z #FNF 11,1,1,0,2,1,41\n"));
    assert!(stderr(&run(&["report", "-"], lines.concat())).contains("line 2: the time jumps"));
}
