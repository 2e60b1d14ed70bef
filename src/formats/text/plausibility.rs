//! How much a decoding looks like names and words. The encoding detector knows neither Mac Roman
//! nor Western DOS text, which spreadsheets still offer as "CSV (Macintosh)" and "CSV (MS-DOS)".

use super::without_accents;

const FITS: i64 = 4;
const MISFITS: i64 = -3;

/// The sum over all characters outside ASCII, each judged by its neighbours.
pub(super) fn score(text: &str) -> i64 {
    let padded: Vec<char> = "  ".chars().chain(text.chars()).chain("  ".chars()).collect();
    let judge = |around: &[char]| match *around {
        [_, _, c, ..] if c.is_ascii() => 0,
        [earlier, before, '’', after, later] => apostrophe([earlier, before], [after, later]),
        [_, before, c, after, _] if is_latin_letter(c) => latin_letter(before, c, after),
        [_, before, c, after, _] if c.is_alphabetic() && !"ªºµ".contains(c) => {
            if before.is_ascii_alphabetic() || after.is_ascii_alphabetic() { MISFITS } else { FITS }
        }
        [_, before, c, after, _] => sign(before, c, after),
        _ => 0,
    };
    padded.windows(5).map(judge).sum()
}

fn is_latin_letter(c: char) -> bool {
    c.is_alphabetic() && ('\u{C0}'..='\u{24F}').contains(&c)
}

fn is_vowel(c: char) -> bool {
    without_accents(c.encode_utf8(&mut [0; 4])).starts_with(|plain| "aeiouyAEIOUY".contains(plain))
}

fn latin_letter(before: char, c: char, after: char) -> i64 {
    let breaks_case = if c.is_uppercase() {
        before.is_lowercase() || (before.is_uppercase() && after.is_lowercase())
    } else {
        after.is_uppercase() && c != 'ß'
    };
    if breaks_case || before.is_ascii_digit() || !(before.is_ascii() || after.is_ascii()) {
        return MISFITS;
    }
    if !before.is_alphabetic() && !after.is_alphabetic() {
        return if "àèé".contains(c) { FITS } else { 0 };
    }
    let is_among = |letters: &str| c.to_lowercase().all(|lower| letters.contains(lower));
    let frequency = match c {
        _ if is_among("àùò") && after.is_alphabetic() => 1,
        _ if is_among("çñ") && after.is_alphabetic() && !is_vowel(after) => 0,
        _ if is_among("éèàüöäñçáíóúß") => 3,
        _ if is_among("ÿƒþðýœ") => 0,
        _ => 2,
    };
    // Vowels and consonants take turns, and names begin with a capital.
    let vowels_beside = i64::from(is_vowel(before)) + i64::from(is_vowel(after));
    let rhythm = if is_vowel(c) { 1 - vowels_beside } else { 2 * vowels_beside.min(1) - 1 };
    let small_initial = c.is_lowercase() && !before.is_alphabetic();
    frequency + rhythm - 2 * i64::from(small_initial)
}

/// As in `d’Huez`, `l’aigle` and `pilot’s`, and after minutes.
fn apostrophe([earlier, before]: [char; 2], [after, later]: [char; 2]) -> i64 {
    let follows_article = "dlL".contains(before) && !earlier.is_alphabetic();
    let is_genitive = after == 's' && !later.is_alphabetic();
    if follows_article || is_genitive || after.is_uppercase() || before.is_ascii_digit() { FITS } else { 0 }
}

fn sign(before: char, c: char, after: char) -> i64 {
    match c {
        '°' | 'º' | 'ª' if before.is_ascii_digit() || matches!(before, 'N' | 'n') => FITS,
        '\u{A0}' if !after.is_lowercase() && after.is_alphanumeric() => FITS,
        '“' | '„' | '«' | '‘' if !before.is_alphabetic() && after.is_alphabetic() => FITS,
        _ if before.is_alphabetic() && after.is_lowercase() => MISFITS,
        '”' | '“' | '»' | '–' | '—' => 1,
        '€' | '£' | '©' | '®' | '§' | '•' | '·' | '±' | '×' | '²' | '\u{A0}' if !after.is_lowercase() => {
            1
        }
        '\u{3000}'..='\u{303F}' | '\u{FF00}'..='\u{FF5F}' => 1,
        _ if c.is_control() || before.is_alphabetic() || after.is_alphabetic() => MISFITS,
        _ => 0,
    }
}
