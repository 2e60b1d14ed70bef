//! The keys, and what the symbols mean.

use egui::{RichText, Sense, Ui, vec2};

use crate::fanet::Aircraft;
use crate::ui::action::Action;
use crate::ui::symbols::{Look, Symbol};
use crate::ui::{Shared, style, widgets};

pub fn show(ui: &mut Ui, app: &mut Shared) -> bool {
    ui.columns_const(|[keys, symbols]| {
        let listed = Action::all()
            .filter_map(|action| Some((action.keys(&app.ctx)?, action.label().trim_end_matches('…'))));
        let others = [
            ("Arrows", "Move the map"),
            ("Ctrl + and -", "Larger or smaller text"),
            ("Tab", "Next control"),
            ("Esc", "Close, or deselect"),
        ];
        egui::Grid::new("keys").min_row_height(16.0).spacing([12.0, 3.0]).show(keys, |ui| {
            for (keys, what) in listed.chain(others.map(|(keys, what)| (keys.to_owned(), what))) {
                ui.label(RichText::new(keys).font(style::bold(style::BODY)));
                ui.label(what);
                ui.end_row();
            }
        });
        legend(symbols, app);
    });
    ui.separator();
    let version = env!("CARGO_PKG_VERSION");
    widgets::hint(
        ui,
        format!(
            "fanetscope {version}. It is no substitute for the emergency services or for official airspace data."
        ),
    );
    true
}

fn legend(ui: &mut Ui, app: &Shared) {
    let p = app.palette;
    let plain = |symbol, fill| Look::new(symbol, fill, p);
    let urgent = |symbol| Look { glyph: p.on_danger, ..plain(symbol, p.danger_fill) };
    let entries = [
        (urgent(Symbol::Distress), "Distress call"),
        (urgent(Symbol::Medical), "Needs medical help"),
        (
            Look { glyph: p.on_caution, halo: p.on_caution, ..plain(Symbol::Technical, p.caution_fill) },
            "Needs technical help",
        ),
        (plain(Symbol::Ride, p.selection), "Needs a ride"),
        (plain(Symbol::Safe, p.safe), "Landed well"),
        (plain(Symbol::Walker, p.secondary), "Walking, which does not mean safe"),
        (plain(Symbol::Vehicle, p.secondary), "In a vehicle"),
        (plain(Symbol::Mast, p.weather), "Weather station"),
        (
            Look { hollow: true, ..plain(Symbol::Aircraft(Aircraft::Paraglider), p.text) },
            "Hollow: an old position",
        ),
    ];
    let aircraft = Aircraft::ALL
        .into_iter()
        .skip(1)
        .map(|aircraft| (plain(Symbol::Aircraft(aircraft), p.text), aircraft.name()));
    ui.spacing_mut().interact_size.y = 24.0;
    ui.spacing_mut().item_spacing.y = 2.0;
    for (look, meaning) in entries.into_iter().chain(aircraft) {
        ui.horizontal(|ui| {
            let (rect, _) = ui.allocate_exact_size(vec2(44.0, 24.0), Sense::hover());
            app.sprites.paint(ui.painter(), rect.center(), Look { size: look.size.min(23.0), ..look });
            ui.label(meaning);
        });
    }
    widgets::hint(
        ui,
        "A grey number counts the symbols in a pile. A diamond is a phoned-in position, and a pale disc a thermal.",
    );
}
