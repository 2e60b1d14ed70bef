//! What is said and drawn over the radio during the day.

use super::Pilot;
use super::course::{Course, Point};
use crate::fanet::{
    Address, BuildDate, Device, GroundState, GroundTracking, Hardware, Landmark, LegacyHardware, Message,
    Payload, Shape,
};

pub const ORGANISER: Address = Address::new(0xFB, 0x0A01);

pub fn hardware(pilot_index: usize) -> Payload {
    let device = Device {
        device_type: 1 + (pilot_index % 6) as u8,
        build_date: BuildDate::new(2025, 1 + (pilot_index % 12) as u8, 14),
        experimental: false,
    };
    if pilot_index % 5 == 4 {
        Payload::LegacyHardware(LegacyHardware::Info { device, uptime_min: None })
    } else {
        Payload::Hardware(Hardware { device: Some(device), ..Hardware::default() })
    }
}

/// The organiser's own position, at the goal field.
pub fn headquarters(course: &Course) -> Payload {
    Payload::Ground(GroundTracking {
        position: course.position(course.goal.moved(290.0, 1300.0)),
        state: GroundState::OTHER,
        online: true,
    })
}

/// Each with the share of the day after which it is sent.
pub fn messages(pilots: &[Pilot]) -> Vec<(f64, Address, Payload)> {
    let pilot = |index: usize| pilots.get(index).map_or(ORGANISER, |pilot| pilot.address);
    [
        (0.02, ORGANISER, "Window is open. Left turns over launch today"),
        (0.16, ORGANISER, "Start gate opens soon, conditions level 1"),
        (0.33, pilot(0), "Level 1 at North ridge, base 2500 m"),
        (0.44, pilot(4), "Level 2 in the lee of West summit"),
        (0.48, ORGANISER, "Valley wind is picking up at goal, 20 km/h"),
        (0.53, pilot(1), "Reserve seen below me, pilot is on the ground"),
        (0.80, ORGANISER, "Report back as soon as you have landed"),
    ]
    .map(|(share, src, text)| (share, src, Payload::Message(Message::new(text))))
    .into()
}

/// One of each shape, and a label at the first point of each.
pub fn landmarks(course: &Course) -> Vec<Landmark> {
    let at = |point: Point| course.position(point);
    let ring = |centre: Point, radius_m: f64, corners: u32| -> Vec<_> {
        let corner = |index| {
            at(centre
                .moved(f64::from(index * 360 / corners + 20), radius_m * (1.0 + 0.25 * f64::from(index % 2))))
        };
        (0..corners).map(corner).collect()
    };
    let (goal, place) = (course.goal, |km| course.place(km));
    let (wires, cable) = (place([-2.5, -5.0]), place([8.0, 1.5]));
    let (airfield, nest) = (place([-7.0, 9.0]).moved(315.0, 6000.0), place([8.0, -2.5]).moved(90.0, 2500.0));
    // A landmark's heights end a little below 6000 m.
    let over = |point, radius_m, by_m: f64, otherwise_m| {
        course.highest_m(point, radius_m).map_or(otherwise_m, |ground_m| (ground_m + by_m).min(5800.0) as i32)
    };
    let pylon = |point, otherwise_m| (at(point), over(point, 1.0, 80.0, otherwise_m));
    let shapes = [
        (
            "Power line",
            Landmark::LAYER_WARNING,
            Shape::Line(vec![at(wires), at(wires.moved(20.0, 900.0)), at(wires.moved(5.0, 2000.0))]),
        ),
        (
            "Approach",
            Landmark::LAYER_INFO,
            Shape::Arrow(vec![at(goal.moved(140.0, 1100.0)), at(goal.moved(140.0, 300.0))]),
        ),
        (
            "Rotor in north wind",
            Landmark::LAYER_WARNING,
            Shape::Area { points: ring(place([-4.0, -1.5]), 700.0, 5), filled: false },
        ),
        (
            "Landing field",
            Landmark::LAYER_TOUCH_DOWN,
            Shape::Area { points: ring(goal, 170.0, 4), filled: true },
        ),
        (
            "Model flying",
            Landmark::LAYER_WARNING,
            Shape::Circles { circles: vec![(at(place([-1.0, 3.5])), 400)], filled: false },
        ),
        (
            "Spare landing",
            Landmark::LAYER_TOUCH_DOWN,
            Shape::Circles { circles: vec![(at(place([0.5, -7.5])), 200)], filled: true },
        ),
        (
            "Cable car",
            Landmark::LAYER_WARNING,
            Shape::Line3d(vec![pylon(cable, 700), pylon(cable.moved(70.0, 1600.0), 1650)]),
        ),
        (
            "Airfield zone",
            Landmark::LAYER_KEEP_OUT,
            Shape::Area3d {
                points: ring(airfield, 2000.0, 6),
                bottom_m: 0,
                top_m: over(airfield, 2500.0, 600.0, 1500),
            },
        ),
        (
            "Eagle nest",
            Landmark::LAYER_KEEP_OUT,
            Shape::Cylinders {
                circles: vec![(at(nest), 700)],
                bottom_m: 0,
                top_m: over(nest, 700.0, 500.0, 1800),
            },
        ),
    ];
    let landmark = |layer, shape| Landmark { ttl_min: 30, layer, wind_sectors: None, shape };
    let mut landmarks = vec![landmark(
        Landmark::LAYER_INFO,
        Shape::Text { at: at(goal.moved(290.0, 1500.0)), text: "Headquarters".into() },
    )];
    for (label, layer, shape) in shapes {
        landmarks.extend(
            shape.points().first().map(|&at| landmark(layer, Shape::Text { at, text: label.into() })),
        );
        landmarks.push(landmark(layer, shape));
    }
    landmarks
}
