//! Settlements by position and by name.

use std::path::Path;

use fanetscope::fanet::{Address, Frame, GroundState, GroundTracking, Payload, hex};
use fanetscope::geo::LatLon;
use fanetscope::land::Places;
use fanetscope::model::Units;
use fanetscope::tiles::{Library, Loading, MapChoice, MapSettings, Network, TileKey};
use fanetscope::words::places::relative;

use crate::support::{json, run, shared, stdout};
use crate::vector_tile::{self, Feature};

const ARINSAL: LatLon = LatLon::new(42.572, 1.485);
/// In the mountains, 2.6 km from Arinsal.
const HAMLET: LatLon = LatLon::new(42.5888, 1.4628);

fn with_map(map: &Path, loading: Loading) -> Places {
    let (places, library) = (Places::new(loading), Library::new(&map.join("no data"), Network::Offline));
    places.follow(&MapSettings { map: MapChoice::File(map.into()), ..MapSettings::default() }, &library);
    places
}

fn map_of_a_hamlet(folder: &Path, layer: &str, tags: &[(&str, &str)]) {
    let farm =
        Feature::Point(HAMLET.destination(90.0, 50.0), &[("kind", "locality"), ("name", "No settlement")]);
    vector_tile::write(
        folder,
        TileKey::containing(HAMLET.into(), 12),
        layer,
        &[farm, Feature::Point(HAMLET, tags)],
    );
}

fn words(places: &Places, at: LatLon) -> Option<String> {
    places.nearest(at).map(|nearby| relative(&nearby, Units::default()))
}

fn names(places: &Places, query: &str, near: LatLon) -> Vec<String> {
    places.search(query, near, 5).into_iter().map(|place| place.name).collect()
}

#[test]
fn a_position_is_given_from_the_nearest_village_of_the_overview() {
    let places = Places::new(Loading::Wait);
    assert_eq!(words(&places, ARINSAL.destination(315.0, 1400.0)).unwrap(), "1.4 km NW of Arinsal");
    assert_eq!(words(&places, ARINSAL.destination(0.0, 60.0)).unwrap(), "at Arinsal");
    assert_eq!(words(&places, LatLon::new(30.0, -40.0)), None, "the middle of the Atlantic");
    let [west, east] = [179.999, -179.999].map(|lon| places.nearest(LatLon::new(-16.6, lon)).unwrap().name);
    assert_eq!(west, east, "Fiji, on both sides of 180°");
}

#[test]
fn search_ignores_case_and_accents_and_puts_near_and_large_places_first() {
    let places = Places::new(Loading::Wait);
    assert_eq!(names(&places, "SANT JULIA DE LORIA", ARINSAL), ["Sant Julià de Lòria"]);
    assert_eq!(names(&places, "massa", ARINSAL)[0], "la Massana");
    let paris = |near| places.search("paris", near, 5)[0].position;
    assert!(paris(ARINSAL).distance_m(LatLon::new(48.85, 2.35)) < 5000.0);
    let texas = LatLon::new(33.66, -95.55);
    assert!(paris(texas).distance_m(texas) < 5000.0);
    assert!(names(&places, "rinsal", ARINSAL).is_empty() && names(&places, " - ", ARINSAL).is_empty());
}

#[test]
fn tiles_of_each_schema_add_their_hamlets_and_the_overview_goes_on_beyond_them() {
    for (layer, kind) in [("places", "kind_detail"), ("place", "class"), ("place_labels", "kind")] {
        let folder = tempfile::tempdir().unwrap();
        map_of_a_hamlet(folder.path(), layer, &[(kind, "hamlet"), ("name", "Test\u{1b}höhe")]);
        let places = with_map(folder.path(), Loading::Wait);
        assert_eq!(words(&places, HAMLET.destination(90.0, 500.0)).unwrap(), "500 m E of Test höhe");
        assert_eq!(words(&places, ARINSAL).unwrap(), "at Arinsal");
        assert_eq!(names(&places, "test hohe", ARINSAL), ["Test höhe"]);
    }
}

#[test]
fn an_answer_from_the_background_improves_and_follows_a_download() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::create_dir(folder.path().join("12")).unwrap();
    let places = with_map(folder.path(), Loading::Background);
    let settled = || {
        places.nearest(HAMLET);
        while places.is_loading() {
            std::thread::yield_now();
        }
        places.nearest(HAMLET).unwrap().name
    };
    assert_eq!(settled(), "Arinsal");
    map_of_a_hamlet(folder.path(), "place", &[("class", "hamlet"), ("name", "Testhof")]);
    places.look_again();
    assert_eq!(settled(), "Testhof");
}

#[test]
fn the_report_and_the_rescue_text_name_the_place() {
    let folder = tempfile::tempdir().unwrap();
    let file = |name: &str| folder.path().join(name).to_str().unwrap().to_owned();
    let position = HAMLET.destination(180.0, 700.0).into();
    let call = Payload::Ground(GroundTracking { position, state: GroundState::DISTRESS, online: true });
    let frame = Frame::broadcast(Address::new(0x11, 1), &call).unwrap();
    std::fs::write(
        file("day.cap"),
        format!("2026-07-04T10:00:00Z {}\n", hex::encode(&frame.encode().unwrap())),
    )
    .unwrap();
    std::fs::write(file("list.csv"), "number,name,device\n1,Pilot 001,11:0001\n2,Pilot 002,11:0002\n")
        .unwrap();
    map_of_a_hamlet(Path::new(&file("map")), "place", &[("class", "hamlet"), ("name", "Testhof")]);

    let report = json(&run(
        &["--map", &file("map"), "--roster", &file("list.csv"), "report", "--json", &file("day.cap")],
        "",
    ));
    let place = |number: &str| {
        report["pilots"].as_array().unwrap().iter().find(|pilot| pilot["number"] == number).unwrap()["place"]
            .clone()
    };
    assert_eq!((place("1"), place("2")), ("700 m S of Testhof".into(), serde_json::Value::Null));

    stdout(&run(&["export", "--format", "incident", "--out", &file("incident.txt"), &file("day.cap")], ""));
    let text = std::fs::read_to_string(file("incident.txt")).unwrap();
    assert!(text.find("Where (WGS84): 42.58").unwrap() < text.find("km NW of Arinsal").unwrap(), "{text}");
}

#[test]
#[cfg_attr(not(reference_data), ignore = "needs ../shared")]
fn real_tiles_know_a_village_that_the_overview_lacks() {
    let llorts = LatLon::new(42.596, 1.526);
    assert_ne!(Places::new(Loading::Wait).nearest(llorts).unwrap().name, "Llorts");
    for file in ["andorra_shortbread.pmtiles", "andorra_openmaptiles.mbtiles"] {
        let places = with_map(&shared(&format!("files/roads/{file}")), Loading::Wait);
        assert_eq!(places.nearest(llorts).unwrap().name, "Llorts", "{file}");
        assert_eq!(names(&places, "llorts", ARINSAL)[0], "Llorts", "{file}");
        let arinsal = places.search("arinsal", ARINSAL, 9);
        assert_eq!(arinsal.iter().filter(|place| place.name == "Arinsal").count(), 1, "{file}");
    }
}
