use super::*;
use crate::geo::LatLon;
use crate::model::Time;
use crate::model::zone::Category;

const CENTRE: LatLon = LatLon::new(45.0, 6.0);
const HEAD: &str = "AC R\nAN Zone\nAL GND\nAH FL65\nV X=45:00:00 N 006:00:00 E\n";

fn zones(rest: &str) -> Parsed<Vec<Zone>> {
    parse(&format!("{HEAD}{rest}")).unwrap()
}

/// Which of the four diagonal directions lie inside, a kilometre from the centre.
fn quarters(outline: &str) -> [bool; 4] {
    let zone = zones(&format!("DP 45:00:00 N 006:00:00 E\n{outline}")).data.remove(0);
    [45.0, 135.0, 225.0, 315.0].map(|bearing| zone.contains(CENTRE.destination(bearing, 1000.0)))
}

#[test]
fn arcs_turn_the_way_they_are_told() {
    assert_eq!(quarters("DA 1,0,90"), [true, false, false, false]);
    assert_eq!(quarters("V D=-\nDA 1,0,90"), [false, true, true, true]);
    assert_eq!(quarters("DA 1, -90, 90"), [true, false, false, true]);
    assert_eq!(quarters("DB 45:01:00 N 006:00:00 E, 44:59:00 N 006:00:00 E"), [true, true, false, false]);
    assert_eq!(
        quarters("V D = -\nDB 45:01:00 N 006:00:00 E,44:59:00 N 006:00:00 E"),
        [false, false, true, true]
    );
    assert!(zones("DA 1,0,360").data[0].contains(CENTRE));
}

#[test]
fn neither_direction_nor_centre_carries_over_to_the_next_zone() {
    let read = zones(&format!(
        "V D=-\nDC 1\nAC P\nAN No centre\nAL GND\nAH FL65\nDC 1\n{HEAD}DP 45 N 6 E\nDA 1,0,90"
    ));
    assert_eq!(
        read.warnings,
        ["line 12: zone \"No centre\" is skipped: no centre (V X=) comes before this line"]
    );
    assert!(!read.data[1].contains(CENTRE.destination(225.0, 1000.0)));
}

#[test]
fn a_faulty_point_skips_its_zone_rather_than_bending_it() {
    for fault in ["DP 45:70:00 N 006:00:00 E", "DC -1", "DC 1e9", "DA 1,x,2", "PD 45:10:00 N 006:00:00 E"] {
        let read = zones(&format!("DC 1\n{HEAD}DP 45 N 6 E\nDP 46 N 6 E\n{fault}\nDP 46 N 7 E"));
        assert_eq!(read.data.len(), 1, "{fault}");
        assert!(read.warnings[0].starts_with("line 14: "), "{:?}", read.warnings);
    }
}

#[test]
fn an_arc_that_all_but_closes_is_a_circle() {
    let read = zones("DB 45:00:00 N 005:55:01 E, 45:00:00 N 005:55:00 E");
    assert!(read.data[0].contains(CENTRE) && read.warnings[0].contains("read as a circle"));
}

#[test]
fn a_floor_above_its_ceiling_is_swapped_and_named() {
    for (low, high) in [("GND", "2000m"), ("1000m", "2000m"), ("1000m", "FL100"), ("FL65", "UNL")] {
        let read = parse(&format!("AC R\nAN Zone\nAL {high}\nAH {low}\nV X=45 N 6 E\nDC 1")).unwrap();
        assert!(read.data[0].floor.text == low && read.warnings[0].contains("swapped"), "{low}");
    }
}

#[test]
fn two_circles_are_both_kept() {
    let read = zones("DC 1\nV X=46:00:00 N 006:00:00 E\nDC 1");
    assert!(read.data[0].contains(CENTRE) && read.data[0].contains(LatLon::new(46.0, 6.0)));
    assert_eq!(read.warnings.len(), 1);
}

#[test]
fn zones_do_not_merge_where_the_class_is_missing_or_follows_the_name() {
    let second = "AL GND\nAH FL65\nV X=46 N 6 E\nDC 1";
    for (head, class, warnings) in [("AN Second\n", "", 1), ("AN Second\nAC P\n", "P", 0)] {
        let read = zones(&format!("DC 1\n{head}{second}"));
        assert_eq!(
            (read.data[1].name.as_str(), read.data[1].class.as_str(), read.warnings.len()),
            ("Second", class, warnings)
        );
    }
}

