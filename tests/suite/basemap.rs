//! The base map in a real map widget.

use egui_kittest::Harness;
use egui_kittest::kittest::Queryable;
use fanetscope::tiles::prepare::{Outcome, Plan, Preparation};
use fanetscope::tiles::{
    Area, Library, Loading, MapChoice, MapSettings, Network, Server, Terrain, TerrainChoice, TileKey,
};
use fanetscope::ui::basemap::{BaseMap, map_chooser};
use walkers::{Map, MapMemory, lat_lon};

use crate::desk::Desk;
use crate::rig::{Rig, in_europe};
use crate::support::shared;
use crate::tile_server::{Behaviour, TileServer, eventually, impatient_library};

struct Tiles<'a>(&'a mut BaseMap);

impl walkers::Layer for Tiles<'_> {
    fn draw(&mut self, canvas: &mut walkers::Canvas, projector: &walkers::Projector) {
        self.0.draw(canvas, projector, &|_, _| true);
    }
}

/// Shows the map until it has loaded all that it can.
fn show(library: Library, map: MapChoice, (lat, lon, zoom): (f64, f64, f64)) -> BaseMap {
    let ctx = egui::Context::default();
    let settings = MapSettings { map, terrain: TerrainChoice::None, ..MapSettings::default() };
    let mut base = BaseMap::new(&ctx, library.clone(), Terrain::new(&library, Loading::Background));
    let mut memory = MapMemory::default();
    memory.set_zoom(zoom).unwrap();
    let input = egui::RawInput {
        screen_rect: Some(egui::Rect::from_min_size(egui::Pos2::ZERO, egui::vec2(120.0, 120.0))),
        ..Default::default()
    };
    eventually(|| {
        let was_idle = !base.is_loading();
        let mut output = ctx.run_ui(input.clone(), |ui| {
            base.update(&settings);
            ui.add(Map::new(None, &mut memory, lat_lon(lat, lon)).with_layer(Tiles(&mut base), 1.0));
        });
        output.textures_delta.clear();
        (was_idle && !base.is_loading() && (base.drew_tiles() || ctx.cumulative_pass_nr() > 60)).then_some(())
    });
    base
}

#[test]
#[cfg_attr(not(reference_data), ignore = "needs ../shared")]
fn every_sample_map_draws_also_beyond_its_top_zoom() {
    let folder = shared("files/maps");
    let dir = tempfile::tempdir().unwrap();
    for (name, view, status) in [
        ("firenze_vector.pmtiles", (43.80, 11.17, 18.0), None),
        ("whitney_webp_512.pmtiles", (36.577, -118.29, 18.0), None),
        ("world_toner_png.pmtiles", (45.0, 6.0, 9.0), None),
        ("world_png.mbtiles", (45.0, 6.0, 9.0), None),
        ("world_cities_vector.mbtiles", (48.86, 2.35, 9.0), Some("(cities)")),
    ] {
        let base = show(Library::new(dir.path(), Network::Offline), MapChoice::File(folder.join(name)), view);
        assert!(base.drew_tiles(), "{name}");
        match status {
            Some(part) => assert!(base.status().unwrap().contains(part), "{name}"),
            None => assert_eq!(base.status(), None, "{name}"),
        }
    }
    let andorra = MapChoice::File(shared("files/roads/andorra_shortbread.pmtiles"));
    let far_away = show(Library::new(dir.path(), Network::Offline), andorra, (45.9, 6.1, 11.0));
    assert!(!far_away.drew_tiles() && far_away.has_holes(), "the overview shows there");
}

#[test]
fn a_prepared_area_draws_after_its_server_is_gone() {
    let (dir, server) = (tempfile::tempdir().unwrap(), TileServer::start(Behaviour::Tile(9)));
    let map = MapChoice::Url(server.template());
    let offline = || Library::new(dir.path(), Network::Offline);
    assert!(show(offline(), map.clone(), (45.85, 6.2, 14.0)).status().unwrap().contains("No map is stored"));

    prepare_lake(dir.path(), &server);
    drop(server);
    let base = show(offline(), map, (45.85, 6.2, 14.0));
    assert!(base.drew_tiles());
    assert_eq!(base.credits(), "Tiles from 127.0.0.1");
}

