//! Which cells of the map are taken, a bit for each.

use egui::{Pos2, Rect};

const CELL: f32 = 4.0;

#[derive(Default)]
pub(super) struct Grid {
    area: Option<Rect>,
    words_per_row: usize,
    bits: Vec<u64>,
}

impl Grid {
    pub fn reset(&mut self, area: Rect) {
        self.area = Some(area);
        self.words_per_row = (area.width() / CELL) as usize / 64 + 1;
        self.bits.clear();
        self.bits.resize(self.words_per_row * ((area.height() / CELL) as usize + 1), 0);
    }

    /// As [`Self::mark`] with a square of three cells, at a fraction of its cost.
    #[inline]
    pub fn mark_around(&mut self, at: Pos2) {
        let Some(area) = self.area else { return };
        let cell = (at - area.min) / CELL;
        let (left, top) = ((cell.x - 1.0) as usize, (cell.y - 1.0) as usize);
        for row in top..top + 3 {
            if let Some(word) = self.bits.get_mut(row * self.words_per_row + left / 64) {
                *word |= 0b111 << (left % 64);
            }
        }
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

    pub fn mark(&mut self, rect: Rect) {
        self.cells(rect)
            .for_each(|(index, mask)| self.bits.get_mut(index).into_iter().for_each(|word| *word |= mask));
    }

    pub fn is_free(&self, rect: Rect) -> bool {
        self.area.is_some_and(|area| area.contains_rect(rect))
            && self.cells(rect).all(|(index, mask)| self.bits.get(index).is_some_and(|word| word & mask == 0))
    }
}
