//! One text to many pilots, with a table of whose device has confirmed it.

use std::collections::BTreeSet;

use egui::{Label, ProgressBar, RichText, ScrollArea, Ui};

use super::list::by_name;
use super::messages::{byte_count, delivery_look, phrase_menu, radio_note};
use crate::engine::{Command, compose};
use crate::fanet::Address;
use crate::field::{Outgoing, RollCall};
use crate::model::{Delivery, EventId, span_words};
use crate::ui::rows::Row;
use crate::ui::widgets::{self, with_icon};
use crate::ui::{Shared, style};
use crate::words::Words;

const TASK_STOPPED: &str = "TASK STOPPED, land now";

#[derive(Clone, Copy, PartialEq, Default)]
enum Group {
    #[default]
    Flying,
    AllPilots,
    ByHand,
}

#[derive(Default)]
pub struct RollCallForm {
    text: String,
    group: Group,
    by_hand: BTreeSet<Address>,
    /// The roll call that the user has left for the form.
    left: Option<EventId>,
    task_was_stopped: bool,
}

pub fn show(ui: &mut Ui, form: &mut RollCallForm, app: &mut Shared) {
    widgets::title(ui, "Roll call");
    let day = app.day.clone();
    // Only a stopped task proposes the words: one click must not order a racing field to land.
    let is_stopped = day.competition().stop(app.now).is_some();
    let latest = day.mail().latest_roll_call(app.at);
    if !std::mem::replace(&mut form.task_was_stopped, is_stopped) && is_stopped {
        TASK_STOPPED.clone_into(&mut form.text);
        form.left = latest.filter(|call| call.text != TASK_STOPPED).map(|call| call.id);
    }
    match latest {
        Some(call) if form.left != Some(call.id) => table(ui, form, call, app),
        earlier => {
            if earlier.is_some() && ui.button("Back to the last roll call").clicked() {
                form.left = None;
            }
            new_call(ui, form, app);
        }
    }
}

fn new_call(ui: &mut Ui, form: &mut RollCallForm, app: &mut Shared) {
    widgets::hint(
        ui,
        "The text goes to everyone at once, and then to each pilot until their device confirms it.",
    );
    widgets::field(ui, "Roll call text", "What they must know", &mut form.text);
    if phrase_menu(ui, &mut form.text, &app.settings.phrases) {
        app.notify("The phrases are edited under Messages");
    }
    let parts = compose::roll_call(&form.text).map(|text| vec![text]);
    byte_count(ui, &form.text, &parts);
    widgets::segments(
        ui,
        &mut form.group,
        &[(Group::Flying, "In the air"), (Group::AllPilots, "All pilots"), (Group::ByHand, "My choice")],
    );
    let candidates = candidates(app);
    if form.group != Group::ByHand {
        let members = candidates
            .iter()
            .filter(|row| row.is_pilot && (form.group == Group::AllPilots || row.may_be_flying));
        form.by_hand = members.map(|row| row.address).collect();
    }
    let ready = parts.is_ok() && !form.by_hand.is_empty() && app.cannot_send().is_none();
    if widgets::primary(ui, ready, &format!("Send to {} pilots", form.by_hand.len())).clicked() {
        app.send(Command::StartRollCall {
            text: form.text.clone(),
            pilots: form.by_hand.iter().copied().collect(),
        });
    }
    note_pilots_without_device(ui, app);
    radio_note(ui, app);
    ui.separator();
    if candidates.is_empty() {
        widgets::hint(ui, "Pilots can be chosen here once they have been heard");
    }
    ui.spacing_mut().item_spacing.y = 0.0;
    ScrollArea::vertical().auto_shrink(false).show_rows(
        ui,
        style::TARGET_HEIGHT,
        candidates.len(),
        |ui, range| {
            for row in &candidates[range] {
                let mut chosen = form.by_hand.contains(&row.address);
                if ui
                    .add(egui::Checkbox::new(&mut chosen, format!("{} · {}", row.label, row.status)))
                    .changed()
                {
                    form.group = Group::ByHand;
                    _ = if chosen {
                        form.by_hand.insert(row.address)
                    } else {
                        form.by_hand.remove(&row.address)
                    };
                }
            }
        },
    );
}

fn note_pilots_without_device(ui: &mut Ui, app: &Shared) {
    let without_device =
        app.view.pilots().filter(|row| row.address().is_none() && !row.is_confirmed()).count();
    if without_device > 0 {
        widgets::caution(
            ui,
            &format!("Listed pilots with no device, who cannot be called: {without_device}"),
        );
    }
}

struct Candidate {
    address: Address,
    label: String,
    status: String,
    is_pilot: bool,
    may_be_flying: bool,
}

