//! One style for the Protomaps (old and current), OpenMapTiles and Shortbread schemas.
//!
//! All of them carry OpenStreetMap's own values, under different layer names and keys. The style
//! is made for a retrieve: tracks and paths show early and clearly, shops and house numbers never.

use walkers::{Color, Dasharray, Filter, Float, Layout, Paint, SourceLayer, Style, StyleLayer, Value, json};

use super::decode::Look;
use crate::ui::kit::map_colours::{MapColours, map_colours};

const EARTH: &[&str] = &["earth", "land"];
const COVER: &[&str] = &["landcover", "landuse", "natural", "land"];
const WATER: &[&str] = &["water", "water_polygons", "ocean"];
const STREAMS: &[&str] = &["water", "waterway", "water_lines", "physical_line"];
const WATER_NAMES: &[&str] = &["water", "water_name", "waterway", "physical_line", "water_polygons_labels"];
const BUILDINGS: &[&str] = &["buildings", "building"];
const BORDERS: &[&str] = &["boundaries", "boundary"];
const WAYS: &[&str] = &["roads", "transportation", "streets", "transit", "aerialways"];
const WAY_NAMES: &[&str] = &["roads", "transportation_name", "street_labels"];
const PEAKS: &[&str] = &["pois", "mountain_peak", "physical_point"];
const PLACES: &[&str] = &["places", "place", "place_labels"];
const LEFT_OUT: &[&str] = &[
    "mask",
    "park",
    "poi",
    "housenumber",
    "aeroway",
    "aerodrome_label",
    "addresses",
    "boundary_labels",
    "bridges",
    "dam_lines",
    "dam_polygons",
    "ferries",
    "pier_lines",
    "pier_polygons",
    "public_transport",
    "sites",
    "street_labels_points",
    "street_polygons",
    "streets_polygons_labels",
    "water_lines_labels",
];

const MOTORWAYS: &[&str] = &["motorway", "motorway_link", "trunk", "trunk_link", "highway"];
const MAIN_ROADS: &[&str] = &["primary", "primary_link", "secondary", "secondary_link", "major_road"];
const LINK_ROADS: &[&str] = &["tertiary", "tertiary_link", "medium_road"];
const STREETS: &[&str] = &["residential", "unclassified", "living_street", "road", "minor", "minor_road"];
const LANES: &[&str] = &["service", "alley", "driveway", "parking_aisle", "pedestrian"];
const PATHS: &[&str] = &["path", "footway", "cycleway", "bridleway", "steps"];
const RAILWAYS: &[&str] = &["rail", "railway", "narrow_gauge", "funicular", "light_rail"];
const CABLES: &[&str] = &["aerialway", "cable_car", "gondola", "chair_lift", "goods"];

/// The layers that belong to no known schema; none where they are only a few extras.
pub fn foreign_layers(layers: &[String]) -> Vec<&str> {
    let known = [
        EARTH,
        COVER,
        WATER,
        STREAMS,
        WATER_NAMES,
        BUILDINGS,
        BORDERS,
        WAYS,
        WAY_NAMES,
        PEAKS,
        PLACES,
        LEFT_OUT,
    ]
    .concat();
    let foreign: Vec<&str> =
        layers.iter().map(String::as_str).filter(|layer| !known.contains(layer)).collect();
    if foreign.len() * 4 > layers.len() { foreign } else { Vec::new() }
}

pub fn style(look: Look, zoom: u8, foreign_layers: &[&str]) -> Style {
    let mut sheet = Sheet { colours: map_colours(look.palette), look, zoom, layers: Vec::new() };
    sheet.ground();
    sheet.ways();
    sheet.names();
    if !foreign_layers.is_empty() {
        sheet.plain(foreign_layers);
    }
    Style { layers: sheet.layers }
}

/// True where the first of `keys` that a feature has holds one of `values`.
fn has(keys: &[&str], values: &[&str]) -> Value {
    let lookups = keys.iter().map(|key| json!(["get", key]));
    json!([
        "match",
        std::iter::once(json!("coalesce")).chain(lookups).collect::<Value>(),
        values,
        true,
        false
    ])
}

fn way_is(values: &[&str]) -> Value {
    has(&["highway", "kind_detail", "pmap:kind_detail", "class", "kind", "pmap:kind"], values)
}

fn area_is(values: &[&str]) -> Value {
    has(&["natural", "landuse", "class", "kind", "pmap:kind"], values)
}

struct Sheet {
    colours: &'static MapColours,
    look: Look,
    /// Of the tile, which is drawn at twice the size of a picture tile of that zoom.
    zoom: u8,
    layers: Vec<StyleLayer>,
}

