//! Every colour of the interface. Red means danger and amber caution, and nothing else.

use egui::{Color32, Context, Id};

use crate::model::Theme;

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Palette {
    pub dark: bool,
    /// For sunlight: nothing is faint.
    pub stark: bool,
    /// Panels, and the outline of symbols and map text.
    pub surface: Color32,
    /// Cards, fields and buttons on a panel.
    pub raised: Color32,
    /// The edge of a field or a box.
    pub border: Color32,
    /// Between the parts of the window.
    pub rule: Color32,
    pub text: Color32,
    pub secondary: Color32,
    pub danger: Color32,
    /// Under `on_danger` text.
    pub danger_fill: Color32,
    pub on_danger: Color32,
    pub caution: Color32,
    /// Under `on_caution` text.
    pub caution_fill: Color32,
    pub on_caution: Color32,
    pub safe: Color32,
    pub selection: Color32,
    pub selection_fill: Color32,
    pub task: Color32,
    pub thermal: Color32,
    pub weather: Color32,
    /// The map where there are no tiles.
    pub map_ground: Color32,
    pub map_grid: Color32,
    /// From low to high altitude; it avoids red and amber.
    pub altitude_ramp: [Color32; 5],
    /// One for each vehicle, by its place in the list, under `surface` text.
    pub vans: [Color32; 6],
    /// From strong sink to strong climb.
    pub climb_ramp: [Color32; 5],
}

const fn rgb(hex: u32) -> Color32 {
    Color32::from_rgb((hex >> 16) as u8, (hex >> 8) as u8, hex as u8)
}

const LIGHT: Palette = Palette {
    dark: false,
    stark: false,
    surface: rgb(0xFFFFFF),
    raised: rgb(0xEEF1F4),
    border: rgb(0xC5CCD4),
    rule: rgb(0xDDE2E8),
    text: rgb(0x14181D),
    secondary: rgb(0x454D57),
    danger: rgb(0xB3001B),
    danger_fill: rgb(0xB3001B),
    on_danger: rgb(0xFFFFFF),
    caution: rgb(0x7A4A00),
    caution_fill: rgb(0xFFB833),
    on_caution: rgb(0x14181D),
    safe: rgb(0x0B612D),
    selection: rgb(0x0B4FA8),
    selection_fill: rgb(0xD9E8FC),
    task: rgb(0x96157E),
    thermal: rgb(0x0077A8),
    weather: rgb(0x00585E),
    map_ground: rgb(0xEDF0EA),
    map_grid: rgb(0xCDD4CB),
    altitude_ramp: [rgb(0x5B9A2E), rgb(0x119A85), rgb(0x1F77C4), rgb(0x4B45C0), rgb(0x6D1F9C)],
    vans: [rgb(0x075C52), rgb(0x4A2FA8), rgb(0x3F5A0B), rgb(0x134B78), rgb(0x6B2A6B), rgb(0x3B4450)],
    climb_ramp: [rgb(0x4B2CA8), rgb(0x4F79CC), rgb(0x8C97A3), rgb(0x2FA35A), rgb(0x046B2B)],
};

const DARK: Palette = Palette {
    dark: true,
    surface: rgb(0x14181D),
    raised: rgb(0x252C35),
    border: rgb(0x434C58),
    rule: rgb(0x303842),
    text: rgb(0xEEF1F4),
    secondary: rgb(0xAAB3BE),
    danger: rgb(0xFF8080),
    caution: rgb(0xFFB833),
    safe: rgb(0x5FD38A),
    selection: rgb(0x7DB8FF),
    selection_fill: rgb(0x1B3556),
    task: rgb(0xF08AE0),
    thermal: rgb(0x66D0FF),
    weather: rgb(0x7FDDD8),
    map_ground: rgb(0x1C2228),
    map_grid: rgb(0x323B45),
    altitude_ramp: [rgb(0x9BD66B), rgb(0x4FD6BE), rgb(0x5FB2FF), rgb(0x9490FF), rgb(0xCF93F5)],
    vans: [rgb(0x5CD6C4), rgb(0xB7A5FF), rgb(0xB5D96B), rgb(0x8CC8F5), rgb(0xE3A8E3), rgb(0xC3CBD6)],
    climb_ramp: [rgb(0xA78BFF), rgb(0x6E9BEA), rgb(0x7C8794), rgb(0x4CC47A), rgb(0x9CF5A8)],
    ..LIGHT
};

const SUNLIGHT: Palette = Palette {
    stark: true,
    raised: rgb(0xFFFFFF),
    border: rgb(0x000000),
    rule: rgb(0x000000),
    text: rgb(0x000000),
    secondary: rgb(0x1E2328),
    danger: rgb(0x960016),
    caution: rgb(0x5E3900),
    safe: rgb(0x04471F),
    selection: rgb(0x003685),
    selection_fill: rgb(0xBBD8FF),
    task: rgb(0x760961),
    thermal: rgb(0x005A80),
    map_ground: rgb(0xFFFFFF),
    map_grid: rgb(0x9AA3AD),
    ..LIGHT
};

impl Palette {
    pub const fn of_theme(theme: Theme) -> &'static Self {
        match theme {
            Theme::Light => &LIGHT,
            Theme::Dark => &DARK,
            Theme::Sunlight => &SUNLIGHT,
        }
    }

    /// The palette in use.
    pub fn of(ctx: &Context) -> &'static Self {
        Self::of_theme(ctx.data(|data| data.get_temp(Id::NULL)).unwrap_or_default())
    }
}

/// The colour at `share`, 0 to 1, of the way along a ramp.
pub fn along(ramp: &[Color32; 5], share: f32) -> Color32 {
    let place = share.clamp(0.0, 1.0) * 4.0;
    let step = (place as usize).min(3);
    ramp[step].lerp_to_gamma(ramp[step + 1], place - step as f32)
}

#[cfg(test)]
pub fn contrast(a: Color32, b: Color32) -> f32 {
    let luminance = |colour: Color32| {
        let linear = egui::Rgba::from(colour);
        0.2126 * linear.r() + 0.7152 * linear.g() + 0.0722 * linear.b() + 0.05
    };
    luminance(a).max(luminance(b)) / luminance(a).min(luminance(b))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_has_seven_to_one_and_symbols_three_to_one() {
        for p in [LIGHT, DARK, SUNLIGHT] {
            for text in [p.text, p.secondary, p.danger, p.caution, p.safe, p.selection, p.task, p.weather]
                .into_iter()
                .chain(p.vans)
            {
                assert!(contrast(text, p.surface) >= 7.0, "{text:?}");
            }
            for (text, fill) in [
                (p.on_danger, p.danger_fill),
                (p.on_caution, p.caution_fill),
                (p.text, p.selection_fill),
                (p.text, p.raised),
            ] {
                assert!(contrast(text, fill) >= 7.0, "{text:?} on {fill:?}");
            }
            for symbol in p.altitude_ramp.into_iter().chain([p.thermal]) {
                assert!(contrast(symbol, p.surface) >= 3.0, "{symbol:?}");
            }
        }
    }
}