/// Listed pilots, the unheard too, and everyone else. No map filter narrows a roll call.
fn candidates(app: &Shared) -> Vec<Candidate> {
    let candidate = |row: &Row| {
        Some(Candidate {
            address: row.address().filter(|_| !row.is_weather())?,
            label: row.label.clone(),
            status: row.status(),
            is_pilot: row.is_pilot(),
            may_be_flying: row.may_be_in_the_air(),
        })
    };
    let mut candidates: Vec<Candidate> = app.rows.all.iter().filter_map(candidate).collect();
    candidates.sort_by(|a, b| by_name(&a.label, &b.label));
    candidates
}

fn table(ui: &mut Ui, form: &mut RollCallForm, call: &RollCall, app: &mut Shared) {
    let (day, at) = (app.day.clone(), app.at);
    let (broadcast, each): (Vec<&Outgoing>, Vec<&Outgoing>) = day
        .mail()
        .outgoing(at)
        .filter(|message| message.roll_call == Some(call.id))
        .partition(|message| message.to.is_none());
    let confirmed = each.iter().filter(|message| *message.delivery(at) == Delivery::Acknowledged).count();
    let running = each.iter().any(|message| message.delivery(at).is_pending());
    ui.add(Label::new(format!("\"{}\", at {}", call.text, app.clock(call.time))).wrap());
    broadcast.iter().for_each(|message| {
        _ = widgets::hint(ui, format!("To everyone: {}", message.delivery(at).words().to_lowercase()))
    });
    ui.label(
        RichText::new(format!("{confirmed} of {} confirmed, {} not", each.len(), each.len() - confirmed))
            .font(style::bold(16.0)),
    );
    ui.add(
        ProgressBar::new(confirmed as f32 / each.len().max(1) as f32)
            .fill(app.palette.safe)
            .desired_height(8.0),
    );
    let untried = each.iter().any(|message| *message.delivery(at) == Delivery::Queued);
    match (running, untried) {
        _ if !app.is_live() || confirmed == each.len() => {}
        (true, true) => {
            _ = widgets::hint(
                ui,
                format!("About {} until everyone has been tried", span_words(app.live.outbox.time_left)),
            )
        }
        (true, false) => {
            _ = widgets::hint(
                ui,
                "Everyone has been tried. The others are tried again whenever they are heard.",
            )
        }
        (false, _) => {
            widgets::caution(
                ui,
                "Nobody is being tried any more: it was stopped, ran out, or the program was restarted",
            );
            if widgets::primary(ui, app.cannot_send().is_none(), "Try the others again").clicked() {
                each.iter().for_each(|message| app.send(Command::RetryMessage(message.id)));
            }
        }
    }
    note_pilots_without_device(ui, app);
    if confirmed < each.len() && app.is_live() {
        radio_note(ui, app);
    }
    ui.horizontal(|ui| {
        if running && app.is_live() && ui.button("Stop trying").clicked() {
            app.send(Command::StopRollCall(call.id));
        }
        if ui.button("New roll call…").clicked() {
            form.left = Some(call.id);
        }
    });
    widgets::hint(
        ui,
        "A confirmation comes from the device. It does not mean that the pilot has read the text.",
    );
    ui.separator();
    let labelled = each.iter().filter_map(|message| Some((*message, message.to?)));
    let mut labelled: Vec<_> = labelled.map(|(message, to)| (message, to, day.label(to, at))).collect();
    labelled.sort_by(|a, b| by_name(&a.2, &b.2));
    labelled.sort_by_cached_key(|(message, to, _)| {
        let is_down = app.rows.of_device(*to).is_some_and(|row| !row.may_be_in_the_air());
        (*message.delivery(at) == Delivery::Acknowledged, is_down)
    });
    let mut chosen = None;
    ui.spacing_mut().item_spacing.y = 0.0;
    ScrollArea::vertical().auto_shrink(false).show_rows(ui, 38.0, labelled.len(), |ui, range| {
        for &(message, to, ref label) in &labelled[range] {
            let delivery = message.delivery(at);
            let (icon, colour) = delivery_look(delivery, app.palette);
            let tries = Some(message.attempts(at))
                .filter(|tries| *tries > 1)
                .map(|tries| format!(" ({tries} rounds)"))
                .unwrap_or_default();
            ui.allocate_ui(egui::vec2(ui.available_width(), 38.0), |ui| {
                ui.set_height(38.0);
                let who = format!(
                    "{label} · {}",
                    app.rows.of_device(to).map_or("Not heard".to_owned(), |row| row.status())
                );
                chosen = chosen.or(ui.link(who).clicked().then_some(to));
                ui.add(
                    Label::new(
                        RichText::new(with_icon(icon, &(delivery.words() + &tries))).size(13.0).color(colour),
                    )
                    .truncate(),
                );
            });
        }
    });
    chosen.into_iter().for_each(|address| app.show_device(address.into()));
}
