//! Zones in a list: each with its switch, name and limits, and more once it is clicked.

use egui::{CursorIcon, Label, RichText, Sense, Ui};

use crate::fanet::Landmark;
use crate::field::Edit;
use crate::field::airspace::ZoneRef;
use crate::field::landmarks::draft::Draft;
use crate::field::landmarks::fit;
use crate::geo::LatLon;
use crate::model::Time;
use crate::model::zone::{AirspaceChange, Reference};
use crate::ui::action::{Action, Actions};
use crate::ui::kit::map_colours::zone_colour;
use crate::ui::kit::widgets::{self, Named};
use crate::ui::shown::Shown;
use crate::words::{self, Words, say};

const MAX_PERIODS: usize = 4;
const LABEL_BYTES: usize = 40;

/// `over` is a place in the zones, for which their limits are worked out. An airspace that came
/// in pieces is listed once, and its switch is for all of them.
pub fn list(ui: &mut Ui, zones: &[ZoneRef], over: Option<LatLon>, shown: &Shown, out: &mut Actions) {
    let (sky, mut listed) = (shown.sky(), Vec::new());
    for (index, zone) in zones.iter().enumerate() {
        if !listed.contains(zone) {
            let pieces = sky.pieces(zone);
            ui.push_id(index, |ui| show(ui, zone, &pieces, over, shown, out));
            ui.add_space(3.0);
            listed.extend(pieces);
        }
    }
}

fn show(
    ui: &mut Ui,
    zone: &ZoneRef,
    pieces: &[ZoneRef],
    over: Option<LatLon>,
    shown: &Shown,
    out: &mut Actions,
) {
    let is_opened = shown.opened_zone == Some(zone.id);
    let row = ui.horizontal_top(|ui| {
        let mut on = shown.day.airspace().is_on(zone.id);
        let switch = ui.checkbox(&mut on, "").named(&say!("zone-is-on", zone = zone.name.as_str()));
        if switch.on_hover_text(say!("zone-off-hint")).changed() {
            for piece in pieces {
                out.edit(Edit::Airspace(AirspaceChange::Zone { id: piece.id, on }));
            }
        }
        ui.vertical(|ui| {
            ui.spacing_mut().item_spacing.y = 1.0;
            let name = RichText::new(&zone.name).color(zone_colour(zone.category, shown.palette.dark));
            let name = ui.add(Label::new(name).wrap().selectable(false).sense(Sense::click()));
            if name.on_hover_cursor(CursorIcon::PointingHand).clicked() {
                out.push(Action::OpenZone((!is_opened).then_some(zone.id)));
            }
            let inactive = (!zone.is_active(shown.at)).then(|| say!("zone-inactive"));
            let facts = [zone.limits(shown.settings.units), words::airspace::kind(zone)];
            widgets::hint(ui, facts.into_iter().chain(inactive).collect::<Vec<_>>().join(" · "));
            if is_opened {
                more(ui, zone, pieces, over, shown, out);
            }
        });
    });
    if row.response.contains_pointer() {
        out.push(Action::PointAtZone(zone.id));
    }
}

fn more(
    ui: &mut Ui,
    zone: &ZoneRef,
    pieces: &[ZoneRef],
    over: Option<LatLon>,
    shown: &Shown,
    out: &mut Actions,
) {
    if let Some(air) = over.map(|position| shown.sky().air_at(position, None)) {
        let limits = [
            (say!("zone-floor"), &zone.floor, air.floor(zone)),
            (say!("zone-ceiling"), &zone.ceiling, air.ceiling(zone)),
        ];
        for (name, limit, level) in limits {
            let Some(doubt) = level.doubt.map(|doubt| doubt.words()) else { continue };
            let text = if limit.reference == Reference::Unknown {
                say!("zone-limit-unknown", limit = name, doubt = doubt)
            } else {
                let height = shown.settings.units.rough_height(level.alt_m);
                say!("zone-limit-about", limit = name, height = height, doubt = doubt)
            };
            widgets::hint(ui, text);
        }
    }
    let moment = |time: Time| {
        if time == Time::END || time.0 == i64::MIN {
            "…".to_owned()
        } else {
            shown.local(time, "%-d %b %Y %H:%M")
        }
    };
    for (from, until) in zone.active.iter().flatten().filter(|(_, until)| *until > shown.at).take(MAX_PERIODS)
    {
        widgets::hint(ui, say!("zone-active", from = moment(*from), until = moment(*until)));
    }
    if !zone.radio.is_empty() {
        widgets::hint(ui, &zone.radio);
    }
    ui.add_space(4.0);
    ui.horizontal(|ui| {
        if ui.button(say!("zone-show")).named(&say!("zone-show-named")).clicked() {
            let extents =
                pieces.iter().flat_map(|piece| &piece.outlines).map(|outline| outline.ring.extent());
            out.fit(extents.flat_map(|extent| [extent.min, extent.max]));
        }
        let broadcast = ui.button(say!("zone-broadcast"));
        if broadcast.on_hover_text(say!("zone-broadcast-hint")).clicked() {
            draw_as_landmark(zone, over, shown, out);
        }
    });
}

/// Of several outlines, the one `over` a place.
fn draw_as_landmark(zone: &ZoneRef, over: Option<LatLon>, shown: &Shown, out: &mut Actions) {
    let clicked =
        zone.outlines.iter().find(|outline| over.is_some_and(|position| outline.ring.contains(position)));
    let Some(outline) = clicked.or(zone.outlines.first()) else { return };
    if zone.outlines.len() > 1 || shown.sky().pieces(zone).len() > 1 {
        out.complain(say!("zone-several-outlines"));
    }
    let airspace = shown.day.airspace();
    let shape = fit::shape_of_zone(zone, outline, airspace.qnh_hpa(shown.at), &shown.terrain);
    let layer =
        if airspace.watches(zone.category) { Landmark::LAYER_KEEP_OUT } else { Landmark::LAYER_WARNING };
    let label = &zone.name[..zone.name.floor_char_boundary(LABEL_BYTES)];
    out.push(Action::DrawLandmark(Draft::of(&shape, label, layer), None));
    out.fit(outline.ring.points().iter().copied());
}
