//! The formats that share the extension `.wpt`.

use super::{
    FormatError, LatLon, METRES_PER_FOOT, Parsed, Waypoint, at_line, collect, number, position, waypoint,
};
use crate::formats::table;
use crate::geo::utm;

/// OziExplorer's height for "none".
const OZI_NO_HEIGHT: f64 = -777.0;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in crate::formats) enum Dialect {
    Ozi,
    CompeGps,
    /// `$FormatGEO` and `$FormatUTM`.
    Columns,
}

impl Dialect {
    pub fn of(text: &str) -> Option<Self> {
        text.lines().filter(|line| !line.trim().is_empty()).take(10).find_map(|line| {
            let words: Vec<&str> = line.split_whitespace().take(40).collect();
            let first = words.first()?.trim_start_matches('"').to_lowercase();
            match words[..] {
                _ if first == "oziexplorer" => Some(Self::Ozi),
                _ if first.starts_with("$formatgeo") || first.starts_with("$formatutm") => {
                    Some(Self::Columns)
                }
                ["G", "WGS" | "WGS84", ..] | ["U", "0" | "1"] => Some(Self::CompeGps),
                _ => None,
            }
        })
    }
}

pub(super) fn read(text: &str, dialect: Dialect) -> Result<Parsed<Vec<Waypoint>>, FormatError> {
    let lines = || (1..).zip(text.lines().map(str::trim)).filter(|(_, line)| !line.is_empty());
    let from_header =
        |mark: &'static str| lines().skip_while(move |(_, line)| !line.to_lowercase().contains(mark));
    let (mut parsed, datum) = match dialect {
        Dialect::Ozi => {
            if from_header("oziexplorer")
                .next()
                .is_some_and(|(_, line)| !line.to_lowercase().contains("waypoint"))
            {
                return Err(FormatError::new(
                    "this OziExplorer file is a track or a route, not a waypoint list",
                ));
            }
            let separator = table::separator(text);
            let is_record = |line: &str| line.starts_with(|c: char| c.is_ascii_digit() || c == '-');
            let records = from_header("oziexplorer")
                .enumerate()
                .filter(|(index, (_, line))| *index >= 4 || is_record(line));
            (
                collect(records.map(|(_, (at, line))| (at, ozi(line, separator)))),
                from_header("oziexplorer").nth(1),
            )
        }
        Dialect::CompeGps => {
            let tagged = |tag: char| {
                lines().filter_map(move |(at, line)| {
                    Some((at, line.strip_prefix(tag)?.strip_prefix(char::is_whitespace)?.trim()))
                })
            };
            (collect(tagged('W').map(|(at, line)| (at, compegps(line)))), tagged('G').next())
        }
        Dialect::Columns => {
            let records = from_header("$format").filter(|(_, line)| !line.starts_with('$'));
            (collect(records.map(|(at, line)| (at, columns(line)))), None)
        }
    };
    if let Some((line, datum)) = datum.filter(|(_, datum)| !datum.contains("84")) {
        parsed.warnings.push(at_line(
            line,
            format!("the datum {datum:?} was read as WGS 84, so places may be some hundred metres off"),
        ));
    }
    Ok(parsed)
}

fn ozi(line: &str, separator: char) -> Result<Waypoint, String> {
    let cells = table::split(line, separator);
    let cell = |index: usize| cells.get(index).map_or("", String::as_str);
    let alt_m = number(cell(14)).filter(|feet| *feet != OZI_NO_HEIGHT).map(|feet| feet * METRES_PER_FOOT);
    Ok(waypoint(cell(1), cell(10), position(number(cell(2)), number(cell(3)))?, alt_m))
}

/// Names may hold spaces, so a record is split where its position stands: name, position, rest.
fn around_position<'a>(
    words: &'a [&'a str],
    degrees: impl Fn(&[&str]) -> Option<(LatLon, usize)>,
) -> Result<(String, LatLon, &'a [&'a str]), String> {
    let found = (0..words.len()).find_map(|at| {
        let (place, used) = degrees(&words[at..]).or_else(|| grid(&words[at..]))?;
        Some((words[..at].join(" "), place, &words[at + used..]))
    });
    found.ok_or_else(|| "its position is missing or unreadable".to_owned())
}

fn grid(words: &[&str]) -> Option<(LatLon, usize)> {
    let [designator, easting, northing, ..] = words else { return None };
    let band = designator.chars().last()?;
    let zone = designator.strip_suffix(band)?.parse().ok()?;
    let place = utm::from_utm(zone, utm::band_is_north(band)?, number(easting)?, number(northing)?)?;
    utm::band_holds(band, place.lat).then_some((place, 3))
}

fn signed(value: f64, side: &str, [positive, negative]: [&str; 2]) -> Option<f64> {
    if side.eq_ignore_ascii_case(positive) {
        Some(value)
    } else {
        side.eq_ignore_ascii_case(negative).then_some(-value)
    }
}

fn compegps(line: &str) -> Result<Waypoint, String> {
    // The degree sign arrives in any state of repair, so only the digits and the letter count.
    let angle = |word: &str, sides| {
        let digits = word.split(|c: char| !c.is_ascii_digit() && !matches!(c, '.' | ',')).next()?;
        signed(number(digits)?, word.get(word.len() - 1..)?, sides)
    };
    let words: Vec<&str> = line.split_whitespace().collect();
    let (name, place, rest) = around_position(&words, |words| match words {
        ["A", lat, lon, ..] => Some((position(angle(lat, ["N", "S"]), angle(lon, ["E", "W"])).ok()?, 3)),
        _ => None,
    })?;
    let alt_m = rest.get(2).and_then(|word| number(word));
    Ok(waypoint(&name, &rest.get(3..).unwrap_or_default().join(" "), place, alt_m))
}

fn columns(line: &str) -> Result<Waypoint, String> {
    let angle = |words: &[&str], sides| {
        let [side, degrees, minutes, seconds] = words else { return None };
        let sixtieths = |word| number(word).filter(|value| (0.0..=60.0).contains(value));
        signed(number(degrees)? + sixtieths(minutes)? / 60.0 + sixtieths(seconds)? / 3600.0, side, sides)
    };
    let words: Vec<&str> = line.split_whitespace().collect();
    let (name, place, rest) = around_position(&words, |words| {
        Some((position(angle(words.get(..4)?, ["N", "S"]), angle(words.get(4..8)?, ["E", "W"])).ok()?, 8))
    })?;
    let alt_m = rest
        .first()
        .and_then(|word| number(word))
        .ok_or("its height is missing, so the line may be cut short")?;
    Ok(waypoint(&name, &rest[1..].join(" "), place, Some(alt_m)))
}
