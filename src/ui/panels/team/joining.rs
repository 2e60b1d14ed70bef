//! Beginning a team, or joining one by its code.

use egui::Ui;

use crate::model::team::{MAX_NAME, TeamRequest};
use crate::team::{Code, Typo};
use crate::ui::action::{Action, Actions};
use crate::ui::kit::widgets::{self, Named};
use crate::words::{Words, say};

#[derive(Default)]
pub(super) struct Joining {
    name: String,
    code: String,
}

impl Joining {
    pub fn show(&mut self, ui: &mut Ui, out: &mut Actions) {
        ui.label(say!("team-about"));
        widgets::section(ui, &say!("team-at-headquarters"));
        widgets::hint(ui, say!("team-share-hint"));
        let share = say!("team-share");
        let is_typing = !(self.code.is_empty() && self.name.is_empty());
        if if is_typing { ui.button(&share) } else { widgets::primary(ui, true, &share) }.clicked() {
            out.push(Action::Team(vec![TeamRequest::NewCode]));
        }

        widgets::section(ui, &say!("team-elsewhere"));
        let name = widgets::text_edit(&mut self.name, &say!("team-name-hint")).char_limit(MAX_NAME);
        ui.add(name.desired_width(f32::INFINITY)).named(&say!("team-name"));
        let field = widgets::field(ui, &say!("team-code"), &say!("team-code-field-hint"), &mut self.code);
        let code = Code::check(&self.code);
        match &code {
            _ if self.code.is_empty() => widgets::hint(ui, say!("team-code-spelling")),
            Ok(_) => widgets::hint(ui, say!("team-code-right")),
            Err(typo @ Typo::Incomplete { .. }) => widgets::hint(ui, typo.words()),
            Err(typo) => widgets::caution(ui, &typo.words()),
        };
        let is_asked =
            widgets::primary(ui, code.is_ok(), &say!("team-join")).clicked() || widgets::entered(ui, &field);
        if is_asked && code.is_ok() {
            let Self { name, code } = std::mem::take(self);
            let rename = (!name.trim().is_empty()).then_some(TeamRequest::Rename(name));
            out.push(Action::Team(rename.into_iter().chain([TeamRequest::Join(code)]).collect()));
        }
    }
}
