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
    land: rgb(0xF6F6F3),
    town: rgb(0xEAE8E4),
    grass: rgb(0xEDF1E6),
    forest: rgb(0xDDE8D7),
    rock: rgb(0xEEECE8),
    ice: rgb(0xEDF5F8),
    water: rgb(0xAFCFE5),
    building: rgb(0xD9D5CF),
    border: rgb(0xA9A2B3),
    path: rgb(0xA0958A),
    track: rgb(0x8A755A),
    railway: rgb(0x9A9EA5),
    road_edge: rgb(0x9D9B96),
    street: rgb(0xFFFFFF),
    main_road: rgb(0xFCF7E0),
    motorway: rgb(0xF3E4CB),
    label: rgb(0x555B63),
    minor_label: rgb(0x6F747B),
    water_label: rgb(0x56809F),
    sky: rgb(0xE3ECF4),
    heights: [rgb(0xE2EADA), rgb(0xE4EAD8), rgb(0xE9E8DA), rgb(0xE8E6E2), rgb(0xF6F7F8)],
};

const DARK_MAP: MapColours = MapColours {
    land: rgb(0x1E2328),
    town: rgb(0x282D33),
    grass: rgb(0x202726),
    forest: rgb(0x1E2B25),
    rock: rgb(0x25282B),
    ice: rgb(0x2E3A42),
    water: rgb(0x234763),
    building: rgb(0x383E46),
    border: rgb(0x6C6578),
    path: rgb(0x6B645A),
    track: rgb(0x958468),
    railway: rgb(0x6C737C),
    road_edge: rgb(0x15181C),
    street: rgb(0x646C76),
    main_road: rgb(0x7D7C70),
    motorway: rgb(0x8C8170),
    label: rgb(0xA9B1BA),
    minor_label: rgb(0x8B949F),
    water_label: rgb(0x86B6DB),
    sky: rgb(0x141B24),
    heights: [rgb(0x222B29), rgb(0x252E2B), rgb(0x2B3030), rgb(0x323639), rgb(0x4A5058)],
};

/// Glare washes out every tint, so roads are dark lines, and not white ones with an edge.
const SUNLIGHT_MAP: MapColours = MapColours {
    land: rgb(0xFFFFFF),
    town: rgb(0xECECEC),
    grass: rgb(0xF7FAF2),
    forest: rgb(0xE4F0DE),
    rock: rgb(0xF6F5F3),
    water: rgb(0x7DB2DC),
    building: rgb(0xC2BEB8),
    border: rgb(0x7A6F8A),
    path: rgb(0x786A5A),
    track: rgb(0x5C4426),
    railway: rgb(0x6A6F76),
    road_edge: rgb(0xFFFFFF),
    street: rgb(0x62666C),
    main_road: rgb(0x3F4348),
    motorway: rgb(0x2A2D31),
    label: rgb(0x1E2328),
    minor_label: rgb(0x3C424A),
    water_label: rgb(0x1F5279),
    sky: rgb(0xFFFFFF),
    heights: [rgb(0xF7FAF2), rgb(0xF7FAF2), rgb(0xFAFAF5), rgb(0xFAFAF9), rgb(0xFFFFFF)],
    ..LIGHT_MAP
};

pub fn map_colours(palette: &Palette) -> &'static MapColours {
    match (palette.dark, palette.stark) {
        (true, _) => &DARK_MAP,
        (false, true) => &SUNLIGHT_MAP,
        (false, false) => &LIGHT_MAP,
    }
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Theme;
    use crate::ui::kit::theme::contrast;

    #[test]
    fn in_sunlight_every_road_has_three_to_one_against_all_that_it_crosses() {
        let c = map_colours(Palette::of_theme(Theme::Sunlight));
        for road in [c.path, c.track, c.street, c.main_road, c.motorway] {
            for ground in [c.land, c.town, c.grass, c.forest, c.rock] {
                assert!(contrast(road, ground) >= 3.0, "{road:?} on {ground:?}");
            }
        }
    }
}
