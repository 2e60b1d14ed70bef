//! The files of the built-in overview. `packaging/overview.py` writes them, and gives their layout.

use std::io::Read;

use crate::tiles::content::take_varint;

const VERSION: u8 = 1;

/// `None` unless the file is of this kind and version, and whole.
pub fn unpack(file: &[u8], kind: &[u8; 4]) -> Option<Vec<u8>> {
    let stream = file.strip_prefix(kind)?.strip_prefix(&[VERSION])?;
    let mut content = Vec::new();
    flate2::read::ZlibDecoder::new(stream).read_to_end(&mut content).ok()?;
    Some(content)
}

pub fn take_count(bytes: &mut &[u8]) -> Option<usize> {
    take_varint(bytes)?.try_into().ok()
}

/// Moves `value` by the next difference.
pub fn take_step(bytes: &mut &[u8], value: &mut i32) -> Option<i32> {
    let zigzag = take_varint(bytes)? as u32;
    *value = value.wrapping_add((zigzag >> 1) as i32 ^ -((zigzag & 1) as i32));
    Some(*value)
}
