//! What stands still in the 3D view: airspace, landmarks and the task.

use std::sync::Arc;

use egui::Color32;

use super::camera::View;
use super::geometry::{Geometry, Surface};
use super::ground::Relief;
use super::world::World;
use crate::fanet::{Landmark, Position, Shape};
use crate::field::airspace::{Air, ZoneFile, ZoneRef};
use crate::field::race::Course;
use crate::geo::{LatLon, LocalPlane, circle};
use crate::model::task::Task;
use crate::model::zone::{Limit, Reference, ZoneId};
use crate::ui::Shared;
use crate::ui::airspace::{ZoneLook, short_name};
use crate::ui::map_colours::{layer_colour, zone_colour};

/// No paraglider gets higher, and taller walls would hide the sky.
const TOP_M: f64 = 6000.0;
/// Above the ground in the middle of the view.
const REACH_M: f64 = 2800.0;
const MAX_RANGE_M: f32 = 90_000.0;
const MAX_ZONES: usize = 120;
const MAX_NAMED_ZONES: usize = 14;
const MAX_OUTLINES: usize = 20;
const MAX_FACE_VERTICES: usize = 1_500_000;
const MAX_LANDMARKS: usize = 300;
const TURNPOINT_WALL_M: f64 = 700.0;

pub struct Caption {
    pub at: LatLon,
    pub alt_m: f64,
    pub title: String,
    pub detail: Option<String>,
    pub colour: Color32,
}

/// Everything that the geometry depends on. It is built anew when this changes.
#[derive(PartialEq)]
pub struct Scenery {
    world: World,
    centre: LatLon,
    range_m: f32,
    terrain_revision: u64,
    airspace_revision: u64,
    qnh_hpa: Option<f64>,
    look: ZoneLook,
    files: Vec<Arc<ZoneFile>>,
    zones: Vec<ZoneRef>,
    landmarks: Vec<(Arc<Landmark>, Option<String>, Option<ZoneRef>)>,
    task: Option<Task>,
}

impl Scenery {
    /// Keeps the place and range of `kept` while they still serve, and its terrain while more is being loaded.
    pub fn wanted(view: &View, relief: &Relief, kept: Option<&Self>, app: &Shared) -> Self {
        let (focus, range_m) = (view.world.position(view.focus), view.range_m.min(MAX_RANGE_M));
        let serves = |kept: &&Self| {
            kept.centre.rough_distance_m(focus) < f64::from(range_m) / 6.0
                && (0.75..1.33).contains(&(kept.range_m / range_m))
        };
        let (centre, range_m) =
            kept.filter(serves).map_or((focus, range_m), |kept| (kept.centre, kept.range_m));
        let (look, sky, plane) = (app.zone_look(), app.sky(), LocalPlane::new(centre));
        let is_near = |zone: &&ZoneRef| {
            zone.outlines.iter().any(|outline| outline.ring.extent().distance_m(&plane) < range_m.into())
        };
        let zones = app.day.airspace().imported().filter(|_| app.settings.view.airspace).filter(is_near);
        let marks = app
            .shown_marks()
            .filter(|mark| mark.first_point.rough_distance_m(centre) < 2.0 * f64::from(range_m));
        Self {
            world: view.world,
            centre,
            range_m,
            terrain_revision: kept
                .filter(|_| relief.is_loading())
                .map_or(app.base_map.terrain().revision(), |kept| kept.terrain_revision),
            airspace_revision: app.day.airspace().revision(),
            qnh_hpa: app.day.airspace().qnh_hpa(app.at),
            zones: zones.filter(|zone| sky.applies(zone) && look.filter.shows(zone)).cloned().collect(),
            look,
            landmarks: marks
                .take(MAX_LANDMARKS)
                .map(|mark| (mark.landmark.clone(), mark.label.clone(), mark.zone.clone()))
                .collect(),
            task: app.day.competition().course().map(|course| course.task().clone()),
            files: app.day.airspace().files().to_vec(),
        }
    }

    /// Whether heights have become known since it was built.
    pub fn lags(&self, app: &Shared) -> bool {
        self.terrain_revision != app.base_map.terrain().revision()
    }

