//! A landmark while it is being drawn on the map.

use crate::engine::Command;
use crate::field::landmarks::draft::Draft;
use crate::field::landmarks::fit::{Fitted, Unfit};
use crate::geo::Ground;
use crate::model::EventId;
use crate::model::broadcast::BroadcastChange;
use crate::ui::action::{Actions, Gesture, Sketch};

/// An imported outline has too many points to move one by one.
pub const MAX_HANDLES: usize = 120;

pub struct Editor {
    pub draft: Draft,
    /// The broadcast that this one is an edit of.
    pub replaces: Option<EventId>,
    pub confirming_discard: bool,
    /// Escape has freed the keyboard, for moving the map.
    pub has_let_go: bool,
    /// A draft, and what fitting made of it.
    fitted: (Draft, Result<Fitted, Unfit>),
}

impl Editor {
    pub fn new(draft: Draft, replaces: Option<EventId>) -> Self {
        let fitted = (draft.clone(), draft.fit());
        Self { draft, replaces, confirming_discard: false, has_let_go: false, fitted }
    }

    pub fn fitted(&mut self) -> &Result<Fitted, Unfit> {
        if self.fitted.0 != self.draft {
            self.fitted = (self.draft.clone(), self.draft.fit());
        }
        &self.fitted.1
    }

    /// What instruments will get; while nothing can be sent, what has been drawn.
    pub fn sketch(&mut self) -> Sketch {
        let pieces = match self.fitted() {
            Ok(fitted) => fitted.landmarks().take(fitted.pieces).collect(),
            Err(_) => vec![self.draft.landmark()],
        };
        let mut label = Some(self.draft.label.trim().to_owned()).filter(|label| !label.is_empty());
        let points = &self.draft.points;
        Sketch {
            takes_clicks: true,
            landmarks: pieces.into_iter().map(|piece| (piece, label.take())).collect(),
            handles: points.iter().filter(|_| points.len() <= MAX_HANDLES).map(|point| point.at).collect(),
            ..Sketch::default()
        }
    }

    pub fn take(&mut self, gesture: &Gesture, ground: &dyn Ground) {
        let points = &mut self.draft.points;
        match *gesture {
            Gesture::Click { at, .. } => self.draft.add_point(at, ground.height_m(at)),
            Gesture::Drag { handle, to } => {
                points.get_mut(handle).into_iter().for_each(|point| point.at = to)
            }
            Gesture::Remove { handle } if handle < points.len() => _ = points.remove(handle),
            Gesture::Remove { .. } => {}
        }
    }

    pub fn broadcast(&mut self, out: &mut Actions) {
        let Ok(fitted) = self.fitted().clone() else { return };
        out.send(Command::Broadcast(self.draft.broadcast(&fitted)));
        if let Some(broadcast) = self.replaces {
            out.send(Command::Broadcast(BroadcastChange::Withdrawn { broadcast }));
        }
        out.set(|settings| settings.view.landmarks = true);
    }
}
