//! What several fuzz targets check.

use std::io::Cursor;

use fanetscope::field::{Day, View};
use fanetscope::formats::capture::CaptureReader;
use fanetscope::geo::{LatLon, UnknownGround};
use fanetscope::link::capture;
use fanetscope::model::Time;

/// Folds a capture into a day, and asks it what the map would.
pub fn open_as_day(capture: Vec<u8>) {
    let lines = CaptureReader::new(Cursor::new(capture));
    let Ok(parsed) = lines.and_then(|lines| capture::read_lines(lines, "radio")) else { return };
    let mut day = Day::default();
    day.insert(parsed.data.into_events());
    let at = day.span().map_or(Time(0), |(_, last)| last);
    std::hint::black_box((day.thermals(at), day.marks(at), View::at(&day, at, &UnknownGround)));
}

pub fn assert_on_earth(at: LatLon) {
    assert!(LatLon::checked(at.lat, at.lon).is_some(), "a position off the globe was accepted: {at:?}");
}

/// The journal keeps imports as JSON, which has no NaN or infinity.
pub fn assert_storable<T: serde::Serialize + serde::de::DeserializeOwned>(value: &T) {
    let stored = serde_json::to_vec(value).unwrap();
    assert!(
        serde_json::from_slice::<T>(&stored).is_ok(),
        "the import could not be read back from the journal"
    );
}
