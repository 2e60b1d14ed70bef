//! The Airspace tab.

use std::sync::Arc;

use egui::{DragValue, RichText, Slider, Ui};
use egui_material_icons::icons::{ICON_DELETE, ICON_FOLDER_OPEN};

use super::details::show_clearance;
use super::zone_card;
use crate::field::airspace::{Clearance, QNH_RANGE_HPA, ZoneFile, ZoneRef};
use crate::model::DeviceId;
use crate::model::zone::{AirspaceChange, Category};
use crate::ui::Shared;
use crate::ui::action::Action;
use crate::ui::map_colours::zone_colour;
use crate::ui::widgets::{self, Named};

const MAX_PILOTS: usize = 30;
const MAX_ZONES: usize = 40;
const MAX_WARNINGS: usize = 200;

#[derive(Clone, Copy, PartialEq, Default)]
enum Page {
    #[default]
    Pilots,
    Zones,
    Rules,
}

#[derive(Default)]
pub struct AirspacePanel {
    page: Page,
    search: String,
    removing: Option<String>,
    /// While it is being typed or dragged; only the end result is journalled.
    qnh_hpa: Option<f64>,
    /// With the second and the airspace revision for which they were found.
    near: ((i64, u64), Vec<(DeviceId, Clearance)>),
}

pub fn show(ui: &mut Ui, panel: &mut AirspacePanel, app: &mut Shared) {
    let mut open = false;
    widgets::split_row(
        ui,
        |ui| open = widgets::button(ui, ICON_FOLDER_OPEN, "Open…").named("Open an airspace file").clicked(),
        |ui| widgets::title(ui, "Airspace"),
    );
    if open {
        Action::Open.run(app);
    }
    if app.sky().all().next().is_none() && app.day.airspace().files().is_empty() {
        widgets::hint(
            ui,
            "Open an OpenAir file, or drop one on the window. Its zones are drawn on the map, and pilots who enter one raise an alarm.",
        );
        return;
    }
    widgets::segments(
        ui,
        &mut panel.page,
        &[(Page::Pilots, "Who is near"), (Page::Zones, "Zones"), (Page::Rules, "Filter and alarm")],
    );
    widgets::scrolled(ui, "airspace", |ui| match panel.page {
        Page::Pilots => pilots(ui, panel, app),
        Page::Zones => zones(ui, panel, app),
        Page::Rules => {
            rules(ui, panel, app);
            filter(ui, app);
        }
    });
}

fn pilots(ui: &mut Ui, panel: &mut AirspacePanel, app: &mut Shared) {
    let moment = (app.at.0 / 1000, app.day.airspace().revision());
    // Rows do not reorder under the pointer.
    let keep_order = ui.ui_contains_pointer() && panel.near.0.1 == moment.1;
    if panel.near.0 != moment {
        let mut near = app.day.near_airspace(&app.sky(), app.at);
        if keep_order {
            near.sort_by_cached_key(|(address, _)| {
                panel.near.1.iter().take(MAX_PILOTS).position(|(was, _)| was == address).unwrap_or(MAX_PILOTS)
            });
        }
        panel.near = (moment, near);
    }
    let near = &panel.near.1;
    blind_spots(ui, app);
    let inside = near.iter().filter(|(_, clearance)| clearance.is_inside()).count();
    let [across, up] =
        [app.settings.units.distance(Clearance::NEAR_M), app.settings.units.height(Clearance::NEAR_M / 10.0)];
    widgets::section(ui, &format!("{inside} inside, {} near", near.len() - inside));
    widgets::hint(
        ui,
        format!("Pilots in a watched zone, or within {across} across and {up} up or down, are listed here"),
    );
    for (address, clearance) in near.iter().take(MAX_PILOTS) {
        let Some(row) = app.rows.of_device(*address) else { continue };
        let name = row.stale_age().map_or(row.label.clone(), |age| format!("{} · {age} old", row.label));
        widgets::card(ui, clearance.is_inside().then_some(app.palette.caution_fill), |ui| {
            if ui.link(name).clicked() {
                app.show_device(*address);
            }
            show_clearance(ui, &clearance.zone.name, clearance, app);
        });
    }
    if near.len() > MAX_PILOTS {
        widgets::hint(ui, format!("And {} more", near.len() - MAX_PILOTS));
    }
}

