//! A logged flight as the frames that its pilot would have sent, so that it opens like a capture.

use sha1::{Digest, Sha1};

use super::igc::{Flight, LoggedFix};
use crate::fanet::{Address, Aircraft, Frame, GroundState, GroundTracking, Payload, Tracking};
use crate::model::Time;

/// The protocol's number for unregistered devices.
const MAKER: u8 = 0xFD;
/// Speed and climb are taken over at least this long, which evens out a logger's rounding.
const MOTION_S: f64 = 4.0;
const STANDING_KMH: f64 = 8.0;
/// No paraglider or hang glider keeps this up for a tenth of a flight.
const SAILPLANE_KMH: f64 = 130.0;

/// The address is made from the track, so the same file always gives the same one.
pub fn frames(flight: &Flight) -> Vec<(Time, Frame)> {
    let (Some(first), Some(last)) = (flight.fixes.first(), flight.fixes.last()) else { return Vec::new() };
    let digest =
        Sha1::digest(format!("{} {} {} {}", flight.pilot, first.time, first.position, last.position));
    let address = Address::new(MAKER, u16::from_le_bytes([digest[0], digest[1]]).clamp(1, 0xFFFE));

    let mut moving: Vec<(Time, Tracking)> =
        (0..flight.fixes.len()).map(|index| tracking(&flight.fixes[..=index])).collect();
    moving.dedup_by(|next, kept| next.0 <= kept.0);
    if moving.iter().filter(|(_, tracking)| tracking.speed_kmh > SAILPLANE_KMH).count() * 10 > moving.len() {
        moving.iter_mut().for_each(|(_, tracking)| tracking.aircraft = Aircraft::Glider);
    }
    // A log that ends at a standstill has ended on the ground. One that ends in the air is silent.
    let has_flown = moving.iter().any(|(_, tracking)| tracking.speed_kmh >= STANDING_KMH);
    let landing =
        moving.last().filter(|(_, end)| has_flown && end.speed_kmh < STANDING_KMH).map(|(time, end)| {
            (
                time.plus_ms(1000),
                Payload::Ground(GroundTracking {
                    position: end.position,
                    state: GroundState::OTHER,
                    online: true,
                }),
            )
        });
    let name = Some(flight.pilot.chars().take(50).collect::<String>()).filter(|name| !name.is_empty());
    let contents = name.map(|name| (first.time, Payload::Name(name))).into_iter();
    let contents = contents
        .chain(moving.into_iter().map(|(time, tracking)| (time, Payload::Tracking(tracking))))
        .chain(landing);
    contents.filter_map(|(time, content)| Some((time, Frame::broadcast(address, &content).ok()?))).collect()
}

/// The frame for the last of these fixes.
fn tracking(fixes: &[LoggedFix]) -> (Time, Tracking) {
    let fix = fixes[fixes.len() - 1];
    let recent = || fixes.iter().rev().take(20);
    let earlier = recent()
        .find(|earlier| fix.time.seconds_after(earlier.time) >= MOTION_S)
        .or(recent().next_back())
        .unwrap_or(&fix);
    let seconds = fix.time.seconds_after(earlier.time).max(1.0);
    let [east_m, north_m] = crate::geo::LocalPlane::new(earlier.position).project(fix.position);
    let tracking = Tracking {
        position: fix.position.into(),
        alt_m: fix.alt_m.unwrap_or(0.0) as u16,
        aircraft: Aircraft::Paraglider,
        online: true,
        speed_kmh: east_m.hypot(north_m) / seconds * 3.6,
        climb_ms: fix.alt_m.zip(earlier.alt_m).map_or(0.0, |(now, then)| f64::from(now - then) / seconds),
        heading_deg: east_m.atan2(north_m).to_degrees().rem_euclid(360.0),
        ..Tracking::default()
    };
    (fix.time, tracking)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geo::LatLon;

    #[test]
    fn motion_comes_from_the_fixes_and_a_standstill_ends_the_flight() {
        let fix = |second: i64, east_m, alt_m| LoggedFix {
            time: Time(second * 1000),
            position: LatLon::new(45.0, 6.0).destination(90.0, east_m),
            alt_m: Some(alt_m),
        };
        let fixes =
            vec![fix(0, 0.0, 1000.0), fix(10, 100.0, 990.0), fix(10, 100.0, 990.0), fix(20, 100.0, 990.0)];
        let contents: Vec<Payload> = frames(&Flight { pilot: "A".into(), fixes, ..Flight::default() })
            .iter()
            .map(|(_, frame)| frame.content().unwrap())
            .collect();
        let [Payload::Name(_), _, Payload::Tracking(glide), _, Payload::Ground(_)] = &contents[..] else {
            panic!("{contents:?}")
        };
        assert_eq!([glide.speed_kmh, glide.climb_ms, glide.heading_deg], [36.0, -1.0, 90.0]);
    }
}
