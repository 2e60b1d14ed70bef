//! A piece of the overview at one zoom, drawn off the window's thread.

use egui::epaint::{PathShape, TessellationOptions, Tessellator};
use egui::{Color32, Mesh, Pos2, Rect, Stroke, Vec2, pos2};

use crate::geo::{LatLon, Mercator};
use crate::land::outlines::{self, Kind, Outline};
use crate::land::{Place, Places};
use crate::tiles::{Area, Loading};
use crate::ui::canvas::Viewport;
use crate::ui::kit::map_colours::map_colours;
use crate::ui::kit::theme::Palette;

/// Points of a line that are closer than this are one.
const GRAIN: f32 = 2.0;
/// Each cell of this size names at most its largest place.
const CELL: [f64; 2] = [130.0, 80.0];
const LEAST_SPACING: Vec2 = Vec2::new(110.0, 40.0);

#[derive(Clone, Copy)]
pub struct Plan {
    pub middle: Mercator,
    pub zoom: f64,
    /// In points.
    pub size: Vec2,
    pub palette: &'static Palette,
}

impl Plan {
    /// With room to pan, and at a half level, so that it serves for a while.
    pub fn new(view: &Viewport, palette: &'static Palette) -> Self {
        let size = view.rect.size() * 2.0 + Vec2::splat(200.0);
        Self { middle: view.centre, zoom: (view.zoom * 2.0).round() / 2.0, size, palette }
    }

    fn view(&self) -> Viewport {
        Viewport::new(Rect::from_center_size(Pos2::ZERO, self.size), self.middle, self.zoom)
    }

    /// 1 up to the first zoom, 0 from the second on.
    fn fading(&self, from: f64, to: f64) -> f32 {
        ((to - self.zoom) / (to - from)).clamp(0.0, 1.0) as f32
    }
}

pub struct Sheet {
    pub plan: Plan,
    /// In points from the plan's middle.
    pub mesh: Mesh,
    /// The largest first.
    pub places: Vec<(Place, Mercator)>,
}

impl Sheet {
    pub fn draw(plan: Plan) -> Self {
        let (view, colours, land) = (plan.view(), map_colours(plan.palette), plan.palette.map_ground);
        // Close up, coasts and borders are some hundred metres out, and lakes and rivers kilometres.
        let (fine, coarse) = (0.35 + 0.65 * plan.fading(9.0, 12.0), plan.fading(7.5, 11.0));
        let water = |strength: f32| land.lerp_to_gamma(colours.water, 0.65 * strength);
        let shore = colours.water_label.gamma_multiply(0.5 * plan.fading(9.0, 13.0));
        let river = colours.water.gamma_multiply(coarse * (1.0 - plan.fading(3.0, 5.0)));
        let (mut mesh, mut lines) = (Mesh::default(), Mesh::default());
        let mut tessellator = Tessellator::new(1.0, TessellationOptions::default(), [1, 1], Vec::new());
        mesh.add_colored_rect(view.rect, water(fine));
        for outline in outlines::all() {
            let (fill, stroke) = match outline.kind {
                Kind::Land => (Some(land), Stroke::new(1.0, shore)),
                Kind::Lake => (Some(water(coarse.max(0.15))), Stroke::new(1.0, shore.gamma_multiply(coarse))),
                Kind::River => (None, Stroke::new(1.2, river)),
                Kind::Border => (None, Stroke::new(1.2, colours.border.gamma_multiply(fine))),
            };
            for path in paths(outline, &view) {
                fill.into_iter().for_each(|colour| add_fill(&mut mesh, &clipped(&path, view.rect), colour));
                for run in path.chunk_by(|a, b| Rect::from_two_pos(*a, *b).intersects(view.rect)) {
                    tessellator.tessellate_path(&PathShape::line(run.to_vec(), stroke), &mut lines);
                }
            }
        }
        mesh.append(lines);
        Self { plan, mesh, places: places(&view) }
    }
}

/// The outline in points, once for each turn of the world in which it shows.
fn paths<'a>(outline: &'a Outline, view: &'a Viewport) -> impl Iterator<Item = Vec<Pos2>> + 'a {
    (-2..=2).filter_map(move |turn: i32| {
        let west = view.centre.x - f64::from(turn);
        let point = |[x, y]: [f32; 2]| {
            pos2(
                ((f64::from(x) - west) * view.scale) as f32,
                ((f64::from(y) - view.centre.y) * view.scale) as f32,
            )
        };
        let bounds = Rect::from_min_max(point(outline.bounds[0]), point(outline.bounds[1]));
        if !bounds.intersects(view.rect) || bounds.size().max_elem() < 1.5 * GRAIN {
            return None;
        }
        let mut path: Vec<Pos2> = Vec::new();
        for at in outline.points.iter().map(|at| point(*at)) {
            if path.last().is_none_or(|last| last.distance_sq(at) > GRAIN * GRAIN) {
                path.push(at);
            }
        }
        *path.last_mut()? = point(*outline.points.last()?);
        Some(path)
    })
}

