//! Scrubs and plays the whole view through the day.

use std::time::Duration;

use egui::{Align2, FontId, Key, Rect, RichText, Sense, Shape, Stroke, Ui, WidgetInfo, pos2, vec2};
use egui_material_icons::icons::{ICON_PAUSE, ICON_PLAY_ARROW};

use crate::model::{AlarmKind, Record, Time};
use crate::ui::{Shared, style, widgets};

const SPEEDS: [(u32, &str); 6] = [(1, "1×"), (5, "5×"), (10, "10×"), (30, "30×"), (60, "60×"), (200, "200×")];
const KEY_STEP_MS: i64 = 60_000;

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

pub fn show(ui: &mut Ui, timeline: &mut Timeline, app: &mut Shared) {
    let end = app.review.as_ref().and_then(|review| review.day.span()).map_or(app.live.now, |(_, last)| last);
    let start = app.day.first_frame().unwrap_or(end).min(end);
    let time = ui.input(|input| input.time);
    if let (Some(last), Some(at)) = (timeline.playing.take(), app.scrubbed) {
        app.scrubbed = Some(at.plus_ms(((time - last).min(1.0) * 1000.0 * f64::from(timeline.speed)) as i64));
        timeline.playing = Some(time);
        ui.ctx().request_repaint_after(Duration::from_millis(if timeline.speed > 5 { 50 } else { 200 }));
    }
    ui.horizontal(|ui| {
        let (icon, name) = if timeline.playing.is_some() {
            (ICON_PAUSE, "Pause")
        } else {
            (ICON_PLAY_ARROW, "Play the day")
        };
        if ui.add_enabled_ui(start < end, |ui| widgets::icon_button(ui, icon, name)).inner.clicked() {
            timeline.playing = timeline.playing.xor(Some(time));
            app.scrubbed.get_or_insert(start);
        }
        ui.spacing_mut().combo_width = 64.0;
        widgets::choice(ui, "Playback speed", &mut timeline.speed, &SPEEDS);
        let state = if app.is_live() { "Live " } else { "" };
        let clock = RichText::new(format!("{state}{}", app.clock(app.at))).font(style::bold(style::BODY));
        ui.with_layout(egui::Layout::right_to_left(egui::Align::Center), |ui| {
            ui.add_sized([92.0, style::TARGET_HEIGHT], egui::Label::new(clock))
                .on_hover_text(app.local(app.at, "%A %-d %B %Y, %Z"));
            track(ui, timeline, app, start, end);
        });
    });
}

fn track(ui: &mut Ui, timeline: &mut Timeline, app: &mut Shared, start: Time, end: Time) {
    let (area, response) = ui.allocate_exact_size(vec2(ui.available_width(), 32.0), Sense::click_and_drag());
    response.widget_info(|| WidgetInfo::slider(true, app.at.seconds_after(start), "Timeline"));
    let (rail, palette, length_ms) = (area.shrink2(vec2(8.0, 0.0)), app.palette, (end.0 - start.0).max(1));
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
        wanted = wanted.or((steps != 0).then(|| app.at.plus_ms(steps * KEY_STEP_MS)));
    }
    if let Some(wanted) = wanted {
        app.scrubbed = Some(wanted.max(start));
        app.rebuild_rows();
    }
    let (painter, y) = (ui.painter_at(area), area.top() + 14.0);
    painter.rect_filled(Rect::from_x_y_ranges(rail.x_range(), y - 2.0..=y + 2.0), 2, palette.border);
    painter.rect_filled(
        Rect::from_x_y_ranges(rail.left()..=x(app.at), y - 2.0..=y + 2.0),
        2,
        palette.selection,
    );
    let step_min = [1, 5, 10, 15, 30, 60, 120, 360, 1440]
        .into_iter()
        .find(|minutes| rail.width() * (minutes * 60_000) as f32 / length_ms as f32 >= 56.0);
    if let Some(step_ms) = step_min.map(|minutes: i64| minutes * 60_000) {
        let offset_ms = i64::from(app.zone.to_offset(start.timestamp()).seconds()) * 1000;
        let first = start.plus_ms(step_ms - (start.0 + offset_ms).rem_euclid(step_ms));
        for tick in (0..)
            .map(|index| first.plus_ms(index * step_ms))
            .take_while(|tick| *tick <= end)
            .filter(|tick| (rail.left() + 8.0..rail.right() - 8.0).contains(&x(*tick)))
        {
            painter.text(
                pos2(x(tick), area.bottom()),
                Align2::CENTER_BOTTOM,
                app.local(tick, "%H:%M"),
                FontId::proportional(11.0),
                palette.secondary,
            );
        }
    }
    timeline.collect_marks(app, start, end);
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
    painter.circle(pos2(x(app.at), y), 6.0, palette.selection, Stroke::new(2.0, ring));
}

impl Timeline {
    fn collect_marks(&mut self, app: &Shared, start: Time, end: Time) {
        const SLOTS: i64 = 200;
        if self.marked.replace((start, end.0 / 2000)) == self.marked {
            return;
        }
        let day = &app.day;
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
