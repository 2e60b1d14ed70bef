//! Makes any shape fit into frames, by splitting it and, where that is not enough, simplifying it.

use super::polygon::{self, Point};
use crate::fanet::{Landmark, Payload, Position, Shape};
use crate::field::airspace::Air;
use crate::geo::{Ground, LatLon, LocalPlane, circle};
use crate::model::zone::{Outline, Zone};

/// Some instruments silently drop a longer payload.
pub const MAX_PAYLOAD_BYTES: usize = 66;
pub const MAX_RADIUS_M: u32 = 50_800;
pub const MAX_HEIGHT_M: i32 = 5900;
const HEIGHT_STEP_M: f64 = 25.0;
/// A short position reaches less than a degree from the one before.
const MAX_STEP_DEG: f64 = 0.95;
/// An outline this close to the original is not worth another point.
const GOOD_ENOUGH_M: f64 = 5.0;

#[derive(Debug, Clone, PartialEq)]
pub struct Fitted {
    /// One for each frame. The label, if any, is last.
    pub payloads: Vec<Vec<u8>>,
    /// How many frames the shape itself takes.
    pub pieces: usize,
    /// How far simplifying moved the outline; `None` where all points were kept.
    pub moved_m: Option<f64>,
}

/// Why a shape cannot be sent yet.
#[derive(Debug, Clone, PartialEq)]
pub enum Unfit {
    NoPoint,
    NoText,
    TextTooLong { most_bytes: usize },
    TooFewPoints { least: usize },
    UpsideDown,
    TooLarge,
    Radius,
    TooManyCircles { frames: usize },
    Unencodable(String),
}

impl Fitted {
    /// What receivers will decode.
    pub fn landmarks(&self) -> impl Iterator<Item = Landmark> {
        self.payloads.iter().filter_map(|payload| decode(payload))
    }
}

pub fn decode(payload: &[u8]) -> Option<Landmark> {
    match Payload::decode(crate::fanet::kind::LANDMARK, payload) {
        Ok((Payload::Landmark(landmark), _)) => Some(landmark),
        _ => None,
    }
}

/// The nearest height that a frame can carry.
pub fn sendable_height_m(metres: f64) -> i32 {
    ((metres / HEIGHT_STEP_M).round() * HEIGHT_STEP_M).clamp(0.0, MAX_HEIGHT_M.into()) as i32
}

/// The nearest radius that a frame can carry.
pub fn sendable_radius_m(metres: f64) -> u32 {
    let step_m = radius_step_m(metres);
    ((metres / step_m).round() * step_m).clamp(50.0, MAX_RADIUS_M.into()) as u32
}

fn radius_step_m(metres: f64) -> f64 {
    if metres <= 6350.0 { 50.0 } else { 400.0 }
}

/// Fits a landmark of any size into at most `max_pieces` frames, plus one for a label that is not empty.
pub fn fit(landmark: &Landmark, label: &str, max_pieces: usize) -> Result<Fitted, Unfit> {
    let room = MAX_PAYLOAD_BYTES - 2 - usize::from(landmark.wind_sectors.is_some());
    let (mut shapes, moved_m) = pieces(&landmark.shape, room, max_pieces.max(1))?;
    let pieces = shapes.len();
    if let Some(at) =
        shapes.first().and_then(|shape| shape.points().first().copied()).filter(|_| !label.trim().is_empty())
    {
        shapes.push(Shape::Text { at, text: label.trim().to_owned() });
    }
    let encode = |shape| match Payload::Landmark(Landmark { shape, ..landmark.clone() }).encode() {
        Ok(payload) if payload.len() > MAX_PAYLOAD_BYTES => {
            Err(Unfit::TextTooLong { most_bytes: (room - 6) & !1 })
        }
        encoded => encoded.map_err(|error| Unfit::Unencodable(error.to_string())),
    };
    Ok(Fitted { payloads: shapes.into_iter().map(encode).collect::<Result<_, _>>()?, pieces, moved_m })
}

