//! Hill shading: a translucent layer of shadow, lit from the north-west.

use std::ops::RangeInclusive;
use std::sync::Arc;
use std::time::Duration;

use egui::{Color32, ColorImage, Context, TextureOptions};
use walkers::{Tile, TileId, TilePiece, Tiles};

use super::{CACHED_TILES, NO_ATTRIBUTION, cut_piece};
use crate::tiles::{Downloaded, Found, HeightGrid, Heights, Loader, Supplier, TileError, TileKey};

pub struct Shading {
    loader: Loader<ShadeSupplier>,
    drew_tiles: bool,
}

impl Shading {
    pub fn new(grids: Arc<Loader<Heights>>, ctx: &Context) -> Self {
        Self {
            loader: Loader::new(ShadeSupplier { grids, ctx: ctx.clone() }, CACHED_TILES),
            drew_tiles: false,
        }
    }

    pub fn shades(&self, grids: &Arc<Loader<Heights>>) -> bool {
        Arc::ptr_eq(&self.loader.supplier().grids, grids)
    }

    pub fn is_busy(&self) -> bool {
        self.loader.is_busy()
    }

    pub fn drew_tiles(&self) -> bool {
        self.drew_tiles
    }
}

impl Tiles for Shading {
    fn at(&mut self, tile_id: TileId) -> Option<TilePiece> {
        // Enlarged further, relief is only a stain.
        const MAX_ENLARGEMENT: u8 = 3;
        let finest = *self.loader.supplier().zooms().end();
        let piece = cut_piece(tile_id, &|_, _| true, |key| {
            self.loader.best(key, key.zoom.min(finest).saturating_sub(MAX_ENLARGEMENT))
        })?;
        self.drew_tiles = true;
        Some(piece)
    }

    fn attribution(&self) -> walkers::sources::Attribution {
        NO_ATTRIBUTION
    }

    fn tile_size(&self) -> u32 {
        256
    }
}

struct ShadeSupplier {
    grids: Arc<Loader<Heights>>,
    ctx: Context,
}

impl ShadeSupplier {
    fn heights(&self) -> &Heights {
        self.grids.supplier()
    }

    fn tile(&self, grid: &HeightGrid, key: TileKey) -> Arc<Tile> {
        Arc::new(Tile::Raster(self.ctx.load_texture(
            "hill shading",
            shade(grid, key),
            TextureOptions::LINEAR,
        )))
    }
}

impl Supplier for ShadeSupplier {
    type Item = Arc<Tile>;

    fn zooms(&self) -> RangeInclusive<u8> {
        self.heights().zooms()
    }

    fn stored(&self, key: TileKey) -> Result<Option<Found<Self::Item>>, TileError> {
        Ok(self
            .heights()
            .stored(key)?
            .map(|found| Found { item: self.tile(&found.item, key), stale: found.stale }))
    }

    fn download(&self, key: TileKey) -> Result<Option<Downloaded<Self::Item>>, TileError> {
        let grid = self.heights().download(key)?;
        Ok(grid.map(|grid| Downloaded { item: self.tile(&grid.item, key), stored_bytes: grid.stored_bytes }))
    }

    fn download_pause(&self) -> Option<Duration> {
        self.heights().download_pause()
    }

    fn settled(&self) {
        self.ctx.request_repaint();
    }
}

fn shade(grid: &HeightGrid, key: TileKey) -> ColorImage {
    let side = grid.side();
    let pixel_m = key.width_m() as f32 / side as f32;
    // Slopes flatten as pixels grow; without this, a far view shows no relief.
    let steepen = (pixel_m / 30.0).max(1.0).powf(0.3) / pixel_m;
    let neighbours = |index: usize| (index.saturating_sub(1), (index + 1).min(side - 1));
    let mut pixels = Vec::with_capacity(side * side);
    for row in 0..side {
        let (north, south) = neighbours(row);
        pixels.extend((0..side).map(|column| {
            let (west, east) = neighbours(column);
            let rise_east = (grid.pixel_m(east, row) - grid.pixel_m(west, row)) / (east - west) as f32;
            let rise_south =
                (grid.pixel_m(column, south) - grid.pixel_m(column, north)) / (south - north) as f32;
            shadow(rise_east * steepen, rise_south * steepen)
        }));
    }
    ColorImage::new([side, side], pixels)
}

/// Flat and unknown ground are left as they are.
fn shadow(rise_east: f32, rise_south: f32) -> Color32 {
    let facing_sun = (1.0 + 0.707 * (rise_east + rise_south))
        / (1.0 + rise_east * rise_east + rise_south * rise_south).sqrt()
        - 1.0;
    if facing_sun > 0.0 {
        let light = (facing_sun.min(0.5) * 50.0) as u8;
        Color32::from_rgba_premultiplied(light, light, light, light)
    } else {
        Color32::from_black_alpha((-facing_sun * 90.0).clamp(0.0, 70.0) as u8)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn slopes_facing_south_east_are_dark_and_flat_ground_is_clear() {
        assert_eq!(shadow(0.0, 0.0), Color32::TRANSPARENT);
        assert_eq!(shadow(f32::NAN, 0.0), Color32::TRANSPARENT);
        assert!(shadow(-0.4, -0.4).a() > 40 && shadow(-0.4, -0.4).r() == 0);
        assert!(shadow(0.4, 0.4).r() > 0);
    }
}
