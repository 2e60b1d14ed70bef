//! Type 3: a subtype byte, then a string.

use super::Error;
use super::wire::{Reader, put_string};

/// A text message.
#[derive(Debug, Clone, PartialEq, Eq, Default)]
pub struct Message {
    /// Only 0, a normal message, is defined.
    pub subtype: u8,
    /// As sent: it may hold control characters.
    pub text: String,
}

impl Message {
    /// Some instruments acknowledge a longer text and then drop it.
    pub const SAFE_TEXT_BYTES: usize = 65;

    /// A normal message.
    pub fn new(text: impl Into<String>) -> Self {
        Self { subtype: 0, text: text.into() }
    }

    pub(super) fn read(reader: &mut Reader) -> Result<Self, Error> {
        Ok(Self { subtype: reader.byte("subtype")?, text: reader.string() })
    }

    pub(super) fn write(&self, out: &mut Vec<u8>) -> Result<(), Error> {
        out.push(self.subtype);
        put_string(out, &self.text)
    }
}
