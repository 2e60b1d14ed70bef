//! The real window on a [`Rig`], driven through its accessible names.

use std::cell::{RefCell, RefMut};
use std::path::PathBuf;
use std::rc::Rc;
use std::sync::Arc;

use crossbeam_channel::Receiver;
use egui_kittest::Harness;
use egui_kittest::kittest::Queryable;
use fanetscope::engine::{Command, Reply, Snapshot};
use fanetscope::land::Places;
use fanetscope::model::{Author, Time};
use fanetscope::runtime::{Audio, Console, Runtime, Settings, StationJob};
use fanetscope::tiles::{Library, Loading, Network, Terrain};
use fanetscope::ui::App;
use fanetscope::ui::action::Action;
use fanetscope::ui::basemap::BaseMap;
use fanetscope::ui::shown::Shown;

use crate::rig::Rig;

struct RigConsole {
    rig: Rc<RefCell<Rig>>,
    /// Stands in for the rig's while the station is made to stall.
    frozen: Rc<RefCell<Option<Arc<Snapshot>>>>,
}

impl Console for RigConsole {
    fn snapshot(&self) -> Arc<Snapshot> {
        self.frozen.borrow().clone().unwrap_or_else(|| Arc::new(self.rig.borrow().snapshot()))
    }

    fn now(&self) -> Time {
        self.rig.borrow().engine.utc()
    }

    fn send(&self, author: Author, command: Command) -> Receiver<Reply> {
        let (reply, answer) = crossbeam_channel::bounded(1);
        reply.send(self.rig.borrow_mut().command_as(author, command)).unwrap();
        answer
    }

    fn audio(&self) -> Audio {
        Audio::Missing("there is no audio device".to_owned())
    }

    fn journal(&self) -> Option<PathBuf> {
        None
    }

    fn import(&self, _: Vec<PathBuf>) -> StationJob {
        Box::new(|_, _| anyhow::bail!("a rig has no journal to merge into"))
    }

    fn begin_next_day(&self, _: bool) -> StationJob {
        Box::new(|_, _| anyhow::bail!("a rig has no journal to close"))
    }
}

pub struct Desk {
    pub window: Harness<'static, App>,
    pub data_dir: tempfile::TempDir,
    rig: Rc<RefCell<Rig>>,
    frozen: Rc<RefCell<Option<Arc<Snapshot>>>>,
}

impl Desk {
    /// At 1366x768, with no graphics adapter.
    pub fn new(rig: Rig) -> Self {
        Self::with(rig, Harness::builder())
    }

    pub fn with(rig: Rig, builder: egui_kittest::HarnessBuilder<App>) -> Self {
        let (rig, frozen) = (Rc::new(RefCell::new(rig)), Rc::default());
        let console = RigConsole { rig: rig.clone(), frozen: Rc::clone(&frozen) };
        Self { frozen, ..Self::open(Box::new(console), rig, tempfile::tempdir().unwrap(), builder) }
    }

    /// For what needs a journal. The rig is left idle.
    pub fn on_station(station: Runtime, data_dir: tempfile::TempDir) -> Self {
        let idle = Rc::new(RefCell::new(Rig::new(Default::default())));
        Self::open(Box::new(station), idle, data_dir, Harness::builder())
    }

    fn open(
        console: Box<dyn Console>,
        rig: Rc<RefCell<Rig>>,
        data_dir: tempfile::TempDir,
        builder: egui_kittest::HarnessBuilder<App>,
    ) -> Self {
        let (path, mut settings) = (data_dir.path().to_owned(), Settings::default());
        settings.region = console.snapshot().config.region;
        let window = builder.with_size([1366.0, 768.0]).build_eframe(move |context| {
            let library = Library::new(&path, Network::Offline);
            let base_map =
                BaseMap::new(&context.egui_ctx, library.clone(), Terrain::new(&library, Loading::Wait));
            App::new(context, path, settings, base_map, Places::new(Loading::Wait), console)
        });
        let mut desk = Self { window, data_dir, rig, frozen: Rc::default() };
        desk.settle();
        desk
    }

    pub fn rig(&self) -> RefMut<'_, Rig> {
        self.rig.borrow_mut()
    }

    pub fn app(&mut self) -> &mut App {
        self.window.state_mut()
    }

    pub fn shown(&self) -> &Shown {
        self.window.state().shown()
    }

    /// As a part of the window would ask for it.
    pub fn act(&mut self, action: Action) {
        self.app().act(action);
        self.settle();
    }

    pub fn freeze_station(&self) {
        *self.frozen.borrow_mut() = Some(Arc::new(self.rig().snapshot()));
    }

    /// Runs a few frames, and any job that they started.
    pub fn settle(&mut self) {
        self.window.run_steps(3);
        while self.app().is_busy() {
            std::thread::yield_now();
            self.window.run_steps(3);
        }
    }

    /// Lets simulated time pass.
    pub fn wait(&mut self, seconds: u64) {
        self.rig().run_for(seconds);
        self.settle();
    }

    /// The last control of exactly this name.
    pub fn click(&mut self, name: &str) {
        self.window.get_all_by_label(name).last().unwrap().click();
        self.settle();
    }

    pub fn click_at(&mut self, pos: egui::Pos2) {
        self.window.hover_at(pos);
        for pressed in [true, false] {
            let (button, modifiers) = (egui::PointerButton::Primary, egui::Modifiers::NONE);
            self.window.event(egui::Event::PointerButton { pos, button, pressed, modifiers });
        }
        self.settle();
    }

    /// Where a position lies on the flat map.
    pub fn on_map(&self, position: fanetscope::geo::LatLon) -> egui::Pos2 {
        let rect =
            self.window.get_all_by_label("Map").map(|node| node.rect()).max_by_key(|rect| rect.area() as u32);
        let (centre, zoom) = self.window.state().parts.map.remembered().unwrap();
        fanetscope::ui::canvas::Viewport::new(rect.unwrap(), centre.into(), zoom).screen(position)
    }

    pub fn type_into(&mut self, field: &str, text: &str) {
        self.window.get_by_label(field).focus();
        self.window.step();
        self.window.get_by_label(field).type_text(text);
        self.settle();
    }

    pub fn press(&mut self, modifiers: egui::Modifiers, key: egui::Key) {
        self.window.key_press_modifiers(modifiers, key);
        self.settle();
    }

    pub fn shows(&self, text: &str) -> bool {
        self.window.query_all_by_label_contains(text).next().is_some()
    }
}
