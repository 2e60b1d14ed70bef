//! Events as bytes.
//!
//! A batch is a count, then four numbers for each event (run, number and time as differences from
//! the event before, and the length of its body), then the bodies. Numbers are zigzag LEB128.

use super::holdings::MAX_SEQ;
use super::wire::{MAX_EVENTS, MAX_RECORD_BYTES, Refusal};
use crate::model::{Body, Event, EventId, Reception, Signal, Steady};

const IS_HEARD: u8 = 1;
const HAS_CLOCK: u8 = 2;
const HAS_RSSI: u8 = 4;
const HAS_SNR: u8 = 8;
const MAX_FRAME_BYTES: usize = 64 << 10;
/// Nearly 9,000 years either side of 1970.
const MAX_TIME_MS: u64 = 1 << 48;

/// An event as it travels. A record stays the JSON that its writer made.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Row {
    pub id: EventId,
    pub time: Steady,
    /// Flags, the fields that they name, and the line or the JSON.
    pub body: Box<[u8]>,
}

impl Row {
    /// `None` if another station would refuse it.
    pub fn of(event: &Event) -> Option<Self> {
        let mut body = vec![0];
        if let Some(clock) = event.clock {
            body[0] |= HAS_CLOCK;
            body.extend(clock.to_le_bytes());
        }
        match &event.body {
            Body::Heard(heard) => {
                body[0] |= IS_HEARD;
                if let Some(signal) = heard.signal {
                    body[0] |= HAS_RSSI;
                    body.extend(signal.rssi_dbm.to_le_bytes());
                    if let Some(snr_db) = signal.snr_db.filter(|snr_db| snr_db.is_finite()) {
                        body[0] |= HAS_SNR;
                        body.extend(snr_db.to_le_bytes());
                    }
                }
                put(&mut body, heard.receiver.len() as i64);
                body.extend(heard.receiver.bytes().chain(heard.line.bytes()));
            }
            Body::Record(record) => serde_json::to_writer(&mut body, record).ok()?,
            Body::Unknown(json) if is_json(json) => body.extend(json.bytes()),
            Body::Unknown(_) => return None,
        }
        Some(Self { id: event.id, time: event.time, body: body.into() }).filter(Self::is_within_limits)
    }

    fn is_within_limits(&self) -> bool {
        let is_heard = self.body.first().is_some_and(|flags| flags & IS_HEARD != 0);
        (0..MAX_SEQ).contains(&self.id.seq)
            && self.time.0.unsigned_abs() < MAX_TIME_MS
            && self.body.len() <= if is_heard { MAX_FRAME_BYTES } else { MAX_RECORD_BYTES }
    }

    /// `None` if it is malformed.
    pub fn event(&self) -> Option<Event> {
        let mut rest = &self.body[..];
        let [flags] = take(&mut rest).filter(|[flags]| *flags < 2 * HAS_SNR)?;
        let clock = if flags & HAS_CLOCK != 0 { Some(i64::from_le_bytes(take(&mut rest)?)) } else { None };
        let body = if flags & IS_HEARD != 0 {
            let rssi_dbm =
                if flags & HAS_RSSI != 0 { Some(i16::from_le_bytes(take(&mut rest)?)) } else { None };
            let snr_db = if flags & HAS_SNR != 0 { Some(f32::from_le_bytes(take(&mut rest)?)) } else { None };
            let name_bytes = usize::try_from(number(&mut rest)?).ok()?;
            let (receiver, line) = str::from_utf8(rest).ok()?.split_at_checked(name_bytes)?;
            let snr_db = snr_db.filter(|snr_db| snr_db.is_finite());
            let signal = rssi_dbm.map(|rssi_dbm| Signal { rssi_dbm, snr_db });
            Body::Heard(Reception { receiver: receiver.into(), line: line.to_owned(), signal })
        } else {
            let json = str::from_utf8(rest).ok()?;
            let unknown = || is_json(json).then(|| Body::Unknown(json.to_owned()));
            serde_json::from_str(json).ok().map(Body::Record).or_else(unknown)?
        };
        Some(Event { id: self.id, time: self.time, clock, body })
    }
}

fn is_json(text: &str) -> bool {
    serde_json::from_str::<serde::de::IgnoredAny>(text).is_ok()
}

pub(super) fn write(out: &mut Vec<u8>, rows: &[Row]) {
    put(out, rows.len() as i64);
    let mut last = [0i64; 3];
    for row in rows {
        let next = [row.id.run, row.id.seq, row.time.0];
        next.iter().zip(last).for_each(|(next, last)| put(out, next.wrapping_sub(last)));
        put(out, row.body.len() as i64);
        last = next;
    }
    rows.iter().for_each(|row| out.extend(&row.body));
}

pub(super) fn read(mut bytes: &[u8]) -> Result<Vec<Row>, Refusal> {
    let length = |bytes: &mut &[u8]| number(bytes).and_then(|length| usize::try_from(length).ok());
    let count = length(&mut bytes).ok_or(Refusal::Malformed)?;
    if count > MAX_EVENTS {
        return Err(Refusal::TooLarge);
    }
    let (mut heads, mut last) = (Vec::with_capacity(count), [0i64; 3]);
    for _ in 0..count {
        for value in &mut last {
            *value = value.wrapping_add(number(&mut bytes).ok_or(Refusal::Malformed)?);
        }
        heads.push((last, length(&mut bytes).ok_or(Refusal::Malformed)?));
    }
    let rows = heads.into_iter().map(|([run, seq, time], length)| {
        let body = bytes.split_off(..length).ok_or(Refusal::Malformed)?.into();
        let row = Row { id: EventId { run, seq }, time: Steady(time), body };
        Some(row).filter(Row::is_within_limits).ok_or(Refusal::TooLarge)
    });
    let rows = rows.collect::<Result<Vec<Row>, Refusal>>()?;
    if bytes.is_empty() { Ok(rows) } else { Err(Refusal::Malformed) }
}

pub(super) fn put(out: &mut Vec<u8>, value: i64) {
    let mut rest = ((value << 1) ^ (value >> 63)).cast_unsigned();
    while rest >= 0x80 {
        out.push(rest as u8 | 0x80);
        rest >>= 7;
    }
    out.push(rest as u8);
}

pub(super) fn number(bytes: &mut &[u8]) -> Option<i64> {
    let mut value = 0u64;
    for shift in (0..64).step_by(7) {
        let [byte] = take(bytes)?;
        value |= u64::from(byte & 0x7F) << shift;
        if byte < 0x80 {
            return Some((value >> 1).cast_signed() ^ -(value & 1).cast_signed());
        }
    }
    None
}

fn take<const N: usize>(bytes: &mut &[u8]) -> Option<[u8; N]> {
    bytes.split_off(..N)?.try_into().ok()
}
