//! What the map shows.

use egui::{Mesh, Sense, Ui, vec2};

use crate::runtime::TrailColour;
use crate::ui::action::Action;
use crate::ui::basemap::map_chooser;
use crate::ui::map::{ALTITUDE_RANGE_M, CLIMB_RANGE_MS, coverage_controls};
use crate::ui::{Shared, offline, widgets};

const TRAIL_LENGTHS: [(Option<u32>, &str); 4] =
    [(Some(5), "5 min"), (Some(20), "20 min"), (Some(60), "1 hour"), (None, "All day")];

pub fn show(ui: &mut Ui, app: &mut Shared) {
    if app.offline.is_open {
        return offline::show(ui, app);
    }
    widgets::title(ui, "Layers");
    widgets::scrolled(ui, "layers", |ui| {
        let view = &mut app.settings.view;
        ui.horizontal_wrapped(|ui| {
            ui.checkbox(&mut view.labels, "Labels");
            ui.checkbox(&mut view.trails, "Trails");
            ui.checkbox(&mut view.thermals, "Thermals");
            ui.checkbox(&mut view.weather, "Weather");
            ui.checkbox(&mut view.airspace, "Airspace");
            ui.checkbox(&mut view.landmarks, "Landmarks");
            ui.checkbox(&mut view.ground_stations, "People on the ground");
        });
        widgets::hint(ui, "Anyone with an alarm is always shown");
        widgets::section(ui, "Trails");
        widgets::segments(ui, app.trail_min(), &TRAIL_LENGTHS);
        widgets::segments(
            ui,
            &mut app.settings.view.trail_colour,
            &[(TrailColour::Climb, "Colour by climb"), (TrailColour::Altitude, "By altitude")],
        );
        legend(ui, app);
        widgets::section(ui, "Coverage");
        coverage_controls(ui, app);
        widgets::section(ui, "Map");
        if ui.button(Action::PrepareOffline.label()).clicked() {
            Action::PrepareOffline.run(app);
        }
        if let Some(area) =
            app.base_map.bounds().filter(|_| ui.button("Show what the map file covers").clicked())
        {
            app.camera.fit([area.north_west(), area.south_east()]);
        }
        map_chooser(ui, &mut app.settings.maps);
    });
}

fn legend(ui: &mut Ui, app: &Shared) {
    let units = app.settings.units;
    let (ramp, [low, high]) = match app.settings.view.trail_colour {
        TrailColour::Climb => {
            (app.palette.climb_ramp, [-CLIMB_RANGE_MS, CLIMB_RANGE_MS].map(|climb| units.climb(climb.into())))
        }
        TrailColour::Altitude => {
            (app.palette.altitude_ramp, ALTITUDE_RANGE_M.map(|alt_m| units.height(alt_m.into())))
        }
    };
    ui.horizontal(|ui| {
        ui.small(low);
        let (rect, _) = ui.allocate_exact_size(vec2(160.0, 8.0), Sense::hover());
        let mut mesh = Mesh::default();
        for (index, colour) in (0..).zip(ramp) {
            let x = rect.left() + rect.width() * index as f32 / (ramp.len() - 1) as f32;
            [rect.top(), rect.bottom()]
                .into_iter()
                .for_each(|y| mesh.colored_vertex(egui::pos2(x, y), colour));
            if index > 0 {
                [2 * index - 2, 2 * index - 1]
                    .into_iter()
                    .for_each(|first: u32| mesh.add_triangle(first, first + 1, first + 2));
            }
        }
        ui.painter().add(mesh);
        ui.small(high);
    });
}
