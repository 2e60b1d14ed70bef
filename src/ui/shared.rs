//! What the map, the bars, the panels and the dialogs share: the day and the moment on screen,
//! the selection, the settings, and the way to the station.

use std::cell::RefCell;
use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use egui::{Context, Rect};
use jiff::tz::TimeZone;

use super::airspace::AirspaceView;
use super::basemap::BaseMap;
use super::commands::Awaited;
use super::competition::Desk;
use super::dialogs::Dialog;
use super::jobs::Job;
use super::landmarks::editor::Editor;
use super::map::Camera;
use super::offline::Offline;
use super::panels::Tab;
use super::review::Review;
use super::rows::Row;
use super::rows::Rows;
use super::symbols::Sprites;
use super::theme::Palette;
use crate::engine::Snapshot;
use crate::fanet::Address;
use crate::field::landmarks::Mark;
use crate::field::{self, Day, View, Viewer};
use crate::formats::text::printable;
use crate::geo::LatLon;
use crate::model::roster::{Pilot, PilotId};
use crate::model::{DeviceId, Time};
use crate::runtime::{Console, Settings};
use crate::words::{self, Words};

/// A snapshot comes every second. Past this, the station has stalled.
pub const STALLED_AFTER: Duration = Duration::from_secs(3);
const NOTICE_SECONDS: f64 = 6.0;
const MAX_NOTICES: usize = 4;

pub struct Notice {
    pub text: String,
    /// In egui's time. A complaint stays until it is dismissed.
    pub until: Option<f64>,
}

/// The next click on the map is for this.
pub struct Pick {
    pub prompt: &'static str,
    pub take: fn(&mut Shared, LatLon),
}

pub struct Shared {
    pub ctx: Context,
    pub gpu: Option<eframe::egui_wgpu::RenderState>,
    pub data_dir: PathBuf,
    /// Changes reach the station and the disk by themselves.
    pub settings: Settings,
    pub palette: &'static Palette,
    pub sprites: Sprites,
    pub base_map: BaseMap,
    pub zone: TimeZone,

    /// The running station, which in the demo is the demo's.
    pub console: Box<dyn Console>,
    pub live: Arc<Snapshot>,
    pub is_demo: bool,
    /// The station's present time.
    pub now: Time,

    /// The day on screen: the station's, or that of `review`.
    pub day: Arc<Day>,
    pub review: Option<Review>,
    /// The moment on screen.
    pub at: Time,
    /// A moment chosen on the timeline, in place of the present or the day's end.
    pub scrubbed: Option<Time>,
    /// Of `day` at `at`.
    pub view: View,
    /// Replaced whenever `day` or `at` changes.
    pub rows: Arc<Rows>,
    /// The landmarks that show at `at`.
    pub marks: Vec<Mark>,

    pub desk: Desk,
    pub selected: Option<PilotId>,
    pub following: bool,
    /// Whose messages are open; `None` is the broadcasts.
    pub conversation: Option<Address>,
    /// The message field should take the keyboard.
    pub wants_to_write: bool,
    pub tab: Tab,
    pub dialog: Option<Dialog>,
    /// Where dialogs may lie: everywhere but on the alarm bar.
    pub dialog_area: Rect,
    pub camera: Camera,
    pub airspace: AirspaceView,
    pub editor: Option<Editor>,
    pub offline: Offline,
    pub pick: Option<Pick>,
    pub notices: Vec<Notice>,
    pub jobs: Vec<Job>,
    /// Asks the window to enter or leave the demo.
    pub wants_demo: Option<bool>,
    pub(super) awaited: RefCell<Vec<Awaited>>,
    viewer: Viewer,
    rows_are_stale: bool,
    terrain_revision: u64,
}

