//! Outlines under text, so that it reads on any map without a box. Glyphs cannot be stroked, so each
//! is grown once into a texture of its own, and then costs one more quad.

use std::collections::HashMap;

use egui::epaint::Vertex;
use egui::{
    Color32, ColorImage, Context, Galley, Pos2, Rect, TextureHandle, TextureId, TextureOptions, Vec2, pos2,
    vec2,
};

/// In points.
const OUTLINE: f32 = 1.9;
const SIDE_PX: usize = 1024;

#[derive(Default)]
pub(super) struct Outlines {
    texture: Option<TextureHandle>,
    /// By their place in the font's texture.
    grown: HashMap<[u16; 2], Rect>,
    pixels_per_point: f32,
    /// Where the next one goes, and the bottom of its shelf.
    next: [usize; 2],
    shelf_bottom: usize,
    /// A copy of the font's texture, taken only in a frame that has a new glyph.
    font: Option<ColorImage>,
}

impl Outlines {
    /// From the galley's corner.
    pub fn quads(&mut self, ctx: &Context, galley: &Galley) -> Vec<[Vertex; 4]> {
        self.pixels_per_point = galley.pixels_per_point;
        let (margin, mut quads) = (self.margin_px() as f32 / self.pixels_per_point, Vec::new());
        for row in &galley.rows {
            let inked = row.visuals.mesh.vertices[row.visuals.glyph_vertex_range.clone()].as_chunks::<4>().0;
            for (glyph, ink) in row.glyphs.iter().filter(|glyph| !glyph.uv_rect.is_nothing()).zip(inked) {
                let (min, max) = (glyph.uv_rect.min, glyph.uv_rect.max);
                let uv = self.grown.get(&min).copied().or_else(|| self.grow(ctx, min, max));
                let rect =
                    Rect::from_min_max(ink[0].pos, ink[3].pos).expand(margin).translate(row.pos.to_vec2());
                let corners: [fn(&Rect) -> Pos2; 4] =
                    [Rect::left_top, Rect::right_top, Rect::left_bottom, Rect::right_bottom];
                quads.extend(uv.map(|uv| {
                    corners.map(|of| Vertex { pos: of(&rect), uv: of(&uv), color: Color32::WHITE })
                }));
            }
        }
        quads
    }

    /// Ends a frame.
    pub fn finish(&mut self) -> TextureId {
        self.font = None;
        self.texture.as_ref().map(TextureHandle::id).unwrap_or_default()
    }

    pub fn is_full(&self) -> bool {
        self.shelf_bottom > SIDE_PX
    }

    fn margin_px(&self) -> usize {
        (OUTLINE * self.pixels_per_point).ceil() as usize + 1
    }

    /// `None` while the texture is full, which it is for one frame.
    fn grow(&mut self, ctx: &Context, min: [u16; 2], max: [u16; 2]) -> Option<Rect> {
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
        if self.is_full() {
            return None;
        }
        let blank = || ColorImage::filled([SIDE_PX; 2], Color32::TRANSPARENT);
        let texture =
            self.texture.get_or_insert_with(|| ctx.load_texture("outlines", blank(), TextureOptions::LINEAR));
        texture.set_partial([left, top], image, TextureOptions::LINEAR);
        let uv = Rect::from_min_size(pos2(left as f32, top as f32), size) / SIDE_PX as f32;
        self.grown.insert(min.map(|texel| texel as u16), uv);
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
