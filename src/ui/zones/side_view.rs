//! The selected pilot from the side: track, terrain and the airspace ahead.

use egui::{
    Align2, Color32, FontId, Mesh, Painter, Pos2, Rect, Role, Sense, Stroke, Ui, WidgetInfo, pos2, remap,
    vec2,
};

use crate::field::airspace::{Crossing, Profile};
use crate::geo::compass_point;
use crate::ui::kit::map_colours::{map_colours, zone_colour};
use crate::ui::shown::Shown;
use crate::words::say;

const HEIGHT: f32 = 160.0;
const HEADROOM_M: f64 = 900.0;

pub fn side_view(ui: &mut Ui, profile: &Profile, shown: &Shown) {
    let (response, painter) = ui.allocate_painter(vec2(ui.available_width(), HEIGHT), Sense::hover());
    response.widget_info(|| WidgetInfo::labeled(Role::Image, true, say!("side-view")));
    let chart = Chart::new(painter, response.rect, profile, shown);
    chart.painter.rect_filled(chart.plot, 0.0, map_colours(shown.palette).sky);
    chart.axes();
    let inside = Chart { painter: chart.painter.with_clip_rect(chart.plot), ..chart };
    let mut named = Vec::new();
    for crossing in
        profile.zones.iter().filter(|crossing| shown.settings.view.zone_filter.shows(&crossing.zone))
    {
        inside.zone(crossing, &mut named);
    }
    inside.ground(profile);
    inside.track(profile);
    let course = compass_point(profile.course_deg);
    ui.small(if profile.ground.iter().all(|(_, ground_m)| ground_m.is_some()) {
        say!("side-view-key", course = course)
    } else {
        say!("side-view-key-no-terrain", course = course)
    });
}

struct Chart<'a> {
    painter: Painter,
    plot: Rect,
    distances_m: [f64; 2],
    heights_m: [f64; 2],
    shown: &'a Shown,
}

impl<'a> Chart<'a> {
    fn new(painter: Painter, whole: Rect, profile: &Profile, shown: &'a Shown) -> Self {
        let heights = || {
            profile
                .track
                .iter()
                .map(|point| point[1])
                .chain(profile.ground.iter().filter_map(|point| point.1))
        };
        let (lowest_m, highest_m) = (heights().fold(f64::MAX, f64::min), heights().fold(0.0, f64::max));
        let distance_m = |sample: Option<&(f64, _)>| sample.map_or(0.0, |sample| sample.0);
        Self {
            plot: Rect::from_min_max(whole.min + vec2(52.0, 0.0), whole.max - vec2(0.0, 18.0)),
            painter,
            distances_m: [distance_m(profile.ground.first()).min(-500.0), distance_m(profile.ground.last())],
            heights_m: [(lowest_m - 300.0).max(0.0), highest_m + HEADROOM_M],
            shown,
        }
    }

    /// Heights outside the chart end just beyond its edge.
    fn point(&self, distance_m: f64, alt_m: f64) -> Pos2 {
        let ([near_m, far_m], [low_m, high_m]) = (self.distances_m, self.heights_m);
        let x = remap(distance_m, near_m..=far_m, self.plot.left().into()..=self.plot.right().into());
        let y = remap(
            alt_m.clamp(low_m - 100.0, high_m + 100.0),
            low_m..=high_m,
            self.plot.bottom().into()..=self.plot.top().into(),
        );
        pos2(x as f32, y as f32)
    }

