//! Tails and trails, at a cost that follows what changes and not the length of the day.
//!
//! Everyone's full trails are baked into one mesh that stays on the graphics card. What has been
//! flown since is a second, small one, with the tails and the selected trail, made anew for each snapshot.

mod pen;
mod track;

use std::collections::HashMap;
use std::sync::Arc;
use std::time::Duration;

use egui::Color32;
use walkers::{Canvas, Drawables};

use super::race_opacity;
use super::retained::{Frame, drawables};
use crate::field::Role;
use crate::model::roster::PilotId;
use crate::model::{DeviceId, Time};
use crate::runtime::TrailColour;
use crate::ui::canvas::{Heights, MapFrame, TAIL, vehicle_colour};
use crate::ui::kit::symbols::Symbol;
use crate::ui::kit::theme::{Palette, along};
use crate::ui::shown::{Row, Rows, Shown};
use pen::{Ink, Pen};
use track::{ALTITUDE_STEP_M, Track};

/// The least distance between points, as a power of two of screen points.
const SPACING_LOG2: i32 = 2;
const VIEWS_WIDE: f32 = 1.6;
/// Further out, a tail would be shorter than its mark.
const TAIL_ZOOM: f64 = 9.0;
/// Beyond this many points in the region, trails are thinned further.
const POINT_BUDGET: usize = 80_000;
/// Thinning for a new zoom is spread over frames; the old copy serves meanwhile.
const POINTS_THINNED_PER_FRAME: usize = 400_000;
/// So the far end of a trail is up to this much older than its length says.
const BAKE_LASTS: Duration = Duration::from_secs(20);

/// Up and down one valley all day, a vehicle's dots would join into a road.
const VEHICLE_MINUTES: u32 = 10;

/// What both meshes depend on.
#[derive(PartialEq)]
struct Key {
    frame: Frame,
    selected: Option<PilotId>,
    palette: &'static Palette,
    heights: Heights,
    by: TrailColour,
    minutes: Option<u32>,
    opacity: f32,
    /// Tails, everyone's trails, and those on the ground.
    switches: [bool; 3],
}

#[derive(Default)]
struct Bake {
    number: u32,
    at: Time,
    members: usize,
    is_final: bool,
    drawables: Option<Drawables>,
}

#[derive(Default)]
pub(super) struct Trails {
    tracks: Vec<Track>,
    by_device: HashMap<DeviceId, usize>,
    /// Whose track each row had, which saves looking most of them up.
    by_row: Vec<Option<(DeviceId, usize)>>,
    refolds: u64,
    key: Option<Key>,
    rows: Arc<Rows>,
    bake: Bake,
    fresh: Option<Drawables>,
    /// Extra halvings of the number of points, while the screen is crowded.
    coarseness: i32,
}

struct Ramps {
    altitude: [Color32; 256],
    climb: [Color32; 256],
}

impl Trails {
    pub fn draw(&mut self, canvas: &mut Canvas, map: &MapFrame, shown: &Shown) {
        let view = &shown.settings.view;
        let kept = self.key.as_ref().map(|key| key.frame).filter(|frame| frame.serves(&map.view));
        let frame = kept.unwrap_or_else(|| Frame::around(&map.view, VIEWS_WIDE));
        let key = Key {
            frame,
            selected: shown.selected.clone(),
            palette: shown.palette,
            heights: map.heights,
            by: view.trail_colour,
            minutes: shown.trail_min(),
            opacity: race_opacity(shown),
            switches: [view.trails, view.all_trails, view.ground_stations],
        };
        self.bake.is_final &= self.key.as_ref() == Some(&key);
        if !self.bake.is_final || !Arc::ptr_eq(&self.rows, &shown.rows) {
            self.update(&key, shown);
            (self.key, self.rows) = (Some(key), shown.rows.clone());
        }
        if !self.bake.is_final {
            shown.ctx.request_repaint();
        }
        for drawables in self.bake.drawables.iter().chain(&self.fresh) {
            canvas.add_drawables(drawables.clone().with_transform(frame.onto_screen(&map.view)));
        }
    }

