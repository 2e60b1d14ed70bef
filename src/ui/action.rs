//! What the user can ask for by name. The menu, the search box, the keys and the help sheet all
//! come from this one list. No single key transmits or closes an alarm.

use egui::{Key, KeyboardShortcut, Modifiers, vec2};

use super::Shared;
use super::dialogs::Dialog;
use super::panels::{Tab, list};
use crate::engine::Command;
use crate::model::Theme;
use crate::runtime::opening;

const PAN_STEP: f32 = 120.0;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Action {
    Connect,
    Open,
    SaveCapture,
    SaveDay,
    Export,
    NewDay,
    Demo,
    Settings,
    Help,
    SaveDiagnostics,
    Quit,
    SearchAnything,
    SearchList,
    TopAlarm,
    TestAlarm,
    GoLive,
    FitAll,
    Toggle3d,
    PrepareOffline,
    ZoomIn,
    ZoomOut,
    Follow,
    Labels,
    Trails,
    NextTheme,
    ToggleList,
    Show(Tab),
}

impl Action {
    /// The menu, in groups.
    pub const MENU: &[&[Self]] = &[
        &[Self::Connect, Self::Open, Self::PrepareOffline],
        &[Self::SaveCapture, Self::SaveDay, Self::Export, Self::NewDay],
        &[Self::ToggleList, Self::NextTheme, Self::Settings],
        &[Self::Demo, Self::Help, Self::SaveDiagnostics, Self::Quit],
    ];

    pub fn all() -> impl Iterator<Item = Self> {
        use Action::*;
        let others = [
            SearchAnything,
            SearchList,
            TopAlarm,
            TestAlarm,
            GoLive,
            FitAll,
            Toggle3d,
            ZoomIn,
            ZoomOut,
            Follow,
            Labels,
            Trails,
        ];
        Self::MENU.concat().into_iter().chain(others).chain(Tab::ALL.iter().copied().map(Show))
    }

    pub fn label(self) -> &'static str {
        match self {
            Self::Connect => "Connect a radio…",
            Self::Open => "Open a file or an earlier day…",
            Self::SaveCapture => "Save the day as a capture…",
            Self::SaveDay => "Save the day for another laptop…",
            Self::Export => "Export tracks and results…",
            Self::NewDay => "Start a new day…",
            Self::Demo => "Try the demo",
            Self::Settings => "Settings…",
            Self::Help => "Keys and symbols",
            Self::SaveDiagnostics => "Save diagnostics…",
            Self::Quit => "Quit",
            Self::SearchAnything => "Search for a pilot, place or command",
            Self::SearchList => "Search the list",
            Self::TopAlarm => "Go to the top alarm",
            Self::TestAlarm => "Test alarm",
            Self::GoLive => "Back to live",
            Self::FitAll => "Fit everyone on the map",
            Self::Toggle3d => "3D view or map",
            Self::PrepareOffline => "Prepare this area for offline use…",
            Self::ZoomIn => "Zoom in",
            Self::ZoomOut => "Zoom out",
            Self::Follow => "Follow the selection",
            Self::Labels => "Labels on or off",
            Self::Trails => "Trails on or off",
            Self::NextTheme => "Next theme",
            Self::ToggleList => "Show or hide the list",
            Self::Show(tab) => tab.label(),
        }
    }

    pub fn shortcut(self) -> Option<KeyboardShortcut> {
        let (modifiers, key) = match self {
            Self::Open => (Modifiers::COMMAND, Key::O),
            Self::Quit => (Modifiers::COMMAND, Key::Q),
            Self::Settings => (Modifiers::COMMAND, Key::Comma),
            Self::SearchAnything => (Modifiers::COMMAND, Key::K),
            Self::ToggleList => (Modifiers::COMMAND, Key::B),
            Self::Help => (Modifiers::NONE, Key::Questionmark),
            Self::SearchList => (Modifiers::NONE, Key::Slash),
            Self::TopAlarm => (Modifiers::NONE, Key::A),
            Self::GoLive => (Modifiers::NONE, Key::End),
            Self::FitAll => (Modifiers::NONE, Key::Home),
            Self::Toggle3d => (Modifiers::NONE, Key::Num3),
            Self::ZoomIn => (Modifiers::NONE, Key::Plus),
            Self::ZoomOut => (Modifiers::NONE, Key::Minus),
            Self::Follow => (Modifiers::NONE, Key::F),
            Self::Labels => (Modifiers::NONE, Key::L),
            Self::Trails => (Modifiers::NONE, Key::T),
            Self::NextTheme => (Modifiers::NONE, Key::D),
            Self::Show(Tab::Messages) => (Modifiers::NONE, Key::M),
            _ => return None,
        };
        Some(KeyboardShortcut::new(modifiers, key))
    }

    /// The keys as they are printed on a keyboard.
    pub fn keys(self, ctx: &egui::Context) -> Option<String> {
        let spelled = ctx.format_shortcut(&self.shortcut()?);
        let symbols = [("Questionmark", "?"), ("Slash", "/"), ("Plus", "+"), ("Minus", "-"), ("Comma", ",")];
        Some(symbols.iter().fold(spelled, |text, (word, symbol)| text.replace(word, symbol)))
    }

    pub fn run(self, app: &mut Shared) {
        let view = &mut app.settings.view;
        match self {
            Self::Connect => app.dialog = Some(Dialog::connect()),
            Self::Open => app.dialog = Some(Dialog::open(app)),
            Self::SaveCapture => {
                app.save_day("capture.log.gz", |files, _, path| opening::write_capture(files, path))
            }
            Self::SaveDay => app.save_day("day.fanetday", opening::write_day),
            Self::Export => {
                app.dialog = None;
                app.desk.open_export();
            }
            Self::NewDay => app.dialog = Some(Dialog::NewDay { keep_competition: true }),
            Self::Demo => app.wants_demo = Some(true),
            Self::Settings => app.dialog = Some(Dialog::Settings),
            Self::Help => app.dialog = Some(Dialog::Help),
            Self::SaveDiagnostics => super::diagnostics::ask_where_to_save(app),
            Self::Quit => app.ctx.send_viewport_cmd(egui::ViewportCommand::Close),
            Self::SearchAnything => app.dialog = Some(Dialog::Search(Default::default())),
            Self::SearchList => {
                view.list_open = true;
                app.ctx.memory_mut(|memory| memory.request_focus(list::search_id()));
            }
            Self::TopAlarm => {
                if let Some(device) = app.live.alarms.iter().find_map(|listed| listed.alarm.key.device) {
                    app.go_live();
                    app.show_device(device);
                }
            }
            Self::TestAlarm => app.send(Command::TestAlarm),
            Self::GoLive => app.ask_to_go_live(),
            Self::FitAll => app.fit_all(),
            Self::Toggle3d => app.camera.tilt = app.camera.tilt.is_none().then(Default::default),
            Self::PrepareOffline => {
                (app.offline.is_open, app.camera.tilt) = (true, None);
                app.open_tab(Tab::Layers);
            }
            Self::ZoomIn => app.camera.zoom_by(1.0),
            Self::ZoomOut => app.camera.zoom_by(-1.0),
            Self::Follow => app.following = !app.following && app.selected.is_some(),
            Self::Labels => view.labels ^= true,
            Self::Trails => view.trails ^= true,
            Self::NextTheme => {
                app.settings.theme = match app.settings.theme {
                    Theme::Light => Theme::Dark,
                    Theme::Dark => Theme::Sunlight,
                    Theme::Sunlight => Theme::Light,
                }
            }
            Self::ToggleList => view.list_open ^= true,
            Self::Show(tab) => app.open_tab(tab),
        }
        app.ctx.request_repaint();
    }
}

