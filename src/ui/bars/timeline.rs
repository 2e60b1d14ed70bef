//! Scrubs and plays the whole view through the day. It floats at the foot of the map.

use std::time::Duration;

use egui::{
    Align2, Area, FontId, Id, Key, Order, Rect, RichText, Sense, Shape, Stroke, Ui, WidgetInfo, pos2, vec2,
};
use egui_material_icons::icons::{ICON_PAUSE, ICON_PLAY_ARROW};

use super::mode::Mode;
use crate::model::{AlarmKind, Record, Time};
use crate::ui::action::{Action, Actions};
use crate::ui::kit::{style, widgets};
use crate::ui::shown::Shown;
use crate::words::say;

const SPEEDS: [u32; 6] = [1, 5, 10, 30, 60, 200];
const KEY_STEP_MS: i64 = 60_000;
const HEIGHT: f32 = 40.0;
/// The map's credits lie below.
const FOOT: f32 = 22.0;
/// For the clock and the button back. The track keeps its length, also when a drag leaves the present.
const RIGHT_WIDTH: f32 = 196.0;

pub struct Timeline {
    /// While playing: egui's time at the last step.
    playing: Option<f64>,
    speed: u32,
    /// The day and the second that `marks` were collected for.
    marked: Option<(Time, i64)>,
    /// `None` is a message.
    marks: Vec<(Time, Option<AlarmKind>)>,
}

impl Default for Timeline {
    fn default() -> Self {
        Self { playing: None, speed: 30, marked: None, marks: Vec::new() }
    }
}

/// `None` while there is nothing to go back to, and no mode to leave.
pub fn area(map: Rect, mode: Option<&Mode>, shown: &Shown) -> Option<Rect> {
    let width = (map.width() - 380.0).clamp(520.0, 900.0).min(map.width() - 20.0);
    let centre = map.center_bottom() - vec2(0.0, FOOT + HEIGHT / 2.0);
    (mode.is_some() || shown.day.first_frame().is_some())
        .then(|| Rect::from_center_size(centre, vec2(width, HEIGHT)))
}

impl Timeline {
    pub fn is_playing(&self) -> bool {
        self.playing.is_some()
    }

    pub fn show(&mut self, area: Rect, mode: Option<&Mode>, shown: &Shown, out: &mut Actions) {
        let frame = widgets::floating(shown.palette).inner_margin(3);
        Area::new(Id::unique("timeline")).order(Order::Middle).fixed_pos(area.min).constrain(false).show(
            &shown.ctx,
            |ui| {
                frame.show(ui, |ui| {
                    ui.set_width(area.width() - frame.total_margin().sum().x);
                    ui.horizontal(|ui| self.controls(ui, mode, shown, out));
                });
            },
        );
    }

    fn controls(&mut self, ui: &mut Ui, mode: Option<&Mode>, shown: &Shown, out: &mut Actions) {
        let end = shown
            .review
            .as_ref()
            .and_then(|review| review.day.span())
            .map_or(shown.live.now, |(_, last)| last);
        let start = shown.day.first_frame().unwrap_or(end).min(end);
        let time = ui.input(|input| input.time);
        if let (Some(last), Some(at)) = (self.playing.take(), shown.scrubbed) {
            out.push(Action::Scrub(Some(
                at.plus_ms(((time - last).min(1.0) * 1000.0 * f64::from(self.speed)) as i64),
            )));
            self.playing = Some(time);
            ui.ctx().request_repaint_after(Duration::from_millis(if self.speed > 5 { 50 } else { 200 }));
        }
        ui.spacing_mut().item_spacing.x = 4.0;
        let (icon, name) = match self.playing {
            Some(_) => (ICON_PAUSE, say!("timeline-pause")),
            None => (ICON_PLAY_ARROW, say!("timeline-play")),
        };
        if ui.add_enabled_ui(start < end, |ui| widgets::icon_button(ui, icon, &name)).inner.clicked() {
            self.playing = self.playing.xor(Some(time));
            out.push(Action::Scrub(shown.scrubbed.or(Some(start))));
        }
        ui.allocate_ui(vec2(62.0, style::TARGET_HEIGHT), |ui| {
            ui.set_min_width(62.0);
            // Beside the live clock it would read as its speed. Its room is kept.
            if shown.is_live() {
                return;
            }
            ui.spacing_mut().combo_width = 56.0;
            ui.spacing_mut().button_padding.x = 4.0;
            let speeds = SPEEDS.map(|speed| (speed, format!("{speed}×")));
            widgets::choice(ui, "speed", &say!("timeline-speed"), &mut self.speed, &speeds);
        });
        let width = ui.available_width() - RIGHT_WIDTH;
        ui.allocate_ui(vec2(width, style::TARGET_HEIGHT), |ui| track(ui, self, start, end, shown, out));
        ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), |ui| {
            match mode {
                Some(mode) => mode.exit_button(ui, shown, out),
                None => {
                    _ = ui.label(
                        RichText::new(say!("timeline-live"))
                            .font(style::bold(style::BODY))
                            .color(shown.palette.safe),
                    )
                }
            }
            ui.label(RichText::new(shown.clock(shown.at)).font(style::bold(style::BODY)))
                .on_hover_text(shown.local(shown.at, "%F %Z"));
        });
    }
}

