//! Type 5.
//!
//! | Byte | Field |
//! |---|---|
//! | 0 | 4-7 time to live, 0-3 shape |
//! | 1 | 4 byte 2 follows, 0-3 layer |
//! | 2 (optional) | wind sectors |
//! | rest | the body: the shape's points and heights |

use serde::{Deserialize, Serialize};

use super::Error;
use super::wire::{self, Position, Reader, Scaled, flag};

const HAS_WIND: u8 = 0x10;
const RADIUS_IN_50_M: Scaled = Scaled { steps_per_unit: 1.0, factor: 8.0, signed: false };

/// A landmark's geometry. Heights are above sea level in steps of 25 m, up to 5900 m; a bottom
/// of 0 is the ground. Consecutive points lie less than a degree apart.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[allow(missing_docs)]
pub enum Shape {
    /// Subtype 0. At the first point of another landmark, it is that landmark's label.
    Text { at: Position, text: String },
    /// Subtype 1.
    Line(Vec<Position>),
    /// Subtype 2, with its head at the last point.
    Arrow(Vec<Position>),
    /// Subtypes 3 and 4. It closes itself.
    Area { points: Vec<Position>, filled: bool },
    /// Subtypes 5 and 6: centres with radii in metres.
    Circles { circles: Vec<(Position, u32)>, filled: bool },
    /// Subtype 7, a cable: points with heights in metres.
    Line3d(Vec<(Position, i32)>),
    /// Subtype 8, an airspace.
    Area3d { points: Vec<Position>, bottom_m: i32, top_m: i32 },
    /// Subtype 9, an airspace. The protocol is ambiguous about several cylinders in a frame, so
    /// such a shape is a best guess, and a sender should use a frame for each.
    Cylinders { circles: Vec<(Position, u32)>, bottom_m: i32, top_m: i32 },
    /// Subtypes 10 to 15.
    Unknown { subtype: u8, body: Vec<u8> },
}

/// A shape that instruments draw on their maps.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Landmark {
    /// Time to live: 10 to 80 minutes in tens, or one to eight hours.
    pub ttl_min: u16,
    /// One of the `LAYER_` constants, or an undefined number up to 14.
    pub layer: u8,
    /// The winds in which it shows: bit 0 north, on clockwise to bit 7 north-west. Zero is calm.
    pub wind_sectors: Option<u8>,
    /// The geometry.
    pub shape: Shape,
}

#[allow(missing_docs)]
impl Landmark {
    pub const LAYER_INFO: u8 = 0;
    pub const LAYER_WARNING: u8 = 1;
    pub const LAYER_KEEP_OUT: u8 = 2;
    pub const LAYER_TOUCH_DOWN: u8 = 3;
    pub const LAYER_NO_WARNING: u8 = 4;
    /// Deletes the landmark that has the same body.
    pub const LAYER_DELETE: u8 = 15;

    /// The part of a payload that identifies a landmark: all but the two or three leading bytes.
    pub fn body(payload: &[u8]) -> &[u8] {
        let has_wind = payload.get(1).is_some_and(|byte| byte & HAS_WIND != 0);
        payload.get(2 + usize::from(has_wind)..).unwrap_or_default()
    }

    pub(super) fn read(reader: &mut Reader) -> Result<Self, Error> {
        let [first, second] = reader.array("lifetime and layer")?;
        Ok(Self {
            ttl_min: u16::from((first >> 4 & 7) + 1) * if first & 0x80 == 0 { 10 } else { 60 },
            layer: second & 0xF,
            wind_sectors: reader.when(second & HAS_WIND != 0, |r| r.byte("wind sectors"))?,
            shape: Shape::read(first & 0xF, reader)?,
        })
    }

