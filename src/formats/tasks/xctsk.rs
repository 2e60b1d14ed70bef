//! XCTrack tasks: the `.xctsk` file (version 1) and the text of its QR code (version 2).

use std::io::Read;

use base64::Engine;
use serde_json::{Value, json};

use super::polyline;
use crate::formats::text::{FormatError, Parsed, number};
use crate::formats::waypoints::{length, position, waypoint};
use crate::model::task::{DEFAULT_RADIUS_M, GoalShape, Role, Task, TimeOfDay, Timing, Turnpoint};
use crate::model::waypoint::Waypoint;

const MAX_UNPACKED_BYTES: u64 = 4 << 20;
const QR_UNITS_PER_DEGREE: f64 = 1e5;

/// What follows `prefix` near the top of the text, in any letter case.
fn after_prefix<'a>(text: &'a str, prefix: &str) -> Option<&'a str> {
    let at = text
        .as_bytes()
        .windows(prefix.len())
        .take(500)
        .position(|window| window.eq_ignore_ascii_case(prefix.as_bytes()))?;
    text.get(at + prefix.len()..).filter(|_| !text[..at].contains('{'))
}

pub fn is_xctsk(text: &str) -> bool {
    let has_key =
        || ["\"turnpoints\"", "\"taskType\"", "\"t\"", "\"earthModel\""].iter().any(|key| text.contains(key));
    ["XCTSK:", "XCTSKZ:"].iter().any(|prefix| after_prefix(text, prefix).is_some())
        || (text.trim_start().starts_with('{') && has_key())
}

fn document(text: &str) -> Result<Value, FormatError> {
    let json = match (after_prefix(text, "XCTSKZ:"), after_prefix(text, "XCTSK:")) {
        (Some(packed), _) => unpack(packed).ok_or_else(|| {
            FormatError::new("the XCTSKZ: text is damaged or cut short: copy all of it again")
        })?,
        // Mail and chat programs break long lines anywhere.
        (None, Some(pasted)) => pasted.replace(['\r', '\n'], ""),
        (None, None) => text.to_owned(),
    };
    if json.len() as u64 >= MAX_UNPACKED_BYTES {
        return Err(FormatError::new(format!(
            "the task is larger than the limit of {} MB",
            MAX_UNPACKED_BYTES >> 20
        )));
    }
    let json = if json.contains('"') { json } else { json.replace(['“', '”'], "\"") };
    match serde_json::Deserializer::from_str(&json.replace('\u{A0}', " ")).into_iter().next() {
        Some(Ok(document)) => Ok(document),
        Some(Err(error)) if !error.is_eof() => Err(FormatError::new(format!("the task is damaged: {error}"))),
        _ => Err(FormatError::new("the task is cut short: copy or download it again")),
    }
}

fn unpack(text: &str) -> Option<String> {
    let letters: String = text.chars().filter(|c| !c.is_whitespace() && *c != '=').collect();
    let packed = base64::engine::general_purpose::STANDARD_NO_PAD.decode(letters).ok()?;
    let mut json = String::new();
    flate2::read::ZlibDecoder::new(&packed[..]).take(MAX_UNPACKED_BYTES).read_to_string(&mut json).ok()?;
    Some(json)
}

fn is_route(document: &Value) -> bool {
    document["T"] == "W" || document["taskType"] == "WPTLIST" || document["taskType"] == "W"
}

/// The points of a waypoint list that is dressed as a task; `None` for a real task.
pub fn route(text: &str) -> Result<Option<Vec<Waypoint>>, FormatError> {
    if !is_xctsk(text) {
        return Ok(None);
    }
    let document = document(text)?;
    let places = || Ok(points(&document)?.into_iter().map(|point| point.waypoint).collect());
    is_route(&document).then(places).transpose()
}

struct Point {
    waypoint: Waypoint,
    radius_m: Option<f64>,
    role: Role,
}

fn points(document: &Value) -> Result<Vec<Point>, FormatError> {
    let list = ["turnpoints", "t", "points"].iter().find_map(|key| document[key].as_array());
    let list = list.ok_or_else(|| FormatError::new("the task has no list of turnpoints"))?;
    let read = |(index, entry): (usize, &Value)| {
        let point = if entry["z"].is_string() { packed_point(entry) } else { plain_point(entry) };
        point.map_err(|cause| FormatError::new(format!("turnpoint {}: {cause}", index + 1)))
    };
    list.iter().enumerate().map(read).collect()
}

