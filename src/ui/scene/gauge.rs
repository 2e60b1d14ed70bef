//! The way from the selected pilot to the nearest zone, or out of the one that they are in.

use egui::{Painter, Pos2, Shape, Stroke};

use super::Projection;
use super::captions::label;
use crate::field::airspace::{Clearance, Probe, Vertical, WayOut};
use crate::geo::{LatLon, LocalPlane};
use crate::model::zone::ZoneId;
use crate::ui::canvas::{Label, Rank};
use crate::ui::kit::theme::Palette;
use crate::ui::shown::Shown;
use crate::ui::zones;

const MARKS_ON_A_LEG: u8 = 12;

pub struct Gauge {
    pub zone: ZoneId,
    /// From the pilot: across, then up or down.
    way: [(LatLon, f64); 3],
    words: String,
    is_inside: bool,
}

impl Gauge {
    /// Only for one who is flying and whose position is fresh.
    pub fn new(shown: &Shown) -> Option<Self> {
        let row = shown.selected_row().filter(|row| row.is_flying() && !row.is_stale())?;
        let (probe, sky) = (Probe::of(row.fix.as_ref()?)?, shown.sky());
        let clearance = sky.clearances(&probe, zones::details::RANGE_M).into_iter().next()?;
        let (words, is_inside) = zones::summary(row, shown)?;
        let air = sky.air_at(probe.position, probe.qne_offset_m);
        let levels_m = [air.floor(&clearance.zone).alt_m, air.ceiling(&clearance.zone).alt_m];
        Some(Self { zone: clearance.zone.id, way: way(&probe, &clearance, levels_m), words, is_inside })
    }

    /// Over everything, since it must show through mountains and walls.
    pub fn paint(&self, painter: &Painter, projection: &mut Projection, palette: &Palette) -> Option<Label> {
        let colour = if self.is_inside { palette.caution } else { palette.text };
        let points: Vec<Pos2> =
            self.way.iter().map(|(at, alt_m)| projection.view.screen(*at, *alt_m)).collect::<Option<_>>()?;
        let end = *points.last()?;
        painter.line(points.clone(), Stroke::new(4.0, palette.surface.gamma_multiply(0.8)));
        painter.extend(Shape::dashed_line(&points, Stroke::new(2.0, colour), 6.0, 4.0));
        painter.circle(end, 4.0, colour, Stroke::new(1.5, palette.surface));
        let along = |&[from, to]: &[Pos2; 2]| {
            (0..MARKS_ON_A_LEG).map(move |step| from.lerp(to, f32::from(step) / f32::from(MARKS_ON_A_LEG)))
        };
        projection.marks =
            points.array_windows().flat_map(along).filter(|at| projection.view.rect.contains(*at)).collect();
        // The words stay with the pilot, since the way's end may be off the screen or under a card.
        let anchor = points.first().copied().filter(|at| projection.view.rect.contains(*at))?;
        let id = label("", anchor, colour).id;
        let (title, detail) = in_two_lines(&self.words);
        Some(Label { id, rank: Rank::Pointed, radius: 6.0, detail, ..label(title, anchor, colour) })
    }
}

/// A label's title is short. It breaks after a comma if it can.
fn in_two_lines(words: &str) -> (&str, Option<String>) {
    const LINE_CHARS: usize = 35;
    let head = words.char_indices().nth(LINE_CHARS).map(|(end, _)| &words[..end]);
    match head.and_then(|head| head.rfind(", ").map(|comma| comma + 1).or(head.rfind(' '))) {
        Some(space) => (&words[..space], Some(words[space + 1..].to_owned())),
        None => (words, None),
    }
}

fn way(probe: &Probe, clearance: &Clearance, [floor_m, ceiling_m]: [f64; 2]) -> [(LatLon, f64); 3] {
    let (here, alt_m) = (probe.position, probe.alt_m);
    let edge = || {
        let plane = LocalPlane::new(here);
        let on_each =
            clearance.zone.outlines.iter().filter_map(|outline| outline.ring.nearest_on_edge(&plane));
        on_each.min_by_key(|at| at.rough_distance_m(here) as u32).unwrap_or(here)
    };
    let is_across = clearance.horizontal_m > 0.0 || matches!(clearance.way_out, Some(WayOut::Across { .. }));
    let over = if is_across { edge() } else { here };
    let end_m = match (clearance.vertical, clearance.way_out) {
        (Vertical::Below { by_m }, _) => alt_m + by_m,
        (Vertical::Above { by_m }, _) => alt_m - by_m,
        (_, Some(WayOut::UpOrDown { by_m })) if alt_m - floor_m < ceiling_m - alt_m => alt_m - by_m,
        (_, Some(WayOut::UpOrDown { by_m })) => alt_m + by_m,
        _ => alt_m,
    };
    [(here, alt_m), (over, alt_m), (over, end_m)]
}