impl Sheet {
    fn ground(&mut self) {
        let colours = self.colours;
        let background_color = self.colour(colours.land);
        self.layers.push(StyleLayer::Background { paint: Paint { background_color, ..Paint::default() } });
        for (kinds, colour) in [
            (&["residential", "commercial", "industrial", "retail", "urban_area"][..], colours.town),
            (
                &["grass", "grassland", "meadow", "park", "scrub", "heath", "orchard", "vineyard"],
                colours.grass,
            ),
            (&["wood", "forest"], colours.forest),
            (&["rock", "bare_rock", "scree", "barren", "sand"], colours.rock),
            (&["glacier", "ice"], colours.ice),
        ] {
            self.fill(COVER, area_is(kinds), colour);
        }
        self.fill(WATER, json!(true), colours.water);
        self.line(
            STREAMS,
            has(&["waterway", "class", "kind"], &["river", "canal"]),
            colours.water,
            2.5,
            None,
        );
        self.line(STREAMS, has(&["waterway", "class", "kind"], &["stream"]), colours.water, 1.3, None);
        if self.zoom >= 13 {
            self.fill(BUILDINGS, json!(true), colours.building);
        }
        let national = json!([
            "any",
            ["==", ["get", "admin_level"], 2],
            ["==", ["get", "kind"], "country"],
            ["==", ["get", "pmap:min_admin_level"], 2]
        ]);
        self.line(BORDERS, national, colours.border, 1.3, Some([5.0, 2.0]));
    }

    fn ways(&mut self) {
        let colours = self.colours;
        if self.zoom >= 12 {
            self.line(WAYS, way_is(PATHS), colours.path, 1.0, Some([2.5, 2.5]));
        }
        if self.zoom >= 11 {
            self.line(WAYS, way_is(&["track"]), colours.track, 1.3, Some([4.5, 1.5]));
        }
        self.line(WAYS, way_is(RAILWAYS), colours.railway, 1.2, None);
        self.line(WAYS, way_is(CABLES), colours.railway, 1.0, Some([8.0, 2.0]));
        let scale = 1.3f32.powi(i32::from(self.zoom.clamp(7, 15)) - 13)
            * if self.look.palette.stark { 0.7 } else { 1.0 };
        let roads = [
            (LANES, 13, 1.4, colours.street),
            (STREETS, 11, 2.4, colours.street),
            (LINK_ROADS, 9, 3.4, colours.street),
            (MAIN_ROADS, 0, 4.2, colours.main_road),
            (MOTORWAYS, 0, 5.0, colours.motorway),
        ];
        let roads: Vec<_> = roads.into_iter().filter(|road| road.1 <= self.zoom).collect();
        // From afar, a road with two edges is only noise.
        if self.zoom <= 11 && !self.look.palette.stark {
            for (kinds, _, width, fill) in &roads {
                let colour = if self.look.palette.dark { *fill } else { colours.road_edge };
                self.line(WAYS, way_is(kinds), colour, (0.6 * width * scale).max(0.8), None);
            }
            return;
        }
        for (kinds, _, width, _) in &roads {
            self.line(WAYS, way_is(kinds), colours.road_edge, width * scale + 1.4, None);
        }
        for (kinds, _, width, colour) in &roads {
            self.line(WAYS, way_is(kinds), *colour, width * scale, None);
        }
    }

    /// Later ones win where names collide.
    fn names(&mut self) {
        let colours = self.colours;
        let name = || json!(["coalesce", ["get", "name"], ["get", "name:latin"], ["get", "ref"]]);
        let place_is =
            |kinds| has(&["place", "kind_detail", "pmap:kind_detail", "class", "kind", "pmap:kind"], kinds);
        let peak = has(&["natural", "class", "kind", "pmap:kind"], &["peak", "volcano", "saddle"]);
        self.text(WAY_NAMES, json!(true), name(), colours.minor_label, 11.5, 13.0);
        self.text(WATER_NAMES, json!(true), name(), colours.water_label, 11.5, 12.0);
        self.text(PEAKS, peak, name(), colours.track, 11.0, 12.5);
        for (kinds, size, min_zoom) in [
            (&["locality", "isolated_dwelling", "farm", "neighbourhood", "quarter"][..], 11.5, 13.0),
            (&["hamlet", "suburb"], 11.5, 12.0),
            (&["village"], 12.0, 10.0),
            (&["town"], 13.0, 7.0),
            (&["city", "capital", "state_capital"], 15.0, 3.0),
        ] {
            self.text(PLACES, place_is(kinds), name(), colours.label, size, min_zoom);
        }
        if self.zoom <= 5 {
            self.text(PLACES, place_is(&["country"]), name(), colours.minor_label, 14.0, 0.0);
        }
    }

