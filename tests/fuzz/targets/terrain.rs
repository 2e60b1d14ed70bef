//! An `.hgt` file. The input's first line is the file's name, which gives its corner.
#![no_main]

use fanetscope::geo::{Ground, LatLon};
use fanetscope::tiles::{Library, Loading, Network, Terrain, TerrainChoice};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Some(end) = bytes.iter().position(|byte| *byte == b'\n') else { return };
    let (name, posts) = (String::from_utf8_lossy(&bytes[..end]), &bytes[end + 1..]);
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(name.replace(['/', '\\', ':'], ""));
    if std::fs::write(&path, posts).is_err() {
        return;
    }
    // Nearly every other length is refused at once.
    if posts.len().is_multiple_of(8) {
        std::fs::File::options().write(true).open(&path).unwrap().set_len(2 * 1201 * 1201).unwrap();
    }
    let terrain = Terrain::new(&Library::new(folder.path(), Network::Offline), Loading::Wait);
    if terrain.choose(&TerrainChoice::Path(path)).is_ok() {
        for (lat, lon) in [(45.0, 6.0), (45.5, 6.5), (45.999_999, 6.999_999), (-0.5, -180.0), (90.0, 180.0)] {
            assert!(terrain.height_m(LatLon::new(lat, lon)).is_none_or(f32::is_finite));
        }
    }
});
