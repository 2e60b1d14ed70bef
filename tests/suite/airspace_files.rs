//! Real airspace files, and the faults reported against other readers.

use fanetscope::field::airspace::ZoneFile;
use fanetscope::field::landmarks::fit;
use fanetscope::formats::openair;
use fanetscope::geo::{LatLon, UnknownGround};

use crate::imports::{assert_matches, cases};
use crate::support::{json, run, shared};

#[test]
#[cfg_attr(not(reference_data), ignore = "needs ../shared")]
fn every_sample_file_loads_all_its_zones() {
    let folder = shared("files/airspace");
    for row in std::fs::read_to_string(folder.join("counts.tsv")).unwrap().lines().skip(1) {
        let columns: Vec<&str> = row.split('\t').collect();
        let read = openair::read(&std::fs::read(folder.join(columns[0])).unwrap()).unwrap();
        assert_eq!(read.data.len().to_string(), columns[1], "{}: {:?}", columns[0], read.warnings);
        let unread_heights = read.warnings.iter().filter(|warning| warning.contains("no height")).count();
        assert_eq!(unread_heights, if columns[0] == "australia.txt" { 148 } else { 0 }, "{}", columns[0]);
    }
}

#[test]
#[cfg_attr(not(reference_data), ignore = "needs ../shared")]
fn the_index_misses_no_french_zone_and_they_can_be_broadcast() {
    let path = shared("files/airspace/france.txt");
    let file =
        ZoneFile::new(String::new(), openair::read(&std::fs::read(path).unwrap()).unwrap().data, Vec::new());
    let mut random = fastrand::Rng::with_seed(4);
    for _ in 0..300 {
        let at = LatLon::new(42.0 + 9.0 * random.f64(), -5.0 + 14.0 * random.f64());
        let expected = file.zones.iter().filter(|zone| zone.contains(at)).count();
        assert_eq!(file.candidates(at).filter(|zone| zone.contains(at)).count(), expected, "{at}");
    }
    for zone in file.zones.iter().step_by(12) {
        let shape = fit::shape_of_zone(zone, &zone.outlines[0], None, &UnknownGround);
        let landmark = fanetscope::fanet::Landmark { ttl_min: 60, layer: 2, wind_sectors: None, shape };
        assert_eq!(fit::fit(&landmark, "", 4).err(), None, "{}", zone.name);
    }
}

#[test]
#[cfg_attr(not(reference_data), ignore = "needs ../shared")]
fn the_reported_faults_are_absent() {
    for (path, case) in cases().filter(|(_, case)| case["kind"] == "airspace") {
        let inspect =
            |more: &[&str]| json(&run(&[&["inspect", path.to_str().unwrap(), "--json"], more].concat(), ""));
        let zones = inspect(&[])["zones"].take();
        assert_eq!(zones.as_array().unwrap().len(), case["expect"]["zones"]);
        for expected in case["expect"]["zone"].as_array().unwrap() {
            let zone = &zones[expected["index"].as_u64().unwrap() as usize];
            for key in ["name", "class", "type", "category", "floor", "ceiling"] {
                if let Some(value) = expected.get(key) {
                    assert_matches(&zone[key], value, &format!("{}.{key}", case["name"]));
                }
            }
            for (side, inside) in [("inside", true), ("outside", false)] {
                for point in expected[side].as_array().into_iter().flatten() {
                    let found = inspect(&["--point", &format!("{},{}", point[0], point[1])]);
                    assert_eq!(
                        found["containing"].as_array().unwrap().contains(&expected["index"]),
                        inside,
                        "{point}"
                    );
                }
            }
        }
    }
}

#[test]
fn a_point_may_lie_south_and_west() {
    let zone = "AC R\nAN Andes\nAL GND\nAH UNL\nV X=33:00:00 S 070:00:00 W\nDC 1";
    let found = json(&run(&["inspect", "-", "--as", "airspace", "--json", "--point", "-33,-70"], zone));
    assert_eq!(found["containing"], serde_json::json!([0]));
    assert_eq!(
        found["zones"][0]["ceiling"],
        serde_json::json!({"ref": "unlimited", "m": null, "text": "UNL"})
    );
}
