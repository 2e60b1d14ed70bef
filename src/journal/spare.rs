//! A compressed copy of a day's rows, from which its file can be written again.

use std::collections::BTreeMap;
use std::io::{Read, Write};

use flate2::Compression;
use flate2::read::DeflateDecoder;
use flate2::write::DeflateEncoder;

use super::Error;
use super::row::Row;
use super::tables::Insertion;
use crate::model::{Event, EventId};

const CHUNK_BYTES: usize = 256 * 1024;

/// The rows are JSON arrays.
#[derive(Default)]
pub struct Spare {
    chunks: Vec<Box<[u8]>>,
    /// Not yet compressed.
    open: Vec<u8>,
    highest_seqs: BTreeMap<i64, i64>,
}

impl Spare {
    pub fn add(&mut self, event: &Event) -> Result<(), Error> {
        let Row { id, clock, time_ms, receiver, text, rssi_dbm, snr_db } = Row::of(event)?;
        serde_json::to_writer(
            &mut self.open,
            &(id.run, id.seq, clock, time_ms, receiver, text, rssi_dbm, snr_db),
        )?;
        self.note(id);
        if self.open.len() >= CHUNK_BYTES {
            let mut encoder = DeflateEncoder::new(Vec::new(), Compression::fast());
            encoder.write_all(&std::mem::take(&mut self.open))?;
            self.chunks.push(encoder.finish()?.into());
        }
        Ok(())
    }

    pub fn absorb(&mut self, other: Self) {
        self.chunks.extend(other.chunks);
        self.open.extend(other.open);
        other.highest_seqs.into_iter().for_each(|(run, seq)| self.note(EventId { run, seq }));
    }

    /// Whether this goes at least as far in each run.
    pub fn reaches(&self, other: &Self) -> bool {
        other.highest_seqs.iter().all(|(run, seq)| self.highest_seqs.get(run) >= Some(seq))
    }

    pub fn pour_into(&self, insertion: &mut Insertion) -> Result<(), Error> {
        let mut json = Vec::new();
        for chunk in &self.chunks {
            json.clear();
            DeflateDecoder::new(&**chunk).read_to_end(&mut json)?;
            pour(&json, insertion)?;
        }
        pour(&self.open, insertion)
    }

    fn note(&mut self, id: EventId) {
        let highest = self.highest_seqs.entry(id.run).or_insert(id.seq);
        *highest = id.seq.max(*highest);
    }
}

fn pour(json: &[u8], insertion: &mut Insertion) -> Result<(), Error> {
    serde_json::Deserializer::from_slice(json).into_iter().try_for_each(|columns| {
        let (run, seq, clock, time_ms, receiver, text, rssi_dbm, snr_db) = columns?;
        insertion.add(&Row { id: EventId { run, seq }, clock, time_ms, receiver, text, rssi_dbm, snr_db })
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::{Body, Reception, Steady};

    #[test]
    fn it_takes_less_memory_than_the_lines_alone() {
        let (mut spare, mut random, mut line_bytes) = (Spare::default(), fastrand::Rng::with_seed(1), 0);
        for seq in 0..50_000 {
            let line = format!("#FNF 11,{:X},1,0,1,B,{:022X}", random.u8(..150), random.u128(..1 << 88));
            line_bytes += line.len();
            let body = Body::Heard(Reception { receiver: "serial:/dev/ttyUSB0".into(), line, signal: None });
            let (time, id) = (Steady(1_783_159_200_000 + seq * 27), EventId { run: i64::MIN, seq });
            spare.add(&Event { time, clock: None, id, body }).unwrap();
        }
        let held = spare.open.len() + spare.chunks.iter().map(|chunk| chunk.len()).sum::<usize>();
        assert!(held < line_bytes, "{held} bytes for lines of {line_bytes}");
    }
}
