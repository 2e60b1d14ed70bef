use std::io::{self, Write};

use super::Report;
use crate::field::Activity;
use crate::formats::text::printable;
use crate::model::span_words;

pub(super) fn write(out: &mut impl Write, report: &Report) -> io::Result<()> {
    let Report { day, at, .. } = *report;
    let mut stations: Vec<_> = day.stations(at).collect();
    writeln!(out, "At {at}: {} frames from {} stations", day.frames.count_until(at), stations.len())?;
    writeln!(out, "\nAlarms: {}", report.alarms.len())?;
    for alarm in &report.alarms {
        let (title, text) = day.alarm_words(alarm, at);
        let seen = if alarm.acknowledged { " (acknowledged)" } else { "" };
        writeln!(out, "  {}", printable(&format!("{title}, since {}{seen}. {text}", alarm.since)))?;
    }
    stations.sort_by_key(|station| {
        (station.activity(at).is_none(), station.activity(at).map(Activity::state), station.name(at))
    });
    writeln!(
        out,
        "\n{:<8} {:<24} {:<23} {:<21} {:>7}  Heard",
        "Address", "Name", "State", "Position", "Alt"
    )?;
    for station in stations {
        let dash = || "-".to_owned();
        writeln!(
            out,
            "{:<8} {:<24} {:<23} {:<21} {:>7}  {} ago",
            station.address.to_string(),
            station.name(at).unwrap_or("-"),
            station
                .activity(at)
                .map_or(if station.weather.is_empty() { "-" } else { "Weather station" }, Activity::words),
            station.position(at).map_or_else(dash, |(_, position)| position.to_string()),
            station.fixes.at(at).and_then(|fix| fix.alt_m).map_or_else(dash, |alt_m| format!("{alt_m:.0} m")),
            span_words(at.since(station.last_heard(at).unwrap_or(at))),
        )?;
    }
    writeln!(out, "\nMessages: {}", day.mail.incoming.count_until(at))?;
    for message in day.mail.incoming.until(at) {
        writeln!(out, "  {} {}: {}", message.time, day.label(message.src, at), printable(&message.text))?;
    }
    Ok(())
}
