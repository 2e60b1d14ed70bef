//! What `encode` reads.
#![no_main]

use fanetscope::formats::frame_from_json;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(object) = serde_json::from_slice(bytes) else { return };
    if let Ok(frame) = frame_from_json::build(&object) {
        let _ = frame.encode();
    }
});
