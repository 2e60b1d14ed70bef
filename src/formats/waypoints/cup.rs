//! SeeYou CUP: waypoints, and the tasks that follow them.

use std::collections::BTreeMap;

use super::{METRES_PER_FOOT, Parsed, Waypoint, at_line, collect, length, number, position, waypoint};
use crate::formats::table;
use crate::model::task::{DEFAULT_RADIUS_M, GoalShape, Role, Task, Turnpoint};

#[derive(Debug, Clone, Copy)]
struct Columns {
    name: Option<usize>,
    code: Option<usize>,
    lat: usize,
    lon: usize,
    elevation: Option<usize>,
    description: Option<usize>,
}

const STANDARD: Columns =
    Columns { name: Some(0), code: Some(1), lat: 3, lon: 4, elevation: Some(5), description: None };

type Line = (usize, Vec<String>);

impl Columns {
    fn from_header(cells: &[String]) -> Option<Self> {
        let find = |names: &[&str]| {
            cells.iter().position(|cell| names.iter().any(|name| cell.trim().eq_ignore_ascii_case(name)))
        };
        Some(Self {
            lat: find(&["lat", "latitude"])?,
            lon: find(&["lon", "longitude", "long", "lng"])?,
            name: find(&["name", "title"]),
            code: find(&["code"]),
            elevation: find(&["elev", "elevation", "alt", "altitude"]),
            description: find(&["desc", "description"]),
        })
    }

    fn read(self, cells: &[String]) -> Result<Waypoint, String> {
        let cell = |column: Option<usize>| {
            column.and_then(|column| cells.get(column)).map_or("", |cell| cell.trim())
        };
        let place =
            position(angle(cell(Some(self.lat)), ['N', 'S']), angle(cell(Some(self.lon)), ['E', 'W']))?;
        let name = if cell(self.name).is_empty() { cell(self.code) } else { cell(self.name) };
        let alt_m = match cell(self.elevation) {
            "" => None,
            height => Some(length_m(height).ok_or_else(|| format!("its height {height:?} is unreadable"))?),
        };
        Ok(waypoint(name, cell(self.description), place, alt_m))
    }
}

/// `4615.500N`: degrees and minutes run together.
fn angle(text: &str, [positive, negative]: [char; 2]) -> Option<f64> {
    let text = text.trim().to_ascii_uppercase();
    let (digits, sign) = text
        .strip_suffix(positive)
        .map(|digits| (digits, 1.0))
        .or_else(|| Some((text.strip_suffix(negative)?, -1.0)))?;
    let packed = number(digits)
        .filter(|packed| *packed >= 0.0 && digits.find(['.', ',']).unwrap_or(digits.len()) >= 4)?;
    (packed % 100.0 <= 60.0).then(|| sign * ((packed / 100.0).trunc() + packed % 100.0 / 60.0))
}

fn length_m(text: &str) -> Option<f64> {
    let text = text.to_lowercase();
    let (value, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
    let unit_m = match unit.trim() {
        "" | "m" => 1.0,
        "ft" | "f" => METRES_PER_FOOT,
        "km" => 1000.0,
        "nm" => 1852.0,
        "ml" | "mi" => 1609.344,
        _ => return None,
    };
    Some(if unit_m > 1.0 { number(value) } else { length(value) }? * unit_m)
}

fn lines(text: &str) -> impl Iterator<Item = Line> {
    let separator = table::separator(text);
    let cells = (1..).zip(text.lines()).map(move |(at, line)| (at, table::split(line, separator)));
    cells.filter(|(_, cells)| {
        cells.iter().any(|cell| !cell.is_empty())
            && !cells[0].starts_with(['*', '#'])
            && !cells[0].starts_with("sep=")
    })
}

fn is_task_divider(cells: &[String]) -> bool {
    cells.iter().any(|cell| cell.starts_with("--") && cell.to_lowercase().contains("related tasks"))
}

pub fn is_cup(text: &str) -> bool {
    let holds_position = |cells: &[String]| {
        [['N', 'S'], ['E', 'W']].iter().all(|sides| cells.iter().any(|cell| angle(cell, *sides).is_some()))
    };
    let is_header =
        |cells: &[String]| Columns::from_header(cells).is_some_and(|columns| columns.code.is_some());
    lines(text).take(30).any(|(_, cells)| holds_position(&cells) || is_header(&cells))
}

pub fn has_tasks(text: &str) -> bool {
    lines(text).skip_while(|(_, cells)| !is_task_divider(cells)).nth(1).is_some()
}

pub(super) fn waypoints(text: &str) -> Parsed<Vec<Waypoint>> {
    let header = lines(text).take(30).find_map(|(at, cells)| Some((at, Columns::from_header(&cells)?)));
    let (header_line, mut columns) = header.unwrap_or((0, STANDARD));
    let records = lines(text).take_while(|(_, cells)| !is_task_divider(cells)).filter_map(|(at, cells)| {
        if let Some(repeated) = Columns::from_header(&cells) {
            columns = repeated;
            return None;
        }
        let record = columns.read(&cells);
        (at > header_line || record.is_ok()).then_some((at, record))
    });
    collect(records)
}

/// The tasks of a file. One that cannot be put together is a warning.
pub fn tasks(text: &str) -> Parsed<Vec<Task>> {
    let known: BTreeMap<String, Waypoint> =
        waypoints(text).data.into_iter().rev().map(|place| (place.name.to_lowercase(), place)).collect();
    let section: Vec<Line> = lines(text).skip_while(|(_, cells)| !is_task_divider(cells)).skip(1).collect();
    let is_detail = |cells: &[String]| {
        ["options", "obszone=", "point=", "starts="]
            .iter()
            .any(|key| cells[0].to_lowercase().starts_with(key))
    };
    let mut parsed = Parsed { data: Vec::new(), warnings: Vec::new() };
    for block in section.chunk_by(|_, (_, next)| is_detail(next)) {
        let Some(((line, cells), details)) = block.split_first() else { continue };
        match task(cells, details, &known) {
            Ok(task) => parsed.data.push(task),
            Err(cause) => parsed.warnings.push(at_line(*line, format!("task skipped: {cause}"))),
        }
        if let Some((line, opening)) =
            details.iter().find_map(|(line, cells)| Some((*line, setting(cells, "NoStart")?)))
        {
            parsed.warnings.push(at_line(line, format!("the start time {opening} has no time zone and was left out: set the gate in the task editor")));
        }
    }
    parsed
}

fn setting<'a>(cells: &'a [String], key: &str) -> Option<&'a str> {
    cells.iter().find_map(|cell| {
        cell.split_once('=')
            .filter(|(name, _)| name.trim().eq_ignore_ascii_case(key))
            .map(|(_, value)| value.trim())
    })
}

