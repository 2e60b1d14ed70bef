//! Position lines of the Open Glider Network, as a capture may hold them.
//!
//! `CALL>DEST,PATH:/hhmmsshDDMM.mmN/DDDMM.mmEgCCC/SSS/A=FFFFFF word word`

use super::dialect::flarm_aircraft;
use crate::fanet::{Address, GroundState, GroundTracking, Payload, Tracking, hex};
use crate::geo::LatLon;
use crate::model::task::TimeOfDay;
use crate::model::{DeviceId, METRES_PER_FOOT};

const KMH_PER_KNOT: f64 = 1.852;
const STATIC_OBJECT: u8 = 15;

#[derive(Debug, Clone, PartialEq)]
pub struct Report {
    pub device: DeviceId,
    pub time_of_day: TimeOfDay,
    pub content: Payload,
}

/// What the word `id…` says.
struct Identity {
    stealth: bool,
    no_track: bool,
    aircraft: u8,
    is_icao: bool,
    number: u32,
}

/// `None` for anything but an aircraft's or a pilot's position, and for those who refuse tracking.
pub fn parse(line: &str) -> Option<Report> {
    let (call, rest) = line.split_once('>')?;
    let (fixed, rest) =
        rest.split_once(":/")?.1.split_at_checked(26).filter(|(fixed, _)| fixed.is_ascii())?;
    let (motion, words) = rest.split_once(' ')?;
    let word = |prefix: &str| words.split(' ').find_map(|word| word.strip_prefix(prefix));
    let identity = identity(word("id")?).filter(|identity| !identity.no_track)?;
    let time = fixed[..7].strip_suffix('h')?;
    let time_of_day = format!("{}:{}:{}", &time[..2], &time[2..4], &time[4..]).parse().ok()?;
    let third = |index: usize| word("!W").and_then(|digits| digits.chars().nth(index)?.to_digit(10));
    let lat = degrees(&fixed[7..15], 2, ('N', 'S'), third(0))?;
    let position = LatLon::checked(lat, degrees(&fixed[16..25], 3, ('E', 'W'), third(1))?)?.into();
    let online = !identity.stealth;
    // A pilot on the ground is a "static object", so the word decides and not the type.
    let content = match word("FNT7").and_then(hex::number::<u8>).filter(|state| *state < 16) {
        Some(state) => Payload::Ground(GroundTracking { position, state: GroundState(state), online }),
        None if identity.aircraft == STATIC_OBJECT => return None,
        None => {
            let (course, feet) = motion.split_once("/A=")?;
            let (heading, knots) = course.split_once('/').unwrap_or(("0", "0"));
            let number = |text: &str| text.parse::<i32>().ok().map(f64::from);
            let climb_fpm = words.split(' ').find_map(|word| number(word.strip_suffix("fpm")?));
            Payload::Tracking(Tracking {
                position,
                alt_m: (number(feet)? * METRES_PER_FOOT).round() as u16,
                aircraft: flarm_aircraft(identity.aircraft),
                online,
                speed_kmh: number(knots)? * KMH_PER_KNOT,
                climb_ms: climb_fpm.unwrap_or(0.0) * METRES_PER_FOOT / 60.0,
                heading_deg: number(heading)?.rem_euclid(360.0),
                ..Tracking::default()
            })
        }
    };
    Some(Report { device: device(call, &identity)?, time_of_day, content })
}

fn identity(digits: &str) -> Option<Identity> {
    let (flags, number) = digits.split_at_checked(digits.len().checked_sub(6)?)?;
    let (byte, is_icao) = match (flags.len(), hex::number::<u16>(flags)?) {
        (2, flags) => (flags, flags & 3 == 1),
        (4, flags) => (flags >> 8, flags >> 4 & 0x3F == 1),
        _ => return None,
    };
    let (stealth, no_track, aircraft) = (byte & 0x80 > 0, byte & 0x40 > 0, (byte >> 2 & 15) as u8);
    Some(Identity { stealth, no_track, aircraft, is_icao, number: hex::number(number)? })
}

/// A FANET device has one number by radio, as FANET and as FLARM. Other services number their own.
fn device(call: &str, identity: &Identity) -> Option<DeviceId> {
    let network = <[u8; 3]>::try_from(call.get(..3)?.to_ascii_uppercase().as_bytes()).ok()?;
    match &network {
        _ if identity.is_icao => Some(DeviceId::Other(*b"ICA", identity.number)),
        b"FNT" | b"FLR" | b"OGN" | b"FXC" => {
            Some(Address::new((identity.number >> 16) as u8, identity.number as u16).into())
        }
        _ => network.iter().all(u8::is_ascii_uppercase).then_some(DeviceId::Other(network, identity.number)),
    }
}

fn degrees(text: &str, digits: usize, (plus, minus): (char, char), third: Option<u32>) -> Option<f64> {
    let (packed, sign) =
        text.strip_suffix(plus).zip(Some(1.0)).or(text.strip_suffix(minus).zip(Some(-1.0)))?;
    let (whole, minutes) = packed.split_at(digits);
    let minutes = minutes.parse().ok().filter(|minutes: &f64| (0.0..60.0).contains(minutes))?;
    Some(
        sign * (f64::from(whole.parse::<u8>().ok()?)
            + (minutes + f64::from(third.unwrap_or(0)) / 1000.0) / 60.0),
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fanet::Aircraft;

    fn line(call: &str, rest: &str) -> Option<Report> {
        parse(&format!("{call}>OGNFNT,qAS,Hill:/101530h4530.00N/00615.00Wg{rest}"))
    }

    #[test]
    fn a_position_has_its_own_time_and_metric_values() {
        let report = line("FLR110001", "090/020/A=003281 !W60! id1E110001 +197fpm").unwrap();
        let Payload::Tracking(tracking) = report.content else { panic!() };
        assert_eq!(
            (report.device.to_string(), report.time_of_day),
            ("11:0001".into(), "10:15:30".parse().unwrap())
        );
        assert_eq!(
            (tracking.alt_m, tracking.aircraft, tracking.heading_deg),
            (1000, Aircraft::Paraglider, 90.0)
        );
        assert!((tracking.position.lat - 45.5001).abs() < 1e-9 && tracking.position.lon == -6.25);
        assert_eq!((tracking.speed_kmh.round(), tracking.climb_ms.round()), (37.0, 1.0));
    }

    #[test]
    fn a_call_for_help_is_read_although_its_type_is_a_static_object() {
        let report = line("FNT110001", " id3E110001 FNT7E").unwrap();
        assert!(matches!(report.content, Payload::Ground(ground) if ground.state == GroundState::DISTRESS));
        assert_eq!(line("FNT110001", "000/000/A=000100 id3E110001"), None);
    }

    #[test]
    fn other_networks_keep_their_own_numbers_and_no_track_is_honoured() {
        let device = |call, id| {
            line(call, &format!("000/050/A=001000 id{id}")).map(|report| report.device.to_string())
        };
        assert_eq!(device("FLR110001", "0D110001").unwrap(), "ICA110001");
        assert_eq!(device("NAV110001", "1C40110001").unwrap(), "NAV110001");
        assert_eq!(device("FLR110001", "5E110001"), None);
    }
}
