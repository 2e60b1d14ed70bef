//! The controls for choosing the map and the terrain.

use std::path::PathBuf;

use egui::{CollapsingHeader, Id, Ui};

use crate::tiles::{MapChoice, MapSettings, TERRAIN_CREDITS, TerrainChoice};
use crate::ui::kit::widgets::{self, Named};
use crate::words::say;

pub fn map_chooser(ui: &mut Ui, settings: &mut MapSettings) {
    let built_in = [
        (MapChoice::Street, say!("basemap-street"), say!("basemap-street-hint")),
        (MapChoice::Topographic, say!("basemap-topographic"), say!("basemap-topographic-hint")),
        (MapChoice::Protomaps, say!("basemap-offline"), say!("basemap-offline-hint")),
    ];
    for (choice, name, hint) in built_in {
        ui.radio_value(&mut settings.map, choice, name).on_hover_text(hint);
    }
    let is_own = matches!(settings.map, MapChoice::File(_) | MapChoice::Url(_));
    let unlisted = Some(settings.map.clone()).filter(|map| is_own && !settings.recent.contains(map));
    for choice in unlisted.iter().chain(&settings.recent) {
        ui.radio_value(&mut settings.map, choice.clone(), choice.label());
    }
    ui.radio_value(&mut settings.map, MapChoice::None, say!("basemap-none"));
    let picker =
        || rfd::FileDialog::new().add_filter(say!("basemap-file-kind"), &["pmtiles", "mbtiles"]).pick_file();
    if let Some(Ok(choice)) = own_source(ui, "map", &say!("basemap-own"), picker).map(|text| text.parse()) {
        settings.choose(choice);
    }
    ui.checkbox(&mut settings.muted, say!("basemap-pale"));
}

pub fn terrain_chooser(ui: &mut Ui, settings: &mut MapSettings) {
    ui.radio_value(&mut settings.terrain, TerrainChoice::Online, say!("basemap-terrain-online"));
    if matches!(settings.terrain, TerrainChoice::Path(_) | TerrainChoice::Url(_)) {
        let _ = ui.radio(true, settings.terrain.label());
    }
    ui.radio_value(&mut settings.terrain, TerrainChoice::None, say!("basemap-terrain-none"));
    let picker = || rfd::FileDialog::new().set_title(say!("basemap-terrain-folder")).pick_folder();
    if let Some(Ok(choice)) =
        own_source(ui, "terrain", &say!("basemap-terrain-own"), picker).map(|text| text.parse())
    {
        settings.terrain = choice;
    }
    ui.checkbox(&mut settings.hill_shading, say!("basemap-hill-shading"));
    if settings.terrain == TerrainChoice::Online {
        CollapsingHeader::new(say!("basemap-terrain-credits"))
            .id_salt("terrain-credits")
            .show(ui, |ui| widgets::hint(ui, TERRAIN_CREDITS.join("\n")));
    }
}

/// A field for a path or an address, and a file dialog. Gives the text once it is confirmed.
fn own_source(ui: &mut Ui, id: &str, name: &str, pick: impl FnOnce() -> Option<PathBuf>) -> Option<String> {
    let id = Id::unique(("own-source", id));
    let mut text: String = ui.data(|data| data.get_temp(id)).unwrap_or_default();
    let confirmed = ui.horizontal(|ui| {
        let field = ui.add(widgets::text_edit(&mut text, name).desired_width(180.0)).named(name);
        let entered = widgets::entered(ui, &field);
        let picked = ui.button(say!("basemap-browse")).clicked().then(pick).flatten();
        picked
            .map(|path| path.to_string_lossy().into_owned())
            .or_else(|| entered.then(|| std::mem::take(&mut text)))
    });
    ui.data_mut(|data| data.insert_temp(id, text));
    confirmed.inner.filter(|text| !text.trim().is_empty())
}
