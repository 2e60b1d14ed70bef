//! The terrain as tile meshes, finer near the eye.

use std::sync::Arc;

use bytemuck::{Pod, Zeroable};
use glam::Vec3;

use super::camera::View;
use super::world::World;
use crate::geo::{LatLon, LocalPlane, Mercator};
use crate::tiles::{HeightGrid, Heights, Loader, Piece, Supplier, TileKey};
use crate::ui::shown::Row;

/// Cells along a tile's side.
const CELLS: usize = 40;
/// With a skirt all round, which hangs down to hide the cracks between tiles of different zoom.
const POSTS: usize = CELLS + 3;
const FINEST_ZOOM: u8 = 15;
/// A tile that would be wider on screen is replaced by its children.
const MAX_TILE_POINTS: f32 = 380.0;
const HIGHEST_GROUND_M: f64 = 5000.0;

#[repr(C)]
#[derive(Debug, Clone, Copy, Pod, Zeroable)]
pub struct GroundVertex {
    position: [f32; 3],
    /// Metres of rise for each metre east and north.
    slope: [f32; 2],
    /// Shares of the tile's width from its north-west corner.
    in_tile: [f32; 2],
}

pub type HeightPiece = Piece<Arc<HeightGrid>>;

/// The tiles in sight.
pub fn visible_tiles(view: &View) -> Vec<TileKey> {
    let (mut open, mut visible) = (vec![TileKey { zoom: 0, x: 0, y: 0 }], Vec::new());
    while let Some(key) = open.pop() {
        let (min, max) = (
            view.world.place(key.point(0.0, 1.0), 0.0),
            view.world.place(key.point(1.0, 0.0), HIGHEST_GROUND_M),
        );
        if !view.is_in_range(view.focus.clamp(min, max), 0.0) || !view.may_see(min, max) {
            continue;
        }
        let nearest = view.eye.clamp(min, max).with_z(view.focus.z);
        let distance_m = ((nearest - view.eye) * Vec3::new(1.0, 1.0, view.exaggeration)).length();
        if key.zoom < FINEST_ZOOM
            && view.world.metres(key.width()) * view.points_per_metre(distance_m) > MAX_TILE_POINTS
        {
            open.extend(key.children());
        } else {
            visible.push(key);
        }
    }
    visible
}

/// The terrain in range, as coarse as that range asks for: the finest tiles of a whole view would be thousands.
pub struct Relief {
    grids: Option<Arc<Loader<Heights>>>,
    zoom: u8,
}

impl Relief {
    pub fn new(grids: Option<Arc<Loader<Heights>>>, focus: LatLon, range_m: f32) -> Self {
        const TILES_IN_RANGE: f64 = 3.0;
        let is_fine_enough = |zoom: &u8| {
            TileKey::containing(focus.into(), *zoom).width_m() < 2.0 * f64::from(range_m) / TILES_IN_RANGE
        };
        Self { grids, zoom: (0..FINEST_ZOOM).find(is_fine_enough).unwrap_or(FINEST_ZOOM) }
    }

    pub fn is_loading(&self) -> bool {
        self.grids.as_ref().is_some_and(|grids| grids.is_busy())
    }

    /// For a tile's mesh. A grid has far more pixels than a mesh has cells, so a coarser one will do.
    pub fn grid_for(&self, key: TileKey) -> Option<HeightPiece> {
        let grids = self.grids.as_ref()?;
        grids.best(key.ancestor(key.zoom.saturating_sub(2).max(*grids.supplier().zooms().start())), 0)
    }

    fn sample_m(&self, at: LatLon) -> Option<f32> {
        let (grids, point) = (self.grids.as_ref()?, Mercator::from(at));
        let piece =
            grids.best(TileKey::containing(point, self.zoom.max(*grids.supplier().zooms().start())), 0)?;
        bridged_height_m(&piece, point)
    }

    pub fn knows(&self, at: LatLon) -> bool {
        self.sample_m(at).is_some()
    }

    /// Zero where unknown.
    pub fn height_m(&self, at: LatLon) -> f64 {
        self.sample_m(at).unwrap_or(0.0).into()
    }

    /// The mean round a place, so that the view does not bob while it is panned.
    pub fn smooth_height_m(&self, at: LatLon, distance_m: f32) -> f64 {
        let (plane, step_m) = (LocalPlane::new(at), f64::from(distance_m) / 30.0);
        let around = (0..25).map(|index| {
            plane.unproject([index % 5 - 2, index / 5 - 2].map(|steps| f64::from(steps) * step_m))
        });
        around.map(|at| self.height_m(at)).sum::<f64>() / 25.0
    }

