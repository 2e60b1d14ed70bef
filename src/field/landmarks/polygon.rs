//! Plane geometry for making outlines fit into frames.

use crate::geo::distance_to_segment;

pub type Point = [f64; 2];

/// The indexes of at most `budget` points that follow the path most closely, both ends included, and how far
/// the other points lie from them. It stops early at `good_enough`.
pub fn simplify(path: &[Point], budget: usize, good_enough: f64) -> (Vec<usize>, f64) {
    let farthest = |first: usize, last: usize| {
        let distances =
            (first + 1..last).map(|index| (distance_to_segment(path[index], path[first], path[last]), index));
        let (distance, index) = distances.max_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or((0.0, first));
        (distance, [first, index, last])
    };
    let last = path.len().saturating_sub(1);
    let (mut kept, mut spans) = (vec![0, last], vec![farthest(0, last)]);
    loop {
        spans.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
        let (distance, [first, index, last]) = spans.pop().unwrap_or_default();
        if kept.len() >= budget || distance <= good_enough {
            kept.sort_unstable();
            return (kept, distance);
        }
        kept.push(index);
        spans.extend([farthest(first, index), farthest(index, last)]);
    }
}

/// Cuts a polygon along diagonals into pieces of at most `max_corners`. `None` where it crosses itself too badly.
pub fn split(corners: &[Point], max_corners: usize) -> Option<Vec<Vec<usize>>> {
    let (mut rest, mut pieces): (Vec<usize>, _) = ((0..corners.len()).collect(), Vec::new());
    while rest.len() > max_corners {
        let outline: Vec<Point> = rest.iter().map(|index| corners[*index]).collect();
        let cuts =
            (2..max_corners).rev().flat_map(|edges| (0..outline.len()).map(move |start| (start, edges)));
        let (start, edges) = cuts
            .into_iter()
            .find(|(start, edges)| is_diagonal(&outline, *start, (start + edges) % outline.len()))?;
        rest.rotate_left(start);
        pieces.push(rest[..=edges].to_vec());
        rest.drain(1..edges);
    }
    pieces.push(rest);
    Some(pieces)
}

fn is_diagonal(outline: &[Point], from: usize, to: usize) -> bool {
    let (a, b) = (outline[from], outline[to]);
    let side = |p: Point, q: Point, r: Point| (q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0]);
    let edges = || (0..outline.len()).map(|index| (outline[index], outline[(index + 1) % outline.len()]));
    let crosses =
        |(c, d): (Point, Point)| side(a, b, c) * side(a, b, d) < 0.0 && side(c, d, a) * side(c, d, b) < 0.0;
    let [x, y] = [a[0].midpoint(b[0]), a[1].midpoint(b[1])];
    let east_of_middle = |(c, d): &(Point, Point)| {
        (c[1] > y) != (d[1] > y) && x < c[0] + (y - c[1]) / (d[1] - c[1]) * (d[0] - c[0])
    };
    !edges().any(crosses) && edges().filter(east_of_middle).count() % 2 == 1
}