    pub(super) fn write(&self, out: &mut Vec<u8>) -> Result<(), Error> {
        if self.layer > 15 || self.shape.subtype() > 15 {
            return Err(Error::Unrepresentable("a landmark's layer and subtype are at most 15"));
        }
        let steps = |minutes: u16| (self.ttl_min.saturating_add(minutes / 2) / minutes).clamp(1, 8) as u8 - 1;
        let ttl = if self.ttl_min < 100 { steps(10) } else { steps(60) | 8 };
        out.push(ttl << 4 | self.shape.subtype());
        out.push(self.layer | flag(self.wind_sectors.is_some(), HAS_WIND));
        out.extend(self.wind_sectors);
        self.shape.write(out)
    }
}

impl Shape {
    /// The shape's number in the protocol.
    pub fn subtype(&self) -> u8 {
        match self {
            Self::Text { .. } => 0,
            Self::Line(_) => 1,
            Self::Arrow(_) => 2,
            Self::Area { filled, .. } => 3 + u8::from(*filled),
            Self::Circles { filled, .. } => 5 + u8::from(*filled),
            Self::Line3d(_) => 7,
            Self::Area3d { .. } => 8,
            Self::Cylinders { .. } => 9,
            Self::Unknown { subtype, .. } => *subtype,
        }
    }

    /// The points or centres, in order.
    pub fn points(&self) -> Vec<Position> {
        match self {
            Self::Text { at, .. } => vec![*at],
            Self::Line(points)
            | Self::Arrow(points)
            | Self::Area { points, .. }
            | Self::Area3d { points, .. } => points.clone(),
            Self::Circles { circles, .. } | Self::Cylinders { circles, .. } => {
                circles.iter().map(|circle| circle.0).collect()
            }
            Self::Line3d(points) => points.iter().map(|point| point.0).collect(),
            Self::Unknown { .. } => Vec::new(),
        }
    }

    /// Whether the bytes could have meant another geometry.
    pub fn is_uncertain(&self) -> bool {
        matches!(self, Self::Cylinders { circles, .. } if circles.len() > 1)
    }

    fn read(subtype: u8, reader: &mut Reader) -> Result<Self, Error> {
        Ok(match subtype {
            0 => Self::Text { at: reader.position()?, text: reader.string() },
            1 => Self::Line(read_points(reader, 2)?),
            2 => Self::Arrow(read_points(reader, 2)?),
            3 | 4 => Self::Area { points: read_points(reader, 3)?, filled: subtype == 4 },
            5 | 6 => Self::Circles { circles: read_path(reader, 1, read_radius)?, filled: subtype == 6 },
            7 => Self::Line3d(read_path(reader, 2, read_level)?),
            8 => {
                let (bottom_m, top_m, points) = read_volume(reader)?;
                Self::Area3d { points, bottom_m, top_m }
            }
            9 => read_cylinders(reader.rest())?,
            _ => Self::Unknown { subtype, body: reader.rest().to_vec() },
        })
    }

    fn write(&self, out: &mut Vec<u8>) -> Result<(), Error> {
        match self {
            Self::Text { at, text } => {
                wire::put_position(out, *at)?;
                wire::put_string(out, text)?;
                out.extend((text.len() % 2 == 1).then_some(0));
                Ok(())
            }
            Self::Line(points) | Self::Arrow(points) => write_path(out, points, 2, |_, _| {}),
            Self::Area { points, .. } => write_path(out, points, 3, |_, _| {}),
            Self::Circles { circles, .. } => {
                write_path(out, &self.points(), 1, |out, index| out.push(encode_radius(circles[index].1)))
            }
            Self::Line3d(points) => {
                write_path(out, &self.points(), 2, |out, index| out.push(wire::encode_level(points[index].1)))
            }
            Self::Area3d { points, bottom_m, top_m } => write_volume(out, *bottom_m, *top_m, points),
            Self::Cylinders { circles, bottom_m, top_m } => {
                write_path(out, &self.points(), 1, |out, index| {
                    out.push(encode_radius(circles[index].1));
                    if index == 0 {
                        out.extend([*bottom_m, *top_m].map(wire::encode_level));
                    }
                })
            }
            Self::Unknown { body, .. } => {
                out.extend(body);
                Ok(())
            }
        }
    }
}

