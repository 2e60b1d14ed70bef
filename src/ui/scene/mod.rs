//! The 3D view. It looks where the map's camera looks, from the side.

mod camera;
mod captions;
mod content;
pub mod controls;
mod drapes;
mod gauge;
mod geometry;
mod gpu;
mod ground;
mod pipelines;
mod renderer;
mod scenery;
mod volumes;
mod world;

use std::sync::{Arc, Weak};

use eframe::egui_wgpu::RenderState;
use egui::{Color32, Painter, Pos2, Rect, pos2};

use camera::{Orbit, View};
use captions::Caption;
use gauge::Gauge;
use gpu::Uploaded;
use ground::Relief;
use renderer::{GroundTile, Renderer};
use scenery::Scenery;
use world::World;

use super::basemap::BaseMap;
use super::canvas::{Camera, Heights, Label, Perspective, Tilt};
use super::kit::map_colours::map_colours;
use super::shown::{Row, Rows, Shown};
use crate::geo::{Ground, LatLon};
use crate::model::roster::PilotId;
use crate::runtime::ViewSettings;
use crate::tiles::Area;

/// Further from the origin than this, the flat map's scale is noticeably off.
const MAX_DRIFT_M: f32 = 50_000.0;

/// Panned this far from a pilot who was shown, the focus is back on the ground.
const LIFT_REACH_M: f64 = 20_000.0;

/// Where things appear in this frame.
pub struct Projection {
    view: View,
    relief: Relief,
    heading_deg: f32,
    /// Along the way to a zone.
    marks: Vec<Pos2>,
}

impl Perspective for Projection {
    /// A device without an altitude stands on the ground.
    fn screen(&self, row: &Row) -> Option<Pos2> {
        let position = row.place?.position;
        self.view.screen(position, self.relief.alt_of_m(row, position))
    }

    fn heading_deg(&self) -> f32 {
        self.heading_deg
    }

    fn marks(&self) -> &[Pos2] {
        &self.marks
    }
}

/// What the moving parts were made from, beside the rows.
type TrafficLook = (ViewSettings, Option<u32>, Heights);

pub struct Scene {
    gpu: Option<RenderState>,
    renderer: Option<Renderer>,
    world: Option<World>,
    scenery: Option<(Scenery, Uploaded, Vec<Caption>)>,
    /// The rows, the selection and the terrain that `gauge` and `traffic` are of.
    moment: (Weak<Rows>, Option<PilotId>, u64),
    gauge: Option<Gauge>,
    traffic: Option<(TrafficLook, Uploaded)>,
    has_terrain: bool,
    /// The place that was last shown, and how far above the ground there.
    lift: (LatLon, f64),
    /// Where its controls lay in the last frame.
    pub controls_rect: Rect,
}

impl Scene {
    pub fn new(gpu: Option<RenderState>) -> Self {
        Self {
            gpu,
            renderer: None,
            world: None,
            scenery: None,
            moment: Default::default(),
            gauge: None,
            traffic: None,
            has_terrain: false,
            lift: Default::default(),
            controls_rect: Rect::ZERO,
        }
    }

    /// A pilot who is shown must come into view however high they are, so the focus rises to them.
    pub fn note_shown(&mut self, position: LatLon, shown: &Shown) {
        let there = shown.rows.all.iter().filter_map(|row| row.fix).find(|fix| fix.position == position);
        let ground_m = || shown.terrain.height_m(position).unwrap_or_default();
        self.lift = (
            position,
            there.and_then(|fix| fix.alt_m()).map_or(0.0, |alt_m| (alt_m - ground_m()).max(0.0).into()),
        );
    }

    /// Paints ground, volumes and trails, and gives their labels. `None` without a graphics adapter.
    pub fn paint(
        &mut self,
        painter: &Painter,
        (camera, tilt): (&Camera, Tilt),
        heights: Heights,
        base_map: &mut BaseMap,
        shown: &Shown,
    ) -> Option<(Projection, Vec<Label>)> {
        let mut projection = self.aim(painter.clip_rect(), camera, tilt, shown);
        self.follow(&projection, heights, shown)?;
        let Projection { view, relief, .. } = &projection;
        let keys = ground::visible_tiles(view);
        let tile = |(drape, key)| GroundTile { key, heights: relief.grid_for(key), drape };
        let tiles: Vec<GroundTile> =
            base_map.drapes(&keys, camera.centre()).into_iter().zip(keys).map(tile).collect();
        self.has_terrain = tiles.iter().any(|tile| tile.heights.is_some()) && relief.knows(camera.centre());

        let ((scenery, still, captions), (_, moving)) = (self.scenery.as_ref()?, self.traffic.as_ref()?);
        let (colours, pixels_per_point) = (map_colours(shown.palette), shown.ctx.pixels_per_point());
        let (picture, complete) =
            self.renderer.as_mut()?.render(view, pixels_per_point, colours, &tiles, &[still, moving]);
        painter.image(picture, view.rect, Rect::from_min_max(Pos2::ZERO, pos2(1.0, 1.0)), Color32::WHITE);
        if !complete || relief.is_loading() || scenery.lags(shown) {
            shown.ctx.request_repaint_after(std::time::Duration::from_millis(50));
        }

        let mut labels = Vec::from_iter(
            self.gauge.as_ref().and_then(|gauge| gauge.paint(painter, &mut projection, shown.palette)),
        );
        if shown.settings.view.labels {
            labels.extend(projection.labels(captions));
            labels.extend(place_names(&projection, &tiles, shown));
        }
        Some((projection, labels))
    }

