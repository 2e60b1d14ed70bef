//! A conversation for each pilot, and one for broadcasts.

use std::collections::BTreeMap;
use std::time::Duration;

use egui::{Color32, Frame, Label, Panel, RichText, ScrollArea, Ui};
use egui_material_icons::MaterialIcon;
use egui_material_icons::icons::*;

use super::list::by_name;
use crate::engine::Refusal;
use crate::engine::{Command, OutboxStatus, compose};
use crate::fanet::{Address, Message};
use crate::field::{Incoming, Outgoing, Verdict};
use crate::formats::text::printable;
use crate::model::{Delivery, Time, span_words};
use crate::ui::Shared;
use crate::ui::action::Action;
use crate::ui::theme::Palette;
use crate::ui::widgets::{self, Named, with_icon};
use crate::words::Words;

const WAIT: Duration = Duration::from_secs(30 * 60);
const MAX_SHOWN: usize = 100;

#[derive(Default)]
pub struct Messages {
    /// One for each conversation, so that words meant for one pilot never go to another.
    drafts: BTreeMap<Option<Address>, String>,
    wait: bool,
    editing_phrases: bool,
    /// The newest message that has been reported as read.
    marked_read: Option<(Option<Address>, Time)>,
}

pub fn show(ui: &mut Ui, state: &mut Messages, app: &mut Shared) {
    widgets::title(ui, "Messages");
    if state.editing_phrases {
        return edit_phrases(ui, state, app);
    }
    conversations(ui, app);
    Panel::bottom("compose")
        .frame(Frame::new().inner_margin(egui::Margin { top: 8, ..Default::default() }))
        .show(ui, |ui| composer(ui, state, app));
    let (day, peer) = (app.day.clone(), app.conversation);
    // A pilot's broadcasts belong to their conversation too: many instruments can only answer so.
    let incoming = day
        .incoming()
        .until(app.at)
        .rev()
        .filter(|message| message.peer() == peer || Some(message.src) == peer);
    let outgoing = day.mail().outgoing(app.at).rev().filter(|message| message.to == peer);
    let mut entries: Vec<(Time, Result<&Incoming, &Outgoing>)> =
        incoming.take(MAX_SHOWN).map(|message| (message.time, Ok(message))).collect();
    entries.extend(outgoing.take(MAX_SHOWN).map(|message| (message.time, Err(message))));
    entries.reverse();
    entries.sort_by_key(|(time, _)| *time);
    if let Some((newest, _)) = entries
        .iter()
        .rfind(|(_, entry)| entry.is_ok())
        .filter(|_| app.is_live() && day.unread().contains_key(&peer))
        && state.marked_read.replace((peer, *newest)) != Some((peer, *newest))
    {
        app.send(Command::MarkRead(peer));
    }
    ScrollArea::vertical().id_salt(peer).auto_shrink(false).stick_to_bottom(true).show(ui, |ui| {
        if entries.is_empty() {
            widgets::hint(
                ui,
                peer.map_or(
                    "No broadcasts yet. What you send here goes to every device in range.",
                    |_| "No messages with this pilot yet",
                ),
            );
        }
        for (_, entry) in entries {
            match entry {
                Ok(message) => received(ui, message, app),
                Err(message) => sent(ui, message, app),
            }
        }
    });
}

