//! QR codes, painted as rectangles.

use egui::{Mesh, Rect, Role, Sense, Ui, Vec2, WidgetInfo};
use qrcode::{Color, EcLevel, QrCode};

use crate::model::Theme;
use crate::ui::kit::theme::Palette;
use crate::words::say;

/// Scanners need this many empty modules all round.
const QUIET_ZONE: usize = 4;

pub struct Code {
    text: String,
    /// The width, and which modules are dark; `None` when the text does not fit in a code.
    modules: Option<(usize, Vec<Color>)>,
}

impl Code {
    /// Encodes again only when the text has changed.
    pub fn of(cache: &mut Option<Self>, text: String) -> &Self {
        cache.take_if(|code| code.text != text);
        cache.get_or_insert_with(|| {
            let code = QrCode::with_error_correction_level(&text, EcLevel::L).ok();
            Self { modules: code.map(|code| (code.width(), code.into_colors())), text }
        })
    }

    pub fn show(&self, ui: &mut Ui, name: &str, max_size: f32) {
        let Some((width, modules)) = &self.modules else {
            super::widgets::caution(ui, &say!("qr-too-long"));
            return;
        };
        // Whole pixels keep the modules even, and scanners want dark on light in any theme.
        let (scale, ink) = (ui.pixels_per_point(), Palette::of_theme(Theme::Light));
        let across = (width + 2 * QUIET_ZONE) as f32;
        let module = (max_size * scale / across).floor().max(1.0) / scale;
        let (rect, response) = ui.allocate_exact_size(Vec2::splat(module * across), Sense::hover());
        response.widget_info(|| WidgetInfo::labeled(Role::Image, true, name));
        let origin = (rect.min.to_vec2() * scale).round().to_pos2() / scale;
        let mut mesh = Mesh::default();
        mesh.add_colored_rect(rect, ink.surface);
        for (index, _) in modules.iter().enumerate().filter(|(_, colour)| **colour == Color::Dark) {
            let cell = Vec2::new((index % width + QUIET_ZONE) as f32, (index / width + QUIET_ZONE) as f32);
            mesh.add_colored_rect(Rect::from_min_size(origin + cell * module, Vec2::splat(module)), ink.text);
        }
        ui.painter().add(mesh);
    }
}
