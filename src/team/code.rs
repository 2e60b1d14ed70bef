//! The join code, and the keys that follow from it.

use std::fmt;
use std::str::FromStr;

use hkdf::Hkdf;
use serde::{Deserialize, Serialize};
use sha2::Sha256;

/// Crockford's base 32, which has no I, L, O or U.
const ALPHABET: &[u8; 32] = b"0123456789ABCDEFGHJKMNPQRSTVWXYZ";
const GROUPS: usize = 4;
/// Five random characters, and one that checks them.
const GROUP: usize = 6;

/// 100 random bits. Whoever has it is a member.
#[derive(Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Code([u8; GROUPS * GROUP]);

/// What is wrong with a code, as far as it has been typed.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
pub enum Typo {
    /// What is there is right.
    #[error("incomplete")]
    Incomplete { missing: usize },
    #[error("bad character")]
    Character(char),
    /// Counted from 1.
    #[error("mistyped")]
    Mistyped { group: usize },
    #[error("too long")]
    TooLong,
}

impl Code {
    pub fn random() -> Result<Self, getrandom::Error> {
        let mut values = [0; GROUPS * GROUP];
        getrandom::fill(&mut values)?;
        values = values.map(|byte| byte % 32);
        for (index, group) in values.chunks_mut(GROUP).enumerate() {
            group[GROUP - 1] = check_value(index, &group[..GROUP - 1]);
        }
        Ok(Self(values))
    }

    /// Case, spaces and dashes do not matter, and O, I and L are read as 0, 1 and 1.
    pub fn check(typed: &str) -> Result<Self, Typo> {
        let (mut values, mut count) = ([0; GROUPS * GROUP], 0);
        for character in typed.chars().filter(|c| !c.is_whitespace() && !matches!(c, '-' | '‐'..='―')) {
            *values.get_mut(count).ok_or(Typo::TooLong)? =
                value_of(character).ok_or(Typo::Character(character))?;
            count += 1;
            if count % GROUP == 0
                && values[count - 1] != check_value(count / GROUP - 1, &values[count - GROUP..count - 1])
            {
                return Err(Typo::Mistyped { group: count / GROUP });
            }
        }
        match values.len() - count {
            0 => Ok(Self(values)),
            missing => Err(Typo::Incomplete { missing }),
        }
    }

    /// No key tells anything of the code, or of the key for another purpose.
    pub(crate) fn key(&self, purpose: &str) -> [u8; 32] {
        let mut key = [0; 32];
        Hkdf::<Sha256>::new(Some(b"fanetscope team 1"), &self.0)
            .expand(purpose.as_bytes(), &mut key)
            .expect("HKDF gives up to 8,160 bytes");
        key
    }
}

fn value_of(character: char) -> Option<u8> {
    let meant = match character.to_ascii_uppercase() {
        'O' => '0',
        'I' | 'L' => '1',
        other => other,
    };
    ALPHABET.iter().position(|known| char::from(*known) == meant).map(|value| value as u8)
}

/// A polynomial over GF(32): it catches any one wrong character, any two that changed places, and a
/// group in the wrong place.
fn check_value(group: usize, values: &[u8]) -> u8 {
    let double = |value: u8| if value < 16 { value << 1 } else { (value << 1) ^ 0b10_0101 };
    double(values.iter().fold(group as u8 + 1, |sum, value| double(sum) ^ value))
}

impl fmt::Display for Code {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let spelled = |group: &[u8]| -> String {
            group.iter().map(|value| char::from(ALPHABET[usize::from(*value)])).collect()
        };
        f.write_str(&self.0.chunks(GROUP).map(spelled).collect::<Vec<_>>().join("-"))
    }
}

/// Leaves out the code.
impl fmt::Debug for Code {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Code").finish_non_exhaustive()
    }
}

impl FromStr for Code {
    type Err = Typo;

    fn from_str(typed: &str) -> Result<Self, Typo> {
        Self::check(typed)
    }
}

impl TryFrom<String> for Code {
    type Error = Typo;

    fn try_from(text: String) -> Result<Self, Typo> {
        Self::check(&text)
    }
}

impl From<Code> for String {
    fn from(code: Code) -> Self {
        code.to_string()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn plain(code: &Code) -> Vec<u8> {
        code.to_string().replace('-', "").into_bytes()
    }

    fn check(bytes: &[u8]) -> Result<Code, Typo> {
        Code::check(std::str::from_utf8(bytes).unwrap())
    }

    #[test]
    fn a_code_is_read_however_it_is_spelled() {
        let code = Code::random().unwrap();
        let sloppy = code.to_string().to_lowercase().replace('0', "o").replace('1', "l").replace('-', " – ");
        assert_eq!(Code::check(&sloppy), Ok(code.clone()));
        assert_eq!(Code::check(&format!("{code}7")), Err(Typo::TooLong));
        assert_eq!(Code::check("ABU"), Err(Typo::Character('U')));
        assert_eq!(check(&plain(&code)[..13]), Err(Typo::Incomplete { missing: 11 }));
        assert_ne!(code, Code::random().unwrap());
        assert_ne!(code.key("door"), code.key("member"));
    }

    #[test]
    fn every_wrong_character_and_every_swap_is_caught_by_the_end_of_its_group() {
        let right = plain(&Code::random().unwrap());
        for place in 0..right.len() {
            let (group, end) = (place / GROUP + 1, (place / GROUP + 1) * GROUP);
            let replaced =
                ALPHABET.iter().map(|wrong| [&right[..place], &[*wrong], &right[place + 1..]].concat());
            let swapped = (place..end).map(|other| {
                let mut typed = right.clone();
                typed.swap(place, other);
                typed
            });
            for typed in replaced.chain(swapped).filter(|typed| *typed != right) {
                assert_eq!(check(&typed[..end]), Err(Typo::Mistyped { group }));
            }
        }
        assert_eq!(check(&right[GROUP..]), Err(Typo::Mistyped { group: 1 }));
    }
}
