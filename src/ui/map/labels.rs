//! Places labels by rank, and leaves out those for which there is no room.

use std::collections::HashMap;

use egui::text::LayoutJob;
use egui::{Color32, FontId, Painter, Pos2, Rect, Shape, Stroke, StrokeKind, TextFormat, Vec2, vec2};

use crate::ui::style;
use crate::ui::theme::Palette;

const CELL: f32 = 4.0;
const PADDING: Vec2 = vec2(4.0, 1.0);
/// More than this cannot be read, and would only cost time.
const MAX_SHOWN: usize = 160;
/// East first, as maps do.
const DIRECTIONS: [Vec2; 8] = [
    vec2(1.0, 0.0),
    vec2(-1.0, 0.0),
    vec2(0.0, -1.0),
    vec2(0.0, 1.0),
    vec2(0.7, -0.7),
    vec2(0.7, 0.7),
    vec2(-0.7, -0.7),
    vec2(-0.7, 0.7),
];
/// Beyond the first, a label gets a leader line.
const RINGS: [f32; 4] = [5.0, 22.0, 44.0, 70.0];

/// The most important first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rank {
    Alarm,
    Selected,
    NeedsRide,
    Flying,
    Ground,
    /// Turnpoints, landmarks, thermals and weather.
    Feature,
    Background,
}

pub struct Label {
    /// The same from frame to frame, so that the label keeps its side.
    pub id: u64,
    pub rank: Rank,
    pub anchor: Pos2,
    /// Of the symbol that it stands beside.
    pub radius: f32,
    pub title: String,
    pub detail: Option<String>,
    pub colour: Color32,
}

#[derive(Default)]
pub struct Labels {
    wanted: Vec<Label>,
    badges: Vec<Shape>,
    taken: Grid,
    spots: HashMap<u64, usize>,
    /// Where the labels of the last frame lie.
    pub placed: Vec<Rect>,
}

impl Labels {
    pub fn add(&mut self, label: Label) {
        self.wanted.push(label);
    }

    /// Keeps labels off a symbol or a control.
    pub fn keep_clear(&mut self, rect: Rect) {
        self.taken.mark(rect);
    }

    /// A count beside symbols, which no leader line may strike through.
    pub fn add_badge(&mut self, rect: Rect, shapes: [Shape; 2]) {
        self.keep_clear(rect);
        self.badges.extend(shapes);
    }

    pub(super) fn begin(&mut self, map: Rect) {
        self.taken.reset(map);
    }

    pub(super) fn paint(&mut self, painter: &Painter, palette: &Palette) {
        let earlier = std::mem::take(&mut self.spots);
        let mut wanted = std::mem::take(&mut self.wanted);
        // Those that had a place keep it, so that labels do not flicker.
        wanted.sort_by_cached_key(|label| (label.rank, !earlier.contains_key(&label.id)));
        let mut shown = Vec::new();
        for label in wanted {
            let rings = if label.rank >= Rank::Feature { 1 } else { RINGS.len() };
            let spots = earlier
                .get(&label.id)
                .copied()
                .filter(|spot| *spot < DIRECTIONS.len())
                .into_iter()
                .chain(0..rings * DIRECTIONS.len());
            let fits =
                |size: Vec2| spots.clone().find(|spot| self.taken.is_free(spot_rect(&label, *spot, size)));
            let is_vital = label.rank <= Rank::Selected && shown.len() < MAX_SHOWN / 8;
            // Laying text out costs more than finding that even a small label has no room.
            if shown.len() >= MAX_SHOWN
                || !is_vital && fits(vec2(5.5 * label.title.chars().count().min(20) as f32, 16.0)).is_none()
            {
                continue;
            }
            let galley = painter.layout_job(layout(&label, palette));
            let size = galley.size() + 2.0 * PADDING;
            let Some(spot) = fits(size).or(is_vital.then_some(0)) else { continue };
            let rect = spot_rect(&label, spot, size);
            self.taken.mark(rect);
            self.spots.insert(label.id, spot);
            if spot >= DIRECTIONS.len() {
                let end = rect.clamp(label.anchor);
                painter.line_segment(
                    [label.anchor + (end - label.anchor).normalized() * label.radius, end],
                    Stroke::new(1.0, palette.secondary),
                );
            }
            shown.push((label, rect, galley));
        }
        painter.extend(self.badges.drain(..));
        self.placed = shown.iter().map(|(_, rect, _)| *rect).collect();
        for (label, rect, galley) in shown.into_iter().rev() {
            if label.rank <= Rank::Selected {
                painter.rect(rect, 3, palette.surface, Stroke::new(1.5, label.colour), StrokeKind::Inside);
            } else {
                painter.rect_filled(rect, 3, palette.surface.gamma_multiply(0.86));
            }
            painter.galley(rect.min + PADDING, galley, palette.text);
        }
    }
}

