//! The reverse of [`frame_json`](super::frame_json).

use serde::de::DeserializeOwned;
use serde_json::Value;

use super::frame_fit;
use super::frame_json::{Object, describe_content};
use super::text::Parsed;
use crate::fanet::{
    AckMode, Address, Aircraft, BuildDate, Device, Frame, GroundState, GroundTracking, Hardware,
    HardwareRequest, Landmark, LegacyHardware, Message, Payload, Position, RemoteConfig, Service, Shape,
    Thermal, Tracking, Wind, hex, kind,
};

type Result<T> = std::result::Result<T, String>;

/// Keys that restate the header or another key.
const NOT_CONTENT: &[&str] = &[
    "time",
    "receiver",
    "rx_rssi_dbm",
    "rx_snr_db",
    "second_hand",
    "type",
    "type_name",
    "src",
    "manufacturer",
    "dst",
    "unicast",
    "forward",
    "ack",
    "geo_forwarded",
    "signature",
    "signature_valid",
    "payload",
    "trailing",
];

/// The bytes in `payload` are used as they are unless another key says something else, so an
/// unedited frame comes back bit for bit, and an edited one as edited.
pub fn build(object: &Object) -> Result<Frame> {
    build_and_warn(object).map(|built| built.data)
}

/// Also names the keys that mean nothing in such a frame.
pub fn build_and_warn(object: &Object) -> Result<Parsed<Frame>> {
    let keys = Keys(object);
    let (kind, src) = (keys.whole("type", 0x3F)?, keys.need("src")?);
    let (payload, warnings) = match keys.bytes("payload")? {
        Some(raw) if keys.agree_with(src, kind, &raw) => (raw, Vec::new()),
        _ => {
            let known = keys.content(kind)?.encode().map_err(|error| error.to_string())?;
            let (carried, _) = Payload::decode(kind, &known).map_err(|error| error.to_string())?;
            let unused = frame_fit::check(kind, keys.of_content(), &describe_content(src, &carried))?;
            ([known, keys.bytes("trailing")?.unwrap_or_default()].concat(), unused)
        }
    };
    let signature = keys.get::<String>("signature")?;
    let data = Frame {
        kind,
        src,
        dst: keys.get("dst")?.or(keys.flag("unicast")?.then_some(Address::NONE)),
        forward: keys.flag("forward")?,
        ack: AckMode::from_bits(keys.whole_or_zero("ack", 3)?),
        geo_forwarded: keys.flag("geo_forwarded")?,
        signature: signature
            .map(|digits| hex::number(&digits).ok_or("\"signature\" must be up to 8 hex digits"))
            .transpose()?,
        payload,
    };
    Ok(Parsed { data, warnings })
}

struct Keys<'a>(&'a Object);

