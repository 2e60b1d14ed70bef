//! What people need to be told when a pilot is in trouble.

use std::fmt::Write;

use jiff::tz::TimeZone;

use super::{Activity, Alarm, Day, Station};
use crate::fanet::Address;
use crate::formats::text::printable;
use crate::geo::{LatLon, compass_point};
use crate::model::{AlarmKey, AlarmKind, Record, Time, span_words};

/// A call's own position is mentioned where it lies this far from the believed one.
const DISAGREEMENT_M: f64 = 500.0;

/// Someone who could help.
#[derive(Debug, Clone, PartialEq)]
pub struct Helper {
    pub address: Address,
    pub activity: Activity,
    pub distance_m: f64,
    /// From the helper to the place.
    pub bearing_deg: f64,
    pub fix_time: Time,
}

impl Day {
    /// A title and a line of text, for a notification or a terminal.
    pub fn alarm_words(&self, alarm: &Alarm, at: Time) -> (String, String) {
        let Some(address) = alarm.key.address else {
            return (alarm.key.kind.title().to_owned(), alarm.detail.clone());
        };
        let place = match self.station(address).and_then(|station| station.position(at)) {
            Some((time, position)) => format!("At {position}, {} ago", span_words(at.since(time))),
            None => "No position is known".to_owned(),
        };
        let text = if alarm.detail.is_empty() { place } else { format!("{}. {place}", alarm.detail) };
        (format!("{}: {}", alarm.key.kind.title(), self.label(address, at)), text)
    }

    /// The nearest pilots and crews whose positions are recent enough to be of use.
    pub fn nearest_helpers(&self, to: Address, at: Time, count: usize) -> Vec<Helper> {
        const RECENT_S: f64 = 600.0;
        let Some((_, place)) = self.station(to).and_then(|station| station.position(at)) else {
            return Vec::new();
        };
        let candidates = self.stations(at).filter(|station| station.address != to).filter_map(|station| {
            let fix = station.fixes.at(at).filter(|fix| at.seconds_after(fix.time) < RECENT_S)?;
            Some((fix.position.rough_distance_m(place), station.address, station.activity(at)?, fix))
        });
        let mut nearest: Vec<_> = candidates.collect();
        nearest.sort_by(|a, b| a.0.total_cmp(&b.0));
        let helpers = nearest.into_iter().take(count).map(|(_, address, activity, fix)| Helper {
            address,
            activity,
            distance_m: fix.position.distance_m(place),
            bearing_deg: fix.position.bearing_deg(place),
            fix_time: fix.time,
        });
        helpers.collect()
    }

    /// A block to read out to a rescue service. It is always metric.
    pub fn rescue_text(&self, address: Address, at: Time, zone: &TimeZone) -> String {
        let clock = |time: Time| self.local_time(time, zone).strftime("%H:%M:%S %Z").to_string();
        let mut lines = vec![format!("Who: {} (device {address})", self.label(address, at))];
        let pilot = self.pilot_with(address, at);
        for (what, value) in
            [("Phone", &pilot.phone), ("Wing", &pilot.glider), ("Wing colours", &pilot.colours)]
        {
            lines.extend((!value.is_empty()).then(|| format!("{what}: {value}")));
        }
        lines.extend(self.competition.location(&pilot, at).map(|phoned| {
            let about = if phoned.approximate { "roughly " } else { "" };
            format!(
                "Phoned in at {}: {about}{} ({})",
                clock(phoned.time),
                phoned.position,
                phoned.position.degrees_minutes()
            )
        }));
        let Some(station) = self.station(address) else { return lines.join("\n") };
        lines.extend(station.aircraft(at).map(|aircraft| format!("Aircraft: {}", aircraft.name())));
        for call in station.calls().iter().filter(|call| call.stands(at)) {
            let how = if call.automatic { ", raised by the instrument" } else { "" };
            lines.push(format!("What: {} since {}{how}", call.kind.title(), clock(call.since())));
        }
        match station.position(at) {
            Some((time, position)) => {
                lines.push(format!("Where (WGS84): {position}"));
                lines.push(format!("In degrees and minutes: {}", position.degrees_minutes()));
                lines.push(format!("Position from {}, {} ago", clock(time), span_words(at.since(time))));
            }
            None => lines.push("Where: the device has given no position".to_owned()),
        }
        lines.extend(
            disputed_position(station, at)
                .map(|other| format!("The call itself gave {other}, which its track cannot have reached")),
        );
        if let Some((fix, alt_m)) = station.last_airborne(at).and_then(|fix| Some((fix, fix.alt_m?))) {
            lines.push(format!(
                "Last in the air at {}: {alt_m:.0} m above sea level, {:+.1} m/s, {:.0} km/h towards {}",
                clock(fix.time),
                fix.climb_ms,
                fix.speed_kmh,
                compass_point(fix.heading_deg.into())
            ));
        }
        if let (Some(heard), Some(activity)) = (station.last_heard(at), station.activity(at)) {
            lines.push(format!("Last heard at {}: {}", clock(heard), activity.words().to_lowercase()));
        }
        lines.join("\n")
    }