fn conversations(ui: &mut Ui, app: &mut Shared) {
    let (day, unread) = (app.day.clone(), if app.is_live() { app.day.unread() } else { BTreeMap::new() });
    let name = |peer: Option<Address>| {
        let name = peer.map_or("Everyone (broadcast)".into(), |address| day.label(address, app.at));
        unread.get(&peer).map_or(name.to_string(), |count| format!("{name} ({count} new)"))
    };
    let mut chosen = app.conversation;
    let list = egui::ComboBox::from_id_salt("conversation")
        .width(ui.available_width())
        .height(420.0)
        .truncate()
        .selected_text(name(chosen))
        .show_ui(ui, |ui| {
            let mut latest: BTreeMap<Address, Time> = BTreeMap::new();
            let written = day
                .mail()
                .outgoing(app.at)
                .filter(|message| message.roll_call.is_none())
                .map(|message| (message.to, message.time));
            for (peer, time) in
                day.incoming().until(app.at).map(|message| (message.peer(), message.time)).chain(written)
            {
                latest.extend(
                    peer.map(|peer| (peer, latest.get(&peer).map_or(time, |known| time.max(*known)))),
                );
            }
            let rows = app.rows.all.iter().filter(|row| !row.is_weather());
            let addresses = rows.flat_map(|row| &row.pilot.devices).filter_map(|device| device.address());
            let mut pilots: Vec<_> = addresses.map(|address| (address, day.label(address, app.at))).collect();
            pilots.sort_by(|a, b| latest.get(&b.0).cmp(&latest.get(&a.0)).then_with(|| by_name(&a.1, &b.1)));
            for peer in [None].into_iter().chain(pilots.iter().take(500).map(|(address, _)| Some(*address))) {
                ui.selectable_value(&mut chosen, peer, name(peer));
            }
        });
    list.response.named("Conversation");
    ui.horizontal_wrapped(|ui| {
        for peer in unread.keys().filter(|peer| **peer != app.conversation).take(4) {
            if widgets::button(ui, ICON_MARK_CHAT_UNREAD, &name(*peer)).clicked() {
                chosen = *peer;
            }
        }
        if let Some(address) = app.conversation {
            let heard = app
                .day
                .device(address)
                .and_then(|device| device.last_heard(app.at))
                .map(|time| app.at.since(time));
            widgets::hint(
                ui,
                heard.map_or("Not heard today".to_owned(), |age| {
                    format!("Last heard {} ago", span_words(age))
                }),
            );
        }
    });
    if chosen != app.conversation {
        app.write_to(chosen);
    }
}

fn bubble(ui: &mut Ui, fill: Color32, indent: f32, content: impl FnOnce(&mut Ui)) {
    let outer = egui::Margin { left: indent as i8, right: 24 - indent as i8, ..Default::default() };
    let stroke = egui::Stroke::new(1.0, Palette::of(ui.ctx()).border);
    Frame::new().fill(fill).stroke(stroke).corner_radius(8).inner_margin(8).outer_margin(outer).show(
        ui,
        |ui| {
            ui.set_width(ui.available_width());
            ui.spacing_mut().item_spacing.y = 2.0;
            content(ui);
        },
    );
}

fn received(ui: &mut Ui, message: &Incoming, app: &mut Shared) {
    bubble(ui, app.palette.raised, 0.0, |ui| {
        let to = if message.dst.is_none() && app.conversation.is_some() { " · to everyone" } else { "" };
        let from = RichText::new(format!(
            "{} · {}{to}",
            app.day.label(message.src, app.at),
            app.clock(message.time)
        ))
        .small();
        if ui.link(from).on_hover_text("Show on the map").clicked() {
            app.show_device(message.src.into());
        }
        ui.add(Label::new(printable(&message.text)).selectable(true).wrap());
        match message.verdict {
            Verdict::Wrong => _ = widgets::caution(ui, &message.verdict.words()),
            Verdict::Unsigned if app.live.config.key.is_none() => {}
            verdict => _ = widgets::hint(ui, verdict.words()),
        }
    });
}

fn sent(ui: &mut Ui, message: &Outgoing, app: &Shared) {
    bubble(ui, app.palette.surface, 24.0, |ui| {
        ui.label(
            RichText::new(format!("You · {}", app.clock(message.time))).small().color(app.palette.secondary),
        );
        ui.add(Label::new(&message.text).selectable(true).wrap());
        let delivery = message.delivery(app.at);
        let (icon, colour) = delivery_look(delivery, app.palette);
        ui.add(Label::new(RichText::new(with_icon(icon, &delivery.words())).size(13.0).color(colour)).wrap());
        match delivery {
            _ if !app.is_live() => {}
            Delivery::NotAcknowledged | Delivery::NotSent(_) if ui.button("Retry").clicked() => {
                app.send(Command::RetryMessage(message.id))
            }
            Delivery::Queued | Delivery::Waiting | Delivery::Retrying if ui.button("Cancel").clicked() => {
                app.send(Command::CancelMessage(message.id))
            }
            _ => {}
        }
    });
}

pub fn delivery_look(delivery: &Delivery, palette: &Palette) -> (MaterialIcon, Color32) {
    match delivery {
        Delivery::Queued | Delivery::Waiting => (ICON_SCHEDULE, palette.secondary),
        Delivery::Handed => (ICON_SEND, palette.secondary),
        Delivery::Broadcast => (ICON_CAMPAIGN, palette.secondary),
        Delivery::Acknowledged => (ICON_CHECK_CIRCLE, palette.safe),
        Delivery::Retrying => (ICON_REFRESH, palette.caution),
        Delivery::NotAcknowledged | Delivery::NotSent(_) => (ICON_ERROR, palette.caution),
    }
}

