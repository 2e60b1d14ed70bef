//! Signed integers as printable characters, five bits to each, as in encoded polylines.

const OFFSET: u8 = 63;
const MORE: u8 = 0x20;

pub(super) fn encode(values: &[i64]) -> String {
    let mut text = String::new();
    for value in values {
        let mut bits = ((value << 1) ^ (value >> 63)) as u64;
        while bits >= u64::from(MORE) {
            text.push(char::from((MORE | (bits & 0x1F) as u8) + OFFSET));
            bits >>= 5;
        }
        text.push(char::from(bits as u8 + OFFSET));
    }
    text
}

pub(super) fn decode(text: &str) -> Option<Vec<i64>> {
    let (mut values, mut bits, mut shift) = (Vec::new(), 0i64, 0);
    for byte in text.bytes().filter(|byte| !byte.is_ascii_whitespace()) {
        let chunk = byte.checked_sub(OFFSET).filter(|chunk| *chunk < 2 * MORE && shift <= 35)?;
        bits |= i64::from(chunk & 0x1F) << shift;
        shift += 5;
        if chunk & MORE == 0 {
            values.push((bits >> 1) ^ -(bits & 1));
            (bits, shift) = (0, 0);
        }
    }
    (shift == 0).then_some(values)
}
