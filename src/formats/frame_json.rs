//! A frame as the flat JSON object that `decode` prints.

use serde_json::{Map, Value, json};

use crate::fanet::{
    Address, Device, Error, Frame, Landmark, LegacyHardware, Payload, Position, RemoteConfig, Service, Shape,
    Tracking, hex, kind,
};

pub type Object = Map<String, Value>;

/// `flags_known` is false for a module's line, which lacks the header's flags.
pub fn describe(frame: &Frame, flags_known: bool, key: Option<&[u8]>) -> Result<Object, Error> {
    let (content, trailing) = Payload::decode(frame.kind, &frame.payload)?;
    let mut out = Fields::default();
    out.put("type", frame.kind).put("type_name", kind::name(frame.kind));
    out.put("src", frame.src.to_string()).maybe("manufacturer", frame.src.manufacturer_name());
    out.put("dst", frame.dst.filter(|dst| flags_known || *dst != Address::NONE).map(|dst| dst.to_string()));
    out.put("unicast", frame.dst.is_some());
    if flags_known {
        out.put("forward", frame.forward)
            .put("ack", frame.ack as u8)
            .put("geo_forwarded", frame.geo_forwarded);
    }
    out.put("signature", frame.signature.map(|signature| format!("{signature:08X}")));
    if let Some(key) = key {
        out.put("signature_valid", frame.verify(key));
    }
    out.content(frame.src, &content);
    out.maybe("trailing", (!trailing.is_empty()).then(|| hex::encode(trailing)));
    out.put("payload", hex::encode(&frame.payload));
    Ok(out.0)
}

/// Only the keys that come from the payload.
pub fn describe_content(src: Address, content: &Payload) -> Object {
    let mut out = Fields::default();
    out.content(src, content);
    out.0
}

/// Without the digits that only floating point put there.
pub fn rounded(value: f64, decimals: i32) -> f64 {
    (value * 10f64.powi(decimals)).round() / 10f64.powi(decimals)
}

#[derive(Default)]
struct Fields(Object);

impl Fields {
    fn put(&mut self, key: &str, value: impl Into<Value>) -> &mut Self {
        self.0.insert(key.to_owned(), value.into());
        self
    }

    fn maybe(&mut self, key: &str, value: Option<impl Into<Value>>) -> &mut Self {
        if let Some(value) = value {
            self.put(key, value);
        }
        self
    }

    fn position(&mut self, at: Position) -> &mut Self {
        self.put("lat", rounded(at.lat, 7)).put("lon", rounded(at.lon, 7))
    }

    fn points(&mut self, points: &[Position]) -> &mut Self {
        self.put(
            "points",
            points.iter().map(|at| json!([rounded(at.lat, 7), rounded(at.lon, 7)])).collect::<Value>(),
        )
    }

    fn content(&mut self, src: Address, content: &Payload) -> &mut Self {
        match content {
            Payload::Ack | Payload::Unknown { .. } => self,
            Payload::Tracking(tracking) => self.tracking(tracking),
            Payload::Name(name) => self.put("name", name.as_str()),
            Payload::Message(message) => {
                self.put("subtype", message.subtype).put("text", message.text.as_str())
            }
            Payload::Service(service) => self.service(service),
            Payload::Landmark(landmark) => self.landmark(landmark),
            Payload::RemoteConfig(config) => self.remote_config(config),
            Payload::Ground(ground) => self
                .position(ground.position)
                .put("ground_type", ground.state.0)
                .put("ground_name", ground.state.name())
                .put("online", ground.online),
            Payload::LegacyHardware(LegacyHardware::Request) => {
                self.put("request", true).put("device_type", 0)
            }
            Payload::LegacyHardware(LegacyHardware::Info { device, uptime_min }) => {
                self.device(src, Some(*device)).maybe("uptime_min", *uptime_min)
            }
            Payload::Thermal(thermal) => self
                .position(thermal.position)
                .put("alt_m", thermal.alt_m)
                .put("confidence_pct", rounded(thermal.confidence_pct, 2))
                .put("climb_ms", thermal.climb_ms)
                .put("wind_kmh", thermal.wind_kmh)
                .put("wind_deg", thermal.wind_from_deg),
            Payload::Hardware(hardware) => self
                .device(src, hardware.device)
                .maybe("icao", hardware.icao.map(|icao| format!("{icao:06X}")))
                .maybe("uptime_min", hardware.uptime_min)
                .maybe("rssi_dbm", hardware.signal.map(|(rssi_dbm, _)| rssi_dbm))
                .maybe("rssi_of", hardware.signal.map(|(_, heard)| heard.to_string())),
            Payload::HardwareRequest(request) => {
                let parts = [
                    ("device", request.device),
                    ("icao", request.icao),
                    ("uptime", request.uptime),
                    ("signal", request.signal),
                ];
                self.put("request", true)
                    .put("wanted", parts.iter().filter(|part| part.1).map(|part| part.0).collect::<Value>())
            }
        }
    }

