//! Everyone, heard or not, in groups by what they call for.

mod line;
mod lines;

use std::sync::{Arc, Weak};

use egui::{Button, Id, Key, Popup, ScrollArea, Ui};
use egui_material_icons::icons::ICON_TUNE;

use self::lines::{Arrangement, Line, Order};
use super::action::{Action, Actions};
use super::kit::widgets::{self, Named};
use super::shown::{Crew, Rows, Shown};
use crate::model::roster::PilotId;
use crate::words::say;

#[derive(Default)]
pub struct List {
    arrangement: Arrangement,
    lines: Vec<Line>,
    made_from: Weak<Rows>,
    pointed_at: bool,
    scrolled_to: Option<PilotId>,
}

pub fn search_id() -> Id {
    Id::unique("list search")
}

impl List {
    /// False if there was nothing to clear.
    pub fn clear_search(&mut self) -> bool {
        self.made_from = Weak::new();
        self.pointed_at = false;
        !std::mem::take(&mut self.arrangement.query).is_empty()
    }

    pub fn show(&mut self, ui: &mut Ui, shown: &Shown, out: &mut Actions) {
        let before = self.arrangement.clone();
        let entered = self.header(ui, shown, out);
        // Rows do not move under the pointer. Each still shows its present state.
        let is_held = self.pointed_at && widgets::pointer_is_in_use(ui);
        let is_outdated = !std::ptr::eq(self.made_from.as_ptr(), Arc::as_ptr(&shown.rows));
        if self.arrangement != before || is_outdated && (!is_held || self.lines.is_empty()) {
            self.rearrange(shown);
        }
        if let Some(best) = entered.then(|| self.arrangement.best_match(shown)).flatten() {
            out.show_row(best.id().clone());
            self.clear_search();
        }
        if self.lines.is_empty() {
            ui.add_space(8.0);
            widgets::hint(
                ui,
                if shown.rows.all.is_empty() { say!("list-empty") } else { say!("list-no-match") },
            );
        }
        self.rows(ui, shown, out);
    }

    fn rearrange(&mut self, shown: &Shown) {
        (self.made_from, self.lines) = (Arc::downgrade(&shown.rows), self.arrangement.lines(shown));
    }

    /// True if Enter was pressed in the search field.
    fn header(&mut self, ui: &mut Ui, shown: &Shown, out: &mut Actions) -> bool {
        let mut entered = false;
        let Arrangement { query, order, .. } = &mut self.arrangement;
        widgets::split_row(
            ui,
            |ui| {
                let button = widgets::icon_button(ui, ICON_TUNE, &say!("list-options"));
                Popup::menu(&button).show(|ui| options(ui, order, shown, out));
            },
            |ui| {
                let search = widgets::text_edit(query, &say!("list-search-hint")).id(search_id());
                let search = ui.add(search.desired_width(f32::INFINITY)).named(&say!("do-search-list"));
                entered = widgets::entered(ui, &search);
                if search.lost_focus() && ui.input(|input| input.key_pressed(Key::Escape)) {
                    query.clear();
                }
            },
        );
        if shown.crew != Crew::Everyone {
            let mut everyone = false;
            widgets::split_row(
                ui,
                |ui| everyone = widgets::quiet_button(ui, &crew_words(&Crew::Everyone)).clicked(),
                |ui| _ = ui.add(egui::Label::new(crew_words(&shown.crew)).truncate()),
            );
            if everyone {
                out.push(Action::ShowCrew(Crew::Everyone));
            }
        }
        if shown.day.evicted() > 0 {
            widgets::caution(ui, &say!("list-flood", count = shown.day.evicted()));
        }
        entered
    }

    fn rows(&mut self, ui: &mut Ui, shown: &Shown, out: &mut Actions) {
        ui.spacing_mut().item_spacing.y = 0.0;
        let mut area = ScrollArea::vertical().id_salt("list").auto_shrink(false);
        let is_selected = |line: &Line| matches!(line, Line::Row(id) if Some(id) == shown.selected.as_ref());
        if std::mem::replace(&mut self.scrolled_to, shown.selected.clone()) != shown.selected
            && !self.pointed_at
            && let Some(index) = self.lines.iter().position(is_selected)
        {
            // Those who need most stay in view for as long as the selected can be seen with them.
            let (bottom, height) = ((index + 1) as f32 * line::HEIGHT, ui.available_height());
            area = area.vertical_scroll_offset(if bottom <= height { 0.0 } else { bottom - height / 2.0 });
        }
        let mut toggled = None;
        let list = area.show_rows(ui, line::HEIGHT, self.lines.len(), |ui, range| {
            for each in &self.lines[range] {
                match each {
                    Line::Heading { group, count, is_open } => {
                        if line::heading(ui, *group, *count, *is_open, shown).clicked() {
                            toggled = Some((*group, !is_open));
                        }
                    }
                    Line::Row(id) => line::row(ui, id, shown, out),
                    Line::EarlierDays(count) => line::earlier_days(ui, *count, shown, out),
                    Line::LeftOver(label) => line::left_over(ui, label, shown, out),
                }
            }
        });
        self.pointed_at = ui.rect_contains_pointer(list.inner_rect);
        if let Some((group, is_open)) = toggled {
            self.arrangement.opened.insert(group, is_open);
            self.rearrange(shown);
            ui.ctx().request_repaint();
        }
    }
}

fn crew_words(crew: &Crew) -> String {
    match crew {
        Crew::Everyone => say!("list-everyone"),
        Crew::Listed => say!("list-only-listed"),
        Crew::Favourites => say!("list-only-favourites"),
        Crew::Group(group) => say!("list-only-group", group = group.as_str()),
    }
}

fn options(ui: &mut Ui, order: &mut Order, shown: &Shown, out: &mut Actions) {
    ui.spacing_mut().item_spacing.y = 0.0;
    ScrollArea::vertical().max_height(ui.ctx().content_rect().height() - 160.0).show(ui, |ui| {
        let has_task = shown.day.competition().course().is_some();
        for (each, words) in [
            (Order::Usual, if has_task { say!("list-by-position") } else { say!("list-by-urgency") }),
            (Order::Name, say!("list-by-name")),
            (Order::Altitude, say!("list-by-height")),
            (Order::Climb, say!("list-by-climb")),
            (Order::Distance, say!("list-by-distance")),
            (Order::Silence, say!("list-by-silence")),
        ] {
            ui.selectable_value(order, each, words);
        }
        let list = shown.day.competition().list();
        if list.is_empty() {
            return;
        }
        ui.separator();
        let groups = list.groups().into_iter().map(|group| Crew::Group(group.to_owned()));
        for crew in [Crew::Everyone, Crew::Listed, Crew::Favourites].into_iter().chain(groups) {
            if ui.add(Button::selectable(shown.crew == crew, crew_words(&crew))).clicked() {
                out.push(Action::ShowCrew(crew));
            }
        }
    });
}
