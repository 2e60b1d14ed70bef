//! The time that a receiver's own GPS sentences give, for a log whose lines have none.

use jiff::civil::Date;

use crate::fanet::hex;
use crate::model::Time;
use crate::model::task::TimeOfDay;

#[derive(Debug, Default)]
pub struct GpsClock(Option<Time>);

impl GpsClock {
    /// The time of this line, if it is a GPS sentence with a fix, or else of the last one that was.
    pub fn time_of(&mut self, line: &str) -> Option<Time> {
        self.0 = self.read(line).or(self.0);
        self.0
    }

    fn read(&self, line: &str) -> Option<Time> {
        let (body, checksum) = line.strip_prefix("$G")?.rsplit_once('*')?;
        if hex::number::<u8>(checksum)? != body.bytes().fold(b'G', |sum, byte| sum ^ byte) {
            return None;
        }
        let fields: Vec<&str> = body.get(1..)?.split(',').collect();
        // Without a fix, a receiver counts from a date of its maker's choosing.
        match fields[..] {
            ["RMC", clock, "A", _, _, _, _, _, _, date, ..] => {
                Some(of_day(clock)?.next_from(midnight(date)?))
            }
            ["GGA", clock, _, _, _, _, quality, ..] if !matches!(quality, "" | "0") => {
                Some(of_day(clock)?.nearest(self.0?))
            }
            _ => None,
        }
    }
}

fn of_day(hhmmss: &str) -> Option<TimeOfDay> {
    format!("{}:{}:{}", hhmmss.get(..2)?, hhmmss.get(2..4)?, hhmmss.get(4..6)?).parse().ok()
}

/// The beginning of a day as GPS receivers and flight recorders write it: `DDMMYY`.
pub(super) fn midnight(date: &str) -> Option<Time> {
    let part = |at: usize| date.get(at..at + 2)?.parse::<i8>().ok().filter(|part| *part >= 0);
    let year = i16::from(part(4)?);
    let date = Date::new(year + if year < 80 { 2000 } else { 1900 }, part(2)?, part(0)?).ok()?;
    format!("{date}T00:00:00Z").parse().ok()
}
