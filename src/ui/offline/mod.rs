//! Preparing an area for offline use, and what is prepared.

mod state;

use std::time::Duration;

use egui::{ProgressBar, Rect, RichText, Stroke, StrokeKind, Ui};
use egui_material_icons::icons::ICON_CLOSE;

pub use state::Offline;
use state::{DETAILS, prohibition};

use super::map::MapFrame;
use super::panels::Tab;
use super::{Shared, widgets};
use crate::model::Units;
use crate::tiles::prepare::{Plan, Progress, Refusal};
use crate::tiles::{Area, Server, StoredArea};

/// Pilots land out, and roads go round mountains.
const TASK_MARGIN_M: f64 = 10_000.0;
const POLL: Duration = Duration::from_millis(250);

/// Every frame, so that a download ends properly while nobody watches.
pub fn follow_download(app: &mut Shared) {
    if let Some(outcome) = app.offline.take_outcome() {
        app.base_map.look_again();
        app.notify(outcome);
    } else if app.offline.progress().is_some() {
        app.ctx.request_repaint_after(POLL);
    }
}

pub fn show(ui: &mut Ui, app: &mut Shared) {
    widgets::split_row(
        ui,
        |ui| app.offline.is_open = !widgets::icon_button(ui, ICON_CLOSE, "Back to the layers").clicked(),
        |ui| widgets::title(ui, "Prepare for offline use"),
    );
    widgets::scrolled(ui, "offline", |ui| show_contents(ui, app));
}

fn show_contents(ui: &mut Ui, app: &mut Shared) {
    match app.offline.progress() {
        Some(progress) => show_progress(ui, &progress, app),
        None => propose(ui, app),
    }
    widgets::section(ui, "Prepared areas");
    match &app.offline.message {
        Some(Ok(text)) => _ = ui.colored_label(app.palette.safe, text),
        Some(Err(text)) => _ = widgets::caution(ui, text),
        None => {}
    }
    let areas = app.offline.areas(app.base_map.library()).to_vec();
    if areas.is_empty() {
        widgets::hint(ui, "None yet. Areas that you download are listed here and outlined on the map.");
    }
    for area in &areas {
        ui.push_id(area.id, |ui| widgets::card(ui, None, |ui| show_area(ui, area, app)));
    }
    ui.collapsing("Where the offline street map comes from", |ui| edit_address(ui, app));
}

/// An address is taken as soon as it is usable, so that there is nothing to confirm.
fn edit_address(ui: &mut Ui, app: &mut Shared) {
    let stored = &mut app.settings.maps.offline_address;
    let typed = app.offline.typed_address.get_or_insert_with(|| stored.clone().unwrap_or_default());
    let changed =
        widgets::field(ui, "Address of the offline street map", &Server::protomaps().address, typed)
            .changed();
    let address = Some(typed.trim()).filter(|address| !address.is_empty());
    match address.map(Server::protomaps_at).transpose() {
        Ok(server) if changed => *stored = server.map(|server| server.address),
        Ok(_) => {}
        Err(error) => _ = widgets::caution(ui, &format!("Not taken: {error}")),
    }
    widgets::hint(
        ui,
        "Leave it empty for the usual one. Otherwise give a copy of the Protomaps basemap that you may download from. Prepared areas stay.",
    );
}

fn task_area(app: &Shared) -> Option<Area> {
    let course = app.day.competition().course()?;
    Some(Area::around(course.route().iter().copied())?.with_margin(TASK_MARGIN_M))
}

fn propose(ui: &mut Ui, app: &mut Shared) {
    let task = task_area(app);
    if task.is_some() {
        widgets::segments(
            ui,
            &mut app.offline.whole_task,
            &[(true, "Round the task"), (false, "What the map shows")],
        );
    }
    let view = app.offline.map_view.map(|area| ("Map view", area));
    let Some((name, area)) = task.filter(|_| app.offline.whole_task).map(|area| ("Task", area)).or(view)
    else {
        widgets::hint(ui, "Go back to the map to choose an area");
        return;
    };
    app.offline.proposed = Some(area);
    ui.label(format!("{name}, {}", size_words(area, app.settings.units)));
    if let Some(reason) = prohibition(&app.settings.maps.map) {
        widgets::hint(ui, reason);
        ui.checkbox(&mut app.offline.use_offline_map, "Download the offline street map instead");
    }
    widgets::segments(ui, &mut app.offline.zoom, &DETAILS);
    offer(ui, app.offline.plan(name.to_owned(), area, &app.settings.maps), app);
}

