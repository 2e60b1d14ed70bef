//! The task, the waypoints, phoned-in positions and the vehicles' tours on the map.

use std::sync::Arc;

use egui::{Pos2, Shape, Stroke};

use super::dialogs::Dialog;
use super::{Desk, retrieve, task};
use crate::field::race::Course;
use crate::geo::{LatLon, Mercator};
use crate::model::State;
use crate::model::task::{Role, Task};
use crate::ui::Shared;
use crate::ui::map::{Label, MapFrame, Rank};
use crate::ui::panels::Tab;

const RING_POINTS: u32 = 120;
const HIT_RADIUS: f32 = 14.0;
/// Without a task to build, waypoints would only crowd a wider view.
const WAYPOINT_ZOOM: f64 = 12.0;
const MAX_WAYPOINTS_DRAWN: usize = 2000;
/// Keeps this layer's label ids apart from addresses.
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
}

fn is_open(tab: Tab, app: &Shared) -> bool {
    app.tab == tab && app.settings.view.side_open
}

pub fn handle_click(map: &mut MapFrame, desk: &mut Desk, app: &Shared) {
    let Some(click) = map.click else { return };
    let distance = |position: LatLon| map.view.screen(position).distance(click);
    if let Some(Dialog::Phoned(dialog)) = &mut desk.dialog {
        dialog.click(map.view.position(click));
    } else if let Some(editor) = desk.editor.as_mut().filter(|_| is_open(Tab::Task, app)) {
        let known = app
            .day
            .competition()
            .waypoints()
            .iter()
            .chain(editor.task.turnpoints.iter().map(|point| &point.waypoint));
        let nearest = known
            .filter(|place| distance(place.position) <= HIT_RADIUS)
            .min_by(|a, b| distance(a.position).total_cmp(&distance(b.position)));
        editor.place(nearest.cloned().unwrap_or_else(|| editor.free_point(map.view.position(click))));
    } else {
        return;
    }
    map.click = None;
}

pub fn draw(map: &mut MapFrame, desk: &mut Desk, app: &Shared) {
    let editor = desk.editor.as_ref().filter(|_| is_open(Tab::Task, app));
    if editor.is_some() || app.day.competition().course().is_none() || map.view.zoom >= WAYPOINT_ZOOM {
        waypoints(map, app);
    }
    let course: Option<&Arc<Course>> =
        editor.map_or(app.day.competition().course(), |editor| editor.course.as_ref().ok());
    if let Some(task) = editor.map(|editor| &editor.task).or(course.map(|course| course.task())) {
        desk.shapes.update(task, course.and_then(|course| course.goal_line()));
        cylinders(map, &desk.shapes, app);
    }
    if let Some(course) = course {
        route(map, course, app);
    }
    if is_open(Tab::Retrieve, app) {
        tours(map, app);
    }
    phoned_positions(map, desk, app);
}

fn line(map: &MapFrame, points: impl IntoIterator<Item = impl Into<Mercator>>) -> Vec<Pos2> {
    points.into_iter().map(|at| map.view.screen(at)).collect()
}

fn label(
    map: &mut MapFrame,
    group: u64,
    index: usize,
    anchor: Pos2,
    label: (Rank, String, Option<String>, egui::Color32),
) {
    let (rank, title, detail, colour) = label;
    map.labels.add(Label {
        id: LABEL_IDS | group << 32 | index as u64,
        rank,
        anchor,
        radius: 6.0,
        title,
        detail,
        colour,
    });
}

fn waypoints(map: &mut MapFrame, app: &Shared) {
    let view = map.view;
    let shown = app
        .day
        .competition()
        .waypoints()
        .iter()
        .enumerate()
        .filter_map(|(index, place)| Some((index, place, view.visible(place.position, 0.0)?)));
    for (index, place, at) in shown.take(MAX_WAYPOINTS_DRAWN) {
        map.painter.circle(at, 3.5, app.palette.secondary, Stroke::new(1.5, app.palette.surface));
        label(map, 0, index, at, (Rank::Background, place.label(), None, app.palette.secondary));
    }
}

fn cylinders(map: &mut MapFrame, shapes: &Shapes, app: &Shared) {
    let (task, palette) = (&shapes.of, app.palette);
    for (point, ring) in task.turnpoints.iter().zip(&shapes.rings) {
        let width = if matches!(point.role, Role::Start | Role::EndOfSpeed) { 2.5 } else { 1.5 };
        map.painter
            .add(Shape::closed_line(line(map, ring.iter().copied()), Stroke::new(width, palette.task)));
        map.painter.circle(
            map.view.screen(point.waypoint.position),
            3.0,
            palette.task,
            Stroke::new(1.0, palette.surface),
        );
    }
}

