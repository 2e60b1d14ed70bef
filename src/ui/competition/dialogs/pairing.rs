//! Matches heard devices to pilots: by name in one reviewed step, and the rest in two clicks each.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use egui::{ScrollArea, Ui};

use super::{Desk, Shared, controls};
use crate::fanet::Address;
use crate::field::accounting::Account;
use crate::field::pairing::Proposal;
use crate::model::Time;
use crate::model::competition::Change;
use crate::model::roster::{Pilot, PilotId};
use crate::ui::competition::controls::{ROW_HEIGHT, Row, counted};
use crate::ui::competition::{Overview, change_time};
use crate::ui::widgets;

/// What the dialog needs above and below its list.
const FRAME_HEIGHT: f32 = 330.0;

#[derive(Default)]
pub struct Pairing {
    proposals: Vec<Proposal>,
    proposed_for: Option<Arc<Overview>>,
    /// Where the operator has overruled a proposal's tick.
    ticks: BTreeMap<(Address, PilotId), bool>,
    by_hand: bool,
    device: Option<Address>,
    pilot: Option<PilotId>,
    search: String,
}

impl Pairing {
    pub fn of(device: Address) -> Self {
        Self { by_hand: true, device: Some(device), ..Self::default() }
    }

    pub fn for_pilot(pilot: &Pilot) -> Self {
        Self { by_hand: true, pilot: Some(pilot.id.clone()), search: pilot.label(), ..Self::default() }
    }

    pub fn show(&mut self, ui: &mut Ui, desk: &mut Desk, app: &mut Shared) -> bool {
        let overview = desk.overview.clone();
        if !self.proposed_for.as_ref().is_some_and(|known| Arc::ptr_eq(known, &overview)) {
            (self.proposals, self.proposed_for) = (app.day.pairing_proposals(app.at), Some(overview.clone()));
        }
        self.by_hand |= self.proposals.is_empty();
        let by_name = format!("By name ({})", self.proposals.len());
        widgets::segments(ui, &mut self.by_hand, &[(false, &by_name), (true, "By hand")]);
        if !self.by_hand && !self.proposals.is_empty() {
            self.review(ui, desk, app);
            return true;
        }
        ui.columns(2, |columns| {
            self.devices(&mut columns[0], &overview, app);
            self.pilots(&mut columns[1], &overview, app);
        });
        match (self.device, self.pilot.as_ref().and_then(|id| overview.accounts.get(id))) {
            (Some(device), Some(account)) => self.join(ui, desk, app, device, account),
            _ => _ = widgets::hint(ui, "Click a device and a pilot to pair them"),
        }
        true
    }

    fn review(&mut self, ui: &mut Ui, desk: &mut Desk, app: &mut Shared) {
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
                    let pilot =
                        app.day.competition.list().get(&proposal.pilot).map(Pilot::label).unwrap_or_default();
                    let name = app
                        .day
                        .station(proposal.device)
                        .and_then(|station| station.name(app.at))
                        .unwrap_or("no name");
                    let mut ticked = self.ticks.get(&key(proposal)).copied().unwrap_or(proposal.is_sure);
                    if ui
                        .checkbox(
                            &mut ticked,
                            format!(
                                "{pilot}  is  “{name}” {}  ({})",
                                proposal.device,
                                proposal.likeness.words().to_lowercase()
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
        let pairs: Vec<(PilotId, Address)> =
            ticked.map(|proposal| (proposal.pilot.clone(), proposal.device)).collect();
        if widgets::primary(ui, !pairs.is_empty(), &format!("Pair the {} ticked", pairs.len())).clicked() {
            pair(desk, app, pairs);
        }
    }

    fn devices(&mut self, ui: &mut Ui, overview: &Overview, app: &Shared) {
        let likely: BTreeSet<&Address> = overview.unlisted.iter().collect();
        let (mut free, others): (Vec<_>, Vec<_>) =
            app.day.free_devices(app.at).partition(|station| likely.contains(&station.address));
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
                for station in &free[visible] {
                    let heard =
                        station.last_heard(app.at).map(|time| controls::ago(time, app)).unwrap_or_default();
                    let doing =
                        station.activity(app.at).map_or("No position yet", |activity| activity.words());
                    let selected = self.device == Some(station.address);
                    let title = station.name(app.at).unwrap_or("No name");
                    let row = Row {
                        title,
                        value: &station.address.to_string(),
                        colour: app.palette.text,
                        detail: &format!("{doing}, heard {heard}"),
                        selected,
                    };
                    if row.show(ui).clicked() {
                        self.device = (!selected).then_some(station.address);
                    }
                }
            },
        );
    }

    fn pilots(&mut self, ui: &mut Ui, overview: &Overview, app: &Shared) {
        let everyone = overview.accounts.pilots.iter();
        let unheard = everyone.clone().filter(|account| account.last_heard.is_none()).count();
        controls::heading(ui, format!("Pilots ({unheard} not heard, at the top)"));
        controls::search_field(ui, &mut self.search, "Find a pilot to pair");
        let mut rows: Vec<&Account> =
            everyone.filter(|account| controls::matches_search(&account.pilot, &self.search)).collect();
        rows.sort_by_key(|account| account.last_heard.is_some());
        ScrollArea::vertical().id_salt("pilots").max_height(list_height(app)).show_rows(
            ui,
            ROW_HEIGHT,
            rows.len(),
            |ui, visible| {
                for Account { pilot, last_heard, .. } in &rows[visible] {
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
    fn join(&mut self, ui: &mut Ui, desk: &mut Desk, app: &mut Shared, device: Address, account: &Account) {
        let pilot = &account.pilot;
        let last_heard = |old: &Address| Some((*old, app.day.station(*old)?.last_heard(Time::END)?));
        let heard: Vec<(Address, Time)> = pilot.devices.iter().filter_map(last_heard).collect();
        let (mut add, mut swap) = (heard.is_empty(), None);
        ui.horizontal_wrapped(|ui| {
            ui.label(format!("{} takes {device}", pilot.label()));
            for (old, time) in heard {
                swap = ui.button(format!("Instead of {old}")).clicked().then_some((old, time)).or(swap);
            }
            add |= ui.button("As a second device").clicked();
        });
        if let Some((old, last_heard)) = swap {
            let swapped = Change::Swapped {
                pilot: pilot.id.clone(),
                old,
                new: device,
                ago_ms: change_time(app).since(last_heard).as_millis() as i64,
            };
            desk.act(
                app,
                format!("device swap of {}", pilot.label()),
                [swapped],
                [Change::Unpaired { pilot: pilot.id.clone(), device }],
            );
        } else if add {
            pair(desk, app, vec![(pilot.id.clone(), device)]);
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

/// A listed address that was never heard gives way to the device that is.
fn pair(desk: &mut Desk, app: &mut Shared, pairs: Vec<(PilotId, Address)>) {
    let day = app.day.clone();
    let listed = pairs.iter().filter_map(|(id, _)| day.competition.list().get(id));
    let unheard = listed.filter(|pilot| pilot.devices.iter().all(|device| day.station(*device).is_none()));
    let mut changes: Vec<Change> = unheard
        .flat_map(|pilot| {
            pilot.devices.iter().map(|device| Change::Unpaired { pilot: pilot.id.clone(), device: *device })
        })
        .collect();
    let what = format!("pairing of {}", counted(pairs.len(), "device"));
    changes.push(Change::Paired { pairs });
    desk.act(app, what, changes, [day.competition.restore_list()]);
}
