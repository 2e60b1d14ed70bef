//! Outlines under text, so that it reads on any map without a box. Glyphs cannot be stroked, so each
//! is grown once into a texture of its own, and then costs one more quad.

use std::collections::HashMap;

use egui::emath::{GuiRounding, Rot2};
use egui::epaint::Vertex;
use egui::{
    Color32, ColorImage, Context, Galley, Mesh, Pos2, Rect, TextureHandle, TextureOptions, Vec2, pos2, vec2,
};

use crate::ui::kit::symbols::add_quad;

/// In points.
const OUTLINE: f32 = 1.9;
const SIDE_PX: usize = 1024;

#[derive(Default)]
pub(super) struct Outlines {
    texture: Option<TextureHandle>,
    /// By character and place in the font's texture.
    grown: HashMap<(char, [u16; 2]), Rect>,
    pixels_per_point: f32,
    /// Where the next one goes, and the bottom of its shelf.
    next: [usize; 2],
    shelf_bottom: usize,
    /// A copy of the font's texture, taken only in a frame that has a new glyph.
    font: Option<ColorImage>,
    mesh: Mesh,
}

impl Outlines {
    /// Every text of a frame must be laid out before the first is added.
    pub fn add(&mut self, ctx: &Context, galley: &Galley, corner: Pos2, angle: f32, color: Color32) {
        if self.pixels_per_point != galley.pixels_per_point {
            *self = Self { pixels_per_point: galley.pixels_per_point, ..Self::default() };
        }
        let (corner, turn) = (corner.round_to_pixels(self.pixels_per_point), Rot2::from_angle(angle));
        let margin = self.margin_px() as f32 / self.pixels_per_point;
        for row in &galley.rows {
            let quads = row.visuals.mesh.vertices[row.visuals.glyph_vertex_range.clone()].as_chunks::<4>().0;
            for (glyph, quad) in row.glyphs.iter().filter(|glyph| !glyph.uv_rect.is_nothing()).zip(quads) {
                let (min, max) = (glyph.uv_rect.min, glyph.uv_rect.max);
                let Some(uv) = self
                    .grown
                    .get(&(glyph.chr, min))
                    .copied()
                    .or_else(|| self.grow(ctx, glyph.chr, min, max))
                else {
                    continue;
                };
                let rect =
                    Rect::from_min_max(quad[0].pos, quad[3].pos).expand(margin).translate(row.pos.to_vec2());
                let corners = [Rect::left_top, Rect::right_top, Rect::left_bottom, Rect::right_bottom];
                let vertex = |of: fn(&Rect) -> Pos2| Vertex {
                    pos: corner + turn * of(&rect).to_vec2(),
                    uv: of(&uv),
                    color,
                };
                add_quad(&mut self.mesh, corners.map(vertex));
            }
        }
    }

    /// All that was added in this frame.
    pub fn take(&mut self) -> Mesh {
        let mut mesh = std::mem::take(&mut self.mesh);
        self.mesh.reserve_vertices(mesh.vertices.len());
        self.mesh.reserve_triangles(mesh.indices.len() / 3);
        mesh.texture_id = self.texture.as_ref().map(TextureHandle::id).unwrap_or_default();
        self.font = None;
        if self.shelf_bottom > SIDE_PX {
            (self.grown, self.next, self.shelf_bottom) = Default::default();
        }
        mesh
    }

    fn margin_px(&self) -> usize {
        (OUTLINE * self.pixels_per_point).ceil() as usize + 1
    }

    /// `None` while the texture is full, which it is for one frame.
    #[cold]
    fn grow(&mut self, ctx: &Context, chr: char, min: [u16; 2], max: [u16; 2]) -> Option<Rect> {
        let margin = self.margin_px();
        let font = self.font.get_or_insert_with(|| ctx.fonts(|fonts| fonts.image()));
        let (min, max) = (min.map(usize::from), max.map(usize::from));
        if max[0] > font.width() || max[1] > font.height() {
            return None;
        }
        let glyph = font.region_by_pixels(min, [max[0] - min[0], max[1] - min[1]]);
        let image = grown(&glyph, OUTLINE * self.pixels_per_point, margin);
        if self.next[0] + image.width() > SIDE_PX {
            self.next = [0, self.shelf_bottom];
        }
        let ([left, top], size) = (self.next, vec2(image.width() as f32, image.height() as f32));
        (self.next[0], self.shelf_bottom) =
            (left + image.width(), self.shelf_bottom.max(top + image.height()));
        if self.shelf_bottom > SIDE_PX {
            return None;
        }
        let blank = || ColorImage::filled([SIDE_PX; 2], Color32::TRANSPARENT);
        let texture =
            self.texture.get_or_insert_with(|| ctx.load_texture("outlines", blank(), TextureOptions::LINEAR));
        texture.set_partial([left, top], image, TextureOptions::LINEAR);
        let uv = Rect::from_min_size(pos2(left as f32, top as f32), size) / SIDE_PX as f32;
        self.grown.insert((chr, min.map(|texel| texel as u16)), uv);
        Some(uv)
    }
}

/// White wherever the glyph has ink within `radius`.
fn grown(glyph: &ColorImage, radius: f32, margin: usize) -> ColorImage {
    let mut image = ColorImage::filled(glyph.size.map(|side| side + 2 * margin), Color32::TRANSPARENT);
    let offsets = (0..=2 * margin).flat_map(|y| (0..=2 * margin).map(move |x| (x, y)));
    for (x, y) in offsets {
        let reach =
            (radius + 0.5 - (vec2(x as f32, y as f32) - Vec2::splat(margin as f32)).length()).min(1.0);
        for (index, ink) in glyph.pixels.iter().enumerate().filter(|(_, ink)| reach > 0.0 && ink.a() > 0) {
            let pixel = &mut image[(x + index % glyph.width(), y + index / glyph.width())];
            let alpha = ((1.4 * f32::from(ink.a())).min(255.0) * reach) as u8;
            *pixel = Color32::from_white_alpha(alpha.max(pixel.a()));
        }
    }
    image
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_dot_grows_into_a_disc_with_a_clear_border() {
        let disc = grown(&ColorImage::filled([1, 1], Color32::WHITE), 2.0, 3);
        assert_eq!([(3, 3), (4, 4), (5, 3), (6, 3), (5, 5)].map(|at| disc[at].a()), [255, 255, 127, 0, 0]);
    }
}