    fn update(&mut self, key: &Key, shown: &Shown) {
        let (view, palette) = (&shown.settings.view, shown.palette);
        let selected = shown.selected.as_ref().and_then(|id| shown.view.index_of(id));
        let is_wanted = |row: &Row| match view.all_trails {
            true => row.role != Role::Vehicle || view.ground_stations,
            false => view.trails && key.frame.0.zoom >= TAIL_ZOOM && row.is_flying() && !row.is_stale(),
        };
        self.forget(shown);
        let others = shown.rows.all.iter().enumerate();
        let others = others.filter(|(index, row)| selected != Some(*index) && !row.hidden && is_wanted(row));
        let members: Vec<(&Row, usize)> =
            others.filter_map(|(index, row)| Some((row, self.track_of(index, row, shown)?))).collect();
        let ramps = Ramps::new(key, key.opacity * if palette.stark || !view.all_trails { 0.9 } else { 0.6 });
        let mut pen = Pen::new(key.frame.0.rect, key.frame.0.scale as f32);
        if view.all_trails {
            if !self.bake_holds(&members, shown.at) {
                self.bake(&members, &ramps, key, shown);
            }
            for (row, track) in members.iter().map(|(row, index)| (row, &self.tracks[*index])) {
                let (baked, count) = (track.baked.1, track.count_until(shown.at));
                if count > baked {
                    let points = track.exact(baked.saturating_sub(1)..count).iter();
                    pen.stroke(key.frame.0.screen(track.origin), points, ramps.ink(row, key, shown));
                }
            }
        } else {
            self.bake = Bake { number: self.bake.number, is_final: true, ..Bake::default() };
            self.draw_tails(&mut pen, &members, &ramps, key, shown);
        }
        if let Some((index, row)) = selected.and_then(|index| Some((index, shown.rows.all.get(index)?))) {
            self.draw_selected(&mut pen, index, row, key, shown);
        }
        self.fresh = drawables(pen.ribbons, pen.lines);
    }

    /// Drops the tracks of devices that are gone, and looks again at those that a late fix has changed.
    fn forget(&mut self, shown: &Shown) {
        if self.tracks.len() > shown.rows.all.len() * 2 + 1000 {
            *self = Self::default();
        }
        self.by_row.resize(shown.rows.all.len(), None);
        if std::mem::replace(&mut self.refolds, shown.day.refolds()) != shown.day.refolds() {
            for (device, index) in
                self.by_device.iter().filter_map(|(id, index)| Some((shown.day.device(*id)?, index)))
            {
                self.tracks[*index].follow(device);
            }
        }
    }

    /// Brings it up to date.
    fn track_of(&mut self, row_index: usize, row: &Row, shown: &Shown) -> Option<usize> {
        let (id, time) = (row.device?, row.fix?.time);
        let index = match self.by_row[row_index] {
            Some((known, index)) if known == id => index,
            _ => *self.by_device.entry(id).or_insert_with(|| {
                self.tracks.push(Track::default());
                self.tracks.len() - 1
            }),
        };
        self.by_row[row_index] = Some((id, index));
        if self.tracks[index].last_time() != Some(time) {
            self.tracks[index].follow(shown.day.device(id)?);
        }
        Some(index)
    }

    fn bake_holds(&self, members: &[(&Row, usize)], at: Time) -> bool {
        self.bake.is_final
            && (self.bake.at.0..=self.bake.at.0 + BAKE_LASTS.as_millis() as i64).contains(&at.0)
            && self.bake.members == members.len()
            && members.iter().all(|(_, index)| self.tracks[*index].baked.0 == self.bake.number)
    }