fn pieces(shape: &Shape, room: usize, max_pieces: usize) -> Result<(Vec<Shape>, Option<f64>), Unfit> {
    // The first point takes two bytes more than the others.
    let capacity = |fixed_bytes: usize, point_bytes: usize| (room - 2 - fixed_bytes) / point_bytes;
    let least = if matches!(shape.subtype(), 3 | 4 | 8) {
        3
    } else {
        1 + usize::from(matches!(shape.subtype(), 1 | 2 | 7))
    };
    if shape.points().len() < least {
        return Err(Unfit::TooFewPoints { least });
    }
    if let Shape::Area3d { bottom_m, top_m, .. } | Shape::Cylinders { bottom_m, top_m, .. } = shape
        && bottom_m >= top_m
    {
        return Err(Unfit::UpsideDown);
    }
    let flat = || shape.points().into_iter().map(|point| (point, 0)).collect::<Vec<_>>();
    let bare = |path: &[Node]| path.iter().map(|node| node.0).collect::<Vec<_>>();
    let lines = |path: &[Node]| {
        Some(runs(path, capacity(0, 4)).map(|run| Shape::Line(bare(run))).collect::<Vec<_>>())
    };
    match shape {
        Shape::Text { .. } | Shape::Unknown { .. } => Ok((vec![shape.clone()], None)),
        Shape::Line(_) => shrink(flat(), false, max_pieces, lines),
        Shape::Arrow(_) => shrink(flat(), false, max_pieces, |path| {
            let mut shapes = lines(path)?;
            let head = Shape::Arrow(shapes.pop()?.points());
            Some(shapes.into_iter().chain([head]).collect())
        }),
        Shape::Line3d(path) => shrink(path.clone(), false, max_pieces, |path| {
            Some(runs(path, capacity(0, 5)).map(|run| Shape::Line3d(run.to_vec())).collect())
        }),
        // Cut into areas, an outline would show its cuts.
        Shape::Area { filled: false, .. } => {
            shrink(flat(), true, max_pieces, |closed| match &closed[..closed.len() - 1] {
                corners if corners.len() <= capacity(0, 4) => {
                    Some(vec![Shape::Area { points: bare(corners), filled: false }])
                }
                _ => lines(closed),
            })
        }
        Shape::Area { filled: true, .. } => shrink(flat(), true, max_pieces, |closed| {
            areas(closed, capacity(0, 4), |points| Shape::Area { points, filled: true })
        }),
        &Shape::Area3d { bottom_m, top_m, .. } => shrink(flat(), true, max_pieces, |closed| {
            areas(closed, capacity(2, 4), |points| Shape::Area3d { points, bottom_m, top_m })
        }),
        Shape::Circles { circles, filled } => {
            round(circles, capacity(0, 5), max_pieces, |circles| Shape::Circles { circles, filled: *filled })
        }
        // Receivers disagree about several cylinders in a frame.
        &Shape::Cylinders { ref circles, bottom_m, top_m } => {
            round(circles, 1, max_pieces, |circles| Shape::Cylinders { circles, bottom_m, top_m })
        }
    }
}

/// A point with its height, where the shape has heights.
type Node = (Position, i32);

/// Keeps ever fewer points until `cut` makes few enough pieces of them. A closed path repeats its first point.
fn shrink(
    mut path: Vec<Node>,
    closed: bool,
    max_pieces: usize,
    cut: impl Fn(&[Node]) -> Option<Vec<Shape>>,
) -> Result<(Vec<Shape>, Option<f64>), Unfit> {
    const MOST_POINTS_IN_A_FRAME: usize = 16;
    path.extend(path.first().copied().filter(|_| closed));
    let attempt = |path: &[Node]| {
        cut(&with_short_steps(path)).filter(|shapes| shapes.len() <= max_pieces && shapes.iter().all(encodes))
    };
    let most = max_pieces * MOST_POINTS_IN_A_FRAME;
    if let Some(shapes) = (path.len() <= most).then(|| attempt(&path)).flatten() {
        return Ok((shapes, None));
    }
    let points = projected(&path);
    let mut budget = most;
    while budget >= 2 {
        let (kept, moved_m) = polygon::simplify(&points, budget, GOOD_ENOUGH_M);
        if let Some(shapes) = attempt(&kept.iter().map(|index| path[*index]).collect::<Vec<_>>()) {
            return Ok((shapes, Some(moved_m)));
        }
        budget = kept.len().min(budget) - 1;
    }
    Err(Unfit::TooLarge)
}

fn encodes(shape: &Shape) -> bool {
    Payload::Landmark(Landmark { ttl_min: 10, layer: 0, wind_sectors: None, shape: shape.clone() })
        .encode()
        .is_ok()
}

fn projected(path: &[Node]) -> Vec<Point> {
    let plane = LocalPlane::new(path.first().map(|node| node.0).unwrap_or_default().into());
    path.iter().map(|node| plane.project(node.0.into())).collect()
}

fn with_short_steps(path: &[Node]) -> Vec<Node> {
    let steps = path.array_windows().flat_map(|&[(from, from_m), (to, to_m)]| {
        let (north, east) = (to.lat - from.lat, wrap(to.lon - from.lon));
        let count = (north.abs().max(east.abs()) / MAX_STEP_DEG) as i32 + 1;
        (0..count).map(move |step| {
            let share = f64::from(step) / f64::from(count);
            (
                Position { lat: from.lat + north * share, lon: wrap(from.lon + east * share) },
                from_m + (to_m - from_m) * step / count,
            )
        })
    });
    steps.chain(path.last().copied()).collect()
}