fn value(field: &Value) -> Option<f64> {
    field.as_f64().or_else(|| number(field.as_str()?))
}

fn words(field: &Value) -> String {
    match field {
        Value::String(text) => text.clone(),
        Value::Number(number) => number.to_string(),
        _ => String::new(),
    }
}

/// Whether a field has the meaning that version 1 spells `word` and version 2 numbers `code`.
fn means(field: &Value, word: &str, code: f64) -> bool {
    words(field).trim().eq_ignore_ascii_case(word) || value(field) == Some(code)
}

fn role(field: &Value) -> Role {
    let roles = [("TAKEOFF", 1.0, Role::Launch), ("SSS", 2.0, Role::Start), ("ESS", 3.0, Role::EndOfSpeed)];
    roles
        .into_iter()
        .find(|(word, code, _)| means(field, word, *code))
        .map_or(Role::Turn, |(_, _, role)| role)
}

fn plain_point(entry: &Value) -> Result<Point, String> {
    let place = entry.get("waypoint").unwrap_or(entry);
    let position = position(value(&place["lat"]), value(&place["lon"]))?;
    let waypoint = waypoint(
        &words(&place["name"]),
        &words(&place["description"]),
        position,
        value(&place["altSmoothed"]),
    );
    let radius_m = entry["radius"].as_f64().or_else(|| length(entry["radius"].as_str()?));
    Ok(Point { waypoint, radius_m, role: role(&entry["type"]) })
}

fn packed_point(entry: &Value) -> Result<Point, String> {
    let values = polyline::decode(&words(&entry["z"])).ok_or("its position is damaged")?;
    let field = |index: usize| values.get(index).map(|value| *value as f64);
    let degrees = |index| field(index).map(|units| units / QR_UNITS_PER_DEGREE);
    let waypoint =
        waypoint(&words(&entry["n"]), &words(&entry["d"]), position(degrees(1), degrees(0))?, field(2));
    Ok(Point { waypoint, radius_m: field(3), role: role(&entry["t"]) })
}

/// The field that either version's key names.
fn either<'a>(object: &'a Value, long: &str, short: &str) -> &'a Value {
    object.get(long).unwrap_or(&object[short])
}

fn time(field: &Value) -> Result<Option<TimeOfDay>, FormatError> {
    Some(words(field))
        .filter(|text| !text.is_empty())
        .map(|text| text.parse().map_err(FormatError::new))
        .transpose()
}

pub fn read(text: &str) -> Result<Parsed<Task>, FormatError> {
    let document = document(text)?;
    let points = points(&document)?;
    let mut warnings = Vec::new();
    let without_radius = points.iter().filter(|point| point.radius_m.is_none()).count();
    if without_radius > 0 {
        warnings.push(format!(
            "{without_radius} of the points have no radius and were given {DEFAULT_RADIUS_M} m"
        ));
    }
    let mut turnpoints: Vec<Turnpoint> = points
        .into_iter()
        .map(|Point { waypoint, radius_m, role }| Turnpoint {
            waypoint,
            radius_m: radius_m.unwrap_or(DEFAULT_RADIUS_M),
            role,
        })
        .collect();
    // The QR text does not mark the launch.
    if let Some(first) = turnpoints.first_mut().filter(|first| first.role == Role::Turn) {
        first.role = Role::Launch;
    }
    let (start, goal) = (either(&document, "sss", "s"), either(&document, "goal", "g"));
    let gates = either(start, "timeGates", "g");
    let gates = gates.as_array().map_or(std::slice::from_ref(gates), Vec::as_slice);
    let task = Task {
        name: String::new(),
        turnpoints,
        goal: if means(either(goal, "type", "t"), "LINE", 1.0) {
            GoalShape::Line
        } else {
            GoalShape::Cylinder
        },
        timing: if means(either(start, "type", "t"), "ELAPSED-TIME", 2.0) {
            Timing::Elapsed
        } else {
            Timing::Race
        },
        start_by_entering: means(either(start, "direction", "d"), "ENTER", 1.0),
        gates: gates.iter().filter_map(|gate| time(gate).transpose()).collect::<Result<_, _>>()?,
        deadline: time(either(goal, "deadline", "d"))?,
        launch_opens: time(document["takeoff"].get("timeOpen").unwrap_or(&document["to"]))?,
        launch_closes: time(document["takeoff"].get("timeClose").unwrap_or(&document["tc"]))?,
        fai_sphere: means(either(&document, "earthModel", "e"), "FAI_SPHERE", 1.0),
    };
    if task.fai_sphere {
        warnings.push(String::from(
            "the task asks for the FAI sphere; distances here are on WGS84 and differ by up to 0.5 %",
        ));
    }
    task.fault().map_or(Ok(Parsed { data: task, warnings }), |fault| Err(FormatError::new(fault)))
}

