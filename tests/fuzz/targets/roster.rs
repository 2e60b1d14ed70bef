//! A pilot list.
#![no_main]

use std::collections::BTreeSet;

use fanetscope::formats::roster;
use fanetscope_fuzz::assert_storable;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(parsed) = roster::read(bytes) else { return };
    assert_storable(&parsed.data);
    let ids = BTreeSet::from_iter(parsed.data.pilots.iter().map(|pilot| &pilot.id));
    assert_eq!(ids.len(), parsed.data.pilots.len(), "two pilots would be taken for one");
});
