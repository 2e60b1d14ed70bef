//! The counts that add up to the pilot list, always on screen.

use egui::{Button, ComboBox, RichText, Ui};

use super::controls::counted;
use super::dialogs::Dialog;
use super::{Crew, Desk, roster};
use crate::field::view::Closure;
use crate::field::{Edit, Row};
use crate::model::State;
use crate::ui::panels::Tab;
use crate::ui::rows::state_colour;
use crate::ui::{Shared, widgets};
use crate::words::{self, pilots::count as count_words};
use egui_material_icons::icons::ICON_UNDO;

/// In the order of a day. Each keeps its place, even when nobody is in it.
const COUNTS: [State; 9] = [
    State::Unaccounted,
    State::NotLaunched,
    State::Flying,
    State::LandedUnconfirmed,
    State::LandedSafe,
    State::NeedsRide,
    State::InVehicle,
    State::Back,
    State::DidNotFly,
];

pub fn show(ui: &mut Ui, desk: &mut Desk, app: &mut Shared) {
    let view = app.view.clone();
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing.x = 4.0;
        ui.spacing_mut().button_padding.x = 5.0;
        ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
        if !app.is_live() {
            ui.colored_label(app.palette.selection, format!("At {}:", app.local(app.at, "%H:%M")));
        }
        let total = counted(view.pilot_count(), "pilot");
        ui.label(if view.has_list {
            RichText::new(total).strong()
        } else {
            RichText::new(format!("{total} heard"))
        });
        COUNTS.into_iter().for_each(|status| counter(ui, desk, app, status));
        // What comes and goes stands last, where it moves nothing.
        if view.count(State::NeedsHelp) > 0 {
            counter(ui, desk, app, State::NeedsHelp);
        }
        end_of_day(ui, desk, app);
        pair_button(ui, desk, app);
    });
}

fn counter(ui: &mut Ui, desk: &mut Desk, app: &mut Shared, status: State) {
    let (count, palette) = (app.view.count(status), app.palette);
    let text = RichText::new(count_words(count, status));
    let button = match status {
        _ if count == 0 => Button::new(text.color(palette.secondary)),
        State::NeedsHelp => Button::new(text.color(palette.on_danger)).fill(palette.danger_fill),
        State::Unaccounted => Button::new(text.color(palette.on_caution)).fill(palette.caution_fill),
        _ => Button::new(text.color(state_colour(status, palette))),
    };
    let widest = count_words(app.view.pilot_count().max(10), status);
    let widest =
        ui.painter().layout_no_wrap(widest, egui::TextStyle::Button.resolve(ui.style()), palette.text);
    let width = widest.size().x.ceil() + 2.0 * ui.spacing().button_padding.x + 2.0;
    if ui.add(button.min_size([width, 0.0].into())).on_hover_text("List them").clicked() {
        desk.roster.show_only(roster::Part::With(status));
        app.open_tab(Tab::Roster);
    }
}

/// Once nobody is missing: who has yet to come back, or else the next step.
fn end_of_day(ui: &mut Ui, desk: &mut Desk, app: &mut Shared) {
    match app.view.closure() {
        Closure::Open => {}
        Closure::StillOut(count) => {
            _ = ui.label(RichText::new(format!("All accounted for, {count} not back yet")).strong())
        }
        Closure::OthersAsking(count, state) => {
            let text = format!("Not on the list: {}", count_words(count, state));
            ui.label(RichText::new(text).color(state_colour(state, app.palette)).strong());
        }
        Closure::EveryoneBack => {
            ui.label(RichText::new("Everyone is back").color(app.palette.safe).strong());
            if widgets::primary(ui, true, "Export the day…").clicked() {
                desk.open_export();
            }
        }
    }
}

/// Until they are paired, nobody watches these devices for silence.
fn pair_button(ui: &mut Ui, desk: &mut Desk, app: &Shared) {
    let lacks_device = |row: &Row| row.last_heard.is_none() && !row.is_confirmed();
    let unpaired = app.view.unpaired().count();
    if unpaired == 0 || !app.view.pilots().any(lacks_device) {
        return;
    }
    let text = RichText::new(format!("Pair {}…", counted(unpaired, "device"))).color(app.palette.caution);
    if ui.button(text).on_hover_text("Heard, but paired with nobody").clicked() {
        desk.dialog = Some(Dialog::Pairing(Default::default()));
    }
}

/// For a row that is laid out from the right.
pub fn tools(ui: &mut Ui, desk: &mut Desk, app: &mut Shared) {
    crew_chooser(ui, desk, app);
    undo_button(ui, app);
}

fn crew_chooser(ui: &mut Ui, desk: &mut Desk, app: &mut Shared) {
    let (list, before) = (app.day.competition().list(), desk.crew.clone());
    if list.is_empty() {
        return;
    }
    let name = |crew: &Crew| match crew {
        Crew::Everyone => "Show everyone".to_owned(),
        Crew::Listed => "Only listed pilots".to_owned(),
        Crew::Favourites => "Only favourites".to_owned(),
        Crew::Group(group) => format!("Only {group}"),
    };
    let chooser = ComboBox::from_id_salt("crew")
        .width(130.0)
        .truncate()
        .selected_text(name(&desk.crew))
        .show_ui(ui, |ui| {
            let groups = list.groups().into_iter().map(|group| Crew::Group(group.to_owned()));
            for crew in [Crew::Everyone, Crew::Listed, Crew::Favourites].into_iter().chain(groups) {
                let name = name(&crew);
                ui.selectable_value(&mut desk.crew, crew, name);
            }
        });
    chooser.response.accessible_name("Whom to show");
    if desk.crew != before {
        app.rebuild_rows();
    }
}

fn undo_button(ui: &mut Ui, app: &mut Shared) {
    let day = app.day.clone();
    let Some((step, changes)) = day.competition().steps().next() else { return };
    let what = words::edits::step(changes, &app.view);
    let button = Button::new(widgets::with_icon(ICON_UNDO, &format!("Undo {what}"))).truncate();
    if ui.add(button).accessible_name("Undo").clicked() {
        app.edit(Edit::Undo(step));
        app.notify(format!("Taken back: {what}"));
    }
}
