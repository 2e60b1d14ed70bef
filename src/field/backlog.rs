//! Cuts many late events into batches that each take a running station a millisecond or two.

use std::collections::BTreeSet;

use super::{Arrival, Day};
use crate::model::{Event, EventId, Time};

const MAX_EVENTS: usize = 1000;
/// Each may need a refold of its whole day.
const MAX_DEVICES: usize = 1;
/// A device with no more than this to add is mostly new, or a made-up one.
const FEW_EVENTS: usize = 4;

/// The records come first, since they say whose the rest is and when it was. Then come those who
/// called for help. A device's events stay together, so that it is refolded seldom.
pub fn in_batches(events: impl IntoIterator<Item = Event>) -> Vec<Vec<Event>> {
    let mut calling = BTreeSet::new();
    let keyed = events.into_iter().map(|event| {
        let arrival = Arrival::from(&event);
        calling.extend(arrival.device().filter(|_| arrival.is_call()));
        (!arrival.is_record(), arrival.device(), event)
    });
    let mut keyed: Vec<_> = keyed.collect();
    keyed.sort_by_key(|(is_heard, device, event)| {
        (
            *is_heard,
            device.map(|device| (!calling.contains(&device), device)),
            event.id.run,
            event.time,
            event.id.seq,
        )
    });
    let (mut batches, mut devices, mut events) =
        (Vec::<Vec<Event>>::new(), 0.0, keyed.into_iter().peekable());
    while let Some((is_heard, device, first)) = events.next() {
        let same =
            std::iter::from_fn(|| events.next_if(|(heard, next, _)| (*heard, *next) == (is_heard, device)));
        let most = if is_heard { MAX_EVENTS } else { usize::MAX };
        let part: Vec<Event> = [first].into_iter().chain(same.map(|(.., event)| event)).take(most).collect();
        let weight = if part.len() > FEW_EVENTS { 1.0 } else { 0.1 };
        devices += weight;
        match batches
            .last_mut()
            .filter(|batch| batch.len() + part.len() <= MAX_EVENTS && devices <= MAX_DEVICES as f64)
        {
            Some(batch) => batch.extend(part),
            None => {
                batches.push(part);
                devices = weight;
            }
        }
    }
    batches
}

/// What puts everyone on the map before the backlog comes: each device's last position, last frame and name.
pub(crate) fn newest_frames(day: &Day) -> impl Iterator<Item = EventId> {
    day.devices(Time::END).flat_map(move |device| {
        let position = device.position(Time::END).map(|(time, _)| time);
        let times: BTreeSet<Time> =
            [position, device.last_heard(Time::END), device.named()].into_iter().flatten().collect();
        times.into_iter().filter_map(move |time| Some(device.receptions(day.lanes(), time).next()?.2))
    })
}