fn route(map: &mut MapFrame, course: &Course, app: &Shared) {
    let (task, palette) = (course.task(), app.palette);
    let points = line(map, course.route().iter().copied());
    for leg in points.windows(2) {
        map.painter.line_segment([leg[0], leg[1]], Stroke::new(5.0, palette.surface.gamma_multiply(0.7)));
        map.painter.line_segment([leg[0], leg[1]], Stroke::new(2.0, palette.task));
        if leg[0].distance(leg[1]) > 50.0 {
            let (middle, ahead) = (leg[0].lerp(leg[1], 0.5), (leg[1] - leg[0]).normalized() * 7.0);
            let arrow = vec![
                middle + ahead,
                middle - ahead + ahead.rot90() * 0.8,
                middle - ahead - ahead.rot90() * 0.8,
            ];
            map.painter.add(Shape::convex_polygon(arrow, palette.task, Stroke::NONE));
        }
    }
    if let Some(ends) = course.goal_line() {
        map.painter.add(Shape::line(line(map, ends), Stroke::new(4.0, palette.task)));
    }
    let schedule = course.schedule(app.at);
    for (index, (point, at)) in
        task.turnpoints.iter().zip(points).enumerate().filter(|_| app.settings.view.labels)
    {
        let detail = match index {
            _ if index == task.start_index() && !schedule.gates.is_empty() => {
                Some(format!("opens {}", task::times(&schedule.gates, app)))
            }
            _ if index == task.goal_index() => {
                schedule.deadline.map(|deadline| format!("until {}", task::times(&[deadline], app)))
            }
            _ => None,
        };
        let (role, name) = (task.title_of(index), &point.waypoint.label());
        let title = if role == *name { role } else { format!("{role} {name}") };
        if map.view.rect.contains(at) {
            label(map, 1, index, at, (Rank::Feature, title, detail, palette.task));
        }
    }
}

fn tours(map: &mut MapFrame, app: &Shared) {
    let plan = app.day.retrieve_plan(&app.view, retrieve::base(app).map(|(position, _)| position));
    for (index, tour) in plan.tours.iter().enumerate().filter(|(_, tour)| !tour.stops.is_empty()) {
        let stops = tour.stops.iter().filter_map(|row| Some(row.position.as_ref()?.position));
        let is_on_map = app
            .rows
            .get(&crate::model::roster::PilotId::of_vehicle(&tour.vehicle.name))
            .is_some_and(|row| row.place.is_some());
        let points = line(map, tour.position.into_iter().chain(stops));
        if let Some(start) = points.first().filter(|start| !is_on_map && map.view.rect.contains(**start)) {
            label(
                map,
                2,
                index,
                *start,
                (Rank::Ground, tour.vehicle.name.clone(), None, app.palette.selection),
            );
        }
        // Longer dashes when zoomed in keep their number small.
        let dash = (points.windows(2).map(|leg| leg[0].distance(leg[1])).sum::<f32>() / 1000.0).max(8.0);
        map.painter.extend(Shape::dashed_line(&points, Stroke::new(3.0, app.palette.text), dash, dash * 0.6));
    }
}

/// Where the radio last had those who have phoned in since, and the position that is being entered.
fn phoned_positions(map: &mut MapFrame, desk: &Desk, app: &Shared) {
    for row in app.rows.all.iter().filter(|row| !row.hidden && !row.state.is_some_and(State::is_collected)) {
        let Some((trace, place)) = row.trace.as_ref().zip(row.place) else { continue };
        let (ends, stroke) =
            (line(map, [trace.position, place.position]), Stroke::new(1.5, app.palette.secondary));
        // Longer dashes when zoomed in keep their number small.
        let dash = (ends[0].distance(ends[1]) / 500.0).max(4.0);
        map.painter.extend(Shape::dashed_line(&ends, stroke, dash, dash));
        map.painter.circle(ends[0], 3.5, app.palette.surface, stroke);
    }
    if let Some(Dialog::Phoned(dialog)) = &desk.dialog
        && let Some(at) = dialog.preview.map(|position| map.view.screen(position))
    {
        let corners = [(0.0, -9.0), (9.0, 0.0), (0.0, 9.0), (-9.0, 0.0)].map(|(x, y)| at + egui::vec2(x, y));
        map.painter.add(Shape::convex_polygon(
            corners.to_vec(),
            app.palette.selection,
            Stroke::new(2.0, app.palette.surface),
        ));
    }
}
