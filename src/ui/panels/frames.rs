//! The frame inspector: what the radio gave, beside what it means.

use std::collections::{BTreeMap, VecDeque};
use std::sync::Arc;

use egui::{Button, Label, Panel, RichText, ScrollArea, Ui};

use crate::fanet::{hex, kind};
use crate::formats::frame_json;
use crate::formats::text::printable;
use crate::link::dialect::{Decoder, Fidelity, Line};
use crate::model::{Reception, Time};
use crate::ui::kit::widgets;
use crate::ui::shown::Shown;
use crate::words::say;

const ROW_HEIGHT: f32 = 22.0;

struct Entry {
    time: Time,
    summary: String,
    reception: Reception,
    /// Decoded fields, or why there are none.
    fields: Vec<(String, String)>,
    damaged: bool,
    searchable: String,
}

#[derive(Default)]
pub struct Frames {
    entries: VecDeque<Arc<Entry>>,
    decoders: BTreeMap<Arc<str>, Decoder>,
    /// The day that the entries are from, and the time up to which it has been read.
    read: (Option<Time>, Time),
    filter: String,
    paused: bool,
    chosen: Option<Arc<Entry>>,
}

fn fields(ui: &mut Ui, entry: &Entry) {
    ui.add_space(6.0);
    ui.spacing_mut().item_spacing.y = 2.0;
    widgets::hint(ui, say!("frames-from", receiver = &*entry.reception.receiver));
    ui.add(Label::new(RichText::new(printable(&entry.reception.line)).monospace()).selectable(true).wrap());
    ui.separator();
    for (key, value) in &entry.fields {
        ui.add(Label::new(RichText::new(format!("{key:<15} {value}")).monospace()).selectable(true).wrap());
    }
}

impl Frames {
    pub fn show(&mut self, ui: &mut Ui, shown: &Shown) {
        if !self.paused {
            self.catch_up(shown);
        }
        let (name, hint) = (say!("frames-filter"), say!("frames-filter-hint"));
        widgets::split_row(
            ui,
            |ui| self.paused ^= ui.add(Button::new(say!("frames-pause")).selected(self.paused)).clicked(),
            |ui| _ = widgets::field(ui, &name, &hint, &mut self.filter),
        );
        let filter = self.filter.to_lowercase();
        let matches =
            |entry: &&Arc<Entry>| filter.split_whitespace().all(|word| entry.searchable.contains(word));
        let found: Vec<&Arc<Entry>> = self.entries.iter().rev().filter(matches).collect();
        let count = match self.entries.len() {
            0 => say!("frames-empty"),
            lines => say!("frames-count", count = found.len(), lines = lines),
        };
        widgets::hint(ui, count);
        if let Some(entry) = &self.chosen {
            Panel::bottom("frame")
                .frame(egui::Frame::NONE)
                .exact_size(ui.available_height() * 0.6)
                .show(ui, |ui| widgets::scrolled(ui, "frame", |ui| fields(ui, entry)));
        }
        ui.spacing_mut().item_spacing.y = 0.0;
        ui.spacing_mut().interact_size.y = ROW_HEIGHT;
        ui.spacing_mut().button_padding.x = 4.0;
        ScrollArea::vertical().auto_shrink(false).show_rows(ui, ROW_HEIGHT, found.len(), |ui, range| {
            for entry in &found[range] {
                let colour = if entry.damaged { shown.palette.caution } else { shown.palette.text };
                let text = RichText::new(format!("{}  {}", shown.clock(entry.time), entry.summary));
                let is_chosen = self.chosen.as_ref().is_some_and(|chosen| Arc::ptr_eq(chosen, entry));
                if ui.add(Button::selectable(is_chosen, text.small().color(colour)).truncate()).clicked() {
                    self.chosen = (!is_chosen).then(|| Arc::clone(entry));
                }
            }
        });
    }

    fn catch_up(&mut self, shown: &Shown) {
        let (recent, day) = (
            shown.review.as_ref().map_or(&shown.live.recent, |review| &review.recent),
            shown.day.first_frame(),
        );
        if self.read.0 != day {
            *self = Self {
                read: (day, Time(i64::MIN)),
                filter: std::mem::take(&mut self.filter),
                ..Self::default()
            };
        }
        // Lines of the very last millisecond may have been joined by others since.
        while self.entries.pop_back_if(|entry| entry.time >= self.read.1).is_some() {}
        for (time, reception) in recent.between(self.read.1.plus_ms(-1), Time::END) {
            let entry = describe(
                *time,
                reception,
                self.decoders.entry(reception.receiver.clone()).or_default(),
                shown,
            );
            self.entries.push_back(Arc::new(entry));
            self.read.1 = *time;
        }
        self.entries.drain(..self.entries.len().saturating_sub(crate::engine::INSPECTOR_LINES));
    }
}

fn describe(time: Time, reception: &Reception, decoder: &mut Decoder, shown: &Shown) -> Entry {
    let (summary, described) = match decoder.read(&reception.line) {
        Line::Frame(heard) => {
            let (frame, key) = (&heard.frame, shown.live.config.key.as_ref().map(String::as_bytes));
            let summary = format!(
                "{}  {}  {}",
                shown.day.label(frame.src, Time::END),
                kind::name(frame.kind),
                hex::encode(&frame.payload)
            );
            (
                summary,
                frame_json::describe(frame, heard.fidelity == Fidelity::Whole, key)
                    .map_err(|error| error.to_string()),
            )
        }
        Line::Damaged(why) => (say!("frames-damaged"), Err(why)),
        _ => (printable(&reception.line).into_owned(), Ok(frame_json::Object::new())),
    };
    let damaged = described.is_err();
    let text = |value: serde_json::Value| {
        printable(&value.as_str().map_or_else(|| value.to_string(), str::to_owned)).into_owned()
    };
    let fields: Vec<(String, String)> = match described {
        Ok(object) => object
            .into_iter()
            .filter(|(_, value)| !value.is_null())
            .map(|(key, value)| (key, text(value)))
            .collect(),
        Err(why) => vec![(say!("frames-error"), why)],
    };
    let searchable = fields
        .iter()
        .fold(format!("{summary} {}", reception.line), |all, (_, value)| all + " " + value)
        .to_lowercase();
    Entry { time, summary, reception: reception.clone(), fields, damaged, searchable }
}