/// Why an empty list may not mean that everyone is clear.
fn blind_spots(ui: &mut Ui, app: &Shared) {
    if !app.day.airspace().alarm_is_on() {
        widgets::caution(ui, "The airspace alarm is off");
    }
    if app.sky().lacks_terrain_near(app.camera.centre()) {
        widgets::caution(
            ui,
            "No terrain data here, so a pilot in a zone with limits above ground can be missed. Choose terrain under Layers.",
        );
    }
    let mut run_out = app.day.airspace().files().iter().flat_map(|file| file.run_out(app.at));
    if let Some(first) = run_out.next() {
        let others =
            Some(run_out.count()).filter(|count| *count > 0).map(|count| format!(" and {count} more"));
        widgets::caution(
            ui,
            &format!(
                "No alarm for {}{}: the activation times in the file are past. Look for a newer file.",
                first.name,
                others.unwrap_or_default()
            ),
        );
    }
}

fn zones(ui: &mut Ui, panel: &mut AirspacePanel, app: &mut Shared) {
    for file in app.day.airspace().files().to_vec() {
        ui.push_id(Arc::as_ptr(&file), |ui| show_file(ui, &file, panel, app));
    }
    widgets::field(ui, "Search the zones", "Search by name", &mut panel.search);
    let (wanted, sky) = (panel.search.trim().to_lowercase(), app.sky());
    let plane = crate::geo::LocalPlane::new(app.camera.centre());
    let distance_m = |zone: &ZoneRef| {
        zone.outlines.iter().map(|outline| outline.ring.extent().distance_m(&plane) as u32).min()
    };
    let mut found: Vec<&ZoneRef> =
        sky.all().filter(|zone| wanted.is_empty() || zone.name.to_lowercase().contains(&wanted)).collect();
    found.sort_by_cached_key(|zone| (distance_m(zone), zone.floor.m.unwrap_or_default() as i32));
    let off = found.iter().filter(|zone| !app.day.airspace().is_on(zone.id));
    let (off, nearest): (Vec<ZoneRef>, Vec<ZoneRef>) = (
        off.take(MAX_ZONES).copied().cloned().collect(),
        found.iter().take(MAX_ZONES).copied().cloned().collect(),
    );
    let heading =
        if nearest.is_empty() { "No zone has that in its name" } else { "Nearest to the middle of the map" };
    for (heading, zones) in [(heading, nearest), (if off.is_empty() { "" } else { "Switched off" }, off)]
        .iter()
        .filter(|list| !list.0.is_empty())
    {
        widgets::section(ui, heading);
        for (index, zone) in zones.iter().enumerate() {
            ui.push_id((heading, index), |ui| zone_card::show(ui, zone, None, app));
        }
    }
}

fn show_file(ui: &mut Ui, file: &ZoneFile, panel: &mut AirspacePanel, app: &mut Shared) {
    let buttons = |ui: &mut Ui| {
        if panel.removing.as_ref() != Some(&file.name) {
            if widgets::icon_button(ui, ICON_DELETE, &format!("Remove {}…", file.name)).clicked() {
                panel.removing = Some(file.name.clone());
            }
        } else if ui.button("Keep").clicked() {
            panel.removing = None;
        } else if ui.button("Remove").clicked() {
            panel.removing = None;
            app.change_airspace(AirspaceChange::Removed { file: file.name.clone() });
        }
    };
    widgets::split_row(ui, buttons, |ui| {
        _ = ui.add(egui::Label::new(format!("{} · {} zones", file.name, file.zones.len())).truncate())
    });
    if !file.warnings.is_empty() {
        ui.collapsing(format!("Warnings: {}", file.warnings.len()), |ui| {
            file.warnings.iter().take(MAX_WARNINGS).for_each(|warning| _ = widgets::hint(ui, warning));
        });
    }
}

