//! Matches heard devices to pilots: exact names in one click, similar ones after a review, and the rest by hand.

mod exact;

use std::collections::{BTreeMap, BTreeSet};

use egui::{Rect, ScrollArea, StrokeKind, Ui, UiBuilder, vec2};

pub use self::exact::by_name_control;
use self::exact::{exact_matches, moment};
use super::Dialog;
use crate::field::pairing::Proposal;
use crate::field::{Device, Edit, Row};
use crate::model::roster::{Pilot, PilotId};
use crate::model::{DeviceId, span_words};
use crate::ui::action::Actions;
use crate::ui::kit::line::{self, Line};
use crate::ui::kit::style::TARGET_HEIGHT;
use crate::ui::kit::{controls, widgets};
use crate::ui::shown::Shown;
use crate::words::{Words, say};

/// What the window and the dialog need above and below the lists.
const FRAME_HEIGHT: f32 = 270.0;

type Pair = (PilotId, DeviceId);

#[derive(Default)]
pub struct Pairing {
    /// In the order in which they came up, so that no row moves.
    proposals: Vec<Proposal>,
    proposed_for: Option<(i64, u64)>,
    /// Where the operator has overruled a proposal's tick.
    ticks: BTreeMap<Pair, bool>,
    /// `None` until the first proposals are known.
    by_hand: Option<bool>,
    device: Option<DeviceId>,
    pilot: Option<PilotId>,
    search: String,
    /// As the lists stood when the pointer came over them.
    devices: Vec<DeviceId>,
    order: controls::SteadyOrder,
}

fn pair_of(proposal: &Proposal) -> Pair {
    (proposal.pilot.clone(), proposal.device)
}

impl Pairing {
    pub fn all(shown: &Shown) -> Self {
        let mut pairing = Self::default();
        pairing.follow(shown);
        pairing
    }

    pub fn of(device: DeviceId) -> Self {
        Self { by_hand: Some(true), device: Some(device), ..Self::default() }
    }

    pub fn for_pilot(id: PilotId, shown: &Shown) -> Self {
        let search = shown.day.competition().list().get(&id).map(Pilot::label).unwrap_or_default();
        Self { by_hand: Some(true), pilot: Some(id), search, ..Self::default() }
    }

    fn follow(&mut self, shown: &Shown) {
        if self.proposed_for.replace(moment(shown)) == Some(moment(shown)) {
            return;
        }
        let places: BTreeMap<Pair, usize> = self.proposals.iter().map(pair_of).zip(0..).collect();
        self.proposals = shown.day.pairing_proposals(shown.at);
        self.proposals
            .sort_by_cached_key(|proposal| places.get(&pair_of(proposal)).copied().unwrap_or(usize::MAX));
        // The list that was just imported may not have arrived yet.
        if !shown.day.competition().list().is_empty() {
            let is_automatic = shown.day.competition().pairs_by_name();
            self.by_hand.get_or_insert_with(|| {
                self.proposals.len() <= if is_automatic { exact_matches(shown) } else { 0 }
            });
        }
    }

    fn is_ticked(&self, proposal: &Proposal) -> bool {
        self.ticks.get(&pair_of(proposal)).copied().unwrap_or(proposal.is_sure)
    }

    fn review(&mut self, ui: &mut Ui, shown: &Shown) {
        if self.proposals.is_empty() {
            widgets::hint(ui, say!("pairing-no-proposals"));
        }
        ui.spacing_mut().item_spacing.y = 0.0;
        list("proposals").show_rows(ui, TARGET_HEIGHT, self.proposals.len(), |ui, visible| {
            for proposal in &self.proposals[visible] {
                let pilot =
                    shown.day.competition().list().get(&proposal.pilot).map(Pilot::label).unwrap_or_default();
                let name = shown
                    .day
                    .device(proposal.device)
                    .map(|device| name_of(device, shown))
                    .unwrap_or_default();
                let why = say!(
                    "pairing-why",
                    name = name,
                    device = proposal.device.to_string(),
                    likeness = proposal.likeness.words()
                );
                let (mut ticked, mut changed) = (self.is_ticked(proposal), false);
                widgets::split_row(
                    ui,
                    |ui| _ = widgets::hint(ui, why),
                    |ui| changed = ui.checkbox(&mut ticked, pilot).changed(),
                );
                if changed {
                    self.ticks.insert(pair_of(proposal), ticked);
                }
            }
        });
    }