    fn tracking(&mut self, tracking: &Tracking) -> &mut Self {
        self.position(tracking.position)
            .put("alt_m", tracking.alt_m)
            .put("aircraft", tracking.aircraft as u8)
            .put("aircraft_name", tracking.aircraft.name())
            .put("online", tracking.online)
            .put("speed_kmh", tracking.speed_kmh)
            .put("climb_ms", tracking.climb_ms)
            .put("heading_deg", tracking.heading_deg)
            .maybe("turn_dps", tracking.turn_dps)
            .maybe("qne_offset_m", tracking.qne_offset_m)
    }

    fn service(&mut self, service: &Service) -> &mut Self {
        self.put("gateway", service.gateway).put("remote_config", service.remote_config);
        if let Some(position) = service.position {
            self.position(position);
        }
        if let Some(wind) = service.wind {
            self.put("wind_deg", wind.from_deg)
                .put("wind_kmh", wind.speed_kmh)
                .put("gust_kmh", wind.gust_kmh);
        }
        self.maybe("temp_c", service.temp_c)
            .maybe("humidity_pct", service.humidity_pct)
            .maybe("pressure_hpa", service.pressure_hpa)
            .maybe("battery_pct", service.battery_pct.map(|percent| rounded(percent, 2)))
    }

    fn landmark(&mut self, landmark: &Landmark) -> &mut Self {
        let shape = &landmark.shape;
        self.put("subtype", shape.subtype()).put("ttl_min", landmark.ttl_min).put("layer", landmark.layer);
        self.put("wind_sectors", landmark.wind_sectors);
        match shape {
            Shape::Unknown { body, .. } => return self.put("body", hex::encode(body)),
            Shape::Text { text, .. } => self.put("text", text.as_str()),
            Shape::Line3d(points) => {
                self.put("alts_m", points.iter().map(|point| point.1).collect::<Value>())
            }
            Shape::Circles { circles, .. } | Shape::Cylinders { circles, .. } => {
                self.put("radii_m", circles.iter().map(|circle| circle.1).collect::<Value>())
            }
            _ => self,
        };
        if let Shape::Area3d { bottom_m, top_m, .. } | Shape::Cylinders { bottom_m, top_m, .. } = shape {
            self.put("bottom_m", *bottom_m).put("top_m", *top_m);
        }
        self.points(&shape.points()).maybe("uncertain", shape.is_uncertain().then_some(true))
    }

    fn remote_config(&mut self, config: &RemoteConfig) -> &mut Self {
        self.put("subtype", config.subtype());
        match config {
            RemoteConfig::Accepted(about) | RemoteConfig::Query(about) => self.put("about_subtype", *about),
            RemoteConfig::Position { position, alt_m, heading_deg } => {
                self.position(*position).put("alt_m", *alt_m).put("heading_deg", *heading_deg)
            }
            RemoteConfig::Geofence { points, bottom_m, top_m, .. } => {
                self.points(points).put("bottom_m", *bottom_m).put("top_m", *top_m)
            }
            RemoteConfig::Reply { wind_sectors, kind, forward, payload, .. } => self
                .put("wind_sectors", *wind_sectors)
                .put("reply_type", *kind)
                .put("reply_forward", *forward)
                .put("reply_payload", hex::encode(payload)),
            RemoteConfig::Unset(_) => self,
            RemoteConfig::Unknown { body, .. } => self.put("body", hex::encode(body)),
        }
    }

    fn device(&mut self, src: Address, device: Option<Device>) -> &mut Self {
        let Some(device) = device else { return self };
        self.put("device_type", device.device_type)
            .maybe("device_name", src.device_name(device.device_type))
            .put("build_date", device.build_date.map(|date| date.to_string()))
            .put("experimental", device.experimental)
    }
}
