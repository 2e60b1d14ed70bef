//! Reads SQLite's file format (<https://sqlite.org/fileformat2.html>) without SQLite, which stops at the
//! first damaged page and is several times slower.

mod head;
mod pages;
mod tree;
mod values;
mod wal;

pub use head::{Head, MAGIC};
pub use pages::Pages;
pub use tree::Broken;
pub use values::{Value, Values};

fn u16_at(bytes: &[u8], offset: usize) -> Option<usize> {
    Some(u16::from_be_bytes(*bytes.get(offset..)?.first_chunk()?).into())
}

fn u32_at(bytes: &[u8], offset: usize) -> Option<u32> {
    Some(u32::from_be_bytes(*bytes.get(offset..)?.first_chunk()?))
}

/// Takes a length from the front. None is so large that it needs a varint's ninth byte.
#[inline]
fn take_varint(bytes: &mut &[u8]) -> Option<usize> {
    let mut value = 0u64;
    for _ in 0..8 {
        let byte = *bytes.split_off_first()?;
        value = value << 7 | u64::from(byte & 0x7F);
        if byte < 0x80 {
            return value.try_into().ok();
        }
    }
    None
}
