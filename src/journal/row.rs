//! An event as a row, with its checksum.

use std::borrow::Cow;
use std::sync::Arc;

use xxhash_rust::xxh3::{xxh3_64, xxh3_64_with_seed};

use super::Error;
use super::raw::{Value, Values};
use crate::model::{Body, Event, EventId, Reception, Signal, Steady};

/// The order of reading: records first, then as in the table, where a row without a clock comes last.
pub type Key = (bool, EventId, bool, Option<i64>);

pub fn key(event: &Event) -> Key {
    (matches!(event.body, Body::Heard(_)), event.id, event.clock.is_none(), event.clock)
}

pub struct Row<'a> {
    pub id: EventId,
    pub clock: Option<i64>,
    pub time_ms: i64,
    /// A record has none.
    pub receiver: Option<Cow<'a, str>>,
    /// A reception's line, or a record's JSON.
    pub text: Cow<'a, str>,
    pub rssi_dbm: Option<i16>,
    pub snr_db: Option<f64>,
}

impl<'a> Row<'a> {
    pub fn of(event: &'a Event) -> Result<Self, Error> {
        let (receiver, text, signal) = match &event.body {
            Body::Heard(heard) => (Some(Cow::from(&*heard.receiver)), Cow::from(&heard.line), heard.signal),
            Body::Record(record) => (None, serde_json::to_string(record)?.into(), None),
            Body::Unknown(json) => (None, json.into(), None),
        };
        // SQLite gives back neither a NaN nor the sign of a zero.
        let snr_db = signal.and_then(|signal| signal.snr_db).filter(|snr_db| snr_db.is_finite());
        Ok(Self {
            id: event.id,
            clock: event.clock,
            time_ms: event.time.0,
            receiver,
            text,
            rssi_dbm: signal.map(|signal| signal.rssi_dbm),
            snr_db: snr_db.map(|snr_db| f64::from(snr_db) + 0.0),
        })
    }

    /// `None` for a damaged row, or one of another table.
    #[inline]
    pub fn parse(payload: &'a [u8]) -> Option<Self> {
        use Value::{Integer, Null, Text};
        let values = Values::parse(payload)?;
        let [Integer(run), Integer(seq), clock, Integer(time_ms), ref content @ .., Integer(checksum)] =
            *values.columns()
        else {
            return None;
        };
        let clock = match clock {
            Integer(run) => Some(run),
            Text("") => None,
            _ => return None,
        };
        let content = match *content {
            [record] => [Null, record, Null, Null],
            [receiver @ Text(_), line, rssi_dbm, snr_db] => [receiver, line, rssi_dbm, snr_db],
            _ => return None,
        };
        Self::from_columns(EventId { run, seq }, clock, time_ms, content)
            .filter(|row| i64::from(row.checksum()) == checksum)
    }

    #[inline]
    pub fn from_columns(
        id: EventId,
        clock: Option<i64>,
        time_ms: i64,
        [receiver, text, rssi_dbm, snr_db]: [Value<'a>; 4],
    ) -> Option<Self> {
        use Value::{Integer, Null, Real, Text};
        let Text(text) = text else { return None };
        let receiver = match receiver {
            Null => None,
            Text(name) => Some(name.into()),
            _ => return None,
        };
        let rssi_dbm = match rssi_dbm {
            Null => None,
            Integer(dbm) => Some(dbm.try_into().ok()?),
            _ => return None,
        };
        let snr_db = match snr_db {
            Null => None,
            // SQLite stores a whole number as an integer.
            Integer(db) => Some(db as f64),
            Real(db) => Some(db),
            Text(_) => return None,
        };
        Some(Self { id, clock, time_ms, receiver, text: text.into(), rssi_dbm, snr_db })
    }

    /// The low half of XXH3 over the numbers, the receiver and the text, each hash seeding the next.
    #[inline]
    pub fn checksum(&self) -> i32 {
        let present = i64::from(self.clock.is_some())
            | i64::from(self.receiver.is_some()) << 1
            | i64::from(self.rssi_dbm.is_some()) << 2
            | i64::from(self.snr_db.is_some()) << 3;
        let numbers = [
            present,
            self.id.run,
            self.id.seq,
            self.clock.unwrap_or(0),
            self.time_ms,
            self.rssi_dbm.unwrap_or(0).into(),
            self.snr_db.unwrap_or(0.0).to_bits().cast_signed(),
        ];
        let hash = xxh3_64(numbers.map(i64::to_le_bytes).as_flattened());
        let hash = xxh3_64_with_seed(self.receiver.as_deref().unwrap_or("").as_bytes(), hash);
        xxh3_64_with_seed(self.text.as_bytes(), hash) as i32
    }

    #[inline]
    pub fn into_event(self, receivers: &mut Receivers) -> Event {
        let body = match self.receiver {
            Some(name) => Body::Heard(Reception {
                receiver: receivers.shared(&name),
                line: self.text.into_owned(),
                signal: self
                    .rssi_dbm
                    .map(|rssi_dbm| Signal { rssi_dbm, snr_db: self.snr_db.map(|db| db as f32) }),
            }),
            None => serde_json::from_str(&self.text)
                .map_or_else(|_| Body::Unknown(self.text.into_owned()), Body::Record),
        };
        Event { time: Steady(self.time_ms), clock: self.clock, id: self.id, body }
    }
}

/// The names that the last rows had, which nearly every row shares.
#[derive(Default)]
pub struct Receivers(Vec<Arc<str>>);

impl Receivers {
    const REMEMBERED: usize = 16;

    #[inline]
    fn shared(&mut self, name: &str) -> Arc<str> {
        self.0.iter().find(|known| ***known == *name).cloned().unwrap_or_else(|| {
            let name = Arc::<str>::from(name);
            self.0.insert(0, name.clone());
            self.0.truncate(Self::REMEMBERED);
            name
        })
    }
}
