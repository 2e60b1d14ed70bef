//! This station's broadcasts, and the landmarks on the air.

use egui::{RichText, Ui};

use crate::engine::Command;
use crate::fanet::Landmark;
use crate::field::Winds;
use crate::field::landmarks::draft::Draft;
use crate::field::landmarks::{Broadcast, Mark};
use crate::geo::LatLon;
use crate::model::broadcast::BroadcastChange;
use crate::model::{EventId, span_words};
use crate::ui::action::{Action, Actions};
use crate::ui::kit::map_colours::layer_colour;
use crate::ui::kit::{controls, widgets};
use crate::ui::shown::Shown;
use crate::words::{self, Words, say};

const MAX_LISTED: usize = 100;

pub fn own(ui: &mut Ui, withdrawing: &mut Option<EventId>, shown: &Shown, out: &mut Actions) {
    let (broadcasts, at) = (shown.day.broadcasts(), shown.at);
    let is_listed = |broadcast: &&Broadcast| {
        broadcast.started <= at && (broadcast.is_alive(at) || broadcasts.awaits_deletion(broadcast, at))
    };
    for broadcast in broadcasts.iter().filter(is_listed) {
        let card = |ui: &mut Ui| {
            describe(ui, broadcast, shown);
            if broadcast.is_alive(at) {
                ui.add_enabled_ui(shown.is_live(), |ui| {
                    ui.horizontal(|ui| buttons(ui, broadcast, withdrawing, out))
                });
            }
        };
        ui.push_id(broadcast.id, |ui| widgets::card(ui, None, card));
    }
}

fn describe(ui: &mut Ui, broadcast: &Broadcast, shown: &Shown) {
    controls::heading(ui, &broadcast.name);
    let trouble = shown.live.can_send.as_ref().err().filter(|_| shown.is_live()).map(Words::words);
    if !broadcast.is_alive(shown.at) {
        let why = trouble.unwrap_or_else(|| say!("landmarks-deletion-waits"));
        widgets::caution(ui, &say!("landmarks-still-shown", why = why));
        return;
    }
    let (broadcasts, until) = (shown.day.broadcasts(), shown.short_clock(broadcast.expires));
    let state = match broadcasts.last_sent(broadcast).filter(|sent| *sent <= shown.at) {
        Some(sent) => say!(
            "landmarks-sent",
            time = shown.short_clock(sent),
            interval = span_words(broadcasts.repeat_interval(shown.at)),
            until = until
        ),
        None => say!("landmarks-waiting", until = until),
    };
    widgets::hint(ui, state);
    trouble.iter().for_each(|why| _ = widgets::caution(ui, why));
}

fn buttons(ui: &mut Ui, broadcast: &Broadcast, withdrawing: &mut Option<EventId>, out: &mut Actions) {
    if *withdrawing == Some(broadcast.id) {
        if ui.button(say!("landmarks-delete")).clicked() {
            out.send(Command::Broadcast(BroadcastChange::Withdrawn { broadcast: broadcast.id }));
        }
        withdrawing.take_if(|_| ui.button(say!("landmarks-keep")).clicked());
        return;
    }
    ui.spacing_mut().item_spacing.x = 4.0;
    if ui.button(say!("landmarks-show")).clicked() {
        show_on_map(broadcast.landmarks(), out);
    }
    if let Some(draft) =
        Draft::of_broadcast(broadcast).filter(|_| ui.button(say!("landmarks-change")).clicked())
    {
        out.push(Action::DrawLandmark(draft, Some(broadcast.id)));
    }
    if ui.button(say!("landmarks-withdraw")).clicked() {
        *withdrawing = Some(broadcast.id);
    }
}

fn show_on_map(landmarks: impl IntoIterator<Item = Landmark>, out: &mut Actions) {
    out.fit(landmarks.into_iter().flat_map(|landmark| landmark.shape.points()).map(LatLon::from));
    out.set(|settings| settings.view.landmarks = true);
}

pub fn heard(ui: &mut Ui, winds: &Winds, shown: &Shown, out: &mut Actions) {
    let marks = shown.day.landmarks().alive(shown.at);
    let mut wholes: Vec<&Mark> =
        marks.iter().filter(|mark| !mark.is_label && mark.piece_of.is_none()).collect();
    wholes.sort_by_key(|mark| (mark.label.is_none(), &mark.label));
    if wholes.is_empty() {
        widgets::hint(ui, say!("landmarks-none"));
    } else {
        widgets::section(ui, &say!("landmarks-on-air", count = wholes.len()));
    }
    if let count @ 1.. = shown.day.landmarks().dropped() {
        widgets::caution(ui, &say!("landmarks-dropped", count = count));
    }
    for whole in wholes.into_iter().take(MAX_LISTED) {
        if ui.vertical(|ui| line(ui, whole, winds, shown)).inner {
            let is_part = |mark: &&Mark| *mark.piece_of.as_ref().unwrap_or(&mark.body) == whole.body;
            show_on_map(marks.iter().filter(is_part).map(|mark| (*mark.landmark).clone()), out);
        }
    }
}

/// Whether it was clicked.
fn line(ui: &mut Ui, mark: &Mark, winds: &Winds, shown: &Shown) -> bool {
    ui.spacing_mut().item_spacing.y = 0.0;
    let (layer, shape) = (mark.landmark.layer, words::landmarks::shape(mark.landmark.shape.subtype()));
    let name = mark.label.as_deref().filter(|label| !label.trim().is_empty()).unwrap_or(&shape);
    let clicked = ui.link(RichText::new(name).color(layer_colour(layer, shown.palette))).clicked();
    let sender = if shown.day.is_own(mark.src.into()) {
        say!("landmarks-from-here")
    } else {
        shown.day.label(mark.src, shown.at).into_owned()
    };
    let state = if winds.suit(mark) {
        say!("landmarks-until", time = shown.short_clock(mark.expires))
    } else {
        say!("landmarks-wind-hides")
    };
    widgets::hint(ui, [words::landmarks::layer(layer), shape, sender, state].join(" · "));
    clicked
}
