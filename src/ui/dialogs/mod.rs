//! Dialogs. One is open at a time; none takes the keyboard away or covers the alarm bar.

mod alarms;
mod connect;
mod doubt;
mod help;
mod left_over;
mod new_day;
mod open;
mod own_call;
mod save;
mod search;
mod settings;
mod sticks;

use egui::{Align2, Area, Frame, Id, Order, ScrollArea, Ui};
use egui_material_icons::icons::ICON_CLOSE;

use super::{Shared, widgets};
use crate::engine::Snapshot;
use crate::fanet::GroundState;
use crate::link::port::Health;
use crate::model::AlarmKey;
use crate::model::competition::Declared;
use crate::model::roster::PilotId;
use crate::runtime::Told;

pub enum Dialog {
    Connect(connect::Connect),
    Open(open::Open),
    Save(save::Save),
    Settings,
    Help,
    Search(search::Search),
    Alarms,
    CloseAlarm(alarms::Close),
    PutAside(AlarmKey),
    Doubt(doubt::Doubt),
    LeftOver,
    /// What a merge has changed.
    Merged(Told),
    /// Going back to live would lose edits.
    Unsaved,
    /// With the coordinates being typed.
    CallForHelp(GroundState, String),
    StopCalling,
    NewDay {
        keep_competition: bool,
    },
    /// With what quitting would cost.
    Quit(&'static str),
}

impl Dialog {
    pub fn connect() -> Self {
        Self::Connect(connect::Connect::default())
    }

    pub fn open(app: &Shared) -> Self {
        Self::Open(open::Open::new(app))
    }

    /// `None` where quitting loses nothing.
    pub fn quit(station: &Snapshot) -> Option<Self> {
        let cost = if station.recording_problem().is_some() && station.day.span().is_some() {
            "This day is not saved. What was heard and entered since the \"Not recording\" alarm began is lost when you quit."
        } else if station.receivers.iter().any(|receiver| receiver.status.health == Health::Listening) {
            "The radio is listening. After you quit, nothing is recorded or sent, and no alarm can sound."
        } else {
            return None;
        };
        Some(Self::Quit(cost))
    }

    pub fn doubt(state: Declared, pilots: Vec<PilotId>, rows: Vec<crate::field::Row>) -> Self {
        Self::Doubt(doubt::Doubt { state, pilots, rows })
    }

    pub fn close_alarm(key: AlarmKey) -> Self {
        Self::CloseAlarm(alarms::Close::new(key))
    }
}

pub fn show(app: &mut Shared) {
    // It steps aside while a place is picked on the map.
    let Some(mut dialog) = app.dialog.take_if(|_| app.pick.is_none()) else { return };
    let stays = match &mut dialog {
        Dialog::Connect(state) => {
            window(app, "Connect a radio", 540.0, |ui, app| connect::show(ui, state, app))
        }
        Dialog::Open(state) => window(app, "Open", 520.0, |ui, app| open::show(ui, state, app)),
        Dialog::Save(state) => window(app, "Save", 520.0, |ui, app| save::show(ui, state, app)),
        Dialog::Settings => window(app, "Settings", 480.0, settings::show),
        Dialog::Help => window(app, "Keys and symbols", 680.0, help::show),
        Dialog::Search(state) => window(app, "Search", 480.0, |ui, app| search::show(ui, state, app)),
        Dialog::Alarms => window(app, "All alarms", 720.0, alarms::list),
        Dialog::CloseAlarm(state) => {
            window(app, "Close the alarm", 460.0, |ui, app| alarms::close(ui, state, app))
        }
        Dialog::PutAside(key) => {
            window(app, "Put the alarm aside", 420.0, |ui, app| alarms::put_aside(ui, *key, app))
        }
        Dialog::CallForHelp(state, typed) => {
            window(app, "Call for help", 460.0, |ui, app| own_call::confirm(ui, *state, typed, app))
        }
        Dialog::Doubt(state) => window(app, "Are you sure?", 480.0, |ui, app| doubt::show(ui, state, app)),
        Dialog::LeftOver => window(app, "Never confirmed", 560.0, left_over::show),
        Dialog::Merged(told) => window(app, "Merged", 560.0, |ui, _| merged(ui, told)),
        Dialog::Unsaved => window(app, "Leave this day?", 440.0, unsaved),
        Dialog::StopCalling => window(app, "Stop calling for help?", 420.0, own_call::stop),
        Dialog::NewDay { keep_competition } => {
            window(app, "Start a new day?", 500.0, |ui, app| new_day::show(ui, keep_competition, app))
        }
        Dialog::Quit(cost) => window(app, "Quit fanetscope?", 420.0, |ui, app| quit(ui, cost, app)),
    };
    if stays && app.dialog.is_none() {
        app.dialog = Some(dialog);
    }
}

/// The frame of every dialog. `content` and the result say whether it stays open.
pub fn window(
    app: &mut Shared,
    title: &str,
    width: f32,
    content: impl FnOnce(&mut Ui, &mut Shared) -> bool,
) -> bool {
    let (ctx, room) = (app.ctx.clone(), app.dialog_area);
    let top = room.center_top() + egui::vec2(0.0, (room.height() * 0.1).min(90.0));
    let area = Area::new(Id::unique(("dialog", title)))
        .order(Order::Middle)
        .pivot(Align2::CENTER_TOP)
        .fixed_pos(top)
        .constrain_to(room);
    let shown = area.show(&ctx, |ui| {
        Frame::window(ui.style()).show(ui, |ui| {
            ui.set_width(width.min(room.width() - 60.0));
            let mut closed = false;
            widgets::split_row(
                ui,
                |ui| closed = widgets::icon_button(ui, ICON_CLOSE, "Close this dialog").clicked(),
                |ui| widgets::title(ui, title),
            );
            let height = room.bottom() - top.y - 84.0;
            ScrollArea::vertical()
                .max_height(height)
                .min_scrolled_height(height)
                .show(ui, |ui| content(ui, app))
                .inner
                && !closed
        })
    });
    shown.response.widget_info(|| egui::WidgetInfo::labeled(egui::Role::Window, true, title));
    shown.inner.inner
}

/// The last row of a dialog: `Some(true)` to go ahead, `Some(false)` to back out.
pub fn decide(ui: &mut Ui, go_ahead: egui::Button, enabled: bool, back_out: &str) -> Option<bool> {
    ui.add_space(6.0);
    let mut decision = None;
    let buttons = |ui: &mut Ui| {
        let yes = ui.add_enabled(enabled, go_ahead).clicked().then_some(true);
        decision = ui.button(back_out).clicked().then_some(false).or(yes);
    };
    widgets::split_row(ui, buttons, |_| {});
    decision
}

fn merged(ui: &mut Ui, told: &Told) -> bool {
    ui.label(&told.headline);
    told.details
        .iter()
        .for_each(|line| _ = widgets::hint(ui, crate::formats::text::printable(line).into_owned()));
    !ui.button("OK").clicked()
}

fn unsaved(ui: &mut Ui, app: &mut Shared) -> bool {
    ui.label("What you entered here is in no file. Use Save the day in the menu to keep it.");
    let decision = decide(ui, egui::Button::new("Leave without saving"), true, "Stay");
    if decision == Some(true) {
        app.go_live();
    }
    decision.is_none()
}

fn quit(ui: &mut Ui, cost: &str, app: &mut Shared) -> bool {
    ui.label(cost);
    let decision = decide(ui, widgets::main_button("Quit", app.palette), true, "Keep it open");
    if decision == Some(true) {
        ui.ctx().send_viewport_cmd(egui::ViewportCommand::Close);
    }
    decision != Some(false)
}
