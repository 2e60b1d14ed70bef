//! Asks before leaving costs something: quitting, or dropping the edits to an opened day.

use egui::{Button, Ui, ViewportCommand};

use super::{Dialog, decide};
use crate::engine::Snapshot;
use crate::link::port::Health;
use crate::ui::action::{Action, Actions};
use crate::ui::kit::widgets;
use crate::ui::shown::Shown;
use crate::words::say;

/// `None` where quitting loses nothing.
pub fn quit_cost(station: &Snapshot) -> Option<String> {
    if station.recording_problem().is_some() && station.day.span().is_some() {
        Some(say!("quit-unsaved"))
    } else if station.receivers.iter().any(|receiver| receiver.status.health == Health::Listening) {
        Some(say!("quit-listening"))
    } else {
        None
    }
}

/// With what it would cost.
pub struct Quit(pub String);

impl Dialog for Quit {
    fn title(&self) -> String {
        say!("quit-title")
    }

    fn width(&self) -> f32 {
        400.0
    }

    fn show(&mut self, ui: &mut Ui, shown: &Shown, _: &mut Actions) -> bool {
        ui.label(&self.0);
        let quit = widgets::main_button(&say!("quit-now"), shown.palette);
        let decision = decide(ui, quit, true, &say!("quit-stay"));
        if decision == Some(true) {
            ui.ctx().send_viewport_cmd(ViewportCommand::Close);
        }
        // The window closes only while this still asks.
        decision != Some(false)
    }
}

pub struct Unsaved;

impl Dialog for Unsaved {
    fn title(&self) -> String {
        say!("unsaved-title")
    }

    fn width(&self) -> f32 {
        420.0
    }

    fn show(&mut self, ui: &mut Ui, _: &Shown, out: &mut Actions) -> bool {
        ui.label(say!("unsaved-text"));
        let leave = Button::new(say!("unsaved-leave"));
        let decision = decide(ui, leave, true, &say!("unsaved-stay"));
        if decision == Some(true) {
            out.push(Action::GoLive);
        }
        decision.is_none()
    }
}