fn layout(label: &Label, palette: &Palette) -> LayoutJob {
    const MAX_CHARS: usize = 28;
    let mut job = LayoutJob::default();
    let font = if label.rank <= Rank::Selected { style::bold(14.0) } else { FontId::proportional(13.0) };
    let cut = label.title.char_indices().nth(MAX_CHARS).map(|(end, _)| format!("{}…", &label.title[..end]));
    job.append(cut.as_ref().unwrap_or(&label.title), 0.0, TextFormat::simple(font, label.colour));
    if let Some(detail) = &label.detail {
        job.append(
            &format!("\n{detail}"),
            0.0,
            TextFormat::simple(FontId::proportional(style::SMALL), palette.secondary),
        );
    }
    job
}

fn spot_rect(label: &Label, spot: usize, size: Vec2) -> Rect {
    let direction = DIRECTIONS[spot % DIRECTIONS.len()];
    let side = vec2(direction.x.round(), direction.y.round());
    let distance =
        (label.radius + RINGS[spot / DIRECTIONS.len()]) * if side.x * side.y == 0.0 { 1.0 } else { 1.3 };
    Rect::from_center_size(label.anchor + direction * distance + side * size / 2.0, size)
}

/// Which cells of the map are taken, a bit for each.
#[derive(Default)]
struct Grid {
    area: Option<Rect>,
    words_per_row: usize,
    bits: Vec<u64>,
}

impl Grid {
    fn reset(&mut self, area: Rect) {
        self.area = Some(area);
        self.words_per_row = (area.width() / CELL) as usize / 64 + 1;
        self.bits.clear();
        self.bits.resize(self.words_per_row * ((area.height() / CELL) as usize + 1), 0);
    }

    /// The words that a rectangle touches, each with its mask.
    fn cells(&self, rect: Rect) -> impl Iterator<Item = (usize, u64)> + use<> {
        let area = self.area.unwrap_or(Rect::ZERO);
        let [from, to] = [rect.min, rect.max].map(|corner| (area.clamp(corner) - area.min) / CELL);
        let (left, right, words_per_row) = (from.x as usize, to.x as usize, self.words_per_row);
        (left / 64..=right / 64).flat_map(move |word| {
            let mask = (u64::MAX << left.saturating_sub(word * 64))
                & (u64::MAX >> (word * 64 + 63).saturating_sub(right));
            (from.y as usize..=to.y as usize).map(move |row| (row * words_per_row + word, mask))
        })
    }

    fn mark(&mut self, rect: Rect) {
        self.cells(rect)
            .for_each(|(index, mask)| self.bits.get_mut(index).into_iter().for_each(|word| *word |= mask));
    }

    fn is_free(&self, rect: Rect) -> bool {
        self.area.is_some_and(|area| area.contains_rect(rect))
            && self.cells(rect).all(|(index, mask)| self.bits.get(index).is_some_and(|word| word & mask == 0))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Theme;

    #[test]
    fn labels_of_a_gaggle_of_a_hundred_never_overlap() {
        let (ctx, mut labels, mut random) =
            (egui::Context::default(), Labels::default(), fastrand::Rng::with_seed(3));
        let mut output = ctx.run_ui(egui::RawInput::default(), |ui| {
            labels.begin(Rect::from_min_size(Pos2::ZERO, vec2(900.0, 700.0)));
            for id in 0..100 {
                let anchor = Pos2::new(380.0 + 150.0 * random.f32(), 280.0 + 150.0 * random.f32());
                labels.keep_clear(Rect::from_center_size(anchor, Vec2::splat(16.0)));
                let (title, detail) = (format!("Pilot {id:03}"), Some("2400 m  +1.2".to_owned()));
                labels.add(Label {
                    id,
                    rank: Rank::Flying,
                    anchor,
                    radius: 10.0,
                    title,
                    detail,
                    colour: Color32::BLACK,
                });
            }
            labels.paint(ui.painter(), Palette::of_theme(Theme::Light));
        });
        output.textures_delta.clear();
        assert!(labels.placed.len() >= 15, "{}", labels.placed.len());
        for (index, a) in labels.placed.iter().enumerate() {
            assert!(labels.placed[index + 1..].iter().all(|b| !a.intersects(*b)));
        }
    }
}
