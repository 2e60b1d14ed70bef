//! Numbers as people and spreadsheets write them.

use crate::model::METRES_PER_FOOT;

/// A finite number with either decimal mark and no thousands, such as an angle.
pub fn number(text: &str) -> Option<f64> {
    text.trim().replace(',', ".").replace('−', "-").parse().ok().filter(|value: &f64| value.is_finite())
}

/// A number that may have thousands separators.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Amount {
    pub value: f64,
    /// What it is if its one mark is a decimal mark after all, as `1.950` may be 1.95.
    pub as_decimal: Option<f64>,
    /// Other readers would take it the other way, so it deserves a warning.
    pub is_doubtful: bool,
}

impl Amount {
    fn plain(value: f64) -> Self {
        Self { value, as_decimal: None, is_doubtful: false }
    }

    fn times(self, factor: f64) -> Option<Self> {
        let as_decimal = self.as_decimal.map(|value| value * factor);
        Some(Self { value: self.value * factor, as_decimal, ..self }).filter(|all| all.value.is_finite())
    }
}

/// `1,950`, `1.950`, `1 950` and `1'950` are thousands, since nobody types metres or feet to three
/// decimals. Programs do write `488.000`.
pub fn amount(text: &str) -> Option<Amount> {
    let text = text.trim();
    let Some(value) = without_thousands(text).and_then(|digits| number(&digits)) else {
        return number(text).map(Amount::plain);
    };
    let Some(decimal) = number(text) else { return Some(Amount::plain(value)) };
    Some(if decimal.abs() < 100.0 {
        Amount { value, as_decimal: Some(decimal), is_doubtful: text.contains('.') }
    } else {
        Amount { value: decimal, as_decimal: Some(decimal), is_doubtful: text.contains(',') }
    })
}

fn without_thousands(text: &str) -> Option<String> {
    let digits = text.trim_start_matches(['-', '−', '+']);
    let lead = digits.find(|c: char| !c.is_ascii_digit())?;
    let mark = digits[lead..].chars().next().filter(|mark| ",.'’ \u{A0}\u{2009}\u{202F}".contains(*mark))?;
    let whole = digits.split(|c| matches!(c, '.' | ',') && c != mark).next()?;
    let is_group = |group: &str| group.len() == 3 && group.bytes().all(|byte| byte.is_ascii_digit());
    let fits = (1..=3).contains(&lead)
        && !digits.starts_with('0')
        && whole.split(mark).skip(1).all(is_group)
        && !digits[whole.len()..].contains(mark);
    fits.then(|| text.replace(mark, ""))
}

/// A height or a radius in metres. `unit_m` is the unit of a bare number.
pub fn length_m(text: &str, unit_m: f64) -> Option<Amount> {
    let text = text.trim().to_lowercase();
    let digits = text.trim_end_matches(char::is_alphabetic);
    let unit_m = match &text[digits.len()..] {
        "" => unit_m,
        "m" => 1.0,
        "ft" | "f" | "feet" => METRES_PER_FOOT,
        "km" => 1000.0,
        "nm" => 1852.0,
        "ml" | "mi" => 1609.344,
        _ => return None,
    };
    if unit_m > 1.0 { number(digits).map(Amount::plain) } else { amount(digits) }?.times(unit_m)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lengths_are_read_with_any_separator() {
        for (spellings, metres) in [
            ("1950|1,950|1.950|1 950 m|1'950|1’950m|1.950km|1,95 km|1.95E+03", Some(1950.0)),
            ("1950,5|1,950.5|1.950,5|1 950,5m|1'950.5", Some(1950.5)),
            ("488.000|488,000|488.0", Some(488.0)),
            ("0.500|0,5", Some(0.5)),
            ("1,200,000|1.200.000", Some(1_200_000.0)),
            ("|high|NaN|inf|1 95|1,95,0|1,950.5,0|1e308km|12 yd", None),
        ] {
            for text in spellings.split('|') {
                assert_eq!(length_m(text, 1.0).map(|length| length.value), metres, "{text}");
            }
        }
    }
}
