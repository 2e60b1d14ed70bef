//! The write-ahead log, which holds the newest pages of a day that is open or was killed.

use std::collections::HashMap;
use std::fs::File;
use std::io::Read;
use std::path::Path;

use super::u32_at;

const HEADER: usize = 32;
const FRAME_HEADER: usize = 24;
/// The last bit gives the byte order of the checksums.
const MAGIC: u32 = 0x377F_0682;
const READ_ATTEMPTS: usize = 5;

#[derive(Default)]
pub struct Wal {
    bytes: Vec<u8>,
    page_size: usize,
    /// Where each page's newest committed version starts.
    newest: HashMap<u32, usize>,
    /// The database's size at the last commit.
    pub page_count: Option<u32>,
    /// Where damage hides commits from SQLite. A torn last write is no damage.
    pub broken_at: Option<usize>,
}

impl Wal {
    /// A station may be writing meanwhile, which can look like damage, but not twice in one place.
    pub fn read(path: &Path, page_size: usize) -> std::io::Result<Self> {
        let mut wal = Self::default();
        for _ in 0..READ_ATTEMPTS {
            let was_broken_at = wal.broken_at;
            wal = match std::fs::read(path) {
                Ok(bytes) => Self::parse(bytes, page_size),
                Err(_) if !path.exists() => return Ok(Self::default()),
                Err(error) => return Err(error),
            };
            let mut header = Vec::new();
            let _ = File::open(path).and_then(|file| file.take(HEADER as u64).read_to_end(&mut header));
            let was_restarted = !wal.bytes.starts_with(&header);
            if !was_restarted && (wal.broken_at.is_none() || wal.broken_at == was_broken_at) {
                break;
            }
        }
        Ok(wal)
    }

    fn parse(bytes: Vec<u8>, page_size: usize) -> Self {
        let mut wal = Self { page_size, ..Self::default() };
        let Some((header, body)) = bytes.split_at_checked(HEADER) else { return wal };
        let frames = body.chunks_exact(FRAME_HEADER + page_size);
        let big_endian = header[3] & 1 == 1;
        let mut sum = checksum([0, 0], &header[..24], big_endian);
        let has_header =
            u32_at(header, 0).is_some_and(|magic| magic & !1 == MAGIC) && is_sum(sum, &header[24..]);
        let first_salt = frames.clone().map(|frame| &frame[8..16]).find(|salt| *salt != [0; 8]);
        let salt = first_salt.filter(|_| !has_header).unwrap_or(&header[16..24]);
        let (mut first_bad, mut commits_since) = ((!has_header).then_some(0), 0);
        let mut pending = Vec::new();
        for (index, frame) in frames.enumerate() {
            sum = checksum(checksum(sum, &frame[..8], big_endian), &frame[FRAME_HEADER..], big_endian);
            let is_current = &frame[8..16] == salt;
            if !(is_current && is_sum(sum, &frame[16..])) {
                first_bad.get_or_insert(index);
            }
            let Some(number) = u32_at(frame, 0).filter(|_| is_current) else { continue };
            pending.push((number, HEADER + index * frame.len() + FRAME_HEADER));
            let Some(page_count) = u32_at(frame, 4).filter(|count| *count > 0) else { continue };
            commits_since += usize::from(first_bad.is_some());
            if commits_since > usize::from(has_header) {
                wal.broken_at = first_bad;
            }
            if first_bad.is_none() || wal.broken_at.is_some() {
                wal.newest.extend(pending.drain(..));
                wal.page_count = Some(page_count);
            }
        }
        Self { bytes, ..wal }
    }

    pub fn page(&self, number: u32) -> Option<&[u8]> {
        self.bytes.get(*self.newest.get(&number)?..)?.get(..self.page_size)
    }

    /// Old, uncommitted and cut versions too.
    pub fn every_page(&self) -> impl Iterator<Item = &[u8]> {
        let frames = self.bytes.get(HEADER..).unwrap_or_default().chunks(FRAME_HEADER + self.page_size);
        frames.filter_map(|frame| frame.get(FRAME_HEADER..))
    }
}

fn checksum([mut first, mut second]: [u32; 2], bytes: &[u8], big_endian: bool) -> [u32; 2] {
    for pair in bytes.as_chunks::<8>().0 {
        let both = u64::from_le_bytes(*pair);
        let (a, b) = (both as u32, (both >> 32) as u32);
        let (a, b) = if big_endian { (a.swap_bytes(), b.swap_bytes()) } else { (a, b) };
        first = first.wrapping_add(a).wrapping_add(second);
        second = second.wrapping_add(b).wrapping_add(first);
    }
    [first, second]
}

fn is_sum(sum: [u32; 2], stored: &[u8]) -> bool {
    [u32_at(stored, 0), u32_at(stored, 4)] == sum.map(Some)
}
