//! The 3D view and the built-in overview, through the real widgets and by their pixels.

use egui::{Key, Modifiers, Pos2, Rect};
use egui_kittest::Harness;
use egui_kittest::kittest::Queryable;
use fanetscope::fanet::Payload;
use fanetscope::field::Edit;
use fanetscope::geo::LatLon;
use fanetscope::model::roster::PilotId;
use fanetscope::model::zone::AirspaceChange;
use fanetscope::tiles::{MapChoice, MapSettings, TerrainChoice, TileKey};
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

/// In a small, coarse window, since frames are slow without a graphics card. `None` without an adapter.
fn desk_in_3d() -> Option<Desk> {
    let builder = Harness::builder().renderer(graphics()?).with_pixels_per_point(0.5);
    let mut desk = Desk::with(rig_with_pilot(), builder);
    desk.window.set_size([1100.0, 480.0].into());
    desk.app().act(Action::Look(Look::At(CENTRE)));
    desk.act(Action::Look(Look::Zoom(-1.0)));
    desk.press(Modifiers::NONE, Key::Num3);
    Some(desk)
}

/// Draws no frame while it waits.
fn load(desk: &mut Desk, change: impl FnOnce(&mut MapSettings) + 'static) {
    desk.app().act(Action::Set(Box::new(|settings| change(&mut settings.maps))));
    let is_busy = |desk: &mut Desk| {
        desk.shown().terrain.grids().is_some_and(|grids| grids.is_busy())
            || desk.app().parts.base_map.is_loading()
    };
    desk.window.run_steps(2);
    while is_busy(desk) {
        eventually(|| (!is_busy(desk)).then_some(()));
        desk.window.step();
    }
    desk.settle();
}

fn open_zone(desk: &mut Desk, floor: &str, ceiling: &str) {
    let text = format!("AC D\nAN TMA Lake\nAL {floor}\nAH {ceiling}\nV X=45.8 N 6.2 E\nDC 1");
    desk.act(Action::Edit(Edit::Airspace(AirspaceChange::Imported { file: "zones.txt".into(), text })));
}

fn middle(desk: &Desk) -> Pos2 {
    desk.window.get_by_label("3D view").rect().center()
}

/// For each pixel round the middle of the view, how much more blue than red it has.
fn blueness(desk: &mut Desk) -> Vec<i16> {
    let around =
        Rect::from_center_size(middle(desk), [120.0, 70.0].into()) * desk.window.ctx.pixels_per_point();
    let picture = desk.window.render().unwrap();
    let inside =
        picture.enumerate_pixels().filter(|(x, y, _)| around.contains(Pos2::new(*x as f32, *y as f32)));
    inside.map(|(.., pixel)| i16::from(pixel[2]) - i16::from(pixel[0])).collect()
}

fn percent_bluer(desk: &mut Desk, than: &[i16]) -> usize {
    100 * blueness(desk).iter().zip(than).filter(|(now, before)| **now > **before + 5).count() / than.len()
}

fn is_labelled(desk: &Desk, text: &str) -> bool {
    desk.window.state().parts.map.labels().iter().any(|placed| placed.label.title.contains(text))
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
    eventually(|| {
        std::thread::sleep(std::time::Duration::from_millis(100));
        desk.window.step();
        is_labelled(&desk, "Duingt").then_some(())
    });
    let is_credit = |shape: &egui::Shape| matches!(shape, egui::Shape::Text(text) if text.galley.text().contains("GeoNames"));
    assert!(desk.window.output().shapes.iter().any(|clipped| is_credit(&clipped.shape)));
}

#[test]
fn a_zone_is_a_volume_unless_the_ground_hides_it_and_a_vector_map_is_draped() {
    let Some(mut desk) = desk_in_3d() else { return };
    assert!(desk.shows("No terrain data here") && desk.shows("Heights ×"));
    let (plateau, map) = (desk.data_dir.path().join("N45E006.hgt"), desk.data_dir.path().join("lake"));
    std::fs::write(&plateau, 1900i16.to_be_bytes().repeat(1201 * 1201)).unwrap();
    load(&mut desk, |maps| maps.terrain = TerrainChoice::Path(plateau));
    assert!(!desk.shows("No terrain data here"));
    let bare = blueness(&mut desk);

    open_zone(&mut desk, "2000m", "2600m");
    let whole = percent_bluer(&mut desk, &bare);
    assert!(whole > 40, "more than its edges: {whole}");
    open_zone(&mut desk, "500m", "1200m");
    let buried = percent_bluer(&mut desk, &bare);
    assert!(buried < 5, "{buried}");

    vector_tile::write(&map, TileKey::containing(CENTRE.into(), 6), "water", &[Feature::Area]);
    load(&mut desk, |maps| maps.map = MapChoice::File(map));
    let lake = percent_bluer(&mut desk, &bare);
    assert!(lake > 60, "{lake}");
}

#[test]
fn a_pilot_high_up_is_shown_with_the_way_to_a_zone_while_fresh_and_one_key_goes_back() {
    let Some(mut desk) = desk_in_3d() else { return };
    desk.app().act(Action::Look(Look::Zoom(2.0)));
    let row = desk.shown().rows.of_device(pilot(1)).unwrap().clone();
    desk.act(Action::Look(Look::At(row.place.unwrap().position)));
    let spot = desk.app().parts.map.spot_of(&row).unwrap();
    assert!(spot.distance(middle(&desk)) < 100.0, "{spot}");
    desk.click_at(spot);
    assert_eq!(desk.shown().selected, Some(PilotId::of_device(pilot(1).into())));
    desk.app().act(Action::ShowDevice(pilot(1).into()));

    open_zone(&mut desk, "2300m", "2900m");
    assert!(is_labelled(&desk, "300 m below TMA Lake"));
    open_zone(&mut desk, "1000m", "2120m");
    assert!(is_labelled(&desk, "Inside TMA Lake by 120 m"));
    desk.wait(200);
    assert!(!is_labelled(&desk, "Inside TMA Lake"));

    for _ in 0..3 {
        desk.window.key_press_modifiers(Modifiers::SHIFT, Key::ArrowRight);
    }
    desk.settle();
    assert_eq!(desk.app().parts.map.camera.tilt.unwrap().heading_deg, 30.0);
    desk.press(Modifiers::NONE, Key::Num3);
    assert!(!desk.shown().map.is_3d);
}
