//! The landmarks heard during the day.

pub mod draft;
pub mod fit;
mod mark;
mod own;
mod pieces;
mod polygon;

use std::collections::BTreeMap;
use std::sync::Arc;
use std::time::Duration;

pub use mark::Mark;
pub use own::{Broadcast, Broadcasts};

use super::airspace::ZoneRef;
use crate::fanet::{Address, Landmark, Shape};
use crate::model::Time;

/// A busy site has some dozens.
const MAX_LANDMARKS: usize = 2048;
/// Repeats kept of each: a day's worth at one a minute.
const MAX_REPEATS: usize = 1024;

/// Identity is the body's bytes, whoever sends them.
#[derive(Debug, Clone, Default)]
pub struct Landmarks {
    by_body: Arc<BTreeMap<Arc<[u8]>, Arc<History>>>,
    dropped: u64,
    revision: u64,
}

/// In order of time, and of sender.
type History = Vec<(Time, Sighting)>;

#[derive(Debug, Clone)]
struct Sighting {
    src: Address,
    /// By one of the stations, rather than heard.
    is_sent: bool,
    landmark: Arc<Landmark>,
    /// Made once, since a circle takes hundreds of geodesic sums.
    zone: Arc<std::sync::OnceLock<Option<ZoneRef>>>,
}

impl Landmarks {
    /// `payload` is the frame's, from which `landmark` was decoded.
    pub(super) fn hear(&mut self, time: Time, src: Address, landmark: &Landmark, payload: &[u8]) {
        self.add(time, src, false, landmark, payload);
    }

    pub(super) fn note_sent(&mut self, time: Time, src: Address, landmark: &Landmark, payload: &[u8]) {
        self.add(time, src, true, landmark, payload);
    }

    fn add(&mut self, time: Time, src: Address, is_sent: bool, landmark: &Landmark, payload: &[u8]) {
        self.revision += 1;
        let history = Arc::make_mut(
            Arc::make_mut(&mut self.by_body).entry(Landmark::body(payload).into()).or_default(),
        );
        let sighting = match history.last() {
            Some((_, last)) if *last.landmark == *landmark => Sighting { src, is_sent, ..last.clone() },
            _ => Sighting { src, is_sent, landmark: Arc::new(landmark.clone()), zone: Arc::default() },
        };
        let place = history
            .partition_point(|(known, other)| (*known, other.src, other.is_sent) <= (time, src, is_sent));
        history.reserve_exact(usize::from(history.is_empty()));
        history.insert(place, (time, sighting));
        history.drain(..history.len().saturating_sub(MAX_REPEATS));
        if self.by_body.len() > MAX_LANDMARKS {
            self.make_room(time);
        }
    }

    pub(super) fn forget_heard(&mut self, src: Address, from: Time) {
        self.forget(|(time, sighting)| *time >= from && sighting.src == src && !sighting.is_sent);
    }

    pub(super) fn forget_sent(&mut self) {
        self.forget(|(_, sighting)| sighting.is_sent);
    }

    fn forget(&mut self, unwanted: impl Fn(&(Time, Sighting)) -> bool) {
        self.revision += 1;
        Arc::make_mut(&mut self.by_body).retain(|_, history| {
            if history.iter().any(&unwanted) {
                Arc::make_mut(history).retain(|sighting| !unwanted(sighting));
            }
            !history.is_empty()
        });
    }

    /// Those alive at this time, whatever the wind.
    pub fn alive(&self, at: Time) -> Vec<Mark> {
        let alive = self.by_body.iter().filter_map(|(body, history)| Some((body, living(history, at)?)));
        let mut marks: Vec<Mark> =
            alive.map(|(body, (heard, sighting))| Mark::new(body, *heard, sighting)).collect();
        mark::attach_labels(&mut marks);
        pieces::join(&mut marks);
        marks
    }

    pub fn is_empty(&self) -> bool {
        self.by_body.is_empty()
    }

    /// How many living landmarks were forgotten because there were too many.
    pub fn dropped(&self) -> u64 {
        self.dropped
    }

    /// Changes with every landmark frame.
    pub fn revision(&self) -> u64 {
        self.revision
    }

    /// Forgets a quarter: the dead first, then those never repeated, from the busiest senders, oldest first.
    fn make_room(&mut self, now: Time) {
        let mut by_sender = BTreeMap::<Address, usize>::new();
        for (_, last) in self.by_body.values().filter_map(|history| history.last()) {
            *by_sender.entry(last.src).or_default() += 1;
        }
        let worth = |history: &History| {
            let (heard, last) = history.last()?;
            Some((
                living(history, now).is_some(),
                history.len() > 1,
                std::cmp::Reverse(by_sender.get(&last.src).copied()),
                *heard,
            ))
        };
        let mut ranked: Vec<_> =
            self.by_body.iter().map(|(body, history)| (worth(history), body.clone())).collect();
        ranked.sort_unstable();
        for (worth, body) in ranked.into_iter().take(MAX_LANDMARKS / 4) {
            self.dropped += u64::from(worth.is_some_and(|(alive, ..)| alive));
            Arc::make_mut(&mut self.by_body).remove(&body);
        }
    }
}

fn expiry(heard: Time, landmark: &Landmark) -> Time {
    heard + Duration::from_mins(landmark.ttl_min.into())
}