    fn axes(&self) {
        let (palette, units) = (self.shown.palette, self.shown.settings.units);
        let text = |at, anchor, text: String| {
            _ = self.painter.text(at, anchor, text, FontId::proportional(12.0), palette.secondary)
        };
        let per_metre = units.height_value(1.0).0;
        let span = (self.heights_m[1] - self.heights_m[0]) * per_metre;
        let step_m =
            [500.0, 1000.0, 2000.0].into_iter().find(|step| span / step <= 5.0).unwrap_or(5000.0) / per_metre;
        for alt_m in (1..20)
            .map(|step| f64::from(step) * step_m)
            .filter(|alt_m| (self.heights_m[0]..self.heights_m[1] - 100.0).contains(alt_m))
        {
            let y = self.point(0.0, alt_m).y;
            self.painter.hline(self.plot.x_range(), y, Stroke::new(1.0, palette.border));
            text(pos2(self.plot.left() - 4.0, y), Align2::RIGHT_CENTER, units.height(alt_m));
        }
        let (unit_m, unit) = units.long_unit();
        for long in (-8..=8).step_by(if unit_m > 1000.0 { 2 } else { 4 }) {
            let at = self.point(f64::from(long) * unit_m, 0.0);
            if self.plot.shrink(12.0).x_range().contains(at.x) {
                text(pos2(at.x, self.plot.bottom() + 2.0), Align2::CENTER_TOP, format!("{long} {unit}"));
            }
        }
    }

    /// Fills between the upper and lower points of neighbouring columns.
    fn strip(&self, columns: &[[Pos2; 2]], colour: Color32) {
        let mut mesh = Mesh::default();
        columns.iter().flatten().for_each(|point| mesh.colored_vertex(*point, colour));
        for first in (0..columns.len().saturating_sub(1) as u32).map(|column| column * 2) {
            mesh.indices.extend([first, first + 1, first + 2, first + 2, first + 1, first + 3]);
        }
        self.painter.add(mesh);
    }

    fn zone(&self, crossing: &Crossing, named: &mut Vec<Rect>) {
        let colour = zone_colour(crossing.zone.category, self.shown.palette.dark);
        let column = |&[distance_m, floor_m, ceiling_m]: &[f64; 3]| {
            [self.point(distance_m, floor_m), self.point(distance_m, ceiling_m.max(floor_m))]
        };
        let columns: Vec<[Pos2; 2]> = crossing.limits.iter().map(column).collect();
        self.strip(&columns, colour.gamma_multiply(0.16));
        let outline: Vec<Pos2> = columns
            .iter()
            .map(|column| column[0])
            .chain(columns.iter().rev().map(|column| column[1]))
            .collect();
        let room = Rect::from_points(&outline).intersect(self.plot);
        self.painter.add(egui::Shape::closed_line(outline, Stroke::new(1.2, colour)));
        let mut name = egui::text::LayoutJob::simple_singleline(
            crossing.zone.name.clone(),
            FontId::proportional(12.0),
            colour,
        );
        name.wrap = egui::text::TextWrapping::truncate_at_width(room.width() - 6.0);
        let name = self.painter.layout_job(name);
        let place = Rect::from_min_size(room.min + vec2(3.0, 1.0), name.size());
        if room.height() > 12.0 && room.width() > 36.0 && !named.iter().any(|other| other.intersects(place)) {
            self.painter.galley(place.min, name, colour);
            named.push(place);
        }
    }

    fn ground(&self, profile: &Profile) {
        for known in profile.ground.split(|(_, ground_m)| ground_m.is_none()) {
            let column = |&(distance_m, ground_m): &(f64, Option<f64>)| {
                Some([self.point(distance_m, ground_m?), self.point(distance_m, f64::MIN)])
            };
            let (columns, colours): (Vec<_>, _) =
                (known.iter().filter_map(column).collect(), map_colours(self.shown.palette));
            self.strip(&columns, colours.heights[2]);
            self.painter
                .line(columns.iter().map(|column| column[0]).collect(), Stroke::new(1.2, colours.track));
        }
    }

    fn track(&self, profile: &Profile) {
        let palette = self.shown.palette;
        let points: Vec<Pos2> =
            profile.track.iter().map(|&[distance_m, alt_m]| self.point(distance_m, alt_m)).collect();
        let Some(&pilot) = points.last() else { return };
        let level = [pilot, pos2(self.plot.right(), pilot.y)];
        self.painter.extend(egui::Shape::dashed_line(&level, Stroke::new(1.0, palette.selection), 4.0, 4.0));
        self.painter.line(points, Stroke::new(2.0, palette.selection));
        self.painter.circle(pilot, 4.5, palette.selection, Stroke::new(1.5, palette.surface));
    }
}