fn track(ui: &mut Ui, timeline: &mut Timeline, start: Time, end: Time, shown: &Shown, out: &mut Actions) {
    let (area, response) = ui.allocate_exact_size(vec2(ui.available_width(), 32.0), Sense::click_and_drag());
    response.widget_info(|| WidgetInfo::slider(true, shown.at.seconds_after(start), say!("timeline")));
    let (rail, palette, length_ms) = (area.shrink2(vec2(8.0, 0.0)), shown.palette, (end.0 - start.0).max(1));
    let x = |time: Time| {
        rail.left() + rail.width() * ((time.0 - start.0) as f32 / length_ms as f32).clamp(0.0, 1.0)
    };
    let mut wanted = response.interact_pointer_pos().map(|pointer| {
        start.plus_ms((f64::from((pointer.x - rail.left()) / rail.width()) * length_ms as f64) as i64)
    });
    if response.has_focus() {
        ui.memory_mut(|memory| {
            memory.set_focus_lock_filter(
                response.id,
                egui::EventFilter { horizontal_arrows: true, ..Default::default() },
            )
        });
        let steps = ui.input(|input| {
            input.num_presses(Key::ArrowRight) as i64 - input.num_presses(Key::ArrowLeft) as i64
        });
        wanted = wanted.or((steps != 0).then(|| shown.at.plus_ms(steps * KEY_STEP_MS)));
    }
    if let Some(wanted) = wanted {
        out.push(Action::Scrub(Some(wanted.max(start))));
    }
    let (painter, y) = (ui.painter_at(area), area.top() + 14.0);
    painter.rect_filled(Rect::from_x_y_ranges(rail.x_range(), y - 2.0..=y + 2.0), 2, palette.rule);
    painter.rect_filled(
        Rect::from_x_y_ranges(rail.left()..=x(shown.at), y - 2.0..=y + 2.0),
        2,
        palette.selection,
    );
    let step_min = [1, 5, 10, 15, 30, 60, 120, 360, 1440]
        .into_iter()
        .find(|minutes| rail.width() * (minutes * 60_000) as f32 / length_ms as f32 >= 56.0);
    if let Some(step_ms) = step_min.map(|minutes: i64| minutes * 60_000) {
        let offset_ms = i64::from(shown.zone.to_offset(start.timestamp()).seconds()) * 1000;
        let first = start.plus_ms(step_ms - (start.0 + offset_ms).rem_euclid(step_ms));
        for tick in (0..)
            .map(|index| first.plus_ms(index * step_ms))
            .take_while(|tick| *tick <= end)
            .filter(|tick| (rail.left() + 8.0..rail.right() - 8.0).contains(&x(*tick)))
        {
            painter.text(
                pos2(x(tick), area.bottom()),
                Align2::CENTER_BOTTOM,
                shown.short_clock(tick),
                FontId::proportional(11.0),
                palette.secondary,
            );
        }
    }
    timeline.collect_marks(shown, start, end);
    for (time, kind) in &timeline.marks {
        let at = pos2(x(*time), y - 4.0);
        let triangle = |size: f32, fill| {
            Shape::convex_polygon(
                vec![at, at + vec2(-size / 2.0, -size), at + vec2(size / 2.0, -size)],
                fill,
                Stroke::NONE,
            )
        };
        painter.add(match kind {
            None => Shape::circle_filled(at - vec2(0.0, 3.0), 2.5, palette.secondary),
            Some(kind) if kind.is_emergency() => triangle(10.0, palette.danger),
            Some(_) => triangle(7.0, palette.caution_fill),
        });
    }
    let ring = if response.has_focus() { palette.text } else { palette.surface };
    painter.circle(pos2(x(shown.at), y), 6.0, palette.selection, Stroke::new(2.0, ring));
}

impl Timeline {
    fn collect_marks(&mut self, shown: &Shown, start: Time, end: Time) {
        const SLOTS: i64 = 200;
        if self.marked.replace((start, end.0 / 2000)) == self.marked {
            return;
        }
        let day = &shown.day;
        let calls =
            day.devices(end).flat_map(|device| device.calls()).map(|call| (call.since(), Some(call.kind)));
        let cautions = day.records().iter().filter_map(|noted| match &*noted.record {
            Record::AlarmRaised { alarm, .. } if !alarm.kind.is_call() => {
                Some((noted.time, Some(alarm.kind)))
            }
            _ => None,
        });
        let messages = day
            .incoming()
            .iter()
            .map(|message| message.time)
            .chain(day.mail().outgoing(end).map(|message| message.time));
        self.marks = messages.map(|time| (time, None)).chain(cautions).chain(calls).collect();
        // One of each kind in a slot is all that can be seen; emergencies go on top.
        let key = |(time, kind): &(Time, Option<AlarmKind>)| {
            (kind.map(AlarmKind::is_emergency), time.0 / ((end.0 - start.0) / SLOTS + 1))
        };
        self.marks.sort_by_key(key);
        self.marks.dedup_by_key(|mark| key(mark));
    }
}
