//! The columns of one row.

use super::take_varint;

/// No table of a day has more.
const MAX_COLUMNS: usize = 9;

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Value<'a> {
    Null,
    Integer(i64),
    Real(f64),
    Text(&'a str),
}

pub struct Values<'a> {
    columns: [Value<'a>; MAX_COLUMNS],
    count: usize,
}

impl<'a> Values<'a> {
    /// `None` unless the columns fill the payload exactly, and their text is UTF-8.
    #[inline]
    pub fn parse(payload: &'a [u8]) -> Option<Self> {
        let (mut types, mut body) = split_header(payload)?;
        let mut values = Self { columns: [Value::Null; MAX_COLUMNS], count: 0 };
        while !types.is_empty() {
            let serial_type = take_varint(&mut types)?;
            let bytes = body.split_off(..width(serial_type)?)?;
            *values.columns.get_mut(values.count)? = match serial_type {
                0 => Value::Null,
                1..=6 => Value::Integer(signed(bytes)),
                7 => Value::Real(f64::from_be_bytes(bytes.try_into().ok()?)),
                8 => Value::Integer(0),
                9 => Value::Integer(1),
                _ => Value::Text(str::from_utf8(bytes).ok()?),
            };
            values.count += 1;
        }
        body.is_empty().then_some(values)
    }

    pub fn columns(&self) -> &[Value<'a>] {
        &self.columns[..self.count]
    }
}

/// How long a payload that starts like this must be.
pub fn declared_length(start: &[u8]) -> Option<usize> {
    let (mut types, body) = split_header(start)?;
    let mut length = start.len() - body.len();
    while !types.is_empty() {
        length = length.checked_add(width(take_varint(&mut types)?)?)?;
    }
    Some(length)
}

#[inline]
fn split_header(payload: &[u8]) -> Option<(&[u8], &[u8])> {
    let (header, body) = payload.split_at_checked(usize::from(*payload.first()?))?;
    Some((header.get(1..)?, body))
}

/// `None` for a blob too, since a day holds none.
#[inline]
fn width(serial_type: usize) -> Option<usize> {
    match serial_type {
        0..=9 => Some([0, 1, 2, 3, 4, 6, 8, 8, 0, 0][serial_type]),
        13.. if serial_type % 2 == 1 => Some((serial_type - 13) / 2),
        _ => None,
    }
}

#[inline]
fn signed(bytes: &[u8]) -> i64 {
    let sign = if bytes.first().is_some_and(|first| *first >= 0x80) { -1 } else { 0 };
    bytes.iter().fold(sign, |value, byte| value << 8 | i64::from(*byte))
}
