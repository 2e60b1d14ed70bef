//! Draws the scene into a texture of its own. egui's pass has no depth buffer, and walkers allows it none.

use std::collections::HashMap;

use bytemuck::{Pod, Zeroable};
use eframe::egui_wgpu::RenderState;
use eframe::wgpu::util::DeviceExt;
use eframe::wgpu::{self, BufferUsages, TextureUsages};
use egui::{Color32, Rect, TextureHandle, TextureId};

use super::camera::View;
use super::geometry::Geometry;
use super::ground::{self, HeightPiece};
use super::pipelines::{COLOUR_FORMAT, DEPTH_FORMAT, Pipelines, SAMPLES};
use super::world::World;
use crate::tiles::TileKey;
use crate::ui::map_colours::MapColours;

/// Meshes out of sight are dropped when there are more than this.
const KEPT_MESHES: usize = 500;
/// Well below the smallest limit that a graphics card sets for a buffer.
const MAX_BUFFER_BYTES: usize = 96 << 20;

/// See `Globals` in the shader.
#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
struct Globals {
    clip_from_world: [f32; 16],
    eye: [f32; 4],
    focus: [f32; 4],
    screen: [f32; 4],
    sky: [f32; 4],
    tints: [[f32; 4]; 5],
}

pub struct GroundTile {
    pub key: TileKey,
    pub heights: Option<HeightPiece>,
    pub picture: Option<(TextureHandle, Rect)>,
}

/// Geometry on the graphics card: each buffer with its number of elements.
pub struct Uploaded {
    faces: Option<(wgpu::Buffer, u32)>,
    segments: Option<(wgpu::Buffer, u32)>,
}

struct Target {
    size: [u32; 2],
    samples: wgpu::TextureView,
    depth: wgpu::TextureView,
    resolved: wgpu::TextureView,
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
}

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
        }
    }

    pub fn upload(&self, geometry: &Geometry) -> Uploaded {
        fn counted<T: Pod>(device: &wgpu::Device, items: &[T]) -> Option<(wgpu::Buffer, u32)> {
            let items = &items[..items.len().min(MAX_BUFFER_BYTES / size_of::<T>())];
            (!items.is_empty()).then(|| (buffer(device, items, BufferUsages::VERTEX), items.len() as u32))
        }
        Uploaded {
            faces: counted(&self.state.device, &geometry.faces),
            segments: counted(&self.state.device, &geometry.segments),
        }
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
        let complete = self.prepare_pictures(tiles);
        let most_px = self.state.device.limits().max_texture_dimension_2d;
        let target = self.take_target(
            [view.rect.width(), view.rect.height()]
                .map(|points| ((points * pixels_per_point).round() as u32).clamp(1, most_px)),
        );
        let mut encoder = self.state.device.create_command_encoder(&Default::default());
        let mut pass = begin_pass(&mut encoder, &target, colours.sky);
        pass.set_bind_group(0, &self.bind_globals(view, colours), &[]);
        self.draw_ground(&mut pass, tiles);
        pass.set_pipeline(&self.pipelines.faces);
        for (vertices, count) in geometry.iter().filter_map(|geometry| geometry.faces.as_ref()) {
            pass.set_vertex_buffer(0, vertices.slice(..));
            pass.draw(0..*count, 0..1);
        }
        pass.set_pipeline(&self.pipelines.lines);
        for (segments, count) in geometry.iter().filter_map(|geometry| geometry.segments.as_ref()) {
            pass.set_vertex_buffer(0, segments.slice(..));
            pass.draw(0..4, 0..*count);
        }
        drop(pass);
        self.state.queue.submit([encoder.finish()]);
        (self.target.insert(target).id, complete)
    }

    fn draw_ground(&self, pass: &mut wgpu::RenderPass, tiles: &[GroundTile]) {
        if tiles.is_empty() {
            return;
        }
        let part = |tile: &GroundTile| {
            tile.picture
                .as_ref()
                .map_or([0.0; 4], |(_, part)| [part.min.x, part.min.y, part.max.x, part.max.y])
        };
        let parts =
            buffer(&self.state.device, &tiles.iter().map(part).collect::<Vec<_>>(), BufferUsages::VERTEX);
        pass.set_pipeline(&self.pipelines.ground);
        pass.set_index_buffer(self.ground_indices.0.slice(..), wgpu::IndexFormat::Uint16);
        for (index, tile) in tiles.iter().enumerate() {
            let Some(mesh) = self.meshes.get(&tile.key) else { continue };
            let picture = tile.picture.as_ref().and_then(|(texture, _)| self.pictures.get(&texture.id()));
            pass.set_bind_group(1, picture.unwrap_or(&self.no_picture), &[]);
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
                self.meshes.insert(tile.key, Mesh { made_from: (world, tile.heights.clone()), vertices });
            }
        }
    }

    fn prepare_pictures(&mut self, tiles: &[GroundTile]) -> bool {
        let renderer = self.state.renderer.read();
        let mut earlier = std::mem::take(&mut self.pictures);
        let mut complete = true;
        for id in tiles.iter().filter_map(|tile| Some(tile.picture.as_ref()?.0.id())) {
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
        if let Some(target) = self.target.take_if(|target| target.size == size) {
            return target;
        }
        let (device, mut renderer) = (&self.state.device, self.state.renderer.write());
        if let Some(old) = self.target.take() {
            renderer.free_texture(&old.id);
        }
        let attachment = TextureUsages::RENDER_ATTACHMENT;
        let resolved = texture(device, size, COLOUR_FORMAT, 1, attachment | TextureUsages::TEXTURE_BINDING);
        Target {
            size,
            samples: texture(device, size, COLOUR_FORMAT, SAMPLES, attachment),
            depth: texture(device, size, DEPTH_FORMAT, SAMPLES, attachment),
            id: renderer.register_native_texture(device, &resolved, wgpu::FilterMode::Linear),
            resolved,
        }
    }

    fn bind_globals(&self, view: &View, colours: &MapColours) -> wgpu::BindGroup {
        let globals = Globals {
            clip_from_world: view.clip_from_world.to_cols_array(),
            eye: view.eye.extend(view.near_m).into(),
            focus: [view.focus.x, view.focus.y, view.range_m, view.exaggeration],
            screen: [view.rect.width(), view.rect.height(), 0.0, 0.0],
            sky: colours.sky.to_normalized_gamma_f32(),
            tints: colours.heights.map(Color32::to_normalized_gamma_f32),
        };
        let globals = buffer(&self.state.device, &[globals], BufferUsages::UNIFORM);
        bind(&self.state.device, &self.pipelines.globals_layout, [globals.as_entire_binding()])
    }
}

