//! An IGC track.
#![no_main]

use fanetscope::formats::{igc, igc_frames};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(parsed) = igc::read(bytes) else { return };
    assert!(parsed.data.fixes.is_sorted_by_key(|fix| fix.time), "fixes out of order would be lost");
    igc_frames::frames(&parsed.data);
    igc::write(&mut Vec::new(), &parsed.data, &[]).unwrap();
});
