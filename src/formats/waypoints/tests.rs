use super::*;

#[test]
fn every_format_gives_the_same_place() {
    let files = [
        "name,code,country,lat,lon,elev\n\"Top A\",A,,4548.510N,00614.772E,1000m",
        "Club list\nElevation;Title;Longitude;Latitude\n3281ft;Top A;00614,772E;4548,510N",
        "\"Top A\",A,,4548.510N,00614.772E,1000",
        "\"Top A\",A,,4548.510N,00614.772E,\"1,000m\"",
        "OziExplorer Waypoint File Version 1.1\nWGS 84\nReserved 2\nReserved 3\n1,Top A,45.8085,6.2462,,0,1,3,0,65535,,0,0,0,3281",
        "G  WGS 84\nU  1\nW  Top A A 45.8085ºN 6.2462ºE 27-MAR-62 00:00:00 1000.0 Launch\nw box",
        "G  WGS 84\nU  0\nW  Top A 32T 286035 5076459 27-MAR-62 00:00:00 1000.0",
        "$FormatGEO\nTop A     N 45 48 30.60    E 006 14 46.32  1000  Launch",
        "$FormatUTM\nTop A    32T   0286035   5076459   1000  Launch",
        "<gpx><wpt lat='45.8085' lon='6.2462'><ele>1000</ele><name>Top A</name></wpt></gpx>",
        "<kml><Placemark><name>Top A</name><Point><coordinates>6.2462, 45.8085,1000</coordinates></Point></Placemark></kml>",
    ];
    for file in files {
        let parsed = read(file.as_bytes()).unwrap_or_else(|error| panic!("{file}: {error}"));
        let [only] = &parsed.data[..] else { panic!("{file}") };
        assert_eq!(only.name, "Top A", "{file}");
        assert!(only.position.distance_m(LatLon { lat: 45.8085, lon: 6.2462 }) < 2.0, "{file}");
        assert!((only.alt_m.unwrap() - 1000.0).abs() < 0.5, "{file}");
    }
}

#[test]
fn a_bad_record_is_named_and_the_rest_loads() {
    let parsed =
        read(b"name,lat,lon\nA,4548.510N,00614.772E\nB,4578.510N,00614.772E\nC,4548.510N,0061").unwrap();
    assert_eq!(parsed.data.len(), 1);
    let warnings: Vec<String> = parsed.warnings.iter().map(ToString::to_string).collect();
    assert!(warnings[0].starts_with("line 3:") && warnings[1].starts_with("line 4:"), "{warnings:?}");
}

#[test]
fn another_datum_is_not_taken_for_wgs84_in_silence() {
    let parsed =
        read("G  European 1950\nU  1\nW  A A 45.8ºN 6.2ºE 27-MAR-62 00:00:00 10".as_bytes()).unwrap();
    assert!(parsed.warnings[0].to_string().contains("European 1950"));
}

fn parsed(file: impl AsRef<[u8]>) -> Parsed<Vec<Waypoint>> {
    read(file.as_ref()).unwrap()
}

fn names(parsed: &Parsed<Vec<Waypoint>>) -> Vec<String> {
    parsed.data.iter().map(Waypoint::label).collect()
}

/// One waypoint in each format that gives heights in metres.
fn in_every_format(name: &str, height: &str) -> [String; 5] {
    [
        format!("name,code,lat,lon,elev\n\"{name}\",,4548.510N,00614.772E,\"{height}\""),
        format!("Name;Breite;Laenge;Hoehe (m)\n{name};45,8085;6,2462;{height}"),
        format!("G WGS 84\nW {name} A 45.8085N 6.2462E 27-MAR-62 00:00:00 {height} Launch"),
        format!("$FormatGEO\n{name}  N 45 48 30.60  E 006 14 46.32  {height}  Launch"),
        format!("<gpx>\n<wpt lat='45.8085' lon='6.2462'><ele>{height}</ele><name>{name}</name></wpt></gpx>"),
    ]
}

#[test]
fn thousands_and_mac_text_read_the_same_in_every_format() {
    for height in ["1950", "1,950", "1.950", "1'950", "1 950", "1.950,0", "1,950.0"] {
        for file in in_every_format("Forêt", height) {
            let place = &parsed(encoding_rs::MACINTOSH.encode(&file).0).data[0];
            assert_eq!((place.name.as_str(), place.alt_m), ("Forêt", Some(1950.0)), "{file}");
        }
    }
}

