//! The controls for choosing the map and the terrain.

use std::path::PathBuf;

use egui::{Id, RichText, TextEdit, Ui};

use crate::tiles::{MapChoice, MapSettings, TERRAIN_CREDITS, TerrainChoice};
use crate::ui::theme::Palette;
use crate::ui::widgets;

/// Returns whether the settings changed.
pub fn map_chooser(ui: &mut Ui, settings: &mut MapSettings) -> bool {
    let before = settings.clone();
    choose_map(ui, settings);
    ui.checkbox(&mut settings.muted, "Pale colours");
    ui.separator();
    choose_terrain(ui, settings);
    ui.checkbox(&mut settings.hill_shading, "Hill shading");
    *settings != before
}

fn choose_map(ui: &mut Ui, settings: &mut MapSettings) {
    ui.label(RichText::new("Base map").strong());
    let built_in = [
        (MapChoice::Street, "OpenStreetMap. Places that you have looked at stay available offline."),
        (
            MapChoice::Topographic,
            "OpenTopoMap, with contour lines. Its server is being wound down, so it may be coarse when zoomed in. Places that you have looked at stay available offline.",
        ),
        (MapChoice::Protomaps, "Shows the areas that you have prepared for offline use"),
    ];
    for (choice, hint) in built_in {
        let label = choice.label();
        ui.radio_value(&mut settings.map, choice, label).on_hover_text(hint);
    }
    for choice in settings.recent.iter().chain([&MapChoice::None]) {
        ui.radio_value(&mut settings.map, choice.clone(), choice.label());
    }
    let picker = || rfd::FileDialog::new().add_filter("Maps", &["pmtiles", "mbtiles"]).pick_file();
    if let Some(Ok(choice)) = own_source(ui, "Map file or address", picker).map(|text| text.parse()) {
        settings.choose(choice);
    }
}

fn choose_terrain(ui: &mut Ui, settings: &mut MapSettings) {
    ui.label(RichText::new("Terrain").strong());
    let own = Some(settings.terrain.clone())
        .filter(|choice| matches!(choice, TerrainChoice::Path(_) | TerrainChoice::Url(_)));
    for choice in [TerrainChoice::Online].into_iter().chain(own).chain([TerrainChoice::None]) {
        let label = choice.label();
        ui.radio_value(&mut settings.terrain, choice, label);
    }
    let picker =
        || rfd::FileDialog::new().set_title("Folder with .hgt files or Terrarium tiles").pick_folder();
    if let Some(Ok(choice)) = own_source(ui, "Terrain folder or address", picker).map(|text| text.parse()) {
        settings.terrain = choice;
    }
    if settings.terrain == TerrainChoice::Online {
        ui.collapsing("Terrain credits", |ui| widgets::hint(ui, TERRAIN_CREDITS.join("\n")));
    }
}

/// A field for a path or an address, and a file dialog. Gives the text once it is confirmed.
fn own_source(ui: &mut Ui, name: &str, pick: impl FnOnce() -> Option<PathBuf>) -> Option<String> {
    let id = Id::unique(name);
    let mut text: String = ui.data(|data| data.get_temp(id)).unwrap_or_default();
    let label = ui.label(RichText::new(name).color(Palette::of(ui.ctx()).secondary));
    let confirmed = ui.horizontal(|ui| {
        let field = TextEdit::singleline(&mut text).hint_text("Type, then press Enter").desired_width(170.0);
        let entered = ui.add(field).labelled_by(label.id).lost_focus()
            && ui.input(|input| input.key_pressed(egui::Key::Enter));
        let picked = ui.button("Browse…").clicked().then(pick).flatten();
        picked
            .map(|path| path.to_string_lossy().into_owned())
            .or_else(|| entered.then(|| std::mem::take(&mut text)))
    });
    ui.data_mut(|data| data.insert_temp(id, text));
    confirmed.inner.filter(|text| !text.trim().is_empty())
}
