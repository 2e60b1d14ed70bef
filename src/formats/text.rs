//! What all readers share: size limits, text encodings, errors and warnings.

use std::borrow::Cow;
use std::fmt;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// The largest task, roster, waypoint or airspace file. All of Europe's airspace is about 20 MB.
pub const MAX_FILE_BYTES: u64 = 64 << 20;

/// Why a file cannot be used. The caller adds the file's name.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub struct FormatError {
    pub line: Option<usize>,
    pub message: String,
}

impl FormatError {
    pub fn new(message: impl Into<String>) -> Self {
        Self { line: None, message: message.into() }
    }

    /// Lines count from 1.
    pub fn at(line: usize, message: impl Into<String>) -> Self {
        Self { line: Some(line), message: message.into() }
    }
}

impl fmt::Display for FormatError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            Some(line) => write!(f, "line {line}: {}", self.message),
            None => f.write_str(&self.message),
        }
    }
}

impl From<io::Error> for FormatError {
    fn from(error: io::Error) -> Self {
        Self::new(match error.kind() {
            io::ErrorKind::NotFound => "there is no such file".to_owned(),
            io::ErrorKind::IsADirectory => "this is a folder, not a file".to_owned(),
            _ => error.to_string(),
        })
    }
}

/// What was read, and what was skipped or guessed on the way (`line 12: …`).
#[derive(Debug, Clone, PartialEq, Default)]
pub struct Parsed<T> {
    pub data: T,
    pub warnings: Vec<String>,
}

/// A warning about one line.
pub fn at_line(line: usize, message: impl fmt::Display) -> String {
    format!("line {line}: {message}")
}

/// A finite number, with either decimal mark.
pub fn number(text: &str) -> Option<f64> {
    text.trim().replace(',', ".").parse().ok().filter(|value: &f64| value.is_finite())
}

/// Opens a file, or standard input for `-`.
pub fn open(path: &Path) -> io::Result<Box<dyn Read + Send>> {
    Ok(if path == Path::new("-") { Box::new(io::stdin()) } else { Box::new(File::open(path)?) })
}

/// Reads a whole file (or `-`) of at most [`MAX_FILE_BYTES`].
pub fn read_file(path: &Path) -> Result<Vec<u8>, FormatError> {
    read_limited(open(path)?, MAX_FILE_BYTES)
}

/// Also bounds what a decompressor gives.
pub fn read_limited(reader: impl Read, max_bytes: u64) -> Result<Vec<u8>, FormatError> {
    let mut bytes = Vec::new();
    reader.take(max_bytes + 1).read_to_end(&mut bytes)?;
    if bytes.len() as u64 > max_bytes {
        return Err(FormatError::new(format!(
            "the content is larger than the limit of {} MB",
            max_bytes >> 20
        )));
    }
    Ok(bytes)
}

/// UTF-16, known by its byte-order mark or by the NULs in its ASCII characters.
pub fn utf16_encoding(head: &[u8]) -> Option<&'static Encoding> {
    match head {
        [0xFF, 0xFE, ..] | [1..=0x7F, 0, 1..=0x7F, 0, ..] => Some(UTF_16LE),
        [0xFE, 0xFF, ..] | [0, 1..=0x7F, 0, 1..=0x7F, ..] => Some(UTF_16BE),
        _ => None,
    }
}

/// Text in any encoding, without its byte-order mark and with `\n` for every line end.
pub fn decode(bytes: &[u8]) -> String {
    let text = match utf16_encoding(bytes) {
        Some(encoding) => encoding.decode(bytes).0,
        None => decode_8_bit(bytes.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(bytes)),
    };
    if text.contains('\r') {
        text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n")
    } else {
        text.into_owned()
    }
}

fn decode_8_bit(bytes: &[u8]) -> Cow<'_, str> {
    // With only a few accented letters a guess is often wrong, and Western European is the rule.
    const LEAST_EVIDENCE: usize = 8;
    const SAMPLE_BYTES: usize = 1 << 20;
    if let Ok(text) = std::str::from_utf8(bytes) {
        return text.into();
    }
    let sample = &bytes[..bytes.len().min(SAMPLE_BYTES)];
    let encoding = if sample.iter().filter(|byte| !byte.is_ascii()).count() < LEAST_EVIDENCE {
        WINDOWS_1252
    } else {
        let mut detector = chardetng::EncodingDetector::new(chardetng::Iso2022JpDetection::Deny);
        detector.feed(sample, true);
        // Lone signs such as the º of `46.2ºN` pass for East Asian pairs, and would swallow the N.
        let has_runs = sample.windows(3).any(|bytes| bytes.iter().all(|byte| !byte.is_ascii()));
        let guess = detector.guess(None, chardetng::Utf8Detection::Deny);
        if guess.is_single_byte() || has_runs { guess } else { WINDOWS_1252 }
    };
    encoding.decode_without_bom_handling(bytes).0
}

/// Text from the air or a file, made harmless for a terminal or a label: control characters and
/// those that reverse the writing direction become spaces.
pub fn printable(text: &str) -> Cow<'_, str> {
    let harmful = |c: char| c.is_control() || matches!(c, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
    if text.contains(harmful) { text.replace(harmful, " ").into() } else { text.into() }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_encoding_and_line_end_gives_the_same_text() {
        let utf16: Vec<u8> = "Vallée\r\nB".encode_utf16().flat_map(u16::to_le_bytes).collect();
        let marked = [&[0xFF, 0xFE], &utf16[..]].concat();
        for bytes in ["\u{FEFF}Vallée\nB".as_bytes(), b"Vall\xE9e\rB", &utf16, &marked] {
            assert_eq!(decode(bytes), "Vallée\nB");
        }
    }

    #[test]
    fn degree_signs_do_not_swallow_the_next_letter() {
        assert_eq!(decode(&b"46.2\xBAN 12.6\xBAE\n".repeat(50)).matches(['N', 'E']).count(), 100);
    }

    #[test]
    fn endless_input_is_refused() {
        let error = read_limited(io::repeat(0), 1 << 20).unwrap_err();
        assert!(error.message.contains("limit of 1 MB"));
    }

    #[test]
    fn terminal_escapes_are_defused() {
        assert_eq!(printable("a\x1b[2J\nb\u{202E}"), "a [2J b ");
    }
}
