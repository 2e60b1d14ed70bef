//! How the team stands, for the health button, the team's page, the card and the messages.

use egui::{Color32, Label, RichText, Ui};
use egui_material_icons::icons::{ICON_CLOUD_DONE, ICON_CLOUD_UPLOAD};

use crate::engine::Team;
use crate::field::Touch;
use crate::model::team::{Heartbeat, Member, RadioState};
use crate::model::{EventId, StationId};
use crate::ui::action::{Action, Actions};
use crate::ui::kit::line::DETAIL;
use crate::ui::kit::{controls, style, widgets};
use crate::ui::shown::Shown;
use crate::words::{self, say};

const MOST_NAMES: usize = 12;

/// A few words for the top bar, and whether they are a caution.
pub fn summary(shown: &Shown) -> Option<(String, bool)> {
    let (live, team) = (&shown.live, shown.live.team.as_ref()?);
    let is_lost =
        |station: &StationId| matches!(live.day.touch(*station, live.now), Some(Touch::Lost { .. }));
    let in_touch = live.teammates().filter(|member| live.is_in_touch(member)).count();
    Some(match live.day.teammates().filter(is_lost).count() {
        _ if team.links.problem.is_some() => (say!("team-summary-failed"), true),
        _ if team.links.question.is_some() => (say!("team-summary-question"), true),
        0 => (say!("team-summary", count = in_touch), false),
        lost => (say!("team-summary-lost", count = lost), true),
    })
}

/// What is wrong, and then each other station.
pub fn stations(ui: &mut Ui, team: &Team, shown: &Shown, out: &mut Actions) {
    let live = &shown.live;
    team.links.problem.iter().chain(&team.links.warning).for_each(|text| _ = widgets::caution(ui, text));
    let edits = live.day.competition().steps().filter(|(id, _)| team.hq_has(*id) == Some(false)).count();
    if edits > 0 {
        widgets::hint(
            ui,
            widgets::with_icon(ICON_CLOUD_UPLOAD, &say!("team-edits-not-at-hq", count = edits)),
        );
    }
    let mut members: Vec<&Member> = live.teammates().collect();
    members.sort_by(|a, b| {
        let (a, b) = (&a.heartbeat.identity, &b.heartbeat.identity);
        b.is_hq.cmp(&a.is_hq).then_with(|| controls::by_name(&a.name, &b.name))
    });
    if members.is_empty() {
        widgets::hint(
            ui,
            if team.own.identity.is_hq { say!("team-nobody-yet") } else { say!("team-looking") },
        );
    }
    for member in members {
        ui.push_id(member.heartbeat.station, |ui| station(ui, member, shown, out));
    }
}

fn station(ui: &mut Ui, member: &Member, shown: &Shown, out: &mut Actions) {
    let (live, palette, heartbeat) = (&shown.live, shown.palette, &member.heartbeat);
    let (is_in_touch, last_word) = (live.is_in_touch(member), live.last_word(member));
    let contact =
        words::team::contact(member, is_in_touch, last_word.map(|it| shown.now.since(it)), &live.day);
    let colour = match (is_in_touch, last_word) {
        (true, _) => palette.safe,
        (_, Some(_)) => palette.caution,
        _ => palette.secondary,
    };
    ui.spacing_mut().item_spacing.y = 1.0;
    ui.spacing_mut().interact_size.y = 20.0;
    ui.add_space(2.0);
    widgets::split_row(ui, |ui| detail(ui, contact, colour), |ui| name(ui, heartbeat, out));
    if is_in_touch {
        let is_down = heartbeat.radios.iter().any(|radio| radio.state == RadioState::Down);
        let names = words::names(heartbeat.radios.iter().map(|radio| &radio.name), MOST_NAMES);
        let radios = words::team::radios(heartbeat);
        let line = if is_down { widgets::caution(ui, &radios) } else { widgets::hint(ui, radios) };
        if !names.is_empty() {
            line.on_hover_text(names);
        }
    }
    only_hears(ui, heartbeat, shown);
    if last_word.is_some() && !shown.is_demo {
        widgets::hint(ui, words::team::traffic(member));
    }
}

fn name(ui: &mut Ui, heartbeat: &Heartbeat, out: &mut Actions) {
    let name = RichText::new(heartbeat.identity.clone().tidied().name).font(style::bold(style::BODY));
    match heartbeat.position {
        None => _ = ui.add(Label::new(name).truncate()),
        Some(position) => {
            ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Truncate);
            if ui.link(name).on_hover_text(say!("team-show-station")).clicked() {
                out.push(Action::GoLive);
                out.show_on_map(position);
            }
        }
    }
}

pub fn only_hears(ui: &mut Ui, heartbeat: &Heartbeat, shown: &Shown) {
    let view = &shown.live.view;
    let station = view.stations.iter().find(|station| station.id == heartbeat.station);
    if let Some(pilots) = station.map(|station| &station.only_hears).filter(|pilots| !pilots.is_empty()) {
        widgets::hint(ui, say!("team-only-hears", count = pilots.len())).on_hover_ui(|ui| {
            ui.label(words::names(pilots.iter().filter_map(|id| Some(&view.get(id)?.label)), MOST_NAMES));
        });
    }
}

/// Says whether HQ has something that was done here. It says nothing at HQ, or without a team.
pub fn at_hq(ui: &mut Ui, id: EventId, shown: &Shown) {
    let team = shown.live.team.as_ref().filter(|_| shown.review.is_none() && shown.day.is_home(id.run));
    match team.and_then(|team| team.hq_has(id)) {
        Some(true) => {
            detail(ui, widgets::with_icon(ICON_CLOUD_DONE, &say!("team-at-hq")), shown.palette.safe)
        }
        Some(false) => detail(
            ui,
            widgets::with_icon(ICON_CLOUD_UPLOAD, &say!("team-not-at-hq")),
            shown.palette.secondary,
        ),
        None => {}
    }
}

fn detail(ui: &mut Ui, text: String, colour: Color32) {
    ui.label(RichText::new(text).size(DETAIL).color(colour));
}