/// Plain keys rest while a text field has the focus.
pub fn handle_keys(app: &mut Shared) {
    if app.ctx.input(|input| input.events.is_empty()) {
        return;
    }
    let typing = app.ctx.text_edit_focused();
    for action in Action::all() {
        let Some(shortcut) = action.shortcut().filter(|shortcut| !typing || shortcut.modifiers.any()) else {
            continue;
        };
        if app.ctx.input_mut(|input| input.consume_shortcut(&shortcut)) {
            // The key's character must not land in a field that the action opens.
            app.ctx.input_mut(|input| input.events.retain(|event| !matches!(event, egui::Event::Text(_))));
            action.run(app);
        }
    }
    if app.ctx.input(|input| input.key_pressed(Key::Escape))
        && !app.ctx.any_popup_open()
        && app.dialog.take().is_none()
        && app.pick.take().is_none()
        && !app.desk.close_dialog()
        && !typing
    {
        (app.selected, app.following) = (None, false);
    }
    if app.ctx.memory(|memory| memory.focused().is_none()) {
        super::scene::controls::handle_keys(app);
        for (key, step) in [
            (Key::ArrowLeft, vec2(-1.0, 0.0)),
            (Key::ArrowRight, vec2(1.0, 0.0)),
            (Key::ArrowUp, vec2(0.0, -1.0)),
            (Key::ArrowDown, vec2(0.0, 1.0)),
        ] {
            if app.ctx.input_mut(|input| input.consume_key(Modifiers::NONE, key)) {
                app.following = false;
                app.camera.pan(step * PAN_STEP);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_two_actions_share_a_key_or_a_label() {
        let all: Vec<Action> = Action::all().collect();
        for (index, a) in all.iter().enumerate() {
            for b in &all[index + 1..] {
                assert!(
                    a.label() != b.label() && (a.shortcut().is_none() || a.shortcut() != b.shortcut()),
                    "{a:?} and {b:?}"
                );
            }
        }
    }
}
