//! The map for the ground of the 3D view.

use std::sync::Arc;

use egui::{Rect, TextureHandle};
use walkers::{Drawable, Placement, Tile};

use super::decode::VECTOR_TILE_PX;
use super::{BaseMap, part_of};
use crate::geo::LatLon;
use crate::tiles::TileKey;

/// What one tile of the ground wears.
pub struct Drape {
    pub picture: Picture,
    /// Of the picture, from 0 to 1.
    pub part: Rect,
}

pub enum Picture {
    Raster(TextureHandle),
    Vector(Shapes),
}

pub struct Shapes {
    pub drawables: Arc<Vec<Drawable>>,
    key: TileKey,
    tile: Arc<Tile>,
}

impl Shapes {
    pub fn in_own_units(&self, part: Rect) -> Rect {
        part * VECTOR_TILE_PX as f32
    }
}

impl Drape {
    /// The places and peaks that a vector map names here, each with the size of its letters.
    pub fn names(&self) -> impl Iterator<Item = (f32, &str, LatLon)> {
        let held = match &self.picture {
            Picture::Vector(Shapes { key, tile, .. }) => match tile.as_ref() {
                Tile::Vector { texts, .. } => Some((key, texts)),
                Tile::Raster(_) => None,
            },
            Picture::Raster(_) => None,
        };
        held.into_iter().flat_map(move |(key, texts)| {
            texts.iter().filter(|text| text.placement == Placement::Point).filter_map(move |text| {
                let at = text.position / VECTOR_TILE_PX as f32;
                let name =
                    || (text.font_size, text.text.as_str(), key.point(at.x.into(), at.y.into()).into());
                self.part.contains(at).then(name)
            })
        })
    }
}

impl BaseMap {
    /// For the tiles of a view whose middle is `centre`.
    pub fn drapes(&mut self, keys: &[TileKey], centre: LatLon) -> Vec<Option<Drape>> {
        self.choose_stand_in(centre, keys.iter().map(|key| key.zoom).min().unwrap_or_default());
        let drape = |key: &TileKey| {
            let loader = self.loader()?;
            // A vector tile is meant to be twice as wide on the screen.
            let zoom = key.zoom.saturating_sub(loader.supplier().is_vector().into());
            let piece = loader.best(key.ancestor(zoom.max(*loader.supplier().info().zooms.start())), 0)?;
            let picture = match piece.item.drawn.as_ref() {
                Tile::Raster(texture) => Picture::Raster(texture.clone()),
                Tile::Vector { drawables, .. } => Picture::Vector(Shapes {
                    drawables: drawables.clone(),
                    key: piece.key,
                    tile: piece.item.drawn.clone(),
                }),
            };
            Some(Drape { picture, part: part_of(piece.key, *key) })
        };
        let drapes: Vec<_> = keys.iter().map(drape).collect();
        (self.drew_tiles, self.draping) = (drapes.iter().any(Option::is_some), true);
        drapes
    }
}
