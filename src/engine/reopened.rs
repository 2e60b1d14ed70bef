//! Adds to a day that is over, or to a capture, through the same checks as the live day's.

use crate::field::merge::{self, Admission};
use crate::field::{Day, Edit, Objection};
use crate::geo::Ground;
use crate::model::{Author, Event, Pen, Record, RunId, Stamp, Steady, Time};

/// A run that stands at the day's end: an edit made a week later must not make the day a week long.
#[derive(Debug, Clone)]
pub struct Reopened {
    pen: Pen,
    /// The true time.
    wall: Time,
}

impl Reopened {
    pub fn new(run: RunId, wall: Time) -> Self {
        Self { pen: Pen::new(run), wall }
    }

    /// The time that the next edit will have.
    pub fn time(&self, day: &Day) -> Time {
        day.span().map_or(self.wall, |(_, last)| last.plus_ms(1))
    }

    /// Makes the edit, and gives the events to be saved.
    pub fn edit(
        &mut self,
        day: &mut Day,
        edit: Edit,
        author: Author,
        ground: &dyn Ground,
    ) -> Result<Vec<Event>, Objection> {
        let at = self.time(day);
        let record = day.check(edit, author, at, ground)?;
        Ok(self.write(day, at, record))
    }

    /// Readies the day for `theirs`, whose events must follow.
    pub fn admit(&mut self, day: &mut Day, theirs: &Day) -> (Admission, Vec<Event>) {
        let admission = merge::admit(day, theirs);
        let at = day.span().or(theirs.span()).map_or(self.wall, |(_, last)| last);
        (admission.clone(), self.write(day, at, admission.record))
    }

    fn write(&mut self, day: &mut Day, at: Time, record: Record) -> Vec<Event> {
        let mut events = Vec::new();
        if self.pen.next.seq == 0 {
            let follows = day.last_stamp(None);
            let time = follows.map_or(Steady::at(at, 0), |last: Stamp| last.time);
            events.push(
                self.pen.write(time, Record::Run { station: day.home(), follows, reopened: Some(self.wall) }),
            );
            day.insert(&events);
        }
        events.push(self.pen.write(Steady::at(at, day.offset_ms(self.pen.run())), record));
        day.insert(&events);
        events
    }
}
