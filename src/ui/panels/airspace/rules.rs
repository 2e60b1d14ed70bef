//! Which zones raise an alarm, and which are drawn.

use egui::{Button, DragValue, Grid, RichText, Slider, Ui};

use crate::field::Edit;
use crate::field::airspace::QNH_RANGE_HPA;
use crate::model::Units;
use crate::model::zone::{AirspaceChange, Category, ZoneFilter};
use crate::ui::action::Actions;
use crate::ui::kit::map_colours::zone_colour;
use crate::ui::kit::numbers::Unsettled;
use crate::ui::kit::widgets::{self, Named};
use crate::ui::shown::Shown;
use crate::words::{Words, say};

const ANY_HEIGHT_M: f64 = 6500.0;

pub fn show(ui: &mut Ui, qnh_hpa: &mut Unsettled, shown: &Shown, out: &mut Actions) {
    let mut on = shown.day.airspace().alarm_is_on();
    if ui.checkbox(&mut on, say!("airspace-alarm")).changed() {
        out.edit(Edit::Airspace(AirspaceChange::Alarm { on }));
    }
    out.with_settings(shown, |settings, out| {
        let filter = &mut settings.view.zone_filter;
        categories(ui, filter, shown, out);
        classes(ui, filter);
        highest_floor(ui, filter, shown.settings.units);
    });
    qnh(ui, qnh_hpa, shown, out);
}

fn qnh(ui: &mut Ui, typed_hpa: &mut Unsettled, shown: &Shown, out: &mut Actions) {
    let set_hpa = shown.day.airspace().qnh_hpa(shown.at);
    ui.horizontal(|ui| {
        let (mut known, mut hpa) = (set_hpa.is_some(), typed_hpa.or(set_hpa.unwrap_or(1013.0)));
        let toggled = ui.checkbox(&mut known, say!("airspace-qnh")).changed();
        let field = DragValue::new(&mut hpa).range(QNH_RANGE_HPA).speed(0.2).fixed_decimals(0);
        let field = ui
            .add_enabled(known, field.suffix(format!(" {}", say!("airspace-hpa"))))
            .named(&say!("airspace-qnh-field"));
        if typed_hpa.settles(&field, hpa) || toggled {
            out.edit(Edit::Airspace(AirspaceChange::Qnh { hpa: known.then_some(hpa) }));
        }
    });
    widgets::hint(ui, say!("airspace-qnh-hint"));
}

fn categories(ui: &mut Ui, filter: &mut ZoneFilter, shown: &Shown, out: &mut Actions) {
    Grid::new("zone-types").num_columns(3).min_row_height(22.0).spacing([14.0, 0.0]).show(ui, |ui| {
        ui.spacing_mut().interact_size.y = 24.0;
        for heading in [say!("airspace-type"), say!("airspace-draw"), say!("airspace-watch")] {
            ui.colored_label(shown.palette.secondary, heading);
        }
        ui.end_row();
        for category in Category::ALL {
            let (name, hidden) = (category.words(), &mut filter.hidden_categories);
            ui.label(RichText::new(&name).color(zone_colour(category, shown.palette.dark)));
            let draw = ui.checkbox(&mut !hidden.contains(&category), "");
            if draw.named(&say!("airspace-draw-named", kind = name.as_str())).changed()
                && !hidden.remove(&category)
            {
                hidden.insert(category);
            }
            let mut on = shown.day.airspace().watches(category);
            if ui.checkbox(&mut on, "").named(&say!("airspace-watch-named", kind = name)).changed() {
                out.edit(Edit::Airspace(AirspaceChange::CategoryAlarm { category, on }));
            }
            ui.end_row();
        }
    });
}

fn classes(ui: &mut Ui, filter: &mut ZoneFilter) {
    widgets::section(ui, &say!("airspace-classes"));
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing.x = 4.0;
        for class in 'A'..='G' {
            let button = Button::new(class.to_string()).selected(!filter.hidden_classes.contains(&class));
            let name = say!("zone-class", class = class.to_string());
            if ui.add(button).named(&name).clicked() && !filter.hidden_classes.remove(&class) {
                filter.hidden_classes.insert(class);
            }
        }
    });
}

fn highest_floor(ui: &mut Ui, filter: &mut ZoneFilter, units: Units) {
    let heading = match filter.highest_floor_m {
        Some(floor_m) => say!("airspace-below", height = units.rough_height(floor_m)),
        None => say!("airspace-any-height"),
    };
    widgets::section(ui, &heading);
    let mut highest_m = filter.highest_floor_m.unwrap_or(ANY_HEIGHT_M);
    ui.spacing_mut().slider_width = ui.available_width() - 16.0;
    let slider = Slider::new(&mut highest_m, 500.0..=ANY_HEIGHT_M).step_by(250.0);
    widgets::slider(ui, &say!("airspace-highest-floor"), slider);
    filter.highest_floor_m = Some(highest_m).filter(|floor_m| *floor_m < ANY_HEIGHT_M);
}
