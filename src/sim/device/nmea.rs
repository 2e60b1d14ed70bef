//! Sentences that GXAirCom and SoftRF both write.

use crate::fanet::{Aircraft, Tracking};
use crate::geo::{LatLon, LocalPlane};
use crate::model::Time;

/// The height of every simulated receiver.
const ALT_M: f64 = 450.0;

pub fn sentence(body: &str) -> String {
    format!("${body}*{:02X}\r\n", body.bytes().fold(0, |sum, byte| sum ^ byte))
}

/// What the GPS chip says each second, with a fix or without.
pub fn gps(fix: Option<LatLon>, now: Time) -> String {
    let Some(at) = fix else {
        return sentence("GPRMC,,V,,,,,,,,,,N") + &sentence("GPGGA,,,,,,0,00,99.99,,,,,,");
    };
    let angle = |degrees: f64, width: usize, [plus, minus]: [char; 2]| {
        let (whole, minutes) = (degrees.abs().trunc(), degrees.abs().fract() * 60.0);
        format!("{whole:0width$}{minutes:08.5},{}", if degrees < 0.0 { minus } else { plus })
    };
    let place = format!("{},{}", angle(at.lat, 2, ['N', 'S']), angle(at.lon, 3, ['E', 'W']));
    let (time, date) = (now.timestamp().strftime("%H%M%S"), now.timestamp().strftime("%d%m%y"));
    sentence(&format!("GPRMC,{time}.00,A,{place},0.000,,{date},,,A"))
        + &sentence(&format!("GPGGA,{time}.00,{place},1,09,1.00,{ALT_M:.1},M,48.0,M,,"))
}

/// Metres east, north and up from the receiver.
pub fn offset_m(from: LatLon, aircraft: &Tracking) -> [f64; 3] {
    let [east, north] = LocalPlane::new(from).project(aircraft.position.into());
    [east, north, f64::from(aircraft.alt_m) - ALT_M]
}

/// `$PFLAA`. `id` is the address with whatever the device adds to it.
pub fn traffic(id: &str, [east, north, up]: [f64; 3], aircraft: &Tracking) -> String {
    let kind = match aircraft.aircraft {
        Aircraft::Other => 0x0,
        Aircraft::Glider => 0x1,
        Aircraft::Helicopter => 0x3,
        Aircraft::HangGlider => 0x6,
        Aircraft::Paraglider => 0x7,
        Aircraft::Powered => 0x8,
        Aircraft::Balloon => 0xB,
        Aircraft::Drone => 0xD,
    };
    let (track, speed_ms, climb_ms) = (aircraft.heading_deg, aircraft.speed_kmh / 3.6, aircraft.climb_ms);
    sentence(&format!(
        "PFLAA,0,{north:.0},{east:.0},{up:.0},2,{id},{track:.0},,{speed_ms:.0},{climb_ms:.1},{kind:X}"
    ))
}
