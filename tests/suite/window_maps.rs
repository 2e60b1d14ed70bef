//! Airspace, landmarks, offline areas and the 3D view, through the real widgets.

use std::time::Duration;

use egui::{Event, Key, Modifiers, PointerButton, Pos2, Rect};
use egui_kittest::Harness;
use egui_kittest::kittest::Queryable;
use fanetscope::fanet::{Landmark, Payload, Shape, kind};
use fanetscope::geo::LatLon;
use fanetscope::model::AlarmKind;
use fanetscope::model::roster::PilotId;
use fanetscope::sim::air::MODULE_ADDRESS;
use fanetscope::tiles::{Loading, MapChoice, Terrain, TerrainChoice};
use fanetscope::ui::basemap::BaseMap;

use crate::desk::Desk;
use crate::rig::{HOME, Rig, flying, in_europe, pilot};
use crate::support::graphics;
use crate::tile_server::{Behaviour, TileServer, eventually, impatient_library};

const CENTRE: LatLon = LatLon::new(HOME.lat, HOME.lon);

fn rig_with_pilot() -> Rig {
    let mut rig = Rig::new(in_europe());
    rig.hear(pilot(1), &Payload::Name("Pilot 001".into()));
    rig.hear(pilot(1), &flying(HOME));
    rig
}

fn open_zone(desk: &mut Desk, floor: &str, ceiling: &str) {
    let path = desk.data_dir.path().join("zones.txt");
    std::fs::write(&path, format!("AC D\nAN TMA Lake\nAL {floor}\nAH {ceiling}\nV X=45.8 N 6.2 E\nDC 1"))
        .unwrap();
    desk.app().open_files(vec![path]);
    desk.settle();
    desk.app().notices.clear();
    desk.app().camera.look_at(CENTRE, 12.0);
    desk.wait(2);
}

fn click_at(desk: &mut Desk, pos: Pos2) {
    desk.window.hover_at(pos);
    for pressed in [true, false] {
        desk.window.event(Event::PointerButton {
            pos,
            button: PointerButton::Primary,
            pressed,
            modifiers: Modifiers::NONE,
        });
    }
    desk.settle();
}

fn on_map(desk: &mut Desk, position: LatLon) -> Pos2 {
    let rect = desk
        .window
        .get_all_by_label("Map")
        .map(|node| node.rect())
        .max_by_key(|rect| rect.area() as u32)
        .unwrap();
    desk.app().camera.viewport(rect).screen(position)
}

fn click_map(desk: &mut Desk, position: LatLon) {
    let pos = on_map(desk, position);
    click_at(desk, pos);
}

fn sent_landmarks(rig: &Rig) -> Vec<Landmark> {
    let sent = rig
        .air
        .transmissions()
        .iter()
        .filter(|sent| sent.frame.src == MODULE_ADDRESS && sent.frame.kind == kind::LANDMARK);
    sent.map(|sent| match sent.frame.content() {
        Ok(Payload::Landmark(landmark)) => landmark,
        other => panic!("{other:?}"),
    })
    .collect()
}

#[test]
fn a_landmark_drawn_in_the_editor_arrives_repeats_and_is_withdrawn() {
    let mut desk = Desk::new(rig_with_pilot());
    desk.app().camera.look_at(CENTRE, 13.0);
    desk.click("Landmarks");
    desk.click("Draw a landmark");
    desk.type_into("Label", "Closed field");
    let mut corners = [0.0, 120.0, 240.0].map(|bearing_deg| CENTRE.destination(bearing_deg, 1200.0));
    for corner in corners {
        assert!(!desk.shows("Fits in one frame"));
        click_map(&mut desk, corner);
    }
    let grabbed = on_map(&mut desk, corners[1]);
    corners[1] = CENTRE.destination(100.0, 2000.0);
    let dropped = on_map(&mut desk, corners[1]);
    desk.window.hover_at(grabbed);
    desk.window.drag_at(grabbed);
    desk.window.hover_at(dropped);
    desk.window.drop_at(dropped);
    desk.settle();
    assert!(desk.shows("Fits in one frame (16 of 66 bytes), plus one for the label"));
    desk.click("Broadcast");
    desk.wait(3);

    let [area, label] = &sent_landmarks(&desk.rig())[..] else { panic!("{:?}", sent_landmarks(&desk.rig())) };
    assert_eq!(
        (area.shape.subtype(), area.layer, area.ttl_min, area.shape.points().len()),
        (4, Landmark::LAYER_WARNING, 120, 3)
    );
    assert!(
        area.shape.points().into_iter().zip(corners).all(|(sent, drawn)| drawn.distance_m(sent.into()) < 5.0),
        "{area:?}"
    );
    assert_eq!(label.shape, Shape::Text { at: area.shape.points()[0], text: "Closed field".into() });
    assert!(desk.shows("Sent ") && desk.shows("On the air: 1"));

    desk.wait(310);
    assert_eq!(sent_landmarks(&desk.rig())[2..], [area.clone(), label.clone()]);
    desk.click("Withdraw…");
    desk.click("Delete it on all instruments");
    desk.wait(3);
    assert_eq!(sent_landmarks(&desk.rig())[4], Landmark { layer: Landmark::LAYER_DELETE, ..area.clone() });
    assert!(desk.shows("On the air: 0"));
}