fn rules(ui: &mut Ui, panel: &mut AirspacePanel, app: &mut Shared) {
    let mut on = app.day.airspace().alarm_is_on();
    if ui.checkbox(&mut on, "Alarm when a pilot enters a watched zone").changed() {
        app.change_airspace(AirspaceChange::Alarm { on });
    }
    let set_hpa = app.day.airspace().qnh_hpa(app.at);
    ui.horizontal(|ui| {
        let (mut known, mut hpa) = (set_hpa.is_some(), panel.qnh_hpa.or(set_hpa).unwrap_or(1013.0));
        let toggled = ui.checkbox(&mut known, "QNH").changed();
        let field = ui
            .add_enabled(
                known,
                DragValue::new(&mut hpa).range(QNH_RANGE_HPA).speed(0.2).fixed_decimals(0).suffix(" hPa"),
            )
            .named("QNH in hPa");
        let was_editing = panel.qnh_hpa.is_some();
        panel.qnh_hpa = (field.dragged() || field.has_focus()).then_some(hpa);
        if toggled || panel.qnh_hpa.is_none() && (was_editing || field.changed()) {
            app.change_airspace(AirspaceChange::Qnh { hpa: known.then_some(hpa) });
        }
    });
    widgets::hint(ui, "For flight levels, where a pilot's device sends no pressure");
}

fn filter(ui: &mut Ui, app: &mut Shared) {
    egui::Grid::new("zone types").num_columns(3).min_row_height(22.0).spacing([14.0, 0.0]).show(ui, |ui| {
        ui.spacing_mut().interact_size.y = 24.0;
        ["Type", "Draw", "Watch"].into_iter().for_each(|heading| _ = ui.strong(heading));
        ui.end_row();
        for category in Category::ALL {
            ui.label(RichText::new(category.title()).color(zone_colour(category, app.palette.dark)));
            let hidden = &mut app.settings.view.zone_filter.hidden_categories;
            if ui
                .checkbox(&mut !hidden.contains(&category), "")
                .named(&format!("Draw: {}", category.title()))
                .changed()
                && !hidden.remove(&category)
            {
                hidden.insert(category);
            }
            let mut on = app.day.airspace().watches(category);
            if ui.checkbox(&mut on, "").named(&format!("Watch: {}", category.title())).changed() {
                app.change_airspace(AirspaceChange::CategoryAlarm { category, on });
            }
            ui.end_row();
        }
    });
    let (units, filter) = (app.settings.units, &mut app.settings.view.zone_filter);
    widgets::section(ui, "Draw these classes");
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing.x = 4.0;
        for class in 'A'..='G' {
            let button =
                egui::Button::new(class.to_string()).selected(!filter.hidden_classes.contains(&class));
            if ui.add(button).named(&format!("Class {class}")).clicked()
                && !filter.hidden_classes.remove(&class)
            {
                filter.hidden_classes.insert(class);
            }
        }
    });
    const ANY_HEIGHT_M: f64 = 6500.0;
    widgets::section(
        ui,
        &filter.highest_floor_m.map_or("Draw zones at any height".to_owned(), |m| {
            format!("Draw zones that begin below {}", units.height(m))
        }),
    );
    let mut highest_m = filter.highest_floor_m.unwrap_or(ANY_HEIGHT_M);
    ui.spacing_mut().slider_width = ui.available_width() - 16.0;
    widgets::slider(ui, "Highest floor", Slider::new(&mut highest_m, 500.0..=ANY_HEIGHT_M).step_by(250.0));
    filter.highest_floor_m = Some(highest_m).filter(|m| *m < ANY_HEIGHT_M);
}
