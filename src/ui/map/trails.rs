//! Trails, at a cost that follows what is on screen and not the length of the day.
//!
//! Each fix is projected once. Each trail keeps a thinned copy whose points lie a few screen
//! points apart; it is indexed by time, so scrubbing needs no new one. All segments go into one
//! mesh, whose texture gives them soft edges.

use std::collections::BTreeMap;

use egui::epaint::Vertex;
use egui::{Color32, ColorImage, Context, Mesh, Pos2, Rect, TextureHandle, TextureOptions, Vec2, pos2, vec2};

use super::viewport::shortest;
use super::{MapFrame, markers};
use crate::field::Fix;
use crate::geo::Mercator;
use crate::model::DeviceId;
use crate::model::{Log, Time};
use crate::runtime::TrailColour;
use crate::ui::Shared;
use crate::ui::symbols::add_quad;
use crate::ui::theme::along;

/// The least distance between points, as a power of two of screen points.
const SPACING_LOG2: i32 = 2;
/// Beyond this many segments on screen, trails are thinned further.
const SEGMENT_BUDGET: usize = 36_000;
/// Thinning for a new zoom is spread over frames; the old copy serves meanwhile.
const POINTS_THINNED_PER_FRAME: usize = 400_000;
pub const CLIMB_RANGE_MS: f32 = 3.0;
pub const ALTITUDE_RANGE_M: [f32; 2] = [500.0, 3500.0];

#[derive(Clone, Copy, PartialEq)]
enum Join {
    Flight,
    Ground,
    /// Reports are missing before this point.
    Gap,
    /// No line leads here.
    None,
}

#[derive(Clone, Copy)]
struct Point {
    time: Time,
    /// Mercator, from the trail's origin.
    offset: Vec2,
    /// Places on the two colour ramps.
    climb: u8,
    altitude: u8,
    join: Join,
}

#[derive(Default)]
struct Trail {
    origin: Mercator,
    bounds: Option<Rect>,
    points: Vec<Point>,
    thinned: Vec<Point>,
    /// How many of `points` have been through thinning, and at what spacing.
    thinned_up_to: usize,
    spacing: f32,
    revision: u32,
}

impl Trail {
    fn follow(&mut self, fixes: &Log<Fix>) {
        // Another day puts other fixes under the same device.
        if self
            .points
            .last()
            .is_some_and(|last| fixes.get(self.points.len() - 1).is_none_or(|fix| fix.time != last.time))
        {
            *self = Self::default();
        }
        for index in self.points.len()..fixes.len() {
            let Some(fix) = fixes.get(index) else { break };
            let at = Mercator::from(fix.position);
            if index == 0 {
                self.origin = at;
            }
            let before =
                index.checked_sub(1).and_then(|index| fixes.get(index)).filter(|_| !fix.starts_track);
            let share = |value: f32, [low, high]: [f32; 2]| ((value - low) / (high - low) * 255.0) as u8;
            let point = Point {
                time: fix.time,
                offset: vec2(shortest(at.x - self.origin.x) as f32, (at.y - self.origin.y) as f32),
                climb: share(fix.climb_ms(), [-CLIMB_RANGE_MS, CLIMB_RANGE_MS]),
                altitude: share(
                    fix.alt_m().or(before.and_then(|before| before.alt_m())).unwrap_or(0.0),
                    ALTITUDE_RANGE_M,
                ),
                join: before.map_or(Join::None, |before| join(before, fix)),
            };
            self.bounds.get_or_insert(Rect::NOTHING).extend_with(point.offset.to_pos2());
            self.points.push(point);
        }
    }

    fn thin(&mut self, spacing: f32, budget: &mut usize) {
        if spacing != self.spacing && (*budget > 0 || self.thinned.is_empty()) {
            (self.spacing, self.thinned_up_to) = (spacing, 0);
            *budget = budget.saturating_sub(self.points.len());
            self.thinned.clear();
        }
        // The newest point waits, since the one after it decides whether it ends a stretch.
        for [point, next] in self.points[self.thinned_up_to..].array_windows() {
            let far = self
                .thinned
                .last()
                .is_none_or(|last| (point.offset - last.offset).length_sq() >= self.spacing * self.spacing);
            if far || point.join != next.join || point.join == Join::None {
                self.thinned.push(*point);
            }
        }
        self.thinned_up_to = self.points.len().saturating_sub(1);
    }

