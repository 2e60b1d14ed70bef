use std::ops::Range;

use fastrand::Rng;

const MAX_BYTES: usize = 16_384;
/// Values at the edges of the number types, and of the globe and the clock.
const NUMBERS: &str = "0 -0 -1 1 24 60 90 -90 180 -180 360 255 256 FF FFFF 65536 2147483647 -2147483648 4294967296 \
    9223372036854775807 -9223372036854775808 18446744073709551615 99999999999999999999999 1e308 -1e308 1e999 1e-320 \
    0.0000001 NaN inf -inf 9999 0000 . - + null [] {}";
/// Characters of two to four bytes, some of which change their length with their case, and markup.
const PIECES: [&str; 24] = [
    "é",
    "°",
    "′",
    "İ",
    "ß",
    "ﬃ",
    "٣",
    "\u{1FA82}",
    "\u{FEFF}",
    "\u{A0}",
    "\0",
    "\n",
    "\r",
    "\t",
    " ",
    "\"",
    ",",
    ";",
    ":",
    "<a>",
    "</",
    "<!--",
    "&#x0;",
    "*",
];

/// One of the corpus, with one to eight changes.
pub fn mutation(corpus: &[Vec<u8>], random: &mut Rng) -> Vec<u8> {
    let mut input = random.choice(corpus).unwrap().clone();
    for _ in 0..1 << random.u32(..4) {
        let (place, replacement) = change(&input, random.choice(corpus).unwrap(), random);
        input.splice(place, replacement);
        input.truncate(MAX_BYTES);
    }
    input
}

fn change(input: &[u8], other: &[u8], random: &mut Rng) -> (Range<usize>, Vec<u8>) {
    let at = random.usize(..=input.len());
    let byte = at..input.len().min(at + 1);
    let is_in_line = |byte: u8| byte != b'\n';
    match random.u8(..13) {
        0 => (byte, vec![random.u8(..)]),
        1 => (byte, vec![random.choice(*b"0123456789ABCDEF").unwrap()]),
        2 => (span(input, random), Vec::new()),
        3 => (at..input.len(), Vec::new()),
        4 => (at..at, other[span(other, random)].to_vec()),
        5 => (at..at, input[span(input, random)].repeat(random.usize(1..40))),
        6 => (byte, random.choice(PIECES).unwrap().into()),
        7 => (at..at, random.choice(PIECES).unwrap().into()),
        8 => (
            run_at(input, at, is_in_line),
            other[run_at(other, random.usize(..=other.len()), is_in_line)].to_vec(),
        ),
        9 => (
            run_at(input, at, |byte| byte.is_ascii_alphabetic()),
            other[run_at(other, random.usize(..=other.len()), |byte| byte.is_ascii_alphabetic())].to_vec(),
        ),
        10 => {
            // Keeps the length, so that a binary file's offsets stay right.
            let place = at..input.len().min(at + random.usize(1..=8));
            (place.clone(), vec![random.choice([0x00, 0x7F, 0x80, 0xFF]).unwrap(); place.len()])
        }
        _ => {
            let digit = input[at..].iter().position(u8::is_ascii_digit).map_or(at, |ahead| at + ahead);
            let whole = random.bool();
            let number = random.choice(NUMBERS.split_whitespace().collect::<Vec<_>>()).unwrap();
            (run_at(input, digit, |byte| byte.is_ascii_digit() || whole && byte == b'.'), number.into())
        }
    }
}

fn span(bytes: &[u8], random: &mut Rng) -> Range<usize> {
    let (start, longest) = (random.usize(..=bytes.len()), 1 << random.u32(..7));
    start..bytes.len().min(start + random.usize(1..=longest))
}

/// The bytes around `at` that all belong.
fn run_at(bytes: &[u8], at: usize, belongs: impl Fn(u8) -> bool) -> Range<usize> {
    let before = bytes[..at].iter().rev().take_while(|&&byte| belongs(byte)).count();
    at - before..at + bytes[at..].iter().take_while(|&&byte| belongs(byte)).count()
}
