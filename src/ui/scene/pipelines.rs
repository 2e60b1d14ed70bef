//! The three ways of drawing: opaque ground, translucent faces and lines.

use eframe::wgpu;

use super::geometry::{FaceVertex, Segment};
use super::ground::GroundVertex;

pub const COLOUR_FORMAT: wgpu::TextureFormat = wgpu::TextureFormat::Rgba8Unorm;
pub const DEPTH_FORMAT: wgpu::TextureFormat = wgpu::TextureFormat::Depth32Float;
pub const SAMPLES: u32 = 4;

pub struct Pipelines {
    pub globals_layout: wgpu::BindGroupLayout,
    pub picture_layout: wgpu::BindGroupLayout,
    pub ground: wgpu::RenderPipeline,
    pub faces: wgpu::RenderPipeline,
    pub lines: wgpu::RenderPipeline,
}

impl Pipelines {
    pub fn new(device: &wgpu::Device) -> Self {
        use wgpu::VertexStepMode::{Instance, Vertex};
        use wgpu::vertex_attr_array as attributes;

        let uniform = wgpu::BindingType::Buffer {
            ty: wgpu::BufferBindingType::Uniform,
            has_dynamic_offset: false,
            min_binding_size: None,
        };
        let texture = wgpu::BindingType::Texture {
            sample_type: wgpu::TextureSampleType::Float { filterable: true },
            view_dimension: wgpu::TextureViewDimension::D2,
            multisampled: false,
        };
        let globals_layout = layout(device, &[uniform]);
        let picture_layout =
            layout(device, &[texture, wgpu::BindingType::Sampler(wgpu::SamplerBindingType::Filtering)]);
        let shader = device.create_shader_module(wgpu::include_wgsl!("scene.wgsl"));
        let translucent = Recipe {
            device,
            shader: &shader,
            layouts: &[Some(&globals_layout)],
            opaque: false,
            topology: wgpu::PrimitiveTopology::TriangleList,
        };
        let ground =
            Recipe { layouts: &[Some(&globals_layout), Some(&picture_layout)], opaque: true, ..translucent }
                .build(
                    ["ground_vertex", "ground_fragment"],
                    &[
                        buffer::<GroundVertex>(
                            Vertex,
                            &attributes![0 => Float32x3, 1 => Float32x2, 2 => Float32x2],
                        ),
                        buffer::<[f32; 4]>(Instance, &attributes![3 => Float32x4]),
                    ],
                );
        let faces = translucent.build(
            ["face_vertex", "face_fragment"],
            &[buffer::<FaceVertex>(Vertex, &attributes![0 => Float32x3, 1 => Unorm8x4, 2 => Float32x3])],
        );
        let lines = Recipe { topology: wgpu::PrimitiveTopology::TriangleStrip, ..translucent }.build(
            ["line_vertex", "line_fragment"],
            &[buffer::<Segment>(
                Instance,
                &attributes![0 => Float32x3, 1 => Float32x3, 2 => Unorm8x4, 3 => Float32],
            )],
        );
        Self { globals_layout, picture_layout, ground, faces, lines }
    }
}

fn layout(device: &wgpu::Device, types: &[wgpu::BindingType]) -> wgpu::BindGroupLayout {
    let entry = |(binding, &ty)| wgpu::BindGroupLayoutEntry {
        binding,
        visibility: wgpu::ShaderStages::VERTEX_FRAGMENT,
        ty,
        count: None,
    };
    device.create_bind_group_layout(&wgpu::BindGroupLayoutDescriptor {
        label: Some("scene"),
        entries: &(0..).zip(types).map(entry).collect::<Vec<_>>(),
    })
}

fn buffer<T>(
    step_mode: wgpu::VertexStepMode,
    attributes: &[wgpu::VertexAttribute],
) -> Option<wgpu::VertexBufferLayout<'_>> {
    Some(wgpu::VertexBufferLayout { array_stride: size_of::<T>() as u64, step_mode, attributes })
}

#[derive(Clone, Copy)]
struct Recipe<'a> {
    device: &'a wgpu::Device,
    shader: &'a wgpu::ShaderModule,
    layouts: &'a [Option<&'a wgpu::BindGroupLayout>],
    /// Everything is hidden by the ground, and only the ground hides anything.
    opaque: bool,
    topology: wgpu::PrimitiveTopology,
}

impl Recipe<'_> {
    fn build(
        self,
        [vertex_entry, fragment_entry]: [&str; 2],
        buffers: &[Option<wgpu::VertexBufferLayout>],
    ) -> wgpu::RenderPipeline {
        let label = Some(vertex_entry);
        let layout = self.device.create_pipeline_layout(&wgpu::PipelineLayoutDescriptor {
            label,
            bind_group_layouts: self.layouts,
            immediate_size: 0,
        });
        let blend = (!self.opaque).then_some(wgpu::BlendState::PREMULTIPLIED_ALPHA_BLENDING);
        self.device.create_render_pipeline(&wgpu::RenderPipelineDescriptor {
            label,
            layout: Some(&layout),
            vertex: wgpu::VertexState {
                module: self.shader,
                entry_point: label,
                compilation_options: Default::default(),
                buffers,
            },
            fragment: Some(wgpu::FragmentState {
                module: self.shader,
                entry_point: Some(fragment_entry),
                compilation_options: Default::default(),
                targets: &[Some(wgpu::ColorTargetState {
                    format: COLOUR_FORMAT,
                    blend,
                    write_mask: wgpu::ColorWrites::ALL,
                })],
            }),
            primitive: wgpu::PrimitiveState { topology: self.topology, ..Default::default() },
            depth_stencil: Some(wgpu::DepthStencilState {
                format: DEPTH_FORMAT,
                depth_write_enabled: Some(self.opaque),
                depth_compare: Some(wgpu::CompareFunction::LessEqual),
                stencil: Default::default(),
                bias: Default::default(),
            }),
            multisample: wgpu::MultisampleState { count: SAMPLES, ..Default::default() },
            multiview_mask: None,
            cache: None,
        })
    }
}
