//! Whether a frame says what its JSON asked for. The codec clamps, as an instrument must, but a
//! person who asks for 9000 m must not be given 8188.

use serde_json::Value;

use super::frame_json::Object;
use crate::fanet::kind;

/// How far rounding may move the value of a key: half its coarsest step.
fn allowance(frame_kind: u8, key: &str, asked: f64) -> Option<f64> {
    Some(match key {
        "lat" | "lon" | "points" => 1e-4,
        "alt_m" if frame_kind != kind::REMOTE_CONFIG => 2.0,
        "alt_m" | "alts_m" | "bottom_m" | "top_m" => 12.5,
        "radii_m" => {
            if asked < 6400.0 {
                25.0
            } else {
                200.0
            }
        }
        "wind_kmh" | "gust_kmh" if frame_kind == kind::SERVICE => 0.5,
        "speed_kmh" | "wind_kmh" | "gust_kmh" => 1.25,
        "climb_ms" | "temp_c" => 0.25,
        "turn_dps" | "uptime_min" | "rssi_dbm" => 0.5,
        "qne_offset_m" => 2.0,
        "heading_deg" | "wind_deg" => 360.0 / 512.0,
        "humidity_pct" => 0.2,
        "pressure_hpa" => 0.05,
        "battery_pct" => 100.0 / 30.0,
        "confidence_pct" => 100.0 / 14.0,
        "ttl_min" => {
            if asked <= 80.0 {
                5.0
            } else {
                30.0
            }
        }
        _ => return None,
    })
}

fn is_near(frame_kind: u8, key: &str, asked: &Value, carried: &Value) -> bool {
    /// For the digits that `decode` rounds away.
    const PRINTED: f64 = 0.01;
    match (asked, carried) {
        (Value::Array(asked), Value::Array(carried)) if key == "wanted" => {
            asked.iter().all(|part| carried.contains(part))
        }
        (Value::Array(asked), Value::Array(carried)) => {
            asked.len() == carried.len()
                && asked.iter().zip(carried).all(|(a, b)| is_near(frame_kind, key, a, b))
        }
        (Value::Number(_), _) => asked.as_f64().zip(carried.as_f64()).is_some_and(|(asked, carried)| {
            let mut error = (asked - carried).abs();
            if key.ends_with("_deg") || key == "points" {
                error = (error % 360.0).min(360.0 - error % 360.0);
            }
            error <= allowance(frame_kind, key, asked).unwrap_or(0.0) * (1.0 + PRINTED)
        }),
        // Hex digits and addresses have several spellings.
        (Value::String(_), Value::String(_)) => true,
        _ => asked == carried,
    }
}

/// Fails on a value that the frame would change. Gives the keys that mean nothing in it.
pub(super) fn check<'a>(
    frame_kind: u8,
    asked: impl Iterator<Item = (&'a String, &'a Value)>,
    carried: &Object,
) -> Result<Vec<String>, String> {
    let mut unused = Vec::new();
    // `decode` adds these words itself.
    let is_remark = |key: &str| key.ends_with("_name") || key == "uncertain";
    for (key, value) in asked.filter(|(key, value)| !value.is_null() && !is_remark(key)) {
        match carried.get(key) {
            Some(nearest) if is_near(frame_kind, key, value, nearest) => {}
            Some(nearest) => {
                return Err(format!("a frame cannot carry {key:?} of {value}: it would say {nearest}"));
            }
            None if allowance(frame_kind, key, 0.0).is_some() || key == "text" => {
                return Err(format!("this kind of frame cannot carry {key:?}"));
            }
            None if *value == false => {}
            None => unused.push(format!("{key:?} means nothing in this kind of frame, and was left out")),
        }
    }
    Ok(unused)
}
