//! Vector tiles, each drawn once into a picture that the ground can wear.

use std::collections::HashMap;
use std::sync::Arc;

use bytemuck::Zeroable;
use eframe::egui_wgpu::RenderState;
use eframe::wgpu;
use egui::{Color32, Pos2, Rect};
use glam::{Mat4, Vec3};
use walkers::Drawable;

use super::geometry::Geometry;
use super::gpu::{self, Canvas, Globals, Uploaded};
use super::pipelines::Pipelines;
use super::renderer::GroundTile;
use super::world::World;
use crate::tiles::TileKey;
use crate::ui::basemap::{Drape, Picture};

const SIDE_PX: u32 = 384;
/// For the widths of lines. A little less than on the flat map, since the slant thins them.
const SIDE_POINTS: f32 = 220.0;
/// More would stall a frame.
const DRAWN_IN_A_FRAME: usize = 6;
/// Pictures out of sight are dropped when there are more than this.
const KEPT: usize = 200;

pub struct VectorDrapes {
    canvas: Canvas,
    drawn: HashMap<TileKey, (Arc<Vec<Drawable>>, wgpu::BindGroup)>,
}

impl VectorDrapes {
    pub fn new(device: &wgpu::Device) -> Self {
        Self { canvas: Canvas::new(device, [SIDE_PX; 2]), drawn: HashMap::new() }
    }

    /// With the part of it to use. Until a tile has its own, an ancestor's stands in.
    pub fn picture(&self, key: TileKey) -> Option<(&wgpu::BindGroup, [f32; 4])> {
        (0..=key.zoom).rev().map(|zoom| key.ancestor(zoom)).find_map(|held| {
            let [(west, north), (east, south)] = [0.0, 1.0].map(|share| held.shares(key.point(share, share)));
            Some((&self.drawn.get(&held)?.1, [west, north, east, south].map(|share| share as f32)))
        })
    }

    /// Draws some of those that are missing, the finest first. Gives how many were missing.
    pub fn prepare(
        &mut self,
        state: &RenderState,
        pipelines: &Pipelines,
        sampler: &wgpu::Sampler,
        tiles: &[GroundTile],
    ) -> usize {
        if self.drawn.len() > KEPT {
            self.drawn.retain(|key, _| tiles.iter().any(|tile| tile.key == *key));
        }
        let mut missing = Vec::new();
        for tile in tiles {
            if let Some(Drape { picture: Picture::Vector(shapes), part }) = &tile.drape
                && self.drawn.get(&tile.key).is_none_or(|(held, _)| !Arc::ptr_eq(held, &shapes.drawables))
            {
                missing.push((tile.key, &shapes.drawables, shapes.in_own_units(*part)));
            }
        }
        missing.sort_by_key(|(key, ..)| std::cmp::Reverse(key.zoom));
        let device = &state.device;
        for &(key, drawables, part) in missing.iter().take(DRAWN_IN_A_FRAME) {
            let (picture, mut encoder) =
                (self.canvas.new_picture(device), device.create_command_encoder(&Default::default()));
            let mut pass = gpu::begin_pass(&mut encoder, &self.canvas, &picture, Color32::TRANSPARENT);
            pass.set_bind_group(0, &flat_view().bind(device, pipelines), &[]);
            gpu::draw(&mut pass, pipelines, &[&Uploaded::new(device, &flatten(drawables, part))]);
            drop(pass);
            state.queue.submit([encoder.finish()]);
            self.drawn
                .insert(key, (drawables.clone(), gpu::bind_picture(device, pipelines, &picture, sampler)));
        }
        missing.len()
    }
}

/// Straight down on the square from -1 to 1, with no haze.
fn flat_view() -> Globals {
    Globals {
        clip_from_world: Mat4::IDENTITY.to_cols_array(),
        focus: [0.0, 0.0, 1e9, 1.0],
        screen: [SIDE_POINTS, SIDE_POINTS, 0.0, 1.0],
        ..Globals::zeroed()
    }
}

/// Without the background, so that the ground keeps the colour of its height.
fn flatten(drawables: &[Drawable], part: Rect) -> Geometry {
    let mut geometry = Geometry::new(World::new(Default::default()));
    let (middle, scale, near) = (part.center(), 2.0 / part.width(), part.expand(part.width() / 50.0));
    let place = |at: Pos2| Vec3::new((at.x - middle.x) * scale, (middle.y - at.y) * scale, 0.5);
    let background = match drawables.first() {
        Some(Drawable::Fill(mesh)) => mesh.vertices.first().map(|vertex| vertex.color),
        _ => None,
    };
    for drawable in drawables {
        match drawable {
            Drawable::Fill(mesh) => {
                for corners in mesh.indices.as_chunks::<3>().0 {
                    let [Some(a), Some(b), Some(c)] = corners.map(|index| mesh.vertices.get(index as usize))
                    else {
                        continue;
                    };
                    if Some(a.color) != background
                        && Rect::from_points(&[a.position, b.position, c.position]).intersects(near)
                    {
                        geometry.triangle([a, b, c].map(|corner| (place(corner.position), corner.color)));
                    }
                }
            }
            Drawable::Lines(lines) => {
                for line in lines {
                    // Dashes do not survive the slant: a paler line stands for them.
                    let colour =
                        line.color.gamma_multiply(if line.dasharray.is_empty() { 1.0 } else { 0.45 });
                    for &[from, to] in line.points.array_windows() {
                        if Rect::from_two_pos(from, to).intersects(near) {
                            geometry.segment(place(from), place(to), colour, line.width);
                        }
                    }
                }
            }
        }
    }
    geometry
}
