//! The window's way to the station, or to an opened day, and what comes back.

use crossbeam_channel::{Receiver, TryRecvError};

use super::Shared;
use super::dialogs::Dialog;
use crate::engine::{Command, Refusal, Reply};
use crate::field::{Edit, Objection, View};
use crate::model::{Author, Time};
use crate::words::Words;

/// A command that the station has yet to answer.
pub struct Awaited {
    reply: Receiver<Reply>,
    /// A mark can come back with a question.
    mark: Option<Edit>,
}

fn as_mark(edit: &Edit) -> Option<Edit> {
    matches!(edit, Edit::Declare { .. }).then(|| edit.clone())
}

impl Shared {
    pub fn send(&self, command: Command) {
        self.send_as(Author::Operator, command);
    }

    fn send_as(&self, author: Author, command: Command) {
        let mark = if let Command::Edit(edit) = &command { as_mark(edit) } else { None };
        self.awaited.borrow_mut().push(Awaited { reply: self.console.send(author, command), mark });
    }

    /// Changes the day on screen.
    pub fn edit(&mut self, edit: Edit) {
        self.edit_as(Author::Operator, edit);
    }

    pub fn edit_as(&mut self, author: Author, edit: Edit) {
        let Some(review) = &mut self.review else { return self.send_as(author, Command::Edit(edit)) };
        let mark = as_mark(&edit);
        match review.edit(edit, author, self.base_map.terrain()).map(|()| review.save()) {
            Ok(Ok(())) => self.settle_those_confirmed(),
            Ok(Err(error)) => {
                self.complain(format!("The change is not saved: {error}. Use Save the day to keep it"))
            }
            Err(objection) => self.take_refusal(Refusal::Edit(objection), mark),
        }
        // The edit stands at the day's end.
        self.scrubbed = None;
        self.rebuild_rows();
    }

    /// The time that an edit made now will have.
    pub fn edit_time(&self) -> Time {
        self.review.as_ref().map_or(self.now, |review| review.edit_time())
    }

    /// Whoever is confirmed in the earlier day itself need not be asked about today.
    fn settle_those_confirmed(&self) {
        let Some(review) = self.review.as_ref().filter(|_| !self.live.view.left_over.is_empty()) else {
            return;
        };
        let name = review.day_file.as_ref().and_then(|file| file.file_stem()?.to_str());
        let view = View::at(&review.day, review.edit_time(), self.base_map.terrain());
        let of_that_day = self.live.view.left_over.iter().filter(|left| Some(&left.day[..]) == name);
        let confirmed =
            of_that_day.filter(|left| view.get(&left.pilot).is_some_and(|row| row.is_confirmed()));
        self.send(Command::Edit(Edit::Settle(
            confirmed.map(|left| (left.day.clone(), left.pilot.clone())).collect(),
        )));
    }

    pub(super) fn take_replies(&mut self) {
        for awaited in self.awaited.take() {
            match awaited.reply.try_recv() {
                Err(TryRecvError::Empty) => self.awaited.get_mut().push(awaited),
                Ok(Err(refusal)) => self.take_refusal(refusal, awaited.mark),
                Ok(Ok(_)) | Err(TryRecvError::Disconnected) => {}
            }
        }
    }

    fn take_refusal(&mut self, refusal: Refusal, mark: Option<Edit>) {
        match (refusal, mark) {
            (Refusal::Edit(Objection::NothingChanged), _) => {}
            (Refusal::Edit(Objection::Doubtful(state, rows)), Some(Edit::Declare { pilots, .. })) => {
                self.dialog = Some(Dialog::doubt(state, pilots, rows));
            }
            (refusal, _) => self.complain(refusal.words()),
        }
    }
}