fn read_radius(reader: &mut Reader) -> Result<u32, Error> {
    reader.byte("radius").map(|byte| RADIUS_IN_50_M.decode(byte) as u32 * 50)
}

fn encode_radius(radius_m: u32) -> u8 {
    RADIUS_IN_50_M.encode(f64::from(radius_m) / 50.0)
}

fn read_level(reader: &mut Reader) -> Result<i32, Error> {
    reader.byte("height").map(wire::decode_level)
}

/// Points to the end of the payload, each followed by what `extra` reads.
fn read_path<T>(
    reader: &mut Reader,
    needed: usize,
    extra: impl Fn(&mut Reader) -> Result<T, Error>,
) -> Result<Vec<(Position, T)>, Error> {
    let mut path: Vec<(Position, T)> = Vec::new();
    // One NUL after the last point is padding.
    while !matches!(reader.0, [] | [0]) {
        path.push((reader.point(path.last().map(|last| last.0))?, extra(reader)?));
    }
    reader.rest();
    if path.len() < needed {
        return Err(Error::TooFewPoints { needed, found: path.len() });
    }
    Ok(path)
}

fn read_points(reader: &mut Reader, needed: usize) -> Result<Vec<Position>, Error> {
    Ok(read_path(reader, needed, |_| Ok(()))?.into_iter().map(|(point, ())| point).collect())
}

/// Bottom, top and outline: the body of a 3D area, and of a geofence.
pub(super) fn read_volume(reader: &mut Reader) -> Result<(i32, i32, Vec<Position>), Error> {
    Ok((read_level(reader)?, read_level(reader)?, read_points(reader, 3)?))
}

pub(super) fn write_volume(
    out: &mut Vec<u8>,
    bottom_m: i32,
    top_m: i32,
    points: &[Position],
) -> Result<(), Error> {
    out.extend([bottom_m, top_m].map(wire::encode_level));
    write_path(out, points, 3, |_, _| {})
}

/// The two heights come either after the first radius or at the end. The reading with its bottom
/// below its top wins, and then the one with the shorter path through the centres.
fn read_cylinders(body: &[u8]) -> Result<Shape, Error> {
    const FIRST_CIRCLE: usize = 7;
    let body = match body {
        [unpadded @ .., 0] if body.len().is_multiple_of(5) => unpadded,
        _ => body,
    };
    let reading = |heights_at: usize| {
        let (before, rest) = body.split_at_checked(heights_at).ok_or(Error::Truncated("radius"))?;
        let mut rest = Reader(rest);
        let (bottom_m, top_m) = (read_level(&mut rest)?, read_level(&mut rest)?);
        let circles = read_path(&mut Reader(&[before, rest.0].concat()), 1, read_radius)?;
        let path_deg: f64 = circles
            .array_windows()
            .map(|[(a, _), (b, _)]| (a.lat - b.lat).hypot((a.lon - b.lon + 180.0).rem_euclid(360.0) - 180.0))
            .sum();
        Ok::<_, Error>(((bottom_m >= top_m, path_deg), Shape::Cylinders { circles, bottom_m, top_m }))
    };
    let (doubt, early) = reading(FIRST_CIRCLE)?;
    Ok(match reading(body.len() - 2) {
        Ok((late_doubt, late)) if late_doubt < doubt => late,
        _ => early,
    })
}

fn write_path(
    out: &mut Vec<u8>,
    points: &[Position],
    needed: usize,
    extra: impl Fn(&mut Vec<u8>, usize),
) -> Result<(), Error> {
    if points.len() < needed {
        return Err(Error::TooFewPoints { needed, found: points.len() });
    }
    let mut previous = None;
    for (index, point) in points.iter().enumerate() {
        wire::put_point(out, *point, previous)?;
        extra(out, index);
        previous = Some(*point);
    }
    Ok(())
}
