//! The counts that add up to the pilot list, always on screen.

use egui::{Button, ComboBox, RichText, Ui};

use super::controls::{counted, status_colour};
use super::dialogs::Dialog;
use super::{Crew, Desk, record, roster};
use crate::field::accounting::Status;
use crate::ui::panels::Tab;
use crate::ui::{Shared, widgets};
use egui_material_icons::icons::ICON_UNDO;

/// In the order of a day, and whether each shows even when nobody is in it.
const COUNTS: [(Status, bool); 10] = [
    (Status::NeedsHelp, false),
    (Status::Unaccounted, true),
    (Status::NotLaunched, false),
    (Status::Flying, true),
    (Status::LandedUnconfirmed, true),
    (Status::LandedSafe, false),
    (Status::NeedsRide, true),
    (Status::InVehicle, true),
    (Status::Back, true),
    (Status::DidNotFly, true),
];

pub fn show(ui: &mut Ui, desk: &mut Desk, app: &mut Shared) {
    let overview = desk.overview.clone();
    let (accounts, palette) = (&overview.accounts, app.palette);
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing.x = 4.0;
        if !app.is_live() {
            ui.colored_label(palette.selection, format!("At {}:", app.local(app.at, "%H:%M")));
        }
        let total = counted(accounts.pilots.len(), "pilot");
        ui.label(match app.day.competition.list().is_empty() {
            true => RichText::new(format!("{total} heard")),
            false if accounts.all_confirmed() => {
                RichText::new(format!("All {total} accounted for")).color(palette.safe).strong()
            }
            false => RichText::new(total).strong(),
        });
        for (status, always) in COUNTS {
            let count = accounts.count(status);
            let words = status.words().to_lowercase();
            let text = RichText::new(format!(
                "{count} {}",
                if count == 1 { words } else { words.replace("needs", "need") }
            ));
            let button = match status {
                _ if count == 0 && !always => continue,
                _ if count == 0 => Button::new(text.color(palette.secondary)),
                Status::NeedsHelp => Button::new(text.color(palette.on_danger)).fill(palette.danger_fill),
                Status::Unaccounted => Button::new(text.color(palette.on_caution)).fill(palette.caution_fill),
                _ => Button::new(text.color(status_colour(status, palette))),
            };
            if ui.add(button.wrap_mode(egui::TextWrapMode::Extend)).on_hover_text("List them").clicked() {
                desk.roster.show_only(roster::Part::With(status));
                app.open_tab(Tab::Roster);
            }
        }
        // Until they are paired, nobody watches these for silence.
        let lacks_device = accounts
            .pilots
            .iter()
            .any(|account| account.last_heard.is_none() && !account.standing.status.is_confirmed());
        if lacks_device && !overview.unlisted.is_empty() {
            let text = RichText::new(format!("Pair {}…", counted(overview.unlisted.len(), "device")))
                .color(palette.caution);
            if ui
                .add(Button::new(text).wrap_mode(egui::TextWrapMode::Extend))
                .on_hover_text("Heard, but paired with nobody")
                .clicked()
            {
                desk.dialog = Some(Dialog::Pairing(Default::default()));
            }
        }
    });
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
