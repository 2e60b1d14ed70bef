//! The 3D view and the built-in overview, through the real widgets and by their pixels.

use egui::{Key, Modifiers, Pos2, Rect};
use egui_kittest::Harness;
use egui_kittest::kittest::Queryable;
use fanetscope::fanet::Payload;
use fanetscope::geo::LatLon;
use fanetscope::model::roster::PilotId;
use fanetscope::tiles::{MapChoice, TerrainChoice, TileKey};
use fanetscope::ui::action::{Action, Look};

use crate::desk::Desk;
use crate::rig::{HOME, Rig, flying, in_europe, pilot};
use crate::support::graphics;
use crate::tile_server::eventually;
use crate::vector_tile::{self, Feature};

const CENTRE: LatLon = LatLon::new(HOME.lat, HOME.lon);

fn rig_with_pilot() -> Rig {
    let mut rig = Rig::new(in_europe());
    rig.hear(pilot(1), &Payload::Name("Pilot 001".into()));
    rig.hear(pilot(1), &flying(HOME));
    rig
}

/// Over a plateau as high as the pilot flies. `None` without a graphics adapter.
fn desk_in_3d() -> Option<Desk> {
    let mut desk = Desk::with(rig_with_pilot(), Harness::builder().renderer(graphics()?));
    desk.act(Action::Look(Look::At(CENTRE)));
    desk.act(Action::Look(Look::Zoom(-1.0)));
    desk.press(Modifiers::NONE, Key::Num3);
    assert!(desk.shows("No terrain data here") && desk.shows("Heights ×"));
    let plateau = desk.data_dir.path().join("N45E006.hgt");
    std::fs::write(&plateau, 2000i16.to_be_bytes().repeat(1201 * 1201)).unwrap();
    desk.act(Action::Set(Box::new(|settings| settings.maps.terrain = TerrainChoice::Path(plateau))));
    eventually(|| {
        desk.settle();
        (!desk.shown().terrain.grids()?.is_busy() && !desk.shows("No terrain data here")).then_some(())
    });
    Some(desk)
}

fn open_zone(desk: &mut Desk, floor: &str, ceiling: &str) {
    let path = desk.data_dir.path().join("zones.txt");
    std::fs::write(&path, format!("AC D\nAN TMA Lake\nAL {floor}\nAH {ceiling}\nV X=45.8 N 6.2 E\nDC 1"))
        .unwrap();
    desk.act(Action::OpenFiles(vec![path]));
    desk.wait(2);
}

/// Round the middle of the view, where the ground has no blue.
fn blue_pixels(desk: &mut Desk) -> usize {
    desk.settle();
    let middle =
        Rect::from_center_size(desk.window.get_by_label("3D view").rect().center(), [260.0, 200.0].into());
    let picture = desk.window.render().unwrap();
    let is_blue = |(x, y, pixel): &(u32, u32, &image::Rgba<u8>)| {
        middle.contains(Pos2::new(*x as f32, *y as f32)) && pixel[2].saturating_sub(pixel[0]) > 15
    };
    picture.enumerate_pixels().filter(is_blue).count()
}

/// Whether the text is painted within this distance of the map's middle.
fn is_written(desk: &mut Desk, text: &str, within: f32) -> bool {
    desk.settle();
    let is_it = |shape: &egui::epaint::ClippedShape| match &shape.shape {
        egui::Shape::Text(written) => {
            written.galley.text().contains(text) && written.pos.distance(Pos2::new(843.0, 428.0)) < within
        }
        _ => false,
    };
    desk.window.output().shapes.iter().any(is_it)
}

#[test]
fn without_an_adapter_the_map_stays() {
    let mut desk = Desk::new(rig_with_pilot());
    desk.press(Modifiers::NONE, Key::Num3);
    assert!(desk.shows("needs a graphics adapter") && !desk.shown().map.is_3d);
}

#[test]
fn with_no_tiles_the_map_names_villages_and_credits_them() {
    let mut desk = Desk::new(rig_with_pilot());
    desk.act(Action::Look(Look::At(CENTRE)));
    eventually(|| is_written(&mut desk, "Duingt", 600.0).then_some(()));
    assert!(is_written(&mut desk, "GeoNames", 700.0));
}

#[test]
fn a_zone_has_walls_unless_the_ground_hides_it_and_one_key_goes_back() {
    let Some(mut desk) = desk_in_3d() else { return };
    open_zone(&mut desk, "500m", "1200m");
    let buried = blue_pixels(&mut desk);
    assert!(buried < 200, "only the pilot's mark: {buried}");
    open_zone(&mut desk, "2300m", "2900m");
    let whole = blue_pixels(&mut desk);
    assert!(whole > 6000, "more than its edges: {whole}");

    desk.press(Modifiers::SHIFT, Key::ArrowRight);
    desk.press(Modifiers::SHIFT, Key::ArrowRight);
    desk.press(Modifiers::SHIFT, Key::ArrowRight);
    assert!(desk.shows("Facing NE"));
    desk.press(Modifiers::NONE, Key::Num3);
    assert!(!desk.shown().map.is_3d);
}

#[test]
fn a_click_selects_and_the_way_to_a_zone_is_said_while_the_position_is_fresh() {
    let Some(mut desk) = desk_in_3d() else { return };
    open_zone(&mut desk, "2300m", "2900m");
    let middle = desk.window.get_by_label("3D view").rect().center();
    desk.click_at(middle);
    assert_eq!(desk.shown().selected, Some(PilotId::of_device(pilot(1).into())));
    let is_labelled = |desk: &mut Desk, text: &str| is_written(desk, text, 200.0);
    assert!(is_labelled(&mut desk, "300 m below TMA Lake"));
    open_zone(&mut desk, "1000m", "2120m");
    assert!(is_labelled(&mut desk, "Inside TMA Lake by 120 m"));
    desk.wait(120);
    assert!(!is_labelled(&mut desk, "Inside TMA Lake"));
}

#[test]
fn a_vector_map_is_draped() {
    let Some(mut desk) = desk_in_3d() else { return };
    assert!(blue_pixels(&mut desk) < 200);
    let map = desk.data_dir.path().join("lake");
    vector_tile::write(&map, TileKey::containing(CENTRE.into(), 6), "water", &[Feature::Area]);
    desk.act(Action::Set(Box::new(|settings| settings.maps.map = MapChoice::File(map))));
    eventually(|| (blue_pixels(&mut desk) > 45_000).then_some(()));
}