fn begin_pass<'a>(
    encoder: &'a mut wgpu::CommandEncoder,
    target: &Target,
    sky: Color32,
) -> wgpu::RenderPass<'a> {
    let [r, g, b, a] = sky.to_normalized_gamma_f32().map(f64::from);
    let store = wgpu::StoreOp::Discard;
    encoder.begin_render_pass(&wgpu::RenderPassDescriptor {
        label: Some("scene"),
        color_attachments: &[Some(wgpu::RenderPassColorAttachment {
            view: &target.samples,
            depth_slice: None,
            resolve_target: Some(&target.resolved),
            ops: wgpu::Operations { load: wgpu::LoadOp::Clear(wgpu::Color { r, g, b, a }), store },
        })],
        depth_stencil_attachment: Some(wgpu::RenderPassDepthStencilAttachment {
            view: &target.depth,
            depth_ops: Some(wgpu::Operations { load: wgpu::LoadOp::Clear(1.0), store }),
            stencil_ops: None,
        }),
        ..Default::default()
    })
}

fn buffer<T: Pod>(device: &wgpu::Device, items: &[T], usage: BufferUsages) -> wgpu::Buffer {
    device.create_buffer_init(&wgpu::util::BufferInitDescriptor {
        label: Some("scene"),
        contents: bytemuck::cast_slice(items),
        usage,
    })
}

fn texture(
    device: &wgpu::Device,
    [width, height]: [u32; 2],
    format: wgpu::TextureFormat,
    sample_count: u32,
    usage: TextureUsages,
) -> wgpu::TextureView {
    let descriptor = wgpu::TextureDescriptor {
        label: Some("scene"),
        size: wgpu::Extent3d { width, height, depth_or_array_layers: 1 },
        mip_level_count: 1,
        sample_count,
        dimension: wgpu::TextureDimension::D2,
        format,
        usage,
        view_formats: &[],
    };
    device.create_texture(&descriptor).create_view(&Default::default())
}

fn bind<const N: usize>(
    device: &wgpu::Device,
    layout: &wgpu::BindGroupLayout,
    resources: [wgpu::BindingResource; N],
) -> wgpu::BindGroup {
    let entries: Vec<_> =
        (0..).zip(resources).map(|(binding, resource)| wgpu::BindGroupEntry { binding, resource }).collect();
    device.create_bind_group(&wgpu::BindGroupDescriptor { label: Some("scene"), layout, entries: &entries })
}

fn bind_picture(
    device: &wgpu::Device,
    pipelines: &Pipelines,
    view: &wgpu::TextureView,
    sampler: &wgpu::Sampler,
) -> wgpu::BindGroup {
    bind(
        device,
        &pipelines.picture_layout,
        [wgpu::BindingResource::TextureView(view), wgpu::BindingResource::Sampler(sampler)],
    )
}
