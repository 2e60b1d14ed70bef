//! People who stand together on the ground get one label, such as "Goal: 7".

use std::collections::BTreeSet;

use egui::{Pos2, Rect};

use super::markers::{Drawn, Kind, Markers};
use crate::geo::LatLon;
use crate::model::State;
use crate::ui::canvas::{Label, MapFrame, Rank};
use crate::ui::shown::Shown;
use crate::words::{race, say};

/// Symbols closer than this hide each other.
pub(super) const PILE_RADIUS: f32 = 16.0;
const LEAST_PILE: usize = 3;
const MAX_PILES: usize = 200;
const LABEL_IDS: u64 = 0xB0 << 56;

/// Returns the members, as indexes into the rows.
pub(super) fn add_labels(map: &mut MapFrame, markers: &Markers, shown: &Shown) -> BTreeSet<usize> {
    let mut piles: Vec<Vec<Drawn>> = Vec::new();
    for drawn in markers.notable().filter(|drawn| drawn.kind == Kind::Ground && shown.settings.view.labels) {
        match piles.iter().position(|pile| pile[0].at.distance_sq(drawn.at) <= PILE_RADIUS * PILE_RADIUS) {
            Some(index) => piles[index].push(drawn),
            None if piles.len() < MAX_PILES => piles.push(vec![drawn]),
            None => break,
        }
    }
    piles.retain(|pile| pile.len() >= LEAST_PILE);
    for pile in &piles {
        // The most urgent comes first, and gives the pile its colour.
        let (first, count) = (pile[0], pile.len());
        let bounds = Rect::from_points(&pile.iter().map(|drawn| drawn.at).collect::<Vec<Pos2>>());
        let place = first.row.place.and_then(|place| task_point_near(place.position, shown));
        let waits = first.row.state.is_some_and(|state| state <= State::NeedsRide);
        map.labels.add(Label {
            id: LABEL_IDS | first.index as u64,
            rank: if waits { Rank::Waiting } else { Rank::Feature },
            anchor: bounds.center(),
            radius: (bounds.size().max_elem() + first.look.size) / 2.0,
            title: place.map_or_else(
                || say!("map-pile", count = count),
                |place| say!("map-pile-at", place = place, count = count),
            ),
            detail: None,
            colour: first.row.colour(shown.palette),
        });
    }
    piles.iter().flatten().map(|drawn| drawn.index).collect()
}

/// Launch or goal.
fn task_point_near(position: LatLon, shown: &Shown) -> Option<String> {
    const NEAR_M: f64 = 1000.0;
    let task = shown.day.competition().course()?.task();
    let distance_m =
        |index: usize| Some(task.turnpoints.get(index)?.waypoint.position.rough_distance_m(position));
    let ends = [task.goal_index(), 0].into_iter().filter_map(|index| Some((index, distance_m(index)?)));
    let (index, _) = ends.filter(|(_, metres)| *metres < NEAR_M).min_by(|a, b| a.1.total_cmp(&b.1))?;
    Some(race::title(task, index))
}