fn wrap(degrees: f64) -> f64 {
    degrees - 360.0 * (degrees / 360.0).round()
}

/// Stretches of a path that share their ends.
fn runs(path: &[Node], capacity: usize) -> impl Iterator<Item = &[Node]> {
    (0..path.len() - 1).step_by(capacity - 1).map(move |start| &path[start..path.len().min(start + capacity)])
}

fn areas(closed: &[Node], capacity: usize, shape: impl Fn(Vec<Position>) -> Shape) -> Option<Vec<Shape>> {
    let corners = closed.split_last()?.1;
    let piece = |mut indexes: Vec<usize>| {
        // The closing edge is not sent, so it alone may be long. Put a long cut there.
        let is_long =
            |[a, b]: [Position; 2]| (a.lat - b.lat).abs().max(wrap(a.lon - b.lon).abs()) > MAX_STEP_DEG;
        let long = indexes.array_windows().position(|pair| is_long(pair.map(|index| corners[index].0)));
        indexes.rotate_left(long.map_or(0, |before| before + 1));
        shape(indexes.into_iter().map(|index| corners[index].0).collect())
    };
    Some(polygon::split(&projected(corners), capacity)?.into_iter().map(piece).collect())
}

fn round(
    circles: &[(Position, u32)],
    capacity: usize,
    max_pieces: usize,
    shape: impl Fn(Vec<(Position, u32)>) -> Shape,
) -> Result<(Vec<Shape>, Option<f64>), Unfit> {
    if circles.iter().any(|(_, radius_m)| !(25..=MAX_RADIUS_M).contains(radius_m)) {
        return Err(Unfit::Radius);
    }
    let near =
        circles.chunk_by(|a, b| (a.0.lat - b.0.lat).abs().max(wrap(a.0.lon - b.0.lon).abs()) < MAX_STEP_DEG);
    let shapes: Vec<Shape> =
        near.flat_map(|group| group.chunks(capacity)).map(|group| shape(group.to_vec())).collect();
    if shapes.len() > max_pieces {
        return Err(Unfit::TooManyCircles { frames: shapes.len() });
    }
    Ok((shapes, None))
}