#[test]
fn a_zone_is_broadcast_and_goes_on_after_a_restart() {
    let mut desk = Desk::new(rig_with_pilot());
    open_zone(&mut desk, "2500m", "FL115");
    click_map(&mut desk, CENTRE.destination(90.0, 1400.0));
    desk.click("TMA Lake");
    assert!(desk.shows("Ceiling about 3505 m here: no QNH is set"));
    desk.click("Broadcast…");
    desk.click("Broadcast");
    desk.wait(3);
    let cylinder = sent_landmarks(&desk.rig()).remove(0);
    assert!(
        matches!(&cylinder.shape, Shape::Cylinders { circles, bottom_m: 2500, top_m: 3525 } if circles[0].1 == 1900),
        "{cylinder:?}"
    );

    let mut restarted =
        std::mem::replace(&mut *desk.rig(), Rig::new(in_europe())).restart(Duration::from_mins(45));
    restarted.run_for(10);
    assert_eq!(sent_landmarks(&restarted)[0], Landmark { ttl_min: 80, ..cylinder });
}

#[test]
fn a_pilot_in_a_zone_is_listed_until_the_zone_is_switched_off() {
    let mut desk = Desk::new(rig_with_pilot());
    desk.click("Airspace");
    assert!(desk.shows("Open an OpenAir file"));
    open_zone(&mut desk, "FL65", "FL115");
    assert_eq!(desk.rig().alarms(), [(AlarmKind::Airspace, Some(pilot(1)))]);
    assert!(desk.shows("1 inside, 0 near") && desk.shows("inside (estimate)"));

    desk.click("Filter and alarm");
    desk.click("QNH");
    desk.window.get_by_label("QNH in hPa").set_value_accesskit(1025.0);
    desk.wait(0);
    desk.wait(2);
    assert_eq!(desk.rig().alarms(), [], "high pressure lifts the floor over the pilot");
    desk.app().select(PilotId::of_device(pilot(1).into()));
    desk.settle();
    assert!(
        desk.shows("79 m below (estimate)")
            && desk.shows("Unknown: no terrain data")
            && desk.shows("Side view")
    );

    open_zone(&mut desk, "GND", "FL115");
    assert_eq!(desk.rig().alarms().len(), 1);
    click_map(&mut desk, CENTRE.destination(90.0, 1400.0));
    desk.click("TMA Lake is on");
    desk.wait(2);
    assert_eq!(desk.rig().alarms(), []);
}

#[test]
fn an_area_is_prepared_only_from_a_server_that_allows_it() {
    let mut desk = Desk::new(rig_with_pilot());
    desk.app().camera.look_at(CENTRE, 15.0);
    desk.click("Layers");
    desk.click("Prepare this area for offline use…");
    assert!(desk.shows("their rules forbid downloading") && desk.shows("Downloads are switched off"));
    desk.click("Download the offline street map instead");
    eventually(|| {
        desk.settle();
        desk.shows("Map and terrain: about").then_some(())
    });

    let (server, library) = (TileServer::start(Behaviour::Tile(1)), impatient_library(desk.data_dir.path()));
    let app = desk.app();
    (app.settings.maps.map, app.settings.maps.terrain) =
        (MapChoice::Url(server.template()), TerrainChoice::None);
    app.base_map = BaseMap::new(&app.ctx, library.clone(), Terrain::new(&library, Loading::Background));
    desk.settle();
    desk.click("Download");
    eventually(|| {
        desk.settle();
        desk.shows("Complete · 127.0.0.1").then_some(())
    });
    assert!(library.store().areas().unwrap()[0].plan.area.contains(CENTRE));
    desk.click("Remove…");
    desk.click("Really remove");
    assert!(library.store().areas().unwrap().is_empty());
}

#[test]
fn without_an_adapter_the_map_stays() {
    let mut desk = Desk::new(rig_with_pilot());
    desk.press(Modifiers::NONE, Key::Num3);
    assert!(desk.shows("needs a graphics adapter") && desk.app().camera.tilt.is_none());
}

#[test]
fn in_3d_the_ground_hides_what_lies_below_it_and_a_click_selects() {
    let Some(renderer) = graphics() else { return };
    let mut desk = Desk::with(rig_with_pilot(), Harness::builder().renderer(renderer));
    desk.app().settings.view.labels = false;
    desk.press(Modifiers::NONE, Key::Num3);
    assert!(desk.shows("No terrain data here"));
    let plateau = desk.data_dir.path().join("N45E006.hgt");
    std::fs::write(&plateau, 2000i16.to_be_bytes().repeat(1201 * 1201)).unwrap();
    desk.app().settings.maps.terrain = TerrainChoice::Path(plateau);

    // Blue lines and walls, against a ground that has no blue at this height.
    let mut blue_pixels = |floor, ceiling| {
        open_zone(&mut desk, floor, ceiling);
        eventually(|| {
            desk.settle();
            (!desk.app().base_map.terrain().grids()?.is_busy() && !desk.shows("No terrain data here"))
                .then_some(())
        });
        desk.settle();
        let middle = Rect::from_center_size(
            desk.window.get_by_label("3D view").rect().center(),
            [260.0, 200.0].into(),
        );
        let picture = desk.window.render().unwrap();
        let is_blue = |(x, y, pixel): &(u32, u32, &image::Rgba<u8>)| {
            middle.contains(Pos2::new(*x as f32, *y as f32)) && pixel[2].saturating_sub(pixel[0]) > 40
        };
        picture.enumerate_pixels().filter(is_blue).count()
    };
    assert_eq!(blue_pixels("500m", "1200m"), 0);
    assert!(blue_pixels("2300m", "2900m") > 200);

    let centre = desk.window.get_by_label("3D view").rect().center();
    click_at(&mut desk, centre);
    assert_eq!(desk.app().selected, Some(PilotId::of_device(pilot(1).into())));
    desk.press(Modifiers::SHIFT, Key::ArrowRight);
    assert_eq!(desk.app().camera.tilt.map(|tilt| tilt.heading_deg), Some(10.0));
}
