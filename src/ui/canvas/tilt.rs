//! What turns the map's camera into that of the 3D view.

use egui::Vec2;

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Tilt {
    /// The way that it looks, clockwise from north.
    pub heading_deg: f32,
    /// Below the horizon.
    pub pitch_deg: f32,
}

impl Default for Tilt {
    fn default() -> Self {
        Self { heading_deg: 0.0, pitch_deg: 28.0 }
    }
}

impl Tilt {
    pub fn orbit(&mut self, drag: Vec2) {
        const DEGREES_PER_POINT: f32 = 0.25;
        self.heading_deg = (self.heading_deg + drag.x * DEGREES_PER_POINT).rem_euclid(360.0);
        self.pitch_deg = (self.pitch_deg + drag.y * DEGREES_PER_POINT).clamp(2.0, 89.0);
    }

    /// A direction on the screen, as one on the map with north up.
    pub fn on_map(self, direction: Vec2) -> Vec2 {
        egui::emath::Rot2::from_angle(self.heading_deg.to_radians()) * direction
    }
}
