//! Opens a file or an earlier day, or merges another laptop's day into today.

use std::path::PathBuf;
use std::sync::mpsc::SyncSender;
use std::sync::{Arc, OnceLock};

use egui::{Button, RichText, Ui};

use super::Dialog;
use super::path_field::{Asked, PathField};
use crate::formats::recognise::Kind;
use crate::journal::DayFile;
use crate::runtime::{earlier, opening};
use crate::ui::action::{Action, Actions};
use crate::ui::kit::widgets::{self, Named};
use crate::ui::shown::Shown;
use crate::words::say;

pub struct Open {
    field: PathField,
    days: Vec<DayFile>,
    /// By the day's name, once they have been read.
    summaries: Arc<OnceLock<Vec<(String, String)>>>,
    /// The last path looked at, and whether it holds a day.
    checked: (PathBuf, bool),
}

impl Open {
    pub fn new(shown: &Shown) -> Self {
        let days = earlier::list(&shown.data_dir, shown.journal.as_deref());
        let (summaries, files, today, ctx) =
            (Arc::new(OnceLock::new()), days.clone(), shown.live.day.clone(), shown.ctx.clone());
        let wanted = Arc::downgrade(&summaries);
        // Without a thread, the days are listed by their sizes.
        let _ = std::thread::Builder::new().name("earlier-days".into()).spawn(move || {
            let lines = earlier::summaries(&files, &today, || wanted.strong_count() > 0);
            let _ = wanted.upgrade().map(|summaries| summaries.set(lines));
            ctx.request_repaint();
        });
        Self { field: PathField::default(), days, summaries, checked: Default::default() }
    }

    fn typed_file(&mut self, ui: &mut Ui, shown: &Shown, out: &mut Actions) -> Option<Action> {
        let (name, hint) = (say!("open-field"), say!("open-field-hint"));
        let asked = self.field.show(ui, &name, &hint);
        let entered = matches!(asked, Asked::Enter);
        if let Asked::Browse(back) = asked {
            browse(back, out);
        }
        let path = self.field.path();
        let exists = path.is_file();
        if self.checked.0 != path {
            let is_day = exists && matches!(opening::kind_of(&path), Ok(Kind::Capture | Kind::Journal));
            self.checked = (path.clone(), is_day);
        }
        let row = ui.horizontal(|ui| {
            let open = widgets::primary(ui, exists, &say!("open-button")).clicked() || entered && exists;
            if !exists && !self.field.is_empty() {
                widgets::hint(ui, say!("open-no-such-file"));
            }
            let merge = self.checked.1
                && shown.journal.is_some()
                && ui.button(say!("open-merge")).on_hover_text(say!("open-merge-hint")).clicked();
            if merge {
                out.push(Action::AskToGoLive);
                return Some(Action::Merge(vec![path]));
            }
            open.then(|| Action::OpenFiles(vec![path]))
        });
        row.inner
    }

    fn earlier_days(&self, ui: &mut Ui, shown: &Shown) -> Option<Action> {
        widgets::section(ui, &say!("open-earlier"));
        if self.days.is_empty() {
            widgets::hint(ui, say!("open-no-earlier"));
        }
        let mut chosen = None;
        for day in &self.days {
            let summary = self.summaries.get().and_then(|all| all.iter().find(|(name, _)| *name == day.name));
            let about = summary.map_or_else(|| crate::words::megabytes(day.bytes), |(_, line)| line.clone());
            let button = Button::new(&day.name)
                .right_text(RichText::new(&about).color(shown.palette.secondary))
                .truncate()
                .min_size([ui.available_width(), 0.0].into());
            if ui.add(button).named(&format!("{}, {about}", day.name)).clicked() {
                chosen = Some(Action::OpenFiles(vec![day.path.clone()]));
            }
        }
        chosen
    }
}

impl Dialog for Open {
    fn title(&self) -> String {
        say!("open-title")
    }

    fn width(&self) -> f32 {
        520.0
    }

    fn show(&mut self, ui: &mut Ui, shown: &Shown, out: &mut Actions) -> bool {
        let hint = if shown.has_competition() { say!("open-hint-competition") } else { say!("open-hint") };
        widgets::hint(ui, hint);
        let typed = self.typed_file(ui, shown, out);
        let Some(action) = self.earlier_days(ui, shown).or(typed) else { return true };
        out.push(action);
        false
    }
}

/// One file goes to the field, where it can also be merged. Several open at once.
fn browse(back: SyncSender<PathBuf>, out: &mut Actions) {
    out.spawn(say!("path-choosing"), move |_| {
        let chosen = rfd::FileDialog::new().pick_files().unwrap_or_default();
        Ok(Box::new(move |_, out| match &chosen[..] {
            [] => out.notify(say!("open-none-chosen")),
            [one] if back.try_send(one.clone()).is_ok() => {}
            _ => out.push(Action::OpenFiles(chosen)),
        }))
    });
}
