//! Checks what an operator wants to send, and cuts long text into frames.

use super::Refusal;
use crate::fanet::{Address, Message};
use crate::formats::text::printable;

/// More parts than this would hold the channel for minutes.
pub const MAX_PARTS: usize = 9;
/// `1/3 ` and the like.
const NUMBERING_BYTES: usize = 4;
pub const PART_BYTES: usize = Message::SAFE_TEXT_BYTES - NUMBERING_BYTES;

/// The text as it goes on the air: one line, without control characters.
pub fn plain(text: &str) -> String {
    printable(&text.replace("\r\n", " ")).trim().to_owned()
}

/// One text for each frame, numbered if there are several.
pub fn parts(text: &str) -> Result<Vec<String>, Refusal> {
    let text = plain(text);
    if text.is_empty() {
        return Err(Refusal::EmptyMessage);
    }
    if text.len() <= Message::SAFE_TEXT_BYTES {
        return Ok(vec![text]);
    }
    if text.len() > MAX_PARTS * PART_BYTES {
        return Err(Refusal::MessageTooLong { bytes: text.len() });
    }
    let pieces = Some(cut(&text, true))
        .filter(|pieces| pieces.len() <= MAX_PARTS)
        .unwrap_or_else(|| cut(&text, false));
    if pieces.len() > MAX_PARTS {
        return Err(Refusal::MessageTooLong { bytes: text.len() });
    }
    Ok(pieces
        .iter()
        .enumerate()
        .map(|(index, piece)| format!("{}/{} {piece}", index + 1, pieces.len()))
        .collect())
}

fn cut(mut rest: &str, between_words: bool) -> Vec<&str> {
    let mut pieces = Vec::new();
    while !rest.is_empty() {
        let most = rest.floor_char_boundary(PART_BYTES);
        let space =
            rest[..most].rfind(' ').filter(|space| between_words && most < rest.len() && *space >= most / 2);
        let (piece, after) = rest.split_at(space.map_or(most, |space| space + 1));
        pieces.push(piece);
        rest = after;
    }
    pieces
}

/// The one frame's worth that a roll call sends.
pub fn roll_call(text: &str) -> Result<String, Refusal> {
    <[String; 1]>::try_from(parts(text)?).map(|[text]| text).map_err(|_| Refusal::RollCallTooLong)
}

pub fn check_addressee(to: Address) -> Result<(), Refusal> {
    if to.is_reserved() { Err(Refusal::ReservedAddress(to)) } else { Ok(()) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn long_text_is_numbered_and_nothing_is_lost() {
        for text in [
            "ж".repeat(100),
            "land at the church ".repeat(12).trim().to_owned(),
            "🪂".repeat(17),
            "x".repeat(549),
        ] {
            let parts = parts(&text).unwrap();
            assert!(parts.len() > 1 && parts.iter().all(|part| part.len() <= 65));
            assert!(parts[1].starts_with(&format!("2/{} ", parts.len())));
            assert_eq!(parts.iter().map(|part| &part[4..]).collect::<String>(), text);
        }
        assert_eq!(parts(&"x".repeat(65)).unwrap().len(), 1);
    }

    #[test]
    fn empty_and_oversized_text_is_refused_and_line_breaks_become_spaces() {
        assert_eq!(parts(" \n\0"), Err(Refusal::EmptyMessage));
        assert_eq!(parts(&"x".repeat(550)), Err(Refusal::MessageTooLong { bytes: 550 }));
        assert_eq!(parts("a,b\r\n#DGJ\0c").unwrap(), ["a,b #DGJ c"]);
    }
}
