//! Airspace in lists and on a pilot's card.

pub mod details;
mod side_view;
pub mod zone_card;

use std::path::PathBuf;

use super::action::Actions;
use super::shown::{Row, Shown};
use crate::field::Edit;
use crate::field::airspace::{Probe, ZoneRef};
use crate::runtime::opening::file_name;
use crate::words::{self, say};

const MAX_NAME_CHARS: usize = 24;

pub fn short_name(zone: &ZoneRef) -> String {
    let cut = zone.name.char_indices().nth(MAX_NAME_CHARS);
    cut.map_or_else(|| zone.name.clone(), |(end, _)| format!("{}…", zone.name[..end].trim_end()))
}

/// One line on the nearest watched zone, and whether the pilot is in it. `None` where none is
/// near, or the position is too old to say.
pub fn summary(row: &Row, shown: &Shown) -> Option<(String, bool)> {
    let fix = row.fix.filter(|_| row.is_flying() && !row.is_stale())?;
    let nearest = shown.sky().clearances(&Probe::of(&fix)?, details::RANGE_M).into_iter().next()?;
    let sentence = words::airspace::beside(&nearest, &short_name(&nearest.zone), shown.settings.units);
    (nearest.nearness_m() <= details::RANGE_M).then(|| (sentence, nearest.is_inside()))
}

pub fn import(path: PathBuf, out: &mut Actions) {
    let name = file_name(&path);
    out.spawn(say!("zones-reading", file = name.as_str()), move |control| {
        let read = crate::runtime::airspace::read(&path)?;
        anyhow::ensure!(!control.is_cancelled(), say!("zones-not-opened", file = name));
        Ok(Box::new(move |_, out| {
            out.edit(Edit::Airspace(read.data.change));
            out.set(|settings| settings.view.airspace = true);
            let zones = say!("zones-read", file = name, count = read.data.zones);
            match read.warnings.len() {
                0 => out.notify(zones),
                count => out.complain(say!("zones-read-with-warnings", zones = zones, count = count)),
            }
        }))
    });
}
