//! The settlements that vector tiles name: those of Protomaps, OpenMapTiles and Shortbread.

use geo_types::Geometry;
use mvt_reader::Reader;
use mvt_reader::feature::{Feature, Value};

use super::Place;
use crate::formats::text::printable;
use crate::geo::LatLon;
use crate::tiles::content::{Content, recognise};
use crate::tiles::{Library, MapChoice, Server, Source, TileKey, TileRange};

const LAYERS: [&str; 3] = ["places", "place", "place_labels"];
const MAX_NAME_CHARS: usize = 80;

/// The tiles to look in for what is near a place. Some maps hold hamlets only in their finest tiles.
pub fn keys_around(at: LatLon) -> impl Iterator<Item = TileKey> {
    [(14, 2), (12, 1)].into_iter().flat_map(move |(zoom, reach)| square(at, zoom, reach))
}

/// The tiles to look in for a name, some 30 km each way.
pub fn keys_to_search(near: LatLon) -> impl Iterator<Item = TileKey> {
    square(near, 12, 4).chain(square(near, 14, 2))
}

fn square(middle: LatLon, zoom: u8, reach: i32) -> impl Iterator<Item = TileKey> {
    let TileKey { x, y, .. } = TileKey::containing(middle.into(), zoom);
    let moved = |index: u32, by: i32| index.saturating_add_signed(by).min((1 << zoom) - 1);
    let [first, last] = [-reach, reach].map(|by| TileKey { zoom, x: moved(x, by), y: moved(y, by) });
    TileRange { first, last }.keys()
}

/// The chosen map unless it is surely one of pictures, then the offline street map.
pub fn open(chosen: &MapChoice, library: &Library) -> Vec<Source> {
    let is_own = matches!(chosen, MapChoice::File(_) | MapChoice::Url(_));
    let own = is_own.then(|| chosen.open(library).ok().flatten()).flatten();
    own.into_iter().chain([Source::remote(Server::protomaps(), library)]).collect()
}

/// From this computer only. What is wrong with a map, the map itself says.
pub fn read(sources: &[Source], wanted: TileKey) -> Vec<Place> {
    let from = |source: &Source| {
        let key = wanted.ancestor(*source.info().zooms.end());
        let mut places = source.stored(key, |bytes| Ok(decode(bytes, key))).ok()??.item?;
        places.retain(|place| TileKey::containing(place.position.into(), wanted.zoom) == wanted);
        Some(places)
    };
    // The decoder is fed outside data.
    let first = std::panic::AssertUnwindSafe(|| sources.iter().find_map(from));
    std::panic::catch_unwind(first).ok().flatten().unwrap_or_default()
}

fn decode(bytes: &[u8], key: TileKey) -> Option<Vec<Place>> {
    let Content::Vector { layers } = recognise(bytes).ok()? else { return None };
    if !layers.iter().any(|name| LAYERS.contains(&name.as_str())) {
        return Some(Vec::new());
    }
    let (tile, mut places) = (Reader::new(bytes.to_vec()).ok()?, Vec::new());
    for layer in tile.get_layer_metadata().ok()?.iter().filter(|layer| LAYERS.contains(&layer.name.as_str()))
    {
        let features = tile.get_features(layer.layer_index).ok()?;
        places.extend(features.iter().filter_map(|feature| settlement(feature, key, layer.extent)));
    }
    Some(places)
}

fn settlement(feature: &Feature, key: TileKey, extent: u32) -> Option<Place> {
    let first_text = |keys: &[&str]| {
        keys.iter().find_map(|key| match feature.properties.as_ref()?.get(*key)? {
            Value::String(text) if !text.trim().is_empty() => Some(text.trim()),
            _ => None,
        })
    };
    let size = match first_text(&["place", "kind_detail", "pmap:kind_detail", "class", "kind", "pmap:kind"])?
    {
        "hamlet" => 3,
        "village" => 5,
        "town" => 7,
        "city" | "capital" | "state_capital" => 9,
        _ => return None,
    };
    let point = match &feature.geometry {
        Geometry::Point(point) => point,
        Geometry::MultiPoint(points) => points.0.first()?,
        _ => return None,
    };
    let share = |units: f32| f64::from(units) / f64::from(extent.max(1));
    Some(Place {
        name: printable(first_text(&["name", "name:latin"])?).chars().take(MAX_NAME_CHARS).collect(),
        position: key.point(share(point.x()), share(point.y())).into(),
        size,
    })
}
