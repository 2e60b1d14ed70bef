//! Type 4: flags, an optional extension byte, the position, then the flagged readings.

use super::Error;
use super::wire::{self, Position, Reader, Scaled, flag};

const GATEWAY: u8 = 0x80;
const TEMPERATURE: u8 = 0x40;
const WIND: u8 = 0x20;
const HUMIDITY: u8 = 0x10;
const PRESSURE: u8 = 0x08;
const REMOTE_CONFIG: u8 = 0x04;
const BATTERY: u8 = 0x02;
const EXTENSION: u8 = 0x01;
const READINGS: u8 = TEMPERATURE | WIND | HUMIDITY | PRESSURE | BATTERY;

const WIND_KMH: Scaled = Scaled { steps_per_unit: 5.0, factor: 5.0, signed: false };

/// A weather station's wind.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub struct Wind {
    /// Where it comes from, clockwise from north.
    pub from_deg: f64,
    /// The mean, up to 127.
    pub speed_kmh: f64,
    /// Gusts, up to 127.
    pub gust_kmh: f64,
}

/// What a weather station or gateway reports.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub struct Service {
    /// The station has internet.
    pub gateway: bool,
    /// The station accepts remote configuration.
    pub remote_config: bool,
    /// Needed with any reading.
    pub position: Option<Position>,
    /// Air temperature.
    pub temp_c: Option<f64>,
    /// Wind and gusts.
    pub wind: Option<Wind>,
    /// Relative humidity.
    pub humidity_pct: Option<f64>,
    /// Reduced to sea level.
    pub pressure_hpa: Option<f64>,
    /// State of charge.
    pub battery_pct: Option<f64>,
}

impl Service {
    pub(super) fn read(reader: &mut Reader) -> Result<Self, Error> {
        let flags = reader.byte("flags")?;
        let has = |bits: u8| flags & bits != 0;
        reader.when(has(EXTENSION), |r| r.byte("extension byte"))?;
        // Without readings, only the length tells whether a position follows.
        let position = reader.when(has(READINGS) || reader.0.len() >= 6, Reader::position)?;
        Ok(Self {
            gateway: has(GATEWAY),
            remote_config: has(REMOTE_CONFIG),
            position,
            temp_c: reader
                .when(has(TEMPERATURE), |r| r.byte("temperature"))?
                .map(|byte| f64::from(byte as i8) / 2.0),
            wind: reader.when(has(WIND), |r| r.array("wind"))?.map(|[from, speed, gust]| Wind {
                from_deg: wire::decode_angle(from),
                speed_kmh: WIND_KMH.decode(speed),
                gust_kmh: WIND_KMH.decode(gust),
            }),
            humidity_pct: reader
                .when(has(HUMIDITY), |r| r.byte("humidity"))?
                .map(|byte| f64::from(byte) / 2.5),
            pressure_hpa: reader
                .when(has(PRESSURE), |r| r.word("pressure"))?
                .map(|word| (4300.0 + f64::from(word)) / 10.0),
            battery_pct: reader
                .when(has(BATTERY), |r| r.byte("battery"))?
                .map(|byte| f64::from(byte & 0xF) * 100.0 / 15.0),
        })
    }

    pub(super) fn write(&self, out: &mut Vec<u8>) -> Result<(), Error> {
        let flags = flag(self.gateway, GATEWAY)
            | flag(self.temp_c.is_some(), TEMPERATURE)
            | flag(self.wind.is_some(), WIND)
            | flag(self.humidity_pct.is_some(), HUMIDITY)
            | flag(self.pressure_hpa.is_some(), PRESSURE)
            | flag(self.remote_config, REMOTE_CONFIG)
            | flag(self.battery_pct.is_some(), BATTERY);
        out.push(flags);
        match self.position {
            Some(position) => wire::put_position(out, position)?,
            None if flags & READINGS != 0 => {
                return Err(Error::Unrepresentable("weather readings need a position"));
            }
            None => {}
        }
        out.extend(self.temp_c.map(|celsius| (celsius * 2.0).round() as i8 as u8));
        if let Some(wind) = self.wind {
            out.extend([
                wire::encode_angle(wind.from_deg),
                WIND_KMH.encode(wind.speed_kmh),
                WIND_KMH.encode(wind.gust_kmh),
            ]);
        }
        out.extend(self.humidity_pct.map(|percent| (percent * 2.5).round() as u8));
        if let Some(hpa) = self.pressure_hpa {
            out.extend(((hpa * 10.0 - 4300.0).round() as u16).to_le_bytes());
        }
        out.extend(self.battery_pct.map(|percent| ((percent * 0.15).round() as u8).min(15)));
        Ok(())
    }
}