/// Instruments reject nulls, and a QR code has no room for them.
fn without_blanks(value: Value) -> Value {
    let is_blank = |value: &Value| {
        value.is_null() || value == "" || value.as_object().is_some_and(serde_json::Map::is_empty)
    };
    match value {
        Value::Object(fields) => fields
            .into_iter()
            .map(|(key, value)| (key, without_blanks(value)))
            .filter(|(_, value)| !is_blank(value))
            .collect(),
        Value::Array(items) => items.into_iter().map(without_blanks).collect(),
        other => other,
    }
}

fn whole(metres: f64) -> i64 {
    metres.round() as i64
}

/// The content of an `.xctsk` file.
pub fn write(task: &Task) -> String {
    let turnpoints = task.turnpoints.iter().map(|Turnpoint { waypoint, radius_m, role }| {
        let role = match role {
            Role::Launch => "TAKEOFF",
            Role::Start => "SSS",
            Role::EndOfSpeed => "ESS",
            Role::Turn => "",
        };
        json!({"type": role, "radius": whole(*radius_m), "waypoint": {
            "name": if waypoint.name.is_empty() { "?" } else { &waypoint.name },
            "description": waypoint.description,
            "lat": waypoint.position.lat,
            "lon": waypoint.position.lon,
            "altSmoothed": whole(waypoint.alt_m.unwrap_or(0.0)),
        }})
    });
    let document = json!({
        "taskType": "CLASSIC",
        "version": 1,
        "earthModel": if task.fai_sphere { "FAI_SPHERE" } else { "WGS84" },
        "turnpoints": turnpoints.collect::<Value>(),
        "takeoff": {"timeOpen": task.launch_opens, "timeClose": task.launch_closes},
        "sss": {
            "type": if task.timing == Timing::Race { "RACE" } else { "ELAPSED-TIME" },
            "direction": if task.start_by_entering { "ENTER" } else { "EXIT" },
            "timeGates": task.gates,
        },
        "goal": {"type": if task.goal == GoalShape::Line { "LINE" } else { "CYLINDER" }, "deadline": task.deadline},
    });
    format!("{:#}\n", without_blanks(document))
}

/// The text that a task's QR code holds.
pub fn write_qr_text(task: &Task) -> String {
    let turnpoints = task.turnpoints.iter().map(|Turnpoint { waypoint, radius_m, role }| {
        let [lon, lat] =
            [waypoint.position.lon, waypoint.position.lat].map(|degrees| degrees * QR_UNITS_PER_DEGREE);
        let role = match role {
            Role::Start => Some(2),
            Role::EndOfSpeed => Some(3),
            Role::Launch | Role::Turn => None,
        };
        json!({
            "z": polyline::encode(&[lon, lat, waypoint.alt_m.unwrap_or(0.0), *radius_m].map(whole)),
            "n": if waypoint.name.is_empty() { "?" } else { &waypoint.name },
            "t": role,
        })
    });
    let one_or_two = |first: bool| if first { 1 } else { 2 };
    let document = json!({
        "taskType": "CLASSIC",
        "version": 2,
        "t": turnpoints.collect::<Value>(),
        "s": {"g": task.gates, "d": one_or_two(task.start_by_entering), "t": one_or_two(task.timing == Timing::Race)},
        "g": {"d": task.deadline, "t": one_or_two(task.goal == GoalShape::Line)},
        "to": task.launch_opens,
        "tc": task.launch_closes,
        "e": task.fai_sphere.then_some(1),
    });
    format!("XCTSK:{}", without_blanks(document))
}
