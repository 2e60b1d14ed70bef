//! A PMTiles or MBTiles file.
#![no_main]

use fanetscope::geo::LatLon;
use fanetscope::tiles::{Source, TileKey, content};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, bytes).unwrap();
    let Ok(source) = Source::local(file.path()) else { return };
    for zoom in [0, 1, *source.info().zooms.end()] {
        let _ = source.stored(TileKey::containing(LatLon::new(45.5, 6.5).into(), zoom), content::recognise);
    }
});
