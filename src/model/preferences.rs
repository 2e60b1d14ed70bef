//! Choices of the user that several modules read.

use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Default, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Theme {
    #[default]
    Light,
    Dark,
    Sunlight,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Default, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Units {
    #[default]
    Metric,
    Imperial,
}

pub const METRES_PER_FOOT: f64 = 0.3048;
const METRES_PER_MILE: f64 = 1609.344;

impl Units {
    /// A height as a bare number, and its unit.
    pub fn height_value(self, metres: f64) -> (f64, &'static str) {
        match self {
            Self::Metric => (metres, "m"),
            Self::Imperial => (metres / METRES_PER_FOOT, "ft"),
        }
    }

    pub fn climb_value(self, ms: f64) -> (f64, &'static str) {
        match self {
            Self::Metric => (ms, "m/s"),
            Self::Imperial => (ms * 60.0 / METRES_PER_FOOT, "ft/min"),
        }
    }

    pub fn speed_value(self, kmh: f64) -> (f64, &'static str) {
        match self {
            Self::Metric => (kmh, "km/h"),
            Self::Imperial => (kmh * 1000.0 / METRES_PER_MILE, "mph"),
        }
    }

    /// The long unit of distance: its length in metres, and its name.
    pub fn long_unit(self) -> (f64, &'static str) {
        match self {
            Self::Metric => (1000.0, "km"),
            Self::Imperial => (METRES_PER_MILE, "mi"),
        }
    }

    pub fn height(self, metres: f64) -> String {
        let (value, unit) = self.height_value(metres);
        format!("{} {unit}", value.round() as i64)
    }

    /// For an estimate, whose last digits would mean nothing.
    pub fn rough_height(self, metres: f64) -> String {
        let (value, unit) = self.height_value(metres);
        let step = if value.abs() < 1000.0 || value == metres { 10 } else { 50 };
        format!("{} {unit}", (value / step as f64).round() as i64 * step)
    }

    /// With its sign and no unit, for tight places.
    pub fn climb_number(self, ms: f64) -> String {
        let value = self.climb_value(ms).0;
        match self {
            Self::Metric => format!("{:+.1}", (value * 10.0).round() / 10.0 + 0.0),
            Self::Imperial => format!("{:+}", (value / 10.0).round() as i64 * 10),
        }
    }

    pub fn climb(self, ms: f64) -> String {
        format!("{} {}", self.climb_number(ms), self.climb_value(ms).1)
    }

    pub fn speed(self, kmh: f64) -> String {
        let (value, unit) = self.speed_value(kmh);
        format!("{value:.0} {unit}")
    }

    pub fn distance(self, metres: f64) -> String {
        let (unit_m, unit) = self.long_unit();
        match metres / unit_m {
            _ if metres.abs() < 995.0 => {
                let (value, unit) = self.height_value(metres);
                format!("{} {unit}", (value / 10.0).round() as i64 * 10)
            }
            long if long.abs() < 100.0 => format!("{long:.1} {unit}"),
            long => format!("{long:.0} {unit}"),
        }
    }

    pub fn temperature(self, celsius: f64) -> String {
        match self {
            Self::Metric => format!("{celsius:.1} °C"),
            Self::Imperial => format!("{:.0} °F", celsius * 1.8 + 32.0),
        }
    }
}

/// An age or a wait in its largest units: `12 s`, `4 min`, `2 h 05`, `3 days`.
pub fn span_words(span: std::time::Duration) -> String {
    match span.as_secs() {
        seconds @ ..60 => format!("{seconds} s"),
        seconds @ ..3600 => format!("{} min", seconds / 60),
        seconds @ ..172_800 => format!("{} h {:02}", seconds / 3600, seconds / 60 % 60),
        seconds => format!("{} days", seconds / 86_400),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn values_come_in_the_users_units() {
        let show = |u: Units| {
            [
                u.height(1000.0),
                u.climb(-0.04),
                u.climb(2.0),
                u.speed(40.0),
                u.distance(444.0),
                u.distance(5000.0),
            ]
            .join(" | ")
        };
        assert_eq!(show(Units::Metric), "1000 m | +0.0 m/s | +2.0 m/s | 40 km/h | 440 m | 5.0 km");
        assert_eq!(show(Units::Imperial), "3281 ft | -10 ft/min | +390 ft/min | 25 mph | 1460 ft | 3.1 mi");
    }
}
