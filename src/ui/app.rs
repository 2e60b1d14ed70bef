//! Lays the window out, and keeps the station and the settings file in step with it.

use egui::{CentralPanel, Context, Frame, Panel, Ui, ViewportCommand};

use super::basemap::BaseMap;
use super::competition::Desk;
use super::dialogs::{self, Dialog};
use super::map::MapView;
use super::shared::STALLED_AFTER;
use super::stations::{demo_settings, start_demo, start_station};
use super::theme::Palette;
use super::{Launch, Shared, action, bars, panels, style};
use crate::engine::{Command, Config};
use crate::model::Theme;
use crate::runtime::{Console, Settings};
use crate::tiles::{Library, Loading, Network, Terrain};

const SAVE_EVERY_S: f64 = 2.0;

/// The real station, set aside while the demo plays. It goes on receiving and raising alarms.
struct Parked {
    console: Option<Box<dyn Console>>,
    settings: Settings,
}

pub struct App {
    pub shared: Shared,
    map: MapView,
    panels: panels::Panels,
    timeline: bars::timeline::Timeline,
    parked: Option<Parked>,
    styled: Option<Theme>,
    configured: Config,
    saved: (f64, Settings),
    alarms_pending: usize,
    may_close: bool,
}

impl App {
    /// Starts the station, and the window on it.
    pub fn start(context: &eframe::CreationContext, launch: Launch) -> anyhow::Result<Self> {
        let Launch { data_dir, mut settings, offline, demo, receivers, files, setup, mut notes } = launch;
        let ctx = &context.egui_ctx;
        let library = Library::new(&data_dir, Network::new(offline));
        let terrain = Terrain::new(&library, Loading::Background);
        let console = if demo {
            start_demo(ctx, &library, &terrain, &settings)?
        } else {
            let receivers = if receivers.is_empty() { settings.source_specs() } else { receivers };
            settings.remember_sources(&receivers);
            start_station(ctx, &data_dir, &terrain, &settings, receivers, &mut notes)?
        };
        let mut app = Self::new(
            context,
            Shared::new(ctx, data_dir, settings, BaseMap::new(ctx, library, terrain), console),
        );
        if demo {
            app.begin_demo(None);
        } else if files.is_empty() && app.shared.live.receivers.is_empty() {
            app.shared.dialog = Some(Dialog::connect());
        }
        notes.into_iter().for_each(|note| app.shared.complain(note));
        app.shared.open_files_then(files, move |app| Desk::set_up(&setup, app));
        Ok(app)
    }

    pub fn new(context: &eframe::CreationContext, mut shared: Shared) -> Self {
        if context.wgpu_render_state.is_some() {
            walkers::install_renderer(context.wgpu_render_state.as_ref());
        }
        shared.gpu = context.wgpu_render_state.clone();
        style::install_fonts(&shared.ctx);
        shared.ctx.set_zoom_factor(shared.settings.view.ui_zoom);
        Self {
            map: MapView::new(&shared.ctx),
            panels: panels::Panels::default(),
            timeline: bars::timeline::Timeline::default(),
            parked: None,
            styled: None,
            configured: shared.settings.engine_config(),
            // Flags such as --region count as choices, so the first save is never skipped.
            saved: (0.0, Settings::default()),
            alarms_pending: 0,
            may_close: false,
            shared,
        }
    }

    /// One frame.
    pub fn show(&mut self, ui: &mut Ui) {
        self.prepare(ui);
        let app = &mut self.shared;
        action::handle_keys(app);
        let real =
            self.parked.as_ref().and_then(|parked| parked.console.as_ref()).map(|console| console.snapshot());
        bars::alarms::show(ui, app, real.as_deref());
        bars::left_over::show(ui, app);
        app.dialog_area = ui.available_rect_before_wrap();
        let bar = Frame::new().fill(app.palette.surface).inner_margin(egui::Margin::symmetric(8, 5));
        Panel::top("status").frame(bar).show(ui, |ui| bars::status::show(ui, app));
        self.panels.show(ui, app);
        Panel::bottom("timeline").frame(bar).show(ui, |ui| bars::timeline::show(ui, &mut self.timeline, app));
        CentralPanel::no_frame().show(ui, |ui| {
            bars::mode::show(ui, app, |ui, app| self.map.show(ui, app));
        });
        dialogs::show(app);
        app.with_desk(|desk, app| desk.show_dialog(app));
        self.keep_in_step();
    }

