//! The task, the pilots and their provisional results.

use std::io::{self, Write};

use serde_json::{Map, Value, json};

use super::Report;
use crate::field::accounting::{Account, Accounts, Status};
use crate::field::race::{Placing, Race};
use crate::field::{Day, Watch};
use crate::formats::frame_json::rounded;
use crate::formats::text::printable;
use crate::model::Time;
use crate::model::task::TimeOfDay;

/// In provisional order where there is a task.
pub(super) struct Pilots {
    accounts: Accounts,
    /// Beside `accounts`, or empty.
    placings: Vec<Placing>,
}

impl Pilots {
    /// `None` on a day with neither a task nor a list.
    pub fn of(day: &Day, at: Time, watch: &Watch) -> Option<Self> {
        let placings = Race::default().standings(day, at);
        let accounts = match day.competition.course() {
            Some(_) => Accounts {
                pilots: placings
                    .iter()
                    .map(|placing| day.account(placing.pilot.clone(), at, watch))
                    .collect(),
            },
            None if day.competition.list().is_empty() => return None,
            None => day.accounts(at, watch),
        };
        Some(Self { accounts, placings })
    }

    fn rows(&self) -> impl Iterator<Item = (&Account, Option<&Placing>)> {
        self.accounts.pilots.iter().enumerate().map(|(index, account)| (account, self.placings.get(index)))
    }
}

fn km(metres: f64) -> f64 {
    metres.round() / 1000.0
}

/// A crossing is interpolated, so its fraction of a second means nothing.
fn to_second(time: Option<Time>) -> Option<Time> {
    time.map(|time| Time((time.0 + 500).div_euclid(1000) * 1000))
}

pub(super) fn add_json(object: &mut Value, report: &Report) {
    let Some(pilots) = &report.pilots else { return };
    if let Some(course) = report.day.competition.course() {
        let (schedule, stop) = (course.schedule(report.at, 0), report.day.competition.stop(report.at));
        object["task"] = json!({
            "distance_km": km(course.distance_m()),
            "speed_section_km": km(course.speed_section_m()),
            "tolerance_percent": course.tolerance_percent(),
            "gates": schedule.gates,
            "deadline": schedule.deadline,
            "stopped": stop.map(|stop| stop.announced),
            "scored_until": stop.map(|stop| stop.scored_until()),
            "provisional": true,
        });
    }
    object["pilots"] = pilots.rows().map(|(account, placing)| pilot(account, placing)).collect();
    let count =
        |status: Status| Some((json!(status).as_str()?.to_owned(), json!(pilots.accounts.count(status))));
    object["accounting"] = Status::ALL.into_iter().filter_map(count).collect::<Map<_, _>>().into();
}

fn pilot(account: &Account, placing: Option<&Placing>) -> Value {
    let Account { pilot, standing, whereabouts, .. } = account;
    let progress = placing.map(|placing| &placing.progress);
    json!({
        "number": pilot.number,
        "name": pilot.name,
        "device": pilot.devices.first(),
        "devices": pilot.devices,
        "state": standing.status,
        "state_from": standing.source.map(|(origin, _)| origin),
        "state_since": standing.source.map(|(_, since)| since),
        "lat": whereabouts.map(|seen| rounded(seen.position.lat, 7)),
        "lon": whereabouts.map(|seen| rounded(seen.position.lon, 7)),
        "position_from": whereabouts.map(|seen| seen.origin),
        "position_time": whereabouts.map(|seen| seen.time),
        "in_goal": progress.map(|progress| progress.goal.is_some()),
        "certain": progress.map(|progress| progress.is_certain()),
        "distance_km": progress.map(|progress| km(progress.distance_m)),
        "start_utc": to_second(progress.and_then(|progress| progress.start)),
        "ess_utc": to_second(progress.and_then(|progress| progress.end_of_speed)),
        "rank": placing.map(|placing| placing.rank),
        "next_turnpoint": progress.filter(|progress| progress.goal.is_none()).map(|progress| progress.next()),
        "to_go_km": placing.and_then(|placing| placing.to_goal_m).map(km),
        "required_glide": placing.and_then(|placing| placing.required_glide).map(|glide| rounded(glide, 1)),
    })
}

pub(super) fn write_text(out: &mut impl Write, report: &Report) -> io::Result<()> {
    let Some(pilots) = &report.pilots else { return Ok(()) };
    let counts = Status::ALL.map(|status| (status, pilots.accounts.count(status)));
    writeln!(out, "\nPilots: {}", pilots.accounts.pilots.len())?;
    for (status, count) in
        counts.into_iter().filter(|(status, count)| *count > 0 || *status == Status::Unaccounted)
    {
        writeln!(out, "  {}: {count}", status.words())?;
    }
    if let Some(course) = report.day.competition.course() {
        let stop =
            report.day.competition.stop(report.at).map(|stop| format!(", stopped at {}", stop.announced));
        writeln!(out, "\nTask of {:.3} km{}", km(course.distance_m()), stop.unwrap_or_default())?;
        writeln!(
            out,
            "Provisional, from radio fixes: no official score. ? marks a turnpoint only probably reached."
        )?;
    }
    for (account, placing) in pilots.rows() {
        let rank = placing.and_then(Placing::earned_rank).map(|rank| rank.to_string()).unwrap_or_default();
        let result = placing.map(|Placing { progress, .. }| {
            let end_of_speed =
                to_second(progress.end_of_speed).map(|time| format!("  ESS {}", TimeOfDay::of(time)));
            let goal = if progress.goal.is_some() { "  goal" } else { "" };
            let doubt = if progress.is_certain() { "" } else { " ?" };
            format!("{:>7.2} km{}{goal}{doubt}", km(progress.distance_m), end_of_speed.unwrap_or_default())
        });
        let line = format!(
            "{rank:>4}  {:<30} {:<22} {}",
            account.pilot.label(),
            account.standing.status.words(),
            result.unwrap_or_default()
        );
        writeln!(out, "{}", printable(line.trim_end()))?;
    }
    Ok(())
}
