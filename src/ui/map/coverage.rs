//! From where positions were heard: a fuller square for a stronger signal, a dot where the sender was on the ground.

use egui::{Color32, Mesh, Rect, Sense, Ui, Vec2};

use crate::field::coverage::{Coverage, FINEST_LEVEL, Square, Strength, Tally};
use crate::ui::canvas::{Label, MapFrame, Rank};
use crate::ui::kit::theme::Palette;
use crate::ui::kit::widgets;
use crate::ui::shown::Shown;
use crate::words::say;

/// Squares this many levels finer than the map's tiles are 16 to 32 points wide.
const LEVELS_BELOW_TILES: u32 = 4;
const GROUND_DOT_RADIUS: f32 = 2.5;

pub(super) fn draw(coverage: &mut Coverage, map: &mut MapFrame, shown: &Shown) {
    if !shown.settings.view.coverage {
        return;
    }
    let level = (map.view.zoom as u32 + LEVELS_BELOW_TILES).min(FINEST_LEVEL);
    let squares = coverage.squares(&shown.day, shown.at, level);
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
        let (rect, colour) = look(rect, tally.strength(), shown.palette);
        mesh.add_colored_rect(rect, colour);
        dots.extend(
            (tally.on_ground > 0)
                .then(|| egui::Shape::circle_filled(rect.center(), GROUND_DOT_RADIUS, shown.palette.text)),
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
            rank: Rank::Pointed,
            anchor: rect.center(),
            radius: rect.width().min(40.0) / 2.0,
            title,
            detail: Some(detail),
            colour: shown.palette.selection,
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
    let title =
        tally.mean_rssi_dbm().map_or_else(|| say!("coverage-heard"), |dbm| say!("coverage-mean", dbm = dbm));
    (title, say!("coverage-positions", air = tally.fixes - tally.on_ground, ground = tally.on_ground))
}

pub(super) fn key(ui: &mut Ui, shown: &Shown) {
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing.x = 3.0;
        for (strength, name) in [
            (Strength::Strong, say!("coverage-strong")),
            (Strength::Fair, say!("coverage-fair")),
            (Strength::Weak, say!("coverage-weak")),
            (Strength::Unmeasured, say!("coverage-unmeasured")),
        ] {
            let (rect, colour) =
                look(ui.allocate_exact_size(Vec2::splat(16.0), Sense::hover()).0, strength, shown.palette);
            ui.painter().rect_filled(rect, 0, colour);
            ui.small(name);
        }
    });
    widgets::hint(ui, say!("coverage-hint"));
}
