//! Matches heard devices to pilots: by name in one reviewed step, and the rest in two clicks each.

use std::collections::{BTreeMap, BTreeSet};

use egui::{ScrollArea, Ui};

use super::{Shared, controls};
use crate::field::pairing::Proposal;
use crate::field::{self, Edit, View};
use crate::model::DeviceId;
use crate::model::roster::{Pilot, PilotId};
use crate::ui::competition::controls::{ROW_HEIGHT, Row};
use crate::ui::widgets;
use crate::words::Words;

/// What the dialog needs above and below its list.
const FRAME_HEIGHT: f32 = 330.0;

#[derive(Default)]
pub struct Pairing {
    proposals: Vec<Proposal>,
    /// The second and the revision.
    proposed_for: Option<(i64, u64)>,
    /// Where the operator has overruled a proposal's tick.
    ticks: BTreeMap<(DeviceId, PilotId), bool>,
    by_hand: bool,
    device: Option<DeviceId>,
    pilot: Option<PilotId>,
    search: String,
}

impl Pairing {
    pub fn of(device: DeviceId) -> Self {
        Self { by_hand: true, device: Some(device), ..Self::default() }
    }

    pub fn for_pilot(pilot: &Pilot) -> Self {
        Self { by_hand: true, pilot: Some(pilot.id.clone()), search: pilot.label(), ..Self::default() }
    }

    pub fn show(&mut self, ui: &mut Ui, app: &mut Shared) -> bool {
        let (view, key) =
            (app.view.clone(), Some((app.at.0.div_euclid(1000), app.day.competition().revision())));
        if std::mem::replace(&mut self.proposed_for, key) != key {
            self.proposals = app.day.pairing_proposals(app.at);
        }
        self.by_hand |= self.proposals.is_empty();
        let by_name = format!("By name ({})", self.proposals.len());
        widgets::segments(ui, &mut self.by_hand, &[(false, &by_name), (true, "By hand")]);
        if !self.by_hand && !self.proposals.is_empty() {
            self.review(ui, app);
            return true;
        }
        ui.columns(2, |columns| {
            self.devices(&mut columns[0], &view, app);
            self.pilots(&mut columns[1], &view, app);
        });
        match (self.device, self.pilot.as_ref().and_then(|id| view.get(id))) {
            (Some(device), Some(listed)) => self.join(ui, app, device, listed),
            _ => _ = widgets::hint(ui, "Click a device and a pilot to pair them"),
        }
        true
    }

    fn review(&mut self, ui: &mut Ui, app: &mut Shared) {
        let key = |proposal: &Proposal| (proposal.device, proposal.pilot.clone());
        widgets::hint(
            ui,
            "Matched by the name that each device broadcasts. Doubtful matches are not ticked.",
        );
        let height = ui.spacing().interact_size.y;
        ScrollArea::vertical()
            .id_salt("proposals")
            .min_scrolled_height(list_height(app))
            .max_height(list_height(app))
            .auto_shrink([false, true])
            .show_rows(ui, height, self.proposals.len(), |ui, visible| {
                for proposal in &self.proposals[visible] {
                    let pilot = app
                        .day
                        .competition()
                        .list()
                        .get(&proposal.pilot)
                        .map(Pilot::label)
                        .unwrap_or_default();
                    let name = app
                        .day
                        .device(proposal.device)
                        .and_then(|heard_device| heard_device.name(app.at))
                        .unwrap_or("no name");
                    let mut ticked = self.ticks.get(&key(proposal)).copied().unwrap_or(proposal.is_sure);
                    if ui
                        .checkbox(
                            &mut ticked,
                            format!(
                                "{pilot}  is  “{name}” {}  ({})",
                                proposal.device,
                                proposal.likeness.words()
                            ),
                        )
                        .changed()
                    {
                        self.ticks.insert(key(proposal), ticked);
                    }
                }
            });
        let ticked = self
            .proposals
            .iter()
            .filter(|proposal| self.ticks.get(&key(proposal)).copied().unwrap_or(proposal.is_sure));
        let pairs: Vec<(PilotId, DeviceId)> =
            ticked.map(|proposal| (proposal.pilot.clone(), proposal.device)).collect();
        if widgets::primary(ui, !pairs.is_empty(), &format!("Pair the {} ticked", pairs.len())).clicked() {
            app.edit(Edit::Pair(pairs));
        }
    }

