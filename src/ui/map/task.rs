//! The task and the waypoints on the map.

use egui::{Color32, Pos2, Rect, Shape, Stroke};

use super::race_opacity;
use crate::field::race::Course;
use crate::geo::{LatLon, Mercator};
use crate::model::task::{Role, Task};
use crate::ui::action::Sketch;
use crate::ui::canvas::{Label, MapFrame, Rank};
use crate::ui::shown::{Shown, Workspace};
use crate::words::{race, say};

const RING_POINTS: u32 = 120;
/// Further out, waypoints would only crowd the map, and a turnpoint needs no more than its title.
const DETAIL_ZOOM: f64 = 12.5;
const MAX_WAYPOINTS_DRAWN: usize = 2000;
const MAX_WAYPOINTS_NAMED: usize = 60;
/// Keeps this layer's label ids apart from the others'.
const LABEL_IDS: u64 = 0xC0 << 56;

/// The edges of a task's cylinders and sectors, projected once.
#[derive(Default)]
pub(super) struct Shapes {
    of: Task,
    rings: Vec<Vec<Mercator>>,
}

impl Shapes {
    fn update(&mut self, task: &Task, goal_line: Option<[LatLon; 2]>) {
        if self.of == *task {
            return;
        }
        let rings = task.turnpoints.iter().enumerate().map(|(index, point)| {
            if let Some(fan) = task.fan(index) {
                return fan.outline().into_iter().map(Mercator::from).collect();
            }
            let centre = point.waypoint.position;
            // Behind a goal line, only the half disc counts.
            let line = goal_line.filter(|_| index == task.goal_index());
            let (from_deg, sweep_deg) =
                line.map_or((0.0, 360.0), |[left, _]| (centre.bearing_deg(left), 180.0));
            let at = |step| {
                centre.destination(
                    from_deg + sweep_deg * f64::from(step) / f64::from(RING_POINTS),
                    point.radius_m,
                )
            };
            (0..=RING_POINTS).map(|step| at(step).into()).collect()
        });
        *self = Self { rings: rings.collect(), of: task.clone() };
    }

    pub fn draw(&mut self, map: &mut MapFrame, sketch: &Sketch, shown: &Shown) {
        let (edited, loaded) = (sketch.task.as_ref(), shown.day.competition().course());
        if edited.is_some() || loaded.is_none() || map.view.zoom >= DETAIL_ZOOM {
            waypoints(map, shown);
        }
        let course = edited.map_or(loaded, |(_, course)| course.as_ref());
        let Some(task) = edited.map(|(task, _)| task).or(course.map(|course| course.task())) else { return };
        self.update(task, course.and_then(|course| course.goal_line()));
        let [colour, halo] = [shown.palette.task, shown.palette.surface.gamma_multiply(0.7)]
            .map(|colour| colour.gamma_multiply(race_opacity(shown)));
        self.cylinders(map, colour, halo);
        if let Some(course) = course {
            route(map, course, colour, halo);
            let in_full =
                edited.is_some() || shown.workspace == Workspace::Prepare || map.view.zoom >= DETAIL_ZOOM;
            add_labels(map, course, in_full, shown);
        }
    }

    fn cylinders(&self, map: &MapFrame, colour: Color32, halo: Color32) {
        for (index, (point, ring)) in self.of.turnpoints.iter().zip(&self.rings).enumerate() {
            let mut edge = line(map, ring.iter().copied());
            edge.pop_if(|_| ring.first() == ring.last());
            // A sector may not be convex, and a cylinder that spans the map would only stain it.
            let is_small = Rect::from_points(&edge).width() < map.view.rect.width() / 2.0;
            if is_small && self.of.fan(index).is_none() {
                map.painter.add(Shape::convex_polygon(
                    edge.clone(),
                    colour.gamma_multiply(0.06),
                    Stroke::NONE,
                ));
            }
            let width = if matches!(point.role, Role::Start | Role::EndOfSpeed) { 2.0 } else { 1.3 };
            map.painter.add(Shape::closed_line(edge, Stroke::new(width, colour)));
            map.painter.circle(map.view.screen(point.waypoint.position), 2.5, colour, Stroke::new(1.0, halo));
        }
    }
}

