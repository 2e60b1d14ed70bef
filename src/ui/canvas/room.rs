//! The part of the map that nothing floats over.

use egui::Rect;

/// The roomiest rectangle of `map` beside all that is `covered`. All of `map`, if nothing is left.
pub fn free_room(map: Rect, covered: &[Rect]) -> Rect {
    roomiest(map, covered).unwrap_or(map)
}

fn roomiest(area: Rect, covered: &[Rect]) -> Option<Rect> {
    let Some((cover, others)) = covered.split_first() else { return Some(area) };
    if !area.intersect(*cover).is_positive() {
        return roomiest(area, others);
    }
    let sides = [
        area.with_max_x(cover.left()),
        area.with_min_x(cover.right()),
        area.with_max_y(cover.top()),
        area.with_min_y(cover.bottom()),
    ];
    // A long, thin strip shows little of anyone's surroundings.
    let worth = |rect: &Rect| rect.area() * rect.size().min_elem();
    sides
        .into_iter()
        .filter(Rect::is_positive)
        .filter_map(|side| roomiest(side, others))
        .max_by(|a, b| worth(a).total_cmp(&worth(b)))
}

#[cfg(test)]
mod tests {
    use egui::pos2;

    use super::*;

    #[test]
    fn the_room_lies_beside_card_dialog_and_timeline() {
        let rect = |left, top, right, bottom| Rect::from_min_max(pos2(left, top), pos2(right, bottom));
        let (map, card, timeline) = (
            rect(0.0, 0.0, 1000.0, 700.0),
            rect(690.0, 10.0, 990.0, 400.0),
            rect(200.0, 640.0, 800.0, 690.0),
        );
        assert_eq!(free_room(map, &[card, timeline]), rect(0.0, 0.0, 690.0, 640.0));
        let dialog = rect(280.0, 100.0, 720.0, 600.0);
        assert_eq!(free_room(map, &[card, timeline, dialog]), rect(0.0, 0.0, 280.0, 640.0));
        assert_eq!(free_room(map, &[map]), map);
    }
}