#[test]
fn where_the_server_is_blank_a_coarser_tile_is_enlarged() {
    let (dir, server) = (tempfile::tempdir().unwrap(), TileServer::start(Behaviour::PictureUpTo(13)));
    let mut base = show(impatient_library(dir.path()), MapChoice::Url(server.template()), (45.85, 6.2, 15.0));
    let key = TileKey::containing(fanetscope::geo::LatLon::new(45.85, 6.2).into(), 15);
    let part = eventually(|| {
        base.drapes(&[key], key.point(0.5, 0.5).into())
            .remove(0)
            .map(|drape| drape.part)
            .filter(|part| part.width() < 0.3)
    });
    assert!((part.width() - 0.25).abs() < 1e-3, "{part:?}");
}

#[test]
fn a_server_that_blocks_is_named_on_the_map() {
    let (dir, server) = (tempfile::tempdir().unwrap(), TileServer::start(Behaviour::Blocked));
    let base = show(impatient_library(dir.path()), MapChoice::Url(server.template()), (45.85, 6.2, 15.0));
    assert!(!base.drew_tiles() && base.status().unwrap().contains("has blocked"), "{:?}", base.status());
}

#[test]
fn the_offline_maps_address_is_typed_into_the_window() {
    let mut desk = Desk::new(Rig::new(in_europe()));
    desk.click("Menu");
    desk.click("Prepare this area for offline use…");
    desk.click("Where the offline street map comes from");
    desk.type_into("Address of the offline street map", "http://localhost/planet");
    assert!(desk.shows("Not taken") && desk.shown().settings.maps.offline_address.is_none());
    desk.type_into("Address of the offline street map", ".pmtiles");
    assert_eq!(
        desk.shown().settings.maps.offline_address.as_deref(),
        Some("http://localhost/planet.pmtiles")
    );
}

#[test]
fn the_chooser_takes_a_typed_address() {
    let mut harness = Harness::new_ui_state(map_chooser, MapSettings::default());
    harness.get_by_label("Topographic").click();
    harness.run();
    assert_eq!(harness.state().map, MapChoice::Topographic);
    let field = |harness: &Harness<MapSettings>, act: fn(egui_kittest::Node)| {
        act(harness.get_by_role_and_label(egui::accesskit::Role::TextInput, "Map file or address"))
    };
    field(&harness, |node| node.focus());
    harness.run();
    field(&harness, |node| node.type_text("http://localhost/{z}/{x}/{y}.png"));
    harness.key_press(egui::Key::Enter);
    harness.run();
    assert_eq!(harness.state().recent, [MapChoice::Url("http://localhost/{z}/{x}/{y}.png".into())]);
}

#[test]
fn without_a_connection_a_prepared_area_stands_in_for_the_street_map() {
    let (dir, server) = (tempfile::tempdir().unwrap(), TileServer::start(Behaviour::Tile(9)));
    let plan = prepare_lake(dir.path(), &server);
    // As if it had come from the offline street map's server.
    let store = rusqlite::Connection::open(dir.path().join("tiles.sqlite")).unwrap();
    store.execute("UPDATE tiles SET server = ?1", [Server::protomaps().address]).unwrap();
    store
        .execute(
            "UPDATE areas SET plan = ?1",
            [serde_json::to_string(&Plan { map: MapChoice::Protomaps, ..plan }).unwrap()],
        )
        .unwrap();
    let street = |lat| show(Library::new(dir.path(), Network::Offline), MapChoice::Street, (lat, 6.2, 12.0));
    let inside = street(45.85);
    assert!(inside.drew_tiles() && inside.status().unwrap().contains("showing the offline street map"));
    assert!(!street(47.0).drew_tiles());
}

fn prepare_lake(data_dir: &std::path::Path, server: &TileServer) -> Plan {
    let area = Area { south: 45.8, west: 6.1, north: 45.9, east: 6.3 };
    let plan = Plan {
        name: "Lake".into(),
        area,
        map: MapChoice::Url(server.template()),
        max_zoom: 10,
        terrain: TerrainChoice::None,
        terms_confirmed: false,
        offline_address: None,
    };
    let preparation = Preparation::start(&plan, &impatient_library(data_dir)).unwrap();
    assert_eq!(eventually(|| preparation.progress().outcome), Outcome::Complete);
    plan
}