#[test]
fn a_height_that_is_guessed_or_left_out_is_named_and_the_place_stays() {
    for (height, alt_m, warning) in [
        ("1.950", Some(1950.0), Some("was read as 1950 m")),
        ("None", None, Some("is unreadable")),
        ("95000", None, Some("is impossible")),
        ("-9999", None, None),
    ] {
        for file in in_every_format("A", height) {
            let read = parsed(&file);
            assert_eq!((read.data[0].alt_m, read.warnings.len()), (alt_m, warning.iter().len()), "{file}");
            assert!(warning.is_none_or(
                |text| read.warnings[0].starts_with("line 2:") && read.warnings[0].contains(text)
            ));
        }
    }
}

#[test]
fn a_file_that_writes_three_decimals_has_no_thousands() {
    let read = parsed("name,lat,lon,alt\nA,52.1,4.3,2.500\nB,52.2,4.3,12.250");
    assert_eq!((read.data[0].alt_m, read.data[1].alt_m, read.warnings.len()), (Some(2.5), Some(12.25), 0));
}

#[test]
fn cup_keeps_codes_line_breaks_and_names_that_look_like_comments() {
    let read = parsed(
        "* List\nname,code,lat,lon\n\"Upper\nhut\",A01,4548.510N,00614.772E\n\"# 2\",,4548.510N,00614.772E\n\
        *Goal*,,4548.510N,00614.772E\n*\"Old\",,4548.510N,00614.772E\nD04 Top,D04,4548.510N,00614.772E",
    );
    assert_eq!(names(&read), ["A01 Upper hut", "# 2", "*Goal*", "D04 Top"]);
    assert_eq!(read.warnings, ["line 7: waypoint skipped: it is marked as a comment"]);
}

#[test]
fn a_plain_table_may_spell_its_positions_in_any_way() {
    for row in ["-36.41\t147.22\t3281", "36.41S\t147.22E\t1000m", "36°24'36\"S\t147°13'12\"E\t3,281"] {
        let place =
            &parsed(format!("Name\tLatitude (deg)\tLongitude (deg)\tAltitude (ft)\nA\t{row}")).data[0];
        assert_eq!(
            (place.position.to_string(), place.alt_m.map(f64::round)),
            ("-36.41000, 147.22000".into(), Some(1000.0))
        );
    }
}

#[test]
fn whatever_is_left_out_is_named_by_its_line() {
    let point = "<Placemark><Point><coordinates>6,45</coordinates></Point></Placemark>";
    for (file, warning) in [
        ("name,lat,lon\nA,45.8,6.2\nB,45,8,6,2".to_owned(), "line 3: waypoint skipped: it has more cells"),
        (
            "A,,,4548.510N,00614.772E,1,950m,1".to_owned(),
            "line 1: the height \"1,950m\" of \"A\" was read as 1950",
        ),
        (
            "A,,,4548.510N,00614.772E\n--Related Tasks--\nB,,,4548.510N,00614.772E".to_owned(),
            "line 3: waypoint skipped",
        ),
        ("G WGS 84\nW A A 45.8N 6.2E\nWB A 45.9N 6.2E".to_owned(), "line 3: waypoint skipped"),
        (
            "name,lat,lon\nA,45.8,6.2\nTotal,45.8,6.2".to_owned(),
            "line 3: waypoint skipped: it is a row of sums",
        ),
        ("Ort,lat,lon\nA,45.8,6.2".to_owned(), "line 2: the waypoint has no name"),
        ("name,lat,lon\nA,0,0".to_owned(), "line 2: \"A\" lies at 0, 0"),
        ("\n\n<gpx><wpt lat='45' lon='6'/>\n<trk/></gpx>".to_owned(), "line 4: track skipped"),
        (format!("<kml>{point}\n<Placemark><LineString/></Placemark></kml>"), "line 2: line or area skipped"),
        (format!("<kml>{point}\n{}</kml>", point.replace("6,45", "6,2,45,8")), "line 2: waypoint skipped"),
    ] {
        let read = parsed(&file);
        assert!(read.data.len() == 1 && read.warnings[0].starts_with(warning), "{file}: {read:?}");
    }
}

#[test]
fn a_route_adds_the_points_that_are_no_waypoints() {
    let [a, b] = ["lat='45' lon='6'><name>A</name>", "lat='46' lon='6'><name>B</name>"];
    let file = format!("<gpx><wpt {a}</wpt><rte><rtept {a}</rtept><rtept {b}</rtept></rte></gpx>");
    assert_eq!(names(&parsed(file)), ["A", "B"]);
}