/// One outline of a zone as a landmark's shape. Frames know only heights above sea level, so the limits are
/// moved outwards: to the lowest floor and the highest ceiling along the outline.
pub fn shape_of_zone(zone: &Zone, outline: &Outline, qnh_hpa: Option<f64>, ground: &dyn Ground) -> Shape {
    let places = || outline.ring.points().iter().copied().chain([outline.ring.extent().centre()]);
    let ground_m: Option<Vec<f64>> = places().map(|at| ground.height_m(at).map(f64::from)).collect();
    let air = |pick: fn(f64, f64) -> f64, unknown_m: f64| {
        let ground_m = ground_m.iter().flatten().copied().reduce(pick).unwrap_or(unknown_m);
        Air { qne_offset_m: None, qnh_hpa, ground_m: Some(ground_m) }
    };
    let level = |steps: f64| sendable_height_m(steps * HEIGHT_STEP_M);
    let bottom_m = level((air(f64::min, 0.0).floor(zone).alt_m / HEIGHT_STEP_M).floor());
    let top_m = level((air(f64::max, f64::INFINITY).ceiling(zone).alt_m / HEIGHT_STEP_M).ceil());
    let area = |points: Vec<LatLon>| {
        let points = points.into_iter().map(|at| Position { lat: at.lat, lon: wrap(at.lon) }).collect();
        Shape::Area3d { points, bottom_m, top_m }
    };
    match outline.circle {
        Some((centre, radius_m)) if radius_m <= MAX_RADIUS_M.into() => {
            let step_m = radius_step_m(radius_m) as u32;
            Shape::Cylinders {
                circles: vec![(centre.into(), (radius_m.ceil() as u32).next_multiple_of(step_m))],
                bottom_m,
                top_m,
            }
        }
        Some((centre, radius_m)) => area(circle(centre, radius_m).collect()),
        None => area(outline.ring.points().to_vec()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geo::{Ring, UnknownGround};

    const CENTRE: LatLon = LatLon::new(45.8, 6.2);

    fn landmark(shape: Shape) -> Landmark {
        Landmark { ttl_min: 60, layer: 2, wind_sectors: Some(1), shape }
    }

    fn star(corners: u32, radius_m: f64) -> Vec<Position> {
        let corner = |index| {
            CENTRE.destination(
                f64::from(index * 360) / f64::from(corners),
                radius_m * if index % 2 == 0 { 1.0 } else { 0.6 },
            )
        };
        (0..corners).map(corner).map(Position::from).collect()
    }

    fn ring(points: Vec<Position>) -> Ring {
        Ring::new(points.into_iter().map(LatLon::from))
    }

    #[test]
    fn the_pieces_of_a_volume_cover_it_exactly_once() {
        let whole = ring(star(40, 3000.0));
        let fitted =
            fit(&landmark(Shape::Area3d { points: star(40, 3000.0), bottom_m: 0, top_m: 2000 }), "", 8)
                .unwrap();
        assert!(fitted.moved_m.is_none() && fitted.pieces > 1);
        let pieces: Vec<Ring> = fitted.landmarks().map(|piece| ring(piece.shape.points())).collect();
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..500 {
            let at = CENTRE.destination(random.f64() * 360.0, random.f64() * 3500.0);
            if pieces.iter().all(|piece| piece.edge_distance_m(&LocalPlane::new(at)) > 5.0) {
                assert_eq!(
                    pieces.iter().filter(|piece| piece.contains(at)).count(),
                    usize::from(whole.contains(at))
                );
            }
        }
    }

    #[test]
    fn simplifying_says_how_far_the_outline_moved() {
        let points: Vec<Position> = circle(CENTRE, 3000.0).map(Position::from).collect();
        let fitted =
            fit(&landmark(Shape::Area { points: points.clone(), filled: true }), "Closed", 1).unwrap();
        let [area, label] = &fitted.landmarks().collect::<Vec<_>>()[..] else { panic!("{fitted:?}") };
        assert_eq!(label.shape, Shape::Text { at: area.shape.points()[0], text: "Closed".into() });
        let sent = ring(area.shape.points());
        let moved_m = points
            .iter()
            .map(|point| sent.edge_distance_m(&LocalPlane::new((*point).into())))
            .fold(0.0, f64::max);
        assert!((fitted.moved_m.unwrap() - moved_m).abs() < 5.0, "{moved_m} {fitted:?}");
    }

    #[test]
    fn every_shape_of_any_size_fits_the_frames_allowed() {
        for (corners, radius_m) in [(4, 100.0), (16, 2000.0), (60, 20_000.0), (4, 150_000.0)] {
            let points = star(corners, radius_m);
            for shape in [
                Shape::Line(points.clone()),
                Shape::Arrow(points.clone()),
                Shape::Area { points: points.clone(), filled: false },
                Shape::Area { points: points.clone(), filled: true },
                Shape::Line3d(points.iter().map(|point| (*point, 1500)).collect()),
                Shape::Area3d { points: points.clone(), bottom_m: 500, top_m: 2000 },
            ] {
                for max_pieces in [1, 3] {
                    let fitted = fit(&landmark(shape.clone()), "", max_pieces).unwrap();
                    assert!(
                        fitted.payloads.len() <= max_pieces
                            && fitted.payloads.iter().all(|payload| payload.len() <= MAX_PAYLOAD_BYTES)
                    );
                    assert_eq!(fitted.landmarks().count(), fitted.pieces);
                }
            }
        }
    }

    #[test]
    fn what_cannot_be_sent_says_why() {
        let error = |shape, label: &str| fit(&landmark(shape), label, 1).unwrap_err();
        assert_eq!(error(Shape::Line(star(1, 100.0)), ""), Unfit::TooFewPoints { least: 2 });
        assert_eq!(
            error(Shape::Line(star(2, 100.0)), &"é".repeat(29)),
            Unfit::TextTooLong { most_bytes: 56 }
        );
        assert_eq!(
            error(Shape::Area3d { points: star(4, 100.0), bottom_m: 900, top_m: 900 }, ""),
            Unfit::UpsideDown
        );
        assert_eq!(
            error(Shape::Cylinders { circles: vec![(CENTRE.into(), 500); 2], bottom_m: 0, top_m: 900 }, ""),
            Unfit::TooManyCircles { frames: 2 }
        );
    }

    #[test]
    fn a_zone_is_sent_no_smaller_than_it_is() {
        let shape = |limits: &str| {
            let zone = crate::formats::openair::parse(&format!("AC R\n{limits}\nV X=45.8 N 6.2 E\nDC 1"))
                .unwrap()
                .data
                .remove(0);
            shape_of_zone(&zone, &zone.outlines[0], None, &UnknownGround)
        };
        let cylinder =
            |bottom_m, top_m| Shape::Cylinders { circles: vec![(CENTRE.into(), 1900)], bottom_m, top_m };
        assert_eq!(shape("AL 3000ft\nAH FL65"), cylinder(900, 2000));
        assert_eq!(shape("AL GND\nAH 300m AGL"), cylinder(0, MAX_HEIGHT_M));
    }
}
