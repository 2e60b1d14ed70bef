//! Zip containers: workbooks and KMZ files.

use std::io::{self, Cursor, Read};

use zip::ZipArchive;

use super::text::FormatError;

const MAX_UNPACKED_BYTES: u64 = 128 << 20;

pub fn is_zip(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04")
}

fn damaged(error: impl std::fmt::Display) -> FormatError {
    FormatError::new(format!("the file is damaged or cut short ({error})"))
}

fn too_large() -> FormatError {
    FormatError::new(format!("the file unpacks to more than {} MB", MAX_UNPACKED_BYTES >> 20))
}

/// Refuses an archive that unpacks to more than the limit, whatever sizes it declares.
pub fn check_size(bytes: &[u8]) -> Result<(), FormatError> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut room = MAX_UNPACKED_BYTES;
    for index in 0..archive.len() {
        let entry = archive.by_index(index).map_err(damaged)?;
        let size = io::copy(&mut entry.take(room + 1), &mut io::sink()).map_err(damaged)?;
        room = room.checked_sub(size).ok_or_else(too_large)?;
    }
    Ok(())
}

/// The first entry whose name ends with `suffix`.
pub fn entry(bytes: &[u8], suffix: &str) -> Result<Option<Vec<u8>>, FormatError> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    for index in 0..archive.len() {
        let entry = archive.by_index(index).map_err(damaged)?;
        if entry.name_raw().to_ascii_lowercase().ends_with(suffix.as_bytes()) {
            let mut content = Vec::new();
            entry.take(MAX_UNPACKED_BYTES + 1).read_to_end(&mut content).map_err(damaged)?;
            return if content.len() as u64 > MAX_UNPACKED_BYTES {
                Err(too_large())
            } else {
                Ok(Some(content))
            };
        }
    }
    Ok(None)
}
