//! The 3D view. It looks where the map's camera looks, from the side.

mod camera;
mod content;
pub mod controls;
mod geometry;
mod ground;
mod pipelines;
mod renderer;
mod scenery;
mod world;

use std::sync::{Arc, Weak};

use egui::{Color32, Painter, Pos2, Rect, pos2};

pub use camera::Tilt;
use camera::{Orbit, View};
use ground::Relief;
use renderer::{GroundTile, Renderer, Uploaded};
use scenery::{Caption, Scenery};
use world::World;

use super::Shared;
use super::map::{Label, MapFrame, Rank};
use super::map_colours::map_colours;
use super::rows::{Row, Rows};
use crate::geo::LatLon;
use crate::runtime::ViewSettings;

/// Further from the origin than this, the flat map's scale is noticeably off.
const MAX_DRIFT_M: f32 = 50_000.0;

/// Where things appear in this frame.
pub struct Perspective {
    view: View,
    relief: Relief,
    pub heading_deg: f32,
}

impl Perspective {
    /// `None` out of sight. A device without an altitude stands on the ground.
    pub fn screen(&self, row: &Row) -> Option<Pos2> {
        let position = row.place?.position;
        self.view.screen(position, self.relief.alt_of_m(row, position))
    }
}

#[derive(Default)]
pub struct Scene {
    renderer: Option<Renderer>,
    world: Option<World>,
    scenery: Option<(Scenery, Uploaded, Vec<Caption>)>,
    traffic: Option<(Weak<Rows>, ViewSettings, Uploaded)>,
    has_terrain: bool,
}

impl Scene {
    /// Paints ground, volumes and trails. `None` without a graphics adapter.
    pub fn paint(&mut self, painter: &Painter, tilt: Tilt, app: &mut Shared) -> Option<Perspective> {
        let (rect, gpu) = (painter.clip_rect(), app.gpu.as_ref()?);
        let perspective = self.aim(rect, tilt, app);
        let (view, relief) = (&perspective.view, &perspective.relief);
        let renderer = self.renderer.get_or_insert_with(|| Renderer::new(gpu));
        let keys = ground::visible_tiles(view);
        let tile = |(picture, key)| GroundTile { key, heights: relief.grid_for(key), picture };
        let tiles: Vec<GroundTile> = app.base_map.pictures(&keys).into_iter().zip(keys).map(tile).collect();
        self.has_terrain =
            tiles.iter().any(|tile| tile.heights.is_some()) && relief.knows(app.camera.centre());

        let wanted = Scenery::wanted(view, relief, self.scenery.as_ref().map(|kept| &kept.0), app);
        if self.scenery.as_ref().is_none_or(|kept| kept.0 != wanted) {
            let (geometry, captions) = wanted.build(relief, app);
            (self.scenery, self.traffic) = (Some((wanted, renderer.upload(&geometry), captions)), None);
        }
        let rows = Arc::downgrade(&app.rows);
        let settings = ViewSettings {
            camera: None,
            trail_min: app.review.as_ref().map_or(app.settings.view.trail_min, |review| review.trail_min),
            ..app.settings.view.clone()
        };
        if self.traffic.as_ref().is_none_or(|kept| !kept.0.ptr_eq(&rows) || kept.1 != settings) {
            let geometry = content::traffic(view, relief, &settings, app);
            self.traffic = Some((rows, settings, renderer.upload(&geometry)));
        }

        let geometry = [&self.scenery.as_ref()?.1, &self.traffic.as_ref()?.2];
        let (picture, complete) = renderer.render(
            view,
            app.ctx.pixels_per_point(),
            map_colours(app.palette.dark),
            &tiles,
            &geometry,
        );
        painter.image(picture, rect, Rect::from_min_max(Pos2::ZERO, pos2(1.0, 1.0)), Color32::WHITE);
        if !complete || relief.is_loading() || self.scenery.as_ref().is_some_and(|kept| kept.0.lags(app)) {
            app.ctx.request_repaint_after(std::time::Duration::from_millis(100));
        }
        Some(perspective)
    }

    fn aim(&mut self, rect: Rect, tilt: Tilt, app: &Shared) -> Perspective {
        let focus: LatLon = app.camera.centre();
        let world = *self.world.insert(
            self.world
                .filter(|world| world.place(focus, 0.0).length() < MAX_DRIFT_M)
                .unwrap_or_else(|| World::new(focus)),
        );
        let height_in_view_m = rect.height() / app.camera.viewport(rect).pixels_per_metre(focus);
        let mut orbit = Orbit::new(focus, height_in_view_m, tilt, app.settings.view.exaggeration);
        let relief = Relief::new(app.base_map.terrain().grids(), focus, orbit.range_m());
        let followed = app.selected_row().filter(|_| app.following);
        orbit.focus_alt_m = followed.map_or_else(
            || relief.smooth_height_m(focus, orbit.distance_m),
            |row| relief.alt_of_m(row, focus),
        ) as f32;
        Perspective {
            view: orbit.view(world, rect, |at| relief.height_m(at) as f32),
            relief,
            heading_deg: tilt.heading_deg,
        }
    }

    pub fn add_labels(&self, map: &mut MapFrame, app: &Shared) {
        let (Some(perspective), Some((_, _, captions))) =
            (map.perspective.filter(|_| app.settings.view.labels), &self.scenery)
        else {
            return;
        };
        for (id, caption) in (1 << 40..).zip(captions) {
            if let Some(anchor) = perspective
                .view
                .screen(caption.at, caption.alt_m)
                .filter(|anchor| map.view.rect.contains(*anchor))
            {
                let rank = if caption.detail.is_some() { Rank::Background } else { Rank::Feature };
                map.labels.add(Label {
                    id,
                    rank,
                    anchor,
                    radius: 0.0,
                    title: caption.title.clone(),
                    detail: caption.detail.clone(),
                    colour: caption.colour,
                });
            }
        }
    }
}
