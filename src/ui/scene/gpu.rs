//! Buffers, textures and passes, as the scene makes them.

use bytemuck::{Pod, Zeroable};
use eframe::wgpu::util::DeviceExt;
use eframe::wgpu::{self, BufferUsages, TextureUsages};
use egui::Color32;

use super::geometry::Geometry;
use super::pipelines::{COLOUR_FORMAT, DEPTH_FORMAT, Pipelines, SAMPLES};

/// Well below the smallest limit that a graphics card sets for a buffer.
const MAX_BUFFER_BYTES: usize = 96 << 20;

/// See `Globals` in the shader.
#[repr(C)]
#[derive(Clone, Copy, PartialEq, Pod, Zeroable)]
pub struct Globals {
    pub clip_from_world: [f32; 16],
    pub eye: [f32; 4],
    pub focus: [f32; 4],
    pub screen: [f32; 4],
    pub sky: [f32; 4],
    pub tints: [[f32; 4]; 5],
}

impl Globals {
    pub fn bind(self, device: &wgpu::Device, pipelines: &Pipelines) -> wgpu::BindGroup {
        bind(
            device,
            &pipelines.globals_layout,
            [buffer(device, &[self], BufferUsages::UNIFORM).as_entire_binding()],
        )
    }
}

/// Geometry on the graphics card: each buffer with its number of elements.
pub struct Uploaded {
    faces: Option<(wgpu::Buffer, u32)>,
    segments: Option<(wgpu::Buffer, u32)>,
}

impl Uploaded {
    pub fn new(device: &wgpu::Device, geometry: &Geometry) -> Self {
        fn counted<T: Pod>(device: &wgpu::Device, items: &[T]) -> Option<(wgpu::Buffer, u32)> {
            let items = &items[..items.len().min(MAX_BUFFER_BYTES / size_of::<T>())];
            (!items.is_empty()).then(|| (buffer(device, items, BufferUsages::VERTEX), items.len() as u32))
        }
        Self { faces: counted(device, &geometry.faces), segments: counted(device, &geometry.segments) }
    }
}

/// All lines go over all faces.
pub fn draw(pass: &mut wgpu::RenderPass, pipelines: &Pipelines, geometry: &[&Uploaded]) {
    pass.set_pipeline(&pipelines.faces);
    for (vertices, count) in geometry.iter().filter_map(|geometry| geometry.faces.as_ref()) {
        pass.set_vertex_buffer(0, vertices.slice(..));
        pass.draw(0..*count, 0..1);
    }
    pass.set_pipeline(&pipelines.lines);
    for (segments, count) in geometry.iter().filter_map(|geometry| geometry.segments.as_ref()) {
        pass.set_vertex_buffer(0, segments.slice(..));
        pass.draw(0..4, 0..*count);
    }
}

/// What a pass draws on before its samples become a picture.
pub struct Canvas {
    pub size: [u32; 2],
    samples: wgpu::TextureView,
    depth: wgpu::TextureView,
}

impl Canvas {
    pub fn new(device: &wgpu::Device, size: [u32; 2]) -> Self {
        let [samples, depth] = [COLOUR_FORMAT, DEPTH_FORMAT]
            .map(|format| texture(device, size, format, SAMPLES, TextureUsages::RENDER_ATTACHMENT));
        Self { size, samples, depth }
    }

    pub fn new_picture(&self, device: &wgpu::Device) -> wgpu::TextureView {
        texture(
            device,
            self.size,
            COLOUR_FORMAT,
            1,
            TextureUsages::RENDER_ATTACHMENT | TextureUsages::TEXTURE_BINDING,
        )
    }
}

pub fn begin_pass<'a>(
    encoder: &'a mut wgpu::CommandEncoder,
    canvas: &Canvas,
    resolved: &wgpu::TextureView,
    background: Color32,
) -> wgpu::RenderPass<'a> {
    let [r, g, b, a] = background.to_normalized_gamma_f32().map(f64::from);
    let store = wgpu::StoreOp::Discard;
    encoder.begin_render_pass(&wgpu::RenderPassDescriptor {
        label: Some("scene"),
        color_attachments: &[Some(wgpu::RenderPassColorAttachment {
            view: &canvas.samples,
            depth_slice: None,
            resolve_target: Some(resolved),
            ops: wgpu::Operations { load: wgpu::LoadOp::Clear(wgpu::Color { r, g, b, a }), store },
        })],
        depth_stencil_attachment: Some(wgpu::RenderPassDepthStencilAttachment {
            view: &canvas.depth,
            depth_ops: Some(wgpu::Operations { load: wgpu::LoadOp::Clear(1.0), store }),
            stencil_ops: None,
        }),
        ..Default::default()
    })
}

pub fn buffer<T: Pod>(device: &wgpu::Device, items: &[T], usage: BufferUsages) -> wgpu::Buffer {
    device.create_buffer_init(&wgpu::util::BufferInitDescriptor {
        label: Some("scene"),
        contents: bytemuck::cast_slice(items),
        usage,
    })
}

pub fn texture(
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

pub fn bind<const N: usize>(
    device: &wgpu::Device,
    layout: &wgpu::BindGroupLayout,
    resources: [wgpu::BindingResource; N],
) -> wgpu::BindGroup {
    let entries: Vec<_> =
        (0..).zip(resources).map(|(binding, resource)| wgpu::BindGroupEntry { binding, resource }).collect();
    device.create_bind_group(&wgpu::BindGroupDescriptor { label: Some("scene"), layout, entries: &entries })
}

pub fn bind_picture(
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
