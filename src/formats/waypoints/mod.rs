//! Waypoint lists in every usual format, told apart by content.

pub mod cup;
mod markup;
mod wpt;

use super::tasks::{self, xctsk};
use super::text::{self, FormatError, Parsed, at_line, number};
use super::{archive, fsdb, recognise, xml};
use crate::geo::LatLon;
use crate::model::METRES_PER_FOOT;
use crate::model::waypoint::Waypoint;

pub(super) use wpt::Dialect;

/// Reads a waypoint list, or the places of a task.
pub fn read(bytes: &[u8]) -> Result<Parsed<Vec<Waypoint>>, FormatError> {
    let unpacked = if archive::is_zip(bytes) { archive::entry(bytes, ".kml")? } else { None };
    let text = text::decode(unpacked.as_deref().unwrap_or(bytes));
    let parsed = match xml::root_name(&text).as_deref() {
        Some("gpx") => markup::gpx(&text)?,
        Some("kml") => markup::kml(&text)?,
        _ if fsdb::is_fsdb(&text) || xctsk::is_xctsk(&text) => places_of_tasks(bytes)?,
        _ => match Dialect::of(&text) {
            Some(dialect) => wpt::read(&text, dialect)?,
            None if cup::is_cup(&text) => cup::waypoints(&text),
            None => return Err(recognise::mismatch(bytes, "a waypoint list (CUP, WPT, GPX or KML)")),
        },
    };
    if parsed.data.is_empty() {
        let cause = parsed.warnings.first().map(|warning| format!(" ({warning})")).unwrap_or_default();
        return Err(FormatError::new(format!("the file holds no waypoints{cause}")));
    }
    Ok(parsed)
}

fn places_of_tasks(bytes: &[u8]) -> Result<Parsed<Vec<Waypoint>>, FormatError> {
    if let Some(route) = xctsk::route(&text::decode(bytes))? {
        return Ok(Parsed { data: route, warnings: Vec::new() });
    }
    let mut places: Vec<Waypoint> = Vec::new();
    for turnpoint in tasks::read_all(bytes)?.data.into_iter().flat_map(|offered| offered.task.turnpoints) {
        if !places.contains(&turnpoint.waypoint) {
            places.push(turnpoint.waypoint);
        }
    }
    Ok(Parsed { data: places, warnings: Vec::new() })
}

/// Keeps the records that could be read, and warns of each that could not.
fn collect(records: impl Iterator<Item = (usize, Result<Waypoint, String>)>) -> Parsed<Vec<Waypoint>> {
    let mut parsed = Parsed { data: Vec::new(), warnings: Vec::new() };
    for (line, record) in records {
        match record {
            Ok(waypoint) => parsed.data.push(waypoint),
            Err(cause) => parsed.warnings.push(at_line(line, format!("waypoint skipped: {cause}"))),
        }
    }
    parsed
}

/// Of metres or feet, which nobody gives to three decimals: `1,950` is a thousands separator.
pub(super) fn length(text: &str) -> Option<f64> {
    match text.trim().split_once(',') {
        Some((thousands, rest))
            if rest.find('.').unwrap_or(rest.len()) == 3 && thousands.len() <= 2 && thousands != "0" =>
        {
            number(&format!("{thousands}{rest}"))
        }
        _ => number(text),
    }
}

pub(super) fn position(lat: Option<f64>, lon: Option<f64>) -> Result<LatLon, String> {
    match (lat, lon) {
        (Some(lat), Some(lon)) if lat.abs() <= 90.0 && lon.abs() <= 180.0 => Ok(LatLon { lat, lon }),
        (Some(lat), Some(lon)) => Err(format!("{lat}, {lon} is no place on Earth")),
        (None, _) => Err("its latitude is missing or unreadable".to_owned()),
        (_, None) => Err("its longitude is missing or unreadable".to_owned()),
    }
}

pub(super) fn waypoint(name: &str, description: &str, position: LatLon, alt_m: Option<f64>) -> Waypoint {
    let tidy = |text| super::table::Cell::typed(text).text;
    Waypoint { name: tidy(name), description: tidy(description), position, alt_m }
}

#[cfg(test)]
mod tests {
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
}
