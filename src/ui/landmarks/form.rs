//! The editor's controls.

use std::ops::RangeInclusive;
use std::time::Duration;

use egui::{Button, DragValue, Ui};
use egui_material_icons::icons::{ICON_ADD_LOCATION_ALT, ICON_UNDO};

use super::editor::MAX_HANDLES;
use crate::field::landmarks::Mark;
use crate::field::landmarks::draft::{Draft, LIFETIMES_MIN, MAX_PIECES, SUBTYPES, shape_name};
use crate::field::landmarks::fit::{
    Fitted, MAX_HEIGHT_M, MAX_PAYLOAD_BYTES, MAX_RADIUS_M, sendable_height_m, sendable_radius_m,
};
use crate::geo::compass_point;
use crate::model::{Units, span_words};
use crate::ui::Shared;
use crate::ui::widgets::{self, Named};

pub fn show(ui: &mut Ui, app: &mut Shared) {
    let (units, cannot_send) = (app.settings.units, app.cannot_send());
    let Some(editor) = &mut app.editor else { return };
    widgets::title(ui, if editor.replaces.is_some() { "Change a landmark" } else { "New landmark" });
    let (mut send, mut discard, mut add_point) = (false, false, false);
    egui::Panel::bottom("landmark actions")
        .frame(egui::Frame::NONE.inner_margin(egui::Margin { top: 6, ..Default::default() }))
        .show(ui, |ui| {
            match editor.fitted() {
                Ok(fitted) => _ = ui.add(egui::Label::new(fit_words(fitted, units)).wrap()),
                Err(why) => _ = widgets::hint(ui, why),
            }
            cannot_send.iter().for_each(|why| _ = widgets::caution(ui, why));
            ui.horizontal(|ui| {
                if editor.confirming_discard {
                    discard = ui.button("Discard the drawing").clicked();
                    editor.confirming_discard = !ui.button("Keep it").clicked();
                } else {
                    send =
                        widgets::primary(ui, editor.fitted().is_ok() && cannot_send.is_none(), "Broadcast")
                            .clicked();
                    editor.confirming_discard = ui.button("Cancel").clicked();
                    discard = editor.confirming_discard && editor.draft.points.is_empty();
                }
            });
        });
    widgets::scrolled(ui, "landmark form", |ui| {
        basics(ui, &mut editor.draft, units);
        add_point = points(ui, &mut editor.draft, units);
        winds(ui, &mut editor.draft.wind_sectors);
    });
    if send {
        app.broadcast_draft();
    } else if discard {
        app.editor = None;
    } else if add_point {
        app.add_draft_point(app.camera.centre());
    }
}

fn fit_words(fitted: &Fitted, units: Units) -> String {
    let frames = match (fitted.pieces, fitted.payloads.first()) {
        (1, Some(payload)) => format!("Fits in one frame ({} of {MAX_PAYLOAD_BYTES} bytes)", payload.len()),
        (pieces, _) => format!("Split into {pieces} frames"),
    };
    let label = if fitted.payloads.len() > fitted.pieces { ", plus one for the label" } else { "" };
    let moved = fitted.moved_m.map(|moved_m| {
        format!(". Simplified: the outline moves by up to {}", units.distance(moved_m.max(10.0)))
    });
    format!("{frames}{label}{}", moved.unwrap_or_default())
}

fn basics(ui: &mut Ui, draft: &mut Draft, units: Units) {
    let text_name = if draft.subtype == 0 { "Text" } else { "Label" };
    widgets::field(ui, text_name, "What pilots will read", &mut draft.label);
    egui::Grid::new("landmark basics").num_columns(2).show(ui, |ui| {
        ui.spacing_mut().combo_width = 170.0;
        choose(
            ui,
            "Shape",
            &mut draft.subtype,
            SUBTYPES.map(|subtype| (subtype, shape_name(subtype).to_owned())),
        );
        choose(
            ui,
            "Meaning",
            &mut draft.layer,
            (0..5).map(|layer| (layer, Mark::layer_title(layer).to_owned())),
        );
        choose(
            ui,
            "Lasts",
            &mut draft.minutes,
            LIFETIMES_MIN.map(|minutes| (minutes, span_words(Duration::from_mins(minutes.into())))),
        );
        choose(
            ui,
            "Split into",
            &mut draft.max_pieces,
            (1..=MAX_PIECES).map(|count| {
                (count, if count == 1 { "1 frame".to_owned() } else { format!("up to {count} frames") })
            }),
        );
        if draft.is_volume() {
            for (name, alt_m) in [("Top", &mut draft.top_m), ("Bottom", &mut draft.bottom_m)] {
                ui.label(name);
                height(ui, name, alt_m, units);
                ui.end_row();
            }
        }
    });
    if draft.is_volume() || draft.has_point_heights() {
        widgets::hint(
            ui,
            if draft.is_volume() {
                "Heights are above sea level. A bottom of 0 is the ground."
            } else {
                "Heights are above sea level"
            },
        );
    }
}