fn composer(ui: &mut Ui, state: &mut Messages, app: &mut Shared) {
    let peer = app.conversation;
    let draft = state.drafts.entry(peer).or_default();
    let field = widgets::field(
        ui,
        "Message text",
        peer.map_or("Write to everyone", |_| "Write to this pilot"),
        draft,
    );
    // The click that asked for this would take the focus away again.
    if !ui.input(|input| input.pointer.any_click()) && std::mem::take(&mut app.wants_to_write) {
        field.request_focus();
    }
    let parts = compose::parts(draft);
    byte_count(ui, draft, &parts);
    if peer.is_some() {
        ui.checkbox(&mut state.wait, "Keep trying for 30 min when heard");
    }
    let ready = parts.is_ok() && app.cannot_send().is_none();
    let mut send = ready && widgets::entered(ui, &field);
    let phrases = |ui: &mut Ui| state.editing_phrases |= phrase_menu(ui, draft, &app.settings.phrases);
    widgets::split_row(
        ui,
        |ui| send |= widgets::primary(ui, ready, peer.map_or("Send to everyone", |_| "Send")).clicked(),
        phrases,
    );
    if send {
        app.send(Command::SendMessage {
            to: peer,
            text: std::mem::take(draft),
            wait: state.wait.then_some(WAIT),
        });
        field.request_focus();
    }
    radio_note(ui, app);
}

/// True if the user wants to edit the phrases.
pub fn phrase_menu(ui: &mut Ui, draft: &mut String, phrases: &[String]) -> bool {
    let menu = ui.menu_button("Quick phrases", |ui| {
        for phrase in phrases.iter().filter(|phrase| !phrase.trim().is_empty()) {
            if ui.button(phrase).clicked() {
                draft.clone_from(phrase);
            }
        }
        ui.separator();
        ui.button("Edit phrases…").clicked()
    });
    menu.inner == Some(true)
}

pub fn byte_count(ui: &mut Ui, draft: &str, parts: &Result<Vec<String>, Refusal>) {
    let bytes = compose::plain(draft).len();
    match parts.as_ref().map(Vec::len) {
        Err(why) if bytes > 0 => widgets::caution(ui, &why.words()),
        Ok(count @ 2..) => widgets::hint(ui, format!("{bytes} bytes, sent as {count} numbered parts")),
        _ => widgets::hint(ui, format!("{bytes} of {} bytes", Message::SAFE_TEXT_BYTES)),
    };
    if !draft.is_ascii() {
        widgets::hint(ui, "Some instruments may not show accents or other scripts");
    }
}

/// Stands under every send button: why it is off, or how much airtime is used.
pub fn radio_note(ui: &mut Ui, app: &mut Shared) {
    if let Some(why) = app.cannot_send() {
        widgets::caution(ui, &why);
        if app.is_live() && ui.button("Radio and region…").clicked() {
            Action::Connect.run(app);
        }
        return;
    }
    let outbox = &app.live.outbox;
    let queued = if outbox.queued > 0 { format!(" · {} waiting", outbox.queued) } else { String::new() };
    let airtime = format!(
        "Airtime {:.1} of {} s this hour{queued}",
        outbox.airtime_last_hour.as_secs_f64(),
        OutboxStatus::AIRTIME_PER_HOUR.as_secs()
    );
    widgets::hint(ui, airtime)
        .on_hover_text("A station may transmit for 1 % of the time. Messages wait when that is used up.");
    if app.live.config.key.is_some() && app.live.can_send == Ok(Address::NONE) {
        widgets::caution(ui, "This radio does not tell its address, so what it sends is not signed");
    }
}

fn edit_phrases(ui: &mut Ui, state: &mut Messages, app: &mut Shared) {
    widgets::scrolled(ui, "phrases", |ui| {
        widgets::hint(ui, "Quick phrases. Empty one to remove it.");
        let phrases = &mut app.settings.phrases;
        if phrases.last().is_none_or(|last| !last.is_empty()) {
            phrases.push(String::new());
        }
        for (index, phrase) in phrases.iter_mut().enumerate() {
            widgets::field(ui, &format!("Phrase {}", index + 1), "Another phrase", phrase);
        }
        if widgets::primary(ui, true, "Done").clicked() {
            phrases.retain(|phrase| !phrase.trim().is_empty());
            state.editing_phrases = false;
        }
    });
}
