//! The theme's colours for vector maps and for airspace.

use egui::Color32;

use super::theme::Palette;
use crate::fanet::Landmark;
use crate::model::zone::Category;

const fn rgb(hex: u32) -> Color32 {
    Color32::from_rgb((hex >> 16) as u8, (hex >> 8) as u8, hex as u8)
}

pub struct MapColours {
    pub land: Color32,
    pub town: Color32,
    pub grass: Color32,
    pub forest: Color32,
    pub rock: Color32,
    pub ice: Color32,
    pub water: Color32,
    pub building: Color32,
    pub border: Color32,
    pub path: Color32,
    pub track: Color32,
    pub railway: Color32,
    pub road_edge: Color32,
    pub street: Color32,
    pub main_road: Color32,
    pub motorway: Color32,
    pub label: Color32,
    pub minor_label: Color32,
    pub water_label: Color32,
    /// Of the 3D view, and of the ground in it at 0, 800, 1600, 2400 and 3200 m.
    pub sky: Color32,
    pub heights: [Color32; 5],
}

const LIGHT_MAP: MapColours = MapColours {
    land: rgb(0xF3F2EC),
    town: rgb(0xE6E2DC),
    grass: rgb(0xE0EBD0),
    forest: rgb(0xC5DDB9),
    rock: rgb(0xE4E0D8),
    ice: rgb(0xE6F3F8),
    water: rgb(0x93C2E3),
    building: rgb(0xCFC8C0),
    border: rgb(0x8F7FA0),
    path: rgb(0x7D6B58),
    track: rgb(0x6B4E2A),
    railway: rgb(0x777C84),
    road_edge: rgb(0x8B8A86),
    street: rgb(0xFFFFFF),
    main_road: rgb(0xFBF0BC),
    motorway: rgb(0xEFCFA6),
    label: rgb(0x2E333A),
    minor_label: rgb(0x4A4F57),
    water_label: rgb(0x2A5F88),
    sky: rgb(0xDDE8F2),
    heights: [rgb(0xC6DAB8), rgb(0xD5DDB9), rgb(0xDDD3BA), rgb(0xD5D0CB), rgb(0xF4F6F8)],
};

const DARK_MAP: MapColours = MapColours {
    land: rgb(0x1E2328),
    town: rgb(0x282D33),
    grass: rgb(0x212B24),
    forest: rgb(0x1D3124),
    rock: rgb(0x2B2C2D),
    ice: rgb(0x2E3A42),
    water: rgb(0x234763),
    building: rgb(0x383E46),
    border: rgb(0x8F7FA0),
    path: rgb(0x9C8D7A),
    track: rgb(0xC2A882),
    railway: rgb(0x6C737C),
    road_edge: rgb(0x15181C),
    street: rgb(0x646C76),
    main_road: rgb(0x8E8A6E),
    motorway: rgb(0xA38B6C),
    label: rgb(0xD5DAE0),
    minor_label: rgb(0xAAB3BE),
    water_label: rgb(0x86B6DB),
    sky: rgb(0x141B24),
    heights: [rgb(0x2C3B30), rgb(0x3B4636), rgb(0x4D4A3E), rgb(0x585655), rgb(0x7C8288)],
};

pub fn map_colours(dark: bool) -> &'static MapColours {
    if dark { &DARK_MAP } else { &LIGHT_MAP }
}

/// Duller than the red and amber of alarms, which must stand out from them.
pub fn zone_colour(category: Category, dark: bool) -> Color32 {
    let [on_light, on_dark] = match category {
        Category::Prohibited => [0x8E2740, 0xE58FA3],
        Category::Restricted => [0x8A4B2D, 0xDBA386],
        Category::Controlled => [0x27509B, 0x8FB2F0],
        Category::Danger => [0x6E6116, 0xCDBF6F],
        Category::Other => [0x5B4A82, 0xB7A8DE],
        Category::Equipment => [0x4D5863, 0xA9B4BF],
        Category::ClassE => [0x1F6B73, 0x78C4CC],
        Category::Advisory => [0x3C6B35, 0x94C78C],
    };
    rgb(if dark { on_dark } else { on_light })
}

pub fn layer_colour(layer: u8, palette: &Palette) -> Color32 {
    match layer {
        Landmark::LAYER_WARNING => palette.caution,
        Landmark::LAYER_KEEP_OUT => zone_colour(Category::Prohibited, palette.dark),
        Landmark::LAYER_TOUCH_DOWN => palette.safe,
        Landmark::LAYER_NO_WARNING => palette.secondary,
        _ => palette.selection,
    }
}