    fn pair_ticked(&self, ui: &mut Ui, out: &mut Actions) {
        let pairs: Vec<Pair> =
            self.proposals.iter().filter(|proposal| self.is_ticked(proposal)).map(pair_of).collect();
        let button = egui::Button::new(say!("pairing-ticked", count = pairs.len()));
        if ui.add_enabled(!pairs.is_empty(), button).clicked() {
            out.edit(Edit::Pair(pairs));
        }
        widgets::hint(ui, say!("pairing-doubtful"));
    }

    fn devices(&mut self, ui: &mut Ui, shown: &Shown) {
        let likely: BTreeSet<DeviceId> = shown.view.unpaired().filter_map(|row| row.device).collect();
        let mut free: Vec<&Device> = shown.day.free_devices(shown.at).collect();
        let is_pointed_at = ui.rect_contains_pointer(ui.available_rect_before_wrap());
        let places: BTreeMap<DeviceId, usize> =
            self.devices.iter().copied().zip(0..).filter(|_| is_pointed_at).collect();
        free.sort_by_key(|device| {
            (places.get(&device.id).copied().unwrap_or(usize::MAX), !likely.contains(&device.id))
        });
        self.devices = free.iter().map(|device| device.id).collect();
        ui.horizontal(|ui| controls::heading(ui, say!("pairing-devices")));
        if free.is_empty() {
            widgets::hint(ui, say!("pairing-no-devices"));
        }
        ui.spacing_mut().item_spacing.y = 0.0;
        list("devices").show_rows(ui, line::HEIGHT, free.len(), |ui, visible| {
            for device in &free[visible] {
                let age = device
                    .last_heard(shown.at)
                    .map(|time| span_words(shown.at.since(time)))
                    .unwrap_or_default();
                let (name, value) = (name_of(device, shown), format!("{} · {age}", device.id));
                let (colour, selected) = (shown.palette.secondary, self.device == Some(device.id));
                let row =
                    Line { lead: None, number: "", name: &name, value: &value, colour, selected }.show(ui);
                let doing = device
                    .activity(shown.at)
                    .map_or_else(|| say!("status-no-position"), |doing| doing.words());
                if row.on_hover_text(doing).clicked() {
                    self.device = (!selected).then_some(device.id);
                }
            }
        });
    }

    fn pilots(&mut self, ui: &mut Ui, shown: &Shown) {
        let name = say!("pairing-find");
        ui.horizontal(|ui| widgets::field(ui, &name, &name, &mut self.search));
        let mut rows: Vec<&Row> =
            shown.view.pilots().filter(|row| controls::matches_search(&row.pilot, &self.search)).collect();
        rows.sort_by_key(|row| row.last_heard.is_some());
        self.order.apply(ui, ui.available_rect_before_wrap(), &mut rows, |row| &row.pilot.id);
        ui.spacing_mut().item_spacing.y = 0.0;
        list("pilots").show_rows(ui, line::HEIGHT, rows.len(), |ui, visible| {
            for Row { pilot, last_heard, .. } in &rows[visible] {
                let devices = pilot.devices.iter().map(ToString::to_string).collect::<Vec<_>>().join(" ");
                let (value, colour) = match last_heard {
                    Some(_) => (devices, shown.palette.secondary),
                    None if devices.is_empty() => (say!("reason-no-device"), shown.palette.text),
                    None => (say!("pairing-never-heard", devices = devices), shown.palette.text),
                };
                let selected = self.pilot.as_ref() == Some(&pilot.id);
                let row = Line {
                    lead: None,
                    number: &pilot.number,
                    name: &pilot.name,
                    value: &value,
                    colour,
                    selected,
                };
                if row.show(ui).clicked() {
                    self.pilot = (!selected).then(|| pilot.id.clone());
                }
            }
        });
    }