/// The part of a polygon inside a rectangle, cut side by side.
fn clipped(polygon: &[Pos2], rect: Rect) -> Vec<Pos2> {
    let sides = [(0, rect.min.x, 1.0), (0, rect.max.x, -1.0), (1, rect.min.y, 1.0), (1, rect.max.y, -1.0)];
    sides.into_iter().fold(polygon.to_vec(), |polygon, (axis, limit, inward): (usize, f32, f32)| {
        let (depth, mut inside) = (|at: Pos2| (at[axis] - limit) * inward, Vec::new());
        for (&from, &to) in polygon.iter().zip(polygon.iter().cycle().skip(1)) {
            inside.extend((depth(from) >= 0.0).then_some(from));
            if (depth(from) >= 0.0) != (depth(to) >= 0.0) {
                let mut crossing = from.lerp(to, depth(from) / (depth(from) - depth(to)));
                crossing[axis] = limit;
                inside.push(crossing);
            }
        }
        inside
    })
}

fn add_fill(mesh: &mut Mesh, polygon: &[Pos2], colour: Color32) {
    let (first, mut indices) = (mesh.vertices.len() as u32, Vec::<u32>::new());
    earcut::Earcut::new().earcut(
        polygon.iter().map(|at| [f64::from(at.x), f64::from(at.y)]),
        &[],
        &mut indices,
    );
    polygon.iter().for_each(|at| mesh.colored_vertex(*at, colour));
    mesh.indices.extend(indices.into_iter().map(|index| first + index));
}

/// The cells are fixed on the world, so that panning changes no name.
fn places(view: &Viewport) -> Vec<(Place, Mercator)> {
    let corner = |at: Pos2| {
        let [east, south] = [at.x, at.y].map(|points| f64::from(points) / view.scale);
        LatLon::from(Mercator { x: view.centre.x + east, y: view.centre.y + south })
    };
    let (north_west, south_east) = (corner(view.rect.min), corner(view.rect.max));
    let area =
        Area { south: south_east.lat, west: north_west.lon, north: north_west.lat, east: south_east.lon };
    let cell_of = |at: LatLon| {
        let at = Mercator::from(at);
        [(at.x * view.scale / CELL[0]) as i64, (at.y * view.scale / CELL[1]) as i64]
    };
    let least_size = (14.0 - 1.2 * view.zoom).max(0.0) as u8;
    let mut spaced: Vec<(Place, Mercator)> = Vec::new();
    for place in Places::new(Loading::Wait).largest(area, least_size, cell_of) {
        let at = Mercator::from(place.position);
        let room = Rect::from_center_size(view.screen(at), 2.0 * LEAST_SPACING);
        if !spaced.iter().any(|(_, other)| room.contains(view.screen(*other))) {
            spaced.push((place, at));
        }
    }
    spaced
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Theme;

    const PALETTE: &Palette = Palette::of_theme(Theme::Light);

    fn sheet(middle: LatLon, zoom: f64) -> Sheet {
        Sheet::draw(Plan { middle: middle.into(), zoom, size: Vec2::new(1000.0, 700.0), palette: PALETTE })
    }

    /// Whether the last opaque triangle over a place has the colour of land.
    fn is_land(sheet: &Sheet, lat: f64, lon: f64) -> bool {
        let (at, mesh) = (sheet.plan.view().screen(LatLon::new(lat, lon)), &sheet.mesh);
        let triangles = mesh.indices.as_chunks::<3>().0.iter();
        let top =
            triangles.map(|corners| corners.map(|index| mesh.vertices[index as usize])).rfind(|corners| {
                let side = |edge: usize| {
                    (corners[(edge + 1) % 3].pos - corners[edge].pos).rot90().dot(at - corners[edge].pos)
                };
                corners.iter().all(|corner| corner.color.is_opaque())
                    && ((0..3).all(|edge| side(edge) > 0.0) || (0..3).all(|edge| side(edge) < 0.0))
            });
        top.unwrap()[0].color == PALETTE.map_ground
    }

    #[test]
    fn land_sea_and_lakes_lie_where_they_are_also_across_180_degrees() {
        let alps = sheet(LatLon::new(45.0, 7.0), 7.0);
        assert!(is_land(&alps, 45.3, 6.1) && !is_land(&alps, 43.2, 8.0) && !is_land(&alps, 46.45, 6.55));
        let bering = sheet(LatLon::new(64.0, 179.0), 4.0);
        assert!(
            is_land(&bering, 67.0, 172.0) && is_land(&bering, 67.0, -178.0) && is_land(&bering, 65.0, -158.0)
        );
        assert!(!is_land(&bering, 58.0, -178.0));
    }

    #[test]
    fn villages_come_with_the_zoom() {
        let names = |zoom| {
            Vec::from_iter(sheet(LatLon::new(42.56, 1.53), zoom).places.into_iter().map(|each| each.0.name))
        };
        let (far, near) = (names(6.0), names(13.0));
        assert!(far.contains(&"Barcelona".into()) && !far.contains(&"Arinsal".into()), "{far:?}");
        assert!(near.contains(&"Arinsal".into()), "{near:?}");
    }
}
