//! IGC flight logs.

use std::io::{self, Write};

use jiff::civil::Date;

use super::recognise;
use super::text::{self, FormatError, Parsed, at_line};
use crate::geo::LatLon;
use crate::model::Time;

const DAY_MS: i64 = 86_400_000;
const MAX_WARNINGS: usize = 20;

#[derive(Debug, Clone, PartialEq, Default)]
pub struct Flight {
    pub pilot: String,
    pub number: String,
    pub glider: String,
    pub fixes: Vec<LoggedFix>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct LoggedFix {
    pub time: Time,
    pub position: LatLon,
    pub alt_m: Option<f32>,
}

pub fn read(bytes: &[u8]) -> Result<Parsed<Flight>, FormatError> {
    let text = text::decode(bytes);
    let lines = || (1..).zip(text.lines().map(str::trim));
    let header = |code: &str| {
        let value = lines().find_map(|(_, line)| line.strip_prefix('H')?.get(1..)?.strip_prefix(code))?;
        Some(value.split_once(':').map_or(value, |(_, value)| value).trim())
    };
    let Some(date) = header("DTE") else {
        return Err(match recognise::kind(bytes) {
            Ok(recognise::Kind::Igc) => {
                FormatError::new("the track has no date: it needs a line such as HFDTE270519")
            }
            _ => recognise::mismatch(bytes, "an IGC track"),
        });
    };
    let midnight =
        midnight(date).ok_or_else(|| FormatError::new(format!("the track's date {date:?} is not DDMMYY")))?;
    let field = |code| header(code).unwrap_or_default().to_owned();
    let mut flight =
        Flight { pilot: field("PLT"), number: field("CID"), glider: field("GTY"), fixes: Vec::new() };
    let mut warnings = Vec::new();
    for (at, line) in lines().filter(|(_, line)| line.starts_with('B')) {
        let Some(mut fix) = fix(line, midnight) else {
            if warnings.len() < MAX_WARNINGS {
                warnings.push(at_line(at, "fix skipped: it is damaged or cut short"));
            }
            continue;
        };
        // Fixes have no date: each lies within twelve hours of the one before.
        if let Some(before) = flight.fixes.last() {
            fix.time.0 += (before.time.0 - fix.time.0 + DAY_MS / 2).div_euclid(DAY_MS) * DAY_MS;
        }
        flight.fixes.push(fix);
    }
    if flight.fixes.is_empty() {
        return Err(FormatError::new("the track holds no fixes"));
    }
    Ok(Parsed { data: flight, warnings })
}

fn digits(text: &str, range: std::ops::Range<usize>) -> Option<i32> {
    text.get(range)?.parse().ok()
}

fn midnight(date: &str) -> Option<Time> {
    let year = digits(date, 4..6)?;
    let year = year + if year < 80 { 2000 } else { 1900 };
    let date = Date::new(year as i16, digits(date, 2..4)? as i8, digits(date, 0..2)? as i8).ok()?;
    format!("{date}T00:00:00Z").parse().ok()
}

fn fix(line: &str, midnight: Time) -> Option<LoggedFix> {
    let below = |range, limit: i32| digits(line, range).filter(|value| (0..limit).contains(value));
    let seconds = below(1..3, 24)? * 3600 + below(3..5, 60)? * 60 + below(5..7, 61)?;
    let angle = |from: usize, to: usize, [positive, negative]: [&str; 2]| {
        let degrees = f64::from(below(from..to - 5, 181)?) + f64::from(below(to - 5..to, 60_001)?) / 60_000.0;
        let side = line.get(to..to + 1)?;
        if side == positive { Some(degrees) } else { (side == negative).then_some(-degrees) }
    };
    let position = LatLon::checked(angle(7, 14, ["N", "S"])?, angle(15, 23, ["E", "W"])?)?;
    // A logger writes zeros for the sensor that it lacks.
    let alt_m = [digits(line, 30..35)?, digits(line, 25..30)?].into_iter().find(|height| *height != 0);
    Some(LoggedFix {
        time: midnight.plus_ms(i64::from(seconds) * 1000),
        position,
        alt_m: alt_m.map(|height| height as f32),
    })
}

/// Writes a track that says what it is: heard by radio, and not signed by a logger.
pub fn write(out: &mut dyn Write, flight: &Flight, remarks: &[&str]) -> io::Result<()> {
    let date = flight.fixes.first().map(|first| first.time).unwrap_or_default().timestamp();
    let headers = [
        "AXXXFAN fanetscope".to_owned(),
        format!("HFDTEDATE:{},01", date.strftime("%d%m%y")),
        format!("HFPLTPILOTINCHARGE:{}", flight.pilot),
        format!("HFGTYGLIDERTYPE:{}", flight.glider),
        "HFGIDGLIDERID:".to_owned(),
        format!("HFCIDCOMPETITIONID:{}", flight.number),
        "HFDTMGPSDATUM:WGS84".to_owned(),
        "HFFTYFRTYPE:fanetscope,unsigned FANET radio track".to_owned(),
        "HFALGALTGPS:GEO".to_owned(),
        "HFALPALTPRESSURE:NIL".to_owned(),
        "LXXX Unsigned radio track with gaps: not a flight recorder's log".to_owned(),
    ];
    for line in headers.into_iter().chain(remarks.iter().map(|remark| format!("LXXX {remark}"))) {
        write!(out, "{}\r\n", ascii(&line))?;
    }
    let angle = |degrees: f64, width: usize, [positive, negative]: [char; 2]| {
        let thousandths = (degrees.abs() * 60_000.0).round() as u32;
        format!(
            "{:0width$}{:05}{}",
            thousandths / 60_000,
            thousandths % 60_000,
            if degrees < 0.0 { negative } else { positive }
        )
    };
    let mut last_second = None;
    for fix in &flight.fixes {
        let second = Some(fix.time.0.div_euclid(1000));
        if std::mem::replace(&mut last_second, second) != second {
            let (lat, lon) = (angle(fix.position.lat, 2, ['N', 'S']), angle(fix.position.lon, 3, ['E', 'W']));
            let validity = if fix.alt_m.is_some() { 'A' } else { 'V' };
            let height = fix.alt_m.unwrap_or(0.0).clamp(-9999.0, 99_999.0).round() as i32;
            write!(
                out,
                "B{}{lat}{lon}{validity}00000{height:05}\r\n",
                fix.time.timestamp().strftime("%H%M%S")
            )?;
        }
    }
    Ok(())
}

/// The format allows printable ASCII only.
fn ascii(text: &str) -> String {
    use unicode_normalization::UnicodeNormalization;
    let letters = text.nfkd().filter(|c| !unicode_normalization::char::is_combining_mark(*c));
    letters.map(|c| if c == ' ' || c.is_ascii_graphic() { c } else { '?' }).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    const TRACK: &str = "AXXX\nHFDTEDATE:311219,01\nHFPLTPILOT: Pilot Ähre\nB2359593030000S07015000WA0090000000\nB00\nB0000013030600S07015000WA0090000950";

    #[test]
    fn a_flight_runs_on_past_midnight() {
        let parsed = read(TRACK.as_bytes()).unwrap();
        let fixes: Vec<String> = parsed
            .data
            .fixes
            .iter()
            .map(|fix| format!("{} {} {:?}", fix.time, fix.position, fix.alt_m))
            .collect();
        assert_eq!(
            fixes,
            [
                "2019-12-31T23:59:59Z -30.50000, -70.25000 Some(900.0)",
                "2020-01-01T00:00:01Z -30.51000, -70.25000 Some(950.0)"
            ]
        );
        assert_eq!(parsed.warnings, ["line 5: fix skipped: it is damaged or cut short"]);
    }

    #[test]
    fn a_written_track_reads_back_and_a_name_cannot_add_records() {
        let flight = Flight {
            glider: "X\r\nB1200000000000N00000000EA0000000000".into(),
            ..read(TRACK.as_bytes()).unwrap().data
        };
        let mut file = Vec::new();
        write(&mut file, &flight, &[]).unwrap();
        let again = read(&file).unwrap().data;
        assert_eq!((again.fixes, again.pilot.as_str()), (flight.fixes, "Pilot Ahre"));
        assert!(String::from_utf8(file).unwrap().contains("Unsigned radio track"));
    }
}
