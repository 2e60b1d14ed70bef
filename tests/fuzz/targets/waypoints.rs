//! A waypoint list.
#![no_main]

use fanetscope::formats::{recognise, waypoints};
use fanetscope_fuzz::{assert_on_earth, assert_storable};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let _ = recognise::kind(bytes);
    if let Ok(parsed) = waypoints::read(bytes) {
        parsed.data.iter().for_each(|waypoint| assert_on_earth(waypoint.position));
        assert_storable(&parsed.data);
    }
});
