//! Draws the scene into a texture of its own. egui's pass has no depth buffer, and walkers allows it none.

use std::collections::HashMap;

use eframe::egui_wgpu::RenderState;
use eframe::wgpu::{self, BufferUsages, TextureUsages};
use egui::{Color32, TextureId};

use super::camera::View;
use super::drapes::VectorDrapes;
use super::geometry::Geometry;
use super::gpu::{self, Canvas, Globals, Uploaded, begin_pass, bind_picture, buffer, texture};
use super::ground::{self, HeightPiece};
use super::pipelines::{COLOUR_FORMAT, Pipelines};
use super::world::World;
use crate::tiles::TileKey;
use crate::ui::basemap::{Drape, Picture};
use crate::ui::kit::map_colours::MapColours;

/// Meshes out of sight are dropped when there are more than this.
const KEPT_MESHES: usize = 500;
/// The share of the way to the eye that lines move, so that one on the ground is not lost in the coarser mesh.
const LINE_LIFT: f32 = 0.015;
/// Between the ribs of a wall at the focus, at least.
const RIB_POINTS: f32 = 22.0;

pub struct GroundTile {
    pub key: TileKey,
    pub heights: Option<HeightPiece>,
    pub drape: Option<Drape>,
}

struct Target {
    canvas: Canvas,
    picture: wgpu::TextureView,
    id: TextureId,
}

struct Mesh {
    made_from: (World, Option<HeightPiece>),
    vertices: wgpu::Buffer,
}

pub struct Renderer {
    state: RenderState,
    pipelines: Pipelines,
    ground_indices: (wgpu::Buffer, u32),
    sampler: wgpu::Sampler,
    no_picture: wgpu::BindGroup,
    target: Option<Target>,
    meshes: HashMap<TileKey, Mesh>,
    pictures: HashMap<TextureId, wgpu::BindGroup>,
    vectors: VectorDrapes,
    /// What the target shows, unless meshes or geometry have changed since.
    drawn: Option<Sight>,
}

/// The camera, the size, and each tile with what it wears: nothing, a vector tile, or a picture.
type Sight = (Globals, [u32; 2], Vec<(TileKey, Option<Option<TextureId>>)>);

impl Renderer {
    pub fn new(state: &RenderState) -> Self {
        let device = &state.device;
        let pipelines = Pipelines::new(device);
        let linear = wgpu::FilterMode::Linear;
        let sampler = device.create_sampler(&wgpu::SamplerDescriptor {
            mag_filter: linear,
            min_filter: linear,
            ..Default::default()
        });
        let transparent = texture(device, [1, 1], COLOUR_FORMAT, 1, TextureUsages::TEXTURE_BINDING);
        let indices = ground::mesh_indices();
        Self {
            ground_indices: (buffer(device, &indices, BufferUsages::INDEX), indices.len() as u32),
            no_picture: bind_picture(device, &pipelines, &transparent, &sampler),
            state: state.clone(),
            pipelines,
            sampler,
            target: None,
            meshes: HashMap::new(),
            pictures: HashMap::new(),
            vectors: VectorDrapes::new(device),
            drawn: None,
        }
    }

    pub fn upload(&mut self, geometry: &Geometry) -> Uploaded {
        self.drawn = None;
        Uploaded::new(&self.state.device, geometry)
    }

    /// Gives the picture, and whether it is complete: egui uploads a new map tile only after this frame.
    pub fn render(
        &mut self,
        view: &View,
        pixels_per_point: f32,
        colours: &MapColours,
        tiles: &[GroundTile],
        geometry: &[&Uploaded],
    ) -> (TextureId, bool) {
        self.prepare_meshes(view.world, tiles);
        let complete = self.prepare_pictures(tiles)
            & (self.vectors.prepare(&self.state, &self.pipelines, &self.sampler, tiles) == 0);
        let most_px = self.state.device.limits().max_texture_dimension_2d;
        let target = self.take_target(
            [view.rect.width(), view.rect.height()]
                .map(|points| ((points * pixels_per_point).round() as u32).clamp(1, most_px)),
        );
        let worn = |drape: &Drape| match &drape.picture {
            Picture::Raster(texture) => Some(texture.id()),
            Picture::Vector(_) => None,
        };
        let globals = globals(view, colours);
        let sight = (
            globals,
            target.canvas.size,
            Vec::from_iter(tiles.iter().map(|tile| (tile.key, tile.drape.as_ref().map(worn)))),
        );
        // The window is also drawn for a blink or a menu, and an old laptop needs long for the scene.
        if complete && self.drawn.as_ref() == Some(&sight) {
            return (self.target.insert(target).id, true);
        }
        self.drawn = complete.then_some(sight);
        let mut encoder = self.state.device.create_command_encoder(&Default::default());
        let mut pass = begin_pass(&mut encoder, &target.canvas, &target.picture, colours.sky);
        pass.set_bind_group(0, &globals.bind(&self.state.device, &self.pipelines), &[]);
        self.draw_ground(&mut pass, tiles);
        gpu::draw(&mut pass, &self.pipelines, geometry);
        drop(pass);
        self.state.queue.submit([encoder.finish()]);
        (self.target.insert(target).id, complete)
    }