    /// The thinned points of a span of time, then the exact last one.
    fn span(&self, length_ms: Option<i64>, until: Time) -> Option<(&[Point], &Point)> {
        let newest = self.points.last().filter(|last| last.time <= until);
        let head = newest
            .or_else(|| self.points[..self.points.partition_point(|point| point.time <= until)].last())?;
        let end = self.thinned.partition_point(|point| point.time < head.time);
        let start = length_ms.map_or(0, |length| {
            self.thinned[..end].partition_point(|point| point.time.0 < head.time.0 - length)
        });
        Some((&self.thinned[start..end], head))
    }
}

fn join(before: &Fix, fix: &Fix) -> Join {
    const NEW_FLIGHT_AFTER_S: f64 = 1800.0;
    let gap = fix.time.since(before.time);
    match (before.is_airborne(), fix.is_airborne()) {
        _ if gap.as_secs_f64() > NEW_FLIGHT_AFTER_S => Join::None,
        _ if gap > before.stale_after() * 3 / 2 => Join::Gap,
        (false, false) => Join::Ground,
        _ => Join::Flight,
    }
}

pub(super) struct Trails {
    trails: BTreeMap<DeviceId, Trail>,
    solid: TextureHandle,
    dashed: TextureHandle,
    /// Extra halvings of the number of points, while the screen is crowded.
    coarseness: i32,
    last_segments: usize,
    refolds: u64,
}

impl Trails {
    pub fn new(ctx: &Context) -> Self {
        let texture = |name: &str, dashes: [bool; 2]| {
            let across = [false, true, true, true, true, false];
            let pixels = across.iter().flat_map(|inside| {
                dashes.map(|dash| if *inside && dash { Color32::WHITE } else { Color32::TRANSPARENT })
            });
            ctx.load_texture(
                name,
                ColorImage::new([2, across.len()], pixels.collect()),
                TextureOptions::LINEAR_REPEAT,
            )
        };
        Self {
            trails: BTreeMap::new(),
            solid: texture("trail", [true; 2]),
            dashed: texture("trail gap", [true, false]),
            coarseness: 0,
            last_segments: 0,
            refolds: 0,
        }
    }

    pub fn draw(&mut self, map: &mut MapFrame, app: &mut Shared) {
        let length_ms = app.trail_min().map(|minutes| i64::from(minutes) * 60_000);
        let app = &*app;
        if self.trails.len() > app.rows.all.len() * 2 + 1000 {
            self.trails.retain(|address, _| app.day.device(*address).is_some());
        }
        let spacing = 2f32.powi(SPACING_LOG2 + self.coarseness - map.view.scale.log2().round() as i32);
        let mut pen = Pen::new(self, map, app);
        let half_width = if self.last_segments > SEGMENT_BUDGET / 8 { 1.0 } else { 1.4 };
        let (mut budget, mut behind) = (POINTS_THINNED_PER_FRAME, false);
        let has_refolded = std::mem::replace(&mut self.refolds, app.day.refolds()) != app.day.refolds();
        let selected = app.selected_row();
        let others = app.rows.all.iter().filter(|row| app.settings.view.trails && !app.is_selected(row));
        for row in others.chain(selected).filter(|row| row.fix.is_some() && markers::is_shown(row, app)) {
            let Some(id) = row.device else { continue };
            let trail = self.trails.entry(id).or_default();
            if (has_refolded || trail.points.last().map(|last| last.time) != row.fix.map(|fix| fix.time))
                && let Some(device) = app.day.device(id)
            {
                // A late fix has gone in between.
                if trail.revision != device.revision() {
                    *trail = Trail { revision: device.revision(), ..Trail::default() };
                }
                trail.follow(&device.fixes);
            }
            let origin = map.view.screen(trail.origin);
            if !trail
                .bounds
                .is_some_and(|bounds| (bounds * pen.scale).translate(origin.to_vec2()).intersects(pen.clip))
            {
                continue;
            }
            trail.thin(spacing, &mut budget);
            behind |= trail.spacing != spacing;
            let is_selected = app.is_selected(row);
            let Some((points, head)) = trail.span(length_ms.filter(|_| !is_selected), app.at) else {
                continue;
            };
            if is_selected {
                pen.stroke(origin, points, head, 4.5, Some(app.palette.surface));
            }
            pen.stroke(origin, points, head, if is_selected { 2.6 } else { half_width }, None);
        }
        self.last_segments = (pen.solid.vertices.len() + pen.dashed.vertices.len()) / 4;
        let coarseness = match self.last_segments {
            _ if behind => self.coarseness,
            segments if segments > SEGMENT_BUDGET => (self.coarseness + 1).min(6),
            segments if segments < SEGMENT_BUDGET / 4 => (self.coarseness - 1).max(0),
            _ => self.coarseness,
        };
        if behind || std::mem::replace(&mut self.coarseness, coarseness) != coarseness {
            app.ctx.request_repaint();
        }
        map.painter.extend([pen.dashed, pen.solid].map(egui::Shape::mesh));
    }
}

