//! The retrieve board: who waits, and which vehicle fetches whom.

mod stop;

use egui::collapsing_header::CollapsingState;
use egui::{Color32, RichText, Ui};

use self::stop::{Origin, Stop};
use super::pilots::{answer_clicks, mark_as_back, pilot_line};
use crate::field::retrieve::{Plan, Tour};
use crate::field::{Edit, Row};
use crate::model::State;
use crate::model::roster::PilotId;
use crate::ui::action::{Actions, Form};
use crate::ui::kit::line::{self, DoubleClickGuard};
use crate::ui::kit::style::{self, BODY};
use crate::ui::kit::widgets;
use crate::ui::shown::Shown;
use crate::words::{self, say};

#[derive(Default)]
pub struct Board {
    guard: DoubleClickGuard,
}

impl Board {
    pub fn show(&mut self, ui: &mut Ui, shown: &Shown, out: &mut Actions) {
        let base = shown.day.retrieve_base(shown.live.own_position);
        let mut plan = shown.day.retrieve_plan(&shown.view, base.map(|base| base.position));
        let is_others = |row: &mut &Row| row.alarm.is_none() && !shown.crew.shows(row, &shown.settings);
        let hidden: Vec<&Row> = plan.waiting.extract_if(.., is_others).collect();
        plan.landed.retain_mut(|row| !is_others(row));
        ui.horizontal(|ui| {
            if ui.button(say!("retrieve-phoned")).clicked() {
                out.open(Form::Phoned { pilot: None, at: None });
            }
            if widgets::quiet_button(ui, &say!("retrieve-add-vehicle")).clicked() {
                out.open(Form::Vehicle(None));
            }
        });
        let from = base.map(Origin::Base);
        widgets::scrolled(ui, "board", |ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            let (missing, unheard): (Vec<&Row>, Vec<&Row>) = plan
                .missing
                .iter()
                .partition(|row| row.position.is_some() || row.has_flown || row.is(State::NeedsHelp));
            let at_goal = shown.day.landed_at_goal(&shown.view);
            let is_out = |row: &&Row| !at_goal.iter().any(|there| there.pilot.id == row.pilot.id);
            let missing: Vec<&Row> = missing.into_iter().filter(is_out).collect();
            let landed: Vec<&Row> = plan.landed.iter().copied().filter(is_out).collect();

            self.group(ui, say!("retrieve-missing"), shown.palette.caution, &missing, from, shown, out);
            self.waiting(ui, &plan, from, shown, out);
            if !hidden.is_empty() {
                let names = words::names(hidden.iter().map(|row| &row.label), 3);
                widgets::caution(ui, &say!("retrieve-hidden", names = names));
            }
            for (index, tour) in plan.tours.iter().enumerate() {
                let colour = shown.palette.vans[index % shown.palette.vans.len()];
                ui.push_id(&tour.vehicle.name, |ui| self.tour(ui, tour, colour, shown, out));
            }
            self.group(ui, say!("retrieve-unlisted"), shown.palette.text, &plan.unpaired, from, shown, out);
            self.group(ui, say!("retrieve-landed"), shown.palette.text, &landed, from, shown, out);
            folded(ui, "riding", say!("retrieve-riding"), &plan.riding, true, shown, out);
            folded(ui, "at_goal", say!("retrieve-at-goal"), &at_goal, true, shown, out);
            folded(ui, "unheard", say!("retrieve-unheard"), &unheard, false, shown, out);
        });
    }

    #[expect(clippy::too_many_arguments)]
    fn group(
        &mut self,
        ui: &mut Ui,
        title: String,
        colour: Color32,
        rows: &[&Row],
        from: Option<Origin>,
        shown: &Shown,
        out: &mut Actions,
    ) {
        if !rows.is_empty() {
            heading(ui, counted(title, rows, colour), |_| {});
            rows.iter()
                .for_each(|row| Stop { row, number: None, from }.show(ui, &mut self.guard, shown, out));
        }
    }

    fn waiting(&mut self, ui: &mut Ui, plan: &Plan, from: Option<Origin>, shown: &Shown, out: &mut Actions) {
        if plan.waiting.is_empty() {
            if plan.tours.iter().all(|tour| tour.stops.is_empty()) {
                ui.add_space(8.0);
                widgets::hint(ui, say!("retrieve-nobody-waits"));
            }
            return;
        }
        let proposal = plan.propose();
        heading(ui, counted(say!("retrieve-waiting"), &plan.waiting, shown.palette.selection), |ui| {
            if !proposal.is_empty()
                && widgets::primary(ui, true, &say!("retrieve-assign"))
                    .on_hover_text(say!("retrieve-assign-hint"))
                    .clicked()
                && self.guard.lets_pass(ui)
            {
                out.edit(Edit::Assign(proposal));
            }
        });
        plan.waiting
            .iter()
            .for_each(|row| Stop { row, number: None, from }.show(ui, &mut self.guard, shown, out));
    }

    fn tour(&mut self, ui: &mut Ui, tour: &Tour, colour: Color32, shown: &Shown, out: &mut Actions) {
        let name = tour.vehicle.name.as_str();
        let title = widgets::with_icon(egui_material_icons::icons::ICON_AIRPORT_SHUTTLE, name);
        heading(ui, RichText::new(title).color(colour), |ui| {
            line::more(ui, &say!("retrieve-vehicle-more", vehicle = name), |ui| {
                vehicle_menu(ui, tour, shown, out)
            });
            match tour.free_seats() {
                free @ 0.. => {
                    widgets::hint(ui, say!("retrieve-seats", free = free, seats = tour.vehicle.seats))
                }
                over => widgets::caution(ui, &say!("retrieve-seats-short", count = -over)),
            };
        });
        let mut from = tour.position.map(Origin::Vehicle);
        for (number, row) in (1..).zip(&tour.stops) {
            Stop { row, number: Some(number), from }.show(ui, &mut self.guard, shown, out);
            from = row.position.as_ref().map(|seen| Origin::LastStop(seen.position)).or(from);
        }
        for row in &tour.on_board {
            answer_clicks(
                &pilot_line(row, &say!("retrieve-is-on-board"), colour, shown).show(ui),
                row,
                shown,
                out,
            );
        }
        if !tour.on_board.is_empty() {
            ui.add_space(2.0);
            if ui.button(say!("retrieve-vehicle-back", vehicle = name)).clicked() {
                mark_as_back(&tour.on_board, out);
            }
        }
    }
}