fn living(history: &History, at: Time) -> Option<&(Time, Sighting)> {
    history[..history.partition_point(|(time, _)| *time <= at)].last().filter(
        |(heard, Sighting { landmark, .. })| {
            landmark.layer != Landmark::LAYER_DELETE
                && at < expiry(*heard, landmark)
                && !matches!(landmark.shape, Shape::Unknown { .. })
        },
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fanet::{Payload, Position};
    use crate::field::airspace::{Airspace, Probe, Sky};
    use crate::geo::UnknownGround;

    const SPOT: Position = Position { lat: 45.8, lon: 6.2 };

    fn minute(minutes: i64) -> Time {
        Time(minutes * 60_000)
    }

    fn cylinder(layer: u8, radius_m: u32) -> Landmark {
        Landmark {
            ttl_min: 10,
            layer,
            wind_sectors: None,
            shape: Shape::Cylinders { circles: vec![(SPOT, radius_m)], bottom_m: 0, top_m: 2000 },
        }
    }

    fn text(text: &str) -> Landmark {
        Landmark { shape: Shape::Text { at: SPOT, text: text.into() }, ..cylinder(0, 0) }
    }

    fn hear(landmarks: &mut Landmarks, minutes: i64, sender: u16, landmark: Landmark) {
        let payload = Payload::Landmark(landmark.clone()).encode().unwrap();
        landmarks.hear(minute(minutes), Address::new(1, sender), &landmark, &payload);
    }

    #[test]
    fn a_repeat_renews_a_deletion_ends_and_the_past_stays() {
        let mut landmarks = Landmarks::default();
        hear(&mut landmarks, 1, 1, cylinder(1, 500));
        hear(&mut landmarks, 20, 2, cylinder(1, 500));
        hear(&mut landmarks, 25, 1, Landmark { wind_sectors: Some(1), ..cylinder(2, 500) });
        hear(&mut landmarks, 33, 3, cylinder(Landmark::LAYER_DELETE, 500));
        let layers = |minutes| {
            landmarks.alive(minute(minutes)).iter().map(|mark| mark.landmark.layer).collect::<Vec<_>>()
        };
        assert_eq!([0, 10, 11, 24, 32, 33].map(layers), [vec![], vec![1], vec![], vec![1], vec![2], vec![]]);
    }

    #[test]
    fn a_text_at_the_first_point_is_the_label_while_it_lives() {
        let mut landmarks = Landmarks::default();
        hear(&mut landmarks, 0, 1, text("CTR"));
        hear(&mut landmarks, 5, 1, cylinder(2, 500));
        let name = |minutes| {
            landmarks.alive(minute(minutes)).iter().find_map(|mark| Some(mark.zone.as_ref()?.name.clone()))
        };
        assert_eq!(name(6).unwrap(), "CTR");
        assert_eq!(name(12).unwrap(), "Keep out from 01:0001");
        assert_eq!(landmarks.alive(minute(6)).iter().filter(|mark| mark.is_label).count(), 1);
    }

    #[test]
    fn a_keep_out_volume_is_airspace_except_in_a_no_warning_zone() {
        let (mut landmarks, airspace) = (Landmarks::default(), Airspace::default());
        hear(&mut landmarks, 0, 1, cylinder(Landmark::LAYER_KEEP_OUT, 500));
        hear(
            &mut landmarks,
            5,
            1,
            Landmark {
                shape: Shape::Circles { circles: vec![(SPOT, 100)], filled: false },
                ..cylinder(Landmark::LAYER_NO_WARNING, 0)
            },
        );
        let entered = |minutes, alt_m| {
            let sky = Sky::new(&airspace, &landmarks.alive(minute(minutes)), &UnknownGround, minute(minutes));
            sky.entered(&Probe { position: SPOT.into(), alt_m, qne_offset_m: None }).is_some()
        };
        assert_eq!([entered(1, 1999.0), entered(1, 2001.0), entered(6, 1999.0)], [true, false, false]);
    }

    #[test]
    fn wind_sectors_follow_the_wind_and_an_unknown_wind_hides_nothing() {
        let shows = |sectors, wind| {
            let mut landmarks = Landmarks::default();
            hear(&mut landmarks, 0, 1, Landmark { wind_sectors: Some(sectors), ..text("Landing") });
            landmarks.alive(minute(0))[0].suits(wind)
        };
        assert!(shows(0b1, Some((338.0, 10.0))) && shows(0b100, Some((100.0, 10.0))) && shows(0b1, None));
        assert!(!shows(0b1, Some((337.0, 10.0))) && !shows(0b1, Some((0.0, 4.0))));
        assert!(shows(0, Some((0.0, 4.0))) && !shows(0, Some((0.0, 5.0))) && shows(0xFF, Some((0.0, 0.0))));
    }

    #[test]
    fn a_flood_is_bounded_and_pushes_out_only_itself() {
        let mut landmarks = Landmarks::default();
        hear(&mut landmarks, 0, 1, cylinder(2, 500));
        for number in 0..10_000 {
            hear(&mut landmarks, 1, 2, text(&number.to_string()));
        }
        let alive = landmarks.alive(minute(2));
        assert!(alive.len() <= MAX_LANDMARKS && alive.iter().any(|mark| mark.zone.is_some()));
        assert_eq!(landmarks.dropped() as usize + alive.len(), 10_001);
    }
}