impl Keys<'_> {
    fn get<T: DeserializeOwned>(&self, key: &str) -> Result<Option<T>> {
        let value = self.0.get(key).filter(|value| !value.is_null());
        value.map(|value| T::deserialize(value).map_err(|error| format!("{key:?}: {error}"))).transpose()
    }

    fn need<T: DeserializeOwned>(&self, key: &str) -> Result<T> {
        self.get(key)?.ok_or_else(|| format!("the key {key:?} is missing"))
    }

    fn has(&self, key: &str) -> bool {
        self.0.get(key).is_some_and(|value| !value.is_null())
    }

    fn flag(&self, key: &str) -> Result<bool> {
        Ok(self.get(key)?.unwrap_or(false))
    }

    fn number_or_zero(&self, key: &str) -> Result<f64> {
        Ok(self.get(key)?.unwrap_or(0.0))
    }

    fn metres(&self, key: &str) -> Result<i32> {
        Ok(self.need::<f64>(key)?.round() as i32)
    }

    fn altitude(&self) -> Result<u16> {
        Ok(self.need::<f64>("alt_m")?.round() as u16)
    }

    fn whole(&self, key: &str, max: u8) -> Result<u8> {
        let value: f64 = self.need(key)?;
        let fits = value.fract() == 0.0 && (0.0..=f64::from(max)).contains(&value);
        fits.then_some(value as u8).ok_or_else(|| format!("{key:?} must be a whole number from 0 to {max}"))
    }

    fn whole_or_zero(&self, key: &str, max: u8) -> Result<u8> {
        if self.has(key) { self.whole(key, max) } else { Ok(0) }
    }

    fn bytes(&self, key: &str) -> Result<Option<Vec<u8>>> {
        let digits = self.get::<String>(key)?;
        digits
            .map(|digits| hex::decode(&digits).ok_or_else(|| format!("{key:?} must be pairs of hex digits")))
            .transpose()
    }

    fn position(&self) -> Result<Position> {
        Ok(Position { lat: self.need("lat")?, lon: self.need("lon")? })
    }

    fn points(&self) -> Result<Vec<Position>> {
        Ok(self
            .need::<Vec<(f64, f64)>>("points")?
            .into_iter()
            .map(|(lat, lon)| Position { lat, lon })
            .collect())
    }

    fn points_with<T>(&self, key: &str, convert: impl Fn(f64) -> T) -> Result<Vec<(Position, T)>> {
        let (points, values) = (self.points()?, self.need::<Vec<f64>>(key)?);
        if points.len() != values.len() {
            return Err(format!("{key:?} needs one value for each point"));
        }
        Ok(points.into_iter().zip(values.into_iter().map(|value| convert(value.round()))).collect())
    }

    fn of_content(&self) -> impl Iterator<Item = (&String, &Value)> {
        self.0.iter().filter(|(key, _)| !NOT_CONTENT.contains(&key.as_str()))
    }

    fn agree_with(&self, src: Address, kind: u8, raw: &[u8]) -> bool {
        let mut given = self.of_content().peekable();
        if given.peek().is_none() {
            return true;
        }
        let Ok((content, _)) = Payload::decode(kind, raw) else { return false };
        let decoded = describe_content(src, &content);
        matches!(content, Payload::Unknown { .. })
            || given.all(|(key, value)| same(value, decoded.get(key).unwrap_or(&Value::Null)))
                && decoded
                    .iter()
                    .all(|(key, value)| value.is_null() || key.ends_with("_name") || self.has(key))
    }

    fn content(&self, kind: u8) -> Result<Payload> {
        Ok(match kind {
            kind::ACK => Payload::Ack,
            kind::TRACKING => Payload::Tracking(Tracking {
                position: self.position()?,
                alt_m: self.altitude()?,
                aircraft: Aircraft::from_bits(self.whole_or_zero("aircraft", 7)?),
                online: self.flag("online")?,
                speed_kmh: self.number_or_zero("speed_kmh")?,
                climb_ms: self.number_or_zero("climb_ms")?,
                heading_deg: self.number_or_zero("heading_deg")?,
                turn_dps: self.get("turn_dps")?,
                qne_offset_m: self.get("qne_offset_m")?,
            }),
            kind::NAME => Payload::Name(self.need("name")?),
            kind::MESSAGE => Payload::Message(Message {
                subtype: self.whole_or_zero("subtype", 255)?,
                text: self.need("text")?,
            }),
            kind::SERVICE => Payload::Service(self.service()?),
            kind::LANDMARK => Payload::Landmark(Landmark {
                ttl_min: self.need::<f64>("ttl_min")?.round() as u16,
                layer: self.whole_or_zero("layer", 15)?,
                wind_sectors: self.get("wind_sectors")?,
                shape: self.shape()?,
            }),
            kind::REMOTE_CONFIG => Payload::RemoteConfig(self.remote_config()?),
            kind::GROUND => Payload::Ground(GroundTracking {
                position: self.position()?,
                state: GroundState(self.whole("ground_type", 15)?),
                online: self.flag("online")?,
            }),
            kind::LEGACY_HARDWARE => Payload::LegacyHardware(match self.device()? {
                Some(device)
                    if device.device_type != 0 || self.has("experimental") || self.has("build_date") =>
                {
                    LegacyHardware::Info { device, uptime_min: self.get("uptime_min")? }
                }
                _ => LegacyHardware::Request,
            }),
            kind::THERMAL => Payload::Thermal(Thermal {
                position: self.position()?,
                alt_m: self.altitude()?,
                confidence_pct: self.number_or_zero("confidence_pct")?,
                climb_ms: self.number_or_zero("climb_ms")?,
                wind_kmh: self.number_or_zero("wind_kmh")?,
                wind_from_deg: self.number_or_zero("wind_deg")?,
            }),
            kind::HARDWARE => self.hardware()?,
            kind => Payload::Unknown { kind, bytes: self.bytes("payload")?.unwrap_or_default() },
        })
    }

    fn service(&self) -> Result<Service> {
        let wind = || {
            let speed_kmh = self.need("wind_kmh")?;
            Ok::<_, String>(Wind {
                from_deg: self.need("wind_deg")?,
                speed_kmh,
                gust_kmh: self.get("gust_kmh")?.unwrap_or(speed_kmh),
            })
        };
        Ok(Service {
            gateway: self.flag("gateway")?,
            remote_config: self.flag("remote_config")?,
            position: (self.has("lat") || self.has("lon")).then(|| self.position()).transpose()?,
            temp_c: self.get("temp_c")?,
            wind: ["wind_deg", "wind_kmh", "gust_kmh"]
                .iter()
                .any(|key| self.has(key))
                .then(wind)
                .transpose()?,
            humidity_pct: self.get("humidity_pct")?,
            pressure_hpa: self.get("pressure_hpa")?,
            battery_pct: self.get("battery_pct")?,
        })
    }

    fn shape(&self) -> Result<Shape> {
        let circles = || self.points_with("radii_m", |radius| radius as u32);
        Ok(match self.whole("subtype", 15)? {
            0 => match self.points()?[..] {
                [at] => Shape::Text { at, text: self.need("text")? },
                _ => return Err("a text has exactly one point".to_owned()),
            },
            1 => Shape::Line(self.points()?),
            2 => Shape::Arrow(self.points()?),
            subtype @ (3 | 4) => Shape::Area { points: self.points()?, filled: subtype == 4 },
            subtype @ (5 | 6) => Shape::Circles { circles: circles()?, filled: subtype == 6 },
            7 => Shape::Line3d(self.points_with("alts_m", |alt| alt as i32)?),
            8 => Shape::Area3d {
                points: self.points()?,
                bottom_m: self.metres("bottom_m")?,
                top_m: self.metres("top_m")?,
            },
            9 => Shape::Cylinders {
                circles: circles()?,
                bottom_m: self.metres("bottom_m")?,
                top_m: self.metres("top_m")?,
            },
            subtype => Shape::Unknown { subtype, body: self.bytes("body")?.unwrap_or_default() },
        })
    }

    fn remote_config(&self) -> Result<RemoteConfig> {
        Ok(match self.whole("subtype", 255)? {
            0 => RemoteConfig::Accepted(self.whole_or_zero("about_subtype", 255)?),
            1 => RemoteConfig::Query(self.whole_or_zero("about_subtype", 255)?),
            RemoteConfig::POSITION if self.has("lat") => RemoteConfig::Position {
                position: self.position()?,
                alt_m: self.metres("alt_m")?,
                heading_deg: self.number_or_zero("heading_deg")?,
            },
            subtype if RemoteConfig::GEOFENCES.contains(&subtype) && self.has("points") => {
                RemoteConfig::Geofence {
                    subtype,
                    points: self.points()?,
                    bottom_m: self.metres("bottom_m")?,
                    top_m: self.metres("top_m")?,
                }
            }
            subtype if RemoteConfig::REPLIES.contains(&subtype) && self.has("wind_sectors") => {
                RemoteConfig::Reply {
                    subtype,
                    wind_sectors: self.whole("wind_sectors", 255)?,
                    kind: self.whole_or_zero("reply_type", 0x3F)?,
                    forward: self.flag("reply_forward")?,
                    payload: self.bytes("reply_payload")?.unwrap_or_default(),
                }
            }
            subtype => self
                .bytes("body")?
                .map_or(RemoteConfig::Unset(subtype), |body| RemoteConfig::Unknown { subtype, body }),
        })
    }

    fn device(&self) -> Result<Option<Device>> {
        if !self.has("device_type") {
            return Ok(None);
        }
        let date = |text: String| {
            let date = text.parse::<jiff::civil::Date>().ok();
            date.and_then(|date| BuildDate::new(date.year() as u16, date.month() as u8, date.day() as u8))
                .ok_or("\"build_date\" must be YYYY-MM-DD, in the years 2019 to 2082")
        };
        Ok(Some(Device {
            device_type: self.whole("device_type", 255)?,
            build_date: self.get("build_date")?.map(date).transpose()?,
            experimental: self.flag("experimental")?,
        }))
    }

    fn hardware(&self) -> Result<Payload> {
        if self.flag("request")? {
            let wanted: Vec<String> = self.get("wanted")?.unwrap_or_default();
            let [device, icao, uptime, signal] =
                ["device", "icao", "uptime", "signal"].map(|part| wanted.iter().any(|name| name == part));
            return Ok(Payload::HardwareRequest(HardwareRequest { device, icao, uptime, signal }));
        }
        let icao = |digits: String| {
            hex::number(&digits).filter(|icao| *icao < 1 << 24).ok_or("\"icao\" must be 6 hex digits")
        };
        let heard = self.get("rssi_of")?.unwrap_or(Address::NONE);
        Ok(Payload::Hardware(Hardware {
            device: self.device()?,
            icao: self.get("icao")?.map(icao).transpose()?,
            uptime_min: self.get::<f64>("uptime_min")?.map(|minutes| minutes.round() as u16),
            signal: self.get::<f64>("rssi_dbm")?.map(|rssi_dbm| (rssi_dbm.round() as i16, heard)),
        }))
    }
}

/// Numbers compare as numbers, since JSON tools write 5.0 as 5.
fn same(a: &Value, b: &Value) -> bool {
    match (a, b) {
        (Value::Number(a), Value::Number(b)) => a.as_f64() == b.as_f64(),
        (Value::Array(a), Value::Array(b)) => a.len() == b.len() && a.iter().zip(b).all(|(a, b)| same(a, b)),
        _ => a == b,
    }
}
