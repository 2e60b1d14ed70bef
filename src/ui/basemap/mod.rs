//! The map under everything else: tiles from any source, with hill shading.

mod chooser;
mod decode;
mod drape;
mod shading;
mod style;

use std::sync::Arc;

use egui::{Context, Rect, Vec2, pos2};
use walkers::{Canvas, Layer, Projector, Tile, TileId, TilePiece, Tiles};

pub use chooser::{map_chooser, terrain_chooser};
use decode::{Look, MapSupplier};
pub use drape::{Drape, Picture};
use shading::Shading;

use super::kit::theme::Palette;
use crate::geo::{LatLon, Mercator};
use crate::tiles::{
    Area, Library, Loader, MapChoice, MapSettings, Piece, Server, Source, Terrain, TileError, TileKey,
};
use crate::words::say;

/// Several large screens' worth.
const CACHED_TILES: usize = 320;
/// Tiles outside prepared areas are dropped, oldest first, beyond this.
const MAX_BROWSED_BYTES: u64 = 1 << 30;

/// Call [`Self::update`] each frame, then [`Self::draw`] in a layer of the map.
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
    /// Whether it lacked any.
    has_holes: bool,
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
            has_holes: true,
            draping: false,
        }
    }

    /// Follows the settings and the theme. Cheap while neither has changed.
    pub fn update(&mut self, settings: &MapSettings) {
        let look = Look { palette: Palette::of(&self.ctx), muted: settings.muted };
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

    /// The tiles with their shading. A name is left out unless `has_room` for its place and size.
    pub fn draw(
        &mut self,
        canvas: &mut Canvas,
        projector: &Projector,
        has_room: &dyn Fn(Mercator, Vec2) -> bool,
    ) {
        let centre = projector.unproject(projector.clip_rect().center().to_vec2());
        self.choose_stand_in(
            LatLon::new(centre.y(), centre.x()),
            (projector.zoom().round() as u8).min(TileKey::MAX_ZOOM),
        );
        (self.drew_tiles, self.has_holes, self.draping) = (false, self.loader().is_none(), false);
        if self.loader().is_some() {
            Layer::draw(&mut &mut MapTiles { map: self, has_room }, canvas, projector);
        }
        if let Some(mut shading) = self.shading.as_mut() {
            Layer::draw(&mut shading, canvas, projector);
        }
    }

    pub fn library(&self) -> &Library {
        &self.library
    }

    pub fn terrain(&self) -> &Terrain {
        &self.terrain
    }

    /// Whether the last frame showed any tile. Without one, the map needs its overview.
    pub fn drew_tiles(&self) -> bool {
        self.drew_tiles
    }

    /// Whether the last frame left any of the view bare.
    pub fn has_holes(&self) -> bool {
        self.has_holes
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
        self.map_status().filter(|_| !self.draping).or_else(|| {
            terrain().map(|problem| say!("basemap-terrain-problem", problem = problem.to_string()))
        })
    }

    fn map_status(&self) -> Option<String> {
        if self.standing_in {
            let problem = self.map.as_ref().ok().and_then(|chosen| chosen.as_ref()?.problem());
            return Some(if problem == Some(TileError::Blocked) {
                say!("basemap-blocked")
            } else {
                say!("basemap-no-connection")
            });
        }
        let loader = match &self.map {
            Ok(loader) => loader.as_ref()?,
            Err(error) => return Some(say!("basemap-unusable", problem = error.to_string())),
        };
        let choice = &self.shown.as_ref()?.0;
        if let Some(problem) = loader.problem() {
            return Some(match choice {
                MapChoice::File(_) => say!("basemap-part-missing", problem = problem.to_string()),
                _ => say!("basemap-stored-only", problem = problem.to_string()),
            });
        }
        if self.drew_tiles || loader.is_busy() {
            let layers = loader.supplier().unknown_layers()?;
            return Some(say!("basemap-unknown-layers", layers = layers));
        }
        let lowest_zoom = *loader.supplier().info().zooms.start();
        Some(match choice {
            MapChoice::File(_) if lowest_zoom > 0 => {
                say!("basemap-file-not-this-far")
            }
            MapChoice::File(_) => say!("basemap-file-empty-here"),
            _ => say!("basemap-nothing-stored"),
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

struct MapTiles<'a> {
    map: &'a mut BaseMap,
    has_room: &'a dyn Fn(Mercator, Vec2) -> bool,
}

impl Tiles for MapTiles<'_> {
    fn at(&mut self, tile_id: TileId) -> Option<TilePiece> {
        let piece = cut_piece(tile_id, self.has_room, |key| {
            // A regional file's coarsest tiles span far more than it has, and would hide the overview.
            let loader =
                self.map.loader().filter(|_| self.map.bounds().is_none_or(|area| touches(area, key)))?;
            let Piece { key, item } = loader.best(key, 0)?;
            Some(Piece { key, item: item.drawn })
        });
        self.map.drew_tiles |= piece.is_some();
        self.map.has_holes |= piece.is_none();
        piece
    }

    fn attribution(&self) -> walkers::sources::Attribution {
        NO_ATTRIBUTION
    }

    fn tile_size(&self) -> u32 {
        self.map.loader().map_or(256, |loader| loader.supplier().tile_size())
    }
}

fn touches(area: Area, tile: TileKey) -> bool {
    let [north_west, south_east] = [0.0, 1.0].map(|share| LatLon::from(tile.point(share, share)));
    let width_deg = 360.0 / f64::from(1u32 << tile.zoom);
    let west = f64::from(tile.x) * width_deg - 180.0;

    south_east.lat <= area.north
        && north_west.lat >= area.south
        && west <= area.east
        && west + width_deg >= area.west
}

/// walkers wants text that lives for ever, and draws none of it. See [`BaseMap::credits`].
const NO_ATTRIBUTION: walkers::sources::Attribution =
    walkers::sources::Attribution { text: "", url: "", logo_light: None, logo_dark: None };

fn cut_piece(
    id: TileId,
    has_room: &dyn Fn(Mercator, Vec2) -> bool,
    find: impl FnOnce(TileKey) -> Option<Piece<Arc<Tile>>>,
) -> Option<TilePiece> {
    let on_earth = id.zoom <= TileKey::MAX_ZOOM && id.x.max(id.y) >> id.zoom == 0;
    let wanted = on_earth.then_some(TileKey { zoom: id.zoom, x: id.x, y: id.y })?;
    let piece = find(wanted)?;
    let part = part_of(piece.key, wanted);
    let tile = match piece.item.as_ref() {
        // walkers clips the shapes of an enlarged tile, but would place all its names for each part.
        Tile::Vector { drawables, texts } => {
            let in_part = |text: &&walkers::Text| {
                let at = text.position / decode::VECTOR_TILE_PX as f32;
                let size = Vec2::new(0.54 * text.text.chars().count() as f32 + 0.5, 1.2) * text.font_size;
                part.contains(at) && has_room(piece.key.point(at.x.into(), at.y.into()), size)
            };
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
