//! Dense rows for a narrow column, and the quiet controls that go with them.

use egui::{Align2, Color32, FontId, Popup, Pos2, Rect, Response, Role, Sense, Ui, WidgetInfo, pos2, vec2};
use egui_material_icons::icons::ICON_MORE_HORIZ;

use super::style::{self, BODY};
use super::theme::Palette;
use super::widgets;

pub const HEIGHT: f32 = 28.0;
pub const DETAIL: f32 = 13.0;
/// Between a row's edge and its text.
pub const INSET: f32 = 4.0;
const GAP: f32 = 8.0;

/// A clickable row of one line.
pub struct Line<'a> {
    /// Such as a rank, in a column of its own.
    pub lead: Option<&'a str>,
    pub number: &'a str,
    pub name: &'a str,
    pub value: &'a str,
    pub colour: Color32,
    pub selected: bool,
}

impl Line<'_> {
    pub fn show(&self, ui: &mut Ui) -> Response {
        const LEAD_WIDTH: f32 = 36.0;
        const NUMBER_WIDTH: f32 = 32.0;
        let palette = Palette::of(ui.ctx());
        let response = clickable(ui, HEIGHT, self.selected, || {
            let who = [self.lead.unwrap_or_default(), self.number, self.name].join(" ");
            format!("{}, {}", who.split_whitespace().collect::<Vec<_>>().join(" "), self.value)
        });
        if !ui.is_rect_visible(response.rect) {
            return response;
        }
        let (inner, detail) = (response.rect.shrink2(vec2(INSET, 0.0)), FontId::proportional(DETAIL));
        let (mut left, y) = (inner.left(), inner.center().y);
        if let Some(lead) = self.lead {
            text(ui, pos2(left, y), Align2::LEFT_CENTER, lead, &detail, palette.secondary, LEAD_WIDTH);
            left += LEAD_WIDTH;
        }
        if !self.number.is_empty() {
            let number = ui.painter().layout_no_wrap(self.number.to_owned(), style::bold(BODY), palette.text);
            left += number.size().x.max(NUMBER_WIDTH);
            ui.painter().galley(pos2(left, y) - number.size() * vec2(1.0, 0.5), number, palette.text);
            left += GAP;
        }
        let name = (self.name, &FontId::proportional(BODY), palette.text);
        pair(ui, inner.with_min_x(left), name, (self.value, self.colour));
        response
    }
}

/// The ground of a row as wide as there is room, which shows when it is selected or pointed at.
pub fn clickable(ui: &mut Ui, height: f32, selected: bool, name: impl Fn() -> String) -> Response {
    let (rect, response) = ui.allocate_exact_size(vec2(ui.available_width(), height), Sense::click());
    response.widget_info(|| WidgetInfo::labeled(Role::Button, true, name()));
    widgets::highlight(ui, &response, rect, selected);
    response
}

/// Paints a text at the left of `rect` and a detail at its right. The left one is cut short first.
pub fn pair(ui: &Ui, rect: Rect, (left, font, colour): (&str, &FontId, Color32), right: (&str, Color32)) {
    let (detail, most) = (FontId::proportional(DETAIL), rect.width() * 0.62);
    let right = text(ui, rect.right_center(), Align2::RIGHT_CENTER, right.0, &detail, right.1, most);
    text(ui, rect.left_center(), Align2::LEFT_CENTER, left, font, colour, right.left() - GAP - rect.left());
}

/// Paints one line, cut short at `width`.
fn text(ui: &Ui, at: Pos2, anchor: Align2, text: &str, font: &FontId, colour: Color32, width: f32) -> Rect {
    let galley = widgets::fitted(ui, text, font.clone(), colour, width);
    let rect = anchor.anchor_size(at, galley.size());
    ui.painter().galley(rect.min, galley, colour);
    rect
}

/// The "⋯" that holds whatever is not the main action.
pub fn more(ui: &mut Ui, name: &str, items: impl FnOnce(&mut Ui)) {
    menu(&widgets::icon_button(ui, ICON_MORE_HORIZ, name), items);
}

pub fn menu(button: &Response, items: impl FnOnce(&mut Ui)) {
    Popup::menu(button).show(|ui| {
        ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
        items(ui);
    });
}

/// When a button goes, another may slide under the pointer: a double click must not press that one.
#[derive(Default)]
pub struct DoubleClickGuard(Option<f64>);

impl DoubleClickGuard {
    pub fn lets_pass(&mut self, ui: &Ui) -> bool {
        const DOUBLE_CLICK_S: f64 = 0.7;
        let now = ui.input(|input| input.time);
        let is_meant = self.0.is_none_or(|last| now - last > DOUBLE_CLICK_S);
        if is_meant {
            self.0 = Some(now);
        }
        is_meant
    }
}
