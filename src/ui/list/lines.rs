//! Which lines the list has, and in what order.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use crate::field::view::Group;
use crate::model::roster::PilotId;
use crate::ui::kit::controls::by_name;
use crate::ui::shown::{Row, Shown};

/// A quiet group with more rows is folded, unless nothing else is to be seen.
const FOLDED_ABOVE: usize = 8;

#[derive(Clone, Copy, PartialEq, Eq, Default)]
pub enum Order {
    /// The longest wait first on the ground, the leader first in the air.
    #[default]
    Usual,
    Name,
    Altitude,
    Climb,
    Distance,
    Silence,
}

pub enum Line {
    Heading {
        group: Group,
        count: usize,
        is_open: bool,
    },
    Row(PilotId),
    /// Heads those who were never confirmed on an earlier day.
    EarlierDays(usize),
    LeftOver(String),
}

/// What the user has asked of the list.
#[derive(Clone, PartialEq, Default)]
pub struct Arrangement {
    pub query: String,
    pub order: Order,
    /// The groups that were opened or folded by hand.
    pub opened: BTreeMap<Group, bool>,
}

impl Arrangement {
    pub fn best_match<'a>(&self, shown: &'a Shown) -> Option<&'a Row> {
        let query = Some(self.query.trim()).filter(|query| !query.is_empty())?;
        let found = shown.rows.all.iter().filter_map(|row| Some((row.likeness(query)?, row)));
        found.min_by_key(|(likeness, row)| (*likeness, row.urgency())).map(|(_, row)| row)
    }

    pub fn lines(&self, shown: &Shown) -> Vec<Line> {
        let query = self.query.trim();
        let mut groups = BTreeMap::<Group, Vec<&Row>>::new();
        for row in shown.rows.all.iter().filter(|row| !row.hidden) {
            let group = row.group();
            if group == Group::ActNow
                || row.alarm.is_some()
                || query.is_empty()
                || row.likeness(query).is_some()
            {
                groups.entry(group).or_default().push(row);
            }
        }
        let busy_rows: usize =
            groups.iter().filter(|(group, _)| !is_quiet(**group)).map(|(_, rows)| rows.len()).sum();
        let mut lines = Vec::new();
        let mut left_over = left_over(shown);
        for (group, mut rows) in groups {
            if group > Group::Watch {
                lines.append(&mut left_over);
            }
            let is_open = match self.opened.get(&group) {
                _ if group == Group::ActNow || !query.is_empty() => true,
                Some(is_open) => *is_open,
                None => !is_quiet(group) || rows.len() <= FOLDED_ABOVE || busy_rows == 0,
            };
            lines.push(Line::Heading { group, count: rows.len(), is_open });
            rows.retain(|row| is_open || row.alarm.is_some());
            self.sort(group, &mut rows, shown);
            lines.extend(rows.into_iter().map(|row| Line::Row(row.id().clone())));
        }
        lines.append(&mut left_over);
        lines
    }

    fn sort(&self, group: Group, rows: &mut [&Row], shown: &Shown) {
        let from = shown.live.own_position.unwrap_or(shown.map.centre);
        let flying = |row: &Row| row.fix.filter(|_| row.is_flying() && !row.is_stale());
        rows.sort_by(|a, b| by_name(&a.label, &b.label));
        match self.order {
            Order::Usual if group <= Group::NeedsRide => {
                rows.sort_by_key(|row| (row.urgency(), row.said.map(|(_, since)| since)))
            }
            Order::Usual if group == Group::Flying => {
                let placings = shown.view.placings.iter();
                let ranks: BTreeMap<&PilotId, usize> =
                    placings.filter_map(|placing| Some((&placing.pilot.id, placing.rank?))).collect();
                rows.sort_by_cached_key(|row| ranks.get(row.id()).copied().unwrap_or(usize::MAX));
            }
            Order::Usual | Order::Name => {}
            Order::Altitude => rows.sort_by_key(|row| {
                Reverse(flying(row).and_then(|fix| fix.alt_m()).map(|alt_m| alt_m as i32))
            }),
            Order::Climb => {
                rows.sort_by_key(|row| Reverse(flying(row).map(|fix| (fix.climb_ms() * 10.0) as i32)))
            }
            Order::Distance => rows.sort_by_cached_key(|row| {
                row.place.map_or(u32::MAX, |place| from.rough_distance_m(place.position) as u32)
            }),
            Order::Silence => rows.sort_by_key(|row| row.last_heard),
        }
    }
}

fn is_quiet(group: Group) -> bool {
    matches!(group, Group::NotHeard | Group::NotLaunched | Group::Safe | Group::Others)
}

fn left_over(shown: &Shown) -> Vec<Line> {
    let left_over = if shown.is_live() { &shown.live.view.left_over[..] } else { &[] };
    let heading = (!left_over.is_empty()).then_some(Line::EarlierDays(left_over.len()));
    heading.into_iter().chain(left_over.iter().map(|left| Line::LeftOver(left.label.clone()))).collect()
}
