//! Altitude and climb over time.

use egui::Ui;
use egui_plot::{GridMark, HLine, Line, Plot};

use crate::field::{Device, Fix};
use crate::model::Time;
use crate::ui::Shared;
use crate::ui::widgets::Named;

const MAX_POINTS: usize = 400;

pub fn show(ui: &mut Ui, device: &Device, app: &Shared) {
    let (count, units) = (device.fixes.count_until(app.at), app.settings.units);
    let stride = count / MAX_POINTS + 1;
    let indexes = (0..count).step_by(stride).chain(count.checked_sub(1));
    let fixes: Vec<&Fix> =
        indexes.filter_map(|index| device.fixes.get(index)).filter(|fix| fix.is_airborne()).collect();
    if fixes.len() < 3 {
        return;
    }
    // A line is not drawn across time in which nothing was heard.
    let stretches = || fixes.chunk_by(|a, b| b.time.since(a.time) <= a.stale_after() * 2 * stride as u32);
    let minutes = |time: Time| time.0 as f64 / 60_000.0;
    let altitude = |fix: &Fix| units.height_value(fix.alt_m().unwrap_or(0.0).into()).0;
    let climb = |fix: &Fix| units.climb_value(fix.climb_ms().into()).0;
    let charts = [
        ("Altitude", units.height_value(0.0).1, &altitude as &dyn Fn(&Fix) -> f64, app.palette.selection),
        ("Climb", units.climb_value(0.0).1, &climb, app.palette.safe),
    ];
    for (name, unit, value, colour) in charts {
        let is_climb = name == "Climb";
        ui.label(egui::RichText::new(format!("{name} in {unit}")).small().color(app.palette.secondary));
        let plot = Plot::new((name, device.id))
            .height(if is_climb { 84.0 } else { 96.0 })
            .allow_drag(false)
            .allow_zoom(false)
            .allow_scroll(false)
            .allow_boxed_zoom(false)
            .allow_axis_zoom_drag(false)
            .grid_color(app.palette.border)
            .show_x(false)
            .show_y(false)
            .show_axes([is_climb, true])
            .y_axis_min_width(38.0)
            .x_grid_spacer(|input| {
                even_marks(input.bounds, &[1.0, 2.0, 5.0, 10.0, 15.0, 30.0, 60.0, 120.0, 240.0])
            })
            .y_grid_spacer(|input| {
                even_marks(
                    input.bounds,
                    &[1.0, 2.0, 5.0, 10.0, 20.0, 50.0, 100.0, 200.0, 500.0, 1000.0, 2000.0, 5000.0],
                )
            })
            .x_axis_formatter(|mark, _| app.local(Time((mark.value * 60_000.0) as i64), "%H:%M"));
        let shown = plot.show(ui, |plot| {
            if is_climb {
                plot.hline(HLine::new("", 0.0).color(app.palette.secondary).width(1.0));
            }
            for stretch in stretches() {
                let points: Vec<[f64; 2]> =
                    stretch.iter().map(|fix| [minutes(fix.time), value(fix)]).collect();
                plot.line(Line::new("", points).color(colour).width(1.6));
            }
        });
        shown.response.named(&format!("{name} plot"));
    }
}

/// At most four, all labelled.
fn even_marks((low, high): (f64, f64), steps: &[f64]) -> Vec<GridMark> {
    let step = steps.iter().copied().find(|step| (high - low) / step <= 4.0).unwrap_or(high - low);
    ((low / step).ceil() as i64..=(high / step).floor() as i64)
        .map(|index| GridMark { value: index as f64 * step, step_size: high - low })
        .collect()
}
