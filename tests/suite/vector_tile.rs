//! Small vector maps, made by hand.

use std::path::Path;

use fanetscope::geo::LatLon;
use fanetscope::tiles::TileKey;

const EXTENT: f64 = 4096.0;

pub enum Feature<'a> {
    Point(LatLon, &'a [(&'a str, &'a str)]),
    /// It covers the whole tile.
    #[cfg(feature = "gui")]
    Area,
}

fn varint(mut number: u32) -> Vec<u8> {
    let mut bytes = Vec::new();
    while number >= 0x80 {
        bytes.push(number as u8 | 0x80);
        number >>= 7;
    }
    [bytes, vec![number as u8]].concat()
}

fn field(number: u8, content: &[u8]) -> Vec<u8> {
    [&[number << 3 | 2][..], &varint(content.len() as u32), content].concat()
}

/// Writes one tile of one layer into a folder of tiles.
pub fn write(folder: &Path, key: TileKey, layer: &str, features: &[Feature]) {
    let packed = |numbers: &[u32]| numbers.iter().copied().flat_map(varint).collect::<Vec<u8>>();
    let (mut bytes, mut tags_so_far) =
        ([field(1, layer.as_bytes()), vec![0x78, 2, 0x28, 0x80, 0x20]].concat(), 0);
    for feature in features {
        let (kind, path, tags) = match feature {
            Feature::Point(at, tags) => {
                let (east, south) = key.shares((*at).into());
                (1, vec![9, 2 * (east * EXTENT) as u32, 2 * (south * EXTENT) as u32], *tags)
            }
            #[cfg(feature = "gui")]
            Feature::Area => (3, vec![9, 0, 0, 26, 8192, 0, 0, 8192, 8191, 0, 15], &[][..]),
        };
        let mut indexes = Vec::new();
        for (name, value) in tags {
            bytes.extend([field(3, name.as_bytes()), field(4, &field(1, value.as_bytes()))].concat());
            indexes.extend([tags_so_far; 2]);
            tags_so_far += 1;
        }
        bytes.extend(field(
            2,
            &[field(2, &packed(&indexes)), vec![0x18, kind], field(4, &packed(&path))].concat(),
        ));
    }
    let column = folder.join(format!("{}/{}", key.zoom, key.x));
    std::fs::create_dir_all(&column).unwrap();
    std::fs::write(column.join(format!("{}.mvt", key.y)), field(3, &bytes)).unwrap();
}
