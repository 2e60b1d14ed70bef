use super::*;
use crate::model::Theme;

fn label(id: u64, rank: Rank, anchor: Pos2) -> Label {
    let title = format!("Pilot {id:03}");
    Label { id, rank, anchor, radius: 8.0, title, detail: None, colour: Color32::BLACK }
}

fn place(labels: &mut Labels, covered: Rect, wanted: &[Label]) {
    let ctx = egui::Context::default();
    style::install_fonts(&ctx);
    let mut output = ctx.run_ui(egui::RawInput::default(), |ui| {
        labels.begin(Rect::from_min_size(Pos2::ZERO, vec2(900.0, 700.0)));
        labels.cover(covered);
        for label in wanted {
            labels.keep_mark_clear(label.anchor);
            labels.add(label.clone());
        }
        labels.paint(ui.painter(), Palette::of_theme(Theme::Light));
    });
    output.textures_delta.clear();
}

#[test]
fn labels_are_few_stand_beside_their_symbols_and_overlap_nothing() {
    let card = Rect::from_min_size(Pos2::new(400.0, 0.0), vec2(300.0, 250.0));
    for seed in 0..8 {
        let (mut labels, mut random) = (Labels::default(), fastrand::Rng::with_seed(seed));
        let wanted = Vec::from_iter((0..150).map(|id| {
            let spread = if id % 2 == 0 { 120.0 } else { 600.0 };
            let anchor = Pos2::new(450.0, 350.0) + vec2(random.f32() - 0.5, random.f32() - 0.5) * spread;
            let rank = [Rank::Alarm, Rank::Waiting].get(id as usize / 4).copied().unwrap_or(Rank::Flying);
            label(id, rank, anchor)
        }));
        place(&mut labels, card, &wanted);
        assert!((20..=8 + MAX_MINOR).contains(&labels.placed.len()), "{}", labels.placed.len());
        for (index, a) in labels.placed.iter().enumerate() {
            assert!(a.rect.distance_to_pos(a.label.anchor) <= MAX_LABEL_DISTANCE);
            assert!(!a.rect.intersects(card));
            assert!(labels.placed[index + 1..].iter().all(|b| !a.rect.intersects(b.rect)));
        }
    }
}

#[test]
fn a_label_keeps_its_side_once_what_pushed_it_there_has_gone() {
    let (mut labels, anchor) = (Labels::default(), Pos2::new(300.0, 300.0));
    for covered in [Rect::from_min_size(anchor + vec2(20.0, -5.0), vec2(10.0, 10.0)), Rect::ZERO] {
        place(&mut labels, covered, &[label(1, Rank::Flying, anchor)]);
        assert!(labels.placed[0].rect.right() < anchor.x);
    }
}
