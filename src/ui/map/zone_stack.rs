//! The zones over a place that was clicked.

use egui::{Id, Popup, PopupCloseBehavior, RectAlign, ScrollArea, Stroke, Ui};

use crate::geo::LatLon;
use crate::ui::action::{Action, Actions};
use crate::ui::canvas::MapFrame;
use crate::ui::kit::widgets;
use crate::ui::shown::Shown;
use crate::ui::zones::zone_card;
use crate::words::say;

const WIDTH: f32 = 300.0;
const MAX_LISTED: usize = 50;

#[derive(Default)]
pub(super) struct ZoneStack(Option<LatLon>);

impl ZoneStack {
    /// It gets the click that nothing else wanted. A second one closes the list.
    pub fn show(&mut self, ui: &Ui, map: &mut MapFrame, shown: &Shown, out: &mut Actions) {
        let id = Id::unique("zone-stack");
        let clicked = map.click.take().filter(|_| self.0.is_none() && shown.settings.view.airspace);
        let clicked =
            clicked.filter(|_| !map.response.double_clicked()).map(|click| map.view.position(click));
        if let Some(position) = clicked.filter(|position| !shown.sky().stack(*position).is_empty()) {
            self.0 = Some(position);
            Popup::open_id(ui.ctx(), id);
        }
        let Some(position) = self.0 else { return };
        let Some(at) = map.view.visible(position, 0.0).filter(|_| Popup::is_id_open(ui.ctx(), id)) else {
            self.0 = None;
            Popup::close_id(ui.ctx(), id);
            return out.push(Action::OpenZone(None));
        };
        map.painter.circle(at, 5.0, shown.palette.text, Stroke::new(2.0, shown.palette.surface));
        let list =
            Popup::new(id, ui.ctx().clone(), at, ui.layer_id()).align(RectAlign::RIGHT_START).gap(14.0);
        list.open_memory(None).close_behavior(PopupCloseBehavior::CloseOnClickOutside).show(|ui| {
            ui.set_width(WIDTH);
            ui.strong(say!("map-zones-here"));
            let mut stack = shown.sky().stack(position);
            stack.truncate(MAX_LISTED);
            stack.reverse();
            let height = (map.view.rect.height() - 110.0).clamp(80.0, 380.0);
            let scroll = ScrollArea::vertical().max_height(height).min_scrolled_height(height);
            scroll.show(ui, |ui| zone_card::list(ui, &stack, Some(position), shown, out));
            let ground = shown.sky().air_at(position, None).ground_m.map_or_else(
                || say!("map-no-terrain"),
                |ground_m| say!("map-ground-height", height = shown.settings.units.rough_height(ground_m)),
            );
            widgets::hint(ui, ground);
        });
    }
}
