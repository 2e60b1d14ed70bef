//! The Landmarks tab.

use egui::{DragValue, RichText, Ui};

use super::form;
use crate::engine::Command;
use crate::fanet::Landmark;
use crate::field::Edit;
use crate::field::landmarks::draft::{Draft, shape_name};
use crate::field::landmarks::{Broadcast, Mark};
use crate::field::{WindOrigin, Winds};
use crate::geo::{LatLon, compass_point};
use crate::model::broadcast::BroadcastChange;
use crate::model::zone::{AirspaceChange, HandWind};
use crate::model::{EventId, span_words};
use crate::ui::Shared;
use crate::ui::map_colours::layer_colour;
use crate::ui::widgets::{self, Named};
use crate::words::Words;

const MAX_LISTED: usize = 100;

#[derive(Default)]
pub struct LandmarkPanel {
    withdrawing: Option<EventId>,
    /// While it is being typed or dragged; only the end result is journalled.
    wind_kmh: Option<f64>,
}

pub fn show(ui: &mut Ui, panel: &mut LandmarkPanel, app: &mut Shared) {
    if app.editor.is_some() {
        return form::show(ui, app);
    }
    widgets::title(ui, "Landmarks");
    if widgets::primary(ui, true, "Draw a landmark").clicked() {
        app.edit_landmark(Draft::default(), None);
    }
    let day = app.day.clone();
    widgets::scrolled(ui, "landmarks", |ui| {
        let at = app.at;
        let is_listed = |broadcast: &&Broadcast| {
            broadcast.started <= at
                && (broadcast.is_alive(at) || day.broadcasts().awaits_deletion(broadcast, at))
        };
        for broadcast in day.broadcasts().iter().filter(is_listed) {
            ui.push_id(broadcast.id, |ui| widgets::card(ui, None, |ui| own(ui, broadcast, panel, app)));
        }
        let winds = day.winds(at);
        heard(ui, &winds, app);
        wind(ui, &winds, panel, app);
    });
}

fn own(ui: &mut Ui, broadcast: &Broadcast, panel: &mut LandmarkPanel, app: &mut Shared) {
    ui.strong(&broadcast.name);
    let trouble = app.live.can_send.as_ref().err().filter(|_| app.is_live()).map(Words::words);
    if !broadcast.is_alive(app.at) {
        widgets::caution(
            ui,
            &format!(
                "Instruments still show it. {}",
                trouble.as_ref().map_or("Its deletion waits for the radio", String::as_str)
            ),
        );
        return;
    }
    let sent = app.day.broadcasts().last_sent(broadcast).filter(|sent| *sent <= app.at);
    let repeats = span_words(app.day.broadcasts().repeat_interval(app.at));
    let state = sent.map_or("Waiting for the radio".to_owned(), |sent| {
        format!("Sent {} ago, repeated every {repeats}", span_words(app.at.since(sent)))
    });
    widgets::hint(ui, format!("{state}. Lasts until {}.", app.local(broadcast.expires, "%H:%M")));
    trouble.iter().for_each(|why| _ = widgets::caution(ui, why));
    ui.add_enabled_ui(app.is_live(), |ui| {
        ui.horizontal(|ui| {
            if panel.withdrawing == Some(broadcast.id) {
                if ui.button("Delete it on all instruments").clicked() {
                    app.send(Command::Broadcast(BroadcastChange::Withdrawn { broadcast: broadcast.id }));
                }
                panel.withdrawing.take_if(|_| ui.button("Keep").clicked());
                return;
            }
            if ui.button("Show").clicked() {
                show_on_map(broadcast.landmarks(), app);
            }
            if let Some(draft) = Draft::of_broadcast(broadcast).filter(|_| ui.button("Change…").clicked()) {
                app.edit_landmark(draft, Some(broadcast.id));
            }
            if ui.button("Withdraw…").clicked() {
                panel.withdrawing = Some(broadcast.id);
            }
        });
    });
}

fn show_on_map(landmarks: impl IntoIterator<Item = Landmark>, app: &mut Shared) {
    app.camera.fit(landmarks.into_iter().flat_map(|landmark| landmark.shape.points()).map(LatLon::from));
    (app.following, app.settings.view.landmarks) = (false, true);
}