fn offer(ui: &mut Ui, plan: Plan, app: &mut Shared) {
    let library = app.base_map.library().clone();
    if let Err(Refusal::TermsUnknown(server)) = (Plan { terms_confirmed: false, ..plan.clone() }).check() {
        let mut confirmed = plan.terms_confirmed;
        ui.checkbox(&mut confirmed, format!("The terms of {server} allow downloading areas"));
        app.offline.confirmed = confirmed.then(|| (plan.map.clone(), plan.terrain.clone()));
    }
    let verdict = plan.check();
    match &verdict {
        Ok(()) => _ = ui.label(estimate_words(ui, &plan, app)),
        Err(Refusal::Forbidden(reason)) if prohibition(&plan.map) == Some(reason) => {}
        Err(refusal) => _ = widgets::caution(ui, &refusal.to_string()),
    }
    if library.is_offline() {
        widgets::caution(ui, "Downloads are switched off. Start fanetscope without --offline.");
    }
    if widgets::primary(ui, verdict.is_ok() && !library.is_offline(), "Download").clicked() {
        app.offline.start(plan, &library);
    }
}

fn estimate_words(ui: &Ui, plan: &Plan, app: &mut Shared) -> String {
    let Some(estimate) = app.offline.estimate(plan, app.base_map.library()) else {
        ui.request_repaint_after(POLL);
        return "Counting tiles…".to_owned();
    };
    let contents = match (plan.map.server().ok().flatten(), plan.terrain.server().ok().flatten()) {
        (Some(_), Some(_)) => "Map and terrain",
        (Some(_), None) => "Map",
        _ => "Terrain",
    };
    format!(
        "{contents}: about {} to download. {} of {} tiles are stored.",
        megabytes(estimate.bytes_to_download),
        estimate.stored_tiles,
        estimate.tiles
    )
}

fn show_progress(ui: &mut Ui, progress: &Progress, app: &mut Shared) {
    ui.label(format!(
        "{} of {} tiles, {} downloaded",
        progress.done,
        progress.tiles,
        megabytes(progress.downloaded_bytes)
    ));
    ui.visuals_mut().extreme_bg_color = app.palette.raised;
    ui.add(ProgressBar::new(progress.done as f32 / progress.tiles.max(1) as f32).show_percentage());
    if let Some(hitch) = &progress.hitch {
        widgets::caution(ui, &format!("Trying again: {hitch}"));
    }
    if ui.button("Cancel").clicked() {
        app.offline.cancel();
    }
}

fn show_area(ui: &mut Ui, stored: &StoredArea, app: &mut Shared) {
    let (plan, library) = (&stored.plan, app.base_map.library().clone());
    ui.label(RichText::new(format!("{}, {}", plan.name, size_words(plan.area, app.settings.units))).strong());
    let (state, colour) =
        if stored.complete { ("Complete", app.palette.safe) } else { ("Not complete", app.palette.caution) };
    ui.colored_label(colour, format!("{state} · {}", plan.map.label()));
    ui.add_enabled_ui(app.offline.progress().is_none(), |ui| {
        ui.horizontal(|ui| {
            if app.offline.removing == Some(stored.id) {
                if ui.button("Really remove").clicked() {
                    app.offline.remove(stored.id, &library);
                }
                app.offline.removing.take_if(|_| ui.button("Keep").clicked());
                return;
            }
            if ui.button("Show").clicked() {
                app.settings.maps.choose(plan.map.clone());
                app.camera.fit([plan.area.north_west(), plan.area.south_east()]);
            }
            if !stored.complete && ui.button("Resume").clicked() {
                let offline_address = app.settings.maps.offline_address.clone();
                app.offline.start(Plan { offline_address, ..plan.clone() }, &library);
            }
            if ui.button("Remove…").clicked() {
                app.offline.removing = Some(stored.id);
            }
        });
    });
}

/// Outlines the areas while their list is in sight.
pub fn draw(map: &mut MapFrame, app: &mut Shared) {
    let corners =
        [map.view.rect.left_top(), map.view.rect.right_bottom()].map(|corner| map.view.position(corner));
    let shown = Area::around(corners).filter(|_| corners[0].lon < corners[1].lon);
    let in_sight = app.offline.is_open && app.tab == Tab::Layers && app.settings.view.side_open;
    if std::mem::replace(&mut app.offline.map_view, shown) != shown && in_sight {
        app.ctx.request_repaint();
    }
    if !in_sight {
        return;
    }
    let rect = |area: Area| {
        Rect::from_two_pos(map.view.screen(area.north_west()), map.view.screen(area.south_east()))
    };
    for stored in app.offline.areas(app.base_map.library()) {
        let colour = if stored.complete { app.palette.safe } else { app.palette.caution };
        map.painter.rect(
            rect(stored.plan.area),
            0.0,
            colour.gamma_multiply(0.08),
            Stroke::new(2.5, colour),
            StrokeKind::Inside,
        );
    }
    if let Some(area) = app.offline.proposed {
        map.painter.rect_stroke(rect(area), 0.0, Stroke::new(2.5, app.palette.selection), StrokeKind::Inside);
    }
}

fn size_words(area: Area, units: Units) -> String {
    let (unit_m, unit) = units.long_unit();
    let [width, height] = area.size_m().map(|metres| (metres / unit_m).max(1.0));
    format!("{width:.0} × {height:.0} {unit}")
}

fn megabytes(bytes: u64) -> String {
    format!("{} MB", bytes.div_ceil(1_000_000))
}
