//! Storing an area's map for offline use, and what is stored.

mod state;

use std::time::Duration;

use egui::{CollapsingHeader, ProgressBar, Ui};

pub use state::Offline;
use state::prohibition;

use crate::model::Units;
use crate::tiles::prepare::{Plan, Progress, Refusal};
use crate::tiles::{Area, Server, StoredArea};
use crate::ui::action::{Action, Actions, Look, Sketch};
use crate::ui::kit::{controls, widgets};
use crate::ui::shown::Shown;
use crate::words::{Words, megabytes, say};

/// Pilots land out, and roads go round mountains.
const TASK_MARGIN_M: f64 = 10_000.0;
const POLL: Duration = Duration::from_millis(250);

impl Offline {
    pub fn follow_download(&mut self, shown: &Shown, out: &mut Actions) {
        if let Some(outcome) = self.take_outcome() {
            out.push(Action::MapStored);
            out.push(outcome.map_or_else(Action::Complain, Action::Notify));
        } else if self.progress().is_some() {
            shown.ctx.request_repaint_after(POLL);
        }
    }

    pub fn sketch(&mut self, shown: &Shown) -> Sketch {
        let name = |stored: &StoredArea| {
            let name = stored.plan.name.clone();
            if stored.complete { name } else { say!("offline-outline-incomplete", name = name) }
        };
        let stored_areas =
            self.areas(&shown.library).iter().map(|stored| (name(stored), stored.plan.area)).collect();
        Sketch { stored_areas, proposed_area: self.proposed, ..Sketch::default() }
    }

    pub fn show(&mut self, ui: &mut Ui, shown: &Shown, out: &mut Actions) {
        widgets::scrolled(ui, "offline", |ui| {
            match self.progress() {
                Some(progress) => self.show_progress(ui, &progress, shown),
                None => self.propose(ui, shown, out),
            }
            match &self.message {
                Some(Ok(text)) => _ = ui.colored_label(shown.palette.safe, text),
                Some(Err(text)) => _ = widgets::caution(ui, text),
                None => {}
            }
            let areas = self.areas(&shown.library).to_vec();
            if !areas.is_empty() {
                widgets::section(ui, &say!("offline-areas"));
            }
            for area in &areas {
                ui.push_id(area.id, |ui| widgets::card(ui, None, |ui| self.show_area(ui, area, shown, out)));
            }
            ui.add_space(8.0);
            CollapsingHeader::new(say!("offline-origin"))
                .id_salt("address")
                .show(ui, |ui| self.edit_address(ui, shown, out));
        });
    }

    /// An address is taken as soon as it is usable, so that there is nothing to confirm.
    fn edit_address(&mut self, ui: &mut Ui, shown: &Shown, out: &mut Actions) {
        let stored = &shown.settings.maps.offline_address;
        let typed = self.typed_address.get_or_insert_with(|| stored.clone().unwrap_or_default());
        let field = widgets::field(ui, &say!("offline-address"), &Server::protomaps().address, typed);
        let address = Some(typed.trim()).filter(|address| !address.is_empty());
        match address.map(Server::protomaps_at).transpose() {
            Ok(server) if field.changed() => {
                out.set(|settings| settings.maps.offline_address = server.map(|server| server.address));
            }
            Ok(_) => {}
            Err(error) => _ = widgets::caution(ui, &say!("offline-bad-address", why = error.to_string())),
        }
        widgets::hint(ui, say!("offline-address-hint"));
    }

    fn propose(&mut self, ui: &mut Ui, shown: &Shown, out: &mut Actions) {
        widgets::hint(ui, say!("offline-hint"));
        let task = task_area(shown);
        if task.is_some() {
            let extents = [(true, say!("offline-round-task")), (false, say!("offline-in-view"))];
            widgets::segments(ui, &mut self.whole_task, &extents);
        }
        let task = task.filter(|_| self.whole_task).map(|area| (say!("offline-task"), area));
        let view_name = || match shown.places.nearest(shown.map.centre) {
            Some(nearby) => say!("offline-round-place", place = nearby.name),
            None => say!("offline-view"),
        };
        let chosen = task.or_else(|| Some((view_name(), shown.map.area?)));
        self.proposed = chosen.as_ref().map(|(_, area)| *area);
        let Some((name, area)) = chosen else {
            if ui.button(say!("offline-back-to-map")).clicked() {
                out.look(Look::In3d(false));
            }
            return;
        };
        let details =
            [(12, say!("offline-main-roads")), (14, say!("offline-all-roads")), (15, say!("offline-paths"))];
        widgets::segments(ui, &mut self.zoom, &details);
        if let Some(reason) = prohibition(&shown.settings.maps.map) {
            widgets::hint(ui, say!("offline-instead", why = reason));
        }
        widgets::section(ui, &area_words(&name, area, shown.settings.units));
        self.offer(ui, self.plan(name, area, &shown.settings.maps), shown);
    }

