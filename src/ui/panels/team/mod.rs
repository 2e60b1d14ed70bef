//! The team's page: how to begin or join one, its stations, and its code.

mod joining;

use egui::{Label, RichText, Ui};
use egui_material_icons::icons::ICON_CONTENT_COPY;

use crate::engine::Team;
use crate::model::team::{Links, TeamRequest};
use crate::ui::action::{Actions, Form};
use crate::ui::kit::{controls, line, qr, style, widgets};
use crate::ui::menus;
use crate::ui::shown::Shown;
use crate::words::{Words, say};

const CODE_SIZE: f32 = 26.0;
const QR_SIZE: f32 = 140.0;

#[derive(Default)]
pub(super) struct TeamPage {
    joining: joining::Joining,
    /// The last that was seen. Whoever has it is a member, so only a new one shows unasked.
    code: String,
    shows_code: bool,
    qr: Option<qr::Code>,
}

impl TeamPage {
    pub fn show(&mut self, ui: &mut Ui, shown: &Shown, out: &mut Actions) {
        widgets::scrolled(ui, "team", |ui| match &shown.live.team {
            Some(team) if !team.links.code.is_empty() || shown.is_demo => self.member(ui, team, shown, out),
            broken => {
                broken
                    .iter()
                    .flat_map(|team| &team.links.problem)
                    .for_each(|text| _ = widgets::caution(ui, text));
                self.joining.show(ui, out);
            }
        });
    }

    fn member(&mut self, ui: &mut Ui, team: &Team, shown: &Shown, out: &mut Actions) {
        let own = say!("team-this-station", name = team.own.identity.name.as_str());
        let menu = |ui: &mut Ui| {
            if !shown.is_demo {
                line::more(ui, &say!("team-more"), |ui| more(ui, out));
            }
        };
        widgets::split_row(ui, menu, |ui| controls::heading(ui, own));
        if !team.links.members.is_empty() {
            menus::team::only_hears(ui, &team.own, shown);
        }
        if team.links.question.is_some() && widgets::primary(ui, true, &say!("team-decide")).clicked() {
            out.open(Form::TwoCompetitions);
        }
        ui.separator();
        menus::team::stations(ui, team, shown, out);
        ui.separator();
        if shown.is_demo {
            widgets::hint(ui, say!("team-demo"));
            return;
        }
        if self.code != team.links.code {
            self.code.clone_from(&team.links.code);
            self.shows_code = team.own.identity.is_hq && team.links.members.is_empty();
        }
        if self.shows_code {
            self.code(ui, &team.links, shown, out);
        } else {
            self.shows_code = ui.button(say!("team-show-code")).clicked();
        }
        widgets::hint(ui, team.links.relay.words());
        for address in &team.links.addresses {
            widgets::hint(ui, say!("team-address", address = address.to_string()));
        }
    }

    fn code(&mut self, ui: &mut Ui, links: &Links, shown: &Shown, out: &mut Actions) {
        widgets::hint(ui, say!("team-code-hint"));
        let groups: Vec<&str> = links.code.split('-').collect();
        let lines: Vec<String> = groups.chunks(2).map(|pair| pair.join(" - ")).collect();
        ui.vertical_centered(|ui| {
            ui.add(Label::new(
                RichText::new(lines.join("\n")).font(style::bold(CODE_SIZE)).extra_letter_spacing(1.5),
            ));
            qr::Code::of(&mut self.qr, links.code.clone()).show(ui, &say!("team-qr"), QR_SIZE);
        });
        widgets::split_row(
            ui,
            |ui| self.shows_code = !widgets::quiet_button(ui, &say!("team-hide-code")).clicked(),
            |ui| {
                if widgets::button(ui, ICON_CONTENT_COPY, &say!("team-copy-code")).clicked() {
                    out.copy(shown, links.code.clone());
                }
            },
        );
    }
}

fn more(ui: &mut Ui, out: &mut Actions) {
    let items = [
        (say!("team-settings"), Form::Settings),
        (say!("team-new-code"), Form::ChangeTeam(TeamRequest::NewCode)),
        (say!("team-leave"), Form::ChangeTeam(TeamRequest::Leave)),
    ];
    for (words, form) in items {
        if widgets::menu_item(ui, &words).clicked() {
            out.open(form);
        }
    }
}
