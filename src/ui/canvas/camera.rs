//! Where the map looks. It moves only when asked, but for one thing: until the user touches it,
//! it brings the first devices of an empty day into view, or else the task or the map file.

use egui::{Rect, Vec2, vec2};
use walkers::MapMemory;

use super::viewport::{Viewport, scale_at, shortest};
use super::{Tilt, is_shown};
use crate::geo::{LatLon, Mercator};
use crate::tiles::Area;
use crate::ui::shown::Shown;

const FIRST_VIEW: (LatLon, f64) = (LatLon::new(46.3, 9.5), 6.0);
const ZOOMS: std::ops::RangeInclusive<f64> = 2.0..=19.0;
const CLOSE_UP_ZOOM: f64 = 13.0;
const FIT_MARGIN: f32 = 32.0;
/// A card or a dialog that comes with a wish takes this many frames to find its size and place.
const SETTLING_FRAMES: u8 = 4;

enum Wish {
    At(LatLon),
    Points(Vec<Mercator>),
}

pub struct Camera {
    pub memory: MapMemory,
    /// With it, the 3D view takes the map's place.
    pub tilt: Option<Tilt>,
    /// It keeps the selected in the middle.
    pub following: bool,
    /// With the frames for which it still holds.
    wish: Option<(Wish, u8)>,
    /// Nobody has moved the map yet, and the day is young.
    finding_pilots: bool,
    /// The view is the user's own from last time, and stays while it shows anyone at all.
    is_remembered: bool,
    known_map_file: Option<Area>,
    /// It shows everyone as it was asked to, but has yet to see a task.
    awaits_task: bool,
}

impl Camera {
    pub fn new(remembered: Option<(LatLon, f64)>) -> Self {
        let mut camera = Self {
            memory: MapMemory::default(),
            tilt: None,
            following: false,
            wish: None,
            finding_pilots: true,
            is_remembered: remembered.is_some(),
            known_map_file: None,
            awaits_task: false,
        };
        let (centre, zoom) = remembered.unwrap_or(FIRST_VIEW);
        camera.place(centre, zoom);
        camera
    }

    pub fn centre(&self) -> LatLon {
        self.memory.detached().map_or(FIRST_VIEW.0, |centre| LatLon::new(centre.y(), centre.x()))
    }

    pub fn viewport(&self, rect: Rect) -> Viewport {
        Viewport::new(rect, self.centre().into(), self.memory.zoom())
    }

    pub fn look_at(&mut self, centre: LatLon, zoom: f64) {
        self.note_moved_by_hand();
        self.place(centre, zoom);
    }

    /// Brings a place to the middle of the free room, close enough to see its surroundings.
    pub fn show(&mut self, position: LatLon) {
        self.look_at(position, self.memory.zoom().max(CLOSE_UP_ZOOM));
        self.wish = Some((Wish::At(position), SETTLING_FRAMES));
    }

    pub fn fit(&mut self, points: impl IntoIterator<Item = LatLon>) {
        self.following = false;
        self.note_moved_by_hand();
        self.wish_for(points.into_iter().map(Mercator::from));
    }

    /// With the task, and with their trails where those cover the whole day.
    pub fn fit_everyone(&mut self, shown: &Shown) {
        let with_trails = shown.settings.view.all_trails && shown.trail_min().is_none();
        let rows = shown.rows.all.iter().filter(|row| with_trails && !row.hidden);
        let devices = rows.filter_map(|row| shown.day.device(row.device?));
        // A track's first fix may be a wrong one that was overruled.
        let fixes = devices
            .flat_map(|device| device.fixes.until(shown.at).step_by(5).filter(|fix| !fix.starts_track));
        (self.following, self.awaits_task) = (false, route(shown).next().is_none());
        self.wish_for(fixes.map(|fix| fix.position.into()).chain(everyone(shown)).chain(route(shown)));
    }

    pub fn zoom_by(&mut self, levels: f64) {
        self.look_at(self.centre(), self.memory.zoom() + levels);
    }

    /// As [`Self::zoom_by`], but `at` stays where it is in `view`.
    pub fn zoom_about(&mut self, levels: f64, at: Mercator, view: &Viewport) {
        let aside = view.rect.center() - view.screen(at);
        self.zoom_by(levels);
        self.place_aside(at, self.memory.zoom(), aside);
    }

    pub fn pan(&mut self, points: Vec2) {
        let (view, points) =
            (self.viewport(Rect::ZERO), self.tilt.map_or(points, |tilt| tilt.on_map(points)));
        self.following = false;
        self.look_at(view.position(points.to_pos2()), view.zoom);
    }

    /// Wheeling on past the limit would slide the map away from `centre`, where it was.
    pub fn stop_at_zoom_limit(&mut self, centre: LatLon) {
        if !ZOOMS.contains(&self.memory.zoom()) {
            self.place(centre, self.memory.zoom());
        }
    }

    pub fn note_moved_by_hand(&mut self) {
        (self.wish, self.finding_pilots, self.awaits_task) = (None, false, false);
    }

