//! The days before this one, as a competition's organiser thinks of them.

use std::collections::BTreeSet;
use std::path::Path;

use super::opening::Opened;
use super::today::COMPETITION_PAUSE;
use crate::field::{Day, Edit, View};
use crate::geo::UnknownGround;
use crate::journal::{self, DayFile, DayFolder};
use crate::model::Time;
use crate::model::roster::{PilotId, Roster};
use crate::words;

/// Older ones are listed by their names alone, and not searched for a pilot list.
const DAYS_READ: usize = 30;

/// The recorded days other than `current`, the latest first.
pub fn list(data_dir: &Path, current: Option<&Path>) -> Vec<DayFile> {
    DayFolder::in_data_dir(data_dir).list().into_iter().filter(|day| Some(&*day.path) != current).collect()
}

fn records_of(file: &DayFile) -> Option<Day> {
    let mut records = Vec::new();
    journal::read_records(&file.path, |event| records.push(event)).ok()?;
    Some(Day::from_events(&records))
}

/// The name of the latest of these days that has a pilot list, and what would bring its competition back.
pub fn last_competition(days: &[DayFile]) -> Option<(String, Vec<Edit>)> {
    days.iter().filter(|file| !file.is_replay()).take(DAYS_READ).find_map(|file| {
        let day = records_of(file).filter(|day| !day.competition().list().is_empty())?;
        let competition = day.competition();
        let vehicles = competition.vehicles().iter().map(|vehicle| {
            let after = crate::model::competition::Vehicle { position: None, ..vehicle.clone() };
            Edit::SaveVehicle { before: None, after }
        });
        let waypoints =
            (!competition.waypoints().is_empty()).then(|| Edit::Waypoints(competition.waypoints().to_vec()));
        let roster = Roster { pilots: competition.list().pilots().to_vec() };
        Some((
            file.name.clone(),
            vehicles.chain(waypoints).chain([Edit::Import { roster, remove_others: false }]).collect(),
        ))
    })
}

struct Tally {
    name: String,
    task: Option<String>,
    roster: Roster,
    span: (Time, Time),
    flew: usize,
    unconfirmed: Vec<PilotId>,
}

/// For the latest days: the name, and a line such as "Task 2: 126 flew, 3 unconfirmed". A pilot who was
/// settled on a later day, `today` included, counts as confirmed. It stops once `goes_on` says no.
pub fn summaries(days: &[DayFile], today: &Day, goes_on: impl Fn() -> bool) -> Vec<(String, String)> {
    let mut settled: BTreeSet<(String, PilotId)> = today.competition().settled().cloned().collect();
    let mut tally = |file: &DayFile| {
        let day = Opened::open(std::slice::from_ref(&file.path), today.emptied(), |_| {}).ok()?.day;
        let (span, competition) = (day.span()?, day.competition());
        let view = View::at(&day, span.1, &UnknownGround);
        settled.extend(competition.settled().cloned());
        Some(Tally {
            name: file.name.clone(),
            task: competition.course().map(|course| course.task().name.clone()),
            roster: Roster { pilots: competition.list().pilots().to_vec() },
            span,
            flew: view.pilots().filter(|row| row.has_flown).count(),
            unconfirmed: view.unconfirmed().map(|row| row.pilot.id.clone()).collect(),
        })
    };
    let tallies: Vec<Tally> = days
        .iter()
        .filter(|file| !file.is_replay())
        .take(DAYS_READ)
        .take_while(|_| goes_on())
        .filter_map(&mut tally)
        .collect();
    let (mut tasks, mut before) = (0, None::<&Tally>);
    let lines = tallies.iter().rev().map(|day| {
        let is_same_competition = before.replace(day).is_some_and(|before| {
            day.span.0.since(before.span.1) <= COMPETITION_PAUSE && !before.roster.is_unlike(&day.roster)
        });
        tasks = if is_same_competition { tasks } else { 0 } + usize::from(day.task.is_some());
        let open =
            day.unconfirmed.iter().filter(|pilot| !settled.contains(&(day.name.clone(), (*pilot).clone())));
        (
            day.name.clone(),
            words::days::summary(day.task.as_deref().map(|name| (tasks, name)), day.flew, open.count()),
        )
    });
    lines.collect()
}
