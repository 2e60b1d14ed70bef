//! Reading in the order of time, for the callers that still fold that way.

use std::path::Path;

use rusqlite::Connection;

use super::handle::Handle;
use super::{Error, Journal, Loss};
use crate::model::{Body, Event};

impl Journal {
    pub fn open_to_read(path: &Path) -> Result<Self, Error> {
        Ok(Self {
            _handle: Handle::open(path)?,
            connection: Connection::open_in_memory()?,
            path: path.to_owned(),
        })
    }

    pub fn read(&self, each: impl FnMut(Event)) -> Result<(), Error> {
        let (events, lost) = in_time_order(&self.path)?;
        lost.filter(|lost| *lost != Loss::Everything).map_or(Ok(()), |_| Err(Error::Damaged))?;
        events.into_iter().for_each(each);
        Ok(())
    }

    pub fn read_records(&self, mut each: impl FnMut(Event)) -> Result<(), Error> {
        self.read(|event| {
            if !matches!(event.body, Body::Heard(_)) {
                each(event);
            }
        })
    }

    pub fn hand_over(&self, to: &Path) -> Result<(), Error> {
        super::copy(&self.path, to).map(drop)
    }
}

pub fn salvage(path: &Path) -> Vec<Event> {
    in_time_order(path).map(|(events, _)| events).unwrap_or_default()
}

fn in_time_order(path: &Path) -> Result<(Vec<Event>, Option<Loss>), Error> {
    let mut events = Vec::new();
    let reading = super::read(path, |event| events.push(event))?;
    events.sort_by_key(Event::order);
    events.dedup_by_key(|event| event.order());
    Ok((events, reading.lost))
}
