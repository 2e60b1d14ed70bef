use std::io::{self, Write};

use super::Report;
use crate::field::Activity;
use crate::field::landmarks::Mark;
use crate::field::landmarks::draft::shape_name;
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
            match station.activity(at) {
                _ if station.landing_hint(at, report.terrain).is_some() => "Probably landed",
                Some(activity) => activity.words(),
                None if station.weather.is_empty() => "-",
                None => "Weather station",
            },
            station.position(at).map_or_else(dash, |(_, position)| position.to_string()),
            station.fixes.at(at).and_then(|fix| fix.alt_m).map_or_else(dash, |alt_m| format!("{alt_m:.0} m")),
            span_words(at.since(station.last_heard(at).unwrap_or(at))),
        )?;
    }
    let marks: Vec<Mark> = day.landmarks.alive(at).into_iter().filter(|mark| !mark.is_label).collect();
    writeln!(out, "\nLandmarks: {}", marks.len())?;
    for Mark { landmark, first_point, expires, label, .. } in marks {
        let (layer, shape) = (Mark::layer_title(landmark.layer), shape_name(landmark.shape.subtype()));
        writeln!(
            out,
            "  {layer:<19} {shape:<14} {first_point}  until {expires}  {}",
            label.unwrap_or_default()
        )?;
    }
    writeln!(out, "\nMessages: {}", day.mail.incoming.count_until(at))?;
    for message in day.mail.incoming.until(at) {
        writeln!(out, "  {} {}: {}", message.time, day.label(message.src, at), printable(&message.text))?;
    }
    Ok(())
}
