//! What stands still in the 3D view: airspace, landmarks and the task.

use std::sync::Arc;

use egui::Color32;
use glam::Vec3;

use super::camera::View;
use super::captions::{Caption, Kind};
use super::geometry::Geometry;
use super::ground::Relief;
use super::volumes::{Stress, Volumes};
use super::world::World;
use crate::fanet::{Landmark, Position, Shape};
use crate::field::airspace::{ZoneFile, ZoneRef};
use crate::field::race::Course;
use crate::geo::{LatLon, LocalPlane, circle};
use crate::model::Units;
use crate::model::task::Task;
use crate::model::zone::ZoneId;

use crate::ui::kit::map_colours::{layer_colour, zone_colour};
use crate::ui::kit::theme::Palette;
use crate::ui::shown::Shown;
use crate::words;

/// Above the ground in the middle of the view.
const REACH_M: f64 = 2800.0;
/// Also where the ground is low or unknown.
const LEAST_REACH_M: f64 = 4000.0;
const MAX_RANGE_M: f32 = 90_000.0;
const MAX_ZONES: usize = 24;
/// The nearest; the rest are their floors' outlines. Volume behind volume would be a fog.
const MAX_VOLUMES: usize = 12;
const MAX_LANDMARKS: usize = 300;
const TURNPOINT_WALL_M: f32 = 450.0;

/// Everything that the geometry depends on. It is built anew when this changes.
#[derive(PartialEq)]
pub struct Scenery {
    world: World,
    centre: LatLon,
    range_m: f32,
    terrain_revision: u64,
    airspace_revision: u64,
    qnh_hpa: Option<f64>,
    palette: &'static Palette,
    units: Units,
    stressed: Option<ZoneId>,
    files: Vec<Arc<ZoneFile>>,
    zones: Vec<ZoneRef>,
    landmarks: Vec<(Arc<Landmark>, Option<String>, Option<ZoneRef>)>,
    task: Option<Task>,
}

impl Scenery {
    /// Keeps the place and range of `kept` while they still serve, and its terrain while more is being loaded.
    pub fn wanted(
        view: &View,
        relief: &Relief,
        kept: Option<&Self>,
        stressed: Option<ZoneId>,
        shown: &Shown,
    ) -> Self {
        let (focus, range_m) = (view.world.position(view.focus), view.range_m.min(MAX_RANGE_M));
        let serves = |kept: &&Self| {
            kept.centre.rough_distance_m(focus) < f64::from(range_m) / 6.0
                && (0.75..1.33).contains(&(kept.range_m / range_m))
        };
        let (centre, range_m) =
            kept.filter(serves).map_or((focus, range_m), |kept| (kept.centre, kept.range_m));
        let (filter, sky, plane) = (&shown.settings.view.zone_filter, shown.sky(), LocalPlane::new(centre));
        let is_near = |zone: &&ZoneRef| {
            zone.outlines.iter().any(|outline| outline.ring.extent().distance_m(&plane) < range_m.into())
        };
        let zones = shown.day.airspace().imported().filter(|_| shown.settings.view.airspace).filter(is_near);
        let marks = shown
            .visible_marks()
            .filter(|mark| mark.first_point.rough_distance_m(centre) < 2.0 * f64::from(range_m));
        Self {
            world: view.world,
            centre,
            range_m,
            terrain_revision: kept
                .filter(|_| relief.is_loading())
                .map_or(shown.terrain.revision(), |kept| kept.terrain_revision),
            airspace_revision: shown.day.airspace().revision(),
            qnh_hpa: shown.day.airspace().qnh_hpa(shown.at),
            zones: zones.filter(|zone| sky.applies(zone) && filter.shows(zone)).cloned().collect(),
            palette: shown.palette,
            units: shown.settings.units,
            stressed,
            landmarks: marks
                .take(MAX_LANDMARKS)
                .map(|mark| (mark.landmark.clone(), mark.label.clone(), mark.zone.clone()))
                .collect(),
            task: shown.day.competition().course().map(|course| course.task().clone()),
            files: shown.day.airspace().files().to_vec(),
        }
    }

    /// Whether heights have become known since it was built.
    pub fn lags(&self, shown: &Shown) -> bool {
        self.terrain_revision != shown.terrain.revision()
    }

