//! One zone in a list: its switch, name and limits, and more once it is clicked.

use egui::{Label, RichText, Sense, Ui};

use crate::field::airspace::ZoneRef;
use crate::geo::LatLon;
use crate::model::Time;
use crate::model::zone::{AirspaceChange, Reference};
use crate::ui::Shared;
use crate::ui::map_colours::zone_colour;
use crate::ui::widgets::{self, Named};
use crate::words::Words;

/// `over` is a place in the zone, for which its limits are worked out.
pub fn show(ui: &mut Ui, zone: &ZoneRef, over: Option<LatLon>, app: &mut Shared) {
    let row = ui.horizontal_top(|ui| {
        let mut on = app.day.airspace().is_on(zone.id);
        if ui
            .checkbox(&mut on, "")
            .named(&format!("{} is on", zone.name))
            .on_hover_text("A zone that is off is not drawn and raises no alarm")
            .changed()
        {
            app.change_airspace(AirspaceChange::Zone { id: zone.id, on });
        }
        ui.vertical(|ui| {
            ui.spacing_mut().item_spacing.y = 1.0;
            let name = RichText::new(&zone.name).color(zone_colour(zone.category, app.palette.dark));
            let name = ui
                .add(Label::new(name).wrap().selectable(false).sense(Sense::click()))
                .on_hover_cursor(egui::CursorIcon::PointingHand);
            if name.clicked() {
                app.airspace.opened = Some(zone.id).filter(|id| app.airspace.opened != Some(*id));
            }
            let inactive = if zone.is_active(app.at) { "" } else { " · not active now" };
            widgets::hint(
                ui,
                format!("{} · {}{inactive}", zone.limits(app.settings.units), zone.type_words()),
            );
            if app.airspace.opened == Some(zone.id) {
                more(ui, zone, over, app);
            }
        });
    });
    if row.response.contains_pointer() {
        app.airspace.pointed_at = Some((zone.id, ui.cumulative_frame_nr()));
    }
}

fn more(ui: &mut Ui, zone: &ZoneRef, over: Option<LatLon>, app: &mut Shared) {
    const MAX_PERIODS: usize = 4;
    if let Some(air) = over.map(|position| app.sky().air_at(position, None)) {
        for (name, limit, level) in
            [("Floor", &zone.floor, air.floor(zone)), ("Ceiling", &zone.ceiling, air.ceiling(zone))]
        {
            let Some(doubt) = level.doubt.map(|doubt| doubt.words()) else { continue };
            let height = app.settings.units.height(level.alt_m);
            widgets::hint(
                ui,
                if limit.reference == Reference::Unknown {
                    format!("{name}: {doubt}")
                } else {
                    format!("{name} about {height} here: {doubt}")
                },
            );
        }
    }
    let moment = |time: Time| {
        if time == Time::END || time.0 == i64::MIN {
            "…".to_owned()
        } else {
            app.local(time, "%-d %b %Y %H:%M")
        }
    };
    for (from, until) in zone.active.iter().flatten().filter(|(_, until)| *until > app.at).take(MAX_PERIODS) {
        widgets::hint(ui, format!("Active {} to {}", moment(*from), moment(*until)));
    }
    if !zone.radio.is_empty() {
        widgets::hint(ui, &zone.radio);
    }
    ui.add_space(4.0);
    ui.horizontal(|ui| {
        if ui.button("Show").named("Show the zone").clicked() {
            app.show_zone(zone);
        }
        if ui.button("Broadcast…").on_hover_text("Send it to pilots' instruments as a landmark").clicked() {
            app.airspace.stack_at = None;
            app.edit_zone_as_landmark(zone, over);
        }
    });
}