/// A comma inside the number, as in `R1=1,5km`, has cut it into two cells.
fn radius_m(zone: &[String]) -> Result<f64, String> {
    let Some(at) = zone.iter().position(|cell| setting(std::slice::from_ref(cell), "R1").is_some()) else {
        return Ok(DEFAULT_RADIUS_M);
    };
    let rest = zone.get(at + 1).filter(|next| next.starts_with(|c: char| c.is_ascii_digit()));
    let text = setting(zone, "R1").into_iter().chain(rest.map(String::as_str)).collect::<Vec<_>>().join(",");
    length_m(&text).ok_or_else(|| format!("the radius {text:?} is unreadable"))
}

fn task(cells: &[String], details: &[Line], known: &BTreeMap<String, Waypoint>) -> Result<Task, String> {
    let indexed = |key: &'static str| {
        details
            .iter()
            .filter_map(move |(_, cells)| Some((setting(cells, key)?.parse::<usize>().ok()?, cells)))
    };
    let zones: BTreeMap<usize, &Vec<String>> = indexed("ObsZone").collect();
    let mut points: Vec<Option<Waypoint>> = Vec::new();
    let names = &cells[1..cells.iter().rposition(|cell| !cell.is_empty()).unwrap_or(0) + 1];
    for (index, name) in names.iter().enumerate() {
        let inline = indexed("Point")
            .find(|(at, _)| *at == index)
            .and_then(|(_, cells)| STANDARD.read(&cells[1..]).ok());
        let place = inline.or_else(|| known.get(&table::Cell::typed(name).text.to_lowercase()).cloned());
        if place.is_none() && !matches!(name.as_str(), "" | "???") {
            return Err(format!("{name:?} is not among the file's waypoints"));
        }
        points.push(place);
    }
    // SeeYou lists the take-off and the landing around the course; other planners do not.
    let zone_count = zones.keys().last().map_or(0, |last| last.saturating_add(1));
    let is_framed = points.len() >= 4 && zone_count <= points.len() - 2;
    let launch = if is_framed {
        points.pop();
        points.remove(0)
    } else {
        None
    };
    let zone_setting = |index: usize, key| setting(zones.get(&index)?, key);
    let turnpoint = |(index, waypoint)| {
        let radius_m = radius_m(zones.get(&index).map_or(&[], |zone| zone))?;
        Ok(Turnpoint { waypoint, radius_m, role: if index == 0 { Role::Start } else { Role::Turn } })
    };
    let mut turnpoints =
        points.into_iter().flatten().enumerate().map(turnpoint).collect::<Result<Vec<_>, String>>()?;
    let is_line = zone_setting(turnpoints.len().saturating_sub(1), "Line") == Some("1");
    if let Some(waypoint) =
        launch.filter(|launch| turnpoints.first().is_some_and(|start| start.waypoint != *launch))
    {
        turnpoints.insert(0, Turnpoint { waypoint, radius_m: DEFAULT_RADIUS_M, role: Role::Launch });
    }
    let goal = if is_line { GoalShape::Line } else { GoalShape::Cylinder };
    let task = Task { name: cells[0].clone(), turnpoints, goal, ..Task::default() };
    task.fault().map_or(Ok(task), Err)
}