    fn offer(&mut self, ui: &mut Ui, plan: Plan, shown: &Shown) {
        let library = &shown.library;
        if self.has_stored(&plan, library) {
            widgets::hint(ui, say!("offline-all-stored"));
            return;
        }
        if let Err(Refusal::TermsUnknown(server)) = (Plan { terms_confirmed: false, ..plan.clone() }).check()
        {
            let mut confirmed = plan.terms_confirmed;
            ui.checkbox(&mut confirmed, say!("offline-terms", server = server));
            self.confirmed = confirmed.then(|| (plan.map.clone(), plan.terrain.clone()));
        }
        let verdict = plan.check();
        match &verdict {
            Ok(()) => _ = widgets::hint(ui, self.estimate_words(&plan, shown)),
            Err(refusal @ Refusal::NothingToDownload) => _ = widgets::hint(ui, refusal.words()),
            Err(refusal) => _ = widgets::caution(ui, &refusal.words()),
        }
        if library.is_offline() && verdict != Err(Refusal::NothingToDownload) {
            widgets::caution(ui, &say!("offline-switched-off"));
        }
        if widgets::primary(ui, verdict.is_ok() && !library.is_offline(), &say!("offline-download")).clicked()
        {
            self.start(plan, library);
        }
    }

    fn estimate_words(&mut self, plan: &Plan, shown: &Shown) -> String {
        let Some(estimate) = self.estimate(plan, &shown.library) else {
            shown.ctx.request_repaint_after(POLL);
            return say!("offline-counting");
        };
        let size = megabytes(estimate.bytes_to_download);
        match (plan.map.server().ok().flatten(), plan.terrain.server().ok().flatten()) {
            _ if estimate.bytes_to_download == 0 => say!("offline-cached"),
            (Some(_), Some(_)) => say!("offline-size-both", size = size),
            (Some(_), None) => say!("offline-size-map", size = size),
            _ => say!("offline-size-terrain", size = size),
        }
    }

    fn show_progress(&self, ui: &mut Ui, progress: &Progress, shown: &Shown) {
        let size = megabytes(progress.downloaded_bytes);
        ui.label(say!("offline-progress", done = progress.done, tiles = progress.tiles, size = size));
        ui.scope(|ui| {
            ui.visuals_mut().extreme_bg_color = shown.palette.raised;
            ui.add(ProgressBar::new(progress.done as f32 / progress.tiles.max(1) as f32).show_percentage());
        });
        if let Some(hitch) = &progress.hitch {
            widgets::caution(ui, &say!("offline-retrying", why = hitch.to_string()));
        }
        if ui.button(say!("dialog-cancel")).clicked() {
            self.cancel();
        }
    }

    fn show_area(&mut self, ui: &mut Ui, stored: &StoredArea, shown: &Shown, out: &mut Actions) {
        let (plan, library, map) = (&stored.plan, &shown.library, stored.plan.map.label().to_string());
        controls::heading(ui, area_words(&plan.name, plan.area, shown.settings.units));
        if stored.complete {
            ui.colored_label(shown.palette.safe, say!("offline-complete", map = map));
        } else {
            ui.colored_label(shown.palette.caution, say!("offline-incomplete", map = map));
        }
        if self.progress().is_some() {
            return;
        }
        ui.horizontal(|ui| {
            if self.removing == Some(stored.id) {
                self.removing.take_if(|_| ui.button(say!("offline-keep")).clicked());
                if ui.button(say!("offline-really-remove")).clicked() {
                    self.remove(stored.id, library);
                }
                return;
            }
            if widgets::quiet_button(ui, &say!("offline-remove")).clicked() {
                self.removing = Some(stored.id);
            }
            if widgets::quiet_button(ui, &say!("offline-show")).clicked() {
                let map = plan.map.clone();
                out.set(move |settings| settings.maps.choose(map));
                out.fit([plan.area.north_west(), plan.area.south_east()]);
            }
            if !stored.complete && ui.button(say!("offline-resume")).clicked() {
                let offline_address = shown.settings.maps.offline_address.clone();
                self.start(Plan { offline_address, ..plan.clone() }, library);
            }
        });
    }
}

fn task_area(shown: &Shown) -> Option<Area> {
    let course = shown.day.competition().course()?;
    Some(Area::around(course.route().iter().copied())?.with_margin(TASK_MARGIN_M))
}

fn area_words(name: &str, area: Area, units: Units) -> String {
    let (unit_m, unit) = units.long_unit();
    let [width, height] = area.size_m().map(|metres| (metres / unit_m).max(1.0));
    format!("{name}, {width:.0} × {height:.0} {unit}")
}
