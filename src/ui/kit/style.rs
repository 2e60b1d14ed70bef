//! Fonts, sizes and egui's own colours, from the palette.

use std::sync::Arc;

use egui::{
    Color32, Context, CornerRadius, FontData, FontDefinitions, FontFamily, FontId, Id, Shadow, Stroke,
    TextStyle, Visuals, vec2,
};

use super::theme::Palette;
use crate::model::Theme;

pub const BODY: f32 = 14.0;
pub const SMALL: f32 = 12.0;
pub const ALARM: f32 = 18.0;
pub const TARGET_HEIGHT: f32 = 32.0;
pub const ALARM_TARGET_HEIGHT: f32 = 44.0;

pub fn bold(size: f32) -> FontId {
    FontId::new(size, FontFamily::Name("bold".into()))
}

/// Roboto covers Latin, Greek and Cyrillic, and its digits have equal widths. Other scripts come
/// from the system's fonts.
pub fn install_fonts(ctx: &Context) {
    let mut fonts = FontDefinitions::default();
    let icons = egui_material_icons::font_insert();
    let fallbacks = fonts.families.get(&FontFamily::Proportional).cloned().unwrap_or_default();
    for (name, bytes, family) in [
        ("medium", damascene_fonts_roboto::ROBOTO_MEDIUM, FontFamily::Proportional),
        ("bold", damascene_fonts_roboto::ROBOTO_BOLD, bold(BODY).family),
    ] {
        fonts.font_data.insert(name.to_owned(), Arc::new(FontData::from_static(bytes)));
        fonts
            .families
            .insert(family, [vec![name.to_owned(), icons.name.clone()], fallbacks.clone()].concat());
    }
    fonts.families.insert(
        FontFamily::Name(egui_material_icons::FONT_FAMILY.into()),
        vec![icons.name.clone(), "medium".to_owned()],
    );
    fonts.font_data.insert(icons.name, Arc::new(icons.data));
    ctx.set_fonts(fonts);
}

pub fn apply(ctx: &Context, theme: Theme) {
    let palette = Palette::of_theme(theme);
    ctx.data_mut(|data| data.insert_temp(Id::NULL, theme));
    ctx.set_theme(if palette.dark { egui::Theme::Dark } else { egui::Theme::Light });
    ctx.all_styles_mut(|style| {
        style.visuals = visuals(palette, theme == Theme::Sunlight);
        style.text_styles = [
            (TextStyle::Small, FontId::proportional(SMALL)),
            (TextStyle::Body, FontId::proportional(BODY)),
            (TextStyle::Button, FontId::proportional(BODY)),
            (TextStyle::Heading, FontId::proportional(ALARM)),
            (TextStyle::Monospace, FontId::monospace(SMALL)),
        ]
        .into();
        style.spacing.item_spacing = vec2(8.0, 6.0);
        style.spacing.button_padding = vec2(10.0, 4.0);
        style.spacing.interact_size = vec2(TARGET_HEIGHT, TARGET_HEIGHT);
        style.spacing.icon_width = 18.0;
        style.spacing.icon_width_inner = 11.0;
        style.spacing.window_margin = 14.into();
        style.spacing.scroll.dormant_handle_opacity = 0.5;
        style.spacing.scroll.floating_allocated_width = 8.0;
        style.interaction.selectable_labels = false;
        // Every animated frame costs battery.
        style.animation_time = 0.0;
    });
}

fn visuals(palette: &Palette, outlined: bool) -> Visuals {
    let mut visuals = if palette.dark { Visuals::dark() } else { Visuals::light() };
    let border = Stroke::new(if outlined { 1.5 } else { 1.0 }, palette.border);
    visuals.panel_fill = palette.surface;
    visuals.window_fill = palette.surface;
    let rule = Stroke::new(border.width, palette.rule);
    let shadow = Shadow {
        offset: [0, 2],
        blur: 10,
        spread: 0,
        color: Color32::from_black_alpha(if palette.dark { 110 } else { 36 }),
    };
    (visuals.window_shadow, visuals.popup_shadow) = (shadow, shadow);
    visuals.menu_corner_radius = CornerRadius::same(8);
    visuals.window_stroke = rule;
    visuals.window_corner_radius = CornerRadius::same(10);
    visuals.window_highlight_topmost = false;
    visuals.extreme_bg_color = palette.surface;
    visuals.faint_bg_color = palette.raised;
    visuals.weak_text_color = Some(palette.secondary);
    visuals.hyperlink_color = palette.selection;
    visuals.warn_fg_color = palette.caution;
    visuals.error_fg_color = palette.danger;
    visuals.selection.bg_fill = palette.selection_fill;
    visuals.selection.stroke = Stroke::new(2.0, palette.selection);
    visuals.text_cursor.blink = false;
    let focus = Stroke::new(2.0, palette.selection);
    let widgets = &mut visuals.widgets;
    for (widget, fill, stroke) in [
        (&mut widgets.noninteractive, palette.surface, rule),
        (&mut widgets.inactive, palette.raised, rule),
        (&mut widgets.hovered, palette.selection_fill, Stroke::new(border.width, palette.selection)),
        (&mut widgets.active, palette.selection_fill, focus),
        (&mut widgets.open, palette.selection_fill, border),
    ] {
        (widget.bg_fill, widget.weak_bg_fill, widget.bg_stroke) = (fill, fill, stroke);
        widget.fg_stroke = Stroke::new(1.6, palette.text);
        widget.corner_radius = CornerRadius::same(6);
        widget.expansion = 0.0;
    }
    visuals
}
