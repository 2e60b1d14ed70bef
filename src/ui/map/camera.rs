//! Where the map looks. It moves only when asked, but for one thing: until the user touches it,
//! it brings the first devices of an empty day into view.

use egui::{Rect, Vec2};
use walkers::MapMemory;

use super::viewport::{Viewport, scale_at, shortest};
use crate::geo::{LatLon, Mercator};
use crate::ui::rows::Rows;
use crate::ui::scene::Tilt;

const FIRST_VIEW: (LatLon, f64) = (LatLon::new(46.3, 9.5), 6.0);
const ZOOMS: std::ops::RangeInclusive<f64> = 2.0..=19.0;
const CLOSE_UP_ZOOM: f64 = 13.0;
const FIT_MARGIN: f32 = 56.0;

enum Wish {
    All,
    Points(Vec<Mercator>),
}

pub struct Camera {
    pub memory: MapMemory,
    /// With it, the 3D view takes the map's place.
    pub tilt: Option<Tilt>,
    wish: Option<Wish>,
    /// Nobody has moved the map yet, and the day is young.
    finding_pilots: bool,
    /// The view is the user's own from last time, and stays while it shows anyone at all.
    is_remembered: bool,
}

impl Camera {
    pub fn new(remembered: Option<(LatLon, f64)>) -> Self {
        let mut camera = Self {
            memory: MapMemory::default(),
            tilt: None,
            wish: None,
            finding_pilots: true,
            is_remembered: remembered.is_some(),
        };
        let (centre, zoom) = remembered.unwrap_or(FIRST_VIEW);
        camera.place(centre, zoom);
        camera
    }

    pub fn centre(&self) -> LatLon {
        self.memory.detached().map_or(FIRST_VIEW.0, |centre| LatLon::new(centre.y(), centre.x()))
    }

    pub fn remembered(&self) -> Option<(LatLon, f64)> {
        Some((self.centre(), self.memory.zoom()))
    }

    pub fn viewport(&self, rect: Rect) -> Viewport {
        Viewport::new(rect, self.centre().into(), self.memory.zoom())
    }

    pub fn look_at(&mut self, centre: LatLon, zoom: f64) {
        (self.wish, self.finding_pilots) = (None, false);
        self.place(centre, zoom);
    }

    /// Centres on a place, close enough to see its surroundings.
    pub fn show(&mut self, position: LatLon) {
        self.look_at(position, self.memory.zoom().max(CLOSE_UP_ZOOM));
    }

    pub fn fit_all(&mut self) {
        self.wish = Some(Wish::All);
    }

    pub fn fit(&mut self, points: impl IntoIterator<Item = LatLon>) {
        (self.wish, self.finding_pilots) =
            (Some(Wish::Points(points.into_iter().map(Mercator::from).collect())), false);
    }

    pub fn zoom_by(&mut self, levels: f64) {
        self.look_at(self.centre(), self.memory.zoom() + levels);
    }

    pub fn pan(&mut self, points: Vec2) {
        let (view, points) =
            (self.viewport(Rect::ZERO), self.tilt.map_or(points, |tilt| tilt.on_map(points)));
        self.look_at(view.position(points.to_pos2()), view.zoom);
    }

    /// Wheeling on past the limit would slide the map away from `centre`, where it was.
    pub(super) fn stop_at_zoom_limit(&mut self, centre: LatLon) {
        if !ZOOMS.contains(&self.memory.zoom()) {
            self.place(centre, self.memory.zoom());
        }
    }

    pub(super) fn note_moved_by_hand(&mut self) {
        self.finding_pilots = false;
    }

    /// Carries out what was asked for, now that the map's size is known.
    pub(super) fn settle(&mut self, rect: Rect, rows: &Rows, followed: Option<LatLon>) {
        const ENOUGH_FOUND: usize = 12;
        let everyone =
            || rows.all.iter().filter(|row| !row.hidden).filter_map(|row| Some(row.place?.mercator));
        if self.finding_pilots {
            let view = self.viewport(rect);
            let too_wide = view.zoom <= FIRST_VIEW.1 && everyone().next().is_some();
            let (seen, all) =
                (everyone().filter(|at| view.visible(*at, 0.0).is_some()).count(), everyone().count());
            if too_wide || seen < if self.is_remembered { all.min(1) } else { all } {
                self.is_remembered = false;
                self.wish.get_or_insert(Wish::All);
            }
            self.finding_pilots = all <= ENOUGH_FOUND;
        }
        match self.wish.take() {
            Some(Wish::All) => self.frame(rect, &everyone().collect::<Vec<_>>()),
            Some(Wish::Points(points)) => self.frame(rect, &points),
            None => {}
        }
        let (centre, zoom) = (self.centre(), self.memory.zoom());
        if followed.is_some() || centre.lon.abs() > 180.0 {
            self.place(followed.unwrap_or(centre), zoom);
        }
    }

    fn frame(&mut self, rect: Rect, points: &[Mercator]) {
        let Some(first) = points.first() else { return };
        let range = |values: &mut dyn Iterator<Item = f64>| {
            values.fold((f64::MAX, f64::MIN), |(low, high), value| (low.min(value), high.max(value)))
        };
        let (west, east) = range(&mut points.iter().map(|at| first.x + shortest(at.x - first.x)));
        let (north, south) = range(&mut points.iter().map(|at| at.y));
        let room = (rect.size() - Vec2::splat(2.0 * FIT_MARGIN)).max(Vec2::splat(50.0));
        let scale = (f64::from(room.x) / (east - west)).min(f64::from(room.y) / (south - north));
        let zoom = (scale / scale_at(0.0)).log2().min(CLOSE_UP_ZOOM);
        self.place(Mercator { x: west.midpoint(east), y: north.midpoint(south) }.into(), zoom);
    }

    fn place(&mut self, centre: LatLon, zoom: f64) {
        self.memory.center_at(walkers::lon_lat(
            (centre.lon + 180.0).rem_euclid(360.0) - 180.0,
            centre.lat.clamp(-85.0, 85.0),
        ));
        let _ = self.memory.set_zoom(zoom.clamp(*ZOOMS.start(), *ZOOMS.end()));
    }
}
