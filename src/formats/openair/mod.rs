//! OpenAir airspace. A zone with a faulty outline is skipped with a warning, and the rest loads.

mod draft;
mod values;

use draft::Draft;

use super::text::{self, FormatError, Parsed};
use crate::model::zone::Zone;

/// With arcs drawn out. All of France has about 70,000.
const MAX_POINTS: usize = 4_000_000;
const MAX_ZONES: usize = 100_000;
const MAX_LINE_BYTES: usize = 4096;
const MAX_WARNINGS: usize = 1000;

pub fn read(bytes: &[u8]) -> Result<Parsed<Vec<Zone>>, FormatError> {
    parse(&text::decode(bytes))
}

pub fn parse(text: &str) -> Result<Parsed<Vec<Zone>>, FormatError> {
    let mut reader = Reader::default();
    for (line, content) in (1..).zip(text.lines()) {
        reader.read_line(line, content);
        if reader.points + reader.draft.as_ref().map_or(0, Draft::points) > MAX_POINTS
            || reader.zones.len() > MAX_ZONES
        {
            let message = format!(
                "there are more than {MAX_ZONES} zones or {MAX_POINTS} points; use a file of a smaller region"
            );
            return Err(FormatError::at(line, message));
        }
    }
    reader.finish_zone();
    let warnings = reader.warnings.finish();
    match (reader.zones.is_empty(), warnings.first()) {
        _ if text.trim_start().starts_with('<') && reader.zones.is_empty() => Err(FormatError::new(
            "this is a saved web page or XML, not OpenAir; download the .txt file itself",
        )),
        (true, Some(first)) => Err(FormatError::new(format!("no zone can be read; {first}"))),
        (true, None) => Err(FormatError::new("this is not OpenAir airspace: no line starts with AC")),
        (false, _) => Ok(Parsed { data: reader.zones, warnings }),
    }
}

#[derive(Default)]
struct Warnings {
    listed: Vec<String>,
    further: usize,
}

impl Warnings {
    fn add(&mut self, line: usize, message: impl std::fmt::Display) {
        if self.listed.len() < MAX_WARNINGS {
            self.listed.push(format!("line {line}: {message}"));
        } else {
            self.further += 1;
        }
    }

    fn finish(mut self) -> Vec<String> {
        self.listed.extend((self.further > 0).then(|| format!("and {} more warnings", self.further)));
        self.listed
    }
}

#[derive(Default)]
struct Reader {
    zones: Vec<Zone>,
    points: usize,
    draft: Option<Draft>,
    warnings: Warnings,
}

impl Reader {
    fn read_line(&mut self, line: usize, content: &str) {
        // Files joined together have a byte-order mark in the middle; one saved from a spreadsheet has quotes.
        let content = content.trim_matches(|c: char| c.is_whitespace() || matches!(c, '\u{FEFF}' | '\u{1A}'));
        let content = content.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(content);
        let content =
            content[..content.floor_char_boundary(MAX_LINE_BYTES)].split('*').next().unwrap_or_default();
        let (command, value) =
            content.split_at(content.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(content.len()));
        let (command, value) = (command.to_ascii_uppercase(), value.trim());
        // A second name after an outline: the AC line between two zones is missing.
        let lacks_class = command == "AN" && self.draft.as_ref().is_none_or(Draft::is_named_and_drawn);
        if command == "AC" && self.draft.as_ref().is_none_or(|draft| !draft.awaits_class()) || lacks_class {
            self.finish_zone();
            self.draft = Some(Draft::new(line));
        }
        if let Some(draft) = &mut self.draft {
            draft.read(line, &command, value, &mut self.warnings);
        }
    }

    fn finish_zone(&mut self) {
        if let Some(zone) = self.draft.take().and_then(|draft| draft.finish(&mut self.warnings)) {
            self.points += zone.outlines.iter().map(|outline| outline.ring.points().len()).sum::<usize>();
            self.zones.push(zone);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geo::LatLon;
    use crate::model::Time;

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
        for fault in ["DP 45:70:00 N 006:00:00 E", "DC -1", "DC 1e9", "DA 1,x,2", "PD 45:10:00 N 006:00:00 E"]
        {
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
}