    pub fn build(&self, relief: &Relief, shown: &Shown) -> (Geometry, Vec<Caption>) {
        let mut builder =
            Builder { scenery: self, relief, geometry: Geometry::new(self.world), captions: Vec::new() };
        shown.day.competition().course().into_iter().for_each(|course| builder.task(course));
        let within_reach_m = (relief.height_m(self.centre) + REACH_M).max(LEAST_REACH_M);
        let volumes = Volumes { relief, qnh_hpa: self.qnh_hpa, units: self.units, within_reach_m };
        let stress = |zone: &ZoneRef, otherwise| match self.stressed {
            Some(id) if id == zone.id => Stress::Strong,
            Some(_) if otherwise == Stress::Normal => Stress::Weak,
            _ => otherwise,
        };
        for (landmark, label, zone) in &self.landmarks {
            let colour = layer_colour(landmark.layer, self.palette);
            match zone.as_ref().filter(|_| landmark.shape.subtype() >= 8) {
                Some(zone) => builder.zone(&volumes, zone, colour, stress(zone, Stress::Normal)),
                None => builder.landmark(&landmark.shape, label.as_deref(), colour),
            }
        }
        // Layer upon layer of what no pilot will meet would hide what they may.
        let matters = |zone: &&ZoneRef| {
            zone.floor.m.unwrap_or_default() < within_reach_m || self.stressed == Some(zone.id)
        };
        let (plane, mut zones) =
            (LocalPlane::new(self.centre), Vec::from_iter(self.zones.iter().filter(matters)));
        zones.sort_by_cached_key(|zone| {
            let distances = zone.outlines.iter().map(|outline| outline.ring.edge_distance_m(&plane) as u32);
            (self.stressed != Some(zone.id), distances.min().filter(|_| !zone.contains(self.centre)))
        });
        let mut drawn_whole = 0;
        for zone in zones.into_iter().take(MAX_ZONES) {
            let is_whole = drawn_whole < MAX_VOLUMES && shown.day.airspace().watches(zone.category);
            drawn_whole += usize::from(is_whole);
            let stress = stress(zone, if is_whole { Stress::Normal } else { Stress::Outline });
            builder.zone(&volumes, zone, zone_colour(zone.category, self.palette.dark), stress);
        }
        (builder.geometry, builder.captions)
    }
}

struct Builder<'a> {
    scenery: &'a Scenery,
    relief: &'a Relief,
    geometry: Geometry,
    captions: Vec<Caption>,
}

impl Builder<'_> {
    fn zone(&mut self, volumes: &Volumes, zone: &ZoneRef, colour: Color32, stress: Stress) {
        self.captions.extend(volumes.add(&mut self.geometry, zone, colour, stress));
    }

    fn landmark(&mut self, shape: &Shape, label: Option<&str>, colour: Color32) {
        let (world, ground_m) = (self.scenery.world, |at| self.relief.height_m(at));
        let mut points: Vec<LatLon> = shape.points().into_iter().map(LatLon::from).collect();
        let Some(&at) = points.first() else { return };
        let mut alt_m = ground_m(at);
        match shape {
            Shape::Line3d(cable) => {
                let place =
                    |&(position, alt_m): &(Position, i32)| world.place(LatLon::from(position), alt_m.into());
                let tops: Vec<_> = cable.iter().map(place).collect();
                self.geometry.line(&tops, colour, 3.0);
                for (top, position) in tops.iter().zip(&points) {
                    self.geometry.segment(*top, world.place(*position, ground_m(*position)), colour, 1.5);
                }
                alt_m = tops.first().map_or(alt_m, |top| top.z.into());
            }
            Shape::Circles { circles, .. } => {
                for &(centre, radius_m) in circles {
                    self.geometry.draped(
                        &closed(circle(centre.into(), radius_m.into())),
                        &ground_m,
                        colour,
                        2.5,
                    );
                }
            }
            _ => {
                points.extend(matches!(shape, Shape::Area { .. }).then_some(at));
                if let (Shape::Arrow(_), &[.., from, tip]) = (shape, &points[..]) {
                    let barb = |turn_deg| {
                        tip.destination(tip.bearing_deg(from) + turn_deg, tip.distance_m(from) / 4.0)
                    };
                    points.extend([barb(25.0), tip, barb(-25.0)]);
                }
                self.geometry.draped(&points, &ground_m, colour, 2.5);
            }
        }
        self.captions.extend(label.map(|label| Caption {
            spots: vec![world.place(at, alt_m)],
            title: label.to_owned(),
            detail: None,
            colour,
            kind: Kind::Landmark,
        }));
    }

    /// Cylinders have no top, so each is a low fence that fades upwards.
    fn task(&mut self, course: &Course) {
        let (task, colour, relief) = (course.task(), self.scenery.palette.task, self.relief);
        let ground_m = |at| relief.height_m(at);
        for (index, turnpoint) in task.turnpoints.iter().enumerate() {
            let at = turnpoint.waypoint.position;
            let outline = match course.goal_line().filter(|_| index == task.goal_index()) {
                Some(line) => line.to_vec(),
                None => task.fan(index).map_or_else(
                    || closed(circle(at, turnpoint.radius_m)),
                    |fan| closed(fan.outline().into_iter()),
                ),
            };
            let foot = self.geometry.on_ground(&outline, &ground_m);
            let top: Vec<Vec3> = foot.iter().map(|point| *point + Vec3::Z * TURNPOINT_WALL_M).collect();
            self.geometry.curtain(&foot, &top, [colour.gamma_multiply(0.28), Color32::TRANSPARENT]);
            self.geometry.line(&foot, colour, 1.8);
            let at = course.route().get(index).copied().unwrap_or(at);
            self.captions.push(Caption {
                spots: vec![self.scenery.world.place(at, ground_m(at))],
                title: words::race::title(task, index),
                detail: None,
                colour,
                kind: Kind::Turnpoint,
            });
        }
        self.geometry.draped(course.route(), &ground_m, colour, 2.0);
    }
}

fn closed(points: impl Iterator<Item = LatLon>) -> Vec<LatLon> {
    let mut points: Vec<LatLon> = points.collect();
    points.extend(points.first().copied());
    points
}