fn vehicle_menu(ui: &mut Ui, tour: &Tour, shown: &Shown, out: &mut Actions) {
    let id = PilotId::of_vehicle(&tour.vehicle.name);
    if !tour.stops.is_empty() && widgets::menu_item(ui, &say!("retrieve-copy-run")).clicked() {
        let line = |(number, row): (usize, &&Row)| {
            format!("{number}. {}", words::pilots::chat_line(row, shown.at, &shown.zone))
        };
        out.copy(shown, (1..).zip(&tour.stops).map(line).collect::<Vec<_>>().join("\n"));
    }
    if shown.view.get(&id).is_some_and(|row| row.position.is_some())
        && widgets::menu_item(ui, &say!("retrieve-show-vehicle")).clicked()
    {
        out.show_row(id);
    }
    if widgets::menu_item(ui, &say!("retrieve-edit-vehicle")).clicked() {
        out.open(Form::Vehicle(Some(tour.vehicle.name.clone())));
    }
}

fn counted(title: String, rows: &[&Row], colour: Color32) -> RichText {
    RichText::new(say!("retrieve-heading", title = title, count = rows.len())).color(colour)
}

fn heading(ui: &mut Ui, title: RichText, right: impl FnOnce(&mut Ui)) {
    ui.add_space(8.0);
    widgets::split_row(ui, right, |ui| {
        ui.add_space(line::INSET);
        ui.add(egui::Label::new(title.font(style::bold(BODY))).truncate());
    });
}

/// Pilots whom nobody need fetch, or nobody can: one line each, out of sight until asked for.
fn folded(
    ui: &mut Ui,
    id: &str,
    title: String,
    rows: &[&Row],
    may_be_back: bool,
    shown: &Shown,
    out: &mut Actions,
) {
    use egui_material_icons::icons::{ICON_CHEVRON_RIGHT, ICON_EXPAND_MORE};
    if rows.is_empty() {
        return;
    }
    let mut state =
        CollapsingState::load_with_default_open(ui.ctx(), ui.scope_id().with(id), rows.len() <= 3);
    let (icon, name) = if state.is_open() {
        (ICON_EXPAND_MORE, say!("retrieve-fold", title = title.as_str()))
    } else {
        (ICON_CHEVRON_RIGHT, say!("retrieve-unfold", title = title.as_str()))
    };
    let all_back = say!("retrieve-all-back-name", title = title.as_str());
    heading(ui, counted(title, rows, shown.palette.text), |ui| {
        if line::icon(ui, icon, &name).clicked() {
            state.toggle(ui);
            state.store(ui.ctx());
        }
        if may_be_back && ui.button(say!("pilots-all-back")).accessible_name(all_back).clicked() {
            mark_as_back(rows, out);
        }
    });
    for row in rows.iter().filter(|_| state.is_open()).filter_map(|row| shown.rows.get(&row.pilot.id)) {
        let (status, colour) = (words::pilots::status(row, shown.at), row.colour(shown.palette));
        answer_clicks(&pilot_line(row, &status, colour, shown).show(ui), row, shown, out);
    }
}
