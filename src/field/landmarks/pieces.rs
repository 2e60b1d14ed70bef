//! Finds the landmarks that are pieces of one shape, which was too large for a frame.

use std::sync::Arc;

use super::Mark;
use crate::fanet::{Position, Shape};

/// In a flood, comparing each with each would stall the fold.
const MOST_COMPARED: usize = 128;
/// A frame rounds its first point otherwise than the rest.
const SAME_CORNER_DEG: f64 = 5e-5;

/// Pieces share a corner, a sender and all their settings. The one with the label stands for
/// them, and gives its name to their zones.
pub(super) fn join(marks: &mut [Mark]) {
    let mut loose: Vec<(usize, Vec<Position>)> = marks
        .iter()
        .enumerate()
        .filter(|(_, mark)| family(&mark.landmark.shape).is_some())
        .take(MOST_COMPARED)
        .map(|(index, mark)| (index, mark.landmark.shape.points()))
        .collect();
    loose.sort_by_key(|(index, _)| marks[*index].label.is_some());
    while let Some((first, corners)) = loose.pop() {
        let (whole, mut reached) = (marks[first].clone(), vec![corners]);
        while let Some(corners) = reached.pop() {
            let adjoins = |(index, others): &mut (usize, Vec<Position>)| {
                could_be_piece(&marks[*index], &whole) && share_a_corner(&corners, others)
            };
            for (index, others) in loose.extract_if(.., adjoins).collect::<Vec<_>>() {
                marks[index].piece_of = Some(whole.body.clone());
                if let (Some(zone), Some(named)) = (&mut marks[index].zone, &whole.zone) {
                    Arc::make_mut(&mut zone.zone).name.clone_from(&named.name);
                }
                reached.push(others);
            }
        }
    }
}

fn could_be_piece(mark: &Mark, whole: &Mark) -> bool {
    let settings = |Mark { src, landmark, .. }: &Mark| {
        (*src, landmark.layer, landmark.wind_sectors, family(&landmark.shape))
    };
    settings(mark) == settings(whole) && (mark.label.is_none() || mark.label == whole.label)
}

/// The subtype of the pieces that such a shape is cut into, and their heights.
fn family(shape: &Shape) -> Option<(u8, i32, i32)> {
    match *shape {
        Shape::Line(_) | Shape::Arrow(_) => Some((1, 0, 0)),
        Shape::Area { filled: true, .. } | Shape::Line3d(_) => Some((shape.subtype(), 0, 0)),
        Shape::Area3d { bottom_m, top_m, .. } => Some((shape.subtype(), bottom_m, top_m)),
        _ => None,
    }
}

fn share_a_corner(these: &[Position], those: &[Position]) -> bool {
    let is_same =
        |a: &Position, b: &Position| (a.lat - b.lat).abs().max((a.lon - b.lon).abs()) < SAME_CORNER_DEG;
    these.iter().any(|a| those.iter().any(|b| is_same(a, b)))
}
