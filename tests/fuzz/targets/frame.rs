//! A frame from the air, and a day that hears it.
#![no_main]

use fanetscope::fanet::{Frame, Payload, hex};
use fanetscope::formats::frame_json;
use fanetscope_fuzz::open_as_day;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(frame) = Frame::decode(bytes) else { return };
    assert_eq!(Frame::decode(&frame.encode().unwrap()).unwrap(), frame);
    open_as_day(format!("2026-07-04T10:00:00Z {}", hex::encode(bytes)).into_bytes());
    let _ = frame_json::describe(&frame, true, Some(b"key"));
    if let Ok(again) = frame.content().and_then(|content| content.encode()) {
        Payload::decode(frame.kind, &again).expect("what was encoded can be decoded");
    }
});
