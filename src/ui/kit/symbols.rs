//! The symbols of devices, drawn once into a texture, so that thousands are one mesh.

use egui::{
    Color32, ColorImage, Context, Mesh, Pos2, Rect, TextureHandle, TextureOptions, Vec2, epaint::Vertex,
    pos2, vec2,
};

use super::theme::Palette;
use crate::fanet::Aircraft;

const CELL_PX: usize = 56;
/// Shapes lie within ±1; the rest of a cell is for their outline.
const CELL_EXTENT: f32 = 1.3;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Symbol {
    Aircraft(Aircraft),
    /// A paraglider, until the map is zoomed in.
    Dart,
    Dot,
    Walker,
    Vehicle,
    Bicycle,
    Boat,
    /// Someone who waits for a ride.
    Ride,
    /// Down, or lost, and nobody knows how they are.
    Question,
    Safe,
    Technical,
    Medical,
    Distress,
    Mast,
    Arrow,
}

/// The rows of the texture.
#[derive(Clone, Copy)]
enum Ink {
    /// The shape, grown a little.
    Halo,
    Solid,
    Hollow,
    /// What is drawn on the shape.
    Glyph,
}

/// North is up.
enum Part {
    Polygon(&'static [(f32, f32)]),
    /// Points and half the width.
    Stroke(&'static [(f32, f32)], f32),
    Disc(f32, f32, f32),
    Ring(f32, f32, f32),
}

const OTHERS: [Symbol; 14] = {
    use Symbol::*;
    [
        Dart, Dot, Walker, Vehicle, Bicycle, Boat, Ride, Question, Safe, Technical, Medical, Distress, Mast,
        Arrow,
    ]
};
const COLUMNS: usize = Aircraft::ALL.len() + OTHERS.len();

impl Symbol {
    fn column(self) -> usize {
        match self {
            Self::Aircraft(aircraft) => aircraft as usize,
            other => Aircraft::ALL.len() + OTHERS.iter().position(|symbol| *symbol == other).unwrap_or(0),
        }
    }

    /// Whether it points the way that its aircraft flies.
    pub fn turns(self) -> bool {
        self == Self::Dart || matches!(self, Self::Aircraft(aircraft) if aircraft != Aircraft::Balloon)
    }

    /// Its width on the map, in points.
    pub fn size(self) -> f32 {
        match self {
            Self::Distress | Self::Medical => 30.0,
            Self::Technical => 24.0,
            Self::Aircraft(_) => 20.0,
            Self::Ride | Self::Question | Self::Arrow => 17.0,
            Self::Dart | Self::Safe | Self::Mast => 13.0,
            Self::Dot => 8.0,
            _ => 15.0,
        }
    }

    /// The shape, and what is drawn on it.
    #[rustfmt::skip]
    fn parts(self) -> (&'static [Part], &'static [Part]) {
        use Part::{Disc, Polygon, Ring, Stroke};
        const DISC: &[Part] = &[Disc(0.0, 0.0, 1.0)];
        const CAR: &[Part] = &[
            Polygon(&[(-0.66, 0.26), (-0.66, -0.06), (-0.42, -0.12), (-0.26, -0.42), (0.26, -0.42), (0.42, -0.12), (0.66, -0.06), (0.66, 0.26)]),
            Disc(-0.36, 0.3, 0.19), Disc(0.36, 0.3, 0.19),
        ];
        match self {
            Self::Aircraft(Aircraft::Paraglider) => (&[
                Polygon(&[(-1.0, 0.3), (-0.86, -0.1), (-0.56, -0.38), (-0.2, -0.52), (0.0, -0.86), (0.2, -0.52), (0.56, -0.38), (0.86, -0.1), (1.0, 0.3), (0.5, 0.1), (0.0, 0.04), (-0.5, 0.1)]),
                Disc(0.0, 0.48, 0.22),
            ], &[]),
            Self::Aircraft(Aircraft::HangGlider) => (&[Polygon(&[(0.0, -0.7), (1.0, 0.45), (0.0, 0.2), (-1.0, 0.45)]), Stroke(&[(0.0, 0.0), (0.0, 0.62)], 0.11)], &[]),
            Self::Aircraft(Aircraft::Balloon) => (&[Disc(0.0, -0.32, 0.66), Polygon(&[(-0.55, 0.0), (0.55, 0.0), (0.0, 0.66)]), Stroke(&[(-0.08, 0.84), (0.08, 0.84)], 0.15)], &[]),
            Self::Aircraft(Aircraft::Glider) => (&[Stroke(&[(-0.92, -0.2), (0.92, -0.2)], 0.12), Stroke(&[(0.0, -0.62), (0.0, 0.7)], 0.12), Stroke(&[(-0.24, 0.72), (0.24, 0.72)], 0.09)], &[]),
            Self::Aircraft(Aircraft::Powered) => (&[Polygon(&[(0.0, -0.5), (0.95, 0.1), (0.95, 0.3), (0.0, 0.06), (-0.95, 0.3), (-0.95, 0.1)]), Stroke(&[(0.0, -0.8), (0.0, 0.7)], 0.17), Stroke(&[(-0.34, 0.84), (0.0, 0.7), (0.34, 0.84)], 0.1)], &[]),
            Self::Aircraft(Aircraft::Helicopter) => (&[Stroke(&[(0.0, -0.42), (0.0, -0.05)], 0.3), Stroke(&[(0.0, 0.0), (0.0, 0.9), (0.22, 0.9)], 0.09), Stroke(&[(-0.66, -0.86), (0.66, 0.46)], 0.08), Stroke(&[(0.66, -0.86), (-0.66, 0.46)], 0.08)], &[]),
            Self::Aircraft(Aircraft::Drone) => (&[Stroke(&[(-0.5, -0.5), (0.5, 0.5)], 0.12), Stroke(&[(0.5, -0.5), (-0.5, 0.5)], 0.12), Disc(-0.52, -0.52, 0.33), Disc(0.52, -0.52, 0.33), Disc(-0.52, 0.52, 0.22), Disc(0.52, 0.52, 0.22)], &[]),
            Self::Aircraft(Aircraft::Other) => (&[Polygon(&[(0.0, -0.85), (0.5, -0.1), (0.5, 0.65), (-0.5, 0.65), (-0.5, -0.1)])], &[]),
            Self::Dart => (&[Polygon(&[(0.0, -1.0), (0.74, 0.84), (0.0, 0.42), (-0.74, 0.84)])], &[]),
            Self::Dot => (DISC, &[]),
            Self::Walker => (DISC, &[Disc(0.06, -0.52, 0.18), Stroke(&[(0.02, -0.2), (-0.04, 0.16), (-0.28, 0.62)], 0.11), Stroke(&[(-0.04, 0.16), (0.26, 0.62)], 0.11), Stroke(&[(-0.34, 0.04), (0.02, -0.2), (0.36, 0.04)], 0.08)]),
            Self::Vehicle => (DISC, CAR),
            Self::Bicycle => (DISC, &[Ring(-0.4, 0.18, 0.26), Ring(0.4, 0.18, 0.26), Stroke(&[(-0.4, 0.18), (-0.14, -0.3), (0.26, -0.3), (0.4, 0.18)], 0.07)]),
            Self::Boat => (DISC, &[Polygon(&[(-0.66, 0.2), (0.66, 0.2), (0.38, 0.56), (-0.38, 0.56)]), Polygon(&[(-0.16, -0.7), (0.44, 0.06), (-0.16, 0.06)])]),
            Self::Ride => (DISC, &[Disc(0.0, -0.3, 0.29), Polygon(&[(-0.52, 0.56), (-0.46, 0.26), (-0.22, 0.12), (0.22, 0.12), (0.46, 0.26), (0.52, 0.56)])]),
            Self::Question => (DISC, &[Stroke(&[(-0.27, -0.3), (-0.16, -0.5), (0.1, -0.54), (0.28, -0.36), (0.24, -0.14), (0.0, 0.04), (0.0, 0.16)], 0.11), Disc(0.0, 0.53, 0.14)]),
            Self::Safe => (DISC, &[Stroke(&[(-0.46, 0.02), (-0.14, 0.36), (0.48, -0.34)], 0.15)]),
            Self::Technical => (&[Polygon(&[(0.0, -1.0), (1.0, 0.8), (-1.0, 0.8)])], &[Stroke(&[(0.0, -0.34), (0.0, 0.14)], 0.11), Disc(0.0, 0.52, 0.13)]),
            Self::Medical => (DISC, &[Stroke(&[(-0.46, 0.0), (0.46, 0.0)], 0.18), Stroke(&[(0.0, -0.46), (0.0, 0.46)], 0.18)]),
            Self::Distress => (DISC, &[
                Stroke(&[(-0.39, -0.28), (-0.6, -0.3), (-0.72, -0.2), (-0.68, -0.06), (-0.43, 0.06), (-0.39, 0.2), (-0.51, 0.3), (-0.72, 0.28)], 0.07),
                Stroke(&[(0.0, -0.31), (0.16, -0.2), (0.16, 0.2), (0.0, 0.31), (-0.16, 0.2), (-0.16, -0.2), (0.0, -0.31)], 0.07),
                Stroke(&[(0.72, -0.28), (0.51, -0.3), (0.39, -0.2), (0.43, -0.06), (0.68, 0.06), (0.72, 0.2), (0.6, 0.3), (0.39, 0.28)], 0.07),
            ]),
            Self::Mast => (&[Polygon(&[(0.0, -0.9), (0.9, 0.0), (0.0, 0.9), (-0.9, 0.0)])], &[Disc(0.0, 0.0, 0.24)]),
            Self::Arrow => (&[Polygon(&[(0.0, -1.0), (0.42, -0.3), (-0.42, -0.3)]), Stroke(&[(0.0, -0.4), (0.0, 0.9)], 0.1)], &[]),
        }
    }
}

impl Part {
    /// Negative inside.
    fn distance(&self, at: Pos2) -> f32 {
        let to_segment = |a: (f32, f32), b: (f32, f32)| {
            let (from, along) = (at - Pos2::from(a), Pos2::from(b) - Pos2::from(a));
            (from - along * (from.dot(along) / along.length_sq()).clamp(0.0, 1.0)).length()
        };
        match *self {
            Self::Disc(x, y, radius) => at.distance(pos2(x, y)) - radius,
            Self::Ring(x, y, radius) => (at.distance(pos2(x, y)) - radius).abs() - 0.07,
            Self::Stroke(points, half) => {
                points.array_windows().map(|[a, b]| to_segment(*a, *b)).fold(f32::MAX, f32::min) - half
            }
            Self::Polygon(points) => {
                let edges = points.iter().zip(points.iter().cycle().skip(1));
                let crosses = |(a, b): &(&(f32, f32), &(f32, f32))| {
                    (a.1 > at.y) != (b.1 > at.y) && at.x < a.0 + (at.y - a.1) / (b.1 - a.1) * (b.0 - a.0)
                };
                let inside = edges.clone().filter(crosses).count() % 2 == 1;
                edges.map(|(a, b)| to_segment(*a, *b)).fold(f32::MAX, f32::min)
                    * if inside { -1.0 } else { 1.0 }
            }
        }
    }
}

/// How one symbol is drawn.
#[derive(Clone, Copy)]
pub struct Look {
    pub symbol: Symbol,
    pub size: f32,
    pub turn_deg: f32,
    pub fill: Color32,
    pub glyph: Color32,
    pub halo: Color32,
    pub hollow: bool,
}

impl Look {
    pub fn new(symbol: Symbol, fill: Color32, palette: &Palette) -> Self {
        Self {
            symbol,
            size: symbol.size(),
            turn_deg: 0.0,
            fill,
            glyph: palette.surface,
            halo: palette.surface,
            hollow: false,
        }
    }

    /// In the colours of an alarm's bar, which are the same in every theme.
    pub fn alarming(symbol: Symbol, is_emergency: bool, palette: &Palette) -> Self {
        let (fill, glyph) = if is_emergency {
            (palette.danger_fill, palette.on_danger)
        } else {
            (palette.caution_fill, palette.on_caution)
        };
        Self { glyph, halo: glyph, ..Self::new(symbol, fill, palette) }
    }
}

#[derive(Clone)]
pub struct Sprites(TextureHandle);

impl Sprites {
    pub fn new(ctx: &Context) -> Self {
        let mut image = ColorImage::filled([COLUMNS * CELL_PX, 4 * CELL_PX], Color32::TRANSPARENT);
        let pixel = 2.0 * CELL_EXTENT / CELL_PX as f32;
        for symbol in Aircraft::ALL.map(Symbol::Aircraft).into_iter().chain(OTHERS) {
            let (shape, glyph) = symbol.parts();
            // About a point and a half on the screen, whatever the symbol's size.
            let line = 3.0 / symbol.size();
            let halo = if symbol == Symbol::Dart { 0.17 } else { line.min(0.24) };
            // The texture has no smaller copies, so a small symbol needs a softer edge.
            let edge = (1.5 * pixel).max(0.55 * line);
            for (x, y) in (0..CELL_PX * CELL_PX).map(|index| (index % CELL_PX, index / CELL_PX)) {
                let at = pos2((x as f32 + 0.5) * pixel - CELL_EXTENT, (y as f32 + 0.5) * pixel - CELL_EXTENT);
                let [shape, glyph] = [shape, glyph]
                    .map(|parts| parts.iter().map(|part| part.distance(at)).fold(f32::MAX, f32::min));
                for (ink, distance) in [
                    (Ink::Halo, shape - halo),
                    (Ink::Solid, shape),
                    (Ink::Hollow, (shape + line * 0.1).abs() - line * 0.45),
                    (Ink::Glyph, glyph),
                ] {
                    let coverage = (0.5 - distance / edge).clamp(0.0, 1.0);
                    image[(symbol.column() * CELL_PX + x, ink as usize * CELL_PX + y)] =
                        Color32::WHITE.gamma_multiply(coverage);
                }
            }
        }
        Self(ctx.load_texture("symbols", image, TextureOptions::LINEAR))
    }

    pub fn mesh(&self) -> Mesh {
        Mesh::with_texture(self.0.id())
    }

    /// Adds a symbol to a mesh from [`Self::mesh`].
    #[inline]
    pub fn add(mesh: &mut Mesh, at: Pos2, look: Look) {
        let right = Vec2::angled(look.turn_deg.to_radians()) * (look.size / 2.0 * CELL_EXTENT);
        let down = -right.rot90();
        let (cell, column) = (vec2(1.0 / COLUMNS as f32, 0.25), look.symbol.column() as f32);
        let mut quad = |ink: Ink, color: Color32| {
            let uv = Rect::from_min_size((vec2(column, ink as u8 as f32) * cell).to_pos2(), cell);
            let corner = |offset: Vec2, uv: Pos2| Vertex { pos: at + offset, uv, color };
            let corners = [
                corner(-right - down, uv.min),
                corner(right - down, uv.right_top()),
                corner(down - right, uv.left_bottom()),
                corner(right + down, uv.max),
            ];
            add_quad(mesh, corners);
        };
        quad(Ink::Halo, look.halo);
        quad(if look.hollow { Ink::Hollow } else { Ink::Solid }, look.fill);
        if !look.symbol.parts().1.is_empty() {
            quad(Ink::Glyph, look.glyph);
        }
    }

    pub fn paint(&self, painter: &egui::Painter, at: Pos2, look: Look) {
        let mut mesh = self.mesh();
        Self::add(&mut mesh, at, look);
        painter.add(mesh);
    }
}

/// The corners go in a Z.
#[inline]
pub fn add_quad(mesh: &mut Mesh, corners: [Vertex; 4]) {
    let first = mesh.vertices.len() as u32;
    mesh.vertices.extend(corners);
    mesh.indices.extend([first, first + 1, first + 2, first + 2, first + 1, first + 3]);
}