    /// A plain-text account of one station's day: summary, timeline and last positions.
    pub fn incident_report(&self, address: Address, at: Time, zone: &TimeZone) -> String {
        const POSITIONS_BEFORE_S: i64 = 30 * 60;
        let stamp = |time: Time| self.local_time(time, zone).strftime("%Y-%m-%d %H:%M:%S %:z").to_string();
        let mut text = format!(
            "INCIDENT REPORT as of {}\n\n{}\n\nTIMELINE\n",
            stamp(at),
            self.rescue_text(address, at, zone)
        );
        for (time, entry) in self.timeline_of(address, at) {
            let _ = writeln!(text, "{}  {}", stamp(time), printable(&entry));
        }
        text.push_str(
            "\nPOSITIONS, from 30 minutes before the first call or the last fix (WGS84, GPS altitude)\n",
        );
        if let Some(station) = self.station(address) {
            let last_fix = station.fixes.at(at).map_or(at, |fix| fix.time);
            let anchor = station.calls().first().map_or(last_fix, |call| call.since().min(last_fix));
            for fix in station.fixes.between(anchor.plus_ms(-POSITIONS_BEFORE_S * 1000), at) {
                let motion = fix.alt_m.map_or("on the ground".to_owned(), |alt_m| {
                    format!(
                        "{alt_m:.0} m  {:+.1} m/s  {:.0} km/h  {:03.0}°",
                        fix.climb_ms, fix.speed_kmh, fix.heading_deg
                    )
                });
                let _ = writeln!(text, "{}  {}  {motion}", stamp(fix.time), fix.position);
            }
        }
        text + "\nPositions are as the pilot's device broadcast them. Times are those of the receiving computer.\n"
    }

    /// A time of the day as the computer's clock shows it in a zone.
    pub fn local_time(&self, time: Time, zone: &TimeZone) -> jiff::ZonedDateTime {
        time.plus_ms(self.clock_offset_ms).timestamp().to_zoned_datetime(zone.clone())
    }

    fn timeline_of(&self, address: Address, at: Time) -> Vec<(Time, String)> {
        let reports = self.station(address).into_iter().flat_map(|station| station.reports.until(at));
        let mut entries: Vec<_> = reports
            .map(|(time, report)| (*time, format!("Device reports: {}", report.activity.words())))
            .collect();
        let incoming = self.mail.incoming.until(at).filter(|message| message.src == address);
        entries.extend(
            incoming.map(|message| (message.time, format!("Message from the pilot: {}", message.text))),
        );
        for message in self.mail.outgoing(at).filter(|message| message.to.is_none_or(|to| to == address)) {
            let to = message.to.map_or("everyone", |_| "the pilot");
            entries.push((
                message.time,
                format!("Message to {to}: {} ({})", message.text, message.delivery(at).words()),
            ));
        }
        let concerns = |key: &AlarmKey| key.address == Some(address) || key.kind == AlarmKind::Receiver;
        for (time, record) in self.diary.until(at) {
            let (alarm, what) = match &**record {
                Record::AlarmRaised { alarm, detail } => (alarm, format!("alarm raised. {detail}")),
                Record::AlarmCleared { alarm } => (alarm, "ended".to_owned()),
                Record::AlarmAcknowledged { alarm } => (alarm, "acknowledged by the operator".to_owned()),
                Record::AlarmPutAside { alarm, .. } => (alarm, "put aside by the operator".to_owned()),
                Record::AlarmClosed { alarm, note, .. } => (alarm, format!("closed by the operator: {note}")),
                _ => continue,
            };
            entries.extend(
                concerns(alarm).then(|| (*time, format!("{}: {}", alarm.kind.title(), what.trim_end()))),
            );
        }
        entries.sort_by_key(|(time, _)| *time);
        entries
    }
}

/// The position in a standing call, where the jump filter did not believe it.
fn disputed_position(station: &Station, at: Time) -> Option<LatLon> {
    let (fix_time, believed) = station.position(at)?;
    let evidence =
        station.calls().iter().filter(|call| call.stands(at)).filter_map(|call| call.evidence.at(at));
    evidence
        .filter(|(time, _)| *time > fix_time)
        .find_map(|(_, given)| given.filter(|given| given.rough_distance_m(believed) > DISAGREEMENT_M))
}