    /// Whether a mountain stands between the eye and a point.
    pub fn hides(&self, view: &View, point: Vec3) -> bool {
        const STEPS: u8 = 16;
        // The mesh is coarser than the heights, so a ray may graze the ground.
        const GRAZING_M: f64 = 30.0;
        let on_the_way =
            (1..STEPS).map(|step| point.lerp(view.eye, (f32::from(step) / f32::from(STEPS)).powi(2)));
        on_the_way
            .take_while(|at| f64::from(at.z) < HIGHEST_GROUND_M)
            .any(|at| self.height_m(view.world.position(at)) > f64::from(at.z) + GRAZING_M)
    }

    pub fn alt_of_m(&self, row: &Row, position: LatLon) -> f64 {
        row.fix.and_then(|fix| fix.alt_m()).map_or_else(|| self.height_m(position), f64::from)
    }
}

/// Radar data has small holes on steep slopes. Drawn as unknown, each would be a pit down to sea level.
fn bridged_height_m(piece: &HeightPiece, point: Mercator) -> Option<f32> {
    /// About 150 m in the Alps.
    const FIRST_REACH: f64 = 5e-6;
    let height_m = |east: f64, south: f64| {
        piece.item.height_m(piece.key.shares(Mercator { x: point.x + east, y: point.y + south }))
    };
    let across = |(east, south): (f64, f64)| Some(height_m(east, south)?.midpoint(height_m(-east, -south)?));
    let reaches = [1.0, 2.0, 4.0, 8.0].map(|times| times * FIRST_REACH);
    height_m(0.0, 0.0)
        .or_else(|| reaches.into_iter().flat_map(|reach| [(reach, 0.0), (0.0, reach)]).find_map(across))
}

/// Unknown ground is flat, at sea level.
pub fn mesh(key: TileKey, heights: Option<&HeightPiece>, world: &World) -> Vec<GroundVertex> {
    let height_m = |east: f64, south: f64| {
        heights.and_then(|piece| bridged_height_m(piece, key.point(east, south))).unwrap_or(0.0)
    };
    let share = |post: usize| (post as f64 - 1.0) / CELLS as f64;
    let posts: Vec<f32> =
        (0..POSTS * POSTS).map(|index| height_m(share(index % POSTS), share(index / POSTS))).collect();
    let cell_m = world.metres(key.width()) / CELLS as f32;
    let vertex = |index: usize| {
        let (column, row) = ((index % POSTS).clamp(1, POSTS - 2), (index / POSTS).clamp(1, POSTS - 2));
        let at = row * POSTS + column;
        let alt_m = posts[at] - if at == index { 0.0 } else { cell_m };
        GroundVertex {
            position: world.place(key.point(share(column), share(row)), alt_m.into()).into(),
            slope: [posts[at + 1] - posts[at - 1], posts[at - POSTS] - posts[at + POSTS]]
                .map(|rise_m| rise_m / (2.0 * cell_m)),
            in_tile: [share(column) as f32, share(row) as f32],
        }
    };
    (0..POSTS * POSTS).map(vertex).collect()
}

/// The same for every tile.
pub fn mesh_indices() -> Vec<u16> {
    let corners = (0..POSTS - 1).flat_map(|row| (0..POSTS - 1).map(move |column| row * POSTS + column));
    corners
        .flat_map(|at| [at, at + POSTS, at + 1, at + 1, at + POSTS, at + POSTS + 1])
        .map(|index| index as u16)
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ui::canvas::Tilt;
    use crate::ui::scene::camera::Orbit;

    #[test]
    fn the_focus_is_covered_once_and_the_number_of_tiles_is_bounded() {
        for (height_m, pitch_deg) in [(300.0, 2.0), (20_000.0, 26.0), (300_000.0, 89.0)] {
            let focus = LatLon::new(45.8, 6.2);
            let orbit = Orbit::new(focus, height_m, Tilt { heading_deg: 0.0, pitch_deg }, 1.5);
            let rect = egui::Rect::from_min_size(egui::Pos2::ZERO, egui::vec2(1920.0, 1080.0));
            let tiles = visible_tiles(&orbit.view(World::new(focus), rect, |_| 0.0));
            assert_eq!(
                tiles.iter().filter(|key| **key == TileKey::containing(focus.into(), key.zoom)).count(),
                1
            );
            assert!(tiles.len() < 300, "{}", tiles.len());
        }
    }
}