fn choose<T: PartialEq + Clone>(
    ui: &mut Ui,
    name: &str,
    value: &mut T,
    options: impl IntoIterator<Item = (T, String)>,
) {
    let options: Vec<(T, String)> = options.into_iter().collect();
    ui.label(name);
    widgets::choice(
        ui,
        name,
        value,
        &Vec::from_iter(options.iter().map(|(option, text)| (option.clone(), text.as_str()))),
    );
    ui.end_row();
}

fn height(ui: &mut Ui, name: &str, alt_m: &mut i32, units: Units) {
    *alt_m = sendable_height_m(length(ui, name, (*alt_m).into(), 0.0..=MAX_HEIGHT_M.into(), units));
}

/// Shown in the user's unit; takes and gives metres.
fn length(ui: &mut Ui, name: &str, metres: f64, range_m: RangeInclusive<f64>, units: Units) -> f64 {
    let (per_metre, unit) = units.height_value(1.0);
    let mut value = metres * per_metre;
    let field = DragValue::new(&mut value)
        .range(range_m.start() * per_metre..=range_m.end() * per_metre)
        .speed(10.0 * per_metre);
    ui.add(field.fixed_decimals(0).update_while_editing(false).suffix(format!(" {unit}"))).named(name);
    value / per_metre
}

/// True where a point is to be added without the mouse.
fn points(ui: &mut Ui, draft: &mut Draft, units: Units) -> bool {
    let (count, mut undo, mut add) = (draft.points.len(), false, false);
    let buttons = |ui: &mut Ui| {
        undo = ui
            .add_enabled_ui(count > 0, |ui| widgets::icon_button(ui, ICON_UNDO, "Remove the last point"))
            .inner
            .clicked();
        add =
            widgets::icon_button(ui, ICON_ADD_LOCATION_ALT, "Add a point at the middle of the map").clicked();
    };
    widgets::split_row(ui, buttons, |ui| _ = ui.strong(format!("Points: {count}")));
    draft.points.truncate(count - usize::from(undo));
    widgets::hint(ui, "Click the map to add one. Drag one to move it; right-click removes it.");
    let (has_radii, has_heights) = (draft.has_radii(), draft.has_point_heights());
    for (number, point) in (1..).zip(&mut draft.points).take(MAX_HANDLES).filter(|_| has_radii || has_heights)
    {
        ui.horizontal(|ui| {
            let name = format!("{} {number}", if has_radii { "Radius" } else { "Height" });
            ui.label(&name);
            if has_radii {
                point.radius_m = sendable_radius_m(length(
                    ui,
                    &name,
                    point.radius_m.into(),
                    50.0..=MAX_RADIUS_M.into(),
                    units,
                ));
            } else {
                height(ui, &name, &mut point.alt_m, units);
            }
        });
    }
    add
}

fn winds(ui: &mut Ui, sectors: &mut Option<u8>) {
    let mut limited = sectors.is_some();
    ui.checkbox(&mut limited, "Only in some winds");
    *sectors = limited.then(|| sectors.unwrap_or(1));
    let Some(sectors) = sectors else { return };
    ui.horizontal_wrapped(|ui| {
        (ui.spacing_mut().item_spacing.x, ui.spacing_mut().button_padding.x) = (3.0, 7.0);
        for bit in 0..8u8 {
            let name = compass_point(f64::from(bit) * 45.0);
            if ui
                .add(Button::new(name).selected(*sectors >> bit & 1 == 1))
                .named(&format!("Wind from {name}"))
                .clicked()
            {
                *sectors ^= 1 << bit;
            }
        }
    });
    widgets::hint(ui, "With none chosen, it shows only in a calm");
}
