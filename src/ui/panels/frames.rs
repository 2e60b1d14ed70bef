//! The frame inspector: what the radio gave, beside what it means.

use std::collections::{BTreeMap, VecDeque};
use std::sync::Arc;

use egui::{Button, Label, Panel, RichText, ScrollArea, Ui};

use crate::fanet::{hex, kind};
use crate::formats::frame_json;
use crate::formats::text::printable;
use crate::link::dialect::{Decoder, Fidelity, Line};
use crate::model::{Reception, Time};
use crate::ui::{Shared, widgets};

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

pub fn show(ui: &mut Ui, frames: &mut Frames, app: &mut Shared) {
    widgets::title(ui, "Frames");
    if !frames.paused {
        frames.catch_up(app);
    }
    let pause = |ui: &mut Ui| frames.paused ^= ui.add(Button::new("Pause").selected(frames.paused)).clicked();
    widgets::split_row(ui, pause, |ui| {
        _ = widgets::field(ui, "Filter frames", "Filter by name, address, type or hex", &mut frames.filter)
    });
    let filter = frames.filter.to_lowercase();
    let shown: Vec<&Arc<Entry>> = frames
        .entries
        .iter()
        .rev()
        .filter(|entry| filter.split_whitespace().all(|word| entry.searchable.contains(word)))
        .collect();
    widgets::hint(
        ui,
        match shown.len() {
            0 if frames.entries.is_empty() => {
                "Every frame appears here as it is heard, with its raw bytes".to_owned()
            }
            count => format!("{count} of the last {} lines. Click one for its fields.", frames.entries.len()),
        },
    );
    if let Some(entry) = &frames.chosen {
        Panel::bottom("frame")
            .frame(egui::Frame::NONE)
            .exact_size(ui.available_height() * 0.6)
            .show(ui, |ui| widgets::scrolled(ui, "frame", |ui| fields(ui, entry)));
    }
    ui.spacing_mut().item_spacing.y = 0.0;
    ui.spacing_mut().interact_size.y = ROW_HEIGHT;
    ScrollArea::vertical().auto_shrink(false).show_rows(ui, ROW_HEIGHT, shown.len(), |ui, range| {
        for entry in &shown[range] {
            let colour = if entry.damaged { app.palette.caution } else { app.palette.text };
            let text =
                RichText::new(format!("{}  {}", app.clock(entry.time), entry.summary)).small().color(colour);
            if ui
                .add(
                    Button::selectable(
                        frames.chosen.as_ref().is_some_and(|chosen| Arc::ptr_eq(chosen, entry)),
                        text,
                    )
                    .truncate(),
                )
                .clicked()
            {
                frames.chosen = Some(Arc::clone(entry));
            }
        }
    });
}

fn fields(ui: &mut Ui, entry: &Entry) {
    ui.add_space(6.0);
    ui.spacing_mut().item_spacing.y = 2.0;
    widgets::hint(ui, format!("From {}", entry.reception.receiver));
    ui.add(Label::new(RichText::new(printable(&entry.reception.line)).monospace()).selectable(true).wrap());
    ui.separator();
    for (key, value) in &entry.fields {
        ui.add(Label::new(RichText::new(format!("{key:<15} {value}")).monospace()).selectable(true).wrap());
    }
}

impl Frames {
    fn catch_up(&mut self, app: &Shared) {
        let (recent, day) =
            (app.review.as_ref().map_or(&app.live.recent, |review| &review.recent), app.day.first_frame());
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
            let entry =
                describe(*time, reception, self.decoders.entry(reception.receiver.clone()).or_default(), app);
            self.entries.push_back(Arc::new(entry));
            self.read.1 = *time;
        }
        self.entries.drain(..self.entries.len().saturating_sub(crate::engine::INSPECTOR_LINES));
    }
}

fn describe(time: Time, reception: &Reception, decoder: &mut Decoder, app: &Shared) -> Entry {
    let (summary, described) = match decoder.read(&reception.line) {
        Line::Frame(heard) => {
            let (frame, key) = (&heard.frame, app.live.config.key.as_ref().map(String::as_bytes));
            let summary = format!(
                "{}  {}  {}",
                app.day.label(frame.src, Time::END),
                kind::name(frame.kind),
                hex::encode(&frame.payload)
            );
            (
                summary,
                frame_json::describe(frame, heard.fidelity == Fidelity::Whole, key)
                    .map_err(|error| error.to_string()),
            )
        }
        Line::Damaged(why) => ("damaged line".to_owned(), Err(why)),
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
        Err(why) => vec![("error".to_owned(), why)],
    };
    let searchable = fields
        .iter()
        .fold(format!("{summary} {}", reception.line), |all, (_, value)| all + " " + value)
        .to_lowercase();
    Entry { time, summary, reception: reception.clone(), fields, damaged, searchable }
}