    fn devices(&mut self, ui: &mut Ui, view: &View, app: &Shared) {
        let likely: BTreeSet<DeviceId> = view.unpaired().filter_map(|row| row.device).collect();
        let (mut free, others): (Vec<_>, Vec<_>) =
            app.day.free_devices(app.at).partition(|heard_device| likely.contains(&heard_device.id));
        controls::heading(ui, format!("Heard, not paired ({})", free.len()));
        if !others.is_empty() {
            widgets::hint(ui, format!("Below them: {} that are probably no pilots", others.len()));
        }
        free.extend(others);
        if free.is_empty() {
            widgets::hint(
                ui,
                "Switch a device on and it appears here. An address can also be typed in under Edit in the pilot's card.",
            );
        }
        ScrollArea::vertical().id_salt("devices").max_height(list_height(app) + 34.0).show_rows(
            ui,
            ROW_HEIGHT,
            free.len(),
            |ui, visible| {
                for heard_device in &free[visible] {
                    let heard = heard_device
                        .last_heard(app.at)
                        .map(|time| controls::ago(time, app))
                        .unwrap_or_default();
                    let doing = heard_device
                        .activity(app.at)
                        .map_or("No position yet".to_owned(), |activity| activity.words());
                    let selected = self.device == Some(heard_device.id);
                    let title = heard_device.name(app.at).unwrap_or("No name");
                    let row = Row {
                        title,
                        value: &heard_device.id.to_string(),
                        colour: app.palette.text,
                        detail: &format!("{doing}, heard {heard}"),
                        selected,
                    };
                    if row.show(ui).clicked() {
                        self.device = (!selected).then_some(heard_device.id);
                    }
                }
            },
        );
    }

    fn pilots(&mut self, ui: &mut Ui, view: &View, app: &Shared) {
        let everyone = view.pilots();
        let unheard = everyone.clone().filter(|listed| listed.last_heard.is_none()).count();
        controls::heading(ui, format!("Pilots ({unheard} not heard, at the top)"));
        controls::search_field(ui, &mut self.search, "Find a pilot to pair");
        let mut rows: Vec<&field::Row> =
            everyone.filter(|listed| controls::matches_search(&listed.pilot, &self.search)).collect();
        rows.sort_by_key(|listed| listed.last_heard.is_some());
        ScrollArea::vertical().id_salt("pilots").max_height(list_height(app)).show_rows(
            ui,
            ROW_HEIGHT,
            rows.len(),
            |ui, visible| {
                for field::Row { pilot, last_heard, .. } in &rows[visible] {
                    let devices: Vec<String> = pilot.devices.iter().map(ToString::to_string).collect();
                    let detail = match last_heard {
                        Some((time, _)) => format!("Heard {}", controls::ago(*time, app)),
                        None if devices.is_empty() => "Needs a device".to_owned(),
                        None => "Its device was never heard".to_owned(),
                    };
                    let selected = self.pilot.as_ref() == Some(&pilot.id);
                    if (Row {
                        title: &pilot.label(),
                        value: &devices.join(" "),
                        colour: app.palette.text,
                        detail: &detail,
                        selected,
                    })
                    .show(ui)
                    .clicked()
                    {
                        self.pilot = (!selected).then(|| pilot.id.clone());
                    }
                }
            },
        );
    }

    /// Pairs at once, unless the pilot has a working device: then it may be a swap or a second one.
    fn join(&mut self, ui: &mut Ui, app: &mut Shared, device: DeviceId, listed: &field::Row) {
        let pilot = &listed.pilot;
        let heard: Vec<DeviceId> =
            pilot.devices.iter().copied().filter(|old| app.day.device(*old).is_some()).collect();
        let (mut add, mut swap) = (heard.is_empty(), None);
        ui.horizontal_wrapped(|ui| {
            ui.label(format!("{} takes {device}", pilot.label()));
            for old in heard {
                swap = ui.button(format!("Instead of {old}")).clicked().then_some(old).or(swap);
            }
            add |= ui.button("As a second device").clicked();
        });
        if let Some(old) = swap {
            app.edit(Edit::Swap { pilot: pilot.id.clone(), old, new: device });
        } else if add {
            app.edit(Edit::Pair(vec![(pilot.id.clone(), device)]));
        } else {
            return;
        }
        app.notify(format!("{device} is now with {}", pilot.label()));
        (self.device, self.pilot, self.search) = (None, None, String::new());
    }
}

fn list_height(app: &Shared) -> f32 {
    (app.dialog_area.height() - FRAME_HEIGHT).max(130.0)
}
