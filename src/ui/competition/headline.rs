//! The counts that add up to the pilot list, always on screen.

use egui::{Button, ComboBox, RichText, Ui};

use super::controls::{counted, status_colour};
use super::dialogs::Dialog;
use super::{Crew, Desk, record, roster};
use crate::field::accounting::{Account, Status};
use crate::ui::panels::Tab;
use crate::ui::{Shared, widgets};
use egui_material_icons::icons::ICON_UNDO;

/// In the order of a day. Each keeps its place, even when nobody is in it.
const COUNTS: [Status; 9] = [
    Status::Unaccounted,
    Status::NotLaunched,
    Status::Flying,
    Status::LandedUnconfirmed,
    Status::LandedSafe,
    Status::NeedsRide,
    Status::InVehicle,
    Status::Back,
    Status::DidNotFly,
];

pub fn show(ui: &mut Ui, desk: &mut Desk, app: &mut Shared) {
    let overview = desk.overview.clone();
    let (accounts, has_list) = (&overview.accounts, !app.day.competition.list().is_empty());
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing.x = 4.0;
        ui.spacing_mut().button_padding.x = 5.0;
        ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
        if !app.is_live() {
            ui.colored_label(app.palette.selection, format!("At {}:", app.local(app.at, "%H:%M")));
        }
        let total = counted(accounts.pilots.len(), "pilot");
        ui.label(if has_list {
            RichText::new(total).strong()
        } else {
            RichText::new(format!("{total} heard"))
        });
        COUNTS.into_iter().for_each(|status| counter(ui, desk, app, status));
        // What comes and goes stands last, where it moves nothing.
        if accounts.count(Status::NeedsHelp) > 0 {
            counter(ui, desk, app, Status::NeedsHelp);
        }
        if has_list && accounts.all_confirmed() {
            end_of_day(ui, desk, app);
        }
        pair_button(ui, desk, app);
    });
}

fn count_words(count: usize, status: Status) -> String {
    let words = status.words().to_lowercase();
    format!("{count} {}", if count == 1 { words } else { words.replace("needs", "need") })
}

fn counter(ui: &mut Ui, desk: &mut Desk, app: &mut Shared, status: Status) {
    let (accounts, palette) = (&desk.overview.accounts, app.palette);
    let count = accounts.count(status);
    let text = RichText::new(count_words(count, status));
    let button = match status {
        _ if count == 0 => Button::new(text.color(palette.secondary)),
        Status::NeedsHelp => Button::new(text.color(palette.on_danger)).fill(palette.danger_fill),
        Status::Unaccounted => Button::new(text.color(palette.on_caution)).fill(palette.caution_fill),
        _ => Button::new(text.color(status_colour(status, palette))),
    };
    let widest = count_words(accounts.pilots.len().max(10), status);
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
    let (still_out, unpaired) = (desk.overview.accounts.still_out(), &desk.overview.unpaired);
    let asking =
        [Status::NeedsHelp, Status::NeedsRide].into_iter().find(|status| unpaired.count(*status) > 0);
    if still_out > 0 {
        ui.label(RichText::new(format!("All accounted for, {still_out} not back yet")).strong());
    } else if let Some(status) = asking {
        let text = format!("Not on the list: {}", count_words(unpaired.count(status), status));
        ui.label(RichText::new(text).color(status_colour(status, app.palette)).strong());
    } else {
        ui.label(RichText::new("Everyone is back").color(app.palette.safe).strong());
        if widgets::primary(ui, true, "Export the day…").clicked() {
            desk.open_export();
        }
    }
}

/// Until they are paired, nobody watches these devices for silence.
fn pair_button(ui: &mut Ui, desk: &mut Desk, app: &Shared) {
    let overview = &desk.overview;
    let lacks_device =
        |account: &Account| account.last_heard.is_none() && !account.standing.status.is_confirmed();
    if overview.unlisted.is_empty() || !overview.accounts.pilots.iter().any(lacks_device) {
        return;
    }
    let text = RichText::new(format!("Pair {}…", counted(overview.unlisted.len(), "device")))
        .color(app.palette.caution);
    if ui.button(text).on_hover_text("Heard, but paired with nobody").clicked() {
        desk.dialog = Some(Dialog::Pairing(Default::default()));
    }
}

/// For a row that is laid out from the right.
pub fn tools(ui: &mut Ui, desk: &mut Desk, app: &mut Shared) {
    crew_chooser(ui, desk, app);
    undo_button(ui, desk, app);
}

fn crew_chooser(ui: &mut Ui, desk: &mut Desk, app: &mut Shared) {
    let (list, before) = (app.day.competition.list(), desk.crew.clone());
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

fn undo_button(ui: &mut Ui, desk: &mut Desk, app: &mut Shared) {
    let Some((what, _)) = &desk.last_action else { return };
    if ui
        .add(Button::new(widgets::with_icon(ICON_UNDO, &format!("Undo {what}"))).truncate())
        .accessible_name("Undo")
        .clicked()
        && let Some((what, undo)) = desk.last_action.take()
    {
        record(app, undo);
        app.notify(format!("Taken back: {what}"));
    }
}
