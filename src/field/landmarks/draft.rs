//! A landmark while it is being drawn.

use super::fit::{self, Fitted, Unfit};
use super::{Broadcast, Mark};
use crate::fanet::{Landmark, Position, Shape, hex};
use crate::geo::{Ground, LatLon, Ring};
use crate::model::broadcast::BroadcastChange;

/// The lifetimes that a frame can carry.
pub const LIFETIMES_MIN: [u16; 15] = [10, 20, 30, 40, 50, 60, 70, 80, 120, 180, 240, 300, 360, 420, 480];
/// More would crowd out messages, and the memory of small instruments.
pub const MAX_PIECES: usize = 8;

pub const SUBTYPES: std::ops::Range<u8> = 0..10;

/// A point keeps all its values, so that changing the shape loses nothing.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct DraftPoint {
    pub at: LatLon,
    pub radius_m: u32,
    pub alt_m: i32,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Draft {
    pub subtype: u8,
    pub points: Vec<DraftPoint>,
    pub label: String,
    pub layer: u8,
    pub minutes: u16,
    pub wind_sectors: Option<u8>,
    pub bottom_m: i32,
    pub top_m: i32,
    pub max_pieces: usize,
}

impl Default for Draft {
    fn default() -> Self {
        Self {
            subtype: 4,
            points: Vec::new(),
            label: String::new(),
            layer: Landmark::LAYER_WARNING,
            minutes: 120,
            wind_sectors: None,
            bottom_m: 0,
            top_m: 2000,
            max_pieces: 4,
        }
    }
}

impl Draft {
    pub fn of(shape: &Shape, label: &str, layer: u8) -> Self {
        let mut draft = Self { subtype: shape.subtype(), label: label.to_owned(), layer, ..Self::default() };
        draft.points = shape
            .points()
            .into_iter()
            .map(|at| DraftPoint { at: at.into(), radius_m: 500, alt_m: 1000 })
            .collect();
        match shape {
            Shape::Text { text, .. } => draft.label.clone_from(text),
            Shape::Line3d(points) => {
                draft.points.iter_mut().zip(points).for_each(|(point, given)| point.alt_m = given.1)
            }
            Shape::Circles { circles, .. } | Shape::Cylinders { circles, .. } => {
                draft.points.iter_mut().zip(circles).for_each(|(point, given)| point.radius_m = given.1);
            }
            _ => {}
        }
        if let Shape::Area3d { bottom_m, top_m, .. } | Shape::Cylinders { bottom_m, top_m, .. } = shape {
            (draft.bottom_m, draft.top_m) = (*bottom_m, *top_m);
        }
        draft
    }

    /// For editing a broadcast. `None` where its shape was cut into pieces.
    pub fn of_broadcast(broadcast: &Broadcast) -> Option<Self> {
        let (landmark, label) = match &broadcast.landmarks().collect::<Vec<_>>()[..] {
            [only] => (only.clone(), String::new()),
            [shape, Landmark { shape: Shape::Text { text, .. }, .. }] => (shape.clone(), text.clone()),
            _ => return None,
        };
        Some(Self {
            minutes: landmark.ttl_min,
            wind_sectors: landmark.wind_sectors,
            ..Self::of(&landmark.shape, &label, landmark.layer)
        })
    }

    pub const fn has_radii(&self) -> bool {
        matches!(self.subtype, 5 | 6 | 9)
    }

    pub const fn has_point_heights(&self) -> bool {
        self.subtype == 7
    }

    pub const fn is_volume(&self) -> bool {
        matches!(self.subtype, 8 | 9)
    }

    /// A text has one place, which moves. A cable starts a little above the ground, where that is known.
    pub fn add_point(&mut self, at: LatLon, ground_m: Option<f32>) {
        let last = self.points.last().copied().unwrap_or(DraftPoint { at, radius_m: 500, alt_m: 1000 });
        if self.subtype == 0 {
            self.points.clear();
        }
        let alt_m = ground_m
            .map_or(last.alt_m, |ground_m| ((ground_m / 25.0).ceil() as i32 + 1) * 25)
            .min(fit::MAX_HEIGHT_M);
        self.points.push(DraftPoint { at, alt_m, ..last });
    }