    pub fn build(&self, relief: &Relief, app: &Shared) -> (Geometry, Vec<Caption>) {
        let mut builder =
            Builder { scenery: self, relief, geometry: Geometry::new(self.world), captions: Vec::new() };
        app.day.competition().course().into_iter().for_each(|course| builder.task(course));
        for (landmark, label, zone) in &self.landmarks {
            let colour = layer_colour(landmark.layer, self.look.palette);
            match zone.as_ref().filter(|_| landmark.shape.subtype() >= 8) {
                Some(zone) => builder.zone(zone, colour, 1.0, true),
                None => builder.landmark(&landmark.shape, label.as_deref(), colour),
            }
        }
        let (plane, mut zones) = (LocalPlane::new(self.centre), Vec::from_iter(&self.zones));
        zones.sort_by_cached_key(|zone| {
            zone.outlines.iter().map(|outline| outline.ring.edge_distance_m(&plane) as u32).min()
        });
        let within_reach_m = relief.height_m(self.centre) + REACH_M;
        for (index, zone) in zones.into_iter().take(MAX_ZONES).enumerate() {
            // Layer upon layer of what no pilot will meet would hide what they may.
            let matters = app.day.airspace().watches(zone.category)
                && zone.floor.m.unwrap_or_default() < within_reach_m;
            let strength = if matters || self.look.highlighted == Some(zone.id) { 1.0 } else { 0.3 };
            builder.zone(
                zone,
                zone_colour(zone.category, self.look.palette.dark),
                strength,
                index < MAX_NAMED_ZONES,
            );
        }
        (builder.geometry, builder.captions)
    }

    fn opacity(&self, zone: ZoneId) -> f32 {
        if self.look.highlighted == Some(zone) { 0.35 } else { 0.13 }
    }
}

struct Builder<'a> {
    scenery: &'a Scenery,
    relief: &'a Relief,
    geometry: Geometry,
    captions: Vec<Caption>,
}

impl Builder<'_> {
    fn zone(&mut self, zone: &ZoneRef, colour: Color32, strength: f32, named: bool) {
        let (relief, scenery) = (self.relief, self.scenery);
        let is_uneven =
            |limit: &Limit| matches!(limit.reference, Reference::Gnd | Reference::Agl | Reference::Unknown);
        let air = |at, limit| Air {
            qne_offset_m: None,
            qnh_hpa: scenery.qnh_hpa,
            ground_m: Some(if is_uneven(limit) { relief.height_m(at) } else { 0.0 }),
        };
        let floor_m = |at| {
            let air = air(at, &zone.floor);
            air.floor(zone).alt_m.max(air.ground_m.unwrap_or_default()).min(TOP_M)
        };
        let ceiling_m = |at| air(at, &zone.ceiling).ceiling(zone).alt_m.min(TOP_M);
        let floor = Surface {
            alt_m: &floor_m,
            uneven: is_uneven(&zone.floor),
            has_lid: !matches!(zone.floor.reference, Reference::Gnd | Reference::Unknown),
        };
        let ceiling = Surface {
            alt_m: &ceiling_m,
            uneven: zone.ceiling.reference == Reference::Agl,
            has_lid: zone.ceiling.m.is_some_and(|m| m < TOP_M),
        };
        for outline in zone.outlines.iter().take(MAX_OUTLINES) {
            if self.geometry.faces.len() > MAX_FACE_VERTICES {
                return;
            }
            self.geometry.volume(
                outline.ring.points(),
                &floor,
                &ceiling,
                colour.gamma_multiply(strength),
                scenery.opacity(zone.id),
            );
        }
        let corners = zone.outlines.iter().flat_map(|outline| outline.ring.points()).copied();
        if let Some(at) =
            corners.filter(|_| named).min_by_key(|corner| corner.rough_distance_m(scenery.centre) as u32)
        {
            let alt_m = if floor.has_lid || !ceiling.has_lid { floor_m(at) } else { ceiling_m(at) };
            self.captions.push(Caption {
                at,
                alt_m,
                title: short_name(zone),
                detail: Some(zone.limits(scenery.look.units)),
                colour,
            });
        }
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
            at,
            alt_m,
            title: label.to_owned(),
            detail: None,
            colour,
        }));
    }

    fn task(&mut self, course: &Course) {
        let (task, colour, relief) = (course.task(), self.scenery.look.palette.task, self.relief);
        let (ground_m, top_m) = (|at| relief.height_m(at), |at| relief.height_m(at) + TURNPOINT_WALL_M);
        let [floor, ceiling] = [&ground_m as &dyn Fn(LatLon) -> f64, &top_m].map(|alt_m| Surface {
            alt_m,
            uneven: true,
            has_lid: false,
        });
        for (index, turnpoint) in task.turnpoints.iter().enumerate() {
            let at = turnpoint.waypoint.position;
            let outline = match course.goal_line().filter(|_| index == task.goal_index()) {
                Some(line) => line.to_vec(),
                None => task
                    .fan(index)
                    .map_or_else(|| circle(at, turnpoint.radius_m).collect(), |fan| fan.outline()),
            };
            self.geometry.volume(&outline, &floor, &ceiling, colour, 0.3);
            let at = course.route().get(index).copied().unwrap_or(at);
            self.captions.push(Caption {
                at,
                alt_m: ground_m(at),
                title: task.title_of(index),
                detail: None,
                colour,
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