fn heard(ui: &mut Ui, winds: &Winds, app: &mut Shared) {
    let mut marks: Vec<Mark> =
        app.day.landmarks().alive(app.at).into_iter().filter(|mark| !mark.is_label).collect();
    marks.sort_by(|a, b| (a.label.is_none(), &a.label).cmp(&(b.label.is_none(), &b.label)));
    widgets::section(ui, &format!("On the air: {}", marks.len()));
    if marks.is_empty() {
        widgets::hint(
            ui,
            "Cables, landing fields and closed areas that any station broadcasts are listed here and drawn on the map",
        );
    }
    if app.day.landmarks().dropped() > 0 {
        widgets::caution(
            ui,
            &format!("Too many landmarks are being sent; {} were left out", app.day.landmarks().dropped()),
        );
    }
    for mark in marks.iter().take(MAX_LISTED) {
        let (layer, shape) = (mark.landmark.layer, shape_name(mark.landmark.shape.subtype()));
        ui.vertical(|ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            let name = mark.label.as_deref().filter(|label| !label.trim().is_empty()).unwrap_or(shape);
            if ui.link(RichText::new(name).color(layer_colour(layer, app.palette))).clicked() {
                show_on_map([(*mark.landmark).clone()], app);
            }
            let sender = if app.day.is_own(mark.src.into()) {
                "this station".into()
            } else {
                app.day.label(mark.src, app.at)
            };
            let state = if winds.suit(mark) {
                format!("{} left", span_words(mark.expires.since(app.at)))
            } else {
                "hidden in this wind".to_owned()
            };
            widgets::hint(ui, format!("{} · {shape} · {sender} · {state}", Mark::layer_title(layer)));
        });
    }
}

fn wind(ui: &mut Ui, winds: &Winds, panel: &mut LandmarkPanel, app: &mut Shared) {
    widgets::section(ui, "Wind");
    let (units, set, here) =
        (app.settings.units, app.day.airspace().hand_wind(), winds.at(app.camera.centre()));
    let origin = |origin| match origin {
        WindOrigin::Hand => "set by hand".to_owned(),
        WindOrigin::WeatherStation(address) => format!("from {}", app.day.label(address, app.at)),
        WindOrigin::Thermal => "from a thermal".to_owned(),
    };
    let words = here.map(|wind| {
        format!(
            "Here it is {} {}, {}.",
            compass_point(wind.from_deg),
            units.speed(wind.speed_kmh),
            origin(wind.origin)
        )
    });
    widgets::hint(
        ui,
        format!(
            "Some landmarks show only in certain winds. {}",
            words.as_deref().unwrap_or("None is known here, so all of them show.")
        ),
    );
    let (mut by_hand, mut wind) = (set.is_some(), set.unwrap_or(HandWind { from_deg: 0.0, speed_kmh: 15.0 }));
    let mut changed = ui.checkbox(&mut by_hand, "Set the wind by hand").changed();
    if by_hand {
        ui.horizontal(|ui| {
            changed |= widgets::choice(
                ui,
                "Wind direction",
                &mut wind.from_deg,
                &[0.0, 45.0, 90.0, 135.0, 180.0, 225.0, 270.0, 315.0].map(|deg| (deg, compass_point(deg))),
            );
            let (per_kmh, unit) = units.speed_value(1.0);
            let mut speed = panel.wind_kmh.unwrap_or(wind.speed_kmh) * per_kmh;
            let field = ui
                .add(
                    DragValue::new(&mut speed)
                        .range(0.0..=120.0)
                        .fixed_decimals(0)
                        .suffix(format!(" {unit}")),
                )
                .named("Wind speed");
            wind.speed_kmh = speed / per_kmh;
            let was_editing = panel.wind_kmh.is_some();
            panel.wind_kmh = (field.dragged() || field.has_focus()).then_some(wind.speed_kmh);
            changed |= panel.wind_kmh.is_none() && (was_editing || field.changed());
        });
    }
    if changed {
        app.edit(Edit::Airspace(AirspaceChange::Wind { wind: by_hand.then_some(wind) }));
    }
}
