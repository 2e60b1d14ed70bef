//! The retrieve board: who waits, and which vehicle fetches whom.

use egui::{CollapsingHeader, RichText, ScrollArea, Ui};

use super::controls::{self, Row, ago, counted};
use super::dialogs::{Dialog, VehicleForm};
use super::{Desk, pilot};
use crate::field::retrieve::{Plan, Tour};
use crate::field::{self, Edit};
use crate::geo::{LatLon, compass_point};
use crate::model::competition::Declared;
use crate::model::{Origin, span_words};
use crate::ui::Shared;
use crate::ui::rows::state_colour;
use crate::ui::widgets;
use crate::words;

/// Where distances are measured from: this station, or else the goal.
pub(super) fn base(app: &Shared) -> Option<(LatLon, &'static str)> {
    let goal = || Some((app.day.competition().course()?.task().turnpoints.last()?.waypoint.position, "goal"));
    app.live.own_position.map(|own| (own, "here")).or_else(goal)
}

pub fn show(ui: &mut Ui, desk: &mut Desk, app: &mut Shared) {
    let (view, day) = (app.view.clone(), app.day.clone());
    let mut plan = day.retrieve_plan(&view, base(app).map(|(position, _)| position));
    let everyone_waiting = plan.waiting.len();
    plan.waiting.retain(|listed| desk.crew.includes(&listed.pilot, &app.settings));
    plan.landed.retain(|listed| desk.crew.includes(&listed.pilot, &app.settings));
    ui.horizontal_wrapped(|ui| {
        if ui.button("Phoned-in position…").clicked() {
            desk.dialog = Some(Dialog::Phoned(Default::default()));
        }
        if ui.button("Add vehicle…").clicked() {
            desk.dialog = Some(Dialog::Vehicle(VehicleForm::numbered(plan.tours.len() + 1)));
        }
    });
    ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
        waiting(ui, desk, app, &plan);
        if everyone_waiting > plan.waiting.len() {
            controls::caution(
                ui,
                format!("{} more outside the chosen group", everyone_waiting - plan.waiting.len()),
            );
        }
        if !plan.unpaired.is_empty() {
            ui.separator();
            controls::heading(ui, format!("Heard, not on the pilot list ({})", plan.unpaired.len()));
            plan.unpaired.iter().for_each(|listed| stop(ui, desk, app, listed, None, base(app)));
        }
        for tour in &plan.tours {
            ui.add_space(6.0);
            widgets::card(ui, None, |ui| vehicle(ui, desk, app, tour));
        }
        ui.separator();
        let heading = format!("Landed, no ride asked for ({})", plan.landed.len());
        CollapsingHeader::new(heading).id_salt("landed").default_open(true).show_unindented(ui, |ui| {
            plan.landed.iter().for_each(|listed| stop(ui, desk, app, listed, None, base(app)));
        });
    });
}

fn waiting(ui: &mut Ui, desk: &mut Desk, app: &mut Shared, plan: &Plan) {
    ui.horizontal(|ui| {
        controls::heading(ui, format!("Waiting, no vehicle yet ({})", plan.waiting.len()));
        let proposal = plan.propose();
        if !proposal.is_empty()
            && ui
                .button("Assign all")
                .on_hover_text("The longest wait first, to the vehicle that passes nearest")
                .clicked()
        {
            app.edit(Edit::Assign(proposal));
        }
    });
    if plan.waiting.is_empty() {
        widgets::hint(
            ui,
            "Pilots who ask for a ride, by radio or by phone, wait here until they have a vehicle",
        );
    }
    plan.waiting.iter().for_each(|listed| stop(ui, desk, app, listed, None, base(app)));
}

/// When a row goes, the next pilot's button slides under the pointer: a double click must not press it.
fn may_shift_board(ui: &Ui, desk: &mut Desk) -> bool {
    const DOUBLE_CLICK_S: f64 = 0.7;
    let now = ui.input(|input| input.time);
    let is_meant = desk.board_shifted.is_none_or(|shifted| now - shifted > DOUBLE_CLICK_S);
    if is_meant {
        desk.board_shifted = Some(now);
    }
    is_meant
}

