//! Passes requests to the team's links, and their question to the user.

use super::App;
use crate::model::team::TeamRequest;
use crate::ui::action::{Action, Form};
use crate::words::say;

impl App {
    pub(super) fn change_team(&mut self, requests: Vec<TeamRequest>) {
        let jobs: Vec<_> = requests.into_iter().map(|request| self.console.team(request)).collect();
        self.spawn(say!("team-job"), move |control| {
            let mut last = String::new();
            for job in jobs {
                last = job(&control.cancelled, &|_| {})?.headline;
            }
            Ok(Box::new(|app| app.act(Action::Notify(last))))
        });
    }

    /// Once; the team's page brings it back.
    pub(super) fn ask_teams_question(&mut self) {
        let has_question = self.shown.live.team.as_ref().is_some_and(|team| team.links.question.is_some());
        if !std::mem::replace(&mut self.cache.has_team_question, has_question) && has_question {
            self.act(Action::Queue(Form::TwoCompetitions));
        }
    }
}
