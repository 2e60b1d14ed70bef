//! From where positions were heard: a fuller square for a stronger signal, a dot where the sender was on the ground.

use egui::{Color32, Mesh, Rect, Sense, Ui, Vec2};

use super::{Label, MapFrame, Rank};
use crate::field::coverage::{Coverage, FINEST_LEVEL, Square, Strength, Tally};
use crate::ui::theme::Palette;
use crate::ui::{Shared, widgets};

/// Squares this many levels finer than the map's tiles are 16 to 32 points wide.
const LEVELS_BELOW_TILES: u32 = 4;
const GROUND_DOT_RADIUS: f32 = 2.5;

pub(super) fn draw(coverage: &mut Coverage, map: &mut MapFrame, app: &Shared) {
    if !app.settings.view.coverage {
        return;
    }
    let level = (map.view.zoom as u32 + LEVELS_BELOW_TILES).min(FINEST_LEVEL);
    let squares = coverage.squares(&app.day, app.at, level);
    let on_screen = |square: &Square| {
        let [min, max] = square.corners().map(|corner| map.view.screen(corner));
        Rect { min, max }
    };
    let (mut mesh, mut dots) = (Mesh::default(), Vec::new());
    for (rect, tally) in squares
        .iter()
        .map(|(square, tally)| (on_screen(square), tally))
        .filter(|(rect, _)| rect.intersects(map.view.rect))
    {
        let (rect, colour) = look(rect, tally.strength(), app.palette);
        mesh.add_colored_rect(rect, colour);
        dots.extend(
            (tally.on_ground > 0)
                .then(|| egui::Shape::circle_filled(rect.center(), GROUND_DOT_RADIUS, app.palette.text)),
        );
    }
    map.painter.add(mesh);
    map.painter.extend(dots);

    let pointed_at = map
        .response
        .hover_pos()
        .and_then(|pointer| squares.get_key_value(&Square::holding(map.view.position(pointer), level)));
    if let Some((square, tally)) = pointed_at {
        let rect = on_screen(square);
        let (title, detail) = words(*tally);
        map.labels.add(Label {
            id: u64::MAX,
            rank: Rank::Selected,
            anchor: rect.center(),
            radius: rect.width().min(40.0) / 2.0,
            title,
            detail: Some(detail),
            colour: app.palette.selection,
        });
    }
}

fn look(square: Rect, strength: Strength, palette: &Palette) -> (Rect, Color32) {
    let (size, opacity) = match strength {
        Strength::Strong => (0.96, 0.5),
        Strength::Fair => (0.7, 0.42),
        Strength::Weak => (0.42, 0.42),
        Strength::Unmeasured => (0.96, 0.2),
    };
    (square.scale_from_center(size), palette.selection.gamma_multiply(opacity))
}

fn words(tally: Tally) -> (String, String) {
    let title = tally
        .mean_rssi_dbm()
        .map_or_else(|| "Heard from here".to_owned(), |dbm| format!("{dbm} dBm on average"));
    (
        title,
        format!("Positions: {} in the air, {} on the ground", tally.fixes - tally.on_ground, tally.on_ground),
    )
}

/// The layer's switch and legend.
pub fn coverage_controls(ui: &mut Ui, app: &mut Shared) {
    ui.checkbox(&mut app.settings.view.coverage, "Show from where positions were heard");
    if !app.settings.view.coverage {
        return;
    }
    ui.horizontal_wrapped(|ui| {
        for (strength, name) in [
            (Strength::Strong, "Strong"),
            (Strength::Fair, "Fair"),
            (Strength::Weak, "Weak"),
            (Strength::Unmeasured, "Not measured"),
        ] {
            let (rect, colour) =
                look(ui.allocate_exact_size(Vec2::splat(16.0), Sense::hover()).0, strength, app.palette);
            ui.painter().rect_filled(rect, 0, colour);
            ui.small(name);
        }
    });
    widgets::hint(
        ui,
        "A dot marks where someone was heard on the ground. If squares are missing where pilots flew, raise the antenna or move it past the ridge.",
    );
}
