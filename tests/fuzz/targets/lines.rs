//! A radio's lines, live and as a capture.
#![no_main]

use fanetscope::fanet::Region;
use fanetscope::link::session::Session;
use fanetscope::model::Steady;
use fanetscope_fuzz::open_as_day;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let bytes = with_checksums(bytes);
    let mut session = Session::new(true, Some(Region::Eu868), Steady(0));
    for (second, chunk) in (0..).zip(bytes.chunks(23)) {
        session.handle_bytes(chunk, Steady(second * 1000));
        session.poll(Steady(second * 1000));
    }
    open_as_day(bytes);
});

/// A mutation would hardly ever get past a sentence's checksum.
fn with_checksums(bytes: &[u8]) -> Vec<u8> {
    let mend = |line: &[u8]| match line {
        [b'$', body @ .., b'*', _, _, b'\n'] => {
            [b"$", body, format!("*{:02X}\n", body.iter().fold(0, |sum, byte| sum ^ byte)).as_bytes()]
                .concat()
        }
        _ => line.to_vec(),
    };
    bytes.split_inclusive(|&byte| byte == b'\n').flat_map(mend).collect()
}
