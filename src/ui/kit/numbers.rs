//! Fields for numbers, in the user's units.

use std::ops::RangeInclusive;

use egui::{DragValue, Response, Ui};

use super::widgets::Named;

/// Takes and gives metres. The last argument is one metre in the user's unit, with that unit's name.
pub fn length(
    ui: &mut Ui,
    name: &str,
    metres: f64,
    range_m: RangeInclusive<f64>,
    (per_metre, unit): (f64, &str),
) -> f64 {
    let mut value = metres * per_metre;
    let field = DragValue::new(&mut value)
        .range(range_m.start() * per_metre..=range_m.end() * per_metre)
        .speed(10.0 * per_metre);
    ui.add(field.fixed_decimals(0).update_while_editing(false).suffix(format!(" {unit}"))).named(name);
    value / per_metre
}

/// A number while it is being typed or dragged, so that only the end result goes into the day.
#[derive(Default)]
pub struct Unsettled(Option<f64>);

impl Unsettled {
    pub fn or(&self, settled: f64) -> f64 {
        self.0.unwrap_or(settled)
    }

    /// True once, when the user has finished with `field`.
    pub fn settles(&mut self, field: &Response, value: f64) -> bool {
        let was_editing = self.0.is_some();
        self.0 = (field.dragged() || field.has_focus()).then_some(value);
        self.0.is_none() && (was_editing || field.changed())
    }
}
