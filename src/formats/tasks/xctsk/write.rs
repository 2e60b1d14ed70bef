//! A task for the pilots' instruments.

use serde_json::{Value, json};

use super::QR_UNITS_PER_DEGREE;
use crate::formats::tasks::{polyline, sector};
use crate::model::task::{GoalShape, Role, Task, Timing, Turnpoint};
use crate::model::waypoint::Waypoint;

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

/// With its code, by which pilots know it.
fn name(waypoint: &Waypoint) -> String {
    Some(waypoint.label()).filter(|label| !label.is_empty()).unwrap_or_else(|| "?".to_owned())
}

fn whole(metres: f64) -> i64 {
    metres.round() as i64
}

/// The content of an `.xctsk` file.
pub fn write(task: &Task) -> String {
    let turnpoints =
        task.turnpoints.iter().enumerate().map(|(index, Turnpoint { waypoint, radius_m, role, .. })| {
            let role = match role {
                Role::Launch => "TAKEOFF",
                Role::Start => "SSS",
                Role::EndOfSpeed => "ESS",
                Role::Turn => "",
            };
            json!({"type": role, "radius": whole(*radius_m), "waypoint": {
            "name": name(waypoint),
            "description": waypoint.description,
            "lat": waypoint.position.lat,
            "lon": waypoint.position.lon,
            "altSmoothed": whole(waypoint.alt_m.unwrap_or(0.0)),
        }, "o": sector_options(task, index)})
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
    let turnpoints =
        task.turnpoints.iter().enumerate().map(|(index, Turnpoint { waypoint, radius_m, role, .. })| {
            let [lon, lat] =
                [waypoint.position.lon, waypoint.position.lat].map(|degrees| degrees * QR_UNITS_PER_DEGREE);
            let role = match role {
                Role::Start => Some(2),
                Role::EndOfSpeed => Some(3),
                Role::Launch | Role::Turn => None,
            };
            json!({
                "z": polyline::encode(&[lon, lat, waypoint.alt_m.unwrap_or(0.0), *radius_m].map(whole)),
                "n": name(waypoint),
                "t": role,
                "o": sector_options(task, index),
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

/// SeeYou's extension, which other instruments pass over.
fn sector_options(task: &Task, index: usize) -> Value {
    let Some((sector, fan)) = task.turnpoints[index].sector.zip(task.fan(index)) else { return Value::Null };
    let a12 = sector::a12_of(fan.axis_deg());
    if sector.is_line {
        return json!({"l": 1, "a12": a12});
    }
    let has_inner = sector.inner_radius_m > 0.0;
    json!({
        "a1": sector.half_angle_deg,
        "a12": a12,
        "r2": has_inner.then_some(whole(sector.inner_radius_m)),
        "a2": has_inner.then_some(sector.inner_half_angle_deg),
    })
}
