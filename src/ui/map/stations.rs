//! The team's other stations, each where it last said that it is.

use egui::{Align2, FontId, Rect, Stroke, StrokeKind, Vec2};
use egui_material_icons::icons::ICON_CELL_TOWER;

use crate::geo::Mercator;
use crate::model::span_words;
use crate::model::team::Heartbeat;
use crate::ui::canvas::{Label, MapFrame, Rank};
use crate::ui::shown::Shown;
use crate::words::say;

const SIZE: f32 = 20.0;

pub(super) fn draw(map: &mut MapFrame, shown: &Shown) {
    let live = &shown.live;
    // Only their present positions are known.
    for member in live.teammates().filter(|_| shown.is_live()) {
        if let Some(last) = live.last_word(member) {
            let lost = (!live.is_in_touch(member))
                .then(|| say!("team-lost-for", span = span_words(shown.now.since(last))));
            station(map, &member.heartbeat, lost, shown);
        }
    }
}

/// One that is lost is hollow, as an old position is.
fn station(map: &mut MapFrame, heartbeat: &Heartbeat, lost: Option<String>, shown: &Shown) {
    let Some(place) =
        heartbeat.position.and_then(|position| map.view.visible(Mercator::from(position), SIZE))
    else {
        return;
    };
    // It hangs below its place, since a van stands where the pilots do.
    let anchor = place + Vec2::DOWN * SIZE * 1.1;
    let (palette, rect) = (shown.palette, Rect::from_center_size(anchor, Vec2::splat(SIZE)));
    let colour = if lost.is_some() { palette.caution } else { palette.text };
    let [fill, ink] = if lost.is_some() { [palette.surface, colour] } else { [colour, palette.surface] };
    map.painter.line_segment([place, anchor], Stroke::new(2.0, colour));
    map.painter.circle_filled(place, 2.5, colour);
    map.painter.rect(rect, 5, fill, Stroke::new(1.5, ink), StrokeKind::Outside);
    let font = FontId::new(SIZE - 4.0, ICON_CELL_TOWER.font_family());
    map.painter.text(anchor, Align2::CENTER_CENTER, ICON_CELL_TOWER.codepoint, font, ink);
    map.labels.cover(rect);
    let rank = if lost.is_some() { Rank::Waiting } else { Rank::Feature };
    let (id, title) = (heartbeat.station.0 as u64 ^ 0xD1 << 56, heartbeat.identity.clone().tidied().name);
    map.labels.add(Label { id, rank, anchor, radius: SIZE / 2.0 + 2.0, title, detail: lost, colour });
}