    /// Carries out what was asked for, now that the map's size and the `room` that nothing covers are known.
    pub fn settle(&mut self, rect: Rect, room: Rect, map_file: Option<Area>, shown: &Shown) {
        if std::mem::replace(&mut self.known_map_file, map_file) != map_file {
            map_file.into_iter().for_each(|area| self.go_to_map_file(area, shown));
        }
        // A day that is opened with a task gets that a moment later.
        if self.awaits_task && shown.review.is_some() && route(shown).next().is_some() {
            self.fit_everyone(shown);
        }
        if self.finding_pilots && self.wish.is_none() {
            self.find_pilots(rect, room, shown);
        }
        let aside = rect.center() - room.center();
        if let Some((wish, frames)) = self.wish.take() {
            match &wish {
                Wish::At(position) => self.place_aside((*position).into(), self.memory.zoom(), aside),
                Wish::Points(points) => self.frame(room, aside, points),
            }
            self.wish = (frames > 1).then(|| (wish, frames - 1));
            shown.ctx.request_repaint();
        }
        self.following &= shown.selected.is_some();
        match shown.selected_row().filter(|_| self.following).and_then(|row| row.place) {
            // In 3D the camera circles the one that it follows.
            Some(place) if self.tilt.is_some() => self.place(place.position, self.memory.zoom()),
            Some(place) => self.place_aside(place.mercator, self.memory.zoom(), aside),
            None if self.centre().lon.abs() > 180.0 => self.place(self.centre(), self.memory.zoom()),
            None => {}
        }
    }

    fn go_to_map_file(&mut self, area: Area, shown: &Shown) {
        let is_there = area.contains(self.centre()) && self.memory.zoom() > FIRST_VIEW.1;
        if !is_there && everyone(shown).chain(route(shown)).next().is_none() {
            self.wish_for([area.north_west(), area.south_east()].into_iter().map(Mercator::from));
        }
    }

    fn find_pilots(&mut self, rect: Rect, room: Rect, shown: &Shown) {
        const ENOUGH_FOUND: usize = 12;
        let (view, wanted) = (self.viewport(rect), Vec::from_iter(everyone(shown).chain(route(shown))));
        let too_wide = view.zoom <= FIRST_VIEW.1 && !wanted.is_empty();
        let seen = wanted.iter().filter(|at| view.visible(**at, 0.0).is_some()).count();
        if too_wide || seen < if self.is_remembered { wanted.len().min(1) } else { wanted.len() } {
            self.is_remembered = false;
            // For one frame, and with no repaint to follow: points all round the world never fit.
            let room = room.shrink(FIT_MARGIN);
            self.frame(room, rect.center() - room.center(), &wanted);
        }
        self.finding_pilots = everyone(shown).count() <= ENOUGH_FOUND;
    }

    fn wish_for(&mut self, points: impl Iterator<Item = Mercator>) {
        self.wish = Some((Wish::Points(points.collect()), SETTLING_FRAMES));
    }

    fn frame(&mut self, room: Rect, aside: Vec2, points: &[Mercator]) {
        let Some(first) = points.first() else { return };
        let range = |values: &mut dyn Iterator<Item = f64>| {
            values.fold((f64::MAX, f64::MIN), |(low, high), value| (low.min(value), high.max(value)))
        };
        let (west, east) = range(&mut points.iter().map(|at| first.x + shortest(at.x - first.x)));
        let (north, south) = range(&mut points.iter().map(|at| at.y));
        let room = (room.size() - Vec2::splat(2.0 * FIT_MARGIN)).max(Vec2::splat(50.0));
        let scale = (f64::from(room.x) / (east - west)).min(f64::from(room.y) / (south - north));
        let zoom = (scale / scale_at(0.0)).log2().clamp(*ZOOMS.start(), CLOSE_UP_ZOOM);
        self.place_aside(Mercator { x: west.midpoint(east), y: north.midpoint(south) }, zoom, aside);
    }

    /// So that the map's middle lies `aside` of `at`. In 3D only sideways, where the scale is the map's.
    fn place_aside(&mut self, at: Mercator, zoom: f64, aside: Vec2) {
        let aside = self.tilt.map_or(aside, |tilt| tilt.on_map(vec2(aside.x, 0.0)));
        self.place(Viewport::new(Rect::ZERO, at, zoom).position(aside.to_pos2()), zoom);
    }

    fn place(&mut self, centre: LatLon, zoom: f64) {
        self.memory.center_at(walkers::lon_lat(
            (centre.lon + 180.0).rem_euclid(360.0) - 180.0,
            centre.lat.clamp(-85.0, 85.0),
        ));
        let _ = self.memory.set_zoom(zoom.clamp(*ZOOMS.start(), *ZOOMS.end()));
    }
}

fn everyone(shown: &Shown) -> impl Iterator<Item = Mercator> {
    shown.rows.all.iter().filter(|row| is_shown(row, shown)).filter_map(|row| Some(row.place?.mercator))
}

fn route(shown: &Shown) -> impl Iterator<Item = Mercator> {
    shown.day.competition().course().into_iter().flat_map(|course| course.route()).map(|at| (*at).into())
}