    /// Everything in layers of an unknown schema, so that the map is never empty.
    fn plain(&mut self, layers: &[&str]) {
        let colours = self.colours;
        self.fill(layers, json!(true), colours.town);
        self.line(layers, json!(true), colours.road_edge, 1.2, None);
        let is_point = json!(["==", ["geometry-type"], "Point"]);
        let name = json!([
            "coalesce",
            ["get", "name"],
            ["get", "NAME"],
            ["get", "Name"],
            ["case", is_point, "•", null]
        ]);
        self.text(layers, json!(true), name, colours.label, 12.5, 0.0);
    }

    fn colour(&self, colour: egui::Color32) -> Option<Color> {
        let is_pale = self.look.muted && !self.look.palette.stark;
        let colour = if is_pale { colour.lerp_to_gamma(self.colours.land, 0.15) } else { colour };
        Some(Color(json!(colour.to_hex())))
    }

    fn fill(&mut self, layers: &[&str], filter: Value, colour: egui::Color32) {
        let paint = Paint { fill_color: self.colour(colour), ..Paint::default() };
        self.layers.push(StyleLayer::Fill {
            source_layer: SourceLayer::from(layers),
            filter: Some(Filter(filter)),
            paint,
        });
    }

    fn line(
        &mut self,
        layers: &[&str],
        filter: Value,
        colour: egui::Color32,
        width: f32,
        dashes: Option<[f32; 2]>,
    ) {
        let paint = Paint {
            line_color: self.colour(colour),
            line_width: Some(Float(json!(width))),
            line_dasharray: dashes.map(|dashes| Dasharray(json!(dashes))),
            ..Paint::default()
        };
        self.layers.push(StyleLayer::Line {
            source_layer: layers.into(),
            filter: Some(Filter(filter)),
            paint,
        });
    }

    fn text(
        &mut self,
        layers: &[&str],
        filter: Value,
        text: Value,
        colour: egui::Color32,
        size: f32,
        min_zoom: f32,
    ) {
        self.layers.push(StyleLayer::Symbol {
            source_layer: layers.into(),
            minzoom: Some(min_zoom),
            filter: Some(Filter(filter)),
            layout: Layout {
                text_field: Some(text),
                text_size: Some(Float(json!(size))),
                text_padding: Some(Float(json!(12))),
            },
            paint: Some(Paint {
                text_color: Some(Color(json!(colour.to_hex()))),
                text_halo_color: self.colour(self.colours.land),
                text_halo_width: Some(Float(json!(1.2))),
                ..Paint::default()
            }),
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Theme;
    use crate::ui::kit::theme::Palette;

    /// Whether the style draws a feature with these properties, as a line or as a name.
    fn draws(layer: &str, properties: Value) -> bool {
        let properties = serde_json::from_value(properties).unwrap();
        let context = walkers::Context::new("LineString".into(), properties, 14);
        style(Look { palette: Palette::of_theme(Theme::Light), muted: true }, 14, &[]).layers.iter().any(
            |rule| match rule {
                StyleLayer::Line { source_layer, filter, .. } => {
                    source_layer.matches(layer) && filter.as_ref().unwrap().matches(&context)
                }
                StyleLayer::Symbol { source_layer, filter, layout, .. } => {
                    source_layer.matches(layer)
                        && filter.as_ref().unwrap().matches(&context)
                        && layout.text(&context).is_some()
                }
                _ => false,
            },
        )
    }

    #[test]
    fn tracks_streams_and_villages_of_every_schema_are_drawn() {
        for (layer, properties) in [
            ("roads", json!({"kind": "path", "kind_detail": "track"})),
            ("roads", json!({"kind": "minor_road"})),
            ("roads", json!({"pmap:kind": "other", "highway": "track"})),
            ("transportation", json!({"class": "track"})),
            ("transportation", json!({"class": "minor"})),
            ("streets", json!({"kind": "track"})),
            ("water", json!({"kind": "stream"})),
            ("waterway", json!({"class": "stream"})),
            ("places", json!({"kind": "locality", "kind_detail": "village", "name": "Doussard"})),
            ("place", json!({"class": "village", "name:latin": "Doussard"})),
        ] {
            assert!(draws(layer, properties.clone()), "{layer} {properties}");
        }
        assert!(!draws("pois", json!({"kind": "cafe", "name": "Central"})));
    }

    #[test]
    fn another_schema_is_named_but_one_extra_layer_is_not() {
        let layers = |names: &str| names.split(' ').map(String::from).collect::<Vec<_>>();
        assert_eq!(foreign_layers(&layers("water road place_label")), ["road", "place_label"]);
        assert!(foreign_layers(&layers("earth water roads places contours")).is_empty());
    }
}
