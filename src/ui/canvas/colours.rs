//! What the colours of marks and trails stand for.

use egui::Color32;

use crate::ui::kit::theme::{Palette, along};
use crate::ui::shown::{Rows, Shown};

/// The ends of the climb ramp, down and up.
pub const CLIMB_RANGE_MS: f32 = 3.0;
const STEP_M: f32 = 500.0;
const LEAST_SPAN_M: f32 = 1000.0;

/// The heights at the ends of the altitude ramp. They follow the day, so that a flatland task has
/// as many colours as an alpine one, but in steps and reluctantly, so that a colour keeps its meaning.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Heights {
    pub low_m: f32,
    pub high_m: f32,
}

impl Default for Heights {
    fn default() -> Self {
        Self { low_m: 500.0, high_m: 3500.0 }
    }
}

impl Heights {
    pub fn colour(self, alt_m: f32, palette: &Palette) -> Color32 {
        along(&palette.altitude_ramp, (alt_m - self.low_m) / (self.high_m - self.low_m))
    }

    pub fn follow(&mut self, rows: &Rows) {
        const SAMPLES: usize = 200;
        let sample = rows.all.iter().step_by(rows.all.len() / SAMPLES + 1);
        self.fit(sample.filter(|row| row.is_flying()).filter_map(|row| row.fix?.alt_m()).collect());
    }

    fn fit(&mut self, mut alts_m: Vec<f32>) {
        const ENOUGH: usize = 8;
        alts_m.sort_unstable_by(f32::total_cmp);
        // One airliner or one wrong fix must not set the scale.
        let outliers = alts_m.len() / 16;
        let (Some(lowest), Some(highest)) = (alts_m.get(outliers), alts_m.iter().nth_back(outliers)) else {
            return;
        };
        let low_m = (lowest / STEP_M).floor() * STEP_M;
        let high_m = ((highest / STEP_M).ceil() * STEP_M).max(low_m + LEAST_SPAN_M);
        if alts_m.len() >= ENOUGH && (self.high_m - self.low_m) - (high_m - low_m) > 2.0 * STEP_M {
            *self = Self { low_m, high_m };
        } else {
            *self = Self { low_m: self.low_m.min(low_m), high_m: self.high_m.max(high_m) };
        }
    }
}

pub fn climb_colour(climb_ms: f32, palette: &Palette) -> Color32 {
    along(&palette.climb_ramp, 0.5 + climb_ms / (2.0 * CLIMB_RANGE_MS))
}

/// Each of the day's vehicles has its own.
pub fn vehicle_colour(name: &str, shown: &Shown) -> Color32 {
    let index = shown.day.competition().vehicles().iter().position(|vehicle| vehicle.name == name);
    index.map_or(shown.palette.secondary, |index| shown.palette.vans[index % shown.palette.vans.len()])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_scale_fits_the_field_ignores_an_airliner_and_does_not_flutter() {
        let field =
            |low: f32| (0..40u8).map(|index| low + 20.0 * f32::from(index)).chain([11_000.0]).collect();
        let mut heights = Heights::default();
        heights.fit(field(100.0));
        assert_eq!(heights, Heights { low_m: 0.0, high_m: 1000.0 });
        for low in [400.0, 100.0, 400.0] {
            heights.fit(field(low));
            assert_eq!(heights, Heights { low_m: 0.0, high_m: 1500.0 });
        }
    }
}
