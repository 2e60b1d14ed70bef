//! A phoned-in position.
#![no_main]

use fanetscope::geo::LatLon;
use fanetscope::geo::spelling::parse_position;
use fanetscope_fuzz::assert_on_earth;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    for near in [None, Some(LatLon::new(45.0, 6.0))] {
        if let Ok(reading) = parse_position(&String::from_utf8_lossy(bytes), near) {
            assert_on_earth(reading.position);
        }
    }
});