    /// Makes anew what no longer fits the day, the settings or the view.
    fn follow(
        &mut self,
        Projection { view, relief, .. }: &Projection,
        heights: Heights,
        shown: &Shown,
    ) -> Option<()> {
        let gpu = self.gpu.as_ref()?;
        let renderer = self.renderer.get_or_insert_with(|| Renderer::new(gpu));
        let moment = (Arc::downgrade(&shown.rows), shown.selected.clone(), shown.terrain.revision());
        if !self.moment.0.ptr_eq(&moment.0) || self.moment.1 != moment.1 || self.moment.2 != moment.2 {
            (self.moment, self.gauge, self.traffic) = (moment, Gauge::new(shown), None);
        }
        let stressed = shown.highlighted_zone().or(self.gauge.as_ref().map(|gauge| gauge.zone));
        let wanted =
            Scenery::wanted(view, relief, self.scenery.as_ref().map(|kept| &kept.0), stressed, shown);
        if self.scenery.as_ref().is_none_or(|kept| kept.0 != wanted) {
            let (geometry, captions) = wanted.build(relief, shown);
            (self.scenery, self.traffic) = (Some((wanted, renderer.upload(&geometry), captions)), None);
        }
        let look = (ViewSettings { camera: None, ..shown.settings.view.clone() }, shown.trail_min(), heights);
        if self.traffic.as_ref().is_none_or(|kept| kept.0 != look) {
            self.traffic = Some((look, renderer.upload(&content::traffic(view, relief, heights, shown))));
        }
        Some(())
    }

    fn aim(&mut self, rect: Rect, camera: &Camera, tilt: Tilt, shown: &Shown) -> Projection {
        let focus = camera.centre();
        let kept = self.world.filter(|world| world.place(focus, 0.0).length() < MAX_DRIFT_M);
        let world = *self.world.insert(kept.unwrap_or_else(|| World::new(focus)));
        let height_in_view_m = rect.height() / camera.viewport(rect).pixels_per_metre(focus);
        let mut orbit = Orbit::new(focus, height_in_view_m, tilt, shown.settings.view.exaggeration);
        let relief = Relief::new(shown.terrain.grids(), focus, orbit.range_m());
        let lift_m = self.lift.1 * (1.0 - self.lift.0.rough_distance_m(focus) / LIFT_REACH_M).max(0.0);
        let followed = shown.selected_row().filter(|_| camera.following);
        orbit.focus_alt_m = followed.map_or_else(
            || relief.smooth_height_m(focus, orbit.distance_m) + lift_m,
            |row| relief.alt_of_m(row, focus),
        ) as f32;
        let view = orbit.view(world, rect, |at| relief.height_m(at) as f32);
        Projection { view, relief, heading_deg: tilt.heading_deg, marks: Vec::new() }
    }
}

/// Those of a vector map, or with no map those of the overview. A picture has its own.
fn place_names(projection: &Projection, tiles: &[GroundTile], shown: &Shown) -> Vec<Label> {
    let (view, colour) = (&projection.view, map_colours(shown.palette).label);
    let focus = view.world.position(view.focus);
    let mut drapes = tiles.iter().filter_map(|tile| tile.drape.as_ref()).peekable();
    if drapes.peek().is_some() {
        let mut names: Vec<_> = drapes.flat_map(|drape| drape.names()).collect();
        names.sort_by_cached_key(|(size, _, at)| (-(*size * 2.0) as i32, at.rough_distance_m(focus) as u32));
        return projection.place_labels(names.into_iter().map(|(_, name, at)| (name, at)), colour);
    }
    let reach_m = f64::from(view.eye.distance(view.focus)).min(100_000.0);
    let cell_deg = (reach_m / 500_000.0).log2().round().exp2();
    let cell = |at: LatLon| [at.lat, at.lon].map(|degrees| (degrees / cell_deg).floor() as i64);
    let area = Area::around([focus]).map(|area| area.with_margin(reach_m));
    let places = area.map(|area| shown.places.largest(area, 0, cell)).unwrap_or_default();
    projection.place_labels(places.iter().map(|place| (place.name.as_str(), place.position)), colour)
}
