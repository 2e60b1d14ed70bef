//! The one click that pairs every exact name, now and as it is heard.

use egui::{Id, Ui};

use crate::field::Edit;
use crate::ui::action::Actions;
use crate::ui::kit::widgets;
use crate::ui::shown::Shown;
use crate::words::say;

/// The second and the revision, for which comparing names once is enough.
pub(super) fn moment(shown: &Shown) -> (i64, u64) {
    (shown.at.0.div_euclid(1000), shown.day.competition().revision())
}

/// How many pilots the one click would pair now.
pub(super) fn exact_matches(shown: &Shown) -> usize {
    let (id, now) = (Id::unique("exact_matches"), moment(shown));
    let known =
        shown.ctx.data(|data| data.get_temp::<((i64, u64), usize)>(id)).filter(|(then, _)| *then == now);
    let count = known.map_or_else(|| shown.day.exact_pairs(shown.edit_time()).len(), |(_, count)| count);
    shown.ctx.data_mut(|data| data.insert_temp(id, (now, count)));
    count
}

/// The one click while there is something for it to do, and else its switch.
pub fn by_name_control(ui: &mut Ui, shown: &Shown, out: &mut Actions) {
    let mut is_on = shown.day.competition().pairs_by_name();
    // An opened day has no station to carry the choice out.
    let count = if is_on && shown.review.is_none() { 0 } else { exact_matches(shown) };
    if count > 0 {
        let button = widgets::primary(ui, true, &say!("pairing-exact", count = count));
        if button.on_hover_text(say!("pairing-exact-hint")).clicked() {
            out.edit(Edit::PairByName(true));
        }
    } else if ui
        .checkbox(&mut is_on, say!("pairing-follow"))
        .on_hover_text(say!("pairing-exact-hint"))
        .changed()
    {
        out.edit(Edit::PairByName(is_on));
    }
}