fn line(map: &MapFrame, points: impl IntoIterator<Item = impl Into<Mercator>>) -> Vec<Pos2> {
    points.into_iter().map(|at| map.view.screen(at)).collect()
}

fn waypoints(map: &mut MapFrame, shown: &Shown) {
    let (view, colour) = (map.view, shown.palette.secondary);
    let places = (LABEL_IDS..).zip(shown.day.competition().waypoints());
    let in_view = places.filter_map(|(id, place)| Some((id, place, view.visible(place.position, 0.0)?)));
    for (count, (id, place, anchor)) in in_view.take(MAX_WAYPOINTS_DRAWN).enumerate() {
        map.painter.circle(anchor, 3.0, colour, Stroke::new(1.5, shown.palette.surface));
        let is_pointed_at = map.response.hover_pos().is_some_and(|pointer| pointer.distance(anchor) < 8.0);
        if is_pointed_at || count < MAX_WAYPOINTS_NAMED && shown.settings.view.labels {
            let rank = if is_pointed_at { Rank::Pointed } else { Rank::Background };
            map.labels.add(Label {
                id,
                rank,
                anchor,
                radius: 3.0,
                title: place.label(),
                detail: None,
                colour,
            });
        }
    }
}

fn route(map: &MapFrame, course: &Course, colour: Color32, halo: Color32) {
    for [from, to] in line(map, course.route().iter().copied()).array_windows() {
        map.painter.line_segment([*from, *to], Stroke::new(4.0, halo));
        map.painter.line_segment([*from, *to], Stroke::new(1.8, colour));
        if from.distance(*to) > 50.0 {
            // An open chevron, since a filled one would pass for a pilot.
            let (middle, ahead) = (from.lerp(*to, 0.5), (*to - *from).normalized() * 6.0);
            let chevron =
                vec![middle - ahead + ahead.rot90() * 0.8, middle, middle - ahead - ahead.rot90() * 0.8];
            map.painter.line(chevron, Stroke::new(1.8, colour));
        }
    }
    if let Some(ends) = course.goal_line() {
        map.painter.add(Shape::line(line(map, ends), Stroke::new(4.0, colour)));
    }
}

fn add_labels(map: &mut MapFrame, course: &Course, in_full: bool, shown: &Shown) {
    let (task, points) = (course.task(), line(map, course.route().iter().copied()));
    for (index, (point, anchor)) in task.turnpoints.iter().zip(points).enumerate() {
        // A retrieve ends at goal, and cares for no other point.
        let matters = race_opacity(shown) == 1.0 || index == task.goal_index();
        if !matters || !shown.settings.view.labels || !map.view.rect.contains(anchor) {
            continue;
        }
        let in_full =
            in_full || map.response.hover_pos().is_some_and(|pointer| pointer.distance(anchor) < 14.0);
        let (role, name) = (race::title(task, index), point.waypoint.label());
        let (title, detail) = match in_full {
            true if role != name => (format!("{role} · {name}"), times(course, index, shown)),
            true => (role, times(course, index, shown)),
            false => (role, None),
        };
        let (id, colour) = (LABEL_IDS | 1 << 32 | index as u64, shown.palette.task);
        map.labels.add(Label { id, rank: Rank::Feature, anchor, radius: 5.0, title, detail, colour });
    }
}

fn times(course: &Course, index: usize, shown: &Shown) -> Option<String> {
    let (task, schedule) = (course.task(), course.schedule(shown.at));
    if index == task.start_index() && !schedule.gates.is_empty() {
        let gates: Vec<String> = schedule.gates.iter().map(|gate| shown.short_clock(*gate)).collect();
        return Some(say!("map-start-opens", times = gates.join(", ")));
    }
    let deadline = schedule.deadline.filter(|_| index == task.goal_index())?;
    Some(say!("map-goal-until", time = shown.short_clock(deadline)))
}