    fn draw_ground(&self, pass: &mut wgpu::RenderPass, tiles: &[GroundTile]) {
        if tiles.is_empty() {
            return;
        }
        let picture = |tile: &GroundTile| match tile.drape.as_ref()? {
            Drape { picture: Picture::Raster(texture), part } => {
                Some((self.pictures.get(&texture.id())?, [part.min.x, part.min.y, part.max.x, part.max.y]))
            }
            Drape { picture: Picture::Vector(_), .. } => self.vectors.picture(tile.key),
        };
        let (pictures, parts): (Vec<_>, Vec<_>) =
            tiles.iter().map(|tile| picture(tile).unwrap_or((&self.no_picture, [0.0; 4]))).unzip();
        let parts = buffer(&self.state.device, &parts, BufferUsages::VERTEX);
        pass.set_pipeline(&self.pipelines.ground);
        pass.set_index_buffer(self.ground_indices.0.slice(..), wgpu::IndexFormat::Uint16);
        for (index, tile) in tiles.iter().enumerate() {
            let Some(mesh) = self.meshes.get(&tile.key) else { continue };
            pass.set_bind_group(1, pictures[index], &[]);
            pass.set_vertex_buffer(0, mesh.vertices.slice(..));
            pass.set_vertex_buffer(1, parts.slice((index * size_of::<[f32; 4]>()) as u64..));
            pass.draw_indexed(0..self.ground_indices.1, 0, 0..1);
        }
    }

    fn prepare_meshes(&mut self, world: World, tiles: &[GroundTile]) {
        if self.meshes.len() > KEPT_MESHES {
            self.meshes.retain(|key, _| tiles.iter().any(|tile| tile.key == *key));
        }
        let identity =
            |heights: &Option<HeightPiece>| heights.as_ref().map(|piece| std::sync::Arc::as_ptr(&piece.item));
        for tile in tiles {
            let is_current = |mesh: &Mesh| {
                mesh.made_from.0 == world && identity(&mesh.made_from.1) == identity(&tile.heights)
            };
            if !self.meshes.get(&tile.key).is_some_and(is_current) {
                let vertices = buffer(
                    &self.state.device,
                    &ground::mesh(tile.key, tile.heights.as_ref(), &world),
                    BufferUsages::VERTEX,
                );
                self.drawn = None;
                self.meshes.insert(tile.key, Mesh { made_from: (world, tile.heights.clone()), vertices });
            }
        }
    }

    fn prepare_pictures(&mut self, tiles: &[GroundTile]) -> bool {
        let renderer = self.state.renderer.read();
        let mut earlier = std::mem::take(&mut self.pictures);
        let mut complete = true;
        for drape in tiles.iter().filter_map(|tile| tile.drape.as_ref()) {
            let Picture::Raster(texture) = &drape.picture else { continue };
            let id = texture.id();
            let bind = || {
                let view = renderer.texture(&id)?.texture.as_ref()?.create_view(&Default::default());
                Some(bind_picture(&self.state.device, &self.pipelines, &view, &self.sampler))
            };
            match self.pictures.remove(&id).or_else(|| earlier.remove(&id)).or_else(bind) {
                Some(group) => _ = self.pictures.insert(id, group),
                None => complete = false,
            }
        }
        complete
    }

    fn take_target(&mut self, size: [u32; 2]) -> Target {
        if let Some(target) = self.target.take_if(|target| target.canvas.size == size) {
            return target;
        }
        let (device, mut renderer) = (&self.state.device, self.state.renderer.write());
        if let Some(old) = self.target.take() {
            renderer.free_texture(&old.id);
        }
        let canvas = Canvas::new(device, size);
        let picture = canvas.new_picture(device);
        Target {
            id: renderer.register_native_texture(device, &picture, wgpu::FilterMode::Linear),
            canvas,
            picture,
        }
    }
}

fn globals(view: &View, colours: &MapColours) -> Globals {
    let (distance_m, [red, green, blue, _]) =
        (view.eye.distance(view.focus), colours.sky.to_normalized_gamma_f32());
    let rib_m = (RIB_POINTS / view.points_per_metre(distance_m)).log2().ceil().exp2();
    Globals {
        clip_from_world: view.clip_from_world.to_cols_array(),
        eye: view.eye.extend(view.near_m).into(),
        focus: [view.focus.x, view.focus.y, view.range_m, view.exaggeration],
        screen: [view.rect.width(), view.rect.height(), LINE_LIFT, rib_m],
        sky: [red, green, blue, distance_m],
        tints: colours.heights.map(Color32::to_normalized_gamma_f32),
    }
}