impl Shared {
    pub fn new(
        ctx: &Context,
        data_dir: PathBuf,
        settings: Settings,
        base_map: BaseMap,
        console: Box<dyn Console>,
    ) -> Self {
        let live = console.snapshot();
        let tab = Tab::stored_as(&settings.view.tab);
        Self {
            ctx: ctx.clone(),
            gpu: None,
            data_dir,
            palette: Palette::of_theme(settings.theme),
            camera: Camera::new(settings.view.camera),
            settings,
            sprites: Sprites::new(ctx),
            base_map,
            zone: TimeZone::system(),
            console,
            is_demo: false,
            now: live.now,
            day: live.day.clone(),
            review: None,
            at: live.now,
            live,
            scrubbed: None,
            view: View::default(),
            rows: Arc::default(),
            desk: Desk::default(),
            marks: Vec::new(),
            selected: None,
            following: false,
            conversation: None,
            wants_to_write: false,
            tab,
            dialog: None,
            dialog_area: Rect::EVERYTHING,
            airspace: AirspaceView::default(),
            editor: None,
            offline: Offline::default(),
            pick: None,
            notices: Vec::new(),
            jobs: Vec::new(),
            wants_demo: None,
            awaited: RefCell::default(),
            viewer: Viewer::default(),
            rows_are_stale: true,
            terrain_revision: 0,
        }
    }

    /// Takes the newest snapshot, and settles which day and moment this frame shows.
    pub fn refresh(&mut self) {
        self.take_replies();
        self.live = self.console.snapshot();
        if self.settings.favourites.is_none()
            && self.live.day.competition().stored_favourites().next().is_some()
        {
            self.settings.favourites =
                Some(self.live.day.competition().stored_favourites().map(Pilot::label).collect());
        }
        self.now = self.console.now();
        // Ages go on counting when the station has stalled.
        let present = if self.is_stalled() { self.now } else { self.live.now };
        let (day, end) = match &self.review {
            Some(review) => (review.day.clone(), review.day.span().map_or(present, |(_, last)| last)),
            None => (self.live.day.clone(), present),
        };
        self.scrubbed.take_if(|scrubbed| *scrubbed >= end);
        let at = self.scrubbed.unwrap_or(end);
        // Heights that arrive later change alarms and hints, also in a day that stands still.
        let revision = self.base_map.terrain().revision();
        self.rows_are_stale |=
            std::mem::replace(&mut self.terrain_revision, revision) != revision && !self.is_live();
        if std::mem::take(&mut self.rows_are_stale) || at != self.at || !Arc::ptr_eq(&day, &self.day) {
            (self.day, self.at) = (day, at);
            let is_published = self.is_live() && at == self.live.now;
            let view = if is_published {
                self.live.view.clone()
            } else {
                self.viewer.view(&self.day, at, self.base_map.terrain())
            };
            self.view = self.desk.follow(&self.day, view);
            self.rows = Arc::new(Rows::new(&self.view, |row| self.desk.shows(row, &self.settings)));
            // A device that has been paired since is its pilot now.
            self.selected =
                self.selected.take().map(|id| self.view.get(&id).map_or(id, |row| row.pilot.id.clone()));
            self.marks = self.day.marks(at);
        }
    }

    /// For when something other than the day or the moment changes what the rows hold.
    pub fn rebuild_rows(&mut self) {
        self.rows_are_stale = true;
        self.ctx.request_repaint();
    }

    /// Whether the screen shows the station's present.
    pub fn is_live(&self) -> bool {
        self.review.is_none() && self.scrubbed.is_none()
    }

    pub fn is_stalled(&self) -> bool {
        self.now.since(self.live.now) > STALLED_AFTER
    }

    /// Why nothing can be sent from what is on screen, if so.
    pub fn cannot_send(&self) -> Option<String> {
        if self.is_live() {
            self.live.can_send.as_ref().err().map(Words::words)
        } else {
            Some("Go back to live to send".to_owned())
        }
    }

    pub fn review(&mut self, review: Review) {
        self.review = Some(review);
        self.dialog = None;
        self.show_another_day();
    }

    /// As [`Self::go_live`], but it asks first where that would lose edits. An alarm does not ask.
    pub fn ask_to_go_live(&mut self) {
        if self.review.as_ref().is_some_and(Review::has_unsaved_work) {
            self.dialog = Some(Dialog::Unsaved);
        } else {
            self.go_live();
        }
    }

