use super::*;
use crate::formats::igc::LoggedFix;
use crate::formats::xml;

const AWKWARD_NAME: &str = "=1+1;@x </name> \"../A\"";

fn entry(name: &str, private: bool) -> Entry {
    let fix = |seconds: i64, alt_m| LoggedFix {
        time: Time(seconds * 1000),
        position: LatLon::new(45.5, -6.25),
        alt_m,
    };
    let flight = Flight {
        pilot: name.to_owned(),
        fixes: vec![fix(1, Some(900.0)), fix(2, None)],
        ..Flight::default()
    };
    Entry { flight, devices: vec![crate::fanet::Address::new(0x11, 1).into()], private, ..Entry::default() }
}

fn written(format: Format, entries: &[Entry]) -> String {
    let mut out = Vec::new();
    write(&mut out, format, entries).unwrap();
    String::from_utf8(out).unwrap()
}

#[test]
fn a_name_stays_text_in_every_format() {
    let entries = [entry(AWKWARD_NAME, false)];
    for format in [Format::Gpx, Format::Kml] {
        let text = written(format, &entries);
        assert!(
            xml::parse(&text).unwrap().descendants().any(|node| node.text() == Some(AWKWARD_NAME)),
            "{text}"
        );
    }
    let features: serde_json::Value = serde_json::from_str(&written(Format::GeoJson, &entries)).unwrap();
    assert_eq!(features["features"][0]["properties"]["name"], AWKWARD_NAME);
    assert_eq!(
        features["features"][0]["geometry"]["coordinates"][1],
        serde_json::json!([-6.25, 45.5, 900.0])
    );
    for format in [Format::Csv, Format::FixesCsv] {
        let text = written(format, &entries);
        let row = ::csv::Reader::from_reader(text.as_bytes()).records().next().unwrap().unwrap();
        assert_eq!(&row[1], "'=1+1;'@x </name> \"../A\"");
    }
}

#[test]
fn an_export_says_when_it_holds_a_private_track() {
    for format in Format::ALL {
        let says_so = |private| {
            let text = written(format, &[entry("A", private)]);
            text.contains("do not publish") || text.contains(",off,")
        };
        assert!(says_so(true) && !says_so(false), "{format:?}");
    }
    let mut withheld = [entry("A", true)];
    withheld[0].withhold_positions();
    for format in &Format::ALL.into_iter().filter(|format| *format != Format::Igc).collect::<Vec<_>>() {
        assert!(!written(*format, &withheld).contains("45.5"), "{format:?}");
    }
}

#[test]
fn igc_files_get_safe_and_distinct_names() {
    let entries = [entry("../A", false), entry("a", false)];
    let names: Vec<String> = igc_file_names(&entries).into_iter().map(|(name, _)| name).collect();
    assert_eq!(names, ["a-110001.igc", "a-110001_1.igc"]);
}