    /// Pairs at once, unless the pilot has a working device: then it may be a swap or a second one.
    fn join(&mut self, ui: &mut Ui, shown: &Shown, out: &mut Actions) {
        let Some((device, Row { pilot, label, .. })) =
            self.device.zip(self.pilot.as_ref().and_then(|id| shown.view.get(id)))
        else {
            widgets::hint(ui, say!("pairing-how"));
            return;
        };
        let heard: Vec<DeviceId> =
            pilot.devices.iter().copied().filter(|old| shown.day.device(*old).is_some()).collect();
        let mut edit = heard.is_empty().then(|| Edit::Pair(vec![(pilot.id.clone(), device)]));
        ui.label(say!("pairing-takes", pilot = label.as_str(), device = device.to_string()));
        for old in heard {
            if ui.button(say!("pairing-instead", device = old.to_string())).clicked() {
                edit = Some(Edit::Swap { pilot: pilot.id.clone(), old, new: device });
            }
        }
        if ui.button(say!("pairing-second")).clicked() {
            edit = Some(Edit::Pair(vec![(pilot.id.clone(), device)]));
        }
        if let Some(edit) = edit {
            out.edit(edit);
            out.notify(say!("pairing-done", pilot = label.as_str(), device = device.to_string()));
            (self.device, self.pilot, self.search) = (None, None, String::new());
        }
    }
}

fn name_of(device: &Device, shown: &Shown) -> String {
    device.name(shown.at).map_or_else(|| say!("pairing-no-name"), str::to_owned)
}

fn boxed(ui: &mut Ui, id: &str, rect: Rect, shown: &Shown) -> Ui {
    ui.painter().rect_stroke(rect, 8, (1.0, shown.palette.rule), StrokeKind::Inside);
    ui.new_child(UiBuilder::new().id_salt(id).max_rect(rect.shrink(6.0)))
}

fn list(id: &str) -> ScrollArea {
    ScrollArea::vertical().id_salt(id).auto_shrink(false)
}

impl Dialog for Pairing {
    fn title(&self) -> String {
        say!("pairing-title")
    }

    fn width(&self) -> f32 {
        600.0
    }

    fn show(&mut self, ui: &mut Ui, shown: &Shown, out: &mut Actions) -> bool {
        self.follow(shown);
        let tabs = [(Some(false), say!("pairing-by-name")), (Some(true), say!("pairing-by-hand"))];
        // The one click would pair what has just been unticked.
        let is_overruled = !shown.day.competition().pairs_by_name()
            && self.proposals.iter().any(|proposal| proposal.is_sure && !self.is_ticked(proposal));
        widgets::split_row(
            ui,
            |ui| _ = ui.add_enabled_ui(!is_overruled, |ui| by_name_control(ui, shown, out)),
            |ui| widgets::segments(ui, &mut self.by_hand, &tabs),
        );
        // The lists have a size of their own, so that nothing moves as devices come and go.
        let size =
            vec2(ui.available_width(), (ui.ctx().content_rect().height() - FRAME_HEIGHT).clamp(130.0, 380.0));
        let by_hand = self.by_hand == Some(true);
        let (_, rect) = ui.allocate_space(size);
        if by_hand {
            let (left, right) = rect.split_left_right_at_fraction(0.5);
            self.devices(&mut boxed(ui, "devices", left.with_max_x(left.right() - 5.0), shown), shown);
            self.pilots(&mut boxed(ui, "pilots", right.with_min_x(right.left() + 5.0), shown), shown);
        } else {
            self.review(&mut boxed(ui, "proposals", rect, shown), shown);
        }
        ui.horizontal(|ui| if by_hand { self.join(ui, shown, out) } else { self.pair_ticked(ui, out) });
        true
    }
}