    fn prepare(&mut self, ui: &mut Ui) {
        match self.shared.wants_demo.take() {
            Some(wanted) if wanted != self.shared.is_demo => {
                if let Err(error) = if wanted { self.enter_demo() } else { self.leave_demo() } {
                    self.shared.complain(format!("{error:#}"));
                }
            }
            _ => {}
        }
        let app = &mut self.shared;
        if self.styled.replace(app.settings.theme) != Some(app.settings.theme) {
            style::apply(&app.ctx, app.settings.theme);
            ui.set_style(app.ctx.global_style());
            app.palette = Palette::of_theme(app.settings.theme);
        }
        app.finish_jobs();
        let dropped: Vec<_> = app
            .ctx
            .input(|input| input.raw.dropped_files.iter().map(|file| file.path().to_owned()).collect());
        app.open_files(dropped);
        app.refresh();
        super::offline::follow_download(app);
        app.base_map.update(&app.settings.maps);
        // The station wakes the window. This is for when it no longer does.
        app.ctx.request_repaint_after(if app.is_stalled() {
            STALLED_AFTER / 3
        } else {
            STALLED_AFTER + STALLED_AFTER / 10
        });
    }

    fn keep_in_step(&mut self) {
        let app = &mut self.shared;
        let config = app.settings.engine_config();
        if config != self.configured {
            self.configured = config.clone();
            app.send(Command::Configure(config));
        }
        let view = &mut app.settings.view;
        view.ui_zoom = app.ctx.zoom_factor();
        view.camera = app.camera.remembered();
        view.tab = app.tab.stored_name();
        let (time, maximised) = app.ctx.input(|input| (input.time, input.viewport().maximized));
        view.maximised = maximised.unwrap_or(false);
        if !view.maximised {
            view.window_size = (app.ctx.viewport_rect().size() * view.ui_zoom).into();
        }
        if time - self.saved.0 > SAVE_EVERY_S {
            self.saved.0 = time;
            self.save_settings();
        }
    }

    fn save_settings(&mut self) {
        let app = &mut self.shared;
        if !app.is_demo && app.settings != self.saved.1 {
            self.saved.1 = app.settings.clone();
            if let Err(error) = app.settings.save(&app.data_dir) {
                app.complain(format!("The settings cannot be saved in {}: {error}", app.data_dir.display()));
                self.saved.0 = f64::INFINITY;
            }
        }
    }

    fn enter_demo(&mut self) -> anyhow::Result<()> {
        let app = &mut self.shared;
        let demo = start_demo(&app.ctx, app.base_map.library(), app.base_map.terrain(), &app.settings)?;
        let real = std::mem::replace(&mut app.console, demo);
        self.begin_demo(Some(real));
        Ok(())
    }

    /// Whatever is set in the demo, a made-up position above all, is forgotten afterwards.
    fn begin_demo(&mut self, console: Option<Box<dyn Console>>) {
        let app = &mut self.shared;
        self.parked = Some(Parked { console, settings: app.settings.clone() });
        app.settings = demo_settings(&app.settings);
        self.switch_station(true);
    }

    fn leave_demo(&mut self) -> anyhow::Result<()> {
        let (app, Some(parked)) = (&mut self.shared, &mut self.parked) else { return Ok(()) };
        let (settings, mut notes) = (&parked.settings, Vec::new());
        app.console = match parked.console.take() {
            Some(console) => console,
            None => start_station(
                &app.ctx,
                &app.data_dir,
                app.base_map.terrain(),
                settings,
                settings.source_specs(),
                &mut notes,
            )?,
        };
        app.settings = settings.clone();
        notes.into_iter().for_each(|note| app.complain(note));
        self.parked = None;
        self.switch_station(false);
        if self.shared.live.receivers.is_empty() {
            self.shared.dialog = Some(Dialog::connect());
        }
        Ok(())
    }

    fn switch_station(&mut self, is_demo: bool) {
        let app = &mut self.shared;
        (app.is_demo, app.review, app.dialog, app.live) = (is_demo, None, None, app.console.snapshot());
        self.configured = app.settings.engine_config();
        app.show_another_day();
    }
}

impl eframe::App for App {
    /// Runs while the window is hidden too.
    fn logic(&mut self, ctx: &Context, _: &mut eframe::Frame) {
        let real = self.parked.as_ref().map_or(Some(&self.shared.console), |parked| parked.console.as_ref());
        let Some(snapshot) = real.map(|console| console.snapshot()) else { return };
        let pending = snapshot.alarms.iter().filter(|listed| listed.wants_attention()).count();
        if std::mem::replace(&mut self.alarms_pending, pending) < pending {
            ctx.send_viewport_cmd(ViewportCommand::RequestUserAttention(egui::UserAttentionType::Critical));
        }
        if ctx.input(|input| input.viewport().close_requested())
            && !self.may_close
            && let Some(question) = Dialog::quit(&snapshot)
        {
            self.may_close = true;
            ctx.send_viewport_cmd(ViewportCommand::CancelClose);
            self.shared.dialog = Some(question);
        } else if !matches!(self.shared.dialog, Some(Dialog::Quit(_))) {
            self.may_close = false;
        }
    }

    fn ui(&mut self, ui: &mut Ui, _: &mut eframe::Frame) {
        self.show(ui);
    }

    fn on_exit(&mut self) {
        self.save_settings();
    }
}