    pub fn go_live(&mut self) {
        self.scrubbed = None;
        if self.review.take().is_some() {
            self.show_another_day();
        }
        self.rebuild_rows();
    }

    pub(super) fn show_another_day(&mut self) {
        (self.scrubbed, self.selected, self.following, self.conversation) = (None, None, false, None);
        (self.desk, self.viewer) = (Desk::default(), Viewer::default());
        self.rebuild_rows();
        self.refresh();
        self.fit_all();
    }

    /// Brings everyone into view, with their trails where those cover the whole day.
    pub fn fit_all(&mut self) {
        self.following = false;
        if !self.settings.view.trails || self.trail_min().is_some() {
            return self.camera.fit_all();
        }
        let devices =
            self.rows.all.iter().filter(|row| !row.hidden).filter_map(|row| self.day.device(row.device?));
        // A track's first fix may be a wrong one that was overruled.
        let fixes =
            devices.flat_map(|device| device.fixes.until(self.at).step_by(5).filter(|fix| !fix.starts_track));
        self.camera.fit(
            fixes
                .map(|fix| fix.position)
                .chain(self.rows.all.iter().filter_map(|row| Some(row.place?.position))),
        );
    }

    pub fn open_tab(&mut self, tab: Tab) {
        (self.tab, self.settings.view.side_open) = (tab, true);
    }

    /// Selects a row and opens its details. The map stays where it is.
    pub fn select(&mut self, id: PilotId) {
        self.following &= self.selected.as_ref() == Some(&id);
        self.selected = Some(id);
        self.open_tab(Tab::Details);
    }

    /// Selects a row and brings it to the middle of the map.
    pub fn show_row(&mut self, id: PilotId) {
        if let Some(place) = self.rows.get(&id).and_then(|row| row.place) {
            self.camera.show(place.position);
        }
        self.select(id);
    }

    pub fn show_device(&mut self, device: DeviceId) {
        self.refresh();
        self.show_row(
            self.view.row_of(device).map_or(PilotId::of_device(device), |row| row.pilot.id.clone()),
        );
    }

    pub fn is_selected(&self, row: &field::Row) -> bool {
        self.selected.as_ref() == Some(&row.pilot.id)
    }

    pub fn selected_row(&self) -> Option<&Row> {
        self.rows.get(self.selected.as_ref()?)
    }

    pub fn show_on_map(&mut self, position: LatLon) {
        self.following = false;
        self.camera.show(position);
    }

    pub fn write_to(&mut self, peer: Option<Address>) {
        (self.conversation, self.wants_to_write) = (peer, true);
        self.open_tab(Tab::Messages);
    }

    /// How much of each trail is drawn; `None` is the whole day.
    pub fn trail_min(&mut self) -> &mut Option<u32> {
        self.review.as_mut().map_or(&mut self.settings.view.trail_min, |review| &mut review.trail_min)
    }

    /// Says that something worked. It goes away by itself.
    pub fn notify(&mut self, text: impl Into<String>) {
        self.add_notice(text.into(), Some(self.ctx.input(|input| input.time) + NOTICE_SECONDS));
    }

    /// Says that something failed. It stays until it is dismissed.
    pub fn complain(&mut self, text: impl Into<String>) {
        self.add_notice(text.into(), None);
    }

    fn add_notice(&mut self, text: String, until: Option<f64>) {
        let text = printable(&text).into_owned();
        self.notices.retain(|notice| notice.text != text);
        self.notices.push(Notice { text, until });
        self.notices.drain(..self.notices.len().saturating_sub(MAX_NOTICES));
        self.ctx.request_repaint();
    }

    pub fn copy(&mut self, what: &str, text: String) {
        self.ctx.copy_text(text);
        self.notify(format!("{what} copied"));
    }

    /// A time of the day on screen, as local `14:05:09`.
    pub fn clock(&self, time: Time) -> String {
        self.local(time, "%H:%M:%S")
    }

    /// As [`Self::clock`], in any `strftime` format.
    pub fn local(&self, time: Time, format: &str) -> String {
        words::local(time, &self.zone, format)
    }
}
