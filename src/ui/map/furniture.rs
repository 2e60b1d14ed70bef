//! What lies on the map without belonging to a place: buttons, scale, credits and notices.

use egui::{
    Align2, Area, FontId, Frame, Id, Order, Pos2, ProgressBar, Rect, Stroke, Ui, UiBuilder, pos2, vec2,
};
use egui_material_icons::icons::{ICON_3D, ICON_ADD, ICON_CLOSE, ICON_FIT_SCREEN, ICON_REMOVE};

use super::MapFrame;
use crate::ui::action::Action;
use crate::ui::{Shared, widgets};

const FOOTER: f32 = 18.0;
const BUTTONS: [(egui_material_icons::MaterialIcon, Action); 4] = [
    (ICON_ADD, Action::ZoomIn),
    (ICON_REMOVE, Action::ZoomOut),
    (ICON_FIT_SCREEN, Action::FitAll),
    (ICON_3D, Action::Toggle3d),
];

fn button_area(map: Rect) -> Rect {
    Rect::from_min_size(map.right_top() + vec2(-42.0, 20.0), vec2(34.0, BUTTONS.len() as f32 * 36.0))
}

pub(super) fn reserve_room(map: &mut MapFrame) {
    let rect = map.view.rect;
    map.labels.keep_clear(button_area(rect));
    map.labels.keep_clear(rect.with_min_y(rect.bottom() - FOOTER));
    map.labels.keep_clear(Rect::from_min_max(
        rect.left_bottom() - vec2(0.0, 48.0),
        rect.left_bottom() + vec2(190.0, 0.0),
    ));
}

pub(super) fn show(ui: &mut Ui, map: &MapFrame, app: &mut Shared) {
    let rect = map.view.rect;
    let mut buttons = ui.new_child(UiBuilder::new().max_rect(button_area(rect)));
    for (icon, action) in BUTTONS {
        if widgets::icon_button(&mut buttons, icon, action.label()).clicked() {
            action.run(app);
        }
    }
    if map.perspective.is_none() {
        scale_bar(map, app);
    }
    if let Some(pointer) = map.response.hover_pos().filter(|_| map.perspective.is_none()) {
        footnote(map, app, rect.left_bottom(), Align2::LEFT_BOTTOM, map.view.position(pointer).to_string());
    }
    let credits = footnote(map, app, rect.right_bottom(), Align2::RIGHT_BOTTOM, app.base_map.credits());
    footnote(map, app, credits.right_top(), Align2::RIGHT_BOTTOM, app.base_map.status().unwrap_or_default());
    notices(ui, rect, app);
}

fn footnote(map: &MapFrame, app: &Shared, at: Pos2, align: Align2, text: String) -> Rect {
    if text.is_empty() {
        return Rect::from_pos(at);
    }
    let galley = map.painter.layout(
        text,
        FontId::proportional(11.5),
        app.palette.secondary,
        (map.view.rect.width() - 200.0).max(120.0),
    );
    let rect = align.anchor_size(at, galley.size() + vec2(10.0, 4.0));
    map.painter.rect_filled(rect, 0, app.palette.surface.gamma_multiply(0.85));
    map.painter.galley(rect.min + vec2(5.0, 2.0), galley, app.palette.secondary);
    rect
}

fn scale_bar(map: &MapFrame, app: &Shared) {
    const LONGEST: f64 = 140.0;
    let (units, per_metre) =
        (app.settings.units, f64::from(map.view.pixels_per_metre(map.view.centre.into())));
    let (per_short_unit, short_name) = units.height_value(1.0);
    let (unit_m, name) = Some(units.long_unit())
        .filter(|(unit_m, _)| unit_m * per_metre <= LONGEST)
        .unwrap_or((1.0 / per_short_unit, short_name));
    let most = LONGEST / per_metre / unit_m;
    let decade = 10f64.powf(most.log10().floor());
    let count =
        [5.0, 2.0].into_iter().map(|step| step * decade).find(|count| *count <= most).unwrap_or(decade);
    let left = map.view.rect.left_bottom() + vec2(10.0, -FOOTER - 10.0);
    let right = left + vec2((count * unit_m * per_metre) as f32, 0.0);
    for stroke in [Stroke::new(5.0, app.palette.surface), Stroke::new(2.0, app.palette.text)] {
        map.painter.line(vec![left - vec2(0.0, 6.0), left, right, right - vec2(0.0, 6.0)], stroke);
    }
    footnote(map, app, pos2(right.x + 5.0, right.y + 5.0), Align2::LEFT_BOTTOM, format!("{count} {name}"));
}

fn notices(ui: &mut Ui, map: Rect, app: &mut Shared) {
    let time = ui.input(|input| input.time);
    app.notices.retain(|notice| notice.until.is_none_or(|until| time < until));
    if app.notices.is_empty() && app.jobs.is_empty() && app.pick.is_none() {
        return;
    }
    // Above any dialog, since a notice is often its answer.
    let area = Area::new(Id::unique("notices")).order(Order::Foreground).pivot(Align2::CENTER_BOTTOM);
    area.fixed_pos(map.center_bottom() - vec2(0.0, 52.0)).constrain_to(app.dialog_area).show(
        ui.ctx(),
        |ui| {
            ui.set_width((map.width() - 40.0).clamp(280.0, 520.0));
            cards(ui, app);
        },
    );
}

fn cards(ui: &mut Ui, app: &mut Shared) {
    let card = |ui: &mut Ui, right: &mut dyn FnMut(&mut Ui), left: &dyn Fn(&mut Ui)| {
        Frame::popup(ui.style()).show(ui, |ui| widgets::split_row(ui, right, left));
    };
    if let Some(prompt) = app.pick.as_ref().map(|pick| pick.prompt) {
        card(ui, &mut |ui| _ = app.pick.take_if(|_| ui.button("Cancel").clicked()), &|ui| {
            _ = ui.label(prompt)
        });
    }
    for job in &app.jobs {
        let mut cancel = |ui: &mut Ui| {
            _ = job
                .control
                .cancelled
                .fetch_or(ui.button("Cancel").clicked(), std::sync::atomic::Ordering::Relaxed)
        };
        card(ui, &mut cancel, &|ui| _ = ui.add(ProgressBar::new(job.control.progress()).text(&job.title)));
    }
    app.notices.retain(|notice| {
        let mut keep = true;
        card(ui, &mut |ui| keep = !widgets::icon_button(ui, ICON_CLOSE, "Dismiss").clicked(), &|ui| {
            match notice.until {
                Some(_) => _ = ui.add(egui::Label::new(&notice.text).wrap()),
                None => _ = widgets::caution(ui, &notice.text),
            }
        });
        keep
    });
}
