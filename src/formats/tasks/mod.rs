//! Tasks in every usual format, told apart by content.

pub(super) mod picture;
mod polyline;
pub mod xctsk;

use super::text::{self, FormatError, Parsed};
use super::waypoints::cup;
use super::{fsdb, recognise};
use crate::geo::LatLon;
use crate::model::Time;
use crate::model::task::{Task, TaskStop};

/// One of the tasks in a file, with what a scoring database knows of its day.
#[derive(Debug, Clone, PartialEq)]
pub struct Offered {
    pub task: Task,
    /// When its launch opened.
    pub opened: Option<Time>,
    pub stop: Option<TaskStop>,
}

impl From<Task> for Offered {
    fn from(task: Task) -> Self {
        Self { task, opened: None, stop: None }
    }
}

/// Every task in a file: at least one, and each can be flown.
pub fn read_all(bytes: &[u8]) -> Result<Parsed<Vec<Offered>>, FormatError> {
    let text = picture::task_text(bytes).unwrap_or_else(|| text::decode(bytes));
    let offer = |parsed: Parsed<Vec<Task>>| Parsed {
        data: parsed.data.into_iter().map(Offered::from).collect(),
        warnings: parsed.warnings,
    };
    let mut parsed = if fsdb::is_fsdb(&text) {
        fsdb::tasks(&text)?
    } else if xctsk::is_xctsk(&text) {
        let Parsed { data, warnings } = xctsk::read(&text)?;
        offer(Parsed { data: vec![data], warnings })
    } else if cup::is_cup(&text) && cup::has_tasks(&text) {
        offer(cup::tasks(&text))
    } else {
        return Err(recognise::mismatch(bytes, "a task (.xctsk, XCTSK: text, CUP or FSDB)"));
    };
    if parsed.data.is_empty() {
        let cause = parsed.warnings.first().map(|warning| format!(" ({warning})")).unwrap_or_default();
        return Err(FormatError::new(format!("the file holds no usable task{cause}")));
    }
    let places = parsed.data.iter().flat_map(|offered| &offered.task.turnpoints).map(|point| &point.waypoint);
    for place in places.filter(|place| place.position == LatLon::new(0.0, 0.0)) {
        parsed
            .warnings
            .push(format!("turnpoint {:?} lies at 0, 0: its position is probably missing", place.name));
    }
    Ok(parsed)
}

/// Which task to take from a file that holds several.
#[derive(Debug, Clone, Copy)]
pub enum Choice {
    /// Counted from 1.
    Number(usize),
    /// The one set for the day nearest to this time; of undated ones, the first.
    Near(Time),
    /// The last one set; of undated ones, the first.
    Newest,
}

/// One task of a file. Where there was a choice, a warning says how it fell.
pub fn read(bytes: &[u8], choice: Choice) -> Result<Parsed<Offered>, FormatError> {
    let Parsed { mut data, mut warnings } = read_all(bytes)?;
    let count = data.len();
    let best_by = |cost: &dyn Fn(Time) -> i64| {
        (0..count).min_by_key(|index| data[*index].opened.map_or(i64::MAX, cost))
    };
    let index = match choice {
        Choice::Number(number) => number.checked_sub(1).filter(|index| *index < count),
        Choice::Near(time) => best_by(&|opened| (opened.0 - time.0).abs()),
        Choice::Newest => best_by(&|opened| -opened.0),
    };
    let index =
        index.ok_or_else(|| FormatError::new(format!("the file's tasks are numbered from 1 to {count}")))?;
    let data = data.swap_remove(index);
    if count > 1 && !matches!(choice, Choice::Number(_)) {
        warnings.push(format!(
            "the file holds {count} tasks; this is number {}, {:?}",
            index + 1,
            data.task.name
        ));
    }
    Ok(Parsed { data, warnings })
}

#[cfg(test)]
mod tests;