    fn bake(&mut self, members: &[(&Row, usize)], ramps: &Ramps, key: &Key, shown: &Shown) {
        let (view, number) = (key.frame.0, self.bake.number.wrapping_add(1).max(1));
        let (spacing, mut budget, mut is_behind) =
            (spacing(key, self.coarseness), POINTS_THINNED_PER_FRAME, false);
        let mut pen = Pen::new(view.rect, view.scale as f32);
        for (row, index) in members {
            let track = &mut self.tracks[*index];
            let (origin, count) = (view.screen(track.origin), track.count_until(shown.at));
            track.baked = (number, count);
            let bounds = track.bounds.map(|bounds| (bounds * view.scale as f32).translate(origin.to_vec2()));
            // However crowded the screen, the mesh stays far below what a graphics card refuses.
            if bounds.is_some_and(|bounds| bounds.intersects(view.rect)) && pen.count < 4 * POINT_BUDGET {
                track.thin(spacing, &mut budget);
                is_behind |= track.spacing != spacing;
                let last = row.fix.map_or(shown.at, |fix| fix.time);
                let minutes = if row.symbol() == Symbol::Vehicle {
                    key.minutes.into_iter().chain([VEHICLE_MINUTES]).min()
                } else {
                    key.minutes
                };
                let since =
                    minutes.map_or(Time(i64::MIN), |minutes| last.plus_ms(-60_000 * i64::from(minutes)));
                pen.stroke(origin, track.thinned_until(since, count), ramps.ink(row, key, shown));
            }
        }
        let coarseness = match pen.count {
            _ if is_behind => self.coarseness,
            count if count > POINT_BUDGET => (self.coarseness + 1).min(6),
            count if count < POINT_BUDGET / 5 => (self.coarseness - 1).max(0),
            _ => self.coarseness,
        };
        let is_final = std::mem::replace(&mut self.coarseness, coarseness) == coarseness && !is_behind;
        let drawables = drawables(pen.ribbons, pen.lines);
        self.bake = Bake { number, at: shown.at, members: members.len(), is_final, drawables };
    }

    fn draw_tails(&self, pen: &mut Pen, members: &[(&Row, usize)], ramps: &Ramps, key: &Key, shown: &Shown) {
        let view = key.frame.0;
        let is_near =
            |row: &Row| row.place.is_some_and(|place| view.visible(place.mercator, 100.0).is_some());
        for (row, index) in members.iter().filter(|(row, _)| is_near(row)) {
            let (track, fade_ms) = (&self.tracks[*index], TAIL.as_millis() as f32);
            let (count, since) =
                (track.count_until(shown.at), row.fix.map_or(shown.at, |fix| fix.time) - TAIL);
            let ink = Ink {
                ramp: &ramps.altitude,
                by_climb: false,
                width: 1.5,
                fade_ms: Some(fade_ms),
                ground: None,
                ..ramps.ink(row, key, shown)
            };
            if pen.count < POINT_BUDGET {
                pen.stroke(
                    view.screen(track.origin),
                    track.exact(track.count_until(since).saturating_sub(1)..count).iter(),
                    ink,
                );
            }
        }
    }

    /// The whole day's, with an edge that lifts it off the map.
    fn draw_selected(&mut self, pen: &mut Pen, row_index: usize, row: &Row, key: &Key, shown: &Shown) {
        let Some(index) = self.track_of(row_index, row, shown) else { return };
        let (track, ramps, edge) =
            (&mut self.tracks[index], Ramps::new(key, 1.0), [shown.palette.text.gamma_multiply(0.75); 256]);
        track.thin(spacing(key, -1), &mut { usize::MAX });
        let (origin, ink) = (key.frame.0.screen(track.origin), ramps.ink(row, key, shown));
        let points = track.thinned_until(Time(i64::MIN), track.count_until(shown.at));
        pen.stroke(origin, points.clone(), Ink { ramp: &edge, width: 4.0, ground: None, ..ink });
        pen.stroke(origin, points, Ink { width: 2.6, ..ink });
    }
}

/// Between a trail's points, in Mercator units.
fn spacing(key: &Key, coarseness: i32) -> f32 {
    2f32.powi(SPACING_LOG2 + coarseness - key.frame.0.scale.log2().ceil() as i32)
}

impl Ramps {
    fn new(key: &Key, opacity: f32) -> Self {
        let altitude = |step: usize| key.heights.colour(step as f32 * ALTITUDE_STEP_M, key.palette);
        let climb = |step: usize| along(&key.palette.climb_ramp, step as f32 / 255.0);
        Self {
            altitude: std::array::from_fn(|step| altitude(step).gamma_multiply(opacity)),
            climb: std::array::from_fn(|step| climb(step).gamma_multiply(opacity)),
        }
    }

    fn ink(&self, row: &Row, key: &Key, shown: &Shown) -> Ink<'_> {
        let (by_climb, grey) = (key.by == TrailColour::Climb, key.palette.secondary.gamma_multiply(0.7));
        let ground = if row.role == Role::Vehicle { vehicle_colour(&row.pilot.name, shown) } else { grey };
        let ramp = if by_climb { &self.climb } else { &self.altitude };
        Ink { ramp, by_climb, width: 1.2, fade_ms: None, ground: Some(ground), gap: grey }
    }
}
