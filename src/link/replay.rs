//! A capture as a source, at its own pace. It never transmits.

use std::path::Path;
use std::time::{Duration, Instant};

use super::port::{Health, SourceEvent, SourcePort, SourceStatus, Transmit};
use super::recording;
use crate::model::Body;

/// Lines are stamped with the capture's own times.
pub(super) fn run(path: &Path, speed: f64, port: &mut SourcePort) {
    let status = |health| {
        let transmit = Transmit::No("A replay never transmits".to_owned());
        SourceEvent::Status(SourceStatus {
            transmit,
            device: Some("Replay".to_owned()),
            ..SourceStatus::new(health)
        })
    };
    let events = match recording::read(path) {
        Ok(parsed) => parsed.data,
        Err(error) => return port.emit(status(Health::Down(format!("{}: {error}", path.display())))),
    };
    port.emit(status(Health::Listening));
    let (started, first) = (Instant::now(), events.first().map(|event| event.time).unwrap_or_default());
    for event in events {
        let due = Duration::try_from_secs_f64(event.time.seconds_after(first) / speed).unwrap_or_default();
        if !port.pause(due.saturating_sub(started.elapsed())) {
            return;
        }
        if let Body::Heard(reception) = event.body {
            (port.sink)(event.time, SourceEvent::Line { text: reception.line, signal: None });
        }
    }
    port.emit(status(Health::Finished));
}