    /// As drawn, however many points it has.
    pub fn landmark(&self) -> Landmark {
        let points: Vec<Position> = self.points.iter().map(|point| point.at.into()).collect();
        let circles = || self.points.iter().map(|point| (point.at.into(), point.radius_m)).collect();
        let (bottom_m, top_m) = (self.bottom_m, self.top_m);
        let shape = match (self.subtype, points.first()) {
            (0, Some(&at)) => Shape::Text { at, text: self.label.trim().to_owned() },
            (0 | 1, _) => Shape::Line(points),
            (2, _) => Shape::Arrow(points),
            (3 | 4, _) => Shape::Area { points, filled: self.subtype == 4 },
            (5 | 6, _) => Shape::Circles { circles: circles(), filled: self.subtype == 6 },
            (7, _) => Shape::Line3d(self.points.iter().map(|point| (point.at.into(), point.alt_m)).collect()),
            (8, _) => Shape::Area3d { points, bottom_m, top_m },
            _ => Shape::Cylinders { circles: circles(), bottom_m, top_m },
        };
        Landmark { ttl_min: self.minutes, layer: self.layer, wind_sectors: self.wind_sectors, shape }
    }

    /// Where a volume lies wholly underground: the lowest ground over it. Unknown ground buries nothing.
    pub fn buried_under_m(&self, ground: &dyn Ground) -> Option<f64> {
        const STEPS: u8 = 8;
        let share = |step: u8| f64::from(step) / f64::from(STEPS);
        let mut places: Vec<LatLon> = self.points.iter().map(|point| point.at).collect();
        match self.subtype {
            8 if places.len() >= 3 => {
                let ring = Ring::new(places.iter().copied());
                let (min, max) = (ring.extent().min, ring.extent().max);
                let node = |row, column| {
                    LatLon::new(
                        min.lat + (max.lat - min.lat) * share(row),
                        min.lon + (max.lon - min.lon) * share(column),
                    )
                };
                let grid = (0..=STEPS).flat_map(|row| (0..=STEPS).map(move |column| node(row, column)));
                places.extend(grid.filter(|place| ring.contains(*place)));
            }
            9 => places.extend(self.points.iter().flat_map(|point| {
                (0..2 * STEPS).map(move |step| {
                    point
                        .at
                        .destination(180.0 * share(step), f64::from(point.radius_m) / f64::from(1 + step % 2))
                })
            })),
            _ => return None,
        }
        let over_the_top = |place| ground.height_m(place).map(f64::from).filter(|m| *m >= self.top_m.into());
        places.into_iter().map(over_the_top).collect::<Option<Vec<f64>>>()?.into_iter().reduce(f64::min)
    }

    pub fn fit(&self) -> Result<Fitted, Unfit> {
        match self.subtype {
            _ if self.points.is_empty() => Err(Unfit::NoPoint),
            0 if self.label.trim().is_empty() => Err(Unfit::NoText),
            0 => fit::fit(&self.landmark(), "", 1),
            _ => fit::fit(&self.landmark(), &self.label, self.max_pieces),
        }
    }

    pub fn broadcast(&self, fitted: &Fitted) -> BroadcastChange {
        let name =
            if self.label.trim().is_empty() { Mark::layer_title(self.layer) } else { self.label.trim() };
        BroadcastChange::Started {
            name: name.to_owned(),
            payloads: fitted.payloads.iter().map(|payload| hex::encode(payload)).collect(),
            minutes: self.minutes,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_shape_arrives_as_it_was_drawn() {
        let centre = LatLon::new(45.8, 6.2);
        for subtype in SUBTYPES {
            let mut draft = Draft { subtype, label: "Cable".into(), ..Draft::default() };
            assert!(draft.fit().is_err());
            for bearing_deg in [0.0, 120.0, 240.0].into_iter().take(if subtype == 9 { 1 } else { 3 }) {
                draft.add_point(centre.destination(bearing_deg, 900.0), Some(1210.0));
            }
            let arrived = draft.fit().unwrap().landmarks().next().unwrap();
            let redrawn = Draft::of(&arrived.shape, "Cable", arrived.layer);
            assert_eq!(
                (redrawn.subtype, redrawn.points.len(), &redrawn.label),
                (subtype, draft.points.len(), &draft.label)
            );
            for (after, before) in redrawn.points.iter().zip(&draft.points) {
                assert!(after.at.distance_m(before.at) < 3.0 && after.radius_m == before.radius_m);
                assert!(subtype != 7 || after.alt_m == 1250);
            }
        }
    }
}
