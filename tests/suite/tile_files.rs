//! Map and terrain files.

use std::path::Path;

use fanetscope::geo::{Ground, LatLon};
use fanetscope::tiles::{Area, Library, Loading, Network, Source, Terrain, TerrainChoice, TileError};

use crate::support::shared;

fn terrain(path: &Path) -> Result<Terrain, TileError> {
    let terrain = Terrain::new(&Library::new(path, Network::Offline), Loading::Wait);
    terrain.choose(&TerrainChoice::Path(path.into())).map(|()| terrain)
}

fn count_tiles(source: &Source) -> usize {
    let world = Area { south: -90.0, west: -180.0, north: 90.0, east: 180.0 };
    let area = source.info().bounds.unwrap_or(world);
    let keys = source.info().zooms.clone().flat_map(|zoom| area.tiles(zoom).keys());
    keys.filter(|key| matches!(source.stored(*key, |_| Ok(())), Ok(Some(_)))).count()
}

#[test]
#[cfg_attr(not(reference_data), ignore = "needs ../shared")]
fn every_tile_of_the_sample_maps_is_found() {
    let folder = shared("files/maps");
    for (name, tiles) in [
        ("firenze_vector.pmtiles", 108),
        ("world_toner_png.pmtiles", 85),
        ("whitney_webp_512.pmtiles", 50),
        ("leaf_directory.pmtiles", 5),
        ("world_png.mbtiles", 5),
    ] {
        assert_eq!(count_tiles(&Source::local(&folder.join(name)).unwrap()), tiles, "{name}");
    }
}

#[test]
#[cfg_attr(not(reference_data), ignore = "needs ../shared")]
fn a_damaged_archive_is_an_error_and_never_a_panic() {
    let path = shared("files/maps/leaf_directory.pmtiles");
    let (good, dir) = (std::fs::read(path).unwrap(), tempfile::tempdir().unwrap());
    let open = |bytes: &[u8]| {
        std::fs::write(dir.path().join("map"), bytes).unwrap();
        Source::local(&dir.path().join("map"))
    };
    for at in 0..good.len() {
        assert!(open(&good[..at]).is_err(), "cut at {at}");
        let mut flipped = good.clone();
        flipped[at] ^= 0xFF;
        if let Ok(source) = open(&flipped) {
            let _ = source.stored(fanetscope::tiles::TileKey { zoom: 1, x: 1, y: 0 }, |_| Ok(()));
        }
    }
    assert!(open(b"<html>").err().unwrap().to_string().contains("saved web page"));
}

#[test]
#[cfg_attr(not(reference_data), ignore = "needs ../shared")]
fn terrain_gives_the_sample_heights() {
    let folder = shared("files/terrain");
    let (hgt, tiles) = (terrain(&folder).unwrap(), terrain(&folder.join("terrarium")).unwrap());
    for row in std::fs::read_to_string(folder.join("samples.tsv")).unwrap().lines().skip(1) {
        let (file, numbers) = row.split_once('\t').unwrap();
        let numbers: Vec<f64> = numbers.split('\t').map(|number| number.parse().unwrap()).collect();
        let terrain = if file.ends_with(".hgt") { &hgt } else { &tiles };
        let height_m = terrain.height_m(LatLon::new(numbers[0], numbers[1])).unwrap();
        assert!((f64::from(height_m) - numbers[2]).abs() < 1.0, "{row}: {height_m}");
    }
    let summit = LatLon::new(44.270833, -71.303333);
    assert!((tiles.height_m(summit).unwrap() - 1908.0).abs() < 30.0, "a coarser tile stands in");
    assert_eq!(hgt.height_m(LatLon::new(45.8, 6.2)), None);
}

#[test]
fn voids_are_unknown_and_wrong_files_are_named() {
    let dir = tempfile::tempdir().unwrap();
    let write = |name: &str, bytes: &[u8]| {
        std::fs::write(dir.path().join(name), bytes).unwrap();
        terrain(&dir.path().join(name))
    };
    let north_half_void =
        [i16::MIN.to_be_bytes().repeat(1201 * 600), 500i16.to_be_bytes().repeat(1201 * 601)].concat();
    let ground = write("s01w001.HGT", &north_half_void).unwrap();
    assert_eq!(ground.height_m(LatLon::new(-0.75, -0.5)), Some(500.0));
    assert_eq!(ground.height_m(LatLon::new(-0.25, -0.5)), None);
    assert!(write("alps.hgt", &north_half_void).err().unwrap().to_string().contains("N45E006.hgt"));
    assert!(write("N45E006.hgt", b"PK").err().unwrap().to_string().contains("still zipped"));
}