struct Pen {
    solid: Mesh,
    dashed: Mesh,
    ramp: [Color32; 256],
    by: TrailColour,
    grey: Color32,
    scale: f32,
    clip: Rect,
}

impl Pen {
    fn new(trails: &Trails, map: &MapFrame, app: &Shared) -> Self {
        let by = app.settings.view.trail_colour;
        let ramp =
            if by == TrailColour::Climb { &app.palette.climb_ramp } else { &app.palette.altitude_ramp };
        let mut solid = Mesh::with_texture(trails.solid.id());
        solid.reserve_vertices(trails.last_segments * 5);
        solid.reserve_triangles(trails.last_segments * 5 / 2);
        Self {
            solid,
            dashed: Mesh::with_texture(trails.dashed.id()),
            ramp: std::array::from_fn(|step| along(ramp, step as f32 / 255.0).gamma_multiply(0.85)),
            by,
            grey: app.palette.secondary.gamma_multiply(0.7),
            scale: map.view.scale as f32,
            clip: map.view.rect.expand(4.0),
        }
    }

    fn stroke(
        &mut self,
        origin: Pos2,
        points: &[Point],
        head: &Point,
        half_width: f32,
        colour: Option<Color32>,
    ) {
        const DASH_POINTS: f32 = 8.0;
        // However crowded the screen, the mesh stays far below what a graphics card refuses.
        if colour.is_none()
            && half_width < 2.0
            && self.solid.vertices.len() + self.dashed.vertices.len() > 40 * SEGMENT_BUDGET
        {
            return;
        }
        let mut previous: Option<(Pos2, Color32)> = None;
        for point in points.iter().chain([head]) {
            let to = origin + point.offset * self.scale;
            let on_ramp = self.ramp
                [usize::from(if self.by == TrailColour::Climb { point.climb } else { point.altitude })];
            let Some((from, from_colour)) = previous.replace((to, on_ramp)) else { continue };
            if point.join == Join::None || from == to || !Rect::from_two_pos(from, to).intersects(self.clip) {
                continue;
            }
            let length = from.distance(to);
            let (mesh, colours) = match point.join {
                Join::Gap => (&mut self.dashed, [self.grey; 2]),
                Join::Ground => (&mut self.solid, [self.grey; 2]),
                _ => (&mut self.solid, [from_colour, on_ramp]),
            };
            let [first, second] = colour.map_or(colours, |colour| [colour; 2]);
            let (side, end) = ((to - from).rot90() * (half_width / length), length / DASH_POINTS);
            let corner = |pos: Pos2, u: f32, v: f32, color: Color32| Vertex { pos, uv: pos2(u, v), color };
            add_quad(
                mesh,
                [
                    corner(from + side, 0.0, 0.0, first),
                    corner(from - side, 0.0, 1.0, first),
                    corner(to + side, end, 0.0, second),
                    corner(to - side, end, 1.0, second),
                ],
            );
        }
    }
}