fn vehicle(ui: &mut Ui, desk: &mut Desk, app: &mut Shared, tour: &Tour) {
    ui.horizontal_wrapped(|ui| {
        if ui.button(RichText::new(&tour.vehicle.name).strong()).on_hover_text("Edit this vehicle").clicked()
        {
            desk.dialog = Some(Dialog::Vehicle(VehicleForm::of(tour.vehicle)));
        }
        match tour.free_seats() {
            free @ 0.. => {
                _ = widgets::hint(
                    ui,
                    format!("{free} of {} free", counted(tour.vehicle.seats as usize, "seat")),
                )
            }
            over => controls::caution(ui, format!("{} short", counted(over.unsigned_abs() as usize, "seat"))),
        }
    });
    let mut from = tour.position.map(|position| (position, "the vehicle"));
    for (number, listed) in (1..).zip(&tour.stops) {
        stop(ui, desk, app, listed, Some(number), from);
        from = listed.position.as_ref().map(|seen| (seen.position, "the last stop")).or(from);
    }
    if !tour.on_board.is_empty() {
        let names: Vec<String> = tour.on_board.iter().map(|listed| listed.pilot.label()).collect();
        ui.label(format!("On board: {}", names.join(", ")));
        if ui
            .button(format!("{} is back", tour.vehicle.name))
            .on_hover_text("Marks everyone on board as back")
            .clicked()
            && may_shift_board(ui, desk)
        {
            pilot::declare(app, &tour.on_board, Declared::Back);
        }
    }
}

fn stop(
    ui: &mut Ui,
    desk: &mut Desk,
    app: &mut Shared,
    listed: &field::Row,
    number: Option<usize>,
    from: Option<(LatLon, &str)>,
) {
    let (status, name) = (words::pilots::status(listed, app.at), listed.pilot.label());
    let waited = listed.said.map(|(_, since)| span_words(app.at.since(since))).unwrap_or_default();
    let row = Row {
        title: &number
            .map_or_else(|| pilot::title(&listed.pilot, app), |number| format!("({number}) {name}")),
        value: &format!("{status} · {waited}"),
        colour: listed.state.map_or(app.palette.text, |state| state_colour(state, app.palette)),
        detail: &way_to(listed, from, app),
        selected: pilot::is_open(desk, &listed.pilot),
    };
    ui.separator();
    ui.add_space(-6.0);
    if row.show(ui).clicked() {
        pilot::open(ui, desk, &listed.pilot);
    }
    ui.add_space(-6.0);
    ui.horizontal(|ui| {
        if ui.button("On board").accessible_name(format!("On board: {name}")).clicked()
            && may_shift_board(ui, desk)
        {
            pilot::declare(app, &[listed], Declared::InVehicle);
        }
        if ui.button("Directions…").accessible_name(format!("Directions to {name}")).clicked() {
            pilot::open(ui, desk, &listed.pilot);
        }
        let day = app.day.clone();
        if day.competition().vehicles().is_empty() {
            return;
        }
        let menu = ui.menu_button("Vehicle", |ui| {
            for vehicle in
                day.competition().vehicles().iter().map(|vehicle| Some(vehicle.name.clone())).chain([None])
            {
                if ui
                    .button(vehicle.as_ref().map_or("No vehicle".to_owned(), |name| format!("Send {name}")))
                    .clicked()
                {
                    app.edit(Edit::Assign(vec![(listed.pilot.id.clone(), vehicle)]));
                }
            }
        });
        menu.response.accessible_name(format!("Vehicle for {name}"));
    });
}

fn way_to(listed: &field::Row, from: Option<(LatLon, &str)>, app: &Shared) -> String {
    let Some(seen) = &listed.position else { return "No position: ask for one".to_owned() };
    let way = from.map_or(seen.position.to_string(), |(from, name)| {
        let distance = app.settings.units.distance(from.distance_m(seen.position));
        format!("{distance} {} of {name}", compass_point(from.bearing_deg(seen.position)))
    });
    format!(
        "{way} · {} {}",
        if seen.origin == Origin::Radio { "radio" } else { "phoned" },
        ago(seen.time, app)
    )
}