#[test]
fn activation_times_are_kept_and_unreadable_ones_mean_always() {
    let noon: Time = "2026-08-06T12:00:00Z".parse().unwrap();
    let active = |times: &str| zones(&format!("DC 1\n{times}")).data[0].is_active(noon);
    assert!(!active("AA NONE"));
    assert!(!active("AA 2026-08-06T05:00Z/2026-08-06T10:00Z"));
    assert!(active("AA 2026-08-06T05:00Z/2026-08-06T10:00Z\nAA 2026-08-06T11:00Z/NONE"));
    assert!(active("AA Thursdays\nAA 2026-08-06T05:00Z/2026-08-06T10:00Z"));
}

#[test]
fn files_without_zones_say_why() {
    assert!(parse("<html>").unwrap_err().message.contains("web page"));
    assert!(parse("AC R\nAN Empty").unwrap_err().message.contains("line 1: zone \"Empty\" is skipped"));
}

#[test]
fn a_remark_never_makes_a_zone_harmless() {
    for head in [
        "AC E\nAY MTA ; jets",
        "AC E\nAY MTA (jets)",
        "AC E\nAY MTA - jets",
        "AC Q ; G at night",
        "AC Q// drops",
    ] {
        let read = parse(&format!("{head}\nAN Zone\nAL GND\nAH FL65\nV X=45 N 6 E\nDC 1")).unwrap();
        assert_eq!(read.data[0].category, Category::Danger, "{head}");
    }
}

#[test]
fn a_type_goes_to_its_own_zone_wherever_it_stands() {
    let body = "AL GND\nAH FL65\nV X=46 N 6 E\nDC 1\n";
    for (between, kinds) in [
        ("AY RMZ\nAN Second\n", [None, Some("RMZ")]),
        ("\nAY RMZ\nAC G\nAN Second\n", [None, Some("RMZ")]),
        ("AY P\nAC G\nAN Second\n", [Some("P"), None]),
        ("AY P\n\nAN Second\n", [Some("P"), None]),
        ("AY RMZ\n", [None, Some("RMZ")]),
    ] {
        let read = zones(&format!("DC 1\n{between}{body}")).data;
        assert_eq!(Vec::from_iter(read.iter().map(|zone| zone.kind.as_deref())), kinds, "{between}");
    }
}

#[test]
fn shelves_of_one_name_share_a_centre_but_not_a_direction() {
    let read = zones("V D=-\nDC 1\nAC R\nAN Zone\nAL GND\nAH FL65\nDP 45 N 6 E\nDA 1,0,90");
    assert_eq!(
        [45.0, 225.0].map(|bearing| read.data[1].contains(CENTRE.destination(bearing, 1000.0))),
        [true, false]
    );
}

#[test]
fn whatever_is_passed_over_is_named_and_leaves_the_zone_as_drawn() {
    for (rest, warning) in [
        ("TC Lake\nDP 44 N 6 E\nDP 44 N 7 E\nDP 43 N 7 E", "line 7: this draws terrain"),
        ("TO River\nDP 44 N 6 E\nDP 44 N 7 E", "line 7: this draws terrain"),
        ("ZZ 12", "line 7: this line is not understood"),
        ("DP 44 N 6 E", "line 1: zone \"Zone\" has a lone point"),
        ("AC R\nAN Two\nDP 44 N 6 E 44 N 7 E", "line 9: zone \"Two\" is skipped: a line may hold only one"),
    ] {
        let read = zones(&format!("DC 1\n{rest}"));
        assert_eq!((read.data.len(), read.data[0].outlines.len()), (1, 1), "{rest}");
        assert!(read.warnings[0].starts_with(warning), "{:?}", read.warnings);
    }
    let unknown = parse("AC G\nAY LOWFLY\nAN Zone\nAL GND\nAH FL65\nV X=45 N 6 E\nDC 1").unwrap();
    assert!(unknown.warnings[0].contains("raises no alarm"), "{:?}", unknown.warnings);
}
