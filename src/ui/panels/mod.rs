//! The list on the left, and the tabs on the right: one file for each.

mod details;
mod device_tools;
mod frames;
mod incident;
mod layers;
pub mod list;
mod messages;
pub mod own_station;
mod plot;
mod roll_call;

use egui::{Align2, FontId, Frame, Margin, Panel, Role, Sense, Stroke, StrokeKind, Ui, WidgetInfo, vec2};
use egui_material_icons::MaterialIcon;
use egui_material_icons::icons::*;

use super::{Shared, airspace, competition, landmarks, style};

const RAIL_WIDTH: f32 = 64.0;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub enum Tab {
    #[default]
    Details,
    Roster,
    Task,
    Retrieve,
    Messages,
    RollCall,
    Station,
    Airspace,
    Landmarks,
    Layers,
    Frames,
}

impl Tab {
    pub const ALL: &[Self] = &[
        Self::Details,
        Self::Roster,
        Self::Task,
        Self::Retrieve,
        Self::Messages,
        Self::RollCall,
        Self::Airspace,
        Self::Landmarks,
        Self::Layers,
        Self::Station,
        Self::Frames,
    ];

    /// Its name in the settings, which no translation changes.
    pub fn stored_name(self) -> String {
        format!("{self:?}")
    }

    pub fn stored_as(name: &str) -> Self {
        // Settings of format 1 may have these two by their English labels.
        let name = name.replace("Roll call", "RollCall").replace("My station", "Station");
        Self::ALL.iter().copied().find(|tab| tab.stored_name() == name).unwrap_or_default()
    }

    pub fn label(self) -> &'static str {
        self.look().1
    }

    fn look(self) -> (MaterialIcon, &'static str) {
        match self {
            Self::Details => (ICON_PERSON, "Details"),
            Self::Roster => (ICON_GROUPS, "Roster"),
            Self::Task => (ICON_FLAG, "Task"),
            Self::Retrieve => (ICON_AIRPORT_SHUTTLE, "Retrieve"),
            Self::Messages => (ICON_CHAT, "Messages"),
            Self::RollCall => (ICON_CAMPAIGN, "Roll call"),
            Self::Airspace => (ICON_CRISIS_ALERT, "Airspace"),
            Self::Landmarks => (ICON_POLYLINE, "Landmarks"),
            Self::Layers => (ICON_LAYERS, "Layers"),
            Self::Station => (ICON_SOS, "My station"),
            Self::Frames => (ICON_DATA_OBJECT, "Frames"),
        }
    }
}

#[derive(Default)]
pub struct Panels {
    list: list::List,
    details: details::Details,
    messages: messages::Messages,
    roll_call: roll_call::RollCallForm,
    own_station: own_station::OwnStation,
    frames: frames::Frames,
    airspace: airspace::panel::AirspacePanel,
    landmarks: landmarks::panel::LandmarkPanel,
}

impl Panels {
    pub fn show(&mut self, ui: &mut Ui, app: &mut Shared) {
        let frame = Frame::new().fill(app.palette.surface);
        let view = app.settings.view.clone();
        if view.list_open {
            let panel = Panel::left("list")
                .frame(frame.inner_margin(6))
                .default_size(view.list_width)
                .size_range(240.0..=460.0);
            app.settings.view.list_width =
                panel.show(ui, |ui| list::show(ui, &mut self.list, app)).response.rect.width();
        }
        Panel::right("tabs")
            .frame(frame.inner_margin(Margin::symmetric(0, 4)))
            .exact_size(RAIL_WIDTH)
            .resizable(false)
            .show(ui, |ui| rail(ui, app));
        if app.settings.view.side_open {
            let panel = Panel::right("side")
                .frame(frame.inner_margin(10))
                .default_size(view.side_width)
                .size_range(300.0..=640.0);
            let shown = panel.show(ui, |ui| {
                // Content that is too wide is cut off; it must not push the map aside.
                let area = ui.available_rect_before_wrap();
                // Each tab keeps a scroll position of its own.
                let tab = egui::UiBuilder::new().id_salt(app.tab.label()).max_rect(area);
                self.show_tab(&mut ui.new_child(tab), app);
                ui.advance_cursor_after_rect(area);
            });
            app.settings.view.side_width = shown.response.rect.width();
        }
    }

    fn show_tab(&mut self, ui: &mut Ui, app: &mut Shared) {
        match app.tab {
            Tab::Details => details::show(ui, &mut self.details, app),
            Tab::Roster => app.with_desk(|desk, app| competition::roster::show(ui, desk, app)),
            Tab::Task => app.with_desk(|desk, app| competition::task::show(ui, desk, app)),
            Tab::Retrieve => app.with_desk(|desk, app| competition::retrieve::show(ui, desk, app)),
            Tab::Messages => messages::show(ui, &mut self.messages, app),
            Tab::RollCall => roll_call::show(ui, &mut self.roll_call, app),
            Tab::Airspace => airspace::panel::show(ui, &mut self.airspace, app),
            Tab::Landmarks => landmarks::panel::show(ui, &mut self.landmarks, app),
            Tab::Layers => layers::show(ui, app),
            Tab::Station => own_station::show(ui, &mut self.own_station, app),
            Tab::Frames => frames::show(ui, &mut self.frames, app),
        }
    }
}

/// A click on the open tab closes the panel.
fn rail(ui: &mut Ui, app: &mut Shared) {
    ui.spacing_mut().item_spacing.y = 0.0;
    ui.spacing_mut().scroll.floating_allocated_width = 0.0;
    let height = (ui.available_height() / Tab::ALL.len() as f32).clamp(38.0, 54.0);
    egui::ScrollArea::vertical().show(ui, |ui| {
        for &tab in Tab::ALL {
            let (open, (icon, label), palette) =
                (app.settings.view.side_open && app.tab == tab, tab.look(), app.palette);
            let (rect, response) = ui.allocate_exact_size(vec2(RAIL_WIDTH, height), Sense::click());
            response.widget_info(|| WidgetInfo::selected(Role::Button, true, open, label));
            let (painter, colour) = (ui.painter(), if open { palette.selection } else { palette.secondary });
            if open || response.hovered() || response.has_focus() {
                let stroke =
                    if response.has_focus() { Stroke::new(2.0, palette.selection) } else { Stroke::NONE };
                painter.rect(
                    rect.shrink2(vec2(2.0, 1.0)),
                    6,
                    if open { palette.selection_fill } else { palette.raised },
                    stroke,
                    StrokeKind::Inside,
                );
            }
            painter.text(
                rect.center() - vec2(0.0, 8.0),
                Align2::CENTER_CENTER,
                icon.codepoint,
                FontId::new(20.0, icon.font_family()),
                colour,
            );
            painter.text(
                rect.center() + vec2(0.0, 11.0),
                Align2::CENTER_CENTER,
                label,
                FontId::proportional(11.0),
                colour,
            );
            let unread: usize =
                if tab == Tab::Messages && app.is_live() { app.day.unread().values().sum() } else { 0 };
            if unread > 0 {
                let badge = rect.center() + vec2(17.0, -13.0);
                painter.circle(badge, 9.0, palette.selection, Stroke::new(1.5, palette.surface));
                painter.text(
                    badge,
                    Align2::CENTER_CENTER,
                    unread.min(99),
                    style::bold(11.0),
                    palette.surface,
                );
            }
            match response.clicked() {
                true if open => app.settings.view.side_open = false,
                true => app.open_tab(tab),
                false => {}
            }
        }
    });
}
