//! The map under everything else: tiles from any source, with hill shading.

mod chooser;
mod decode;
mod shading;
mod style;

use std::sync::Arc;

use egui::{Context, Rect, TextureHandle, pos2};
use walkers::{Canvas, Layer, Projector, Tile, TileId, TilePiece, Tiles};

pub use chooser::map_chooser;
use decode::{Look, MapSupplier};
use shading::Shading;

use super::theme::Palette;
use crate::geo::LatLon;
use crate::tiles::{
    Area, Library, Loader, MapChoice, MapSettings, Piece, Server, Source, Terrain, TileError, TileKey,
};

/// Several large screens' worth.
const CACHED_TILES: usize = 320;
/// Tiles outside prepared areas are dropped, oldest first, beyond this.
const MAX_BROWSED_BYTES: u64 = 1 << 30;

/// Call [`Self::update`] each frame, then give [`Self::layer`] to the map.
pub struct BaseMap {
    ctx: Context,
    library: Library,
    terrain: Terrain,
    shown: Option<(MapChoice, Look)>,
    map: Result<Option<Loader<MapSupplier>>, TileError>,
    /// The offline street map and its prepared areas, for when the chosen server cannot be reached.
    stand_in: Option<(Loader<MapSupplier>, Vec<Area>)>,
    standing_in: bool,
    shading: Option<Shading>,
    /// Whether the last frame drew any tile.
    drew_tiles: bool,
    /// The last frame was of the 3D view, which is whole without a map.
    draping: bool,
}

impl BaseMap {
    pub fn new(ctx: &Context, library: Library, terrain: Terrain) -> Self {
        let to_trim = library.clone();
        // A store that cannot be trimmed says so when a tile is read or written.
        let _ = std::thread::Builder::new()
            .name("tile trim".into())
            .spawn(move || to_trim.store().trim(MAX_BROWSED_BYTES));
        Self {
            ctx: ctx.clone(),
            library,
            terrain,
            shown: None,
            map: Ok(None),
            stand_in: None,
            standing_in: false,
            shading: None,
            drew_tiles: false,
            draping: false,
        }
    }

    /// Follows the settings and the theme. Cheap while neither has changed.
    pub fn update(&mut self, settings: &MapSettings) {
        let look = Look { dark: Palette::of(&self.ctx).dark, muted: settings.muted };
        if self.shown.as_ref().is_none_or(|shown| shown.0 != settings.map || shown.1 != look) {
            let load = |source| Loader::new(MapSupplier::new(source, look, &self.ctx), CACHED_TILES);
            self.map = settings.map.open(&self.library).map(|source| source.map(load));
            let prepared = self.library.store().areas().unwrap_or_default().into_iter();
            let areas: Vec<Area> = prepared
                .filter(|area| area.plan.map == MapChoice::Protomaps)
                .map(|area| area.plan.area)
                .collect();
            self.stand_in = (!areas.is_empty()
                && matches!(settings.map, MapChoice::Street | MapChoice::Topographic))
            .then(|| (load(Source::remote(Server::protomaps(), &self.library)), areas));
            self.standing_in = false;
            self.shown = Some((settings.map.clone(), look));
        }
        let has_terrain = self.terrain.choose(&settings.terrain).is_ok();
        // The topographic map has relief of its own.
        let shaded = has_terrain
            && settings.hill_shading
            && (settings.map != MapChoice::Topographic || self.standing_in);
        self.shading = self.terrain.grids().filter(|_| shaded).map(|grids| {
            self.shading
                .take()
                .filter(|shading| shading.shades(&grids))
                .unwrap_or_else(|| Shading::new(grids, &self.ctx))
        });
    }

    /// The tiles with their shading, for `Map::with_layer`.
    pub fn layer(&mut self) -> impl Layer + '_ {
        ShadedTiles(self)
    }

    pub fn library(&self) -> &Library {
        &self.library
    }

    pub fn terrain(&self) -> &Terrain {
        &self.terrain
    }

    /// Whether the last frame showed any tile. Without one, the map needs its graticule.
    pub fn drew_tiles(&self) -> bool {
        self.drew_tiles
    }

    pub fn is_loading(&self) -> bool {
        self.loader().is_some_and(Loader::is_busy) || self.shading.as_ref().is_some_and(Shading::is_busy)
    }

    /// What a map file covers.
    pub fn bounds(&self) -> Option<Area> {
        self.loader()?.supplier().info().bounds
    }

    /// The attribution that must stand on the map; empty where there is none.
    pub fn credits(&self) -> String {
        let map = self.loader().map(|loader| loader.supplier().info().attribution.as_str());
        let grids = self
            .terrain
            .grids()
            .filter(|_| self.draping || self.shading.as_ref().is_some_and(Shading::drew_tiles));
        let terrain = grids
            .as_ref()
            .filter(|grids| grids.has_tiles() || !self.draping)
            .map(|grids| grids.supplier().attribution())
            .filter(|text| !text.is_empty());
        map.filter(|text| self.drew_tiles && !text.is_empty())
            .into_iter()
            .chain(terrain)
            .collect::<Vec<_>>()
            .join(" · ")
    }

    /// One line on why the map is not all that it should be.
    pub fn status(&self) -> Option<String> {
        let terrain = || self.terrain.problem().filter(|problem| *problem != TileError::Unreachable);
        self.map_status()
            .filter(|_| !self.draping)
            .or_else(|| terrain().map(|problem| format!("Terrain: {problem}")))
    }

    fn map_status(&self) -> Option<String> {
        if self.standing_in {
            let problem = self.map.as_ref().ok().and_then(|chosen| chosen.as_ref()?.problem());
            let why = if problem == Some(TileError::Blocked) {
                "Blocked by the map's server"
            } else {
                "No connection"
            };
            return Some(format!("{why}: showing the offline street map"));
        }
        let loader = match &self.map {
            Ok(loader) => loader.as_ref()?,
            Err(error) => return Some(format!("Choose another map. {error}")),
        };
        let choice = &self.shown.as_ref()?.0;
        if let Some(problem) = loader.problem() {
            return Some(match choice {
                MapChoice::File(_) => format!("Part of the map is missing: {problem}"),
                _ => format!("Stored map only: {problem}"),
            });
        }
        if self.drew_tiles || loader.is_busy() {
            let layers = loader.supplier().unknown_layers()?;
            return Some(format!(
                "Drawn plainly: the layers ({layers}) are not those of Protomaps or OpenMapTiles"
            ));
        }
        let lowest_zoom = *loader.supplier().info().zooms.start();
        Some(match choice {
            MapChoice::File(_) if lowest_zoom > 0 => {
                "The map file has nothing here, or not this far out".into()
            }
            MapChoice::File(_) => "The map file has nothing here".into(),
            _ => "No map is stored for this place. Prepare the area when online, or open a map file.".into(),
        })
    }

    /// After an area has been downloaded.
    pub fn look_again(&mut self) {
        self.shown = None;
        self.shading = None;
        if let Some(grids) = self.terrain.grids() {
            grids.forget_missing();
        }
    }

    /// For draping: each tile's picture and the part of it to use. A vector map has none.
    pub fn pictures(&mut self, keys: &[TileKey]) -> Vec<Option<(TextureHandle, Rect)>> {
        let loader = self.loader().filter(|loader| !loader.supplier().is_vector());
        let picture = |key: &TileKey| {
            let piece = loader?.best(*key, 0)?;
            let Tile::Raster(texture) = piece.item.drawn.as_ref() else { return None };
            Some((texture.clone(), part_of(piece.key, *key)))
        };
        let pictures: Vec<_> = keys.iter().map(picture).collect();
        (self.drew_tiles, self.draping) = (pictures.iter().any(Option::is_some), true);
        pictures
    }

    fn loader(&self) -> Option<&Loader<MapSupplier>> {
        match &self.stand_in {
            Some((stand_in, _)) if self.standing_in => Some(stand_in),
            _ => self.map.as_ref().ok()?.as_ref(),
        }
    }

    fn choose_stand_in(&mut self, centre: LatLon, zoom: u8) {
        let (Ok(Some(chosen)), Some((_, areas))) = (&self.map, &self.stand_in) else { return };
        self.standing_in = (self.library.is_offline() || chosen.problem().is_some())
            && areas.iter().any(|area| area.contains(centre));
        if self.standing_in && !self.library.is_offline() {
            // Keep wishing for a tile, so that the server's return is noticed.
            chosen.best(TileKey::containing(centre.into(), zoom), zoom);
        }
    }
}

impl Tiles for BaseMap {
    fn at(&mut self, tile_id: TileId) -> Option<TilePiece> {
        let piece = cut_piece(tile_id, |key| {
            let Piece { key, item } = self.loader()?.best(key, 0)?;
            Some(Piece { key, item: item.drawn })
        })?;
        self.drew_tiles = true;
        Some(piece)
    }

    fn attribution(&self) -> walkers::sources::Attribution {
        NO_ATTRIBUTION
    }

    fn tile_size(&self) -> u32 {
        self.loader().map_or(256, |loader| loader.supplier().tile_size())
    }
}

/// walkers wants text that lives for ever, and draws none of it. See [`BaseMap::credits`].
const NO_ATTRIBUTION: walkers::sources::Attribution =
    walkers::sources::Attribution { text: "", url: "", logo_light: None, logo_dark: None };

struct ShadedTiles<'a>(&'a mut BaseMap);

impl Layer for ShadedTiles<'_> {
    fn draw(&mut self, canvas: &mut Canvas, projector: &Projector) {
        let centre = projector.unproject(projector.clip_rect().center().to_vec2());
        self.0.choose_stand_in(
            LatLon::new(centre.y(), centre.x()),
            (projector.zoom().round() as u8).min(TileKey::MAX_ZOOM),
        );
        (self.0.drew_tiles, self.0.draping) = (false, false);
        self.0.draw(canvas, projector);
        if let Some(mut shading) = self.0.shading.as_mut() {
            shading.draw(canvas, projector);
        }
    }
}

fn cut_piece(id: TileId, find: impl FnOnce(TileKey) -> Option<Piece<Arc<Tile>>>) -> Option<TilePiece> {
    let on_earth = id.zoom <= TileKey::MAX_ZOOM && id.x.max(id.y) >> id.zoom == 0;
    let wanted = on_earth.then_some(TileKey { zoom: id.zoom, x: id.x, y: id.y })?;
    let piece = find(wanted)?;
    let part = part_of(piece.key, wanted);
    let tile = match piece.item.as_ref() {
        // walkers clips the shapes of an enlarged tile, but would place all its names for each part.
        Tile::Vector { drawables, texts } => {
            let in_part =
                |text: &&walkers::Text| part.contains(text.position / decode::VECTOR_TILE_PX as f32);
            Tile::Vector {
                drawables: drawables.clone(),
                texts: texts.iter().filter(in_part).cloned().collect(),
            }
        }
        raster => raster.clone(),
    };
    Some(TilePiece::new(tile, part))
}

/// Where `tile` lies in `ancestor`, as texture coordinates.
fn part_of(ancestor: TileKey, tile: TileKey) -> Rect {
    let corner = |share| {
        let (east, south) = ancestor.shares(tile.point(share, share));
        pos2(east as f32, south as f32)
    };
    Rect::from_min_max(corner(0.0), corner(1.0))
}
